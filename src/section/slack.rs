//! A section on one layer of bars under net tension. Once its bond is spent, it turns freely until its face closes.

use super::Linearised;
use crate::lanes::Lanes;

/// The bending stiffness that a slack section is given, as a share of E_s·A_s·d². A 12 mm bar in the middle of a 190 mm
/// wall has a hundred times that by itself.
const STIFFNESS: f64 = 1e-5;
/// It has that stiffness up to this many times the curvature at which its face closes.
const REACH: f64 = 2.0;

/// The bars of a section, where they all lie at one depth.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct SoleLayer {
    /// From mid-thickness toward the front.
    pub y: f64,
    /// E_s·A_s.
    pub stiffness: f64,
}

impl SoleLayer {
    /// `section` with a trace of stiffness under net tension, so that a moment fixes its curvature. Under the
    /// tension T that adds 2·10⁻⁵·T·d to its strength.
    #[inline(always)]
    pub fn stiffened<V: Lanes>(&self, section: Linearised<V>, axial: V, curvature: V) -> Linearised<V> {
        let side = curvature.sign();
        let depth = side * -self.y + 0.5;
        let tension = (-axial).or_more(axial.filled(0.0));
        let stiffness = depth * depth * (STIFFNESS * self.stiffness);
        let moment = stiffness * curvature.abs();
        let most = tension * depth * (STIFFNESS * REACH);
        let is_slack = moment.is_below(most);
        Linearised {
            moment: section.moment + side * moment.if_else(is_slack, most),
            stiffness: section.stiffness + stiffness.if_else(is_slack, axial.filled(0.0)),
            ..section
        }
    }
}
