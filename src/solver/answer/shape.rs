//! A solved point as sections over the height, in N and mm.

use crate::numeric::vertex;
use crate::solver::iteration::Point;
use crate::solver::model::{Chain, Model, Part};
use crate::wall::Wall;

/// One section of a deflected wall.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Cut {
    pub height: f64,
    pub is_in_parapet: bool,
    /// Bow excluded.
    pub deflection: f64,
    pub bow: f64,
    /// Scaled, as the section takes them.
    pub axial: f64,
    pub strain: f64,
    pub curvature: f64,
}

/// The deflection of greatest size in `part`, in thicknesses.
pub(super) fn largest_deflection(point: &Point, chain: &Chain, part: Part) -> f64 {
    let shape = point.deflections(chain);
    let middles = chain.middles_among(chain.stations_of(part));
    let between = middles.filter_map(|i| {
        let side = shape[i].signum();
        vertex([i - 1, i, i + 1].map(|j| side * shape[j])).map(|(_, top)| side * top)
    });
    let largest = shape[chain.stations_of(part)]
        .iter()
        .copied()
        .chain(between)
        .max_by(|a, b| a.abs().total_cmp(&b.abs()));
    chain.lambda_squared * largest.unwrap_or(0.0) + 0.0
}

/// The sections from the base to the top, the parapet's included.
pub(super) fn cuts(point: &Point, wall: &Wall, model: &Model, chain: &Chain) -> Vec<Cut> {
    let h = wall.given.height;
    let t = wall.given.thickness;
    let cut = |(index, deflection): (usize, f64)| {
        let station = &chain.stations[index];
        let plane = point.planes.at(index);
        Cut {
            height: station.x * h,
            is_in_parapet: chain.part_of(index) == Part::Parapet,
            deflection: deflection * model.lambda_squared * t + 0.0,
            bow: model.bow_at(station.x.min(1.0)).0 * t,
            axial: station.force.at(point.at.load),
            strain: plane.strain,
            curvature: plane.curvature,
        }
    };
    let cuts: Vec<Cut> = point.deflections(chain).into_iter().enumerate().map(cut).collect();
    let below = cuts[1..].iter().rev().filter(|_| model.half).map(|cut| Cut {
        height: h - cut.height,
        ..*cut
    });
    below.chain(cuts.iter().copied()).collect()
}

/// The heights in the span at which `curvature` changes sign, and the effective height, all as shares of the height.
///
/// The effective height is the longest stretch between two of these points or an unrestrained end, as in
/// figure 7 of Schultz, Ojard and Stolarski. A wall with a free top that bends one way is half of such a stretch.
pub(crate) fn inflections(model: &Model, chain: &Chain, curvature: impl Fn(usize) -> f64) -> (Vec<f64>, f64) {
    let stations = &chain.stations[chain.stations_of(Part::Span)];
    let noise = 1e-5 * crate::numeric::greatest((0..stations.len()).map(|i| curvature(i).abs()));
    let mut points = Vec::new();
    let mut last: Option<usize> = None;
    for i in (0..stations.len()).filter(|&i| curvature(i).abs() > noise) {
        if let Some(j) = last.replace(i).filter(|&j| curvature(j) * curvature(i) < 0.0) {
            points.push(stations[j].x + (stations[i].x - stations[j].x) * curvature(j) / (curvature(j) - curvature(i)));
        }
    }
    if model.half {
        points = points
            .iter()
            .rev()
            .map(|x| 1.0 - x)
            .chain(points.iter().copied())
            .collect();
    }
    let ends = points.iter().copied().chain([1.0]);
    let mut below = 0.0;
    let mut longest = 0.0_f64;
    for x in ends {
        longest = longest.max(if model.free_top && below == 0.0 {
            2.0 * x
        } else {
            x - below
        });
        below = x;
    }
    (points, longest)
}
