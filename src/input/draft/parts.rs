//! What engineers know of a wall, turned into what the mechanics need: units and mortar, hollow block and bar sizes.

use super::resolver::{Resolver, either, missing, needs};
use super::values::{Draft, Values};
use crate::error::{InputError, short, within};
use crate::input::keys::{Key, Value};
use crate::input::quantity::Basis;
use crate::units::{INCH, Measure, Units};
use crate::wall::{Layer, Wall, WallBuilder};

/// A grouted cell of a concrete block, with its webs.
const CELL: f64 = 8.3 * INCH;

impl Draft {
    /// f as given, or f_k = K·f_b^α·f_m^β of EN 1996-1-1:2005 §3.6.1.2, in MPa and with its limits on f_b and f_m.
    pub(super) fn strength(&self, resolver: &mut Resolver) -> Result<Option<f64>, InputError> {
        let values = &self.values;
        // Without K, f_b gives no f_k. Beside one, it serves only the check of shear.
        let is_for_shear = values[Key::Strength].is_some() && values[Key::K].is_none();
        if !is_for_shear {
            either(values, [Key::UnitStrength, Key::Strength], 0)?;
        }
        let unit = resolver.ranged(values, Key::UnitStrength, (0.1, 1e3, " MPa"))?;
        let Some(unit) = unit.filter(|_| !is_for_shear) else {
            if values[Key::Strength].is_none() {
                needs(values, &[Key::MortarStrength, Key::K], Key::UnitStrength)?;
            } else if let Some(key) = [
                Key::MortarStrength,
                Key::K,
                Key::UnitExponent,
                Key::MortarExponent,
                Key::Mortar,
            ]
            .into_iter()
            .find(|key| values[*key].is_some())
            {
                resolver.doubt(
                    key,
                    "strength is given, so this is not used".into(),
                    "leave one of the two out",
                );
            }
            return resolver.optional(values, Key::Strength, 0);
        };
        let thin = values[Key::Mortar] == Some(Value::Word("thin-layer"));
        let k = resolver
            .ranged(values, Key::K, (0.05, 2.0, ""))?
            .ok_or_else(|| missing(Key::K, 0))?;
        let alpha = resolver
            .ranged(values, Key::UnitExponent, (0.1, 1.0, ""))?
            .unwrap_or(if thin { 0.85 } else { 0.7 });
        let beta = resolver
            .ranged(values, Key::MortarExponent, (0.0, 1.0, ""))?
            .unwrap_or(if thin { 0.0 } else { 0.3 });
        let mortar = resolver.ranged(values, Key::MortarStrength, (0.1, 1e3, " MPa"))?;
        let mut limited = |name: &str, value: f64, most: f64| {
            if value > most {
                resolver.derive(name, "the most that the formula counts", most, Measure::Stress)
            } else {
                value
            }
        };
        let unit = limited("unit_strength", unit, if thin { 50.0 } else { 75.0 });
        let mut formula = format!("K·f_b^α·f_m^β = {} × {}^{}", short(k), short(unit), short(alpha));
        let mut strength = k * unit.powf(alpha);
        if beta > 0.0 {
            let mortar = limited(
                "mortar_strength",
                mortar.ok_or_else(|| missing(Key::MortarStrength, 0))?,
                (2.0 * unit).min(20.0),
            );
            (formula, strength) = (
                format!("{formula} × {}^{}", short(mortar), short(beta)),
                strength * mortar.powf(beta),
            );
        }
        Ok(Some(resolver.derive(
            "strength",
            formula + ", in MPa",
            strength,
            Measure::Stress,
        )))
    }

    pub(super) fn modulus(&self, resolver: &mut Resolver, strength: Option<f64>) -> Result<Option<f64>, InputError> {
        let given = resolver.optional(&self.values, Key::Modulus, 0)?;
        let Some(ratio) = given.filter(|_| self.basis(Key::Modulus) == Some(Basis::Strength)) else {
            return Ok(given);
        };
        let strength = strength.ok_or_else(|| missing(Key::Strength, 0))?;
        Ok(Some(resolver.derive(
            "modulus",
            format!("{} × strength", short(ratio)),
            ratio * strength,
            Measure::Stress,
        )))
    }

