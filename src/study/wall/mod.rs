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
mod governing;
mod interaction;
mod profile;
mod response;
mod section;

pub use assessment::{Assessment, Estimate, UnifiedTerms, assess};
pub(crate) use assessment::{Formulas, assess_beside};
pub(crate) use governing::{loaded, suiting_growth};
pub use interaction::{Interaction, InteractionPoint, interaction};
pub(crate) use profile::Failure;
pub use profile::{LoadPath, Paths, Profile, Profiles, path, profile};
pub use response::{Response, ResponsePoint, response};
pub use section::{SectionPoint, SectionStudy, section};
