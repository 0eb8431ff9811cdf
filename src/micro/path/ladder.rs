//! The load of the next step, where that is prescribed and not its length.
//!
//! Each is a new highest load, as if weights were added. The wall either comes to rest under it or falls, and the peak
//! lies between the last load that it carried and the first that it did not.

/// The least rise of the load, as a share of the slack.
const LEAST_RISE: f64 = 0.5;
/// Where the solver fails even at that, the wall hangs in the balance. A rise that is this many times greater is
/// tried so often.
const BOLDER: f64 = 3.0;
const MOST_STALLS: i32 = 3;

#[derive(Debug)]
pub(super) struct Ladder {
    goal: f64,
    /// The lowest load under which the wall has fallen. It may yet carry that after shorter steps.
    ceiling: Option<f64>,
    /// The least rises that the solver has failed at in a row.
    stalls: i32,
}

/// The highest load so far, and the difference from it that is too small to matter.
#[derive(Debug, Clone, Copy)]
pub(super) struct Rung {
    pub load: f64,
    pub slack: f64,
}

impl Ladder {
    pub fn new(goal: Option<f64>) -> Self {
        Self {
            goal: goal.unwrap_or(f64::INFINITY),
            ceiling: None,
            stalls: 0,
        }
    }

    pub fn has_ceiling(&self) -> bool {
        self.ceiling.is_some()
    }

    /// The load that the peak cannot exceed. It is infinite if nothing bounds it.
    pub fn top(&self) -> f64 {
        self.ceiling.unwrap_or(self.goal)
    }

    fn least_load(&self, rung: Rung) -> f64 {
        rung.load + LEAST_RISE * rung.slack * BOLDER.powi(self.stalls)
    }

    /// The load to try after `rung`, where the stride would reach `hoped`.
    pub fn next_load(&self, rung: Rung, hoped: f64) -> f64 {
        let halfway = self
            .ceiling
            .map_or(f64::INFINITY, |ceiling| 0.5 * (rung.load + ceiling));
        let load = hoped.min(halfway).max(self.least_load(rung));
        let is_nearly_the_top = load > self.top() - LEAST_RISE * rung.slack;
        if is_nearly_the_top { self.top() } else { load }
    }

    pub fn carried(&mut self, load: f64) {
        self.ceiling = self.ceiling.filter(|ceiling| *ceiling > load);
        self.stalls = 0;
    }

    pub fn fell(&mut self, load: f64) {
        self.ceiling = Some(load);
    }

    /// Whether a load below the top is left to try.
    pub fn has_room(&self, rung: Rung) -> bool {
        self.next_load(rung, rung.load) < self.top()
    }

    /// The solver has failed at `load`. That counts only if no lower one was to be had.
    pub fn stalled(&mut self, rung: Rung, load: f64) {
        if load <= self.next_load(rung, rung.load) {
            self.stalls = if load < self.top() {
                self.stalls + 1
            } else {
                MOST_STALLS + 1
            };
        }
    }

    pub fn is_given_up(&self) -> bool {
        self.stalls > MOST_STALLS
    }
}

#[cfg(test)]
mod tests {
    use super::{Ladder, Rung};

    #[test]
    fn the_loads_close_in_on_the_one_that_fells_the_wall() {
        let strength = 7.3;
        let mut ladder = Ladder::new(None);
        let mut rung = Rung { load: 0.0, slack: 0.01 };
        let mut tries = 0;
        while ladder.top() - rung.load > rung.slack {
            let load = ladder.next_load(rung, rung.load + 2.0);
            if load <= strength {
                rung.load = load;
                ladder.carried(load);
            } else {
                ladder.fell(load);
            }
            tries += 1;
        }
        assert!(rung.load <= strength && strength < ladder.top());
        // Four steps of 2, and eight halvings from 2 to below 0.01.
        assert_eq!(tries, 12);
    }

    #[test]
    fn a_stalled_solver_is_given_greater_loads_and_then_given_up() {
        let mut ladder = Ladder::new(None);
        let rung = Rung { load: 1.0, slack: 0.25 };
        ladder.stalled(rung, 5.0);
        let mut tried = Vec::new();
        while !ladder.is_given_up() {
            let load = ladder.next_load(rung, rung.load);
            ladder.stalled(rung, load);
            tried.push(load);
        }
        assert_eq!(tried, [1.125, 1.375, 2.125, 4.375]);
        assert_eq!(ladder.top(), f64::INFINITY, "a stall is no fall");
    }
}
