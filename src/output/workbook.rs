//! A table's rows with their results, as a workbook. No cell is a formula.

use super::rows::{Cell, Results, cells, header};
use crate::error::{Error, Result};
use crate::input::{Entry, Row, RowReader, Table};
use crate::study::batch::{BatchEvent, Job, Solved, Tally, stream};
use rust_xlsxwriter::{Format, Workbook, XlsxError};
use std::io::Write;

/// The backgrounds of a wall that does not pass, and of a row without an answer.
const MARKS: [u32; 2] = [0xFA_D7_C8, 0xFF_F2_CC];
/// The most letters in a cell.
const LONGEST: usize = 32_767;

/// A row's cells, and its background.
pub(super) type Line = (Vec<Cell>, Option<u32>);

pub(super) struct Lines<'a, R>(pub &'a R);

impl<R: Results> Job for Lines<'_, R> {
    type Answer = R::Answer;
    type Part = Vec<Line>;

    fn solve(&self, entry: &Entry) -> Result<R::Answer> {
        self.0.solve(entry)
    }

    fn fails(answer: &R::Answer) -> bool {
        R::fails(answer)
    }

    fn record(&self, lines: &mut Vec<Line>, reader: &RowReader, row: &Row, solved: &Solved<R::Answer>) {
        let own = (0..reader.header.len()).map(|i| {
            let text = reader.echo(row, i);
            let number = text
                .parse()
                .ok()
                .filter(|number: &f64| number.is_finite() && reader.reads(i));
            number.map_or_else(
                || Cell::Text(text.into_owned().into()),
                |number| Cell::Number(Some(number)),
            )
        });
        let mark = solved.answer.as_ref().map_or(Some(MARKS[1]), |answer| {
            answer.as_ref().is_some_and(R::fails).then_some(MARKS[0])
        });
        lines.push((own.chain(cells::<R>(solved)).collect(), mark));
    }
}

pub(super) fn book(names: &[String], own: usize, lines: &[Line]) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row_with_format(0, 0, names, &Format::new().set_bold())?;
    for (row, (cells, mark)) in (1..).zip(lines) {
        let plain = mark.map_or_else(Format::new, |mark| Format::new().set_background_color(mark));
        let rounded = plain.clone().set_num_format("0.000");
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Number(Some(number)) if number.is_finite() => sheet.write_number_with_format(
                    row,
                    column,
                    *number,
                    if usize::from(column) < own { &plain } else { &rounded },
                ),
                Cell::Number(Some(_)) => sheet.write_string_with_format(row, column, "inf", &plain),
                Cell::Truth(Some(truth)) => sheet.write_boolean_with_format(row, column, *truth, &plain),
                Cell::Text(text) => {
                    sheet.write_string_with_format(row, column, text.chars().take(LONGEST).collect::<String>(), &plain)
                }
                _ => sheet.write_blank(row, column, &plain),
            }?;
        }
    }
    sheet.set_freeze_panes(1, 0)?.set_autofit_max_width(420).autofit();
    book.save_to_buffer()
}

pub(super) fn xlsx<R: Results>(
    table: Table,
    results: &R,
    mut out: impl Write,
    tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    let (names, own, mut lines) = (header::<R>(&table.reader), table.reader.header.len(), Vec::new());
    let keep = |parts: Vec<Vec<Line>>| {
        lines.extend(parts.into_iter().flatten());
        Ok(())
    };
    let tally = stream(table, &Lines(results), keep, tell)?;
    let bytes = book(&names, own, &lines).map_err(std::io::Error::other);
    bytes
        .and_then(|bytes| out.write_all(&bytes))
        .map_err(Error::file("output"))
        .map(|()| tally)
}
