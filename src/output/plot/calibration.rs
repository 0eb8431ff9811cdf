//! A calibration: the fit, and a map of formula over target.

use super::axis::Axis;
use super::curves::{LAMBDA, PHI};
use super::figure::{Figure, Panel};
use super::levels::{Levels, level_name};
use super::style::{BLUE, DASHED, INK, RED, SOLID, Style, Symbol, colour, tint};
use crate::output::geometry::{Anchor, Xy, corners};
use crate::study::{Calibration, CalibrationPoint};
use crate::units::figure;

/// Values of λ or e/t that lie closer than this differ only by rounding.
const SAME: f64 = 1e-9;
/// More walls on a curve get smaller dots.
const MOST_LARGE_DOTS: usize = 30;
/// The cells of a larger map have no room for their ratios.
const MOST_LABELLED_COLUMNS: usize = 13;
const MOST_LABELLED_ROWS: usize = 16;
/// The tint of the greatest error, on which text can still be read.
const DEEPEST_TINT: f64 = 0.75;
/// Smaller errors stay pale, even where they are the greatest.
const LEAST_FULL_ERROR: f64 = 0.02;
const REFERENCE: Style = Style::Line(INK, 2.0, SOLID);

pub fn calibration(fit: &Calibration) -> Figure {
    let target = if fit.to_tests { "tests" } else { "numerics" };
    let title = format!("{} with ζ = {}: {}", fit.formula.title(), figure(fit.zeta), fit.subject);
    let mut picture = Figure::new(title, &[440.0, 520.0], 380.0);
    let walls = Walls::new(fit);
    let curves = walls.curves(&mut picture);
    let mut ratios = if fit.to_tests {
        walls.scatter_of_ratios(&mut picture)
    } else {
        walls.map_of_ratios(&mut picture)
    };
    ratios.title = format!("(b) Formula over {target}; above 1 is unsafe");
    picture.panels = vec![curves, ratios];
    picture
}

/// The walls of a fit, by slenderness and eccentricity.
struct Walls<'a> {
    fit: &'a Calibration,
    lambdas: Levels,
    eccentricities: Levels,
}

impl<'a> Walls<'a> {
    fn new(fit: &'a Calibration) -> Self {
        Self {
            fit,
            lambdas: Levels::new(fit.rows.iter().map(|row| row.lambda), SAME),
            eccentricities: Levels::new(fit.rows.iter().map(|row| row.e_over_t), SAME),
        }
    }

    /// In rising order of λ.
    fn with_eccentricity(&self, e_over_t: f64) -> Vec<&CalibrationPoint> {
        let mut rows: Vec<&CalibrationPoint> = self.fit.rows.iter().collect();
        rows.retain(|row| self.eccentricities.are_same(row.e_over_t, e_over_t));
        rows.sort_by(|a, b| a.lambda.total_cmp(&b.lambda));
        rows
    }

    fn formula_curve(&self, e_over_t: f64) -> Vec<Xy> {
        let mut curve = Vec::new();
        for fitted in &self.fit.curves {
            if self.eccentricities.are_same(fitted.e_over_t, e_over_t) {
                curve.extend(&fitted.points);
            }
        }
        curve
    }

    /// The walls as dots on the formula's curves.
    fn curves(&self, picture: &mut Figure) -> Panel {
        let mut panel = Panel::new("(a) The fit", LAMBDA, PHI);
        for (n, &e_over_t) in self.eccentricities.values.iter().enumerate() {
            let rows = self.with_eccentricity(e_over_t);
            let style = picture.key(dots(n, &rows), format!("e/t = {}", figure(e_over_t)));
            panel.add(Style::Line(colour(n), 1.4, DASHED), self.formula_curve(e_over_t));
            panel.add(style, rows.iter().map(|row| (row.lambda, row.phi)));
        }
        let target = if self.fit.to_tests { "Tests" } else { "Numerics" };
        picture.key(Style::Dots(INK, Symbol::Disc, 3.0), target);
        picture.key(Style::Line(INK, 1.4, DASHED), "Formula");
        panel
    }

    /// For tests, which lie on no grid.
    fn scatter_of_ratios(&self, picture: &mut Figure) -> Panel {
        let mut panel = Panel::new("", LAMBDA, "Formula / tests");
        for (n, &e_over_t) in self.eccentricities.values.iter().enumerate() {
            let rows = self.with_eccentricity(e_over_t);
            panel.add(dots(n, &rows), rows.iter().map(|row| (row.lambda, row.ratio)));
        }
        let lambdas = &self.lambdas.values;
        let most_slender = lambdas[lambdas.len() - 1];
        panel.add(picture.key(REFERENCE, "Exact"), [(0.0, 1.0), (most_slender, 1.0)]);
        panel
    }

    /// A cell for each wall of the grid, red where the formula is unsafe.
    fn map_of_ratios(&self, picture: &mut Figure) -> Panel {
        let fit = self.fit;
        let mut panel = Panel::new("", LAMBDA, "Eccentricity e/t");
        name_places(&mut panel.x, &self.lambdas);
        name_places(&mut panel.y, &self.eccentricities);
        let has_labels = panel.x.names.len() <= MOST_LABELLED_COLUMNS && panel.y.names.len() <= MOST_LABELLED_ROWS;
        let full_error = (fit.max_ratio - 1.0).max(1.0 - fit.min_ratio).max(LEAST_FULL_ERROR);
        for row in &fit.rows {
            let hue = if row.ratio > 1.0 { RED } else { BLUE };
            let strength = DEEPEST_TINT * (row.ratio - 1.0).abs() / full_error;
            panel.add(Style::Fill(tint(hue, strength)), self.cell(row));
            if has_labels {
                panel.label(self.centre(row), Anchor::Middle, format!("{:.2}", row.ratio));
            }
        }

        let worst = self.cell(&fit.worst);
        let style = picture.key(REFERENCE, format!("Worst wall, {:.3}", fit.max_ratio));
        panel.add(style, worst.iter().chain(worst.first()).copied());
        let percent = 100.0 * full_error;
        picture.key(
            Style::Fill(tint(RED, DEEPEST_TINT)),
            format!("Unsafe by {percent:.0} %"),
        );
        picture.key(Style::Fill(tint(BLUE, DEEPEST_TINT)), format!("Safe by {percent:.0} %"));
        panel
    }

    /// The middle of a wall's cell in the map.
    fn centre(&self, wall: &CalibrationPoint) -> Xy {
        let column = self.lambdas.count_below(wall.lambda);
        let row = self.eccentricities.count_below(wall.e_over_t);
        (column as f64, row as f64)
    }

    fn cell(&self, wall: &CalibrationPoint) -> [Xy; 4] {
        let (x, y) = self.centre(wall);
        corners((x - 0.5, y - 0.5), (x + 0.5, y + 0.5))
    }
}

/// The style of the `rows` that have the eccentricity with this `index`.
fn dots(index: usize, rows: &[&CalibrationPoint]) -> Style {
    let radius = if rows.len() > MOST_LARGE_DOTS { 1.6 } else { 3.0 };
    Style::Dots(colour(index), Symbol::Disc, radius)
}

/// Gives an axis of the map one cell for each of the `levels`.
fn name_places(axis: &mut Axis, levels: &Levels) {
    axis.names = levels.values.iter().copied().map(level_name).collect();
    axis.set_range(-0.5, levels.values.len() as f64 - 0.5);
}
