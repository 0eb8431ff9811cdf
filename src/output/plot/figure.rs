//! A picture as panels of marks, before it has pixels.

use super::axis::Axis;
use super::style::{Colour, Style};
use crate::output::geometry::{Anchor, Xy, corners};

/// A longer legend is cut off.
const MOST_KEYS: usize = 40;

/// A line, some dots or a filled shape.
#[derive(Debug, Clone)]
pub(super) struct Mark {
    pub style: Style,
    pub points: Vec<Xy>,
}

/// Text at a point.
#[derive(Debug, Clone)]
pub(super) struct Label {
    pub at: Xy,
    pub anchor: Anchor,
    pub text: String,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Panel {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    /// Later ones cover earlier ones.
    pub marks: Vec<Mark>,
    pub labels: Vec<Label>,
    /// Whether both axes have one scale.
    pub to_scale: bool,
}

impl Panel {
    pub fn new(title: impl Into<String>, x: impl Into<String>, y: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            x: Axis::labelled(x),
            y: Axis::labelled(y),
            ..Self::default()
        }
    }

    /// A panel without axes, in which shapes keep their proportions.
    pub fn drawing(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            to_scale: true,
            ..Self::default()
        }
    }

    pub fn add(&mut self, style: Style, points: impl IntoIterator<Item = Xy>) {
        let points = points.into_iter().collect();
        self.marks.push(Mark { style, points });
    }

    /// Adds a mark behind those that are there.
    pub fn add_behind(&mut self, style: Style, points: impl IntoIterator<Item = Xy>) {
        let points = points.into_iter().collect();
        self.marks.insert(0, Mark { style, points });
    }

    pub fn rectangle(&mut self, colour: Colour, corner: Xy, opposite: Xy) {
        self.add(Style::Fill(colour), corners(corner, opposite));
    }

    pub fn label(&mut self, at: Xy, anchor: Anchor, text: impl Into<String>) {
        let text = text.into();
        self.labels.push(Label { at, anchor, text });
    }
}

/// An entry of the legend.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Key {
    pub style: Style,
    pub name: String,
}

/// Panels in rows, under a title and above one legend.
#[derive(Debug, Clone)]
pub struct Figure {
    pub(super) title: String,
    /// The widths of the columns, and the height of a row, in points.
    pub(super) columns: Vec<f64>,
    pub(super) row_height: f64,
    pub(super) panels: Vec<Panel>,
    pub(super) legend: Vec<Key>,
}

impl Figure {
    pub(super) fn new(title: impl Into<String>, columns: &[f64], row_height: f64) -> Self {
        Self {
            title: title.into(),
            columns: columns.into(),
            row_height,
            panels: Vec::new(),
            legend: Vec::new(),
        }
    }

    /// Lists a style in the legend, once, and returns it.
    pub(super) fn key(&mut self, style: Style, name: impl Into<String>) -> Style {
        let name = name.into();
        let key = Key { style, name };
        if !self.legend.contains(&key) && self.legend.len() < MOST_KEYS {
            self.legend.push(key);
        }
        style
    }

    /// The same figure for a page that gives it a heading.
    pub fn untitled(self) -> Self {
        Self {
            title: String::new(),
            ..self
        }
    }
}
