//! The sheets of an xlsx workbook as rows of text.

use super::row::Row;
use super::table::MOST_COLUMNS;
use crate::error::{InputError, at_most};
use calamine::{DataRef, Reader, Xlsx};
use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

pub(super) const MOST_BYTES: usize = 100 << 20;
const MOST_UNPACKED: usize = 400 << 20;
const MOST_CELLS: usize = 30_000_000;

fn damaged(error: impl std::fmt::Display) -> InputError {
    InputError::new("", format!("this is not a readable xlsx workbook ({error})"), "save it again as xlsx or CSV")
}

/// Each sheet's name and its rows.
pub(super) fn sheets(bytes: &[u8]) -> Result<Vec<(String, Vec<Row>)>, InputError> {
    at_most("", bytes.len(), MOST_BYTES, "bytes")?;
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names: Vec<String> = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet)
        .map(|sheet| sheet.name.clone())
        .collect();
    let mut budget = Budget::default();
    names.into_iter().map(|name| rows(&mut workbook, &name, &mut budget).map(|rows| (name, rows))).collect()
}

/// The sizes that an archive declares can lie, so it is also unpacked, up to the limit.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), InputError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut total = 0;
    for i in 0..archive.len() {
        let part = archive.by_index(i).map_err(damaged)?;
        at_most(
            "",
            usize::try_from(part.size()).unwrap_or(usize::MAX).saturating_add(total),
            MOST_UNPACKED,
            "unpacked bytes",
        )?;
        total +=
            io::copy(&mut part.take((MOST_UNPACKED - total) as u64 + 1), &mut io::sink()).map_err(damaged)? as usize;
    }
    at_most("", total, MOST_UNPACKED, "unpacked bytes")
}

/// What the rows take in memory, which shared strings and gaps can make far more than the file does.
#[derive(Default)]
struct Budget {
    cells: usize,
    bytes: usize,
}

fn rows(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str, budget: &mut Budget) -> Result<Vec<Row>, InputError> {
    // A formula that no spreadsheet has computed yet would otherwise read as an empty cell, and so as a default.
    let mut formulas = std::collections::HashSet::new();
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    while let Some(cell) = cells.next_formula().map_err(damaged)? {
        formulas.extend((!cell.get_value().is_empty()).then(|| cell.get_position()));
    }
    drop(cells);
    let mut rows: BTreeMap<u32, Row> = BTreeMap::new();
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let (text, numeric) = match cell.get_value() {
            DataRef::Empty if formulas.contains(&(row, column)) => ("#formula without a saved value".to_owned(), false),
            DataRef::Empty => continue,
            DataRef::Int(number) => (number.to_string(), true),
            DataRef::Float(number) => (number.to_string(), true),
            DataRef::SharedString(text) => ((*text).to_owned(), false),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (text.clone(), false),
            DataRef::Bool(truth) => (truth.to_string(), false),
            DataRef::Error(error) => (error.to_string(), false),
            DataRef::DateTime(date) => {
                let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
                let time = format!(" {hour:02}:{minute:02}:{second:02}");
                (format!("{year}-{month:02}-{day:02}{}", time.trim_end_matches(" 00:00:00")), false)
            }
        };
        let number = row as usize + 1;
        let Row { cells, numeric: kinds, .. } = rows.entry(row).or_insert_with(|| Row { number, ..Row::default() });
        let gap = (column as usize)
            .checked_sub(cells.len())
            .ok_or_else(|| damaged(format!("row {number} is out of order")))?;
        (budget.cells, budget.bytes) = (budget.cells + gap + 1, budget.bytes + text.len());
        at_most("", column as usize + 1, MOST_COLUMNS, "columns")?;
        at_most("", budget.cells, MOST_CELLS, "cells")?;
        at_most("", budget.bytes, MOST_UNPACKED, "bytes of text")?;
        cells.extend(std::iter::repeat_n("", gap).chain([text.as_str()]));
        kinds.extend(std::iter::repeat_n(false, gap).chain([numeric]));
    }
    Ok(rows.into_values().collect())
}
