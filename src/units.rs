//! Physical dimensions, and the units in which a person sees them. Inside, everything is in N and mm.

use std::ops::Range;

pub(crate) const INCH: f64 = 25.4;
pub(crate) const FOOT: f64 = 12.0 * INCH;
pub(crate) const POUND: f64 = 4.448_221_615_260_5;
pub(crate) const KIP: f64 = 1000.0 * POUND;
pub(crate) const PSI: f64 = POUND / (INCH * INCH);

/// The units of summaries, pictures and reports. JSON and CSV never change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Units {
    /// mm, kN and MPa.
    #[default]
    Si,
    /// in, kip and psi.
    Us,
}

/// What a number measures.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Measure {
    Plain,
    Length,
    /// A length along the wall, which grows with it.
    Width,
    Height,
    Area,
    /// That of one bearing, which does not grow with the wall's length.
    WholeArea,
    Inertia,
    Modulus,
    Force,
    /// That of one beam, likewise.
    WholeForce,
    Moment,
    Spring,
    Stress,
    Pressure,
    UnitWeight,
    Energy,
    Curvature,
    Bedding,
}

impl Units {
    /// The unit's symbol, and its size in N and mm.
    pub(crate) fn of(self, measure: Measure) -> (&'static str, f64) {
        let (si, us) = match measure {
            Measure::Plain => (("", 1.0), ("", 1.0)),
            Measure::Length | Measure::Width => (("mm", 1.0), ("in", INCH)),
            Measure::Height => (("m", 1e3), ("ft", FOOT)),
            Measure::Area | Measure::WholeArea => (("mm²", 1.0), ("in²", INCH.powi(2))),
            Measure::Inertia => (("mm⁴", 1.0), ("in⁴", INCH.powi(4))),
            Measure::Modulus => (("mm³", 1.0), ("in³", INCH.powi(3))),
            Measure::Force | Measure::WholeForce => (("kN", 1e3), ("kip", KIP)),
            Measure::Moment => (("kNm", 1e6), ("kip·ft", KIP * FOOT)),
            Measure::Spring => (("kNm/rad", 1e6), ("kip·ft/rad", KIP * FOOT)),
            Measure::Stress => (("MPa", 1.0), ("psi", PSI)),
            Measure::Pressure => (("kPa", 1e-3), ("psf", PSI / 144.0)),
            Measure::UnitWeight => (("kN/m³", 1e-6), ("pcf", POUND / FOOT.powi(3))),
            Measure::Energy => (("N/mm", 1.0), ("lb/in", POUND / INCH)),
            Measure::Bedding => (("N/mm³", 1.0), ("lb/in³", PSI / INCH)),
            Measure::Curvature => (("1/m", 1e-3), ("1/ft", 1.0 / FOOT)),
        };
        if self == Self::Si { si } else { us }
    }

    /// The unit that stands for the SI unit `symbol`, and its size in that unit.
    pub(crate) fn for_si(self, symbol: &str) -> (&str, f64) {
        use Measure::{Area, Energy, Force, Length, Pressure, Spring, Stress, UnitWeight};
        for measure in [Length, Area, Force, Spring, Stress, Pressure, UnitWeight, Energy] {
            let (si_symbol, si_size) = Self::Si.of(measure);
            if si_symbol == symbol {
                let (own_symbol, own_size) = self.of(measure);
                return (own_symbol, own_size / si_size);
            }
        }
        (symbol, 1.0)
    }

    /// A value in N and mm, with its unit.
    pub(crate) fn show(self, value: f64, measure: Measure) -> String {
        let (symbol, size) = self.of(measure);
        with_symbol(value / size, symbol)
    }
}

/// How the values of one wall are shown: in SI units for its whole length, or in US units for each foot of it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct View {
    units: Units,
    /// The wall's length in feet, if its values are shown per foot.
    feet: Option<f64>,
}

impl View {
    pub const SI: Self = Self::of_totals(Units::Si);

    pub const fn of_totals(units: Units) -> Self {
        Self { units, feet: None }
    }

    pub fn of_wall(units: Units, length: f64) -> Self {
        Self {
            units,
            feet: (units == Units::Us).then_some(length / FOOT),
        }
    }

