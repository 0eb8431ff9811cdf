//! One growing load, followed through its peaks and snaps.
//!
//! A step that may hide a peak is shortened until that peak cannot matter. An iteration that does not converge
//! shortens the step too, and never counts as failure of the wall.

use super::assembly::Assembly;
use super::equilibrium::{Effort, Loading, Outcome, Point, TOPPLED};
use super::field::Condition;
use crate::error::SolverError;

const MOST_STEPS: usize = 3000;
/// So many snaps in a row that find no rest lose the path.
const MOST_FAILURES: usize = 6;
/// The share of the load by which a step aims to miss its tangent, and the most by which it may.
const MISS: (f64, f64) = (0.04, 0.2);
/// The farthest that a step moves a node, in thicknesses.
const LONGEST: f64 = 0.05;
/// The shares of the peak by which the load has fallen when the peak is past, and when the wall is spent.
const FALLEN: (f64, f64) = (0.02, 0.8);
/// A wall whose bond is gone sooner dips less than this share before it carries more.
const BEYOND_RECOVERY: f64 = 0.5;
/// A point within this share of the peak could be the peak on a finer mesh.
const RIVAL: f64 = 0.1;

/// What is followed, and how far.
#[derive(Debug)]
pub(super) struct Stage {
    pub loading: Loading,
    /// The load that errors are relative to is |`origin` + factor|, and at least `floor`.
    pub origin: f64,
    pub floor: f64,
    /// The factor of the first step, and the one at which to stop.
    pub first: f64,
    pub goal: f64,
    pub reach: Reach,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// Until the wall cannot recover.
    Capacity,
    /// Until the load falls beyond this mean travel of a node, as a coarser mesh has shown that nothing follows.
    Beyond(f64),
    /// Down the falling branch.
    Whole,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum End {
    Goal,
    Buckled,
    Failed,
    /// The solver lost the falling branch, far below the peak.
    Lost,
}

/// A point of the path, in brief.
#[derive(Debug, Clone, Copy)]
pub(super) struct Mark {
    pub load: f64,
    pub travel: f64,
    pub condition: Condition,
    /// Whether a snap leads here.
    pub jumped: bool,
}

#[derive(Debug)]
pub(super) struct Run {
    pub peak: Point,
    /// The place of the peak in the trail.
    pub top: usize,
    pub trail: Vec<Mark>,
    pub end: End,
}

impl Run {
    /// The first peak that the load falls back from by `share`, if a higher one follows.
    pub fn first_peak(&self, origin: f64, share: f64) -> Option<f64> {
        let mut best = 0.0_f64;
        self.trail[..=self.top].iter().find_map(|mark| {
            best = best.max(mark.load);
            (best - mark.load > share * (origin + self.peak.load).abs()).then_some(best)
        })
    }

    /// How far a finer mesh must follow this stage.
    pub fn reach(&self, origin: f64) -> Reach {
        let near = self.peak.load - RIVAL * (origin + self.peak.load).abs();
        let rises = |pair: &&[Mark]| pair[1].load > pair[0].load.max(near);
        Reach::Beyond(
            self.trail
                .windows(2)
                .rfind(rises)
                .map_or(0.0, |pair| 1.1 * pair[1].travel / (self.peak.u.len() as f64).sqrt()),
        )
    }

    /// Whether a joint slides at the peak, or as the load leaves it.
    pub fn slides(&self, origin: f64) -> bool {
        let near = self.peak.load - FALLEN.0 * (origin + self.peak.load).abs();
        let after = &self.trail[self.top..];
        after
            .iter()
            .take(1 + after.iter().take_while(|mark| mark.load >= near).count())
            .any(|mark| mark.condition.sliding.is_some())
    }
}

/// The most that the load may reach between two points, if it turns there. A step that ends higher and still
/// rising hides only the ripples of single nodes.
fn hidden_peak(from: &Point, to: &Point, step: f64) -> Option<f64> {
    let secant = (to.load - from.load) / step;
    if from.slope <= 0.0 || to.slope > 0.0 && secant > 0.0 {
        return None;
    }
    // A concave path lies below both its tangents.
    let concave = !to.snapped && (to.slope..from.slope).contains(&secant);
    Some(
        from.load
            + from.slope
                * step
                * if concave {
                    (secant - to.slope) / (from.slope - to.slope)
                } else {
                    1.0
                },
    )
}

impl Stage {
    fn size(&self, load: f64) -> f64 {
        (self.origin + load).abs().max(self.floor)
    }

