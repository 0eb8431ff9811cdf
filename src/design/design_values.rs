//! The design values on which the analysis beside a verdict works. They are Wythe's own choice.

use super::heights::unaided_height;
use super::tms_allowable::reinforced::{BENDING_SHARE, allowable_steel_stress};
use super::tms_shared::BLOCK;
use super::tms_strength::PHI;
use super::{Design, en1996};
use crate::wall::{Wall, WallBuilder};

/// The shares of the given properties that count, and the least bow.
struct Shares {
    strength: f64,
    modulus: f64,
    /// That of the bars' modulus.
    steel_modulus: f64,
    bond: f64,
    bow: f64,
}

impl Design {
    /// The design values in words.
    pub fn basis(&self, wall: &Wall) -> &'static str {
        match self {
            Self::En1996(_) if wall.is_reinforced() => "f, E and f_xk1 over γ_M, f_y/γ_S, and a bow of at least h/450",
            Self::En1996(_) if self.panel().is_some() || self.is_simplified_basement() => {
                "f, E and f_xk1 over γ_M, and a bow of at least h/450, on one leaf that spans one way only"
            }
            Self::En1996(settings) if settings.second_leaf.is_given() => {
                "f, E and f_xk1 over γ_M, and a bow of at least h/450, on the loaded leaf alone"
            }
            Self::En1996(_) => "f, E and f_xk1 over γ_M, and a bow of at least h/450",
            Self::TmsAllowable(_) if wall.is_reinforced() => "0.45 times f′m, E_m and E_s; F_s and F_t",
            Self::TmsAllowable(_) => "f′m/4, E_m/4 and F_t",
            Self::TmsStrength(_) => "0.72·f′m, E_m, 0.9·f_y and f_r",
        }
    }

    /// Whether the standard lets a panel's sides, a second leaf or cross walls take lateral load that the analysis
    /// leaves on one strip.
    pub fn sheds_lateral_load(&self, wall: &Wall) -> bool {
        let Self::En1996(settings) = self else { return false };
        let has_second_leaf = settings.second_leaf_bond.is_given() && !wall.is_reinforced();
        let has_cross_walls = settings.is_simplified_basement && settings.cross_wall_spacing.is_given();
        settings.panel.is_some() || has_second_leaf || has_cross_walls
    }

    /// f_xk1, F_t or f_r, if it is given.
    pub fn bond(&self) -> Option<f64> {
        match self {
            Self::En1996(settings) => settings.flexural_strength.peek(),
            Self::TmsAllowable(settings) => settings.allowable_tension.peek(),
            Self::TmsStrength(settings) => settings.modulus_of_rupture.peek(),
        }
    }

    /// `wall` with the design values, and with a bow that is positive or none.
    pub fn values(&self, wall: &Wall) -> WallBuilder {
        let shares = self.shares(wall);
        let mut design = wall.to_builder();
        let masonry = &wall.given.masonry;
        design.masonry = masonry.scaled(masonry.strength * shares.strength, masonry.modulus * shares.modulus);
        design.masonry.tensile_strength = self.bond().unwrap_or(0.0) * shares.bond;
        design.masonry.fracture_energy = None;
        for bar in &mut design.bars {
            bar.yield_strength = self.yield_strength(bar.yield_strength);
            bar.modulus *= shares.steel_modulus;
        }
        design.bow = design.bow.abs().max(shares.bow);
        design.lifted = true;
        design
    }

    fn yield_strength(&self, f_y: f64) -> f64 {
        match self {
            Self::En1996(settings) => f_y / settings.steel_partial_factor.peek().unwrap_or(en1996::STEEL_FACTOR),
            Self::TmsAllowable(_) => allowable_steel_stress(f_y),
            Self::TmsStrength(_) => PHI * f_y,
        }
    }

    fn shares(&self, wall: &Wall) -> Shares {
        match self {
            Self::En1996(settings) => {
                let share = 1.0 / settings.partial_factor.peek().unwrap_or(1.0);
                Shares {
                    strength: share,
                    modulus: share,
                    steel_modulus: 1.0,
                    bond: settings.flexural_partial_factor.peek().map_or(share, f64::recip),
                    bow: en1996::initial_eccentricity(unaided_height(wall)),
                }
            }
            Self::TmsAllowable(_) if wall.is_reinforced() => Shares {
                strength: BENDING_SHARE,
                modulus: BENDING_SHARE,
                steel_modulus: BENDING_SHARE,
                bond: 1.0,
                bow: 0.0,
            },
            Self::TmsAllowable(_) => Shares {
                strength: 0.25,
                modulus: 0.25,
                steel_modulus: 1.0,
                bond: 1.0,
                bow: 0.0,
            },
            Self::TmsStrength(_) => Shares {
                strength: PHI * BLOCK,
                modulus: 1.0,
                steel_modulus: 1.0,
                bond: 1.0,
                bow: 0.0,
            },
        }
    }
}
