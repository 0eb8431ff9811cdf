//! A table's rows with their results, as a workbook. No cell is a formula.
//!
//! The rows go to a temporary file as they are solved, so the workbook is never whole in memory.

use super::rows::{Cell, Results, cells, header};
use crate::error::{Error, InputError, Result};
use crate::input::{Entry, Row, RowReader, Table};
use crate::study::batch::{BatchEvent, Job, Solved, Tally, stream};
use rust_xlsxwriter::utility::cell_autofit_width;
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};
use std::io::Write;

/// Under the header of an Excel sheet.
const MOST_ROWS: usize = 1_048_575;
/// Of an Excel cell, in UTF-16 units. An emoji takes two.
const LONGEST_TEXT: usize = 32_767;
/// Ends a text that is longer.
const CUT_MARK: &str = " [cut]";
/// Of a column, in pixels.
const GREATEST_WIDTH: u32 = 420;

const FAILING_BACKGROUND: u32 = 0xFA_D7_C8;
const UNANSWERED_BACKGROUND: u32 = 0xFF_F2_CC;

/// One row of the sheet.
pub(super) struct Line {
    cells: Vec<Cell>,
    background: Option<u32>,
}

/// Turns each row with its results into a [`Line`].
pub(super) struct Lines<'a, R> {
    pub results: &'a R,
}

impl<R: Results> Job for Lines<'_, R> {
    type Answer = R::Answer;
    type Part = Vec<Line>;

    fn solve(&self, entry: &Entry) -> Result<R::Answer> {
        self.results.solve(entry)
    }

    fn fails(answer: &R::Answer) -> bool {
        R::fails(answer)
    }

    fn record(&self, lines: &mut Vec<Line>, reader: &RowReader, row: &Row, solved: &Solved<R::Answer>) {
        let own = (0..reader.header.len()).map(|index| own_cell(reader, row, index));
        let background = match &solved.answer {
            Err(_) => Some(UNANSWERED_BACKGROUND),
            Ok(Some(answer)) if R::fails(answer) => Some(FAILING_BACKGROUND),
            Ok(_) => None,
        };
        let cells = own.chain(cells::<R>(solved)).collect();
        lines.push(Line { cells, background });
    }
}

/// A number that was read stays a number. A name such as `007` stays text.
fn own_cell(reader: &RowReader, row: &Row, index: usize) -> Cell {
    let text = reader.echo(row, index);
    match text.parse::<f64>() {
        Ok(number) if number.is_finite() && reader.reads(index) => Cell::Number(Some(number)),
        _ => Cell::Text(text.into_owned().into()),
    }
}

/// A workbook of one sheet, written from the top down.
pub(super) struct Book {
    workbook: Workbook,
    /// The table's own columns, whose numbers keep all their digits.
    own_columns: usize,
    /// Of each column's widest cell so far, in pixels.
    widths: Vec<u32>,
    next_row: u32,
    /// One for each text that was cut.
    pub warnings: Vec<InputError>,
}

fn failed(error: XlsxError) -> Error {
    Error::file("workbook")(std::io::Error::other(error))
}

impl Book {
    /// Starts with the header of a table that gets the results `R`.
    pub fn new<R: Results>(reader: &RowReader) -> Result<Self> {
        let names = header::<R>(reader);
        let mut book = Self {
            workbook: Workbook::new(),
            own_columns: reader.header.len(),
            widths: vec![0; names.len()],
            next_row: 0,
            warnings: Vec::new(),
        };
        book.workbook.add_worksheet_with_constant_memory().map_err(failed)?;
        let cells: Vec<Cell> = names.into_iter().map(|name| Cell::Text(name.into())).collect();
        book.write_row(&cells, &Format::new().set_bold()).map_err(failed)?;
        Ok(book)
    }

    pub fn add(&mut self, lines: &[Line]) -> Result<()> {
        for line in lines {
            let format = match line.background {
                Some(colour) => Format::new().set_background_color(colour),
                None => Format::new(),
            };
            self.write_row(&line.cells, &format).map_err(failed)?;
        }
        Ok(())
    }

