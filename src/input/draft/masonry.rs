//! From a draft to its masonry.

use super::presence::{either, missing, needs};
use super::resolver::Resolver;
use super::values::Draft;
use crate::error::{InputError, short};
use crate::input::keys::{Key, Value};
use crate::input::quantity::Basis;
use crate::material::{Law, Masonry};
use crate::units::{Derived, Measure};
use crate::wall::MicroProperties;

/// What EN 1996-1-1:2005 §3.6.1.2 sets for a kind of mortar.
struct MortarKind {
    unit_exponent: f64,
    mortar_exponent: f64,
    /// The most of f_b that counts, in MPa.
    most_unit_strength: f64,
}

const GENERAL_PURPOSE: MortarKind = MortarKind {
    unit_exponent: 0.7,
    mortar_exponent: 0.3,
    most_unit_strength: 75.0,
};

const THIN_LAYER: MortarKind = MortarKind {
    unit_exponent: 0.85,
    mortar_exponent: 0.0,
    most_unit_strength: 50.0,
};

/// The most of f_m that counts, in MPa. Nor does more than 2·f_b.
const MOST_MORTAR_STRENGTH: f64 = 20.0;

/// The keys that serve only the formula for f_k.
const FORMULA_KEYS: [Key; 5] = [
    Key::MortarStrength,
    Key::K,
    Key::UnitExponent,
    Key::MortarExponent,
    Key::Mortar,
];

/// By this share, a given strength may differ from that of measured points without a doubt.
const STRENGTH_TOLERANCE: f64 = 0.05;
/// The same for the modulus.
const MODULUS_TOLERANCE: f64 = 0.3;

impl Draft {
    pub(super) fn masonry(&self, resolver: &mut Resolver) -> Result<Masonry, InputError> {
        let values = &self.values;
        let strength = self.strength(resolver)?;
        let modulus = self.modulus(strength, resolver)?;
        let mut masonry = self.masonry_of_law(strength, modulus)?;

        let is_not_zero = |value: &f64| *value != 0.0;
        masonry.ultimate_strain = resolver.optional(values, Key::UltimateStrain)?;
        masonry.tensile_strength = resolver.optional(values, Key::TensileStrength)?.unwrap_or(0.0);
        masonry.fracture_energy = resolver.optional(values, Key::FractureEnergy)?.filter(is_not_zero);
        masonry.course_height = resolver.optional(values, Key::CourseHeight)?.filter(is_not_zero);

        // Measured points have a strength and a modulus of their own, which given ones replace.
        if let Some(given) = strength {
            doubt_mismatch(Key::Strength, given, masonry.strength, STRENGTH_TOLERANCE, resolver);
            masonry.strength = given;
        }
        if let Some(given) = modulus {
            doubt_mismatch(Key::Modulus, given, masonry.modulus, MODULUS_TOLERANCE, resolver);
            masonry.modulus = given;
        }
        doubt_ratios(&masonry, resolver);

        if let Some(creep) = resolver.ranged(values, Key::Creep, 0.0..=10.0, "")? {
            masonry = masonry.creep(creep);
            let formula = format!("modulus/(1 + {})", short(creep));
            let derived = Derived::new("long-term modulus", formula, masonry.modulus, Measure::Stress);
            resolver.derived.push(derived);
        }
        Ok(masonry)
    }

    /// The masonry with its compressive law alone.
    fn masonry_of_law(&self, strength: Option<f64>, modulus: Option<f64>) -> Result<Masonry, InputError> {
        let has_points = !self.points.is_empty();
        let usual_law = if has_points { Law::Table } else { Law::default() };
        let law = self.values.word(Key::Law).unwrap_or(usual_law);
        if law == Law::Table {
            return Ok(Masonry::from_points(self.points.iter().copied()));
        }
        if has_points {
            return Err(Key::Points.error(format!("the {law} law takes no points"), "write law = \"table\""));
        }
        let strength = strength.ok_or_else(|| missing(Key::Strength))?;
        let modulus = modulus.ok_or_else(|| missing(Key::Modulus))?;
        Ok(Masonry::new(law, strength, modulus))
    }

    /// f in MPa: as given, or from the units and the mortar.
    fn strength(&self, resolver: &mut Resolver) -> Result<Option<f64>, InputError> {
        let values = &self.values;
        // Without K, f_b gives no f_k. Beside one, it serves only the check of shear.
        let is_for_shear = values.has(Key::Strength) && !values.has(Key::K);
        if !is_for_shear {
            either(values, Key::UnitStrength, Key::Strength)?;
        }
        match resolver.ranged(values, Key::UnitStrength, 0.1..=1e3, " MPa")? {
            Some(unit_strength) if !is_for_shear => self.characteristic_strength(unit_strength, resolver).map(Some),
            _ => self.given_strength(resolver),
        }
    }

    fn given_strength(&self, resolver: &mut Resolver) -> Result<Option<f64>, InputError> {
        let values = &self.values;
        if !values.has(Key::Strength) {
            needs(values, &[Key::MortarStrength, Key::K], Key::UnitStrength)?;
        } else if let Some(key) = values.first_given(&FORMULA_KEYS) {
            resolver.doubt(
                key,
                "strength is given, so this is not used",
                "leave one of the two out",
            );
        }
        resolver.optional(values, Key::Strength)
    }

