//! The wall of a report without a standard, as the solver takes it.

use crate::error::short;
use crate::output::plot::support_name;
use crate::output::summary::{Rows, row};
use crate::units::Measure::{Area, Energy, Force, Height, Inertia, Length, Pressure, Stress, UnitWeight};
use crate::units::{Units, figure};
use crate::wall::Wall;

pub(super) fn inputs(wall: &Wall, units: Units) -> Rows {
    let (given, masonry, show) = (&wall.given, &wall.given.masonry, |value, measure| {
        units.show(value, measure)
    });
    let softening = masonry
        .fracture_energy
        .zip(masonry.course_height)
        .map(|(energy, course)| {
            format!(
                "softening with G_f = {} in courses of {}",
                show(energy, Energy),
                show(course, Length)
            )
        });
    let bond = if masonry.tensile_strength == 0.0 {
        "none".into()
    } else {
        format!(
            "{}, {}",
            show(masonry.tensile_strength, Stress),
            softening.as_deref().unwrap_or("brittle")
        )
    };
    let ultimate = figure(1e3 * wall.section.curve.ultimate * masonry.strain_unit());
    let mut rows = vec![
        row![
            "Size",
            format!(
                "height {}, thickness {}, length {}",
                show(given.height, Height),
                show(given.thickness, Length),
                show(given.length, Height)
            )
        ],
        row![
            "Section",
            format!("A = {}, I = {}", show(wall.area(), Area), show(wall.inertia(), Inertia))
        ],
        row![
            "Masonry",
            format!(
                "{} law, f = {}, E0 = {}, ultimate strain {ultimate} ‰",
                masonry.law,
                show(masonry.strength, Stress),
                show(masonry.modulus, Stress)
            )
        ],
        row!["Tensile strength", bond],
        row![
            "Supports",
            format!(
                "top {}, bottom {}",
                support_name(given.top, units),
                support_name(given.bottom, units)
            )
        ],
        row![
            "Axial load",
            given.axial.map_or("not given".into(), |axial| show(axial, Force))
        ],
        row![
            "Eccentricity",
            format!(
                "top {}, bottom {}",
                show(given.eccentricity_top, Length),
                show(given.eccentricity_bottom, Length)
            )
        ],
        row![
            "Bow, weight, pressure",
            format!(
                "{}, {}, {}",
                show(given.bow, Length),
                show(given.unit_weight, UnitWeight),
                show(given.pressure, Pressure)
            )
        ],
    ];
    let points: Vec<String> = masonry
        .points
        .iter()
        .map(|(strain, stress)| format!("{} ‰: {}", short(1e3 * strain), show(*stress, Stress)))
        .collect();
    rows.extend((!points.is_empty()).then(|| row!["Measured law", points.join("; ")]));
    rows.extend(given.lines.iter().map(|line| {
        row![
            "Line load",
            format!(
                "{} at a height of {}",
                show(line.force, Force),
                show(line.height, Height)
            )
        ]
    }));
    rows.extend((given.parapet > 0.0).then(|| row!["Parapet", show(given.parapet, Height)]));
    rows.extend((given.top_moment != 0.0).then(|| {
        row![
            "Moment at the top",
            show(given.top_moment, crate::units::Measure::Moment)
        ]
    }));
    rows.extend(given.patches.iter().map(|patch| {
        let [from, to] = [0, 1].map(|end| {
            format!(
                "{} at {}",
                show(patch.pressures[end], Pressure),
                show(patch.heights[end], Height)
            )
        });
        row!["Patch", format!("from {from} to {to}")]
    }));
    rows.extend(given.layers.iter().map(|layer| {
        row![
            "Layer",
            format!(
                "{} thick, with {} of masonry",
                show(layer.thickness, Length),
                show(layer.length, Length)
            )
        ]
    }));
    rows.extend(given.bars.iter().map(|bar| {
        row![
            "Bars",
            format!(
                "{} at {}, f_y = {}, E_s = {}",
                show(bar.area, Area),
                show(bar.offset, Length),
                show(bar.yield_strength, Stress),
                show(bar.modulus, Stress)
            )
        ]
    }));
    rows
}
