//! The cards for the title block, the micro-model and reliability.

use super::amounts::amount_at;
use super::builder::{Builder, ListWords};
use super::control::Shown::{Always, OnRequest};
use super::control::{Card, Choice, Control};
use super::loads::name_of;
use crate::input::{Distribution, Key, PROJECT_KEYS};
use crate::names::letters;
use crate::output::checked::heading;
use crate::page::text::{Edit, Entry, Path};

pub(super) fn project(form: &Builder) -> Card {
    let text =
        |label: &str, path: Path, shown| form.of_value(label, &path, shown, form.plain_field(&path, Entry::Text));
    let mut controls = vec![text("Title", Path::dotted("title"), Always).hinting("The name of this wall.")];
    let project = Path::dotted("project");
    controls.extend(
        PROJECT_KEYS
            .iter()
            .map(|key| text(key.label, project.name(key.name), OnRequest).hinting(key.about)),
    );
    Card {
        title: "Report",
        more: "Title block",
        controls,
    }
}

pub(super) fn micro(form: &Builder) -> Card {
    let mut controls = vec![form.key(Key::CourseHeight, Always)];
    controls.extend(Key::of("micro").map(|key| form.key(key, OnRequest)));
    Card {
        title: "Micro-model",
        more: "Units and joints",
        controls,
    }
}

pub(super) fn reliability(form: &Builder) -> Card {
    let list = Path::dotted("random");
    let words = ListWords {
        noun: "Variable",
        add: "Add a random variable",
    };
    let controls = vec![form.list(&list, words, Always, |entry| {
        variable(form, entry, &form.entries(&list))
    })];
    Card {
        title: "Reliability",
        more: "Correlation",
        controls,
    }
}

fn variable(form: &Builder, entry: &Path, all: &[Path]) -> Vec<Control> {
    let field =
        |label: &str, path: Path, kind, shown| form.of_value(label, &path, shown, form.plain_field(&path, kind));
    let distribution = entry.name("distribution");
    let choice = |name: &&str| {
        let is_chosen = form
            .text(&distribution)
            .is_some_and(|own| letters(own).eq(letters(name)));
        Choice::new(heading(name), is_chosen, vec![Edit::set(distribution.clone(), *name)])
    };
    let distributions = form.menu_of(&distribution, Distribution::NAMES.iter().map(choice).collect());
    let key = entry.name("key");
    let of_key = |name: &String| {
        Choice::new(
            name,
            form.text(&key) == Some(name),
            vec![Edit::set(key.clone(), name.as_str())],
        )
    };
    let keys = amounts_given(form).iter().map(of_key).collect();
    let is_model = form.text(&entry.name("key")) == Some("model");
    let mut controls = vec![
        form.of_value("Value that scatters", &key, Always, form.menu_of(&key, keys))
            .hinting("The model is a factor on the capacity."),
        form.of_value("Distribution", &distribution, Always, distributions),
        field("Coefficient of variation", entry.name("cov"), Entry::Amount, Always)
            .hinting("The case's value is the mean."),
        field("Mean", entry.name("mean"), Entry::Amount, Always.only_if(is_model))
            .hinting("Of the factor on the capacity; default 1."),
    ];
    let earlier = all.iter().take_while(|other| *other != entry);
    for key in earlier.filter_map(|other| form.text(&other.name("key"))) {
        controls.push(field(
            &format!("Correlation with {key}"),
            entry.name("correlation").name(key),
            Entry::Amount,
            OnRequest,
        ));
    }
    controls
}

/// The names by which a random variable may call the amounts that the case gives.
fn amounts_given(form: &Builder) -> Vec<String> {
    let in_entry = |table: &str, entry: &Path, prefix: &str| -> Vec<String> {
        let is_amount = |key: &Key| amount_at(form, *key, &entry.name(key.spec().name)).is_some();
        Key::of(table)
            .filter(is_amount)
            .map(|key| format!("{prefix}{}", key.spec().name))
            .collect()
    };
    let mut names = ["wall", "masonry", "supports", "load"]
        .map(|table| in_entry(table, &Path::dotted(table), ""))
        .concat();
    for (list, prefix) in [
        ("bars", "bar_"),
        ("load.line", "load.line."),
        ("load.patch", "load.patch."),
    ] {
        names.extend(in_entry(list, &Path::dotted(list).entry(0), prefix));
    }
    for action in form.entries(&Path::dotted("actions")) {
        let prefix = format!("{}.", name_of(form, &action).unwrap_or_default());
        names.extend(
            ["load", "actions"]
                .map(|table| in_entry(table, &action, &prefix))
                .concat(),
        );
    }
    names.push("model".into());
    names
}
