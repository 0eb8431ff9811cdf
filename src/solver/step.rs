//! One step along the load path: predict along the tangent, and correct with the fastest quantity held.
//!
//! Near a peak that quantity is a curvature, so the load is solved for and the peak holds no special danger.
//! Lengths are relative changes of that quantity.

use super::chain::Chain;
use super::dip::hidden_dip;
use super::iteration::{Control, Point, Setback, Solver};
use super::sweep::Unknowns;
use crate::numeric::greatest;

/// A solved step.
#[derive(Debug)]
pub(super) struct Step {
    pub to: Point,
    /// The largest relative distance from the prediction.
    pub surprise: f64,
}

impl Point {
    /// The state at `length` along the tangent.
    pub fn ahead(&self, length: f64) -> Self {
        let mut next = self.clone();
        let (at, rate) = (self.at, self.rate);
        next.at = Unknowns {
            top: at.top + length * rate.top,
            shear: at.shear + length * rate.shear,
            load: at.load + length * rate.load,
        };
        for plane in &mut next.planes {
            plane.strain += length * plane.strain_rate;
            plane.curvature += length * plane.curvature_rate;
        }
        next
    }

    /// The largest relative distance of `other` from the state at `length` along the tangent.
    pub fn distance(&self, chain: &Chain, length: f64, other: &Self) -> f64 {
        let load = (other.at.load - self.at.load - length * self.rate.load).abs() / chain.load_scale(other.at.load);
        let planes = self.planes.iter().zip(&other.planes);
        load.max(greatest(
            planes.map(|(from, to)| {
                (to.curvature - from.curvature - length * from.curvature_rate).abs() * to.sensitivity
            }),
        ))
    }

    /// Whether the stiffness of a bent wall jumps at one place only on the way to the nearby `other`. If that
    /// makes the wall unstable, the path has a sharp peak there, and no second branch.
    pub fn turns_one_corner(&self, chain: &Chain, other: &Self) -> bool {
        let jumps = |&i: &usize| {
            (other.planes[i].stiffness - self.planes[i].stiffness).abs() > 0.02 * self.planes[i].stiffness.abs()
        };
        let mut places = (0..self.planes.len()).filter(jumps);
        places.next().is_some_and(|first| {
            let bent = self.planes[first].curvature.abs() * self.planes[first].sensitivity > 1e-6;
            bent && !chain.smooth
                && other.unstable == 1
                && places.all(|i| chain.stations[i].x - chain.stations[first].x < 0.1)
        })
    }

    /// How far along the tangent `other` lies, by this point's leading quantity.
    pub fn length_to(&self, other: &Self) -> f64 {
        let (value, rate) = self.track(self.lead);
        (other.track(self.lead).0 - value) / rate
    }

    /// 1 or −1. It keeps its sign along a path, through peaks and corners, and changes it at a bifurcation.
    pub fn handedness(&self) -> f64 {
        self.rate.load.signum() * if self.unstable % 2 == 0 { 1.0 } else { -1.0 }
    }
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
