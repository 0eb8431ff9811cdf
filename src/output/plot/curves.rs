//! Capacity curves. Many curves get one panel per formula; a single curve has all the formulas in one.

use super::axis::{Interval, Scale};
use super::figure::{Figure, Panel};
use super::style::{
    Colour, DASH_DOTTED, DASHED, DOTTED, Dashes, GREY, INK, PALETTE, RED, SHORT_DASHED, SOLID, Style, Symbol, colour,
};
use crate::formula::Formula;
use crate::numeric::greatest;
use crate::output::geometry::Xy;
use crate::result::Mode;
use crate::study::{Axis, CurvePoint, Curves};
use crate::units::{Measure, Units};
use crate::wall::{Increase, Wall};

pub(super) const LAMBDA: &str = "Slenderness λ = (h/t)·√(f/E₀)";
pub(super) const PHI: &str = "Φ = N/N₀";
/// More curves cannot be told apart, so of more only some are drawn, at even steps.
const MOST_CURVES: usize = 200;
/// The widths of a curve where the masonry crushes, and where the wall buckles.
const CRUSHING: f64 = 3.2;
const BUCKLING: f64 = 1.4;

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

/// A formula, with its place in each point's list.
#[derive(Clone, Copy)]
struct Listed {
    formula: Formula,
    index: usize,
}

impl Listed {
    fn phi(self, point: &CurvePoint) -> Option<f64> {
        let (_, phi) = point.formulas[self.index];
        phi
    }
}

struct Plotter<'a> {
    curves: &'a Curves,
    /// The axes of curves against the strength.
    strength: Scale,
    capacity: Scale,
    /// Each curve's points in rising order.
    lines: Vec<Vec<&'a CurvePoint>>,
}

impl<'a> Plotter<'a> {
    fn new(curves: &'a Curves, units: Units) -> Self {
        let mut plotter = Self {
            curves,
            strength: Scale::new("Strength f", Measure::Stress, units),
            capacity: Scale::new("Capacity N", Measure::Force, units),
            lines: Vec::new(),
        };
        let count = curves.points.len() / curves.per_curve;
        let step = count.div_ceil(MOST_CURVES);
        for (index, curve) in curves.points.chunks(curves.per_curve).enumerate().step_by(step) {
            let changes = curves.changes_on(index);
            let mut line: Vec<&CurvePoint> = curve.iter().chain(changes).collect();
            line.sort_by(|a, b| plotter.x(a).total_cmp(&plotter.x(b)));
            plotter.lines.push(line);
        }
        plotter
    }

    fn x(&self, point: &CurvePoint) -> f64 {
        match self.curves.axis {
            Axis::Lambda => point.h_over_t.unwrap_or(point.lambda),
            Axis::Eccentricity => point.e_over_t,
            Axis::Strength => self.strength.place(point.strength_mpa.unwrap_or(0.0)),
        }
    }

    fn y(&self, point: &CurvePoint, phi: f64) -> f64 {
        match self.curves.axis {
            Axis::Lambda | Axis::Eccentricity => phi,
            Axis::Strength => self.capacity.place(phi * point.squash),
        }
    }

    /// The place of a point's numerical Φ.
    fn at(&self, point: &CurvePoint) -> Xy {
        (self.x(point), self.y(point, point.phi))
    }

    /// The curve of another `phi` for the same walls. It breaks where there is none.
    fn trace(&self, line: &[&CurvePoint], phi: impl Fn(&CurvePoint) -> Option<f64>) -> Vec<Xy> {
        line.iter()
            .map(|point| (self.x(point), self.y(point, phi(point).unwrap_or(f64::NAN))))
            .collect()
    }

    /// An empty panel with room for all the curves.
    fn panel(&self, title: String) -> Panel {
        let points = &self.curves.points;
        let mut panel = match self.curves.axis {
            Axis::Lambda if points[0].h_over_t.is_some() => Panel::new(title, "Slenderness h/t", PHI),
            Axis::Lambda => Panel::new(title, LAMBDA, PHI),
            Axis::Eccentricity => Panel::new(title, "Eccentricity e/t", PHI),
            Axis::Strength => Panel::new(title, &self.strength.label, &self.capacity.label),
        };
        let xs = points.iter().map(|point| self.x(point));
        let ys = points.iter().map(|point| self.y(point, highest_phi(point)));
        panel.x.set_range(xs.clone().fold(0.0, f64::min), greatest(xs));
        panel.y.set_range(0.0, 1.05 * greatest(ys));
        panel
    }

