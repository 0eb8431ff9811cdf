//! The stiffness iteration: linearise every section, sweep, and repeat until the shape stands still.

use super::anderson::Anderson;
use super::descent::{self, Rest, Snap};
use super::point::{Control, Point};
use super::sections::Setback;
use super::tangent::{Correction, Stiffness, Tangent};
use crate::error::SolverError;
use crate::lanes::Block;
use crate::numeric::greatest;
use crate::options::{Iteration, Options};
use crate::solver::model::Chain;
use crate::solver::sweep::Swept;
use fearless_simd::Level;
use nalgebra::DVector;

/// How an iteration is run.
struct Limits {
    most_sweeps: usize,
    /// The sweeps in a row that may gain less than a tenth.
    most_idle: usize,
    /// How far a section may be from balance.
    leeway: f64,
}

/// Newton's method goes on correcting the sections' balance, so that may be rough.
const TANGENT: Limits = Limits {
    most_sweeps: 30,
    most_idle: 5,
    leeway: 0.1,
};
/// The secant scheme converges only linearly, and Anderson's method needs exact sections.
const SECANT: Limits = Limits {
    most_sweeps: 600,
    most_idle: 60,
    leeway: 1e-7,
};
/// The secant stiffness counts up to this many times the tangent. A sweep would gain next to nothing at a deeper hinge.
const MOST_SECANT: f64 = 100.0;
/// A correction of this relative size has left the path for good.
const WILD: f64 = 1e3;
/// After a correction of this size, a point is off by a tenth at most.
const ROUGH: f64 = 0.3;
/// Rounding error allows no smaller correction.
const FINEST: f64 = 1e-9;
/// A smooth wall that needs more stations is sensitive, as where a range of axial load closes, and is iterated in full.
const FEW_STATIONS: usize = 150;
/// A point farther from its predictor may lie on another branch. It may miss by three quarters of the step, within
/// these limits; and by less where joints can open.
const MISS: (f64, f64) = (0.03, 0.4);
const MISS_OF_JOINTS: f64 = 0.15;

/// Finds equilibria, by the iteration and to the precision of its options.
#[derive(Debug)]
pub(crate) struct Corrector {
    pub options: Options,
    tangent: Tangent,
}

/// A solved step along the path.
#[derive(Debug)]
pub(crate) struct Step {
    pub to: Point,
    /// The largest relative distance from the predictor.
    pub miss: f64,
}

impl Corrector {
    pub fn new(options: &Options) -> Self {
        Self::with_instructions(options, Level::new())
    }

    pub fn with_instructions(options: &Options, level: Level) -> Self {
        Self {
            options: *options,
            tangent: Tangent::new(level),
        }
    }

    #[cfg(test)]
    pub fn work(&self) -> super::tangent::Work {
        self.tangent.work
    }

    /// The size of the last correction at which a point counts as solved. Where the path is smooth, the error
    /// left after that correction is of the order of its square.
    fn accuracy(&self, chain: &Chain) -> f64 {
        let precision = self.options.precision();
        if chain.smooth && chain.stations.len() <= FEW_STATIONS {
            // A plain wall has no second branch close by, which would magnify that error.
            precision.sqrt() * if chain.is_plain { 3.0 } else { 0.5 }
        } else {
            (10.0 * precision).max(FINEST)
        }
    }

    /// Iterates from `guess` to equilibrium. The tangent's sign is open.
    pub fn correct(&mut self, chain: &Chain, guess: Point, control: Control) -> Result<Point, Setback> {
        self.iterate(chain, guess, control, self.accuracy(chain))
    }

    /// The same, but only until a correction is small enough to give a guess for the next step.
    pub fn approach(&mut self, chain: &Chain, guess: Point, control: Control) -> Result<Point, Setback> {
        self.iterate(chain, guess, control, ROUGH)
    }

    /// Predicts along the tangent by `length`, a relative change of the fastest quantity, and corrects with `control`
    /// held. Near a peak that is a curvature, so the load is solved for. The new tangent points the same way.
    pub fn step(&mut self, chain: &Chain, from: &Point, length: f64, control: Control) -> Result<Step, Setback> {
        let accuracy = self.accuracy(chain).min((0.1 * length.abs()).max(FINEST));
        let mut to = self.iterate(chain, from.ahead(length), control, accuracy)?;
        to.orient(control, from.track(control).1);
        let miss = from.distance(chain, length, &to);
        let most = if chain.has_joints() { MISS_OF_JOINTS } else { MISS.1 };
        if miss <= (0.75 * length.abs()).clamp(MISS.0, most) {
            Ok(Step { to, miss })
        } else {
            Err(Setback::Diverged)
        }
    }

