//! EN 1996-1-1:2005: unreinforced walls under mainly vertical load, §6.1.2 with Annex G. Units are N and mm.
//! `docs/formulas.md` says how far each rule was confirmed, and in which source.

use super::design::{Basis, Design, Outcome, ratio};
use crate::error::InputError;
use crate::units::Measure::{Area, Force, Length, Moment, Plain, Stress};
use crate::wall::{Support, Wall};

const NOT_CHECKED: [&str; 6] = [
    "shear and sliding",
    "concentrated loads and bearings",
    "flexure of a wall under mainly lateral load",
    "load combinations: the case's loads and weight are taken as design values",
    "the stiffness of the floors and stiffening walls",
    "serviceability, fire, detailing and the national annex's own rules",
];

/// u and Φ_m by Annex G (Bakeer and Jäger 2017, eq. 3), from λ on h_ef/t_ef and 0 ≤ e_mk/t < 0.5.
pub(super) fn annex_g(lambda: f64, e_over_t: f64) -> (f64, f64) {
    let u = (lambda - 0.063) / (0.73 - 1.17 * e_over_t);
    (u, (1.0 - 2.0 * e_over_t) * (-0.5 * u * u).exp())
}

struct Check<'a> {
    wall: &'a Wall,
    design: &'a Design,
    axial: f64,
    out: Outcome,
}

/// Checks `wall` under the design load `axial` at its top.
pub(crate) fn check(wall: &Wall, design: &Design, axial: f64) -> Result<Outcome, InputError> {
    let fix = "add partial_factor, the material factor γ_M of your national annex, under [design]";
    let gamma = design
        .partial_factor
        .ok_or_else(|| InputError::new("design.partial_factor", "partial_factor is missing", fix))?;
    let mut check =
        Check { wall, design, axial, out: Outcome { not_checked: NOT_CHECKED.into(), ..Outcome::default() } };
    check.scope();
    let (t, strength) = (wall.given.thickness, check.strength(gamma));
    let (height, t_ef) = (check.effective_height(), design.effective_thickness.unwrap_or(t));
    let out = &mut check.out;
    let slenderness =
        out.step("limit", "h_ef/t_ef ≤ 27", "{} / {}", &[(height, Length), (t_ef, Length)], (height / t_ef, Plain));
    if !out.at_most(27.0) {
        out.objections.push(format!("the slenderness h_ef/t_ef = {slenderness:.1} is above the limit of 27"));
    }
    let initial = out.step("6.1.2", "e_init = h_ef/450", "{} / 450", &[(height, Length)], (height / 450.0, Length));
    let top = check.end("top", 1.0, initial, strength);
    let middle = check.middle(slenderness, initial, strength);
    let bottom = check.end("bottom", 0.0, initial, strength);
    let (height, safety) = (slenderness * t, wall.given.masonry.strength / strength);
    check.out.basis = Basis { height, eccentricity: middle, end_eccentricity: top.max(bottom), safety };
    Ok(check.out)
}

