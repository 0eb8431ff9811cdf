//! Wythe's own proposal, in no standard: the section's capacity blended with the buckling asymptote.
//!
//! ```text
//! Φ = (Φ_e⁻ⁿ + Φ_b⁻ⁿ)^(−1/n)      Φ_b = ζ·B/(r_N·λ²)
//! B² = A1⁶·((0.78·r_B)² − B_cr²) + B_cr²      B_cr = 0.73·r_cr      n = n₀ + (1 − n₀)·B_cr/B
//! ```
//!
//! All terms are dimensionless. A1 = 1 − 2e/t, but not below 0, and r_cr is the cracked inertia with the bars over
//! b·t³/12. Without bars, Φ_b = 0.78·ζ·A1³/λ². It is fitted for λ ≤ 2 and e/t from 0.05 to 0.45, or to 1 with bars.

use super::Strut;
use crate::material::Law;
use crate::numeric::boundary;

/// n₀. A measured law takes the lowest.
pub(crate) fn exponent(law: Law) -> f64 {
    match law {
        Law::Parabola => 1.47,
        Law::ParabolaRectangle | Law::Table => 1.32,
        Law::Linear => 3.0,
        Law::ElasticPlastic => 2.2,
    }
}

/// r_cr of a rectangle in pure bending, with the face on the load's side compressed.
fn cracked_inertia(strut: &Strut) -> f64 {
    let section = &strut.wall.section;
    let side = strut.eccentricity.signum();
    let steel = |c: f64, power| {
        section
            .bars
            .iter()
            .map(|bar| bar.area * bar.modulus * (0.5 - side * bar.y - c).powi(power))
            .sum::<f64>()
    };
    let c = boundary(0.0, 1.0, |c| 0.5 * section.area * c * c < steel(c, 1));
    12.0 * (section.area * c.powi(3) / 3.0 + steel(c, 2))
}

/// Φ = N_R/N0, from the section's capacity `phi_e` over N0.
pub(crate) fn phi(strut: &Strut, phi_e: f64, zeta: f64, exponent: f64) -> f64 {
    let whole = 0.78 * strut.r_b;
    let cracked = 0.73 * cracked_inertia(strut);
    let stiffness = (strut.a1.max(0.0).powi(6) * (whole * whole - cracked * cracked) + cracked * cracked).sqrt();
    let n = exponent + (1.0 - exponent) * cracked / stiffness;
    let buckling = zeta * stiffness / (strut.r_n * strut.lambda.powi(2));
    phi_e * (1.0 + (phi_e / buckling).powf(n)).powf(-1.0 / n)
}
