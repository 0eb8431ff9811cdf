//! Limit states, how each can end, and the verdict that follows from them.

use super::sheet::{Sheet, Text};
use crate::names::named;

/// How a design check ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// No limit state fails, and none is left uncovered.
    Passes,
    /// A limit state fails.
    Fails,
    /// No limit state fails, but the clauses of one do not apply to the wall, or the case lacks a value that could
    /// change the verdict.
    NotCovered,
}

named!(Verdict, "a verdict", { Passes => "passes", Fails => "fails", NotCovered => "not-covered" });

impl Verdict {
    /// The verdict on a wall whose limit states end so. Nothing else decides one.
    pub(crate) fn of(statuses: impl IntoIterator<Item = Status>) -> Self {
        match statuses.into_iter().max_by_key(|status| status.gravity()) {
            Some(Status::Fails) => Self::Fails,
            Some(Status::NotCovered) | None => Self::NotCovered,
            Some(Status::Passes | Status::NotChecked | Status::DoesNotApply) => Self::Passes,
        }
    }
}

/// How one limit state ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The wall keeps it in every combination.
    Passes,
    /// The wall breaks it in some combination.
    Fails,
    /// It could fail the wall, and Wythe cannot tell whether it does. The wall gets no pass.
    NotCovered,
    /// It has no bearing on this wall.
    DoesNotApply,
    /// It is left to the engineer.
    NotChecked,
}

named!(Status, "a status", {
    Passes => "passes",
    Fails => "fails",
    NotCovered => "not-covered",
    DoesNotApply => "does-not-apply",
    NotChecked => "not-checked",
});

impl Status {
    /// Whether it keeps the wall from passing.
    pub(super) fn objects(self) -> bool {
        matches!(self, Self::Fails | Self::NotCovered)
    }

    /// Over several combinations, the gravest status stands.
    pub(super) fn gravity(self) -> u8 {
        match self {
            Self::DoesNotApply => 0,
            Self::NotChecked => 1,
            Self::Passes => 2,
            Self::NotCovered => 3,
            Self::Fails => 4,
        }
    }
}

/// One thing that a standard asks of a wall.
#[derive(Debug, PartialEq)]
pub(crate) struct LimitState {
    pub name: &'static str,
    pub clause: &'static str,
    pub(super) kind: Kind,
}

#[derive(Debug, PartialEq)]
pub(super) enum Kind {
    /// A load against a resistance. It enters the wall's utilisation.
    Resistance,
    /// A bound or a condition. It enters the wall's utilisation only once it is broken.
    Limit,
    /// Always not checked. The text says what is left.
    LeftToEngineer(&'static str),
}

impl LimitState {
    pub(super) const fn resistance(name: &'static str, clause: &'static str) -> Self {
        Self::new(name, clause, Kind::Resistance)
    }

    pub(super) const fn limit(name: &'static str, clause: &'static str) -> Self {
        Self::new(name, clause, Kind::Limit)
    }

    pub(super) const fn left_to_engineer(name: &'static str, clause: &'static str, what: &'static str) -> Self {
        Self::new(name, clause, Kind::LeftToEngineer(what))
    }

    pub fn is_limit(&self) -> bool {
        self.kind == Kind::Limit
    }

    const fn new(name: &'static str, clause: &'static str, kind: Kind) -> Self {
        Self { name, clause, kind }
    }

    /// Passes up to a `utilisation` of 1, and fails above. `governs` names the section or the rule.
    pub(super) fn used(&'static self, utilisation: f64, governs: &'static str, sheet: Sheet) -> Finding {
        let status = if utilisation <= 1.0 {
            Status::Passes
        } else {
            Status::Fails
        };
        Finding {
            utilisation: Some(utilisation),
            counts: self.kind == Kind::Resistance || status == Status::Fails,
            governs,
            sheet,
            ..self.ends(status, None)
        }
    }

    /// Passes, without a number.
    pub(super) fn met(&'static self) -> Finding {
        self.ends(Status::Passes, None)
    }

    pub(super) fn not_covered(&'static self, reason: impl Into<Text>) -> Finding {
        self.ends(Status::NotCovered, Some(reason.into()))
    }

    pub(super) fn not_checked(&'static self, what: &'static str) -> Finding {
        self.ends(Status::NotChecked, Some(what.into()))
    }

    pub(super) fn does_not_apply(&'static self, reason: impl Into<Text>) -> Finding {
        self.ends(Status::DoesNotApply, Some(reason.into()))
    }

