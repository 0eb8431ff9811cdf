//! The card for the loads: a table of actions with their combinations, or else design loads.

use super::builder::{Builder, ListWords, NOT_GIVEN, labelled, path_of};
use super::control::Shown::{self, Always, OnRequest};
use super::control::{Card, Control, Input, ListEntry};
use crate::design::{ActionKind, Standard};
use crate::input::{ACTION_LOADS, Basis, Key, main_load_of};
use crate::names::letters;
use crate::output::checked::heading;
use crate::page::text::{Edit, Entry, Path, has_own_unit};

const SOIL: [Key; 4] = [Key::FillHeight, Key::FluidPressure, Key::Surcharge, Key::SoilWeight];

fn design_load_keys() -> impl Iterator<Item = Key> {
    Key::of("load").filter(|key| *key != Key::Increase)
}

pub(super) fn card(form: &Builder) -> Card {
    let load = Path::dotted("load");
    let mut design_loads = labelled(design_load_keys());
    design_loads.extend([
        (load.name("line"), "Line loads"),
        (load.name("patch"), "Pressure patches"),
    ]);
    let has_design_loads = design_loads.iter().any(|(path, _)| form.item(path).is_some());
    let actions = Path::dotted("actions");
    let has_actions = !form.entries(&actions).is_empty();
    let is_direct = has_design_loads && !has_actions;

    let combined = vec![
        (actions.clone(), "Actions"),
        (Path::dotted("combinations"), "Combinations"),
    ];
    let first_action = if has_actions {
        Vec::new()
    } else {
        vec![Edit::Add { path: actions.clone() }]
    };
    let first_load = if has_design_loads {
        Vec::new()
    } else {
        vec![Edit::set(path_of(Key::Axial), "")]
    };
    let choices = vec![
        form.replacing("Actions to combine", !is_direct, design_loads, first_action),
        form.replacing("Design loads", is_direct, combined, first_load),
    ];
    let hint = "Actions are characteristic or nominal, and get the standard's factors. Design loads get none.";
    let mut controls = vec![Control::new("loads", "Given as", Always, Input::Buttons { choices }).hinting(hint)];
    let nature = match form.standard {
        None => "These act as they are given.",
        Some(Standard::Tms402Asd) => "Give service loads: no factor is added, not even on the wall's weight.",
        Some(_) => "Give factored loads: no factor is added, not even on the wall's weight.",
    };
    controls.push(Control::new(
        "nature-of-loads",
        nature,
        Always.only_if(is_direct),
        Input::Note,
    ));

    controls.push(table_of_actions(form, &actions, Always.only_if(!is_direct)));
    let usual = [Key::Axial, Key::Eccentricity, Key::Pressure];
    for key in usual
        .into_iter()
        .chain(design_load_keys().filter(|key| !usual.contains(key)))
    {
        let shown = Shown::or_on_request(usual.contains(&key)).only_if(is_direct);
        controls.push(form.key(key, shown));
    }
    controls.extend(uneven_loads(form, &load, OnRequest.only_if(is_direct)));
    let has_soil = form.has(Key::FillHeight)
        || form
            .entries(&actions)
            .iter()
            .any(|action| kind_of(form, action) == Some(ActionKind::Earth));
    controls.push(form.key(Key::Basement, Shown::or_on_request(has_soil)));
    controls.push(form.key(Key::CrossWalls, Always.only_if(form.has(Key::Basement))));
    controls.push(form.key(Key::Increase, OnRequest));
    controls.push(combinations(form, &actions, OnRequest.only_if(has_actions)));
    Card {
        title: "Loads",
        more: if is_direct {
            "Soil, moments, line loads"
        } else {
            "Own combinations"
        },
        controls,
    }
}

