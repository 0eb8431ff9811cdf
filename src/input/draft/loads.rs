//! From a draft to the loads on its wall.

use super::presence::needs;
use super::resolver::Resolver;
use super::values::{Draft, Values};
use crate::design::Fill;
use crate::error::{InputError, short, within};
use crate::input::keys::Key;
use crate::units::{Derived, Measure};
use crate::wall::{LineLoad, Patch, Wall, WallBuilder};

/// The keys that place the load at the ends of a wall, in one form.
#[derive(Clone, Copy)]
pub(crate) struct EndKeys {
    pub both: Key,
    pub top: Key,
    pub bottom: Key,
}

const ECCENTRICITY_KEYS: EndKeys = EndKeys {
    both: Key::Eccentricity,
    top: Key::EccentricityTop,
    bottom: Key::EccentricityBottom,
};

const MOMENT_KEYS: EndKeys = EndKeys {
    both: Key::Moment,
    top: Key::MomentTop,
    bottom: Key::MomentBottom,
};

impl EndKeys {
    pub const ALL: [Self; 2] = [ECCENTRICITY_KEYS, MOMENT_KEYS];

    /// Whether any key that `is_given` places the load at the top.
    pub fn place_top(is_given: impl Fn(Key) -> bool) -> bool {
        Self::ALL.iter().any(|keys| is_given(keys.both) || is_given(keys.top))
    }

    /// The same at the bottom.
    pub fn place_bottom(is_given: impl Fn(Key) -> bool) -> bool {
        Self::ALL
            .iter()
            .any(|keys| is_given(keys.both) || is_given(keys.bottom))
    }
}

/// How far a moment and an eccentricity of one end may differ, as a share: one is often the other, rounded.
const ROUNDING: f64 = 0.01;

/// The eccentricity or the moment of an end, with the key that gives it.
#[derive(Clone, Copy)]
struct EndValue {
    key: Key,
    value: f64,
}

struct Ends {
    top: Option<EndValue>,
    bottom: Option<EndValue>,
}

impl Ends {
    fn read(values: &Values, keys: EndKeys, resolver: &mut Resolver) -> Result<Self, InputError> {
        let mut read = |key| -> Result<_, InputError> {
            let value = resolver.optional(values, key)?;
            Ok(value.map(|value| EndValue { key, value }))
        };
        let both = read(keys.both)?;
        let top = read(keys.top)?;
        let bottom = read(keys.bottom)?;
        if both.is_some() && (top.is_some() || bottom.is_some()) {
            let name = keys.both.spec().name;
            let cause = format!("the {name} of an end is given twice");
            let fix = format!("give {name} alone, or {name}_top and {name}_bottom");
            return Err(keys.both.error(cause, fix));
        }
        Ok(Self {
            top: top.or(both),
            bottom: bottom.or(both),
        })
    }
}

impl Draft {
    pub(super) fn add_loads(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        let eccentricities = Ends::read(&self.values, ECCENTRICITY_KEYS, resolver)?;
        wall.eccentricity_top = eccentricities.top.map_or(0.0, |end| end.value);
        wall.eccentricity_bottom = eccentricities.bottom.map_or(0.0, |end| end.value);
        wall.axial = resolver.optional(&self.values, Key::Axial)?;
        // With actions, this wall has no load yet that could grow. Their loading takes the key.
        if self.actions.is_empty() {
            wall.increase = self.values.word(Key::Increase).unwrap_or_default();
        }
        self.add_lateral_loads(wall, resolver)
    }

    /// Those other than the fill.
    pub(super) fn add_lateral_loads(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        wall.pressure = resolver.optional(&self.values, Key::Pressure)?.unwrap_or(0.0);
        for (item, line) in self.line_loads().iter().enumerate() {
            wall.lines.push(LineLoad {
                force: resolver.required_in(line, Key::LineForce, item)?,
                height: resolver.required_in(line, Key::LineHeight, item)?,
            });
        }
        for (item, patch) in self.patches().iter().enumerate() {
            let mut read = |key| resolver.required_in(patch, key, item);
            wall.patches.push(Patch {
                heights: [read(Key::PatchFrom)?, read(Key::PatchTo)?],
                pressures: [read(Key::PressureFrom)?, read(Key::PressureTo)?],
            });
        }
        Ok(())
    }

