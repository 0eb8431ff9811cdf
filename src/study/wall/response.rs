//! A wall under its acting loads.

use super::governing::loaded;
use super::point::{cracking_strain, profile_point};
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

/// Finds the deflection, moments, stresses and reactions of the beam under the acting loads.
///
/// # Errors
/// The case has no load, or the solver cannot reach the tolerance.
pub fn response(case: &Case, options: &Options) -> Result<Response> {
    let case = loaded(case, options)?;
    let options = &options.beam();
    let wall = &case.wall;
    let axial = acting_load(&case)?;
    let carried = capacity(wall, options)?;
    let bound = carried.bound.filter(|_| !carried.stands);
    let cuts = if carried.stands {
        under(wall, axial, options)?
    } else {
        Vec::new()
    };
    let in_span = cuts.iter().filter(|cut| !cut.is_in_parapet).count();
    let whole = points(wall, axial, &cuts)?;
    let (span, parapet) = whole.split_at(in_span);

    let deflection = |points| largest(wall, points, |point| point.section.deflection_mm);
    let stress = largest(wall, &whole, |point| point.section.stress_max_mpa);
    let cracked_depths = whole.iter().map(|point| point.cracked_depth_mm);
    let bar_stresses = whole.iter().filter_map(|point| point.section.bar_stress_mpa);
    let reactions = Reactions::of(wall, span);
    Ok(Response {
        stands: !whole.is_empty(),
        lower_bound: bound.is_some(),
        bound,
        combination: case.combination_name(),
        deflection_mm: deflection(span),
        parapet_deflection_mm: (!parapet.is_empty()).then(|| deflection(parapet)),
        moment_knm: largest(wall, &whole, |point| point.section.moment_knm),
        first_order_moment_knm: largest(wall, &whole, |point| point.first_order_moment_knm),
        stress_max_mpa: stress.clamp(0.0, wall.given.masonry.strength),
        cracked_depth_mm: cracked_depths.fold(f64::NAN, f64::max),
        bar_stress_mpa: bar_stresses.max_by(|one, other| one.abs().total_cmp(&other.abs())),
        reaction_top_kn: reactions.top / 1e3,
        reaction_bottom_kn: reactions.bottom / 1e3,
        reaction_axial_kn: reactions.axial / 1e3,
        points: span.to_vec(),
        parapet_points: parapet.to_vec(),
        case,
    })
}

/// The load at the top, in N. It refuses a wall that has nothing to respond to.
fn acting_load(case: &Case) -> Result<f64, InputError> {
    let wall = &case.wall;
    let refusal = |cause: &str, fix: &str| InputError::new(format!("{}, load.axial", case.name), cause, fix);
    let Some(axial) = wall.given.axial else {
        let fix = "add axial = \"100 kN\" under [load], or \"0 kN\" for none";
        return Err(refusal("a response needs the acting load", fix));
    };
    if axial == 0.0 && wall.weight() == 0.0 && !wall.has_lateral_load() && !wall.section.takes_tension() {
        return Err(refusal(
            "nothing acts on the wall",
            "give it a load, or its unit_weight",
        ));
    }
    Ok(axial)
}

/// The `cuts` of a wall under the load `axial` at its top.
fn points(wall: &Wall, axial: f64, cuts: &[Cut]) -> Result<Vec<ResponsePoint>> {
    let parapet = if wall.given.parapet > 0.0 {
        Some(wall.parapet_alone()?)
    } else {
        None
    };
    let mut points = Vec::with_capacity(cuts.len());
    for cut in cuts {
        let section = profile_point(wall, cut)?;
        let first_order_moment = match &parapet {
            Some(parapet) if cut.is_in_parapet => first_order_moment_in_parapet(wall, parapet, cut.height),
            _ => first_order_moment_in_span(wall, axial, cut.height),
        };
        points.push(ResponsePoint {
            first_order_moment_knm: first_order_moment / 1e6,
            cracked_depth_mm: cracked_depth(wall, &section),
            section,
        });
    }
    Ok(points)
}

/// About mid-thickness, in Nmm.
fn first_order_moment_in_span(wall: &Wall, axial: f64, height: f64) -> f64 {
    let span = wall.given.height;
    let share = if span > 0.0 { height / span } else { 0.0 };
    wall.first_order_moment(axial, share) + wall.force_at(axial, share) * centroid(wall)
}

