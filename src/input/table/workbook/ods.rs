//! The look of an OpenDocument sheet, which calamine does not give.

use super::package::{Package, attribute, count};
use super::sheet::{Budget, Look, Position, Shown};
use crate::error::InputError;
use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use std::ops::Range;

/// Where the reader is in a sheet. Rows, columns and cells can each stand for several.
#[derive(Default)]
struct Cursor {
    look: Look,
    rows: Range<u32>,
    columns: Range<u32>,
    /// The text so far of a cell that holds a number.
    shown: Option<String>,
    /// Within a comment, whose text is not the cell's.
    comment: bool,
}

/// How many rows, columns or cells an element stands for, by the attribute `name`.
fn times(element: &BytesStart, name: &str) -> u32 {
    count(element, name).unwrap_or(1).max(1)
}

/// The rows or columns of an element that follows those in `last`.
fn after(last: &Range<u32>, element: &BytesStart, repeats: &str) -> Range<u32> {
    last.end..last.end.saturating_add(times(element, repeats))
}

impl Cursor {
    fn cells(&self, budget: &mut Budget) -> Result<impl Iterator<Item = Position> + use<>, InputError> {
        let columns = self.columns.clone();
        budget.spend(self.rows.len().saturating_mul(columns.len()) / 2, 0)?;
        Ok(self
            .rows
            .clone()
            .flat_map(move |row| columns.clone().map(move |column| Position { row, column })))
    }

    /// Settles how the present cells show their number.
    fn show_as(&mut self, shown: Shown, budget: &mut Budget) -> Result<(), InputError> {
        self.shown = None;
        let cells = self.cells(budget)?;
        self.look.shown.extend(cells.map(|at| (at, shown.clone())));
        Ok(())
    }

    fn start(&mut self, element: &BytesStart, budget: &mut Budget) -> Result<(), InputError> {
        let is_hidden = || attribute(element, "visibility").is_some_and(|state| state != "visible");
        match element.local_name().as_ref() {
            "table-column" => {
                self.columns = after(&self.columns, element, "number-columns-repeated");
                if is_hidden() {
                    self.look.hidden_columns.push(self.columns.clone());
                }
            }
            "table-row" => {
                self.rows = after(&self.rows, element, "number-rows-repeated");
                self.columns = 0..0;
                if is_hidden() {
                    self.look.hidden_rows.push(self.rows.clone());
                }
            }
            "table-cell" | "covered-table-cell" => self.start_cell(element, budget)?,
            "annotation" => self.comment = true,
            _ => {}
        }
        Ok(())
    }

    fn start_cell(&mut self, element: &BytesStart, budget: &mut Budget) -> Result<(), InputError> {
        self.columns = after(&self.columns, element, "number-columns-repeated");
        let row = self.rows.start;
        let column = self.columns.start;
        let last_row = row.saturating_add(times(element, "number-rows-spanned") - 1);
        let last_column = column.saturating_add(times(element, "number-columns-spanned") - 1);
        if last_row != row || last_column != column {
            self.look.merged.push(Dimensions {
                start: (row, column),
                end: (last_row, last_column),
            });
        }
        self.shown = attribute(element, "value").map(|_| String::new());
        match attribute(element, "value-type").as_deref() {
            None if attribute(element, "formula").is_some() => self.look.uncomputed.extend(self.cells(budget)?),
            Some("percentage") => self.show_as(Shown::Code("0%".into()), budget)?,
            _ => {}
        }
        Ok(())
    }

    fn event(&mut self, event: &Event, budget: &mut Budget) -> Result<(), InputError> {
        let shown = self.shown.as_mut().filter(|_| !self.comment);
        match (event, shown) {
            (Event::Start(element), _) => self.start(element, budget)?,
            (Event::Text(text), Some(shown)) => shown.push_str(&text.xml10_content()),
            (Event::GeneralRef(name), Some(shown)) => {
                let reference = format!("&{};", name.xml10_content());
                shown.push_str(&quick_xml::escape::unescape(&reference).unwrap_or_default());
            }
            (Event::End(element), _) if element.local_name().as_ref() == "annotation" => self.comment = false,
            (Event::End(element), Some(shown)) if element.local_name().as_ref().ends_with("table-cell") => {
                let text = Shown::Text(shown.as_str().into());
                self.show_as(text, budget)?;
            }
            _ => {}
        }
        Ok(())
    }
}

pub(super) fn look(package: &mut Package, name: &str, budget: &mut Budget) -> Result<Look, InputError> {
    let mut cursor = Cursor::default();
    let mut inside = false;
    package.events("content.xml", |event| {
        if let Event::Start(element) = &event
            && element.local_name().as_ref() == "table"
        {
            inside = attribute(element, "name").as_deref() == Some(name);
        }
        if inside { cursor.event(&event, budget) } else { Ok(()) }
    })?;
    Ok(cursor.look)
}
