//! The routes that programs may rely on. The page itself uses none of them.

use super::answers::parse;
use super::server::{Route, Work};
use super::start::Start;
use super::text::{self, Edit, Path, Step};
use crate::error::{Error, Result};
use crate::input::{Case, TEMPLATES, Table};
use crate::options::{Model, Options};
use crate::output::{Present, TableFormat, check_table};
use crate::units::Units;
use serde_json::{Value, json};

pub(super) const ROUTES: &[Route] = &[
    Route {
        path: "/edit",
        work: Work::Light,
        answer: edit,
    },
    Route {
        path: "/solve",
        work: Work::Usual,
        answer: |body| solve(body, Model::Beam),
    },
    Route {
        path: "/micro",
        work: Work::Long,
        answer: |body| solve(body, Model::Micro),
    },
    Route {
        path: "/report",
        work: Work::Usual,
        answer: report,
    },
    Route {
        path: "/schedule",
        work: Work::Usual,
        answer: schedule,
    },
];

#[derive(serde::Deserialize)]
struct Asked {
    text: String,
    #[serde(default)]
    units: Option<String>,
    /// Paths with their new values.
    #[serde(default)]
    edits: Vec<(Path, Value)>,
}

fn read(body: &[u8]) -> Result<(Case, Units)> {
    let asked: Asked = parse(body)?;
    Ok((
        Case::from_toml(&asked.text, "wall")?,
        asked.units.as_deref().unwrap_or("si").parse()?,
    ))
}

pub(super) fn start(start: &Start) -> Value {
    let templates: Value = TEMPLATES
        .iter()
        .map(|template| (template.name, template.text))
        .collect();
    let schema: Value = serde_json::from_str(&Case::schema()).unwrap_or_default();
    json!({ "text": start.text, "units": start.units, "templates": templates, "schema": schema })
}

/// The text after the edits, and its values.
fn edit(body: &[u8]) -> Result<Value> {
    let Asked { mut text, edits, .. } = parse(body)?;
    for (path, value) in edits {
        text = text::apply(&text, &as_edit(path, value))?;
    }
    Ok(json!({ "values": toml::from_str::<Value>(&text).unwrap_or_default(), "text": text }))
}

/// `null` or no text removes a value, and an object adds an entry to a list. Text becomes a number, a truth or a list
/// where it is one.
fn as_edit(path: Path, value: Value) -> Edit {
    let is_a_name =
        matches!(path.last(), Some(Step::Name(key)) if ["title", "name", "exclusive"].contains(&key.as_str()));
    match value {
        Value::Null => Edit::Remove { path },
        Value::Object(_) => Edit::Add { path },
        Value::String(text) if text.trim().is_empty() => Edit::Remove { path },
        Value::String(text) if !is_a_name => Edit::Type {
            path,
            text,
            unit: String::new(),
            entry: text::Entry::Literal,
        },
        value => Edit::Set { path, value },
    }
}

fn solve(body: &[u8], model: Model) -> Result<Value> {
    let (case, units) = read(body)?;
    let report = crate::report(&case, &Options::default().model(model))?;
    let pictures: Value = report
        .pictures(units)?
        .iter()
        .map(|file| (file.name.clone(), String::from_utf8_lossy(&file.bytes).into_owned()))
        .collect();
    let doubts = case.warnings().iter().map(ToString::to_string).chain(report.warnings());
    let of_check = report
        .check
        .iter()
        .flat_map(|check| check.objections.iter().chain(&check.warnings).cloned());
    let details = match &report.check {
        Some(check) if model == Model::Beam => check.summary(units),
        Some(check) => check.summary(units) + "\n" + &report.assessment.summary(units),
        None => report.assessment.summary(units),
    };
    Ok(json!({
        "verdict": report.summary(units),
        "passes": report.check.as_ref().map_or(report.assessment.capacity.stands, |check| check.passes),
        "warnings": of_check.chain(doubts).collect::<Vec<_>>(),
        "details": details,
        "pictures": pictures,
    }))
}

pub(super) fn report(body: &[u8]) -> Result<Value> {
    let (case, units) = read(body)?;
    Ok(json!({ "html": crate::report(&case, &Options::default())?.html(units)? }))
}

fn schedule(body: &[u8]) -> Result<Value> {
    let table = Table::for_check(std::io::Cursor::new(body.to_vec()), "schedule", None)?;
    let warnings: Vec<String> = table.warnings().iter().map(ToString::to_string).collect();
    let mut written = Vec::new();
    check_table(table, &Options::default(), TableFormat::Json, &mut written, |_| ())?;
    let table: Value = serde_json::from_slice(&written).map_err(|error| Error::file("schedule")(error.into()))?;
    Ok(json!({ "table": table, "warnings": warnings }))
}
