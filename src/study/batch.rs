//! One answer for each row of a table, found in parallel and given in order.

use crate::error::{Error, InputError, Result, SolverError};
use crate::input::{Entry, Row, RowReader, Table};
use rayon::prelude::*;

/// The rows, and the bytes of them, that are read before they are solved.
const CHUNK: (usize, usize) = (2048, 4 << 20);
/// The rows that a thread takes at a time.
const SHARE: usize = 16;

/// What [`batch`](crate::batch) tells its caller, in the order of the rows.
#[derive(Debug)]
#[non_exhaustive]
pub enum BatchEvent<'a> {
    /// A row was solved, but holds a doubtful value.
    Warning(&'a InputError),
    /// A row was not solved, because its input is wrong.
    BadRow(&'a InputError),
    /// The row at this place was not solved, because the solver could not reach the tolerance.
    Unsolved(&'a str, &'a SolverError),
    /// So many rows have been written.
    Written(usize),
}

/// How the rows of a batch ended.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// All rows.
    pub rows: usize,
    /// Walls that do not carry their loads.
    pub failing: usize,
    /// Rows with wrong input.
    pub bad: usize,
    /// Rows on which the solver could not reach the tolerance.
    pub unsolved: usize,
}

/// What became of one row.
#[derive(Debug)]
pub(crate) struct Solved<T> {
    /// Nothing for a heading or a note.
    pub answer: Result<Option<T>>,
    pub warnings: Vec<InputError>,
}

/// What is done with each row.
pub(crate) trait Job: Sync {
    type Answer: Send;
    /// The answers of some rows, ready to be passed on.
    type Part: Default + Send;

    fn solve(&self, entry: &Entry) -> Result<Self::Answer>;
    /// Whether the wall fails.
    fn fails(answer: &Self::Answer) -> bool;
    fn record(&self, part: &mut Self::Part, reader: &RowReader, row: &Row, solved: &Solved<Self::Answer>);
}

/// Some rows' answers, with those of the rows that the caller must hear of.
struct Share<J: Job> {
    part: J::Part,
    failing: usize,
    notable: Vec<(String, Solved<J::Answer>)>,
}

fn solve_rows<J: Job>(job: &J, reader: &RowReader, rows: &[Row]) -> Share<J> {
    let mut share = Share {
        part: J::Part::default(),
        failing: 0,
        notable: Vec::new(),
    };
    for row in rows {
        let solved = match reader.read(row) {
            Ok(Some(entry)) => Solved {
                answer: job.solve(&entry).map(Some).map_err(|error| reader.blame(error, row)),
                warnings: entry.warnings,
            },
            Ok(None) => Solved {
                answer: Ok(None),
                warnings: Vec::new(),
            },
            Err(error) => Solved {
                answer: Err(error.into()),
                warnings: Vec::new(),
            },
        };
        job.record(&mut share.part, reader, row, &solved);
        share.failing += usize::from(matches!(&solved.answer, Ok(Some(answer)) if J::fails(answer)));
        if solved.answer.is_err() || !solved.warnings.is_empty() {
            share.notable.push((reader.place(row), solved));
        }
    }
    share
}

/// The next rows, and the error that ended the table, if one did.
fn read_chunk(rows: &mut dyn Iterator<Item = Result<Row>>) -> (Vec<Row>, Result<()>) {
    let (mut chunk, mut bytes) = (Vec::with_capacity(CHUNK.0), 0);
    while chunk.len() < CHUNK.0 && bytes < CHUNK.1 {
        match rows.next() {
            Some(Ok(row)) => {
                bytes += row.size();
                chunk.push(row);
            }
            Some(Err(error)) => return (chunk, Err(error)),
            None => break,
        }
    }
    (chunk, Ok(()))
}

/// Does `job` on every row, and passes the parts on in order. A row that cannot be solved stops no other.
pub(crate) fn stream<J: Job>(
    table: Table,
    job: &J,
    mut pass_on: impl FnMut(Vec<J::Part>) -> Result<()>,
    mut tell: impl FnMut(BatchEvent),
) -> Result<Tally> {
    let Table { reader, mut rows, .. } = table;
    let mut tally = Tally::default();
    let (mut chunk, mut ended) = read_chunk(&mut rows);
    while !chunk.is_empty() {
        crate::interrupt::check()?;
        let share = SHARE.min(chunk.len().div_ceil(SHARE));
        let solve = || {
            chunk
                .par_chunks(share)
                .with_max_len(1)
                .map(|rows| solve_rows(job, &reader, rows))
                .collect::<Vec<_>>()
        };
        let (shares, next) = rayon::join(solve, || ended.is_ok().then(|| read_chunk(&mut rows)));
        for (place, solved) in shares.iter().flat_map(|share| &share.notable) {
            solved
                .warnings
                .iter()
                .for_each(|warning| tell(BatchEvent::Warning(warning)));
            match &solved.answer {
                Err(Error::Input(error)) => {
                    tally.bad += 1;
                    tell(BatchEvent::BadRow(error));
                }
                Err(Error::Solver(error)) => {
                    tally.unsolved += 1;
                    tell(BatchEvent::Unsolved(place, error));
                }
                _ => {}
            }
        }
        tally.failing += shares.iter().map(|share| share.failing).sum::<usize>();
        pass_on(shares.into_iter().map(|share| share.part).collect())?;
        tally.rows += chunk.len();
        tell(BatchEvent::Written(tally.rows));
        (chunk, ended) = next.unwrap_or((Vec::new(), ended));
    }
    ended.map(|()| tally)
}
