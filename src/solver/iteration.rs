//! The stiffness iteration: linearise every section, sweep, and repeat until the shape stands still.

use super::anderson::Anderson;
use super::chain::{Chain, Kind};
use super::options::{Iteration, Options};
use super::point::{Control, Point};
use super::sweep::{Linear, Row, Swept, Unknowns, sweep};
use crate::numeric::parabola_weights;
use crate::section::Unbalanced;
use nalgebra::{DVector, Vector3};

/// Why an iteration ended without a point.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Setback {
    /// The section at this station, which is not in a band, is at or past its greatest moment.
    Softened(usize),
    Diverged,
}

/// Counts of the work done, which tests pin in place of a clock.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Work {
    pub sweeps: usize,
    pub sections: usize,
}

/// The settings and the scratch space of one wall's solution.
#[derive(Debug)]
pub(super) struct Solver {
    pub options: Options,
    pub work: Work,
    linear: Vec<Linear>,
}

/// A section's balance may be this far from converged, because the outer iteration goes on correcting it.
const SLACK: f64 = 0.1;

impl Solver {
    pub fn new(options: &Options) -> Self {
        Self { options: *options, work: Work::default(), linear: Vec::with_capacity(33) }
    }

    /// Iterates from `point` to equilibrium, until a correction is below `accuracy`. The tangent's sign is open.
    pub fn converge(
        &mut self,
        chain: &Chain,
        mut point: Point,
        control: Control,
        accuracy: f64,
    ) -> Result<Point, Setback> {
        let secant = self.options.iteration == Iteration::Secant;
        let mut anderson = Anderson::default();
        let (mut least, mut idle) = (f64::INFINITY, 0);
        for _ in 0..if secant { 600 } else { 30 } {
            let imbalance = self.linearise(chain, &mut point, if secant { 1e-7 } else { SLACK })?;
            // The tangent sweep measures the distance to equilibrium, and the stability, for both iterations.
            let (swept, step) = self.solve(chain, &point, control);
            let size = self.size(chain, &point, &step).max(imbalance);
            if size <= accuracy {
                self.advance(chain, &mut point, &step);
                return self.describe(chain, point, &swept, &swept.tangent());
            }
            (least, idle) = if size < 0.9 * least { (size, 0) } else { (least, idle + 1) };
            if !size.is_finite() || idle > if secant { 60 } else { 5 } {
                break;
            }
            if secant {
                self.secant_update(chain, &mut point, control, &mut anderson);
            } else if size < 1e3 {
                self.advance(chain, &mut point, &step);
            } else {
                break;
            }
        }
        Err(Setback::Diverged)
    }

    /// `point` with its buckling mode in place of its tangent.
    pub fn buckled(&mut self, chain: &Chain, mut point: Point) -> Result<Point, Setback> {
        self.linearise(chain, &mut point, SLACK)?;
        let (swept, _) = self.solve(chain, &point, Control::Load);
        self.describe(chain, point, &swept, &swept.mode())
    }

    /// `point` with its tangent and its stability, whether it is in equilibrium or not.
    pub fn tangent_at(&mut self, chain: &Chain, mut point: Point) -> Result<Point, Setback> {
        self.linearise(chain, &mut point, 1e-7)?;
        let (swept, _) = self.solve(chain, &point, Control::Load);
        self.describe(chain, point, &swept, &swept.tangent())
    }

    /// Balances each section at its curvature. Returns the largest relative correction of a strain.
    fn linearise(&mut self, chain: &Chain, point: &mut Point, slack: f64) -> Result<f64, Setback> {
        let section = &*chain.section;
        let (top, softens, per_area) = (chain.axial.at(point.at.load), section.curve.softens(), 1.0 / section.area);
        self.work.sections += chain.stations.len();
        self.linear.resize(chain.stations.len(), Linear::default());
        let mut imbalance = 0.0_f64;
        for (i, ((station, plane), linear)) in
            chain.stations.iter().zip(&mut point.planes).zip(&mut self.linear).enumerate()
        {
            let axial = top + station.above;
            let found = match section.balance(axial, plane.curvature, plane.strain, slack) {
                Ok(found) if section.is_spent(plane.curvature, &found) && chain.lambda_squared > 0.0 => {
                    return Err(Setback::Softened(i));
                }
                Ok(found) if !softens || found.stiffness > 0.0 || station.kind == Kind::Joint => found,
                Ok(_) | Err(Unbalanced::Softened) if softens => return Err(Setback::Softened(i)),
                _ => return Err(Setback::Diverged),
            };
            (plane.strain, plane.moment, plane.stiffness, plane.arm) =
                (found.strain, found.moment, found.stiffness, found.arm);
            plane.sensitivity = 1.0 / (plane.curvature.abs() + axial * per_area + chain.curvature_floor);
            let (correction, strain) = (found.correction.abs(), plane.face().abs() + chain.curvature_floor);
            if correction > imbalance * strain {
                imbalance = correction / strain;
            }
            (linear.curvature, linear.section) = (plane.curvature, found);
        }
        Ok(imbalance)
    }

