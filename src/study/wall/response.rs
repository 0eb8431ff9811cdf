//! A wall under its acting loads.

use super::governing::loaded;
use super::profile::point;
use crate::analysis::capacity;
use crate::error::{InputError, Result};
use crate::input::Case;
use crate::numeric::{greatest, vertex};
use crate::options::Options;
use crate::result::{Bound, ProfilePoint};
use crate::solver::{Cut, under};
use crate::wall::{Support, Wall};
use serde::Serialize;

/// One section under the acting loads.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ResponsePoint {
    /// Its state. The fields serialise as this struct's own.
    #[serde(flatten)]
    pub section: ProfilePoint,
    /// The moment of the undeflected, uncracked wall, about mid-thickness.
    pub first_order_moment_knm: f64,
    /// The depth whose strain is beyond the tensile strength's.
    pub cracked_depth_mm: f64,
}

/// A wall under its acting loads. Where it does not stand, each figure is NaN (`null` in JSON).
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Response {
    /// Whether the wall carries its loads.
    pub stands: bool,
    /// Whether it is said to fail by a [lower bound](crate::Capacity::lower_bound) on its capacity under uplift.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub lower_bound: bool,
    #[serde(skip)]
    pub(crate) bound: Option<Bound>,
    /// The combination of actions, if the case has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// The largest absolute deflection between the supports, bow excluded.
    pub deflection_mm: f64,
    /// The same in the parapet, if anything acts on one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parapet_deflection_mm: Option<f64>,
    /// The largest absolute moment about mid-thickness, second order included.
    pub moment_knm: f64,
    /// The same of first order.
    pub first_order_moment_knm: f64,
    /// The greatest compressive stress in the masonry.
    pub stress_max_mpa: f64,
    /// The deepest crack.
    pub cracked_depth_mm: f64,
    /// The bar stress of greatest size, compression positive, if there are bars.
    pub bar_stress_mpa: Option<f64>,
    /// The force of the top support, toward the front.
    pub reaction_top_kn: f64,
    /// The same at the base.
    pub reaction_bottom_kn: f64,
    /// The vertical force at the base, weight included.
    pub reaction_axial_kn: f64,
    /// From the base to the top support.
    pub points: Vec<ResponsePoint>,
    /// From the top support up, if anything acts on a parapet. The moments, stresses and cracks above include these.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parapet_points: Vec<ResponsePoint>,
    #[serde(skip)]
    pub(crate) case: Case,
}

impl Response {
    /// From the base to the top of the parapet.
    pub(crate) fn all_points(&self) -> impl Iterator<Item = &ResponsePoint> {
        self.points.iter().chain(&self.parapet_points)
    }
}

/// The greatest size of a value, between the points too where it is smooth there.
fn largest(wall: &Wall, points: &[ResponsePoint], value: fn(&ResponsePoint) -> f64) -> f64 {
    let between = points.windows(3).filter_map(|three| {
        let [low, middle, high] = [0, 1, 2].map(|i| three[i].section.height_mm);
        let kinked = wall
            .given
            .lines
            .iter()
            .any(|line| low < line.height && line.height < high);
        let even = (low + high - 2.0 * middle).abs() < 1e-6 * (high - low);
        vertex([0, 1, 2].map(|i| value(&three[i]).abs()))
            .filter(|_| even && !kinked)
            .map(|top| top.1)
    });
    let jointed = wall.given.masonry.course_height.is_some() && points.iter().any(|point| point.cracked_depth_mm > 0.0);
    if points.is_empty() {
        f64::NAN
    } else {
        greatest(
            points
                .iter()
                .map(|point| value(point).abs())
                .chain(between.filter(|_| !jointed)),
        )
    }
}

/// The forces of the top support and the base toward the front, and the vertical one, in N.
fn reactions(wall: &Wall, points: &[ResponsePoint]) -> [f64; 3] {
    let ([first, .., last], h) = (points, wall.given.height) else {
        return [f64::NAN; 3];
    };
    let forces = wall.lateral_forces(&[0.0, h, f64::INFINITY]);
    let (total, overturning) = forces.iter().fold((0.0, 0.0), |(sum, moment), (force, at)| {
        (sum + force, moment + force * at.min(h))
    });
    let back = |point: &ResponsePoint| {
        point.section.deflection_mm + point.section.bow_mm - wall.section.centroid * wall.given.thickness
    };
    let swept: f64 = points
        .windows(2)
        .map(|ends| 0.5 * (back(&ends[0]) + back(&ends[1])) * (ends[1].section.height_mm - ends[0].section.height_mm))
        .sum();
    let moment = 1e6 * (first.section.moment_knm - last.section.moment_knm)
        + overturning
        + wall.given.unit_weight * wall.area() * swept;
    let top = if wall.given.top == Support::Free || h == 0.0 {
        0.0
    } else {
        moment / h
    };
    [top, total - top, 1e3 * first.section.axial_kn]
}

