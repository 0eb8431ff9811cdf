//! The sheets of a workbook as rows of text. A cell means what the spreadsheet shows.

mod binary;
mod format;
mod ods;
mod package;
mod sheet;
mod xls;
mod xlsb;
mod xlsx;

pub(super) use sheet::{Budget, Sheet};

use crate::error::{InputError, at_most};
use calamine::{Data, Ods, Range, Reader, SheetType, SheetVisible, Xls, Xlsb, Xlsx};
use package::Package;
use sheet::{Look, Position, Values, damaged};
use std::io::Cursor;

pub(super) const MOST_BYTES: usize = 100 << 20;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

/// Whether a file that starts with these four bytes is a workbook.
pub(super) fn starts(head: &[u8]) -> bool {
    [ZIP, COMPOUND].contains(&head)
}

/// The visible sheets.
pub(super) fn sheets(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, InputError> {
    at_most("", bytes.len(), MOST_BYTES, "bytes")?;
    if bytes.starts_with(COMPOUND) {
        return each_sheet(bytes, budget, |workbook: &mut Xls<_>, tab, _| {
            let merged = workbook.merge_cells_by_sheet_name(tab.name).map_err(damaged)?;
            let values = values(workbook.worksheet_range(tab.name))?;
            let look = xls::look(bytes, tab.index)?;
            Ok((values, Look { merged, ..look }))
        });
    }
    let package = &mut Package::open(bytes)?;
    if package.has("workbook.bin") {
        each_sheet(bytes, budget, |workbook: &mut Xlsb<_>, tab, _| {
            let merged = workbook.merge_cells_by_sheet_name(tab.name).map_err(damaged)?;
            let values = values(workbook.worksheet_range(tab.name))?;
            let look = xlsb::look(package, tab.name)?;
            Ok((values, Look { merged, ..look }))
        })
    } else if package.has("mimetype") {
        each_sheet(bytes, budget, |workbook: &mut Ods<_>, tab, budget| {
            let values = values(workbook.worksheet_range(tab.name))?;
            Ok((values, ods::look(package, tab.name, budget)?))
        })
    } else {
        each_sheet(bytes, budget, |workbook: &mut Xlsx<_>, tab, budget| {
            xlsx::read(workbook, package, tab.name, budget)
        })
    }
}

/// Which sheet of a workbook is meant.
struct Tab<'a> {
    /// Among all the sheets, hidden ones too.
    index: usize,
    name: &'a str,
}

/// Opens a workbook, and reads each visible sheet.
fn each_sheet<'a, W: Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>>(
    bytes: &'a [u8],
    budget: &mut Budget,
    mut read: impl FnMut(&mut W, Tab, &mut Budget) -> Result<(Values, Look), InputError>,
) -> Result<Vec<Sheet>, InputError> {
    let mut workbook = W::new(Cursor::new(bytes)).map_err(damaged)?;
    let all = workbook.sheets_metadata().to_vec();
    let mut sheets = Vec::new();
    for (index, listed) in all.iter().enumerate() {
        if listed.typ == SheetType::WorkSheet && listed.visible == SheetVisible::Visible {
            let name = &listed.name;
            let (values, look) = read(&mut workbook, Tab { index, name }, budget)?;
            sheets.push(Sheet::new(name, values, look, budget)?);
        }
    }
    Ok(sheets)
}

fn values(range: Result<Range<Data>, impl std::fmt::Display>) -> Result<Values, InputError> {
    let range = range.map_err(damaged)?;
    let corner = Position::from(range.start().unwrap_or_default());
    let placed = range.used_cells().map(|(down, across, value)| {
        let row = corner.row + down as u32;
        let column = corner.column + across as u32;
        (Position { row, column }, value.clone())
    });
    Ok(placed.collect())
}
