//! The failure of a plain pinned wall, without following its path.
//!
//! Such a wall has one stable state at most under each load, and so one peak: none can be missed. Rough steps, of one or
//! two sweeps each, head for whichever is nearer, that peak or crushing. Only the failure itself is solved exactly.

use super::driver::Driver;
use super::peak::{Event, Peak};
use super::summit::round_summit;
use super::trace::{Trace, first_guess};
use crate::solver::iteration::{Control, Corrector, Point};
use crate::solver::model::{Chain, Mesh, Model, Stage};

/// A usual −d²(load)/d(length)² near a peak, relative to the load, and the least that is believed.
const USUAL_SHARPNESS: f64 = 0.7;
const LEAST_SHARPNESS: f64 = 0.1;
const LONGEST_STEP: f64 = 0.7;
/// From so near, a peak is solved for; and the same for crushing.
const NEAR_PEAK: f64 = 0.25;
const NEAR_CRUSHING: f64 = 0.6;
const MOST_STEPS: usize = 6;
/// The lowest station of half a wall is at its mid-height.
const MIDDLE: Control = Control::Curvature(0);

/// The failure of a plain wall under a load that rises from `start`. `None` if the path has to be followed after all.
pub(crate) fn shortcut(corrector: &mut Corrector, model: &Model, mesh: &Mesh, start: f64) -> Option<Trace> {
    let chain = Chain::new(model, mesh, Stage::Axial)?;
    let goal = model.most_axial();
    let mut driver = Driver::new(corrector, &chain, 1.0, goal);
    let top = head_for_failure(&mut driver, first_guess(model, &chain, start))?;
    (start..goal).contains(&top.at.at.load).then_some(Trace {
        chain,
        sense: 1.0,
        origin: start,
        goal,
        top,
        first_peak: None,
        trail: Vec::new(),
    })
}

fn head_for_failure(driver: &mut Driver, guess: Point) -> Option<Peak> {
    let chain = driver.chain;
    let mut point = driver.corrector.approach(chain, guess, Control::Load).ok()?;
    point.orient(Control::Load, 1.0);
    if !point.stands() {
        return None;
    }
    let mut outlook = Outlook {
        sharpness: USUAL_SHARPNESS,
        is_near_peak: false,
        may_crush_first: true,
    };
    for _ in 0..MOST_STEPS {
        if let Some(length) = outlook.length_to_crushing(chain, &point) {
            point.slide(length);
            point = onward(driver.corrector.correct(chain, point, Control::Crushing).ok()?);
            if point.unstable == 0 {
                return Some(Peak::new(Event::Crushing, point));
            }
            outlook.has_passed_peak();
        } else if outlook.is_near_peak {
            return round_summit(driver, point, outlook.sharpness);
        } else {
            point = outlook.step_toward_peak(driver, point)?;
        }
    }
    None
}

/// What the steps so far have shown of the path.
struct Outlook {
    sharpness: f64,
    /// Whether the last point is solved exactly, and near the peak.
    is_near_peak: bool,
    may_crush_first: bool,
}

impl Outlook {
    fn length_to_peak(&self, point: &Point) -> f64 {
        slope(point) / self.sharpness
    }

    /// How far ahead the wall crushes, if that is near and likely comes before the peak.
    fn length_to_crushing(&self, chain: &Chain, point: &Point) -> Option<f64> {
        let length = (1.0 - point.crushing) / (point.strained_at(chain, 1.0) - point.crushing);
        // A stocky wall's path is flatter than usual, and its peak farther than it seems.
        let within = (2.0 * self.length_to_peak(point)).min(NEAR_CRUSHING);
        (self.may_crush_first && length < within).then_some(length)
    }

    /// The point of crushing was found to be unstable.
    fn has_passed_peak(&mut self) {
        self.may_crush_first = false;
        self.is_near_peak = false;
    }

    fn step_toward_peak(&mut self, driver: &mut Driver, mut point: Point) -> Option<Point> {
        let before = slope(&point);
        let length = self.length_to_peak(&point).clamp(-LONGEST_STEP, LONGEST_STEP);
        self.is_near_peak = length.abs() < NEAR_PEAK;
        point.slide(length);
        let next = if self.is_near_peak {
            driver.corrector.correct(driver.chain, point, MIDDLE)
        } else {
            driver.corrector.approach(driver.chain, point, MIDDLE)
        };
        let next = onward(next.ok()?);
        // Over a short step, the error of a rough slope would outweigh its change.
        if length.abs() > 0.5 * NEAR_PEAK {
            self.sharpness = ((before - slope(&next)) / length).max(LEAST_SHARPNESS);
        }
        Some(next)
    }
}

/// The relative rise of the load along the tangent.
fn slope(point: &Point) -> f64 {
    point.rate.load / point.at.load
}

/// `point`, with its tangent toward more curvature at the middle.
fn onward(mut point: Point) -> Point {
    point.orient(MIDDLE, point.planes.at(0).curvature);
    point
}
