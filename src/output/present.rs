//! The summary and the files of each result.

use super::plot::{self, Format};
use super::table::csv;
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

/// A row with the name of its case in front.
#[derive(Serialize)]
struct OfCase<'a, T> {
    case: &'a str,
    #[serde(flatten)]
    point: &'a T,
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
        if self.stands {
            let points: Vec<_> = self.all_points().collect();
            table_and_picture("response", csv(&points, ""), &plot::response(self, units), format)
        } else {
            Ok(Vec::new())
        }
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
        table_and_picture(
            "reliability",
            csv(&self.variables, ""),
            &plot::reliability(self, units),
            format,
        )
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
        let rows = self.cases.iter().flat_map(|wall| {
            wall.points.iter().map(|point| OfCase {
                case: &wall.case,
                point,
            })
        });
        let header = "case,height_mm,deflection_mm,moment_knm,curvature_per_m,strain_min,strain_max,stress_max_mpa,compressed_depth_mm,stiffness_ratio";
        let mut files = table_and_picture("profile", csv(rows, header), &plot::profiles(self, units), format)?;
        for (i, field) in self
            .cases
            .iter()
            .enumerate()
            .filter_map(|(i, wall)| Some((i, wall.field.as_ref()?)))
        {
            let number = if self.cases.len() > 1 {
                format!("-{}", i + 1)
            } else {
                String::new()
            };
            files.push(OutputFile::new(format!("profile{number}.vtu"), super::vtu::vtu(field)));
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
        let rows = self.cases.iter().flat_map(|wall| {
            wall.points.iter().map(|point| OfCase {
                case: &wall.case,
                point,
            })
        });
        table_and_picture(
            "path",
            csv(rows, "case,deflection_mm,axial_kn,phi,lateral_factor"),
            &plot::paths(self, units),
            format,
        )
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
        let rows = csv(&self.points, "axial_kn,phi,lateral_factor,moment_knm,mode");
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
        let mut files = table_and_picture(
            "section",
            csv(&self.moment_curvature, ""),
            &plot::section(self, units),
            format,
        )?;
        files.extend([
            table("section-law", csv(law, "")),
            table("section-nm", csv(&self.envelope, "")),
        ]);
        Ok(files)
    }
}

impl Present for Validation {
    fn summary(&self, units: Units) -> String {
        summary::validation(self, units)
    }

    fn files(&self, units: Units, format: Format) -> Result<Vec<OutputFile>> {
        let mut files = table_and_picture(
            "validation",
            csv(&self.predictions, ""),
            &plot::validation(self, units),
            format,
        )?;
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
        self.check.as_ref().map_or(self.assessment.passes(), Present::passes)
    }

    fn warnings(&self) -> Vec<String> {
        self.assessment.warnings()
    }
}
