//! A case that came from a table's row, as the text of a case file.

use super::Case;
use crate::input::draft::{ActionDraft, CombinationDraft, Draft, Scatter, Values};
use crate::input::keys::{FLAG, Key, LISTS, TABLES, Value};
use crate::input::quantity::Basis;
use crate::units::Units;
use toml_edit::{Array, ArrayOfTables, DocumentMut, InlineTable, Item, Table, value};

impl Case {
    /// The text of a case file that reads as this case, under this `title`.
    pub(crate) fn to_toml(&self, title: &str) -> Option<String> {
        let draft = self.draft.as_deref()?;
        let units = draft.units();
        let mut root = DocumentMut::new();
        root["title"] = value(title);
        for name in TABLES {
            let mut table = table_of(Key::of(name), &draft.values, units);
            match name {
                "masonry" if !draft.points.is_empty() => table["points"] = value(points(draft)),
                "load" => add_lists(&mut table, "load.", draft, units),
                _ => {}
            }
            if !table.is_empty() {
                root[name] = Item::Table(table);
            }
        }
        add_lists(&mut root, "", draft, units);
        add_list(&mut root, "actions", draft.actions.iter().map(|own| action(own, units)));
        add_list(&mut root, "combinations", draft.combinations.iter().map(combination));
        add_list(&mut root, "random", variables(&draft.scatter));
        Some(root.to_string())
    }
}

/// The given ones of `keys`.
fn table_of(keys: impl Iterator<Item = Key>, values: &Values, units: Units) -> Table {
    let mut table = Table::new();
    for key in keys {
        table[key.spec().name] = match values[key] {
            None => continue,
            Some(Value::Word(word)) if key.spec().kind == FLAG => value(word == "true"),
            Some(Value::Word(word)) => value(word),
            Some(Value::Amount(amount)) if amount.basis == Basis::Bare => value(amount.number),
            Some(Value::Amount(amount)) => value(key.spell(amount, units)),
        };
    }
    table
}

fn points(draft: &Draft) -> Array {
    let pair = |(strain, stress): &(f64, f64)| Array::from_iter([*strain, *stress]);
    draft.points.iter().map(pair).collect()
}

fn add_list(table: &mut Table, name: &str, entries: impl Iterator<Item = Table>) {
    let list: ArrayOfTables = entries.collect();
    if !list.is_empty() {
        table[name] = Item::ArrayOfTables(list);
    }
}

/// Adds the lists whose names are `prefix` and one word.
fn add_lists(table: &mut Table, prefix: &str, draft: &Draft, units: Units) {
    for (list, values) in LISTS.into_iter().zip(&draft.lists) {
        if let Some(name) = list.strip_prefix(prefix).filter(|name| !name.contains('.')) {
            add_list(
                table,
                name,
                values.iter().map(|own| table_of(Key::of(list), own, units)),
            );
        }
    }
}

fn action(action: &ActionDraft, units: Units) -> Table {
    let mut table = Table::new();
    table["name"] = value(action.label());
    let keys = Key::of("actions").chain(Key::of("load"));
    table.extend(table_of(keys, &action.keys.values, units));
    if let Some(word) = &action.exclusive {
        table["exclusive"] = value(word);
    }
    add_lists(&mut table, "load.", &action.keys, units);
    table
}

fn combination(combination: &CombinationDraft) -> Table {
    let mut table = Table::new();
    if let Some(name) = &combination.name {
        table["name"] = value(name);
    }
    if combination.service {
        table["service"] = value(true);
    }
    table["factors"] = value(InlineTable::from_iter(combination.terms.iter().cloned()));
    table
}

fn variables(scatter: &Scatter) -> impl Iterator<Item = Table> {
    scatter.variables.iter().enumerate().map(|(place, variable)| {
        let mut table = Table::new();
        table["key"] = value(&variable.key);
        table["distribution"] = value(variable.distribution.name());
        table["cov"] = value(variable.cov);
        if let Some(mean) = variable.mean {
            table["mean"] = value(mean);
        }
        let correlation = correlations_of(place, scatter);
        if !correlation.is_empty() {
            table["correlation"] = value(correlation);
        }
        table
    })
}

/// The correlations of the variable at `place`, by the keys of the earlier ones.
fn correlations_of(place: usize, scatter: &Scatter) -> InlineTable {
    let own = scatter.correlations.iter().filter(|([_, later], _)| *later == place);
    own.map(|([earlier, _], rho)| (&scatter.variables[*earlier].key, *rho))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::super::TEMPLATES;
    use crate::{Case, Options, Present, Units};

    fn outcome(case: &Case) -> String {
        let options = &Options::default();
        match crate::check(case, options) {
            Ok(check) => check.summary(Units::Si),
            Err(_) => crate::assess(case, options).unwrap().summary(Units::Si),
        }
    }

    #[test]
    fn a_written_case_gives_the_results_of_its_original() {
        let folders = ["cases", "tests/checks", "tests/checks/pitfalls"];
        let files = folders.iter().flat_map(|folder| std::fs::read_dir(folder).unwrap());
        let paths = files
            .map(|file| file.unwrap().path())
            .filter(|path| path.extension().is_some_and(|end| end == "toml"));
        let mut cases: Vec<Case> = paths.filter_map(|path| Case::open(path).ok()).collect();
        cases.extend(TEMPLATES.map(|template| Case::from_toml(template.text, "wall").unwrap()));
        assert!(cases.len() > 50);
        for case in cases {
            let text = case.to_toml(case.label()).unwrap();
            let again = Case::from_toml(&text, &case.name).unwrap();
            assert_eq!(outcome(&again), outcome(&case), "{text}");
        }
    }
}
