//! §3.3.5.5: how stiff the wall is before and after it cracks.

use crate::design::sheet::{
    STATICS, Sheet, area, force, inertia, length, moment, plain, ratio, section_modulus, stress, whole_area,
};
use crate::design::tms_shared::cracked_section::{write_compressed_inertia, write_modular_ratio, write_neutral_axis};
use crate::formula::cracked::{Bar, Bent, StressBlock};
use crate::wall::Wall;

const CLAUSE: &str = "3.3.5.5";

/// The standard's relation between a section's moment and its curvature.
pub(super) struct Stiffness {
    /// E_m.
    pub modulus: f64,
    pub cracking_moment: f64,
    pub net_inertia: f64,
    pub cracked_inertia: f64,
}

impl Stiffness {
    /// That of a section under the force `axial`, in a wall whose I_cr is taken under `on_wall`.
    pub fn new(wall: &Wall, way: &StressBlock, f_r: f64, axial: f64, on_wall: f64, sheet: &mut Sheet) -> Self {
        Self {
            modulus: wall.given.masonry.modulus,
            cracking_moment: write_cracking_moment(wall, &way.bent, axial, f_r, sheet),
            net_inertia: wall.inertia(),
            cracked_inertia: cracked_inertia(wall, way, on_wall, sheet),
        }
    }

    /// κ = (M_cr/I_n + (M − M_cr)/I_cr)/E_m, or M/(E_m·I_n) below M_cr.
    pub fn curvature(&self, moment: f64) -> f64 {
        let uncracked = moment.min(self.cracking_moment) / self.net_inertia;
        let excess = moment - self.cracking_moment;
        let cracked = if excess > 0.0 {
            excess / self.cracked_inertia
        } else {
            0.0
        };
        (uncracked + cracked) / self.modulus
    }

    /// Writes down [`magnified`](Self::magnified) in its closed form, and returns it. `reach` is called K.
    pub fn write_magnified(&self, first_order: f64, axial: f64, reach: f64, sheet: &mut Sheet) -> f64 {
        let magnified = self.magnified(first_order, axial, reach);
        let mut softening = |symbol: &str, inertia_symbol: &str, own: f64| {
            let values = [force(axial), whole_area(reach), stress(self.modulus), inertia(own)];
            let formula = format!("{symbol} = 1 − P·K/(E_m·{inertia_symbol}), where a pull counts as 0");
            plain(sheet.step(
                CLAUSE,
                formula,
                "1 − {} × {} / ({} × {})",
                &values,
                plain(1.0 - axial * reach / (self.modulus * own)),
            ))
        };
        let uncracked = softening("g_n", "I_n", self.net_inertia);
        let cracking = moment(self.cracking_moment);
        if magnified <= self.cracking_moment {
            let formula = "the moment with its second order, M_0/g_n, which is below M_cr";
            return sheet.step(
                CLAUSE,
                formula,
                "{} / {}",
                &[moment(first_order), uncracked],
                moment(magnified),
            );
        }
        let cracked = softening("g_cr", "I_cr", self.cracked_inertia);
        sheet.step(
            CLAUSE,
            "the moment with its second order, M_cr + (M_0 − g_n·M_cr)/g_cr, or ∞ unless g_cr > 0",
            "{} + ({} − {} × {}) / {}",
            &[cracking, moment(first_order), uncracked, cracking, cracked],
            moment(magnified),
        )
    }

    /// The M that solves M = M_0 + P·δ, in a wall that deflects by `reach` times its curvature. It is infinite if the
    /// iteration diverges.
    pub fn magnified(&self, first_order: f64, axial: f64, reach: f64) -> f64 {
        let softening = |inertia: f64| 1.0 - axial * reach / (self.modulus * inertia);
        let uncracked = ratio(first_order, softening(self.net_inertia));
        if uncracked <= self.cracking_moment {
            return uncracked;
        }
        // The part of M_0 that is left once the wall has cracked.
        let beyond_cracking = first_order - self.cracking_moment * softening(self.net_inertia);
        self.cracking_moment + ratio(beyond_cracking, softening(self.cracked_inertia))
    }
}

/// S of the face in tension.
fn tensile_modulus(wall: &Wall, bent: &Bent) -> f64 {
    wall.inertia() / (bent.thickness - bent.centroid)
}

/// M_cr, of the whole net section.
pub(super) fn cracking_moment(wall: &Wall, bent: &Bent, axial: f64, f_r: f64) -> f64 {
    ((f_r + axial / wall.area()) * tensile_modulus(wall, bent)).max(0.0)
}

