//! A wall with its loads and, where it is solved, its shape: all that a drawing of it shows.

use super::check::{Check, bowed_with_its_moment};
use crate::design::{Seat, YieldLines};
use crate::error::{Error, Result, SolverError};
use crate::input::{Case, Key, Spacings};
use crate::options::Options;
use crate::result::ProfilePoint;
use crate::study::wall::{Profile, cracking_strain, response};
use crate::wall::{Increase, Wall};

#[derive(Debug, Clone)]
pub(crate) struct Scene {
    /// Under the loads that are drawn.
    pub wall: Wall,
    pub spacings: Spacings,
    /// The height of the soil against the front.
    pub fill_height: Option<f64>,
    /// Where the acting beams rest.
    pub seats: Vec<Seat>,
    /// The thickness of a cavity wall's other leaf.
    pub second_leaf: Option<f64>,
    /// Those of a wall that is checked as a panel.
    pub yield_lines: Option<YieldLines>,
    /// From the base up. It is empty until the wall is solved.
    pub shape: Vec<ProfilePoint>,
    /// The strain beyond which the masonry of `shape` is cracked; tension is negative.
    pub cracking_strain: f64,
}

impl Scene {
    /// A case under its combination, undeflected.
    pub fn of(case: &Case, check: Option<&Check>) -> Self {
        let whole = case.whole();
        let mut fills = Vec::new();
        let mut seats = Vec::new();
        if let (Some(loading), Some(combination)) = (&whole.loading, &case.combination) {
            for term in combination.acting(&loading.actions) {
                fills.extend(term.action.fill);
                seats.extend(term.action.seat);
            }
        }
        fills.extend(case.fill);
        let second_leaf = whole.first_value(Key::SecondLeaf);
        Self {
            wall: case.wall.clone(),
            spacings: case.spacings(),
            fill_height: fills.iter().map(|fill| fill.height).reduce(f64::max),
            seats,
            second_leaf: second_leaf.and_then(|value| value.on(&case.wall)),
            yield_lines: check.and_then(|check| check.yield_lines.clone()),
            shape: Vec::new(),
            cracking_strain: 0.0,
        }
    }

    /// Gives the scene of `case` its shape under the acting loads, on the design values of its standard if it has one.
    /// Returns why it has none, if so.
    pub fn deflect(&mut self, case: &Case, options: &Options) -> Result<Option<String>> {
        if case.wall.given.axial.is_none() {
            return Ok(Some("no acting axial load is given".into()));
        }
        let solved = match &case.design {
            Some(design) => bowed_with_its_moment(&case.wall, design)?,
            None => case.wall.clone(),
        };
        self.cracking_strain = cracking_strain(&solved);
        match response(&Case::new("", solved), options) {
            Ok(found) if found.stands => {
                self.shape = found.all_points().map(|point| point.section.clone()).collect();
                Ok(None)
            }
            Ok(_) => Ok(Some("by the analysis the wall does not carry these loads".into())),
            Err(Error::Solver(error)) if error != SolverError::Interrupted => Ok(Some(error.to_string())),
            Err(error) => Err(error),
        }
    }

    /// The wall of `profile` under the loads at which it fails.
    pub fn at_failure(profile: &Profile) -> Self {
        let mut scene = Self::of(&profile.source, None);
        if profile.points.is_empty() {
            return scene;
        }
        let given = &mut scene.wall.given;
        match given.increase {
            Increase::Axial => given.axial = Some(1e3 * profile.capacity.axial_kn),
            Increase::Lateral => given.scale_lateral(profile.capacity.lateral_factor),
        }
        scene.cracking_strain = cracking_strain(&scene.wall);
        scene.shape.clone_from(&profile.points);
        scene
    }
}
