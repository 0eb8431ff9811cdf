//! The native half of the Python package. A call takes and returns JSON, with the GIL released.
//!
//! `request` and `sources` read the arguments, `commands` calls the library, and `solved` keeps a result to be drawn.

#[path = "../bin/wythe/main.rs"]
#[allow(dead_code, unreachable_patterns, reason = "it is written as a crate of its own")]
mod command;
mod commands;
mod request;
mod solved;
mod sources;

use crate::error::{Error, InputError, Result};
use crate::workers::{ALL_CORES, Workers};
use commands::Answer;
use pyo3::exceptions::{PyOSError, PyRuntimeError};
use pyo3::prelude::*;
use request::Request;
use std::sync::Mutex;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

mod raised {
    pyo3::import_exception!(wythe._errors, InputError);
    pyo3::import_exception!(wythe._errors, SolverError);
}

/// How long a call works before Python looks for Ctrl-C.
const BETWEEN_SIGNALS: Duration = Duration::from_millis(50);

fn raise(error: impl Into<Error>) -> PyErr {
    match error.into() {
        Error::Input(error) => raised::InputError::new_err(error.to_string()),
        Error::Solver(error) => raised::SolverError::new_err(error.to_string()),
        ref error @ Error::File { ref source, .. } => std::io::Error::new(source.kind(), error.to_string()).into(),
    }
}

/// Does `work` on other threads, and waits for it without the GIL. Ctrl-C ends the wait, and so the work.
fn wait_for<T: Send + 'static>(
    python: Python,
    threads: usize,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> PyResult<T> {
    let (sender, receiver) = channel();
    let started = Workers::start(threads, move || drop(sender.send(work())));
    let _workers = started.map_err(|error| PyOSError::new_err(error.to_string()))?;
    // What is used without the GIL must be shareable.
    let receiver = Mutex::new(receiver);
    let wait = || match receiver.lock() {
        Ok(receiver) => receiver.recv_timeout(BETWEEN_SIGNALS),
        Err(_) => Err(RecvTimeoutError::Disconnected),
    };
    loop {
        match python.detach(wait) {
            Ok(answer) => return answer.map_err(raise),
            Err(RecvTimeoutError::Timeout) => python.check_signals()?,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("a fault in Wythe; please report it"));
            }
        }
    }
}

/// Runs a command on the arguments in `request`.
#[pyfunction]
fn run(python: Python, command: String, request: &str) -> PyResult<Answer> {
    let request: Request = serde_json::from_str(request)
        .map_err(|error| raise(InputError::new("arguments", error.to_string(), "use plain values")))?;
    // One wall is solved in less time than further threads take to start.
    let threads = if command == "capacity" { 1 } else { ALL_CORES };
    wait_for(python, threads, move || commands::answer(&command, request))
}

/// Runs the `wythe` command, and returns its exit status.
#[pyfunction]
fn main(python: Python, words: Vec<std::ffi::OsString>) -> u8 {
    python.detach(|| command::status(words))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Answer>()?;
    module.add_class::<solved::Solved>()?;
    module.add_class::<solved::Drawing>()?;
    module.add_function(wrap_pyfunction!(main, module)?)?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
