//! A loading history on one mesh: bring the wall to a first state, then drive one load to failure.

use super::driver::Driver;
use super::peak::{Event, Peak};
use crate::error::SolverError;
use crate::solver::iteration::{Control, Corrector, Point, Rest, Setback, Snap};
use crate::solver::model::{Chain, Mesh, Model, Part, Stage};
use crate::solver::planes::{Guess, Planes};
use std::f64::consts::PI;

/// A first peak within this share of the last one is not reported.
const SAME_PEAK: f64 = 1e-3;
/// A share of a load that is as good as none, but far above rounding error.
const HINT: f64 = 1e-7;

/// A loading history. Each begins with a preload: the moments grow under a held axial load.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum History {
    /// The axial load moves from `start`, up (`sense` 1) or down (−1).
    Axial { start: f64, sense: f64 },
    /// The lateral loads grow from nothing, at most to the factor `goal`.
    Lateral { axial: f64, goal: f64 },
    /// The preload alone, up to `goal`: how well does the wall stand under `axial`?
    Preload { axial: f64, goal: f64 },
}

impl History {
    /// The coarsest mesh for this history.
    pub fn mesh(self, model: &Model) -> Mesh {
        match self {
            Self::Axial { sense, .. } if sense < 0.0 => Mesh::coarse(model, 0.0),
            Self::Axial { start: axial, .. } | Self::Lateral { axial, .. } | Self::Preload { axial, .. } => {
                Mesh::coarse(model, axial)
            }
        }
    }

    fn plan(self, model: &Model) -> Plan {
        match self {
            Self::Axial { start, sense } => Plan {
                axial: start,
                preload_lateral: 1.0,
                preload_goal: 1.0,
                stage: Stage::Axial,
                start,
                sense,
                goal: if sense > 0.0 {
                    model.most_axial()
                } else {
                    model.negligible_axial()
                },
            },
            Self::Lateral { axial, goal } => {
                // A hint of the lateral load decides which way a slack wall leans.
                let hangs_on_bars = axial < 0.0 && !model.section.bars.is_empty();
                let start = if hangs_on_bars { HINT } else { 0.0 };
                Plan {
                    axial,
                    preload_lateral: start,
                    preload_goal: 1.0,
                    stage: Stage::Lateral { axial },
                    start,
                    sense: 1.0,
                    goal,
                }
            }
            // It never gets to its second stage.
            Self::Preload { axial, goal } => Plan {
                axial,
                preload_lateral: 1.0,
                preload_goal: goal,
                stage: Stage::Lateral { axial },
                start: 0.0,
                sense: 1.0,
                goal: f64::INFINITY,
            },
        }
    }
}

/// The two stages of a history.
struct Plan {
    /// The preload: the load at the top, the factor on the lateral loads, and the share of its moments to reach.
    axial: f64,
    preload_lateral: f64,
    preload_goal: f64,
    /// The second stage, whose load parameter moves from `start` toward `goal`.
    stage: Stage,
    start: f64,
    sense: f64,
    goal: f64,
}

/// The last stage of a history, as far as the wall bore it.
#[derive(Debug, Clone)]
pub(crate) struct Trace {
    pub chain: Chain,
    pub sense: f64,
    /// The load parameter at which the stage began, and that at which it was to end.
    pub origin: f64,
    pub goal: f64,
    /// The last peak, which is the highest.
    pub top: Peak,
    /// The load at the first peak that the wall snapped through.
    pub first_peak: Option<f64>,
    /// The points that stood, if they were wanted.
    pub trail: Vec<Point>,
}

impl Trace {
    fn new(
        corrector: &mut Corrector,
        chain: Chain,
        start: Point,
        sense: f64,
        goal: f64,
        keep: bool,
    ) -> Result<Self, SolverError> {
        let origin = start.at.load;
        let mut driver = Driver::new(corrector, &chain, sense, goal);
        driver.trail = keep.then(Vec::new);
        let top = driver.drive(start)?;
        let Driver { first_peak, trail, .. } = driver;
        Ok(Self {
            chain,
            sense,
            origin,
            goal,
            top,
            first_peak,
            trail: trail.unwrap_or_default(),
        })
    }

    pub fn load(&self) -> f64 {
        if self.top.event == Event::Goal {
            self.goal
        } else {
            self.top.load(self.sense)
        }
    }

    /// The first peak, if it is a distinctly lower one.
    pub fn lower_peak(&self) -> Option<f64> {
        self.first_peak.filter(|first| self.load() > first * (1.0 + SAME_PEAK))
    }

    /// The part that fails: where the masonry crushes, or else where the curvature changes fastest.
    pub fn failing_part(&self) -> Part {
        let chain = &self.chain;
        let peak = &self.top;
        if !chain.has_parapet() {
            return Part::Span;
        }
        match (peak.event, peak.after.as_ref().unwrap_or(&peak.at).lead) {
            (Event::Crushing, _) if peak.at.crushes() => chain.part_of(peak.at.critical(chain).station),
            (Event::Goal | Event::Bifurcation, _) => Part::Span,
            (Event::Softening(station), _) | (_, Control::Curvature(station)) => chain.part_of(station),
            _ => Part::Span,
        }
    }

    /// Whether the wall got through the preload, and on to the next stage.
    pub fn stood(&self) -> bool {
        !matches!(self.chain.stage, Stage::Preload { .. })
    }
}

