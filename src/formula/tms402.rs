//! TMS 402 (ACI 530), allowable stress design of unreinforced masonry, as given by Kuddus (2010) §7.2. Units are
//! N and mm. `docs/formulas.md` names the source in which each rule was confirmed.

use super::design::{Basis, Design, Outcome, ratio};
use crate::numeric::{boundary, greatest, summit};
use crate::units::Measure::{Area, Force, Inertia, Length, Modulus, Moment, Plain, Stress};
use crate::wall::{Support, Wall};
use std::convert::Infallible;
use std::f64::consts::PI;

/// A stress in MPa that is only rounding error.
const NIL: f64 = 1e-9;

fn radius(wall: &Wall) -> f64 {
    (wall.inertia() / wall.area()).sqrt()
}

/// F_a/f′m at the slenderness h/r ≥ 0 (eqs. 40 and 41; eq. 40 is misprinted there).
pub(super) fn axial_share(slenderness: f64) -> f64 {
    0.25 * if slenderness <= 99.0 { 1.0 - (slenderness / 140.0).powi(2) } else { (70.0 / slenderness).powi(2) }
}

/// P_e by eq. 38, for the eccentricity e ≥ 0 of the axial load from the centroid. It is 0 from e = r/0.577 on.
fn buckling_load(wall: &Wall, height: f64, e: f64) -> f64 {
    let margin = 1.0 - 0.577 * e / radius(wall);
    if margin > 0.0 {
        PI * PI * wall.given.masonry.modulus * wall.inertia() * margin.powi(3) / height.powi(2)
    } else {
        0.0
    }
}

/// The lesser of 4·F_a·A and P_e: the allowable load without its factor of safety.
pub(super) fn nominal(wall: &Wall, height: f64, e: f64) -> f64 {
    (4.0 * axial_share(height / radius(wall)) * wall.given.masonry.strength * wall.area())
        .min(buckling_load(wall, height, e))
}

/// A section under the service loads.
#[derive(Clone, Copy)]
struct Loaded {
    force: f64,
    moment: f64,
    /// The section moduli of the compressed face and of the other.
    moduli: [f64; 2],
}

impl Loaded {
    fn net_tension(&self, area: f64) -> f64 {
        self.moment.abs() / self.moduli[1] - self.force / area
    }
}

/// The section at which `measure` is greatest under `axial` at the top. A bow never relieves a section.
fn worst(wall: &Wall, axial: f64, measure: impl Fn(&Loaded) -> f64) -> Loaded {
    let at = |x: f64, bow: f64| {
        let moment = wall.design_moment(axial, bow, x);
        let moduli = [-1.0, 1.0].map(|side| {
            wall.inertia() / ((0.5 + side * moment.signum() * wall.section.centroid) * wall.given.thickness)
        });
        Loaded { force: axial + wall.weight() * (1.0 - x), moment, moduli }
    };
    wall.moment_stations(0.0, 1.0)
        .flat_map(|x| [at(x, 0.0), at(x, wall.given.bow)])
        .fold(at(0.0, 0.0), |worst, next| if measure(&next) > measure(&worst) { next } else { worst })
}

