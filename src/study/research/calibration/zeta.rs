//! The best ζ for some targets, and how well the formula then meets them.

use super::misfit::{LEAST_ZETA, MOST_ZETA, Misfit, Target};
use super::{Calibration, CalibrationPoint, FittedCurve, Fitting};
use crate::error::{InputError, Result};
use crate::formula::{Formula, Strut};
use crate::numeric::{boundary, greatest, spaced};
use crate::options::Options;
use crate::study::wall::Formulas;

/// The steps in which the formula is drawn against λ.
const CURVE_STEPS: usize = 100;

pub(super) struct Fitted<'a> {
    /// It says nothing yet of where the targets come from.
    pub calibration: Calibration,
    /// The targets that were not skipped.
    pub used: Vec<Target<'a>>,
}

pub(super) fn fit<'a>(targets: Vec<Target<'a>>, fitting: Fitting, options: &Options) -> Result<Fitted<'a>> {
    let count = targets.len();
    let used = usable(targets, fitting.formula)?;
    let mut misfit = Misfit {
        targets: &used.iter().collect::<Vec<_>>(),
        fitting,
        exponent: None,
    };
    if fitting.formula == Formula::Smooth {
        misfit.exponent = Some(misfit.best_exponent()?);
    }
    let zeta = misfit.best_zeta()?;
    if !(1.01 * LEAST_ZETA..0.99 * MOST_ZETA).contains(&zeta) {
        let cause = "these walls do not determine ζ: the fit runs to its bound";
        return Err(InputError::new("", cause, "include more slender walls").into());
    }

    let rows: Vec<CalibrationPoint> = used.iter().map(|target| row(&misfit, target, zeta)).collect();
    let worst = worst(&rows).clone();
    let calibration = Calibration {
        formula: fitting.formula,
        objective: fitting.objective,
        zeta,
        points: rows.len(),
        rms_error: misfit.mean_square(zeta).sqrt(),
        min_ratio: rows.iter().map(|row| row.ratio).fold(f64::INFINITY, f64::min),
        max_ratio: worst.ratio,
        max_ratio_at_zeta_1: greatest(rows.iter().map(|row| row.ratio_at_zeta_1)),
        worst,
        safe_zeta: safe_zeta(&misfit, options),
        zeta_interval: None,
        exponent: misfit.exponent,
        unseen_ratios: None,
        curves: curves(&misfit, zeta),
        skipped: count - rows.len(),
        lateral_load_left_out: false,
        rows,
        subject: String::new(),
        to_tests: false,
        has_unfactored_actions: false,
    };
    Ok(Fitted { calibration, used })
}

/// The targets that have a capacity, and to which `formula` applies. At least one is slender.
fn usable(mut targets: Vec<Target>, formula: Formula) -> Result<Vec<Target>, InputError> {
    if !matches!(formula, Formula::Unified | Formula::BakeerJaeger | Formula::Smooth) {
        let cause = format!("{formula} has no ζ");
        return Err(InputError::new(
            "formula",
            cause,
            "write unified, bakeer-jaeger or smooth",
        ));
    }
    let why_not = |target: &Target| target.formulas.phi(formula, 1.0).err();
    let reason = targets.iter().find_map(why_not).unwrap_or("ζ has no effect at λ = 0");
    targets.retain(|target| target.phi > 0.0 && why_not(target).is_none());
    if targets.iter().all(|target| target.lambda == 0.0) {
        let cause = format!("no wall here can calibrate the {formula} formula ({reason})");
        return Err(InputError::new("", cause, "choose other walls, or the other formula"));
    }
    Ok(targets)
}

fn row(misfit: &Misfit, target: &Target, zeta: f64) -> CalibrationPoint {
    let phi_formula = misfit.phi(&target.formulas, zeta);
    CalibrationPoint {
        lambda: target.lambda,
        e_over_t: target.e_over_t,
        phi: target.phi,
        phi_formula,
        ratio: phi_formula / target.phi,
        ratio_at_zeta_1: misfit.phi(&target.formulas, 1.0) / target.phi,
    }
}

/// The first with the greatest ratio.
fn worst(rows: &[CalibrationPoint]) -> &CalibrationPoint {
    let mut worst = &rows[0];
    for row in rows {
        if row.ratio > worst.ratio {
            worst = row;
        }
    }
    worst
}

/// The largest ζ at which no target is overestimated.
fn safe_zeta(misfit: &Misfit, options: &Options) -> Option<f64> {
    let is_safe = |log_zeta: f64| {
        misfit.targets.iter().all(|target| {
            // At λ = 0 the unified formula equals the numerics but for their own error.
            let allowance = if target.lambda == 0.0 { options.tolerance } else { 0.0 };
            misfit.phi(&target.formulas, log_zeta.exp()) <= target.phi * (1.0 + allowance)
        })
    };
    is_safe(LEAST_ZETA.ln()).then(|| boundary(LEAST_ZETA.ln(), MOST_ZETA.ln(), is_safe).exp())
}

/// Each e/t of the targets, with the formula's Φ against λ.
fn curves(misfit: &Misfit, zeta: f64) -> Vec<FittedCurve> {
    let mut slender = misfit.targets.to_vec();
    slender.retain(|target| target.lambda > 0.0);
    let longest = greatest(slender.iter().map(|target| target.lambda));
    slender.sort_by(|one, other| one.e_over_t.total_cmp(&other.e_over_t));
    slender.dedup_by(|one, other| (one.e_over_t - other.e_over_t).abs() < 1e-9);

    let mut curves = Vec::new();
    for target in slender {
        let point = |lambda: f64| (lambda, misfit.phi(&stretched(target, lambda), zeta));
        curves.push(FittedCurve {
            e_over_t: target.e_over_t,
            points: spaced(0.0, longest, CURVE_STEPS).map(point).collect(),
        });
    }
    curves
}

/// The formulas for the wall of `target`, if it had this `lambda` on its clear height.
fn stretched<'a>(target: &Target<'a>, lambda: f64) -> Formulas<'a> {
    let Formulas { strut, phi_e } = target.formulas;
    let strut = Strut {
        lambda: strut.lambda * lambda / target.lambda,
        ..strut
    };
    Formulas { strut, phi_e }
}
