//! The envelope of lateral capacity against axial load.

use super::governing::{loaded, peak_lateral_moment};
use crate::analysis::capacity;
use crate::error::{InputError, Result};
use crate::formula::schultz::Member;
use crate::input::Case;
use crate::numeric::{greatest, spaced};
use crate::options::Options;
use crate::result::{Capacity, Mode};
use crate::study::progress::{Progress, each};
use crate::wall::{Increase, Wall};
use serde::Serialize;
use std::f64::consts::PI;

/// The steps from no axial load to the most that the wall carries.
const STEPS: usize = 60;
/// The steps from an acting uplift to no axial load.
const STEPS_OF_UPLIFT: usize = 6;

/// The lateral capacity under one axial load.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct InteractionPoint {
    /// The held load at the top.
    pub axial_kn: f64,
    /// `axial_kn` over N0.
    pub phi: f64,
    /// The factor on the given lateral loads at failure.
    pub lateral_factor: f64,
    /// The greatest first-order elastic moment of the lateral loads at failure.
    pub moment_knm: f64,
    /// How the wall fails.
    pub mode: Mode,
    /// `tension` up to the envelope's top, where more axial load helps, and `compression` beyond it.
    pub branch: &'static str,
    /// The largest absolute deflection at failure.
    pub deflection_mm: f64,
    /// The factor by eq. 2 of Schultz, Ojard and Stolarski, where it applies.
    pub lateral_factor_schultz: Option<f64>,
    /// Whether `lateral_factor` is a [lower bound](Capacity::lower_bound), as it may be under uplift.
    pub lower_bound: bool,
}

/// A wall's whole envelope.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Interaction {
    /// From no axial load, or from the acting uplift, to the wall's capacity without lateral load. None if that
    /// capacity is 0.
    pub points: Vec<InteractionPoint>,
    /// The lateral capacity under the acting axial load, where that is given.
    pub acting: Option<Capacity>,
    /// Which of Schultz's four load cases the wall is, if any.
    pub schultz_case: Option<usize>,
    #[serde(skip)]
    pub(crate) case: Case,
}

/// Finds the lateral capacity at axial loads from none to the most that the wall carries.
///
/// # Errors
/// A wall without lateral load, or the solver cannot reach the tolerance.
pub fn interaction(case: &Case, options: &Options, progress: &dyn Progress) -> Result<Interaction> {
    let case = &loaded(case, options)?;
    let wall = &case.wall;
    if !wall.has_lateral_load() {
        let fix = "add one to be scaled, such as pressure = \"1 kPa\" under [load]";
        return Err(InputError::new(format!("{}, load", case.name), "the wall has no lateral load", fix).into());
    }
    let envelope = envelope(wall, options, progress)?;
    let schultz = Member::of(wall).ok();
    let acting = match wall.given.axial {
        Some(axial) => Some(lateral_capacity(wall, axial, options)?),
        None => None,
    };
    Ok(Interaction {
        points: points(wall, &envelope, schultz),
        acting,
        schultz_case: schultz.map(|member| member.case),
        case: case.clone(),
    })
}

/// The lateral capacity under a held axial load.
struct Solved {
    /// In N.
    axial: f64,
    capacity: Capacity,
}

fn envelope(wall: &Wall, options: &Options, progress: &dyn Progress) -> Result<Vec<Solved>> {
    let without_lateral_load = capacity(&wall.calm()?, options)?;
    let carries_axial_load = without_lateral_load.phi > 0.0;
    if !carries_axial_load {
        return Ok(Vec::new());
    }
    let loads = axial_loads(wall, without_lateral_load.axial_kn);
    let mut envelope = each(&loads, progress, |&axial| {
        let capacity = lateral_capacity(wall, axial, options)?;
        Ok(Solved { axial, capacity })
    })?;
    envelope.push(Solved {
        axial: without_lateral_load.axial_kn * 1e3,
        capacity: Capacity {
            lateral_factor: 0.0,
            lower_bound: false,
            ..without_lateral_load
        },
    });
    Ok(envelope)
}

/// In N, from the acting uplift or from 0, to just short of `most_kn`.
fn axial_loads(wall: &Wall, most_kn: f64) -> Vec<f64> {
    let mut loads = Vec::new();
    if let Some(uplift) = wall.given.axial.filter(|axial| *axial < 0.0) {
        loads.extend(spaced(uplift, 0.0, STEPS_OF_UPLIFT).take(STEPS_OF_UPLIFT));
    }
    // Closer together at both ends, where the envelope turns fastest.
    for angle in spaced(0.0, PI, STEPS).take(STEPS) {
        let share = 0.5 - 0.5 * angle.cos();
        loads.push(share * most_kn * 1e3);
    }
    loads
}

fn lateral_capacity(wall: &Wall, axial: f64, options: &Options) -> Result<Capacity> {
    let pushed = wall.to_builder().axial(axial).increase(Increase::Lateral).build()?;
    Ok(capacity(&pushed, options)?)
}

fn points(wall: &Wall, envelope: &[Solved], schultz: Option<Member>) -> Vec<InteractionPoint> {
    let moment = peak_lateral_moment(wall);
    let top = place_of_top(envelope);
    let mut points = Vec::with_capacity(envelope.len());
    for (place, Solved { axial, capacity }) in envelope.iter().enumerate() {
        points.push(InteractionPoint {
            axial_kn: axial / 1e3,
            phi: axial / wall.squash_load(),
            lateral_factor: capacity.lateral_factor,
            moment_knm: capacity.lateral_factor * moment / 1e6,
            mode: capacity.mode,
            branch: if place <= top { "tension" } else { "compression" },
            deflection_mm: capacity.deflection_mm,
            lateral_factor_schultz: schultz.and_then(|member| schultz_factor(member, *axial)),
            lower_bound: capacity.lower_bound,
        });
    }
    points
}

/// The first point without uplift that has the greatest lateral capacity.
fn place_of_top(envelope: &[Solved]) -> usize {
    let most = greatest(envelope.iter().map(|solved| solved.capacity.lateral_factor));
    envelope
        .iter()
        .position(|solved| solved.axial >= 0.0 && solved.capacity.lateral_factor == most)
        .unwrap_or(0)
}

/// The formula takes no uplift.
fn schultz_factor(member: Member, axial: f64) -> Option<f64> {
    if axial >= 0.0 {
        Some(member.moment_capacity(axial)? / member.moment)
    } else {
        None
    }
}
