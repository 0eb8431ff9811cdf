//! Anderson acceleration of a fixed-point iteration.
//!
//! The secant scheme gains only B_t/B_s of the missing curvature in a sweep, which is next to nothing at a
//! hinge. Combining its past steps restores fast convergence without using the tangent.

use nalgebra::DVector;

const MEMORY: usize = 60;

#[derive(Debug, Default)]
pub(crate) struct Anderson {
    last: Option<(DVector<f64>, DVector<f64>)>,
    /// Orthonormal changes of the plain step, each with the move that caused it.
    history: Vec<(DVector<f64>, DVector<f64>)>,
}

impl Anderson {
    /// The step to take from `place`, where the plain iteration would take `step`.
    pub fn step(&mut self, place: DVector<f64>, mut step: DVector<f64>) -> DVector<f64> {
        if let Some((last_place, last_step)) = self.last.replace((place.clone(), step.clone())) {
            self.remember(&step - last_step, place - last_place);
        }
        let mut jump = DVector::zeros(step.len());
        for (change, cause) in &self.history {
            let share = change.dot(&step);
            step.axpy(-share, change, 1.0);
            jump.axpy(-share, cause, 1.0);
        }
        jump + step
    }

    fn remember(&mut self, change: DVector<f64>, cause: DVector<f64>) {
        let mut new_change = change.clone();
        let mut new_cause = cause.clone();
        for (known, known_cause) in &self.history {
            let share = known.dot(&new_change);
            new_change.axpy(-share, known, 1.0);
            new_cause.axpy(-share, known_cause, 1.0);
        }
        // A change that the history already spans shows that the history is out of date.
        if new_change.norm() < 1e-4 * change.norm() || self.history.len() == MEMORY {
            self.history.clear();
            (new_change, new_cause) = (change, cause);
        }
        let size = new_change.norm();
        if size > 0.0 {
            self.history.push((new_change / size, new_cause / size));
        }
    }
}
