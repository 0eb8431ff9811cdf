//! The search for the axial loads under which a wall stands.
//!
//! Lateral load, or weight that bends the wall, can topple it unless an axial load holds it together. Without
//! tension those loads form one range. With it there may be several, and each is found from a load inside it.

use super::iteration::Solver;
use super::locate::Event;
use super::model::Model;
use super::refine::Settled;
use super::stages::{Findings, crack};
use super::trace::Plan;
use crate::error::SolverError;
use crate::numeric::{greatest, spaced, summit};

/// How many ends of ranges are looked beyond.
const MOST_ENDS: usize = 8;

/// The logarithms of the axial loads to try, as shares of the greatest.
fn rungs() -> impl Iterator<Item = f64> {
    spaced(0.0, -3.0, 6).chain(spaced(-4.0, -16.0, 6))
}

impl Findings {
    fn cover(&self, axial: f64) -> bool {
        self.ranges.iter().any(|range| range.holds(axial))
    }

    fn highest(&self) -> f64 {
        greatest(self.ranges.iter().map(|range| range.failure.load()))
    }
}

impl Solver {
    /// Finds the range of a wall without lateral load.
    pub fn load_from_zero(&mut self, model: &Model, found: &mut Findings) -> Result<(), SolverError> {
        // Where the path can peak twice it is followed from near zero, so that no peak is missed.
        let rough = rough_capacity(model);
        let bond = model.section.curve.tension * model.section.area;
        let first = if model.may_recover() { 1e-3 * if bond > 0.0 { rough.min(bond) } else { rough } } else { rough };
        let least = if model.section.takes_tension() { 100.0 * model.least_axial() } else { 1e-4 * model.weight };
        let shares = [1.0, 0.5, 0.1, 1e-3, 1e-6, 1e-9].into_iter().take(if model.may_topple() { 2 } else { 6 });
        for start in shares.map(|share| (share * first).max(least)) {
            if self.carry(model, Plan::Axial { start, sense: 1.0 }, found)? {
                if model.may_topple() && !self.stands_unloaded(model)? {
                    self.find_least(model, start, found)?;
                }
                return Ok(());
            }
            if start <= least.max(1e-4 * model.weight) {
                break;
            }
        }
        if model.may_topple() { self.scan(model, found) } else { Ok(()) }
    }

    fn stands_unloaded(&mut self, model: &Model) -> Result<bool, SolverError> {
        let ramp = self.settle(&model.unloaded(), Plan::Ramp { axial: model.least_axial(), goal: 1.0 }, 0)?;
        Ok(ramp.is_some_and(|ramp| ramp.trace.top.event == Event::Goal))
    }

    /// Whether a restrained wall crushes or buckles under `axial` before any lateral load acts. That load may
    /// relieve the very hinge that fails, and the meshes that suit it would then not show it.
    pub fn fails_unpushed(&mut self, model: &Model, axial: f64) -> Result<bool, SolverError> {
        if !model.redundant() {
            return Ok(false);
        }
        let unpushed = Model { pressure: 0.0, lines: Vec::new(), ..model.clone() };
        let ramp = self.settle(&unpushed, Plan::Ramp { axial, goal: 1.0 }, 0)?;
        Ok(ramp.is_none_or(|ramp| ramp.trace.top.event != Event::Goal && crack(&ramp.trace).is_none()))
    }

    /// Finds the ranges of a wall that may need an axial load to stand.
    pub fn scan(&mut self, model: &Model, found: &mut Findings) -> Result<(), SolverError> {
        let mut falls = Vec::new();
        if let Some(start) = self.standing_load(model, &mut found.bond_broke, &mut falls)? {
            self.carry_both_ways(model, start, found)?;
        }
        if model.may_recover() && model.most_axial() > 0.0 {
            let loads = rungs().skip(1).take_while(|log| *log > -9.0).map(|log| model.most_axial() * log.exp());
            // A weak bond may hold the wall only under less than the lowest of these. Bars are stronger than that.
            let unloaded = (model.section.curve.tension > 0.0).then_some(0.0);
            for axial in loads.chain(unloaded).filter(|axial| !falls.contains(axial)) {
                self.try_load(model, axial, found)?;
            }
        }
        Ok(())
    }

    /// Adds what the stages miss between them: loads above all that they reach, loads just beyond the ends of
    /// their ranges, and the acting load.
    pub fn complete(&mut self, model: &Model, acting: Option<f64>, found: &mut Findings) -> Result<(), SolverError> {
        if found.bond_broke {
            self.resume(model, found)?;
        }
        if !model.may_topple() {
            return Ok(());
        }
        let mut tried = Vec::new();
        while found.bond_broke && tried.len() < MOST_ENDS {
            let mut beyond = found.ranges.iter().flat_map(|range| [0.999 * range.least, 1.001 * range.failure.load()]);
            let open = |axial: &f64| *axial < found.highest() && !found.cover(*axial) && !tried.contains(axial);
            let Some(axial) = beyond.find(open) else { break };
            tried.push(axial);
            self.try_stages(model, axial, found)?;
        }
        // A wall without lateral load is loaded from zero, and gets no farther than its path.
        let reached = |acting: &f64| model.has_lateral_load() || *acting < found.highest();
        acting.filter(reached).map_or(Ok(()), |acting| self.try_stages(model, acting, found))
    }

    fn try_stages(&mut self, model: &Model, axial: f64, found: &mut Findings) -> Result<(), SolverError> {
        self.try_load(model, axial, found)?;
        if found.bond_broke { self.try_load(&model.unbonded(), axial, found) } else { Ok(()) }
    }

