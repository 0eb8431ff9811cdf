//! From a draft to a checked wall.

use super::presence::missing;
use super::resolver::{Resolver, Sizes, is_about_bare_number};
use super::values::Draft;
use crate::design::{Fill, Loading};
use crate::error::{InputError, short};
use crate::input::keys::{Key, Value};
use crate::input::quantity::Basis;
use crate::material::Law;
use crate::units::Derived;
use crate::wall::{DEFAULT_LENGTH, Support, Wall, WallBuilder};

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

impl Draft {
    /// The checked wall. Values that are possible but unlikely are added to `doubts`.
    pub fn wall(&self, doubts: &mut Vec<InputError>) -> Result<Built, InputError> {
        self.require_keys()?;
        self.require_one_form()?;
        self.build(doubts).map_err(|error| error.in_units(self.units()))
    }

    /// Names every required key that is missing.
    fn require_keys(&self) -> Result<(), InputError> {
        let values = &self.values;
        let is_measured = !self.points.is_empty() || values.word(Key::Law) == Some(Law::Table);
        let required: &[Key] = if is_measured {
            &[Key::Height, Key::Thickness]
        } else if values.has(Key::UnitStrength) {
            &[Key::Height, Key::Thickness, Key::Modulus]
        } else {
            &[Key::Height, Key::Thickness, Key::Strength, Key::Modulus]
        };
        let mut lacking = required.iter().filter(|key| !values.has(**key));
        let Some(&first) = lacking.next() else { return Ok(()) };
        let error = missing(first);
        let others: Vec<&str> = lacking.map(|key| key.spec().name).collect();
        if others.is_empty() {
            return Err(error);
        }
        let cause = format!("{} (as well as {})", error.cause(), others.join(", "));
        Err(first.error(cause, error.fix()))
    }

    /// The order of the steps is that of the warnings, and decides which of several errors is shown.
    fn build(&self, doubts: &mut Vec<InputError>) -> Result<Built, InputError> {
        let mut resolver = Resolver::new(self, Sizes::UNKNOWN, doubts);
        self.resolve_sizes(&mut resolver)?;
        self.check_sizes(&mut resolver)?;

        let mut builder = self.outline(&mut resolver)?;
        self.add_supports(&mut builder, &mut resolver)?;
        builder.micro = self.micro(&mut resolver)?.map(Box::new);
        self.add_loads(&mut builder, &mut resolver)?;
        let fill = self.fill(&builder, &mut resolver)?;
        if let Some(fill) = fill {
            builder.patches.push(fill.patch());
        }
        self.add_layers(&mut builder, &mut resolver)?;
        self.add_bars(&mut builder, &mut resolver)?;
        self.hollow_out(&mut builder, &mut resolver)?;
        self.add_weight(&mut builder, &mut resolver)?;

        let mut wall = self.with_moments(builder.build()?, &mut resolver)?;
        self.doubt_tiny_load(&wall, &mut resolver);
        let loading = self.loading(&wall, &mut resolver)?;
        if let Some(loading) = &loading {
            wall = loading.under(&loading.unfactored)?;
        }
        Ok(Built {
            wall,
            loading,
            fill,
            derived: resolver.derived,
        })
    }

    /// Either of height and thickness may be a share of the other, which must then come first.
    fn resolve_sizes(&self, resolver: &mut Resolver) -> Result<(), InputError> {
        let values = &self.values;
        if values.basis(Key::Height) == Some(Basis::Thickness) {
            resolver.sizes.thickness = resolver.required(values, Key::Thickness)?;
            resolver.sizes.height = resolver.required(values, Key::Height)?;
        } else {
            resolver.sizes.height = resolver.required(values, Key::Height)?;
            resolver.sizes.thickness = resolver.required(values, Key::Thickness)?;
        }
        resolver.sizes.length = resolver.optional(values, Key::Length)?.unwrap_or(DEFAULT_LENGTH);
        Ok(())
    }

