//! The micro-model of Kuddus (2010), chapters 3 and 5: a vertical cut through the wall, in plane stress.
//!
//! ```text
//! end piece | joint | course | joint | … | course | joint | end piece
//! ```
//!
//! Courses are elastic, and all damage lies in the bed joints. Equilibrium holds on the deformed shape, to second
//! order. Units are N and mm, and tension is positive. A node is (y, z), with y from mid-thickness toward the
//! front and z upward.
//!
//! | Place | Job |
//! |---|---|
//! | `properties` | The units and joints, given or derived |
//! | `joint/` | The law of one point of a joint |
//! | `mesh`, `unknowns` | The nodes and points, and the numbering of the displacements |
//! | `course`, `interface` | One course, condensed to its two faces; and one joint between two faces |
//! | `assembly`, `loads`, `band` | The wall's forces and its banded tangent |
//! | `equilibrium/` | One stable state under a held load or displacement |
//! | `path/` | One growing load, through its peaks |
//! | `history/` | The order in which the loads come on |
//! | `refinement` | Finer meshes, until two agree |
//! | `answer`, `condition`, `field` | Results in the user's units |

mod answer;
mod assembly;
mod band;
mod condition;
mod course;
mod equilibrium;
mod field;
mod history;
mod interface;
mod joint;
mod loads;
mod mesh;
mod path;
#[cfg(feature = "bench-internals")]
pub mod probe;
mod properties;
mod refinement;
#[cfg(test)]
mod tests;
mod unknowns;

pub(crate) use answer::{AtFailure, capacity, capacity_with_field, follow, follow_with_field};
pub(crate) use field::{Cell, Damage, Field, Node, Vector};
pub(crate) use properties::assumptions;
