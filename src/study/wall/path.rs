//! Walls side by side: their loads against their deflections.

use super::comparison::side_by_side;
use crate::analysis::{assumptions, follow};
use crate::error::Result;
use crate::input::Case;
use crate::options::{Model, Options};
use crate::result::{Capacity, Followed, PathPoint};
use crate::study::progress::each;
use crate::units::Derived;
use serde::Serialize;

/// One wall's load path.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct LoadPath {
    /// The case's name.
    pub case: String,
    /// The combination of actions, if the case has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// Its capacity. The fields serialise as this struct's own.
    #[serde(flatten)]
    pub capacity: Capacity,
    /// Whether the solver lost the falling branch before the masonry crushed or the load was spent.
    pub cut_short: bool,
    /// In order along the path; none if the wall has no equilibrium.
    pub points: Vec<PathPoint>,
    /// Beside the micro-model's path: the beam's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beam: Option<Box<LoadPath>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) assumed: Vec<Derived>,
    #[serde(skip)]
    pub(crate) source: Case,
}

impl LoadPath {
    /// For a case that is under its combination.
    pub(super) fn of(case: &Case, options: &Options) -> Result<Self> {
        Self::from_followed(case, follow(&case.wall, options)?, options)
    }

    pub(super) fn from_followed(case: &Case, followed: Followed, options: &Options) -> Result<Self> {
        let beam = match options.model {
            Model::Beam => None,
            Model::Micro => Some(Box::new(Self::of(case, &options.beam())?)),
        };
        Ok(Self {
            case: case.name.clone(),
            combination: case.combination_name(),
            capacity: followed.capacity,
            cut_short: followed.cut_short,
            points: followed.points,
            beam,
            assumed: assumptions(&case.wall, options)?,
            source: case.clone(),
        })
    }

    /// Whether it was ended under uplift, while its load still rose.
    pub(crate) fn ends_at_bound(&self) -> bool {
        self.capacity.ends_at_bound(&self.source.wall)
    }
}

/// Load paths.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Paths {
    /// In the order given.
    pub cases: Vec<LoadPath>,
}

/// Follows each wall's load against its deflection, through the peak and down the falling branch, until the
/// masonry crushes or a fifth of the load is left.
///
/// # Errors
/// No case or more than 24, or the solver cannot reach the tolerance.
pub fn path(cases: &[Case], options: &Options) -> Result<Paths> {
    let cases = side_by_side(cases, options)?;
    let paths = each(&cases, &(), |case| LoadPath::of(case, options))?;
    Ok(Paths { cases: paths })
}