/// Checks `wall` under the service load `axial` at its top. Sections are numbered differently from edition to
/// edition, so each step names its rule in place of a clause.
pub(crate) fn check(wall: &Wall, design: &Design, axial: f64) -> Outcome {
    let (given, area, r) = (&wall.given, wall.area(), radius(wall));
    let (f_m, t, force) = (given.masonry.strength, given.thickness, axial + wall.weight());
    let not_checked = vec![
        "shear and sliding",
        "bearing",
        "load combinations: the case's loads and weight are taken as service loads",
        "deflection, detailing and seismic rules",
    ];
    let mut out = Outcome { not_checked, ..Outcome::default() };
    if !wall.section.bars.is_empty() {
        out.objections.push("these clauses cover unreinforced masonry only; the figures leave the bars out".into());
    }
    let k = if given.top == Support::Free { wall.effective_height_factor() } else { 1.0 };
    let h = match design.effective_height {
        Some(height) => out.step("given", "h", "", &[], (height, Length)),
        None => out.step(
            "elastic",
            "h = k·h_clear, with k = 1 if the top is held",
            "{} × {}",
            &[(k, Plain), (given.height, Length)],
            (k * given.height, Length),
        ),
    };
    out.step("section", "r = √(I/A)", "√({} / {})", &[(wall.inertia(), Inertia), (area, Area)], (r, Length));
    let (formula, pattern) = if h / r <= 99.0 {
        ("F_a = ¼·f′m·(1 − (h/140r)²), h/r ≤ 99", "¼ × {} × (1 − ({} / 140)²)")
    } else {
        ("F_a = ¼·f′m·(70r/h)², h/r > 99", "¼ × {} × (70 / {})²")
    };
    let f_a = out.step("axial", formula, pattern, &[(f_m, Stress), (h / r, Plain)], (f_m * axial_share(h / r), Stress));
    let f_b = out.step("flexure", "F_b = ⅓·f′m", "⅓ × {}", &[(f_m, Stress)], (f_m / 3.0, Stress));

    let unity = |at: &Loaded| at.force / (area * f_a) + at.moment.abs() / (at.moduli[0] * f_b);
    let at = worst(wall, axial, unity);
    let values = [
        (at.force, Force),
        (area, Area),
        (f_a, Stress),
        (at.moment.abs(), Moment),
        (at.moduli[0], Modulus),
        (f_b, Stress),
    ];
    let combined =
        out.step("combined", "f_a/F_a + f_b/F_b ≤ 1", "{} / ({} × {}) + {} / ({} × {})", &values, (unity(&at), Plain));
    out.at_most(1.0);

    let ends = [
        given.eccentricity_top,
        if given.top == Support::Free { given.eccentricity_top } else { given.eccentricity_bottom },
    ];
    let ends = ends.map(|e| e - wall.section.centroid * t);
    let e = greatest(ends.map(|e| e.abs().max((e + given.bow).abs())));
    let values = [(given.masonry.modulus, Stress), (wall.inertia(), Inertia), (h, Length), (e, Length), (r, Length)];
    let pattern = "π² × {} × {} / ({})² × (1 − 0.577 × {} / {})³";
    let p_e = out.step(
        "buckling",
        "P_e = π²·E_m·I/h²·(1 − 0.577·e/r)³ ≥ 0",
        pattern,
        &values,
        (buckling_load(wall, h, e), Force),
    );
    let buckling = out.step(
        "buckling",
        "P/(¼·P_e) ≤ 1",
        "{} / (¼ × {})",
        &[(force, Force), (p_e, Force)],
        (ratio(force, 0.25 * p_e), Plain),
    );
    out.at_most(1.0);

    // The stresses are convex in the axial load, so those that they allow form one range.
    let excess = |at: &Loaded| {
        let tension = design.allowable_tension.map_or(-1.0, |allowed| (at.net_tension(area) - allowed - NIL) / f_b);
        tension.max(unity(at) - 1.0)
    };
    let margin = |axial: f64| -excess(&worst(wall, axial, excess));
    let Ok((safest, most)) = summit::<Infallible>(0.0, f_a * area, 60, |axial| Ok(margin(axial)));
    let by_stress =
        if most >= 0.0 { boundary(safest, f_a * area, |axial| margin(axial) >= 0.0) + wall.weight() } else { 0.0 };
    out.resistance = by_stress.min(0.25 * p_e);
    out.phi = out.resistance / (f_m * area);
    (out.utilisation, out.governs) =
        if buckling > combined { (buckling, "buckling") } else { (combined, "combined stress") };
    let thrust = |at: &Loaded| if at.moment.abs() < 1e-6 { 0.0 } else { at.moment / at.force };
    let farthest = thrust(&worst(wall, axial, |at| thrust(at).abs())) + wall.section.centroid * t;
    tension(&mut out, wall, design, axial, farthest);
    out.basis = Basis { height: h, eccentricity: farthest, end_eccentricity: farthest, safety: 4.0 };
    out
}

/// The net flexural tension, whose allowable value depends on units and mortar and so must be given.
fn tension(out: &mut Outcome, wall: &Wall, design: &Design, axial: f64, farthest_thrust: f64) {
    let net = |at: &Loaded| at.net_tension(wall.area());
    let at = worst(wall, axial, net);
    let values = [(at.moment.abs(), Moment), (at.moduli[1], Modulus), (at.force, Force), (wall.area(), Area)];
    let stress = out.step("tension", "net tension f_b − f_a ≤ F_t", "{} / {} − {} / {}", &values, (net(&at), Stress));
    match design.allowable_tension {
        _ if stress <= NIL => drop(out.at_most(NIL)),
        Some(allowed) => {
            out.at_most(allowed);
            if ratio(stress, allowed) > out.utilisation {
                (out.utilisation, out.governs) = (ratio(stress, allowed), "flexural tension");
            }
        }
        None if farthest_thrust.abs() >= 0.5 * wall.given.thickness => {
            out.objections
                .push("the thrust leaves the wall, so it stands by its bond alone; give allowable_tension".into());
        }
        None => {
            out.unchecked_tension = true;
            out.not_checked.insert(0, "flexural tension, which this wall has: give allowable_tension");
        }
    }
}
