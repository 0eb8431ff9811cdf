//! TMS 402 (ACI 530), allowable stress design: of unreinforced masonry as given by Kuddus (2010) §7.2, and of reinforced
//! masonry after the Masonry Designers' Guide. Clauses are numbered as in the 2011 edition.

mod buckling;
mod combined_stress;
mod flexural_tension;
pub(super) mod reinforced;
mod resistance;
mod shear;
mod slenderness;
mod stresses;

use super::beams::Bearing;
use super::calculation::Results;
use super::forces::Diagram;
use super::heights::Heights;
use super::limit_state::{Finding, LimitState};
use super::load_case::{LoadCase, PARAPET, is_lifted};
use super::outcome::Outcome;
use super::second_order::SECOND_ORDER;
use super::sheet::Sheet;
use super::tms_shared::{BAR_WIDTH, COLUMN, Layout, OVERTURNING, OWN_WEIGHT, Widths, bearing, overturning};
use super::{Given, NO_UPLIFT, TOO_LOW, reasons};
use crate::error::InputError;
use crate::wall::Wall;
use slenderness::Slenderness;

static COMBINED_STRESS: LimitState = LimitState::resistance("combined-stress", "2.2.3.1");
static BUCKLING: LimitState = LimitState::resistance("buckling", "2.2.3.1");
static FLEXURAL_TENSION: LimitState = LimitState::resistance("flexural-tension", "2.2.3.2");
static AXIAL_LOAD: LimitState = LimitState::resistance("axial-load", "2.3.4.2.1");
static MASONRY_STRESS: LimitState = LimitState::resistance("masonry-stress", "2.3.4.2.2");
static STEEL_STRESS: LimitState = LimitState::resistance("steel-stress", "2.3.3");
static GROUT_SHEAR: LimitState = LimitState::limit("grout-shear", "2.3.6");
static SHEAR: LimitState = LimitState::resistance("shear", "2.2.5, 2.3.6");
pub(super) static BEARING: LimitState = LimitState::resistance("bearing", "2.1.8");
pub(super) static LOAD_COMBINATIONS: LimitState = LimitState::limit("load-combinations", "ASCE 7, 2.4");

pub(super) static LIMIT_STATES: &[&LimitState] = &[
    &COMBINED_STRESS,
    &BUCKLING,
    &FLEXURAL_TENSION,
    &BAR_WIDTH,
    &AXIAL_LOAD,
    &MASONRY_STRESS,
    &STEEL_STRESS,
    &SECOND_ORDER,
    &SHEAR,
    &GROUT_SHEAR,
    &LOAD_COMBINATIONS,
    &OWN_WEIGHT,
    &OVERTURNING,
    &LimitState::left_to_engineer(
        "materials",
        "2.1.3",
        "that f′m and F_t are those of real units and mortar",
    ),
    &BEARING,
    &LimitState::left_to_engineer("anchorage", "1.7.4", "that floors and the roof hold the wall"),
    &LimitState::left_to_engineer("deflection", "1.7", "deflection"),
    &LimitState::left_to_engineer("detailing", "1.18", "detailing and seismic rules"),
];

static WITHOUT_BARS: [&LimitState; 3] = [&COMBINED_STRESS, &BUCKLING, &FLEXURAL_TENSION];
static WITH_BARS: [&LimitState; 6] = [
    &SECOND_ORDER,
    &BAR_WIDTH,
    &AXIAL_LOAD,
    &MASONRY_STRESS,
    &STEEL_STRESS,
    &GROUT_SHEAR,
];

/// The factor of safety in F_a and on P_e.
const SAFETY: f64 = 4.0;

#[derive(Debug, Clone)]
pub(crate) struct Settings {
    pub heights: Heights,
    /// F_t.
    pub allowable_tension: Given<f64>,
    /// Whether a solid section is fully grouted block.
    pub grouted: Given<bool>,
    pub layout: Layout,
}

pub(super) fn check(cases: &[LoadCase], settings: &Settings) -> Result<Results, InputError> {
    let wall = &cases[0].wall;
    let has_bars = wall.is_reinforced();
    let outside = outside_scope(wall);
    let mut results = if !outside.is_empty() {
        let own: &[_] = if has_bars { &WITH_BARS } else { &WITHOUT_BARS };
        Results::outside(cases, &[own, &[&SHEAR]].concat(), &outside)
    } else if has_bars {
        with_bars(cases, settings)
    } else {
        Results {
            outcomes: without_bars(cases, settings)?,
            general: Vec::new(),
        }
    };
    results.general.extend(not_applying(wall));
    results.general.push(overturning(wall));
    Ok(results)
}

