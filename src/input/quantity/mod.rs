//! Numbers, units and lists as people write them.
//!
//! `reader` takes a `number` off the text, and asks a `dimension` for the unit among its `spellings`. The result is a
//! [`Quantity`].

mod amount;
mod dimension;
mod length;
mod list;
pub(super) mod number;
mod reader;
mod spellings;

pub(crate) use amount::{Basis, Quantity};
pub(crate) use dimension::Dimension;
pub use length::Length;
#[cfg(feature = "python")]
pub(crate) use list::parse_stresses;
pub use list::{parse_forces, parse_list};
pub use number::Decimal;
pub(crate) use reader::unit_of_length;
