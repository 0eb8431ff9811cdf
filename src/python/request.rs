//! The arguments of a Python call, under the command line's names. An error names its argument.

use super::sources::{CaseSource, TableSource};
use crate::error::{InputError, Result};
use crate::{Formula, Options, parse_list};
use serde_json::{Map, Value};
use std::str::FromStr;

/// Reads numbers from text, in the units of one argument.
type Parse = fn(&str) -> Result<Vec<f64>, InputError>;

/// Of a wrong value, in a message.
const MOST_SHOWN: usize = 60;

#[derive(serde::Deserialize)]
pub(super) struct Request {
    pub cases: Vec<CaseSource>,
    pub tables: Vec<TableSource>,
    /// The other arguments, less those that are `None`.
    settings: Map<String, Value>,
}

fn wrong(name: &str, value: &Value, wanted: &str) -> InputError {
    let shown: String = value.to_string().chars().take(MOST_SHOWN).collect();
    let cause = format!("{shown} is not what this argument takes");
    InputError::new(name, cause, format!("give {wanted}"))
}

/// One value or a list of them, as a list.
fn items(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => items,
        single => std::slice::from_ref(single),
    }
}

/// A number counts as its text.
fn text_of(name: &str, value: &Value) -> Result<String, InputError> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Number(number) => Ok(number.to_string()),
        other => Err(wrong(name, other, "a string")),
    }
}

/// Whether the only comma stands between digits, as in `2,5 m`.
fn is_one_number(text: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    text.split_once(',').is_some_and(|(before, after)| {
        before.ends_with(is_digit) && after.starts_with(is_digit) && !after.contains(',')
    })
}

fn parsed<T: FromStr<Err = InputError>>(name: &str, text: &str) -> Result<T, InputError> {
    text.parse().map_err(|error: InputError| error.at(name))
}

impl Request {
    pub fn refuse_both(&self, one: &str, other: &str) -> Result<(), InputError> {
        if self.settings.contains_key(one) && self.settings.contains_key(other) {
            let cause = format!("{other} is given too");
            return Err(InputError::new(one, cause, "give one of the two"));
        }
        Ok(())
    }

    pub fn text(&self, name: &str) -> Result<Option<String>, InputError> {
        self.settings.get(name).map(|value| text_of(name, value)).transpose()
    }

    /// An argument that is written as on the command line.
    pub fn word<T: FromStr<Err = InputError>>(&self, name: &str) -> Result<Option<T>, InputError> {
        self.text(name)?.map(|text| parsed(name, &text)).transpose()
    }

    /// One string or number, or a list of them.
    pub fn texts(&self, name: &str) -> Result<Vec<String>, InputError> {
        let given = self.settings.get(name).map(items).unwrap_or_default();
        given.iter().map(|item| text_of(name, item)).collect()
    }

    /// As [`texts`](Self::texts), but one string is parted at its commas, as on the command line.
    pub fn parted(&self, name: &str) -> Result<Vec<String>, InputError> {
        match self.settings.get(name) {
            Some(Value::String(list)) if !is_one_number(list) => {
                Ok(list.split_terminator(',').map(|item| item.trim().into()).collect())
            }
            _ => self.texts(name),
        }
    }

    /// As [`parted`](Self::parted), each read as a word. An empty list is not `None`.
    pub fn words<T: FromStr<Err = InputError>>(&self, name: &str) -> Result<Option<Vec<T>>, InputError> {
        if !self.settings.contains_key(name) {
            return Ok(None);
        }
        let words: Result<Vec<T>, _> = self.parted(name)?.iter().map(|text| parsed(name, text)).collect();
        words.map(Some)
    }

    pub fn list(&self, name: &str, parse: Parse) -> Result<Option<Vec<f64>>, InputError> {
        let Some(value) = self.settings.get(name) else {
            return Ok(None);
        };
        let mut numbers = Vec::new();
        for item in items(value) {
            match (item.as_str(), item.as_f64()) {
                (Some(text), _) => numbers.extend(parse(text).map_err(|error| error.at(name))?),
                (_, Some(number)) => numbers.push(number),
                _ => return Err(wrong(name, item, "numbers or strings")),
            }
        }
        Ok(Some(numbers))
    }

    pub fn number(&self, name: &str, parse: Parse) -> Result<Option<f64>, InputError> {
        match self.list(name, parse)?.as_deref() {
            None => Ok(None),
            Some([only]) => Ok(Some(*only)),
            Some(_) => Err(wrong(name, &self.settings[name], "one number")),
        }
    }

    pub fn whole(&self, name: &str) -> Result<Option<u64>, InputError> {
        let Some(value) = self.settings.get(name) else {
            return Ok(None);
        };
        match value.as_u64() {
            Some(number) => Ok(Some(number)),
            None => Err(wrong(name, value, "a whole number from 0")),
        }
    }

    pub fn options(&self) -> Result<Options> {
        let mut options = Options::default();
        if let Some(iteration) = self.word("iteration")? {
            options = options.iteration(iteration);
        }
        if let Some(model) = self.word("model")? {
            options = options.model(model);
        }
        if let Some(tolerance) = self.number("tolerance", parse_list)? {
            options = options.tolerance(tolerance)?;
        }
        Ok(options)
    }

    pub fn formulas(&self) -> Result<Vec<Formula>, InputError> {
        let mut formulas = Vec::new();
        for item in self.texts("formulas")? {
            for name in item.split(',').map(str::trim) {
                if name == "all" {
                    formulas.extend(Formula::all());
                } else {
                    formulas.push(parsed("formulas", name)?);
                }
            }
        }
        Ok(formulas)
    }
}
