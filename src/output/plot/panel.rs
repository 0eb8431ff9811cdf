//! Draws one panel: its title, its axes, its marks and its labels.

use super::axis::Interval;
use super::canvas::{Canvas, Drawn};
use super::clip::Window;
use super::figure::{Label, Mark, Panel};
use super::font::{SMALL, TEXT, fitted};
use super::style::{Colour, INK, Style};
use crate::output::geometry::{Anchor, Xy};
use plotters::prelude::DrawingBackend;

const GRID: Colour = Colour(232, 232, 232);
/// The width of the frame, the grid and the ticks.
const HAIRLINE: f64 = 0.75;
const TICK_LENGTH: f64 = 4.0;
/// Between a label and its point.
const LABEL_GAP: f64 = 6.0;
/// Numbers are less high than wide, so more ticks fit on an upright axis.
const UPRIGHT_DENSITY: f64 = 1.3;
/// A mark on the frame itself is drawn, in spite of rounding.
const OVERHANG: f64 = 0.01;

/// A rectangle of the figure, in points from its top left.
#[derive(Clone, Copy)]
pub(super) struct Area {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Area {
    fn width(self) -> f64 {
        self.right - self.left
    }

    fn height(self) -> f64 {
        self.bottom - self.top
    }
}

/// From a panel's own units to points.
struct Projection {
    frame: Area,
    xs: Interval,
    ys: Interval,
}

impl Projection {
    fn new(panel: &Panel, frame: Area) -> Self {
        let points = panel.marks.iter().flat_map(|mark| &mark.points);
        let mut xs = panel.x.span(points.clone().map(|(x, _)| *x));
        let mut ys = panel.y.span(points.map(|(_, y)| *y));
        if panel.to_scale {
            let per_point = (xs.width() / frame.width()).max(ys.width() / frame.height());
            xs = xs.with_width(per_point * frame.width());
            ys = ys.with_width(per_point * frame.height());
        }
        Self { frame, xs, ys }
    }

    fn x(&self, value: f64) -> f64 {
        self.frame.left + self.frame.width() * (value - self.xs.low) / self.xs.width()
    }

    fn y(&self, value: f64) -> f64 {
        self.frame.bottom - self.frame.height() * (value - self.ys.low) / self.ys.width()
    }

    fn place(&self, (x, y): Xy) -> Xy {
        (self.x(x), self.y(y))
    }
}

impl Panel {
    /// `cell` is the panel's part of the figure.
    pub(super) fn draw<B: DrawingBackend>(&self, canvas: &mut Canvas<B>, cell: Area) -> Drawn {
        let frame = self.frame_in(cell);
        let projection = Projection::new(self, frame);
        let centre = 0.5 * (frame.left + frame.right);
        let mid_height = 0.5 * (frame.top + frame.bottom);

        let title = fitted(&self.title, TEXT, frame.width() + 24.0);
        canvas.text(&title, TEXT, (centre, cell.top + 14.0), Anchor::Middle)?;
        self.draw_ticks(canvas, &projection)?;
        canvas.text(&self.x.label, TEXT, (centre, frame.bottom + 32.0), Anchor::Middle)?;
        canvas.upright_text(&self.y.label, TEXT, (cell.left + 10.0, mid_height))?;
        if self.x.is_drawn() {
            draw_frame(canvas, frame)?;
        }
        for mark in &self.marks {
            draw_mark(canvas, &projection, mark)?;
        }
        for label in &self.labels {
            draw_label(canvas, &projection, label)?;
        }
        Ok(())
    }

    /// What the title and the axes leave of the `cell`.
    fn frame_in(&self, cell: Area) -> Area {
        let for_y_axis = if self.y.is_drawn() { 64.0 } else { 12.0 };
        let for_x_axis = if self.x.is_drawn() { 50.0 } else { 12.0 };
        let for_title = if self.title.is_empty() { 8.0 } else { 28.0 };
        Area {
            left: cell.left + for_y_axis,
            right: cell.right - 14.0,
            top: cell.top + for_title,
            bottom: cell.bottom - for_x_axis,
        }
    }

    /// Each with its line of the grid and its text.
    fn draw_ticks<B: DrawingBackend>(&self, canvas: &mut Canvas<B>, projection: &Projection) -> Drawn {
        let frame = projection.frame;
        for tick in self.x.ticks(projection.xs, frame.width()) {
            let x = projection.x(tick.value);
            canvas.solid(GRID, HAIRLINE, &[(x, frame.top), (x, frame.bottom)])?;
            canvas.solid(INK, HAIRLINE, &[(x, frame.bottom), (x, frame.bottom + TICK_LENGTH)])?;
            canvas.text(&tick.text, SMALL, (x, frame.bottom + 13.0), Anchor::Middle)?;
        }
        for tick in self.y.ticks(projection.ys, UPRIGHT_DENSITY * frame.height()) {
            let y = projection.y(tick.value);
            canvas.solid(GRID, HAIRLINE, &[(frame.left, y), (frame.right, y)])?;
            canvas.solid(INK, HAIRLINE, &[(frame.left - TICK_LENGTH, y), (frame.left, y)])?;
            canvas.text(&tick.text, SMALL, (frame.left - 7.0, y), Anchor::End)?;
        }
        Ok(())
    }
}

fn draw_frame<B: DrawingBackend>(canvas: &mut Canvas<B>, frame: Area) -> Drawn {
    let outline = [
        (frame.left, frame.top),
        (frame.right, frame.top),
        (frame.right, frame.bottom),
        (frame.left, frame.bottom),
        (frame.left, frame.top),
    ];
    canvas.solid(INK, HAIRLINE, &outline)
}

/// Only what lies in the frame.
fn draw_mark<B: DrawingBackend>(canvas: &mut Canvas<B>, projection: &Projection, mark: &Mark) -> Drawn {
    let frame = projection.frame;
    let window = Window {
        x: Interval::new(frame.left, frame.right).padded(OVERHANG),
        y: Interval::new(frame.top, frame.bottom).padded(OVERHANG),
    };
    let mut points: Vec<Xy> = mark.points.iter().map(|point| projection.place(*point)).collect();
    match mark.style {
        Style::Line(..) => {
            for run in window.runs(&points) {
                canvas.mark(mark.style, &run)?;
            }
            Ok(())
        }
        Style::Dots(..) => {
            points.retain(|point| window.contains(*point));
            canvas.mark(mark.style, &points)
        }
        Style::Fill(_) => {
            for (x, y) in &mut points {
                *x = x.clamp(frame.left, frame.right);
                *y = y.clamp(frame.top, frame.bottom);
            }
            canvas.mark(mark.style, &points)
        }
    }
}

fn draw_label<B: DrawingBackend>(canvas: &mut Canvas<B>, projection: &Projection, label: &Label) -> Drawn {
    let (x, y) = projection.place(label.at);
    let gap = match label.anchor {
        Anchor::Start => LABEL_GAP,
        Anchor::Middle => 0.0,
        Anchor::End => -LABEL_GAP,
    };
    canvas.text(&label.text, SMALL, (x + gap, y), label.anchor)
}
