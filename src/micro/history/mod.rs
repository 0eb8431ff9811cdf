//! The order in which the loads come on: weight and axial load, then lateral load, and then whichever grows.

mod rough;
mod start;

use super::assembly::Assembly;
use super::equilibrium::{Loading, Point};
use super::loads::Loads;
use super::path::{End, Reach, Resolution, Run, Stage};
use crate::error::SolverError;
use crate::wall::{Increase, Support};
use start::{Search, Start};
use std::rc::Rc;

/// A load below this share of the rough capacity is none.
const NOTHING: f64 = 1e-5;
/// A wall that stands under this share of its weight and lateral load needs no axial load.
const LIGHT: f64 = 0.01;
/// The first step takes this share of the rough capacity, or this one where the path is drawn.
const FIRST_STEP: f64 = 0.35;
const FIRST_DRAWN_STEP: f64 = 0.02;
/// A load that is put on is found to the precision of at least this share of it.
const SMALL_SHARE: f64 = 0.1;

const AXIAL: Loads = Loads {
    axial: 1.0,
    weight: 0.0,
    lateral: 0.0,
};
const LATERAL: Loads = Loads {
    axial: 0.0,
    weight: 0.0,
    lateral: 1.0,
};

/// The wall's weight, and a load in N at its top.
fn vertical(axial: f64) -> Loads {
    Loads {
        axial,
        weight: 1.0,
        lateral: 0.0,
    }
}

/// The least axial load in N under which the wall was found to stand, and how far below that it may still do so.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Least {
    pub load: f64,
    pub doubt: f64,
}

/// The range of the growing load that the wall carries on one mesh.
#[derive(Debug, Clone)]
pub(super) struct Range {
    pub least: Least,
    /// The way up to the most.
    pub run: Run,
}

impl Range {
    pub fn most(&self) -> f64 {
        self.run.origin + self.run.highest()
    }
}

/// What becomes of loads that are put on.
enum PutOn {
    Carried(Rc<Point>),
    /// The wall fails under this share of them.
    FailsAt(f64),
}

/// What a wall carries on one mesh.
#[derive(Debug)]
pub(super) enum Bearing {
    Stands(Box<Range>),
    /// With the axial load in N under which it came nearest to standing, if one was sought.
    Falls {
        nearest: Option<f64>,
    },
}

impl Bearing {
    const FALLS: Self = Self::Falls { nearest: None };

    pub fn range(&self) -> Option<&Range> {
        match self {
            Self::Stands(range) => Some(range),
            Self::Falls { .. } => None,
        }
    }
}

/// The loading of a wall on one mesh.
pub(super) struct History<'a> {
    pub assembly: &'a Assembly<'a>,
    pub resolution: Resolution,
    /// The answer on the last mesh.
    pub coarser: Option<&'a Bearing>,
}

