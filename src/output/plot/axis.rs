//! An axis: its unit, the values that it spans, and its ticks.

use crate::units::{Measure, Units};
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// The share of the marks' extent that is kept free beyond them.
const PADDING: f64 = 0.05;
/// More names than this would run together.
const MOST_NAMES: usize = 12;
/// The room for one numbered tick, in points.
const TICK_SPACING: f64 = 42.0;

/// A quantity along an axis, in the reader's unit.
pub(super) struct Scale {
    /// Such as "Height (m)".
    pub label: String,
    /// The size of the unit in N and mm.
    pub unit: f64,
}

impl Scale {
    pub fn new(name: &str, measure: Measure, units: Units) -> Self {
        let (symbol, unit) = units.of(measure);
        Self {
            label: format!("{name} ({symbol})"),
            unit,
        }
    }

    /// Where a value in N and mm lies on the axis.
    pub fn place(&self, value: f64) -> f64 {
        value / self.unit
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }

    pub fn middle(self) -> f64 {
        0.5 * (self.low + self.high)
    }

    pub fn contains(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// Longer by `margin` at each end.
    pub fn padded(self, margin: f64) -> Self {
        Self::new(self.low - margin, self.high + margin)
    }

    /// About the same middle.
    pub fn with_width(self, width: f64) -> Self {
        let sum = self.low + self.high;
        Self::new(0.5 * (sum - width), 0.5 * (sum + width))
    }

    /// Grown to hold all `values` that are numbers.
    pub fn including(mut self, values: impl IntoIterator<Item = f64>) -> Self {
        for value in values {
            self.low = value.min(self.low);
            self.high = value.max(self.high);
        }
        self
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Axis {
    /// An axis without a label is not drawn.
    pub label: String,
    /// By default, 0 and all the marks.
    pub range: Option<Interval>,
    /// Names for the places 0, 1, 2 and so on, in place of numbers.
    pub names: Vec<String>,
}

pub(super) struct Tick {
    pub value: f64,
    pub text: String,
}

impl Axis {
    pub fn labelled(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            ..Self::default()
        }
    }

    pub fn is_drawn(&self) -> bool {
        !self.label.is_empty()
    }

    pub fn set_range(&mut self, low: f64, high: f64) {
        self.range = Some(Interval::new(low, high));
    }

    /// What the axis spans for marks at these `values`. It always has a width.
    pub fn span(&self, values: impl Iterator<Item = f64>) -> Interval {
        let span = self.range.unwrap_or_else(|| default_range(values));
        let rounding_error = 1e-12 * span.high.abs().max(1e-3);
        if span.width() > rounding_error {
            span
        } else {
            Interval::new(span.low, span.low + 1.0)
        }
    }

    /// `room` is the axis' length in points.
    pub fn ticks(&self, span: Interval, room: f64) -> Vec<Tick> {
        if !self.is_drawn() {
            Vec::new()
        } else if self.names.is_empty() {
            numbered_ticks(span, room)
        } else {
            named_ticks(&self.names)
        }
    }
}

fn default_range(values: impl Iterator<Item = f64>) -> Interval {
    let extent = Interval::new(0.0, 0.0).including(values.filter(|value| value.is_finite()));
    let margin = PADDING * extent.width();
    let mut range = extent.padded(margin);
    // A dip below 0 that is too small to see does not move the axis off 0.
    let goes_negative = extent.low < -0.02 * margin;
    if !goes_negative {
        range.low = 0.0;
    }
    range
}

fn named_ticks(names: &[String]) -> Vec<Tick> {
    let step = names.len().div_ceil(MOST_NAMES);
    let tick = |index: usize| Tick {
        value: index as f64,
        text: names[index].clone(),
    };
    (0..names.len()).step_by(step).map(tick).collect()
}

fn numbered_ticks(span: Interval, room: f64) -> Vec<Tick> {
    let most_ticks = (room / TICK_SPACING).clamp(4.0, 11.0) as usize;
    // So that a tick at the very end is not lost to rounding.
    let end = span.high + 1e-9 * span.width();
    let values = RangedCoordf64::from(span.low..end).key_points(most_ticks);
    let step = match values[..] {
        [first, second, ..] => second - first,
        _ => span.width(),
    };
    let tick = |value: f64| Tick {
        value,
        text: tick_text(value, step),
    };
    values.into_iter().map(tick).collect()
}

/// `value` with as many decimals as the `step` between ticks needs.
fn tick_text(value: f64, step: f64) -> String {
    if value.abs() < 1e-6 * step {
        return "0".into();
    }
    let decimals = (-step.log10() - 1e-6).ceil().max(0.0) as usize;
    format!("{value:.decimals$}").replace('-', "−")
}
