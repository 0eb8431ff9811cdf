//! First-order forces along the uncracked wall. Moments are about the centroid, and positive where they compress the
//! front.

use super::load_case::top_load;
use super::search::near_peaks;
use super::sheet::{STATICS, Sheet, force, length, moment};
use super::working::{Working, write_vertical_moment};
use crate::numeric::greatest;
use crate::wall::{AtEnds, Support, Wall};

/// A moment in Nmm that is only rounding error.
pub(super) const NIL_MOMENT: f64 = 1e-6;

/// The share of the height by which a section next to an end lies inside it.
const INSET: f64 = 1e-6;

/// The forces at one section.
#[derive(Debug, Clone, Copy)]
pub(super) struct Forces {
    /// Of the height, from the base.
    pub share: f64,
    pub axial: f64,
    /// From the eccentricities and the bow.
    pub vertical_moment: f64,
    pub lateral_moment: f64,
    /// The size of the moment's slope, without the bow. At a line load, that on the worse side.
    pub shear: f64,
    pub shear_source: ShearSource,
}

/// What a section's shear follows from.
#[derive(Debug, Clone, Copy)]
pub(super) enum ShearSource {
    /// The slope of the moment, of which the eccentricities give this part.
    Slope { of_vertical_load: f64 },
    /// A rule gives the section all the lateral load.
    WholeLoad,
}

impl Forces {
    pub fn moment(&self) -> f64 {
        self.vertical_moment + self.lateral_moment
    }

    /// Whether its moment is more than rounding error.
    pub fn is_bent(&self) -> bool {
        self.moment().abs() >= NIL_MOMENT
    }

    /// Where it lies, in a word.
    pub fn place(&self) -> &'static str {
        match self.share {
            0.0 => "base",
            1.0 => "top",
            _ => "span",
        }
    }

    /// Writes down the shear and the forces beside it, by the standard's symbols for them.
    pub fn write_with_shear(
        &self,
        sheet: &mut Sheet,
        wall: &Wall,
        [axial_symbol, moment_symbol, shear_symbol]: [&str; 3],
    ) {
        self.write_axial_force(sheet, wall, axial_symbol);
        let working = Working::new(wall, self.share, sheet);
        self.write_moment(sheet, wall, Some(&working), moment_symbol);
        match self.shear_source {
            ShearSource::Slope { of_vertical_load } => {
                working.write_shear(shear_symbol, self.shear, of_vertical_load, sheet)
            }
            ShearSource::WholeLoad => {
                let shear = force(self.shear);
                sheet.step(
                    STATICS,
                    format!("{shear_symbol} = all the lateral load"),
                    "{}",
                    &[shear],
                    shear,
                );
            }
        }
    }

    /// Writes down the force and the moment, by the standard's symbols for them. They must be those of `wall`, with or
    /// without its lateral load.
    pub fn write(&self, sheet: &mut Sheet, wall: &Wall, [axial_symbol, moment_symbol]: [&str; 2]) {
        self.write_axial_force(sheet, wall, axial_symbol);
        let is_pushed = self.lateral_moment.abs() >= NIL_MOMENT;
        let working = is_pushed.then(|| Working::new(wall, self.share, sheet));
        self.write_moment(sheet, wall, working.as_ref(), moment_symbol);
    }

    /// As [`write`](Self::write), where the line loads and patches count with their moment at the share `peak` of the height.
    pub fn write_with_peak(&self, sheet: &mut Sheet, wall: &Wall, peak: f64, [axial_symbol, moment_symbol]: [&str; 2]) {
        self.write_axial_force(sheet, wall, axial_symbol);
        write_vertical_moment(wall, self, sheet);

        let uneven = without_uniform_pressure(wall);
        let of_uneven = uneven.lateral_moment(peak);
        let place = length(peak * wall.given.height);
        sheet.step(
            STATICS,
            "x, where the moment of the uneven loads peaks",
            "{}",
            &[place],
            place,
        );
        Working::new(&uneven, peak, sheet).write_lateral_moment("their moment there", of_uneven, sheet);

        let mut uniform = wall.unpushed();
        uniform.given.pressure = wall.given.pressure;
        uniform.given.top_moment = 0.0;
        let of_uniform = self.lateral_moment - of_uneven;
        Working::new(&uniform, self.share, sheet).write_lateral_moment(
            "moment of the uniform load here",
            of_uniform,
            sheet,
        );
        sheet.step(
            STATICS,
            format!("{moment_symbol} = |moment of vertical + of uniform + of uneven load|"),
            "|{} + {} + {}|",
            &[moment(self.vertical_moment), moment(of_uniform), moment(of_uneven)],
            moment(self.moment().abs()),
        );
    }

    fn write_axial_force(&self, sheet: &mut Sheet, wall: &Wall, symbol: &str) {
        let weight_above = wall.force_at(0.0, self.share);
        let is_inset = (self.share - INSET).abs() < 1e-12 || (1.0 - self.share - INSET).abs() < 1e-12;
        let pattern = if is_inset {
            "{} + {}, at {} above the base, a hair inside the end"
        } else {
            "{} + {}, at {} above the base"
        };
        sheet.step(
            STATICS,
            format!("{symbol} = load at the top + weight above"),
            pattern,
            &[
                force(self.axial - weight_above),
                force(weight_above),
                length(self.share * wall.given.height),
            ],
            force(self.axial),
        );
    }

    fn write_moment(&self, sheet: &mut Sheet, wall: &Wall, working: Option<&Working>, symbol: &str) {
        write_vertical_moment(wall, self, sheet);
        if let Some(working) = working {
            working.write_lateral_moment("moment of the lateral load", self.lateral_moment, sheet);
        }
        sheet.step(
            STATICS,
            format!("{symbol} = |moment of vertical + of lateral load|"),
            "|{} + {}|",
            &[moment(self.vertical_moment), moment(self.lateral_moment)],
            moment(self.moment().abs()),
        );
    }
}

