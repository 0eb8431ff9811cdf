//! How much load a slender masonry wall carries, and how it fails.
//!
//! ```text
//! M′ = V + N·(w′ + w₀′)      V′ = −q      w″ = −κ(M, N)
//! ```
//!
//! Wythe solves these equations for a cracked, nonlinear wall by the transfer-matrix method, to a stated
//! tolerance. The wall spans one way, rotations are small, the laws are path-independent, and nothing slides.
//! [`Model::Micro`] solves the units and joints in plane stress instead.
//!
//! ```
//! use wythe::{Law, Masonry, Mode, Options, Wall};
//!
//! // N and mm throughout; results name their unit.
//! let masonry = Masonry::new(Law::Parabola, 5.0, 3250.0);
//! let wall = Wall::builder(1750.0, 175.0, masonry).eccentricity(175.0 / 8.0).build()?;
//! let capacity = wythe::capacity(&wall, &Options::default())?;
//! assert_eq!(capacity.mode, Mode::Material);
//! assert!((capacity.axial_kn - 521.3).abs() < 0.1);
//! # Ok::<(), wythe::Error>(())
//! ```
//!
//! | To get | Call |
//! |---|---|
//! | A wall | [`Wall::builder`], or [`Case::open`] for a case file |
//! | Its failure load | [`capacity`], or [`assess`] with the formulas beside it |
//! | Its state under the acting loads | [`response`] |
//! | Its damage, load path, envelope and section | [`profile`], [`path`], [`interaction`], [`section`] |
//! | Φ–λ curves and ζ | [`curves`], [`calibrate`] |
//! | A design check or a report | [`check`], [`check_table`], [`size`], [`report`] |
//! | Its probability of failure | [`reliability`] |
//! | Many walls, or tests | [`batch`], [`validate`] |
//! | The page in a browser | [`serve`] |
//! | Summaries, CSV and pictures | [`Present`], [`save`] |
//!
//! Studies run on rayon's current thread pool, and their results do not depend on its size.

// The wheel holds the command, which is written against the public names.
#[cfg(feature = "python")]
extern crate self as wythe;

mod analysis;
mod design;
mod error;
mod formula;
mod headway;
mod input;
mod interrupt;
mod lanes;
mod material;
mod micro;
mod names;
mod numeric;
mod options;
mod output;
mod page;
#[cfg(feature = "python")]
mod python;
mod result;
mod section;
mod solver;
mod study;
mod units;
mod wall;
mod workers;

pub use analysis::capacity;
pub use design::{Purpose, Standard, Status, Step, Verdict};
pub use error::{Error, InputError, Result, SolverError};
pub use formula::Formula;
pub use input::{Case, Decimal, Follower, Length, Table, Unused, parse_forces, parse_list};
pub use interrupt::Stop;
pub use material::{Law, Masonry};
#[cfg(feature = "bench-internals")]
#[doc(hidden)]
pub use micro::probe as micro_probe;
pub use options::{Iteration, Model, Options};
pub use output::{
    Format, OutputFile, Present, Report, TableFormat, batch, batch_json, batch_xlsx, check_table, report, save,
};
pub use page::serve;
pub use result::{Capacity, Mode, PathEvent, PathPoint, ProfilePoint};
#[cfg(feature = "bench-internals")]
#[doc(hidden)]
pub use solver::probe;
pub use study::{
    Analysis, Assessment, Axis, BatchEvent, Calibration, CalibrationPoint, Check, Choice, CombinationCheck, CurvePoint,
    Curves, Estimate, Experiments, FittedProperty, Fitting, Grid, Interaction, InteractionPoint, LimitStateCheck,
    LoadPath, Objective, Paths, Prediction, Profile, Profiles, Progress, Property, RandomVariable, Reliability,
    Response, ResponsePoint, Sampling, Score, SectionPoint, SectionStudy, Sizing, Tally, TestSetup, UnifiedTerms,
    Validation, assess, calibrate, calibrate_to_tests, check, curves, interaction, path, profile, reliability,
    response, section, size, validate,
};
pub use units::Units;
pub use wall::{Increase, MicroProperties, Support, Wall, WallBuilder};

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;
