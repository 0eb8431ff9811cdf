//! A calibration whose targets are test results.

use super::misfit::{Misfit, Target};
use super::zeta::{self, Fitted};
use super::{Calibration, Fitting};
use crate::error::Result;
use crate::options::Options;
use crate::study::progress::{Progress, each};
use crate::study::research::experiments::{Experiments, Specimen};
use crate::study::wall::Formulas;

const RESAMPLES: usize = 1000;
/// The resamples that lie beyond each end of a 95 % interval.
const TAIL: usize = RESAMPLES / 40;

/// Fits ζ to test results, with a bootstrap interval.
///
/// # Errors
/// As [`calibrate`](crate::calibrate), and tests whose strength or modulus is not given.
pub fn calibrate_to_tests(
    tests: &Experiments,
    fitting: Fitting,
    options: &Options,
    progress: &dyn Progress,
) -> Result<Calibration> {
    tests.require_properties(&[])?;
    let targets = each(&tests.specimens, progress, |specimen| target(tests, specimen, options))?;
    let Fitted { calibration, used } = zeta::fit(targets, fitting, options)?;
    let names: Vec<&str> = tests.series.iter().map(|series| series.name.as_str()).collect();
    Ok(Calibration {
        zeta_interval: bootstrap(used, fitting, calibration.exponent, progress)?,
        subject: names.join(", "),
        to_tests: true,
        ..calibration
    })
}

fn target<'a>(tests: &'a Experiments, specimen: &Specimen, options: &Options) -> Result<Target<'a>> {
    let group = &tests.groups[specimen.group];
    Ok(Target {
        formulas: Formulas::new(&group.wall, options)?,
        lambda: group.wall.lambda(),
        e_over_t: group.e_over_t,
        phi: specimen.load / group.wall.squash_load(),
        group: specimen.group,
    })
}

/// The 95 % interval of ζ, if there are several groups. Like walls share their errors, so whole groups are drawn.
fn bootstrap(
    mut targets: Vec<Target>,
    fitting: Fitting,
    exponent: Option<f64>,
    progress: &dyn Progress,
) -> Result<Option<[f64; 2]>> {
    targets.sort_by_key(|target| target.group);
    let groups: Vec<&[Target]> = targets.chunk_by(|one, next| one.group == next.group).collect();
    let mut dice = fastrand::Rng::with_seed(fitting.seed);
    let seeds: Vec<u64> = (0..RESAMPLES).map(|_| dice.u64(..)).collect();
    let mut zetas = each(&seeds, progress, |seed| {
        let misfit = Misfit {
            targets: &resampled(&groups, *seed),
            fitting,
            exponent,
        };
        Ok(misfit.best_zeta()?)
    })?;
    zetas.sort_by(f64::total_cmp);
    Ok((groups.len() > 1).then(|| [zetas[TAIL], zetas[RESAMPLES - 1 - TAIL]]))
}

/// The targets of as many groups as there are, drawn with replacement.
fn resampled<'a>(groups: &[&'a [Target<'a>]], seed: u64) -> Vec<&'a Target<'a>> {
    let mut dice = fastrand::Rng::with_seed(seed);
    let mut drawn = Vec::new();
    for _ in groups {
        let place = dice.u64(..groups.len() as u64) as usize;
        drawn.extend(groups[place]);
    }
    drawn
}
