//! §3.3.5.3: M_u ≤ φ·M_n at every section.

use super::magnifier::{self, Magnifier};
use super::p_delta::PDelta;
use super::section::{PHI, Section, design_strength};
use super::{FLEXURE, axial};
use crate::design::forces::{Diagram, Forces};
use crate::design::limit_state::Finding;
use crate::design::load_case::net_uplift;
use crate::design::sheet::{Sheet, force, length, moment, plain, ratio, stress, width};
use crate::design::tms_shared::BLOCK;
use crate::formula::cracked::{Strength, StressBlock};
use crate::wall::Wall;

const CLAUSE: &str = "3.3.5.3";
const UNBENT: &str = "nothing bends the wall";

/// Mid-height with its second order, and every section in first order.
pub(super) fn by_p_delta(diagram: &Diagram, section: &Section, p_delta: PDelta) -> Finding {
    let first_order = most_used(diagram, section);
    if first_order.is_none() && is_torn(diagram.wall, section) {
        return FLEXURE.does_not_apply(UNBENT);
    }
    let PDelta {
        forces,
        result,
        mut sheet,
    } = p_delta;
    let mut governs = "mid-height";
    sheet.at(governs);
    let way = section.ways.bent_by(forces.moment());
    let mut utilisation = at_section(way, forces.axial, result.moment, &mut sheet);

    // End moments can make another section the worst. It is written down only if it governs.
    if let Some(forces) = first_order.filter(|forces| used_in_first_order(forces, section) > utilisation) {
        governs = "near an end";
        sheet.at(governs);
        utilisation = in_first_order(diagram.wall, &forces, section, &mut sheet);
    }
    let finding = unless_torn(FLEXURE.used(utilisation, governs, sheet), diagram.wall, section);
    if result.moment.is_infinite() {
        return finding.if_failing("the P-δ iteration diverges, so the wall is unstable");
    }
    finding
}

/// Every section under its magnified moment. Returns the finding, and M_u at the most used one.
pub(super) fn by_magnifier(diagram: &Diagram, section: &Section, magnifier: Magnifier) -> (Finding, f64) {
    let Magnifier { factor, mut sheet } = magnifier;
    if factor.is_infinite() {
        sheet.holds(false);
        let unstable = FLEXURE.used(factor, "buckling", sheet);
        return (
            unstable.if_failing("P_u is above the buckling load P_e, so the wall is unstable"),
            factor,
        );
    }
    let Some(forces) = most_used(diagram, section) else {
        return (FLEXURE.does_not_apply(UNBENT).showing(sheet), 0.0);
    };
    forces.write(&mut sheet, diagram.wall, ["P_u", "M_0"]);
    let first_order = forces.moment().abs();
    let values = [plain(factor), moment(first_order)];
    let m_u = sheet.step(
        magnifier::CLAUSE,
        "M_u = ψ·M_0",
        "{} × {}",
        &values,
        moment(factor * first_order),
    );
    let utilisation = at_section(section.ways.bent_by(forces.moment()), forces.axial, m_u, &mut sheet);
    let finding = FLEXURE.used(utilisation, forces.place(), sheet);
    (unless_torn(finding, diagram.wall, section), m_u)
}

/// The section at a top that is free to turn, and so has no second order.
pub(super) fn at_top(wall: &Wall, section: &Section) -> Finding {
    let Some(forces) = most_used(&Diagram::top_of(wall), section) else {
        return FLEXURE.does_not_apply(UNBENT);
    };
    let mut sheet = Sheet::default();
    let utilisation = in_first_order(wall, &forces, section, &mut sheet);
    unless_torn(FLEXURE.used(utilisation, forces.place(), sheet), wall, section)
}

fn is_torn(wall: &Wall, section: &Section) -> bool {
    let pull = net_uplift(wall);
    pull > 0.0 && pull > axial::tensile_strength(section)
}

/// Uplift that fails the wall leaves it no moment at all, and its own figure says by how much.
fn unless_torn(finding: Finding, wall: &Wall, section: &Section) -> Finding {
    if is_torn(wall, section) {
        finding.not_governing()
    } else {
        finding
    }
}

