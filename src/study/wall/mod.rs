//! The analysis of one wall.
//!
//! | Study | Finds |
//! |---|---|
//! | `assessment` | The capacity, beside what the formulas say |
//! | `response` | The state under the acting loads |
//! | `profile`, `path` | The state at failure, and the way there. `failure` has both |
//! | `interaction` | The lateral capacity against the axial load |
//! | `section` | What the section can do by itself |
//!
//! | They share | For |
//! |---|---|
//! | `governing` | The combination under which a wall is analysed, and the load that grows |
//! | `formulas` | The closed forms, made ready for a wall |
//! | `point` | A solved section, in the units of a result |
//! | `comparison` | Several cases side by side |

mod assessment;
mod comparison;
mod failure;
mod formulas;
mod governing;
mod interaction;
mod path;
mod point;
mod profile;
mod response;
mod section;

pub(crate) use assessment::assess_beside;
pub use assessment::{Assessment, Estimate, UnifiedTerms, assess};
pub(crate) use failure::Failure;
pub(super) use formulas::Formulas;
pub(crate) use governing::{loaded, suiting_growth};
pub use interaction::{Interaction, InteractionPoint, interaction};
pub use path::{LoadPath, Paths, path};
pub(super) use point::cracking_strain;
pub use profile::{Profile, Profiles, profile};
pub use response::{Response, ResponsePoint, response};
pub use section::{SectionPoint, SectionStudy, section};