    /// The unit's symbol, and its size in N and mm.
    pub fn unit(self, measure: Measure) -> (String, f64) {
        let (symbol, size) = self.units.of(measure);
        let per_foot = |symbol: &str, size: f64, feet: f64| (format!("{symbol}/ft"), size * feet);
        match (self.feet, measure) {
            (Some(feet), Measure::Force) => per_foot("lb", POUND, feet),
            (Some(feet), Measure::Moment) => per_foot("lb·in", POUND * INCH, feet),
            (Some(feet), Measure::Width | Measure::Area | Measure::Modulus | Measure::Inertia) => {
                per_foot(symbol, size, feet)
            }
            _ => (symbol.into(), size),
        }
    }

    /// A value in N and mm, with its unit.
    pub fn show(self, value: f64, measure: Measure) -> String {
        let (symbol, size) = self.unit(measure);
        with_symbol(value / size, &symbol)
    }

    /// `pattern` with one of `values` for each `{}`. A negative one that follows an operator gets brackets.
    pub fn substitute(self, pattern: &str, values: impl IntoIterator<Item = (f64, Measure)>) -> String {
        let mut values = values.into_iter();
        let mut text = String::new();
        for piece in pattern.split("{}") {
            text += piece;
            let Some((value, measure)) = values.next() else {
                continue;
            };
            let shown = self.show(value, measure);
            if shown.starts_with('-') && text.trim_end().ends_with(['+', '−', '×', '/']) {
                text += &format!("({shown})");
            } else {
                text += &shown;
            }
        }
        text
    }
}

/// A value that Wythe works out or assumes, with the formula or the reason.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub(crate) struct Derived {
    pub name: String,
    pub formula: String,
    /// In `unit`.
    value: f64,
    unit: &'static str,
    #[serde(skip)]
    measure: Measure,
    /// The formula with `{}` for each of `terms`. It is empty if the formula shows its values itself.
    #[serde(skip)]
    pattern: &'static str,
    #[serde(skip)]
    terms: Vec<(f64, Measure)>,
}

impl Derived {
    /// `value` is in N and mm.
    pub fn new(name: impl Into<String>, formula: impl Into<String>, value: f64, measure: Measure) -> Self {
        let (unit, size) = Units::Si.of(measure);
        Self {
            name: name.into(),
            formula: formula.into(),
            value: value / size,
            unit,
            measure,
            pattern: "",
            terms: Vec::new(),
        }
    }

    /// With the `terms`, in N and mm, that go into its formula.
    pub fn with_terms(self, pattern: &'static str, terms: &[(f64, Measure)]) -> Self {
        Self {
            pattern,
            terms: terms.into(),
            ..self
        }
    }

    /// In N and mm, if it has this `measure`.
    pub fn size_of(&self, measure: Measure) -> Option<f64> {
        (self.measure == measure).then(|| self.size())
    }

    /// Its formula with the values of its terms.
    pub fn substituted(&self, view: View) -> String {
        view.substitute(self.pattern, self.terms.iter().copied())
    }

    pub fn show(&self, view: View) -> String {
        view.show(self.size(), self.measure)
    }

    /// In N and mm.
    fn size(&self) -> f64 {
        let (_, unit_size) = Units::Si.of(self.measure);
        self.value * unit_size
    }
}

/// A [`figure`] with the `symbol` of its unit, which may be empty.
fn with_symbol(number: f64, symbol: &str) -> String {
    format!("{} {symbol}", figure(number)).trim_end().to_owned()
}

/// A number for a person: four significant digits, without trailing zeros.
pub(crate) fn figure(value: f64) -> String {
    if value.is_infinite() {
        "∞".into()
    } else {
        plain_number(value, 4)
    }
}

/// A finite number with at most so many significant `digits`.
pub(crate) fn plain_number(value: f64, digits: usize) -> String {
    rounded_text(value, digits, 1e-5..1e7)
}

/// A number with at most so many significant `digits`. Outside the `plain` sizes it has an exponent.
pub(crate) fn rounded_text(value: f64, digits: usize, plain: Range<f64>) -> String {
    let decimals = digits - 1;
    let rounded: f64 = format!("{value:.decimals$e}").parse().unwrap_or(value);
    if rounded == 0.0 || plain.contains(&rounded.abs()) {
        // Adding 0 turns −0 into 0.
        format!("{}", rounded + 0.0)
    } else {
        format!("{rounded:e}")
    }
}

/// A utilisation for a person. It never rounds onto the safe side of 1.
pub(crate) fn overload(value: f64) -> String {
    if value > 1.0 && value < 1.001 {
        "1.001".into()
    } else {
        figure(value)
    }
}
