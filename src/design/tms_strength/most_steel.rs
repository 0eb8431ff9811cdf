//! §3.3.3.5: the bars must reach 1.5 times their yield strain before the masonry crushes. A stronger bar is worse
//! here, so f_y counts in full.

use super::MOST_STEEL;
use super::section::Section;
use crate::design::limit_state::Finding;
use crate::design::load_case::{LoadCase, top_load};
use crate::design::loads::Purpose;
use crate::design::outcome::Outcome;
use crate::design::sheet::{STATICS, Sheet, exceeds, force, length, plain, stress};
use crate::design::tms_shared::cracked_section::write_neutral_axis;
use crate::formula::cracked::StressBlock;
use crate::wall::Wall;

const CLAUSE: &str = "3.3.3.5";
const SIGNS: [f64; 2] = [1.0, -1.0];

/// Adds the findings to the `outcomes` of the `cases` for ductility. Without any, the factored force stands in.
pub(super) fn check(cases: &[LoadCase], section: &Section, outcomes: &mut [Outcome]) {
    let has_own_cases = cases.iter().any(|case| case.purpose() == Purpose::Ductility);
    let purpose = if has_own_cases {
        Purpose::Ductility
    } else {
        Purpose::Strength
    };
    let ways = ways_of_bending(cases, section);
    for (case, outcome) in cases.iter().zip(outcomes).filter(|(case, _)| case.purpose() == purpose) {
        outcome
            .findings
            .extend(ways.iter().map(|way| one_way(&case.span.wall, way)));
    }
}

/// The ways in which the loads bend the straight wall, or both if they do not; and any that its bow adds.
fn ways_of_bending<'a>(cases: &[LoadCase], section: &'a Section) -> Vec<&'a StressBlock> {
    let for_strength = cases.iter().filter(|case| case.purpose() == Purpose::Strength);
    let bowed = for_strength.map(|case| &case.span.wall);
    let straight: Vec<Wall> = bowed.clone().map(without_bow).collect();
    let negligible = section.negligible_moment();
    let loads_bend = |sign: f64| straight.iter().any(|wall| bends(wall, sign, negligible));
    let bow_bends = |sign: f64| bowed.clone().any(|wall| bends(wall, sign, negligible));
    if !SIGNS.into_iter().any(loads_bend) {
        return section.ways.both().into();
    }
    let signs = SIGNS.into_iter().filter(|sign| loads_bend(*sign) || bow_bends(*sign));
    signs.map(|sign| section.ways.bent_by(sign)).collect()
}

fn without_bow(wall: &Wall) -> Wall {
    let mut straight = wall.clone();
    straight.given.bow = 0.0;
    straight
}

/// Whether a hinge has a moment of that `sign`, and more than a `negligible` one.
fn bends(wall: &Wall, sign: f64, negligible: f64) -> bool {
    hinges(wall).any(|share| sign * wall.first_order_moment(top_load(wall), share) > negligible)
}

/// The shares of the height at which the bars may have to yield, from the base up.
fn hinges(wall: &Wall) -> impl Iterator<Item = f64> {
    let base = wall.given.bottom.restrains().then_some(0.0);
    let top = wall.given.top.restrains().then_some(1.0);
    [base, Some(0.5), top].into_iter().flatten()
}

fn one_way(wall: &Wall, way: &StressBlock) -> Finding {
    let lowest = hinges(wall).fold(1.0, f64::min);
    let axial = wall.force_at(top_load(wall), lowest);
    let bar = way.bent.main_bar;
    let c = way.neutral_axis(axial, |bar, _| bar.actual_yield_strength);
    // A neutral axis that comes to rest at the bars leaves them no strain.
    let c = if exceeds(bar.depth, c) { c } else { c.max(bar.depth) };
    let mut sheet = Sheet::default();
    let values = [
        force(top_load(wall)),
        force(wall.force_at(0.0, lowest)),
        length(lowest * wall.given.height),
    ];
    sheet.step(
        STATICS,
        "P = load at the top + weight above",
        "{} + {}, at {} above the base",
        &values,
        force(axial),
    );
    let tension = way.bent.tension(c, |bar| bar.actual_yield_strength);
    write_neutral_axis(CLAUSE, way, c, tension, axial, &mut sheet);
    let strain = sheet.step(
        CLAUSE,
        "ε_s = ε_mu·(d − c)/c",
        "{} × ({} − {}) / {}",
        &[plain(way.crushing_strain), length(bar.depth), length(c), length(c)],
        plain(way.crushing_strain * (bar.depth - c) / c),
    );
    let least = sheet.step(
        CLAUSE,
        "least strain, 1.5·f_y/E_s",
        "1.5 × {} / {}",
        &[stress(bar.actual_yield_strength), stress(bar.modulus)],
        plain(1.5 * bar.actual_yield_strength / bar.modulus),
    );
    let used = sheet.utilisation(CLAUSE, "1.5·ε_y/ε_s ≤ 1", plain(least), plain(strain));
    MOST_STEEL
        .used(used, "most steel", sheet)
        .if_failing("the wall has more steel than lets it reach 1.5 times its yield strain")
}
