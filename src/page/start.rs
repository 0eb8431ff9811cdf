//! What the page starts from.

use crate::error::Result;
use crate::formula::Formula;
use crate::input::{Case, TEMPLATES};
use crate::material::Law;
use crate::units::Units;
use serde_json::{Value, json};
use std::path::Path;

/// The formulas whose parameter the Curves tab can fit.
const FITTED: [Formula; 3] = [Formula::Unified, Formula::BakeerJaeger, Formula::Smooth];

pub(super) struct Start {
    pub text: String,
    /// That of the file to save.
    name: String,
    pub units: Units,
}

impl Start {
    pub fn new(case: Option<&Path>, units: Units) -> Result<Self> {
        let name = case
            .and_then(Path::file_name)
            .map(|name| name.to_string_lossy().into_owned());
        Ok(Self {
            text: match case {
                Some(path) => Case::read_text(path)?,
                None => Case::template("eurocode")?.into(),
            },
            name: name.unwrap_or("eurocode.toml".into()),
            units,
        })
    }

    /// `most_bytes` is the size of the greatest request.
    pub fn for_the_page(&self, most_bytes: usize) -> Value {
        let formula = |formula: &Formula| json!({ "name": formula.name(), "title": formula.title() });
        let laws: Vec<&str> = Law::ALL
            .iter()
            .filter(|law| **law != Law::Table)
            .map(|law| law.name())
            .collect();
        json!({
            "text": self.text,
            "name": self.name,
            "units": Some(self.units).filter(|units| *units == Units::Us),
            "templates": TEMPLATES,
            "laws": laws,
            "formulas": Formula::all().iter().map(formula).collect::<Vec<_>>(),
            "fitted": FITTED.iter().map(formula).collect::<Vec<_>>(),
            "most_bytes": most_bytes,
        })
    }
}
