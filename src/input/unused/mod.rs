//! The values of a case that no rule of its check has read.
//!
//! A key counts as unused unless it is known to be read. `readers` says who reads each key, and the search here holds
//! that against the [`Reads`] of a check. A new key needs a line only there; [`keys`](super::keys) lists the other steps.

mod readers;

use super::case::Case;
use super::draft::{ActionDraft, Draft};
use super::keys::{KEYS, Key, without_table};
use crate::design::{Reads, Standard};
use readers::{Reader, reader, standard};
use serde::Serialize;

/// A value that has no effect on the verdict.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Unused {
    /// Such as `design.creep_coefficient`, `bars.0.modulus` or `actions.Wind.psi0`.
    pub key: String,
    /// Why no rule reads it.
    pub reason: &'static str,
}

impl Unused {
    /// A cell of a table, under a `header` that is no key.
    pub(super) fn column(header: &str) -> Self {
        Self {
            key: header.into(),
            reason: "the column is not read",
        }
    }
}

impl Case {
    /// What a check that has made these `reads` leaves unused.
    pub(crate) fn unused(&self, reads: &Reads) -> Vec<Unused> {
        let Some(draft) = self.draft.as_deref() else {
            return Vec::new();
        };
        let mut search = Search {
            case: self,
            reads,
            found: Vec::new(),
        };
        search.keys(draft, Owner::Case);
        for (number, action) in draft.actions.iter().enumerate() {
            search.action(number, action);
        }
        search.service_combinations(draft);
        if !draft.scatter.variables.is_empty() {
            search.add("random".into(), "only reliability reads it");
        }
        search.found
    }
}

/// Whose keys are searched.
#[derive(Clone, Copy)]
enum Owner<'a> {
    Case,
    Action { number: usize, label: &'a str },
}

impl Owner<'_> {
    /// A key's `path` as a rule notes it: `actions.2.psi0`.
    fn as_read(self, path: &str) -> String {
        match self {
            Self::Case => path.to_owned(),
            Self::Action { number, .. } => format!("actions.{number}.{}", without_table(path)),
        }
    }

    /// A key's `path` for the user: `actions.Wind.psi0`.
    fn as_shown(self, path: &str) -> String {
        match self {
            Self::Case => path.to_owned(),
            Self::Action { label, .. } => format!("actions.{label}.{}", without_table(path)),
        }
    }
}

/// The search through one case.
struct Search<'a> {
    case: &'a Case,
    reads: &'a Reads,
    found: Vec<Unused>,
}

impl Search<'_> {
    /// `part` holds the keys of `owner`.
    fn keys(&mut self, part: &Draft, owner: Owner) {
        for &key in KEYS {
            let gives_points = key == Key::Points && !part.points.is_empty();
            for (item, values) in part.entries(key).iter().enumerate() {
                if !values.has(key) && !gives_points {
                    continue;
                }
                match reader(key, values, self.case) {
                    Reader::Wall => {}
                    Reader::Rule(reason) => self.add_unless_read(owner, &key.path(item), reason),
                    Reader::Nobody(reason) => self.add(owner.as_shown(&key.path(item)), reason),
                }
            }
        }
    }

    fn action(&mut self, number: usize, action: &ActionDraft) {
        let label = action.label();
        let owner = Owner::Action { number, label };
        self.keys(&action.keys, owner);
        if action.exclusive_word().is_some() {
            let reason = "no other action shares this word under a rule set";
            self.add_unless_read(owner, "actions.exclusive", reason);
        }
        if !self.is_in_a_combination(number) {
            self.add(format!("actions.{label}"), "it is in no combination");
        }
    }

    fn is_in_a_combination(&self, action: usize) -> bool {
        let Some(loading) = &self.case.loading else {
            return false;
        };
        let combinations = loading.combinations.iter();
        let mut terms = combinations.flat_map(|combination| combination.acting(&loading.actions));
        terms.any(|term| term.action.number == action)
    }

    fn service_combinations(&mut self, draft: &Draft) {
        if standard(self.case) == Standard::Tms402Sd {
            return;
        }
        for (item, combination) in draft.combinations.iter().enumerate() {
            if combination.service {
                let key = format!("combinations.{item}.service");
                self.add(key, "this standard checks no deflection");
            }
        }
    }

    fn add_unless_read(&mut self, owner: Owner, path: &str, reason: &'static str) {
        if !self.reads.has(&owner.as_read(path)) {
            self.add(owner.as_shown(path), reason);
        }
    }

    fn add(&mut self, key: String, reason: &'static str) {
        self.found.push(Unused { key, reason });
    }
}
