//! CSV and TSV as spreadsheets save them, read as a stream.

use super::labels::SURE_KEYS;
use super::names::{recognised, recognised_for_check};
use super::row::{MOST_TITLE_ROWS, Row};
use crate::error::{Error, InputError, Result};
use crate::input::text::{CodePage, unicode};
use encoding_rs::Encoding;
use std::io::{self, BufRead, BufReader, Cursor, Read};

const MOST_ROW_BYTES: usize = 1 << 20;
const DOS_END_OF_FILE: u8 = 0x1a;
const BUFFER: usize = 1 << 15;
/// A last line that is added to every file. It ends up inside a cell if a quotation mark is never closed.
const END: &str = "\u{1}end\u{1}";

/// Turns every line end into `\n`, and stops a row that never ends.
struct Lines {
    input: Box<dyn BufRead + Send>,
    after_return: bool,
    since_row: usize,
}

impl Read for Lines {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.since_row > MOST_ROW_BYTES + BUFFER {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        loop {
            let read = self.input.read(out)?;
            let mut kept = 0;
            for i in 0..read {
                let byte = out[i];
                let ends_the_same_line = byte == b'\n' && self.after_return;
                if !ends_the_same_line && byte != DOS_END_OF_FILE {
                    out[kept] = if byte == b'\r' { b'\n' } else { byte };
                    kept += 1;
                }
                self.after_return = byte == b'\r';
            }
            self.since_row += kept;
            if kept > 0 || read == 0 {
                return Ok(kept);
            }
        }
    }
}

pub(super) struct Delimited {
    reader: csv::Reader<Lines>,
    record: csv::ByteRecord,
    name: String,
    pub delimiter: u8,
    code_page: CodePage,
}

fn reader<R: Read>(delimiter: u8, input: R) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .buffer_capacity(BUFFER)
        .from_reader(input)
}

impl Delimited {
    pub fn new(input: impl Read + Send + 'static, name: &str, encoding: Option<&'static Encoding>) -> Result<Self> {
        let mut head = Vec::new();
        let mut input = unicode(input, encoding).map_err(Error::file(name))?;
        input
            .by_ref()
            .take(BUFFER as u64)
            .read_to_end(&mut head)
            .map_err(Error::file(name))?;
        let delimiter = delimiter(&head);
        let code_page = CodePage::of(&head);
        let whole = Cursor::new(head).chain(input).chain(Cursor::new(format!("\n{END}\n")));
        let lines = Lines {
            input: Box::new(BufReader::new(whole)),
            after_return: false,
            since_row: 0,
        };
        Ok(Self {
            reader: reader(delimiter, lines),
            record: csv::ByteRecord::new(),
            name: name.to_owned(),
            delimiter,
            code_page,
        })
    }

    /// A doubt about the file's code page.
    pub fn doubt(&self) -> Option<InputError> {
        self.code_page.doubt().map(|doubt| doubt.at(&self.name))
    }

    fn row(&mut self) -> Result<Option<Row>> {
        let start = self.reader.position().line();
        let fault = |cause: &str, fix: &str| {
            InputError::new("", cause, fix)
                .at(format!("{}, row {start}", self.name))
                .into()
        };
        let read = self.reader.read_byte_record(&mut self.record);
        match read.map_err(csv::Error::into_kind) {
            Ok(true) if self.record.as_slice() != END.as_bytes() => {}
            Ok(_) => return Ok(None),
            Err(csv::ErrorKind::Io(error)) if error.kind() != io::ErrorKind::FileTooLarge => {
                return Err(Error::file(&self.name)(error));
            }
            Err(_) => {
                return Err(fault(
                    "this row is longer than the limit of 1 MiB",
                    "check that the file is a table, and its quotation marks closed",
                ));
            }
        }
        self.reader.get_mut().since_row = 0;
        let bytes = self.record.as_slice();
        if bytes.ends_with(b"\x01\n") {
            return Err(fault(
                "a quotation mark opens here and never closes, which hides all later rows",
                "close it or remove it",
            ));
        }
        let last_line = self.reader.position().line() as usize - 1;
        let breaks_in_cells = bytes.iter().filter(|byte| **byte == b'\n').count();
        let mut doubt = None;
        let cells = csv::StringRecord::from_byte_record(self.record.clone()).unwrap_or_else(|_| {
            doubt = self.code_page.doubt_in(bytes);
            self.record.iter().map(|cell| self.code_page.decode(cell)).collect()
        });
        Ok(Some(Row {
            number: last_line - breaks_in_cells,
            cells,
            stored: Vec::new(),
            doubt,
        }))
    }
}

impl Iterator for Delimited {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Result<Row>> {
        self.row().transpose()
    }
}

/// The delimiter that a `sep=` line names, or else the one that brings out the most keys in one row.
fn delimiter(head: &[u8]) -> u8 {
    if let [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', named, ..] = head.strip_prefix(b"\"").unwrap_or(head) {
        return *named;
    }
    let best_by = |is_key| {
        // On a tie the later one wins.
        let counted = [b'|', b'\t', b';', b','].map(|delimiter| (delimiter, most_keys(head, delimiter, is_key)));
        let (delimiter, keys) = counted.into_iter().max_by_key(|(_, keys)| *keys)?;
        (keys > 0).then_some(delimiter)
    };
    best_by(recognised)
        .or_else(|| best_by(recognised_for_check))
        .unwrap_or(b',')
}

/// The most keys in one of the first rows, if they are cut at `delimiter`.
fn most_keys(head: &[u8], delimiter: u8, is_key: fn(&str) -> bool) -> usize {
    const CELLS_SEARCHED: usize = 200;
    let rows = reader(delimiter, head).into_byte_records();
    let mut most = 0;
    for row in rows.take(MOST_TITLE_ROWS + 2).flatten() {
        let cells = row.iter().take(CELLS_SEARCHED);
        most = most.max(cells.filter(|cell| is_key(&CodePage::WESTERN.decode(cell))).count());
        if most >= SURE_KEYS {
            break;
        }
    }
    most
}
