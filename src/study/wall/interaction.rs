//! The envelope of lateral capacity against axial load.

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
    /// From no axial load, or from the acting uplift, to the wall's capacity without lateral load. None if that capacity is 0.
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
    let case = &super::loaded(case, options)?;
    let wall = &case.wall;
    if !wall.has_lateral_load() {
        let fix = "add one to be scaled, such as pressure = \"1 kPa\" under [load]";
        return Err(InputError::new(format!("{}, load", case.name), "the wall has no lateral load", fix).into());
    }
    let under = |axial: f64| -> Result<Capacity> {
        Ok(capacity(
            &wall.to_builder().axial(axial).increase(Increase::Lateral).build()?,
            options,
        )?)
    };
    let alone = capacity(&wall.calm()?, options)?;
    // Closer together at both ends, where the envelope turns fastest.
    let shares = spaced(0.0, PI, STEPS)
        .take(if alone.phi > 0.0 { STEPS } else { 0 })
        .map(|angle| 0.5 - 0.5 * angle.cos());
    let uplift = wall.given.axial.filter(|axial| *axial < 0.0 && alone.phi > 0.0);
    let lifted = uplift
        .into_iter()
        .flat_map(|uplift| spaced(uplift, 0.0, STEPS_OF_UPLIFT).take(STEPS_OF_UPLIFT));
    let loads: Vec<f64> = lifted.chain(shares.map(|share| share * alone.axial_kn * 1e3)).collect();
    let mut solved: Vec<(f64, Capacity)> = each(&loads, progress, |axial| Ok((*axial, under(*axial)?)))?;
    if alone.phi > 0.0 {
        solved.push((
            alone.axial_kn * 1e3,
            Capacity {
                lateral_factor: 0.0,
                lower_bound: false,
                ..alone
            },
        ));
    }
    let (member, moment) = (Member::of(wall).ok(), first_order_moment(wall));
    let top = greatest(solved.iter().map(|point| point.1.lateral_factor));
    let turn = solved
        .iter()
        .position(|(axial, found)| *axial >= 0.0 && found.lateral_factor == top)
        .unwrap_or(0);
    let point = |(i, (axial, found)): (usize, &(f64, Capacity))| InteractionPoint {
        axial_kn: axial / 1e3,
        phi: axial / wall.squash_load(),
        lateral_factor: found.lateral_factor,
        moment_knm: found.lateral_factor * moment / 1e6,
        mode: found.mode,
        branch: if i <= turn { "tension" } else { "compression" },
        deflection_mm: found.deflection_mm,
        lateral_factor_schultz: member
            .filter(|_| *axial >= 0.0)
            .and_then(|member| Some(member.moment_capacity(*axial)? / member.moment)),
        lower_bound: found.lower_bound,
    };
    let points = solved.iter().enumerate().map(point).collect();
    let acting = wall.given.axial.map(under).transpose()?;
    Ok(Interaction {
        points,
        acting,
        schultz_case: member.map(|member| member.case),
        case: case.clone(),
    })
}

fn first_order_moment(wall: &Wall) -> f64 {
    greatest(wall.moment_stations().map(|x| wall.lateral_moment(x).abs()))
}
