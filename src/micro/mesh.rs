//! The nodes of one course, and the points at which a joint is integrated.
//!
//! A cracked joint bears on its edge, so the elements are smallest in the corners of a course. Their size grows in
//! proportion to the distance from the nearest face, counted from a place that lies an edge length outside it.

use super::properties::Properties;
use crate::numeric::spaced;
use crate::wall::{Support, Wall};
use std::ops::Range;

/// The elements through the thickness on each level of refinement.
pub(super) const ELEMENTS: [usize; 8] = [3, 5, 7, 10, 14, 20, 28, 40];
/// The edge length is this share of the load's distance from a face, and lies between these shares of the thickness.
const EDGE_SHARE: f64 = 0.5;
const SHORTEST_EDGE: f64 = 2e-4;
const LONGEST_EDGE: f64 = 0.2;
/// The shares of an element's area that its three nodes stand for.
const NODE_SHARES: [f64; 3] = [1.0 / 6.0, 4.0 / 6.0, 1.0 / 6.0];
/// The pairs of an element's nodes.
pub(super) const PAIRS: [(usize, usize); 6] = [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)];
/// Lobatto's rule of nine points on a unit length, as place and weight. It has points on the edges, where a joint
/// crushes. With four times as many as there are nodes, a crack's tip moves evenly through an element, so a coarse mesh
/// neither snaps at each point nor errs by where its points happen to lie.
const LOBATTO: [(f64, f64); 9] = [
    (0.0, 1.0 / 72.0),
    (0.050_121_002_294_269_9, 0.082_747_680_780_402_8),
    (0.161_406_860_244_631_1, 0.137_269_356_250_080_8),
    (0.318_441_268_086_910_9, 0.173_214_255_486_523_2),
    (0.5, 0.185_759_637_188_208_6),
    (0.681_558_731_913_089_1, 0.173_214_255_486_523_2),
    (0.838_593_139_755_368_9, 0.137_269_356_250_080_8),
    (0.949_878_997_705_730_1, 0.082_747_680_780_402_8),
    (1.0, 1.0 / 72.0),
];

/// Lengths are in mm.
#[derive(Debug)]
pub(super) struct Mesh {
    /// y of each node of a face, from back to front. An element has three, and shares two with its neighbours.
    pub across: Vec<f64>,
    /// The area that each of those nodes stands for.
    pub areas: Vec<f64>,
    /// Each element's length along the wall.
    pub widths: Vec<f64>,
    /// z of each line of nodes, from the lower face of the course.
    pub up: Vec<f64>,
    /// The points of a joint, from back to front.
    pub points: Vec<JointPoint>,
}

/// A point at which a joint's law is evaluated.
#[derive(Debug)]
pub(super) struct JointPoint {
    /// The weights of its element's nodes here.
    pub shapes: [f64; 3],
    pub y: f64,
    /// The area that the point stands for, and its part of the thickness.
    pub area: f64,
    pub depth: f64,
    /// The area times the two shapes, for each of [`PAIRS`].
    pub pair_weights: [f64; 6],
}

/// A stretch of a line about 0, on which equal steps of a coordinate are short near both ends.
struct Grading {
    half: f64,
    /// The edge lengths at the lower end and at the upper one.
    edges: [f64; 2],
}

impl Grading {
    /// The place where the two ends give the same size of step. Its coordinate is 0.
    fn middle(&self) -> f64 {
        0.5 * (self.edges[1] - self.edges[0])
    }

    /// The distance of that place from those outside the ends.
    fn reach(&self) -> f64 {
        self.half + 0.5 * (self.edges[0] + self.edges[1])
    }

    fn coordinate(&self, place: f64) -> f64 {
        let offset = place - self.middle();
        (-offset.abs() / self.reach()).ln_1p().copysign(offset)
    }

    fn place(&self, coordinate: f64) -> f64 {
        self.middle() + (self.reach() * (-coordinate.abs()).exp_m1()).copysign(coordinate)
    }