    /// Looks for a height and a thickness whose units do not go together.
    fn check_sizes(&self, resolver: &mut Resolver) -> Result<(), InputError> {
        let Sizes { height, thickness, .. } = resolver.sizes;
        if (0.0..thickness).contains(&height) {
            let height = short(height);
            let cause = format!("the wall is only {height} mm high, so its slenderness counts for nothing");
            resolver.doubt(Key::Height, cause, "check the height and its unit");
        }

        // The builder would refuse this slenderness too, but it would blame the height.
        let is_thickness_in_metres = (0.0..10.0).contains(&thickness) && height > 1e4 * thickness && height < 1e5;
        if is_thickness_in_metres {
            let cause = format!(
                "a wall {} mm high cannot be {} mm thick",
                short(height),
                short(thickness)
            );
            return Err(Key::Thickness.error(cause, "check the thickness and its unit"));
        }

        let is_height_bare = self.values.basis(Key::Height) == Some(Basis::Bare);
        let thickness_basis = self.values.basis(Key::Thickness);
        let is_squat = height < 4.0 * thickness;
        if is_height_bare && thickness_basis == Some(Basis::Unit) && is_squat {
            let cause = format!("{} has no unit and is taken in mm", short(height));
            resolver.doubt(Key::Height, cause, "give its unit");
        }

        // Among sizes with units, a tiny bare one is surely a slip.
        let is_only_one_bare = is_height_bare != (thickness_basis == Some(Basis::Bare));
        let is_slip = |doubt: &&InputError| is_about_bare_number(doubt) && doubt.key() != "wall.length";
        if is_only_one_bare && let Some(slip) = resolver.doubts.iter().find(is_slip) {
            return Err(slip.clone());
        }
        Ok(())
    }

    /// The wall with its sizes, masonry, bow and parapet.
    fn outline(&self, resolver: &mut Resolver) -> Result<WallBuilder, InputError> {
        let values = &self.values;
        let sizes = resolver.sizes;
        let masonry = self.masonry(resolver)?;
        let mut wall = Wall::builder(sizes.height, sizes.thickness, masonry).length(sizes.length);
        wall.bow = resolver.optional(values, Key::Bow)?.unwrap_or(0.0);
        if let Some(bow) = values.amount(Key::Bow) {
            wall.bow_follows_height = bow.basis == Basis::Height && bow.offset == 0.0;
        }
        wall.parapet = resolver.optional(values, Key::Parapet)?.unwrap_or(0.0);
        Ok(wall)
    }

    fn add_supports(&self, wall: &mut WallBuilder, resolver: &mut Resolver) -> Result<(), InputError> {
        wall.top = self.support(Key::Top, resolver)?;
        let base = if wall.top == Support::Free && !self.values.has(Key::Bottom) {
            Support::Fixed
        } else {
            self.support(Key::Bottom, resolver)?
        };
        wall.bottom = self.base_of_strip(base, resolver)?;
        Ok(())
    }

    fn support(&self, key: Key, resolver: &mut Resolver) -> Result<Support, InputError> {
        Ok(match self.values[key] {
            Some(Value::Word("fixed")) => Support::Fixed,
            Some(Value::Word("free")) => Support::Free,
            Some(Value::Word(_)) | None => Support::Pinned,
            Some(Value::Amount(_)) => Support::Spring(resolver.required(&self.values, key)?),
        })
    }

    fn doubt_tiny_load(&self, wall: &Wall, resolver: &mut Resolver) {
        /// A load below this share of the squash load would be a usual one in kN.
        const TINY_SHARE: f64 = 0.005;
        let Some(axial) = wall.given.axial else { return };
        let is_tiny = axial > 0.0 && axial < TINY_SHARE * wall.squash_load();
        if is_tiny && self.values.basis(Key::Axial) == Some(Basis::Bare) {
            let axial = short(axial);
            let cause = format!("{axial} has no unit and is taken in N, which is next to nothing for this wall");
            resolver.doubt(Key::Axial, cause, "give its unit");
        }
    }
}