    /// Follows the stage from `start`, and locates its peak to `precision`. `None` if the wall falls at the start.
    pub fn run(&self, assembly: &Assembly, start: &Point, precision: f64) -> Result<Option<Run>, SolverError> {
        let effort = |load: f64| Effort {
            load: 0.2 * precision * self.size(load).max(self.size(0.1 * self.first)),
            forces: 0.1 * precision,
        };
        let mut point = match self.loading.release(
            assembly,
            &Point {
                load: 0.0,
                ..start.clone()
            },
            0.0,
            effort(0.0),
        ) {
            Outcome::Rests(point) => point,
            Outcome::Diverges => return Err(SolverError::PathLost),
            Outcome::Buckles | Outcome::Collapses => return Ok(None),
        };
        let first = Mark {
            load: point.load,
            travel: 0.0,
            condition: assembly.condition(&point),
            jumped: false,
        };
        let mut run = Run {
            peak: point.clone(),
            top: 0,
            trail: vec![first],
            end: End::Lost,
        };
        let (mut step, mut growth, mut failures) = (self.first / point.slope.abs(), 2.0, 0);
        for _ in 0..MOST_STEPS {
            crate::interrupt::check()?;
            crate::headway::step();
            let (last, best) = (run.trail[run.trail.len() - 1], run.peak.load);
            step = step.min(LONGEST * assembly.wall.given.thickness / point.rate.amax());
            if point.slope > 0.0 {
                step = step.min((self.goal - point.load) / point.slope);
            }
            let (bound, blur) = (point.load + point.slope.max(0.0) * step, precision * self.size(best));
            // Whatever happens within such a step leaves the peak as it is.
            let harmless = bound - best <= blur;
            let snaps = harmless && failures > 1;
            let solve = if snaps { Loading::release } else { Loading::advance };
            step = if snaps {
                step.max(0.2 * precision * last.travel)
            } else {
                step
            };
            let outcome = solve(&self.loading, assembly, &point, step, effort(bound.max(best)));
            let next = match outcome {
                Outcome::Rests(next) => next,
                Outcome::Buckles if harmless => {
                    return Ok(Some(Run {
                        end: End::Buckled,
                        ..run
                    }));
                }
                Outcome::Collapses if harmless => {
                    return Ok(Some(Run {
                        end: End::Failed,
                        ..run
                    }));
                }
                Outcome::Diverges if failures > MOST_FAILURES => break,
                _ => {
                    (step, growth, failures) = (0.4 * step, 1.0, if harmless { failures + 1 } else { 0 });
                    continue;
                }
            };
            let (condition, size) = (assembly.condition(&next), self.size(best.max(next.load)));
            let miss = (point.load + point.slope * step - next.load).abs() / size;
            let blur = precision * size;
            let hides = hidden_peak(&point, &next, step).is_some_and(|top| top - best.max(next.load) > blur);
            let rough = miss > MISS.1 && last.travel > 0.0 && step * point.slope.abs() > FALLEN.0 * size;
            let within = |before: f64, after: f64| {
                if after > 1.0 {
                    (1.0 - before) / (after - before)
                } else {
                    1.0
                }
            };
            let share = within(last.condition.spent, condition.spent)
                .min(within(point.load / self.goal, next.load / self.goal));
            let beyond = share < 1.0 && ((next.load - point.load).abs() * (1.0 - share) > blur || share < 0.5);
            if beyond && bound - point.load <= 0.1 * blur && point.slope > 0.0 && next.load < self.goal {
                return Ok(Some(Run {
                    end: End::Failed,
                    ..run
                }));
            }
            if hides || rough || beyond && step > precision * last.travel {
                (step, growth) = (
                    step * if hides || rough {
                        0.5
                    } else {
                        (1.002 * share).clamp(0.1, 0.98)
                    },
                    1.0,
                );
                continue;
            }
            let jumped = next.snapped && next.load < point.load - FALLEN.0 * size;
            run.trail.push(Mark {
                load: next.load,
                travel: last.travel + (&next.u - &point.u).norm(),
                condition,
                jumped,
            });
            if next.load > best + 0.02 * blur || next.load > best && condition.crushed >= 1.0 {
                (run.peak, run.top) = (next.clone(), run.trail.len() - 1);
            }
            if next.load >= self.goal - blur {
                return Ok(Some(Run {
                    end: End::Goal,
                    peak: next,
                    ..run
                }));
            }
            if condition.spent >= 1.0 || self.is_over(assembly, &run, next.slope) {
                return Ok(Some(Run {
                    end: End::Failed,
                    ..run
                }));
            }
            step *= (MISS.0 / miss)
                .sqrt()
                .clamp(if next.snapped { 1.0 } else { 0.5 }, growth);
            if next.snapped {
                step = step.max(0.01 * last.travel);
            }
            if self.reach == Reach::Whole {
                step = step.min(0.06 * (last.travel + step)).max(0.1 * step);
            }
            (point, growth, failures) = (next, 2.5, if growth > 1.0 { 0 } else { failures.min(1) });
        }
        let fallen = (run.peak.load - point.load) / self.size(run.peak.load);
        let known = fallen > 2.0 * RIVAL || fallen > FALLEN.0 && !assembly.properties.has_bond();
        if known {
            Ok(Some(run))
        } else {
            Err(SolverError::PathLost)
        }
    }

    /// Whether the path has been followed far enough.
    fn is_over(&self, assembly: &Assembly, run: &Run, slope: f64) -> bool {
        let (last, top, size) = (
            run.trail[run.trail.len() - 1],
            run.trail[run.top],
            self.size(run.peak.load),
        );
        let (fallen, deflection) = ((top.load - last.load) / size, last.condition.deflection.abs());
        let (falling, t) = (slope * last.travel < FALLEN.0 * size, assembly.wall.given.thickness);
        let spent = fallen > FALLEN.1 && last.travel > 2.0 * top.travel || last.condition.gaping > TOPPLED * t;
        let past = match self.reach {
            Reach::Capacity if assembly.properties.has_bond() => {
                deflection > TOPPLED * t || last.condition.crushed > 3.0 || fallen > BEYOND_RECOVERY && !last.jumped
            }
            Reach::Capacity => true,
            Reach::Beyond(travel) => last.travel > travel * (run.peak.u.len() as f64).sqrt(),
            Reach::Whole => last.condition.crushed > 1.0 && fallen > 0.5 * FALLEN.1,
        };
        let slides = last.condition.sliding.is_some() && (slope * last.travel).abs() < 0.25 * FALLEN.0 * size;
        falling && (spent || past && fallen > FALLEN.0) || slides && self.reach != Reach::Whole
    }
}
