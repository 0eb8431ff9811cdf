//! §2.3: a reinforced wall, as a cracked elastic section under its first-order forces.

use super::{AXIAL_LOAD, MASONRY_STRESS, SAFETY, STEEL_STRESS, shear};
use crate::design::forces::{Diagram, Forces, worst, write_base_load};
use crate::design::heights::Heights;
use crate::design::limit_state::Finding;

use crate::design::outcome::{AxialResistance, Outcome};
use crate::design::second_order::ModelColumn;
use crate::design::sheet::{Sheet, area, exceeds, force, inertia, length, moment, plain, stress, width};
use crate::design::tms_shared::{BLOCK, CONCRETE_STRAIN, slenderness_reduction};

use crate::design::tms_shared::cracked_section::write_compressed_inertia;
use crate::formula::cracked::{Bar, Bent, BothWays, Elastic, StressBlock};
use crate::units::PSI;
use crate::wall::Wall;

const STRESSES: &str = "2.3.2";

/// F_b over f′m.
pub(in crate::design) const BENDING_SHARE: f64 = 0.45;

/// F_s, §2.3.3.1. The standard knows no grade below 40, so for those it is Wythe's own.
pub(in crate::design) fn allowable_steel_stress(f_y: f64) -> f64 {
    if exceeds(60_000.0 * PSI, f_y) {
        (20_000.0 * PSI).min(0.5 * f_y)
    } else {
        32_000.0 * PSI
    }
}

/// By so much the standard's allowable stresses lie below the strengths, at the least.
const LEAST_MARGIN: f64 = 1.5;

pub(super) struct Section {
    /// With F_s as each bar's strength.
    allowable: BothWays<Bent>,
    /// As strength design has it, without φ.
    nominal: BothWays<StressBlock>,
}

impl Section {
    pub fn new(wall: &Wall, width_shares: &[f64]) -> Self {
        let nominal = |side| StressBlock {
            bent: Bent::new(wall, side, width_shares, |f_y| f_y),
            stress: BLOCK * wall.given.masonry.strength,
            crushing_strain: CONCRETE_STRAIN,
        };
        Self {
            allowable: BothWays::new(|side| Bent::new(wall, side, width_shares, allowable_steel_stress)),
            nominal: BothWays::new(nominal),
        }
    }
}

/// The span or the parapet, under one combination.
pub(super) fn check(wall: &Wall, heights: &Heights, section: &Section) -> Outcome {
    let diagram = Diagram::new(wall);
    let mut basis = Sheet::default();
    let height = heights.given_or_unaided(wall, &mut basis);
    let (axial_load, resistance) = axial_load(wall, height);
    let column = ModelColumn {
        section: &section.nominal,
        modulus: wall.given.masonry.modulus,
        height,
        imperfection: 0.0,
        load_factor: LEAST_MARGIN,
    };
    let mut findings = vec![axial_load];
    findings.extend(stresses(&diagram, section));
    findings.push(column.check(&diagram));
    findings.extend(shear::reinforced(&diagram, &section.allowable));
    Outcome {
        basis,
        axial: Some(resistance),
        ..Outcome::of(findings)
    }
}

/// The section at the `top` alone.
pub(super) fn at_top(top: &Diagram, heights: &Heights, section: &Section) -> Outcome {
    let mut basis = Sheet::default();
    let height = heights.given_or_unaided(top.wall, &mut basis);
    let (axial_load, _) = axial_load(top.wall, height);
    let mut findings = vec![axial_load];
    findings.extend(stresses(top, section));
    Outcome {
        basis,
        ..Outcome::of(findings)
    }
}

/// In the masonry and in the steel, each at its worst section.
fn stresses(diagram: &Diagram, section: &Section) -> [Finding; 2] {
    [
        masonry_stress(diagram, &section.allowable),
        steel_stress(diagram, &section.allowable),
    ]
}

/// P ≤ P_a, without the bars, which are not tied.
fn axial_load(wall: &Wall, height: f64) -> (Finding, AxialResistance) {
    const CLAUSE: &str = "2.3.4.2.1";
    const GOVERNS: &str = "axial load";
    let f_m = wall.given.masonry.strength;
    let mut sheet = Sheet::default();
    let load = write_base_load(wall, "P", &mut sheet);
    let reduction = slenderness_reduction(CLAUSE, wall, height, &mut sheet);
    let allowable = sheet.step(
        CLAUSE,
        "P_a = ¼·f′m·A_n·R",
        "¼ × {} × {} × {}",
        &[stress(f_m), area(wall.area()), plain(reduction)],
        force(f_m * wall.area() * reduction / SAFETY),
    );
    let used = sheet.utilisation(CLAUSE, "P/P_a ≤ 1", force(load), force(allowable));
    let resistance = AxialResistance {
        phi: allowable / (f_m * wall.area()),
        resistance: allowable,
        force: load,
        governs: GOVERNS,
        struts: Vec::new(),
        safety: SAFETY,
    };
    (AXIAL_LOAD.used(used, GOVERNS, sheet), resistance)
}

