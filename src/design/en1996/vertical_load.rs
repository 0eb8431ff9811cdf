//! §6.1.2 with Annex G: N_Ed ≤ Φ·A·f_d at the top, the middle and the bottom of a wall.

use super::VERTICAL_LOAD;
use super::basis::{Axis, Basis};
use crate::design::forces::{Diagram, Forces, eccentricity, without_uniform_pressure, worst};
use crate::design::heights::{buckling_section, stands_free};
use crate::design::limit_state::Finding;
use crate::design::load_case::{is_loadbearing, top_load};
use crate::design::outcome::{AxialResistance, Strut};
use crate::design::sheet::{Amount, Sheet, area, exceeds, force, length, moment, plain, ratio, stress};
use crate::formula::en1996_2005::annex_g;
use crate::wall::Wall;

const ECCENTRICITY: &str = "6.1.2.2";
const ANNEX_G: &str = "Annex G";

/// The least eccentricity, as a share of the thickness.
pub(super) const LEAST_ECCENTRICITY: f64 = 0.05;
/// The recommended λ_c, up to which creep is ignored.
const CREEP_SLENDERNESS: f64 = 15.0;
/// The greatest final creep coefficient that §3.7.4 gives for any masonry.
const GREATEST_CREEP: f64 = 3.0;

/// e_init, §5.5.1.1(4).
pub(in crate::design) fn initial_eccentricity(effective_height: f64) -> f64 {
    effective_height / 450.0
}

/// Φ_i, eq. 6.4.
fn end_reduction(eccentricity: f64, thickness: f64) -> f64 {
    (1.0 - 2.0 * eccentricity / thickness).max(0.0)
}

/// e_k, eq. 6.8.
fn creep_eccentricity(creep_coefficient: f64, slenderness: f64, thickness: f64, e_m: f64) -> f64 {
    if creep_coefficient == 0.0 {
        return 0.0;
    }
    0.002 * creep_coefficient * slenderness * (thickness * e_m).sqrt()
}

/// The result for one set of loads.
#[derive(Clone)]
pub(super) struct VerticalLoad {
    pub utilisation: f64,
    pub resistance: AxialResistance,
    /// The least Φ_m across the wall's thickness, and the section that has it.
    phi_m: f64,
    slenderest: &'static str,
    /// Whether creep counts, and was left out for want of φ∞.
    pub lacks_creep: bool,
    sheet: Sheet,
}

/// Φ_m of a wall under its vertical load alone, with the steps that lead to it.
pub(super) struct Reduction {
    pub phi_m: f64,
    pub sheet: Sheet,
}

impl VerticalLoad {
    /// For a wall that was checked without its lateral load.
    pub fn reduction(&self) -> Reduction {
        Reduction {
            phi_m: self.phi_m,
            sheet: self.sheet.excerpt(self.slenderest, "Φ_m", "vertical load alone"),
        }
    }

    pub fn passes(&self) -> bool {
        self.utilisation <= 1.0 && !self.lacks_creep
    }

    pub fn thrust_leaves_wall(&self) -> bool {
        self.resistance.resistance == 0.0
    }

    /// `loads` says which loads these are, unless they are all of them.
    pub fn finding(self, loads: Option<&'static str>) -> Finding {
        let sheet = self.sheet.noting(loads);
        let finding = VERTICAL_LOAD.used(self.utilisation, self.resistance.governs, sheet);
        if self.lacks_creep && self.utilisation <= 1.0 {
            return finding.lacking("the wall is slender enough for creep to count; give creep_coefficient");
        }
        finding
    }
}

/// A section that is checked.
#[derive(Clone, Copy)]
struct Section {
    place: &'static str,
    forces: Forces,
    /// M/N.
    eccentricity: f64,
    /// The share of the height whose moment from line loads and patches counts here, if it is another section's.
    peak: Option<f64>,
}

impl Section {
    /// M/N as a pattern with its values. Where both vanish, it is the eccentricity that a load would have.
    fn eccentricity_in_steps(&self) -> (&'static str, Vec<Amount>) {
        if self.forces.axial == 0.0 && !self.forces.is_bent() {
            ("{}", vec![length(self.eccentricity)])
        } else {
            (
                "{} / {}",
                vec![moment(self.forces.moment().abs()), force(self.forces.axial)],
            )
        }
    }
}

/// What one section carries.
struct Checked {
    place: &'static str,
    phi: f64,
    resistance: f64,
    utilisation: f64,
    strut: Strut,
}

