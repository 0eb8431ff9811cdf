//! What a solver finds, in the user's units.

mod capacity;
mod path;
mod section;

pub(crate) use capacity::Bound;
pub use capacity::{Capacity, Mode};
pub(crate) use path::{Damage, Followed, Marked, thin};
pub use path::{PathEvent, PathPoint};
pub use section::ProfilePoint;
