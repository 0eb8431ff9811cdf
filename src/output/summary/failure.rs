//! How a wall fails, and what must be said beside its capacity, in sentences without full stops.

use super::force;
use crate::result::{Bound, Capacity, Mode};
use crate::units::Measure::Height;
use crate::units::{Units, figure};
use crate::wall::{Increase, Wall};

const LOST_UNDER_MORE_UPLIFT: &str =
    "the utilisation is set against the greatest uplift that the solver could follow; the wall may hold more";
const MAY_DIP_UNDER_LESS_UPLIFT: &str =
    "a smaller uplift was tried in eighths, and this wall can carry less between them; sweep it in a table";
const SEPARATE_RANGES: &str = "the wall stands in separate ranges of axial load, and may fall between them";
const LOST_AFTER_PEAK: &str = "the path was lost far below this peak; a later and higher one is not ruled out";

pub(super) fn in_words(mode: Mode) -> &'static str {
    match mode {
        Mode::Material => "material: the masonry crushes",
        Mode::LimitPoint => "limit-point: the wall bends away before it crushes",
        Mode::Bifurcation => "bifurcation: the wall buckles suddenly",
        Mode::Sliding => "sliding: a bed joint slides",
        Mode::NoEquilibrium => "no-equilibrium: the wall cannot stand under these loads",
    }
}

/// The condition under which a wall fails at its lower bound.
pub(super) fn condition_of(bound: Bound) -> &'static str {
    match bound {
        Bound::WithoutUplift => "if the uplift is absent",
        Bound::WithoutStraightening => "if the uplift does not straighten the wall",
        Bound::WithLessUplift => "if the uplift is smaller",
    }
}

pub(super) fn why_a_bound(bound: Bound) -> String {
    format!(
        "the capacity under the uplift is a lower bound: what is carried {}",
        condition_of(bound)
    )
}

fn note_if(applies: bool, note: &str) -> Option<String> {
    applies.then(|| note.into())
}

fn notes_on_uplift(found: &Capacity) -> impl Iterator<Item = String> {
    let notes = [
        found.bound.map(why_a_bound),
        note_if(found.lost_under_more_uplift, LOST_UNDER_MORE_UPLIFT),
        note_if(found.may_dip_under_less_uplift, MAY_DIP_UNDER_LESS_UPLIFT),
    ];
    notes.into_iter().flatten()
}

/// The verdict on a wall that does not carry its uplift, or not by the `bound` on its capacity.
pub(super) fn failure_under_uplift(bound: Option<Bound>) -> String {
    format!("the wall FAILS {}", bound.map_or("under its uplift", condition_of))
}

pub(super) fn how_it_fails(found: &Capacity, wall: &Wall) -> String {
    match found.bound.filter(|_| found.ends_at_bound(wall)) {
        Some(bound) => format!("{}, {}", in_words(found.mode), condition_of(bound)),
        None => in_words(found.mode).into(),
    }
}

/// The note for a wall under uplift whose axial load grows.
pub(super) fn note_on_lifted_wall(wall: &Wall) -> Option<&'static str> {
    let is_lifted = wall.given.axial.is_some_and(|axial| axial < 0.0);
    (is_lifted && wall.given.increase == Increase::Axial)
        .then_some("the failure load is one of compression; the utilisation is that under the uplift")
}

/// The warning for a parapet that carries distinctly more than it would on a fixed foot.
fn leans_into_its_load(found: &Capacity) -> Option<String> {
    const DISTINCT: f64 = 1.01;
    let alone = found.parapet_factor.filter(|_| found.mode != Mode::NoEquilibrium)?;
    (found.lateral_factor > DISTINCT * alone).then(|| {
        format!(
            "the parapet carries this only because the span tilts it into its load; upright, it fails at {} times its \
             lateral loads",
            figure(alone)
        )
    })
}

/// The warning for a wall that is given no axial load, and needs one.
pub fn falls_unloaded(found: &Capacity) -> Option<String> {
    let warning = "with nothing on top, the wall FALLS OVER; its failure load holds only above the least axial load";
    found.needs_load().then(|| warning.into())
}

/// The note for a path with a lower peak before that of the capacity.
fn snaps_through(found: &Capacity) -> Option<String> {
    let share = match found.first_peak_axial_kn {
        Some(first) => first / found.axial_kn,
        None => found.first_peak_lateral_factor? / found.lateral_factor,
    };
    let percent = 100.0 * share;
    Some(format!(
        "a lower first peak comes earlier, at {percent:.1} % of the capacity; the wall snaps through it"
    ))
}

/// The note for a wall whose open joints lie at a spacing that was not given.
fn assumes_courses(found: &Capacity) -> Option<String> {
    let course = figure(found.assumed_course.filter(|course| *course > 0.0)?);
    Some(format!(
        "joints are open at failure, and are taken to lie {course} mm apart; give course_height"
    ))
}

/// What must be said of a capacity beside its number. A table asks for this in every row, so no list is allocated.
pub fn remarks(found: &Capacity) -> impl Iterator<Item = String> {
    falls_unloaded(found).into_iter().chain(notes(found))
}

/// The remarks without the warning that the wall falls over.
pub(super) fn notes(found: &Capacity) -> impl Iterator<Item = String> {
    let on_first_peak = snaps_through(found).into_iter();
    let others = [
        leans_into_its_load(found),
        note_if(!found.other_ranges_kn.is_empty(), SEPARATE_RANGES),
        note_if(found.lost_after_peak, LOST_AFTER_PEAK),
        assumes_courses(found),
    ];
    on_first_peak
        .chain(notes_on_uplift(found))
        .chain(others.into_iter().flatten())
}

/// The axial failure load, with the length of wall that it acts on.
pub(super) fn axial_failure_load(found: &Capacity, wall: &Wall, units: Units) -> String {
    let length = units.show(wall.given.length, Height);
    format!("{} on a length of {length}", force(found.axial_kn, units))
}

/// At what load a wall fails and how, with all that must be said beside that.
pub fn failure_in_words(found: &Capacity, wall: &Wall, units: Units) -> Vec<String> {
    let mut sentences = Vec::new();
    if found.mode != Mode::NoEquilibrium {
        let load = match wall.given.increase {
            Increase::Axial => axial_failure_load(found, wall, units),
            Increase::Lateral => format!("{} times its lateral loads", figure(found.lateral_factor)),
        };
        sentences.push(format!("the wall fails at {load}"));
    }
    sentences.push(how_it_fails(found, wall));
    if let Some(factor) = found.parapet_factor.map(figure) {
        sentences.push(format!(
            "on a fixed foot, the parapet would fail by itself at {factor} times its lateral loads"
        ));
    }
    sentences.extend(notes(found));
    sentences.extend(falls_unloaded(found));
    sentences
}
