//! The summary and the files of each result.

use super::plot::{self, Format};
use super::table::csv;
use super::vtu::vtu;
use super::{OutputFile, Report, summary};
use crate::error::Result;
use crate::study::{
    Assessment, Calibration, Check, Curves, Interaction, Paths, Profiles, Reliability, Response, SectionStudy, Sizing,
    Validation,
};
use crate::units::Units;
use serde::Serialize;

mod sealed {
    pub trait Sealed {}
}

/// A result that can be shown as the command line shows it. Serialising it gives the `--json` output.
pub trait Present: Serialize + sealed::Sealed {
    /// A short, aligned text for a person. Its wording may change between releases.
    fn summary(&self, units: Units) -> String;

    /// Its tables and pictures, to be written with [`save`](crate::save).
    ///
    /// # Errors
    /// A picture cannot be drawn.
    fn files(&self, _units: Units, _format: Format) -> Result<Vec<OutputFile>> {
        Ok(Vec::new())
    }

    /// What a reader of the result, or of its files, must be told beside it.
    fn warnings(&self) -> Vec<String> {
        Vec::new()
    }

    /// False if a wall does not pass its check or, where there is none, does not carry its loads.
    fn passes(&self) -> bool {
        true
    }
}

macro_rules! seal {
    ($($type:ty),+) => { $(impl sealed::Sealed for $type {})+ };
}

seal!(
    Assessment,
    Calibration,
    Check,
    Curves,
    Interaction,
    Paths,
    Profiles,
    Report,
    Reliability,
    Response,
    SectionStudy,
    Sizing,
    Validation
);

fn table(name: &str, bytes: Vec<u8>) -> OutputFile {
    OutputFile::new(format!("{name}.csv"), bytes)
}

fn picture(name: &str, figure: &plot::Figure, format: Format) -> Result<OutputFile> {
    Ok(OutputFile {
        warning: figure.warning(format),
        ..OutputFile::new(format!("{name}.{format}"), figure.render(format)?)
    })
}

fn table_and_picture(name: &str, rows: Vec<u8>, figure: &plot::Figure, format: Format) -> Result<Vec<OutputFile>> {
    Ok(vec![table(name, rows), picture(name, figure, format)?])
}

fn unfactored_warning(applies: bool) -> Vec<String> {
    let warning = "all the actions act together here, without factors; choose a combination to have its factors";
    if applies { vec![warning.into()] } else { Vec::new() }
}

/// The columns of tables that may have no rows.
const PROFILE_HEADER: &str = "case,height_mm,deflection_mm,moment_knm,curvature_per_m,strain_min,strain_max,\
                              stress_max_mpa,compressed_depth_mm,stiffness_ratio,axial_kn,thrust_offset_mm,bar_stress_mpa";
const PATH_HEADER: &str = "case,deflection_mm,axial_kn,phi,lateral_factor,strain_max,bar_stress_mpa,branch,event";
const INTERACTION_HEADER: &str =
    "axial_kn,phi,lateral_factor,moment_knm,mode,branch,deflection_mm,lateral_factor_schultz,lower_bound";

/// A row with the name of its case in front.
#[derive(Serialize)]
struct OfCase<'a, T> {
    case: &'a str,
    #[serde(flatten)]
    point: &'a T,
}

fn of_case<'a, T>(case: &'a str, points: &'a [T]) -> impl Iterator<Item = OfCase<'a, T>> {
    points.iter().map(move |point| OfCase { case, point })
}

impl Present for Assessment {
    fn summary(&self, units: Units) -> String {
        summary::assessment(self, units)
    }

    fn passes(&self) -> bool {
        !self.capacity.fails()
    }

    fn warnings(&self) -> Vec<String> {
        summary::falls_unloaded(&self.capacity).into_iter().collect()
    }
}

impl Present for Check {
    fn summary(&self, units: Units) -> String {
        summary::check(self, units)
    }

    /// A panel has a picture of its yield lines.
    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let draw = |lines| picture("panel", &plot::yield_lines(lines, units), format);
        self.yield_lines.iter().map(draw).collect()
    }

    fn passes(&self) -> bool {
        self.passes
    }
}

impl Present for Response {
    fn summary(&self, units: Units) -> String {
        summary::response(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        if !self.stands {
            return Ok(Vec::new());
        }
        let rows = csv(self.all_points(), "");
        table_and_picture("response", rows, &plot::response(self, units), format)
    }

    fn passes(&self) -> bool {
        self.stands
    }
}

impl Present for Sizing {
    fn summary(&self, units: Units) -> String {
        summary::sizing(self, units)
    }

