//! A calibration in words.

use super::{Rows, block, row};
use crate::study::{Calibration, CalibrationPoint, Objective};
use crate::units::figure;

pub fn calibration(fit: &Calibration) -> String {
    let formula = fit.formula.title();
    let heading = format!("{formula}, fitted to the {}: {}", target_of(fit), fit.subject);
    block(&heading, &calibration_rows(fit))
}

pub fn calibration_rows(fit: &Calibration) -> Rows {
    let target = target_of(fit);
    let unfitted = format!("up to {} × the {target}", figure(fit.max_ratio_at_zeta_1));
    let safe_zeta = match fit.safe_zeta {
        Some(zeta) => figure(zeta),
        None => "none: some wall is overestimated whatever ζ is".into(),
    };
    let mut rows = vec![
        row!["ζ", zeta(fit)],
        row!["RMS error", rms_error(fit)],
        row![format!("Formula/{target}"), range(fit.min_ratio, fit.max_ratio)],
        row!["Worst wall", worst_wall(&fit.worst)],
        row!["With ζ = 1", unfitted],
        row!["Largest safe ζ", safe_zeta],
    ];
    if let Some(exponent) = fit.exponent.map(figure) {
        // Rounded up, so that the printed divisor is safe too.
        let divisor = (fit.max_ratio * 1e3).ceil() / 1e3;
        let words = format!("{exponent}; with the best ζ, Φ/{divisor:.3} is safe on these walls");
        rows.push(row!["n", words]);
    }
    if let Some([low, high]) = fit.unseen_ratios {
        let words = format!("{}, drawn at random within the grid", range(low, high));
        rows.push(row!["On other walls", words]);
    }
    if fit.skipped > 0 {
        let count = fit.skipped;
        let words = format!("{count} walls that have no capacity or lie outside the formula's range");
        rows.push(row!["Left out", words]);
    }
    if fit.lateral_load_left_out {
        let note = "the formula takes no lateral load, so this ζ says nothing about it";
        rows.push(row!["Note", note]);
    }
    rows
}

fn target_of(fit: &Calibration) -> &'static str {
    if fit.to_tests { "tests" } else { "numerics" }
}

fn range(low: f64, high: f64) -> String {
    format!("{} to {}", figure(low), figure(high))
}

fn zeta(fit: &Calibration) -> String {
    let zeta = figure(fit.zeta);
    match fit.zeta_interval {
        Some([low, high]) => format!("{zeta}, 95 % bootstrap interval {}", range(low, high)),
        None => zeta,
    }
}

fn rms_error(fit: &Calibration) -> String {
    let residual = if fit.objective == Objective::Relative {
        format!("ln(formula/{})", target_of(fit))
    } else {
        "Φ".into()
    };
    format!("{} in {residual}, over {} walls", figure(fit.rms_error), fit.points)
}

fn worst_wall(worst: &CalibrationPoint) -> String {
    let lambda = figure(worst.lambda);
    let e_over_t = figure(worst.e_over_t);
    let percent = 100.0 * (worst.ratio - 1.0).abs();
    let side = if worst.ratio > 1.0 {
        "too high, which is unsafe"
    } else {
        "too low, so none is unsafe"
    };
    format!("λ = {lambda}, e/t = {e_over_t}: {percent:.1} % {side}")
}
