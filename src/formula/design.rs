//! What the design checks share: their settings, and a calculation written down line by line.

use crate::names::named;
use crate::units::{Measure, Units};
use serde::ser::{Serialize, SerializeMap, Serializer};

/// A design standard.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standard {
    /// EN 1996-1-1:2005, §6.1.2 with Annex G.
    En1996_2005,
    /// TMS 402, allowable stress design of unreinforced masonry.
    Tms402Asd,
}

named!(Standard, "a standard", { En1996_2005 => "EN 1996-1-1:2005", Tms402Asd => "TMS 402 ASD" });

/// A case's `[design]` table, in N and mm.
#[derive(Debug, Clone)]
pub(crate) struct Design {
    pub standard: Standard,
    pub partial_factor: Option<f64>,
    pub creep_coefficient: f64,
    pub creep_slenderness: f64,
    pub effective_height: Option<f64>,
    pub effective_thickness: Option<f64>,
    pub concrete_floors: bool,
    /// The number of stiffened vertical edges, and the distance between the edges.
    pub stiffened: Option<(u8, f64)>,
    pub allowable_tension: Option<f64>,
}

/// A value in N and mm, with what it measures.
pub(crate) type Amount = (f64, Measure);

/// One line of a design check. It serialises as `clause`, `formula`, `substituted`, `value`, `unit` and `holds`,
/// in SI units.
#[derive(Debug, Clone)]
pub struct Step {
    pub(crate) clause: &'static str,
    pub(crate) formula: String,
    /// The formula's right side, with `{}` for each of `values`.
    pattern: &'static str,
    values: Vec<Amount>,
    pub(crate) result: Amount,
    /// For a limit: whether it is kept.
    pub(crate) holds: Option<bool>,
}

impl Step {
    pub(crate) fn substituted(&self, units: Units) -> String {
        let values = self.values.iter().map(|(value, measure)| units.show(*value, *measure)).chain([String::new()]);
        self.pattern.split("{}").zip(values).map(|(text, value)| format!("{text}{value}")).collect()
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (unit, size) = Units::Si.of(self.result.1);
        let mut map = serializer.serialize_map(Some(6))?;
        map.serialize_entry("clause", self.clause)?;
        map.serialize_entry("formula", &self.formula)?;
        map.serialize_entry("substituted", &self.substituted(Units::Si))?;
        map.serialize_entry("value", &(self.result.0 / size))?;
        map.serialize_entry("unit", unit)?;
        map.serialize_entry("holds", &self.holds)?;
        map.end()
    }
}

/// The pinned strut that a standard checks, for the numerics to solve on the same terms.
#[derive(Debug, Clone, Default)]
pub(crate) struct Basis {
    pub height: f64,
    /// From mid-thickness: of the strut, and of the worse end section.
    pub eccentricity: f64,
    pub end_eccentricity: f64,
    /// What a failure load is divided by.
    pub safety: f64,
}

/// A finished check.
#[derive(Debug, Clone, Default)]
pub(crate) struct Outcome {
    pub steps: Vec<Step>,
    pub phi: f64,
    pub resistance: f64,
    pub utilisation: f64,
    pub governs: &'static str,
    /// Breached limits, and ways in which the wall lies outside the clauses. Any one fails the check.
    pub objections: Vec<String>,
    pub not_checked: Vec<&'static str>,
    /// Whether the wall has tension that no limit was given for.
    pub unchecked_tension: bool,
    pub basis: Basis,
}

impl Outcome {
    /// Writes down a line, and returns its value.
    pub fn step(
        &mut self,
        clause: &'static str,
        formula: impl Into<String>,
        pattern: &'static str,
        values: &[Amount],
        result: Amount,
    ) -> f64 {
        self.steps.push(Step {
            clause,
            formula: formula.into(),
            pattern,
            values: values.to_vec(),
            result,
            holds: None,
        });
        result.0
    }

    /// Marks the last line as a limit on its value.
    pub fn at_most(&mut self, limit: f64) -> bool {
        self.steps.last_mut().is_some_and(|step| *step.holds.insert(step.result.0 <= limit * (1.0 + 1e-12)))
    }
}

/// A load over its resistance. Without resistance it is infinite, even for no load.
pub(super) fn ratio(load: f64, resistance: f64) -> f64 {
    if resistance > 0.0 { load / resistance } else { f64::INFINITY }
}
