//! §5.5.5 with Annex E: the pressure W_Rd = f_xd2·t²/6/(α2·l²) that a panel carries.

use super::super::PANEL;
use super::super::basis::Basis;
use super::super::leaf::{CLAUSE as FLEXURE, Leaf, design_bond};
use crate::design::en1996::vertical_load::Reduction;
use crate::design::forces::{Diagram, Forces, worst};
use crate::design::limit_state::Finding;
use crate::design::load_case::top_load;
use crate::design::outcome::YieldLines;
use crate::design::sheet::{GIVEN, Sheet, exceeds, length, moment, plain, pressure, ratio, section_modulus, stress};
use crate::formula::yield_lines::{Collapse, Edge, Edges, Pattern, collapse};
use crate::wall::Wall;
use std::f64::consts::SQRT_2;

const CLAUSE: &str = "5.5.5";
const ANNEX_E: &str = "Annex E";

/// The thickest leaf that Annex E covers, in mm.
const THICKEST: f64 = 250.0;
/// The ranges of h/l and the least μ in the tables of Annex E.
const FLATTEST: f64 = 0.3;
const TALLEST: f64 = 2.0;
const LEAST_RATIO: f64 = 0.05;
/// No masonry's f_xk2 is more than this times its f_xk1.
const GREATEST_RATIO: f64 = 4.0;

/// `unpushed` is `wall` under its vertical loads alone.
///
/// # Errors
/// Why the yield lines do not apply.
pub(super) fn check(
    wall: &Wall,
    unpushed: &Diagram,
    edges: Edges,
    basis: &Basis,
    reduction: &Reduction,
) -> Result<(Finding, YieldLines), &'static str> {
    let settings = basis.settings;
    let mut sheet = Sheet::default();
    let (Some(f_xk1), Some(f_xk2)) = (
        sheet.read(&settings.flexural_strength),
        sheet.read(&settings.horizontal_bond),
    ) else {
        return Err("a panel acts on its bond both ways; give flexural_strength and flexural_strength_horizontal");
    };
    let Edges { left, right, top, base } = edges;
    let stands = if base.is_held() { "" } else { " but carrying the weight" };
    let held = format!("left {left}, right {right}, top {top}, base {base}{stands}; h/l = {{}} / {{}}");
    let sizes = [length(wall.given.height), length(wall.given.length)];
    sheet.step(
        GIVEN,
        "edges",
        held,
        &sizes,
        plain(wall.given.height / wall.given.length),
    );

    let at_mid_height = unpushed.bows().map(|bow| unpushed.bowed_at(top_load(wall), bow, 0.5));
    let forces = worst(at_mid_height, |forces| forces.moment().abs()).expect("a wall is straight or bowed");
    forces.write(&mut sheet, wall, ["N_Ed", "M_v"]);
    let leaf = Leaf::loaded(wall, basis, reduction, &mut sheet).with_bond(f_xk1, basis, &mut sheet);
    let of_leaf = |leaf, f_xk2, sheet: &mut Sheet| one_leaf(leaf, &forces, f_xk2, edges, basis, sheet);
    let (loaded, lines) = of_leaf(leaf, f_xk2, &mut sheet)?;

    let wind = wall.given.pressure.abs();
    let mut resistance = loaded;
    let mut at_best = loaded;
    if let Some(second) = leaf.second(basis, &mut sheet) {
        let given = sheet.read(&settings.second_leaf_horizontal_bond);
        let f_xk1 = settings.second_leaf_bond.peek().unwrap_or(0.0);
        sheet.at(second.name());
        if given.is_none() {
            let formula = "f_xk2 = f_xk1 at least, as none is given";
            sheet.step("3.6.3", formula, "{}", &[stress(f_xk1)], stress(f_xk1));
        }
        let (cautious, _) = of_leaf(second, given.unwrap_or(f_xk1), &mut sheet)?;
        let (hopeful, _) = of_leaf(second, given.unwrap_or(GREATEST_RATIO * f_xk1), &mut Sheet::default())?;
        sheet.at(None);
        let both = [pressure(loaded), pressure(cautious)];
        resistance = sheet.step(
            FLEXURE,
            "W_Rd of both leaves",
            "{} + {}",
            &both,
            pressure(loaded + cautious),
        );
        at_best += hopeful;
    }
    let utilisation = sheet.utilisation(CLAUSE, "W_Ed/W_Rd ≤ 1", pressure(wind), pressure(resistance));
    let lacking = "the panel does not pass with f_xk2 = f_xk1 in its second leaf; give \
                   second_leaf_flexural_strength_horizontal";
    let finding = PANEL
        .used(utilisation, "panel", sheet)
        .unless_at_best(|| ratio(wind, at_best), lacking);
    Ok((finding, lines))
}