/// Finds the deflection, moments, stresses and reactions of the beam under the acting loads.
///
/// # Errors
/// The case has no load, or the solver cannot reach the tolerance.
pub fn response(case: &Case, options: &Options) -> Result<Response> {
    let case = loaded(case, options)?;
    let options = &options.beam();
    let wall = &case.wall;
    let refusal = |cause: &str, fix: &str| InputError::new(format!("{}, load.axial", case.name), cause, fix);
    let Some(axial) = wall.given.axial else {
        let fix = "add axial = \"100 kN\" under [load], or \"0 kN\" for none";
        return Err(refusal("a response needs the acting load", fix).into());
    };
    if axial == 0.0 && wall.weight() == 0.0 && !wall.has_lateral_load() && !wall.section.takes_tension() {
        return Err(refusal("nothing acts on the wall", "give it a load, or its unit_weight").into());
    }
    let carried = capacity(wall, options)?;
    let bound = carried.bound.filter(|_| !carried.stands);
    let cuts = if carried.stands {
        under(wall, axial, options)?
    } else {
        Vec::new()
    };
    let in_span = cuts.iter().filter(|cut| !cut.is_in_parapet).count();
    let whole = described(wall, axial, &cuts)?;
    let (span, parapet) = whole.split_at(in_span);
    let deflection = |points| largest(wall, points, |point| point.section.deflection_mm);
    let [reaction_top_kn, reaction_bottom_kn, reaction_axial_kn] = reactions(wall, span).map(|force| force / 1e3);
    Ok(Response {
        stands: !whole.is_empty(),
        lower_bound: bound.is_some(),
        bound,
        combination: case.combination_name(),
        deflection_mm: deflection(span),
        parapet_deflection_mm: (!parapet.is_empty()).then(|| deflection(parapet)),
        moment_knm: largest(wall, &whole, |point| point.section.moment_knm),
        first_order_moment_knm: largest(wall, &whole, |point| point.first_order_moment_knm),
        stress_max_mpa: largest(wall, &whole, |point| point.section.stress_max_mpa)
            .clamp(0.0, wall.given.masonry.strength),
        cracked_depth_mm: whole
            .iter()
            .map(|point| point.cracked_depth_mm)
            .fold(f64::NAN, f64::max),
        bar_stress_mpa: whole
            .iter()
            .filter_map(|point| point.section.bar_stress_mpa)
            .max_by(|a, b| a.abs().total_cmp(&b.abs())),
        reaction_top_kn,
        reaction_bottom_kn,
        reaction_axial_kn,
        points: span.to_vec(),
        parapet_points: parapet.to_vec(),
        case,
    })
}

/// The `cuts` of a wall under the load `axial` at its top.
fn described(wall: &Wall, axial: f64, cuts: &[Cut]) -> Result<Vec<ResponsePoint>> {
    let given = &wall.given;
    let cracking = -given.masonry.tensile_strength / given.masonry.modulus;
    let centroid = wall.section.centroid * given.thickness;
    let parapet = (given.parapet > 0.0).then(|| wall.parapet_alone()).transpose()?;
    let describe = |cut: &Cut| {
        let section = point(wall, cut)?;
        let first_order = match &parapet {
            Some(parapet) if cut.is_in_parapet => {
                let share = ((cut.height - given.height) / given.parapet).min(1.0);
                parapet.lateral_moment(share) + parapet.force_at(0.0, share) * centroid
            }
            _ => {
                let share = if given.height > 0.0 {
                    cut.height / given.height
                } else {
                    0.0
                };
                wall.first_order_moment(axial, share) + wall.force_at(axial, share) * centroid
            }
        };
        let strain_range = (section.strain_max - section.strain_min).max(f64::MIN_POSITIVE);
        let cracked_share = (cracking - section.strain_min) / strain_range;
        Ok(ResponsePoint {
            first_order_moment_knm: first_order / 1e6,
            cracked_depth_mm: given.thickness * cracked_share.clamp(0.0, 1.0),
            section,
        })
    };
    cuts.iter().map(describe).collect()
}
