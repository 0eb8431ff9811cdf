//! A load path, as points to draw.

use super::capacity::Capacity;
use crate::names::named;
use crate::numeric::greatest;
use serde::Serialize;

/// Points closer than this share of the picture are not shown apart.
const VISIBLE: f64 = 0.004;

/// Something that happens on a load path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PathEvent {
    /// The first joint opens.
    Cracking,
    /// The first bar yields.
    Yield,
    /// The highest load.
    Peak,
    /// The masonry reaches its ultimate strain.
    Crushing,
}

named!(PathEvent, "an event", { Cracking => "cracking", Yield => "yield", Peak => "peak", Crushing => "crushing" });

/// A point of a load path.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PathPoint {
    /// The deflection of greatest size, positive toward the back, bow excluded. With a parapet, that of the part that
    /// fails.
    pub deflection_mm: f64,
    /// The load at the top.
    pub axial_kn: f64,
    /// `axial_kn` over N0.
    pub phi: f64,
    /// The factor on the given lateral loads.
    pub lateral_factor: f64,
    /// The greatest compressive strain in the wall.
    pub strain_max: f64,
    /// The bar stress of greatest size, compression positive, if there are bars.
    pub bar_stress_mpa: Option<f64>,
    /// 0 at first, and one more after each snap that is drawn as a jump.
    pub branch: u32,
    /// What happens here. A point at which two things happen is listed twice.
    pub event: Option<PathEvent>,
}

/// A wall's path with its capacity.
#[derive(Debug)]
pub(crate) struct Followed {
    pub capacity: Capacity,
    pub points: Vec<PathPoint>,
    /// Whether the falling branch was lost before its end.
    pub cut_short: bool,
}

/// What has happened to a wall at one point of its path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Damage {
    pub is_cracked: bool,
    pub has_yielded: bool,
    pub is_crushed: bool,
}

/// A point of a path, before its events are known.
#[derive(Debug)]
pub(crate) struct Marked {
    pub point: PathPoint,
    /// The load parameter.
    pub load: f64,
    pub damage: Damage,
}

/// The first of the points with the highest load.
fn highest(points: &[Marked]) -> usize {
    let top = greatest(points.iter().map(|marked| marked.load));
    points
        .iter()
        .position(|marked| marked.load >= top * (1.0 - 1e-6))
        .unwrap_or(0)
}

/// Each event that happens, with the index of its point.
fn events(points: &[Marked]) -> Vec<(usize, PathEvent)> {
    let first = |has_happened: fn(Damage) -> bool| points.iter().position(|marked| has_happened(marked.damage));
    let places = [
        (first(|damage| damage.is_cracked), PathEvent::Cracking),
        (first(|damage| damage.has_yielded), PathEvent::Yield),
        (Some(highest(points)), PathEvent::Peak),
        (first(|damage| damage.is_crushed), PathEvent::Crushing),
    ];
    places
        .into_iter()
        .filter_map(|(place, event)| Some((place?, event)))
        .collect()
}

/// Whether the point at `index` is the first or the last of its branch.
fn ends_a_branch(points: &[Marked], index: usize) -> bool {
    let is_on_branch = |other: &Marked| other.point.branch == points[index].point.branch;
    !(points[..index].last().is_some_and(is_on_branch) && points.get(index + 1).is_some_and(is_on_branch))
}

/// Marks the events, and drops the points that are too close to their neighbours to show.
pub(crate) fn thin(points: &[Marked]) -> Vec<PathPoint> {
    let events = events(points);
    let peak = highest(points);
    let width = greatest(points.iter().map(|marked| marked.point.deflection_mm.abs()));
    let show_apart = |one: &Marked, other: &Marked| {
        (one.load - other.load).abs() > VISIBLE * points[peak].load
            || (one.point.deflection_mm - other.point.deflection_mm).abs() > VISIBLE * width
    };
    let mut kept: Vec<PathPoint> = Vec::new();
    let mut last_kept = 0;
    for (index, marked) in points.iter().enumerate() {
        let mut happening = events.iter().filter(|(place, _)| *place == index).peekable();
        if happening.peek().is_some() {
            kept.extend(happening.map(|(_, event)| PathPoint {
                event: Some(*event),
                ..marked.point
            }));
        } else if show_apart(marked, &points[last_kept]) || ends_a_branch(points, index) {
            kept.push(marked.point.clone());
        } else {
            continue;
        }
        last_kept = index;
    }
    kept
}
