//! Which sheet of a workbook holds the walls.

use super::labels::{self, SURE_KEYS};
use super::row::Row;
use super::workbook::Sheet;
use super::{Task, names};

/// How much a sheet's header looks like that of a table of walls, the likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    SeveralKeys,
    OneKey,
    /// A symbol or two, such as an `E`, are the weakest sign of a table.
    SymbolsOnly,
}

struct Headed {
    sheet: Sheet,
    header: Row,
    likeness: Likeness,
}

/// The sheet to read. It is empty if no sheet has a header.
#[derive(Default)]
pub(super) struct Chosen {
    pub sheet: Sheet,
    pub header: Row,
    /// The names of further sheets that look like tables of walls.
    pub other_tables: Vec<String>,
}

pub(super) fn choose(sheets: Vec<Sheet>, task: Task) -> Chosen {
    let mut candidates: Vec<Headed> = sheets.into_iter().filter_map(|sheet| headed(sheet, task)).collect();
    candidates.sort_by_key(|candidate| candidate.likeness);
    let mut candidates = candidates.into_iter();
    let Some(best) = candidates.next() else {
        return Chosen::default();
    };
    let others = candidates.filter(|other| other.likeness != Likeness::SymbolsOnly);
    Chosen {
        sheet: best.sheet,
        header: best.header,
        other_tables: others.map(|other| other.sheet.name).collect(),
    }
}

fn headed(sheet: Sheet, task: Task) -> Option<Headed> {
    let found = labels::find(sheet.rows(), task)?;
    let header = sheet.rows().nth(found.place)?.clone();
    let has_a_word = header
        .cells
        .iter()
        .any(|cell| cell.len() > 3 && names::recognised(cell));
    let likeness = if found.keys < SURE_KEYS && !has_a_word {
        Likeness::SymbolsOnly
    } else if found.keys == 1 {
        Likeness::OneKey
    } else {
        Likeness::SeveralKeys
    };
    Some(Headed {
        sheet,
        header,
        likeness,
    })
}
