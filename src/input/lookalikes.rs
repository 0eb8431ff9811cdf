//! Headers that are no keys, but may be meant as keys. Left unread, they would let a default stand in unnoticed.

use super::columns::headers;
use super::keys::Key;
use super::quantity::Dimension;
use crate::names::letters;

/// Whole headers that engineers use for keys.
const OTHER_NAMES: &[(&str, &str)] = &[
    ("eccentricity", "e e0 e1 e2 et eovert ecc exc etop ebot ebottom"),
    ("axial", "ned load force normalkraft axil axialload axialforce verticalload"),
    ("pressure", "q wind windload windpressure lateral lateralload winddruck windlast vind vindlast viento"),
    ("height", "h höhe hoehe højde altura"),
    ("thickness", "t dicke tykkelse espesor"),
    ("strength", "fk"),
    ("unit_weight", "density weight selfweight wichte"),
    ("length", "width wallwidth länge længde longitud"),
    ("top", "support supports"),
    ("bar_area", "bars reinforcement"),
];

/// How words for the eccentricity begin.
const ECCENTRIC: [&str; 5] = ["eccen", "ecen", "excen", "exzen", "ausmitte"];

fn words(name: &str) -> impl Iterator<Item = String> {
    name.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase)
}

/// Whether the header says that its column is a note.
pub(super) fn is_remark(name: &str) -> bool {
    name.starts_with('#')
        || words(name)
            .any(|word| ["note", "notes", "comment", "id", "name", "source", "input"].contains(&word.as_str()))
}

/// The header that `name` is nearly, and whether by a slip of the keys.
pub(super) fn nearly(name: &str) -> Option<(&'static str, bool)> {
    let (plain, words): (String, Vec<String>) = (letters(name).collect(), words(name).collect());
    let slips = |known: &str| strsim::damerau_levenshtein(&letters(known).collect::<String>(), &plain);
    let nearest = headers().map(|header| header.0).filter(|known| known.len() > 3).min_by_key(|known| slips(known));
    let typo = nearest.filter(|known| slips(known) <= (known.len() + 1) / 4);
    let other =
        OTHER_NAMES.iter().find(|(_, others)| others.split(' ').any(|other| other == plain)).map(|other| other.0);
    let has = |part: &str| words.iter().any(|word| strsim::damerau_levenshtein(word, part) <= part.len() / 6);
    let within =
        headers().map(|header| header.0).filter(|known| known.split('_').all(has)).max_by_key(|known| known.len());
    let eccentric = ECCENTRIC.iter().any(|start| plain.contains(start)).then_some("eccentricity");
    other.or(typo).or(within).or(eccentric).map(|known| (known, other.is_none() && typo.is_some()))
}

/// Whether a column that is not read has a wall's kind of unit, or names a load or a design setting.
pub(super) fn looks_like_input(name: &str, unit: &str) -> bool {
    Dimension::any_has(unit)
        || words(name).last().is_some_and(|word| word == "load" || word == "force")
        || Key::of("design").any(|key| letters(key.spec().name).eq(letters(name)))
}
