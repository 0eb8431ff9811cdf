//! The look of an xls sheet, which calamine does not give. Records and their offsets follow Microsoft's MS-XLS.

use super::binary::{Record, Styles, little_endian};
use super::sheet::{Look, Position, damaged};
use crate::error::InputError;
use std::io::{Cursor, Read};

const FORMULA: u32 = 0x06;
const EOF: u32 = 0x0a;
const COL_INFO: u32 = 0x7d;
const BOUND_SHEET: u32 = 0x85;
const MUL_RK: u32 = 0xbd;
const XF: u32 = 0xe0;
const NUMBER: u32 = 0x203;
const ROW: u32 = 0x208;
const RK: u32 = 0x27e;
const FORMAT: u32 = 0x41e;
const BOF: u32 = 0x809;

/// The version that Excel 97 and later write.
const BIFF8: u32 = 0x600;
const TOO_OLD: &str = "it is older than Excel 97";

/// What the first substream says of the whole workbook.
#[derive(Default)]
struct Globals {
    styles: Styles,
    /// The offset of each sheet's substream.
    sheet_starts: Vec<usize>,
}

/// `index` counts all the sheets of the workbook.
pub(super) fn look(file: &[u8], index: usize) -> Result<Look, InputError> {
    let mut file = cfb::CompoundFile::open(Cursor::new(file)).map_err(damaged)?;
    let mut stream = file.open_stream("Workbook").map_err(|_| damaged(TOO_OLD))?;
    let mut bytes = Vec::new();
    stream.read_to_end(&mut bytes).map_err(damaged)?;
    let globals = globals(&bytes)?;
    let sheet = globals.sheet_starts.get(index).and_then(|start| bytes.get(*start..));
    let sheet = sheet.ok_or_else(|| damaged("a sheet is missing"))?;
    Ok(sheet_look(sheet, &globals.styles))
}

/// The records of one substream.
fn records(mut bytes: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let (kind, rest) = bytes.split_at_checked(2)?;
        let (size, rest) = rest.split_at_checked(2)?;
        let (body, rest) = rest.split_at_checked(little_endian(size) as usize)?;
        bytes = rest;
        let kind = little_endian(kind);
        (kind != EOF).then_some(Record { kind, body })
    })
}

fn globals(bytes: &[u8]) -> Result<Globals, InputError> {
    let mut globals = Globals::default();
    for record in records(bytes) {
        match record.kind {
            BOF if record.number(0, 2) != BIFF8 => return Err(damaged(TOO_OLD)),
            FORMAT => {
                let character_size = if record.flag(4, 1) { 2 } else { 1 };
                let code = record.text(5, record.number(2, 2), character_size);
                globals.styles.define_format(record.number(0, 2), code);
            }
            XF => globals.styles.add(record.number(2, 2)),
            BOUND_SHEET => globals.sheet_starts.push(record.number(0, 4) as usize),
            _ => {}
        }
    }
    Ok(globals)
}

fn sheet_look(sheet: &[u8], styles: &Styles) -> Look {
    let mut look = Look::default();
    for record in records(sheet) {
        let row = record.number(0, 2);
        let column = record.number(2, 2);
        match record.kind {
            FORMULA if holds_empty_string(record) => {
                look.uncomputed.insert(Position { row, column });
            }
            FORMULA | NUMBER | RK => styles.apply(&mut look, Position { row, column }, record.number(4, 2)),
            // Numbers side by side, in six bytes each.
            MUL_RK => {
                for place in 0..record.body.len().saturating_sub(6) / 6 {
                    let column = column + place as u32;
                    styles.apply(&mut look, Position { row, column }, record.number(4 + 6 * place, 2));
                }
            }
            COL_INFO if record.flag(8, 1) => {
                let first = record.number(0, 2);
                let last = record.number(2, 2);
                look.hidden_columns.push(first..last + 1);
            }
            ROW if record.flag(12, 0x20) => look.hidden_rows.push(row..row + 1),
            _ => {}
        }
    }
    look
}

/// Scripts save an empty string in place of a formula's result.
fn holds_empty_string(formula: Record) -> bool {
    let is_no_number = formula.number(12, 2) == 0xffff;
    is_no_number && formula.number(6, 1) == 3
}
