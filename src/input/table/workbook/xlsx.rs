//! The values and the look of an xlsx workbook's sheets.

use super::format::built_in;
use super::package::{Package, attribute, count, flag};
use super::sheet::{Budget, Look, Position, Shown, Values, damaged};
use crate::error::InputError;
use calamine::{Data, Xlsx};
use std::collections::HashSet;
use std::io::Cursor;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// What the workbook's own part says of a sheet.
#[derive(Default)]
struct Listing {
    /// Of the relationship that leads to the sheet's part.
    id: String,
    /// A script that cannot compute formulas saves any value, and asks the spreadsheet to compute them all.
    has_placeholders: bool,
}

pub(super) fn read(
    workbook: &mut Workbook,
    package: &mut Package,
    name: &str,
    budget: &mut Budget,
) -> Result<(Values, Look), InputError> {
    let listing = listing(package, name)?;
    let mut look = hidden(package, &listing.id)?;
    look.merged = workbook.merge_cells_by_sheet_name(name).map_err(damaged)?;
    let formulas = formulas(workbook, name)?;

    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
    let styles: Vec<Option<Shown>> = formats.map(|format| shown_by(format?)).collect();
    let mut values = Vec::new();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let at = Position::from(cell.get_position());
        let value = Data::from(cell.get_value().clone());
        if formulas.contains(&at) && (listing.has_placeholders || value == Data::Empty) {
            look.uncomputed.insert(at);
        }
        if value == Data::Empty {
            continue;
        }
        if let Data::String(text) = &value {
            budget.spend(0, text.len() / 2)?;
        }
        if let Some(Some(shown)) = styles.get(style) {
            look.shown.insert(at, shown.clone());
        }
        values.push((at, value));
    }
    Ok((values, look))
}

fn listing(package: &mut Package, name: &str) -> Result<Listing, InputError> {
    let mut listing = Listing::default();
    package.elements("workbook.xml", |tag, element| match tag {
        "sheet" if attribute(element, "name").as_deref() == Some(name) => {
            listing.id = attribute(element, "id").unwrap_or_default();
        }
        "calcPr" => listing.has_placeholders = flag(element, "fullCalcOnLoad"),
        _ => {}
    })?;
    Ok(listing)
}

fn formulas(workbook: &mut Workbook, name: &str) -> Result<HashSet<Position>, InputError> {
    let mut formulas = HashSet::new();
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_formula().map_err(damaged)? {
        if !cell.get_value().is_empty() {
            formulas.insert(cell.get_position().into());
        }
    }
    Ok(formulas)
}

fn shown_by(format: &calamine::NumberFormat) -> Option<Shown> {
    let id = format.format_id.and_then(|id| u16::try_from(id).ok());
    Shown::code(&format.format_code).or_else(|| Shown::code(built_in(id?)?))
}

/// A look with the sheet's hidden rows and columns. The file counts both from 1.
fn hidden(package: &mut Package, id: &str) -> Result<Look, InputError> {
    let path = package.target("workbook.xml.rels", id)?;
    let mut look = Look::default();
    let mut row = 0_u32;
    package.elements(&path, |tag, element| {
        let is_hidden = |size| flag(element, "hidden") || attribute(element, size).as_deref() == Some("0");
        if tag == "row" {
            row = count(element, "r").unwrap_or(row.saturating_add(1));
            if is_hidden("ht") {
                look.hidden_rows.push(row.saturating_sub(1)..row);
            }
        } else if tag == "col" && is_hidden("width") {
            let first = count(element, "min").unwrap_or(0);
            let last = count(element, "max").unwrap_or(0);
            look.hidden_columns.push(first.saturating_sub(1)..last);
        }
    })?;
    Ok(look)
}
