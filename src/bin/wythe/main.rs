//! The `wythe` command: arguments in, exit status out.
//!
//! `args` declares the commands, and `run` carries each out: it reads through `inputs`, and writes to the `console`
//! and a `destination`. Tables of walls go through `rows`.

mod args;
mod console;
mod destination;
mod inputs;
mod rows;
mod run;
mod status;

use clap::Parser;
use status::{Failure, Outcome, Status};
use std::io::ErrorKind;
use std::process::ExitCode;
use wythe::Error;

fn main() -> ExitCode {
    ExitCode::from(status(std::env::args_os()))
}

/// Runs the command. The Python package calls this too.
pub(crate) fn status(words: impl IntoIterator<Item = std::ffi::OsString>) -> u8 {
    let cli = args::Cli::parse_from(words);
    let outcome = limit_threads(cli.common.threads).and_then(|()| run::run(cli));
    outcome.unwrap_or_else(report) as u8
}

fn limit_threads(threads: Option<u16>) -> Outcome<()> {
    let Some(threads) = threads else {
        return Ok(());
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.into());
    let built = pool.use_current_thread().build_global();
    built.map_err(|error| Failure::usage(format!("--threads: {error}; ask for fewer")))
}

/// Says why the command stopped.
fn report(failure: Failure) -> Status {
    match failure {
        // A reader that has seen enough is no fault.
        Failure::Wythe(Error::File { source, .. }) if source.kind() == ErrorKind::BrokenPipe => Status::Done,
        Failure::Wythe(error @ Error::Solver(_)) => {
            console::fail(&error);
            Status::SolverFailed
        }
        Failure::Wythe(error) => {
            console::fail(&error);
            Status::BadInput
        }
        Failure::Usage(message) => {
            console::say("error", message);
            Status::BadInput
        }
    }
}
