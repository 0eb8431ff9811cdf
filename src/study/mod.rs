//! The work behind each command, sorted by use.
//!
//! | Place | Job |
//! |---|---|
//! | `progress` | Parallel work that reports its progress |
//! | `batch` | One answer for each row of a table |
//! | `wall/` | The analysis of one wall: its capacity, its response, and how it fails |
//! | `design/` | A wall against a standard: its check and its size |
//! | `research/` | Families of walls, tests, and scatter |
//!
//! `design/` and `research/` import from `wall/`, and not from each other.

pub(crate) mod batch;
mod design;
mod progress;
mod research;
mod wall;

pub use batch::{BatchEvent, Tally};
pub use design::{Analysis, Check, Choice, CombinationCheck, LimitStateCheck, Sizing, check, size};
pub(crate) use design::{Demands, LoadPlace, Scene, Trial, check_by_clauses, demands, try_each};
pub use progress::Progress;
pub use research::{
    Axis, Calibration, CalibrationPoint, CurvePoint, Curves, Experiments, FittedProperty, Fitting, Grid, Objective,
    Prediction, Property, RandomVariable, Reliability, Sampling, Score, TestSetup, Validation, calibrate,
    calibrate_to_tests, curves, reliability, validate,
};
pub(crate) use research::{FITTED, NUMERICS, own_curve};
pub use wall::{
    Assessment, Estimate, Interaction, InteractionPoint, LoadPath, Paths, Profile, Profiles, Response, ResponsePoint,
    SectionPoint, SectionStudy, UnifiedTerms, assess, interaction, path, profile, response, section,
};
pub(crate) use wall::{Failure, assess_beside, loaded, suiting_growth};
