//! A result that Python holds on to, so that it can be drawn without being solved again.

use super::{raise, wait_for};
use crate::error::{InputError, Result};
use crate::workers::ALL_CORES;
use crate::{Format, OutputFile, Present, Units};
use pyo3::prelude::*;
use std::sync::Arc;

/// What [`Present`] offers for people, behind a pointer.
trait Shown: Send + Sync {
    fn summary(&self, units: Units) -> String;
    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>>;
}

impl<T: Present + Send + Sync> Shown for T {
    fn summary(&self, units: Units) -> String {
        Present::summary(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        Present::files(self, units, format)
    }
}

#[pyclass(frozen)]
#[derive(Clone)]
pub(super) struct Solved {
    result: Arc<dyn Shown>,
}

/// A picture or a report.
#[pyclass(frozen, get_all)]
pub(super) struct Drawing {
    content: Vec<u8>,
    summary: String,
    warning: Option<String>,
}

impl Solved {
    pub fn new(result: impl Present + Send + Sync + 'static) -> Self {
        let result = Arc::new(result);
        Self { result }
    }
}

#[pymethods]
impl Solved {
    /// The result's file with this `ending`, which is `svg`, `png` or `html`, if it has one.
    fn draw(&self, python: Python, ending: String, units: &str) -> PyResult<Option<Drawing>> {
        let units: Units = units.parse().map_err(|error: InputError| raise(error.at("units")))?;
        let format = if ending == "png" { Format::Png } else { Format::Svg };
        let result = Arc::clone(&self.result);
        wait_for(python, ALL_CORES, move || {
            let files = result.files(units, format)?;
            let file = files.into_iter().find(|file| file.name.ends_with(&ending));
            Ok(file.map(|file| Drawing {
                content: file.bytes,
                summary: result.summary(units),
                warning: file.warning,
            }))
        })
    }
}
