//! Models against tests: for each series a parity plot, and the tests on the Φ–λ curves.

use super::axis::Scale;
use super::curves::{LAMBDA, PHI};
use super::figure::{Figure, Panel};
use super::levels::{Levels, level_name};
use super::style::{Colour, DASHED, GREY, INK, SOLID, Style, Symbol, colour};
use crate::formula::Formula;
use crate::numeric::greatest;
use crate::study::{FITTED, NUMERICS, Prediction, Score, Validation};
use crate::units::{Measure, Units};

const MOST_SERIES: usize = 12;
/// With more models than this, the parity plot keeps to the formulas of the two standards.
const MOST_MODELS: usize = 4;
const FORMULA_SYMBOLS: [Symbol; 3] = [Symbol::Triangle, Symbol::Square, Symbol::Diamond];
/// Eccentricities that lie closer than this share a colour.
const SAME_ECCENTRICITY: f64 = 1e-6;

pub fn validation(validation: &Validation, units: Units) -> Figure {
    let mut picture = Figure::new("Models against tests", &[420.0, 480.0], 330.0);
    let eccentricities = validation.curves.iter().map(|curve| curve.e_over_t);
    let eccentricities = Levels::new(eccentricities, SAME_ECCENTRICITY);
    for (n, &e_over_t) in eccentricities.values.iter().enumerate() {
        let name = format!("e/t = {}", level_name(e_over_t));
        picture.key(Style::Line(colour(n), 2.2, SOLID), name);
    }
    let by_series = validation.scores.chunk_by(|a, b| a.series == b.series);
    for scores in by_series.take(MOST_SERIES) {
        let series = Series {
            validation,
            name: &scores[0].series,
            scores,
            eccentricities: &eccentricities,
        };
        let parity = series.parity(&mut picture, units);
        let curves = series.on_curves(&mut picture);
        picture.panels.extend([parity, curves]);
    }
    picture
}

/// A model as the parity plot shows it.
struct Model {
    name: &'static str,
    title: &'static str,
    symbol: Symbol,
    radius: f64,
    /// A formula is grey, and the numerics have the colours of their eccentricities.
    is_formula: bool,
}

const NUMERICAL_MODELS: [Model; 2] = [
    Model {
        name: NUMERICS,
        title: "Numerics, unfitted",
        symbol: Symbol::Ring,
        radius: 3.6,
        is_formula: false,
    },
    Model {
        name: FITTED,
        title: "Numerics, fitted without the wall's group",
        symbol: Symbol::Disc,
        radius: 3.0,
        is_formula: false,
    },
];

impl Model {
    fn style(&self, colour: Colour) -> Style {
        let colour = if self.is_formula { GREY } else { colour };
        Style::Dots(colour, self.symbol, self.radius)
    }
}

/// One series of tests.
struct Series<'a> {
    validation: &'a Validation,
    name: &'a str,
    scores: &'a [Score],
    /// Those of all series.
    eccentricities: &'a Levels,
}

impl Series<'_> {
    fn predictions(&self, model: &'static str) -> impl Iterator<Item = &Prediction> {
        let all = self.validation.predictions.iter();
        all.filter(move |row| row.series == self.name && row.model == model)
    }

    fn colour_of(&self, e_over_t: f64) -> Colour {
        self.eccentricities.position(e_over_t).map_or(GREY, colour)
    }

    fn shows(&self, formula: Formula) -> bool {
        let is_scored = self.scores.iter().any(|score| score.model == formula.name());
        let is_standard = matches!(formula, Formula::AnnexG | Formula::TmsNominal);
        is_scored && (is_standard || self.scores.len() <= MOST_MODELS)
    }

    fn models(&self) -> Vec<Model> {
        let formulas = Formula::ALL.iter().filter(|formula| self.shows(**formula));
        let mut models = Vec::new();
        for (formula, symbol) in formulas.zip(FORMULA_SYMBOLS) {
            models.push(Model {
                name: formula.name(),
                title: formula.title(),
                symbol,
                radius: 2.6,
                is_formula: true,
            });
        }
        models.extend(NUMERICAL_MODELS);
        models
    }

    /// Each model's prediction against the test.
    fn parity(&self, picture: &mut Figure, units: Units) -> Panel {
        let tested = Scale::new("Test", Measure::Force, units);
        let predicted = Scale::new("Prediction", Measure::Force, units);
        let at = |row: &Prediction| {
            let prediction = row.predicted_kn.unwrap_or(f64::NAN);
            (tested.place(row.test_kn * 1e3), predicted.place(prediction * 1e3))
        };
        let title = format!("{}; above the line is unsafe", self.name);
        let mut panel = Panel::new(title, &tested.label, &predicted.label);
        for model in self.models() {
            if self.predictions(model.name).next().is_some() {
                picture.key(model.style(INK), model.title);
            }
            for row in self.predictions(model.name) {
                panel.add(model.style(self.colour_of(row.e_over_t)), [at(row)]);
            }
        }

        let numerics = self.predictions(NUMERICS).chain(self.predictions(FITTED));
        let most = 1.15 * greatest(numerics.map(at).flat_map(|(x, y)| [x, y]));
        panel.add_behind(Style::Line(INK, 1.0, SOLID), [(0.0, 0.0), (most, most)]);
        panel.x.set_range(0.0, most);
        panel.y.set_range(0.0, most);
        panel
    }

    fn on_curves(&self, picture: &mut Figure) -> Panel {
        let mut panel = Panel::new("Tests on the numerical curves", LAMBDA, PHI);
        for curve in self.validation.curves.iter().filter(|curve| curve.series == self.name) {
            let dashes = if curve.fitted { DASHED } else { SOLID };
            let name = if curve.fitted {
                "Curve, fitted to all groups"
            } else {
                "Curve, unfitted"
            };
            picture.key(Style::Line(INK, 1.4, dashes), name);
            let style = Style::Line(self.colour_of(curve.e_over_t), 1.4, dashes);
            panel.add(style, curve.points.iter().copied());
        }
        picture.key(Style::Dots(INK, Symbol::Cross, 2.8), "Test");
        for row in self.predictions(NUMERICS) {
            let style = Style::Dots(self.colour_of(row.e_over_t), Symbol::Cross, 2.8);
            panel.add(style, [(row.lambda, row.phi_test)]);
        }
        panel
    }
}
