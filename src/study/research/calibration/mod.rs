//! ζ of a design formula, fitted to the numerics or to tests.

mod misfit;

use super::experiments::Experiments;
use super::family::{Heights, Node};
use super::grid::Grid;
use crate::error::{InputError, Result};
use crate::formula::{Formula, smooth};
use crate::names::named;
use crate::numeric::{boundary, greatest};
use crate::options::Options;
use crate::study::progress::{Progress, each};
use crate::study::wall::Formulas;
use crate::wall::Wall;
use misfit::{ByExponent, Misfit, brent};
use serde::Serialize;

/// The values of ζ that are searched.
const RANGE: (f64, f64) = (1e-4, 100.0);
/// The values of n₀ that are searched.
const EXPONENTS: (f64, f64) = (0.5, 8.0);
/// The walls, drawn at random within the grid, on which the smooth formula is tried.
const UNSEEN: usize = 200;
const RESAMPLES: usize = 1000;

/// What a calibration makes small, as a sum of squares.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Objective {
    /// ln(formula/target), which weighs slender walls as much as stocky ones.
    #[default]
    Relative,
    /// The difference in Φ.
    Absolute,
}

named!(Objective, "an objective", { Relative => "relative", Absolute => "absolute" });

/// How to calibrate. The default is the unified formula and the relative objective.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Fitting {
    formula: Formula,
    objective: Objective,
    seed: u64,
    /// n₀ of the smooth formula, once it is fitted.
    exponent: Option<f64>,
}

impl Default for Fitting {
    fn default() -> Self {
        Self {
            formula: Formula::Unified,
            objective: Objective::Relative,
            seed: 0,
            exponent: None,
        }
    }
}

impl Fitting {
    /// The formula: [`Formula::Unified`], [`Formula::BakeerJaeger`] or [`Formula::Smooth`].
    pub fn formula(self, formula: Formula) -> Self {
        Self { formula, ..self }
    }

    /// The objective.
    pub fn objective(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// The seed of the bootstrap for a fit to tests, and of the walls on which the smooth formula is tried.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }
}

/// One wall of a calibration.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CalibrationPoint {
    /// (h/t)·√(f/E0), on the clear height.
    pub lambda: f64,
    /// The eccentricity over the thickness.
    pub e_over_t: f64,
    /// The target: the numerical Φ, or the test's.
    pub phi: f64,
    /// The formula's Φ with the fitted ζ.
    pub phi_formula: f64,
    /// Formula over target. Above 1 is unsafe.
    pub ratio: f64,
    /// The same with ζ = 1.
    pub ratio_at_zeta_1: f64,
}

/// A fitted ζ, and how well the formula then does.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Calibration {
    /// The formula that was fitted.
    pub formula: Formula,
    /// The objective.
    pub objective: Objective,
    /// The best ζ.
    pub zeta: f64,
    /// For the smooth formula: the best n₀. With `safe_zeta` it is the set that overestimates no wall of the grid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exponent: Option<f64>,
    /// For the smooth formula: the least and the greatest formula over numerics, on random walls that were not fitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unseen_ratios: Option<[f64; 2]>,
    /// The number of walls in the fit.
    pub points: usize,
    /// The root mean square of the objective's residuals.
    pub rms_error: f64,
    /// The least formula over target.
    pub min_ratio: f64,
    /// The greatest formula over target.
    pub max_ratio: f64,
    /// The greatest formula over target with ζ = 1.
    pub max_ratio_at_zeta_1: f64,
    /// The wall with the greatest ratio.
    pub worst: CalibrationPoint,
    /// The largest ζ from 10⁻⁴ to 100 at which no wall is overestimated, if there is one.
    pub safe_zeta: Option<f64>,
    /// For tests: the 95 % interval of ζ over 1000 resamplings of the groups of like walls.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub zeta_interval: Option<[f64; 2]>,
    /// The walls left out, because the formula does not apply or they have no capacity.
    pub skipped: usize,
    /// Whether the case has lateral load. The formulas take none, so the walls are solved without it.
    pub lateral_load_left_out: bool,
    /// The walls in the fit.
    pub rows: Vec<CalibrationPoint>,
    /// For each e/t, the formula's Φ against λ.
    #[serde(skip)]
    pub(crate) curves: Vec<(f64, Vec<(f64, f64)>)>,
    #[serde(skip)]
    pub(crate) subject: String,
    #[serde(skip)]
    pub(crate) to_tests: bool,
    #[serde(skip)]
    pub(crate) has_unfactored_actions: bool,
}

/// A wall with the Φ that the formula should give.
struct Target<'a> {
    formulas: Formulas<'a>,
    lambda: f64,
    e_over_t: f64,
    phi: f64,
    group: usize,
}