/// Writes down the W_Rd of one leaf, and returns it with its yield lines. `forces` are those at mid-height.
fn one_leaf(
    leaf: Leaf,
    forces: &Forces,
    f_xk2: f64,
    edges: Edges,
    basis: &Basis,
    sheet: &mut Sheet,
) -> Result<(f64, YieldLines), &'static str> {
    if exceeds(leaf.thickness, THICKEST) {
        return Err("Annex E covers no leaf above 250 mm");
    }
    let given = &leaf.wall.given;
    let f_xd2 = design_bond("f_xd2 = f_xk2/γ_M", f_xk2, basis, sheet);
    let m_rd = leaf.write_moment_resistance(forces, FLEXURE, sheet);
    let taken = if leaf.is_loaded { forces.moment().abs() } else { 0.0 };
    if f_xd2 == 0.0 {
        return Err("a leaf with f_xk2 = 0 does not span along its length");
    }
    if m_rd <= taken {
        return Err("the bed joints have no resistance left for the wind, so the panel does not span two ways");
    }
    let mu = sheet.step(
        CLAUSE,
        "μ = (M_Rd − M_v)/(f_xd2·Z), which is (f_xd1 + σ_d)/f_xd2 under a centred load",
        "({} − {}) / ({} × {})",
        &[
            moment(m_rd),
            moment(taken),
            stress(f_xd2),
            section_modulus(leaf.modulus()),
        ],
        plain((m_rd - taken) / (f_xd2 * leaf.modulus())),
    );
    let aspect = given.height / given.length;
    let values = [plain(aspect), plain(mu)];
    sheet.step(
        ANNEX_E,
        "h′ = (h/l)/√μ, for a length of 1",
        "{} / √{}",
        &values,
        plain(aspect / mu.sqrt()),
    );
    let collapse = collapse(edges, aspect, mu);
    let plastic = write_coefficient(&collapse, edges, sheet);
    let alpha = beyond_the_tables(plastic, edges, aspect, mu, sheet);
    let resistance = sheet.step(
        CLAUSE,
        "W_Rd = f_xd2·t²/6/(α2·l²)",
        "{} × ({})² / 6 / ({} × ({})²)",
        &[
            stress(f_xd2),
            length(leaf.thickness),
            plain(alpha),
            length(given.length),
        ],
        pressure(f_xd2 * leaf.thickness.powi(2) / 6.0 / (alpha * given.length.powi(2))),
    );
    let lines = YieldLines {
        edges,
        height: given.height,
        length: given.length,
        orthogonal_ratio: mu,
        collapse,
    };
    Ok((resistance, lines))
}

