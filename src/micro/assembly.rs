//! The forces and the tangent of the wall, as a chain of joints and courses between two rigid end pieces.
//!
//! Equilibrium holds on the deformed shape to second order, as in the beam:
//!
//! ```text
//! K·u + joints(u) = loads + Σ N·S·u
//! ```
//!
//! K is the stiffness of the courses and the supports' springs. N is the axial force in a course or a joint, which
//! statics gives, and ½·uᵀ·S·u is the height that it loses by its sway. So all is linear but the law of the joints.

use super::band::Band;
use super::course::Course;
use super::interface::Interface;
use super::joint::{Joint, State};
use super::loads::{Loads, UnitForces, weight_above};
use super::mesh::Mesh;
use super::properties::Properties;
use super::unknowns::{ACROSS, Unknowns};
use crate::error::SolverError;
use crate::wall::{Support, Wall};
use nalgebra::DVector;

#[derive(Debug)]
pub(super) struct Assembly<'a> {
    pub wall: &'a Wall,
    pub properties: &'a Properties,
    pub mesh: Mesh,
    pub course: Course,
    pub unknowns: Unknowns,
    /// The joint at the base, those between courses, and that at the top.
    interfaces: [Interface; 3],
    /// Those on the unloaded wall.
    loads: UnitForces,
}

/// The wall's answer to some displacements.
#[derive(Debug)]
pub(super) struct Response {
    /// The forces with which it resists.
    pub resistance: DVector<f64>,
    /// The forces of the loads on the displaced wall.
    pub loads: UnitForces,
    /// Every point of every joint, from the base up.
    pub joints: Vec<State>,
}

/// One of the wall's joints.
struct PlacedJoint<'a> {
    /// Its height in courses.
    level: f64,
    /// The first of its unknowns.
    first: usize,
    interface: &'a Interface,
    law: &'a Joint,
}

impl Response {
    /// What is left of `loads` beside the wall's resistance.
    pub fn unbalanced(&self, loads: Loads) -> DVector<f64> {
        self.loads.of(loads) - &self.resistance
    }
}

impl<'a> Assembly<'a> {
    pub fn new(wall: &'a Wall, properties: &'a Properties, mesh: Mesh) -> Result<Self, SolverError> {
        let course = Course::new(&mesh, properties).ok_or(SolverError::PathLost)?;
        let unknowns = Unknowns::new(wall, &mesh, properties.courses);
        let interfaces = [0, 1, properties.courses].map(|joint| Interface::new(&mesh, &unknowns, joint));
        Ok(Self {
            wall,
            properties,
            interfaces,
            loads: UnitForces::new(wall, properties, &mesh, &unknowns),
            mesh,
            course,
            unknowns,
        })
    }

