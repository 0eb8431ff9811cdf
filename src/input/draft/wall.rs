//! From a draft to a checked wall.

use super::parts::bar_area;
use super::resolver::{Resolver, missing, word};
use super::values::Draft;
use crate::design::{Fill, Loading};
use crate::error::{InputError, short};
use crate::input::keys::{Key, Value};
use crate::input::quantity::Basis;
use crate::material::{Law, Masonry};
use crate::units::{Derived, FOOT, INCH, Measure, Units};
use crate::wall::{Bar, Layer, MicroProperties, Support, Wall, WallBuilder};

/// A checked wall.
#[derive(Debug)]
pub(crate) struct Built {
    /// If there are actions, under all of them without factors.
    pub wall: Wall,
    pub loading: Option<Loading>,
    /// The soil among the loads of `[load]`.
    pub fill: Option<Fill>,
    pub derived: Vec<Derived>,
}

/// The system of a wall whose thickness is written in a `unit` of so many mm.
pub(crate) fn units_of_thickness(unit: Option<f64>) -> Units {
    if unit.is_some_and(|unit| unit == INCH || unit == FOOT) {
        Units::Us
    } else {
        Units::Si
    }
}

impl Draft {
    pub fn basis(&self, key: Key) -> Option<Basis> {
        if let Some(Value::Amount(quantity)) = self.values[key] {
            Some(quantity.basis)
        } else {
            None
        }
    }

    /// The checked wall. Values that are possible but unlikely are added to `doubts`.
    pub fn wall(&self, doubts: &mut Vec<InputError>) -> Result<Built, InputError> {
        self.require_keys()?;
        self.require_one_form()?;
        self.build(doubts).map_err(|error| error.in_units(self.units()))
    }

    /// The system of units that the wall is written in, for messages.
    pub fn units(&self) -> Units {
        units_of_thickness(self.thickness_unit)
    }

    /// Whether the thickness is in centimetres or inches, beside which a bare number hardly means N or mm.
    pub(super) fn other_units(&self) -> bool {
        self.thickness_unit
            .is_some_and(|unit| [10.0, INCH, FOOT].contains(&unit))
    }

    /// Names every required key that is missing.
    fn require_keys(&self) -> Result<(), InputError> {
        let measured = !self.points.is_empty() || word(&self.values, Key::Law) == Some(Law::Table);
        let strength = if self.values[Key::UnitStrength].is_some() {
            Key::UnitStrength
        } else {
            Key::Strength
        };
        let required = [Key::Height, Key::Thickness, strength, Key::Modulus];
        let mut lacking = required
            .into_iter()
            .take(if measured { 2 } else { 4 })
            .filter(|key| self.values[*key].is_none());
        let Some(first) = lacking.next() else { return Ok(()) };
        let (others, error): (Vec<&str>, _) = (lacking.map(|key| key.spec().name).collect(), missing(first, 0));
        let too = if others.is_empty() {
            String::new()
        } else {
            format!(" (as well as {})", others.join(", "))
        };
        Err(InputError::new(
            error.key(),
            format!("{}{too}", error.cause()),
            error.fix(),
        ))
    }

