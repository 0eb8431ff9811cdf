//! The neutral axis of a cracked section and the terms of its inertia, as steps.

use super::BLOCK;
use crate::design::sheet::{STATICS, Sheet, force, inertia, length, plain, stress, width};
use crate::formula::cracked::{Bar, Bent, StressBlock};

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

/// Writes down the depth `c` at which the block balances the force `axial` and the `tension` of the yielded bars.
pub(in crate::design) fn write_neutral_axis(
    clause: &'static str,
    way: &StressBlock,
    c: f64,
    tension: f64,
    axial: f64,
    sheet: &mut Sheet,
) {
    let out_of_balance = (way.compression(c) - tension - axial).abs();
    if out_of_balance > 1e-6 * way.compression(way.bent.thickness) {
        let formula = "c, which stops at a layer of bars or at a face, as no depth balances P with the bars yielded";
        sheet.step(clause, formula, "{}", &[length(c)], length(c));
        return;
    }
    let formula = "c = (A_s·f_y + P)/(0.64·f′m·b), with b the block's mean width";
    let values = [
        force(tension),
        force(axial),
        stress(way.stress / BLOCK),
        width(way.width(c)),
    ];
    sheet.step(clause, formula, "({} + {}) / (0.64 × {} × {})", &values, length(c));
}
