//! The decimal mark of a table.

use super::header::Column;
use super::row::{Row, Stored};
use crate::input::quantity::number::{self, Decimal, Marks};
use crate::units::{FOOT, INCH};

/// What `3.250` and `3,250` mean, as far as the other numbers and the delimiter agree on it.
pub(super) fn shown_by(rows: &[Row], columns: &[Column], delimiter: u8) -> Marks {
    let has_commas = shows(Decimal::Comma, rows, columns);
    // Those who measure in inches write decimal points.
    let is_in_inches = columns.iter().any(|column| [INCH, FOOT].contains(&column.unit.number));
    let has_points = shows(Decimal::Point, rows, columns) || is_in_inches && !has_commas;
    match (has_points, has_commas, delimiter) {
        (true, false, b';') | (false, false, b',') => Marks::PLAIN,
        (true, false, _) => Marks::known(Decimal::Point),
        (false, true, b',') => Marks {
            point: None,
            comma: Some(true),
        },
        (false, true, _) => Marks::known(Decimal::Comma),
        _ => Marks {
            point: None,
            comma: None,
        },
    }
}

/// Whether some number can only be read with this decimal mark.
fn shows(decimal: Decimal, rows: &[Row], columns: &[Column]) -> bool {
    rows.iter().any(|row| {
        let mut typed = columns.iter().filter(|column| row.stored(column.index) == Stored::Text);
        typed.any(|column| number::mark_of(row.text(column.index)) == Ok(Some(decimal)))
    })
}