    fn build(&self, doubts: &mut Vec<InputError>) -> Result<Built, InputError> {
        let (values, mut resolver) = (
            &self.values,
            Resolver {
                sizes: [f64::NAN; 3],
                other_units: self.other_units(),
                doubts,
                derived: Vec::new(),
            },
        );
        let order = if self.basis(Key::Height) == Some(Basis::Thickness) {
            [1, 0]
        } else {
            [0, 1]
        };
        for i in order {
            resolver.sizes[i] = resolver.required(values, [Key::Height, Key::Thickness][i], 0)?;
        }
        resolver.sizes[2] = resolver.optional(values, Key::Length, 0)?.unwrap_or(1000.0);
        let [height, thickness, length] = resolver.sizes;
        if (0.0..thickness).contains(&height) {
            let cause = format!(
                "the wall is only {} mm high, so its slenderness counts for nothing",
                short(height)
            );
            resolver.doubt(Key::Height, cause, "check the height and its unit");
        }
        if (0.0..10.0).contains(&thickness) && height > 1e4 * thickness && height < 1e5 {
            let cause = format!(
                "a wall {} mm high cannot be {} mm thick",
                short(height),
                short(thickness)
            );
            return Err(InputError::new(
                Key::Thickness.path(0),
                cause,
                "check the thickness and its unit",
            ));
        }
        if self.basis(Key::Height) == Some(Basis::Bare)
            && self.basis(Key::Thickness) == Some(Basis::Unit)
            && height < 4.0 * thickness
        {
            resolver.doubt(
                Key::Height,
                format!("{} has no unit and is taken in mm", short(height)),
                "give its unit",
            );
        }
        // Among sizes with units, a tiny bare one is surely a slip.
        let mixed = (self.basis(Key::Height) == Some(Basis::Bare)) != (self.basis(Key::Thickness) == Some(Basis::Bare));
        if let Some(slip) = resolver
            .doubts
            .iter()
            .find(|doubt| mixed && doubt.cause().starts_with("the bare") && doubt.key() != "wall.length")
        {
            return Err(slip.clone());
        }
        let mut wall = Wall::builder(height, thickness, self.masonry(&mut resolver)?).length(length);
        let mut optional = |key| resolver.optional(values, key, 0);
        wall.bow = optional(Key::Bow)?.unwrap_or(0.0);
        wall.bow_follows_height =
            matches!(values[Key::Bow], Some(Value::Amount(bow)) if bow.basis == Basis::Height && bow.offset == 0.0);
        wall.parapet = optional(Key::Parapet)?.unwrap_or(0.0);
        let mut support = |key| -> Result<Support, InputError> {
            Ok(match values[key] {
                Some(Value::Word("fixed")) => Support::Fixed,
                Some(Value::Word("free")) => Support::Free,
                _ => optional(key)?.map_or(Support::Pinned, Support::Spring),
            })
        };
        (wall.top, wall.bottom) = (support(Key::Top)?, support(Key::Bottom)?);
        if wall.top == Support::Free && values[Key::Bottom].is_none() {
            wall.bottom = Support::Fixed;
        }
        wall.bottom = self.base_of_strip(wall.bottom, &mut resolver)?;
        wall.micro = self.micro(&mut resolver)?.map(Box::new);
        self.add_loads(&mut wall, &mut resolver)?;
        let fill = self.fill(&wall, &mut resolver)?;
        wall.patches.extend(fill.map(|fill| fill.patch()));
        self.add_layers_and_bars(&mut wall, &mut resolver)?;
        self.hollow_out(&mut wall, &mut resolver)?;
        let wall = self.weighed(wall, &mut resolver)?;
        let wall = self.with_moments(wall, &mut resolver)?;
        // So small a load would be a usual one in kN.
        if let Some(axial) = wall
            .given
            .axial
            .filter(|axial| *axial > 0.0 && *axial < 0.005 * wall.squash_load())
            && self.basis(Key::Axial) == Some(Basis::Bare)
        {
            let cause = format!(
                "{} has no unit and is taken in N, which is next to nothing for this wall",
                short(axial)
            );
            resolver.doubt(Key::Axial, cause, "give its unit");
        }
        let loading = self.loading(&wall, &mut resolver)?;
        let wall = match &loading {
            Some(loading) => loading.under(&loading.unfactored)?,
            None => wall,
        };
        Ok(Built {
            wall,
            loading,
            fill,
            derived: resolver.derived,
        })
    }

