//! What the headers of a wall table mean.

use super::Task;
use super::labels::Label;
use super::lookalikes::{looks_like_design, looks_like_input};
use super::names::{Role, design_role, is_basic, is_remark, meaning, nearly, role, unit};
use super::row::Row;
use crate::error::InputError;
use crate::input::keys::{Key, Kind};
use crate::input::quantity::number::{Decimal, Marks};
use crate::input::quantity::{Basis, Dimension, Quantity};

/// The columns that `batch` adds to each row.
pub(crate) const RESULT_COLUMNS: [&str; 13] = [
    "lambda",
    "axial_kn",
    "phi",
    "lateral_factor",
    "mode",
    "deflection_mm",
    "critical_height_mm",
    "error_estimate",
    "utilisation",
    "least_axial_kn",
    "stands",
    "warning",
    "error",
];

/// The keys from which the masonry's strength can be worked out.
pub(super) const STRENGTH_SOURCES: &[Key] = &[
    Key::UnitStrength,
    Key::MortarStrength,
    Key::Mortar,
    Key::K,
    Key::UnitExponent,
    Key::MortarExponent,
];
/// The keys from which the area of the bars can be worked out.
const BAR_AREA_SOURCES: &[Key] = &[Key::BarSize, Key::BarSpacing];

const REMOVE_ONE: &str = "remove one, or start its header with #";
const OR_KEEP_AS_NOTE: &str = "or start the header with # to keep it as a note";

/// A column that is read, with the unit of its bare numbers.
#[derive(Debug, Clone, Copy)]
pub(super) struct Column {
    pub index: usize,
    pub role: Role,
    pub unit: Quantity,
}

/// What the headers of a table come to.
#[derive(Debug, Default)]
pub(super) struct Header {
    pub columns: Vec<Column>,
    pub doubts: Vec<InputError>,
    /// How the headers that are no keys were read.
    pub note: Option<String>,
}

/// How a header names its key. Where two columns give one key, the one that comes first here is read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Naming {
    Key,
    WordOrSymbol,
    /// Such as `h/t`.
    Ratio,
}

/// A column that could be read.
struct Candidate<'a> {
    label: &'a Label,
    column: Column,
    naming: Naming,
}

/// A fault of the header, at the column with this index.
struct Fault {
    index: usize,
    error: InputError,
}

/// A header while it is being read.
struct Reading<'a> {
    task: Task,
    /// The first rows under the header.
    body: &'a [Row],
    /// Beside a yield strength, `area` and `offset` are those of the bars.
    is_reinforced: bool,
    header: Header,
    faults: Vec<Fault>,
}

/// Whether a column has the name of a key that is newer than its table may be, and nothing that the key takes.
fn is_old_note(label: &Label, candidate: &Result<Option<Candidate>, InputError>, body: &[Row]) -> bool {
    match candidate {
        Ok(Some(Candidate { column, .. })) if column.role.may_be_a_note() && column.role != Role::Exclusive => {
            let mut cells = body
                .iter()
                .map(|row| row.text(column.index))
                .filter(|cell| !cell.is_empty());
            let takes_a_number = column.role.kind() == Kind::Amount(Dimension::Number);
            let is_value = |cell: &str| {
                // A mistyped number is no note.
                if takes_a_number && cell.starts_with(|first: char| first.is_ascii_digit()) {
                    return true;
                }
                let marks = [Marks::known(Decimal::Point), Marks::known(Decimal::Comma)];
                marks
                    .into_iter()
                    .any(|marks| column.role.kind().read(cell, marks, column.unit).is_ok())
            };
            cells.clone().next().is_some() && !cells.any(is_value)
        }
        Ok(_) => false,
        Err(_) => design_role(&label.names[0]).is_some_and(Role::may_be_a_note),
    }
}

impl Header {
    /// Reads the labels of a table whose first rows are `body`. The error shows every fault.
    pub fn read(labels: &[Label], body: &[Row], task: Task) -> Result<Self, InputError> {
        let labels = input_labels(labels);
        let mut names = labels.iter().flat_map(|label| &label.names);
        let mut reading = Reading {
            task,
            body,
            is_reinforced: names.any(|name| role(name) == Some(Role::Key(Key::BarYield))),
            header: Self::default(),
            faults: Vec::new(),
        };
        let mut candidates = Vec::new();
        let mut unknown = Vec::new();
        for label in labels {
            let candidate = reading.candidate(label);
            if task == Task::Check && is_old_note(label, &candidate, body) {
                let cause = "this column is not read, since it does not hold what the key of its name takes";
                reading.doubt(label.fault(cause, "correct it, or start its header with #"));
                continue;
            }
            match candidate {
                Ok(Some(candidate)) => candidates.push(candidate),
                Ok(None) => unknown.push(label),
                Err(error) => reading.refuse(label, error),
            }
        }
        let candidates = reading.without_needless_sources(candidates);
        reading.choose_among(&candidates);
        for label in unknown {
            reading.pass_over(label);
        }
        reading.finish()
    }
}

/// The labels, less those of notes and of an earlier run's results. There `axial_kn` is a result, and not a load.
fn input_labels(labels: &[Label]) -> Vec<&Label> {
    let has_results = labels.iter().any(|label| label.text == "error_estimate");
    let is_result = |text: &str| {
        has_results && text != "input_axial_kn" && RESULT_COLUMNS.contains(&text.trim_start_matches("input_"))
    };
    labels
        .iter()
        .filter(|label| !label.names.is_empty() && !is_result(&label.text))
        .collect()
}