    /// From the base up.
    fn joints(&self) -> impl Iterator<Item = PlacedJoint<'_>> {
        let top = self.properties.courses;
        (0..=top).map(move |index| PlacedJoint {
            level: index as f64,
            first: self.unknowns.first_of_joint(index),
            interface: &self.interfaces[usize::from(index > 0) + usize::from(index == top)],
            law: self.properties.joint(index),
        })
    }

    /// A matrix with room for the tangent.
    pub fn empty_tangent(&self) -> Band {
        let courses = (0..self.properties.courses).map(|course| self.unknowns.of_course(course).collect());
        let joints = self.joints().flat_map(|joint| joint.interface.neighbours(joint.first));
        Band::new(self.unknowns.count, courses.chain(joints))
    }

    /// The states of the points of a wall that has never been loaded.
    pub fn sound_joints(&self) -> Vec<State> {
        vec![State::default(); (self.properties.courses + 1) * self.mesh.points.len()]
    }

    /// Splits the states of all points by joint.
    pub fn by_joint<'s>(&self, states: &'s [State]) -> impl Iterator<Item = &'s [State]> + use<'s> {
        states.chunks(self.mesh.points.len())
    }

    /// The forces under the displacements `u`, coming from the joints `past`.
    pub fn respond(&self, u: &DVector<f64>, past: &[State]) -> Response {
        let u = u.as_slice();
        let mut resistance = DVector::zeros(u.len());
        let mut loads = self.loads.clone();
        // The push of a unit axial force in one course or joint.
        let mut swaying = vec![0.0; 2 * self.unknowns.per_face];
        for course in 0..self.properties.courses {
            let own = self.unknowns.of_course(course);
            swaying.fill(0.0);
            let elastic = &mut resistance.as_mut_slice()[own.clone()];
            self.course.add_forces(&u[own.clone()], elastic, &mut swaying);
            loads.add_sway(own.start, &swaying, self.weight_above(course as f64 + 0.5));
        }
        let mut joints = Vec::with_capacity(past.len());
        for (joint, past) in self.joints().zip(self.by_joint(past)) {
            let u = &u[joint.first..];
            let forces = &mut resistance.as_mut_slice()[joint.first..];
            joint.interface.integrate(&self.mesh, u, forces, |point, jump| {
                let state = joint.law.respond(jump, &past[point].memory);
                joints.push(state);
                state.traction
            });
            swaying.fill(0.0);
            joint.interface.add_sway(u, &mut swaying);
            loads.add_sway(joint.first, &swaying, self.weight_above(joint.level));
        }
        for (unknown, stiffness) in self.springs() {
            resistance[unknown] += stiffness * u[unknown];
        }
        Response {
            resistance,
            loads,
            joints,
        }
    }

    /// Writes the `tangent` of a wall under `loads` whose points have the states `joints`.
    ///
    /// `damping`, from 0 to 1, is the share that is left out of all that can make it unstable: the sway, and
    /// the softening of the joints. With all of that gone, every step of Newton's method leads downhill.
    pub fn write_tangent(&self, joints: &[State], loads: Loads, damping: f64, tangent: &mut Band) {
        let axial = |level: f64| (1.0 - damping) * self.axial_force(loads, level);
        self.write_tangent_of(joints, axial, damping, tangent);
    }

    /// The tangent that the wall would have if its joints did not soften.
    pub fn write_tangent_without_softening(&self, joints: &[State], loads: Loads, tangent: &mut Band) {
        let axial = |level: f64| self.axial_force(loads, level);
        self.write_tangent_of(joints, axial, 1.0, tangent);
    }

    fn write_tangent_of(&self, joints: &[State], axial: impl Fn(f64) -> f64, damping: f64, tangent: &mut Band) {
        tangent.clear();
        let size = 2 * self.unknowns.per_face;
        for course in 0..self.properties.courses {
            let axial = axial(course as f64 + 0.5);
            for (own, unknown) in self.unknowns.of_course(course).enumerate() {
                let from_diagonal = own * size + own..(own + 1) * size;
                let stiffness = &self.course.stiffness.as_slice()[from_diagonal.clone()];
                let sway = &self.course.sway.as_slice()[from_diagonal];
                for ((entry, stiffness), sway) in tangent.column_mut(unknown).iter_mut().zip(stiffness).zip(sway) {
                    *entry = stiffness - axial * sway;
                }
            }
        }
        for (joint, states) in self.joints().zip(self.by_joint(joints)) {
            let slopes = |point: usize| states[point].symmetric_slopes().damped(damping, joint.law.stiffness);
            joint
                .interface
                .add_tangent(&self.mesh, slopes, axial(joint.level), joint.first, tangent);
        }
        for (unknown, stiffness) in self.springs() {
            tangent.add(unknown, unknown, stiffness);
        }
    }

    /// The forces that the symmetric tangent leaves out, under a small `change` of the displacements.
    pub fn lopsided_forces(&self, joints: &[State], change: &DVector<f64>) -> DVector<f64> {
        let mut forces = DVector::zeros(change.len());
        for (joint, states) in self.joints().zip(self.by_joint(joints)) {
            let traction = |point: usize, jump| [0.0, states[point].lopsided_shear(jump)];
            let change = &change.as_slice()[joint.first..];
            let forces = &mut forces.as_mut_slice()[joint.first..];
            joint.interface.integrate(&self.mesh, change, forces, traction);
        }
        forces
    }

    /// The compression in N at a `level`, which counts courses from the base.
    pub fn axial_force(&self, loads: Loads, level: f64) -> f64 {
        loads.axial + loads.weight * self.weight_above(level)
    }

    fn weight_above(&self, level: f64) -> f64 {
        weight_above(self.wall, self.properties, level)
    }

    /// The unknowns that a support's spring holds, with its stiffness against them.
    fn springs(&self) -> impl Iterator<Item = (usize, f64)> {
        let pieces = [&self.unknowns.bottom, &self.unknowns.top];
        pieces.into_iter().filter_map(|piece| match piece.support {
            Support::Spring(stiffness) => Some((piece.rotation?, stiffness / self.wall.given.thickness.powi(2))),
            _ => None,
        })
    }

    /// The mean deflection of a course's face at each joint, toward the back.
    pub fn deflections(&self, u: &DVector<f64>) -> impl Iterator<Item = f64> {
        let courses = self.properties.courses;
        let area = self.wall.area();
        (0..=courses).map(move |joint| {
            let face = self.unknowns.of_face((2 * joint).min(2 * courses - 1));
            let nodes = u.as_slice()[face].chunks(2).zip(&self.mesh.areas);
            -nodes.map(|(node, own)| own * node[ACROSS]).sum::<f64>() / area
        })
    }

    /// The deflection of greatest size.
    pub fn deflection(&self, u: &DVector<f64>) -> f64 {
        self.deflections(u)
            .max_by(|a, b| a.abs().total_cmp(&b.abs()))
            .unwrap_or(0.0)
    }
}
