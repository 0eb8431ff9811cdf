//! The analysis of one wall.
//!
//! | File | Job |
//! |---|---|
//! | `governing` | The combination under which a wall is analysed, and the load that grows |
//! | `assessment` | The capacity, beside what the formulas say |
//! | `response` | The state under the acting loads |
//! | `profile` | The state at failure, and the load path |
//! | `interaction` | The lateral capacity against the axial load |
//! | `section` | The section by itself |

mod assessment;
mod formulas;
mod governing;
mod interaction;
mod profile;
mod response;
mod section;

pub(crate) use assessment::assess_beside;
pub use assessment::{Assessment, Estimate, UnifiedTerms, assess};
pub(super) use formulas::Formulas;
pub(crate) use governing::{loaded, suiting_growth};
pub use interaction::{Interaction, InteractionPoint, interaction};
pub(crate) use profile::Failure;
pub use profile::{LoadPath, Paths, Profile, Profiles, path, profile};
pub use response::{Response, ResponsePoint, response};
pub use section::{SectionPoint, SectionStudy, section};
