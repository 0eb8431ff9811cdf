//! Studies that solve many walls: a family, a series of tests, or one wall whose properties scatter.
//!
//! | Place | Job |
//! |---|---|
//! | `grid` | The heights, eccentricities and strengths that a study is asked for |
//! | `family` | The wall that a grid varies, and the walls that it becomes |
//! | `experiments/` | Tested walls, in series and groups |
//! | `property` | What a series of tests may lack, or have fitted |
//! | `curves/` | The capacity curves of a grid |
//! | `calibration/` | A formula's ζ, fitted to a grid or to tests |
//! | `validation/` | The numerics and the formulas against tests |
//! | `reliability/` | The probability of failure |

mod calibration;
mod curves;
mod experiments;
mod family;
mod grid;
mod property;
mod reliability;
mod validation;

pub use calibration::{Calibration, CalibrationPoint, Fitting, Objective, calibrate, calibrate_to_tests};
pub(crate) use curves::own_curve;
pub use curves::{Axis, CurvePoint, Curves, curves};
pub use experiments::{Experiments, TestSetup};
pub use grid::Grid;
pub use property::Property;
pub use reliability::{RandomVariable, Reliability, Sampling, reliability};
pub(crate) use validation::{FITTED, NUMERICS};
pub use validation::{FittedProperty, Prediction, Score, Validation, validate};
