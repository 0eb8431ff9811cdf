//! §6.3.1: the moment that the bed joints of one leaf resist.

use super::basis::Basis;
use super::vertical_load::Reduction;
use crate::design::forces::Forces;
use crate::design::sheet::{Sheet, area, force, length, moment, plain, section_modulus, stress, width};
use crate::wall::Wall;

pub(super) const CLAUSE: &str = "6.3.1";

/// The most of σ_d that counts, by amendment A1:2012. It lies below the 0.2·f_d of the 2005 text.
fn greatest_stress(phi_m: f64, f_d: f64) -> f64 {
    0.15 * phi_m * f_d
}

/// M_Rd, eqs. 6.15 and 6.16.
fn moment_resistance(f_xd1: f64, sigma_d: f64, z: f64) -> f64 {
    (f_xd1 + sigma_d) * z
}

/// Writes down the design value of a flexural `strength`, and returns it.
pub(super) fn design_bond(formula: &'static str, strength: f64, basis: &Basis, sheet: &mut Sheet) -> f64 {
    let gamma = sheet
        .read(&basis.settings.flexural_partial_factor)
        .unwrap_or(basis.gamma);
    sheet.step(
        "2.4.1",
        formula,
        "{} / {}",
        &[stress(strength), plain(gamma)],
        stress(strength / gamma),
    )
}

/// The wall itself, or the other leaf of a cavity wall. That one has the wall's supports and unit weight, and no load
/// on top.
#[derive(Clone, Copy)]
pub(super) struct Leaf<'a> {
    pub wall: &'a Wall,
    pub is_loaded: bool,
    pub thickness: f64,
    f_xd1: f64,
    /// The most of σ_d that counts.
    greatest_stress: f64,
}

impl<'a> Leaf<'a> {
    /// The wall itself, without a bond.
    pub fn loaded(wall: &'a Wall, basis: &Basis, reduction: &Reduction, sheet: &mut Sheet) -> Self {
        let phi_m = reduction.phi_m;
        sheet.append(reduction.sheet.clone());
        let leaf = Self {
            wall,
            is_loaded: true,
            thickness: wall.given.thickness,
            f_xd1: 0.0,
            greatest_stress: greatest_stress(phi_m, basis.strength),
        };
        if basis.settings.leaves_wind_on_one_leaf() {
            leaf.write_modulus("Z = l·t²/6, with all the lateral load on this leaf", sheet);
        } else {
            leaf.write_modulus("Z = l·t²/6", sheet);
        }
        sheet.step(
            CLAUSE,
            "σ_max = 0.15·Φ_m·f_d, with Φ_m under the vertical load alone",
            "0.15 × {} × {}",
            &[plain(phi_m), stress(basis.strength)],
            stress(leaf.greatest_stress),
        );
        leaf
    }

    pub fn with_bond(self, f_xk1: f64, basis: &Basis, sheet: &mut Sheet) -> Self {
        Self {
            f_xd1: design_bond("f_xd1 = f_xk1/γ_M", f_xk1, basis, sheet),
            ..self
        }
    }

    pub fn without_bond(self) -> Self {
        Self { f_xd1: 0.0, ..self }
    }

    /// The other leaf, if its bond is given.
    pub fn second(self, basis: &Basis, sheet: &mut Sheet) -> Option<Self> {
        let f_xk1 = sheet.read(&basis.settings.second_leaf_bond)?;
        let second = Self {
            is_loaded: false,
            thickness: sheet.read(&basis.settings.second_leaf)?,
            ..self
        };
        sheet.at(second.name());
        second.write_modulus("Z = l·t²/6", sheet);
        let second = second.with_bond(f_xk1, basis, sheet);
        sheet.at(None);
        Some(second)
    }

    pub fn name(self) -> &'static str {
        if self.is_loaded { "loaded leaf" } else { "second leaf" }
    }

    /// Z.
    pub fn modulus(self) -> f64 {
        self.wall.solid_length() * self.thickness.powi(2) / 6.0
    }

    fn write_modulus(self, formula: &'static str, sheet: &mut Sheet) {
        let values = [width(self.wall.solid_length()), length(self.thickness)];
        sheet.step(
            CLAUSE,
            formula,
            "{} × ({})² / 6",
            &values,
            section_modulus(self.modulus()),
        );
    }

    fn area(self) -> f64 {
        self.wall.solid_length() * self.thickness
    }

    /// The force in this leaf, where the wall has `forces`.
    fn axial(self, forces: &Forces) -> f64 {
        if self.is_loaded {
            forces.axial
        } else {
            self.wall.force_at(0.0, forces.share) * self.thickness / self.wall.given.thickness
        }
    }

    fn counted_stress(self, forces: &Forces) -> f64 {
        (self.axial(forces) / self.area()).min(self.greatest_stress)
    }

    pub fn moment_resistance(self, forces: &Forces) -> f64 {
        moment_resistance(self.f_xd1, self.counted_stress(forces), self.modulus())
    }

    pub fn write_moment_resistance(self, forces: &Forces, clause: &'static str, sheet: &mut Sheet) -> f64 {
        let formula = if self.is_loaded {
            "σ_d = N_Ed/A ≤ σ_max"
        } else {
            "σ_d = own weight/A ≤ σ_max, at the loaded leaf's unit weight"
        };
        let values = [
            force(self.axial(forces)),
            area(self.area()),
            stress(self.greatest_stress),
        ];
        let sigma_d = sheet.step(
            CLAUSE,
            formula,
            "{} / {} ≤ {}",
            &values,
            stress(self.counted_stress(forces)),
        );
        let values = [stress(self.f_xd1), stress(sigma_d), section_modulus(self.modulus())];
        let m_rd = moment(self.moment_resistance(forces));
        sheet.step(clause, "M_Rd = (f_xd1 + σ_d)·Z", "({} + {}) × {}", &values, m_rd)
    }
}
