//! Wall tables: open a file of any kind, and find its header.

mod delimited;
mod empty;
mod header;
mod labels;
mod lookalikes;
mod names;
mod reader;
mod row;
mod shape;
mod workbook;

pub(crate) use header::RESULT_COLUMNS;
pub(crate) use reader::{Entry, RowReader};
pub(crate) use row::Row;
#[cfg(feature = "python")]
pub(crate) use row::Stored;

use self::delimited::Delimited;
use self::header::Header;
use self::row::MOST_COLUMNS;
use super::case::Source;
use super::keys::Key;
use super::quantity::number::{Decimal, Marks};
use crate::error::{Error, InputError, Result};
use encoding_rs::Encoding;
use std::io::{Cursor, Read};
use std::ops::Range;
use std::path::Path;

/// The rows that are read ahead to find the decimal mark, and the most text that they may hold.
const SAMPLE: (usize, usize) = (1000, 4 << 20);

type Rows = Box<dyn Iterator<Item = Result<Row>> + Send>;

/// A table with one wall in each row: CSV, TSV, xlsx, xlsb, xls or ods, in the encodings and number formats of spreadsheets.
/// A text file is read as a stream, so a table can be used once.
pub struct Table {
    pub(crate) reader: RowReader,
    pub(crate) rows: Rows,
    warnings: Vec<InputError>,
    note: Option<String>,
}

impl std::fmt::Debug for Table {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Table")
            .field("name", &self.reader.name)
            .finish_non_exhaustive()
    }
}

