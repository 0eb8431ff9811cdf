//! Cases and tables in the forms that Python gives them.

use crate::error::{Error, InputError, Result};
use crate::input::{Row, Stored, Task, plain_text};
use crate::{Case, Table};
use serde::Deserialize;
use serde_json::{Map, Value};
use std::io::{Cursor, Read};

/// What a case without a file is called.
const CASE_NAME: &str = "case";

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum CaseSource {
    Path(String),
    /// The content of a case file.
    Text(String),
    /// Its tables, as dicts.
    Keys(Map<String, Value>),
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum TableSource {
    Path(String),
    /// The content of a CSV file.
    Text(String),
    /// A list of cells under each header.
    Columns(Map<String, Value>),
}

impl CaseSource {
    pub fn open(&self) -> Result<Case> {
        Ok(match self {
            Self::Path(path) => Case::open(path)?,
            Self::Text(text) => Case::from_toml(text, CASE_NAME)?,
            Self::Keys(keys) => Case::from_keys(toml_text(keys)?, CASE_NAME)?,
        })
    }

    /// Gives `table` what its rows leave out.
    pub fn supply(&self, table: Table) -> Result<Table> {
        match self {
            Self::Path(path) => table.defaults(path),
            Self::Text(text) => table.defaults_from_keys(text.clone()),
            Self::Keys(keys) => table.defaults_from_keys(toml_text(keys)?),
        }
    }

    /// The keys as they are written. They are checked when the case is used.
    pub fn keys(&self) -> Result<Value> {
        let (place, text) = match self {
            Self::Path(path) => (path.as_str(), Case::read_text(path)?),
            Self::Text(text) => (CASE_NAME, text.clone()),
            Self::Keys(keys) => return Ok(keys.clone().into()),
        };
        match plain_text(&text).parse::<toml::Table>() {
            Ok(keys) => Ok(json_of(keys.into())),
            // The case's own reader says better what is wrong.
            Err(error) => Err(self
                .open()
                .err()
                .unwrap_or_else(|| InputError::new(place, error.message(), "write the case as TOML").into())),
        }
    }
}

fn toml_text(keys: &Map<String, Value>) -> Result<String, InputError> {
    let fix = "use numbers, strings, lists and dicts only";
    toml::to_string(keys).map_err(|error| InputError::new(CASE_NAME, error.to_string(), fix))
}

/// What JSON has no form for becomes text.
fn json_of(value: toml::Value) -> Value {
    match value {
        toml::Value::String(text) => text.into(),
        toml::Value::Integer(number) => number.into(),
        toml::Value::Float(number) if number.is_finite() => number.into(),
        toml::Value::Float(number) => number.to_string().into(),
        toml::Value::Boolean(truth) => truth.into(),
        toml::Value::Datetime(date) => date.to_string().into(),
        toml::Value::Array(items) => items.into_iter().map(json_of).collect(),
        toml::Value::Table(keys) => keys.into_iter().map(|(key, value)| (key, json_of(value))).collect(),
    }
}

impl TableSource {
    /// Messages call a table without a file `name`.
    pub fn open(&self, name: &str, encoding: Option<&str>, task: Task) -> Result<Table> {
        match self {
            Self::Path(path) => {
                let file = std::fs::File::open(path).map_err(Error::file(path))?;
                table_from(file, path, encoding, task)
            }
            Self::Text(text) => table_from(Cursor::new(text.clone()), name, None, task),
            Self::Columns(columns) => Table::from_rows(Box::new(rows(columns).into_iter().map(Ok)), name, b',', task),
        }
    }
}

fn table_from(input: impl Read + Send + 'static, name: &str, encoding: Option<&str>, task: Task) -> Result<Table> {
    match (task, encoding) {
        (Task::Check, _) => Table::for_check(input, name, encoding),
        (Task::Solve, Some(encoding)) => Table::from_encoded(input, name, encoding),
        (Task::Solve, None) => Table::from_reader(input, name),
    }
}

/// Columns as a header and rows. A last column counts the rows, so that even an empty one is kept.
fn rows(columns: &Map<String, Value>) -> Vec<Row> {
    let lengths = columns.values().filter_map(Value::as_array).map(Vec::len);
    let mut rows = vec![Row {
        number: 1,
        cells: columns.keys().map(String::as_str).chain(["#"]).collect(),
        ..Row::default()
    }];
    for index in 0..lengths.max().unwrap_or(0) {
        let mut row = Row {
            number: index + 2,
            ..Row::default()
        };
        for column in columns.values() {
            let cell = &column[index];
            match cell {
                Value::Null => row.cells.push_field(""),
                Value::String(text) => row.cells.push_field(text),
                other => row.cells.push_field(&other.to_string()),
            }
            row.stored
                .push(if cell.is_number() { Stored::Number } else { Stored::Text });
        }
        row.cells.push_field(&format!("#{index}"));
        rows.push(row);
    }
    rows
}
