//! Case files, wall tables and the values of flags. One set of keys and one reader of quantities serve all three.
//!
//! ```text
//! case file ── case ──┐
//!                     ├── Draft ── draft ── wall, loading and design settings, in N and mm
//! table row ── table ─┘
//! ```
//!
//! | Module | Job |
//! |---|---|
//! | `text` | Bytes into text |
//! | `quantity` | Text into numbers with units |
//! | `keys` | Every key and what it takes. **To add a key, start there** |
//! | `case`, `table` | A file into a `Draft`, which holds the values as they were written. They give errors their place |
//! | `draft` | A `Draft` into a checked wall. Defaults, ranges and doubts are here |
//! | `labels`, `usual` | A key's label and its usual unit, for people |
//! | `unused` | The values that a check has not read |
//! | `varied`, `followers`, `dependents` | A case with one key changed, and what must change with it |
//!
//! Imports run one way: `table` → `case` → `draft` → `keys` → `quantity` and `text`.

mod case;
mod dependents;
mod draft;
mod followers;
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
pub(crate) use dependents::Dependent;
pub(crate) use draft::{Distribution, Random, main_load_of, units_of_thickness};
pub(crate) use followers::Candidate;
pub use followers::Follower;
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
