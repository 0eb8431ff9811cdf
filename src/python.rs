//! The native half of the Python package: one call that takes and returns JSON, with the GIL released.

use crate::error::{Error, InputError, Result};
use crate::input::Row;
use crate::{Axis, BatchEvent, Case, Experiments, Fitting, Formula, Grid, Options, Table, TestSetup};
use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::prelude::*;
use serde::Deserialize;
use serde_json::Value;
use std::path::PathBuf;
use std::str::FromStr;

mod raised {
    pyo3::import_exception!(wythe._errors, InputError);
    pyo3::import_exception!(wythe._errors, SolverError);
}

/// A case or a table: in a file, or as Python held it.
#[derive(Deserialize)]
#[serde(untagged)]
enum Given {
    Path(PathBuf),
    Inline(serde_json::Map<String, Value>),
}

/// The arguments of all the commands, under the command line's names.
#[derive(Deserialize, Default)]
#[serde(default)]
struct Request {
    cases: Vec<Given>,
    table: Option<Given>,
    iteration: Option<String>,
    tolerance: Option<f64>,
    law: Option<String>,
    lambda: Option<List>,
    slenderness: Option<List>,
    eccentricity: Option<List>,
    strength: Option<List>,
    modulus: Option<f64>,
    modulus_ratio: Option<f64>,
    against: Option<String>,
    formulas: Vec<String>,
    formula: Option<String>,
    objective: Option<String>,
    least_eccentricity: Option<String>,
    decimal: Option<String>,
    seed: u64,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum List {
    Text(String),
    Values(Vec<f64>),
}

/// Applies `set` to the value of `word`, if there is one.
fn with<T, V: FromStr<Err = InputError>>(target: T, word: &Option<String>, set: impl FnOnce(T, V) -> T) -> Result<T> {
    Ok(match word {
        Some(word) => set(target, word.parse()?),
        None => target,
    })
}

fn toml_text(case: &serde_json::Map<String, Value>) -> Result<String, InputError> {
    toml::to_string(case)
        .map_err(|error| InputError::new("case", error.to_string(), "use numbers, strings, lists and dicts only"))
}

fn json(result: &impl serde::Serialize) -> String {
    serde_json::to_string(result).expect("results have string keys")
}

impl Request {
    fn cases(&self, warnings: &mut Vec<String>) -> Result<Vec<Case>> {
        let read = |case: &Given| match case {
            Given::Path(path) => Case::open(path),
            Given::Inline(case) => Ok(Case::from_keys(toml_text(case)?, "case")?),
        };
        let cases: Vec<Case> = self.cases.iter().map(read).collect::<Result<_>>()?;
        warnings.extend(cases.iter().flat_map(Case::warnings).map(ToString::to_string));
        Ok(cases)
    }

    fn grid(&self, case: Option<Case>) -> Result<Grid> {
        let mut grid = with(case.into_iter().fold(Grid::default(), Grid::case), &self.law, Grid::law)?;
        grid = self
            .modulus
            .into_iter()
            .fold(self.modulus_ratio.into_iter().fold(grid, Grid::modulus_ratio), Grid::modulus);
        let setters: [fn(Grid, Vec<f64>) -> Grid; 4] =
            [Grid::lambda, Grid::slenderness, Grid::eccentricity, Grid::strength];
        for (list, set) in
            [&self.lambda, &self.slenderness, &self.eccentricity, &self.strength].into_iter().zip(setters)
        {
            grid = match list {
                Some(List::Text(text)) => set(grid, crate::parse_list(text)?),
                Some(List::Values(values)) => set(grid, values.clone()),
                None => grid,
            };
        }
        Ok(grid)
    }

    fn table(&self, table: &Given) -> Result<Table> {
        let table = match table {
            Given::Path(path) => Table::open(path)?,
            Given::Inline(columns) => Table::from_rows(Box::new(rows(columns).into_iter().map(Ok)), "table", b',')?,
        };
        let table = with(table, &self.decimal, Table::decimal)?;
        match self.cases.first() {
            Some(Given::Path(path)) => table.defaults(path),
            Some(Given::Inline(case)) => table.defaults_from_keys(toml_text(case)?),
            None => Ok(table),
        }
    }

