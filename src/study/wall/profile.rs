//! Walls side by side: their damage at failure.

use super::comparison::side_by_side;
use super::point::profile_point;
use crate::analysis::assumptions;
use crate::error::Result;
use crate::input::Case;
use crate::micro::{AtFailure, Field, capacity_with_field};
use crate::options::{Model, Options};
use crate::result::{Capacity, ProfilePoint};
use crate::solver::capacity_with_shape;
use crate::study::progress::each;
use crate::units::Derived;
use serde::Serialize;

/// One wall at failure.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Profile {
    /// The case's name.
    pub case: String,
    /// The combination of actions, if the case has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// Its capacity. The fields serialise as this struct's own.
    #[serde(flatten)]
    pub capacity: Capacity,
    /// Whether a bar has yielded at failure.
    pub bars_yielded: bool,
    /// From the base to the top, a parapet included; none if the wall has no equilibrium.
    pub points: Vec<ProfilePoint>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) assumed: Vec<Derived>,
    /// The micro-model's whole cut.
    #[serde(skip)]
    pub(crate) field: Option<Field>,
    #[serde(skip)]
    pub(crate) source: Case,
}

/// Walls at failure.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Profiles {
    /// In the order given.
    pub cases: Vec<Profile>,
}

/// Finds each wall's deflection, cracks and stresses at failure.
///
/// ```
/// use wythe::{Case, Law, Masonry, Options, Wall};
///
/// let masonry = Masonry::new(Law::Parabola, 5.0, 3250.0);
/// let wall = Wall::builder(1750.0, 175.0, masonry).eccentricity(175.0 / 3.0).build()?;
/// let profiles = wythe::profile(&[Case::new("slender", wall)], &Options::default())?;
/// let depths = profiles.cases[0].points.iter().map(|point| point.compressed_depth_mm);
/// assert!((depths.fold(f64::MAX, f64::min) / 175.0 - 0.313).abs() < 0.002);
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// No case or more than 24, or the solver cannot reach the tolerance.
pub fn profile(cases: &[Case], options: &Options) -> Result<Profiles> {
    let cases = side_by_side(cases, options)?;
    let profiles = each(&cases, &(), |case| Profile::of(case, options))?;
    Ok(Profiles { cases: profiles })
}

impl Profile {
    /// For a case that is under its combination.
    pub(super) fn of(case: &Case, options: &Options) -> Result<Self> {
        match options.model {
            Model::Beam => Self::of_beam(case, options),
            Model::Micro => {
                let (capacity, at_failure) = capacity_with_field(&case.wall, options)?;
                Self::of_micro_model(case, capacity, at_failure, options)
            }
        }
    }

    fn of_beam(case: &Case, options: &Options) -> Result<Self> {
        let wall = &case.wall;
        let (capacity, cuts) = capacity_with_shape(wall, options)?;
        let points = cuts.iter().map(|cut| profile_point(wall, cut));
        Ok(Self {
            case: case.name.clone(),
            combination: case.combination_name(),
            capacity,
            bars_yielded: cuts.iter().any(|cut| wall.section.yields(cut.strain, cut.curvature)),
            points: points.collect::<Result<_, _>>()?,
            assumed: Vec::new(),
            field: None,
            source: case.clone(),
        })
    }

    pub(super) fn of_micro_model(
        case: &Case,
        capacity: Capacity,
        at_failure: AtFailure,
        options: &Options,
    ) -> Result<Self> {
        Ok(Self {
            case: case.name.clone(),
            combination: case.combination_name(),
            capacity,
            bars_yielded: false,
            points: at_failure.joints,
            assumed: assumptions(&case.wall, options)?,
            field: Some(at_failure.field).filter(|field| !field.cells.is_empty()),
            source: case.clone(),
        })
    }
}
