//! One wall's damage at failure, and its way there. The micro-model finds both in one run.

use super::path::{LoadPath, Paths};
use super::profile::{Profile, Profiles};
use crate::error::Result;
use crate::input::Case;
use crate::micro::follow_with_field;
use crate::options::{Model, Options};
use crate::result::Capacity;

/// Each list has the one wall.
#[derive(Debug, Clone)]
pub(crate) struct Failure {
    pub profile: Profiles,
    pub path: Paths,
}

impl Failure {
    /// For a case that is under its combination.
    pub fn of(case: &Case, options: &Options) -> Result<Self> {
        let (profile, path) = match options.model {
            Model::Beam => rayon::join(|| Profile::of(case, options), || LoadPath::of(case, options)),
            Model::Micro => {
                let (followed, at_failure) = follow_with_field(&case.wall, options)?;
                let profile = Profile::of_micro_model(case, followed.capacity.clone(), at_failure, options);
                let path = LoadPath::from_followed(case, followed, options);
                (profile, path)
            }
        };
        Ok(Self {
            profile: Profiles { cases: vec![profile?] },
            path: Paths { cases: vec![path?] },
        })
    }

    pub fn capacity(&self) -> &Capacity {
        &self.profile.cases[0].capacity
    }
}
