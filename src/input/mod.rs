//! Case files, wall tables and the values of flags. One set of keys and one reader of quantities serve all three.

mod case;
mod columns;
mod delimited;
mod draft;
mod keys;
mod list;
mod lookalikes;
mod number;
mod quantity;
mod row;
mod schema;
mod table;
#[cfg(test)]
mod tests;
mod workbook;

pub use case::Case;
pub(crate) use columns::RESULT_COLUMNS;
pub use list::{parse_forces, parse_list};
pub use number::Decimal;
pub use quantity::Length;
pub(crate) use row::{Row, RowReader};
pub use table::Table;
