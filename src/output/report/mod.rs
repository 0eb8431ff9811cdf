//! A report: one HTML file that needs no network and no script. A case with a standard gets a calculation sheet, with
//! the analysis as its annex; any other gets the analysis alone.

mod html;
mod inputs;
mod sheet;

use super::OutputFile;
use super::plot;
use super::summary::{self, Rows};
use crate::error::Result;
use crate::input::Case;
use crate::options::{Model, Options};
use crate::result::Mode;
use crate::study::{self, Assessment, Check, Curves, Demands, Failure};
use crate::units::Measure::Force;
use crate::units::{Units, figure};
use crate::wall::Increase;
use serde::Serialize;

/// Everything that a report shows of one wall.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The capacity and the formulas. The fields serialise as this struct's own. A wall without a tensile strength
    /// has the bond that its `[design]` table gives, if it gives one.
    #[serde(flatten)]
    pub assessment: Assessment,
    /// The design check, if the case has a `[design]` table.
    pub check: Option<Check>,
    /// With all its combinations.
    #[serde(skip)]
    case: Case,
    /// That of the wall as its pictures load it. Without a standard, it is `assessment`.
    #[serde(skip)]
    shown: Assessment,
    #[serde(skip)]
    pub(crate) failure: Failure,
    #[serde(skip)]
    curve: Curves,
    #[serde(skip)]
    demands: Option<Demands>,
    #[serde(skip)]
    options: Options,
}

/// Runs every analysis that a report shows. [`Present::files`](crate::Present::files) gives the HTML.
///
/// # Errors
/// An incomplete `[design]` table, or the solver cannot reach the tolerance.
pub fn report(case: &Case, options: &Options) -> Result<Report> {
    let check = checked(case, options)?;
    let as_written = study::loaded(&case.with_standard_bond()?, options)?;
    // The micro-model refuses some loads that a combination may give, such as uplift, so it keeps to the wall as written.
    let Some(own) = check.as_ref().filter(|_| options.model == Model::Beam) else {
        return Report::new(case, check, &as_written, options);
    };
    let governing = case.under_place(own.governing_strength)?;
    let growth = study::suiting_growth(&governing);
    let analysed = governing.with_standard_bond()?.growing(growth)?;
    Ok(Report {
        assessment: study::assess(&as_written, options)?,
        ..Report::new(case, check, &analysed, options)?
    })
}

fn checked(case: &Case, options: &Options) -> Result<Option<Check>> {
    case.design.as_ref().map(|_| study::check(case, options)).transpose()
}

impl Report {
    /// The report on `case`, in which `analysed` is the form of it that is loaded to failure.
    pub(crate) fn with_annex_of(case: &Case, analysed: &Case, options: &Options) -> Result<Self> {
        Self::new(case, checked(case, options)?, analysed, options)
    }

    /// `analysed` is under its combination.
    fn new(case: &Case, check: Option<Check>, analysed: &Case, options: &Options) -> Result<Self> {
        let whole = case.whole();
        // A strip has no equilibrium under the wind of a panel.
        let has_combinations = check.is_some() && whole.loading.is_some() && !whole.is_panel();
        let demands = if has_combinations {
            Some(study::demands(whole, check.as_ref(), &options.beam())?)
        } else {
            None
        };
        let failure = Failure::of(analysed, options)?;
        let shown = match options.model {
            // The beam's own search gives the very digits of `capacity`, and takes no time.
            Model::Beam => study::assess(analysed, options)?,
            Model::Micro => study::assess_beside(analysed, failure.capacity().clone(), options)?,
        };
        Ok(Self {
            assessment: shown.clone(),
            shown,
            check,
            case: whole.clone(),
            failure,
            curve: study::own_curve(analysed, options)?,
            demands,
            options: *options,
        })
    }

    /// With a standard, the check's verdict and its analysis. Without one, what the wall carries.
    pub(super) fn verdict(&self, units: Units) -> String {
        let Some(check) = &self.check else {
            return self.capacity_in_words(units);
        };
        let mut verdict = format!("The wall {}.", summary::check_verdict(check));
        if let Some(analysis) = summary::check::analysis(check) {
            verdict += &format!(" The analysis is no part of that verdict. {analysis}.");
        }
        verdict
    }

    /// The load that the wall holds up to, and any that it needs.
    fn limit_in_words(&self, units: Units) -> String {
        let found = &self.assessment.capacity;
        let wall = &self.assessment.case.wall;
        let mut limit = match wall.given.increase {
            Increase::Axial => format!("an axial load of {}", units.show(found.axial_kn * 1e3, Force)),
            Increase::Lateral => format!("{} times its lateral loads", figure(found.lateral_factor)),
        };
        if found.ends_at_bound(wall) {
            limit += ", as a lower bound under its uplift";
        }
        if let Some(least) = found.least_axial_kn.filter(|least| *least > 0.0) {
            limit += &format!(", and needs at least {}", units.show(least * 1e3, Force));
        }
        limit
    }

    fn capacity_in_words(&self, units: Units) -> String {
        let found = &self.assessment.capacity;
        let limit = self.limit_in_words(units);
        let factors = match &self.assessment.case.combination {
            Some(combination) => format!("under {}, with no safety factor on its materials", combination.label()),
            None => "without safety factors".into(),
        };
        if found.mode == Mode::NoEquilibrium {
            return format!("The wall FAILS {factors}: it has no equilibrium.");
        }
        match found.utilisation {
            Some(_) if found.stands => format!("The wall carries its loads {factors}: it holds up to {limit}."),
            Some(_) => format!("The wall FAILS {factors}: it holds up to {limit}."),
            None if found.stands => format!("Without safety factors, the wall carries up to {limit}."),
            None => {
                format!("With nothing on top, the wall FALLS OVER. Without safety factors, it carries up to {limit}.")
            }
        }
    }

    /// Beside a check, the capacity gives no verdict of its own.
    pub(crate) fn results(&self, units: Units) -> Rows {
        let mut rows = summary::assessment_rows(&self.shown, units);
        rows.retain(|row| self.check.is_none() || row[0] != summary::UTILISATION);
        rows
    }

    /// The report's pictures as SVG: `sketch.svg` and `curve.svg`, with an equilibrium `profile.svg` and `path.svg`, and
    /// for a panel `panel.svg`.
    ///
    /// # Errors
    /// A picture cannot be drawn.
    pub fn pictures(&self, units: Units) -> Result<Vec<OutputFile>> {
        let wall = &self.shown.case.wall;
        let mut figures = vec![
            ("sketch", plot::sketch(wall, units)),
            ("curve", plot::place_on_curve(&self.curve, wall)),
        ];
        if self.shown.capacity.mode != Mode::NoEquilibrium {
            figures.extend([
                ("profile", plot::profiles(&self.failure.profile, units)),
                ("path", plot::paths(&self.failure.path, units)),
            ]);
        }
        if let Some(check) = &self.check
            && let Some(lines) = &check.yield_lines
        {
            figures.push(("panel", plot::yield_lines(lines, units)));
        }
        let mut files = Vec::new();
        for (name, figure) in figures {
            let svg = figure.untitled().svg()?;
            files.push(OutputFile::new(format!("{name}.svg"), svg.into_bytes()));
        }
        Ok(files)
    }
}
