//! Balances the sections of all stations, four at a time.

use super::point::Point;
use crate::lanes::{Block, Lanes, Mask, WIDTH, greatest_lane, load};
use crate::section::{Linearised, Section, Unbalanced};
use crate::solver::model::Chain;
use fearless_simd::Simd;

/// Why an iteration ended without a point.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Setback {
    /// The section at this station, which is no joint, is past its greatest moment; or any is past its greatest force.
    Softened(usize),
    Diverged,
}

/// Balances each section at its curvature. Returns the largest relative correction of a strain.
///
/// Two corrections are enough for nearly all. A section for which they are not, or which may have failed, is done alone.
#[inline(always)]
pub(super) fn balance<S: Simd>(simd: S, chain: &Chain, point: &mut Point, leeway: f64) -> Result<f64, Setback> {
    let section = &*chain.section;
    let per_area = 1.0 / section.area;
    let must_be_stiff = section.curve.softens() && !chain.has_joints();
    let is_pulled = chain.is_pulled();
    let mut imbalance = load(simd, 0.0);
    for (index, (block, loads)) in point.planes.blocks.iter_mut().zip(&chain.loads).enumerate() {
        let guesses = block.strain;
        let curvature = load(simd, block.curvature);
        let force = loads.force.in_lanes(simd, point.at.load);
        let (found, is_balanced) = section.balance_nearby(force, curvature, load(simd, guesses), leeway);
        block.take(&found.stored());

        let mut is_done = is_balanced & !section.may_be_plastic(curvature, &found);
        if must_be_stiff {
            is_done &= found.stiffness.is_above(0.0);
        }
        let mut corrections: Block = found.correction.into();
        if !is_done.all() {
            for lane in (0..WIDTH).filter(|lane| !is_done.holds_in(*lane)) {
                let station = (WIDTH * index + lane).min(chain.stations.len() - 1);
                let found = alone(chain, station, force[lane], curvature[lane], guesses[lane], leeway)?;
                corrections[lane] = found.correction;
                block.take_in(lane, &found);
            }
        }
        let plane = block.load(simd);
        let mut scale = curvature.abs() + force.abs() * per_area + chain.curvature_floor;
        if is_pulled {
            scale += slack_of(section, force, plane.strain);
        }
        block.sensitivity = scale.inverse().into();
        let strain = plane.face().abs() + chain.curvature_floor;
        imbalance = (load(simd, corrections).abs() / strain).or_more(imbalance);
    }
    Ok(greatest_lane(imbalance))
}

/// About the curvature through which a section turns freely, when only its bars hold a net tension.
#[inline(always)]
fn slack_of<V: Lanes>(section: &Section, force: V, strain: V) -> V {
    let steel: f64 = section.bars.iter().map(|bar| bar.area * bar.modulus).sum();
    let of_bars = -force / force.filled(steel);
    let stretch = of_bars.if_else(of_bars.is_below(-strain), -strain);
    (stretch * 4.0).or_more(force.filled(0.0))
}

#[inline(never)]
fn alone(
    chain: &Chain,
    station: usize,
    force: f64,
    curvature: f64,
    guess: f64,
    leeway: f64,
) -> Result<Linearised, Setback> {
    let section = &chain.section;
    let softens = section.curve.softens();
    match section.balance(force, curvature, guess, leeway) {
        Ok(found) if section.is_plastic(curvature, &found) && chain.lambda_squared > 0.0 => {
            Err(Setback::Softened(station))
        }
        Ok(found) if !softens || found.stiffness > 0.0 || chain.has_joints() => Ok(found),
        Ok(_) | Err(Unbalanced::Softened) if softens => Err(Setback::Softened(station)),
        _ => Err(Setback::Diverged),
    }
}
