//! A wall that is held at its sides too, and carries wind in both directions.

mod resistance;
mod size;

use super::basis::Basis;
use super::shear::{self, Joint};
use super::{Context, FLEXURE, PANEL, SHEAR, SLENDERNESS, VERTICAL_LOAD, slenderness, top, vertical_load};
use crate::design::NO_UPLIFT;
use crate::design::forces::{Diagram, Forces, ShearSource};
use crate::design::heights::Heights;
use crate::design::limit_state::{Finding, Status};
use crate::design::load_case::{Member, is_lifted, is_loadbearing, top_load};
use crate::design::loads::Lateral;
use crate::design::outcome::Outcome;
use crate::design::sheet::{STATICS, Sheet, force};
use crate::error::InputError;
use crate::formula::yield_lines::{Edge, Edges};
use crate::wall::Wall;

/// Whether a vertical strip of the panel stands by itself.
pub(crate) fn spans_vertically(edges: Edges) -> bool {
    edges.base == Edge::Fixed || edges.base.is_held() && edges.top.is_held()
}

/// The span as a panel, under one combination for strength.
pub(super) fn check(member: &Member, edges: Edges, heights: &Heights, context: Context) -> Result<Outcome, InputError> {
    let wall = &member.wall;
    let diagram = Diagram::new(wall);
    let mut sheet = Sheet::default();
    let basis = Basis::new(&diagram, heights, context, &mut sheet)?;
    let mut outcome = Outcome {
        basis: sheet,
        ..Outcome::of(vec![FLEXURE.does_not_apply("the wall spans two ways, as a panel")])
    };
    if let Some(reason) = outside_scope(wall, edges) {
        outcome
            .findings
            .extend([&SLENDERNESS, &VERTICAL_LOAD, &PANEL, &SHEAR].map(|state| state.not_covered(reason)));
        return Ok(outcome);
    }
    let unpushed = wall.unpushed();
    let unpushed = Diagram::new(&unpushed);
    let vertical_load = vertical_load::check(&unpushed, &basis);
    let size = size::check(wall, edges, basis.across.thickness);

    let in_bending = if !wall.is_pushed() {
        PANEL.does_not_apply("no lateral load acts")
    } else if !is_under_uniform_wind(member) {
        PANEL.not_covered("the yield lines are for uniform wind, and not for earth, line loads or patches")
    } else {
        match resistance::check(wall, &unpushed, edges, &basis, &vertical_load.reduction()) {
            Ok((finding, lines)) => {
                outcome.yield_lines = Some(lines);
                within_its_size(finding, &size)
            }
            Err(reason) => PANEL.not_covered(reason),
        }
    };
    if !is_loadbearing(wall) && slenderness::is_above_limit(&basis) {
        outcome.findings.extend(of_slender_panel(size));
    } else {
        outcome.axial = Some(vertical_load.resistance.clone().without_struts());
        let loads = wall.is_pushed().then_some("without the wind, which the panel takes");
        outcome
            .findings
            .extend([slenderness::check(wall, &basis), vertical_load.finding(loads)]);
    }
    if is_bent_by_parapet(wall, edges) {
        outcome.findings.extend(top::without_bars(member, &basis));
    }
    outcome.findings.extend([in_bending, in_shear(&diagram, edges, &basis)]);
    Ok(outcome)
}

/// The yield lines do not carry a parapet's moment. Unless the top is fixed, it passes into the panel there.
pub(super) fn is_bent_by_parapet(wall: &Wall, edges: Edges) -> bool {
    wall.given.parapet > 0.0 && edges.top != Edge::Fixed
}

/// Any other lateral load must be a mere trace.
fn is_under_uniform_wind(member: &Member) -> bool {
    let given = &member.wall.given;
    let uneven = Lateral {
        pressure: 0.0,
        ..Lateral::of(given)
    };
    let lasting = member.under_lasting_load.as_ref().map(|wall| Lateral::of(&wall.given));
    uneven.is_trace(given) && lasting.is_none_or(|lasting| lasting.is_trace(given))
}

