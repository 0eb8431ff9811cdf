//! The checks that make a [`Wall`] of its description. Errors name the case key at fault.
//!
//! The ranges here refuse only what is impossible. The readers of input warn of what is merely unlikely.

use super::{Bar, Increase, Layer, Patch, Support, Wall, WallBuilder};
use crate::error::{InputError, Wording, at_most, short, within};
use crate::section::{Section, Steel, Strip};
use std::sync::Arc;

const MOST_LAYERS: usize = 200;
pub(crate) const MOST_BARS: usize = 1000;
const MOST_LINE_LOADS: usize = 200;
const MOST_PATCHES: usize = 200;
/// Of a height over the thickness.
const MOST_SLENDERNESS: f64 = 1e4;

impl WallBuilder {
    /// Checks the description.
    ///
    /// # Errors
    /// An impossible value, or supports that make a mechanism. The error names the case key.
    pub fn build(self) -> Result<Wall, InputError> {
        self.check_geometry()?;
        self.check_springs()?;
        self.check_parapet()?;
        self.refuse_mechanism()?;
        if let Some(micro) = &self.micro {
            micro.check()?;
        }
        let section = Section::new(self.masonry.curve()?, self.strips()?, self.steel()?);
        let wall = Wall {
            given: self,
            section: Arc::new(section),
        };
        wall.given.check_lateral_loads()?;
        check_axial_load(&wall)?;
        check_increase(&wall)?;
        Ok(wall)
    }

    /// The greatest eccentricity or bow that is taken, in mm.
    pub(crate) fn longest_arm(&self) -> f64 {
        100.0 * self.thickness
    }

    /// The greatest height at which a load may act: the top of the parapet, with room for rounding.
    pub(crate) fn highest_load(&self) -> f64 {
        (self.height + self.parapet) * (1.0 + 1e-12)
    }

    fn check_geometry(&self) -> Result<(), InputError> {
        within("wall.thickness", self.thickness, 1e-3, 1e5, " mm")?;
        within(
            "wall.height",
            self.height,
            0.0,
            MOST_SLENDERNESS * self.thickness,
            " mm",
        )?;
        within("wall.length", self.length, 1e-3, 1e7, " mm")?;
        let arm = self.longest_arm();
        within("wall.bow", self.bow, -arm, arm, " mm")?;
        within("wall.unit_weight", self.unit_weight * 1e6, 0.0, 1e7, " kN/m³")?;
        within("load.eccentricity_top", self.eccentricity_top, -arm, arm, " mm")?;
        within("load.eccentricity_bottom", self.eccentricity_bottom, -arm, arm, " mm")
    }

    fn check_springs(&self) -> Result<(), InputError> {
        for (key, support) in [("supports.top", self.top), ("supports.bottom", self.bottom)] {
            if let Support::Spring(stiffness) = support {
                within(key, stiffness / 1e6, 0.0, 1e30, " kNm/rad")?;
            }
        }
        Ok(())
    }

    fn check_parapet(&self) -> Result<(), InputError> {
        const KEY: &str = "wall.parapet";
        within(KEY, self.parapet, 0.0, MOST_SLENDERNESS * self.thickness, " mm")?;
        if self.parapet > 0.0 && (self.top == Support::Free || self.height == 0.0) {
            let cause = "a parapet stands above a held top";
            return Err(InputError::new(KEY, cause, "add it to the height instead"));
        }
        Ok(())
    }

    fn refuse_mechanism(&self) -> Result<(), InputError> {
        if self.bottom == Support::Free {
            let cause = "a wall with a free base is a mechanism";
            let fix = "write \"pinned\", \"fixed\" or a spring";
            return Err(InputError::new("supports.bottom", cause, fix));
        }
        if self.top == Support::Free && !self.bottom.restrains() {
            let cause = "a free top on a pinned base is a mechanism";
            let fix = "write bottom = \"fixed\" or a spring, or hold the top";
            return Err(InputError::new("supports.top", cause, fix));
        }
        Ok(())
    }

    /// The layers in the section's units, front to back.
    fn strips(&self) -> Result<Vec<Strip>, InputError> {
        at_most("layers", self.layers.len(), MOST_LAYERS, "layers")?;
        if self.layers.is_empty() {
            let solid = Strip {
                back: -0.5,
                front: 0.5,
                width: 1.0,
            };
            return Ok(vec![solid]);
        }
        for (item, layer) in self.layers.iter().enumerate() {
            self.check_layer(item, layer)?;
        }
        let total: f64 = self.layers.iter().map(|layer| layer.thickness).sum();
        self.check_sum_of_layers(total)?;

        let mut strips = Vec::with_capacity(self.layers.len());
        let mut depth = 0.0;
        for layer in &self.layers {
            let front = 0.5 - depth / total;
            depth += layer.thickness;
            strips.push(Strip {
                back: 0.5 - depth / total,
                front,
                width: layer.length / self.length,
            });
        }
        Ok(strips)
    }

