//! The wall of a report without a standard, as the solver takes it.

use crate::error::short;
use crate::material::Masonry;
use crate::output::plot::support_name;
use crate::output::summary::{Rows, row};
use crate::units::Measure::{Area, Energy, Force, Height, Inertia, Length, Moment, Pressure, Stress, UnitWeight};
use crate::units::{Units, figure};
use crate::wall::{Wall, WallBuilder};

pub(super) fn inputs(wall: &Wall, units: Units) -> Rows {
    let given = &wall.given;
    let axial = given.axial.map_or("not given".into(), |axial| units.show(axial, Force));
    let mut rows = vec![
        row!["Size", size(given, units)],
        row!["Section", section(wall, units)],
        row!["Masonry", masonry(wall, units)],
        row!["Tensile strength", bond(&given.masonry, units)],
        row!["Supports", supports(given, units)],
        row!["Axial load", axial],
        row!["Eccentricity", eccentricities(given, units)],
        row!["Bow, weight, pressure", bow_weight_and_pressure(given, units)],
    ];
    if !given.masonry.points.is_empty() {
        rows.push(row!["Measured law", measured_law(&given.masonry, units)]);
    }
    rows.extend(further_load_rows(given, units));
    rows.extend(layer_and_bar_rows(given, units));
    rows
}

fn size(given: &WallBuilder, units: Units) -> String {
    let height = units.show(given.height, Height);
    let thickness = units.show(given.thickness, Length);
    let length = units.show(given.length, Height);
    format!("height {height}, thickness {thickness}, length {length}")
}

fn section(wall: &Wall, units: Units) -> String {
    let area = units.show(wall.area(), Area);
    let inertia = units.show(wall.inertia(), Inertia);
    format!("A = {area}, I = {inertia}")
}

fn masonry(wall: &Wall, units: Units) -> String {
    let masonry = &wall.given.masonry;
    let law = &masonry.law;
    let strength = units.show(masonry.strength, Stress);
    let modulus = units.show(masonry.modulus, Stress);
    let ultimate = figure(1e3 * wall.section.curve.ultimate * masonry.strain_unit());
    format!("{law} law, f = {strength}, E0 = {modulus}, ultimate strain {ultimate} ‰")
}

fn bond(masonry: &Masonry, units: Units) -> String {
    if masonry.tensile_strength == 0.0 {
        return "none".into();
    }
    let strength = units.show(masonry.tensile_strength, Stress);
    let Some((energy, course)) = masonry.fracture_energy.zip(masonry.course_height) else {
        return format!("{strength}, brittle");
    };
    let energy = units.show(energy, Energy);
    let course = units.show(course, Length);
    format!("{strength}, softening with G_f = {energy} in courses of {course}")
}

fn supports(given: &WallBuilder, units: Units) -> String {
    let top = support_name(given.top, units);
    let bottom = support_name(given.bottom, units);
    format!("top {top}, bottom {bottom}")
}

fn eccentricities(given: &WallBuilder, units: Units) -> String {
    let top = units.show(given.eccentricity_top, Length);
    let bottom = units.show(given.eccentricity_bottom, Length);
    format!("top {top}, bottom {bottom}")
}

fn bow_weight_and_pressure(given: &WallBuilder, units: Units) -> String {
    let bow = units.show(given.bow, Length);
    let weight = units.show(given.unit_weight, UnitWeight);
    let pressure = units.show(given.pressure, Pressure);
    format!("{bow}, {weight}, {pressure}")
}

fn measured_law(masonry: &Masonry, units: Units) -> String {
    let mut points = Vec::new();
    for &(strain, stress) in &masonry.points {
        points.push(format!("{} ‰: {}", short(1e3 * strain), units.show(stress, Stress)));
    }
    points.join("; ")
}

/// The line loads, the parapet, the moment at the top and the patches, if the wall has them.
fn further_load_rows(given: &WallBuilder, units: Units) -> Rows {
    let mut rows = Rows::new();
    for line in &given.lines {
        let force = units.show(line.force, Force);
        let height = units.show(line.height, Height);
        rows.push(row!["Line load", format!("{force} at a height of {height}")]);
    }
    if given.parapet > 0.0 {
        rows.push(row!["Parapet", units.show(given.parapet, Height)]);
    }
    if given.top_moment != 0.0 {
        rows.push(row!["Moment at the top", units.show(given.top_moment, Moment)]);
    }
    for patch in &given.patches {
        let [lower_pressure, upper_pressure] = patch.pressures.map(|pressure| units.show(pressure, Pressure));
        let [lower, upper] = patch.heights.map(|height| units.show(height, Height));
        let words = format!("from {lower_pressure} at {lower} to {upper_pressure} at {upper}");
        rows.push(row!["Patch", words]);
    }
    rows
}

fn layer_and_bar_rows(given: &WallBuilder, units: Units) -> Rows {
    let mut rows = Rows::new();
    for layer in &given.layers {
        let thickness = units.show(layer.thickness, Length);
        let length = units.show(layer.length, Length);
        rows.push(row!["Layer", format!("{thickness} thick, with {length} of masonry")]);
    }
    for bar in &given.bars {
        let area = units.show(bar.area, Area);
        let offset = units.show(bar.offset, Length);
        let strength = units.show(bar.yield_strength, Stress);
        let modulus = units.show(bar.modulus, Stress);
        let words = format!("{area} at {offset}, f_y = {strength}, E_s = {modulus}");
        rows.push(row!["Bars", words]);
    }
    rows
}
