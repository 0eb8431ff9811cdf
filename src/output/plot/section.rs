//! A section: its drawing, law, moment–curvature, stiffness and N–M diagram.

use super::axis::Scale;
use super::figure::{Figure, Panel};
use super::sketch::plan;
use super::style::{BLUE, DASHED, INK, RED, SOLID, Style, Symbol, colour, tint};
use crate::study::{SectionPoint, SectionStudy};
use crate::units::{Measure, Units};

pub fn section(section: &SectionStudy, units: Units) -> Figure {
    let mut picture = Figure::new(section.case.label(), &[380.0; 3], 320.0);
    let plan = plan(&mut picture, "(a) Section", &section.case.wall, units);
    let law = law(section, units);
    let envelope = envelope(&mut picture, section, units);

    let moment = Scale::new("Moment M", Measure::Moment, units);
    let mut bending = against_curvature(&mut picture, section, units, |point| {
        moment.place(point.moment_knm * 1e6)
    });
    bending.title = "(d) Moment–curvature".into();
    bending.y.label = moment.label;

    let mut stiffness = against_curvature(&mut picture, section, units, |point| {
        point.stiffness_ratio.unwrap_or(f64::NAN)
    });
    stiffness.title = "(e) Secant stiffness".into();
    stiffness.y.label = "Bₛ/(E₀·I)".into();

    picture.panels = vec![plan, law, envelope, bending, stiffness];
    picture
}

fn law(section: &SectionStudy, units: Units) -> Panel {
    let up = Scale::new("Stress", Measure::Stress, units);
    let mut panel = Panel::new("(b) Masonry, compression positive", "Strain (‰)", &up.label);
    let points = section
        .law
        .iter()
        .map(|&(strain, stress)| (1e3 * strain, up.place(stress)));
    panel.add(Style::Line(INK, 2.0, SOLID), points);
    panel
}

fn envelope(picture: &mut Figure, section: &SectionStudy, units: Units) -> Panel {
    let moment = Scale::new("Moment M", Measure::Moment, units);
    let force = Scale::new("Axial force N", Measure::Force, units);
    let mut panel = Panel::new("(c) N–M diagram", &moment.label, &force.label);
    let outline = section
        .envelope
        .iter()
        .map(|point| (moment.place(point.moment_knm * 1e6), force.place(point.axial_kn * 1e3)));
    panel.add(Style::Fill(tint(BLUE, 0.1)), outline.clone());
    panel.add(Style::Line(INK, 2.0, SOLID), outline);

    let axial = section.phi_e * section.n0_kn * 1e3;
    let failure = (moment.place(axial * section.eccentricity_mm), force.place(axial));
    panel.add(Style::Line(RED, 1.2, DASHED), [(0.0, 0.0), failure]);
    let name = "Capacity at the case's eccentricity";
    panel.add(picture.key(Style::Dots(RED, Symbol::Diamond, 4.5), name), [failure]);
    panel
}

/// One curve of this `value` for each axial force.
fn against_curvature(
    picture: &mut Figure,
    section: &SectionStudy,
    units: Units,
    value: impl Fn(&SectionPoint) -> f64,
) -> Panel {
    let curvature = Scale::new("Curvature κ", Measure::Curvature, units);
    let at = |point: &SectionPoint| (curvature.place(point.curvature_per_m * 1e-3), value(point));
    let mut panel = Panel::new("", &curvature.label, "");
    let curves = section.moment_curvature.chunk_by(|a, b| a.axial_kn == b.axial_kn);
    for (n, curve) in curves.enumerate() {
        let name = format!("N = {}", units.show(curve[0].axial_kn * 1e3, Measure::Force));
        let style = picture.key(Style::Line(colour(n), 1.8, SOLID), name);
        panel.add(style, curve.iter().map(at));
    }
    panel
}