struct Checker<'a> {
    diagram: &'a Diagram<'a>,
    basis: &'a Basis<'a>,
    sheet: Sheet,
    lacks_creep: bool,
}

pub(super) fn check(diagram: &Diagram, basis: &Basis) -> VerticalLoad {
    let wall = diagram.wall;
    let mut checker = Checker::new(diagram, basis);
    let e_init = checker.write_initial_eccentricity(basis.across);

    let mut all = vec![checker.without_slenderness(section_at("top", diagram, 1.0), e_init)];
    let mut slender = vec![checker.with_slenderness(middle(diagram), wall, basis.across)];
    if stands_free(wall) {
        slender.push(checker.with_slenderness(section_at("base", diagram, 0.0), wall, basis.across));
    }
    let bottom = checker.without_slenderness(section_at("bottom", diagram, 0.0), e_init);
    let weakest = worst(&slender, |checked| -checked.phi).expect("the middle is checked");
    let phi_m = weakest.phi.min(1.0);
    let slenderest = weakest.place;

    all.extend(slender);
    all.push(bottom);
    let so_far = all.iter().map(|checked| checked.utilisation).fold(0.0, f64::max);
    if let Some(section) = worse_section(diagram, basis, e_init, so_far) {
        all.push(checker.without_slenderness(section, e_init));
    }
    if let Some(pier) = &basis.pier {
        checker.sheet.at("other axis");
        checker.write_initial_eccentricity(pier.axis);
        all.push(checker.with_slenderness(centred(diagram), &pier.wall, pier.axis));
    }

    // Without load every section is unused, and the weakest governs.
    let rank = |checked: &Checked| (checked.utilisation, -checked.resistance);
    let governing = all
        .iter()
        .fold(&all[0], |most, next| if rank(next) > rank(most) { next } else { most });
    VerticalLoad {
        utilisation: governing.utilisation,
        resistance: AxialResistance {
            phi: governing.phi,
            resistance: governing.resistance,
            force: governing.strut.force,
            governs: governing.place,
            struts: all.iter().map(|checked| checked.strut.clone()).collect(),
            safety: wall.given.masonry.strength / basis.strength,
        },
        phi_m,
        slenderest,
        lacks_creep: checker.lacks_creep,
        sheet: checker.sheet,
    }
}

/// The section at the top alone.
pub(super) fn at_top(wall: &Wall, basis: &Basis) -> Finding {
    let diagram = Diagram::top_of(wall);
    let mut checker = Checker::new(&diagram, basis);
    let e_init = checker.write_initial_eccentricity(basis.across);
    let top = checker.without_slenderness(section_at("top", &diagram, 1.0), e_init);
    VERTICAL_LOAD.used(top.utilisation, top.place, checker.sheet)
}

fn section_at(place: &'static str, diagram: &Diagram, share: f64) -> Section {
    section(place, diagram, |load| diagram.at(load, share))
}

fn section(place: &'static str, diagram: &Diagram, forces_under: impl Fn(f64) -> Forces) -> Section {
    let load = top_load(diagram.wall);
    Section {
        place,
        forces: forces_under(load),
        eccentricity: eccentricity(load, forces_under),
        peak: None,
    }
}

/// The section at mid-height. Line loads and patches count with their own greatest moment, if that is the worse.
fn middle(diagram: &Diagram) -> Section {
    let gains = gains_over_the_middle(diagram.wall);
    let worst_under = |load| {
        let forces = diagram.at(load, 0.5);
        let shifted = gains.iter().map(|gain| {
            let lateral_moment = forces.lateral_moment + gain.moment;
            (
                Forces {
                    lateral_moment,
                    ..forces
                },
                Some(gain.share),
            )
        });
        worst([(forces, None)].into_iter().chain(shifted), |(forces, _)| {
            forces.moment().abs()
        })
        .unwrap_or((forces, None))
    };
    let (_, peak) = worst_under(top_load(diagram.wall));
    Section {
        peak,
        ..section("middle", diagram, |load| worst_under(load).0)
    }
}

struct Gain {
    /// Of the height.
    share: f64,
    moment: f64,
}

