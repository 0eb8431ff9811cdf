//! The numbering of the wall's unknowns.
//!
//! They are those of the lower end piece, the displacements of every face from the base up, and those of the upper end
//! piece. An end piece has the displacements of its pin, and its rotation times the thickness, as far as its support
//! leaves them free. A rotation is positive if it lifts the front.

use super::mesh::Mesh;
use crate::wall::{Support, Wall};
use std::ops::Range;

/// The place of each part in a node's pair of displacements.
pub(super) const ACROSS: usize = 0;
pub(super) const UP: usize = 1;

/// One unknown's share in a displacement.
#[derive(Debug, Clone, Copy)]
pub(super) struct Term {
    pub unknown: usize,
    pub weight: f64,
}

/// The unknowns of a rigid end piece.
#[derive(Debug)]
pub(super) struct EndPiece {
    pub support: Support,
    eccentricity: f64,
    /// Across and up.
    pub pin: [Option<usize>; 2],
    pub rotation: Option<usize>,
}

#[derive(Debug)]
pub(super) struct Unknowns {
    pub count: usize,
    pub bottom: EndPiece,
    pub top: EndPiece,
    /// Those of all the courses.
    faces: Range<usize>,
    /// The number on each face.
    pub per_face: usize,
    thickness: f64,
}

/// One of the two faces that meet in a joint.
#[derive(Debug, Clone, Copy)]
pub(super) enum Side {
    Below,
    Above,
}

impl Unknowns {
    pub fn new(wall: &Wall, mesh: &Mesh, courses: usize) -> Self {
        let given = &wall.given;
        let per_face = 2 * mesh.nodes();
        let bottom = EndPiece {
            support: given.bottom,
            eccentricity: given.eccentricity_bottom,
            pin: [None, None],
            rotation: (given.bottom != Support::Fixed).then_some(0),
        };
        let first = usize::from(bottom.rotation.is_some());
        let faces = first..first + 2 * courses * per_face;
        let mut count = faces.end;
        let mut next_if = |is_free: bool| {
            let unknown = is_free.then_some(count);
            count += usize::from(is_free);
            unknown
        };
        let top = EndPiece {
            support: given.top,
            eccentricity: given.eccentricity_top,
            pin: [next_if(given.top == Support::Free), next_if(true)],
            rotation: next_if(given.top != Support::Fixed),
        };
        Self {
            count,
            bottom,
            top,
            faces,
            per_face,
            thickness: given.thickness,
        }
    }

    /// Those of a face. The lower face of a course is number 2·course.
    pub fn of_face(&self, face: usize) -> Range<usize> {
        let first = self.faces.start + face * self.per_face;
        first..first + self.per_face
    }

    pub fn of_course(&self, course: usize) -> Range<usize> {
        self.of_face(2 * course).start..self.of_face(2 * course + 1).end
    }

    /// The first of those that a joint joins.
    pub fn first_of_joint(&self, joint: usize) -> usize {
        if joint == 0 {
            0
        } else {
            self.of_face(2 * joint - 1).start
        }
    }

    /// The upward displacements of everything above a `joint`.
    pub fn upward_above(&self, joint: usize) -> impl Iterator<Item = usize> + use<> {
        let on_faces = (self.of_face(2 * joint).start + UP..self.faces.end).step_by(2);
        on_faces.chain(self.top.pin[UP])
    }

    /// One `part` of the displacement of a `node` that lies on one `side` of a `joint`.
    pub fn beside_joint(&self, mesh: &Mesh, joint: usize, side: Side, node: usize, part: usize) -> Vec<Term> {
        let on_face = |face| {
            vec![Term {
                unknown: self.of_face(face).start + 2 * node + part,
                weight: 1.0,
            }]
        };
        let is_top = self.of_face(2 * joint).start == self.faces.end;
        match side {
            Side::Below if joint == 0 => self.on_end_piece(&self.bottom, mesh.across[node], part),
            Side::Below => on_face(2 * joint - 1),
            Side::Above if is_top => self.on_end_piece(&self.top, mesh.across[node], part),
            Side::Above => on_face(2 * joint),
        }
    }

    fn on_end_piece(&self, piece: &EndPiece, y: f64, part: usize) -> Vec<Term> {
        let carried = piece.pin[part].map(|unknown| Term { unknown, weight: 1.0 });
        let lifted = piece.rotation.filter(|_| part == UP).map(|unknown| Term {
            unknown,
            weight: (y - piece.eccentricity) / self.thickness,
        });
        carried.into_iter().chain(lifted).collect()
    }
}
