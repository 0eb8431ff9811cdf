//! What must be said beside a verdict. A difference is worth a warning only if it could change the decision.

use super::analysis::Analysis;
use super::same_basis::SameBasis;
use crate::design::{Calculation, Standard, Verdict};
use crate::error::{Error, Result, SolverError};
use crate::units::overload;
use crate::wall::Increase;

/// The gravity of a warning where it is unknown how much the wall may really be used.
const UNKNOWN: f64 = 1.0;
/// The gravity of an error on the safe side.
const ON_THE_SAFE_SIDE: f64 = 0.0;

struct Warning {
    /// The utilisation that the wall may really have.
    gravity: f64,
    text: String,
}

#[derive(Default)]
pub(super) struct Warnings(Vec<Warning>);

impl Warnings {
    /// The verdict needs no solver, so it stands without the `part` that the solver could not give.
    pub fn unless_unsolved<T>(&mut self, part: &str, result: Result<T>) -> Result<Option<T>> {
        match result {
            Ok(found) => Ok(Some(found)),
            Err(Error::Solver(error)) if error != SolverError::Interrupted => {
                self.add(UNKNOWN, format!("{part} is missing: {error}"));
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }

    pub fn gather(
        &mut self,
        calculation: &Calculation,
        verdict: Verdict,
        analysis: Option<&Analysis>,
        same_basis: Option<&SameBasis>,
    ) -> Result<()> {
        if verdict == Verdict::Passes {
            if let Some(analysis) = analysis {
                self.of_analysis(analysis);
            }
            if let Some(same_basis) = same_basis {
                self.of_resistance(calculation, same_basis);
            }
            self.of_grout_shear(calculation.strictest_grout_shear());
            if calculation.needs_its_lateral_load()? {
                let text = "the lateral load relieves the wall, which does not pass without it";
                self.add(UNKNOWN, text.into());
            }
        }
        if verdict == Verdict::Fails && calculation.is_checked_as_a_pier() {
            let text = "the wall is checked as a pier too; if it is a strip of a longer wall, give its length";
            self.add(ON_THE_SAFE_SIDE, text.into());
        }
        if verdict != Verdict::Passes && calculation.could_use_its_second_leaf() {
            let text = "all the wind is on the loaded leaf; to share it, give second_leaf_flexural_strength";
            self.add(ON_THE_SAFE_SIDE, text.into());
        }
        if let Some([one, other]) = calculation.loading().and_then(|loading| loading.added_winds()) {
            let text = format!(
                "\"{one}\" and \"{other}\" are added together; if they never act at once, give both the same word, as \
                 in exclusive = \"wind\""
            );
            self.add(ON_THE_SAFE_SIDE, text);
        }
        Ok(())
    }

    pub fn gravest_first(mut self) -> Vec<String> {
        self.0.sort_by(|one, other| other.gravity.total_cmp(&one.gravity));
        self.0.into_iter().map(|warning| warning.text).collect()
    }

    fn of_analysis(&mut self, analysis: &Analysis) {
        if analysis.telling <= 1.0 {
            return;
        }
        let loads = analysis.combination.as_deref().unwrap_or("its loads");
        let is_lateral = analysis.growing == Increase::Lateral && !analysis.understates;
        let load = if is_lateral { "lateral load" } else { "load" };
        let text = format!(
            "by the analysis on design values the wall does not carry {loads}: {}",
            times_capacity(load, analysis.telling)
        );
        self.add(analysis.telling, text);
    }

    fn of_grout_shear(&mut self, utilisation: f64) {
        if utilisation > 1.0 {
            let text = format!(
                "some read TMS 402 as M/(V·d) = 1 and γ_g = 0.75 on the grouted cells alone, by which the shear is {} \
                 times their strength",
                overload(utilisation)
            );
            self.add(utilisation, text);
        }
    }

    fn of_resistance(&mut self, calculation: &Calculation, same_basis: &SameBasis) {
        // That resistance counts no tension, so it says nothing of a wall that is allowed some. The analysis does.
        let design = calculation.design();
        let counts_tension = design.standard() == Standard::Tms402Asd && design.bond().is_some_and(|bond| bond > 0.0);
        if same_basis.force <= same_basis.numerical || counts_tension {
            return;
        }
        let used = same_basis.force / same_basis.numerical;
        let text = format!(
            "the standard's resistance is higher than the numerical one on the same design basis, by which {}",
            times_capacity("load", used)
        );
        self.add(used, text);
    }

    fn add(&mut self, gravity: f64, text: String) {
        self.0.push(Warning { gravity, text });
    }
}

fn times_capacity(load: &str, utilisation: f64) -> String {
    if utilisation.is_finite() {
        format!("the {load} is {} times the capacity", overload(utilisation))
    } else {
        "the wall has no equilibrium".into()
    }
}
