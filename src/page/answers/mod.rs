//! What the page asks of the library. Each route solves one thing, so that none waits for a slower one.

mod analysis;
mod comparison;
mod curves;
mod design;
mod files;
mod sizes;
mod wall;

use super::released;
use super::server::{Route, Work};
use crate::error::{InputError, Result};
use crate::input::Case;
use crate::output::plot::Figure;
use crate::units::Units;
use serde::Deserialize;
use serde::de::DeserializeOwned;

const fn route(path: &'static str, work: Work, answer: fn(&[u8]) -> Result<serde_json::Value>) -> Route {
    Route { path, work, answer }
}

pub(super) const ROUTES: &[Route] = &[
    route("/private/wall", Work::Light, wall::edited),
    route("/private/opinion", Work::Usual, design::opinion),
    route("/private/drawing", Work::Usual, design::drawing),
    route("/private/section", Work::Usual, design::section),
    route("/private/sizes", Work::Usual, sizes::sizes),
    route("/private/failure", Work::Usual, analysis::failure),
    route("/private/own-curve", Work::Usual, analysis::own_curve),
    route("/private/micro", Work::Long, analysis::micro),
    route("/private/reliability", Work::Long, analysis::reliability),
    route("/private/comparison", Work::Usual, comparison::comparison),
    route("/private/curves", Work::Long, curves::curves),
    route("/private/calibration", Work::Long, curves::calibration),
    route("/private/schedule", Work::Long, files::schedule),
    route("/private/open", Work::Light, files::open),
    route("/private/report", Work::Usual, released::report),
];

pub(super) fn parse<T: DeserializeOwned>(body: &[u8]) -> Result<T, InputError> {
    serde_json::from_slice(body).map_err(|error| {
        InputError::new(
            "",
            format!("the request is not understood ({error})"),
            "send the JSON that this route takes",
        )
    })
}

/// What most requests hold.
#[derive(Deserialize)]
struct Asked {
    text: String,
    units: String,
    /// The place of the combination that is chosen. Without one, the governing one counts.
    combination: Option<usize>,
}

impl Asked {
    fn case(&self) -> Result<Case, InputError> {
        read(&self.text)
    }

    fn units(&self) -> Result<Units, InputError> {
        self.units.parse()
    }
}

fn read(text: &str) -> Result<Case, InputError> {
    Case::from_toml(text, "The case")
}

fn svg(figure: Figure) -> Result<String> {
    figure.untitled().svg()
}
