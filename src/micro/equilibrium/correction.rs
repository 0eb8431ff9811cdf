//! One step of Newton's method, under the control.

use super::{Control, Gauge, Solver, Trial};
use nalgebra::DVector;
use std::array::from_fn;

/// How often the forces of friction that the symmetric tangent leaves out are fed back.
const FRICTION_SWEEPS: usize = 2;
/// They are not worth it below this share of the unbalanced forces.
const LITTLE_FRICTION: f64 = 0.1;
/// They are left out if they would take all but this share of the way downhill.
const STILL_DOWNHILL: f64 = 0.01;

/// A change of an iterate.
pub(super) struct Change {
    pub u: DVector<f64>,
    pub load: f64,
    /// The work of the unbalanced forces on it. It is positive, as the change leads downhill.
    pub work: f64,
}

/// The change that the tangent asks for, with what else the tangent says.
pub(super) struct Correction {
    pub change: Change,
    pub compliance: DVector<f64>,
    pub rising: bool,
    pub damped: bool,
}

impl Solver<'_> {
    /// `None` if the wall is unstable under its control with this much `damping`.
    pub(super) fn correction(&mut self, trial: &Trial, control: Control, damping: f64) -> Option<Correction> {
        let joints = &trial.response.joints;
        let loads = self.loading.at(trial.load);
        self.assembly.write_tangent(joints, loads, damping, &mut self.tangent);
        // A gauge can hold the wall in one unstable mode, and a load in none.
        let held_modes = usize::from(control.gauge().is_some());
        let rising = self.tangent.factorise(held_modes)? == 0;
        let unbalanced = trial.response.unbalanced(loads);
        let pattern = trial.response.loads.of(self.loading.pattern);
        let [free, compliance] = self.displacements_under([&unbalanced, &pattern]);
        if !rising && !self.is_held(control.gauge()?, &compliance) {
            return None;
        }

        let controlled = |free: DVector<f64>| {
            let load = control.load_to_hold(&free, &compliance);
            let u = &compliance * load + free;
            let work = u.dot(&unbalanced) + load * u.dot(&pattern);
            Change { u, load, work }
        };
        let mut change = controlled(free);
        let least_work = STILL_DOWNHILL * change.work;
        for _ in 0..FRICTION_SWEEPS {
            let left_out = self.assembly.lopsided_forces(joints, &change.u);
            if left_out.lp_norm(1) <= LITTLE_FRICTION * (&pattern * change.load + &unbalanced).lp_norm(1) {
                break;
            }
            let [free] = self.displacements_under([&(&unbalanced - left_out)]);
            let with_friction = controlled(free);
            if with_friction.work < least_work {
                break;
            }
            change = with_friction;
        }
        change.work.is_finite().then_some(Correction {
            change,
            compliance,
            rising,
            damped: damping > 0.0,
        })
    }

    /// Whether a wall with one unstable mode is stable while the gauge is held, and sheds load as the gauge goes on.
    fn is_held(&self, gauge: &Gauge, compliance: &DVector<f64>) -> bool {
        gauge.read(compliance) < 0.0 && {
            let [moved] = self.displacements_under([gauge.direction()]);
            gauge.read(&moved) < 0.0
        }
    }

    /// By the last tangent.
    fn displacements_under<const N: usize>(&self, forces: [&DVector<f64>; N]) -> [DVector<f64>; N] {
        let count = self.assembly.unknowns.count;
        let forces = forces.map(DVector::as_slice);
        let mut sides: Vec<[f64; N]> = (0..count).map(|row| from_fn(|side| forces[side][row])).collect();
        self.tangent.solve(&mut sides);
        from_fn(|side| DVector::from_vec(sides.iter().map(|row| row[side]).collect()))
    }

    /// A shape that the last tangent resists little and the control allows, from random forces by inverse iteration.
    /// Its greatest displacement is 1.
    pub(super) fn soft_mode(&self, control: Control, compliance: &DVector<f64>) -> DVector<f64> {
        let mut dice = fastrand::Rng::with_seed(0);
        let mut mode = DVector::from_fn(compliance.len(), |_, _| dice.f64() - 0.5);
        for _ in 0..3 {
            let [free] = self.displacements_under([&mode]);
            mode = compliance * control.load_to_hold(&free, compliance) + free;
            mode /= mode.amax();
        }
        mode
    }
}