impl Check<'_> {
    fn scope(&mut self) {
        let (section, objections) = (&self.wall.section, &mut self.out.objections);
        if !section.bars.is_empty() {
            objections.push("§6.1.2 covers unreinforced walls only; the figures leave the bars out".into());
        }
        if !section.is_rectangle() {
            objections.push("this check covers rectangular sections only; for hollow units give the solid wall with f_k on its gross area".into());
        }
        if self.wall.given.top == Support::Free && self.design.effective_height.is_none() {
            objections
                .push("the effective heights of §5.5.1.2 need a wall held at its top; give effective_height".into());
        }
    }

    /// f_d, with the factor for small areas.
    fn strength(&mut self, gamma: f64) -> f64 {
        let (f_k, area) = (self.wall.given.masonry.strength, self.wall.area() / 1e6);
        if area >= 0.1 {
            return self.out.step(
                "6.1.2",
                "f_d = f_k/γ_M",
                "{} / {}",
                &[(f_k, Stress), (gamma, Plain)],
                (f_k / gamma, Stress),
            );
        }
        let values = [(area, Plain), (f_k, Stress), (gamma, Plain)];
        let formula = "f_d = (0.7 + 3A)·f_k/γ_M, A < 0.1 m²";
        self.out.step("6.1.2", formula, "(0.7 + 3 × {}) × {} / {}", &values, ((0.7 + 3.0 * area) * f_k / gamma, Stress))
    }

    fn effective_height(&mut self) -> f64 {
        const CLAUSE: &str = "5.5.1.2";
        let (h, t) = (self.wall.given.height, self.wall.given.thickness);
        if let Some(given) = self.design.effective_height {
            return self.out.step("given", "h_ef", "", &[], (given, Length));
        }
        if self.wall.given.top == Support::Free {
            let k = self.wall.effective_height_factor();
            return self.out.step("elastic", "h_ef = k·h", "{} × {}", &[(k, Plain), (h, Length)], (k * h, Length));
        }
        let (rho, why) = match (self.design.concrete_floors, self.wall.given.eccentricity_top.abs() > 0.25 * t) {
            (true, false) => (0.75, "ρ_2, concrete floors"),
            (true, true) => (1.0, "ρ_2, concrete floors with e > 0.25t at the top"),
            (false, _) => (1.0, "ρ_2, no restraint from the floors"),
        };
        let out = &mut self.out;
        let mut rho = out.step(CLAUSE, why, "", &[], (rho, Plain));
        if let Some((edges, l)) = self.design.stiffened {
            let (long, short) = ([(rho, Plain), (rho, Plain), (h, Length), (l, Length)], [(l, Length), (h, Length)]);
            let (formula, pattern, values, value): (_, _, &[_], _) = match edges {
                _ if l >= 15.0 * f64::from(edges) * t => ("ρ_2: the edges are too far apart to stiffen", "", &[], rho),
                1 if h <= 3.5 * l => (
                    "ρ_3 = ρ_2/(1 + (ρ_2·h/3l)²)",
                    "{} / (1 + ({} × {} / (3 × {}))²)",
                    &long,
                    rho / (1.0 + (rho * h / (3.0 * l)).powi(2)),
                ),
                1 => ("ρ_3 = 1.5·l/h ≥ 0.3", "1.5 × {} / {}", &short, (1.5 * l / h).max(0.3)),
                _ if h <= 1.15 * l => (
                    "ρ_4 = ρ_2/(1 + (ρ_2·h/l)²)",
                    "{} / (1 + ({} × {} / {})²)",
                    &long,
                    rho / (1.0 + (rho * h / l).powi(2)),
                ),
                _ => ("ρ_4 = 0.5·l/h", "0.5 × {} / {}", &short, 0.5 * l / h),
            };
            rho = out.step(CLAUSE, formula, pattern, values, (value, Plain));
        }
        out.step(CLAUSE, "h_ef = ρ·h", "{} × {}", &[(rho, Plain), (h, Length)], (rho * h, Length))
    }

    /// The design force at the share `x` of the height.
    fn force(&self, x: f64) -> f64 {
        self.axial + self.wall.weight() * (1.0 - x)
    }

    /// M/N; 0 where there is neither.
    fn eccentricity(moment: f64, force: f64) -> f64 {
        if moment < 1e-6 { 0.0 } else { moment / force }
    }

    /// Checks an end section, and returns its eccentricity.
    fn end(&mut self, place: &'static str, x: f64, initial: f64, strength: f64) -> f64 {
        let (t, force, moment) =
            (self.wall.given.thickness, self.force(x), self.wall.design_moment(self.axial, 0.0, x).abs());
        let values = [(moment, Moment), (force, Force), (initial, Length), (0.05 * t, Length)];
        let e = (Self::eccentricity(moment, force) + initial).max(0.05 * t);
        self.out.step(
            "6.1.2.2",
            format!("{place}: e_i = M_i/N_i + e_init ≥ 0.05t"),
            "{} / {} + {} ≥ {}",
            &values,
            (e, Length),
        );
        let phi = ((1.0 - 2.0 * e / t).max(0.0), Plain);
        self.out.step(
            "6.1.2.2",
            format!("{place}: Φ_i = 1 − 2·e_i/t ≥ 0"),
            "1 − 2 × {} / {}",
            &[(e, Length), (t, Length)],
            phi,
        );
        self.resist(place, phi.0, force, strength);
        e
    }

    /// Checks the middle, and returns e_mk.
    fn middle(&mut self, slenderness: f64, initial: f64, strength: f64) -> f64 {
        let (wall, force) = (self.wall, self.force(0.5));
        let (t, masonry) = (wall.given.thickness, &wall.given.masonry);
        // The greatest moment of the middle fifth, or one under a line load; a cantilever's is at its base.
        let lines =
            wall.given.lines.iter().map(|line| line.height / wall.given.height).filter(|x| 0.0 < *x && *x < 1.0);
        let places =
            wall.moment_stations(0.4, 0.6).chain(lines).chain((wall.given.top == Support::Free).then_some(0.0));
        let moment = crate::numeric::greatest(places.map(|x| wall.design_moment(self.axial, 0.0, x).abs()));
        let (out, initial) = (&mut self.out, initial.max(wall.given.bow.abs()));
        let values = [(moment, Moment), (force, Force), (initial, Length)];
        let e_m = (Self::eccentricity(moment, force) + initial, Length);
        out.step("6.1.2.2", "middle: e_m = M_m/N_m + max(e_init, bow)", "{} / {} + {}", &values, e_m);
        let (creep, limit) = (self.design.creep_coefficient, self.design.creep_slenderness);
        let e_k = if slenderness <= limit {
            out.step(
                "6.1.2.2",
                "middle: e_k = 0 for h_ef/t_ef ≤ λ_c",
                "{} ≤ {}",
                &[(slenderness, Plain), (limit, Plain)],
                (0.0, Length),
            )
        } else {
            let e_k = if creep == 0.0 { 0.0 } else { 0.002 * creep * slenderness * (t * e_m.0).sqrt() };
            let values = [(creep, Plain), (slenderness, Plain), (t, Length), e_m];
            out.step(
                "6.1.2.2",
                "middle: e_k = 0.002·φ∞·(h_ef/t_ef)·√(t·e_m)",
                "0.002 × {} × {} × √({} × {})",
                &values,
                (e_k, Length),
            )
        };
        let e = ((e_m.0 + e_k).max(0.05 * t), Length);
        out.step(
            "6.1.2.2",
            "middle: e_mk = e_m + e_k ≥ 0.05t",
            "{} + {} ≥ {}",
            &[e_m, (e_k, Length), (0.05 * t, Length)],
            e,
        );
        let (lambda, share) = ((slenderness * masonry.strain_unit().sqrt(), Plain), (e.0 / t, Plain));
        let values = [(slenderness, Plain), (masonry.strength, Stress), (masonry.modulus, Stress)];
        out.step("Annex G", "middle: λ = (h_ef/t_ef)·√(f_k/E)", "{} × √({} / {})", &values, lambda);
        let phi = if share.0 < 0.5 {
            let (u, phi) = annex_g(lambda.0, share.0);
            out.step(
                "Annex G",
                "middle: u = (λ − 0.063)/(0.73 − 1.17·e_mk/t)",
                "({} − 0.063) / (0.73 − 1.17 × {})",
                &[lambda, share],
                (u, Plain),
            );
            out.step(
                "Annex G",
                "middle: Φ_m = (1 − 2·e_mk/t)·exp(−u²/2)",
                "(1 − 2 × {}) × exp(−{}² / 2)",
                &[share, (u.abs(), Plain)],
                (phi, Plain),
            )
        } else {
            out.step("Annex G", "middle: Φ_m = 0 for e_mk/t ≥ 0.5", "{} ≥ 0.5", &[share], (0.0, Plain))
        };
        self.resist("middle", phi, force, strength);
        e.0
    }

    fn resist(&mut self, place: &'static str, phi: f64, force: f64, strength: f64) {
        let (out, area) = (&mut self.out, self.wall.area());
        let values = [(phi, Plain), (area, Area), (strength, Stress)];
        let resistance = out.step(
            "6.1.2",
            format!("{place}: N_Rd = Φ·A·f_d"),
            "{} × {} × {}",
            &values,
            (phi * area * strength, Force),
        );
        let used = (ratio(force, resistance), Plain);
        out.step("6.1.2", format!("{place}: N_Ed/N_Rd ≤ 1"), "{} / {}", &[(force, Force), (resistance, Force)], used);
        out.at_most(1.0);
        if out.governs.is_empty()
            || used.0 > out.utilisation
            || used.0 == out.utilisation && resistance < out.resistance
        {
            (out.phi, out.resistance, out.utilisation, out.governs) = (phi, resistance, used.0, place);
        }
    }
}
