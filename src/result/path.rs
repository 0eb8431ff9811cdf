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

/// A point with its load parameter, and whether it is cracked, yielded and crushed.
pub(crate) type Marked = (PathPoint, f64, [bool; 3]);

/// The first of the points with the highest load.
fn highest(points: &[Marked]) -> usize {
    let top = greatest(points.iter().map(|point| point.1));
    points
        .iter()
        .position(|point| point.1 >= top * (1.0 - 1e-6))
        .unwrap_or(0)
}

/// Marks the events, and drops the points that are too close to their neighbours to show.
pub(crate) fn thin(points: &[Marked]) -> Vec<PathPoint> {
    let first = |mark: usize| points.iter().position(|point| point.2[mark]);
    let peak = highest(points);
    let events = [
        (first(0), PathEvent::Cracking),
        (first(1), PathEvent::Yield),
        (Some(peak), PathEvent::Peak),
        (first(2), PathEvent::Crushing),
    ];
    let width = greatest(points.iter().map(|point| point.0.deflection_mm.abs()));
    let mut kept: Vec<PathPoint> = Vec::new();
    let mut last = 0;
    for (i, (point, load, _)) in points.iter().enumerate() {
        let count = kept.len();
        kept.extend(events.iter().filter(|event| event.0 == Some(i)).map(|event| PathPoint {
            event: Some(event.1),
            ..*point
        }));
        let apart = (load - points[last].1).abs() > VISIBLE * points[peak].1
            || (point.deflection_mm - points[last].0.deflection_mm).abs() > VISIBLE * width;
        let end = |j: usize| points.get(j).is_none_or(|other| other.0.branch != point.branch);
        if kept.len() == count && (apart || end(i.wrapping_sub(1)) || end(i + 1)) {
            kept.push(point.clone());
        }
        if kept.len() > count {
            last = i;
        }
    }
    kept
}
