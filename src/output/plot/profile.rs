//! Walls at failure: the deflected shape with its cracks, stresses and thrust line, beside the stiffness left.

use super::axis::{Interval, Scale};
use super::figure::{Figure, Panel};
use super::style::{DASHED, DOTTED, GREEN, GREY, INK, RED, SOLID, Style, Symbol, WHITE};
use super::{courses, zones};
use crate::numeric::greatest;
use crate::output::geometry::{Anchor, Xy};
use crate::result::ProfilePoint;
use crate::study::{Profile, Profiles};
use crate::units::{Measure, Units, figure};
use crate::wall::{Increase, WallBuilder};

/// The panel widens for the thrust line up to so many thicknesses from the straight wall's middle.
const THRUST_REACH: f64 = 2.0;

pub fn profiles(profiles: &Profiles, units: Units) -> Figure {
    const TITLE: &str = "Deflection and damage at failure";
    let count = profiles.cases.len();
    let mut picture = if count == 1 {
        Figure::new(TITLE, &[520.0, 280.0], 400.0)
    } else {
        let walls_in_row = if count == 4 { 2 } else { count.min(3) };
        Figure::new(TITLE, &[320.0, 150.0].repeat(walls_in_row), 480.0)
    };
    for profile in &profiles.cases {
        let shape = Shape::new(profile, units);
        let elevation = elevation(&mut picture, &shape, units);
        let stiffness = stiffness(&mut picture, &shape);
        picture.panels.extend([elevation, stiffness]);
    }
    picture
}

/// A deflected wall in the units of its panels.
pub(super) struct Shape<'a> {
    pub profile: &'a Profile,
    pub given: &'a WallBuilder,
    pub across: Scale,
    pub up: Scale,
}

impl<'a> Shape<'a> {
    fn new(profile: &'a Profile, units: Units) -> Self {
        Self {
            profile,
            given: &profile.source.wall.given,
            across: Scale::new("Front ← position → back", Measure::Length, units),
            up: Scale::new("Height", Measure::Height, units),
        }
    }

    /// The place in a section that lies so many mm from mid-thickness toward the front.
    pub fn at(&self, point: &ProfilePoint, toward_front: f64) -> Xy {
        let toward_back = point.deflection_mm + point.bow_mm - toward_front;
        (self.across.place(toward_back), self.up.place(point.height_mm))
    }

    /// The same place in every section, from the base up.
    fn fibre(&self, toward_front: f64) -> impl DoubleEndedIterator<Item = Xy> {
        let points = self.profile.points.iter();
        points.map(move |point| self.at(point, toward_front))
    }

    /// It breaks where a section has no thrust.
    fn thrust_line(&self) -> Vec<Xy> {
        let thrust = |point: &ProfilePoint| self.at(point, point.thrust_offset_mm.unwrap_or(f64::NAN));
        self.profile.points.iter().map(thrust).collect()
    }

    /// From mid-thickness to a face, in mm.
    fn face(&self) -> f64 {
        0.5 * self.given.thickness
    }

    /// The height of the wall with its parapet, in mm.
    fn whole_height(&self) -> f64 {
        self.given.height + self.given.parapet
    }

    /// With room above the wall for two lines of text.
    fn heights(&self) -> Interval {
        let top = self.up.place(self.whole_height());
        Interval::new(-0.03 * top, 1.15 * top)
    }

    /// What the straight wall, the deflected wall and the nearer part of the `thrust` line take up across.
    fn extent(&self, thrust: &[Xy]) -> Interval {
        let face = self.face();
        let reach = self.across.place(THRUST_REACH * self.given.thickness);
        let near_thrust = thrust.iter().map(|(x, _)| *x).filter(|x| x.abs() < reach);
        Interval::new(self.across.place(-face), self.across.place(face))
            .including(near_thrust)
            .including(self.fibre(-face).map(|(x, _)| x))
            .including(self.fibre(face).map(|(x, _)| x))
    }
}

fn elevation(picture: &mut Figure, shape: &Shape, units: Units) -> Panel {
    let profile = shape.profile;
    let mut panel = Panel::new(profile.source.label(), &shape.across.label, &shape.up.label);
    match &profile.field {
        Some(field) => courses::draw(picture, &mut panel, field, shape, units),
        None => zones::draw(picture, &mut panel, shape),
    }
    add_straight_wall(picture, &mut panel, shape);
    if profile.field.is_none() {
        add_outline(&mut panel, shape);
    }
    for bar in &shape.given.bars {
        let style = picture.key(Style::Line(GREEN, 1.8, SOLID), "Bars");
        panel.add(style, shape.fibre(bar.offset));
    }
    let thrust = shape.thrust_line();
    let extent = shape.extent(&thrust);
    add_thrust_line(picture, &mut panel, profile, thrust);
    add_greatest_strain(picture, &mut panel, shape);

    panel.x.range = Some(extent.padded(0.25 * extent.width()));
    panel.y.range = Some(shape.heights());
    let above_wall = |share: f64| (extent.middle(), shape.up.place(share * shape.whole_height()));
    panel.label(above_wall(1.11), Anchor::Middle, failure_load(profile, units));
    panel.label(above_wall(1.045), Anchor::Middle, failure_mode(profile));
    panel
}

