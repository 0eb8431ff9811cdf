//! From a draft to the settings of its standard.

use super::combinations::{self, is_for_combinations};
use super::presence::{either, missing, needs};
use super::resolver::{Resolver, Sizes};
use super::values::Draft;
use crate::design::en1996::{self, Edges, Floors};
use crate::design::tms_shared::Layout;
use crate::design::tms_strength::{self, UnitKind};
use crate::design::{Design, Given, Heights, Rules, Standard, tms_allowable};
use crate::error::InputError;
use crate::input::keys::{Key, Value};
use crate::wall::Wall;
use std::ops::RangeInclusive;

/// The keys outside `[design]` that only a standard reads.
const WALL_KEYS: [Key; 4] = [Key::SecondLeaf, Key::NominalThickness, Key::PanelLeft, Key::PanelRight];

/// The flexural strengths that are possible, in MPa.
const BONDS: RangeInclusive<f64> = 0.0..=5.0;
const PARTIAL_FACTORS: RangeInclusive<f64> = 1.0..=10.0;

/// Whether `standard` has any rule that could read `key`. A key that is not named here belongs to Eurocode 6.
fn takes(standard: Standard, key: Key) -> bool {
    match key {
        Key::Standard | Key::EffectiveHeight => true,
        Key::InPlaneHeight => standard != Standard::Tms402Sd,
        Key::AllowableTension | Key::Grouted => standard == Standard::Tms402Asd,
        Key::Rupture | Key::FlexuralStrength => standard != Standard::Tms402Asd,
        Key::UnitKind => standard == Standard::Tms402Sd,
        Key::NominalThickness | Key::GroutedBearings => standard != Standard::En1996_2005,
        _ => is_for_combinations(key) || standard == Standard::En1996_2005,
    }
}

impl Key {
    /// Whether a case under `standard`, whose actions are combined by `rules`, has any use for this key.
    pub fn suits(self, standard: Option<Standard>, rules: Option<Rules>) -> bool {
        if self == Self::Combinations {
            true
        } else if is_for_combinations(self) {
            rules.is_some_and(|rules| combinations::takes(rules, self))
        } else if self.spec().table == "design" || WALL_KEYS.contains(&self) {
            standard.is_some_and(|standard| takes(standard, self))
        } else {
            true
        }
    }
}

impl Draft {
    pub fn has_design(&self) -> bool {
        Key::of("design").any(|key| self.values.has(key) && !is_for_combinations(key))
    }

    /// The `[design]` table, if it has any key.
    pub fn design(&self, wall: &Wall, doubts: &mut Vec<InputError>) -> Result<Option<Design>, InputError> {
        if !self.has_design() {
            return Ok(None);
        }
        let standard = self.values.word(Key::Standard).ok_or_else(|| missing(Key::Standard))?;
        let sizes = Sizes {
            height: wall.given.height,
            thickness: wall.given.thickness,
            length: wall.given.length,
        };
        let mut reader = Reader {
            draft: self,
            wall,
            resolver: Resolver::new(self, sizes, doubts),
        };
        reader.doubt_foreign_keys(standard);
        reader.doubt_service_combinations(standard);
        let design = reader.design(standard).map_err(|error| error.in_units(self.units()))?;
        Ok(Some(design))
    }
}

/// Reads the settings of a standard, for a wall that is built already.
struct Reader<'a> {
    draft: &'a Draft,
    wall: &'a Wall,
    resolver: Resolver<'a>,
}