    fn passes(&self) -> bool {
        self.value.is_some()
    }

    fn warnings(&self) -> Vec<String> {
        self.warnings.clone()
    }
}

impl Present for Reliability {
    fn summary(&self, units: Units) -> String {
        summary::reliability(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let rows = csv(&self.variables, "");
        table_and_picture("reliability", rows, &plot::reliability(self, units), format)
    }

    fn warnings(&self) -> Vec<String> {
        self.warnings.clone()
    }
}

impl Present for Curves {
    fn summary(&self, units: Units) -> String {
        summary::curves(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        table_and_picture("curves", csv(&self.points, ""), &plot::curves(self, units), format)
    }

    fn warnings(&self) -> Vec<String> {
        unfactored_warning(self.family.has_unfactored_actions)
    }
}

impl Present for Calibration {
    fn summary(&self, _: Units) -> String {
        summary::calibration(self)
    }

    fn warnings(&self) -> Vec<String> {
        unfactored_warning(self.has_unfactored_actions)
    }

    fn files(&self, _: Units, format: Format) -> Result<Vec<OutputFile>> {
        table_and_picture("calibration", csv(&self.rows, ""), &plot::calibration(self), format)
    }
}

impl Present for Profiles {
    fn summary(&self, units: Units) -> String {
        summary::profiles(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let points = self.cases.iter().flat_map(|wall| of_case(&wall.case, &wall.points));
        let rows = csv(points, PROFILE_HEADER);
        let mut files = table_and_picture("profile", rows, &plot::profiles(self, units), format)?;
        for (index, wall) in self.cases.iter().enumerate() {
            let Some(field) = &wall.field else { continue };
            let name = if self.cases.len() > 1 {
                format!("profile-{}.vtu", index + 1)
            } else {
                "profile.vtu".into()
            };
            files.push(OutputFile::new(name, vtu(field)));
        }
        Ok(files)
    }

    fn passes(&self) -> bool {
        !self.cases.iter().any(|wall| wall.capacity.fails())
    }

    fn warnings(&self) -> Vec<String> {
        self.cases
            .iter()
            .filter_map(|wall| summary::falls_unloaded(&wall.capacity))
            .collect()
    }
}

impl Present for Paths {
    fn summary(&self, units: Units) -> String {
        summary::paths(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let points = self.cases.iter().flat_map(|wall| of_case(&wall.case, &wall.points));
        table_and_picture("path", csv(points, PATH_HEADER), &plot::paths(self, units), format)
    }

    fn passes(&self) -> bool {
        !self.cases.iter().any(|wall| wall.capacity.fails())
    }

    fn warnings(&self) -> Vec<String> {
        self.cases
            .iter()
            .filter_map(|wall| summary::falls_unloaded(&wall.capacity))
            .collect()
    }
}

impl Present for Interaction {
    fn summary(&self, units: Units) -> String {
        summary::interaction(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let rows = csv(&self.points, INTERACTION_HEADER);
        table_and_picture("interaction", rows, &plot::interaction(self, units), format)
    }

    fn passes(&self) -> bool {
        !self.points.is_empty() && self.acting.as_ref().is_none_or(|acting| acting.stands)
    }
}

impl Present for SectionStudy {
    fn summary(&self, units: Units) -> String {
        summary::section(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let law = self
            .law
            .iter()
            .map(|(strain, stress)| serde_json::json!({ "strain": strain, "stress_mpa": stress }));
        let rows = csv(&self.moment_curvature, "");
        let mut files = table_and_picture("section", rows, &plot::section(self, units), format)?;
        files.push(table("section-law", csv(law, "")));
        files.push(table("section-nm", csv(&self.envelope, "")));
        Ok(files)
    }
}

impl Present for Validation {
    fn summary(&self, units: Units) -> String {
        summary::validation(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let rows = csv(&self.predictions, "");
        let mut files = table_and_picture("validation", rows, &plot::validation(self, units), format)?;
        files.push(table("validation-scores", csv(&self.scores, "")));
        Ok(files)
    }
}

impl Present for Report {
    fn summary(&self, units: Units) -> String {
        format!("{}\n", self.verdict(units))
    }

    fn files(&self, units: Units, _: Format) -> Result<Vec<OutputFile>> {
        Ok(vec![OutputFile::new("report.html", self.html(units)?.into_bytes())])
    }

    fn passes(&self) -> bool {
        match &self.check {
            Some(check) => check.passes,
            None => self.assessment.passes(),
        }
    }

    fn warnings(&self) -> Vec<String> {
        self.assessment.warnings()
    }
}
