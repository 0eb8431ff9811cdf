//! The sections and the areas on which a reinforced wall is checked in shear. Each method brings its own strength.

use crate::design::forces::{Diagram, Forces, NIL_MOMENT, worst};
use crate::design::limit_state::{Finding, LimitState};
use crate::design::search::with_boundaries;
use crate::design::sheet::{STATICS, Sheet, area, force, length, moment, plain, ratio, stress, width};
use crate::formula::cracked::Bent;
use crate::units::PSI;

/// γ_g of the 2013 and 2016 editions.
const PARTLY_GROUTED: f64 = 0.75;

/// √f′m as a stress. The standard takes the root in psi.
pub(in crate::design) fn root_of_strength(f_m: f64) -> f64 {
    (f_m / PSI).sqrt() * PSI
}

/// Writes down that root.
pub(in crate::design) fn write_root(clause: &'static str, root: f64, sheet: &mut Sheet) {
    let in_psi = plain((root / PSI).powi(2));
    sheet.step(
        clause,
        "√f′m, with the root taken in psi",
        "√{} × {}",
        &[in_psi, stress(PSI)],
        stress(root),
    );
}

/// One section, with the masonry that carries its shear.
pub(in crate::design) struct Web {
    pub forces: Forces,
    /// A_nv.
    pub area: f64,
    /// M/(V·d), up to 1.
    pub shear_span: f64,
}

impl Web {
    /// The multiple of √f′m that the masonry carries in strength design.
    pub fn factor(&self) -> f64 {
        4.0 - 1.75 * self.shear_span
    }
}

pub(in crate::design) trait Method {
    /// Those of the axial force, the moment and the shear.
    const SYMBOLS: [&'static str; 3];

    /// The limit states `shear` and `grout-shear`.
    fn states(&self) -> [&'static LimitState; 2];

    /// The shear force that `web` may carry.
    fn resistance(&self, web: &Web) -> f64;

    /// Writes down that resistance, and returns the utilisation.
    fn write(&self, web: &Web, sheet: &mut Sheet) -> f64;
}

/// Which masonry carries the shear.
#[derive(Clone, Copy)]
enum Path {
    /// All of it between the compressed face and the bars, with M/(V·d) = 1.
    AboveBars,
    /// The grouted cells alone, with each section's own M/(V·d).
    Grout,
}

/// `bent_by` gives the section as a moment bends it.
pub(in crate::design) fn check<'a, M: Method>(
    diagram: &Diagram,
    bent_by: impl Fn(f64) -> &'a Bent,
    method: &M,
) -> [Finding; 2] {
    let wall = diagram.wall;
    let is_in_kern =
        |forces: &Forces| forces.moment().abs() <= forces.axial.max(0.0) * wall.given.thickness / 6.0 + NIL_MOMENT;
    let deeper = worst([1.0, -1.0].map(&bent_by), |bent| bent.effective_depth).expect("there are two ways");
    let bent_at = |forces: &Forces| {
        if is_in_kern(forces) {
            deeper
        } else {
            bent_by(forces.moment())
        }
    };
    let is_near_support = |forces: &Forces| shear_span(forces, bent_at(forces)) < 1.0;
    let sections = with_boundaries(with_boundaries(diagram.sheared_sections(), is_in_kern), is_near_support);

    let along = |path: Path, state: &'static LimitState| {
        let used = |forces: &&Forces| ratio(forces.shear, method.resistance(&path.web(forces, bent_at(forces))));
        let Some(forces) = worst(&sections, used) else {
            return state.does_not_apply("nothing shears the wall");
        };
        let mut sheet = Sheet::default();
        forces.write_with_shear(&mut sheet, wall, M::SYMBOLS);
        let web = path.write(forces, bent_at(forces), &mut sheet);
        let utilisation = method.write(&web, &mut sheet);
        state.used(utilisation, path.name(), sheet)
    };
    let [shear, grout_shear] = method.states();
    let on_grout = if wall.is_solid() {
        grout_shear.does_not_apply("the section is solid")
    } else {
        let mut finding = along(Path::Grout, grout_shear);
        let strictly = |forces: &Forces| {
            let web = Web {
                shear_span: 1.0,
                ..Path::Grout.web(forces, bent_at(forces))
            };
            ratio(forces.shear, PARTLY_GROUTED * method.resistance(&web))
        };
        finding.by_stricter_reading = sections.iter().map(strictly).reduce(f64::max);
        finding
    };
    [along(Path::AboveBars, shear), on_grout]
}

fn shear_span(forces: &Forces, bent: &Bent) -> f64 {
    ratio(forces.moment().abs(), forces.shear * bent.effective_depth).min(1.0)
}

impl Path {
    fn name(self) -> &'static str {
        match self {
            Self::AboveBars => "shear",
            Self::Grout => "shear in the grout",
        }
    }

    fn web(self, forces: &Forces, bent: &Bent) -> Web {
        match self {
            Self::AboveBars => Web {
                forces: *forces,
                area: bent.area_above_bars(),
                shear_span: 1.0,
            },
            Self::Grout => Web {
                forces: *forces,
                area: bent.least_width() * bent.effective_depth,
                shear_span: shear_span(forces, bent),
            },
        }
    }

    fn write(self, forces: &Forces, bent: &Bent, sheet: &mut Sheet) -> Web {
        let web = self.web(forces, bent);
        let depth = bent.effective_depth;
        sheet.step(
            STATICS,
            "d, from the compressed face to the bars",
            "{}",
            &[length(depth)],
            length(depth),
        );
        match self {
            Self::AboveBars => {
                let layers = bent.layers_above(depth);
                let values: Vec<_> = layers
                    .iter()
                    .flat_map(|layer| [width(layer.width), length(layer.depth)])
                    .collect();
                let formula = "A_nv = Σ b·t of the masonry down to the bars";
                sheet.step(
                    STATICS,
                    formula,
                    vec!["{} × {}"; layers.len()].join(" + "),
                    &values,
                    area(web.area),
                );
                let taken = plain(web.shear_span);
                sheet.step(STATICS, "M/(V·d), taken as 1 on the safe side", "{}", &[taken], taken);
            }
            Self::Grout => {
                let values = [width(web.area / depth), length(depth)];
                sheet.step(
                    STATICS,
                    "A_nv = b·d, with b the grouted width",
                    "{} × {}",
                    &values,
                    area(web.area),
                );
                let values = [moment(forces.moment().abs()), force(forces.shear), length(depth)];
                sheet.step(
                    STATICS,
                    "M/(V·d) ≤ 1",
                    "{} / ({} × {}) ≤ 1",
                    &values,
                    plain(web.shear_span),
                );
            }
        }
        web
    }
}