/// The faces before they deflect, and the top support if the wall goes on above it.
fn add_straight_wall(picture: &mut Figure, panel: &mut Panel, shape: &Shape) {
    let back = shape.across.place(shape.face());
    let top = shape.up.place(shape.whole_height());
    let style = picture.key(Style::Line(GREY, 1.0, DOTTED), "Straight wall");
    for x in [-back, back] {
        panel.add(style, [(x, 0.0), (x, top)]);
    }
    if shape.given.parapet > 0.0 {
        let style = picture.key(Style::Dots(GREY, Symbol::Square, 4.0), "Top support");
        panel.add(style, [(back, shape.up.place(shape.given.height))]);
    }
}

fn add_outline(panel: &mut Panel, shape: &Shape) {
    let mut outline: Vec<Xy> = shape.fibre(shape.face()).collect();
    outline.extend(shape.fibre(-shape.face()).rev());
    outline.extend(outline.first().copied());
    panel.add(Style::Line(INK, 1.2, SOLID), outline);
}

fn add_thrust_line(picture: &mut Figure, panel: &mut Panel, profile: &Profile, thrust: Vec<Xy>) {
    // In the micro-model's picture, red stands for open joints.
    let colour = if profile.field.is_some() { INK } else { RED };
    let style = picture.key(Style::Line(colour, 1.8, DASHED), "Thrust line");
    let halo = Style::Line(WHITE, 3.2, SOLID);
    panel.add(halo, thrust.clone());
    panel.add(style, thrust);
}

fn add_greatest_strain(picture: &mut Figure, panel: &mut Panel, shape: &Shape) {
    let points = shape.profile.points.iter();
    if let Some(worst) = points.max_by(|a, b| a.strain_max.total_cmp(&b.strain_max)) {
        let compressed_face = shape.face() * worst.curvature_per_m.signum();
        let style = picture.key(Style::Dots(INK, Symbol::Diamond, 4.0), "Greatest strain");
        panel.add(style, [shape.at(worst, compressed_face)]);
    }
}

fn failure_load(profile: &Profile, units: Units) -> String {
    let found = &profile.capacity;
    match profile.source.wall.given.increase {
        Increase::Axial => {
            let force = units.show(found.axial_kn * 1e3, Measure::Force);
            format!("{force}, Φ = {:.3}", found.phi)
        }
        Increase::Lateral => format!("{} × the lateral loads", figure(found.lateral_factor)),
    }
}

fn failure_mode(profile: &Profile) -> &'static str {
    if profile.capacity.ends_at_bound(&profile.source.wall) {
        "lower bound under uplift"
    } else {
        profile.capacity.mode.name()
    }
}

/// The secant stiffness over the height, and how far any bars are used.
fn stiffness(picture: &mut Figure, shape: &Shape) -> Panel {
    let points = &shape.profile.points;
    let bars = &shape.given.bars;
    let height = |point: &ProfilePoint| shape.up.place(point.height_mm);
    let x_label = if bars.is_empty() { "Bₛ/(E₀·I)" } else { "Ratio" };
    let mut panel = Panel::new("Stiffness", x_label, "");

    let style = picture.key(Style::Line(INK, 2.0, SOLID), "Secant stiffness Bₛ/(E₀·I)");
    panel.add(style, points.iter().map(|point| (point.stiffness_ratio, height(point))));
    if !bars.is_empty() {
        let strength = greatest(bars.iter().map(|bar| bar.yield_strength));
        let used = |point: &ProfilePoint| point.bar_stress_mpa.unwrap_or(0.0).abs() / strength;
        let style = picture.key(Style::Line(GREEN, 1.8, DASHED), "Bar stress over yield strength");
        panel.add(style, points.iter().map(|point| (used(point), height(point))));
    }
    let stiffest = greatest(points.iter().map(|point| point.stiffness_ratio));
    panel.x.set_range(0.0, 1.05 * stiffest.max(1.0));
    panel.y.range = Some(shape.heights());
    panel
}
