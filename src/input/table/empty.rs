//! Empty cells whose default would flatter the wall.

use super::Task;
use super::names::Role;
use crate::input::draft::{Draft, EndKeys, RowActions};
use crate::input::keys::Key;

/// What the empty cell of a column means.
pub(super) struct EmptyCell {
    pub role: Role,
    pub cause: String,
}

/// The values that a table has `columns` for, and that neither a row nor its case gives.
pub(super) fn cells(columns: &[Role], draft: &Draft, row: &RowActions, task: Task) -> Vec<EmptyCell> {
    let checked = task == Task::Check;
    let mut found = Vec::new();
    let mut note = |role: Role, meaning: &str| {
        let cause = format!("the cell is empty, so {meaning}");
        found.push(EmptyCell { role, cause });
    };
    if let Some(key) = unplaced_end(columns, draft) {
        note(Role::Key(key), "the load is taken as centred");
    }
    for &role in columns {
        match role {
            Role::Key(key) if draft.values[key].is_some() => {}
            Role::Key(Key::Axial) => note(role, "no acting load is checked"),
            Role::Key(Key::Pressure) if checked => note(role, "no pressure is checked"),
            Role::Key(Key::UnitWeight) if checked && draft.values[Key::Weight].is_none() => {
                note(role, "the wall weighs nothing");
            }
            Role::Action(kind) => {
                let in_row = row.loads.iter().any(|(given, _)| *given == kind);
                if !in_row && !draft.actions.iter().any(|action| action.supplies(kind)) {
                    note(role, &format!("no {kind} load is checked"));
                }
            }
            _ => {}
        }
    }
    found
}

/// The first column that would place the load at an end where nothing else does.
fn unplaced_end(columns: &[Role], draft: &Draft) -> Option<Key> {
    if draft.actions.iter().any(|action| action.is_placed()) {
        return None;
    }
    let given = |key: Key| draft.values[key].is_some();
    let top_placed = EndKeys::place_top(given);
    let bottom_placed = EndKeys::place_bottom(given);
    for EndKeys { both, top, bottom } in EndKeys::ALL {
        let has_column = |key| columns.contains(&Role::Key(key));
        if has_column(both) && !top_placed && !bottom_placed {
            return Some(both);
        }
        if has_column(top) && !top_placed {
            return Some(top);
        }
        if has_column(bottom) && !bottom_placed {
            return Some(bottom);
        }
    }
    None
}
