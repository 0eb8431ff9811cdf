//! One wall's capacity in words, for the terminal and the report.

use super::{ASSUMED, Rows, UTILISATION, block, derived, row};
use crate::result::{Bound, Capacity, Mode};
use crate::study::Assessment;
use crate::units::Measure::{Force, Height, Length, Pressure};
use crate::units::{Units, figure, overload};
use crate::wall::{Increase, Wall};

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

fn notes_on_uplift(found: &Capacity) -> impl Iterator<Item = String> {
    let unsolved =
        "the utilisation is set against the greatest uplift that the solver could follow; the wall may hold more";
    let dips = "a smaller uplift was tried in eighths, and this wall can carry less between them; sweep it in a table";
    let bound = found.bound.map(why_a_bound);
    bound
        .into_iter()
        .chain(found.lost_under_more_uplift.then(|| unsolved.into()))
        .chain(found.may_dip_under_less_uplift.then(|| dips.into()))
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
pub(super) fn two_senses(wall: &Wall) -> Option<&'static str> {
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

/// What must be said of a capacity beside its number.
pub fn remarks(found: &Capacity) -> impl Iterator<Item = String> {
    falls_unloaded(found).into_iter().chain(notes(found))
}

fn notes(found: &Capacity) -> impl Iterator<Item = String> {
    let share = found.first_peak_axial_kn.map(|first| first / found.axial_kn);
    let share = share.or(found
        .first_peak_lateral_factor
        .map(|first| first / found.lateral_factor));
    let first = share.map(|share| {
        format!(
            "a lower first peak comes earlier, at {:.1} % of the capacity; the wall snaps through it",
            100.0 * share
        )
    });
    let apart = "the wall stands in separate ranges of axial load, and may fall between them";
    let assumed = |course| {
        format!(
            "joints are open at failure, and are taken to lie {} mm apart; give course_height",
            figure(course)
        )
    };
    first
        .into_iter()
        .chain(notes_on_uplift(found))
        .chain(leans_into_its_load(found))
        .chain((!found.other_ranges_kn.is_empty()).then(|| apart.into()))
        .chain(
            found
                .lost_after_peak
                .then(|| "the path was lost far below this peak; a later and higher one is not ruled out".into()),
        )
        .chain(found.assumed_course.filter(|course| *course > 0.0).map(assumed))
}

/// At what load a wall fails and how, with all that must be said beside that. The sentences have no full stops.
pub fn failure_in_words(found: &Capacity, wall: &Wall, units: Units) -> Vec<String> {
    let load = match wall.given.increase {
        Increase::Axial => format!(
            "{} on a length of {}",
            units.show(found.axial_kn * 1e3, Force),
            units.show(wall.given.length, Height)
        ),
        Increase::Lateral => format!("{} times its lateral loads", figure(found.lateral_factor)),
    };
    let mut sentences = vec![how_it_fails(found, wall)];
    if found.mode != Mode::NoEquilibrium {
        sentences.insert(0, format!("the wall fails at {load}"));
    }
    let of_parapet = |factor| {
        format!(
            "on a fixed foot, the parapet would fail by itself at {} times its lateral loads",
            figure(factor)
        )
    };
    sentences.extend(found.parapet_factor.map(of_parapet));
    sentences.extend(notes_on_uplift(found));
    sentences.extend(leans_into_its_load(found));
    sentences.extend(falls_unloaded(found));
    sentences
}

pub fn capacity_rows(found: &Capacity, wall: &Wall, units: Units) -> Rows {
    let (given, force) = (&wall.given, |kn: f64| units.show(kn * 1e3, Force));
    let lateral = given.increase == Increase::Lateral;
    let mut rows: Rows = falls_unloaded(found)
        .map(|warning| row!["Warning", warning])
        .into_iter()
        .collect();
    if lateral {
        let pressure = units.show(found.lateral_factor * given.pressure, Pressure);
        let pressure = if given.pressure == 0.0 {
            String::new()
        } else {
            format!(", a pressure of {pressure}")
        };
        rows.push(row![
            "Lateral capacity",
            format!("{} × the given lateral loads{pressure}", figure(found.lateral_factor))
        ]);
        rows.push(row!["Held axial load", units.show(given.axial.unwrap_or(0.0), Force)]);
    } else {
        rows.push(row![
            "Failure load",
            format!(
                "{} on a length of {}",
                force(found.axial_kn),
                units.show(given.length, Height)
            )
        ]);
    }
    rows.push(row![
        "Φ = N/N0",
        format!(
            "{} at λ = {}, with N0 = {}",
            figure(found.phi),
            figure(found.lambda),
            units.show(wall.squash_load(), Force)
        )
    ]);
    rows.push(row!["Failure mode", how_it_fails(found, wall)]);
    rows.extend(found.parapet_factor.map(|factor| {
        row![
            "Parapet",
            format!(
                "on a fixed foot, would fail by itself at {} × the given lateral loads",
                figure(factor)
            )
        ]
    }));
    rows.extend(two_senses(wall).map(|note| row!["Note", note]));
    let notes = notes(found).map(|remark| row!["Note", remark]);
    if found.mode == Mode::NoEquilibrium {
        rows.extend(notes);
        return rows;
    }
    rows.push(row![
        "Critical section",
        format!("{} above the base", units.show(found.critical_height_mm, Height))
    ]);
    rows.push(row!["Deflection", units.show(found.deflection_mm, Length)]);
    if let Some(effective) = found.effective_height_mm.filter(|effective| *effective != given.height) {
        let points: Vec<String> = found
            .inflection_heights_mm
            .iter()
            .map(|height| units.show(*height, Height))
            .collect();
        let points = if points.is_empty() {
            String::new()
        } else {
            format!(", inflection at {}", points.join(" and "))
        };
        rows.push(row![
            "Effective height",
            format!(
                "{} = {} h at failure{points}",
                units.show(effective, Height),
                figure(effective / given.height)
            )
        ]);
    }
    rows.extend(found.least_axial_kn.map(|least| {
        let words = format!("{}; with less, the wall falls over", force(least));
        row!["Least axial load", if least > 0.0 { &words } else { "none is needed" }]
    }));
    rows.extend(
        found
            .other_ranges_kn
            .iter()
            .map(|[from, to]| row!["Also stands", format!("from {} to {}", force(*from), force(*to))]),
    );
    rows.extend(found.first_peak_axial_kn.map(|first| row!["First peak", force(first)]));
    rows.extend(
        found
            .first_peak_lateral_factor
            .map(|first| row!["First peak", format!("{} × the given lateral loads", figure(first))]),
    );
    if let (Some(used), Some(axial)) = (found.utilisation, given.axial) {
        let verdict = match (
            found.stands,
            found.least_axial_kn.is_some_and(|least| axial < least * 1e3),
        ) {
            (true, _) => "the wall carries its loads (no safety factor on its materials)".into(),
            (false, _) if axial < 0.0 => failure_under_uplift(found.bound),
            (false, true) => "the wall FAILS: its axial load is below the least that it needs".into(),
            (false, false) => "the wall FAILS under its loads".into(),
        };
        let under = if lateral {
            String::new()
        } else {
            format!(" under {}", units.show(axial, Force))
        };
        rows.push(row![UTILISATION, format!("{}{under}: {verdict}", overload(used))]);
    }
    rows.extend(notes);
    rows.push(row!["Error estimate", format!("{:.0e}", found.error_estimate)]);
    rows
}

/// The beam's answer, beside the micro-model's.
pub fn beam_row(micro: &Capacity, beam: &Capacity, wall: &Wall, units: Units) -> Vec<String> {
    let (load, ratio) = match wall.given.increase {
        Increase::Axial => (units.show(beam.axial_kn * 1e3, Force), micro.axial_kn / beam.axial_kn),
        Increase::Lateral => (
            format!("{} ×", figure(beam.lateral_factor)),
            micro.lateral_factor / beam.lateral_factor,
        ),
    };
    let ratio = if ratio.is_finite() {
        format!("; the micro-model gives {ratio:.2} times that")
    } else {
        String::new()
    };
    row!["As a beam", format!("{load}, {}{ratio}", beam.mode)]
}

pub fn assessment_rows(assessed: &Assessment, units: Units) -> Rows {
    let mut rows = capacity_rows(&assessed.capacity, &assessed.case.wall, units);
    rows.extend(
        assessed
            .beam
            .as_ref()
            .map(|beam| beam_row(&assessed.capacity, beam, &assessed.case.wall, units)),
    );
    rows.extend(assessed.without_lateral_load_kn.map(|calm| {
        let calm = units.show(calm * 1e3, Force);
        row![
            "Warning",
            format!("the lateral load props the wall up; without it, the wall fails at {calm}")
        ]
    }));
    rows
}

/// Each formula's name, answer and ratio to the numerics.
pub fn formula_rows(assessed: &Assessment, units: Units) -> Rows {
    let found = &assessed.capacity;
    let against = |value: f64, exact: f64| {
        if exact > 0.0 {
            format!("{:.2} × the numerics", value / exact)
        } else {
            String::new()
        }
    };
    let row =
        |estimate: &crate::study::Estimate| match (estimate.formula.title(), estimate.phi, estimate.lateral_factor) {
            (title, Some(phi), _) => {
                let least = estimate
                    .least_axial_kn
                    .map(|least| format!("{} to ", units.show(least * 1e3, Force)))
                    .unwrap_or_default();
                row![
                    title,
                    format!("Φ = {}", figure(phi)),
                    format!("{least}{}", units.show(phi * assessed.n0_kn * 1e3, Force)),
                    against(phi, found.phi)
                ]
            }
            (_, _, Some(factor)) => {
                row![
                    "Schultz eq. 2",
                    format!("factor {}", figure(factor)),
                    "",
                    against(factor, found.lateral_factor)
                ]
            }
            _ => Vec::new(),
        };
    let (left_out, applied): (Vec<_>, Vec<_>) = assessed
        .formulas
        .iter()
        .partition(|found| found.not_applicable.is_some());
    let reason = |alike: &[&crate::study::Estimate]| {
        let names: Vec<&str> = alike.iter().map(|found| found.formula.name()).collect();
        format!("{} ({})", names.join(", "), alike[0].not_applicable.unwrap_or_default())
    };
    let reasons: Vec<String> = left_out
        .chunk_by(|a, b| a.not_applicable == b.not_applicable)
        .map(reason)
        .collect();
    applied
        .into_iter()
        .map(row)
        .chain((!reasons.is_empty()).then(|| row!["Not applicable", reasons.join("; ")]))
        .collect()
}

pub fn assessment(assessed: &Assessment, units: Units) -> String {
    let mut formulas = formula_rows(assessed, units);
    formulas.extend(assessed.unified.as_ref().map(|terms| {
        let [r_b, r_n, a, lambda_t, phi_e] = [terms.r_b, terms.r_n, terms.a, terms.lambda_t, terms.phi_e].map(figure);
        row![
            "Terms of eq. 17",
            format!("r_B = {r_b}, r_N = {r_n}, A = {a}, λ_t = {lambda_t}, Φ_e = {phi_e}")
        ]
    }));
    let heading = format!(
        "Formulas, with ζ = 1 and an effective height of {}",
        units.show(assessed.formula_height, Height)
    );
    let results = block(&super::heading(&assessed.case), &assessment_rows(assessed, units))
        + &derived(super::DERIVED, &assessed.case.derived, units);
    format!(
        "{results}{}\n{}",
        derived(ASSUMED, &assessed.assumed, units),
        block(&heading, &formulas)
    )
}