fn strains<'a>(wall: &Wall, section: &'a BothWays<Bent>, forces: &Forces) -> Elastic<'a> {
    let bent = section.bent_by(forces.moment());
    Elastic::new(bent, wall.given.masonry.modulus, forces.axial, forces.moment().abs())
}

fn masonry_stress(diagram: &Diagram, section: &BothWays<Bent>) -> Finding {
    const CLAUSE: &str = "2.3.4.2.2";
    let wall = diagram.wall;
    let forces = diagram.worst_section(|forces| strains(wall, section, forces).masonry_stress());
    let mut sheet = Sheet::default();
    let f_b = write_masonry_stress(wall, section, &forces, &mut sheet);
    let f_m = wall.given.masonry.strength;
    let allowable = stress(BENDING_SHARE * f_m);
    sheet.step(CLAUSE, "F_b = 0.45·f′m", "0.45 × {}", &[stress(f_m)], allowable);
    let used = sheet.utilisation(CLAUSE, "f_b/F_b ≤ 1", stress(f_b), allowable);
    MASONRY_STRESS.used(used, "masonry stress", sheet)
}

fn steel_stress(diagram: &Diagram, section: &BothWays<Bent>) -> Finding {
    const CLAUSE: &str = "2.3.3";
    let wall = diagram.wall;
    let most_used = |forces: &Forces| -> (Bar, f64) {
        let strains = strains(wall, section, forces);
        let bars = section.bent_by(forces.moment()).bars.iter();
        let stressed = bars.map(|bar| (*bar, strains.bar_stress(bar)));
        worst(stressed, |(bar, f_s)| f_s / bar.yield_strength).expect("the wall has bars")
    };
    let forces = diagram.worst_section(|forces| {
        let (bar, f_s) = most_used(forces);
        f_s / bar.yield_strength
    });
    let (bar, f_s) = most_used(&forces);
    let mut sheet = Sheet::default();
    let f_b = write_masonry_stress(wall, section, &forces, &mut sheet);
    let modular_ratio = plain(bar.modulus / wall.given.masonry.modulus);
    match strains(wall, section, &forces).neutral_axis() {
        Some(kd) => {
            let values = [modular_ratio, stress(f_b), length(bar.depth), length(kd), length(kd)];
            sheet.step(
                STRESSES,
                "f_s = n·f_b·(d − kd)/kd ≥ 0",
                "{} × {} × ({} − {}) / {}",
                &values,
                stress(f_s),
            )
        }
        None => sheet.step(
            STRESSES,
            "f_s ≥ 0, from the same strains",
            "A_s = {}",
            &[area(bar.area)],
            stress(f_s),
        ),
    };
    let allowable = stress(bar.yield_strength);
    let formula = "F_s = 32,000 psi from Grade 60; or else 20,000 psi, and at most f_y/2";
    sheet.step(
        CLAUSE,
        formula,
        "f_y = {}",
        &[stress(bar.actual_yield_strength)],
        allowable,
    );
    let used = sheet.utilisation(CLAUSE, "f_s/F_s ≤ 1", stress(f_s), allowable);
    STEEL_STRESS.used(used, "steel stress", sheet)
}

/// Writes down one section as far as f_b, and returns that.
fn write_masonry_stress(wall: &Wall, section: &BothWays<Bent>, forces: &Forces, sheet: &mut Sheet) -> f64 {
    forces.write(sheet, wall, ["P", "M"]);
    let bent = section.bent_by(forces.moment());
    let strains = strains(wall, section, forces);
    let f_b = stress(strains.masonry_stress());
    let bending = moment(forces.moment().abs());
    let Some(kd) = strains.neutral_axis() else {
        let formula = "f_b, from the plane strains that balance P and M, with no cracked side opposite";
        return sheet.step(
            STRESSES,
            formula,
            "P = {}, M = {}",
            &[force(forces.axial), bending],
            f_b,
        );
    };
    let bar = bent.main_bar;
    sheet.step(
        STRESSES,
        "kd, found by trial so that the cracked section balances P and M",
        "b = {} on average, d = {}, A_s = {}, n = {}",
        &[
            width(bent.mean_width(kd)),
            length(bar.depth),
            area(bar.area),
            plain(bar.modulus / wall.given.masonry.modulus),
        ],
        length(kd),
    );
    let i_cr = inertia(strains.cracked_inertia(kd));
    let masonry = write_compressed_inertia(bent, kd, sheet);
    let parts = [inertia(masonry), inertia(i_cr.value - masonry)];
    sheet.step(STRESSES, "I_cr = ∫y²·dA + Σ n·A_s·(d − kd)²", "{} + {}", &parts, i_cr);
    sheet.step(
        STRESSES,
        "f_b = (M + P·(kd − y))·kd/I_cr, with the centroid at y",
        "({} + {} × ({} − {})) × {} / {}",
        &[
            bending,
            force(forces.axial),
            length(kd),
            length(bent.centroid),
            length(kd),
            i_cr,
        ],
        f_b,
    )
}
