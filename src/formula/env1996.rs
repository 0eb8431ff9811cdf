//! ENV 1996-1-1, the prestandard of Eurocode 6, as given by Kuddus (2010) §7.1.

/// Φ_m by eq. 36, from h_ef/t_ef and 0 ≤ e/t < 0.5. It was derived for E = 1000·f_k, and ignores the modulus.
pub(super) fn middle_factor(slenderness: f64, e_over_t: f64) -> f64 {
    let u = (slenderness - 2.0) / (23.0 - 37.0 * e_over_t);
    (1.0 - 2.0 * e_over_t) * (-0.5 * u * u).exp()
}
