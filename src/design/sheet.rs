//! A calculation, written down line by line.

use super::{Given, Reads};
use crate::units::{Measure, Units, View};
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::borrow::Cow;

pub(crate) type Text = Cow<'static, str>;

/// In place of a clause: a value from the case.
pub(super) const GIVEN: &str = "given";
/// In place of a clause: what follows from geometry and equilibrium alone.
pub(super) const STATICS: &str = "statics";

/// A value in N and mm, with what it measures.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Amount {
    pub value: f64,
    pub measure: Measure,
}

macro_rules! amounts {
    ($($function:ident $measure:ident),+) => {
        $(pub(super) fn $function(value: f64) -> Amount {
            Amount { value, measure: Measure::$measure }
        })+
    };
}

amounts!(
    plain Plain, length Length, width Width, area Area, inertia Inertia, section_modulus Modulus,
    force Force, moment Moment, stress Stress, pressure Pressure, unit_weight UnitWeight,
    whole_area WholeArea, whole_force WholeForce
);

/// One line of a design check. It serialises as `check`, `combination`, `clause`, `formula`, `substituted`, `value`,
/// `unit` and `holds`, in SI units.
#[derive(Debug, Clone)]
pub struct Step {
    /// The limit state that it belongs to, if it does not serve several.
    pub(crate) check: Option<&'static str>,
    pub(crate) combination: Option<String>,
    /// The place of that combination among those that are calculated.
    pub(crate) case: Option<usize>,
    pub(crate) clause: &'static str,
    /// The part of the wall, unless that is its span.
    pub(super) part: Option<&'static str>,
    /// The section.
    place: Option<&'static str>,
    formula: Text,
    /// The formula's right side, with `{}` for each of `values`.
    pattern: Text,
    values: Vec<Amount>,
    pub(crate) result: Amount,
    /// For a limit: whether it is kept.
    pub(crate) holds: Option<bool>,
}

impl Step {
    pub(super) fn under(self, combination: Option<String>, place: usize) -> Self {
        Self {
            combination,
            case: Some(place),
            ..self
        }
    }

    pub(crate) fn formula(&self) -> String {
        let places: String = self
            .part
            .iter()
            .chain(&self.place)
            .map(|name| format!("{name}: "))
            .collect();
        places + &self.formula
    }

    pub(crate) fn substituted(&self, view: View) -> String {
        view.substitute(
            &self.pattern,
            self.values.iter().map(|amount| (amount.value, amount.measure)),
        )
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (unit, size) = Units::Si.of(self.result.measure);
        let mut map = serializer.serialize_map(Some(8))?;
        map.serialize_entry("check", &self.check)?;
        map.serialize_entry("combination", &self.combination)?;
        map.serialize_entry("clause", self.clause)?;
        map.serialize_entry("formula", &self.formula())?;
        map.serialize_entry("substituted", &self.substituted(View::SI))?;
        map.serialize_entry("value", &(self.result.value / size))?;
        map.serialize_entry("unit", unit)?;
        map.serialize_entry("holds", &self.holds)?;
        map.end()
    }
}

/// Some steps, with the settings that they have read.
#[derive(Debug, Clone, Default)]
pub(crate) struct Sheet {
    pub(super) steps: Vec<Step>,
    pub(super) reads: Reads,
    place: Option<&'static str>,
}

impl Sheet {
    pub(super) fn read<T: Clone>(&mut self, given: &Given<T>) -> Option<T> {
        self.reads.read(given)
    }

    /// Names the section that the next steps are about.
    pub(super) fn at(&mut self, place: impl Into<Option<&'static str>>) {
        self.place = place.into();
    }

    /// Writes down a line, and returns its result.
    pub(super) fn step(
        &mut self,
        clause: &'static str,
        formula: impl Into<Text>,
        pattern: impl Into<Text>,
        values: &[Amount],
        result: Amount,
    ) -> f64 {
        let pattern = pattern.into();
        debug_assert_eq!(pattern.matches("{}").count(), values.len(), "{pattern}");
        self.steps.push(Step {
            check: None,
            combination: None,
            case: None,
            clause,
            part: None,
            place: self.place,
            formula: formula.into(),
            pattern,
            values: values.to_vec(),
            result,
            holds: None,
        });
        result.value
    }

    /// Writes down a value from the case, and returns it.
    pub(super) fn given(&mut self, name: impl Into<Text>, value: Amount) -> f64 {
        self.step(GIVEN, name, "{}", &[value], value)
    }

    /// Writes down `demand` over `limit`, which must not exceed 1, and returns it.
    pub(super) fn utilisation(
        &mut self,
        clause: &'static str,
        formula: &'static str,
        demand: Amount,
        limit: Amount,
    ) -> f64 {
        let used = ratio(demand.value, limit.value);
        self.step(clause, formula, "{} / {}", &[demand, limit], plain(used));
        self.holds(used <= 1.0);
        used
    }

    /// Marks the last line as a limit.
    pub(super) fn holds(&mut self, holds: bool) {
        if let Some(step) = self.steps.last_mut() {
            step.holds = Some(holds);
        }
    }

    pub(super) fn append(&mut self, other: Self) {
        self.reads.include(&other.reads);
        self.steps.extend(other.steps);
    }

    /// The steps about one `section`, or about none, up to the last whose formula starts with `end`; as those of `place`.
    pub(super) fn excerpt(&self, section: &str, end: &str, place: &'static str) -> Self {
        let own = self
            .steps
            .iter()
            .filter(|step| step.place.is_none_or(|own| own == section));
        let mut steps: Vec<Step> = own
            .map(|step| Step {
                place: Some(place),
                ..step.clone()
            })
            .collect();
        steps.truncate(
            steps
                .iter()
                .rposition(|step| step.formula.starts_with(end))
                .map_or(0, |last| last + 1),
        );
        Self {
            steps,
            ..Self::default()
        }
    }

    /// This sheet with a `remark` after its first formula.
    pub(super) fn noting(mut self, remark: Option<&str>) -> Self {
        if let Some((step, remark)) = self.steps.first_mut().zip(remark) {
            step.formula = format!("{}; all that follows is {remark}", step.formula).into();
        }
        self
    }

    /// This sheet as a record of what was tried, whose limits decide nothing.
    pub(super) fn for_the_record(mut self) -> Self {
        for step in &mut self.steps {
            step.holds = None;
        }
        self
    }

    /// This sheet without the steps of any other part than the span.
    pub(super) fn of_span(mut self) -> Self {
        self.steps.retain(|step| step.part.is_none());
        self
    }

    pub(super) fn of_part(mut self, part: Option<&'static str>) -> Self {
        for step in &mut self.steps {
            step.part = part;
        }
        self
    }
}

/// The relative error of a sum in floating point. A value so near its limit is on it.
const ROUNDING: f64 = 1e-12;

pub(super) fn exceeds(value: f64, limit: f64) -> bool {
    value > limit * (1.0 + ROUNDING)
}

/// A load over its resistance. Without resistance it is infinite, even for no load.
pub(super) fn ratio(load: f64, resistance: f64) -> f64 {
    if resistance > 0.0 {
        let ratio = load / resistance;
        if ratio > 1.0 && !exceeds(ratio, 1.0) {
            1.0
        } else {
            ratio
        }
    } else {
        f64::INFINITY
    }
}
