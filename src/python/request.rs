//! The arguments of a Python call, under the command line's names. An error names its argument.

use crate::error::{Error, InputError, Result};
use crate::input::{Row, Stored, Task, parse_stresses};
use crate::{Case, Formula, Grid, Options, Table, parse_list};
use serde_json::{Map, Value};
use std::str::FromStr;

type Parse = fn(&str) -> Result<Vec<f64>, InputError>;

#[derive(serde::Deserialize)]
pub(super) struct Request(Map<String, Value>);

fn wrong(name: &str, value: &Value, wanted: &str) -> InputError {
    let shown: String = value.to_string().chars().take(60).collect();
    InputError::new(
        name,
        format!("{shown} is not what this argument takes"),
        format!("give {wanted}"),
    )
}

/// One value or a list of them, as a list.
fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice)
}

fn toml_text(case: &Map<String, Value>) -> Result<String, InputError> {
    toml::to_string(case)
        .map_err(|error| InputError::new("case", error.to_string(), "use numbers, strings, lists and dicts only"))
}

impl Request {
    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// An argument that is written as on the command line. A number counts as its text.
    pub fn word<T: FromStr<Err = InputError>>(&self, name: &str) -> Result<Option<T>, InputError> {
        self.text(name)?
            .map(|text| text.parse().map_err(|error: InputError| error.at(name)))
            .transpose()
    }

    pub fn text(&self, name: &str) -> Result<Option<String>, InputError> {
        let text = |value: &Value| match value {
            Value::String(text) => Ok(text.clone()),
            Value::Number(number) => Ok(number.to_string()),
            other => Err(wrong(name, other, "a string")),
        };
        self.0.get(name).map(text).transpose()
    }

    /// Applies `set` to a word, if it is given.
    pub fn with<T, V: FromStr<Err = InputError>>(
        &self,
        target: T,
        name: &str,
        set: impl FnOnce(T, V) -> T,
    ) -> Result<T> {
        Ok(match self.word(name)? {
            Some(word) => set(target, word),
            None => target,
        })
    }

    fn list(&self, name: &str, parse: Parse) -> Result<Option<Vec<f64>>, InputError> {
        let read = |item: &Value| match item {
            Value::String(text) => parse(text).map_err(|error| error.at(name)),
            _ => item
                .as_f64()
                .map(|number| vec![number])
                .ok_or_else(|| wrong(name, item, "numbers or strings")),
        };
        let all = |value| {
            items(value)
                .iter()
                .map(read)
                .collect::<Result<Vec<_>, _>>()
                .map(|parts| parts.concat())
        };
        self.0.get(name).map(all).transpose()
    }

    fn number(&self, name: &str, parse: Parse) -> Result<Option<f64>, InputError> {
        let only = |list: Vec<f64>| {
            if let [only] = list[..] {
                Ok(only)
            } else {
                Err(wrong(name, &self.0[name], "one number"))
            }
        };
        self.list(name, parse)?.map(only).transpose()
    }

    pub fn whole(&self, name: &str) -> Result<Option<u64>, InputError> {
        self.0
            .get(name)
            .map(|value| {
                value
                    .as_u64()
                    .ok_or_else(|| wrong(name, value, "a whole number from 0"))
            })
            .transpose()
    }

    pub fn options(&self) -> Result<Options> {
        let options = self.with(Options::default(), "iteration", Options::iteration)?;
        let options = self.with(options, "model", Options::model)?;
        Ok(self
            .number("tolerance", parse_list)?
            .map_or(Ok(options), |tolerance| options.tolerance(tolerance))?)
    }

    pub fn formulas(&self) -> Result<Vec<Formula>, InputError> {
        let mut formulas = Vec::new();
        for item in self.0.get("formulas").map_or(&[][..], items) {
            for name in item
                .as_str()
                .ok_or_else(|| wrong("formulas", item, "names"))?
                .split(',')
            {
                match name.trim() {
                    "all" => formulas.extend(Formula::all()),
                    name => formulas.push(name.parse().map_err(|error: InputError| error.at("formulas"))?),
                }
            }
        }
        Ok(formulas)
    }

    /// A list of strings and numbers, as text.
    pub fn texts(&self, name: &str) -> Vec<String> {
        let text = |item: &Value| item.as_str().map_or_else(|| item.to_string(), str::to_owned);
        self.0.get(name).map_or(&[][..], items).iter().map(text).collect()
    }