impl History<'_> {
    pub fn bearing(&self) -> Result<Bearing, SolverError> {
        let reach = self.coarser_range().map_or(Reach::Capacity, |range| range.run.reach());
        self.bearing_within(reach)
    }

    /// The same, with the path drawn far beyond its peak.
    pub fn whole_bearing(&self) -> Result<Bearing, SolverError> {
        self.bearing_within(Reach::Whole)
    }

    fn bearing_within(&self, reach: Reach) -> Result<Bearing, SolverError> {
        if self.is_loaded_outside() {
            return Ok(Bearing::FALLS);
        }
        match self.assembly.wall.given.increase {
            Increase::Lateral => self.lateral(reach),
            Increase::Axial => self.axial(reach),
        }
    }

    fn coarser_range(&self) -> Option<&Range> {
        self.coarser.and_then(Bearing::range)
    }

    /// Whether a joint without bond must pass on a force that lies outside it.
    fn is_loaded_outside(&self) -> bool {
        let wall = self.assembly.wall;
        let given = &wall.given;
        let is_outside =
            |support: Support, eccentricity: f64| !support.restrains() && eccentricity.abs() >= 0.5 * given.thickness;
        let top_is_loaded = given.increase == Increase::Axial || given.axial.is_some_and(|axial| axial > 0.0);
        let base_is_loaded = top_is_loaded || wall.weight() > 0.0;
        given.masonry.tensile_strength == 0.0
            && (top_is_loaded && is_outside(given.top, given.eccentricity_top)
                || base_is_loaded && is_outside(given.bottom, given.eccentricity_bottom))
    }

    /// Puts on all of a pattern, of which the wall may carry about the share `expected`.
    fn put_on(&self, from: &Point, loading: Loading, expected: f64) -> Result<PutOn, SolverError> {
        let stage = Stage {
            loading,
            origin: 0.0,
            floor: SMALL_SHARE,
            expected,
            first: (FIRST_STEP * expected).min(1.0),
            reach: Reach::Carry(1.0),
            resolution: self.resolution,
        };
        match stage.run(self.assembly, from)? {
            Some(run) if run.end == End::Goal => Ok(PutOn::Carried(run.peak.point)),
            Some(run) if run.end == End::Lost && run.highest() + run.doubt >= 1.0 => Err(SolverError::PathLost),
            Some(run) => Ok(PutOn::FailsAt(run.highest())),
            None => Ok(PutOn::FailsAt(0.0)),
        }
    }

    /// Puts on the weight and the load `axial`.
    fn settle(&self, axial: f64) -> Result<PutOn, SolverError> {
        let wall = self.assembly.wall;
        let unloaded = Point::unloaded(self.assembly);
        let total = axial + wall.weight();
        if total == 0.0 {
            return Ok(PutOn::Carried(Rc::new(unloaded)));
        }
        let loading = Loading {
            held: Loads::default(),
            pattern: vertical(axial),
        };
        self.put_on(&unloaded, loading, rough::eccentric_axial(wall) / total)
    }

    fn lateral(&self, reach: Reach) -> Result<Bearing, SolverError> {
        let wall = self.assembly.wall;
        let axial = wall.given.axial.unwrap_or(0.0);
        if axial + wall.weight() == 0.0 && !self.assembly.properties.has_bond() {
            return Ok(Bearing::FALLS);
        }
        let PutOn::Carried(settled) = self.settle(axial)? else {
            return Ok(Bearing::FALLS);
        };
        let loading = Loading {
            held: vertical(axial),
            pattern: LATERAL,
        };
        let Some(run) = self.grow(&settled, loading, 0.0, rough::lateral(wall, axial), reach)? else {
            return Ok(Bearing::FALLS);
        };
        let least = Least::default();
        Ok(Bearing::Stands(Box::new(Range { least, run })))
    }

    fn axial(&self, reach: Reach) -> Result<Bearing, SolverError> {
        let start = match self.start() {
            Search::Found(start) => start,
            Search::Missed { nearest } => return Ok(Bearing::Falls { nearest: Some(nearest) }),
            Search::Fault(error) => return Err(error),
        };
        let loading = Loading {
            held: vertical(start.axial).plus(LATERAL, 1.0),
            pattern: AXIAL,
        };
        let rough = rough::eccentric_axial(self.assembly.wall);
        let Some(run) = self.grow(&start.state, loading, start.axial, rough, reach)? else {
            return Ok(Bearing::FALLS);
        };
        let least = self.least_axial(&start)?;
        Ok(Bearing::Stands(Box::new(Range { least, run })))
    }

    /// Lets the pattern grow from the load `origin` until the wall fails, which it does near the load `rough`.
    /// `None` if it carries next to nothing.
    fn grow(
        &self,
        from: &Point,
        loading: Loading,
        origin: f64,
        rough: f64,
        reach: Reach,
    ) -> Result<Option<Run>, SolverError> {
        let expected = self.coarser_range().map_or(rough, Range::most);
        let first_step = if reach == Reach::Whole {
            FIRST_DRAWN_STEP
        } else {
            FIRST_STEP
        };
        let stage = Stage {
            loading,
            origin,
            floor: NOTHING * rough / self.resolution.precision,
            expected,
            first: first_step * expected,
            reach,
            resolution: self.resolution,
        };
        let run = stage.run(self.assembly, from)?;
        Ok(run.filter(|run| origin + run.highest() > 2.0 * NOTHING * rough))
    }

    /// The sum of the sizes of the weight and the lateral loads, in N.
    fn held_loads(&self) -> f64 {
        let wall = self.assembly.wall;
        let lateral = wall.lateral_forces(&[0.0, wall.given.height]);
        wall.weight() + lateral.into_iter().map(|(force, _)| force.abs()).sum::<f64>()
    }

    /// The axial load at which the wall falls over, as that load is taken away. It is 0 if the wall does not.
    fn least_axial(&self, start: &Start) -> Result<Least, SolverError> {
        let wall = self.assembly.wall;
        let is_pushed = wall.has_lateral_load();
        // Without lateral load, the end joints' need of a trace of pressure is not the wall's.
        let acting = wall.given.axial.filter(|_| !is_pushed);
        let goal = start.axial - acting.unwrap_or(0.0).max(LIGHT * self.held_loads());
        let leans = wall.given.bow != 0.0 || wall.given.top == Support::Free;
        if goal <= 0.0 || !(is_pushed || acting.is_some() || leans) {
            return Ok(Least::default());
        }
        let stage = Stage {
            loading: Loading {
                held: vertical(start.axial).plus(LATERAL, 1.0),
                pattern: Loads::default().plus(AXIAL, -1.0),
            },
            origin: -start.axial,
            floor: self.held_loads().max(LIGHT * start.axial),
            expected: 0.0,
            first: 0.5 * goal,
            reach: Reach::AtMost(goal),
            resolution: self.resolution,
        };
        let Some(run) = stage.run(self.assembly, &start.state)? else {
            return Ok(Least {
                load: start.axial,
                doubt: 0.0,
            });
        };
        let only_slides = !is_pushed && acting.is_none() && run.sliding_joint().is_some();
        if run.end == End::Goal || only_slides {
            return Ok(Least::default());
        }
        Ok(Least {
            load: start.axial - run.highest(),
            doubt: run.doubt,
        })
    }
}