/// Fits ζ to the numerics. The default grid has ten values of λ from 0.05 to 2, and e/t from 0.05 to 0.4.
///
/// ```
/// use wythe::{Fitting, Grid, Law, Options};
///
/// let grid = Grid::default().law(Law::ElasticPlastic);
/// let fit = wythe::calibrate(&grid, Fitting::default(), &Options::default(), &())?;
/// assert!((fit.zeta - 0.9796).abs() < 1e-3);
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// A formula without ζ, a grid that does not determine ζ, or the solver cannot reach the tolerance.
pub fn calibrate(grid: &Grid, fitting: Fitting, options: &Options, progress: &dyn Progress) -> Result<Calibration> {
    let mut family = grid.family()?;
    let lateral_load_left_out = family.wall.has_lateral_load();
    family.wall = family.wall.calm()?;
    let heights = grid
        .heights
        .clone()
        .unwrap_or_else(|| Heights::Lambda(vec![0.05, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1.0, 1.4, 2.0]));
    let eccentricities = grid.eccentricities.as_deref().unwrap_or(&[0.05, 0.1, 0.2, 0.3, 0.4]);
    let nodes = family.nodes(
        &heights,
        eccentricities,
        grid.strengths
            .as_deref()
            .unwrap_or(&[family.wall.given.masonry.strength]),
    )?;
    let walls = nodes
        .iter()
        .map(|node| Ok((family.wall(*node)?, *node)))
        .collect::<Result<Vec<(Wall, _)>>>()?;
    let targets = each(&walls.iter().collect::<Vec<_>>(), progress, |(wall, node)| {
        let (formulas, phi) = (Formulas::new(wall, options)?, node.capacity(wall, options)?.phi);
        Ok(Target {
            formulas,
            lambda: node.lambda,
            e_over_t: node.e_over_t,
            phi,
            group: 0,
        })
    })?;
    let mut calibration = fit(targets, fitting, options)?.0;
    if let Some(exponent) = calibration.exponent {
        let mut dice = fastrand::Rng::with_seed(fitting.seed);
        let (low, high) = (nodes[0], nodes[nodes.len() - 1]);
        let drawn = (0..UNSEEN).map(|_| {
            let [slender, eccentric] = [dice.f64(), dice.f64()];
            let between = |low: f64, high: f64, share: f64| low + (high - low) * share;
            let (slenderness, lambda) = (
                between(low.slenderness, high.slenderness, slender),
                between(low.lambda, high.lambda, slender),
            );
            Node {
                slenderness,
                lambda,
                e_over_t: between(low.e_over_t, high.e_over_t, eccentric),
                ..low
            }
        });
        let ratios = each(&drawn.collect::<Vec<_>>(), progress, |node| {
            let wall = family.wall(*node)?;
            let Formulas { strut, phi_e } = Formulas::new(&wall, options)?;
            Ok(smooth::phi(&strut, phi_e, calibration.zeta, exponent) / node.capacity(&wall, options)?.phi)
        })?;
        calibration.unseen_ratios = Some([f64::min, f64::max].map(|pick| ratios.iter().copied().fold(f64::NAN, pick)));
    }
    let subject = family
        .label
        .unwrap_or_else(|| format!("{} law", family.wall.given.masonry.law));
    let subject = if lateral_load_left_out {
        format!("{subject}, without its lateral load")
    } else {
        subject
    };
    Ok(Calibration {
        subject,
        lateral_load_left_out,
        has_unfactored_actions: family.has_unfactored_actions,
        ..calibration
    })
}

/// Fits ζ to test results, with a bootstrap interval.
///
/// # Errors
/// As [`calibrate`], and tests whose strength or modulus is not given.
pub fn calibrate_to_tests(
    tests: &Experiments,
    fitting: Fitting,
    options: &Options,
    progress: &dyn Progress,
) -> Result<Calibration> {
    tests.require_properties(&[])?;
    let targets = each(&tests.specimens.iter().collect::<Vec<_>>(), progress, |specimen| {
        let group = &tests.groups[specimen.group];
        let (formulas, phi) = (
            Formulas::new(&group.wall, options)?,
            specimen.load / group.wall.squash_load(),
        );
        Ok(Target {
            formulas,
            lambda: group.wall.lambda(),
            e_over_t: group.e_over_t,
            phi,
            group: specimen.group,
        })
    })?;
    let (calibration, mut targets) = fit(targets, fitting, options)?;
    let fitting = Fitting {
        exponent: calibration.exponent,
        ..fitting
    };
    targets.sort_by_key(|target| target.group);
    // Like walls share their errors, so whole groups are drawn.
    let groups: Vec<&[Target]> = targets.chunk_by(|a, b| a.group == b.group).collect();
    let mut dice = fastrand::Rng::with_seed(fitting.seed);
    let seeds: Vec<u64> = (0..RESAMPLES).map(|_| dice.u64(..)).collect();
    let mut zetas = each(&seeds, progress, |seed| {
        let mut dice = fastrand::Rng::with_seed(*seed);
        let drawn: Vec<&Target> = groups
            .iter()
            .flat_map(|_| groups[dice.u64(..groups.len() as u64) as usize])
            .collect();
        Ok(Misfit {
            targets: &drawn,
            fitting,
        }
        .minimum()?)
    })?;
    zetas.sort_by(f64::total_cmp);
    let zeta_interval = (groups.len() > 1).then(|| [zetas[RESAMPLES / 40], zetas[RESAMPLES - 1 - RESAMPLES / 40]]);
    Ok(Calibration {
        zeta_interval,
        subject: tests
            .series
            .iter()
            .map(|series| series.name.as_str())
            .collect::<Vec<_>>()
            .join(", "),
        to_tests: true,
        ..calibration
    })
}

