//! The micro-model of Kuddus (2010), chapters 3 and 5: a vertical cut through the wall, in plane stress.
//!
//! ```text
//! end piece | joint | course | joint | … | course | joint | end piece
//! ```
//!
//! Courses are elastic, and all damage lies in the bed joints. Equilibrium holds on the deformed shape. Units are
//! N and mm, and tension is positive. A node is (y, z), with y from mid-thickness toward the front and z upward.
//!
//! | Place | Job |
//! |---|---|
//! | `properties` | The units and joints, given or derived |
//! | `joint/` | The law of one point of a joint |
//! | `course`, `frame` | One course, condensed to its two faces; and the frame that turns with a course or a joint |
//! | `assembly`, `loads`, `blocks` | The wall's forces and its block-tridiagonal tangent |
//! | `equilibrium` | One stable state under a controlled displacement |
//! | `path` | One growing load, through its peaks |
//! | `history` | The order in which the loads come on |
//! | `answer`, `field` | Finer meshes, and results in the user's units |

mod answer;
mod assembly;
mod blocks;
mod course;
mod equilibrium;
mod field;
mod frame;
mod history;
mod joint;
mod loads;
mod path;
mod properties;
#[cfg(test)]
mod tests;

pub(crate) use answer::{AtFailure, capacity, capacity_with_field, follow, follow_with_field};
pub(crate) use field::{Damage, Field};
pub(crate) use properties::assumptions;