fn used_in_first_order(forces: &Forces, section: &Section) -> f64 {
    if !forces.is_bent() {
        return 0.0;
    }
    ratio(
        forces.moment().abs(),
        section.moment_strength(forces.axial, forces.moment()),
    )
}

/// The section whose moment is greatest beside its strength, if any is bent.
fn most_used(diagram: &Diagram, section: &Section) -> Option<Forces> {
    let forces = diagram.worst_section(|forces| used_in_first_order(forces, section));
    forces.is_bent().then_some(forces)
}

/// Writes down a section that has no second order, and returns its utilisation.
fn in_first_order(wall: &Wall, forces: &Forces, section: &Section, sheet: &mut Sheet) -> f64 {
    forces.write(sheet, wall, ["P_u", "M_u"]);
    let way = section.ways.bent_by(forces.moment());
    at_section(way, forces.axial, forces.moment().abs(), sheet)
}

/// Writes down M_u/(φ·M_n) under the factored force `p_u`, and returns it.
fn at_section(way: &StressBlock, p_u: f64, m_u: f64, sheet: &mut Sheet) -> f64 {
    let strength = design_strength(way, p_u);
    sheet.step(
        "3.3.2",
        "C = A_s·f_s + P_u/φ, with φ = 0.9, and f_s as is confirmed below",
        "{} + {} / 0.9",
        &[force(strength.tension), force(p_u)],
        force(strength.tension + p_u / PHI),
    );
    sheet.step(
        "3.3.2",
        "a = C/(0.80·f′m·b), with b the block's mean width",
        "{} / (0.80 × {} × {})",
        &[
            force(strength.compression),
            stress(way.stress / BLOCK),
            width(strength.width),
        ],
        length(strength.block_depth),
    );
    write_bar_stresses(way, &strength, sheet);
    write_depths_of_resultants(way, &strength, sheet);
    let resistance = sheet.step(
        "3.3.2",
        "φ·M_n = φ·(C·(y − y_C) + A_s·f_s·(d − y)), with the centroid at the depth y",
        "0.9 × ({} × ({} − {}) + {} × ({} − {}))",
        &[
            force(strength.compression),
            length(way.bent.centroid),
            length(strength.compression_depth),
            force(strength.tension),
            length(strength.tension_depth),
            length(way.bent.centroid),
        ],
        moment(strength.moment.max(0.0)),
    );
    sheet.utilisation(CLAUSE, "M_u/(φ·M_n) ≤ 1", moment(m_u), moment(resistance))
}

/// Shows that the strains give each layer of bars the stress that C has assumed.
fn write_bar_stresses(way: &StressBlock, strength: &Strength, sheet: &mut Sheet) {
    for bar in &way.bent.bars {
        let values = [
            stress(bar.modulus),
            plain(way.crushing_strain),
            length(bar.depth),
            length(strength.block_depth),
            stress(bar.yield_strength),
        ];
        let f_s = stress(way.compatible_stress(bar, strength.neutral_axis()).max(0.0));
        let formula = "f_s = E_s·ε_mu·(0.80·d/a − 1) of the bars at the depth d, between 0 and f_y";
        sheet.step(
            "3.3.2",
            formula,
            "min(max({} × {} × (0.80 × {} / {} − 1), 0), {})",
            &values,
            f_s,
        );
    }
}

fn write_depths_of_resultants(way: &StressBlock, strength: &Strength, sheet: &mut Sheet) {
    let y_c = length(strength.compression_depth);
    sheet.step(
        "3.3.2",
        "y_C, the depth of the block's centroid, which is a/2 in one layer",
        "{}",
        &[y_c],
        y_c,
    );
    if way.bent.bars.len() > 1 {
        let d = length(strength.tension_depth);
        let formula = "d from here on, the layers' depths weighted by their forces A_s·f_s";
        sheet.step("3.3.2", formula, "{}", &[d], d);
    }
}