/// By how much the moment of the line loads and patches exceeds their moment at mid-height, where it may peak. A
/// free-standing wall needs none, since its base is checked with slenderness.
fn gains_over_the_middle(wall: &Wall) -> Vec<Gain> {
    let given = &wall.given;
    if stands_free(wall) || given.lines.is_empty() && given.patches.is_empty() {
        return Vec::new();
    }
    let uneven = without_uniform_pressure(wall);
    let places: Vec<f64> = if given.patches.is_empty() {
        let shares = given.lines.iter().map(|line| line.height / given.height);
        shares.filter(|x| 0.0 < *x && *x < 1.0).collect()
    } else {
        wall.moment_stations().collect()
    };
    let at_middle = uneven.lateral_moment(0.5);
    places
        .into_iter()
        .map(|share| Gain {
            share,
            moment: uneven.lateral_moment(share) - at_middle,
        })
        .collect()
}

/// The section at which a pier buckles along its length, under a centred load.
fn centred(diagram: &Diagram) -> Section {
    let share = buckling_section(diagram.wall);
    section("other axis", diagram, |load| Forces {
        vertical_moment: 0.0,
        lateral_moment: 0.0,
        ..diagram.at(load, share)
    })
}

/// Lateral load can make a section between the usual ones the worst. This is it, if it is used more than `so_far`.
fn worse_section(diagram: &Diagram, basis: &Basis, e_init: f64, so_far: f64) -> Option<Section> {
    let wall = diagram.wall;
    let used = |forces: &Forces| {
        let phi = end_reduction(forces.moment().abs() / forces.axial + e_init, wall.given.thickness);
        ratio(forces.axial, phi * wall.area() * basis.strength)
    };
    let loaded = |forces: &Forces| forces.axial > 0.0 || forces.is_bent();
    let sections = diagram.sections(top_load(wall));
    let forces = worst(sections.filter(loaded), used)?;
    (used(&forces) > so_far * (1.0 + 1e-9)).then(|| section_at("span", diagram, forces.share))
}

impl<'a> Checker<'a> {
    fn new(diagram: &'a Diagram<'a>, basis: &'a Basis<'a>) -> Self {
        Self {
            diagram,
            basis,
            sheet: Sheet::default(),
            lacks_creep: false,
        }
    }

    fn write_initial_eccentricity(&mut self, axis: Axis) -> f64 {
        let e_init = length(initial_eccentricity(axis.height));
        self.sheet.step(
            "5.5.1.1",
            "e_init = h_ef/450",
            "{} / 450",
            &[length(axis.height)],
            e_init,
        )
    }

    fn start(&mut self, section: Section) {
        self.sheet.at(section.place);
        let symbols = ["N_Ed", "M_Ed"];
        match section.peak {
            Some(peak) => section
                .forces
                .write_with_peak(&mut self.sheet, self.diagram.wall, peak, symbols),
            None => section.forces.write(&mut self.sheet, self.diagram.wall, symbols),
        }
    }

    fn without_slenderness(&mut self, section: Section, e_init: f64) -> Checked {
        self.start(section);
        let wall = self.diagram.wall;
        let t = wall.given.thickness;
        let least = LEAST_ECCENTRICITY * t;
        let (ratio_pattern, ratio_values) = section.eccentricity_in_steps();
        let e_i = self.sheet.step(
            ECCENTRICITY,
            "e_i = M_Ed/N_Ed + e_init ≥ 0.05t",
            format!("{ratio_pattern} + {{}} ≥ {{}}"),
            &[ratio_values, vec![length(e_init), length(least)]].concat(),
            length((section.eccentricity + e_init).max(least)),
        );
        let phi = self.sheet.step(
            ECCENTRICITY,
            "Φ_i = 1 − 2·e_i/t ≥ 0",
            "1 − 2 × {} / {}",
            &[length(e_i), length(t)],
            plain(end_reduction(e_i, t)),
        );
        self.resist(section, phi, Strut::of(wall, 0.0, e_i, section.forces.axial))
    }

    /// `wall` bends across its thickness, and is as slender as `axis`.
    fn with_slenderness(&mut self, section: Section, wall: &Wall, axis: Axis) -> Checked {
        self.start(section);
        let t = wall.given.thickness;
        let masonry = &wall.given.masonry;
        let e_mk = self.eccentricity_with_creep(section, wall, axis);
        let lambda = self.sheet.step(
            ANNEX_G,
            "λ = (h_ef/t_ef)·√(f_k/E)",
            "{} × √({} / {})",
            &[
                plain(axis.slenderness()),
                stress(masonry.strength),
                stress(masonry.modulus),
            ],
            plain(axis.slenderness() * (masonry.strength / masonry.modulus).sqrt()),
        );
        let phi = self.middle_reduction(lambda, e_mk / t);
        let strut = Strut::of(wall, axis.slenderness() * t, e_mk, section.forces.axial);
        self.resist(section, phi, strut)
    }