pub(super) fn write_cracking_moment(wall: &Wall, bent: &Bent, axial: f64, f_r: f64, sheet: &mut Sheet) -> f64 {
    sheet.step(
        CLAUSE,
        "M_cr = (f_r + P/A_n)·S ≥ 0",
        "({} + {} / {}) × {}",
        &[
            stress(f_r),
            force(axial),
            area(wall.area()),
            section_modulus(tensile_modulus(wall, bent)),
        ],
        moment(cracking_moment(wall, bent, axial, f_r)),
    )
}

/// A layer of bars in tension.
struct Stretched {
    bar: Bar,
    /// n.
    modular_ratio: f64,
    /// The steel that stands for the axial force.
    for_axial: f64,
}

impl Stretched {
    fn write(&self, wall: &Wall, bent: &Bent, axial: f64, sheet: &mut Sheet) {
        let d = length(self.bar.depth);
        sheet.step(STATICS, "d, from the compressed face to the bars", "{}", &[d], d);
        write_modular_ratio(&self.bar, wall.given.masonry.modulus, sheet);
        if self.for_axial != 0.0 {
            let values = [force(axial), stress(self.bar.yield_strength), length(bent.centroid), d];
            let formula = "the steel that stands for P, P/f_y·min(t/2d, 1)";
            sheet.step(
                CLAUSE,
                formula,
                "{} / {} × min({} / {}, 1)",
                &values,
                area(self.for_axial),
            );
        }
    }

    /// n·(A_s + for_axial)·(d − c)².
    fn inertia(&self, c: f64) -> f64 {
        self.modular_ratio * (self.bar.area + self.for_axial) * (self.bar.depth - c).powi(2)
    }
}

/// The bars below a neutral axis at `c`. The axial force counts as more steel in the main ones: P/f_y, and times t/2d if
/// they lie beyond the middle.
fn stretched_bars(wall: &Wall, bent: &Bent, axial: f64, c: f64) -> Vec<Stretched> {
    let stretched = |bar: &Bar| Stretched {
        bar: *bar,
        modular_ratio: bar.modulus / wall.given.masonry.modulus,
        for_axial: 0.0,
    };
    let mut layers: Vec<Stretched> = bent.bars.iter().filter(|bar| bar.depth > c).map(stretched).collect();
    let main = layers.iter().position(|layer| layer.bar.depth == bent.main_bar.depth);
    if let Some(main) = layers.get_mut(main.unwrap_or(0)) {
        let share = (bent.centroid / main.bar.depth).min(1.0);
        main.for_axial = share * axial / main.bar.yield_strength;
    }
    layers
}

/// I_cr.
pub(super) fn cracked_inertia(wall: &Wall, way: &StressBlock, axial: f64, sheet: &mut Sheet) -> f64 {
    let bent = &way.bent;
    let c = way.neutral_axis(axial, |bar, _| bar.yield_strength);
    let yield_force = bent.tension(c, |bar| bar.yield_strength);

    let stretched = bent.bars.iter().filter(|bar| bar.depth > c);
    let values: Vec<_> = stretched
        .flat_map(|bar| [area(bar.area), stress(bar.yield_strength)])
        .collect();
    let pattern = if values.is_empty() {
        "no bar is stretched".into()
    } else {
        vec!["{} × {}"; values.len() / 2].join(" + ")
    };
    sheet.step(
        STATICS,
        "the bars' yield force A_s·f_y",
        pattern,
        &values,
        force(yield_force),
    );
    write_neutral_axis(CLAUSE, way, c, yield_force, axial, sheet);
    let masonry = write_compressed_inertia(bent, c, sheet);
    let layers = stretched_bars(wall, bent, axial, c);
    for layer in &layers {
        layer.write(wall, bent, axial, sheet);
    }
    let total = masonry + layers.iter().map(|layer| layer.inertia(c)).sum::<f64>();

    let pattern = "{}".to_owned() + &" + {} × ({} + {}) × ({} − {})²".repeat(layers.len());
    let mut values = vec![inertia(masonry)];
    for layer in &layers {
        let Bar { area: steel, depth, .. } = layer.bar;
        values.extend([
            plain(layer.modular_ratio),
            area(steel),
            area(layer.for_axial),
            length(depth),
            length(c),
        ]);
    }
    let formula = "I_cr = ∫y²·dA + n·(A_s + P/f_y·min(t/2d, 1))(d − c)² ≤ I_n";
    sheet.step(
        CLAUSE,
        formula,
        pattern,
        &values,
        inertia(total.clamp(0.0, wall.inertia())),
    )
}
