//! The terms of a cracked section's inertia, as both methods write them down.

use crate::design::sheet::{STATICS, Sheet, inertia, length, plain, stress, width};
use crate::formula::cracked::{Bar, Bent};

/// Writes down ∫y²·dA of the masonry above a neutral axis at the depth `c`, and returns it.
pub(in crate::design) fn write_compressed_inertia(bent: &Bent, c: f64, sheet: &mut Sheet) -> f64 {
    let mut terms = Vec::new();
    let mut values = Vec::new();
    for layer in bent.layers_above(c) {
        values.extend([width(layer.width), length(c - layer.top)]);
        let below = c - layer.top - layer.depth;
        if below > 1e-9 * c {
            terms.push("{} × (({})³ − ({})³) / 3");
            values.push(length(below));
        } else {
            terms.push("{} × ({})³ / 3");
        }
    }
    let formula = "∫y²·dA of the compressed masonry, about the neutral axis";
    sheet.step(
        STATICS,
        formula,
        terms.join(" + "),
        &values,
        inertia(bent.compressed_inertia(c)),
    )
}

/// Writes down n, and returns it.
pub(in crate::design) fn write_modular_ratio(bar: &Bar, masonry_modulus: f64, sheet: &mut Sheet) -> f64 {
    let values = [stress(bar.modulus), stress(masonry_modulus)];
    sheet.step(
        STATICS,
        "n = E_s/E_m",
        "{} / {}",
        &values,
        plain(bar.modulus / masonry_modulus),
    )
}