/// Follows `history`, and may `keep` its points. `None` if the wall does not even stand straight under the first load.
pub(crate) fn trace(
    corrector: &mut Corrector,
    model: &Model,
    mesh: &Mesh,
    history: History,
    keep: bool,
) -> Result<Option<Trace>, SolverError> {
    let Plan {
        axial,
        preload_lateral,
        preload_goal,
        stage,
        start: load,
        sense,
        goal,
    } = history.plan(model);
    let Some(chain) = Chain::new(model, mesh, stage).filter(|_| axial < model.most_axial()) else {
        return Ok(None);
    };
    let preload_only = matches!(history, History::Preload { .. });
    // A wall with one stable state at most can start wherever the iteration finds it.
    if !preload_only
        && !model.may_recover()
        && let Ok(Some(start)) = begin(corrector, &chain, first_guess(model, &chain, load), sense)
    {
        return Trace::new(corrector, chain, start, sense, goal, keep).map(Some);
    }
    let Some(preload) = Chain::new(
        model,
        mesh,
        Stage::Preload {
            axial,
            lateral: preload_lateral,
        },
    ) else {
        return Ok(None);
    };
    let straight = match begin(corrector, &preload, straight_guess(&preload), 1.0)? {
        None if preload.may_be_slack() => lean(corrector, &preload)?,
        found => found,
    };
    let Some(straight) = straight else { return Ok(None) };
    let mut preloaded = Trace::new(corrector, preload, straight, 1.0, preload_goal, false)?;
    if preload_only || preloaded.top.event != Event::Goal {
        return Ok(Some(preloaded));
    }
    let mut start = preloaded.top.at.clone();
    start.at.load = load;
    let Some(start) = begin(corrector, &chain, start, sense)? else {
        // The preload ended on the very point of failure.
        preloaded.top.event = Event::LimitPoint;
        return Ok(Some(preloaded));
    };
    Trace::new(corrector, chain, start, sense, goal, keep).map(Some)
}

/// The point under the load of `guess`, if it stands.
fn begin(corrector: &mut Corrector, chain: &Chain, guess: Point, sense: f64) -> Result<Option<Point>, SolverError> {
    match corrector.correct(chain, guess, Control::Load) {
        Ok(mut point) => {
            point.orient(Control::Load, sense);
            Ok(Some(point).filter(Point::stands))
        }
        Err(Setback::Softened(_)) => Ok(None),
        Err(Setback::Diverged) => Err(SolverError::PathLost),
    }
}

/// A wall whose top is slack cannot stay straight under a parapet, or on a part that is compressed. That is no failure:
/// it leans until its faces close, the way that its first moments push it.
fn lean(corrector: &mut Corrector, preload: &Chain) -> Result<Option<Point>, SolverError> {
    const FIRST_SHARE: f64 = 1e-2;
    let mut straight = straight_guess(preload);
    straight.at.load = FIRST_SHARE;
    // Without any moment, it leans to either side.
    for block in &mut straight.planes.blocks {
        block.curvature.fill(1e-3 * HINT);
    }
    let Rest::Stands(mut point, _) = corrector.release(preload, straight, Snap::Follow)? else {
        return Ok(None);
    };
    point.orient(Control::Load, 1.0);
    Ok(Some(point))
}

/// The wall under the load parameter `load`, with a strain plane for the index of each station.
fn guess(chain: &Chain, load: f64, plane: impl Fn(usize) -> Guess) -> Point {
    let mut point = Point {
        planes: Planes::guessed(chain.stations.len(), plane),
        ..Point::default()
    };
    point.at.load = load;
    point
}

/// The start of a preload.
fn straight_guess(preload: &Chain) -> Point {
    guess(preload, 0.0, |station| Guess {
        strain: preload.straight_strains[station],
        curvature: 0.0,
    })
}

/// A start for the iteration: where statics gives the moments, the shape of a cracked, linear rectangle.
pub(super) fn first_guess(model: &Model, chain: &Chain, load: f64) -> Point {
    let is_known = !model.redundant() && chain.section.is_rectangle();
    let base = if chain.free_top {
        0.0
    } else {
        chain.base_moment.at(load)
    };
    let sag = if is_known && model.half {
        sag_of_rectangle(chain, load)
    } else {
        0.0
    };
    guess(chain, load, |index| {
        let station = &chain.stations[index];
        let force = station.force.at(load);
        let moment = station.moment.at(load) + base * (1.0 - station.x).max(0.0);
        let eccentricity = moment / force + sag * 4.0 * station.x * (1.0 - station.x);
        in_rectangle(force / chain.section.area, if is_known { eccentricity } else { 0.0 })
    })
}

/// Less than the deflection at the middle of a symmetric wall, in thicknesses: a few rounds of δ = λ²·κ/π².
fn sag_of_rectangle(chain: &Chain, load: f64) -> f64 {
    let middle = &chain.stations[0];
    let force = middle.force.at(load);
    let eccentricity = middle.moment.at(load) / force;
    let mut sag = 0.0;
    for _ in 0..4 {
        let curvature = in_rectangle(force / chain.section.area, eccentricity + sag).curvature;
        let next = chain.lambda_squared * curvature / (PI * PI);
        // Beyond half the way to the face, the rounds may run away.
        if next.abs() > 0.5 * (0.5 - eccentricity.abs()) {
            break;
        }
        sag = next;
    }
    sag
}

/// The strain plane of a linear rectangle without tension. It is left straight if the force misses it.
fn in_rectangle(mean_strain: f64, eccentricity: f64) -> Guess {
    let depth = 3.0 * (0.5 - eccentricity.abs());
    if depth > 0.0 && depth < 1.0 {
        let curvature = 2.0 * mean_strain / (depth * depth);
        return Guess {
            strain: curvature * (depth - 0.5),
            curvature: curvature.copysign(eccentricity),
        };
    }
    Guess {
        strain: mean_strain,
        curvature: if depth >= 1.0 {
            12.0 * mean_strain * eccentricity
        } else {
            0.0
        },
    }
}
