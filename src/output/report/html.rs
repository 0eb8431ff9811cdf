//! From a report to its HTML.

use super::{Report, inputs, sheet};
use crate::error::{Error, Result};
use crate::output::{plot, summary};
use crate::units::Measure::Height;
use crate::units::Units;
use minijinja::Environment;
use minijinja::value::Serde;
use serde_json::{Value, json};

/// The ending `.html` turns on escaping.
const TEMPLATES: [(&str, &str); 6] = [
    ("frame.html", include_str!("frame.html")),
    ("tables.html", include_str!("tables.html")),
    ("failure.html", include_str!("failure.html")),
    ("capacity.html", include_str!("capacity.html")),
    ("sheet.html", include_str!("sheet.html")),
    ("report.css", include_str!("report.css")),
];

impl Report {
    pub(crate) fn html(&self, units: Units) -> Result<String> {
        let title = summary::printable(self.case.label());
        let project: Value = self
            .case
            .project
            .lines()
            .map(|(key, text)| (key.name, json!({ "label": key.label, "text": text })))
            .collect();
        let warnings: Vec<String> = self.case.warnings().iter().map(ToString::to_string).collect();
        let sheet = match &self.check {
            Some(check) => sheet::context(&self.case, check, units)?,
            None => Value::Null,
        };
        let context = json!({
            "title": title,
            "project": project,
            "has_project": self.case.project.lines().any(|(_, text)| !text.is_empty()),
            "footer": css_text(&footer(&project, &title)),
            "version": env!("CARGO_PKG_VERSION"),
            "warnings": warnings,
            "sheet": sheet,
            "analysis": self.analysis(units)?,
        });
        let name = if self.check.is_some() {
            "sheet.html"
        } else {
            "capacity.html"
        };
        render(name, &context).map_err(|error| Error::file("report.html")(std::io::Error::other(error)))
    }

    fn analysis(&self, units: Units) -> Result<Value> {
        let case = &self.shown.case;
        let found = &self.shown.capacity;
        let pictures: Value = self
            .pictures(units)?
            .iter()
            .map(|file| (file.name.trim_end_matches(".svg"), String::from_utf8_lossy(&file.bytes)))
            .collect();
        let demands = self
            .demands
            .as_ref()
            .map(|demands| plot::demands(demands, units, 800.0, 320.0).untitled().svg());
        Ok(json!({
            "verdict": self.verdict(units),
            "stands": found.stands,
            "grows": case.wall.given.increase,
            "standard_bond": self.case.standard_bond().is_some(),
            "combination": case.combination.as_ref().map(|combination| combination.label()),
            "results": self.results(units),
            "inputs": inputs::inputs(&case.wall, units),
            "derived": summary::derived_rows(&case.derived, units),
            "assumed": summary::derived_rows(&self.shown.assumed, units),
            "pictures": pictures,
            "demands": demands.transpose()?,
            "formulas": summary::formula_rows(&self.shown, units),
            "formula_height": units.show(self.shown.formula_height, Height),
            "error": format!("{:.0e}", found.error_estimate),
            "tolerance": format!("{:e}", self.options.tolerance),
            "iteration": self.options.iteration,
            "courses": case.wall.given.masonry.tensile_strength > 0.0,
            "micro": self.shown.beam.is_some(),
        }))
    }
}

fn render(name: &str, context: &Value) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
    }
    environment.add_filter("symbols", |text: &str| {
        minijinja::Value::from_safe_string(with_subscripts(text))
    });
    environment.get_template(name)?.render(Serde(context))
}

/// The project's name and number, as far as they are given, and the wall's `title`.
fn footer(project: &Value, title: &str) -> String {
    let given = |key: &str| project[key]["text"].as_str().unwrap_or_default();
    let texts = [given("name"), given("number"), title].into_iter();
    let texts: Vec<String> = texts.filter(|text| !text.is_empty()).map(shortened).collect();
    texts.join(" · ")
}

/// So that three such texts fit at the foot of a page.
fn shortened(text: &str) -> String {
    const MOST_LETTERS: usize = 36;
    match text.char_indices().nth(MOST_LETTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// `text` for a string in a style sheet.
fn css_text(text: &str) -> String {
    let escaped = |letter: char| format!("\\{:06x}", u32::from(letter));
    text.chars().map(escaped).collect()
}

/// `text` as HTML, in which a symbol such as `f_xk1` has its subscript. A key such as `unit_weight` keeps its form.
fn with_subscripts(text: &str) -> String {
    let escaped = |text: &str| quick_xml::escape::escape(text).into_owned();
    let mut pieces = text.split('_');
    let mut before = pieces.next().unwrap_or_default();
    let mut html = escaped(before);
    for piece in pieces {
        let (subscript, rest) = split_subscript(piece);
        if ends_in_symbol(before) && !subscript.is_empty() {
            html += &format!("<sub>{subscript}</sub>{}", escaped(rest));
        } else {
            html += &format!("_{}", escaped(piece));
        }
        before = piece;
    }
    html
}

/// Whether the last word of `text` is a single letter.
fn ends_in_symbol(text: &str) -> bool {
    let last_word = text.chars().rev().take_while(|letter| letter.is_alphabetic());
    last_word.count() == 1
}

/// The start of `text` that can be a subscript, and the rest.
fn split_subscript(text: &str) -> (&str, &str) {
    let ends_subscript = |letter: char| !letter.is_ascii_alphanumeric() && letter != '∞';
    text.split_at(text.find(ends_subscript).unwrap_or(text.len()))
}

#[cfg(test)]
mod tests {
    use super::with_subscripts;

    #[test]
    fn symbols_get_subscripts_and_keys_and_markup_do_not() {
        let html = with_subscripts("f_k/γ_M < <b>unit_weight");
        assert_eq!(html, "f<sub>k</sub>/γ<sub>M</sub> &lt; &lt;b&gt;unit_weight");
    }
}