fn outside_scope(wall: &Wall) -> Vec<&'static str> {
    let given = &wall.given;
    reasons([
        (wall.is_reinforced() && given.length < given.thickness, COLUMN),
        (given.height < given.thickness, TOO_LOW),
    ])
}

/// The limit states of the other kind of wall.
fn not_applying(wall: &Wall) -> Vec<Finding> {
    if wall.is_reinforced() {
        WITHOUT_BARS
            .map(|state| state.does_not_apply("the wall has bars"))
            .into()
    } else {
        WITH_BARS
            .map(|state| state.does_not_apply("the wall has no bars"))
            .into()
    }
}

fn with_bars(cases: &[LoadCase], settings: &Settings) -> Results {
    let wall = &cases[0].span.wall;
    let widths = Widths::new(wall, &settings.layout);
    let section = reinforced::Section::new(wall, &widths.shares);
    let one_case = |case: &LoadCase| {
        let mut outcome = reinforced::check(&case.span.wall, &settings.heights, &section);
        if let Some(parapet) = &case.parapet {
            outcome.include(PARAPET, reinforced::check(&parapet.wall, &Heights::NONE, &section));
        }
        outcome
    };
    Results {
        outcomes: cases.iter().map(one_case).collect(),
        general: vec![widths.finding],
    }
}

/// The section at the top alone, for each stretch of a wall with beams: at a bearing, and between the bearings.
pub(super) fn check_top(wall: &Wall, settings: &Settings) -> Result<Outcome, InputError> {
    if !outside_scope(wall).is_empty() {
        return Ok(Outcome::default());
    }
    let top = Diagram::top_of(wall);
    if wall.is_reinforced() {
        let section = reinforced::Section::new(wall, &Widths::new(wall, &settings.layout).shares);
        return Ok(reinforced::at_top(&top, &settings.heights, &section));
    }
    if is_lifted(wall) {
        return Ok(Outcome::of(vec![FLEXURAL_TENSION.not_covered(NO_UPLIFT)]));
    }
    let mut basis = Sheet::default();
    let slenderness = Slenderness::new(wall, &settings.heights, &mut basis)?;
    let allowable = combined_stress::Allowable::new(wall, &slenderness, &mut basis);
    let rules = [
        combined_stress::check(&top, allowable),
        flexural_tension::check(&top, &settings.allowable_tension),
    ];
    Ok(Outcome {
        basis,
        ..Outcome::of(rules.map(|rule| rule.finding).into())
    })
}

pub(super) fn check_bearing(bearing: Bearing, settings: &Settings) -> Finding {
    let rule = bearing::Rule {
        state: &BEARING,
        formula: "allowable load = 0.33·f′m·A_br",
        share: 0.33,
        grouted: &settings.layout.grouted_bearings,
        strength: bearing.wall.given.masonry.strength,
    };
    bearing::check(bearing, rule)
}

fn without_bars(cases: &[LoadCase], settings: &Settings) -> Result<Vec<Outcome>, InputError> {
    let of_span = |heights: &Heights| {
        cases
            .iter()
            .map(|case| one_member(&case.span.wall, heights, settings))
            .collect()
    };
    let mut outcomes = settings.heights.check_with(&cases[0].wall, of_span)?;
    for (outcome, case) in outcomes.iter_mut().zip(cases) {
        if let Some(parapet) = &case.parapet {
            outcome.include(PARAPET, one_member(&parapet.wall, &Heights::NONE, settings)?);
        }
    }
    Ok(outcomes)
}

fn one_member(wall: &Wall, heights: &Heights, settings: &Settings) -> Result<Outcome, InputError> {
    let diagram = Diagram::new(wall);
    if is_lifted(wall) {
        let states = [&COMBINED_STRESS, &BUCKLING, &FLEXURAL_TENSION, &SHEAR];
        return Ok(Outcome::of(states.map(|state| state.not_covered(NO_UPLIFT)).into()));
    }
    let shear = shear::unreinforced(&diagram, &settings.grouted);
    let mut basis = Sheet::default();
    let slenderness = Slenderness::new(wall, heights, &mut basis)?;
    let allowable = combined_stress::Allowable::new(wall, &slenderness, &mut basis);

    let mut rules = vec![combined_stress::check(&diagram, allowable)];
    rules.extend(buckling::check(wall, &slenderness));
    rules.push(flexural_tension::check(&diagram, &settings.allowable_tension));
    Ok(Outcome {
        basis,
        axial: Some(resistance::of(wall, &slenderness, &rules)),
        ..Outcome::of(rules.into_iter().map(|rule| rule.finding).chain([shear]).collect())
    })
}