/// What the formula for α2 is made of.
fn write_symbols(collapse: &Collapse, sheet: &mut Sheet) {
    let [a, b, k] = [collapse.a, collapse.b, collapse.k].map(plain);
    sheet.step(ANNEX_E, "a, the edge that the lines start from: 1 or h′", "{}", &[a], a);
    sheet.step(ANNEX_E, "b, the panel's depth from there: h′ or 1", "{}", &[b], b);
    let formula = "k = (r_1 + r_2)² of the edges of length b; r is √2 if fixed, 1 if pinned and 0 if free";
    sheet.step(ANNEX_E, formula, "({})²", &[plain(collapse.k.sqrt())], k);
    match collapse.pattern {
        Pattern::Ridge { k_ends: 0.0, .. } | Pattern::ToFreeEdge { s: 0.0, .. } => {}
        Pattern::Ridge { y, k_ends } => {
            let formula = "k′, the same of the edges of length a";
            sheet.step(ANNEX_E, formula, "({})²", &[plain(k_ends.sqrt())], plain(k_ends));
            sheet.step(
                ANNEX_E,
                "y = (√(k′² + 3·k·k′·b²/a²) − k′)·a²/(k·b) ≤ b; the worst ridge is b − y long",
                "(√({}² + 3 × {} × {} × {}² / {}²) − {}) × {}² / ({} × {}) ≤ {}",
                &[plain(k_ends), k, plain(k_ends), b, a, plain(k_ends), a, k, b, b],
                plain(y),
            );
        }
        Pattern::ToFreeEdge { s, fixity } => {
            sheet.step(
                ANNEX_E,
                "i, which is 1 if the edge of length a is fixed",
                "{}",
                &[plain(fixity)],
                plain(fixity),
            );
            let formula = "s, the part of the free edge that the lines cut off, where α2 is greatest";
            sheet.step(ANNEX_E, formula, "{}", &[plain(s)], plain(s));
        }
    }
}

fn write_coefficient(collapse: &Collapse, edges: Edges, sheet: &mut Sheet) -> f64 {
    write_symbols(collapse, sheet);
    let [a, b, k] = [collapse.a, collapse.b, collapse.k].map(plain);
    let (formula, pattern, values) = match collapse.pattern {
        Pattern::Ridge { k_ends: 0.0, .. } => {
            ("α2 = a²/2k, for a span between two edges", "{}² / (2 × {})", vec![a, k])
        }
        Pattern::Ridge { y, k_ends } => (
            "α2 = a·(b/2 − y/6)/(k·b/a + k′·a/y), for the worst ridge",
            "{} × ({} / 2 − {} / 6) / ({} × {} / {} + {} × {} / {})",
            vec![a, b, plain(y), k, b, a, plain(k_ends), a, plain(y)],
        ),
        Pattern::ToFreeEdge { s: 0.0, .. } => ("α2 = b²/2, for a cantilever", "{}² / 2", vec![b]),
        Pattern::ToFreeEdge { s, fixity } => (
            "α2 = b·(3a − s)/6/(k·b/s + s/b + i·a/b), for the worst lines to the free edge",
            "{} × (3 × {} − {}) / 6 / ({} × {} / {} + {} / {} + {} × {} / {})",
            vec![b, a, plain(s), k, b, plain(s), plain(s), b, plain(fixity), a, b],
        ),
    };
    let is_tabled = edges.count(|edge| edge.is_held()) >= 3;
    let remark = if is_tabled { "" } else { " (in no table of the annex)" };
    sheet.step(
        ANNEX_E,
        format!("{formula}{remark}"),
        pattern,
        &values,
        plain(collapse.coefficient),
    )
}

/// α2. Beyond the tables a panel all but spans one way, and its yield lines are then the plastic hinges of a beam, which
/// a bond cannot form. Such a span with a fixed edge gets its elastic moment back.
fn beyond_the_tables(plastic: f64, edges: Edges, aspect: f64, mu: f64, sheet: &mut Sheet) -> f64 {
    let isotropic = aspect / mu.sqrt();
    let is_flat = exceeds(FLATTEST, aspect.min(isotropic));
    let is_tall = exceeds(aspect, TALLEST) || exceeds(isotropic, TALLEST / LEAST_RATIO.sqrt());
    let spans_sideways = is_tall || !edges.top.is_held() && !edges.base.is_held();
    let span = match (spans_sideways, is_flat) {
        (true, _) => [edges.left, edges.right],
        (_, true) => [edges.base, edges.top],
        _ => return plastic,
    };
    let factor = match span {
        [Edge::Fixed, Edge::Fixed] => 16.0 / 12.0,
        [Edge::Fixed, Edge::Pinned] | [Edge::Pinned, Edge::Fixed] => 2.0 * (1.0 + SQRT_2).powi(2) / 8.0,
        _ => return plastic,
    };
    let formula = "α2 × elastic/plastic moment of a one-way span, beyond the annex's tables (Wythe's own)";
    sheet.step(
        ANNEX_E,
        formula,
        "{} × {}",
        &[plain(plastic), plain(factor)],
        plain(plastic * factor),
    )
}