    /// Hollow block as three layers: two face shells, and the grouted cells between them.
    pub(super) fn hollow_out(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        let (values, t, length) = (&self.values, wall.thickness, wall.length);
        needs(values, &[Key::GroutSpacing], Key::FaceShell)?;
        needs(values, &[Key::GroutWidth], Key::GroutSpacing)?;
        let Some(shell) = resolver.ranged(values, Key::FaceShell, (0.01 * t, 0.49 * t, " mm"))? else {
            return Ok(());
        };
        if !wall.layers.is_empty() {
            return Err(InputError::new(
                Key::FaceShell.path(0),
                "wall.face_shell and layers are both given",
                "keep one of the two",
            ));
        }
        let cell = resolver
            .ranged(values, Key::GroutWidth, (10.0, 1e4, " mm"))?
            .unwrap_or(CELL);
        let web = resolver
            .ranged(values, Key::GroutSpacing, (50.0, 1e5, " mm"))?
            .map_or(0.0, |spacing| {
                let formula = format!(
                    "length × grout_width/grout_spacing, with {}cells of {}",
                    if values[Key::GroutWidth].is_none() {
                        "assumed "
                    } else {
                        ""
                    },
                    self.units().show(cell, Measure::Length)
                );
                let web = resolver.derive(
                    "grouted length",
                    formula,
                    length * (cell / spacing).min(1.0),
                    Measure::Width,
                );
                let terms = [
                    (length, Measure::Width),
                    (cell, Measure::Length),
                    (spacing, Measure::Length),
                ];
                resolver.with_terms("{} × min({} / {}, 1)", &terms);
                web
            });
        let core = t - 2.0 * shell;
        resolver.derive(
            "area",
            "face shells and grouted cells",
            2.0 * shell * length + core * web,
            Measure::Area,
        );
        let inertia = (length * t.powi(3) - (length - web) * core.powi(3)) / 12.0;
        resolver.derive("inertia", "face shells and grouted cells", inertia, Measure::Inertia);
        let face_shell = Layer {
            thickness: shell,
            length,
        };
        let cells = Layer {
            thickness: core,
            length: web,
        };
        wall.layers = vec![face_shell, cells, face_shell];
        Ok(())
    }

    /// The wall with its weight, which may be given per face area.
    pub(super) fn weighed(&self, mut wall: WallBuilder, resolver: &mut Resolver) -> Result<Wall, InputError> {
        either(&self.values, [Key::Weight, Key::UnitWeight], 0)?;
        let key = if self.values[Key::Weight].is_some() {
            Key::Weight
        } else {
            Key::UnitWeight
        };
        wall.unit_weight = resolver.optional(&self.values, key, 0)?.unwrap_or(0.0);
        if self.basis(key) == Some(Basis::Face) {
            let per_face = wall.unit_weight;
            let area = wall.clone().unit_weight(0.0).build()?.area();
            let per_volume = per_face * wall.length / area;
            wall.unit_weight = resolver.derive(
                "unit_weight",
                "weight per face area × length/area",
                per_volume,
                Measure::UnitWeight,
            );
            let terms = [
                (per_face, Measure::Pressure),
                (wall.length, Measure::Width),
                (area, Measure::Area),
            ];
            resolver.with_terms("{} × {} / {}", &terms);
        }
        wall.build()
    }
}

/// The area of the bars in entry `item`, for the wall's length.
pub(super) fn bar_area(bar: &Values, item: usize, units: Units, resolver: &mut Resolver) -> Result<f64, InputError> {
    either(bar, [Key::BarSize, Key::BarArea], item)?;
    either(bar, [Key::BarSpacing, Key::BarArea], item)?;
    let Some(size) = resolver.optional(bar, Key::BarSize, item)? else {
        return resolver.required(bar, Key::BarArea, item);
    };
    let bare = matches!(bar[Key::BarSize], Some(Value::Amount(size)) if size.basis == Basis::Bare);
    if bare && may_be_a_us_number(size, units) {
        let path = Key::BarSize.path(item);
        let cause = format!("the bare number {size} is taken as a diameter of {size} mm");
        let fix = format!("write \"#{size}\" for the US bar of that number, or \"{size} mm\"");
        resolver.doubts.retain(|doubt| doubt.key() != path);
        resolver.doubts.push(InputError::new(path, cause, fix));
    }
    let spacing = resolver.required(bar, Key::BarSpacing, item)?;
    within(&Key::BarSize.path(item), size, 1.0, 100.0, " mm")?;
    within(&Key::BarSpacing.path(item), spacing, size, 1e5, " mm")?;
    let one_bar = std::f64::consts::FRAC_PI_4 * size * size;
    let [_, _, length] = resolver.sizes;
    let area = resolver.derive(
        "bar area",
        "one bar's area × length/spacing",
        one_bar * length / spacing,
        Measure::Area,
    );
    let terms = [
        (one_bar, Measure::WholeArea),
        (length, Measure::Width),
        (spacing, Measure::Length),
    ];
    resolver.with_terms("{} × {} / {}", &terms);
    Ok(area)
}

/// US bars run from #3 to #11. Beside metric sizes, only those below the thinnest usual bar are doubtful.
fn may_be_a_us_number(size: f64, units: Units) -> bool {
    let greatest = if units == Units::Us { 11.0 } else { 5.0 };
    size.fract() == 0.0 && (3.0..=greatest).contains(&size)
}
