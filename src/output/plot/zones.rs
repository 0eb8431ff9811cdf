//! The beam's cracks and stresses, as shaded zones of the deflected wall.

use super::figure::{Figure, Panel};
use super::profile::Shape;
use super::style::{BLUE, Colour, GREY, Style, tint};
use crate::numeric::boundary;
use crate::output::geometry::Xy;
use crate::result::ProfilePoint;
use crate::units::figure;

const CRACKED: Colour = Colour(250, 226, 190);
/// The shares of the strength at which the bands of stress begin, and the width of a band.
const LEVELS: [f64; 5] = [0.0, 0.2, 0.4, 0.6, 0.8];
const BAND: f64 = 0.2;

/// Where a zone begins and ends in one section.
struct Slice {
    front: Xy,
    back: Xy,
}

impl Slice {
    fn has_depth(&self) -> bool {
        self.front != self.back
    }
}

/// Each zone covers a part of the one before it, which has the lower strain.
pub(super) fn draw(picture: &mut Figure, panel: &mut Panel, shape: &Shape) {
    let curve = &shape.profile.source.wall.section.curve;
    let strain_unit = shape.given.masonry.strain_unit();

    let whole_wall = zone(shape, f64::MIN);
    let style = picture.key(Style::Fill(CRACKED), "Cracked");
    panel.add(style, outline(&whole_wall));

    if curve.tension > 0.0 {
        let uncracked = uncracked_zone(shape, -curve.tension * strain_unit);
        let style = picture.key(Style::Fill(tint(GREY, 0.3)), "In tension, uncracked");
        panel.add(style, outline(&uncracked));
    }

    let peak_strain = curve.softens_from.min(curve.ultimate);
    for level in LEVELS {
        let strain = boundary(0.0, peak_strain, |strain| {
            let (stress, ..) = curve.at(strain);
            stress < level
        });
        let name = format!("σ/f {} to {}", figure(level), figure(level + BAND));
        let style = picture.key(Style::Fill(tint(BLUE, 0.15 + level)), name);
        // Each stretch of height is filled by itself, so that nothing is drawn where the zone has no depth.
        let slices = zone(shape, strain * strain_unit);
        for stretch in slices.chunk_by(|lower, upper| lower.has_depth() || upper.has_depth()) {
            if stretch.len() > 1 {
                panel.add(style, outline(stretch));
            }
        }
    }
}

/// The part of the wall whose strain is above `strain`, from the base up.
fn zone(shape: &Shape, strain: f64) -> Vec<Slice> {
    let points = shape.profile.points.iter();
    points.map(|point| slice(shape, point, strain)).collect()
}

/// Once the bond is lost, a joint that has cracked counts as open wherever it is not compressed.
fn uncracked_zone(shape: &Shape, cracking_strain: f64) -> Vec<Slice> {
    let slice = |point: &ProfilePoint| {
        let is_open = shape.profile.capacity.bond_lost && point.strain_min < cracking_strain;
        slice(shape, point, if is_open { 0.0 } else { cracking_strain })
    };
    shape.profile.points.iter().map(slice).collect()
}

fn slice(shape: &Shape, point: &ProfilePoint, strain: f64) -> Slice {
    Slice {
        front: edge(shape, point, strain, 1.0),
        back: edge(shape, point, strain, -1.0),
    }
}

/// Where the zone above `strain` ends in a section. `side` is 1 toward the front, and −1 toward the back.
fn edge(shape: &Shape, point: &ProfilePoint, strain: f64, side: f64) -> Xy {
    let is_compressed_side = point.curvature_per_m.signum() == side;
    let from_middle = if is_compressed_side {
        0.5
    } else {
        share_above(point, strain) - 0.5
    };
    shape.at(point, side * shape.given.thickness * from_middle)
}

/// The share of a section's thickness whose strain is above `strain`.
fn share_above(point: &ProfilePoint, strain: f64) -> f64 {
    if point.strain_max > strain {
        let share = (point.strain_max - strain) / (point.strain_max - point.strain_min);
        share.min(1.0)
    } else {
        0.0
    }
}

/// Up the front, and down the back.
fn outline(slices: &[Slice]) -> impl Iterator<Item = Xy> {
    let front = slices.iter().map(|slice| slice.front);
    let back = slices.iter().rev().map(|slice| slice.back);
    front.chain(back)
}