    /// Adds the range around `axial`, if the wall stands there and no range shows it yet.
    fn try_load(&mut self, model: &Model, axial: f64, found: &mut Findings) -> Result<(), SolverError> {
        let start = axial.max(model.negligible_axial());
        if !found.cover(start) && (start > 0.0 || model.section.takes_tension()) {
            self.carry_both_ways(model, start, found)?;
        }
        Ok(())
    }

    fn carry_both_ways(&mut self, model: &Model, start: f64, found: &mut Findings) -> Result<(), SolverError> {
        let stands = self.carry(model, Plan::Axial { start, sense: 1.0 }, found)?;
        if stands { self.find_least(model, start, found) } else { Ok(()) }
    }

    /// Finds the lower end of the last range, going down from `start`.
    fn find_least(&mut self, model: &Model, mut start: f64, found: &mut Findings) -> Result<(), SolverError> {
        let Some(range) = found.ranges.last_mut() else { return Ok(()) };
        for _ in 0..6 {
            let plan = Plan::Axial { start, sense: -1.0 };
            if let Some((lowest, _)) = self.with_cracks(model, plan, 0, &mut found.bond_broke)? {
                if lowest.settled.trace.top.event != Event::Goal {
                    (range.least, range.least_error) = (lowest.load(), lowest.settled.error);
                }
                return Ok(());
            }
            // The way up was solved on meshes that suit its end. On those that suit `start`, the wall fails there.
            start = 0.5 * (start + range.failure.load());
        }
        found.ranges.pop();
        Ok(())
    }

    /// An axial load under which the wall stands, if there is one. `falls` takes those under which it fails with
    /// no crack to open.
    fn standing_load(
        &mut self,
        model: &Model,
        bond_broke: &mut bool,
        falls: &mut Vec<f64>,
    ) -> Result<Option<f64>, SolverError> {
        // Shares of the moments that the wall must bear: to start from, and to be worth a closer look.
        const MARGIN: f64 = 1.02;
        const HOPEFUL: f64 = 0.25;
        let most = model.most_axial();
        let mut reach = |axial: f64| -> Result<f64, SolverError> {
            let ramp = self.settle(model, Plan::Ramp { axial, goal: MARGIN }, 0)?;
            let (reached, cracks) = ramp.map_or((0.0, false), |ramp| (ramp.trace.load(), crack(&ramp.trace).is_some()));
            *bond_broke |= cracks;
            falls.extend((reached < 1.0 && !cracks).then_some(axial));
            Ok(reached)
        };
        let logs: Vec<f64> = rungs().collect();
        let mut best = (0, 0.0);
        for (i, log) in logs.iter().enumerate().skip(1).filter(|_| most > 0.0) {
            let reached = reach(most * log.exp())?;
            if reached >= 0.999 * MARGIN {
                return Ok(Some(most * log.exp()));
            }
            if reached > best.1 {
                best = (i, reached);
            } else if reached < 0.5 * best.1 && best.1 > HOPEFUL {
                break;
            }
        }
        if best.1 < HOPEFUL {
            return Ok(None);
        }
        let (low, high) = (logs[(best.0 + 1).min(logs.len() - 1)], logs[best.0 - 1]);
        let (log, reached) = summit(low, high, 14, |log| reach(most * log.exp()))?;
        Ok((reached > 1.0).then(|| most * log.exp()))
    }

    /// Under enough axial load a cracking section no longer loses moment, so the bonded wall can be followed
    /// again. Looks for such a load above all that were reached, and goes on from there.
    fn resume(&mut self, model: &Model, found: &mut Findings) -> Result<(), SolverError> {
        let reached = found.highest();
        let mut start = 1.0003 * reached;
        while start > 0.0 {
            let Some(Settled { trace: ramp, .. }) = self.settle(model, Plan::Ramp { axial: start, goal: 1.0 }, 0)?
            else {
                break;
            };
            if ramp.top.event == Event::Goal {
                let known = found.ranges.len();
                if self.carry(model, Plan::Axial { start, sense: 1.0 }, found)? && model.has_lateral_load() {
                    self.find_least(model, start, found)?;
                }
                let Some(range) = found.ranges.get_mut(known) else { break };
                if !model.has_lateral_load() {
                    // The wall snaps through to this range from the one below.
                    range.least = reached;
                }
                if crack(&range.failure.settled.trace).is_none() {
                    break;
                }
                start = range.failure.load();
            } else if !matches!(ramp.top.event, Event::Softening(_)) || crack(&ramp).is_none() {
                break;
            }
            start *= 1.2;
        }
        Ok(())
    }
}

/// A load that is near the capacity and likely below it. It only chooses where the path is first solved.
fn rough_capacity(model: &Model) -> f64 {
    let section = &model.section;
    let arm = |end: usize| if model.fixity[end] < 1.0 { model.eccentricity[end].abs() } else { 0.0 };
    let depth =
        (1.0 - 2.0 * arm(0).max(arm(1)) - 1.5 * model.bow.abs()).max(if section.takes_tension() { 0.1 } else { 1e-3 });
    let span = if model.free_top { 4.0 / model.fixity[0].min(0.1) * 0.1 } else { 1.0 };
    let crushing = 0.72 * section.squash * depth;
    let buckling = 9.0 * section.inertia * depth.powi(3) / (span * model.lambda_squared);
    0.87 / (crushing.powi(-2) + buckling.powi(-2)).sqrt()
}
