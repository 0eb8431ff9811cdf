//! The names that a column may have.

use crate::design::ActionKind;
use crate::input::keys::{KEYS, Key, Kind, LISTS, Value};
use crate::input::quantity::number::{Marks, tidy};
use crate::input::quantity::{Dimension, Quantity};
use crate::names::letters;

/// What may stand around a unit.
pub(super) const BRACKETS: [char; 5] = ['[', ']', '(', ')', ' '];
/// A longer cell is no header.
const LONGEST_HEADER: usize = 60;

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Role {
    Key(Key),
    /// The axial force of an action, or the pressure of wind or an earthquake.
    Action(ActionKind),
    /// Whether winds and earthquakes exclude each other. Unlike a case it takes only a few words, or any note would
    /// lighten the load.
    Exclusive,
    FailureLoad,
    FailureStress,
}

impl Role {
    /// The header that names it plainly.
    pub fn header(self) -> &'static str {
        if let Some((header, _)) = headers().find(|(_, role)| *role == self) {
            return header;
        }
        match self {
            Self::Key(key) => key.spec().name,
            Self::Action(kind) => kind.name(),
            _ => "exclusive",
        }
    }

    pub fn is_one_of(self, keys: &[Key]) -> bool {
        matches!(self, Self::Key(key) if keys.contains(&key))
    }

    pub fn kind(self) -> Kind {
        match self {
            Self::Key(key) => key.spec().kind,
            Self::Action(ActionKind::Wind | ActionKind::Seismic) => Kind::Amount(Dimension::Pressure),
            Self::Action(_) | Self::FailureLoad => Kind::Amount(Dimension::Force),
            Self::FailureStress => Kind::Amount(Dimension::Stress),
            Self::Exclusive => Kind::Word("yes or no", &["yes", "no", "true", "false", "wind", "seismic"]),
        }
    }
}

/// Each header that is read. A row can hold one bar, one line load and one patch.
pub(super) fn headers() -> impl Iterator<Item = (&'static str, Role)> {
    let plain = KEYS.iter().filter(|key| {
        !LISTS.contains(&key.spec().table) && !["design", "panel", "actions"].contains(&key.spec().table)
    });
    let listed = [
        ("bar_area", Key::BarArea),
        ("bar_size", Key::BarSize),
        ("bar_spacing", Key::BarSpacing),
        ("patch_from", Key::PatchFrom),
        ("patch_to", Key::PatchTo),
        ("pressure_from", Key::PressureFrom),
        ("pressure_to", Key::PressureTo),
        ("bar_offset", Key::BarOffset),
        ("yield_strength", Key::BarYield),
        ("bar_yield_strength", Key::BarYield),
        ("bar_modulus", Key::BarModulus),
        ("line_force", Key::LineForce),
        ("line_height", Key::LineHeight),
    ];
    let keys = plain
        .filter(|key| ![Key::Points, Key::Weight, Key::NominalThickness].contains(key))
        .map(|key| (key.spec().name, *key))
        .chain(listed);
    keys.map(|(name, key)| (name, Role::Key(key))).chain([
        ("failure_load", Role::FailureLoad),
        ("failure_stress", Role::FailureStress),
    ])
}

/// The headers whose near misses are refused. The list is closed, since any other may be a note in an old table.
const BASIC: &str = "height thickness length bow unit_weight law strength modulus ultimate_strain tensile_strength \
    fracture_energy course_height top bottom eccentricity eccentricity_top eccentricity_bottom moment moment_top \
    moment_bottom axial pressure increase bar_area bar_offset yield_strength bar_yield_strength bar_modulus line_force \
    line_height failure_load failure_stress";

/// Whether a header near this one is refused, and not only doubted.
pub(super) fn is_basic(header: &str) -> bool {
    is_listed(BASIC, header)
}

/// The keys that only a table that is checked has columns for.
pub(super) fn design_keys() -> impl Iterator<Item = Key> {
    let of_actions = [
        Key::Psi2,
        Key::Reversible,
        Key::Bearing,
        Key::BearingLength,
        Key::EndDistance,
    ];
    Key::of("design")
        .chain(Key::of("panel"))
        .chain([Key::NominalThickness])
        .chain(of_actions)
}

/// The further columns of a table that is checked: the keys of a design, and actions.
pub(super) fn design_role(name: &str) -> Option<Role> {
    let name: String = words(name).filter(|word| word != "load").collect();
    if name == "exclusive" {
        return Some(Role::Exclusive);
    }
    let is_named = |key: &Key| {
        let spec = key.spec();
        let own = name
            .strip_prefix("panel")
            .filter(|_| spec.table == "panel")
            .unwrap_or(&name);
        letters(spec.name).eq(own.chars())
    };
    if let Some(key) = design_keys().find(is_named) {
        return Some(Role::Key(key));
    }
    let Ok(Value::Word(kind)) = Key::ActionKind.spec().kind.read(&name, Marks::PLAIN, Quantity::BARE) else {
        return None;
    };
    kind.parse()
        .ok()
        .filter(|kind| *kind != ActionKind::Earth && name != "roof")
        .map(Role::Action)
}

