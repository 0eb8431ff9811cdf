//! The `wythe` command: arguments in, exit status out.

mod args;
mod console;
mod destination;

mod run;
mod status;

use clap::Parser;
use status::{Failure, Status};
use std::process::ExitCode;
use wythe::Error;

fn main() -> ExitCode {
    ExitCode::from(status(std::env::args_os()))
}

/// Runs the command. The Python package calls this too.
pub(crate) fn status(words: impl IntoIterator<Item = std::ffi::OsString>) -> u8 {
    let cli = args::Cli::parse_from(words);
    if let Some(threads) = cli.common.threads
        && let Err(error) = rayon::ThreadPoolBuilder::new()
            .num_threads(threads.into())
            .use_current_thread()
            .build_global()
    {
        console::say("error", format_args!("--threads: {error}; ask for fewer"));
        return Status::BadInput as u8;
    }
    let status = run::run(cli).unwrap_or_else(|failure| match failure {
        Failure::Wythe(Error::File { source, .. }) if source.kind() == std::io::ErrorKind::BrokenPipe => Status::Done,
        Failure::Wythe(error) => {
            console::fail(&error);
            if matches!(error, Error::Solver(_)) {
                Status::SolverFailed
            } else {
                Status::BadInput
            }
        }
        Failure::Usage(message) => {
            console::say("error", message);
            Status::BadInput
        }
    });
    status as u8
}
