//! Case files, wall tables and the values of flags. One set of keys and one reader of quantities serve all three.
//!
//! Imports run one way: `table` → `case` → `draft` → `keys` → `quantity` and `text`.

mod case;
mod dependents;
mod draft;
mod keys;
mod labels;
mod quantity;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod unused;
mod usual;
mod varied;

pub use case::Case;
pub(crate) use case::{Input, PROJECT_KEYS, Spacings, TEMPLATES, decode, plain_text};
pub use dependents::Follower;
pub(crate) use dependents::{Candidate, Dependent};
pub(crate) use draft::{Distribution, Random, main_load_of, units_of_thickness};
pub(crate) use keys::{ACTION_LOADS, FLAG, KEYS, Key, Kind, Value};
pub(crate) use quantity::number::tidy;
#[cfg(feature = "python")]
pub(crate) use quantity::parse_stresses;
pub(crate) use quantity::{Basis, Quantity, unit_of_length};
pub use quantity::{Decimal, Length, parse_forces, parse_list};
pub use table::Table;
pub(crate) use table::{Chunk, Entry, RESULT_COLUMNS, Row, RowReader};
#[cfg(feature = "python")]
pub(crate) use table::{Stored, Task};
pub use unused::Unused;
pub(crate) use usual::{US_BAR_NAMES, Unit};
pub(crate) use varied::Varied;