/// What a column holds whose header is a key: with or without its table's name, and with its words in either order.
pub(super) fn role(name: &str) -> Option<Role> {
    let as_written: String = letters(name).collect();
    let turned_round: String = name.rsplit(|c: char| !c.is_alphanumeric()).flat_map(letters).collect();
    headers().find_map(|(known, role)| {
        let table = match role {
            Role::Key(key) => key.spec().table,
            _ => "",
        };
        let spells = |written: &str| {
            letters(known).eq(written.chars()) || letters(table).chain(letters(known)).eq(written.chars())
        };
        (spells(&as_written) || spells(&turned_round)).then_some(role)
    })
}

/// Words and symbols for keys, as their letters and digits in lower case. A symbol counts only with a fitting unit.
const ALIASES: &[(Key, &str)] = &[
    (Key::Height, "h hw clearheight"),
    (Key::Thickness, "t tw"),
    (
        Key::Strength,
        "f fk f'm compressivestrength characteristicstrength characteristiccompressivestrength",
    ),
    (
        Key::Modulus,
        "e e0 em emodulus elasticmodulus moduluselasticity youngsmodulus",
    ),
    (Key::TensileStrength, "bondstrength flexuralbondstrength"),
    (Key::UnitWeight, "density specificweight"),
    (Key::Top, "topsupport supporttop"),
    (Key::Bottom, "bottomsupport supportbottom basesupport supportbase"),
    (Key::Eccentricity, "e ecc"),
    (Key::EccentricityTop, "etop ecctop topecc"),
    (
        Key::EccentricityBottom,
        "ebot ebottom eccbot eccbottom bottomecc eccentricitybase baseeccentricity",
    ),
    (Key::Moment, "m med bendingmoment endmoment"),
    (Key::MomentTop, "mtop medtop"),
    (Key::MomentBottom, "mbot mbottom medbot medbottom momentbase basemoment"),
    (
        Key::Axial,
        "ned axialload axialforce verticalload normalforce designaxialload",
    ),
    (Key::Pressure, "q windpressure lateralpressure"),
];

/// Words that add nothing to a header.
const FILLERS: [&str; 5] = ["wall", "masonry", "of", "the", "at"];

/// The unit that `text` gives to the bare numbers of a column.
pub(super) fn unit(role: Role, text: &str) -> Option<Quantity> {
    let text = tidy(text);
    match text.trim_matches(BRACKETS) {
        "" | "-" => Some(Quantity::BARE),
        "g" if role == Role::Key(Key::Sds) => Some(Quantity::BARE),
        "e/t" => Dimension::Length
            .unit("t")
            .filter(|_| role.kind() == Kind::Amount(Dimension::Length)),
        text => role.kind().dimension()?.unit(text),
    }
}

fn alias(name: &str, written_unit: &str) -> Option<Role> {
    let kept: String = words(name).filter(|word| !FILLERS.contains(&word.as_str())).collect();
    // f′m is the masonry's strength, but fm the mortar's.
    let plain = if kept == "fm" && name.contains('\'') {
        "f'm"
    } else {
        &kept
    };
    let is_capital = name.starts_with(char::is_uppercase);
    let is_symbol = plain.len() <= 4;
    // A symbol's unit tells `E` from `e`, or else its case does.
    let fits = |key: Key| match key {
        _ if !is_symbol => true,
        _ if !written_unit.is_empty() => unit(Role::Key(key), written_unit).is_some(),
        Key::Modulus | Key::Moment => is_capital,
        _ => true,
    };
    role(plain).or_else(|| {
        let (key, _) = ALIASES
            .iter()
            .find(|(key, aliases)| is_listed(aliases, plain) && fits(*key))?;
        Some(Role::Key(*key))
    })
}

/// What a column of this name and unit holds: by its key, an alias, or a word with its symbol (`Height h`).
pub(super) fn meaning(name: &str, written_unit: &str) -> Option<Role> {
    let plain = |name| role(name).or_else(|| alias(name, written_unit));
    plain(name).or_else(|| {
        let (word, symbol) = name.trim_end().rsplit_once(' ')?;
        plain(word).filter(|role| plain(symbol) == Some(*role))
    })
}

/// Splits `height [m]`, `height (m)`, `height/m` or `height_m` into a name and a unit.
pub(super) fn split(header: &str) -> (&str, &str) {
    if let Some((name, rest)) = header.rsplit_once(['[', '(']) {
        let unit = rest.trim_end().trim_end_matches([']', ')']);
        let symbol = meaning(name, "").is_some_and(|role| alias(unit, "") == Some(role));
        return (name.trim_end(), if symbol { "" } else { unit });
    }
    if meaning(header, "").is_some() {
        return (header, "");
    }
    let is_key_with_its_unit = |(name, unit): &(&str, &str)| {
        let dimension = meaning(name, unit).and_then(|role| role.kind().dimension());
        dimension.is_some_and(|dimension| dimension.unit(unit).is_some())
    };
    let is_other_with_a_unit = |(name, unit): &(&str, &str)| role(name).is_none() && Dimension::any_has(unit);
    cuts(header)
        .find(is_key_with_its_unit)
        .or_else(|| cuts(header).find(is_other_with_a_unit))
        .unwrap_or((header, ""))
}