    /// e_mk.
    fn eccentricity_with_creep(&mut self, section: Section, wall: &Wall, axis: Axis) -> f64 {
        let t = wall.given.thickness;
        let imperfection = initial_eccentricity(axis.height).max(wall.given.bow.abs());
        let (ratio_pattern, ratio_values) = section.eccentricity_in_steps();
        let imperfections = vec![length(initial_eccentricity(axis.height)), length(wall.given.bow.abs())];
        let e_m = self.sheet.step(
            ECCENTRICITY,
            "e_m = M_Ed/N_Ed + max(e_init, bow)",
            format!("{ratio_pattern} + max({{}}, {{}})"),
            &[ratio_values, imperfections].concat(),
            length(section.eccentricity + imperfection),
        );
        let e_k = self.creep(axis.slenderness(), t, e_m);
        let least = LEAST_ECCENTRICITY * t;
        self.sheet.step(
            ECCENTRICITY,
            "e_mk = e_m + e_k ≥ 0.05t",
            "{} + {} ≥ {}",
            &[length(e_m), length(e_k), length(least)],
            length((e_m + e_k).max(least)),
        )
    }

    /// e_k.
    fn creep(&mut self, slenderness: f64, t: f64, e_m: f64) -> f64 {
        let settings = self.basis.settings;
        let limit = self
            .sheet
            .read(&settings.creep_slenderness)
            .unwrap_or(CREEP_SLENDERNESS);
        if !exceeds(slenderness, limit) {
            let values = [plain(slenderness), plain(limit)];
            return self.sheet.step(
                ECCENTRICITY,
                "e_k = 0 for h_ef/t_ef ≤ λ_c",
                "{} ≤ {}",
                &values,
                length(0.0),
            );
        }
        let wall = self.diagram.wall;
        let only_own_weight = !is_loadbearing(wall) && !wall.has_lateral_load();
        let (coefficient, formula) = match self.sheet.read(&settings.creep_coefficient) {
            Some(given) => (given, "e_k = 0.002·φ∞·(h_ef/t_ef)·√(t·e_m)"),
            None if only_own_weight => (
                GREATEST_CREEP,
                "e_k with the greatest φ∞, as none is given (unconfirmed)",
            ),
            None => {
                self.lacks_creep = true;
                (0.0, "e_k = 0 at best, as φ∞ is not given")
            }
        };
        self.sheet.step(
            ECCENTRICITY,
            formula,
            "0.002 × {} × {} × √({} × {}), above λ_c = {}",
            &[
                plain(coefficient),
                plain(slenderness),
                length(t),
                length(e_m),
                plain(limit),
            ],
            length(creep_eccentricity(coefficient, slenderness, t, e_m)),
        )
    }

    /// Φ_m, for the eccentricity e_mk/t.
    fn middle_reduction(&mut self, lambda: f64, e_over_t: f64) -> f64 {
        if e_over_t >= 0.5 {
            return self.sheet.step(
                ANNEX_G,
                "Φ_m = 0 for e_mk/t ≥ 0.5",
                "{} ≥ 0.5",
                &[plain(e_over_t)],
                plain(0.0),
            );
        }
        let (u, phi) = annex_g(lambda, e_over_t);
        self.sheet.step(
            ANNEX_G,
            "u = (λ − 0.063)/(0.73 − 1.17·e_mk/t)",
            "({} − 0.063) / (0.73 − 1.17 × {})",
            &[plain(lambda), plain(e_over_t)],
            plain(u),
        );
        self.sheet.step(
            ANNEX_G,
            "Φ_m = (1 − 2·e_mk/t)·exp(−u²/2)",
            "(1 − 2 × {}) × exp(−{}² / 2)",
            &[plain(e_over_t), plain(u.abs())],
            plain(phi),
        )
    }

    /// Eqs. 6.1 and 6.2.
    fn resist(&mut self, section: Section, phi: f64, strut: Strut) -> Checked {
        let plan_area = self.diagram.wall.area();
        let resistance = self.sheet.step(
            "6.1.2.1",
            "N_Rd = Φ·A·f_d",
            "{} × {} × {}",
            &[plain(phi), area(plan_area), stress(self.basis.strength)],
            force(phi * plan_area * self.basis.strength),
        );
        let load = force(section.forces.axial);
        Checked {
            place: section.place,
            phi,
            resistance,
            utilisation: self
                .sheet
                .utilisation("6.1.2.1", "N_Ed/N_Rd ≤ 1", load, force(resistance)),
            strut,
        }
    }
}
