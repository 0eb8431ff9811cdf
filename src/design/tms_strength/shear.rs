//! §3.3.4.1.2: V_u ≤ φ·V_n, with no bars for shear.

use super::section::Section;
use super::{GROUT_SHEAR, SHEAR};
use crate::design::forces::Diagram;
use crate::design::limit_state::{Finding, LimitState};
use crate::design::sheet::{Sheet, area, force, plain, stress};
use crate::design::tms_shared::reinforced_shear::{self, Method, Web, root_of_strength, write_root};

const CLAUSE: &str = "3.3.4.1.2";
/// φ for shear, §3.1.4.
const PHI: f64 = 0.8;

struct Strength {
    /// √f′m.
    root: f64,
}

pub(super) fn check(diagram: &Diagram, section: &Section) -> [Finding; 2] {
    let strength = Strength {
        root: root_of_strength(section.strength),
    };
    reinforced_shear::check(diagram, |moment| &section.ways.bent_by(moment).bent, &strength)
}

impl Strength {
    /// V_n. A pull can take it down to 0.
    fn nominal(&self, web: &Web) -> f64 {
        let masonry = web.area * self.root;
        (web.factor() * masonry + 0.25 * web.forces.axial).clamp(0.0, 4.0 * masonry)
    }
}

impl Method for Strength {
    const SYMBOLS: [&'static str; 3] = ["P_u", "M_u", "V_u"];

    fn states(&self) -> [&'static LimitState; 2] {
        [&SHEAR, &GROUT_SHEAR]
    }

    fn resistance(&self, web: &Web) -> f64 {
        PHI * self.nominal(web)
    }

    fn write(&self, web: &Web, sheet: &mut Sheet) -> f64 {
        write_root(CLAUSE, self.root, sheet);
        let nominal = sheet.step(
            CLAUSE,
            "V_n = (4 − 1.75·M/(V·d))·A_nv·√f′m + 0.25·P_u ≤ 4·A_nv·√f′m",
            "min((4 − 1.75 × {}) × {} × {} + 0.25 × {}, 4 × {} × {})",
            &[
                plain(web.shear_span),
                area(web.area),
                stress(self.root),
                force(web.forces.axial),
                area(web.area),
                stress(self.root),
            ],
            force(self.nominal(web)),
        );
        let resistance = force(self.resistance(web));
        sheet.step(
            CLAUSE,
            "φ·V_n, with φ = 0.8 for shear",
            "0.8 × {}",
            &[force(nominal)],
            resistance,
        );
        sheet.utilisation(CLAUSE, "V_u/(φ·V_n) ≤ 1", force(web.forces.shear), resistance)
    }
}
