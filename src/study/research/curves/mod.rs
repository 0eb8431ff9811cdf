//! Families of capacity curves, with the formulas beside them.

mod layout;
mod own;
mod points;

pub(crate) use own::own_curve;

use super::family::Family;
use super::grid::Grid;
use crate::error::Result;
use crate::formula::Formula;
use crate::names::named;
use crate::options::Options;
use crate::result::Mode;
use crate::study::progress::{Progress, each};
use crate::units::figure;
use layout::Layout;
use points::{Points, Solved, differ_in_mode};
use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};

/// E0 in MPa of the curves against the strength, where nothing sets it.
const MODULUS_AGAINST_STRENGTH: f64 = 3000.0;

/// What varies along a curve.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Axis {
    /// Φ against λ, one curve per e/t.
    #[default]
    Lambda,
    /// Φ against e/t, one curve per height.
    Eccentricity,
    /// The capacity against the strength at one modulus and one height, one curve per e/t.
    Strength,
}

named!(Axis, "an axis", { Lambda => "lambda", Eccentricity => "eccentricity", Strength => "strength" });

/// One wall on a curve.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CurvePoint {
    /// (h/t)·√(f/E0), on the clear height.
    pub lambda: f64,
    /// The eccentricity over the thickness.
    pub e_over_t: f64,
    /// The numerical Φ.
    pub phi: f64,
    /// How the wall fails.
    pub mode: Mode,
    /// The largest deflection at failure, over the thickness.
    pub deflection_over_t: f64,
    /// Each formula's Φ, where it applies. These serialise as `phi_<formula>`, with `_` for `-`.
    #[serde(flatten, serialize_with = "formula_columns")]
    pub formulas: Vec<(Formula, Option<f64>)>,
    /// h/t, if the heights were given so.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub h_over_t: Option<f64>,
    /// f, if it varies.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub strength_mpa: Option<f64>,
    /// The failure load at the top, if f varies.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub axial_kn: Option<f64>,
    /// Beside the micro-model's Φ: the beam's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phi_beam: Option<f64>,
    /// N0 in N.
    #[serde(skip)]
    pub(crate) squash: f64,
}

fn formula_columns<S: Serializer>(formulas: &[(Formula, Option<f64>)], serializer: S) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(formulas.len()))?;
    for (formula, phi) in formulas {
        map.serialize_entry(&format!("phi_{}", formula.name().replace('-', "_")), phi)?;
    }
    map.end()
}

/// A family of curves.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Curves {
    /// Curve after curve, each in the order asked for.
    pub points: Vec<CurvePoint>,
    /// Where a curve changes between material failure and instability, found between its points.
    pub mode_changes: Vec<CurvePoint>,
    /// The formulas that do not apply to some of the walls, each with the reason.
    pub not_applicable: Vec<(Formula, &'static str)>,
    #[serde(skip)]
    pub(crate) axis: Axis,
    #[serde(skip)]
    pub(crate) per_curve: usize,
    /// For each change of mode, the place of the point after it.
    #[serde(skip)]
    changes_before: Vec<usize>,
    #[serde(skip)]
    pub(crate) family: Family,
}

/// Solves a family of walls in parallel. With no `formulas`, those are Bakeer–Jäger, the unified one, Annex G and
/// Euler; against the eccentricity, the two section limits; against the strength, Annex G and the unified one.
/// With [`Model::Micro`](crate::Model::Micro), each point also has the beam's Φ.
///
/// ```
/// use wythe::{Axis, Grid, Options};
///
/// let grid = Grid::default().lambda([0.0, 0.5, 1.0]).eccentricity([1.0 / 3.0]);
/// let curves = wythe::curves(&grid, Axis::Lambda, &[], &Options::default(), &())?;
/// assert!((curves.points[0].phi - 8.0 / 27.0).abs() < 1e-4);
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// An impossible or too large grid, or the solver cannot reach the tolerance.
pub fn curves(
    grid: &Grid,
    axis: Axis,
    formulas: &[Formula],
    options: &Options,
    progress: &dyn Progress,
) -> Result<Curves> {
    let family = if axis == Axis::Strength {
        grid.clone().or_modulus(MODULUS_AGAINST_STRENGTH).family()?
    } else {
        grid.family()?
    };
    let Layout {
        nodes,
        per_curve,
        is_by_slenderness,
    } = Layout::new(grid, &family, axis)?;
    let formulas = if formulas.is_empty() {
        usual_formulas(&family, axis)
    } else {
        distinct(formulas)
    };
    let solver = Points {
        family: &family,
        axis,
        formulas: &formulas,
        is_by_slenderness,
        options,
    };
    let solved = each(&nodes, progress, |node| solver.solve(*node))?;
    let not_applicable = first_reasons(&formulas, &solved);
    let points: Vec<CurvePoint> = solved.into_iter().map(|solved| solved.point).collect();

    let follows_a_change = |&place: &usize| place % per_curve > 0 && differ_in_mode(&points[place - 1], &points[place]);
    let changes_before: Vec<usize> = (1..points.len()).filter(follows_a_change).collect();
    let mode_changes = each(&changes_before, &(), |&place| {
        solver.change_of_mode(nodes[place - 1], nodes[place], points[place - 1].mode)
    })?;
    Ok(Curves {
        points,
        mode_changes,
        not_applicable,
        axis,
        per_curve,
        changes_before,
        family,
    })
}

