//! A peak that is nearly known: finding it again on a finer mesh, and fixing its shape.

use super::driver::Driver;
use super::peak::{Event, Peak};
use super::trace::Trace;
use crate::numeric::parabola_weights;
use crate::solver::iteration::{Control, Corrector, Point, Rest, Snap};
use crate::solver::model::{Chain, Kind, Mesh, Model, Station};
use crate::solver::planes::{Guess, Planes};
use std::mem::discriminant;

/// A finer mesh moves a peak by about this share of its curvature.
const NEARBY: f64 = 0.005;
/// The shares of its load by which a wall under net tension starts below an old peak, in the order tried.
const BELOW: [f64; 2] = [1e-3, 0.03];
/// Newton's method for a summit is trusted over the first length, and its last step over the second.
const PARABOLIC: (f64, f64) = (0.2, 0.01);
/// The bracket, as a share of the curvature, that fixes a peak's shape.
const SHARP: f64 = 1e-3;
/// Heights that differ by rounding error.
const SAME_PLACE: f64 = 1e-14;
/// A segment whose curvature departs from a straight line by this share holds a hinge.
const HINGE: f64 = 0.7;

/// Finds the peak of `last` again on a finer mesh, starting from its shape. `None` if the whole path is needed.
pub(crate) fn relocate(corrector: &mut Corrector, model: &Model, mesh: &Mesh, last: &Trace) -> Option<Trace> {
    let chain = Chain::new(model, mesh, last.chain.stage)?;
    let mut driver = Driver::new(corrector, &chain, last.sense, last.goal);
    let top = if chain.may_be_slack() {
        from_below(&mut driver, last)?
    } else {
        from_the_peak(&mut driver, last)?
    };
    // A preload that now gets through, or a new kind of peak that the path may recover from, needs the whole path.
    let same_kind = discriminant(&top.event) == discriminant(&last.top.event);
    let changed = !same_kind && (model.may_recover() || !last.stood() || model.section.curve.softens());
    // A peak behind the stage's start means that the wall no longer gets through the preload.
    let found = !changed && driver.first_peak.is_none() && last.sense * (top.load(last.sense) - last.origin) > 0.0;
    found.then_some(Trace {
        chain,
        top,
        trail: Vec::new(),
        ..*last
    })
}

/// Solves for the old peak's leading quantity, and goes on from there.
fn from_the_peak(driver: &mut Driver, last: &Trace) -> Option<Peak> {
    let chain = driver.chain;
    let old = &last.top;
    let lead = match old.at.lead {
        Control::Curvature(station) => Control::Curvature(same_place(&last.chain, station, chain)),
        _ => Control::Load,
    };
    let control = match old.event {
        Event::Crushing if old.at.crushes() => Control::Crushing,
        Event::Goal => Control::Load,
        _ => lead,
    };
    // No point lies past a softening section, and rounding error rules at a bifurcation. So start a little before them.
    let before = match old.event {
        Event::Softening(_) => Some(old.at.ahead(-4.0 * NEARBY)),
        Event::Bifurcation => Some(old.at.ahead(-0.4 * NEARBY)),
        _ => None,
    };
    let guess = interpolate(&last.chain, before.as_ref().unwrap_or(&old.at), chain);
    let mut point = driver.corrector.correct(chain, guess, control).ok()?;
    point.orient(lead, old.at.track(old.at.lead).1);
    let walks_back = point.unstable == 0 && last.sense * point.rate.load < 0.0;
    if walks_back || last.sense * (point.at.load - last.goal) > 1e-13 * point.at.load {
        return None;
    }
    if control == Control::Crushing && point.unstable == 0 && point.crushing < 1.0 + 1e-4 {
        return Some(Peak::new(Event::Crushing, point));
    }
    round_summit(driver, point, old.sharpness)
}

/// Lets the wall come to rest a little below the old peak, and raises the load from there.
fn from_below(driver: &mut Driver, last: &Trace) -> Option<Peak> {
    let guess = interpolate(&last.chain, &last.top.at, driver.chain);
    for share in BELOW {
        if let Rest::Stands(point, _) = driver
            .load(guess.clone(), (1.0 - share) * last.load(), Snap::Stop)
            .ok()?
        {
            let peak = driver.climb(point, 2.0 * share, None).ok()?;
            return driver.pass(peak, true).ok();
        }
    }
    None
}

/// The station of `to` that lies where this `station` of `from` does.
fn same_place(from: &Chain, station: usize, to: &Chain) -> usize {
    let part = to.stations_of(from.part_of(station));
    let is_lower = |other: &Station| other.x < from.stations[station].x - SAME_PLACE;
    part.start + to.stations[part].partition_point(is_lower)
}

