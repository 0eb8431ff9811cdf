//! The moments about the centroid, drawn on the side that they stretch.

use super::svg::{Anchor, BLUE, GREY, INK, PALE_BLUE, Pen, Svg};
use super::{BASE, Frame, TOP};
use crate::design::top_load;
use crate::numeric::{greatest, spaced};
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
    shares.into_iter().map(moment).chain(of_parapet(frame)).collect()
}

/// From the top support up.
fn of_parapet(frame: &Frame) -> Vec<Moment> {
    let wall = &frame.scene.wall;
    let Some(parapet) = (wall.given.parapet > 0.0).then(|| wall.parapet_alone().ok()).flatten() else {
        return Vec::new();
    };
    let moment = |share: f64| Moment {
        height: wall.given.height + share * wall.given.parapet,
        size: parapet.lateral_moment(share),
    };
    spaced(0.0, 1.0, 20).map(moment).collect()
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

/// The greatest of this `sign`, if there is any.
fn peak(moments: &[Moment], sign: f64) -> Option<Moment> {
    let own = moments.iter().copied().filter(|moment| sign * moment.size > 0.0);
    own.max_by(|one, other| one.size.abs().total_cmp(&other.size.abs()))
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
    let leading = if analysed.is_empty() { &first_order } else { &analysed };
    let end = leading.last().map_or(top, |last| frame.y(last.height));

    svg.fill(
        PALE_BLUE,
        line(leading).into_iter().chain([(x(0.0), end), (x(0.0), BASE)]),
    );
    svg.line(Pen::solid(INK, 1.0), [(x(0.0), TOP), (x(0.0), BASE)]);
    svg.line(Pen::solid(BLUE, 1.6), line(leading));
    if analysed.is_empty() {
        svg.text(BLUE, (LEFT, TOP - 24.0), Anchor::Start, "Moment, of first order");
    } else {
        svg.line(Pen::dashed(GREY, 1.2), line(&first_order));
        svg.text(BLUE, (LEFT, TOP - 40.0), Anchor::Start, "Moment by the analysis");
        svg.text(GREY, (LEFT, TOP - 24.0), Anchor::Start, "Dashed: of first order");
    }

    let least_shown = 0.04 * (most - least);
    let mut last_label = f64::NAN;
    for sign in [1.0, -1.0] {
        let Some(own) = peak(leading, sign).filter(|peak| sign * peak.size > least_shown) else {
            continue;
        };
        let mut y = (frame.y(own.height) - 8.0).clamp(TOP, BASE - 16.0);
        if (y - last_label).abs() < 34.0 {
            y = last_label + if last_label > 0.5 * (TOP + BASE) { -34.0 } else { 34.0 };
        }
        last_label = y;
        svg.line(
            Pen::solid(GREY, 0.5),
            [(x(own.size), frame.y(own.height)), (RIGHT + 10.0, y)],
        );
        svg.text(
            BLUE,
            (RIGHT + 14.0, y),
            Anchor::Start,
            &frame.show(own.size.abs(), Measure::Moment),
        );
        if let Some(plain) = peak(&first_order, sign).filter(|_| !analysed.is_empty()) {
            svg.text(
                GREY,
                (RIGHT + 14.0, y + 16.0),
                Anchor::Start,
                &frame.show(plain.size.abs(), Measure::Moment),
            );
        }
    }
}
