//! The search by trial loads for the axial loads under which a wall stands, where it may need one.

use super::standing::{Range, Search};
use crate::error::SolverError;
use crate::numeric::{greatest, spaced};
use crate::solver::model::Model;

/// The share of its moments that a wall must bear under a trial load, to be a safe start for a path.
const MARGIN: f64 = 1.02;
/// If it bears less than this under every trial load, it stands under none between them.
const HOPEFUL: f64 = 0.25;
/// Below this logarithm of its share, a trial load is too small for a second range to end there.
const SECOND_RANGES: f64 = -9.0;
/// Below this share of its weight and its bond, an axial load is nothing to a wall with bond.
const NOTHING: f64 = 0.03;
/// Enough to find a range that spans a thousandth of its load.
const MOST_HALVINGS: usize = 20;

/// The logarithms of the trial loads, as shares of the greatest. Most walls stand under the first.
fn trial_loads() -> impl Iterator<Item = f64> {
    spaced(-0.5, -3.0, 5).chain(spaced(-4.0, -16.0, 6))
}

#[derive(Debug, Clone, Copy)]
struct Trial {
    /// The logarithm of the axial load, as a share of the greatest.
    log: f64,
    /// The share of its moments that the wall bore under it.
    borne: f64,
}

impl Trial {
    /// Under the greatest axial load, a wall bears no moment.
    const SQUASHED: Self = Self { log: 0.0, borne: 0.0 };
}

fn axial_at(model: &Model, log: f64) -> f64 {
    model.most_axial() * log.exp()
}

/// The trial that bore most, between its neighbours of higher and of lower load.
#[derive(Debug, Clone, Copy)]
struct Summit {
    higher: Trial,
    best: Trial,
    lower: Trial,
}

impl Summit {
    /// Among `trials` in falling order of load, of which the first is `Trial::SQUASHED`.
    fn among(trials: &[Trial]) -> Option<Self> {
        let places = (1..trials.len()).rev();
        let best = places.max_by(|one, other| trials[*one].borne.total_cmp(&trials[*other].borne))?;
        Some(Self {
            higher: trials[best - 1],
            best: trials[best],
            lower: trials[(best + 1).min(trials.len() - 1)],
        })
    }

    /// Whether the trials differ enough to hide a distinctly better load between them.
    fn may_hide_better(&self) -> bool {
        let best = self.best.borne;
        let at_most = best * (best / self.higher.borne.min(self.lower.borne)).powi(2);
        let wanted = if best > 1.0 { MARGIN } else { 1.0 };
        !(best >= MARGIN || at_most < wanted)
    }

    /// The middle of the wider side.
    fn next_log(&self) -> f64 {
        let is_wider_above = self.higher.log - self.best.log > self.best.log - self.lower.log;
        let end = if is_wider_above { self.higher } else { self.lower };
        0.5 * (self.best.log + end.log)
    }

    fn narrow(&mut self, next: Trial) {
        let lies_above = next.log > self.best.log;
        if next.borne > self.best.borne {
            let beaten = std::mem::replace(&mut self.best, next);
            if lies_above {
                self.lower = beaten;
            } else {
                self.higher = beaten;
            }
        } else if lies_above {
            self.higher = next;
        } else {
            self.lower = next;
        }
    }
}

impl Search<'_> {
    /// The ranges of a wall that may need an axial load to stand.
    pub fn scan(&mut self, model: &Model) -> Result<Vec<Range>, SolverError> {
        let mut ranges: Vec<Range> = Vec::new();
        let mut failed = vec![Trial::SQUASHED];
        let weight_and_bond = model.weight + model.section.curve.tension * model.section.area;
        for log in trial_loads() {
            let axial = axial_at(model, log);
            let one_range_is_all = !model.may_recover() || log < SECOND_RANGES;
            if ranges.iter().any(|range| one_range_is_all || range.holds(axial)) {
                continue;
            }
            let trial = self.try_load(model, log)?;
            if trial.borne >= MARGIN {
                self.add_range(model, axial, &mut ranges)?;
                continue;
            }
            let best = greatest(failed.iter().map(|trial| trial.borne));
            failed.push(trial);
            let is_past_the_best = one_range_is_all && trial.borne < 0.5 * best && best > HOPEFUL;
            let is_nothing = model.has_joints() && axial < NOTHING * weight_and_bond;
            if is_past_the_best || is_nothing {
                break;
            }
        }
        let promising = if ranges.is_empty() { HOPEFUL } else { 1.0 };
        if let Some(summit) = Summit::among(&failed).filter(|summit| summit.best.borne > promising) {
            let best = self.best_near(model, summit)?;
            if best.borne > 1.0 {
                self.add_range(model, axial_at(model, best.log), &mut ranges)?;
            }
        }
        // A weak bond may hold the wall only under less than the least trial load.
        if model.has_joints() {
            self.add_range(model, 0.0, &mut ranges)?;
        }
        Ok(ranges)
    }

    fn try_load(&mut self, model: &Model, log: f64) -> Result<Trial, SolverError> {
        let borne = self.bears(model, axial_at(model, log), MARGIN)?;
        Ok(Trial { log, borne })
    }

    /// Halves the spacing of the trials, for as long as they may hide a load under which the wall stands.
    fn best_near(&mut self, model: &Model, mut summit: Summit) -> Result<Trial, SolverError> {
        for _ in 0..MOST_HALVINGS {
            if !summit.may_hide_better() {
                break;
            }
            summit.narrow(self.try_load(model, summit.next_log())?);
        }
        Ok(summit.best)
    }
}
