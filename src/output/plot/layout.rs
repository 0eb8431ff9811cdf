//! Where a figure's title, panels and legend go. All lengths are in points.

use super::canvas::{Canvas, Drawn};
use super::figure::Figure;
use super::font::{SMALL, TITLE, fitted, text_width};
use super::panel::Area;
use super::style::Style;
use crate::output::geometry::{Anchor, corners};
use plotters::prelude::DrawingBackend;

const MARGIN: f64 = 10.0;
const LEGEND_ROW: f64 = 20.0;
/// What a key takes beside its name: the sample of its style, and the gap to the next.
const KEY_ROOM: f64 = 50.0;

/// A key at its place in the legend.
struct PlacedKey {
    style: Style,
    name: String,
    left: f64,
    row: usize,
}

impl Figure {
    fn width(&self) -> f64 {
        self.columns.iter().sum::<f64>() + 2.0 * MARGIN
    }

    fn top_of_panels(&self) -> f64 {
        if self.title.is_empty() { 4.0 } else { 34.0 }
    }

    fn top_of_legend(&self) -> f64 {
        let rows = self.panels.len().div_ceil(self.columns.len());
        self.top_of_panels() + rows as f64 * self.row_height
    }

    /// The part of the figure for the panel with this `index`.
    fn cell(&self, index: usize) -> Area {
        let row = index / self.columns.len();
        let column = index % self.columns.len();
        let left = MARGIN + self.columns[..column].iter().sum::<f64>();
        let top = self.top_of_panels() + row as f64 * self.row_height;
        Area {
            left,
            right: left + self.columns[column],
            top,
            bottom: top + self.row_height,
        }
    }

    /// The keys, broken into centred rows.
    fn placed_keys(&self) -> Vec<PlacedKey> {
        let room = self.width() - 4.0 * MARGIN;
        let mut placed = Vec::new();
        let mut row_widths = vec![0.0];
        let mut row = 0;
        for key in &self.legend {
            let name = fitted(&key.name, SMALL, room - KEY_ROOM);
            let width = KEY_ROOM + text_width(&name, SMALL);
            if row_widths[row] + width > room {
                row_widths.push(0.0);
                row += 1;
            }
            placed.push(PlacedKey {
                style: key.style,
                name,
                left: row_widths[row],
                row,
            });
            row_widths[row] += width;
        }
        for key in &mut placed {
            let indent = 0.5 * (self.width() - row_widths[key.row]);
            // The gap after a row's last key is blank, so the row moves right by about half of it.
            key.left = key.left + indent + 8.0;
        }
        placed
    }

    /// The width and the height.
    pub(super) fn size(&self) -> (u32, u32) {
        let legend_rows = self.placed_keys().last().map_or(0, |key| key.row + 1);
        let height = self.top_of_legend() + legend_rows as f64 * LEGEND_ROW + MARGIN;
        (self.width() as u32, height as u32)
    }

    pub(super) fn draw<B: DrawingBackend>(&self, canvas: &mut Canvas<B>) -> Drawn {
        let title = fitted(&self.title, TITLE, self.width() - 2.0 * MARGIN);
        canvas.text(&title, TITLE, (0.5 * self.width(), 18.0), Anchor::Middle)?;
        for (index, panel) in self.panels.iter().enumerate() {
            panel.draw(canvas, self.cell(index))?;
        }
        for key in self.placed_keys() {
            self.draw_key(canvas, &key)?;
        }
        Ok(())
    }

    fn draw_key<B: DrawingBackend>(&self, canvas: &mut Canvas<B>, key: &PlacedKey) -> Drawn {
        let x = key.left;
        let y = self.top_of_legend() + (key.row as f64 + 0.5) * LEGEND_ROW;
        let sample: &[_] = match key.style {
            Style::Line(..) => &[(x, y), (x + 26.0, y)],
            Style::Dots(..) => &[(x + 19.0, y)],
            Style::Fill(_) => &corners((x + 8.0, y - 6.0), (x + 26.0, y + 6.0)),
        };
        canvas.mark(key.style, sample)?;
        canvas.text(&key.name, SMALL, (x + 32.0, y), Anchor::Start)
    }
}
