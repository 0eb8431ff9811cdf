//! Sets the wall down where an iterate has lifted it off a joint.
//!
//! Statics says that every joint bears the load above it. An iterate in which one lies wholly open has no friction and
//! no stiffness there, and Newton's method would lead it anywhere.

use super::Trial;
use crate::micro::assembly::Assembly;
use crate::micro::joint::State;
use crate::micro::loads::Loads;
use crate::numeric::boundary;
use nalgebra::DVector;

impl Assembly<'_> {
    /// The displacements with every such joint closed. `None` if there is none.
    pub(super) fn seated(&self, trial: &Trial, loads: Loads) -> Option<DVector<f64>> {
        let mut seated: Option<DVector<f64>> = None;
        for (joint, states) in self.by_joint(&trial.response.joints).enumerate() {
            let axial = self.axial_force(loads, joint as f64);
            if axial > 0.0 && states.iter().all(|state| state.traction[0] >= 0.0) {
                let sinking = self.closure_to_bear(joint, states, axial);
                let u = seated.get_or_insert_with(|| trial.u.clone());
                for unknown in self.unknowns.upward_above(joint) {
                    u[unknown] -= sinking;
                }
            }
        }
        seated
    }

    /// How far an open joint must close to bear the force `axial` elastically.
    fn closure_to_bear(&self, joint: usize, states: &[State], axial: f64) -> f64 {
        let stiffness = self.properties.joint(joint).stiffness[0];
        let points = || states.iter().zip(&self.mesh.points);
        let gap = |state: &State| state.jump[0] - state.memory.set;
        let borne = |closure: f64| -> f64 {
            let forces = points().map(|(state, point)| point.area * stiffness * (closure - gap(state)).max(0.0));
            forces.sum()
        };
        let enough = gap(&states[0]) + axial / (stiffness * self.mesh.points[0].area);
        boundary(enough, 0.0, |closure| borne(closure) >= axial)
    }
}
