//! One answer for each row of a table, found in parallel and given in order.

use crate::error::{Error, InputError, Result, SolverError};
use crate::input::{Chunk, Entry, Row, RowReader, Table};
use rayon::prelude::*;

/// The rows that are read while those before them are solved.
const CHUNK: usize = 2048;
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

impl<T> Solved<T> {
    /// The answer, if the row is a wall and has one.
    pub fn found(&self) -> Option<&T> {
        self.answer.as_ref().ok()?.as_ref()
    }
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

/// The answers of the rows that one thread has taken.
struct Share<J: Job> {
    part: J::Part,
    failing: usize,
    notable: Vec<Notable<J::Answer>>,
}

/// A row that the caller must hear of.
struct Notable<T> {
    place: String,
    solved: Solved<T>,
}

fn solve_row<J: Job>(job: &J, reader: &RowReader, row: &Row) -> Solved<J::Answer> {
    let mut warnings = Vec::new();
    let answer = match reader.read(row) {
        Ok(Some(entry)) => {
            let answer = job.solve(&entry).map_err(|error| reader.blame(error, row));
            warnings = entry.warnings;
            answer.map(Some)
        }
        Ok(None) => Ok(None),
        Err(error) => Err(error.into()),
    };
    Solved { answer, warnings }
}

fn solve_share<J: Job>(job: &J, reader: &RowReader, rows: &[Row]) -> Share<J> {
    let mut share = Share {
        part: J::Part::default(),
        failing: 0,
        notable: Vec::new(),
    };
    for row in rows {
        let solved = solve_row(job, reader, row);
        job.record(&mut share.part, reader, row, &solved);
        if solved.found().is_some_and(J::fails) {
            share.failing += 1;
        }
        if solved.answer.is_err() || !solved.warnings.is_empty() {
            let place = reader.place(row);
            share.notable.push(Notable { place, solved });
        }
    }
    share
}

fn solve_chunk<J: Job>(job: &J, reader: &RowReader, rows: &[Row]) -> Vec<Share<J>> {
    // A short table is cut finer, so that it still keeps all threads busy.
    let share_size = SHARE.min(rows.len().div_ceil(SHARE));
    rows.par_chunks(share_size)
        .with_max_len(1)
        .map(|rows| solve_share(job, reader, rows))
        .collect()
}

impl<J: Job> Share<J> {
    fn report(&self, tally: &mut Tally, tell: &mut impl FnMut(BatchEvent)) {
        tally.failing += self.failing;
        for Notable { place, solved } in &self.notable {
            for warning in &solved.warnings {
                tell(BatchEvent::Warning(warning));
            }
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
    }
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
    let mut chunk = Chunk::read(&mut rows, CHUNK);
    while !chunk.rows.is_empty() {
        crate::interrupt::check()?;
        let (shares, next) = rayon::join(
            || solve_chunk(job, &reader, &chunk.rows),
            || chunk.fault.is_none().then(|| Chunk::read(&mut rows, CHUNK)),
        );
        for share in &shares {
            share.report(&mut tally, &mut tell);
        }
        pass_on(shares.into_iter().map(|share| share.part).collect())?;
        tally.rows += chunk.rows.len();
        tell(BatchEvent::Written(tally.rows));
        let Some(next) = next else { break };
        chunk = next;
    }
    match chunk.fault {
        Some(error) => Err(error),
        None => Ok(tally),
    }
}
