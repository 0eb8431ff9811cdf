//! Lines, symbols and text on a plotters back end, measured in points from the top left.

use super::font::font;
use super::style::{Colour, Dashes, INK, Style, Symbol, WHITE};
use crate::numeric::spaced;
use crate::output::geometry::{Anchor, Xy, distance};
use crate::output::summary::printable;
use plotters::prelude::{DrawingBackend, ShapeStyle, TextStyle};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontTransform};
use std::f64::consts::TAU;

/// The corners of symbols with a radius of 1.
const SQUARE: [Xy; 4] = [(-0.85, -0.85), (0.85, -0.85), (0.85, 0.85), (-0.85, 0.85)];
const TRIANGLE: [Xy; 3] = [(0.0, -1.2), (1.1, 0.8), (-1.1, 0.8)];
const DIAMOND: [Xy; 4] = [(0.0, -1.25), (1.25, 0.0), (0.0, 1.25), (-1.25, 0.0)];
/// The widths of the strokes of symbols.
const RING_WIDTH: f64 = 1.3;
const CROSS_WIDTH: f64 = 1.8;

pub(super) type Drawn = Result<(), String>;

pub(super) struct Canvas<B> {
    pub backend: B,
    /// Pixels per point.
    pub scale: f64,
    /// Whether the back end joins thick lines well by itself.
    pub vector: bool,
}

impl<B: DrawingBackend> Canvas<B> {
    fn pixel(&self, (x, y): Xy) -> (i32, i32) {
        ((x * self.scale).round() as i32, (y * self.scale).round() as i32)
    }

    fn in_pixels(&self, length: f64) -> u32 {
        (length * self.scale).round() as u32
    }

    pub fn fill(&mut self, colour: Colour, points: impl IntoIterator<Item = Xy>) -> Drawn {
        let mut pixels: Vec<_> = points.into_iter().map(|point| self.pixel(point)).collect();
        pixels.dedup();
        if pixels.len() < 3 {
            return Ok(());
        }
        self.backend
            .fill_polygon(pixels, &colour.filled())
            .map_err(|error| error.to_string())
    }

    fn disc(&mut self, colour: Colour, (x, y): Xy, radius: f64) -> Drawn {
        if self.vector {
            return self
                .backend
                .draw_circle(self.pixel((x, y)), self.in_pixels(radius), &colour.filled(), true)
                .map_err(|error| error.to_string());
        }
        let corners = if radius < 2.0 { 8 } else { 32 };
        let rim = spaced(0.0, TAU, corners).map(|angle| (x + radius * angle.cos(), y + radius * angle.sin()));
        self.fill(colour, rim)
    }

    pub fn solid(&mut self, colour: Colour, width: f64, points: &[Xy]) -> Drawn {
        if self.vector {
            let style = ShapeStyle::from(colour).stroke_width(self.in_pixels(width));
            let pixels: Vec<_> = points.iter().map(|point| self.pixel(*point)).collect();
            return self
                .backend
                .draw_path(pixels, &style)
                .map_err(|error| error.to_string());
        }
        // A filled polygon includes its edge pixels.
        let half_width = 0.5 * (width - 1.0 / self.scale);
        for (index, ends) in points.windows(2).enumerate() {
            self.fill(colour, band(ends[0], ends[1], half_width))?;
            if index > 0 {
                // Rounds the joint with the segment before.
                self.disc(colour, ends[0], half_width)?;
            }
        }
        Ok(())
    }

    fn dashed(&mut self, colour: Colour, width: f64, dashes: Dashes, points: &[Xy]) -> Drawn {
        for dash in dashes_and_gaps(points, dashes).iter().step_by(2) {
            self.solid(colour, width, dash)?;
        }
        Ok(())
    }

