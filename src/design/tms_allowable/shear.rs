//! §2.2.5 and §2.3.6: f_v ≤ F_v at every section.

use super::{GROUT_SHEAR, SHEAR};
use crate::design::Given;
use crate::design::forces::{Diagram, Forces, worst};
use crate::design::limit_state::{Finding, LimitState};
use crate::design::sheet::{Sheet, area, force, plain, ratio, stress};
use crate::design::tms_shared::reinforced_shear::{self, Method, Web, root_of_strength, write_root};
use crate::formula::cracked::{Bent, BothWays};
use crate::units::PSI;
use crate::wall::Wall;

const UNREINFORCED: &str = "2.2.5";
const REINFORCED: &str = "2.3.6";

/// What a bed joint in running bond carries without any load on it.
const COHESION: f64 = 37.0 * PSI;
const GROUTED_COHESION: f64 = 60.0 * PSI;
const GREATEST_STRESS: f64 = 120.0 * PSI;

/// f_v, at its peak in a rectangle.
fn shear_stress(wall: &Wall, forces: &Forces) -> f64 {
    1.5 * forces.shear / wall.area()
}

/// F_v without bars.
fn allowable_stress(wall: &Wall, forces: &Forces, cohesion: f64) -> f64 {
    let of_joint = cohesion + 0.45 * forces.axial / wall.area();
    let of_masonry = 1.5 * root_of_strength(wall.given.masonry.strength);
    of_joint.min(of_masonry).min(GREATEST_STRESS)
}

pub(super) fn unreinforced(diagram: &Diagram, grouted: &Given<bool>) -> Finding {
    let wall = diagram.wall;
    let sections = diagram.sheared_sections();
    let used = |forces: &Forces, cohesion| ratio(shear_stress(wall, forces), allowable_stress(wall, forces, cohesion));
    let worst_with = |cohesion| worst(&sections, |forces| used(forces, cohesion));

    let mut sheet = Sheet::default();
    let is_grouted = if wall.is_solid() {
        sheet.read(grouted)
    } else {
        Some(false)
    };
    let (cohesion, formula) = if is_grouted == Some(true) {
        (
            GROUTED_COHESION,
            "F_v = min(60 psi + 0.45·N/A_n, 1.5·√f′m, 120 psi), fully grouted in running bond",
        )
    } else {
        (
            COHESION,
            "F_v = min(37 psi + 0.45·N/A_n, 1.5·√f′m, 120 psi), in running bond",
        )
    };
    let Some(forces) = worst_with(cohesion) else {
        return SHEAR.does_not_apply("nothing shears the wall");
    };
    forces.write_with_shear(&mut sheet, wall, ["N", "M", "V"]);
    let f_v = stress(shear_stress(wall, forces));
    let values = [force(forces.shear), area(wall.area())];
    sheet.step(UNREINFORCED, "f_v = 1.5·V/A_n", "1.5 × {} / {}", &values, f_v);
    write_root(UNREINFORCED, root_of_strength(wall.given.masonry.strength), &mut sheet);
    let allowable = sheet.step(
        UNREINFORCED,
        formula,
        "min({} + 0.45 × {} / {}, 1.5 × {}, {})",
        &[
            stress(cohesion),
            force(forces.axial),
            area(wall.area()),
            stress(root_of_strength(wall.given.masonry.strength)),
            stress(GREATEST_STRESS),
        ],
        stress(allowable_stress(wall, forces, cohesion)),
    );
    let utilisation = sheet.utilisation(UNREINFORCED, "f_v/F_v ≤ 1", f_v, stress(allowable));

    let at_best = if is_grouted.is_none() {
        GROUTED_COHESION
    } else {
        cohesion
    };
    SHEAR.used(utilisation, "shear", sheet).unless_at_best(
        || worst_with(at_best).map_or(0.0, |forces| used(forces, at_best)),
        "the wall passes only if it is fully grouted; give grouted",
    )
}

pub(super) fn reinforced(diagram: &Diagram, section: &BothWays<Bent>) -> [Finding; 2] {
    let allowable = Reinforced {
        root: root_of_strength(diagram.wall.given.masonry.strength),
        net_area: diagram.wall.area(),
    };
    reinforced_shear::check(diagram, |moment| section.bent_by(moment), &allowable)
}

struct Reinforced {
    /// √f′m.
    root: f64,
    net_area: f64,
}

impl Reinforced {
    /// F_v, with the 0.2 of the 2022 edition, which lies below the 0.25 of earlier ones. A pull can take it down to 0.
    fn allowable_stress(&self, web: &Web) -> f64 {
        (0.5 * web.factor() * self.root + 0.2 * web.forces.axial / self.net_area).clamp(0.0, 2.0 * self.root)
    }
}

impl Method for Reinforced {
    const SYMBOLS: [&'static str; 3] = ["P", "M", "V"];

    fn states(&self) -> [&'static LimitState; 2] {
        [&SHEAR, &GROUT_SHEAR]
    }

    fn resistance(&self, web: &Web) -> f64 {
        self.allowable_stress(web) * web.area
    }

    fn write(&self, web: &Web, sheet: &mut Sheet) -> f64 {
        let f_v = stress(ratio(web.forces.shear, web.area));
        sheet.step(
            REINFORCED,
            "f_v = V/A_nv",
            "{} / {}",
            &[force(web.forces.shear), area(web.area)],
            f_v,
        );
        write_root(REINFORCED, self.root, sheet);
        let allowable = sheet.step(
            REINFORCED,
            "F_v = ½·(4 − 1.75·M/(V·d))·√f′m + 0.2·P/A_n ≤ 2·√f′m",
            "min(½ × (4 − 1.75 × {}) × {} + 0.2 × {} / {}, 2 × {})",
            &[
                plain(web.shear_span),
                stress(self.root),
                force(web.forces.axial),
                area(self.net_area),
                stress(self.root),
            ],
            stress(self.allowable_stress(web)),
        );
        sheet.utilisation(REINFORCED, "f_v/F_v ≤ 1", f_v, stress(allowable))
    }
}
