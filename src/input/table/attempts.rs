//! Telling an attempt at a value from a note, in one cell.

use super::names::{Role, is_listed, words};
use super::row::{Row, Stored};
use crate::input::draft::says_no;
use crate::input::keys::{Kind, SUPPORTS};
use crate::input::quantity::number::{Marks, tidy};
use crate::input::quantity::{Dimension, Quantity};
use crate::names::letters;

/// Words that people put before a number.
const HEDGES: &str = "about approx approximately ca circa max min say typ";
/// Words for a support that are not among `SUPPORTS`.
const OTHER_SUPPORTS: &str = "no none open unsupported unrestrained supported simple pin hinge hinged roller \
    held restrained clamped continuous";

/// Whether a cell holds what its key takes, or a mistyped form of that.
pub(super) fn is_meant_as_value(row: &Row, index: usize, role: Role) -> bool {
    let cell = tidy(row.text(index));
    let kind = role.kind();
    let is_valid = kind.read(&cell, Marks::PLAIN, Quantity::BARE).is_ok();
    let is_unreadable = matches!(row.stored(index), Stored::Uncomputed | Stored::Obscured);
    if is_valid || is_unreadable || is_spreadsheet_error(&cell) {
        return true;
    }
    match kind {
        Kind::Word(..) if role == Role::Exclusive && says_no(&cell) => true,
        Kind::Word(_, choices) => is_like_a_word(&cell, choices),
        Kind::Support => is_like_a_word(&cell, SUPPORTS) || is_like_an_amount(&cell, Dimension::Spring),
        Kind::Amount(dimension) => is_like_an_amount(&cell, dimension),
        Kind::Points => starts_like_a_number(&cell),
    }
}

/// As `#REF!`, `###`, `Err:502` and `NaN`, but not `#4 lintel`.
fn is_spreadsheet_error(cell: &str) -> bool {
    let is_hash_error = cell.strip_prefix('#').is_some_and(|rest| !starts_with_digit(rest));
    let cell = cell.to_lowercase();
    is_hash_error || cell.starts_with("err:") || is_listed("nan inf -inf infinity", &cell)
}

/// Whether a cell is one of the `choices` misspelt, or has one among its words, as `free edge` has.
fn is_like_a_word(cell: &str, choices: &[&str]) -> bool {
    let means_a_choice =
        |word: String| choices.contains(&word.as_str()) || choices == SUPPORTS && is_listed(OTHER_SUPPORTS, &word);
    choices.iter().any(|choice| is_misspelling(cell, choice)) || words(cell).any(means_a_choice)
}

/// Whether a cell is at most one slip in four letters away from `word`.
fn is_misspelling(cell: &str, word: &str) -> bool {
    let cell: String = letters(cell).collect();
    let word: String = letters(word).collect();
    strsim::damerau_levenshtein(&cell, &word) <= word.len() / 4
}

fn is_like_an_amount(cell: &str, dimension: Dimension) -> bool {
    let is_like_a_bar = dimension == Dimension::BarSize && cell.starts_with('#');
    let is_equation = cell
        .split_once('=')
        .is_some_and(|(_, value)| starts_like_a_number(value.trim()));
    is_like_a_bar || is_equation || starts_like_a_number(cell) || has_number_with_unit(cell, dimension)
}

/// Whether a cell has a number with a unit that its key takes. That outweighs whatever its header says.
pub(super) fn has_fitting_unit(row: &Row, index: usize, role: Role) -> bool {
    let dimension = role.kind().dimension();
    dimension.is_some_and(|dimension| has_number_with_unit(&tidy(row.text(index)), dimension))
}

/// As `0.6 mx`, `~600`, `max 5`, `O.6`, `l00` and `t/6x`. A mark such as `M5`, `A-101` or `#4` is no number.
fn starts_like_a_number(cell: &str) -> bool {
    let first_word: String = cell.chars().take_while(|sign| sign.is_alphabetic()).collect();
    let rest = &cell[first_word.len()..];
    let after_signs = rest.trim_start_matches(|sign: char| !sign.is_alphanumeric() && sign != '#');
    match first_word.as_str() {
        "" => starts_with_digit(after_signs),
        // Letters that look like 0 and 1.
        "O" | "o" | "l" | "I" => starts_with_digit(rest.trim_start_matches(['.', ','])),
        // Shares of the thickness and of the height.
        "t" | "h" | "T" | "H" => rest.trim_start().starts_with('/'),
        word => is_listed(HEDGES, &word.to_lowercase()) && starts_with_digit(after_signs),
    }
}

/// Whether a unit of this `dimension` follows a digit anywhere, as in `up to 15 kNm`.
fn has_number_with_unit(cell: &str, dimension: Dimension) -> bool {
    let mut after_digits = cell.match_indices(|sign: char| sign.is_ascii_digit());
    after_digits.any(|(place, _)| {
        let next_words: Vec<&str> = cell[place + 1..].split_whitespace().take(2).collect();
        // A unit may have two words, as `kN m` has.
        (1..=next_words.len()).any(|count| {
            let text = next_words[..count].join(" ");
            let unit = text.trim_end_matches([',', ';', '.', ')', '?']);
            !unit.is_empty() && dimension.unit(unit).is_some()
        })
    })
}

pub(super) fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}
