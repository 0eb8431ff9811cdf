//! Wall tables, from a file's bytes to one wall a row.
//!
//! | Step | Files |
//! |---|---|
//! | Bytes to rows of text | `delimited`, `workbook/`, `row` |
//! | Find the header among them | `opening`, `sheets`, `labels` |
//! | Tell what each column means | `header`, `names`, `lookalikes`, `notes`, `attempts` |
//! | Read a row | `reader`, `entry`, `decimals`, `shape`, `empty` |

mod attempts;
mod decimals;
mod delimited;
mod empty;
mod entry;
mod header;
mod labels;
mod lookalikes;
mod names;
mod notes;
mod opening;
mod reader;
mod row;
mod shape;
mod sheets;
mod workbook;

pub(crate) use entry::Entry;
pub(crate) use header::RESULT_COLUMNS;
pub(crate) use reader::RowReader;
#[cfg(feature = "python")]
pub(crate) use row::Stored;
pub(crate) use row::{Chunk, Row};

use self::delimited::Delimited;
use self::header::STRENGTH_SOURCES;
use super::case::Source;
use super::keys::Key;
use super::quantity::number::{Decimal, Marks};
use crate::error::{Error, InputError, Result};
use encoding_rs::Encoding;
use std::io::{Cursor, Read};
use std::ops::Range;
use std::path::Path;

type Rows = Box<dyn Iterator<Item = Result<Row>> + Send>;

/// What a table is read for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Task {
    /// Each row is a wall under its loads.
    Solve,
    /// Each row is a whole case, so actions and design settings are columns too.
    Check,
}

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
        let file = std::fs::File::open(path).map_err(Error::file(path))?;
        Self::from_reader(file, &path.display().to_string())
    }

    /// As [`open`](Self::open), from any source of bytes. Messages call it `name`.
    ///
    /// # Errors
    /// As [`open`](Self::open).
    pub fn from_reader(input: impl Read + Send + 'static, name: &str) -> Result<Self> {
        Self::from_bytes(input, name, None, Task::Solve)
    }

    /// As [`from_reader`](Self::from_reader), for text in a stated `encoding`, such as `windows-1251`.
    ///
    /// # Errors
    /// As [`open`](Self::open), or the encoding is not known.
    pub fn from_encoded(input: impl Read + Send + 'static, name: &str, encoding: &str) -> Result<Self> {
        Self::from_bytes(input, name, Some(encoding_named(encoding)?), Task::Solve)
    }

    /// As [`from_reader`](Self::from_reader), for [`check_table`](crate::check_table): the keys of `[design]` and
    /// actions such as `dead` and `wind` are columns too.
    ///
    /// # Errors
    /// As [`from_encoded`](Self::from_encoded).
    pub fn for_check(input: impl Read + Send + 'static, name: &str, encoding: Option<&str>) -> Result<Self> {
        Self::from_bytes(input, name, encoding.map(encoding_named).transpose()?, Task::Check)
    }

    fn from_bytes(
        mut input: impl Read + Send + 'static,
        name: &str,
        encoding: Option<&'static Encoding>,
        task: Task,
    ) -> Result<Self> {
        let mut bytes = Vec::new();
        let mut signature = input.by_ref().take(4);
        signature.read_to_end(&mut bytes).map_err(Error::file(name))?;
        if workbook::starts(&bytes) {
            let mut rest = input.take(workbook::MOST_BYTES as u64);
            rest.read_to_end(&mut bytes).map_err(Error::file(name))?;
            return Self::from_workbook(&bytes, name, task);
        }
        let rows = Delimited::new(Cursor::new(bytes).chain(input), name, encoding)?;
        let delimiter = rows.delimiter;
        let code_page_doubt = rows.doubt();
        let mut table = Self::from_rows(Box::new(rows), name, delimiter, task)?;
        table.warnings.extend(code_page_doubt);
        Ok(table)
    }

    fn from_workbook(bytes: &[u8], name: &str, task: Task) -> Result<Self> {
        let budget = &mut workbook::Budget::default();
        let all = workbook::sheets(bytes, budget).map_err(|error| error.at(name))?;
        let chosen = sheets::choose(all, task);
        let sheet_name = chosen.sheet.name.clone();
        let body = chosen.sheet.finish(&chosen.header, budget);
        let body = body.map_err(|error| error.at(name))?;
        let mut table = Self::from_rows(Box::new(body.rows.into_iter().map(Ok)), name, b'\t', task)?;
        table.doubt_hidden(&body.hidden_columns);
        for other in chosen.other_tables {
            let cause = format!("only the sheet \"{sheet_name}\" is read, not \"{other}\"");
            let doubt = InputError::new("", cause, "save each table of walls as a file of its own");
            table.warnings.push(doubt.at(name));
        }
        Ok(table)
    }

    fn doubt_hidden(&mut self, hidden: &[Range<u32>]) {
        for column in &self.reader.columns {
            if hidden.iter().any(|range| range.contains(&(column.index as u32))) {
                let fix = "show it, or start its header with # to leave it out";
                let doubt = InputError::new("", "this column is hidden, but is read and changes the walls", fix);
                self.warnings.push(doubt.at(self.reader.column_place(column.index)));
            }
        }
    }

    /// Takes what the table leaves out from a case file, which need not be a whole wall.
    ///
    /// # Errors
    /// The file cannot be read, or its content is wrong.
    pub fn defaults(self, case: impl AsRef<Path>) -> Result<Self> {
        self.with_defaults(Source::open(case.as_ref())?)
    }

    pub(crate) fn defaults_from_keys(self, text: String) -> Result<Self> {
        self.with_defaults(Source::parse(text, None)?)
    }

    fn with_defaults(mut self, case: Source) -> Result<Self> {
        self.reader.refuse_notes_under_keys_of(&case.draft)?;
        if case.draft.has_design() && self.reader.task == Task::Solve {
            let cause = "a table's walls are solved without safety factors, so [design] is not used";
            let doubt = InputError::new("design", cause, "use check for a design check");
            self.warnings.push(case.locate(doubt));
        }
        if case.draft.values[Key::Strength].is_some() {
            self.drop_sources_of_strength();
        }
        self.reader.defaults = case.draft;
        Ok(self)
    }

    /// Beside the case's own strength, a column that would give another is a note.
    fn drop_sources_of_strength(&mut self) {
        let reader = &mut self.reader;
        // With the constant K as well, those columns are plainly meant for a check.
        if reader.task == Task::Check && reader.has(Key::UnitStrength) && reader.has(Key::K) {
            return;
        }
        for column in reader.drop_columns(STRENGTH_SOURCES) {
            let cause = "this column is not read, since the case gives the strength";
            let doubt = InputError::new("", cause, "leave one of the two out");
            self.warnings.push(doubt.at(reader.column_place(column.index)));
        }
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

fn encoding_named(encoding: &str) -> Result<&'static Encoding, InputError> {
    Encoding::for_label_no_replacement(encoding.as_bytes()).ok_or_else(|| {
        let fix = "write a name such as windows-1250, windows-1251, gbk or shift_jis";
        InputError::new("encoding", format!("\"{encoding}\" is not an encoding"), fix)
    })
}
