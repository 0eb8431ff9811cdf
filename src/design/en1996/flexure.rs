//! §6.3.1: M_Ed ≤ M_Rd at every section of a wall that spans vertically under lateral load.

use super::FLEXURE;
use super::basis::Basis;
use super::leaf::{CLAUSE, Leaf};
use super::vertical_load::Reduction;
use crate::design::forces::{Diagram, Forces, NIL_MOMENT, worst};
use crate::design::limit_state::Finding;
use crate::design::load_case::top_load;
use crate::design::sheet::{Sheet, moment, ratio};
use crate::wall::Wall;

const NO_BOND: &str = "6.3.4";

pub(super) struct Flexure {
    pub utilisation: f64,
    pub sheet: Sheet,
}

impl Flexure {
    pub fn finding(self) -> Finding {
        FLEXURE.used(self.utilisation, "flexure, §6.3.1", self.sheet)
    }
}

/// A wall under all its loads, on a bond of `f_xk1`. `lasting` is the same wall under earth and other permanent
/// lateral loads, which the bond may not resist (§6.3.4).
pub(super) fn on_bond(
    all: &Diagram,
    lasting: Option<&Diagram>,
    basis: &Basis,
    f_xk1: f64,
    reduction: &Reduction,
) -> Flexure {
    let wall = all.wall;
    let load = top_load(wall);
    let mut sheet = Sheet::default();
    sheet.read(&basis.settings.flexural_strength);
    let leaf = Leaf::loaded(wall, basis, reduction, &mut sheet).with_bond(f_xk1, basis, &mut sheet);
    let mut utilisation = match leaf.second(basis, &mut sheet) {
        Some(second) => {
            let unpushed = wall.unpushed();
            let cavity = Cavity {
                leaves: [leaf, second],
                without_wind: lasting.map_or(&unpushed, |lasting| lasting.wall),
            };
            cavity.worst_section(all.bowed_sections(load), &mut sheet)
        }
        None => worst_section(leaf, all.wall, all.bowed_sections(load), CLAUSE, &mut sheet),
    };
    if let Some(lasting) = lasting {
        let lateral_alone = |forces| Forces {
            vertical_moment: 0.0,
            ..forces
        };
        sheet.at("earth alone, without bond");
        let sections = lasting.sections(load).map(lateral_alone);
        utilisation = utilisation.max(worst_section(
            leaf.without_bond(),
            lasting.wall,
            sections,
            NO_BOND,
            &mut sheet,
        ));
    }
    Flexure { utilisation, sheet }
}

/// A wall whose only lateral loads are earth and other permanent ones.
pub(super) fn without_bond(lasting: &Diagram, basis: &Basis, reduction: &Reduction) -> Flexure {
    let mut sheet = Sheet::default();
    let leaf = Leaf::loaded(lasting.wall, basis, reduction, &mut sheet);
    sheet.at("earth, without bond");
    let sections = lasting.bowed_sections(top_load(lasting.wall));
    Flexure {
        utilisation: worst_section(leaf, lasting.wall, sections, NO_BOND, &mut sheet),
        sheet,
    }
}

/// Writes down the most used of the `sections` of `wall`, and returns its utilisation.
fn worst_section(
    leaf: Leaf,
    wall: &Wall,
    sections: impl Iterator<Item = Forces>,
    clause: &'static str,
    sheet: &mut Sheet,
) -> f64 {
    let used = |forces: &Forces| ratio(forces.moment().abs(), leaf.moment_resistance(forces));
    let Some(forces) = worst(sections.filter(Forces::is_bent), used) else {
        return 0.0;
    };
    forces.write(sheet, wall, ["N_Ed", "M_Ed"]);
    let m_rd = leaf.write_moment_resistance(&forces, clause, sheet);
    sheet.utilisation(clause, "M_Ed/M_Rd ≤ 1", moment(forces.moment().abs()), moment(m_rd))
}

/// §6.3.1(6): two leaves that share the wind in proportion to their resistances.
struct Cavity<'a> {
    /// The loaded one, and the other.
    leaves: [Leaf<'a>; 2],
    /// The wall under those loads that stay on the loaded leaf.
    without_wind: &'a Wall,
}

/// What one leaf takes at one section.
#[derive(Clone, Copy)]
struct Share {
    own: f64,
    of_wind: f64,
    resistance: f64,
}

impl Share {
    fn moment(self) -> f64 {
        (self.own + self.of_wind).abs()
    }

    fn utilisation(self) -> f64 {
        if self.moment() < NIL_MOMENT {
            0.0
        } else {
            ratio(self.moment(), self.resistance)
        }
    }
}

impl Cavity<'_> {
    fn wind_moment(&self, forces: &Forces) -> f64 {
        forces.lateral_moment - self.without_wind.lateral_moment(forces.share)
    }

    fn shares(&self, forces: &Forces) -> [Share; 2] {
        let [loaded, second] = self.leaves.map(|leaf| leaf.moment_resistance(forces));
        let wind = self.wind_moment(forces);
        let on_second = if second > 0.0 {
            wind * second / (loaded + second)
        } else {
            0.0
        };
        [
            Share {
                own: forces.moment() - wind,
                of_wind: wind - on_second,
                resistance: loaded,
            },
            Share {
                own: 0.0,
                of_wind: on_second,
                resistance: second,
            },
        ]
    }

    /// Writes down the most used of `sections`, and returns its utilisation.
    fn worst_section(&self, sections: impl Iterator<Item = Forces>, sheet: &mut Sheet) -> f64 {
        let used = |forces: &Forces| {
            self.shares(forces)
                .map(Share::utilisation)
                .into_iter()
                .fold(0.0, f64::max)
        };
        let Some(forces) = worst(sections.filter(Forces::is_bent), used) else {
            return 0.0;
        };
        forces.write(sheet, self.leaves[0].wall, ["N_Ed", "M"]);
        for leaf in self.leaves {
            sheet.at(leaf.name());
            leaf.write_moment_resistance(&forces, CLAUSE, sheet);
        }
        let shares = self.shares(&forces);
        let together = moment(shares[0].resistance + shares[1].resistance);
        let wind = moment(self.wind_moment(&forces));
        for (leaf, share) in self.leaves.iter().zip(shares) {
            sheet.at(leaf.name());
            let m_rd = moment(share.resistance);
            let m_ed = moment(share.moment());
            let formula = "M_Ed = |its own moment + the wind's × M_Rd/ΣM_Rd|";
            sheet.step(
                CLAUSE,
                formula,
                "|{} + {} × {} / {}|",
                &[moment(share.own), wind, m_rd, together],
                m_ed,
            );
            if share.moment() >= NIL_MOMENT {
                sheet.utilisation(CLAUSE, "M_Ed/M_Rd ≤ 1", m_ed, m_rd);
            }
        }
        used(&forces)
    }
}