/// The calibration, and the targets that it used.
fn fit<'a>(
    mut targets: Vec<Target<'a>>,
    fitting: Fitting,
    options: &Options,
) -> Result<(Calibration, Vec<Target<'a>>)> {
    let (formula, count) = (fitting.formula, targets.len());
    if !matches!(formula, Formula::Unified | Formula::BakeerJaeger | Formula::Smooth) {
        return Err(InputError::new(
            "formula",
            format!("{formula} has no ζ"),
            "write unified, bakeer-jaeger or smooth",
        )
        .into());
    }
    let reason = targets
        .iter()
        .find_map(|target| target.formulas.phi(formula, 1.0).err())
        .unwrap_or("ζ has no effect at λ = 0");
    targets.retain(|target| target.phi > 0.0 && target.formulas.phi(formula, 1.0).is_ok());
    if targets.iter().all(|target| target.lambda == 0.0) {
        let cause = format!("no wall here can calibrate the {formula} formula ({reason})");
        return Err(InputError::new("", cause, "choose other walls, or the other formula").into());
    }
    let all: Vec<&Target> = targets.iter().collect();
    let mut misfit = Misfit { targets: &all, fitting };
    misfit.fitting.exponent = (formula == Formula::Smooth)
        .then(|| brent(ByExponent(misfit), EXPONENTS, "n"))
        .transpose()?;
    let zeta = misfit.minimum()?;
    if !(1.01 * RANGE.0..0.99 * RANGE.1).contains(&zeta) {
        return Err(InputError::new(
            "",
            "these walls do not determine ζ: the fit runs to its bound",
            "include more slender walls",
        )
        .into());
    }
    let point = |target: &Target| {
        let (phi, phi_formula) = (target.phi, misfit.phi(target, zeta));
        let ratio_at_zeta_1 = misfit.phi(target, 1.0) / phi;
        CalibrationPoint {
            lambda: target.lambda,
            e_over_t: target.e_over_t,
            phi,
            phi_formula,
            ratio: phi_formula / phi,
            ratio_at_zeta_1,
        }
    };
    let rows: Vec<CalibrationPoint> = targets.iter().map(point).collect();
    // At λ = 0 the unified formula equals the numerics but for their own error.
    let allowance = |target: &Target| 1.0 + if target.lambda == 0.0 { options.tolerance } else { 0.0 };
    let safe = |log: f64| {
        targets
            .iter()
            .all(|target| misfit.phi(target, log.exp()) <= target.phi * allowance(target))
    };
    let worst = rows
        .iter()
        .fold(&rows[0], |worst, row| if row.ratio > worst.ratio { row } else { worst })
        .clone();
    let calibration = Calibration {
        formula,
        objective: fitting.objective,
        zeta,
        points: rows.len(),
        rms_error: misfit.mean_square(zeta).sqrt(),
        min_ratio: rows.iter().map(|row| row.ratio).fold(f64::INFINITY, f64::min),
        max_ratio: worst.ratio,
        max_ratio_at_zeta_1: greatest(rows.iter().map(|row| row.ratio_at_zeta_1)),
        worst,
        safe_zeta: safe(RANGE.0.ln()).then(|| boundary(RANGE.0.ln(), RANGE.1.ln(), safe).exp()),
        zeta_interval: None,
        exponent: misfit.fitting.exponent,
        unseen_ratios: None,
        curves: misfit.curves(zeta),
        skipped: count - rows.len(),
        lateral_load_left_out: false,
        rows,
        subject: String::new(),
        to_tests: false,
        has_unfactored_actions: false,
    };
    Ok((calibration, targets))
}
