//! A section in words.

use super::{block, force, moment, row};
use crate::numeric::greatest;
use crate::study::SectionStudy;
use crate::units::Measure::{Area, Inertia, Length};
use crate::units::{Units, figure};

pub fn section(section: &SectionStudy, units: Units) -> String {
    let centroid = units.show(section.centroid_mm, Length);
    let eccentricity = units.show(section.eccentricity_mm, Length);
    let rows = [
        row!["Area A", units.show(section.area_mm2, Area)],
        row!["Centroid", format!("{centroid} from mid-thickness toward the front")],
        row!["Inertia I", units.show(section.inertia_mm4, Inertia)],
        row!["N0", force(section.n0_kn, units)],
        row!["Φ_e", format!("{} at e = {eccentricity}", figure(section.phi_e))],
        row!["Greatest moment", greatest_moments(section, units)],
    ];
    block(section.case.label(), &rows)
}

fn greatest_moments(section: &SectionStudy, units: Units) -> String {
    let front = greatest(section.envelope.iter().map(|point| point.moment_knm));
    let back = greatest(section.envelope.iter().map(|point| -point.moment_knm));
    format!(
        "{} toward the front, {} toward the back",
        moment(front, units),
        moment(back, units)
    )
}