fn usual_formulas(family: &Family, axis: Axis) -> Vec<Formula> {
    let mut formulas = match axis {
        Axis::Lambda => vec![Formula::BakeerJaeger, Formula::Unified, Formula::AnnexG, Formula::Euler],
        Axis::Eccentricity => vec![Formula::StressBlock, Formula::LinearSection],
        Axis::Strength => vec![Formula::AnnexG, Formula::Unified],
    };
    if axis == Axis::Lambda && family.wall.has_lateral_load() {
        formulas.push(Formula::Schultz);
    }
    formulas
}

/// Each once, in the order given.
fn distinct(formulas: &[Formula]) -> Vec<Formula> {
    let mut distinct = Vec::new();
    for formula in formulas {
        if !distinct.contains(formula) {
            distinct.push(*formula);
        }
    }
    distinct
}

/// Each of the `formulas` that does not apply to some wall, with its reason for the first such wall.
fn first_reasons(formulas: &[Formula], solved: &[Solved]) -> Vec<(Formula, &'static str)> {
    let first_reason = |wanted: &Formula| {
        let mut reasons = solved.iter().flat_map(|solved| &solved.not_applicable);
        reasons.find(|(formula, _)| formula == wanted).copied()
    };
    formulas.iter().filter_map(first_reason).collect()
}

impl Curves {
    /// The changes of mode on the curve at `index`.
    pub(crate) fn changes_on(&self, index: usize) -> &[CurvePoint] {
        let changes_before_curve = |curve: usize| {
            let first_point = curve * self.per_curve;
            self.changes_before.partition_point(|point| *point < first_point)
        };
        &self.mode_changes[changes_before_curve(index)..changes_before_curve(index + 1)]
    }

    /// What is constant along the curve of `point`.
    pub(crate) fn curve_name(&self, point: &CurvePoint) -> String {
        match (self.axis, point.h_over_t) {
            (Axis::Eccentricity, Some(slenderness)) => format!("h/t = {}", figure(slenderness)),
            (Axis::Eccentricity, None) => format!("λ = {}", figure(point.lambda)),
            _ => format!("e/t = {}", figure(point.e_over_t)),
        }
    }

    /// Whether the curves are the micro-model's, with the beam's beside them.
    pub(crate) fn is_micro(&self) -> bool {
        self.points[0].phi_beam.is_some()
    }

    /// The wall that the curves are of.
    pub(crate) fn subject(&self) -> String {
        let masonry = &self.family.wall.given.masonry;
        let mut name = match &self.family.label {
            Some(label) => label.clone(),
            None => format!("Pinned wall, {} law, no tension", masonry.law),
        };
        if let Some(course) = masonry.course_height.filter(|_| self.is_micro()) {
            let share = figure(course / self.family.wall.given.thickness);
            name = format!("{name}, micro-model with courses of {share} t");
        }
        match (self.axis, self.points[0].h_over_t) {
            (Axis::Strength, Some(slenderness)) => {
                format!(
                    "{name}, h/t = {}, E0 = {} MPa",
                    figure(slenderness),
                    figure(masonry.modulus)
                )
            }
            (_, Some(_)) => format!("{name}, E0/f = {}", figure(masonry.modulus / masonry.strength)),
            _ => name,
        }
    }
}
