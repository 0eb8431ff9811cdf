//! The values read for one wall, and their way to a checked wall. Errors name keys; the readers add the place.
//!
//! A [`Draft`] holds values as they were written. [`Draft::wall`] and [`Draft::design`] turn it into N and mm.
//!
//! | File | Reads |
//! |---|---|
//! | `wall` | The sizes and `[supports]`. It calls the next four rows in order |
//! | `masonry` | `[masonry]` and `[micro]` |
//! | `loads` | `[load]`, with its lines, patches and fill |
//! | `section` | `[[layers]]`, `[[bars]]`, hollow block and the weight |
//! | `actions`, `seat`, `combinations` | `[[actions]]`, the bearings of their beams, and how they are combined |
//! | `design`, `panel` | `[design]` and `[panel]` |
//! | `row` | The loads of a table's row, into the actions of its case |
//!
//! # Reading a key
//!
//! Read a new key in the file of its table. [`keys`](super::keys) lists the other steps.
//!
//! | To get | Call |
//! |---|---|
//! | An amount in N and mm | `resolver.optional` or `required`; in an entry of a list, `optional_in` or `required_in` |
//! | One that must lie in a range | `resolver.ranged` |
//! | A setting that only some rules read | `resolver.given`, which lets `unused` see whether one did |
//! | A word or a flag | `values.word` |
//! | An error for keys that clash, or lack another | `either` and `needs`, in `presence` |
//! | A warning | `resolver.doubt` |

mod actions;
mod combinations;
mod design;
mod loads;
mod masonry;
mod panel;
mod presence;
mod resolver;
mod row;
mod scatter;
mod seat;
mod section;
mod values;
mod wall;

pub(crate) use actions::main_load_of;
pub(super) use actions::says_no;
pub(super) use loads::EndKeys;
pub(super) use row::RowActions;
pub(crate) use scatter::{Distribution, Random, Scatter};
pub(crate) use values::units_of_thickness;
pub(super) use values::{ActionDraft, CombinationDraft, Draft, Values};
pub(super) use wall::Built;
