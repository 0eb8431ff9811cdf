//! Capacity curves. Many curves get one panel per formula; a single curve has all the formulas in one.

use super::figure::{
    Colour, DASHED, DOTTED, Figure, GREY, INK, PATTERNS, Panel, RED, Style, Symbol, Xy, colour, measured,
};
use crate::formula::Formula;
use crate::numeric::greatest;
use crate::result::Mode;
use crate::study::{Axis, CurvePoint, Curves};
use crate::units::{Measure, Units};
use crate::wall::{Increase, Wall};

pub(super) const LAMBDA: &str = "Slenderness λ = (h/t)·√(f/E₀)";
pub(super) const PHI: &str = "Φ = N/N₀";
/// More curves cannot be told apart, so of more only some are drawn, at even steps.
const MOST_CURVES: usize = 200;
const CRUSHING: f64 = 3.2;
const BUCKLING: f64 = 1.4;

struct Plotter<'a> {
    curves: &'a Curves,
    units: Units,
    /// Each curve's points in rising order.
    lines: Vec<Vec<&'a CurvePoint>>,
}

impl<'a> Plotter<'a> {
    fn new(curves: &'a Curves, units: Units) -> Self {
        let mut plotter = Self {
            curves,
            units,
            lines: Vec::new(),
        };
        let step = (curves.points.len() / curves.per_curve).div_ceil(MOST_CURVES);
        for (index, curve) in curves.points.chunks(curves.per_curve).enumerate().step_by(step) {
            let changes = curves.changes_on(index);
            let mut line: Vec<&CurvePoint> = curve.iter().chain(changes).collect();
            line.sort_by(|a, b| plotter.at(a, 0.0).0.total_cmp(&plotter.at(b, 0.0).0));
            plotter.lines.push(line);
        }
        plotter
    }

    fn at(&self, point: &CurvePoint, phi: f64) -> Xy {
        match self.curves.axis {
            Axis::Lambda => (point.h_over_t.unwrap_or(point.lambda), phi),
            Axis::Eccentricity => (point.e_over_t, phi),
            Axis::Strength => (
                point.strength_mpa.unwrap_or(0.0) / self.units.of(Measure::Stress).1,
                phi * point.squash / self.units.of(Measure::Force).1,
            ),
        }
    }

    fn panel(&self, title: String) -> Panel {
        let points = &self.curves.points;
        let mut panel = match self.curves.axis {
            Axis::Lambda => Panel::new(
                title,
                if points[0].h_over_t.is_some() {
                    "Slenderness h/t"
                } else {
                    LAMBDA
                },
                PHI,
            ),
            Axis::Eccentricity => Panel::new(title, "Eccentricity e/t", PHI),
            Axis::Strength => Panel::new(
                title,
                measured("Strength f", Measure::Stress, self.units).0,
                measured("Capacity N", Measure::Force, self.units).0,
            ),
        };
        let xs = points.iter().map(|point| self.at(point, 0.0).0);
        let bounded = |point: &CurvePoint| {
            point
                .formulas
                .iter()
                // These can lie far above the numerics, and would flatten them.
                .filter(|found| !matches!(found.0, Formula::Euler | Formula::Rankine | Formula::Schultz))
                .filter_map(|found| found.1)
                .chain(point.phi_beam)
                .fold(point.phi, f64::max)
        };
        panel.x.range = Some((xs.clone().fold(0.0, f64::min), greatest(xs)));
        panel.y.range = Some((
            0.0,
            1.05 * greatest(points.iter().map(|point| self.at(point, bounded(point)).1)),
        ));
        panel
    }

    /// A curve that is thick where the masonry crushes, with a ring where that changes.
    fn numerics(&self, panel: &mut Panel, line: &[&CurvePoint], colour: Colour) {
        let changes = |point: &CurvePoint| {
            self.curves
                .mode_changes
                .as_ptr_range()
                .contains(&std::ptr::from_ref(point))
        };
        let crushes =
            |ends: &&[&CurvePoint]| if changes(ends[0]) { ends[1].mode } else { ends[0].mode } == Mode::Material;
        let stretches: Vec<&[&CurvePoint]> = line.windows(2).collect();
        for run in stretches.chunk_by(|a, b| crushes(a) == crushes(b)) {
            let points = [run[0][0]].into_iter().chain(run.iter().map(|ends| ends[1]));
            panel.add(
                Style::Line(colour, if crushes(&run[0]) { CRUSHING } else { BUCKLING }, &[]),
                points.map(|point| self.at(point, point.phi)),
            );
        }
        if line.len() == 1 {
            panel.add(Style::Dots(colour, Symbol::Disc, 3.5), [self.at(line[0], line[0].phi)]);
        }
        panel.add(
            Style::Dots(colour, Symbol::Ring, 4.2),
            line.iter()
                .filter(|point| changes(point))
                .map(|point| self.at(point, point.phi)),
        );
    }

    fn formula(&self, line: &[&CurvePoint], index: usize) -> Vec<Xy> {
        line.iter()
            .map(|point| self.at(point, point.formulas[index].1.unwrap_or(f64::NAN)))
            .collect()
    }

    fn beam(&self, line: &[&CurvePoint]) -> Vec<Xy> {
        line.iter()
            .map(|point| self.at(point, point.phi_beam.unwrap_or(f64::NAN)))
            .collect()
    }

    /// Every curve, with a dashed one of the same colour for comparison.
    fn comparison(&self, title: String, other: impl Fn(&[&CurvePoint]) -> Vec<Xy>) -> Panel {
        let mut panel = self.panel(title);
        for (n, line) in self.lines.iter().enumerate() {
            panel.add(
                Style::Line(colour(n), BUCKLING, &[]),
                line.iter().map(|point| self.at(point, point.phi)),
            );
            panel.add(Style::Line(colour(n), 1.5, DASHED), other(line));
        }
        panel
    }

