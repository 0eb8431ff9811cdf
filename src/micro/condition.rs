//! A state in brief, and its joints as sections of the wall.

use super::assembly::Assembly;
use super::equilibrium::Point;
use super::joint::{Joint, State};
use super::loads::bow_at;
use crate::numeric::greatest;
use crate::result::ProfilePoint;

/// A joint that has slid by this share of the thickness has failed.
const SLID: f64 = 0.05;
/// A shear of this share of the grip is sliding.
pub(super) const GRIP: f64 = 0.95;
/// A shear below this share of the greatest force in any joint is none.
const TRACE: f64 = 1e-4;
/// A cap that is used to this share has made the peak.
pub(super) const CRUSHED: f64 = 0.97;

/// A state in brief.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Condition {
    pub deflection: f64,
    pub strain: f64,
    /// The widest crack.
    pub gaping: f64,
    /// The greatest use of a cap.
    pub crushed: f64,
    /// The path ends where this reaches 1: at the law's ultimate strain, or when a joint has slid.
    pub spent: f64,
    /// A joint that slides.
    pub sliding: Option<usize>,
}

impl Condition {
    pub fn is_crushed(&self) -> bool {
        self.crushed >= CRUSHED
    }
}

impl Assembly<'_> {
    /// The strain at a point of a joint, spread over the height that it serves. Compression is positive.
    fn strain(&self, joint: usize, state: &State) -> f64 {
        let properties = self.properties;
        let is_end = joint.is_multiple_of(properties.courses);
        let height = if is_end { 0.5 } else { 1.0 } * properties.course_height;
        -state.traction[0] / properties.unit_modulus - state.jump[0] / height
    }

    /// The integral over a joint's area of a function of a point's state and its y.
    fn integral(&self, states: &[State], of: impl Fn(&State, f64) -> f64) -> f64 {
        let points = states.iter().zip(&self.mesh.points);
        points.map(|(state, point)| point.area * of(state, point.y)).sum()
    }

    /// Whether a joint carries all the shear that it can, and more than the force `trace`.
    fn is_at_its_grip(&self, law: &Joint, states: &[State], trace: f64) -> bool {
        let shear = self.integral(states, |at, _| at.traction[1]).abs();
        shear > trace && shear >= GRIP * self.integral(states, |at, _| law.grip(at.traction[0], &at.memory))
    }

    /// How far a joint has slid as a whole, as a share of the slip at which it has failed.
    fn slid(&self, states: &[State]) -> f64 {
        let least_slip = states.iter().map(|at| at.jump[1].abs()).fold(f64::INFINITY, f64::min);
        least_slip / (SLID * self.wall.given.thickness)
    }

    /// Whether a joint has slid twice as far as the path is followed.
    pub fn has_slid_off(&self, joints: &[State]) -> bool {
        self.by_joint(joints).any(|states| self.slid(states) > 2.0)
    }

    pub fn condition(&self, point: &Point) -> Condition {
        let mut found = Condition {
            deflection: self.deflection(&point.u),
            ..Condition::default()
        };
        let force = |states| self.integral(states, |at, _| at.traction[0].abs());
        let trace = TRACE * greatest(self.by_joint(&point.joints).map(force));
        for (joint, states) in self.by_joint(&point.joints).enumerate() {
            let law = self.properties.joint(joint);
            let crushed = greatest(states.iter().map(|at| law.cap.used(-at.traction[0], at.memory.crushed)));
            let slid = self.slid(states);
            if slid > 0.5 || self.is_at_its_grip(law, states, trace) {
                found.sliding = Some(joint);
            }
            let strain = greatest(states.iter().map(|at| self.strain(joint, at)));
            let gaping = greatest(states.iter().map(|at| at.memory.crack));
            found.crushed = found.crushed.max(crushed);
            found.spent = greatest([found.spent, slid, if law.cap.ends() { crushed } else { 0.0 }]);
            found.strain = found.strain.max(strain);
            found.gaping = found.gaping.max(gaping);
        }
        found
    }

    /// The joints as sections of the wall.
    pub fn sections(&self, point: &Point) -> Vec<ProfilePoint> {
        let joints = self.by_joint(&point.joints).zip(self.deflections(&point.u));
        joints
            .enumerate()
            .map(|(joint, (states, deflection))| self.section(joint, states, deflection))
            .collect()
    }

    fn section(&self, joint: usize, states: &[State], deflection_mm: f64) -> ProfilePoint {
        let wall = self.wall;
        let thickness = wall.given.thickness;
        let axial = -self.integral(states, |at, _| at.traction[0]);
        let moment = -self.integral(states, |at, y| at.traction[0] * y);
        let back = self.strain(joint, &states[0]);
        let front = self.strain(joint, &states[states.len() - 1]);
        let curvature = (front - back) / thickness;
        let is_bent = (front - back).abs() > 1e-3 * front.abs();
        let elastic_moment = curvature * wall.given.masonry.modulus * wall.inertia();
        let centroidal_moment = moment - axial * wall.section.centroid * thickness;
        let points = states.iter().zip(&self.mesh.points);
        let pressed = points.filter(|(at, _)| at.traction[0] < 0.0);
        ProfilePoint {
            height_mm: joint as f64 / self.properties.courses as f64 * wall.given.height,
            deflection_mm,
            moment_knm: moment / 1e6,
            curvature_per_m: curvature * 1e3,
            strain_min: back.min(front),
            strain_max: back.max(front),
            stress_max_mpa: greatest(states.iter().map(|at| -at.traction[0])),
            compressed_depth_mm: pressed.map(|(_, point)| point.depth).sum(),
            stiffness_ratio: if is_bent {
                centroidal_moment / elastic_moment
            } else {
                1.0
            },
            axial_kn: axial / 1e3,
            thrust_offset_mm: (axial > 1e-7 * wall.force_unit()).then(|| moment / axial),
            bar_stress_mpa: None,
            bow_mm: bow_at(wall, self.properties, joint),
        }
    }
}
