//! The loads as forces on the unknowns of the unloaded wall. They keep their direction.

use super::mesh::Mesh;
use super::properties::Properties;
use super::unknowns::{ACROSS, UP, Unknowns};
use crate::wall::Wall;
use nalgebra::DVector;

/// A combination of the wall's loads.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Loads {
    /// The load at the top in N.
    pub axial: f64,
    /// The factors on the wall's weight and on its lateral loads.
    pub weight: f64,
    pub lateral: f64,
}

impl Loads {
    /// These loads, with `factor` times those of `pattern`.
    pub fn plus(self, pattern: Self, factor: f64) -> Self {
        Self {
            axial: self.axial + factor * pattern.axial,
            weight: self.weight + factor * pattern.weight,
            lateral: self.lateral + factor * pattern.lateral,
        }
    }
}

/// The forces for a unit value of each part of [`Loads`].
#[derive(Debug, Clone)]
pub(super) struct UnitForces {
    pub axial: DVector<f64>,
    pub weight: DVector<f64>,
    pub lateral: DVector<f64>,
}

impl UnitForces {
    pub fn new(wall: &Wall, properties: &Properties, mesh: &Mesh, unknowns: &Unknowns) -> Self {
        let faces = Faces {
            wall,
            properties,
            mesh,
            unknowns,
        };
        let mut axial = faces.bowed(|_| 1.0);
        if let Some(pin) = unknowns.top.pin[UP] {
            axial[pin] = -1.0;
        }
        Self {
            axial,
            weight: faces.weight(),
            lateral: faces.lateral(),
        }
    }

    /// Adds the `push` of a unit axial force on the unknowns from `first` on, where the `weight` in N lies above.
    pub fn add_sway(&mut self, first: usize, push: &[f64], weight: f64) {
        let by_axial = &mut self.axial.as_mut_slice()[first..];
        let by_weight = &mut self.weight.as_mut_slice()[first..];
        for ((by_axial, by_weight), push) in by_axial.iter_mut().zip(by_weight).zip(push) {
            *by_axial += push;
            *by_weight += weight * push;
        }
    }

    pub fn of(&self, loads: Loads) -> DVector<f64> {
        self.axial
            .zip_zip_map(&self.weight, &self.lateral, |axial, weight, lateral| {
                loads.axial * axial + loads.weight * weight + loads.lateral * lateral
            })
    }
}

/// The weight in N above a `level`, which counts courses from the base.
pub(super) fn weight_above(wall: &Wall, properties: &Properties, level: f64) -> f64 {
    wall.weight() * (1.0 - level / properties.courses as f64)
}

/// The offset of the unloaded wall at a `joint` from its base, toward the back.
pub(super) fn bow_at(wall: &Wall, properties: &Properties, joint: usize) -> f64 {
    wall.given.bow * (wall.bow_shape(joint as f64 / properties.courses as f64) - wall.bow_shape(0.0))
}

/// The faces of the courses, which take the loads.
struct Faces<'a> {
    wall: &'a Wall,
    properties: &'a Properties,
    mesh: &'a Mesh,
    unknowns: &'a Unknowns,
}

impl Faces<'_> {
    /// The sideways push on a bowed wall, whose courses carry the `axial` forces.
    fn bowed(&self, axial: impl Fn(usize) -> f64) -> DVector<f64> {
        let mut forces = DVector::zeros(self.unknowns.count);
        let bow = |joint| bow_at(self.wall, self.properties, joint);
        for course in 0..self.properties.courses {
            let lean = (bow(course + 1) - bow(course)) / self.properties.course_height;
            self.add_force(&mut forces, 2 * course, ACROSS, axial(course) * lean);
            self.add_force(&mut forces, 2 * course + 1, ACROSS, -axial(course) * lean);
        }
        forces
    }

    fn weight(&self) -> DVector<f64> {
        let mut forces = self.bowed(|course| weight_above(self.wall, self.properties, course as f64 + 0.5));
        let faces = 2 * self.properties.courses;
        for face in 0..faces {
            self.add_force(&mut forces, face, UP, -self.wall.weight() / faces as f64);
        }
        forces
    }

    /// The loads on a course go to its faces as they would to the ends of a beam element.
    fn lateral(&self) -> DVector<f64> {
        let mut forces = DVector::zeros(self.unknowns.count);
        let courses = self.properties.courses;
        let course_height = self.properties.course_height;
        let joints: Vec<f64> = (0..=courses).map(|joint| joint as f64 * course_height).collect();
        for (force, height) in self.wall.lateral_forces(&joints) {
            let course = ((height / course_height) as usize).min(courses - 1);
            let x = height / course_height - course as f64;
            let upper_share = x * x * (3.0 - 2.0 * x);
            let couple = force * course_height * x * (1.0 - x);
            self.add_force(&mut forces, 2 * course, ACROSS, -force * (1.0 - upper_share));
            self.add_force(&mut forces, 2 * course + 1, ACROSS, -force * upper_share);
            self.add_couple(&mut forces, 2 * course, couple * (1.0 - x));
            self.add_couple(&mut forces, 2 * course + 1, -couple * x);
        }
        forces
    }

    /// Spreads one `part` of a force evenly over a face.
    fn add_force(&self, forces: &mut DVector<f64>, face: usize, part: usize, force: f64) {
        let first = self.unknowns.of_face(face).start;
        let stress = force / self.wall.area();
        for (node, area) in self.mesh.areas.iter().enumerate() {
            forces[first + 2 * node + part] += area * stress;
        }
    }

    /// Spreads a couple that lifts the front.
    fn add_couple(&self, forces: &mut DVector<f64>, face: usize, couple: f64) {
        let first = self.unknowns.of_face(face).start;
        let centroid = self.wall.section.centroid * self.wall.given.thickness;
        let gradient = couple / self.wall.inertia();
        for (node, (area, y)) in self.mesh.areas.iter().zip(&self.mesh.across).enumerate() {
            forces[first + 2 * node + UP] += area * gradient * (y - centroid);
        }
    }
}
