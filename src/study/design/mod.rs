//! A wall against a standard. The rules themselves are in `crate::design`.
//!
//! | Place | Job |
//! |---|---|
//! | `check/` | The verdict and its limit states, with an analysis and warnings beside them |
//! | `size/` | The value of one key with which the wall just passes |
//! | `demands` | The forces of each combination, on the section's N–M diagram |
//! | `scene` | The wall with its loads and its shape, for a drawing |

mod check;
mod demands;
mod scene;
mod size;

pub use check::{Analysis, Check, CombinationCheck, LimitStateCheck, check};
pub(crate) use check::{LoadPlace, check_by_clauses};
pub(crate) use demands::{Demands, demands};
pub(crate) use scene::Scene;
pub use size::{Choice, Sizing, size};
pub(crate) use size::{Trial, try_each};