/// The unit of a column's bare numbers, on which the rows of its header must agree.
fn unit_of(label: &Label, role: Role) -> Result<Quantity, InputError> {
    let mut agreed = Quantity::BARE;
    for written in &label.units {
        let why = match unit(role, &written.text) {
            Some(Quantity::BARE) => continue,
            Some(unit) if agreed == Quantity::BARE || agreed == unit => {
                agreed = unit;
                continue;
            }
            Some(_) => "is a second unit for",
            None => "is not a unit of",
        };
        let cause = format!("\"{}\" {why} this column", written.text);
        let fix = format!("give one unit, as in {}", role.kind().example());
        return Err(label.fault_in(written.row, cause, fix));
    }
    Ok(agreed)
}

impl Reading<'_> {
    fn doubt(&mut self, doubt: InputError) {
        self.header.doubts.push(doubt);
    }

    fn refuse(&mut self, label: &Label, error: InputError) {
        let index = label.index;
        self.faults.push(Fault { index, error });
    }

    /// What a name means in this table only: a key of its bars, or of its check.
    fn role_here(&self, name: &str) -> Option<Role> {
        let of_bars = role(&format!("bar {name}")).filter(|_| self.is_reinforced);
        of_bars.or_else(|| design_role(name).filter(|_| self.task == Task::Check))
    }

    fn candidate<'a>(&self, label: &'a Label) -> Result<Option<Candidate<'a>>, InputError> {
        let mut meanings = label.names.iter().filter_map(|name| {
            let meant = meaning(name, label.unit()).or_else(|| self.role_here(name))?;
            Some((name, meant))
        });
        let Some((name, meant)) = meanings.next() else {
            return Ok(None);
        };
        if let Some((other_name, _)) = meanings.find(|(_, other)| *other != meant) {
            let cause = format!("\"{other_name}\" in the same column means another key");
            return Err(label.fault(cause, "keep one"));
        }
        let unit = unit_of(label, meant)?;
        let naming = if role(name).is_some() || self.role_here(name).is_some() {
            Naming::Key
        } else if matches!(unit.basis, Basis::Thickness | Basis::Height) {
            Naming::Ratio
        } else {
            Naming::WordOrSymbol
        };
        let column = Column {
            index: label.index,
            role: meant,
            unit,
        };
        Ok(Some(Candidate { label, column, naming }))
    }

    /// Beside the value that it would help to work out, a column is a note.
    fn without_needless_sources<'a>(&mut self, mut candidates: Vec<Candidate<'a>>) -> Vec<Candidate<'a>> {
        let roles: Vec<Role> = candidates.iter().map(|candidate| candidate.column.role).collect();
        let has = |key| roles.contains(&Role::Key(key));
        candidates.retain(|candidate| {
            let role = candidate.column.role;
            // Beside a strength, and without K to give another, f_b serves the check of shear.
            let is_for_shear = self.task == Task::Check && role == Role::Key(Key::UnitStrength) && !has(Key::K);
            let given = if has(Key::Strength) && role.is_one_of(STRENGTH_SOURCES) && !is_for_shear {
                Role::Key(Key::Strength)
            } else if has(Key::BarArea) && role.is_one_of(BAR_AREA_SOURCES) {
                Role::Key(Key::BarArea)
            } else {
                return true;
            };
            let cause = format!("this column is not read, since the table gives the {}", given.header());
            self.doubt(candidate.label.fault(cause, REMOVE_ONE));
            false
        });
        candidates
    }

    /// Takes the column that names each key best.
    fn choose_among(&mut self, candidates: &[Candidate]) {
        let mut aliases = Vec::new();
        for candidate in candidates {
            let Candidate { label, column, naming } = *candidate;
            let key = column.role.header();
            let rivals = candidates.iter().filter(|other| other.column.role == column.role);
            let best = rivals.min_by_key(|other| other.naming).unwrap_or(candidate);
            if best.column.index == column.index {
                self.header.columns.push(column);
                if naming != Naming::Key {
                    aliases.push(format!("\"{}\" as {key}", label.text));
                }
            } else if best.naming == naming {
                self.refuse(label, label.fault("an earlier column gives the same key", REMOVE_ONE));
            } else if naming == Naming::WordOrSymbol {
                let cause = format!("this column is not read, since \"{}\" gives the {key}", best.label.text);
                self.doubt(label.fault(cause, REMOVE_ONE));
            }
        }
        if !aliases.is_empty() {
            self.header.note = Some(format!("read {}", aliases.join(", ")));
        }
    }

    fn has_column(&self, header: &str) -> bool {
        let wanted = role(header);
        self.header.columns.iter().any(|column| Some(column.role) == wanted)
    }

    /// Refuses a column that is nearly a key which the table lacks, and doubts any other that looks like input.
    fn pass_over(&mut self, label: &Label) {
        let name = &label.names[0];
        let near = nearly(name).filter(|near| !is_remark(name) && (near.is_typo || !self.has_column(near.header)));
        if let Some(near) = near {
            let known = near.header;
            let cause = format!("this header is close to \"{known}\" but is not a key");
            let doubt = label.fault(
                cause,
                format!("rename it to {known} if that is meant, {OR_KEEP_AS_NOTE}"),
            );
            if is_basic(known) && !self.has_column(known) {
                self.refuse(label, doubt);
            } else {
                self.doubt(doubt);
            }
            return;
        }
        let cells = self.body.iter().map(|row| row.text(label.index));
        if looks_like_input(name, label.unit(), cells) || self.task == Task::Check && looks_like_design(name) {
            let fix = format!("rename it to a key if it belongs to the wall, {OR_KEEP_AS_NOTE}");
            self.doubt(label.fault("this column is not read", fix));
        }
    }

    fn finish(mut self) -> Result<Header, InputError> {
        self.faults.sort_by_key(|fault| fault.index);
        InputError::all(self.faults.into_iter().map(|fault| fault.error))?;
        Ok(self.header)
    }
}
