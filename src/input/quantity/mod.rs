//! Numbers, units and lists as people write them.

mod amount;
mod list;
pub(super) mod number;

pub use amount::Length;
pub(crate) use amount::{Basis, Dimension, Quantity, unit_of_length};
#[cfg(feature = "python")]
pub(crate) use list::parse_stresses;
pub use list::{parse_forces, parse_list};
pub use number::Decimal;