impl Reader<'_> {
    fn has(&self, key: Key) -> bool {
        self.draft.values.has(key)
    }

    fn given(&mut self, key: Key, range: RangeInclusive<f64>, unit: &str) -> Result<Given<f64>, InputError> {
        self.resolver.given(&self.draft.values, key, range, unit)
    }

    fn flag(&self, key: Key) -> Given<bool> {
        Given::new(|| key.path(0), self.draft.values.word(key))
    }

    fn doubt_foreign_keys(&mut self, standard: Standard) {
        for key in Key::of("design").chain(WALL_KEYS) {
            if self.has(key) && !takes(standard, key) {
                let cause = format!("{standard} does not use {}", key.spec().name);
                self.resolver.doubt(key, cause, "leave it out");
            }
        }
    }

    fn doubt_service_combinations(&mut self, standard: Standard) {
        let mut combinations = self.draft.combinations.iter();
        if standard != Standard::Tms402Sd
            && let Some(item) = combinations.position(|combination| combination.service)
        {
            let cause = format!("no deflection is checked to {standard}, so a combination with service is not used");
            let doubt = InputError::new(format!("combinations.{item}.factors"), cause, "leave it out");
            self.resolver.doubts.push(doubt);
        }
    }

    fn design(&mut self, standard: Standard) -> Result<Design, InputError> {
        either(&self.draft.values, Key::Rupture, Key::FlexuralStrength)?;
        Ok(match standard {
            Standard::En1996_2005 => Design::En1996(Box::new(self.en1996()?)),
            Standard::Tms402Asd => Design::TmsAllowable(self.tms_allowable()?),
            Standard::Tms402Sd => Design::TmsStrength(self.tms_strength()?),
        })
    }

    fn heights(&mut self) -> Result<Heights, InputError> {
        let height = self.wall.given.height;
        let across = self.given(Key::EffectiveHeight, 0.1 * height..=10.0 * height, " mm")?;
        let along = self.given(Key::InPlaneHeight, 0.1 * height..=10.0 * height, " mm")?;
        Ok(Heights::new(across, along))
    }

    /// f_xk1 or f_r, under either name.
    fn bond(&mut self) -> Result<Given<f64>, InputError> {
        let key = if self.has(Key::Rupture) {
            Key::Rupture
        } else {
            Key::FlexuralStrength
        };
        self.given(key, BONDS, " MPa")
    }

    fn en1996(&mut self) -> Result<en1996::Settings, InputError> {
        self.require_en1996_keys_agree()?;
        let edges = self.edges()?;
        self.require_one_effective_height(&edges)?;
        let floors = self.draft.values[Key::Restraint].map(|value| match value {
            Value::Word("concrete") => Floors::Concrete,
            _ => Floors::Timber,
        });
        let creep = if self.has(Key::CreepCoefficient) {
            Key::CreepCoefficient
        } else {
            Key::Creep
        };
        let thickness = self.wall.given.thickness;
        Ok(en1996::Settings {
            partial_factor: self.given(Key::PartialFactor, PARTIAL_FACTORS, "")?,
            creep_coefficient: self.given(creep, 0.0..=10.0, "")?,
            creep_slenderness: self.given(Key::CreepSlenderness, 0.0..=100.0, "")?,
            heights: self.heights()?,
            floors: Given::new(|| Key::Restraint.path(0), floors),
            edges,
            effective_thickness: self.given(Key::EffectiveThickness, 0.1 * thickness..=5.0 * thickness, " mm")?,
            second_leaf: self.given(Key::SecondLeaf, 1.0..=1e4, " mm")?,
            second_leaf_bond: self.given(Key::LeafBond, BONDS, " MPa")?,
            second_leaf_horizontal_bond: self.given(Key::LeafHorizontalBond, BONDS, " MPa")?,
            leaf_ratio: self.given(Key::LeafRatio, 0.0..=2.0, "")?,
            flexural_strength: self.bond()?,
            horizontal_bond: self.given(Key::HorizontalBond, BONDS, " MPa")?,
            panel: self.draft.panel()?,
            flexural_partial_factor: self.given(Key::FlexuralFactor, PARTIAL_FACTORS, "")?,
            shear_strength: self.given(Key::ShearStrength, 0.0..=2.0, " MPa")?,
            shear_partial_factor: self.given(Key::ShearFactor, PARTIAL_FACTORS, "")?,
            unit_strength: self.given(Key::UnitStrength, 0.1..=1e3, " MPa")?,
            unit_group: self.unit_group()?,
            is_simplified_basement: self.has(Key::Basement),
            cross_wall_spacing: self.given(Key::CrossWalls, thickness..=1e7, " mm")?,
            steel_partial_factor: self.given(Key::SteelFactor, PARTIAL_FACTORS, "")?,
            bar_spacings: self.bar_spacings(),
        })
    }

    fn require_en1996_keys_agree(&self) -> Result<(), InputError> {
        let values = &self.draft.values;
        either(values, Key::SecondLeaf, Key::EffectiveThickness)?;
        needs(values, &[Key::LeafBond], Key::SecondLeaf)?;
        needs(values, &[Key::LeafHorizontalBond], Key::LeafBond)?;
        either(values, Key::Basement, Key::PanelLeft)
    }

    fn require_one_effective_height(&self, edges: &Edges) -> Result<(), InputError> {
        let is_stiffened = edges.count.peek().is_some_and(|count| count > 0.0);
        if self.has(Key::EffectiveHeight) && (self.has(Key::Restraint) || is_stiffened) {
            let cause = "the effective height is given in two ways";
            let fix = "give effective_height, or restraint and stiffened_edges";
            return Err(Key::EffectiveHeight.error(cause, fix));
        }
        Ok(())
    }

    fn unit_group(&mut self) -> Result<Given<f64>, InputError> {
        let group = self.given(Key::UnitGroup, 1.0..=4.0, "")?;
        if group.peek().is_some_and(|group| group.fract() != 0.0) {
            return Err(Key::UnitGroup.error("there is no such group", "write 1, 2, 3 or 4"));
        }
        Ok(group)
    }

    fn edges(&mut self) -> Result<Edges, InputError> {
        let edges = Edges {
            count: self.given(Key::StiffenedEdges, 0.0..=2.0, "")?,
            distance: self.given(Key::EdgeDistance, self.wall.given.thickness..=1e7, " mm")?,
        };
        match edges.count.peek() {
            Some(count) if count.fract() != 0.0 => {
                return Err(Key::StiffenedEdges.error("edges are counted whole", "write 0, 1 or 2"));
            }
            Some(count) if count > 0.0 && !edges.distance.is_given() => return Err(missing(Key::EdgeDistance)),
            None if edges.distance.is_given() => {
                let cause = "no edge is stiffened, so this is not used";
                self.resolver.doubt(Key::EdgeDistance, cause, "add stiffened_edges");
            }
            _ => {}
        }
        Ok(edges)
    }

    fn tms_allowable(&mut self) -> Result<tms_allowable::Settings, InputError> {
        Ok(tms_allowable::Settings {
            heights: self.heights()?,
            allowable_tension: self.given(Key::AllowableTension, BONDS, " MPa")?,
            grouted: self.flag(Key::Grouted),
            layout: self.layout()?,
        })
    }

    fn tms_strength(&mut self) -> Result<tms_strength::Settings, InputError> {
        let units = self.draft.values[Key::UnitKind].map(|value| match value {
            Value::Word("clay") => UnitKind::Clay,
            _ => UnitKind::Concrete,
        });
        Ok(tms_strength::Settings {
            modulus_of_rupture: self.bond()?,
            units: Given::new(|| Key::UnitKind.path(0), units),
            layout: self.layout()?,
            heights: self.heights()?,
        })
    }

    fn layout(&mut self) -> Result<Layout, InputError> {
        /// A nominal thickness is at most one joint more than the real one, and no joint is this thick.
        const THICKEST_JOINT: f64 = 26.0;
        self.doubt_ungrouted_bars();
        let thickness = self.wall.given.thickness;
        let thinnest = thickness * (1.0 - 1e-9);
        Ok(Layout {
            nominal_thickness: self.given(Key::NominalThickness, thinnest..=thickness + THICKEST_JOINT, " mm")?,
            bar_spacings: self.bar_spacings(),
            grouted_bearings: self.flag(Key::GroutedBearings),
        })
    }

    fn doubt_ungrouted_bars(&mut self) {
        let grout = self.draft.values.size_on(Key::GroutSpacing, self.wall);
        let is_ungrouted = |bars: &Option<f64>| has_ungrouted_bars(*bars, grout);
        if self.has(Key::FaceShell) && self.bar_spacings().iter().any(is_ungrouted) {
            let cause = "some bars lie in cells without grout, where they do nothing, but the check counts them all";
            let fix = "give a grout_spacing no wider than the bars'";
            self.resolver.doubt(Key::FaceShell, cause, fix);
        }
    }

    /// Bars that are given by their area lie in the grouted cells, and so at least that far apart.
    fn bar_spacings(&self) -> Vec<Option<f64>> {
        let of_grout = self.draft.values.size_on(Key::GroutSpacing, self.wall);
        let bars = self.draft.bars().iter();
        bars.map(|bar| bar.size_on(Key::BarSpacing, self.wall).or(of_grout))
            .collect()
    }
}

/// Whether bars in hollow block lie closer together than its grouted cells, by more than rounding.
fn has_ungrouted_bars(bar_spacing: Option<f64>, grout_spacing: Option<f64>) -> bool {
    match (bar_spacing, grout_spacing) {
        (_, None) => true,
        (None, Some(_)) => false,
        (Some(bars), Some(grout)) => bars < 0.99 * grout,
    }
}