/// What the lateral loads do at one section.
#[derive(Clone, Copy)]
pub(super) struct Station {
    pub share: f64,
    pub moment: f64,
    /// Just below the section, and just above it.
    shears: [f64; 2],
}

impl Station {
    fn new(wall: &Wall, base_shear: f64, share: f64) -> Self {
        let below = wall.lateral_load_below(share);
        Self {
            share,
            moment: wall.lateral_moment(share),
            shears: [base_shear - below.without_line_load, base_shear - below.with_line_load],
        }
    }

    fn unloaded(share: f64) -> Self {
        Self {
            share,
            moment: 0.0,
            shears: [0.0; 2],
        }
    }
}

/// A wall with the moments of its lateral loads, which serve for any load at the top.
pub(super) struct Diagram<'a> {
    pub wall: &'a Wall,
    /// From the base up.
    pub stations: Vec<Station>,
    base_shear: f64,
}

impl<'a> Diagram<'a> {
    pub fn new(wall: &'a Wall) -> Self {
        let mut shares: Vec<f64> = wall.moment_stations().collect();
        shares.sort_by(f64::total_cmp);
        Self::through(wall, shares)
    }

    /// With the top as its only station.
    pub fn top_of(wall: &'a Wall) -> Self {
        Self::through(wall, vec![1.0])
    }

    fn through(wall: &'a Wall, shares: Vec<f64>) -> Self {
        let bent = wall.has_lateral_load();
        let base_shear = if bent { wall.base_shear() } else { 0.0 };
        let station = |share| {
            if bent {
                Station::new(wall, base_shear, share)
            } else {
                Station::unloaded(share)
            }
        };
        Self {
            wall,
            stations: shares.into_iter().map(station).collect(),
            base_shear,
        }
    }

    /// The forces at the share `x` of the height, under `top_load` and without a bow.
    pub fn at(&self, top_load: f64, x: f64) -> Forces {
        self.bowed_at(top_load, 0.0, x)
    }

    pub fn bowed_at(&self, top_load: f64, bow: f64, x: f64) -> Forces {
        let station = Station::new(self.wall, self.base_shear, x);
        worse(Vertical::new(self.wall, top_load, bow).readings(station))
    }

