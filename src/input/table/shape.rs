//! Rows that hold no wall: headings, notes, totals, and rows that have slipped.

use super::header::Column;
use super::row::{Row, Stored};
use crate::error::InputError;
use crate::input::quantity::Quantity;
use crate::input::quantity::number::Marks;

const TOTALS: [&str; 7] = ["total", "totals", "sum", "summe", "gesamt", "i alt", "suma"];

/// Whether a row is a subheading, a footnote or the header again. Where `needs_no_cell` says that the case is a whole
/// wall, a single word is a wall's name.
pub(super) fn is_heading(row: &Row, header: &[String], columns: &[Column], needs_no_cell: impl Fn() -> bool) -> bool {
    let filled_input = || columns.iter().filter(|column| !row.text(column.index).is_empty());
    let repeats_its_header = |column: &Column| row.text(column.index) == header[column.index];
    if filled_input().next().is_some() && filled_input().all(repeats_its_header) {
        return true;
    }
    let has_values = filled_input().any(|column| columns.len() == 1 || !is_prose(row, column));
    if has_values || row.filled().any(|index| index >= header.len()) {
        return false;
    }
    let cells: Vec<&str> = row
        .filled()
        .filter(|index| !header[*index].starts_with('#'))
        .map(|index| row.text(index))
        .collect();
    match cells[..] {
        [only] => word_count(only) > 1 || is_marked(only) || !has_digits(only) && !needs_no_cell(),
        [first, ..] if cells.len() <= 3 => {
            is_marked(first) || word_count(first) > 3 || first.to_lowercase().starts_with("note")
        }
        _ => false,
    }
}

/// Whether a cell holds words, where its column takes a value.
fn is_prose(row: &Row, column: &Column) -> bool {
    let text = row.text(column.index);
    let starts_with_a_word = text.starts_with(char::is_alphabetic) && (word_count(text) > 1 || !has_digits(text));
    row.stored(column.index) == Stored::Text
        && (starts_with_a_word || word_count(text) > 2)
        && column.role.kind().read(text, Marks::PLAIN, Quantity::BARE).is_err()
}

fn word_count(text: &str) -> usize {
    text.split_whitespace().count()
}

fn has_digits(text: &str) -> bool {
    text.contains(|letter: char| letter.is_ascii_digit())
}

/// Whether a cell has the marks of a heading or a footnote.
fn is_marked(text: &str) -> bool {
    text.ends_with([':', ')']) || text.starts_with(['*', '†', '#'])
}

/// A row of totals is no wall, and a row of another width than the header has its values under the wrong keys.
pub(super) fn check(row: &Row, width: usize, columns: &[Column], delimiter: u8) -> Result<(), InputError> {
    if TOTALS.iter().any(|word| word.eq_ignore_ascii_case(row.text(0))) {
        return Err(InputError::new("", "this is a row of totals, not a wall", "remove it"));
    }
    let is_row = |line: &str| line.bytes().filter(|byte| *byte == delimiter).count() + 1 >= width.max(3);
    let text_file = row.stored.is_empty();
    if text_file && row.cells.as_slice().contains('\n') && row.cells.iter().any(|cell| cell.lines().skip(1).any(is_row))
    {
        let cause = "a quotation mark opens here and closes in a later row, which hides the rows up to there";
        return Err(InputError::new("", cause, "remove it, or close it in this row"));
    }
    let spills = (width..row.cells.len()).any(|i| !row.text(i).is_empty());
    let falls_short = text_file && columns.iter().any(|column| column.index >= row.cells.len());
    if !spills && !falls_short {
        return Ok(());
    }
    let mut cause = format!("this row has {} cells, but the header has {width}", row.cells.len());
    if spills {
        // The output has no column for them.
        cause += &format!(
            "; left over: {}",
            row.cells.iter().skip(width).collect::<Vec<_>>().join(" | ")
        );
    }
    Err(InputError::new(
        "",
        cause,
        "give each column one cell, and quote a cell that has a comma",
    ))
}
