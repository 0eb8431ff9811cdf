//! Shapes and words as SVG, in pixels from the top left.

use crate::output::geometry::{Anchor, ArrowHead, Xy, corners, distance};
use crate::output::summary::printable;

pub(super) const INK: &str = "#1f2933";
pub(super) const GREY: &str = "#5f6b7a";
pub(super) const CONCRETE: &str = "#cfd6dd";
pub(super) const MASONRY: &str = "#eef1f4";
pub(super) const SOIL: &str = "#efe6d8";
pub(super) const BLUE: &str = "#0b6bab";
pub(super) const PALE_BLUE: &str = "#d9e9f5";
pub(super) const ORANGE: &str = "#b84a00";
pub(super) const PALE_ORANGE: &str = "#fbe3c8";
pub(super) const STEEL: &str = "#00704f";
pub(super) const WHITE: &str = "#fff";

pub(super) const OUTLINE: Pen = Pen::solid(INK, 1.2);

#[derive(Clone, Copy)]
pub(super) struct Pen {
    colour: &'static str,
    width: f64,
    is_dashed: bool,
}

impl Pen {
    pub const fn solid(colour: &'static str, width: f64) -> Self {
        Self {
            colour,
            width,
            is_dashed: false,
        }
    }

    pub const fn dashed(colour: &'static str, width: f64) -> Self {
        Self {
            colour,
            width,
            is_dashed: true,
        }
    }
}

#[derive(Default)]
pub(super) struct Svg(String);

fn path(points: impl IntoIterator<Item = Xy>) -> String {
    let finite = points.into_iter().filter(|(x, y)| x.is_finite() && y.is_finite());
    finite.map(|(x, y)| format!("{x:.1},{y:.1} ")).collect()
}

fn escaped(text: &str) -> String {
    quick_xml::escape::escape(printable(text)).into_owned()
}

impl Svg {
    pub fn line(&mut self, pen: Pen, points: impl IntoIterator<Item = Xy>) {
        let Pen {
            colour,
            width,
            is_dashed,
        } = pen;
        let dashes = if is_dashed { " stroke-dasharray='5 3'" } else { "" };
        self.0 += &format!(
            "<polyline points='{}' fill='none' stroke='{colour}' stroke-width='{width}'{dashes}/>",
            path(points)
        );
    }

    pub fn outline(&mut self, pen: Pen, points: &[Xy]) {
        self.line(pen, points.iter().chain(points.first()).copied());
    }

    pub fn fill(&mut self, colour: &str, points: impl IntoIterator<Item = Xy>) {
        self.0 += &format!("<polygon points='{}' fill='{colour}'/>", path(points));
    }

    pub fn rectangle(&mut self, colour: &str, corner: Xy, opposite: Xy) {
        self.fill(colour, corners(corner, opposite));
    }

    pub fn disc(&mut self, colour: &str, (x, y): Xy, radius: f64) {
        self.0 += &format!("<circle cx='{x:.1}' cy='{y:.1}' r='{radius}' fill='{colour}'/>");
    }

    /// Nothing is drawn if it is shorter than its head.
    pub fn arrow(&mut self, pen: Pen, from: Xy, to: Xy) {
        let head_length = 4.0 + 2.5 * pen.width;
        if distance(from, to) < head_length {
            return;
        }
        let head = ArrowHead::new(from, to, head_length);
        self.line(pen, [from, head.neck]);
        self.fill(pen.colour, head.triangle);
    }

    /// One line, centred on the height of its point.
    pub fn text(&mut self, colour: &str, (x, y): Xy, anchor: Anchor, text: &str) {
        let anchor = match anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        let baseline = y + 4.5;
        self.0 += &format!(
            "<text x='{x:.1}' y='{baseline:.1}' fill='{colour}' text-anchor='{anchor}'>{}</text>",
            escaped(text)
        );
    }

    /// One line that reads upward, centred on its point.
    pub fn upright_text(&mut self, colour: &str, (x, y): Xy, text: &str) {
        self.0 += &format!("<g transform='rotate(-90 {x:.1} {y:.1})'>");
        self.text(colour, (x, y), Anchor::Middle, text);
        self.0 += "</g>";
    }

    pub fn finish(self, width: f64, height: f64, description: &str) -> String {
        format!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' viewBox='0 0 {width} {height}' \
             role='img' aria-label='{}' font-family='Arial, Helvetica, sans-serif' font-size='13' \
             stroke-linejoin='round'>{}</svg>",
            escaped(description),
            self.0
        )
    }
}
