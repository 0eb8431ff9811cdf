//! The greatest force at the base that keeps every rule, with the lateral loads held. It is no part of the verdict.

use super::SAFETY;
use super::slenderness::Slenderness;
use super::stresses::Fibre;
use crate::design::forces::Diagram;
use crate::design::heights::{stands_free, unaided_height};
use crate::design::limit_state::Finding;
use crate::design::load_case::top_load;
use crate::design::outcome::{AxialResistance, Strut};
use crate::numeric::greatest;
use crate::wall::{Increase, Support, Wall, WallBuilder};

/// One rule under the acting loads, with the forces at the base that would keep it.
pub(super) struct Rule {
    pub finding: Finding,
    pub allows: Range,
}

/// The axial forces, in N, between which a rule holds.
#[derive(Clone, Copy)]
pub(super) struct Range {
    pub least: f64,
    pub most: f64,
}

impl Range {
    pub const ALL: Self = Self {
        least: 0.0,
        most: f64::INFINITY,
    };
    const NONE: Self = Self { least: 0.0, most: 0.0 };

    /// The forces at the base under which no fibre has any `excess`. It is linear in the load at the top, so each
    /// fibre bounds that load from one side.
    pub fn without(diagram: &Diagram, excess: impl Fn(&Fibre) -> f64) -> Self {
        let wall = diagram.wall;
        let trial = wall.squash_load();
        let mut at_top = Self::ALL;
        for bow in diagram.bows() {
            let fibres = |load| Fibre::all(wall, diagram.readings(load, bow).flatten());
            for (unloaded, loaded) in fibres(0.0).zip(fibres(trial)) {
                let start = excess(&unloaded);
                let slope = (excess(&loaded) - start) / trial;
                if slope > 0.0 {
                    at_top.most = at_top.most.min(-start / slope);
                } else if start > 0.0 {
                    at_top.least = at_top.least.max(start / slope.abs());
                }
            }
        }
        if at_top.least > at_top.most || at_top.least.is_infinite() {
            return Self::NONE;
        }
        Self {
            least: at_top.least + wall.weight(),
            most: at_top.most + wall.weight(),
        }
    }
}

pub(super) fn of(wall: &Wall, slenderness: &Slenderness, rules: &[Rule]) -> AxialResistance {
    let weakest = rules.iter().fold(&rules[0], |weakest, rule| {
        if rule.allows.most < weakest.allows.most {
            rule
        } else {
            weakest
        }
    });
    let least = greatest(rules.iter().map(|rule| rule.allows.least));
    let resistance = if least <= weakest.allows.most {
        weakest.allows.most
    } else {
        0.0
    };
    let force = top_load(wall) + wall.weight();

    let straight = stretched(wall, slenderness.height).bow(0.0);
    let bowed = (wall.given.bow != 0.0).then(|| straight.clone().bow(wall.given.bow));
    let pier = slenderness.pier.as_ref().map(Wall::to_builder);
    let struts = [straight].into_iter().chain(bowed).chain(pier);
    AxialResistance {
        phi: resistance / (wall.given.masonry.strength * wall.area()),
        resistance,
        force,
        governs: weakest.finding.governs(),
        struts: struts.map(|wall| Strut { wall, force }).collect(),
        safety: SAFETY,
    }
}

/// The wall at the effective `height`, pinned unless it stands free, with the weight and the greatest first-order
/// moment of the lateral loads that the standard counts.
fn stretched(wall: &Wall, height: f64) -> WallBuilder {
    let stretch = height / unaided_height(wall);
    let mut strut = wall.clone();
    let given = &mut strut.given;
    if !stands_free(wall) {
        given.top = Support::Pinned;
        given.bottom = Support::Pinned;
    }
    if let Support::Spring(stiffness) = &mut given.bottom {
        *stiffness /= stretch;
    }
    given.axial = None;
    given.increase = Increase::Axial;
    given.stretch_to(given.height * stretch);
    given.unit_weight /= stretch;
    given.top_moment *= stretch * stretch;
    for line in &mut given.lines {
        line.force *= stretch;
    }
    let peak = |wall: &Wall| greatest(wall.moment_stations().map(|x| wall.lateral_moment(x).abs()));
    let scale = if wall.has_lateral_load() {
        peak(wall) / peak(&strut)
    } else {
        0.0
    };
    strut.given.scale_lateral(scale);
    strut.given
}