    fn given_cases(&self) -> &[Value] {
        self.0.get("cases").map_or(&[], items)
    }

    pub fn cases(&self, warnings: &mut Vec<String>) -> Result<Vec<Case>> {
        let read = |case: &Value| match case {
            Value::String(path) => Case::open(path),
            Value::Object(case) => Ok(Case::from_keys(toml_text(case)?, "case")?),
            other => Err(wrong("case", other, "a path, or the tables of a case file as a dict").into()),
        };
        let cases: Vec<Case> = self.given_cases().iter().map(read).collect::<Result<_>>()?;
        warnings.extend(cases.iter().flat_map(Case::warnings).map(ToString::to_string));
        let Some(name) = self.text("combination")? else {
            return Ok(cases);
        };
        Ok(cases.iter().map(|case| case.under(&name)).collect::<Result<_, _>>()?)
    }

    pub fn grid(&self, case: Option<Case>) -> Result<Grid> {
        for [one, other] in [["lambda_", "slenderness"], ["modulus", "modulus_ratio"]] {
            if self.has(one) && self.has(other) {
                return Err(InputError::new(one, format!("{other} is given too"), "give one of the two").into());
            }
        }
        let mut grid = self.with(case.into_iter().fold(Grid::default(), Grid::case), "law", Grid::law)?;
        grid = self
            .number("modulus_ratio", parse_list)?
            .into_iter()
            .fold(grid, Grid::modulus_ratio);
        grid = self
            .number("modulus", parse_stresses)?
            .into_iter()
            .fold(grid, Grid::modulus);
        grid = self.list("lambda_", parse_list)?.into_iter().fold(grid, Grid::lambda);
        grid = self
            .list("slenderness", parse_list)?
            .into_iter()
            .fold(grid, Grid::slenderness);
        grid = self
            .list("eccentricity", parse_list)?
            .into_iter()
            .fold(grid, Grid::eccentricity);
        Ok(self
            .list("strength", parse_stresses)?
            .into_iter()
            .fold(grid, Grid::strength))
    }

    /// The table in the argument `name`, with the case as its defaults.
    pub fn table(&self, name: &str, checked: bool) -> Result<Table> {
        let table = match (self.0.get(name).unwrap_or(&Value::Null), self.text("encoding")?) {
            (Value::String(path), encoding) if checked => Table::for_check(
                std::fs::File::open(path).map_err(Error::file(path))?,
                path,
                encoding.as_deref(),
            )?,
            (Value::String(path), None) => Table::open(path)?,
            (Value::String(path), Some(encoding)) => {
                Table::from_encoded(std::fs::File::open(path).map_err(Error::file(path))?, path, &encoding)?
            }
            (Value::Object(columns), _) => Table::from_rows(
                Box::new(rows(columns).into_iter().map(Ok)),
                name,
                b',',
                if checked { Task::Check } else { Task::Solve },
            )?,
            (other, _) => return Err(wrong(name, other, "a path, a dict of columns or a DataFrame").into()),
        };
        let table = self.with(table, "decimal", Table::decimal)?;
        match self.given_cases().first() {
            Some(Value::String(path)) => table.defaults(path),
            Some(Value::Object(case)) => table.defaults_from_keys(toml_text(case)?),
            Some(other) => Err(wrong("case", other, "a path or a dict").into()),
            None => Ok(table),
        }
    }
}

/// Columns as a header and rows. A last column counts the rows, so that even an empty one is kept.
fn rows(columns: &Map<String, Value>) -> Vec<Row> {
    let count = columns
        .values()
        .filter_map(Value::as_array)
        .map(Vec::len)
        .max()
        .unwrap_or(0);
    let text = |cell: &Value| {
        cell.as_str().map_or_else(
            || {
                if cell.is_null() {
                    String::new()
                } else {
                    cell.to_string()
                }
            },
            str::to_owned,
        )
    };
    let row = |i: usize| Row {
        number: i + 2,
        cells: columns
            .values()
            .map(|column| text(&column[i]))
            .chain([format!("#{i}")])
            .collect(),
        stored: columns
            .values()
            .map(|column| {
                if column[i].is_number() {
                    Stored::Number
                } else {
                    Stored::Text
                }
            })
            .collect(),
        doubt: None,
    };
    let header = Row {
        number: 1,
        cells: columns.keys().map(String::as_str).chain(["#"]).collect(),
        ..Row::default()
    };
    [header].into_iter().chain((0..count).map(row)).collect()
}