impl Table {
    /// Opens a file, and reads its header.
    ///
    /// # Errors
    /// The file cannot be read, has no header, or has a header that is nearly a key.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_reader(
            std::fs::File::open(path).map_err(Error::file(path))?,
            &path.display().to_string(),
        )
    }

    /// As [`open`](Self::open), from any source of bytes. Messages call it `name`.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    pub fn from_reader(input: impl Read + Send + 'static, name: &str) -> Result<Self> {
        Self::from_bytes(input, name, None, false)
    }

    /// As [`from_reader`](Self::from_reader), for text in a stated `encoding`, such as `windows-1251`.
    ///
    /// # Errors
    /// As [`open`](Self::open), or the encoding is not known.
    pub fn from_encoded(input: impl Read + Send + 'static, name: &str, encoding: &str) -> Result<Self> {
        Self::from_bytes(input, name, Some(named(encoding)?), false)
    }

    /// As [`from_reader`](Self::from_reader), for [`check_table`](crate::check_table): the keys of `[design]` and
    /// actions such as `dead` and `wind` are columns too.
    ///
    /// # Errors
    /// As [`from_encoded`](Self::from_encoded).
    pub fn for_check(input: impl Read + Send + 'static, name: &str, encoding: Option<&str>) -> Result<Self> {
        Self::from_bytes(input, name, encoding.map(named).transpose()?, true)
    }

    fn from_bytes(
        mut input: impl Read + Send + 'static,
        name: &str,
        encoding: Option<&'static Encoding>,
        checked: bool,
    ) -> Result<Self> {
        let mut head = Vec::new();
        input
            .by_ref()
            .take(4)
            .read_to_end(&mut head)
            .map_err(Error::file(name))?;
        if workbook::starts(&head) {
            input
                .take(workbook::MOST_BYTES as u64)
                .read_to_end(&mut head)
                .map_err(Error::file(name))?;
            return Self::from_workbook(&head, name, checked);
        }
        let rows = Delimited::new(Cursor::new(head).chain(input), name, encoding)?;
        let (delimiter, doubt) = (rows.delimiter, rows.doubt());
        let mut table = Self::from_rows(Box::new(rows), name, delimiter, checked)?;
        table.warnings.extend(doubt);
        Ok(table)
    }

    fn from_workbook(bytes: &[u8], name: &str, checked: bool) -> Result<Self> {
        let budget = &mut workbook::Budget::default();
        let sheets = workbook::sheets(bytes, budget).map_err(|error| error.at(name))?;
        let headed = |sheet: workbook::Sheet| {
            let (at, keys) = labels::find(sheet.rows(), checked)?;
            let header = sheet.rows().nth(at)?.clone();
            // A symbol or two, such as an `E`, are the weakest sign of a table.
            let worded = header
                .cells
                .iter()
                .any(|cell| cell.len() > 3 && names::recognised(cell));
            Some((if keys < 3 && !worded { 2 } else { u8::from(keys < 2) }, header, sheet))
        };
        let mut sheets: Vec<_> = sheets.into_iter().filter_map(headed).collect();
        sheets.sort_by_key(|sheet| sheet.0);
        let mut sheets = sheets.into_iter();
        let (_, header, sheet) = sheets.next().unwrap_or_default();
        let first = sheet.name.clone();
        let (rows, hidden) = sheet.finish(&header, budget).map_err(|error| error.at(name))?;
        let mut table = Self::from_rows(Box::new(rows.into_iter().map(Ok)), name, b'\t', checked)?;
        table.doubt_hidden(&hidden);
        for (_, _, other) in sheets.filter(|sheet| sheet.0 < 2) {
            let cause = format!("only the sheet \"{first}\" is read, not \"{}\"", other.name);
            table
                .warnings
                .push(InputError::new("", cause, "save each table of walls as a file of its own").at(name));
        }
        Ok(table)
    }

    fn doubt_hidden(&mut self, hidden: &[Range<u32>]) {
        let reader = &self.reader;
        let indices = reader.columns.iter().map(|column| column.index);
        for index in indices.filter(|index| hidden.iter().any(|range| range.contains(&(*index as u32)))) {
            let fix = "show it, or start its header with # to leave it out";
            let doubt = InputError::new("", "this column is hidden, but is read and changes the walls", fix);
            self.warnings
                .push(doubt.at(format!("{}, column \"{}\"", reader.name, reader.header[index])));
        }
    }

    pub(crate) fn from_rows(rows: Rows, name: &str, delimiter: u8, checked: bool) -> Result<Self> {
        let mut rows = rows.filter(|row| {
            row.as_ref()
                .map_or(true, |row| row.cells.iter().any(|cell| !cell.trim().is_empty()))
        });
        let (mut sample, mut bytes, mut fault) = (Vec::new(), 0, None);
        while sample.len() < SAMPLE.0 && bytes < SAMPLE.1 && fault.is_none() {
            match rows.next() {
                Some(Ok(row)) => {
                    bytes += row.size();
                    sample.push(row);
                }
                Some(Err(error)) => fault = Some(error),
                None => break,
            }
        }
        let found = labels::find(sample.iter(), checked);
        if found.is_none_or(|(_, keys)| keys < 3) && labels::is_transposed(&sample) {
            let cause = "the table is transposed: its keys run down a column";
            return Err(InputError::new("", cause, "turn it, so that each wall has a row")
                .at(name)
                .into());
        }
        let Some((at, _)) = found else {
            let fix =
                "start with a row such as: id, height [m], thickness [mm], strength [MPa], modulus [MPa], eccentricity";
            return Err(fault.unwrap_or_else(|| {
                InputError::new("", "there is no header row with case keys", fix)
                    .at(name)
                    .into()
            }));
        };
        let (labels, start) = labels::read(name, &sample, at, checked)?;
        let body = sample.split_off(start);
        let Header {
            columns,
            doubts: mut warnings,
            note,
        } = Header::read(&labels, &body, checked)?;
        // A column of notes may have no header, as long as the header row has a cell for it.
        let mut header: Vec<String> = labels.into_iter().map(|label| label.text).collect();
        let used = |index: &usize| body.iter().any(|row| !row.text(*index).is_empty());
        if let Some(last) = (header.len()..sample[at].cells.len().min(MOST_COLUMNS)).rfind(used) {
            header.resize(last + 1, String::new());
        }
        // The first is often a row's number or name.
        for index in (1..header.len()).filter(|index| header[*index].is_empty()).filter(used) {
            let doubt = InputError::new(
                "",
                "this column has values but no header, so it is not read",
                "give it a header",
            );
            warnings.push(doubt.at(format!("{name}, row {}, column {}", sample[at].number, index + 1)));
        }
        let mut reader = RowReader::new(name, header, columns, delimiter);
        reader.marks = reader.marks_shown(&body);
        if checked {
            reader.for_check();
        }
        let rest: Rows = match fault {
            Some(error) => Box::new(std::iter::once(Err(error))),
            None => Box::new(rows),
        };
        Ok(Self {
            reader,
            rows: Box::new(body.into_iter().map(Ok).chain(rest)),
            warnings,
            note: note.map(|note| format!("{name}: {note}")),
        })
    }

    /// Takes what the table leaves out from a case file, which need not be a whole wall.
    ///
    /// # Errors
    /// The file cannot be read, or its content is wrong.
    pub fn defaults(self, case: impl AsRef<Path>) -> Result<Self> {
        Ok(self.with_defaults(Source::open(case.as_ref())?))
    }

    pub(crate) fn defaults_from_keys(self, text: String) -> Result<Self> {
        Ok(self.with_defaults(Source::parse(text, None)?))
    }

    fn with_defaults(mut self, case: Source) -> Self {
        if case.draft.has_design() && !self.reader.checked {
            let cause = "a table's walls are solved without safety factors, so [design] is not used";
            self.warnings
                .push(case.locate(InputError::new("design", cause, "use check for a design check")));
        }
        let checked = self.reader.checked;
        // Beside the case's own strength, a column that would give another is a note.
        let (
            RowReader {
                columns, header, name, ..
            },
            (result, sources),
        ) = (&mut self.reader, header::SOURCES[0]);
        // With the constant K as well, those columns are plainly meant for a check.
        let has = |key| columns.iter().any(|column| column.role == names::Role::Key(key));
        let is_meant = checked && has(Key::UnitStrength) && has(Key::K);
        let noted = |column: &mut header::Column| {
            !is_meant
                && case.draft.values[result].is_some()
                && sources.iter().any(|key| column.role == names::Role::Key(*key))
        };
        for column in columns.extract_if(.., noted) {
            let doubt = InputError::new(
                "",
                "this column is not read, since the case gives the strength",
                "leave one of the two out",
            );
            self.warnings
                .push(doubt.at(format!("{name}, column \"{}\"", header[column.index])));
        }
        self.reader.defaults = case.draft;
        if checked {
            self.reader.for_check();
        }
        self
    }

    /// States the decimal mark, for a table whose numbers do not show it.
    #[must_use]
    pub fn decimal(mut self, decimal: Decimal) -> Self {
        self.reader.marks = Marks::known(decimal);
        self
    }

    /// Doubts about the table as a whole. Show them to the user.
    pub fn warnings(&self) -> &[InputError] {
        &self.warnings
    }

    /// How the headers in words and symbols were read, if there are any. Show it to the user.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }
}

fn named(encoding: &str) -> Result<&'static Encoding, InputError> {
    Encoding::for_label_no_replacement(encoding.as_bytes()).ok_or_else(|| {
        let fix = "write a name such as windows-1250, windows-1251, gbk or shift_jis";
        InputError::new("encoding", format!("\"{encoding}\" is not an encoding"), fix)
    })
}