/// The peak near `point`: by Newton's method if it is a smooth limit point of a known `sharpness`, or else by steps.
pub(super) fn round_summit(driver: &mut Driver, mut point: Point, mut sharpness: f64) -> Option<Peak> {
    let chain = driver.chain;
    let sense = driver.sense;
    let slope_at = |point: &Point| sense * point.rate.load / point.at.load.abs();
    for _ in 0..4 {
        let slope = slope_at(&point);
        let length = slope / sharpness;
        let clear = point.crushing * (1.0 + length.abs()) < 1.0 && point.unstable == i32::from(slope < 0.0);
        if !(chain.smooth && length.abs() < PARABOLIC.0 && clear) {
            break;
        }
        if slope * length <= driver.corrector.options.precision() && length.abs() < PARABOLIC.1 {
            // The tangent leads to the summit's shape, and rises twice as far as the path does.
            let load = point.at.load + 0.5 * length * point.rate.load;
            point.slide(length);
            point.at.load = load;
            return Some(Peak {
                sharpness,
                ..Peak::new(Event::LimitPoint, point)
            });
        }
        let Ok(step) = driver.corrector.step(chain, &point, length, point.lead) else {
            break;
        };
        point = step.to;
        sharpness = ((slope - slope_at(&point)) / length).clamp(0.0, 2.0 * sharpness);
    }
    // Walk back to a point that stands.
    let mut failed = None;
    let mut strides = [1.0, 3.0, 9.0, 27.0, 81.0].into_iter();
    while !point.stands() {
        let before = driver
            .corrector
            .step(chain, &point, -NEARBY * strides.next()?, point.lead)
            .ok()?
            .to;
        failed = Some(std::mem::replace(&mut point, before));
    }
    let peak = (sense * point.rate.load > 0.0).then(|| driver.climb(point, NEARBY, failed))?;
    driver.pass(peak.ok()?, false).ok()
}

/// Narrows the bracket around a limit point until it fixes the shape too. A flat peak gives its load long
/// before its place.
pub(crate) fn centre(corrector: &mut Corrector, Trace { chain, top, sense, .. }: &mut Trace) {
    for _ in 0..20 {
        let Some(span) = top
            .after
            .as_ref()
            .map(|after| top.at.length_to(after))
            .filter(|span| *span > SHARP)
        else {
            break;
        };
        match corrector.step(chain, &top.at, 0.5 * span, top.at.lead) {
            Ok(step) if *sense * step.to.rate.load <= 0.0 => top.after = Some(step.to),
            Ok(step) if step.to.stands() => top.at = step.to,
            _ => break,
        }
    }
}

/// `point`, carried from the stations of `from` to those of `to`.
fn interpolate(from: &Chain, point: &Point, to: &Chain) -> Point {
    let mut above = 0;
    let planes = Planes::guessed(to.stations.len(), |station| {
        let x = to.stations[station].x;
        above = above.max(from.stations_of(to.part_of(station)).start);
        while above + 1 < from.stations.len() && from.stations[above].x < x - SAME_PLACE {
            above += 1;
        }
        if from.stations[above].x < x + SAME_PLACE {
            point.planes.at(above).guess()
        } else {
            between(from, point, above, x)
        }
    });
    Point {
        planes,
        at: point.at,
        ..Point::default()
    }
}

/// The strain plane at the height `x`, which lies just under the station `above`.
#[inline(always)]
fn between(chain: &Chain, point: &Point, above: usize, x: f64) -> Guess {
    let stations = &chain.stations;
    let middle = if stations[above].kind == Kind::Middle {
        above
    } else {
        above - 1
    };
    let planes = &point.planes;
    let low = planes.at(middle - 1);
    let centre = planes.at(middle);
    let high = planes.at(middle + 1);
    // Beside a hinge a parabola overshoots, and the iteration converges only from the less bent side.
    if (low.curvature - 2.0 * centre.curvature + high.curvature).abs() * centre.sensitivity > HINGE {
        let (lower, upper) = if middle == above { (low, centre) } else { (centre, high) };
        let less_bent = if lower.curvature.abs() < upper.curvature.abs() {
            lower
        } else {
            upper
        };
        return less_bent.guess();
    }
    let weights = parabola_weights((x - stations[middle].x) / (stations[middle + 1].x - stations[middle].x));
    let blend = |[low, centre, high]: [f64; 3]| weights[0] * low + weights[1] * centre + weights[2] * high;
    let curvature = blend([low.curvature, centre.curvature, high.curvature]);
    Guess {
        strain: blend([low.face(), centre.face(), high.face()]) - 0.5 * curvature.abs(),
        curvature,
    }
}