    fn answer(&self, command: &str, warnings: &mut Vec<String>) -> Result<String> {
        let options = with(Options::default(), &self.iteration, Options::iteration)?;
        let options = &self.tolerance.map_or(Ok(options), |tolerance| options.tolerance(tolerance))?;
        let fitting = with(
            with(Fitting::default().seed(self.seed), &self.formula, Fitting::formula)?,
            &self.objective,
            Fitting::objective,
        )?;
        if let Some(table) = &self.table {
            let table = self.table(table)?;
            if command == "calibrate" {
                let setup = with(
                    with(TestSetup::default(), &self.law, TestSetup::law)?,
                    &self.least_eccentricity,
                    TestSetup::least_eccentricity,
                )?;
                let tests = Experiments::read([table], &setup)?;
                warnings.extend(tests.warnings().iter().map(ToString::to_string));
                return Ok(json(&crate::calibrate_to_tests(&tests, fitting, options, &())?));
            }
            warnings.extend(table.warnings().iter().map(ToString::to_string));
            let mut text = Vec::new();
            crate::batch_json(table, options, &mut text, |_: BatchEvent| ())?;
            return Ok(String::from_utf8_lossy(&text).into_owned());
        }
        let cases = self.cases(warnings)?;
        Ok(match (command, cases.first()) {
            ("curves", case) => {
                let formulas = self.formulas.iter().map(|name| name.parse()).collect::<Result<Vec<Formula>, _>>()?;
                json(&crate::curves(
                    &self.grid(case.cloned())?,
                    with(Axis::Lambda, &self.against, |_, axis| axis)?,
                    &formulas,
                    options,
                    &(),
                )?)
            }
            ("calibrate", case) => json(&crate::calibrate(&self.grid(case.cloned())?, fitting, options, &())?),
            ("profile", _) => json(&crate::profile(&cases, options)?),
            ("path", _) => json(&crate::path(&cases, options)?),
            ("capacity", Some(case)) => json(&crate::assess(case, options)?),
            ("interaction", Some(case)) => json(&crate::interaction(case, options, &())?),
            ("check", Some(case)) => json(&crate::check(case, options)?),
            _ => return Err(InputError::new(command, "this needs a case", "give a path or a dict").into()),
        })
    }
}

/// Columns as a header and rows. Every row is kept, even an empty one, so that results line up with the input.
fn rows(columns: &serde_json::Map<String, Value>) -> Vec<Row> {
    let count = columns.values().filter_map(Value::as_array).map(Vec::len).max().unwrap_or(0);
    let text = |cell: &Value| {
        cell.as_str().map_or_else(|| if cell.is_null() { String::new() } else { cell.to_string() }, str::to_owned)
    };
    let row = |i: usize| Row {
        number: i + 2,
        cells: columns.values().map(|column| text(&column[i])).chain([i.to_string()]).collect(),
        numeric: columns.values().map(|column| column[i].is_number()).collect(),
    };
    let header =
        Row { number: 1, cells: columns.keys().map(String::as_str).chain(["#"]).collect(), numeric: Vec::new() };
    [header].into_iter().chain((0..count).map(row)).collect()
}

/// Runs a command. Returns its JSON and its warnings.
#[pyfunction]
fn run(python: Python, command: &str, request: &str) -> PyResult<(String, Vec<String>)> {
    let request: Request = serde_json::from_str(request).map_err(|error| PyValueError::new_err(error.to_string()))?;
    let mut warnings = Vec::new();
    // A pool of its own, because the threads of a shared one would be missing after a fork.
    let mut answer = || request.answer(command, &mut warnings);
    let answer = python.detach(|| match command {
        "capacity" | "check" => Ok(answer()),
        _ => rayon::ThreadPoolBuilder::new().build().map(|pool| pool.install(answer)),
    });
    match answer.map_err(|error| PyOSError::new_err(error.to_string()))? {
        Ok(json) => Ok((json, warnings)),
        Err(Error::Input(error)) => Err(raised::InputError::new_err(error.to_string())),
        Err(Error::Solver(error)) => Err(raised::SolverError::new_err(error.to_string())),
        Err(ref error @ Error::File { ref source, .. }) => {
            Err(std::io::Error::new(source.kind(), error.to_string()).into())
        }
    }
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
