//! From a draft to its section: layers, bars, hollow block, and the weight that goes with them.

use super::presence::{either, either_in, needs};
use super::resolver::Resolver;
use super::values::{Draft, Values};
use crate::error::{InputError, within};
use crate::input::keys::Key;
use crate::input::quantity::Basis;
use crate::units::{Derived, INCH, Measure, Units};
use crate::wall::{Bar, Layer, WallBuilder};

/// A grouted cell of a concrete block, with its webs.
const USUAL_CELL: f64 = 8.3 * INCH;
/// In MPa.
const STEEL_MODULUS: f64 = 200e3;

impl Draft {
    pub(super) fn add_layers(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        for (item, layer) in self.layers().iter().enumerate() {
            wall.layers.push(Layer {
                thickness: resolver.required_in(layer, Key::LayerThickness, item)?,
                length: resolver.required_in(layer, Key::LayerLength, item)?,
            });
        }
        Ok(())
    }

    pub(super) fn add_bars(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        for (item, bar) in self.bars().iter().enumerate() {
            wall.bars.push(Bar {
                area: bar_area(bar, item, self.units(), resolver)?,
                offset: resolver.optional_in(bar, Key::BarOffset, item)?.unwrap_or(0.0),
                yield_strength: resolver.required_in(bar, Key::BarYield, item)?,
                modulus: resolver
                    .optional_in(bar, Key::BarModulus, item)?
                    .unwrap_or(STEEL_MODULUS),
            });
        }
        Ok(())
    }

    /// Hollow block as three layers: two face shells, and the grouted cells between them.
    pub(super) fn hollow_out(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        let values = &self.values;
        let WallBuilder { thickness, length, .. } = *wall;
        needs(values, &[Key::GroutSpacing], Key::FaceShell)?;
        needs(values, &[Key::GroutWidth], Key::GroutSpacing)?;
        let possible_shells = 0.01 * thickness..=0.49 * thickness;
        let Some(shell) = resolver.ranged(values, Key::FaceShell, possible_shells, " mm")? else {
            return Ok(());
        };
        if !wall.layers.is_empty() {
            return Err(Key::FaceShell.error("wall.face_shell and layers are both given", "keep one of the two"));
        }
        let grouted = self.grouted_length(length, resolver)?;
        let core = thickness - 2.0 * shell;

        let area = 2.0 * shell * length + core * grouted;
        let inertia = (length * thickness.powi(3) - (length - grouted) * core.powi(3)) / 12.0;
        let parts = "face shells and grouted cells";
        resolver.derived.extend([
            Derived::new("area", parts, area, Measure::Area),
            Derived::new("inertia", parts, inertia, Measure::Inertia),
        ]);

        let face_shell = Layer {
            thickness: shell,
            length,
        };
        let cells = Layer {
            thickness: core,
            length: grouted,
        };
        wall.layers = vec![face_shell, cells, face_shell];
        Ok(())
    }

    /// How much of the wall's `length` is grouted cells with their webs.
    fn grouted_length(&self, length: f64, resolver: &mut Resolver) -> Result<f64, InputError> {
        let given_cell = resolver.ranged(&self.values, Key::GroutWidth, 10.0..=1e4, " mm")?;
        let Some(spacing) = resolver.ranged(&self.values, Key::GroutSpacing, 50.0..=1e5, " mm")? else {
            return Ok(0.0);
        };
        let cell = given_cell.unwrap_or(USUAL_CELL);
        let grouted = length * (cell / spacing).min(1.0);

        let assumed = if given_cell.is_none() { "assumed " } else { "" };
        let shown_cell = self.units().show(cell, Measure::Length);
        let formula = format!("length × grout_width/grout_spacing, with {assumed}cells of {shown_cell}");
        let terms = [
            (length, Measure::Width),
            (cell, Measure::Length),
            (spacing, Measure::Length),
        ];
        let derived = Derived::new("grouted length", formula, grouted, Measure::Width);
        resolver
            .derived
            .push(derived.with_terms("{} × min({} / {}, 1)", &terms));
        Ok(grouted)
    }

    /// The weight may be given per face area, so the section must be complete.
    pub(super) fn add_weight(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        let values = &self.values;
        either(values, Key::Weight, Key::UnitWeight)?;
        let key = if values.has(Key::Weight) {
            Key::Weight
        } else {
            Key::UnitWeight
        };
        let weight = resolver.optional(values, key)?.unwrap_or(0.0);
        wall.unit_weight = match values.basis(key) {
            Some(Basis::Face) => weight_per_volume(weight, wall, resolver)?,
            _ => weight,
        };
        Ok(())
    }
}

fn weight_per_volume(per_face: f64, weightless: &WallBuilder, resolver: &mut Resolver) -> Result<f64, InputError> {
    let area = weightless.clone().build()?.area();
    let per_volume = per_face * weightless.length / area;

    let formula = "weight per face area × length/area";
    let terms = [
        (per_face, Measure::Pressure),
        (weightless.length, Measure::Width),
        (area, Measure::Area),
    ];
    let derived = Derived::new("unit_weight", formula, per_volume, Measure::UnitWeight);
    resolver.derived.push(derived.with_terms("{} × {} / {}", &terms));
    Ok(per_volume)
}

/// The area of the bars in entry `item`, for the wall's length.
fn bar_area(bar: &Values, item: usize, units: Units, resolver: &mut Resolver) -> Result<f64, InputError> {
    either_in(bar, Key::BarSize, Key::BarArea, item)?;
    either_in(bar, Key::BarSpacing, Key::BarArea, item)?;
    let Some(size) = resolver.optional_in(bar, Key::BarSize, item)? else {
        return resolver.required_in(bar, Key::BarArea, item);
    };
    if bar.basis(Key::BarSize) == Some(Basis::Bare) && may_be_a_us_number(size, units) {
        doubt_bare_size(size, item, resolver);
    }
    let spacing = resolver.required_in(bar, Key::BarSpacing, item)?;
    within(&Key::BarSize.path(item), size, 1.0, 100.0, " mm")?;
    within(&Key::BarSpacing.path(item), spacing, size, 1e5, " mm")?;

    let one_bar = std::f64::consts::FRAC_PI_4 * size * size;
    let length = resolver.sizes.length;
    let area = one_bar * length / spacing;

    let terms = [
        (one_bar, Measure::WholeArea),
        (length, Measure::Width),
        (spacing, Measure::Length),
    ];
    let derived = Derived::new("bar area", "one bar's area × length/spacing", area, Measure::Area);
    resolver.derived.push(derived.with_terms("{} × {} / {}", &terms));
    Ok(area)
}

/// US bars run from #3 to #11. Beside metric sizes, only those below the thinnest usual bar are doubtful.
fn may_be_a_us_number(size: f64, units: Units) -> bool {
    let greatest = if units == Units::Us { 11.0 } else { 5.0 };
    size.fract() == 0.0 && (3.0..=greatest).contains(&size)
}

/// This replaces the general doubt about a bare number, which would suggest inches.
fn doubt_bare_size(size: f64, item: usize, resolver: &mut Resolver) {
    let path = Key::BarSize.path(item);
    let cause = format!("the bare number {size} is taken as a diameter of {size} mm");
    let fix = format!("write \"#{size}\" for the US bar of that number, or \"{size} mm\"");
    resolver.doubts.retain(|doubt| doubt.key() != path);
    resolver.doubts.push(InputError::new(path, cause, fix));
}