    /// The micro-model's capacity over the beam's, where the beam has any.
    fn ratios(&self, title: String) -> Panel {
        let ratio = |point: &&CurvePoint| {
            let beam = point.phi_beam.filter(|beam| *beam > 0.0);
            (self.at(point, 0.0).0, beam.map_or(f64::NAN, |beam| point.phi / beam))
        };
        let mut panel = self.panel(title);
        for (n, line) in self.lines.iter().enumerate() {
            panel.add(Style::Line(colour(n), BUCKLING, &[]), line.iter().map(ratio));
        }
        let ratios = self.lines.iter().flatten().map(|point| ratio(point).1);
        let least = ratios.clone().fold(1.0, f64::min);
        let most = ratios.fold(1.0, f64::max);
        panel.y.label = "Micro-model / beam".into();
        panel.y.range = Some((least - 0.05, most + 0.05));
        panel
    }

    /// The formulas that apply along any stretch of a curve, with their places in each point.
    fn formulas(&self) -> Vec<(usize, Formula)> {
        let points = &self.curves.points;
        let all = points[0].formulas.iter().map(|found| found.0).enumerate();
        let drawn = |i: usize| {
            self.lines.iter().any(|line| {
                line.windows(2)
                    .any(|ends| ends.iter().all(|end| end.formulas[i].1.is_some()))
            })
        };
        all.filter(|(i, _)| drawn(*i)).collect()
    }

    fn mode_keys(figure: &mut Figure) {
        figure.key(Style::Line(INK, CRUSHING, &[]), "Material failure");
        figure.key(Style::Line(INK, BUCKLING, &[]), "Instability");
        figure.key(Style::Dots(INK, Symbol::Ring, 4.2), "Mode changes");
    }

    fn single(&self, height: f64) -> Figure {
        let line = &self.lines[0];
        let mut figure = Figure::new(
            format!("{}, {}", self.curves.subject(), self.curves.curve_name(line[0])),
            &[800.0],
            height,
        );
        let mut panel = self.panel(String::new());
        Self::mode_keys(&mut figure);
        for (n, (index, formula)) in self.formulas().into_iter().enumerate() {
            panel.add(
                figure.key(Style::Line(colour(n), 1.6, PATTERNS[(n + n / 8) % 4]), formula.title()),
                self.formula(line, index),
            );
        }
        if self.curves.is_micro() {
            panel.add(figure.key(Style::Line(INK, 1.5, DASHED), "Beam"), self.beam(line));
        }
        self.numerics(&mut panel, line, INK);
        figure.panels.push(panel);
        figure
    }

    fn family(&self) -> Figure {
        let (common, own): (Vec<_>, Vec<_>) = self
            .formulas()
            .into_iter()
            .partition(|found| found.1.ignores_eccentricity() && self.curves.axis != Axis::Eccentricity);
        let is_micro = self.curves.is_micro();
        let numerics = if is_micro { "micro-model" } else { "numerics" };
        let further_panels = own.len() + if is_micro { 2 } else { 0 };
        let (columns, height): (&[f64], f64) = match further_panels {
            0 => (&[800.0], 480.0),
            1 | 3 => (&[440.0; 2], 320.0),
            _ => (&[380.0; 3], 320.0),
        };
        let mut figure = Figure::new(self.curves.subject(), columns, height);
        let mut first = self.panel(format!(
            "(a) {}, by failure mode",
            if is_micro { "Micro-model" } else { "Numerics" }
        ));
        for (n, line) in self.lines.iter().enumerate() {
            figure.key(Style::Line(colour(n), 2.2, &[]), self.curves.curve_name(line[0]));
            self.numerics(&mut first, line, colour(n));
        }
        Self::mode_keys(&mut figure);
        for (n, (index, formula)) in common.into_iter().enumerate() {
            first.marks.insert(
                0,
                (
                    figure.key(Style::Line(GREY, 1.4, [DOTTED, PATTERNS[1]][n % 2]), formula.title()),
                    self.formula(&self.lines[0], index),
                ),
            );
        }
        figure.panels.push(first);
        let mut letters = 'b'..='z';
        let mut lettered = |title: &str| format!("({}) {title}", letters.next().unwrap_or('z'));
        if is_micro {
            let title = lettered("The beam against the micro-model");
            figure.panels.push(self.comparison(title, |line| self.beam(line)));
            figure.panels.push(self.ratios(lettered("Their ratio")));
        }
        if further_panels > 0 {
            let dashed = if is_micro { "Beam or formula" } else { "Formula" };
            figure.key(Style::Line(INK, 1.5, DASHED), dashed);
        }
        for (index, formula) in own {
            let title = lettered(&format!("{} against the {numerics}", formula.title()));
            figure
                .panels
                .push(self.comparison(title, |line| self.formula(line, index)));
        }
        figure
    }
}

pub fn curves(curves: &Curves, units: Units) -> Figure {
    let plotter = Plotter::new(curves, units);
    if plotter.lines.len() == 1 {
        plotter.single(480.0)
    } else {
        plotter.family()
    }
}

/// One Φ–λ curve with a wall marked on it.
pub fn place_on_curve(curve: &Curves, wall: &Wall) -> Figure {
    let mut figure = Plotter::new(curve, Units::Si).single(330.0);
    let name = match wall.given.increase {
        Increase::Axial => "This wall",
        Increase::Lateral => "This wall, if its axial load grows",
    };
    let style = figure.key(Style::Dots(RED, Symbol::Diamond, 5.5), name);
    let own = curve.points.iter().filter(|point| point.lambda == wall.lambda());
    figure.panels[0].add(style, own.map(|point| (point.lambda, point.phi)));
    figure
}