    /// The ends of equal steps from the place `from` to the place `to`: at least `least`, and none above `spacing`.
    fn steps(&self, from: f64, to: f64, spacing: f64, least: usize) -> impl Iterator<Item = f64> {
        let first = self.coordinate(from);
        let last = self.coordinate(to);
        // Rounding error must not add a step.
        let count = ((last - first) / spacing - 1e-6).ceil() as usize;
        spaced(first, last, count.max(least))
            .skip(1)
            .map(|coordinate| self.place(coordinate))
    }
}

/// The length from a face, at y = `face`, within which the stress changes most.
fn edge_length(wall: &Wall, face: f64) -> f64 {
    let given = &wall.given;
    let ends = [
        (given.top, given.eccentricity_top),
        (given.bottom, given.eccentricity_bottom),
    ];
    let distances = ends
        .into_iter()
        .filter(|(support, _)| *support != Support::Fixed)
        .map(|(_, eccentricity)| (face - eccentricity).abs() / given.thickness);
    let nearest = distances.fold(f64::INFINITY, f64::min);
    (EDGE_SHARE * nearest).clamp(SHORTEST_EDGE, LONGEST_EDGE) * given.thickness
}

impl Mesh {
    /// `level` is a place in [`ELEMENTS`].
    pub fn new(wall: &Wall, properties: &Properties, level: usize) -> Self {
        let thickness = wall.given.thickness;
        let half = 0.5 * thickness;
        let edges = [-half, half].map(|face| edge_length(wall, face));
        let through = Grading { half, edges };
        let spacing = (through.coordinate(half) - through.coordinate(-half)) / ELEMENTS[level] as f64;
        let mut mesh = Self {
            across: vec![-half],
            areas: vec![0.0],
            widths: Vec::new(),
            up: lines(properties.course_height, edges[0].min(edges[1]), spacing),
            points: Vec::new(),
        };
        let strips = &wall.section.strips;
        for (index, strip) in strips.iter().enumerate().rev() {
            // However thin an outer layer is, each level refines it, or two meshes would agree for that reason.
            let is_outer = index == 0 || index + 1 == strips.len();
            let least = if is_outer { level + 1 } else { 1 };
            for front in through.steps(strip.back * thickness, strip.front * thickness, spacing, least) {
                mesh.add_element(front, strip.width * wall.given.length);
            }
        }
        for point in &mut mesh.points {
            point.pair_weights = PAIRS.map(|(a, b)| point.area * point.shapes[a] * point.shapes[b]);
        }
        mesh
    }

    /// The nodes of a face.
    pub fn nodes(&self) -> usize {
        self.across.len()
    }

    /// Each element with the numbers of its points. A point between two elements belongs to the first.
    pub fn points_by_element(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        let end = |element: usize| (element + 1) * (LOBATTO.len() - 1) + 1;
        (0..self.widths.len()).map(move |element| (element, element.checked_sub(1).map_or(0, end)..end(element)))
    }

    /// Adds an element that reaches from the last node to `front`.
    fn add_element(&mut self, front: f64, width: f64) {
        let element = self.widths.len();
        let back = self.across[2 * element];
        let depth = front - back;
        self.widths.push(width);
        self.across.extend([back + 0.5 * depth, front]);
        self.areas.extend([0.0; 2]);
        for (area, share) in self.areas[2 * element..].iter_mut().zip(NODE_SHARES) {
            *area += share * depth * width;
        }
        for (x, weight) in LOBATTO {
            let point = JointPoint {
                shapes: [(1.0 - x) * (1.0 - 2.0 * x), 4.0 * x * (1.0 - x), x * (2.0 * x - 1.0)],
                y: back + x * depth,
                area: weight * depth * width,
                depth: weight * depth,
                pair_weights: [0.0; 6],
            };
            match self.points.last_mut() {
                Some(shared) if x == 0.0 => {
                    shared.area += point.area;
                    shared.depth += point.depth;
                }
                _ => self.points.push(point),
            }
        }
    }
}

/// The heights of the lines of nodes in a course.
fn lines(height: f64, edge: f64, spacing: f64) -> Vec<f64> {
    let half = 0.5 * height;
    let grading = Grading { half, edges: [edge; 2] };
    let mut lines = vec![0.0];
    for place in grading.steps(-half, half, spacing, 1) {
        let bottom = lines[lines.len() - 1];
        let top = half + place;
        lines.extend([0.5 * (bottom + top), top]);
    }
    lines
}
