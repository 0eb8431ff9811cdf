//! One wall's capacity beside the formulas, in words.

use super::capacity::{beam_row, capacity_rows};
use super::{ASSUMED, DERIVED, Rows, block, derived, force, heading, row};
use crate::study::{Assessment, Estimate, UnifiedTerms};
use crate::units::Measure::Height;
use crate::units::{Units, figure};

pub fn assessment(assessed: &Assessment, units: Units) -> String {
    let mut formulas = formula_rows(assessed, units);
    if let Some(terms) = &assessed.unified {
        formulas.push(row!["Terms of eq. 17", unified_terms(terms)]);
    }
    let height = units.show(assessed.formula_height, Height);
    let formula_heading = format!("Formulas, with ζ = 1 and an effective height of {height}");

    let mut text = block(&heading(&assessed.case), &assessment_rows(assessed, units));
    text += &derived(DERIVED, &assessed.case.derived, units);
    text += &derived(ASSUMED, &assessed.assumed, units);
    text += "\n";
    text += &block(&formula_heading, &formulas);
    text
}

pub fn assessment_rows(assessed: &Assessment, units: Units) -> Rows {
    let wall = &assessed.case.wall;
    let mut rows = capacity_rows(&assessed.capacity, wall, units);
    if let Some(beam) = &assessed.beam {
        rows.push(beam_row(&assessed.capacity, beam, wall, units));
    }
    if let Some(unpropped) = assessed.without_lateral_load_kn {
        let load = force(unpropped, units);
        let warning = format!("the lateral load props the wall up; without it, the wall fails at {load}");
        rows.push(row!["Warning", warning]);
    }
    rows
}

/// Each formula's name, answer and ratio to the numerics; and then those that do not apply.
pub fn formula_rows(assessed: &Assessment, units: Units) -> Rows {
    let mut rows = Rows::new();
    let mut left_out = Vec::new();
    for estimate in &assessed.formulas {
        if estimate.not_applicable.is_some() {
            left_out.push(estimate);
        } else {
            rows.push(formula_row(estimate, assessed, units));
        }
    }
    if !left_out.is_empty() {
        rows.push(row!["Not applicable", by_reason(&left_out)]);
    }
    rows
}

fn formula_row(estimate: &Estimate, assessed: &Assessment, units: Units) -> Vec<String> {
    let found = &assessed.capacity;
    if let Some(phi) = estimate.phi {
        let most = force(phi * assessed.n0_kn, units);
        let load = match estimate.least_axial_kn {
            Some(least) => format!("{} to {most}", force(least, units)),
            None => most,
        };
        let ratio = against_numerics(phi, found.phi);
        row![estimate.formula.title(), format!("Φ = {}", figure(phi)), load, ratio]
    } else if let Some(factor) = estimate.lateral_factor {
        let ratio = against_numerics(factor, found.lateral_factor);
        row!["Schultz eq. 2", format!("factor {}", figure(factor)), "", ratio]
    } else {
        Vec::new()
    }
}

/// Empty where the numerics find no capacity.
fn against_numerics(value: f64, numerics: f64) -> String {
    if numerics > 0.0 {
        format!("{:.2} × the numerics", value / numerics)
    } else {
        String::new()
    }
}

/// The names of formulas that do not apply. Neighbours with one reason share it.
fn by_reason(left_out: &[&Estimate]) -> String {
    let mut groups = Vec::new();
    for alike in left_out.chunk_by(|a, b| a.not_applicable == b.not_applicable) {
        let names: Vec<&str> = alike.iter().map(|estimate| estimate.formula.name()).collect();
        let reason = alike[0].not_applicable.unwrap_or_default();
        groups.push(format!("{} ({reason})", names.join(", ")));
    }
    groups.join("; ")
}

fn unified_terms(terms: &UnifiedTerms) -> String {
    format!(
        "r_B = {}, r_N = {}, A = {}, λ_t = {}, Φ_e = {}",
        figure(terms.r_b),
        figure(terms.r_n),
        figure(terms.a),
        figure(terms.lambda_t),
        figure(terms.phi_e)
    )
}
