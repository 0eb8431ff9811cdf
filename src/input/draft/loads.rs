//! From a draft to the loads on its wall.

use super::resolver::{Resolver, needs, word};
use super::values::{Draft, Values};
use crate::design::Fill;
use crate::error::{InputError, short, within};
use crate::input::keys::Key;
use crate::units::Measure;
use crate::wall::{LineLoad, Patch, Wall, WallBuilder};

/// The keys that place the load, as eccentricities and as moments: for both ends, the top and the bottom.
pub(crate) const END_KEYS: [[Key; 3]; 2] = [
    [Key::Eccentricity, Key::EccentricityTop, Key::EccentricityBottom],
    [Key::Moment, Key::MomentTop, Key::MomentBottom],
];

/// How far a moment and an eccentricity of one end may differ, as a share: one is often the other, rounded.
const ROUNDING: f64 = 0.01;

/// The value at the top and at the bottom, each with the key that gives it.
fn ends(values: &Values, keys: [Key; 3], resolver: &mut Resolver) -> Result<[Option<(Key, f64)>; 2], InputError> {
    let mut read = |key| {
        resolver
            .optional(values, key, 0)
            .map(|value| value.map(|value| (key, value)))
    };
    let (both, top, bottom) = (read(keys[0])?, read(keys[1])?, read(keys[2])?);
    if both.is_some() && (top.is_some() || bottom.is_some()) {
        let name = keys[0].spec().name;
        let fix = format!("give {name} alone, or {name}_top and {name}_bottom");
        return Err(InputError::new(
            keys[0].path(0),
            format!("the {name} of an end is given twice"),
            fix,
        ));
    }
    Ok([top.or(both), bottom.or(both)])
}

impl Draft {
    pub(super) fn add_loads(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        [wall.eccentricity_top, wall.eccentricity_bottom] =
            ends(&self.values, END_KEYS[0], resolver)?.map(|end| end.map_or(0.0, |end| end.1));
        wall.axial = resolver.optional(&self.values, Key::Axial, 0)?;
        wall.increase = word(&self.values, Key::Increase)
            .filter(|_| self.actions.is_empty())
            .unwrap_or_default();
        self.add_lateral_loads(wall, resolver)
    }

    /// Those other than the fill.
    pub(super) fn add_lateral_loads(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        let (values, [lines, _, _, patches]) = (&self.values, &self.lists);
        wall.pressure = resolver.optional(values, Key::Pressure, 0)?.unwrap_or(0.0);
        for (i, line) in lines.iter().enumerate() {
            wall.lines.push(LineLoad {
                force: resolver.required(line, Key::LineForce, i)?,
                height: resolver.required(line, Key::LineHeight, i)?,
            });
        }
        for (i, patch) in patches.iter().enumerate() {
            let mut read = |key| resolver.required(patch, key, i);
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
        let highest = (wall.height + wall.parapet) * (1.0 + 1e-12);
        let height = resolver.ranged(values, Key::FillHeight, (0.0, highest, " mm"))?;
        let Some(height) = height.filter(|height| *height > 0.0) else {
            return Ok(None);
        };
        let fluid = resolver.required(values, Key::FluidPressure, 0)?;
        let mut surcharge_pressure = 0.0;
        if let Some(surcharge) = resolver.ranged(values, Key::Surcharge, (0.0, 10.0, " MPa"))? {
            let soil = resolver.required(values, Key::SoilWeight, 0)?;
            within(&Key::SoilWeight.path(0), soil * 1e6, 1.0, 100.0, " kN/m³")?;
            surcharge_pressure = resolver.derive(
                "pressure of the surcharge",
                "surcharge × fluid_pressure/soil_weight",
                surcharge * fluid / soil,
                Measure::Pressure,
            );
            let terms = [
                (surcharge, Measure::Pressure),
                (fluid, Measure::UnitWeight),
                (soil, Measure::UnitWeight),
            ];
            resolver.with_terms("{} × {} / {}", &terms);
        }
        let soil_pressure = resolver.derive(
            "earth pressure at the base",
            "fluid_pressure × fill_height",
            fluid * height,
            Measure::Pressure,
        );
        resolver.with_terms("{} × {}", &[(fluid, Measure::UnitWeight), (height, Measure::Height)]);
        Ok(Some(Fill {
            height,
            soil_pressure,
            surcharge_pressure,
            soil_weight: resolver.optional(values, Key::SoilWeight, 0)?,
        }))
    }

    /// Turns end moments into eccentricities, e = M/N. At the base, N includes the wall's weight.
    pub(super) fn with_moments(&self, wall: Wall, resolver: &mut Resolver) -> Result<Wall, InputError> {
        let moments = ends(&self.values, END_KEYS[1], resolver)?;
        if moments == [None; 2] {
            return Ok(wall);
        }
        let (mut placed, [both, top, bottom]) = (wall.to_builder(), END_KEYS[0]);
        let ends = [
            (&mut placed.eccentricity_top, top, 1.0),
            (&mut placed.eccentricity_bottom, bottom, 0.0),
        ];
        for ((eccentricity, own, x), moment) in ends.into_iter().zip(moments) {
            let Some((key, moment)) = moment else { continue };
            let force = wall.given.axial.map_or(0.0, |axial| wall.force_at(axial, x));
            let arm = if moment == 0.0 { 0.0 } else { moment / force };
            if arm.abs() > 100.0 * wall.given.thickness {
                let cause = "a moment acts as the eccentricity M/N, and here there is little or no axial load";
                return Err(InputError::new(
                    key.path(0),
                    cause,
                    "give axial, and check the units of both",
                ));
            }
            if self.values[own].or(self.values[both]).is_none() {
                *eccentricity = arm;
            } else if (arm - *eccentricity).abs() > ROUNDING * arm.abs() {
                let cause = format!(
                    "this moment means an eccentricity of {} mm, but {} mm is given too",
                    short(arm),
                    short(*eccentricity)
                );
                return Err(InputError::new(
                    key.path(0),
                    cause,
                    "give the moment or the eccentricity of each end",
                ));
            }
        }
        placed.build()
    }
}
