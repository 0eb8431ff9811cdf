//! The points of a curve: those that are asked for, and those between them at which the mode changes.

use super::{Axis, CurvePoint};
use crate::error::Result;
use crate::formula::Formula;
use crate::options::{Model, Options};
use crate::result::Mode;
use crate::study::research::family::{Family, Node};
use crate::study::wall::Formulas;

/// They place a change of mode to a thousandth of the way between two points.
const HALVINGS: usize = 10;

/// What all points of a family of curves share.
pub(super) struct Points<'a> {
    pub family: &'a Family,
    pub axis: Axis,
    pub formulas: &'a [Formula],
    pub is_by_slenderness: bool,
    pub options: &'a Options,
}

pub(super) struct Solved {
    pub point: CurvePoint,
    /// With the reasons. None is given for a wall without height.
    pub not_applicable: Vec<(Formula, &'static str)>,
}

impl Points<'_> {
    pub fn solve(&self, node: Node) -> Result<Solved> {
        let wall = self.family.wall(node)?;
        let found = node.capacity(&wall, self.options)?;

        let ready = Formulas::new(&wall, self.options)?;
        let mut formulas = Vec::with_capacity(self.formulas.len());
        let mut not_applicable = Vec::new();
        for &formula in self.formulas {
            let phi = ready.phi(formula, 1.0);
            formulas.push((formula, phi.ok()));
            if let Err(reason) = phi
                && node.lambda > 0.0
            {
                not_applicable.push((formula, reason));
            }
        }

        let phi_beam = match self.options.model {
            Model::Beam => None,
            Model::Micro => Some(node.capacity(&wall, &self.options.beam())?.phi),
        };
        let strength_varies = self.axis == Axis::Strength;
        let point = CurvePoint {
            lambda: node.lambda,
            e_over_t: node.e_over_t,
            phi: found.phi,
            mode: found.mode,
            deflection_over_t: found.deflection_mm / wall.given.thickness,
            formulas,
            h_over_t: self.is_by_slenderness.then_some(node.slenderness),
            strength_mpa: strength_varies.then_some(node.strength),
            axial_kn: strength_varies.then_some(found.axial_kn),
            phi_beam,
            squash: wall.squash_load(),
        };
        Ok(Solved { point, not_applicable })
    }

    /// The point between two nodes at which the mode changes from `mode_before`.
    pub fn change_of_mode(&self, mut before: Node, mut after: Node, mode_before: Mode) -> Result<CurvePoint> {
        for _ in 0..HALVINGS {
            let middle = halfway(before, after);
            let mode = middle.capacity(&self.family.wall(middle)?, self.options)?.mode;
            if crushes(mode) == crushes(mode_before) {
                before = middle;
            } else {
                after = middle;
            }
        }
        // A change that no slender wall comes before lies at λ = 0 itself.
        let is_at_zero = before.lambda == 0.0 && after.lambda > 0.0;
        Ok(self.solve(if is_at_zero { before } else { after })?.point)
    }
}

/// Whether one of two walls crushes and the other is unstable, while both carry something.
pub(super) fn differ_in_mode(before: &CurvePoint, after: &CurvePoint) -> bool {
    crushes(before.mode) != crushes(after.mode) && before.phi * after.phi > 0.0
}

fn crushes(mode: Mode) -> bool {
    mode == Mode::Material
}

fn halfway(a: Node, b: Node) -> Node {
    let strength = 0.5 * (a.strength + b.strength);
    let lambda = if a.strength == b.strength {
        0.5 * (a.lambda + b.lambda)
    } else {
        a.lambda * (strength / a.strength).sqrt()
    };
    Node {
        slenderness: 0.5 * (a.slenderness + b.slenderness),
        lambda,
        e_over_t: 0.5 * (a.e_over_t + b.e_over_t),
        strength,
    }
}
