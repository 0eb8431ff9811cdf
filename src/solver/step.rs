//! One step along the load path: predict along the tangent, and correct with the fastest quantity held.
//!
//! Near a peak that quantity is a curvature, so the load is solved for and the peak holds no special danger.
//! Lengths are relative changes of that quantity.

use super::chain::Chain;
use super::dip::hidden_dip;
use super::iteration::{Setback, Solver};
use super::point::{Control, Point};

/// A solved step.
#[derive(Debug)]
pub(super) struct Step {
    pub to: Point,
    /// The largest relative distance from the prediction.
    pub surprise: f64,
}

impl Solver {
    /// The size of the last correction at which a point counts as solved. Where the path is smooth, the error
    /// left after that correction is of the order of its square.
    pub fn accuracy(&self, chain: &Chain) -> f64 {
        let precision = self.options.precision();
        if chain.smooth { 0.5 * precision.sqrt() } else { (10.0 * precision).max(1e-9) }
    }

    /// Steps `length` from `from`, holding `control`. The new tangent points the same way.
    pub fn step(&mut self, chain: &Chain, from: &Point, length: f64, control: Control) -> Result<Step, Setback> {
        let accuracy = self.accuracy(chain).min((0.1 * length.abs()).max(1e-9));
        let mut to = self.converge(chain, from.ahead(length), control, accuracy)?;
        to.orient(control, from.track(control).1);
        let surprise = from.distance(chain, length, &to);
        // A point far from the prediction may lie on another branch.
        if surprise <= (0.75 * length.abs()).clamp(0.03, 0.4) {
            hidden_dip(chain, from, &to).map_or(Ok(Step { to, surprise }), |station| Err(Setback::Softened(station)))
        } else {
            Err(Setback::Diverged)
        }
    }

    /// Steps round a corner that lies within `length`, where a bar yields or a crack opens and the path may turn
    /// by any angle. The tangent just beyond the corner takes over.
    pub fn turn_corner(&mut self, chain: &Chain, from: &Point, length: f64) -> Result<Point, Setback> {
        let beyond = self.tangent_at(chain, from.ahead(length))?;
        // Handedness gives the way on, unless two stations turn their corners together.
        let onward = from.handedness() * beyond.handedness() * length;
        let mut result = Err(Setback::Diverged);
        for length in [2.0, -2.0, 16.0, -16.0, 128.0, -128.0, 1024.0, -1024.0].map(|reach| reach * onward) {
            match self.step(chain, &beyond, length, beyond.lead) {
                Ok(Step { mut to, .. }) => {
                    to.scale_rates(length.signum());
                    let walks_back = from.unstable == to.unstable && from.rate.load * to.rate.load < 0.0;
                    if !walks_back {
                        return Ok(to);
                    }
                }
                Err(softened @ Setback::Softened(_)) if length == 2.0 * onward => result = Err(softened),
                Err(_) => {}
            }
        }
        result
    }
}
