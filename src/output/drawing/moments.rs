//! The moments about the centroid, drawn on the side that they stretch.

use super::svg::{Anchor, BLUE, GREY, INK, PALE_BLUE, Pen, Svg};
use super::{BASE, Frame, TOP};
use crate::design::top_load;
use crate::numeric::greatest;
use crate::units::Measure;

const LEFT: f64 = 318.0;
const RIGHT: f64 = 420.0;

#[derive(Clone, Copy)]
struct Moment {
    height: f64,
    /// Positive if it compresses the front.
    size: f64,
}

fn first_order(frame: &Frame) -> Vec<Moment> {
    let wall = &frame.scene.wall;
    let mut shares: Vec<f64> = wall.moment_stations().collect();
    shares.sort_by(f64::total_cmp);
    let moment = |share: f64| Moment {
        height: share * wall.given.height,
        size: wall.first_order_moment(top_load(wall), share),
    };
    shares.into_iter().map(moment).collect()
}

fn analysed(frame: &Frame) -> Vec<Moment> {
    let wall = &frame.scene.wall;
    let centroid = wall.section.centroid * wall.given.thickness;
    let points = frame.scene.shape.iter();
    points
        .map(|point| Moment {
            height: point.height_mm,
            size: 1e6 * point.moment_knm - 1e3 * point.axial_kn * centroid,
        })
        .collect()
}

fn peak(moments: &[Moment]) -> Option<Moment> {
    moments
        .iter()
        .copied()
        .max_by(|one, other| one.size.abs().total_cmp(&other.size.abs()))
}

pub(super) fn draw(frame: &Frame, svg: &mut Svg) {
    let wall = &frame.scene.wall;
    let first_order = first_order(frame);
    let analysed = analysed(frame);
    let sizes = || first_order.iter().chain(&analysed).map(|moment| moment.size);
    let most = greatest(sizes());
    let least = -greatest(sizes().map(|size| -size));
    let top = frame.y(wall.given.height);
    if most - least < 1e-7 * wall.moment_unit() {
        svg.line(Pen::solid(INK, 1.0), [(LEFT, BASE), (LEFT, top)]);
        svg.text(GREY, (LEFT + 10.0, 0.5 * (BASE + top)), Anchor::Start, "No moment");
        return;
    }
    let x = |size: f64| LEFT + (size - least) / (most - least) * (RIGHT - LEFT);
    let line = |moments: &[Moment]| -> Vec<_> {
        moments
            .iter()
            .map(|moment| (x(moment.size), frame.y(moment.height)))
            .collect()
    };
    let axis = [(x(0.0), top), (x(0.0), BASE)];
    let leading = if analysed.is_empty() { &first_order } else { &analysed };
    svg.text(INK, (LEFT, TOP - 24.0), Anchor::Start, "Moment");
    svg.fill(PALE_BLUE, line(leading).into_iter().chain(axis));
    svg.line(Pen::solid(INK, 1.0), axis);
    svg.line(Pen::solid(BLUE, 1.6), line(leading));

    let mut labels = Vec::new();
    if analysed.is_empty() {
        labels.push((BLUE, "first order", &first_order));
    } else {
        svg.line(Pen::dashed(GREY, 1.2), line(&first_order));
        labels.extend([
            (BLUE, "solid: analysis", &analysed),
            (GREY, "dashed: first order", &first_order),
        ]);
    }
    let height_of_peak = peak(leading).map_or(BASE, |peak| frame.y(peak.height));
    let mut y = (height_of_peak - 8.0).clamp(TOP, BASE + 22.0 - 38.0 * labels.len() as f64);
    for (colour, name, moments) in labels {
        let size = peak(moments).map_or(0.0, |peak| peak.size.abs());
        svg.text(
            colour,
            (RIGHT + 6.0, y),
            Anchor::Start,
            &frame.show(size, Measure::Moment),
        );
        svg.text(colour, (RIGHT + 6.0, y + 15.0), Anchor::Start, name);
        y += 38.0;
    }
}
