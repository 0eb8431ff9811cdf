//! §6.2: V_Ed ≤ V_Rd in every bed joint, out of the wall's plane.

use super::SHEAR;
use super::basis::Basis;
use crate::design::forces::{Forces, worst};
use crate::design::limit_state::Finding;
use crate::design::search::with_boundaries;
use crate::design::sheet::{Sheet, area, force, length, moment, plain, ratio, stress, width};
use crate::formula::en1996_reinforced::ReinforcedSection;
use crate::wall::Wall;

const CLAUSE: &str = "6.2";

/// The least f_vk0 of §3.6.2 in MPa, halved for unfilled perpends; and the greatest.
const LEAST_COHESION: f64 = 0.05;
const GREATEST_COHESION: f64 = 0.4;

/// f_vk by eq. 3.5, for filled perpends. σ_d is compression, and a pull can take the strength down to 0.
fn shear_strength(f_vk0: f64, sigma_d: f64, f_b: f64) -> f64 {
    (f_vk0 + 0.4 * sigma_d).clamp(0.0, 0.065 * f_b)
}

/// The compressed part of a section `depth` deep, under a linear stress without tension.
fn compressed_depth(depth: f64, forces: &Forces) -> f64 {
    if forces.axial >= 0.0 && !forces.is_bent() {
        return depth;
    }
    let eccentricity = ratio(forces.moment().abs(), forces.axial);
    (3.0 * (0.5 * depth - eccentricity)).clamp(0.0, depth)
}

/// What carries the moment, and so how much of a joint is left to carry the shear.
#[derive(Clone, Copy)]
pub(super) enum Joint<'a> {
    /// A thrust, which opens the joint.
    Cracked,
    /// The bond, which keeps it shut.
    Whole,
    /// Bars, which keep the masonry above them at work (§6.7.2).
    Reinforced(&'a ReinforcedSection),
}

impl Joint<'_> {
    fn depth(self, wall: &Wall, forces: &Forces) -> f64 {
        let thickness = wall.given.thickness;
        match self {
            Self::Cracked => compressed_depth(thickness, forces),
            Self::Whole => thickness,
            Self::Reinforced(_) => compressed_depth(thickness, forces).max(self.held_by_bars(wall, forces)),
        }
    }

    /// b·d/l. A section that is not bent has that of the deeper bars.
    fn held_by_bars(self, wall: &Wall, forces: &Forces) -> f64 {
        let Self::Reinforced(section) = self else { return 0.0 };
        let depth = |way| section.ways.bent_by(way).bent.area_above_bars() / wall.solid_length();
        if forces.is_bent() {
            depth(forces.moment())
        } else {
            depth(1.0).max(depth(-1.0))
        }
    }

    fn write_depth(self, wall: &Wall, forces: &Forces, sheet: &mut Sheet) -> f64 {
        let thickness = length(wall.given.thickness);
        let depth = length(self.depth(wall, forces));
        let values = [thickness, moment(forces.moment().abs()), force(forces.axial), thickness];
        match self {
            Self::Cracked => {
                let formula = "compressed depth c = 3(t/2 − M_Ed/N_Ed) ≤ t";
                sheet.step(CLAUSE, formula, "3 × ({} / 2 − {} / {}) ≤ {}", &values, depth)
            }
            Self::Whole => sheet.step(CLAUSE, "c = t, as the bond takes the moment", "{}", &[thickness], depth),
            Self::Reinforced(_) => sheet.step(
                "6.7.2",
                "c = b·d/l, or the compressed depth of a thrust if that is greater (unconfirmed)",
                "max({}, {})",
                &[
                    length(self.held_by_bars(wall, forces)),
                    length(compressed_depth(thickness.value, forces)),
                ],
                depth,
            ),
        }
    }
}

#[derive(Clone, Copy)]
struct Masonry {
    f_vk0: f64,
    f_b: f64,
    gamma: f64,
}

impl Masonry {
    /// V_Rd of the area `compressed` under the force `axial`, eq. 6.13.
    fn resistance(self, compressed: f64, axial: f64) -> f64 {
        if compressed == 0.0 {
            return 0.0;
        }
        shear_strength(self.f_vk0, axial / compressed, self.f_b) / self.gamma * compressed
    }

    fn utilisation(self, wall: &Wall, joint: Joint, forces: &Forces) -> f64 {
        let compressed = wall.solid_length() * joint.depth(wall, forces);
        ratio(forces.shear, self.resistance(compressed, forces.axial))
    }
}

