//! The whole cut at one state: its displaced nodes, its stresses and the damage in its joints.

use super::assembly::Assembly;
use super::condition::GRIP;
use super::equilibrium::Point;
use super::joint::{Joint, State};
use super::loads::bow_at;
use super::mesh::JointPoint;
use super::unknowns::{ACROSS, UP};
use nalgebra::DVector;

/// A point is shown as crushing beyond this use of its cap, or this share of the strength.
const CAP_NEARLY_USED: f64 = 0.9;
const NEARLY_THE_STRENGTH: f64 = 0.97;

/// What has happened at a point of a joint. The numbers are those of the `.vtu` file.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Damage {
    Sound = 0,
    Open = 1,
    Sliding = 2,
    Crushing = 3,
}

/// The whole cut at failure, in mm and MPa.
#[derive(Debug, Clone, Default)]
pub(crate) struct Field {
    pub nodes: Vec<Node>,
    pub cells: Vec<Cell>,
    pub joints: Vec<JointStretch>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Vector {
    pub toward_front: f64,
    pub up: f64,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Node {
    /// Where it is at failure.
    pub place: Vector,
    pub displacement: Vector,
}

/// A quarter of an element. Tension is positive.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Cell {
    pub corners: [usize; 4],
    pub stress_across: f64,
    pub stress_up: f64,
    pub shear_stress: f64,
}

/// A joint between two nodes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct JointStretch {
    pub start: usize,
    pub end: usize,
    pub damage: Damage,
}

impl Assembly<'_> {
    pub fn field(&self, point: &Point) -> Field {
        let mut field = Field::default();
        let mut sunk = 0.0;
        for course in 0..self.properties.courses {
            let faces = &point.u.as_slice()[self.unknowns.of_course(course)];
            let lines = self.course.lines(faces);
            let lost = self.course.height_lost(faces);
            self.add_cells(&lines, &mut field);
            self.add_nodes(course, &lines, |share| sunk + share * lost, &mut field);
            sunk += lost;
        }
        for (joint, states) in self.by_joint(&point.joints).enumerate() {
            self.add_joint(joint, states, &mut field);
        }
        field
    }

    /// `sunk` gives how far the sway has lowered the course, at a share of its height.
    fn add_nodes(&self, course: usize, lines: &DVector<f64>, sunk: impl Fn(f64) -> f64, field: &mut Field) {
        let course_height = self.properties.course_height;
        let lower_bow = bow_at(self.wall, self.properties, course);
        let upper_bow = bow_at(self.wall, self.properties, course + 1);
        for (z, line) in self.mesh.up.iter().zip(lines.as_slice().chunks(self.unknowns.per_face)) {
            let share = z / course_height;
            let bow = lower_bow + share * (upper_bow - lower_bow);
            let height = course as f64 * course_height + z;
            for (y, node) in self.mesh.across.iter().zip(line.chunks(2)) {
                let across = node[ACROSS];
                let up = node[UP] - sunk(share);
                field.nodes.push(Node {
                    place: Vector {
                        toward_front: y - bow + across,
                        up: height + up,
                    },
                    displacement: Vector {
                        toward_front: across,
                        up,
                    },
                });
            }
        }
    }

    /// Adds the cells of the course whose nodes come next.
    fn add_cells(&self, lines: &DVector<f64>, field: &mut Field) {
        let mesh = &self.mesh;
        let poisson = self.properties.poisson;
        let modulus = self.properties.unit_modulus / (1.0 - poisson * poisson);
        for (row, heights) in mesh.up.windows(2).enumerate() {
            for (column, places) in mesh.across.windows(2).enumerate() {
                let first = row * mesh.nodes() + column;
                let corners = [first, first + 1, first + mesh.nodes() + 1, first + mesh.nodes()];
                let slopes = |part: usize| {
                    let [low_back, low_front, high_front, high_back] = corners.map(|node| lines[2 * node + part]);
                    let along_y = (low_front - low_back + high_front - high_back) / (2.0 * (places[1] - places[0]));
                    let along_z = (high_back - low_back + high_front - low_front) / (2.0 * (heights[1] - heights[0]));
                    (along_y, along_z)
                };
                let (strain_across, lean) = slopes(ACROSS);
                let (tilt, strain_up) = slopes(UP);
                field.cells.push(Cell {
                    corners: corners.map(|node| field.nodes.len() + node),
                    stress_across: modulus * (strain_across + poisson * strain_up),
                    stress_up: modulus * (strain_up + poisson * strain_across),
                    shear_stress: modulus * 0.5 * (1.0 - poisson) * (lean + tilt),
                });
            }
        }
    }

    /// Each stretch between two nodes takes the state of the point nearest to its middle.
    fn add_joint(&self, joint: usize, states: &[State], field: &mut Field) {
        let mesh = &self.mesh;
        let law = self.properties.joint(joint);
        // The joint at the top is drawn on the course below it, and every other on the course above.
        let first = (joint * mesh.up.len() * mesh.nodes()).min(field.nodes.len() - mesh.nodes());
        for (node, ends) in mesh.across.windows(2).enumerate() {
            let from_middle = |point: &JointPoint| (point.y - 0.5 * (ends[0] + ends[1])).abs();
            let points = mesh.points.iter().zip(states);
            let nearest = points.min_by(|(a, _), (b, _)| from_middle(a).total_cmp(&from_middle(b)));
            let damage = nearest.map_or(Damage::Sound, |(_, state)| self.damage(law, state));
            field.joints.push(JointStretch {
                start: first + node,
                end: first + node + 1,
                damage,
            });
        }
    }

    fn damage(&self, law: &Joint, at: &State) -> Damage {
        let pressure = -at.traction[0];
        if at.memory.crack > 0.0 {
            Damage::Open
        } else if law.cap.used(pressure, at.memory.crushed) > CAP_NEARLY_USED
            || pressure > NEARLY_THE_STRENGTH * self.wall.given.masonry.strength
        {
            Damage::Crushing
        } else if at.traction[1].abs() > GRIP * law.grip(at.traction[0], &at.memory) {
            Damage::Sliding
        } else {
            Damage::Sound
        }
    }
}
