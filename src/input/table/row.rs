//! One row of a table as text.

use crate::error::{Error, Result};

pub(super) const MOST_COLUMNS: usize = 1000;
pub(super) const MOST_TITLE_ROWS: usize = 100;

/// How a workbook holds a cell.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(crate) enum Stored {
    #[default]
    Text,
    /// Its text has a decimal point, whatever the table's other cells have.
    Number,
    /// A formula whose saved value is missing, or only a placeholder.
    Uncomputed,
    /// A number whose format changes its meaning in a way that is not understood.
    Obscured,
}

/// Rows that are read ahead.
pub(crate) struct Chunk {
    pub rows: Vec<Row>,
    /// What ended the table after them, if it ended badly.
    pub fault: Option<Error>,
}

impl Chunk {
    /// Wide rows end a chunk early.
    const MOST_BYTES: usize = 4 << 20;

    pub fn read(source: &mut dyn Iterator<Item = Result<Row>>, most_rows: usize) -> Self {
        let mut rows = Vec::with_capacity(most_rows);
        let mut fault = None;
        let mut bytes = 0;
        while rows.len() < most_rows && bytes < Self::MOST_BYTES && fault.is_none() {
            match source.next() {
                Some(Ok(row)) => {
                    bytes += row.size();
                    rows.push(row);
                }
                Some(Err(error)) => fault = Some(error),
                None => break,
            }
        }
        Self { rows, fault }
    }
}

/// One row as text.
#[derive(Debug, Clone, Default)]
pub(crate) struct Row {
    /// As the user's editor or spreadsheet counts it.
    pub number: usize,
    pub cells: csv::StringRecord,
    /// Empty for a text file.
    pub stored: Vec<Stored>,
    /// A doubt about the whole row, with its fix.
    pub doubt: Option<&'static [&'static str; 2]>,
}

impl Row {
    /// About the bytes that it takes in memory.
    fn size(&self) -> usize {
        self.cells.as_slice().len() + 8 * self.cells.len()
    }

    /// A cell without its padding, or the apostrophe that keeps a spreadsheet from computing it.
    pub fn text(&self, index: usize) -> &str {
        let cell = self.cells.get(index).unwrap_or("");
        let bare = |end: Option<&u8>| end.is_some_and(u8::is_ascii_alphanumeric);
        if bare(cell.as_bytes().first()) && bare(cell.as_bytes().last()) {
            cell
        } else {
            cell.trim().trim_start_matches('\'')
        }
    }

    pub fn stored(&self, index: usize) -> Stored {
        self.stored.get(index).copied().unwrap_or_default()
    }

    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(|cell| cell.trim().is_empty())
    }

    /// The places of the cells that are not empty.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        (0..self.cells.len()).filter(|index| !self.text(*index).is_empty())
    }
}
