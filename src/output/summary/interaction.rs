//! The envelope of lateral capacity against axial load, in words.

use super::failure::{in_words, why_a_bound};
use super::{Rows, block, force, heading, moment, row};
use crate::numeric::greatest;
use crate::result::Mode;
use crate::study::{Interaction, InteractionPoint};
use crate::units::Measure::Force;
use crate::units::{Units, figure};

pub fn interaction(envelope: &Interaction, units: Units) -> String {
    let heading = heading(&envelope.case);
    let points = &envelope.points;
    let top = greatest(points.iter().map(|point| point.lateral_factor));
    let best = points.iter().find(|point| point.lateral_factor == top);
    let Some((best, last)) = best.zip(points.last()) else {
        return block(&heading, &[row![in_words(Mode::NoEquilibrium)]]);
    };
    let mut rows = vec![
        row!["Greatest lateral capacity", lateral_capacity(best, units)],
        row!["Without lateral load", force(last.axial_kn, units)],
    ];
    rows.extend(acting_rows(envelope, units));
    let schultz = match envelope.schultz_case {
        Some(case) => format!("drawn for its case {case}"),
        None => "does not apply to this wall".into(),
    };
    rows.push(row!["Schultz eq. 2", schultz]);
    block(&heading, &rows)
}

fn lateral_capacity(point: &InteractionPoint, units: Units) -> String {
    let factor = figure(point.lateral_factor);
    let moment = moment(point.moment_knm, units);
    let axial = force(point.axial_kn, units);
    format!("{factor} × the given loads ({moment}) under {axial}")
}

/// Where the acting loads lie, if the wall is given an axial load.
fn acting_rows(envelope: &Interaction, units: Units) -> Rows {
    let Some((acting, axial)) = envelope.acting.as_ref().zip(envelope.case.wall.given.axial) else {
        return Rows::new();
    };
    let factor = figure(acting.lateral_factor);
    let side = if acting.stands { "inside" } else { "OUTSIDE" };
    let mut rows = vec![row![
        format!("Under {}", units.show(axial, Force)),
        format!("{factor} × the given loads: {side} the envelope")
    ]];
    if let Some(bound) = acting.bound {
        rows.push(row!["Note", why_a_bound(bound)]);
    }
    rows
}
