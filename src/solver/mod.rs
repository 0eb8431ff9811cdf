//! The cracked, nonlinear wall by the transfer-matrix method (Kuddus 2010, §2.8, after Vassilev, Jäger and Pflücke).
//!
//! ```text
//! M′ = V + N·(w′ + w₀′)      V′ = −q      w″ = −κ(M, N)
//! ```
//!
//! Rotations are small, and the laws are path-independent. Heights are scaled by h and deflections by λ²·t;
//! the rest is scaled as in the section. From the inside out:
//!
//! | File | Job |
//! |---|---|
//! | `model`, `mesh`, `chain` | The scaled wall, its segments, and its stations under a growing load |
//! | `sweep` | Transfer matrices: one linear solution |
//! | `point`, `iteration`, `anderson` | The stiffness iteration: one point of the load path |
//! | `step`, `dip`, `driver`, `locate` | Along the path, to its peaks |
//! | `trace`, `refine` | A loading history on one mesh; then on finer ones, to the tolerance |
//! | `stages`, `standing` | The loading histories that a wall needs: as its cracks open, and to find where it stands |
//! | `shape`, `capacity`, `path` | Results in the user's units |

mod anderson;
mod capacity;
mod chain;
mod dip;
mod driver;
mod iteration;
mod locate;
mod mesh;
mod model;
mod options;
mod path;
mod point;
#[cfg(feature = "bench-internals")]
pub mod probe;
mod refine;
mod shape;
mod stages;
mod standing;
mod step;
mod sweep;
#[cfg(test)]
mod tests;
mod trace;

pub(crate) use capacity::capacity_with_shape;
pub use capacity::{Capacity, Mode, capacity};
pub use options::{Iteration, Options};
pub(crate) use path::{Followed, follow};
pub use path::{PathEvent, PathPoint};
pub(crate) use shape::Cut;
