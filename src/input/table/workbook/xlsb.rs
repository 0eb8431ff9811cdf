//! The look of an xlsb sheet, which calamine does not give. Records and their offsets follow Microsoft's MS-XLSB.

use super::binary::{Record, Styles};
use super::package::Package;
use super::sheet::{Look, Position};
use crate::error::InputError;
use std::ops::RangeInclusive;

const ROW_HEADER: u32 = 0;
/// Cells that name their column.
const CELLS: RangeInclusive<u32> = 1..=11;
/// Cells that follow the one before.
const SHORT_CELLS: RangeInclusive<u32> = 12..=18;
const FORMAT: u32 = 44;
const XF: u32 = 47;
const COL_INFO: u32 = 60;
const BUNDLE_SHEET: u32 = 156;
const BEGIN_CELL_XFS: u32 = 617;
const END_CELL_XFS: u32 = 618;

pub(super) fn look(package: &mut Package, name: &str) -> Result<Look, InputError> {
    let styles = styles(package)?;
    let id = relationship(&package.bytes("workbook.bin")?, name);
    let path = package.target("workbook.bin.rels", &id.unwrap_or_default())?;
    Ok(sheet_look(&package.bytes(&path)?, &styles))
}

fn records(mut bytes: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let kind = take_number(&mut bytes)?;
        let size = take_number(&mut bytes)?;
        let (body, rest) = bytes.split_at_checked(size as usize)?;
        bytes = rest;
        Some(Record { kind, body })
    })
}

/// Seven bits to a byte, the eighth saying that more follow.
fn take_number(bytes: &mut &[u8]) -> Option<u32> {
    let last = bytes.iter().take(4).position(|byte| *byte < 0x80)?;
    let (digits, rest) = bytes.split_at(last + 1);
    *bytes = rest;
    let digits = digits.iter().rev().map(|byte| u32::from(byte & 0x7f));
    Some(digits.fold(0, |number, digit| number << 7 | digit))
}

/// An XLWideString.
struct WideString {
    text: String,
    /// The offset of the next field.
    end: usize,
}

fn wide_string(record: Record, offset: usize) -> WideString {
    let count = record.number(offset, 4);
    WideString {
        text: record.text(offset + 4, count, 2),
        end: (offset + 4).saturating_add(2 * count as usize),
    }
}

fn styles(package: &mut Package) -> Result<Styles, InputError> {
    let mut styles = Styles::default();
    if !package.has("styles.bin") {
        return Ok(styles);
    }
    let mut among_cell_styles = false;
    for record in records(&package.bytes("styles.bin")?) {
        match record.kind {
            FORMAT => styles.define_format(record.number(0, 2), wide_string(record, 2).text),
            BEGIN_CELL_XFS => among_cell_styles = true,
            END_CELL_XFS => among_cell_styles = false,
            XF if among_cell_styles => styles.add(record.number(2, 2)),
            _ => {}
        }
    }
    Ok(styles)
}

/// The id of the relationship that leads to the sheet of this `name`.
fn relationship(workbook: &[u8], name: &str) -> Option<String> {
    let mut sheets = records(workbook).filter(|record| record.kind == BUNDLE_SHEET);
    sheets.find_map(|sheet| {
        let id = wide_string(sheet, 8);
        (wide_string(sheet, id.end).text == name).then_some(id.text)
    })
}

fn sheet_look(sheet: &[u8], styles: &Styles) -> Look {
    let mut look = Look::default();
    let mut at = Position { row: 0, column: 0 };
    for record in records(sheet) {
        match record.kind {
            ROW_HEADER => {
                at.row = record.number(0, 4);
                // One before the first column.
                at.column = u32::MAX;
                if record.flag(11, 0x10) {
                    look.hidden_rows.push(at.row..at.row.saturating_add(1));
                }
            }
            kind if CELLS.contains(&kind) => {
                at.column = record.number(0, 4);
                styles.apply(&mut look, at, record.number(4, 3));
            }
            kind if SHORT_CELLS.contains(&kind) => {
                at.column = at.column.wrapping_add(1);
                styles.apply(&mut look, at, record.number(0, 3));
            }
            COL_INFO if record.flag(16, 1) => {
                let first = record.number(0, 4);
                let last = record.number(4, 4);
                look.hidden_columns.push(first..last.saturating_add(1));
            }
            _ => {}
        }
    }
    look
}