    fn check_layer(&self, item: usize, layer: &Layer) -> Result<(), InputError> {
        let key = |name| format!("layers.{item}.{name}");
        within(&key("thickness"), layer.thickness, 1e-5 * self.thickness, 1e5, " mm")?;
        // Face shells may have nothing between them, but each face needs masonry.
        let is_face = item == 0 || item + 1 == self.layers.len();
        if is_face || layer.length != 0.0 {
            let longest = self.length * (1.0 + 1e-9);
            within(&key("length"), layer.length, 1e-5 * self.length, longest, " mm")?;
        }
        Ok(())
    }

    fn check_sum_of_layers(&self, total: f64) -> Result<(), InputError> {
        if (total / self.thickness - 1.0).abs() <= 1e-6 {
            return Ok(());
        }
        Err(InputError::measured("layers.0.thickness", |units| {
            let (unit, size) = units.for_si("mm");
            let total = short(total / size);
            let thickness = short(self.thickness / size);
            Wording {
                cause: format!("the layers add up to {total} {unit}, but the wall is {thickness} {unit} thick"),
                fix: "make them add up to wall.thickness".into(),
            }
        }))
    }

    /// The bars in the section's units.
    fn steel(&self) -> Result<Vec<Steel>, InputError> {
        at_most("bars", self.bars.len(), MOST_BARS, "bars")?;
        let bars = self.bars.iter().enumerate();
        bars.map(|(item, bar)| self.steel_of(item, bar)).collect()
    }

    fn steel_of(&self, item: usize, bar: &Bar) -> Result<Steel, InputError> {
        let key = |name| format!("bars.{item}.{name}");
        let gross_area = self.length * self.thickness;
        let face = 0.5 * self.thickness;
        within(&key("area"), bar.area, 0.0, gross_area, " mm²")?;
        within(&key("offset"), bar.offset, -face, face, " mm")?;
        within(&key("yield_strength"), bar.yield_strength, 1.0, 1e9, " MPa")?;
        within(&key("modulus"), bar.modulus, 1e3, 1e7, " MPa")?;
        Ok(Steel {
            y: bar.offset / self.thickness,
            area: bar.area / gross_area,
            modulus: bar.modulus / self.masonry.modulus,
            strength: bar.yield_strength / self.masonry.strength,
        })
    }

    fn check_lateral_loads(&self) -> Result<(), InputError> {
        check_pressure("load.pressure", self.pressure)?;
        at_most("load.line", self.lines.len(), MOST_LINE_LOADS, "line loads")?;
        for (item, line) in self.lines.iter().enumerate() {
            let key = |name| format!("load.line.{item}.{name}");
            within(&key("force"), line.force / 1e3, -1e9, 1e9, " kN")?;
            within(&key("height"), line.height, 0.0, self.highest_load(), " mm")?;
        }
        at_most("load.patch", self.patches.len(), MOST_PATCHES, "patches")?;
        for (item, patch) in self.patches.iter().enumerate() {
            self.check_patch(item, patch)?;
        }
        Ok(())
    }

    fn check_patch(&self, item: usize, patch: &Patch) -> Result<(), InputError> {
        let key = |name| format!("load.patch.{item}.{name}");
        let [from, to] = patch.heights;
        let [pressure_from, pressure_to] = patch.pressures;
        within(&key("from"), from, 0.0, self.highest_load(), " mm")?;
        within(&key("to"), to, 0.0, self.highest_load(), " mm")?;
        check_pressure(&key("pressure_from"), pressure_from)?;
        check_pressure(&key("pressure_to"), pressure_to)?;
        if to <= from {
            let cause = "the patch does not end above its start";
            return Err(InputError::new(key("to"), cause, "write the lower end as from"));
        }
        Ok(())
    }
}

fn check_pressure(key: &str, pressure: f64) -> Result<(), InputError> {
    within(key, pressure * 1e3, -1e6, 1e6, " kPa")
}

fn check_axial_load(wall: &Wall) -> Result<(), InputError> {
    const KEY: &str = "load.axial";
    let axial = wall.given.axial.unwrap_or(0.0);
    if axial < 0.0 && !wall.section.takes_tension() && !wall.given.lifted {
        let cause = "the axial load is negative, and only a wall with bars or bond takes uplift";
        return Err(InputError::new(KEY, cause, "write compression as a positive force"));
    }
    within(KEY, axial / 1e3, -1e12, 1e12, " kN")
}

fn check_increase(wall: &Wall) -> Result<(), InputError> {
    const KEY: &str = "load.increase";
    if wall.given.increase != Increase::Lateral {
        return Ok(());
    }
    if wall.given.axial.is_none() {
        let cause = "increasing the lateral load needs an axial load to hold";
        let fix = "add axial = \"100 kN\", or \"0 kN\" for none";
        return Err(InputError::new(KEY, cause, fix));
    }
    if !wall.has_lateral_load() {
        let cause = "there is no lateral load to increase";
        let fix = "add a pressure, or a line load between the supports";
        return Err(InputError::new(KEY, cause, fix));
    }
    Ok(())
}