    /// How it ends if no rule says anything of it. One that was to be worked out never passes so.
    pub(super) fn by_default(&'static self) -> Finding {
        match self.kind {
            Kind::LeftToEngineer(what) => self.not_checked(what),

            Kind::Resistance | Kind::Limit => self.not_covered("no combination checks it"),
        }
    }

    fn ends(&'static self, status: Status, reason: Option<Text>) -> Finding {
        Finding {
            state: self,
            status,
            utilisation: None,
            counts: false,
            governs: self.name,
            part: None,
            reason,
            sheet: Sheet::default(),
            by_stricter_reading: None,
        }
    }
}

/// How one limit state ends, for one part of the wall under one combination.
#[derive(Debug, Clone)]
pub(crate) struct Finding {
    pub state: &'static LimitState,
    pub status: Status,
    /// Beside any status but passes and fails, it only ranks the findings.
    pub(super) utilisation: Option<f64>,
    /// Whether the utilisation enters the wall's.
    pub(super) counts: bool,
    /// The section or the rule that gives the utilisation.
    pub(super) governs: &'static str,
    /// Unless it is the wall's span.
    pub(super) part: Option<&'static str>,
    pub(super) reason: Option<Text>,
    pub(super) sheet: Sheet,
    /// The utilisation by a stricter reading of the rule, which does not decide it.
    pub(super) by_stricter_reading: Option<f64>,
}

impl Finding {
    /// The utilisation, if the limit state passes or fails with a number.
    pub fn figure(&self) -> Option<f64> {
        self.utilisation
            .filter(|_| matches!(self.status, Status::Passes | Status::Fails))
    }

    pub fn governs(&self) -> &'static str {
        self.part.unwrap_or(self.governs)
    }

    pub fn reason(&self) -> Option<String> {
        let reason = self.reason.as_ref()?;
        Some(self.part.map_or(reason.to_string(), |part| format!("{part}: {reason}")))
    }

    /// What it leaves to the engineer.
    pub fn left_to_engineer(&self) -> Option<&'static str> {
        match (self.status, &self.reason) {
            (Status::NotChecked, Some(Text::Borrowed(what))) => Some(what),
            _ => None,
        }
    }

    /// Without a utilisation to show, `gravity` still picks the worst of several such findings.
    pub(super) fn ranked(self, gravity: f64) -> Self {
        Self {
            utilisation: Some(gravity),
            ..self
        }
    }

    pub(super) fn showing(self, sheet: Sheet) -> Self {
        Self { sheet, ..self }
    }

    /// For a failure whose figure would only hide a more telling one.
    pub(super) fn not_governing(self) -> Self {
        Self { counts: false, ..self }
    }

    /// Says why it fails, if it does.
    pub(super) fn if_failing(mut self, reason: impl Into<Text>) -> Self {
        if self.status == Status::Fails {
            self.reason = Some(reason.into());
        }
        self
    }

    /// Puts the steps of `preamble` before its own, if it has any.
    pub(super) fn after(self, mut preamble: Sheet) -> Self {
        if self.sheet.steps.is_empty() {
            preamble.steps.clear();
        }
        preamble.append(self.sheet);
        Self {
            sheet: preamble,
            ..self
        }
    }

    /// Not covered, because the wall lies outside the rule's range. Its steps show where.
    pub(super) fn outside_its_range(self, reason: impl Into<Text>) -> Self {
        Self {
            status: Status::NotCovered,
            reason: Some(reason.into()),
            ..self
        }
    }

    /// Not covered, because the result rests on a value that the case lacks. Its steps would mislead, and go.
    pub(super) fn lacking(mut self, reason: &'static str) -> Self {
        self.status = Status::NotCovered;
        self.reason = Some(reason.into());
        self.sheet.steps.clear();
        self
    }

    /// This finding took a cautious stand-in for a value that the case lacks. If it fails, but `at_best` the utilisation
    /// is within 1, it rests on that value.
    pub(super) fn unless_at_best(self, at_best: impl FnOnce() -> f64, lacking: &'static str) -> Self {
        if self.status == Status::Fails && at_best() <= 1.0 {
            self.lacking(lacking)
        } else {
            self
        }
    }

    pub(super) fn of_part(self, part: Option<&'static str>) -> Self {
        Self {
            part,
            sheet: self.sheet.of_part(part),
            ..self
        }
    }
}