    pub fn finish(&mut self) -> Result<Vec<u8>> {
        let sheet = self.workbook.worksheet_from_index(0).map_err(failed)?;
        sheet.set_freeze_panes(1, 0).map_err(failed)?;
        for (column, width) in (0..).zip(&self.widths) {
            let width = GREATEST_WIDTH.min(*width);
            sheet.set_column_autofit_width(column, width).map_err(failed)?;
        }
        self.workbook.save_to_buffer().map_err(failed)
    }

    fn write_row(&mut self, cells: &[Cell], plain: &Format) -> Result<(), XlsxError> {
        let sheet = self.workbook.worksheet_from_index(0)?;
        let rounded = plain.clone().set_num_format("0.000");
        let row = self.next_row;
        for (column, cell) in (0_u16..).zip(cells) {
            let index = usize::from(column);
            let shown = match cell {
                Cell::Number(Some(number)) if !number.is_finite() => write_text(sheet, row, column, "inf", plain)?,
                Cell::Number(Some(number)) if index < self.own_columns => {
                    sheet.write_number_with_format(row, column, *number, plain)?;
                    number.to_string()
                }
                Cell::Number(Some(number)) => {
                    sheet.write_number_with_format(row, column, *number, &rounded)?;
                    format!("{number:.3}")
                }
                Cell::Truth(Some(truth)) => {
                    sheet.write_boolean_with_format(row, column, *truth, plain)?;
                    "FALSE".into()
                }
                Cell::Text(text) if text.encode_utf16().count() > LONGEST_TEXT => {
                    self.warnings.push(cut_warning(row, column));
                    write_text(sheet, row, column, &cut(text), plain)?
                }
                Cell::Text(text) => write_text(sheet, row, column, text, plain)?,
                Cell::Number(None) | Cell::Truth(None) => write_text(sheet, row, column, "", plain)?,
            };
            if self.widths[index] < GREATEST_WIDTH {
                self.widths[index] = self.widths[index].max(cell_autofit_width(&shown));
            }
        }
        self.next_row += 1;
        Ok(())
    }
}

/// Returns as much of the text as can matter to its column's width.
fn write_text(sheet: &mut Worksheet, row: u32, column: u16, text: &str, format: &Format) -> Result<String, XlsxError> {
    sheet.write_string_with_format(row, column, text, format)?;
    Ok(text.chars().take(GREATEST_WIDTH as usize).collect())
}

/// The start of a text, and a mark, within Excel's limit.
fn cut(text: &str) -> String {
    let mut units = CUT_MARK.len();
    let start = text.chars().take_while(|character| {
        units += character.len_utf16();
        units <= LONGEST_TEXT
    });
    start.chain(CUT_MARK.chars()).collect()
}

fn cut_warning(row: u32, column: u16) -> InputError {
    let cause = format!("this text is cut, since a cell of a workbook holds at most {LONGEST_TEXT} characters");
    let cell = rust_xlsxwriter::utility::row_col_to_cell(row, column);
    InputError::new("", cause, "write the results as CSV to keep all of it").at(format!("workbook, cell {cell}"))
}

/// Reads all the rows ahead, so that a table which no sheet can hold is refused before any is solved. Returns their
/// number.
pub(super) fn read_ahead(table: &mut Table) -> Result<usize> {
    let rows: Vec<Row> = table.rows.by_ref().take(MOST_ROWS + 1).collect::<Result<_>>()?;
    let count = rows.len();
    if count > MOST_ROWS {
        let cause = format!("a workbook holds at most {MOST_ROWS} rows under its header, and this table has more");
        let error = InputError::new("", cause, "write the results as CSV, or split the table");
        return Err(error.at(&table.reader.name).into());
    }
    table.rows = Box::new(rows.into_iter().map(Ok));
    Ok(count)
}

pub(super) fn xlsx<R: Results>(
    mut table: Table,
    results: &R,
    mut out: impl Write,
    mut tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    read_ahead(&mut table)?;
    let mut book = Book::new::<R>(&table.reader)?;
    let pass_on = |parts: Vec<Vec<Line>>| parts.iter().try_for_each(|lines| book.add(lines));
    let tally = stream(table, &Lines { results }, pass_on, &mut tell)?;
    for warning in &book.warnings {
        tell(BatchEvent::Warning(warning));
    }
    out.write_all(&book.finish()?).map_err(Error::file("output"))?;
    Ok(tally)
}
