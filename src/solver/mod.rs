//! The cracked, nonlinear wall by the transfer-matrix method (Kuddus 2010, §2.8, after Vassilev, Jäger and Pflücke).
//!
//! ```text
//! M′ = V + N·(w′ + w₀′)      V′ = −q      w″ = −κ(M, N)
//! ```
//!
//! Rotations are small, and the laws are path-independent. Heights are scaled by h and deflections by λ²·t;
//! the rest is scaled as in the section. From the inside out:
//!
//! | Place | Type | Job |
//! |---|---|---|
//! | `model/` | `Model`, `Chain` | The scaled wall with its parapet, and its stations: on a mesh, or at the joints of a wall with bond |
//! | `planes` | `Planes` | The strain planes of the stations, in blocks for the vector instructions |
//! | `sweep` | | Transfer matrices: one linear solution |
//! | `iteration/` | `Corrector` | One equilibrium: near a guess, or at the end of a snap |
//! | `path/` | `Driver` | One loading history, to its highest load |
//! | `answer/` | `Search` | Finer meshes, the ranges in which the wall stands, and results in the user's units |

mod answer;
mod iteration;
mod model;
mod path;
mod planes;
#[cfg(feature = "bench-internals")]
pub mod probe;
mod sweep;
#[cfg(test)]
mod tests;

pub(crate) use answer::{Cut, capacity, capacity_with_shape, follow, greatest_uplift, has_reserve, under};
