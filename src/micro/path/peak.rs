//! The peaks that lie between the points of a survey, by branch and bound.

use super::Stage;
use super::run::Run;
use super::span::{Kind, Prospect, Span};
use crate::error::SolverError;
use crate::micro::equilibrium::{Control, Outcome, Snaps, Solver};
use crate::numeric::greatest;

const MOST_PROBES: usize = 100;
/// A probe that finds no state is shortened by this factor, so often.
const CUT: f64 = 0.4;
const MOST_SETBACKS: i32 = 4;
/// A probe keeps this share of its span clear of either end.
const MARGIN: f64 = 0.03;
/// A flat peak has its load long before its deflection and its strains. So a summit is sought to this share of its
/// travel, and the end of a joint until it is spent to this share.
const PLACE: f64 = 0.03;
const NEARLY_SPENT: f64 = 0.98;

/// Divides the `suspects` until the highest peak of `run` is known, and then its first one.
pub(super) fn sharpen(
    stage: &Stage,
    solver: &mut Solver,
    run: &mut Run,
    suspects: Vec<Span>,
) -> Result<(), SolverError> {
    let mut search = Search {
        stage,
        solver,
        run,
        suspects,
    };
    let doubt = search.highest_before(f64::INFINITY)?;
    search.run.doubt = search.run.doubt.max(doubt);
    if let Some(dip) = search.run.first_dip() {
        search.highest_before(dip.travel)?;
    }
    Ok(())
}

struct Search<'a, 'w> {
    stage: &'a Stage,
    solver: &'a mut Solver<'w>,
    run: &'a mut Run,
    suspects: Vec<Span>,
}

impl Search<'_, '_> {
    /// Finds the highest load before the travel `end`. Returns how much higher it may still be.
    fn highest_before(&mut self, end: f64) -> Result<f64, SolverError> {
        let mut probes = 0;
        while let Some((index, prospect)) = self.best_prospect(end) {
            let marks = self.run.trail.iter().filter(|mark| mark.travel <= end);
            let highest = greatest(marks.map(|mark| mark.load));
            let doubt = (prospect.bound - highest).max(0.0);
            let span = &self.suspects[index];
            let is_known = doubt == 0.0 || doubt <= self.stage.slack(highest) && is_placed(span, prospect);
            if is_known || probes == MOST_PROBES || span.setbacks == MOST_SETBACKS {
                return Ok(doubt);
            }
            let span = self.suspects.swap_remove(index);
            self.probe(span, prospect)?;
            probes += 1;
        }
        Ok(0.0)
    }

    /// The suspect with the highest bound among those that start before the travel `end`, by its place in the list.
    fn best_prospect(&self, end: f64) -> Option<(usize, Prospect)> {
        let spans = self.suspects.iter().enumerate();
        spans
            .filter(|(_, span)| span.from.mark.travel < end)
            .filter_map(|(index, span)| Some((index, span.prospect()?)))
            .max_by(|(_, a), (_, b)| a.bound.total_cmp(&b.bound))
    }

    /// Finds a state within `span`, and keeps its two parts in its place.
    fn probe(&mut self, mut span: Span, prospect: Prospect) -> Result<(), SolverError> {
        crate::headway::step();
        let share = prospect.share.clamp(MARGIN, 1.0 - MARGIN) * CUT.powi(span.setbacks);
        let length = share * span.length;
        let control = Control::Step(&span.gauge, length);
        let accuracy = self.stage.accuracy(span.from.mark.load);
        let outcome = self
            .solver
            .solve(&span.from.point, control, Snaps::Followed, accuracy)?;
        let Outcome::Rests(point) = outcome else {
            span.setbacks += 1;
            self.suspects.push(span);
            return Ok(());
        };
        let middle = span.from.followed_by(self.stage, self.solver.assembly, point, length);
        self.suspects
            .push(Span::new(span.from.clone(), &middle, span.gauge.clone()));
        if !middle.is_beyond_the_end(self.stage) {
            self.run.record(self.stage, &middle);
            self.suspects.push(span.beyond(middle));
        }
        Ok(())
    }
}

/// Whether an end of a span lies near enough to its prospect to stand for it.
fn is_placed(span: &Span, prospect: Prospect) -> bool {
    let start = span.from.mark;
    match prospect.kind {
        Kind::Summit => prospect.share.min(1.0 - prospect.share) * span.length <= PLACE * start.travel,
        Kind::Spent => start.condition.spent > NEARLY_SPENT,
        Kind::Hidden => true,
    }
}