fn outside_scope(wall: &Wall, edges: Edges) -> Option<&'static str> {
    if is_lifted(wall) {
        return Some(NO_UPLIFT);
    }
    let reason =
        "with a free base, or a free top over a pinned one, the panel has no effective height for a load on top";
    (is_loadbearing(wall) && !spans_vertically(edges)).then_some(reason)
}

/// Yield lines give an upper bound, so a panel that fails by them fails whatever its size.
fn within_its_size(mut finding: Finding, size: &size::Size) -> Finding {
    finding.sheet.append(size.sheet.clone());
    match size.excess {
        Some(reason) if finding.status == Status::Passes => finding.outside_its_range(reason),
        _ => finding,
    }
}

/// `slenderness` and `vertical-load` of a panel that carries only its own weight, which its sides help to keep straight.
fn of_slender_panel(size: size::Size) -> [Finding; 2] {
    let states = [&SLENDERNESS, &VERTICAL_LOAD];
    match size.excess {
        Some(reason) => states.map(|state| state.not_covered(reason)),
        None => {
            states.map(|state| state.does_not_apply("the panel has no load on top, and keeps the limits on its size"))
        }
    }
}

/// The top and the base take all the wind, as those of a strip would. That is too much, so it cannot fail the panel.
fn in_shear(diagram: &Diagram, edges: Edges, basis: &Basis) -> Finding {
    let wall = diagram.wall;
    let whole_load = wall.lateral_load_below(1.0).without_line_load;
    let (sections, formula) = match (edges.base.is_held(), edges.top.is_held()) {
        (true, _) => (
            diagram.sheared_sections(),
            "the lateral load, none of which is taken to go to the sides",
        ),
        (false, true) => {
            let at_top = Forces {
                shear: whole_load.abs(),
                shear_source: ShearSource::WholeLoad,
                ..diagram.at(top_load(wall), 1.0)
            };
            let sections = wall.is_pushed().then_some(at_top).into_iter().collect();
            (sections, "the lateral load, all of which is taken to go to the top")
        }
        (false, false) => return SHEAR.does_not_apply("only the sides hold the panel"),
    };
    let mut preamble = Sheet::default();
    preamble.step(STATICS, formula, "{}", &[force(whole_load)], force(whole_load));
    let finding = shear::check(wall, sections, Joint::Whole, basis).after(preamble);
    if finding.status == Status::Fails {
        return finding.outside_its_range(
            "the bed joints cannot take all the wind in shear, and the sides' share is not worked out",
        );
    }
    finding
}

/// The outcomes of the wall as a panel; or else those of its one-way span, if they give a better verdict.
pub(super) fn or_one_way(
    as_panel: Vec<Outcome>,
    one_way: impl FnOnce() -> Result<Vec<Outcome>, InputError>,
) -> Result<Vec<Outcome>, InputError> {
    let gravity = |outcomes: &[Outcome]| {
        let statuses = outcomes
            .iter()
            .flat_map(|outcome| &outcome.findings)
            .map(|finding| finding.status);
        statuses.filter(|status| status.objects()).map(Status::gravity).max()
    };
    if gravity(&as_panel).is_none() {
        return Ok(as_panel);
    }
    let mut outcomes = one_way()?;
    if gravity(&outcomes) >= gravity(&as_panel) {
        return Ok(as_panel);
    }
    for (outcome, as_panel) in outcomes.iter_mut().zip(as_panel) {
        let tried = as_panel.findings.into_iter().filter(|finding| finding.state == &PANEL);
        outcome.findings.extend(tried.map(set_aside));
    }
    Ok(outcomes)
}

fn set_aside(tried: Finding) -> Finding {
    let reason = match tried.reason().filter(|_| tried.status == Status::NotCovered) {
        Some(why) => format!("the wall is checked as a one-way span, since {why}"),
        None => "the wall does better as a one-way span".into(),
    };
    let gravity = if tried.status.objects() {
        tried.utilisation.unwrap_or(f64::INFINITY)
    } else {
        0.0
    };
    PANEL
        .does_not_apply(reason)
        .ranked(gravity)
        .showing(tried.sheet.for_the_record())
}