/// The line loads and the patches of `[load]` or of an action.
fn uneven_loads(form: &Builder, owner: &Path, shown: Shown) -> [Control; 2] {
    let lists = [
        (
            "line",
            ListWords {
                noun: "Line load",
                add: "Add a line load",
            },
        ),
        (
            "patch",
            ListWords {
                noun: "Pressure patch",
                add: "Add a patch of pressure",
            },
        ),
    ];
    lists.map(|(name, words)| {
        let table = format!("load.{name}");
        form.list(&owner.name(name), words, shown, |entry| {
            Key::of(&table).map(|key| form.key_in(entry, key, Always)).collect()
        })
    })
}

fn kind_of(form: &Builder, action: &Path) -> Option<ActionKind> {
    form.word_at(Key::ActionKind, &action.name("kind"))?.parse().ok()
}

/// The name, or else the kind, as combinations call an action.
pub(super) fn name_of<'a>(form: &Builder<'a>, action: &Path) -> Option<&'a str> {
    let name = form.text(&action.name("name")).filter(|name| !name.is_empty());
    name.or(kind_of(form, action).map(ActionKind::name))
}

fn table_of_actions(form: &Builder, actions: &Path, shown: Shown) -> Control {
    let words = ListWords {
        noun: "Action",
        add: "Add an action",
    };
    let mut table = form.list(actions, words, shown, |_| Vec::new());
    if let Input::List(list) = &mut table.input {
        for (entry, action) in list.entries.iter_mut().zip(form.entries(actions)) {
            fill_row(form, &action, entry);
        }
    }
    table
}

fn fill_row(form: &Builder, action: &Path, row: &mut ListEntry) {
    let kind = kind_of(form, action);
    let main_load = kind.map_or(Key::Axial, main_load_of);
    let name = action.name("name");
    let kind_path = action.name("kind");
    let kinds = form.menu(Key::ActionKind, &kind_path, ActionKind::NAMES, |word| {
        kind_in_words(form, word)
    });
    row.cells = vec![
        form.of_value("Name", &name, Always, form.plain_field(&name, Entry::Text))
            .hinting("What the combinations call this action."),
        form.of_key(Key::ActionKind, &kind_path, Always, kinds),
        load_of_action(form, action, main_load, Always),
    ];
    row.controls = details(form, action, kind, main_load);
    // A soil's row holds a height, which its heading does not say.
    let of_soil = row.cells.last().filter(|_| kind == Some(ActionKind::Earth));
    row.summary = summary(of_soil.into_iter().chain(&row.controls), kind);
    if let Some(name) = name_of(form, action) {
        row.label = name.into();
        row.remove
            .extend(factors_of(form, name).into_iter().map(|path| Edit::Remove { path }));
    }
}

/// Where the case's own combinations have a factor on the action of this `name`, unless another load has it too.
fn factors_of(form: &Builder, name: &str) -> Vec<Path> {
    let actions = form.entries(&Path::dotted("actions"));
    let names = actions
        .iter()
        .filter_map(|action| name_of(form, action))
        .chain(["weight"]);
    if names.filter(|other| letters(other).eq(letters(name))).count() > 1 {
        return Vec::new();
    }
    let combinations = form.entries(&Path::dotted("combinations"));
    combinations
        .iter()
        .map(|combination| combination.name("factors").name(name))
        .collect()
}

fn kind_in_words(form: &Builder, word: &str) -> String {
    match word {
        "dead" if form.is_eurocode() => "Permanent".into(),
        "live" if form.is_eurocode() => "Imposed".into(),
        _ => heading(word),
    }
}

/// A beam's load is its whole force.
fn load_of_action(form: &Builder, action: &Path, key: Key, shown: Shown) -> Control {
    let is_beam = form.item(&action.name("bearing_length")).is_some();
    let basis = if is_beam { Basis::Unit } else { key.usual_basis() };
    form.amount(key, &action.name(key.spec().name), basis, shown)
}