    /// Whether `point` is itself one of the changes of mode, and not a point of the grid.
    fn is_mode_change(&self, point: &CurvePoint) -> bool {
        let changes = self.curves.mode_changes.as_ptr_range();
        changes.contains(&std::ptr::from_ref(point))
    }

    /// Whether the masonry crushes between these two `ends`.
    fn crushes(&self, ends: &[&CurvePoint]) -> bool {
        let deciding = if self.is_mode_change(ends[0]) { ends[1] } else { ends[0] };
        deciding.mode == Mode::Material
    }

    /// A curve that is thick where the masonry crushes, with a ring where that changes.
    fn add_numerics(&self, panel: &mut Panel, line: &[&CurvePoint], colour: Colour) {
        let segments: Vec<&[&CurvePoint]> = line.windows(2).collect();
        for run in segments.chunk_by(|a, b| self.crushes(a) == self.crushes(b)) {
            let first = run[0];
            let width = if self.crushes(first) { CRUSHING } else { BUCKLING };
            let mut points = vec![self.at(first[0])];
            points.extend(run.iter().map(|ends| self.at(ends[1])));
            panel.add(Style::Line(colour, width, SOLID), points);
        }
        if let [only] = line {
            panel.add(Style::Dots(colour, Symbol::Disc, 3.5), [self.at(only)]);
        }
        let changes = line.iter().filter(|point| self.is_mode_change(point));
        panel.add(mode_change(colour), changes.map(|point| self.at(point)));
    }

    /// Every curve, with a dashed one of the same colour for the `other` Φ.
    fn comparison(&self, title: String, other: impl Fn(&CurvePoint) -> Option<f64>) -> Panel {
        let mut panel = self.panel(title);
        for (n, line) in self.lines.iter().enumerate() {
            let numerics = line.iter().map(|point| self.at(point));
            panel.add(Style::Line(colour(n), BUCKLING, SOLID), numerics);
            panel.add(compared(colour(n)), self.trace(line, &other));
        }
        panel
    }

    /// The micro-model's capacity over the beam's.
    fn ratios(&self, title: String) -> Panel {
        let mut panel = self.panel(title);
        for (n, line) in self.lines.iter().enumerate() {
            let points = line.iter().map(|point| (self.x(point), ratio_to_beam(point)));
            panel.add(Style::Line(colour(n), BUCKLING, SOLID), points);
        }
        let ratios = self.lines.iter().flatten().map(|point| ratio_to_beam(point));
        panel.y.label = "Micro-model / beam".into();
        panel.y.range = Some(Interval::new(1.0, 1.0).including(ratios).padded(0.05));
        panel
    }

    /// The formulas that apply along any stretch of a curve.
    fn formulas(&self) -> Vec<Listed> {
        let mut found = Vec::new();
        for (index, &(formula, _)) in self.curves.points[0].formulas.iter().enumerate() {
            let listed = Listed { formula, index };
            let mut segments = self.lines.iter().flat_map(|line| line.windows(2));
            if segments.any(|ends| ends.iter().all(|end| listed.phi(end).is_some())) {
                found.push(listed);
            }
        }
        found
    }

    /// One curve, with all the formulas in one panel of this `height`.
    fn single(&self, height: f64) -> Figure {
        let line = &self.lines[0];
        let title = format!("{}, {}", self.curves.subject(), self.curves.curve_name(line[0]));
        let mut figure = Figure::new(title, &[800.0], height);
        let mut panel = self.panel(String::new());
        add_mode_keys(&mut figure);
        for (n, listed) in self.formulas().into_iter().enumerate() {
            let style = figure.key(Style::Line(colour(n), 1.6, dashes(n)), listed.formula.title());
            panel.add(style, self.trace(line, |point| listed.phi(point)));
        }
        if self.curves.is_micro() {
            let style = figure.key(compared(INK), "Beam");
            panel.add(style, self.trace(line, |point| point.phi_beam));
        }
        self.add_numerics(&mut panel, line, INK);
        figure.panels.push(panel);
        figure
    }

