//! The section at the top of a wall alone: between the bearings of its beams, and under the parapet of a panel.

use super::Settings;
use super::basis::Basis;
use super::{Context, FLEXURE, PANEL, VERTICAL_LOAD, flexure, outside_scope, panel, reinforced, vertical_load};
use crate::design::NO_UPLIFT;
use crate::design::forces::{Diagram, NIL_MOMENT};
use crate::design::limit_state::{Finding, Status};
use crate::design::load_case::{Member, is_lifted};
use crate::design::loads::Loads;
use crate::design::outcome::Outcome;
use crate::design::sheet::Sheet;
use crate::error::InputError;
use crate::numeric::greatest;

pub(in crate::design) fn check(span: &Member, loads: Loads, settings: &Settings) -> Result<Outcome, InputError> {
    let wall = &span.wall;
    if !outside_scope(wall, settings).is_empty() {
        return Ok(Outcome::default());
    }
    let context = Context::new(settings, loads)?;
    let top = Diagram::top_of(wall);
    let mut sheet = Sheet::default();
    let basis = Basis::new(&top, &settings.heights, context, &mut sheet)?;
    let findings = if wall.is_reinforced() {
        reinforced::at_top(&top, &basis, &mut sheet)
    } else if is_lifted(wall) {
        vec![VERTICAL_LOAD.not_covered(NO_UPLIFT)]
    } else if leaves_lateral_load_to_another_rule(span, context)? {
        vec![vertical_load::at_top(&wall.unpushed(), &basis)]
    } else {
        without_bars(span, &basis)
    };
    Ok(Outcome {
        basis: sheet,
        ..Outcome::of(findings)
    })
}

/// §4.5 and the yield lines carry the lateral load without the moment that a strip would have at a restrained top.
fn leaves_lateral_load_to_another_rule(span: &Member, context: Context) -> Result<bool, InputError> {
    let settings = context.settings;
    match settings.panel {
        Some(edges) if !panel::is_bent_by_parapet(&span.wall, edges) => {
            let as_panel = panel::check(span, edges, &settings.heights, context)?;
            let holds = |finding: &Finding| finding.state == &PANEL && finding.status == Status::Passes;
            Ok(as_panel.findings.iter().any(holds))
        }
        _ => Ok(settings.is_simplified_basement),
    }
}

/// Wind bends the top through a restraint or a parapet. As lower down, the thrust or the bond may take it.
pub(super) fn without_bars(span: &Member, basis: &Basis) -> Vec<Finding> {
    let as_thrust = vertical_load::at_top(&span.wall, basis);
    let unpushed = span.wall.unpushed();
    let without_wind = span.under_lasting_load.as_ref().unwrap_or(&unpushed);
    let wind_moment = span.wall.lateral_moment(1.0) - without_wind.lateral_moment(1.0);
    if wind_moment.abs() < NIL_MOMENT {
        return vec![as_thrust];
    }
    let mut in_flexure = vec![
        vertical_load::at_top(&unpushed, basis),
        vertical_load::at_top(without_wind, basis),
    ];
    let Some(f_xk1) = basis.settings.flexural_strength.peek() else {
        if as_thrust.status != Status::Fails {
            return vec![as_thrust];
        }
        let reason = "the top of the wall needs its bond against the wind; give flexural_strength";
        in_flexure.push(FLEXURE.not_covered(reason));
        return in_flexure;
    };
    let reduction = &vertical_load::check(&Diagram::new(&unpushed), basis).reduction();
    let top = Diagram::top_of(&span.wall);
    let under_earth = span.under_lasting_load.as_ref().map(Diagram::top_of);
    in_flexure.push(flexure::on_bond(&top, under_earth.as_ref(), basis, f_xk1, reduction).finding());
    let by_bond = greatest(in_flexure.iter().flat_map(|finding| finding.utilisation));
    if as_thrust.utilisation.is_some_and(|by_thrust| by_bond < by_thrust) {
        in_flexure
    } else {
        vec![as_thrust]
    }
}
