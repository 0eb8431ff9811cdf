//! Walls at failure: the deflected shape with its cracks, stresses and thrust line, beside the stiffness left.

use super::figure::{
    BLUE, Colour, DASHED, DOTTED, Figure, GREY, INK, Panel, RED, Style, Symbol, WHITE, Xy, colour, measured, tint,
};
use crate::numeric::{boundary, greatest};
use crate::result::ProfilePoint;
use crate::study::{Profile, Profiles};
use crate::units::{Measure, Units, figure};
use crate::wall::Increase;

const CRACKED: Colour = Colour(250, 226, 190);
const LEVELS: [f64; 5] = [0.0, 0.2, 0.4, 0.6, 0.8];

pub fn profiles(profiles: &Profiles, units: Units) -> Figure {
    let (count, walls) = (profiles.cases.len(), &profiles.cases);
    let columns = if count == 1 {
        vec![520.0, 280.0]
    } else {
        [320.0, 150.0].repeat(if count == 4 { 2 } else { count.min(3) })
    };
    let mut picture = Figure::new(
        "Deflection and damage at failure",
        &columns,
        if count == 1 { 400.0 } else { 480.0 },
    );
    for wall in walls {
        let panels = [
            elevation(&mut picture, wall, units),
            stiffness(&mut picture, wall, units),
        ];
        picture.panels.extend(panels);
    }
    picture
}

/// The height of the wall with its parapet.
fn summit(wall: &Profile) -> f64 {
    wall.source.wall.given.height + wall.source.wall.given.parapet
}

/// A share of the height that is kept free above and below the wall.
fn heights(wall: &Profile, unit: f64) -> Option<Xy> {
    let height = summit(wall) / unit;
    Some((-0.03 * height, 1.15 * height))
}

fn elevation(picture: &mut Figure, wall: &Profile, units: Units) -> Panel {
    let ((x_label, across), (y_label, up)) = (
        measured("Front ← position → back", Measure::Length, units),
        measured("Height", Measure::Height, units),
    );
    let (given, found) = (&wall.source.wall.given, &wall.capacity);
    let mut panel = Panel::new(wall.source.label(), x_label, y_label);
    let t = given.thickness;
    let at = |point: &ProfilePoint, toward_front: f64| {
        (
            (point.deflection_mm + point.bow_mm - toward_front) / across,
            point.height_mm / up,
        )
    };
    let line = |offset: f64| wall.points.iter().map(move |point| at(point, offset));
    match &wall.field {
        Some(field) => super::courses::draw(picture, &mut panel, field, [across, up], units),
        None => zones(picture, &mut panel, wall, at),
    }
    for side in [-0.5, 0.5] {
        panel.add(
            picture.key(Style::Line(GREY, 1.0, DOTTED), "Straight wall"),
            [(side * t / across, 0.0), (side * t / across, summit(wall) / up)],
        );
    }
    if given.parapet > 0.0 {
        panel.add(
            picture.key(Style::Dots(GREY, Symbol::Square, 4.0), "Top support"),
            [(0.5 * t / across, given.height / up)],
        );
    }
    if wall.field.is_none() {
        panel.add(
            Style::Line(INK, 1.2, &[]),
            line(0.5 * t).chain(line(-0.5 * t).rev()).chain(line(0.5 * t).take(1)),
        );
    }
    for bar in &given.bars {
        panel.add(picture.key(Style::Line(colour(2), 1.8, &[]), "Bars"), line(bar.offset));
    }
    let thrust: Vec<Xy> = wall
        .points
        .iter()
        .map(|point| at(point, point.thrust_offset_mm.unwrap_or(f64::NAN)))
        .collect();
    let shown = thrust
        .iter()
        .filter(|point| point.0.abs() < 2.0 * t / across)
        .copied()
        .chain(line(-0.5 * t))
        .chain(line(0.5 * t));
    let (left, right) = shown.fold((-0.5 * t / across, 0.5 * t / across), |(left, right), (x, _)| {
        (x.min(left), x.max(right))
    });
    panel.add(Style::Line(WHITE, 3.2, &[]), thrust.clone());
    panel.add(
        picture.key(
            Style::Line(if wall.field.is_some() { INK } else { RED }, 1.8, DASHED),
            "Thrust line",
        ),
        thrust,
    );
    if let Some(worst) = wall.points.iter().max_by(|a, b| a.strain_max.total_cmp(&b.strain_max)) {
        panel.add(
            picture.key(Style::Dots(INK, Symbol::Diamond, 4.0), "Greatest strain"),
            [at(worst, 0.5 * t * worst.curvature_per_m.signum())],
        );
    }
    let load = match given.increase {
        Increase::Axial => format!(
            "{}, Φ = {:.3}",
            units.show(found.axial_kn * 1e3, Measure::Force),
            found.phi
        ),
        Increase::Lateral => format!("{} × the lateral loads", figure(found.lateral_factor)),
    };
    (panel.x.range, panel.y.range) = (
        Some((left - 0.25 * (right - left), right + 0.25 * (right - left))),
        heights(wall, up),
    );
    panel.label((0.5 * (left + right), 1.11 * summit(wall) / up), 0, load);
    let end = if found.ends_at_bound(&wall.source.wall) {
        "lower bound under uplift"
    } else {
        found.mode.name()
    };
    panel.label((0.5 * (left + right), 1.045 * summit(wall) / up), 0, end);
    panel
}

