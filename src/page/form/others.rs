//! The cards for the title block, the micro-model and reliability.

use super::builder::{Builder, ListWords};
use super::control::Shown::{Always, OnRequest};
use super::control::{Card, Choice, Control};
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
    let is_model = form.text(&entry.name("key")) == Some("model");
    let mut controls = vec![
        field("Key", entry.name("key"), Entry::Text, Always)
            .hinting("Such as strength, modulus, axial or Wind.pressure; or model, for a factor on the capacity."),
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
