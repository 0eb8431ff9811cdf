//! The section by itself: moment–curvature at a given axial force, and the greatest moment on it.

use super::{Section, face_strain};
use crate::numeric::{boundary, spaced, summit};
use std::convert::Infallible;

/// A strain plane in balance with an axial force.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SectionState {
    pub curvature: f64,
    pub strain: f64,
    pub moment: f64,
}

impl Section {
    /// The force at which every bar yields in tension; negative.
    pub fn tensile_limit(&self) -> f64 {
        -self.bars.iter().map(|bar| bar.area * bar.strength).sum::<f64>()
    }

    /// The greatest net tension that the section holds, on its bond or on its bars.
    pub fn tensile_resistance(&self) -> f64 {
        (self.curve.tension * self.area).max(-self.tensile_limit())
    }

    /// Whether a tension at `y` lies in line with the bond, and with the bars as they yield.
    pub fn holds_tension_at(&self, y: f64) -> bool {
        const IN_LINE: f64 = 1e-12;
        let of_bars = self.bars.iter().map(|bar| bar.area * bar.strength * (bar.y - y));
        let of_bond = self.curve.tension * self.area * (self.centroid - y);
        of_bars.sum::<f64>().abs() + of_bond.abs() <= IN_LINE * self.tensile_resistance()
    }

    /// The state of least strain that carries `axial` at `curvature` without crushing, if there is one.
    pub fn state(&self, axial: f64, curvature: f64) -> Option<SectionState> {
        let short_of = |face: f64| self.resultants(face - 0.5 * curvature.abs(), curvature).axial < axial;
        let stretched = self
            .bars
            .iter()
            .fold(-self.curve.tension, |least, bar| least.min(-bar.strength / bar.modulus));
        // A softening law can carry the same force at two strains, so look for the first.
        let steps = if self.curve.softens_from.is_finite() { 200 } else { 1 };
        let enough = spaced(0.0, self.curve.ultimate, steps)
            .skip(1)
            .find(|face| !short_of(*face))?;
        let strain = boundary(stretched, enough, short_of) - 0.5 * curvature.abs();
        Some(SectionState {
            curvature,
            strain,
            moment: self.resultants(strain, curvature).moment,
        })
    }

    /// States from κ = 0 to crushing, bending toward the front (`side` 1) or the back (−1).
    /// `axial` lies above the tensile limit; the list is empty from N0 on.
    pub fn moment_curvature(&self, axial: f64, side: f64, steps: usize) -> Vec<SectionState> {
        let carries = |log: f64| self.state(axial, side * log.exp()).is_some();
        let last = boundary(-25.0, 20.0, carries).exp() * (1.0 - 1e-11);
        // Steps grow with the curvature, to resolve cracking as well as the long tail.
        let first = (0.25 * (axial.abs() / self.area + self.curve.tension)).clamp(1e-4 * last, last);
        let curvature = |log: f64| side * (first * log.exp_m1()).min(last);
        spaced(0.0, (last / first).ln_1p(), steps)
            .filter_map(|log| self.state(axial, curvature(log)))
            .collect()
    }

    /// The state of greatest moment toward `side` under `axial`.
    pub fn strongest(&self, axial: f64, side: f64) -> Option<SectionState> {
        let states = self.moment_curvature(axial, side, if self.curve.softens() { 120 } else { 1 });
        let best =
            (0..states.len()).max_by(|&a, &b| (side * states[a].moment).total_cmp(&(side * states[b].moment)))?;
        let crushes = face_strain(states[best].strain, states[best].curvature) > self.curve.ultimate * (1.0 - 1e-9);
        if crushes && !self.curve.softens() {
            return Some(states[best]);
        }
        let before = states[best.saturating_sub(1)];
        let after = states[(best + 1).min(states.len() - 1)];
        let moment = |curvature| {
            self.state(axial, curvature)
                .map_or(f64::MIN, |state| side * state.moment)
        };
        let Ok((curvature, top)) = summit(before.curvature, after.curvature, 40, |k| {
            Ok::<_, Infallible>(moment(k))
        });
        if top > side * states[best].moment {
            self.state(axial, curvature)
        } else {
            Some(states[best])
        }
    }
}