    /// One sweep, and the change of the unknowns that meets the end conditions under `control`.
    fn solve(&mut self, chain: &Chain, point: &Point, control: Control) -> (Swept, Row) {
        self.work.sweeps += 1;
        let swept = sweep(chain, point.at, &mut self.linear);
        let held = match control {
            Control::Load => Row::new(0.0, 0.0, 1.0, 0.0),
            Control::Curvature(i) => self.linear[i].change,
            Control::Crushing => {
                let face = |i: usize| {
                    let Linear { curvature, section, change } = &self.linear[i];
                    change * (0.5_f64.copysign(*curvature) - section.arm)
                        + Row::new(0.0, 0.0, chain.axial.rate * section.compliance, 0.0)
                };
                let (strain, i, place) = point.hottest(chain);
                let between =
                    |s| parabola_weights(s).into_iter().zip(i - 1..).map(|(weight, j)| face(j) * weight).sum();
                place.map_or_else(|| face(i), between) + Row::new(0.0, 0.0, 0.0, strain - chain.section.curve.ultimate)
            }
        };
        let step = swept.solve(&held);
        (swept, step)
    }

    fn size(&self, chain: &Chain, point: &Point, step: &Row) -> f64 {
        let load = step.z.abs() / (point.at.load.abs() + 1e-3 * chain.load_floor);
        // A change that answers no more than the rounding error in the moments does not count.
        let changes = point.planes.iter().zip(&self.linear).map(|(plane, linear)| {
            let change = linear.change.dot(step).abs();
            if change * plane.stiffness.abs() < 16.0 * f64::EPSILON * plane.moment.abs() {
                0.0
            } else {
                change * plane.sensitivity
            }
        });
        // Written so that NaN is never dropped.
        changes.fold(load, |size, change| if size >= change || size.is_nan() { size } else { change })
    }

    fn advance(&self, chain: &Chain, point: &mut Point, step: &Row) {
        let changes = self.linear.iter().map(|linear| linear.change.dot(step));
        self.shift(chain, point, &step.xyz(), changes);
    }

    fn shift(&self, chain: &Chain, point: &mut Point, step: &Vector3<f64>, curvatures: impl Iterator<Item = f64>) {
        point.at =
            Unknowns { top: point.at.top + step.x, shear: point.at.shear + step.y, load: point.at.load + step.z };
        let axial = chain.axial.rate * step.z;
        for ((plane, linear), change) in point.planes.iter_mut().zip(&self.linear).zip(curvatures) {
            plane.curvature += change;
            plane.moment += change * plane.stiffness + axial * plane.arm;
            plane.strain += axial * linear.section.compliance - change * linear.section.arm;
        }
    }

    /// The published update: a sweep with B = B_s, accelerated.
    fn secant_update(&mut self, chain: &Chain, point: &mut Point, control: Control, anderson: &mut Anderson) {
        let top = chain.axial.at(point.at.load);
        for (station, linear) in chain.stations.iter().zip(&mut self.linear) {
            linear.section.stiffness =
                chain.section.secant_stiffness(top + station.above, linear.curvature, &linear.section);
        }
        let (_, step) = self.solve(chain, point, control);
        let count = point.planes.len();
        let place = point.planes.iter().map(|plane| plane.curvature).chain([point.at.load]);
        let plain = self.linear.iter().map(|linear| linear.change.dot(&step)).chain([step.z]);
        let mut moved =
            anderson.step(DVector::from_iterator(count + 1, place), DVector::from_iterator(count + 1, plain));
        let reach =
            crate::numeric::greatest(point.planes.iter().zip(&moved).map(|(p, change)| change.abs() * p.sensitivity));
        moved /= reach.max(1.0);
        self.shift(chain, point, &Vector3::new(step.x, step.y, moved[count]), moved.iter().copied());
    }

    /// Records what the last sweep says about `point`, with rates along `direction`.
    fn describe(
        &self,
        chain: &Chain,
        mut point: Point,
        swept: &Swept,
        direction: &Vector3<f64>,
    ) -> Result<Point, Setback> {
        point.unstable = swept.unstable;
        point.determinant = swept.tangent().z;
        point.crushing = (point.hottest(chain).0 / chain.section.curve.ultimate).max(point.tipping(chain));
        point.rate = Unknowns { top: direction.x, shear: direction.y, load: direction.z };
        let mut fastest = direction.z.abs() / chain.load_scale(point.at.load);
        point.lead = Control::Load;
        for (i, (plane, linear)) in point.planes.iter_mut().zip(&self.linear).enumerate() {
            plane.curvature_rate = linear.change.xyz().dot(direction);
            plane.strain_rate =
                chain.axial.rate * direction.z * linear.section.compliance - plane.curvature_rate * linear.section.arm;
            let speed = plane.curvature_rate.abs() * plane.sensitivity;
            if speed > fastest {
                (fastest, point.lead) = (speed, Control::Curvature(i));
            }
        }
        point.scale_rates(1.0 / fastest);
        if fastest.is_normal() { Ok(point) } else { Err(Setback::Diverged) }
    }
}
