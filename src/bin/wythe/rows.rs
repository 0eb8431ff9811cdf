//! `batch`, and `check` of a table: one answer for each row.

use super::args::{Common, TableArgs};
use super::console::{Bar, say, warn};
use super::destination::{Both, Destination};
use super::inputs::{Inputs, RowAnswer, STANDARD_INPUT, file_behind};
use super::status::{Failure, Outcome, Status};
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use wythe::{BatchEvent, Options, OutputFile, Progress, Table, TableFormat, Tally, Units};

pub struct Rows<'a> {
    pub common: &'a Common,
    pub options: &'a Options,
    /// Of a copy of the results.
    pub destination: Option<&'a Destination>,
    pub answer: RowAnswer,
}

impl Rows<'_> {
    /// Without a `path`, the table comes through a pipe.
    pub fn run(&self, inputs: &mut Inputs, path: Option<PathBuf>, args: &TableArgs) -> Outcome {
        let path = match path {
            Some(path) => path,
            None if !std::io::stdin().is_terminal() => STANDARD_INPUT.into(),
            None => {
                return Err(Failure::usage(
                    "no table is given; write wythe batch TABLE, or pipe one in",
                ));
            }
        };
        require_other_output(&path)?;
        let table = inputs.table(&path, args, self.answer)?;
        warn(table.warnings());
        if self.common.units != Units::Si {
            let warning = "--units does not change a table's results, whose names carry their units; leave it out";
            say("warning", warning);
        }

        let format = self.format_of_file().unwrap_or(self.printed_format());
        let mut out = self.output(format)?;
        let bar = Bar::new("{spinner} {human_pos} rows in {elapsed}");
        let tally = self.solve(table, format, &mut out, &bar)?;
        if let Some(destination) = self.destination {
            let file = OutputFile::new(format!("{}.{format}", self.command()), out.into_kept());
            for path in wythe::save(&destination.choose(vec![file]), &destination.folder, &inputs.files)? {
                bar.say("note", format_args!("wrote {}", path.display()));
            }
        }
        Ok(status_of(tally))
    }

    fn command(&self) -> &'static str {
        match self.answer {
            RowAnswer::Capacity => "batch",
            RowAnswer::Verdict => "check",
        }
    }

    fn printed_format(&self) -> TableFormat {
        if self.common.json {
            TableFormat::Json
        } else {
            TableFormat::Csv
        }
    }

    fn format_of_file(&self) -> Option<TableFormat> {
        self.destination.and_then(Destination::format)
    }

    /// The rows are solved once, into one `format`. So they are printed only if that is the printed one.
    fn output(&self, format: TableFormat) -> Outcome<Both> {
        let mut out = Both::default();
        if let Some(destination) = self.destination {
            destination.require_writable(&["csv", "json", "xlsx"])?;
            out.keep();
        }
        if format == self.printed_format() {
            out.show();
        } else if self.common.json {
            let warning =
                format!("no JSON is printed, since --out asks for a .{format} file; leave out one of the two");
            say("warning", warning);
        }
        Ok(out)
    }

    fn solve(&self, table: Table, format: TableFormat, out: &mut Both, bar: &Bar) -> wythe::Result<Tally> {
        let tell = |event: BatchEvent| match event {
            BatchEvent::Warning(warning) => bar.say("warning", warning),
            BatchEvent::BadRow(error) => bar.say("error", error),
            BatchEvent::Unsolved(place, error) => bar.say("error", format_args!("{place}: {error}")),
            BatchEvent::Written(rows) => bar.advance(rows, rows),
            _ => {}
        };
        match (self.answer, format) {
            (RowAnswer::Verdict, _) => wythe::check_table(table, self.options, format, out, tell),
            (RowAnswer::Capacity, TableFormat::Json) => wythe::batch_json(table, self.options, out, tell),
            (RowAnswer::Capacity, TableFormat::Xlsx) => wythe::batch_xlsx(table, self.options, out, tell),
            (RowAnswer::Capacity, _) => wythe::batch(table, self.options, out, tell),
        }
    }
}

/// Refuses `wythe batch walls.csv >> walls.csv`, which would read its own results without end.
fn require_other_output(table: &Path) -> Outcome<()> {
    let output = same_file::Handle::stdout().ok();
    let input = file_behind(table).and_then(|file| same_file::Handle::from_path(file).ok());
    if output.is_some() && input == output {
        let cause = "the output would be written into this input file; send it to another";
        return Err(Failure::usage(format!("{}: {cause}", table.display())));
    }
    Ok(())
}

/// The gravest end of any row.
fn status_of(tally: Tally) -> Status {
    if tally.bad > 0 {
        Status::BadInput
    } else if tally.unsolved > 0 {
        Status::SolverFailed
    } else if tally.failing > 0 {
        Status::WallFails
    } else {
        Status::Done
    }
}