    /// f_k = K·f_b^α·f_m^β of EN 1996-1-1:2005 §3.6.1.2, in MPa and with its limits on f_b and f_m.
    fn characteristic_strength(&self, unit_strength: f64, resolver: &mut Resolver) -> Result<f64, InputError> {
        let values = &self.values;
        let kind = match values[Key::Mortar] {
            Some(Value::Word("thin-layer")) => THIN_LAYER,
            _ => GENERAL_PURPOSE,
        };
        let k = resolver.ranged(values, Key::K, 0.05..=2.0, "")?;
        let k = k.ok_or_else(|| missing(Key::K))?;
        let alpha = resolver.ranged(values, Key::UnitExponent, 0.1..=1.0, "")?;
        let alpha = alpha.unwrap_or(kind.unit_exponent);
        let beta = resolver.ranged(values, Key::MortarExponent, 0.0..=1.0, "")?;
        let beta = beta.unwrap_or(kind.mortar_exponent);
        let mortar_strength = resolver.ranged(values, Key::MortarStrength, 0.1..=1e3, " MPa")?;

        let f_b = capped(Key::UnitStrength, unit_strength, kind.most_unit_strength, resolver);
        let mut strength = k * f_b.powf(alpha);
        let mut formula = format!("K·f_b^α·f_m^β = {} × {}^{}", short(k), short(f_b), short(alpha));
        if beta > 0.0 {
            let mortar_strength = mortar_strength.ok_or_else(|| missing(Key::MortarStrength))?;
            let most = (2.0 * f_b).min(MOST_MORTAR_STRENGTH);
            let f_m = capped(Key::MortarStrength, mortar_strength, most, resolver);
            strength *= f_m.powf(beta);
            formula += &format!(" × {}^{}", short(f_m), short(beta));
        }
        formula += ", in MPa";
        let derived = Derived::new("strength", formula, strength, Measure::Stress);
        resolver.derived.push(derived);
        Ok(strength)
    }

    /// E0 in MPa: as given, or as a multiple of the `strength`.
    fn modulus(&self, strength: Option<f64>, resolver: &mut Resolver) -> Result<Option<f64>, InputError> {
        if self.values.basis(Key::Modulus) != Some(Basis::Strength) {
            return resolver.optional(&self.values, Key::Modulus);
        }
        let ratio = resolver.required(&self.values, Key::Modulus)?;
        let modulus = ratio * strength.ok_or_else(|| missing(Key::Strength))?;
        let formula = format!("{} × strength", short(ratio));
        let derived = Derived::new("modulus", formula, modulus, Measure::Stress);
        resolver.derived.push(derived);
        Ok(Some(modulus))
    }

    /// The `[micro]` table, if it has any key.
    pub(super) fn micro(&self, resolver: &mut Resolver) -> Result<Option<MicroProperties>, InputError> {
        let mut micro = MicroProperties::default();
        for ((name, slot), &key) in micro.slots().zip(const { Key::listed("micro") }) {
            debug_assert_eq!(name, key.spec().name);
            *slot = resolver.optional(&self.values, key)?;
        }
        if micro.crushing_energy.is_some() && micro.peak_closure.is_none() {
            let cause = "only Lourenço's cap uses this";
            resolver.doubt(Key::CrushingEnergy, cause, "add peak_closure to select it");
        }
        Ok((micro != MicroProperties::default()).then_some(micro))
    }
}

/// The `strength` under `key`, or the `most` that f_k counts of it. That is noted under the key's name.
fn capped(key: Key, strength: f64, most: f64, resolver: &mut Resolver) -> f64 {
    if strength <= most {
        return strength;
    }
    let derived = Derived::new(
        key.spec().name,
        "the most that the formula counts",
        most,
        Measure::Stress,
    );
    resolver.derived.push(derived);
    most
}

/// Warns where the `given` value of `key` is far from the `measured` one.
fn doubt_mismatch(key: Key, given: f64, measured: f64, tolerance: f64, resolver: &mut Resolver) {
    if (measured / given - 1.0).abs() > tolerance {
        let cause = format!(
            "the points give {} MPa, not {} MPa, and they decide the law",
            short(measured),
            short(given)
        );
        resolver.doubt(key, cause, "check the points' units, or leave this key out");
    }
}

/// Warns of a modulus or a bond that is out of all proportion to the strength.
fn doubt_ratios(masonry: &Masonry, resolver: &mut Resolver) {
    let ratio = masonry.modulus / masonry.strength;
    if ratio > 0.0 && !(50.0..=20_000.0).contains(&ratio) {
        let cause = format!("E0/f is {}, where masonry has about 200 to 2000", short(ratio));
        resolver.doubt(Key::Modulus, cause, "check both units");
    }
    if masonry.tensile_strength > 0.5 * masonry.strength {
        let cause = "the tensile strength is above half the compressive strength";
        resolver.doubt(Key::TensileStrength, cause, "check its unit");
    }
}