pub(super) fn check(wall: &Wall, sections: Vec<Forces>, joint: Joint, basis: &Basis) -> Finding {
    if sections.is_empty() {
        return SHEAR.does_not_apply("nothing shears the wall");
    }
    let rests_on_bars =
        |forces: &Forces| joint.held_by_bars(wall, forces) > compressed_depth(wall.given.thickness, forces);
    let sections = match joint {
        Joint::Reinforced(_) => with_boundaries(sections, rests_on_bars),
        Joint::Cracked | Joint::Whole => sections,
    };
    let settings = basis.settings;
    let mut sheet = Sheet::default();
    let f_vk0 = sheet.read(&settings.shear_strength);
    let f_b = sheet.read(&settings.unit_strength);
    let cautious = Masonry {
        f_vk0: f_vk0.unwrap_or(LEAST_COHESION),
        // Units are no weaker than the masonry that they make.
        f_b: f_b.unwrap_or(wall.given.masonry.strength),
        gamma: sheet.read(&settings.shear_partial_factor).unwrap_or(basis.gamma),
    };
    if f_vk0.is_none() {
        let formula = "f_vk0, the least of any masonry, as no shear_strength is given";
        sheet.step(
            "3.6.2",
            formula,
            "{}",
            &[stress(LEAST_COHESION)],
            stress(LEAST_COHESION),
        );
    }
    if f_b.is_none() {
        let formula = "f_b = f_k at least, as no unit_strength is given";
        sheet.step("3.6.2", formula, "{}", &[stress(cautious.f_b)], stress(cautious.f_b));
    }
    let worst_with = |masonry: Masonry| {
        worst(&sections, |forces| masonry.utilisation(wall, joint, forces)).expect("there are sections")
    };
    let used_with = |masonry: Masonry| masonry.utilisation(wall, joint, worst_with(masonry));
    let utilisation = write(wall, worst_with(cautious), joint, cautious, &mut sheet);

    let with_cohesion = Masonry {
        f_vk0: f_vk0.unwrap_or(GREATEST_COHESION),
        ..cautious
    };
    let with_units = Masonry {
        f_b: f_b.unwrap_or(f64::INFINITY),
        ..with_cohesion
    };
    let lacks_units = if f_vk0.is_some() {
        "the wall does not pass with f_b = f_k; give unit_strength"
    } else {
        "the wall does not pass with f_b = f_k and the least f_vk0; give unit_strength and shear_strength"
    };
    SHEAR
        .used(utilisation, "shear", sheet)
        .unless_at_best(
            || used_with(with_cohesion),
            "the wall does not pass with the least f_vk0; give shear_strength",
        )
        .unless_at_best(|| used_with(with_units), lacks_units)
}

/// Writes down one section, and returns its utilisation.
fn write(wall: &Wall, forces: &Forces, joint: Joint, masonry: Masonry, sheet: &mut Sheet) -> f64 {
    forces.write_with_shear(sheet, wall, ["N_Ed", "M_Ed", "V_Ed"]);
    let depth = joint.write_depth(wall, forces, sheet);
    let along = wall.solid_length();
    let values = [width(along), length(depth)];
    let compressed = sheet.step(CLAUSE, "A_c = l·c", "{} × {}", &values, area(along * depth));
    if compressed > 0.0 {
        let f_vk = sheet.step(
            "3.6.2",
            "f_vk = f_vk0 + 0.4·N_Ed/A_c ≤ 0.065·f_b, for filled perpends",
            "{} + 0.4 × {} / {} ≤ 0.065 × {}",
            &[
                stress(masonry.f_vk0),
                force(forces.axial),
                area(compressed),
                stress(masonry.f_b),
            ],
            stress(shear_strength(masonry.f_vk0, forces.axial / compressed, masonry.f_b)),
        );
        sheet.step(
            CLAUSE,
            "V_Rd = f_vk/γ_M·A_c",
            "{} / {} × {}",
            &[stress(f_vk), plain(masonry.gamma), area(compressed)],
            force(masonry.resistance(compressed, forces.axial)),
        );
    }
    let resistance = force(masonry.resistance(compressed, forces.axial));
    sheet.utilisation(CLAUSE, "V_Ed/V_Rd ≤ 1", force(forces.shear), resistance)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::forces::ShearSource;

    /// The clause is the same in the wall's plane, where there is a worked example: 3 m long and 100 mm thick.
    #[test]
    fn a_worked_example_in_plane() {
        let forces = Forces {
            share: 0.0,
            axial: 80e3,
            vertical_moment: 0.0,
            lateral_moment: 60e6,
            shear: 0.0,
            shear_source: ShearSource::WholeLoad,
        };
        let masonry = Masonry {
            f_vk0: 0.2,
            f_b: 12.0,
            gamma: 1.7,
        };
        let compressed = 100.0 * compressed_depth(3000.0, &forces);
        assert!((masonry.resistance(compressed, forces.axial) - 45_290.0).abs() < 5.0);
    }
}
