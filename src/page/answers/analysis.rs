//! The wall loaded to failure, by the beam and by the micro-model, and its reliability.

use super::design::{by_clauses, under, without_standard};
use super::{Asked, parse, svg};
use crate::error::Result;
use crate::input::Case;
use crate::options::{Model, Options};
use crate::output::summary::{self, Rows};
use crate::output::{Present, Report, plot};
use crate::result::Mode;
use crate::study::{self, Failure, Sampling};
use crate::units::{Measure, Units};
use crate::wall::Increase;
use serde::Deserialize;
use serde_json::{Value, json};

/// A case as it is loaded to failure.
pub(super) struct Analysed {
    /// Under its combination, with its standard's bond and the load that grows.
    pub case: Case,
    has_standard_bond: bool,
}

#[derive(Deserialize)]
struct Growing {
    /// Without one, that which suits the wall.
    grows: Option<String>,
}

impl Analysed {
    pub fn asked(body: &[u8]) -> Result<Self> {
        let asked: Asked = parse(body)?;
        let grows = parse::<Growing>(body)?.grows.map(|word| word.parse()).transpose()?;
        Self::new(&asked.case()?, asked.combination, grows)
    }

    pub fn new(whole: &Case, combination: Option<usize>, grows: Option<Increase>) -> Result<Self> {
        let case = under(whole, combination, by_clauses(whole)?.as_ref())?;
        let suiting = study::suiting_growth(&case);
        Ok(Self {
            has_standard_bond: case.standard_bond().is_some(),
            case: case.with_standard_bond()?.growing(grows.unwrap_or(suiting))?,
        })
    }

    /// On which terms it fails, as a sentence.
    pub fn basis(&self) -> String {
        let loads = self
            .case
            .combination
            .as_ref()
            .map(|own| format!(" of {}", own.label()))
            .unwrap_or_default();
        let bond = if self.has_standard_bond {
            ", and the bond is that of the check"
        } else {
            ""
        };
        let strip = if self.case.is_panel() {
            " This is a strip without the panel's side supports."
        } else {
            ""
        };
        let grows = self.case.wall.given.increase;
        format!("The {grows} load{loads} grows. The materials have no safety factor{bond}.{strip}")
    }
}

fn pictured(failure: &Failure, mut facts: Rows, analysed: &Analysed, units: Units) -> Result<Value> {
    // Beside a check, the capacity gives no verdict of its own.
    facts.retain(|row| analysed.case.design.is_none() || row[0] != summary::UTILISATION);
    let length = units.show(analysed.case.wall.given.length, Measure::Height);
    let has_equilibrium = failure.capacity().mode != Mode::NoEquilibrium;
    Ok(json!({
        "facts": facts,
        "basis": format!("{} Forces are totals for a length of {length}.", analysed.basis()),
        "grows": analysed.case.wall.given.increase,
        "profile": has_equilibrium.then(|| svg(plot::profiles(&failure.profile, units))).transpose()?,
        "path": has_equilibrium.then(|| svg(plot::paths(&failure.path, units))).transpose()?,
    }))
}

pub(super) fn failure(body: &[u8]) -> Result<Value> {
    let units = parse::<Asked>(body)?.units()?;
    let analysed = Analysed::asked(body)?;
    let failure = Failure::of(&analysed.case, &Options::default())?;
    let facts = summary::capacity_rows(failure.capacity(), &analysed.case.wall, units);
    pictured(&failure, facts, &analysed, units)
}

pub(super) fn own_curve(body: &[u8]) -> Result<Value> {
    let case = Analysed::asked(body)?.case;
    let curve = study::own_curve(&case, &Options::default())?;
    Ok(json!({
        "svg": svg(plot::place_on_curve(&curve, &case.wall))?,
        "caption": "The axial capacity as the height varies, with the lateral loads held.",
    }))
}

/// The report comes with it, since that would take the same long run.
pub(super) fn micro(body: &[u8]) -> Result<Value> {
    let asked: Asked = parse(body)?;
    let units = asked.units()?;
    let analysed = Analysed::asked(body)?;
    let report = Report::with_annex_of(&asked.case()?, &analysed.case, &Options::default().model(Model::Micro))?;
    let mut answer = pictured(&report.failure, report.results(units), &analysed, units)?;
    answer["assumed"] = json!(summary::derived_rows(&report.assessment.assumed, units));
    answer["headline"] = json!(
        report
            .check
            .is_none()
            .then(|| without_standard(&report.assessment, Model::Micro))
    );
    answer["html"] = json!(report.html(units)?);
    Ok(answer)
}

pub(super) fn reliability(body: &[u8]) -> Result<Value> {
    let asked: Asked = parse(body)?;
    let units = asked.units()?;
    let found = study::reliability(&asked.case()?, Sampling::default(), &Options::default())?;
    Ok(json!({
        "facts": summary::reliability_rows(&found),
        "variables": summary::variable_rows(&found, units),
        "warnings": found.warnings(),
        "svg": svg(plot::reliability(&found, units))?,
    }))
}