/// Each way to cut a header without brackets into a name and a unit.
fn cuts(header: &str) -> impl Iterator<Item = (&str, &str)> {
    header.match_indices([' ', '_', '/', ',', '\n']).filter_map(|(at, _)| {
        // After a symbol, `_t` is an index, not a share of the thickness.
        if at < 3 && header[at..].eq_ignore_ascii_case("_t") {
            return None;
        }
        let unit = &header[at + 1..];
        Some((&header[..at], unit.trim().strip_prefix("in ").unwrap_or(unit)))
    })
}

/// Whether a cell looks like a header of a wall table.
pub(super) fn recognised(cell: &str) -> bool {
    if cell.len() >= LONGEST_HEADER || !cell.trim_start().starts_with(char::is_alphabetic) {
        return false;
    }
    let cell = tidy(cell);
    let (name, unit) = split(&cell);
    meaning(name, unit).is_some() || !is_remark(name) && nearly(name).is_some_and(|near| near.is_typo)
}

/// Whether a cell looks like a header of a table that is checked.
pub(super) fn recognised_for_check(cell: &str) -> bool {
    if cell.len() >= LONGEST_HEADER {
        return false;
    }
    let tidied = tidy(cell);
    let (name, _) = split(&tidied);
    recognised(cell) || design_role(name).is_some()
}

/// Whole headers that may be meant as keys, but are too vague or foreign to be read as them.
const OTHER_NAMES: &[(&str, &str)] = &[
    ("eccentricity", "e e0 e1 e2 et eovert ecc exc etop ebot ebottom"),
    (
        "axial",
        "ned load force normalkraft axil axialload axialforce verticalload",
    ),
    (
        "pressure",
        "q wind windload windpressure lateral lateralload winddruck windlast vind vindlast viento",
    ),
    ("height", "h höhe hoehe højde altura"),
    ("thickness", "t dicke tykkelse espesor"),
    ("strength", "fk fm fc"),
    ("moment", "biegemoment momento"),
    ("unit_weight", "density weight selfweight wichte"),
    ("length", "width wallwidth länge længde longitud"),
    ("top", "support supports"),
    ("bar_area", "bars reinforcement"),
];

/// How words for the eccentricity begin.
const ECCENTRIC: [&str; 5] = ["eccen", "ecen", "excen", "exzen", "ausmitte"];

pub(super) fn words(name: &str) -> impl Iterator<Item = String> {
    name.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase)
}

/// Whether `word` is among the words of `list`.
pub(super) fn is_listed(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

/// Whether the header says that its column is a note.
pub(super) fn is_remark(name: &str) -> bool {
    name.starts_with('#') || words(name).any(|word| is_listed("note notes comment id name source input", &word))
}

/// The key that a header which is none may be meant as.
pub(super) struct NearKey {
    pub header: &'static str,
    /// Whether it is that key misspelt, and not another word for it.
    pub is_typo: bool,
}

pub(super) fn nearly(name: &str) -> Option<NearKey> {
    let plain: String = letters(name).collect();
    let near = |header, is_typo| Some(NearKey { header, is_typo });
    if let Some((header, _)) = OTHER_NAMES.iter().find(|(_, others)| is_listed(others, &plain)) {
        return near(header, false);
    }
    if let Some(header) = misspelt(&plain) {
        return near(header, true);
    }
    if let Some(header) = key_within(name) {
        return near(header, false);
    }
    if ECCENTRIC.iter().any(|start| plain.contains(start)) {
        return near("eccentricity", false);
    }
    None
}

/// The header whose letters differ from `plain` by at most one slip in four.
fn misspelt(plain: &str) -> Option<&'static str> {
    let slips = |known: &str| strsim::damerau_levenshtein(&letters(known).collect::<String>(), plain);
    let long_enough = headers().map(|(known, _)| known).filter(|known| known.len() > 3);
    let nearest = long_enough.min_by_key(|known| slips(known))?;
    (slips(nearest) <= (nearest.len() + 1) / 4).then_some(nearest)
}

/// The longest basic header whose words all stand in `name`, as `height` does in `storey height`.
fn key_within(name: &str) -> Option<&'static str> {
    let words: Vec<String> = words(name).collect();
    let has = |part: &str| {
        let most_slips = part.len() / 6;
        let mut slips = words.iter().map(|word| strsim::damerau_levenshtein(word, part));
        slips.any(|slips| slips <= most_slips)
    };
    headers()
        .map(|(known, _)| known)
        .filter(|known| is_basic(known) && known.split('_').all(has))
        .max_by_key(|known| known.len())
}
