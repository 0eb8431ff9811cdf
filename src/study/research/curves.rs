//! Families of capacity curves, with the formulas beside them.

use super::family::{Family, Heights, Node};
use super::grid::Grid;
use crate::error::{InputError, Result};
use crate::formula::Formula;
use crate::input::Case;
use crate::names::named;
use crate::numeric::spaced;
use crate::options::{Model, Options};
use crate::result::Mode;
use crate::study::progress::{Progress, each};
use crate::study::wall::Formulas;
use crate::units::figure;
use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};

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
/// With [`Model::Micro`], each point also has the beam's Φ.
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
        grid.clone().or_modulus(3000.0).family()?
    } else {
        grid.family()?
    };
    let (nodes, per_curve) = lay_out(grid, &family, axis)?;
    let mut chosen: Vec<Formula> = match (formulas, axis) {
        ([], Axis::Lambda) if family.wall.has_lateral_load() => [&Formula::USUAL[..4], &[Formula::Schultz]].concat(),
        ([], Axis::Lambda) => Formula::USUAL[..4].into(),
        ([], Axis::Eccentricity) => vec![Formula::StressBlock, Formula::LinearSection],
        ([], Axis::Strength) => vec![Formula::AnnexG, Formula::Unified],
        _ => formulas.into(),
    };
    let mut seen = Vec::new();
    chosen.retain(|formula| {
        !seen.contains(formula) && {
            seen.push(*formula);
            true
        }
    });
    let by_slenderness =
        matches!(grid.heights, Some(Heights::Slenderness(_))) || axis != Axis::Lambda && grid.heights.is_none();
    let solve = |node: &Node| -> Result<(CurvePoint, Vec<(Formula, &'static str)>)> {
        let wall = family.wall(*node)?;
        let found = node.capacity(&wall, options)?;
        let beam = (options.model == Model::Micro).then(|| node.capacity(&wall, &options.beam()));
        let ready = Formulas::new(&wall, options)?;
        let answers = chosen.iter().map(|formula| (*formula, ready.phi(*formula, 1.0)));
        let point = CurvePoint {
            lambda: node.lambda,
            e_over_t: node.e_over_t,
            phi: found.phi,
            mode: found.mode,
            deflection_over_t: found.deflection_mm / wall.given.thickness,
            formulas: answers.clone().map(|(formula, phi)| (formula, phi.ok())).collect(),
            h_over_t: by_slenderness.then_some(node.slenderness),
            strength_mpa: (axis == Axis::Strength).then_some(node.strength),
            axial_kn: (axis == Axis::Strength).then_some(found.axial_kn),
            phi_beam: beam.transpose()?.map(|beam| beam.phi),
            squash: wall.squash_load(),
        };
        Ok((
            point,
            answers
                .filter_map(|(formula, phi)| Some((formula, phi.err().filter(|_| node.lambda > 0.0)?)))
                .collect(),
        ))
    };
    let (points, reasons): (Vec<CurvePoint>, Vec<_>) = each(&nodes, progress, solve)?.into_iter().unzip();
    let crushes = |mode: Mode| mode == Mode::Material;
    let changes = |&i: &usize| {
        i % per_curve > 0
            && crushes(points[i - 1].mode) != crushes(points[i].mode)
            && points[i - 1].phi * points[i].phi > 0.0
    };
    let changes_before: Vec<usize> = (1..points.len()).filter(changes).collect();
    let mode_changes = each(&changes_before, &(), |&i| {
        let (mut a, mut b) = (nodes[i - 1], nodes[i]);
        for _ in 0..10 {
            let middle = between(a, b);
            if crushes(middle.capacity(&family.wall(middle)?, options)?.mode) == crushes(points[i - 1].mode) {
                a = middle
            } else {
                b = middle
            }
        }
        // A change that no slender wall comes before lies at λ = 0 itself.
        Ok(solve(if a.lambda == 0.0 && b.lambda > 0.0 { &a } else { &b })?.0)
    })?;
    let not_applicable = chosen
        .iter()
        .filter_map(|formula| reasons.iter().flatten().find(|reason| reason.0 == *formula).copied())
        .collect();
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

fn between(a: Node, b: Node) -> Node {
    let strength = 0.5 * (a.strength + b.strength);
    let lambda = if a.strength == b.strength {
        0.5 * (a.lambda + b.lambda)
    } else {
        a.lambda * (strength / a.strength).sqrt()
    };
    Node {
        slenderness: 0.5 * (a.slenderness + b.slenderness),
        lambda,
        e_over_t: 0.5 * (a.e_over_t + b.e_over_t),
        strength,
    }
}

/// The walls, curve after curve, and how many each curve has.
fn lay_out(grid: &Grid, family: &Family, axis: Axis) -> Result<(Vec<Node>, usize), InputError> {
    let steps = |from: u32, to: u32, per_unit: f64| (from..=to).map(|i| f64::from(i) / per_unit).collect::<Vec<f64>>();
    let given = &family.wall.given;
    let own_or = |paper: f64| {
        Heights::Slenderness(vec![if grid.has_case() {
            given.height / given.thickness
        } else {
            paper
        }])
    };
    let (heights, eccentricities, strengths) = match axis {
        Axis::Lambda => (
            Heights::Lambda(steps(0, 80, 40.0)),
            vec![0.0, 0.05, 0.1, 0.2, 0.3, 0.4],
            vec![given.masonry.strength],
        ),
        Axis::Eccentricity => (own_or(10.0), steps(0, 49, 100.0), vec![given.masonry.strength]),
        Axis::Strength => (own_or(25.9), vec![0.05, 0.1, 0.2, 0.3], steps(2, 80, 4.0)),
    };
    let heights = grid.heights.clone().unwrap_or(heights);
    let eccentricities = grid.eccentricities.clone().unwrap_or(eccentricities);
    if axis != Axis::Strength && grid.strengths.is_some() {
        return Err(InputError::new(
            "strength",
            "strengths vary only along the strength axis",
            "add --against strength",
        ));
    }
    if axis == Axis::Strength && !matches!(&heights, Heights::Slenderness(values) if values.len() == 1) {
        return Err(InputError::new(
            "slenderness",
            "λ changes with the strength, at one height",
            "give one value with --slenderness",
        ));
    }
    let mut nodes = family.nodes(&heights, &eccentricities, grid.strengths.as_ref().unwrap_or(&strengths))?;
    let others = nodes.len() / eccentricities.len();
    if axis == Axis::Eccentricity {
        nodes = (0..others)
            .flat_map(|first| nodes.iter().skip(first).step_by(others).copied())
            .collect();
        return Ok((nodes, eccentricities.len()));
    }
    Ok((nodes, others))
}

impl Curves {
    /// The changes of mode on the curve at `index`.
    pub(crate) fn changes_on(&self, index: usize) -> &[CurvePoint] {
        let from = |curve: usize| {
            self.changes_before
                .partition_point(|point| *point < curve * self.per_curve)
        };
        &self.mode_changes[from(index)..from(index + 1)]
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
        let name = self
            .family
            .label
            .clone()
            .unwrap_or_else(|| format!("Pinned wall, {} law, no tension", masonry.law));
        let name = match masonry.course_height.filter(|_| self.is_micro()) {
            Some(course) => {
                let share = figure(course / self.family.wall.given.thickness);
                format!("{name}, micro-model with courses of {share} t")
            }
            None => name,
        };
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

/// The beam's Φ–λ curve through the wall of a case that is under its combination.
pub(crate) fn own_curve(case: &Case, options: &Options) -> Result<Curves> {
    const POINTS: usize = 50;
    let wall = &case.wall;
    let longest = (1.5 * wall.lambda())
        .max(1.5 / wall.effective_height_factor())
        .min(50.0);
    let mut lambdas: Vec<f64> = spaced(0.0, longest, POINTS).collect();
    // The wall's own point takes the place of its nearest neighbour.
    let nearest = (wall.lambda() / longest * (lambdas.len() - 1) as f64).round() as usize;
    if let Some(lambda) = lambdas.get_mut(nearest) {
        *lambda = wall.lambda();
    }
    let eccentricity = (wall.leading_eccentricity() / wall.given.thickness).clamp(-10.0, 10.0);
    let mut grid = Grid::default()
        .case(case.clone())
        .lambda(lambdas)
        .eccentricity([eccentricity]);
    grid.keeps_acting_load = true;
    curves(&grid, Axis::Lambda, &[], &options.beam(), &())
}

#[cfg(test)]
mod tests {
    use crate::input::{Case, TEMPLATES};
    use crate::wall::Increase;

    /// The US block wall stands in two ranges of load, and its capacity is the end of the lower.
    #[test]
    fn every_template_lies_on_its_own_curve() {
        let options = &crate::Options::default();
        for template in TEMPLATES {
            let case = Case::from_toml(template.text, template.name)
                .unwrap()
                .with_standard_bond()
                .unwrap();
            let case = crate::study::loaded(&case.growing(Increase::Axial).unwrap(), options).unwrap();
            let phi = crate::capacity(case.wall(), options).unwrap().phi;
            let curve = super::own_curve(&case, options).unwrap();
            let own = curve
                .points
                .iter()
                .find(|point| point.lambda == case.wall().lambda())
                .unwrap();
            assert!(
                (own.phi - phi).abs() <= 1e-3 * phi,
                "{}: {} beside {phi}",
                template.name,
                own.phi
            );
        }
    }
}
