//! What each combination asks of the section, beside what it gives: on design values, if the case has a standard.

use super::check::{Check, CombinationCheck};
use crate::design::{Verdict, top_load};
use crate::error::Result;
use crate::input::Case;
use crate::options::Options;
use crate::study::progress::each;
use crate::study::wall::{response, section};
use crate::wall::WallBuilder;

/// A force in kN, and a moment in kNm.
pub(crate) type Forces = [f64; 2];

/// One combination that has an equilibrium.
#[derive(Debug, Clone)]
pub(crate) struct Demand {
    /// From 1.
    pub number: usize,
    /// With their second order.
    pub forces: Forces,
    pub passes: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Demands {
    pub envelope: Vec<Forces>,
    pub points: Vec<Demand>,
    /// How many combinations have no point, for want of an equilibrium or of an acting load.
    pub left_out: usize,
    /// The number of the most used combination, if a check has several.
    pub governing: Option<usize>,
    pub is_on_design_values: bool,
    /// The wall's, in mm.
    pub length: f64,
}

/// `check` is that of the `case`, if it has a standard.
pub(crate) fn demands(case: &Case, check: Option<&Check>, options: &Options) -> Result<Demands> {
    let cases = case.each()?;
    let places: Vec<usize> = (0..cases.len()).collect();
    let points = each(&places, &(), |place| {
        let checked = check.map(|check| &check.combinations[*place]);
        let found = forces(&cases[*place], checked, options)?;
        Ok(found.map(|forces| Demand {
            number: place + 1,
            forces,
            passes: checked.is_none_or(|one| one.verdict == Verdict::Passes),
        }))
    })?;
    let of_section = Case::new("", on_design_values(case).build()?);
    let envelope = section(&of_section, &[], options)?.envelope;
    let envelope = envelope.iter().map(|point| [point.axial_kn, point.moment_knm]);
    let governing = match check {
        Some(check) if cases.len() > 1 => Some(check.governing_strength + 1),
        _ => None,
    };
    Ok(Demands {
        envelope: envelope.collect(),
        left_out: points.iter().filter(|point| point.is_none()).count(),
        points: points.into_iter().flatten().collect(),
        governing,
        is_on_design_values: case.design.is_some(),
        length: case.wall.given.length,
    })
}

fn on_design_values(case: &Case) -> WallBuilder {
    match &case.design {
        Some(design) => design.values(&case.wall),
        None => case.wall.to_builder(),
    }
}

/// The standard's own, where it works them out; or else those of the analysis at the greatest moment.
fn forces(case: &Case, checked: Option<&CombinationCheck>, options: &Options) -> Result<Option<Forces>> {
    let side = case.wall.first_order_moment(top_load(&case.wall), 0.5).signum();
    if let Some(one) = checked
        && let Some(moment) = one.moment_knm
    {
        return Ok(moment.is_finite().then_some([one.axial_kn, side * moment]));
    }
    let mut wall = on_design_values(case);
    if case.design.is_some() {
        wall.bow *= side;
    }
    if wall.axial.is_none() {
        return Ok(None);
    }
    let found = response(&Case::new("", wall.build()?), options)?;
    let sections = found
        .all_points()
        .map(|point| [point.section.axial_kn, point.section.moment_knm]);
    Ok(sections.max_by(|[_, one], [_, other]| one.abs().total_cmp(&other.abs())))
}
