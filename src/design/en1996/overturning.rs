//! EN 1990, §6.4.2: a free-standing wall or a parapet must not tip about the edge of its base. A wall that passes on
//! its bond is held down by it, and needs no such check.

use super::OVERTURNING;
use super::lateral_load::Way;
use crate::design::forces::worst;
use crate::design::limit_state::{Finding, Status};
use crate::design::load_case::{LoadCase, Member, top_load};
use crate::design::loads::{Action, Purpose, RESTORING};
use crate::design::sheet::{STATICS, Sheet, force, length, moment, plain};
use crate::wall::Wall;

const CLAUSE: &str = "EN 1990, 6.4.2";

/// The member under one load case for equilibrium.
pub(super) struct Tipping {
    /// That of the load case.
    pub place: usize,
    /// The places of the load cases for strength that have the same actions.
    pub twins: Vec<usize>,
    /// About the worse edge, if anything tips the wall.
    balance: Option<Balance>,
    /// Design loads do not say which of them are permanent, so they can show that a wall stands, but not that it tips.
    is_of_design_loads: bool,
}

struct Balance {
    utilisation: f64,
    sheet: Sheet,
}

/// A vertical load, with its factor.
struct Load<'a> {
    name: &'a str,
    factor: f64,
    force: f64,
    eccentricity: f64,
}

/// The member, which is among `members` for each of `cases`, under every load case for equilibrium.
pub(super) fn all(cases: &[LoadCase], members: &[&Member], actions: &[Action]) -> Vec<Tipping> {
    let mut tippings = Vec::new();
    for (place, case) in cases.iter().enumerate() {
        let wall = &members[place].wall;
        let Some(combination) = &case.combination else {
            return vec![of_design_loads(wall)];
        };
        if combination.purpose != Purpose::Equilibrium {
            continue;
        }
        let mut loads = vec![Load {
            name: "factored weight",
            factor: 1.0,
            force: wall.weight(),
            eccentricity: 0.0,
        }];
        let is_parapet = case.parapet.is_some();
        for term in combination
            .acting(actions)
            .filter(|term| !is_parapet && term.axial() != 0.0)
        {
            loads.push(Load {
                name: &term.action.name,
                factor: term.axial_factor(),
                force: term.action.axial,
                eccentricity: term.action.eccentricity_top,
            });
        }
        let is_twin = |other: &usize| {
            let other = cases[*other].combination.as_ref();
            other.is_some_and(|other| other.purpose == Purpose::Strength && other.is_twin_of(combination, actions))
        };
        tippings.push(Tipping {
            place,
            twins: (0..cases.len()).filter(is_twin).collect(),
            balance: about_worse_edge(wall, &loads),
            is_of_design_loads: false,
        });
    }
    tippings
}

/// Takes the factor on what restores the wall once more, in case the design loads lack it.
fn of_design_loads(wall: &Wall) -> Tipping {
    let restores = top_load(wall) > 0.0 && wall.given.eccentricity_top.abs() < 0.5 * wall.given.thickness;
    let weight = Load {
        name: "weight",
        factor: RESTORING,
        force: wall.weight(),
        eccentricity: 0.0,
    };
    let on_top = Load {
        name: "load at the top",
        factor: if restores { RESTORING } else { 1.0 },
        force: top_load(wall),
        eccentricity: wall.given.eccentricity_top,
    };
    Tipping {
        place: 0,
        twins: vec![0],
        balance: about_worse_edge(wall, &[weight, on_top]),
        is_of_design_loads: true,
    }
}

impl Tipping {
    pub fn utilisation(&self) -> f64 {
        self.balance.as_ref().map_or(0.0, |balance| balance.utilisation)
    }

    /// `ways` are those in which its twins carry their lateral load.
    pub fn finding(self, ways: &[Way]) -> Finding {
        let Some(Balance { utilisation, sheet }) = self.balance else {
            return OVERTURNING.does_not_apply("nothing tips the wall");
        };
        if ways.iter().all(|way| *way == Way::Bond { holds: true }) {
            return OVERTURNING
                .does_not_apply("the wall passes on its bond")
                .ranked(utilisation);
        }
        let finding = OVERTURNING.used(utilisation, "overturning", sheet);
        if self.is_of_design_loads && finding.status == Status::Fails {
            return finding.lacking("the wall overturns with 0.9 on what restores it; give its loads as [[actions]]");
        }
        let finding = finding.if_failing("the wall overturns, and does not pass on a bond (flexural_strength) either");
        // The bond is then the way that fails by less.
        if ways.contains(&Way::Thrust) {
            finding
        } else {
            finding.not_governing()
        }
    }
}

fn about_worse_edge(wall: &Wall, loads: &[Load]) -> Option<Balance> {
    let about_both = [1.0, -1.0].map(|side| about_edge(wall, loads, side));
    worst(about_both.into_iter().flatten(), |balance| balance.utilisation)
}

/// The moments about the front edge of the base for a `side` of 1, or about the back edge for −1, if any tips the wall.
fn about_edge(wall: &Wall, loads: &[Load], side: f64) -> Option<Balance> {
    // A bow moves every load toward the edge that it leans to, and is no help at the other.
    let lean = (side * wall.given.bow).max(0.0);
    let mut sheet = Sheet::default();
    let mut moments = Vec::new();
    for load in loads {
        let arm = 0.5 * wall.given.thickness - side * load.eccentricity - lean;
        moments.push(sheet.step(
            STATICS,
            format!("{} about the edge, restoring if positive", load.name),
            "{} × {} × {}",
            &[plain(load.factor), force(load.force), length(arm)],
            moment(load.factor * load.force * arm),
        ));
    }
    let lateral = moment(-side * (wall.lateral_moment(0.0) - wall.given.top_moment));
    let formula = "lateral load about the edge, restoring if positive";
    moments.push(sheet.step(STATICS, formula, "{}", &[lateral], lateral));

    let tipping: f64 = moments
        .iter()
        .filter(|moment| **moment < 0.0)
        .map(|moment| -moment)
        .sum();
    let restoring: f64 = moments.iter().filter(|moment| **moment > 0.0).sum();
    (tipping > 0.0).then(|| Balance {
        utilisation: sheet.utilisation(CLAUSE, "M_dst/M_stb ≤ 1", moment(tipping), moment(restoring)),
        sheet,
    })
}