    /// The soil against `wall`, if there is any.
    pub(super) fn fill(&self, wall: &WallBuilder, resolver: &mut Resolver) -> Result<Option<Fill>, InputError> {
        let values = &self.values;
        needs(values, &[Key::FluidPressure, Key::Surcharge], Key::FillHeight)?;
        let height = resolver.ranged(values, Key::FillHeight, 0.0..=wall.highest_load(), " mm")?;
        let Some(height) = height.filter(|height| *height > 0.0) else {
            return Ok(None);
        };
        let fluid = resolver.required(values, Key::FluidPressure)?;
        let surcharge_pressure = self.surcharge_pressure(fluid, resolver)?;
        let soil_pressure = fluid * height;

        let formula = "fluid_pressure × fill_height";
        let terms = [(fluid, Measure::UnitWeight), (height, Measure::Height)];
        let derived = Derived::new("earth pressure at the base", formula, soil_pressure, Measure::Pressure);
        resolver.derived.push(derived.with_terms("{} × {}", &terms));

        Ok(Some(Fill {
            height,
            soil_pressure,
            surcharge_pressure,
            soil_weight: resolver.optional(values, Key::SoilWeight)?,
        }))
    }

    /// The lateral pressure from the surcharge, on soil with this equivalent `fluid` pressure.
    fn surcharge_pressure(&self, fluid: f64, resolver: &mut Resolver) -> Result<f64, InputError> {
        let Some(surcharge) = resolver.ranged(&self.values, Key::Surcharge, 0.0..=10.0, " MPa")? else {
            return Ok(0.0);
        };
        let soil = resolver.required(&self.values, Key::SoilWeight)?;
        within(&Key::SoilWeight.path(0), soil * 1e6, 1.0, 100.0, " kN/m³")?;
        let pressure = surcharge * fluid / soil;

        let formula = "surcharge × fluid_pressure/soil_weight";
        let terms = [
            (surcharge, Measure::Pressure),
            (fluid, Measure::UnitWeight),
            (soil, Measure::UnitWeight),
        ];
        let derived = Derived::new("pressure of the surcharge", formula, pressure, Measure::Pressure);
        resolver.derived.push(derived.with_terms("{} × {} / {}", &terms));
        Ok(pressure)
    }

    /// Turns end moments into eccentricities, e = M/N. At the base, N includes the wall's weight.
    pub(super) fn with_moments(&self, wall: Wall, resolver: &mut Resolver) -> Result<Wall, InputError> {
        let moments = Ends::read(&self.values, MOMENT_KEYS, resolver)?;
        if moments.top.is_none() && moments.bottom.is_none() {
            return Ok(wall);
        }
        let is_given = |key| self.values.has(key) || self.values.has(Key::Eccentricity);
        let mut placed = wall.to_builder();
        if let Some(moment) = moments.top {
            let given = is_given(Key::EccentricityTop).then_some(placed.eccentricity_top);
            placed.eccentricity_top = eccentricity_of(moment, given, &wall, 1.0)?;
        }
        if let Some(moment) = moments.bottom {
            let given = is_given(Key::EccentricityBottom).then_some(placed.eccentricity_bottom);
            placed.eccentricity_bottom = eccentricity_of(moment, given, &wall, 0.0)?;
        }
        placed.build()
    }
}

/// M/N at the share `x` of the height. An eccentricity that is `given` too must agree with that, and is kept.
fn eccentricity_of(moment: EndValue, given: Option<f64>, wall: &Wall, x: f64) -> Result<f64, InputError> {
    let force = wall.given.axial.map_or(0.0, |axial| wall.force_at(axial, x));
    let arm = if moment.value == 0.0 { 0.0 } else { moment.value / force };
    if arm.abs() > wall.given.longest_arm() {
        let cause = "a moment acts as the eccentricity M/N, and here there is little or no axial load";
        return Err(moment.key.error(cause, "give axial, and check the units of both"));
    }
    let Some(given) = given else { return Ok(arm) };
    if (arm - given).abs() > ROUNDING * arm.abs() {
        let cause = format!(
            "this moment means an eccentricity of {} mm, but {} mm is given too",
            short(arm),
            short(given)
        );
        return Err(moment
            .key
            .error(cause, "give the moment or the eccentricity of each end"));
    }
    Ok(given)
}