    fn symbol(&mut self, colour: Colour, symbol: Symbol, radius: f64, (x, y): Xy) -> Drawn {
        let at = |(dx, dy): Xy| (x + radius * dx, y + radius * dy);
        match symbol {
            Symbol::Disc => self.disc(colour, (x, y), radius),
            Symbol::Ring => {
                self.disc(colour, (x, y), radius)?;
                self.disc(WHITE, (x, y), radius - RING_WIDTH)
            }
            Symbol::Square => self.fill(colour, SQUARE.map(at)),
            Symbol::Triangle => self.fill(colour, TRIANGLE.map(at)),
            Symbol::Diamond => self.fill(colour, DIAMOND.map(at)),
            Symbol::Cross => {
                self.solid(colour, CROSS_WIDTH, &[(-1.0, 1.0), (1.0, -1.0)].map(at))?;
                self.solid(colour, CROSS_WIDTH, &[(-1.0, -1.0), (1.0, 1.0)].map(at))
            }
        }
    }

    /// Draws an unbroken run of points.
    pub fn mark(&mut self, style: Style, points: &[Xy]) -> Drawn {
        match style {
            Style::Line(..) if points.len() < 2 => Ok(()),
            Style::Line(colour, width, []) => self.solid(colour, width, points),
            Style::Line(colour, width, dashes) => self.dashed(colour, width, dashes, points),
            Style::Dots(colour, symbol, radius) => points
                .iter()
                .try_for_each(|point| self.symbol(colour, symbol, radius, *point)),
            Style::Fill(colour) => self.fill(colour, points.iter().copied()),
        }
    }

    /// Text that is centred on the height of its point.
    pub fn text(&mut self, text: &str, size: f64, (x, y): Xy, anchor: Anchor) -> Drawn {
        let horizontal = match anchor {
            Anchor::Start => HPos::Left,
            Anchor::Middle => HPos::Center,
            Anchor::End => HPos::Right,
        };
        let position = Pos::new(horizontal, VPos::Center);
        let style = font(size * self.scale).color(&INK).pos(position);
        // The bitmap back end centres the letters' whole line, descenders included.
        let lowered = if self.vector { 0.0 } else { 0.14 * size };
        self.write(text, &style, (x, y + lowered))
    }

    /// Text that reads upward, centred on `at`.
    pub fn upright_text(&mut self, text: &str, size: f64, at: Xy) -> Drawn {
        let upright = font(size * self.scale).transform(FontTransform::Rotate270);
        let style = upright.color(&INK).pos(Pos::new(HPos::Center, VPos::Center));
        self.write(text, &style, at)
    }

    fn write(&mut self, text: &str, style: &TextStyle, at: Xy) -> Drawn {
        if text.is_empty() {
            return Ok(());
        }
        self.backend
            .draw_text(&printable(text), style, self.pixel(at))
            .map_err(|error| error.to_string())
    }
}

/// The corners of a thick segment.
fn band((x0, y0): Xy, (x1, y1): Xy, half_width: f64) -> [Xy; 4] {
    let length = distance((x0, y0), (x1, y1)).max(1e-9);
    let share = half_width / length;
    let dx = share * (y1 - y0);
    let dy = share * (x0 - x1);
    [
        (x0 + dx, y0 + dy),
        (x1 + dx, y1 + dy),
        (x1 - dx, y1 - dy),
        (x0 - dx, y0 - dy),
    ]
}

/// Cuts a line into pieces of these `lengths`: a dash, a gap, a dash and so on.
fn dashes_and_gaps(points: &[Xy], lengths: Dashes) -> Vec<Vec<Xy>> {
    let mut pieces = Vec::new();
    let mut piece = vec![points[0]];
    let mut remaining = lengths[0];
    for ends in points.windows(2) {
        let mut from = ends[0];
        let to = ends[1];
        while let length = distance(from, to)
            && length > remaining
        {
            from.0 += (to.0 - from.0) * remaining / length;
            from.1 += (to.1 - from.1) * remaining / length;
            piece.push(from);
            pieces.push(piece);
            piece = vec![from];
            remaining = lengths[pieces.len() % lengths.len()];
        }
        remaining -= distance(from, to);
        piece.push(to);
    }
    pieces.push(piece);
    pieces
}
