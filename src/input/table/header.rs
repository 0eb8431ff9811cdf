//! What the headers of a wall table mean.

use super::Task;
use super::labels::Label;
use super::lookalikes::{is_unit, looks_like_design, looks_like_input};
use super::names::{Role, design_role, is_basic, is_remark, meaning, nearly, role, unit};
use super::notes::{self, Bracket, Content, is_later_header};
use super::row::Row;
use crate::error::InputError;
use crate::input::keys::Key;
use crate::input::quantity::{Basis, Quantity};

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
pub(super) const OR_KEEP_AS_NOTE: &str = "or start the header with # to keep it as a note";
const ONLY_A_CHECK: &str = "this column is not read, since only a check takes it";

/// A column that is read, with the unit of its bare numbers.
#[derive(Debug, Clone, Copy)]
pub(super) struct Column {
    pub index: usize,
    pub role: Role,
    pub unit: Quantity,
    /// Whether an old table may have notes under its header.
    pub is_later: bool,
    /// Whether it may yet prove to be a column of notes: its key is a later one, and its first rows are empty.
    pub is_unproven: bool,
}

/// A column of notes under the name of a key.
#[derive(Debug, Clone, Copy)]
pub(super) struct NoteColumn {
    pub index: usize,
    pub role: Role,
    /// Whether its header says that its plain numbers measure something else.
    pub is_other_measure: bool,
}

/// What the headers of a table come to.
#[derive(Debug, Default)]
pub(super) struct Header {
    pub columns: Vec<Column>,
    pub note_columns: Vec<NoteColumn>,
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

/// What a label's names stand for.
#[derive(Clone, Copy)]
struct Meaning<'a> {
    name: &'a str,
    role: Role,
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
            match reading.meaning_of(label) {
                Ok(Some(meaning)) => candidates.extend(reading.candidate(label, meaning)),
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

fn bracket_of<'a>(label: &'a Label, unit: &Result<Quantity, InputError>) -> Bracket<'a> {
    match *unit {
        Ok(Quantity::BARE) => Bracket::Nothing,
        Ok(_) => Bracket::FittingUnit,
        Err(_) => Bracket::Other(label.unit()),
    }
}

/// What a later key refuses may be an old table's notes.
pub(super) fn with_way_out(error: InputError, is_later: bool) -> InputError {
    if is_later { error.or(OR_KEEP_AS_NOTE) } else { error }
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

    fn meaning_of<'a>(&self, label: &'a Label) -> Result<Option<Meaning<'a>>, InputError> {
        let mut meanings = label.names.iter().filter_map(|name| {
            let role = meaning(name, label.unit()).or_else(|| self.role_here(name))?;
            Some(Meaning { name, role })
        });
        let Some(first) = meanings.next() else {
            return Ok(None);
        };
        if let Some(other) = meanings.find(|other| other.role != first.role) {
            let cause = format!("\"{}\" in the same column means another key", other.name);
            return Err(label.fault(cause, "keep one"));
        }
        Ok(Some(first))
    }

    fn is_a_key(&self, name: &str) -> bool {
        role(name).is_some() || self.role_here(name).is_some()
    }

    /// Whether an old table may have notes under this name.
    fn is_later(&self, meaning: Meaning) -> bool {
        let key = meaning.role.header();
        if is_later_header(key, self.task) {
            return true;
        }
        // Words and symbols came later too, but the first release already refused those that were near their key.
        let is_near_its_key = || nearly(meaning.name).is_some_and(|near| key.starts_with(near.header));
        self.task == Task::Solve && !self.is_a_key(meaning.name) && !is_near_its_key()
    }

    /// The column as input. Nothing, if it is a column of notes or its unit is wrong.
    fn candidate<'a>(&mut self, label: &'a Label, meaning: Meaning) -> Option<Candidate<'a>> {
        let index = label.index;
        let role = meaning.role;
        let is_later = self.is_later(meaning);
        let unit = unit_of(label, role);
        let content = if is_later {
            notes::content(self.body, index, role, bracket_of(label, &unit))
        } else {
            Content::Values
        };
        if matches!(content, Content::Notes | Content::OtherMeasure) {
            let is_other_measure = content == Content::OtherMeasure;
            self.keep_as_note(
                label,
                NoteColumn {
                    index,
                    role,
                    is_other_measure,
                },
            );
            return None;
        }
        let unit = match unit {
            Ok(unit) => unit,
            Err(error) => {
                self.refuse(label, with_way_out(error, is_later));
                return None;
            }
        };
        let naming = if self.is_a_key(meaning.name) {
            Naming::Key
        } else if matches!(unit.basis, Basis::Thickness | Basis::Height) {
            Naming::Ratio
        } else {
            Naming::WordOrSymbol
        };
        let column = Column {
            index,
            role,
            unit,
            is_later,
            is_unproven: content == Content::Unproven,
        };
        Some(Candidate { label, column, naming })
    }

    fn keep_as_note(&mut self, label: &Label, column: NoteColumn) {
        self.header.note_columns.push(column);
        let why = if column.is_other_measure {
            "its unit is not one"
        } else {
            "it holds no value"
        };
        let role = column.role;
        let key = role.header();
        let cause = format!("this column is not read, but kept as a note, since {why} that the key {key} takes");
        let example = role.kind().example();
        let fix = format!("write values such as {example} if the key is meant, or start the header with #");
        self.doubt(label.fault(cause, fix));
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

    /// Whether a column whose header is near a later key holds no value of it.
    fn is_note_near(&self, label: &Label, header: &str) -> bool {
        let has_values = |role| notes::content(self.body, label.index, role, Bracket::Nothing) == Content::Values;
        is_later_header(header, self.task) && !is_unit(label.unit()) && !role(header).is_some_and(has_values)
    }

    /// Refuses a column that is nearly a key which the table lacks, and doubts any other that looks like input.
    fn pass_over(&mut self, label: &Label) {
        let name = &label.names[0];
        let is_for_a_check = self.task == Task::Solve && design_role(name).is_some();
        let near = nearly(name).filter(|near| !is_remark(name) && (near.is_typo || !self.has_column(near.header)));
        if let Some(near) = near {
            let known = near.header;
            let cause = if is_for_a_check {
                ONLY_A_CHECK.into()
            } else {
                format!("this header is close to \"{known}\" but is not a key")
            };
            let doubt = label.fault(
                cause,
                format!("rename it to {known} if that is meant, {OR_KEEP_AS_NOTE}"),
            );
            if is_basic(known) && !self.has_column(known) && !self.is_note_near(label, known) {
                self.refuse(label, doubt);
            } else {
                self.doubt(doubt);
            }
            return;
        }
        let cells = self.body.iter().map(|row| row.text(label.index));
        if looks_like_input(name, label.unit(), cells) || self.task == Task::Check && looks_like_design(name) {
            let fix = format!("rename it to a key if it belongs to the wall, {OR_KEEP_AS_NOTE}");
            let cause = if is_for_a_check {
                ONLY_A_CHECK
            } else {
                "this column is not read"
            };
            self.doubt(label.fault(cause, fix));
        }
    }

    fn finish(mut self) -> Result<Header, InputError> {
        self.faults.sort_by_key(|fault| fault.index);
        InputError::all(self.faults.into_iter().map(|fault| fault.error))?;
        Ok(self.header)
    }
}
