//! The `wythe` command: arguments in, exit status out.

mod args;
mod console;
mod run;

use clap::Parser;
use std::process::ExitCode;
use wythe::Error;

/// The exit statuses.
#[derive(Debug, Clone, Copy)]
enum Status {
    Done = 0,
    WallFails = 1,
    BadInput = 2,
    SolverFailed = 3,
}

fn main() -> ExitCode {
    let cli = args::Cli::parse();
    if let Some(threads) = cli.common.threads
        && let Err(error) =
            rayon::ThreadPoolBuilder::new().num_threads(threads.into()).use_current_thread().build_global()
    {
        console::say("error", format_args!("--threads: {error}; ask for fewer"));
        return ExitCode::from(Status::BadInput as u8);
    }
    let status = run::run(cli).unwrap_or_else(|failure| match failure {
        run::Failure::Wythe(Error::File { source, .. }) if source.kind() == std::io::ErrorKind::BrokenPipe => {
            Status::Done
        }
        run::Failure::Wythe(error) => {
            console::fail(&error);
            if matches!(error, Error::Solver(_)) { Status::SolverFailed } else { Status::BadInput }
        }
        run::Failure::Usage(message) => {
            console::say("error", message);
            Status::BadInput
        }
    });
    ExitCode::from(status as u8)
}