    /// Lets the wall move from `guess` under a fixed load, until it rests or collapses.
    pub fn release(&mut self, chain: &Chain, guess: Point, snap: Snap) -> Result<Rest, SolverError> {
        let accuracy = self.accuracy(chain);
        descent::descend(&mut self.tangent, chain, guess, accuracy, snap)
    }

    /// One sweep about `point`, whose sections are balanced for it.
    pub fn swept(&mut self, chain: &Chain, point: &mut Point) -> Result<Swept, Setback> {
        self.tangent.linearise(chain, point, SECANT.leeway)?;
        Ok(self
            .tangent
            .solve(chain, point, Control::Load, Stiffness::Tangent)
            .swept)
    }

    /// `point` with its buckling mode in place of its tangent.
    pub fn buckled(&mut self, chain: &Chain, mut point: Point) -> Result<Point, Setback> {
        let swept = self.swept(chain, &mut point)?;
        self.tangent.describe(chain, &mut point, &swept, &swept.mode())?;
        Ok(point)
    }

    /// `point` with its tangent and its stability, whether it is in equilibrium or not.
    pub fn tangent_at(&mut self, chain: &Chain, mut point: Point) -> Result<Point, Setback> {
        let swept = self.swept(chain, &mut point)?;
        self.tangent.describe(chain, &mut point, &swept, &swept.tangent())?;
        Ok(point)
    }

    fn iterate(&mut self, chain: &Chain, mut point: Point, control: Control, accuracy: f64) -> Result<Point, Setback> {
        let secant = self.options.iteration == Iteration::Secant;
        let limits = if secant { SECANT } else { TANGENT };
        let mut anderson = Anderson::default();
        let mut least = f64::INFINITY;
        let mut idle = 0;
        for _ in 0..limits.most_sweeps {
            let imbalance = self.tangent.linearise(chain, &mut point, limits.leeway)?;
            // The tangent sweep measures the distance to equilibrium, and the stability, for both iterations.
            let Correction { swept, step, size } = self.tangent.solve(chain, &point, control, Stiffness::Tangent);
            if !size.is_finite() {
                break;
            }
            let size = size.max(imbalance);
            if size <= accuracy {
                self.tangent.advance(chain, &mut point, &step);
                self.tangent.describe(chain, &mut point, &swept, &swept.tangent())?;
                return Ok(point);
            }
            if size < 0.9 * least {
                least = size;
                idle = 0;
            } else {
                idle += 1;
            }
            if idle > limits.most_idle || size > WILD && !secant {
                break;
            }
            if secant {
                self.secant_update(chain, &mut point, control, &mut anderson);
            } else {
                self.tangent.advance(chain, &mut point, &step);
            }
        }
        Err(Setback::Diverged)
    }

    /// The published update: a sweep with B = B_s, accelerated.
    fn secant_update(&mut self, chain: &Chain, point: &mut Point, control: Control, anderson: &mut Anderson) {
        let count = point.planes.len();
        let mut secants = vec![Block::default(); chain.loads.len()];
        for (index, secant) in secants.as_flattened_mut().iter_mut().enumerate() {
            let station = index.min(count - 1);
            let plane = point.planes.at(station);
            let force = chain.stations[station].force.at(point.at.load);
            *secant = chain.section.secant_stiffness(force, plane.curvature, &plane.section());
            if plane.stiffness > 0.0 {
                *secant = secant.min(MOST_SECANT * plane.stiffness);
            }
        }
        let mut step = self
            .tangent
            .solve(chain, point, control, Stiffness::Given(&secants))
            .step;

        let changes = self.tangent.changes.as_flattened_mut();
        let place = point.planes.iter().map(|plane| plane.curvature).chain([point.at.load]);
        let plain = changes[..count].iter().copied().chain([step.z]);
        let mut moved = anderson.step(
            DVector::from_iterator(count + 1, place),
            DVector::from_iterator(count + 1, plain),
        );
        let sizes = point
            .planes
            .iter()
            .zip(&moved)
            .map(|(plane, change)| change.abs() * plane.sensitivity);
        moved /= greatest(sizes).max(1.0);
        for (index, change) in changes.iter_mut().enumerate() {
            *change = moved[index.min(count - 1)];
        }
        step.z = moved[count];
        self.tangent.advance(chain, point, &step);
    }
}
