//! The wall in each of the sizes that can be built.

use super::{Asked, parse};
use crate::design::Verdict;
use crate::error::{Error, InputError, Result};
use crate::input::{Case, Key, US_BAR_NAMES, Value as Read};
use crate::output::checked::{capitalised, two_decimals};
use crate::page::form::real_thicknesses;
use crate::page::text::{Edit, Path};
use crate::study::{Trial, try_each};
use crate::units::Units;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// A key by which a wall is sized.
struct SizedKey {
    name: &'static str,
    label: &'static str,
    key: Key,
}

const WAYS: [SizedKey; 3] = [
    SizedKey {
        name: "thickness",
        label: "By thickness",
        key: Key::Thickness,
    },
    SizedKey {
        name: "bar_spacing",
        label: "By bar spacing",
        key: Key::BarSpacing,
    },
    SizedKey {
        name: "bar_size",
        label: "By bar size",
        key: Key::BarSize,
    },
];

#[derive(Deserialize)]
struct Sizing {
    by: String,
    /// The user's own sizes, in a list. It is empty for the usual ones.
    among: String,
}

#[derive(Serialize)]
struct Size {
    text: String,
    /// `None` if the wall cannot be built so.
    verdict: Option<Verdict>,
    figure: Option<String>,
    reason: String,
    is_own: bool,
    edits: Vec<Edit>,
    /// What else those edits change.
    notice: Option<String>,
}

pub(super) fn sizes(body: &[u8]) -> Result<Value> {
    let wall: Asked = parse(body)?;
    let case = wall.case()?;
    let units = wall.units()?;
    let asked: Sizing = parse(body)?;
    let spacings = case.spacings().bars;
    let has_spaced_bars = !spacings.is_empty() && spacings.iter().all(Option::is_some);
    let ways = if has_spaced_bars { &WAYS[..] } else { &WAYS[..1] };
    let way = ways.iter().find(|way| way.name == asked.by).unwrap_or(&WAYS[0]);
    let usual = usual_sizes(way.key, units);
    let own_list = own_sizes(&asked.among, way.key, &case, units);
    let among = if own_list.is_empty() || way.name != asked.by {
        &usual
    } else {
        &own_list
    };
    let among: Vec<&str> = among.iter().map(String::as_str).collect();

    let (sizes, obstacle) = match try_each(&case, way.name, &among) {
        Ok(trials) => (
            among
                .iter()
                .zip(trials)
                .map(|(text, trial)| size(&case, way.key, text, trial))
                .collect(),
            None,
        ),
        Err(Error::Input(error)) => (Vec::new(), Some(in_words(&error))),
        Err(other) => return Err(other),
    };
    Ok(json!({
        "ways": ways.iter().map(|way| json!({ "name": way.name, "label": way.label })).collect::<Vec<_>>(),
        "by": way.name,
        "usual": usual.join(", "),
        "lightest": sizes.iter().position(|size: &Size| size.verdict == Some(Verdict::Passes)),
        "sizes": sizes,
        "obstacle": obstacle,
    }))
}

/// Lightest first.
fn usual_sizes(key: Key, units: Units) -> Vec<String> {
    let numbers: &[f64] = match (key, units) {
        (Key::BarSize, Units::Us) => return US_BAR_NAMES[..7].iter().map(|name| (*name).into()).collect(),
        (Key::BarSize, Units::Si) => &[8.0, 10.0, 12.0, 16.0, 20.0, 25.0],
        (Key::BarSpacing, Units::Si) => &[1200.0, 1000.0, 800.0, 600.0, 400.0, 200.0],
        (Key::BarSpacing, Units::Us) => &[120.0, 96.0, 72.0, 56.0, 48.0, 40.0, 32.0, 24.0, 16.0, 8.0],
        _ => real_thicknesses(units),
    };
    numbers
        .iter()
        .filter_map(|number| with_unit(&number.to_string(), units))
        .collect()
}

/// The sizes in a typed `list`, lightest first.
///
/// Commas part them. But beside a semicolon, or a comma with a space after it, a bare comma is a decimal one.
fn own_sizes(list: &str, key: Key, case: &Case, units: Units) -> Vec<String> {
    let list = if list.contains(';') || list.contains(", ") {
        list.replace(", ", ";")
    } else {
        list.replace(',', ";")
    };
    let mut sizes: Vec<String> = list
        .trim_end_matches(',')
        .split(';')
        .filter_map(|text| with_unit(text.trim(), units))
        .collect();
    let sign = if key == Key::BarSpacing { -1.0 } else { 1.0 };
    let weight = |text: &String| {
        key.read(text)
            .and_then(|value| value.on(&case.wall))
            .map_or(f64::INFINITY, |size| sign * size)
    };
    sizes.sort_by(|one, other| weight(one).total_cmp(&weight(other)));
    sizes
}

fn with_unit(text: &str, units: Units) -> Option<String> {
    match text {
        "" => None,
        _ if crate::page::text::has_own_unit(text) => Some(text.into()),
        _ => Some(format!("{text} {}", units.of(crate::units::Measure::Length).0)),
    }
}

fn in_words(error: &InputError) -> String {
    capitalised(&format!("{}; {}", error.cause(), error.fix()))
}

fn size(case: &Case, key: Key, text: &str, trial: Result<Trial>) -> Size {
    let mut size = Size {
        text: text.into(),
        verdict: None,
        figure: None,
        reason: String::new(),
        is_own: is_own(case, key, text),
        edits: Vec::new(),
        notice: None,
    };
    let trial = match trial {
        Ok(trial) => trial,
        Err(Error::Input(error)) => {
            return Size {
                reason: in_words(&error),
                ..size
            };
        }
        Err(error) => {
            return Size {
                reason: error.to_string(),
                ..size
            };
        }
    };
    size.verdict = Some(trial.verdict);
    size.figure = (trial.verdict != Verdict::NotCovered).then(|| two_decimals(trial.utilisation));
    size.reason = capitalised(&trial.reason);
    let holders = if key == Key::Thickness {
        1
    } else {
        case.wall.given.bars.len()
    };
    size.edits
        .extend((0..holders).map(|item| Edit::set(Path::dotted(&key.path(item)), text)));
    size.edits.extend(
        trial
            .followers
            .iter()
            .map(|follower| Edit::set(Path::dotted(&follower.key), follower.value.as_str())),
    );
    let followers: Vec<String> = trial
        .followers
        .iter()
        .map(|follower| format!("{} = {}", follower.key, follower.value))
        .collect();
    size.notice = (!followers.is_empty()).then(|| format!("This has changed too: {}.", followers.join(", ")));
    size
}

fn is_own(case: &Case, key: Key, text: &str) -> bool {
    let size = |value: Option<Read>| value?.on(&case.wall);
    let own = size(case.first_value(key));
    own.zip(size(key.read(text)))
        .is_some_and(|(own, size)| (own / size - 1.0).abs() < 1e-9)
}
