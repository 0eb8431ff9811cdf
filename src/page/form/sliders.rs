//! The stops of the sliders.

use super::amounts::{amount_at, plain_size};
use super::builder::Builder;
use super::control::Slider;
use crate::input::{Basis, Key, Unit};
use crate::page::text::Path;
use crate::units::{Units, plain_number};

/// The thicknesses in which bricks and blocks are commonly laid: in mm, or for US units in inches.
pub(in crate::page) fn real_thicknesses(units: Units) -> &'static [f64] {
    match units {
        Units::Si => &[
            100.0, 115.0, 140.0, 150.0, 175.0, 190.0, 200.0, 215.0, 240.0, 300.0, 365.0, 425.0, 490.0,
        ],
        Units::Us => &[3.625, 5.625, 7.625, 9.625, 11.625, 13.625, 15.625],
    }
}

/// Even steps from 0, in a field's unit.
struct Scale {
    step: f64,
    reach: f64,
}

impl Scale {
    /// The steps up to its reach, on a scale that is doubled until it holds the field's `own` value.
    fn values(mut self, own: f64, both_ways: bool) -> Vec<f64> {
        while own.abs() > self.reach * (1.0 + 1e-9) {
            self.step *= 2.0;
            self.reach *= 2.0;
        }
        let last = (self.reach / self.step).ceil().min(200.0) as i32;
        let first = if both_ways || own < 0.0 { -last } else { 0 };
        (first..=last).map(|index| f64::from(index) * self.step).collect()
    }
}

/// That of a field with this `text`, whose value has this `size` in N and mm, if the key has a slider.
pub(super) fn slider(form: &Builder, key: Key, text: &str, size: Option<f64>, unit: Unit) -> Option<Slider> {
    let own = size.map(|size| size / unit.size).filter(|own| own.is_finite());
    let values = values(form, key, own.unwrap_or(0.0), unit)?;
    let Some(own) = own.filter(|_| !values.is_empty()) else {
        return Some(Slider {
            stops: Vec::new(),
            position: 0,
        });
    };
    let near = 1e-6 * own.abs();
    let spelt = |value: &f64| plain_number(*value, 10);
    let mut stops: Vec<String> = values.iter().filter(|value| **value < own - near).map(spelt).collect();
    let position = stops.len();
    stops.push(text.into());
    stops.extend(values.iter().filter(|value| **value > own + near).map(spelt));
    Some(Slider { stops, position })
}

fn values(form: &Builder, key: Key, own: f64, unit: Unit) -> Option<Vec<f64>> {
    let scale = |step, reach| Scale { step, reach };
    let is_si = form.units == Units::Si;
    Some(match key {
        Key::Thickness if layers_fix_the_thickness(form) => Vec::new(),
        Key::Thickness => real_thicknesses(form.units).into(),
        Key::Height => {
            let heights = if is_si { scale(0.05, 6.0) } else { scale(0.5, 30.0) };
            heights
                .values(own, false)
                .into_iter()
                .filter(|height| *height > 0.0)
                .collect()
        }
        Key::Eccentricity | Key::EccentricityTop => {
            let step = if is_si { 5.0 } else { 0.25 };
            let half = plain_size(form, Key::Thickness).map_or(0.0, |thickness| 0.5 * thickness / unit.size);
            scale(step, (half / step).ceil().max(1.0) * step).values(own, true)
        }
        Key::Axial if is_si => scale(5.0, 400.0).values(own, false),
        Key::Axial => scale(50.0, 5000.0).values(own, false),
        _ => return None,
    })
}

/// Layers must add up to the thickness, which they go on doing only as shares of it.
fn layers_fix_the_thickness(form: &Builder) -> bool {
    let layers = form.entries(&Path::dotted("layers"));
    let share = |layer: &Path| {
        let amount = amount_at(form, Key::LayerThickness, &layer.name("thickness"));
        amount
            .filter(|amount| amount.basis == Basis::Thickness)
            .map_or(0.0, |amount| amount.number)
    };
    !layers.is_empty() && (layers.iter().map(share).sum::<f64>() - 1.0).abs() > 1e-9
}
