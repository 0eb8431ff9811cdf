//! Φ–λ curves, and the calibration of ζ.

use super::files::Download;
use super::{parse, read, svg};
use crate::error::{InputError, Result};
use crate::formula::Formula;
use crate::headway;
use crate::input::parse_list;
use crate::options::Options;
use crate::output::checked::capitalised;
use crate::output::{Format, Present, plot, summary};
use crate::study::{self, Axis, Fitting, Grid, Progress};
use crate::units::Units;
use serde::Deserialize;
use serde_json::{Value, json};

/// The walls of a study. An empty text keeps what is usual.
#[derive(Deserialize)]
struct Family {
    /// The case whose wall is varied. Without one, it is a solid pinned wall.
    text: Option<String>,
    law: String,
    modulus_ratio: String,
    lambda: String,
    eccentricity: String,
}

impl Family {
    fn grid(&self) -> Result<Grid> {
        let mut grid = Grid::default();
        if let Some(text) = &self.text {
            grid = grid.case(read(text)?);
        }
        if !self.law.is_empty() {
            grid = grid.law(self.law.parse()?);
        }
        match list("modulus_ratio", &self.modulus_ratio)?.as_deref() {
            None => {}
            Some([ratio]) => grid = grid.modulus_ratio(*ratio),
            Some(_) => return Err(InputError::new("modulus_ratio", "this is a list", "write one number").into()),
        }
        if let Some(values) = list("lambda", &self.lambda)? {
            grid = grid.lambda(values);
        }
        if let Some(values) = list("eccentricity", &self.eccentricity)? {
            grid = grid.eccentricity(values);
        }
        Ok(grid)
    }
}

fn list(key: &str, text: &str) -> Result<Option<Vec<f64>>, InputError> {
    let values = (!text.trim().is_empty()).then(|| parse_list(text)).transpose();
    values.map_err(|error| InputError::new(key, error.cause(), error.fix()))
}

struct Walls;

impl Progress for Walls {
    fn advance(&self, done: usize, total: usize) {
        headway::begin(done, total, || format!("Wall {done} of {total}"));
    }
}

/// The files that the command would write.
fn downloads(result: &impl Present) -> Result<Vec<Download>> {
    Ok(result
        .files(Units::Si, Format::Png)?
        .into_iter()
        .map(Download::from)
        .collect())
}

#[derive(Deserialize)]
struct Formulas {
    formulas: Vec<String>,
}

pub(super) fn curves(body: &[u8]) -> Result<Value> {
    let grid = parse::<Family>(body)?.grid()?;
    let names = parse::<Formulas>(body)?.formulas;
    let formulas: Vec<Formula> = names.iter().map(|name| name.parse()).collect::<Result<_, _>>()?;
    let found = study::curves(&grid, Axis::Lambda, &formulas, &Options::default(), &Walls)?;
    let in_words = |alike: &[(Formula, &str)]| {
        let titles: Vec<&str> = alike.iter().map(|(formula, _)| formula.title()).collect();
        format!(
            "Left out for some or all of these walls ({}): {}",
            alike[0].1,
            titles.join("; ")
        )
    };
    let left_out = found
        .not_applicable
        .chunk_by(|(_, one), (_, next)| one == next)
        .map(in_words);
    Ok(json!({
        "svg": plot::curves(&found, Units::Si).svg()?,
        "notes": found.warnings().iter().map(|warning| capitalised(warning)).chain(left_out).collect::<Vec<_>>(),
        "facts": [],
        "files": downloads(&found)?,
    }))
}

#[derive(Deserialize)]
struct Fit {
    formula: String,
    objective: String,
}

pub(super) fn calibration(body: &[u8]) -> Result<Value> {
    let grid = parse::<Family>(body)?.grid()?;
    let fit: Fit = parse(body)?;
    let fitting = Fitting::default()
        .formula(fit.formula.parse()?)
        .objective(fit.objective.parse()?);
    let found = study::calibrate(&grid, fitting, &Options::default(), &Walls)?;
    Ok(json!({
        "svg": svg(plot::calibration(&found))?,
        "notes": found.warnings().iter().map(|warning| capitalised(warning)).collect::<Vec<_>>(),
        "facts": summary::calibration_rows(&found),
        "files": downloads(&found)?,
    }))
}
