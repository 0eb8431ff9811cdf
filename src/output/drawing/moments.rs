//! The moments about the centroid, drawn on the side that they stretch.

use super::svg::{BLUE, GREY, INK, PALE_BLUE, Pen, Svg};
use super::{BASE, Frame, LINE_HEIGHT, TOP};
use crate::design::top_load;
use crate::numeric::{greatest, spaced};
use crate::output::geometry::{Anchor, Xy};
use crate::units::Measure;

const LEFT: f64 = 318.0;
const RIGHT: f64 = 420.0;
/// A smaller range of moments, in the wall's unit of moment, is rounding error.
const NO_MOMENT: f64 = 1e-7;
/// A peak below this share of the range gets no label.
const LEAST_LABELLED: f64 = 0.04;
/// The room for a label of two lines, in pixels.
const LABEL_HEIGHT: f64 = 34.0;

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
    if wall.given.parapet <= 0.0 {
        return Vec::new();
    }
    let Ok(parapet) = wall.parapet_alone() else {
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
    let diagram = Diagram::new(frame);
    if diagram.range() < NO_MOMENT * wall.moment_unit() {
        let top = frame.y(wall.given.height);
        svg.line(Pen::solid(INK, 1.0), [(LEFT, BASE), (LEFT, top)]);
        svg.text(GREY, (LEFT + 10.0, 0.5 * (BASE + top)), Anchor::Start, "No moment");
        return;
    }
    diagram.draw_curves(svg);
    diagram.label_peaks(svg);
}

struct Diagram<'a> {
    frame: &'a Frame<'a>,
    first_order: Vec<Moment>,
    /// Empty if the scene has no analysis.
    analysed: Vec<Moment>,
    /// The moments at the left and the right edge. 0 lies between them.
    least: f64,
    most: f64,
}

impl<'a> Diagram<'a> {
    fn new(frame: &'a Frame) -> Self {
        let first_order = first_order(frame);
        let analysed = analysed(frame);
        let sizes = first_order.iter().chain(&analysed).map(|moment| moment.size);
        Self {
            frame,
            least: -greatest(sizes.clone().map(|size| -size)),
            most: greatest(sizes),
            first_order,
            analysed,
        }
    }

    fn range(&self) -> f64 {
        self.most - self.least
    }

    fn is_analysed(&self) -> bool {
        !self.analysed.is_empty()
    }

    /// The moments that are shaded.
    fn leading(&self) -> &[Moment] {
        if self.is_analysed() {
            &self.analysed
        } else {
            &self.first_order
        }
    }

    fn x(&self, size: f64) -> f64 {
        LEFT + (size - self.least) / self.range() * (RIGHT - LEFT)
    }

    fn at(&self, moment: Moment) -> Xy {
        (self.x(moment.size), self.frame.y(moment.height))
    }

    fn curve(&self, moments: &[Moment]) -> Vec<Xy> {
        moments.iter().map(|moment| self.at(*moment)).collect()
    }

    fn draw_curves(&self, svg: &mut Svg) {
        let leading = self.leading();
        let zero = self.x(0.0);
        let span = self.frame.scene.wall.given.height;
        let highest = leading.last().map_or(span, |last| last.height);
        let mut shaded = self.curve(leading);
        shaded.extend([(zero, self.frame.y(highest)), (zero, BASE)]);
        svg.fill(PALE_BLUE, shaded);
        svg.line(Pen::solid(INK, 1.0), [(zero, TOP), (zero, BASE)]);
        svg.line(Pen::solid(BLUE, 1.6), self.curve(leading));
        if self.is_analysed() {
            svg.line(Pen::dashed(GREY, 1.2), self.curve(&self.first_order));
            svg.text(BLUE, (LEFT, TOP - 40.0), Anchor::Start, "Moment by the analysis");
            svg.text(GREY, (LEFT, TOP - 24.0), Anchor::Start, "Dashed: of first order");
        } else {
            svg.text(BLUE, (LEFT, TOP - 24.0), Anchor::Start, "Moment, of first order");
        }
    }

    /// The greatest moment of each sign, with that of first order below it.
    fn label_peaks(&self, svg: &mut Svg) {
        let show = |moment: Moment| self.frame.show(moment.size.abs(), Measure::Moment);
        let is_distinct = |peak: &Moment| peak.size.abs() > LEAST_LABELLED * self.range();
        let mut other_label = None;
        for sign in [1.0, -1.0] {
            let Some(leading) = peak(self.leading(), sign).filter(is_distinct) else {
                continue;
            };
            let y = place_label(self.frame.y(leading.height), other_label);
            other_label = Some(y);
            svg.line(Pen::solid(GREY, 0.5), [self.at(leading), (RIGHT + 10.0, y)]);
            svg.text(BLUE, (RIGHT + 14.0, y), Anchor::Start, &show(leading));
            if self.is_analysed()
                && let Some(first_order) = peak(&self.first_order, sign)
            {
                svg.text(GREY, (RIGHT + 14.0, y + LINE_HEIGHT), Anchor::Start, &show(first_order));
            }
        }
    }
}

/// The y of the label for a peak. It gives way to the `other` label, toward the middle of the drawing.
fn place_label(peak_y: f64, other: Option<f64>) -> f64 {
    let y = (peak_y - 0.5 * LINE_HEIGHT).clamp(TOP, BASE - LINE_HEIGHT);
    let Some(other) = other.filter(|other| (y - other).abs() < LABEL_HEIGHT) else {
        return y;
    };
    if other > 0.5 * (TOP + BASE) {
        other - LABEL_HEIGHT
    } else {
        other + LABEL_HEIGHT
    }
}
