//! The units that people write, by what they measure.

use crate::units::{FOOT, INCH, KIP, POUND, PSI};

/// Spellings in lower case, without spaces, dashes or product signs, and sizes in N and mm.
pub(super) type Spellings = &'static [(&'static str, f64)];

pub(super) const LENGTHS: Spellings = &[
    ("mm", 1.0),
    ("m", 1e3),
    ("cm", 10.0),
    ("in", INCH),
    ("inch", INCH),
    ("inches", INCH),
    ("\"", INCH),
    ("''", INCH),
    ("ft", FOOT),
    ("feet", FOOT),
    ("foot", FOOT),
    ("'", FOOT),
];

pub(super) const AREAS: Spellings = &[
    ("mm2", 1.0),
    ("cm2", 100.0),
    ("m2", 1e6),
    ("in2", INCH * INCH),
    ("sqin", INCH * INCH),
];

pub(super) const FORCES: Spellings = &[
    ("kn", 1e3),
    ("n", 1.0),
    ("mn", 1e6),
    ("kip", KIP),
    ("k", KIP),
    ("kips", KIP),
    ("lb", POUND),
    ("lbf", POUND),
    ("lbs", POUND),
];

pub(super) const STRESSES: Spellings = &[
    ("mpa", 1.0),
    ("n/mm2", 1.0),
    ("mn/m2", 1.0),
    ("gpa", 1e3),
    ("kn/mm2", 1e3),
    ("kn/cm2", 10.0),
    ("kpa", 1e-3),
    ("kn/m2", 1e-3),
    ("pa", 1e-6),
    ("n/m2", 1e-6),
    ("psi", PSI),
    ("lb/in2", PSI),
    ("ksi", 1e3 * PSI),
    ("psf", PSI / 144.0),
    ("lb/ft2", PSI / 144.0),
    ("ksf", 1e3 * PSI / 144.0),
];

/// Standard gravity in m/s², which turns a density into a weight.
pub(super) const GRAVITY: f64 = 9.806_65;
const PCF: f64 = POUND / (FOOT * FOOT * FOOT);
pub(super) const UNIT_WEIGHTS: Spellings = &[
    ("kn/m3", 1e-6),
    ("n/m3", 1e-9),
    ("n/mm3", 1.0),
    ("pcf", PCF),
    ("psf/ft", PCF),
    ("kpa/m", 1e-6),
    ("lb/ft3", PCF),
    ("lbf/ft3", PCF),
    ("kg/m3", 1e-9 * GRAVITY),
    ("t/m3", 1e-6 * GRAVITY),
    ("kg/dm3", 1e-6 * GRAVITY),
];

pub(super) const ENERGIES: Spellings = &[
    ("n/mm", 1.0),
    ("nmm/mm2", 1.0),
    ("kn/m", 1.0),
    ("n/m", 1e-3),
    ("j/m2", 1e-3),
    ("lb/in", POUND / INCH),
    ("lbf/in", POUND / INCH),
];

pub(super) const MOMENTS: Spellings = &[
    ("knm", 1e6),
    ("nm", 1e3),
    ("nmm", 1.0),
    ("kncm", 1e4),
    ("mnm", 1e9),
    ("kipft", KIP * FOOT),
    ("ftkip", KIP * FOOT),
    ("kft", KIP * FOOT),
    ("kipin", KIP * INCH),
    ("inkip", KIP * INCH),
    ("kin", KIP * INCH),
    ("lbft", POUND * FOOT),
    ("ftlb", POUND * FOOT),
    ("lbin", POUND * INCH),
    ("inlb", POUND * INCH),
];

pub(super) const BEDDINGS: Spellings = &[
    ("n/mm3", 1.0),
    ("mpa/mm", 1.0),
    ("gpa/m", 1.0),
    ("kn/mm3", 1e3),
    ("mn/m3", 1e-3),
    ("kn/m3", 1e-6),
    ("n/m3", 1e-9),
    ("lb/in3", PSI / INCH),
    ("psi/in", PSI / INCH),
    ("ksi/in", 1e3 * PSI / INCH),
];

pub(super) const STRAINS: Spellings = &[("%", 1e-2), ("‰", 1e-3), ("mm/m", 1e-3)];

/// `text` in the form of the spellings.
pub(super) fn normalised(text: &str) -> String {
    text.chars()
        .filter(|c| !matches!(c, ' ' | '^' | '*' | '.' | '-'))
        .flat_map(char::to_lowercase)
        .map(|c| if c == '_' { '/' } else { c })
        .collect()
}

/// The size in N and mm of a `normalised` word.
pub(super) fn size_of(word: &str, units: Spellings) -> Option<f64> {
    let (_, size) = units.iter().find(|(spelling, _)| *spelling == word)?;
    Some(*size)
}