/// All of an action but its row.
fn details(form: &Builder, action: &Path, kind: Option<ActionKind>, main_load: Key) -> Vec<Control> {
    let is_european = form.rules().is_some_and(|rules| rules.is_european());
    let is_variable = kind.is_some_and(|kind| !kind.is_permanent());
    let turns_round = kind.is_some_and(ActionKind::turns_round);
    let is_vertical = main_load == Key::Axial;
    let shown = |key: Key| match key {
        Key::Eccentricity | Key::Bearing => Shown::or_on_request(is_vertical),
        Key::Psi0 | Key::Psi2 => OnRequest.only_if(is_european && is_variable),
        Key::Reversible => Always.only_if(turns_round),
        _ => Shown::or_on_request(SOIL.contains(&key) && main_load == Key::FillHeight),
    };
    let loads = ACTION_LOADS.into_iter().filter(|key| *key != main_load);
    let mut controls: Vec<Control> = loads.map(|key| load_of_action(form, action, key, shown(key))).collect();
    let settings = Key::of("actions").filter(|key| *key != Key::ActionKind);
    controls.extend(settings.map(|key| form.key_in(action, key, shown(key))));
    let exclusive = action.name("exclusive");
    let group = form.of_value(
        "Exclusive group",
        &exclusive,
        OnRequest,
        form.plain_field(&exclusive, Entry::Text),
    );
    controls.push(group.hinting("Actions that share this word never act together."));
    controls.extend(uneven_loads(form, action, OnRequest));
    controls
}

/// Every value among the `details`, so that folding them hides none.
fn summary<'a>(details: impl Iterator<Item = &'a Control>, kind: Option<ActionKind>) -> String {
    let given = |control: &Control| {
        let value = match &control.input {
            Input::Field(field) if field.text.is_empty() => return None,
            Input::Field(field) if has_own_unit(&field.text) => field.text.clone(),
            Input::Field(field) => format!("{} {}", field.text, field.unit),
            Input::Menu { choices } => choices
                .iter()
                .find(|choice| choice.is_chosen && choice.label != NOT_GIVEN)?
                .label
                .to_lowercase(),
            Input::List(list) if !list.entries.is_empty() => format!("× {}", list.entries.len()),
            _ => return None,
        };
        Some(format!("{} {}", control.label.to_lowercase(), value.trim_end()))
    };
    let values: Vec<String> = details.filter_map(given).collect();
    match kind {
        _ if !values.is_empty() => values.join(", "),
        Some(kind) if kind.turns_round() => "uniform".into(),
        Some(ActionKind::Earth) | None => "more".into(),
        Some(_) => "centred".into(),
    }
}

fn combinations(form: &Builder, actions: &Path, shown: Shown) -> Control {
    let words = ListWords {
        noun: "Combination",
        add: "Add a combination of your own",
    };
    let list = form.list(&Path::dotted("combinations"), words, shown, |entry| {
        combination(form, entry, actions)
    });
    list.hinting("Your own combinations for strength take the place of the standard's.")
}

fn combination(form: &Builder, entry: &Path, actions: &Path) -> Vec<Control> {
    let name = entry.name("name");
    let service = entry.name("service");
    let factors = entry.name("factors");
    let mut controls = vec![
        form.of_value("Name", &name, Always, form.plain_field(&name, Entry::Text)),
        form.of_value("For deflection only", &service, Always, form.yes_or_no(&service)),
    ];
    let of_actions = form
        .entries(actions)
        .into_iter()
        .filter_map(|action| name_of(form, &action));
    let written = form
        .item(&factors)
        .and_then(|item| item.as_table_like())
        .into_iter()
        .flat_map(|table| table.iter());
    let mut names: Vec<&str> = Vec::new();
    for name in of_actions.chain(["weight"]).chain(written.map(|(name, _)| name)) {
        if !names.iter().any(|known| letters(known).eq(letters(name))) {
            names.push(name);
        }
    }
    for name in names {
        let path = factors.name(name);
        controls.push(form.of_value(
            &format!("Factor on {name}"),
            &path,
            Always,
            form.plain_field(&path, Entry::Amount),
        ));
    }
    controls.push(form.with_messages(
        Control::new(factors.to_string(), "Factors", Shown::Never, Input::Note),
        &factors,
    ));
    controls
}