    fn masonry(&self, resolver: &mut Resolver) -> Result<Masonry, InputError> {
        let values = &self.values;
        let law = word(values, Key::Law).unwrap_or(if self.points.is_empty() {
            Law::default()
        } else {
            Law::Table
        });
        let strength = self.strength(resolver)?;
        let modulus = self.modulus(resolver, strength)?;
        let mut optional = |key| resolver.optional(values, key, 0);
        let mut masonry = if law == Law::Table {
            Masonry::from_points(self.points.iter().copied())
        } else if self.points.is_empty() {
            Masonry::new(
                law,
                strength.ok_or_else(|| missing(Key::Strength, 0))?,
                modulus.ok_or_else(|| missing(Key::Modulus, 0))?,
            )
        } else {
            return Err(InputError::new(
                Key::Points.path(0),
                format!("the {law} law takes no points"),
                "write law = \"table\"",
            ));
        };
        masonry.ultimate_strain = optional(Key::UltimateStrain)?;
        masonry.tensile_strength = optional(Key::TensileStrength)?.unwrap_or(0.0);
        masonry.fracture_energy = optional(Key::FractureEnergy)?.filter(|energy| *energy != 0.0);
        masonry.course_height = optional(Key::CourseHeight)?.filter(|height| *height != 0.0);
        for (key, given, own, share) in [
            (Key::Strength, strength, &mut masonry.strength, 0.05),
            (Key::Modulus, modulus, &mut masonry.modulus, 0.3),
        ] {
            if let Some(given) = given.filter(|given| (*own / given - 1.0).abs() > share) {
                let cause = format!(
                    "the points give {} MPa, not {} MPa, and they decide the law",
                    short(*own),
                    short(given)
                );
                resolver.doubt(key, cause, "check the points' units, or leave this key out");
            }
            *own = given.unwrap_or(*own);
        }
        let ratio = masonry.modulus / masonry.strength;
        if ratio > 0.0 && !(50.0..=20_000.0).contains(&ratio) {
            resolver.doubt(
                Key::Modulus,
                format!("E0/f is {}, where masonry has about 200 to 2000", short(ratio)),
                "check both units",
            );
        }
        if masonry.tensile_strength > 0.5 * masonry.strength {
            resolver.doubt(
                Key::TensileStrength,
                "the tensile strength is above half the compressive strength".into(),
                "check its unit",
            );
        }
        if let Some(creep) = resolver.ranged(values, Key::Creep, (0.0, 10.0, ""))? {
            masonry = masonry.creep(creep);
            resolver.derive(
                "long-term modulus",
                format!("modulus/(1 + {})", short(creep)),
                masonry.modulus,
                Measure::Stress,
            );
        }
        Ok(masonry)
    }

    fn micro(&self, resolver: &mut Resolver) -> Result<Option<MicroProperties>, InputError> {
        let mut micro = MicroProperties::default();
        for ((name, slot), &key) in micro.slots().zip(const { Key::listed("micro") }) {
            debug_assert_eq!(name, key.spec().name);
            *slot = resolver.optional(&self.values, key, 0)?;
        }
        if micro.crushing_energy.is_some() && micro.peak_closure.is_none() {
            resolver.doubt(
                Key::CrushingEnergy,
                "only Lourenço's cap uses this".into(),
                "add peak_closure to select it",
            );
        }
        Ok(Some(micro).filter(|micro| *micro != MicroProperties::default()))
    }

    fn add_layers_and_bars(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        let [_, layers, bars, _] = &self.lists;
        for (i, layer) in layers.iter().enumerate() {
            wall.layers.push(Layer {
                thickness: resolver.required(layer, Key::LayerThickness, i)?,
                length: resolver.required(layer, Key::LayerLength, i)?,
            });
        }
        for (i, bar) in bars.iter().enumerate() {
            wall.bars.push(Bar {
                area: bar_area(bar, i, self.units(), resolver)?,
                offset: resolver.optional(bar, Key::BarOffset, i)?.unwrap_or(0.0),
                yield_strength: resolver.required(bar, Key::BarYield, i)?,
                modulus: resolver.optional(bar, Key::BarModulus, i)?.unwrap_or(200e3),
            });
        }
        Ok(())
    }
}