    /// Several curves: by failure mode, and then beside the beam and each formula.
    fn family(&self) -> Figure {
        let is_common =
            |listed: &Listed| listed.formula.ignores_eccentricity() && self.curves.axis != Axis::Eccentricity;
        let (common, per_curve): (Vec<_>, Vec<_>) = self.formulas().into_iter().partition(is_common);
        let is_micro = self.curves.is_micro();
        let beam_panels = if is_micro { 2 } else { 0 };
        let panel_count = 1 + beam_panels + per_curve.len();
        let title = self.curves.subject();
        let mut figure = match panel_count {
            1 => Figure::new(title, &[800.0], 480.0),
            2 | 4 => Figure::new(title, &[440.0; 2], 320.0),
            _ => Figure::new(title, &[380.0; 3], 320.0),
        };

        self.add_panel_of_modes(&mut figure, &common);
        if is_micro {
            let title = lettered(&figure, "The beam against the micro-model");
            figure.panels.push(self.comparison(title, |point| point.phi_beam));
            let title = lettered(&figure, "Their ratio");
            figure.panels.push(self.ratios(title));
        }
        if panel_count > 1 {
            let name = if is_micro { "Beam or formula" } else { "Formula" };
            figure.key(compared(INK), name);
        }
        let numerics = if is_micro { "micro-model" } else { "numerics" };
        for listed in per_curve {
            let title = lettered(&figure, &format!("{} against the {numerics}", listed.formula.title()));
            figure.panels.push(self.comparison(title, |point| listed.phi(point)));
        }
        figure
    }

    /// All the curves, in front of the formulas that are `common` to them.
    fn add_panel_of_modes(&self, figure: &mut Figure, common: &[Listed]) {
        let title = if self.curves.is_micro() {
            "Micro-model, by failure mode"
        } else {
            "Numerics, by failure mode"
        };
        let mut panel = self.panel(lettered(figure, title));
        for (n, line) in self.lines.iter().enumerate() {
            figure.key(Style::Line(colour(n), 2.2, SOLID), self.curves.curve_name(line[0]));
            self.add_numerics(&mut panel, line, colour(n));
        }
        add_mode_keys(figure);
        for (n, listed) in common.iter().enumerate() {
            let dashes = if n % 2 == 0 { DOTTED } else { DASH_DOTTED };
            let style = figure.key(Style::Line(GREY, 1.4, dashes), listed.formula.title());
            panel.add_behind(style, self.trace(&self.lines[0], |point| listed.phi(point)));
        }
        figure.panels.push(panel);
    }
}

/// The greatest Φ of a point that the panel must have room for.
fn highest_phi(point: &CurvePoint) -> f64 {
    point
        .formulas
        .iter()
        // These can lie far above the numerics, and would flatten them.
        .filter(|(formula, _)| !matches!(formula, Formula::Euler | Formula::Rankine | Formula::Schultz))
        .filter_map(|(_, phi)| *phi)
        .chain(point.phi_beam)
        .fold(point.phi, f64::max)
}

/// NaN where the beam has no capacity.
fn ratio_to_beam(point: &CurvePoint) -> f64 {
    match point.phi_beam {
        Some(beam) if beam > 0.0 => point.phi / beam,
        _ => f64::NAN,
    }
}

/// The dashes of the formula with this `index`. A colour that comes round again gets other ones.
fn dashes(index: usize) -> Dashes {
    const PATTERNS: [Dashes; 4] = [DASHED, DASH_DOTTED, SHORT_DASHED, DOTTED];
    let round = index / PALETTE.len();
    PATTERNS[(index + round) % PATTERNS.len()]
}

/// The style of a curve that is set beside the numerics.
fn compared(colour: Colour) -> Style {
    Style::Line(colour, 1.5, DASHED)
}

fn mode_change(colour: Colour) -> Style {
    Style::Dots(colour, Symbol::Ring, 4.2)
}

fn add_mode_keys(figure: &mut Figure) {
    figure.key(Style::Line(INK, CRUSHING, SOLID), "Material failure");
    figure.key(Style::Line(INK, BUCKLING, SOLID), "Instability");
    figure.key(mode_change(INK), "Mode changes");
}

/// `title` after the letter of the figure's next panel.
fn lettered(figure: &Figure, title: &str) -> String {
    let letter = ('a'..='z').nth(figure.panels.len()).unwrap_or('z');
    format!("({letter}) {title}")
}
