//! The native half of the Python package: one call that takes and returns JSON, with the GIL released.

#[path = "../bin/wythe/main.rs"]
#[allow(dead_code, unreachable_patterns, reason = "it is written as a crate of its own")]
mod command;
mod request;

use crate::error::{Error, InputError, Result};
use crate::workers::{ALL_CORES, Workers};
use crate::{Axis, BatchEvent, Experiments, Fitting, Present, TestSetup};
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

/// A result as JSON; or, if the request is `drawn`, its picture or page.
fn shown(result: &impl Present, request: &Request, warnings: &mut Vec<String>) -> Result<String> {
    warnings.extend(result.warnings());
    if !request.has("drawn") {
        return Ok(serde_json::to_string(result).expect("results have string keys"));
    }
    let units = request.word("units")?.unwrap_or_default();
    let files = result.files(units, crate::Format::Svg)?;
    let file = files
        .iter()
        .find(|file| file.name.ends_with(".svg") || file.name.ends_with(".html"));
    let file = file.ok_or_else(|| {
        InputError::new(
            "kind",
            "this result has no picture",
            "draw another: of a wall that stands, or for a check of a panel",
        )
    })?;
    Ok(
        serde_json::json!({ "text": String::from_utf8_lossy(&file.bytes), "summary": result.summary(units) })
            .to_string(),
    )
}

fn answer(command: &str, request: &Request, warnings: &mut Vec<String>) -> Result<String> {
    let options = &request.options()?;
    let fitting = request.with(Fitting::default(), "formula", Fitting::formula)?;
    let fitting = request
        .with(fitting, "objective", Fitting::objective)?
        .seed(request.whole("seed")?.unwrap_or(0));
    if request.has("tests") {
        let setup = request.with(TestSetup::default(), "law", TestSetup::law)?;
        let setup = request.with(setup, "least_eccentricity", TestSetup::least_eccentricity)?;
        let tests = Experiments::read([request.table("tests", false)?], &setup)?;
        warnings.extend(tests.warnings().iter().map(ToString::to_string));
        if command == "validate" {
            let fit = request
                .texts("fit")
                .iter()
                .map(|name| name.parse())
                .collect::<Result<Vec<crate::Property>, _>>()?;
            let fit = request.has("fit").then_some(&fit[..]);
            return shown(
                &crate::validate(&tests, &request.formulas()?, fit, options, &())?,
                request,
                warnings,
            );
        }
        return shown(
            &crate::calibrate_to_tests(&tests, fitting, options, &())?,
            request,
            warnings,
        );
    }
    if request.has("table") {
        let (table, mut text) = (request.table("table", command == "check")?, Vec::new());
        warnings.extend(table.warnings().iter().map(ToString::to_string));
        match command {
            "check" => crate::check_table(table, options, crate::TableFormat::Json, &mut text, |_: BatchEvent| ())?,
            _ => crate::batch_json(table, options, &mut text, |_: BatchEvent| ())?,
        };
        return Ok(String::from_utf8_lossy(&text).into_owned());
    }
    if let Some(name) = request.text("template")? {
        return Ok(serde_json::json!({ "text": crate::Case::template(&name)? }).to_string());
    }
    let cases = request.cases(warnings)?;
    Ok(match (command, cases.first()) {
        ("curves", case) => {
            let (grid, axis) = (
                request.grid(case.cloned())?,
                request.word::<Axis>("against")?.unwrap_or_default(),
            );
            shown(
                &crate::curves(&grid, axis, &request.formulas()?, options, &())?,
                request,
                warnings,
            )?
        }
        ("calibrate", case) => shown(
            &crate::calibrate(&request.grid(case.cloned())?, fitting, options, &())?,
            request,
            warnings,
        )?,
        ("profile", Some(_)) => shown(&crate::profile(&cases, options)?, request, warnings)?,
        ("path", Some(_)) => shown(&crate::path(&cases, options)?, request, warnings)?,
        ("capacity", Some(case)) => shown(&crate::assess(case, options)?, request, warnings)?,
        ("interaction", Some(case)) => shown(&crate::interaction(case, options, &())?, request, warnings)?,
        ("response", Some(case)) => shown(&crate::response(case, options)?, request, warnings)?,
        ("size", Some(case)) => {
            let (key, among) = (request.text("vary")?.unwrap_or_default(), request.texts("among"));
            shown(
                &crate::size(
                    case,
                    &key,
                    &among.iter().map(String::as_str).collect::<Vec<_>>(),
                    options,
                )?,
                request,
                warnings,
            )?
        }
        ("reliability", Some(case)) => {
            let sampling = request
                .whole("seed")?
                .into_iter()
                .fold(crate::Sampling::default(), crate::Sampling::seed);
            let sampling = request
                .whole("samples")?
                .map_or(sampling, |samples| sampling.samples(samples as usize));
            shown(&crate::reliability(case, sampling, options)?, request, warnings)?
        }
        ("report", Some(case)) => shown(&crate::report(case, options)?, request, warnings)?,
        ("section", Some(case)) => {
            let loads = request
                .texts("axial")
                .iter()
                .map(|text| crate::parse_forces(text))
                .collect::<Result<Vec<_>, _>>()?;
            shown(&crate::section(case, &loads.concat(), options)?, request, warnings)?
        }
        ("check", Some(case)) => shown(&crate::check(case, options)?, request, warnings)?,
        _ => return Err(InputError::new("case", format!("{command} needs a case"), "give a path or a dict").into()),
    })
}

fn raise(error: Error) -> PyErr {
    match error {
        Error::Input(error) => raised::InputError::new_err(error.to_string()),
        Error::Solver(error) => raised::SolverError::new_err(error.to_string()),
        ref error @ Error::File { ref source, .. } => std::io::Error::new(source.kind(), error.to_string()).into(),
    }
}

/// Runs a command. Returns its JSON and its warnings.
#[pyfunction]
fn run(python: Python, command: String, request: &str) -> PyResult<(String, Vec<String>)> {
    let unreadable = |error: serde_json::Error| InputError::new("arguments", error.to_string(), "use plain values");
    let request: Request = serde_json::from_str(request).map_err(|error| raise(unreadable(error).into()))?;
    let threads = if command == "capacity" { 1 } else { ALL_CORES };
    let (sender, receiver) = channel();
    let workers = Workers::start(threads, move || {
        let mut warnings = Vec::new();
        drop(sender.send(answer(&command, &request, &mut warnings).map(|json| (json, warnings))));
    });
    let _workers = workers.map_err(|error| PyOSError::new_err(error.to_string()))?;
    let receiver = Mutex::new(receiver);
    loop {
        let wait = || {
            receiver.lock().map_or(Err(RecvTimeoutError::Disconnected), |it| {
                it.recv_timeout(BETWEEN_SIGNALS)
            })
        };
        match python.detach(wait) {
            Ok(answer) => return answer.map_err(raise),
            Err(RecvTimeoutError::Timeout) => python.check_signals()?,
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("a fault in Wythe; please report it"));
            }
        }
    }
}

/// Runs the `wythe` command, and returns its exit status.
#[pyfunction]
fn main(python: Python, words: Vec<std::ffi::OsString>) -> u8 {
    python.detach(|| command::status(words))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(main, module)?)?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