/// Shades the beam's cracks and stresses. `at` places a point that lies so far toward the front.
fn zones(picture: &mut Figure, panel: &mut Panel, wall: &Profile, at: impl Fn(&ProfilePoint, f64) -> Xy) {
    let (given, curve, found) = (&wall.source.wall.given, &wall.source.wall.section.curve, &wall.capacity);
    let t = given.thickness;
    // The part of the wall whose strain is above `strain`.
    let zone = |strain: f64| {
        let edge = |point: &ProfilePoint, side: f64| {
            let share = if point.strain_max > strain {
                ((point.strain_max - strain) / (point.strain_max - point.strain_min)).min(1.0)
            } else {
                0.0
            };
            at(
                point,
                side * t
                    * if point.curvature_per_m.signum() == side {
                        0.5
                    } else {
                        share - 0.5
                    },
            )
        };
        wall.points
            .iter()
            .map(|point| edge(point, 1.0))
            .chain(wall.points.iter().rev().map(|point| edge(point, -1.0)))
            .collect::<Vec<Xy>>()
    };
    let strain_unit = given.masonry.strain_unit();
    panel.add(picture.key(Style::Fill(CRACKED), "Cracked"), zone(f64::MIN));
    if curve.tension > 0.0 && !found.bond_lost {
        panel.add(
            picture.key(Style::Fill(tint(GREY, 0.3)), "In tension, uncracked"),
            zone(-curve.tension * strain_unit),
        );
    }
    for level in LEVELS {
        let strain = boundary(0.0, curve.softens_from.min(curve.ultimate), |strain| {
            curve.at(strain).0 < level
        });
        let style = picture.key(
            Style::Fill(tint(BLUE, 0.15 + level)),
            format!("σ/f {} to {}", figure(level), figure(level + 0.2)),
        );
        let zone = zone(strain * strain_unit);
        // Each stretch of height is filled by itself, so that nothing is drawn where the zone has no depth.
        let (count, wide) = (wall.points.len(), |i: usize| zone[i] != zone[zone.len() - 1 - i]);
        for run in (0..count)
            .collect::<Vec<_>>()
            .chunk_by(|a, b| wide(*a) || wide(*b))
            .filter(|run| run.len() > 1)
        {
            panel.add(
                style,
                run.iter()
                    .map(|i| zone[*i])
                    .chain(run.iter().rev().map(|i| zone[2 * count - 1 - i])),
            );
        }
    }
}

fn stiffness(picture: &mut Figure, wall: &Profile, units: Units) -> Panel {
    let (up, bars) = (units.of(Measure::Height).1, &wall.source.wall.given.bars);
    let mut panel = Panel::new("Stiffness", if bars.is_empty() { "Bₛ/(E₀·I)" } else { "Ratio" }, "");
    let ratios = wall
        .points
        .iter()
        .map(|point| (point.stiffness_ratio, point.height_mm / up));
    panel.x.range = Some((0.0, 1.05 * greatest(ratios.clone().map(|point| point.0)).max(1.0)));
    panel.add(
        picture.key(Style::Line(INK, 2.0, &[]), "Secant stiffness Bₛ/(E₀·I)"),
        ratios,
    );
    if !bars.is_empty() {
        let strength = greatest(bars.iter().map(|bar| bar.yield_strength));
        let stresses = wall.points.iter().map(|point| {
            (
                point.bar_stress_mpa.unwrap_or(0.0).abs() / strength,
                point.height_mm / up,
            )
        });
        panel.add(
            picture.key(Style::Line(colour(2), 1.8, DASHED), "Bar stress over yield strength"),
            stresses,
        );
    }
    panel.y.range = heights(wall, up);
    panel
}