    /// The forces at every station, without a bow.
    pub fn sections(&self, top_load: f64) -> impl Iterator<Item = Forces> {
        self.readings(top_load, 0.0).map(worse)
    }

    /// The same without and with the wall's bow, which so never relieves a section.
    pub fn bowed_sections(&self, top_load: f64) -> impl Iterator<Item = Forces> {
        self.bows().flat_map(move |bow| self.readings(top_load, bow)).map(worse)
    }

    /// Every section that has any shear, under the wall's own loads. Those next to the ends show which way the wall
    /// bends there, and how far off centre its thrust is, where the force and the moment both vanish.
    pub fn sheared_sections(&self) -> Vec<Forces> {
        /// A force in N that is only rounding error.
        const NIL_SHEAR: f64 = 1e-6;

        let load = top_load(self.wall);
        let mut sections = self.courses(0.0).concat();
        sections.extend([INSET, 1.0 - INSET].map(|share| self.at(load, share)));
        sections.retain(|forces| forces.shear >= NIL_SHEAR);
        sections
    }

    /// The section at which a costly `measure` is greatest, under the wall's own loads, without and with its bow. The
    /// measure must grow with the moment, so that it peaks at an end or near where the moment does.
    pub fn worst_section(&self, measure: impl Fn(&Forces) -> f64) -> Forces {
        self.worst_under(self.bows(), measure)
    }

    /// The same without the bow.
    pub fn worst_straight_section(&self, measure: impl Fn(&Forces) -> f64) -> Forces {
        self.worst_under([0.0].into_iter(), measure)
    }

    fn worst_under(&self, bows: impl Iterator<Item = f64>, measure: impl Fn(&Forces) -> f64) -> Forces {
        let courses = bows.flat_map(|bow| self.courses(bow));
        let candidates = courses.flat_map(|course| near_peaks(course, &measure));
        worst(candidates, &measure).expect("a wall has sections")
    }

    /// The [elastic course](Self::elastic_course). A wall with restrained ends has a second one, where they leave the
    /// axial force's moment in the wall.
    pub fn courses(&self, bow: f64) -> Vec<Vec<Forces>> {
        let given = &self.wall.given;
        let mut courses = vec![self.elastic_course(bow)];
        if given.top != Support::Free && (given.top.restrains() || given.bottom.restrains()) {
            courses.push(self.readings(top_load(self.wall), bow).map(|[_, left]| left).collect());
        }
        courses
    }

    /// The forces from the base up, where restrained ends take the axial force's moment. Only these bend the wall into a
    /// line that fits its supports.
    pub fn elastic_course(&self, bow: f64) -> Vec<Forces> {
        self.readings(top_load(self.wall), bow)
            .map(|[taken, _]| taken)
            .collect()
    }

    /// No bow, and the wall's own if it has one.
    pub fn bows(&self) -> impl Iterator<Item = f64> + use<> {
        let own = Some(self.wall.given.bow).filter(|bow| *bow != 0.0);
        [0.0].into_iter().chain(own)
    }

    /// At every station, the forces if a restrained end takes the axial force's moment, and if it leaves it in the wall.
    pub fn readings(&self, top_load: f64, bow: f64) -> impl Iterator<Item = [Forces; 2]> {
        let vertical = Vertical::new(self.wall, top_load, bow);
        self.stations.iter().map(move |station| vertical.readings(*station))
    }
}

pub(super) fn without_uniform_pressure(wall: &Wall) -> Wall {
    let mut uneven = wall.clone();
    uneven.given.pressure = 0.0;
    uneven
}

/// M/N under `top_load`; or, where both vanish, its limit as a load at the top does.
pub(super) fn eccentricity(top_load: f64, forces_under: impl Fn(f64) -> Forces) -> f64 {
    let forces = forces_under(top_load);
    if forces.axial == 0.0 && !forces.is_bent() {
        forces_under(1.0).moment().abs()
    } else {
        forces.moment().abs() / forces.axial
    }
}

