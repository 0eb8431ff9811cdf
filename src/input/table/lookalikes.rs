//! Columns that are not read, but look as if they belong to the wall. A default must not stand in for them unnoticed.

use super::names::{BRACKETS, design_keys, is_listed, words};
use crate::input::keys::Key;
use crate::input::quantity::Dimension;
use crate::input::quantity::number::{Marks, leading, sign, tidy};
use crate::names::letters;

/// Units that a load may have, but no key takes.
const OTHER_UNITS: &str =
    "kg t tf ton tons tonne tonnes dan kp kgf bar kg/m kg/m2 t/m t/m2 dan/m dan/m2 dan/cm2 kg/cm2";
/// How headers for loads and sizes end or begin, and their symbols.
const WORDS: &str = "load loads force forces moment shear wind dead live imposed snow earth seismic surcharge reaction \
                     uplift weight span width depth bearing offset spacing imperfection last";
const SYMBOLS: &str = "n p m v w g q f l b d h t e gk qk wk nk pu mu wu ved wed qed ned med hef tef dl ll wl";
/// Last words that make a header a count or a class, as in `load case`.
const COUNTERS: &str = "case no number combination class zone type category";
/// Enough cells to tell what a column holds.
const CELLS_COUNTED: usize = 50;

pub(super) fn is_unit(text: &str) -> bool {
    let text = text.trim_matches(BRACKETS);
    Dimension::any_has(text) || OTHER_UNITS.split(' ').any(|unit| unit.eq_ignore_ascii_case(text))
}

/// What the first cells of a column hold.
#[derive(Default)]
struct Cells {
    bare_numbers: usize,
    with_units: usize,
    others: usize,
}

impl Cells {
    fn count<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        const EITHER_MARK: Marks = Marks {
            point: Some(true),
            comma: Some(true),
        };
        let mut count = Self::default();
        for cell in cells.filter(|cell| !cell.is_empty()).take(CELLS_COUNTED).map(tidy) {
            let (_, unsigned) = sign(&cell);
            match leading(unsigned, EITHER_MARK) {
                Ok(Some((_, ""))) => count.bare_numbers += 1,
                // `1N` and `2 m` name walls and floors as well.
                Ok(Some((_, rest))) if rest.len() > 1 && is_unit(rest) => count.with_units += 1,
                _ => count.others += 1,
            }
        }
        count
    }
}

/// Whether a column that is not read has a wall's kind of unit, in its header or its `cells`; or holds numbers under
/// the name of a load, a size or a design setting.
pub(super) fn looks_like_input<'a>(name: &str, unit: &str, cells: impl Iterator<Item = &'a str>) -> bool {
    let plain: String = letters(name).collect();
    let cells = Cells::count(cells);
    let is_ratio = unit == "t" && plain.len() == 1;
    let has_unit = is_unit(unit) && !is_ratio || cells.with_units > cells.others;
    let holds_numbers = cells.bare_numbers > 0 || cells.others == 0;
    let names_a_quantity = is_listed(SYMBOLS, &plain) || names_a_load_or_size(name);
    let names_a_setting = Key::of("design").any(|key| letters(key.spec().name).eq(plain.chars()));
    has_unit || names_a_quantity && holds_numbers || names_a_setting
}

fn names_a_load_or_size(name: &str) -> bool {
    let words: Vec<String> = words(name).filter(|word| !word.is_empty()).collect();
    let is_a_count = words.last().is_some_and(|word| is_listed(COUNTERS, word));
    !is_a_count && words.iter().any(|word| is_listed(WORDS, word))
}

/// The symbols of design settings, and the keys of actions that have no column.
const DESIGN_NAMES: &str = "gammam γm fxk fxk1 fr ft psi0 ψ0 ψ2 ξ bearing earth soil roof quake earthquake service";

/// Whether the header of a column that is not read is nearly that of a design setting.
pub(super) fn looks_like_design(name: &str) -> bool {
    let plain: String = letters(name).collect();
    let is_near = |key: Key| {
        let known: String = letters(key.spec().name).collect();
        strsim::damerau_levenshtein(&known, &plain) <= known.len() / 5
    };
    // `combination` is a column of the results.
    plain != "combination" && design_keys().any(is_near) || is_listed(DESIGN_NAMES, &plain)
}