/// About mid-thickness, in Nmm. The `height` counts from the base of the `wall`.
fn first_order_moment_in_parapet(wall: &Wall, parapet: &Wall, height: f64) -> f64 {
    let share = ((height - wall.given.height) / wall.given.parapet).min(1.0);
    parapet.lateral_moment(share) + parapet.force_at(0.0, share) * centroid(wall)
}

/// In mm from mid-thickness toward the front.
fn centroid(wall: &Wall) -> f64 {
    wall.section.centroid * wall.given.thickness
}

fn cracked_depth(wall: &Wall, section: &ProfilePoint) -> f64 {
    let strain_range = (section.strain_max - section.strain_min).max(f64::MIN_POSITIVE);
    let cracked_share = (cracking_strain(wall) - section.strain_min) / strain_range;
    wall.given.thickness * cracked_share.clamp(0.0, 1.0)
}

/// The greatest size of a value, between the points too where it is smooth there. NaN without points.
fn largest(wall: &Wall, points: &[ResponsePoint], value: fn(&ResponsePoint) -> f64) -> f64 {
    if points.is_empty() {
        return f64::NAN;
    }
    let at_points = greatest(points.iter().map(|point| value(point).abs()));
    let has_open_joints =
        wall.given.masonry.course_height.is_some() && points.iter().any(|point| point.cracked_depth_mm > 0.0);
    if has_open_joints {
        return at_points;
    }
    let between = points
        .array_windows()
        .filter_map(|three| peak_between(wall, three, value));
    at_points.max(greatest(between))
}

/// The peak of the parabola through the sizes of a value at `three` points, if they are evenly spaced, and no line load
/// puts a kink between them.
fn peak_between(wall: &Wall, three: &[ResponsePoint; 3], value: fn(&ResponsePoint) -> f64) -> Option<f64> {
    let [low, middle, high] = three.each_ref().map(|point| point.section.height_mm);
    let is_even = (low + high - 2.0 * middle).abs() < 1e-6 * (high - low);
    let lines = &wall.given.lines;
    let is_kinked = lines.iter().any(|line| low < line.height && line.height < high);
    if !is_even || is_kinked {
        return None;
    }
    let (_, peak) = vertex(three.each_ref().map(|point| value(point).abs()))?;
    Some(peak)
}

/// In N.
struct Reactions {
    /// Toward the front, as is `bottom`.
    top: f64,
    bottom: f64,
    axial: f64,
}

impl Reactions {
    /// From the balance of the deflected `span` about its base. They are NaN if it has no points.
    fn of(wall: &Wall, span: &[ResponsePoint]) -> Self {
        let [at_base, .., at_top] = span else {
            return Self {
                top: f64::NAN,
                bottom: f64::NAN,
                axial: f64::NAN,
            };
        };
        let height = wall.given.height;
        let mut lateral_force = 0.0;
        let mut of_lateral_loads = 0.0;
        for (force, level) in wall.lateral_forces(&[0.0, height, f64::INFINITY]) {
            lateral_force += force;
            // The moment at the top has the rest of a parapet's lever arm.
            of_lateral_loads += force * level.min(height);
        }
        let of_ends = 1e6 * (at_base.section.moment_knm - at_top.section.moment_knm);
        let moment = of_ends + of_lateral_loads + moment_of_weight(wall, span);
        let top = if wall.given.top == Support::Free || height == 0.0 {
            0.0
        } else {
            moment / height
        };
        Self {
            top,
            bottom: lateral_force - top,
            axial: 1e3 * at_base.section.axial_kn,
        }
    }
}

/// That of the deflected `span` about mid-thickness at its base, by the trapezoidal rule.
fn moment_of_weight(wall: &Wall, span: &[ResponsePoint]) -> f64 {
    let lever_arm = |point: &ResponsePoint| point.section.deflection_mm + point.section.bow_mm - centroid(wall);
    let trapezoids = span.array_windows().map(|[lower, upper]| {
        let rise = upper.section.height_mm - lower.section.height_mm;
        0.5 * (lever_arm(lower) + lever_arm(upper)) * rise
    });
    wall.given.unit_weight * wall.area() * trapezoids.sum::<f64>()
}