/// The eccentricity of the vertical force under the top support, from mid-thickness. A parapet's weight is centred.
pub(super) fn eccentricity_at_top(wall: &Wall) -> f64 {
    let given = &wall.given;
    let load = top_load(wall);
    let force = wall.force_at(load, 1.0);
    if force == 0.0 && given.top_moment == 0.0 {
        return given.eccentricity_top;
    }
    let centroid = wall.section.centroid * given.thickness;
    (load * given.eccentricity_top + given.top_moment + wall.crown() * centroid) / force
}

fn worse([taken, left]: [Forces; 2]) -> Forces {
    if left.moment().abs() > taken.moment().abs() {
        left
    } else {
        taken
    }
}

/// The first of `items` at which `measure` is greatest.
pub(super) fn worst<T>(items: impl IntoIterator<Item = T>, measure: impl Fn(&T) -> f64) -> Option<T> {
    let measured = items.into_iter().map(|item| (measure(&item), item));
    let greatest = measured.reduce(|worst, next| if next.0 > worst.0 { next } else { worst });
    greatest.map(|(_, item)| item)
}

/// A value that is linear from the base to the top.
#[derive(Clone, Copy)]
struct Linear {
    bottom: f64,
    top: f64,
}

impl Linear {
    fn of(value: impl Fn(f64) -> f64) -> Self {
        Self {
            bottom: value(0.0),
            top: value(1.0),
        }
    }

    fn at(self, x: f64) -> f64 {
        self.bottom * (1.0 - x) + self.top * x
    }

    fn rise(self) -> f64 {
        self.top - self.bottom
    }
}

/// What the vertical loads do along the wall.
struct Vertical<'a> {
    wall: &'a Wall,
    bow: f64,
    axial: Linear,
    /// The moment of the eccentricities, where restrained ends take their share.
    taken: Linear,
    /// The same where they do not.
    left: Linear,
    /// What restrained ends add to a unit moment from the bow.
    against_bow: Linear,
}

impl<'a> Vertical<'a> {
    fn new(wall: &'a Wall, top_load: f64, bow: f64) -> Self {
        let end_forces = wall.end_forces(top_load);
        let taken = Linear::of(|x| wall.eccentric_moment(end_forces, x));
        let AtEnds { bottom, top } = wall.end_moments(end_forces);
        Self {
            wall,
            bow,
            axial: Linear::of(|x| wall.force_at(top_load, x)),
            taken,
            left: if wall.given.top == Support::Free {
                taken
            } else {
                Linear { bottom, top }
            },
            against_bow: Linear::of(|x| wall.restraint_against_bow(x)),
        }
    }

    fn readings(&self, Station { share, moment, shears }: Station) -> [Forces; 2] {
        let axial = self.axial.at(share);
        let bowed = self.bow * axial;
        let from_bow = if bowed == 0.0 {
            0.0
        } else {
            bowed * self.wall.bow_shape(share)
        };
        let forces = |eccentric: Linear, from_restraints: f64| {
            let slope = eccentric.rise() / self.wall.given.height;
            Forces {
                share,
                axial,
                vertical_moment: eccentric.at(share) + from_restraints + from_bow,
                lateral_moment: moment,
                shear: greatest(shears.map(|lateral| (lateral + slope).abs())),
                shear_source: ShearSource::Slope {
                    of_vertical_load: slope,
                },
            }
        };
        [
            forces(self.taken, bowed * self.against_bow.at(share)),
            forces(self.left, 0.0),
        ]
    }
}

/// Writes down the compressive force at the base by the standard's `symbol` for it, and returns it.
pub(super) fn write_base_load(wall: &Wall, symbol: &str, sheet: &mut Sheet) -> f64 {
    let formula = format!("{symbol} = load at the top + weight ≥ 0");
    let values = [force(top_load(wall)), force(wall.weight())];
    sheet.step(
        STATICS,
        formula,
        "{} + {}",
        &values,
        force((top_load(wall) + wall.weight()).max(0.0)),
    )
}
