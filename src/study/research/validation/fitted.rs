//! The fit of a series: its properties, and predictions that have not seen their own tests.

use super::fit::{Fit, LONG_STRIDE, SHORT_STRIDE};
use crate::error::{InputError, Result};
use crate::study::progress::{Progress, each};
use crate::study::research::experiments::{Group, Series};
use crate::study::research::property::Property;
use crate::wall::Wall;
use serde::Serialize;

/// Each group takes a fit of its own.
const MOST_GROUPS: usize = 200;

/// A property fitted to all the groups of a series.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FittedProperty {
    /// The series.
    pub series: String,
    /// Which property.
    pub property: Property,
    /// Its fitted value, for the series' first wall. It is NaN (`null` in JSON) unless it is `determined`.
    pub value: f64,
    /// Whether the tests determine it: half and twice the value must each fit them noticeably worse.
    pub determined: bool,
    /// `MPa` or `kNm/rad`.
    pub unit: &'static str,
    /// The value that the unfitted models use.
    pub unfitted: f64,
    /// Whether that value is an estimate, because the table lacks it: the highest mean stress that a group
    /// bore for the strength, and for the modulus a multiple of the strength, which is 1000 unless the series is
    /// named after a kind of unit.
    pub estimated: bool,
}

/// It is empty if nothing is fitted.
#[derive(Default)]
pub(super) struct FittedSeries {
    /// The fit to all groups.
    pub logs: Vec<f64>,
    pub properties: Vec<FittedProperty>,
    /// Each group's load in N, as predicted by a fit to the others.
    pub loads: Vec<f64>,
}

impl FittedSeries {
    pub fn of(fit: &Fit, series: &Series, groups: &[&Group], progress: &dyn Progress) -> Result<Self> {
        if fit.properties.is_empty() {
            return Ok(Self::default());
        }
        require_groups(series, groups.len(), fit.properties.len())?;
        let unchanged = vec![0.0; fit.properties.len()];
        let logs = fit.best(groups, &unchanged, LONG_STRIDE)?;
        let places: Vec<usize> = (0..groups.len()).collect();
        let loads = each(&places, progress, |&left_out| {
            let others = [&groups[..left_out], &groups[left_out + 1..]].concat();
            let of_others = fit.best(&others, &logs, SHORT_STRIDE)?;
            fit.load(&groups[left_out].wall, &of_others)
        })?;
        let properties = properties(fit, series, groups, &logs)?;
        Ok(Self {
            logs,
            properties,
            loads,
        })
    }
}

/// With one group left out, there must still be more groups than properties.
fn require_groups(series: &Series, groups: usize, properties: usize) -> Result<(), InputError> {
    let least = properties + 2;
    if (least..=MOST_GROUPS).contains(&groups) {
        return Ok(());
    }
    Err(InputError::new(
        format!("series \"{}\"", series.name),
        format!("fitting {properties} properties needs {least} to {MOST_GROUPS} groups of like walls, not {groups}"),
        "fit fewer properties, or regroup the series",
    ))
}

fn properties(fit: &Fit, series: &Series, groups: &[&Group], logs: &[f64]) -> Result<Vec<FittedProperty>> {
    let unfitted = &groups[0].wall;
    let fitted = fit.wall(unfitted, logs)?;
    let mut properties = Vec::new();
    for (index, &property) in fit.properties.iter().enumerate() {
        let determined = fit.determines(groups, logs, index)?;
        let value = match property {
            _ if !determined => f64::NAN,
            // All pinned ends get the one spring, whichever they are.
            Property::Restraint => fit.spring * logs[index].exp() / 1e6,
            _ => given_value(&fitted, property),
        };
        properties.push(FittedProperty {
            series: series.name.clone(),
            property,
            value,
            determined,
            unit: unit(property),
            unfitted: given_value(unfitted, property),
            estimated: series.lacking.contains(&property),
        });
    }
    Ok(properties)
}

/// In the property's [`unit()`]. A restraint is fitted at pinned ends, which have none.
fn given_value(wall: &Wall, property: Property) -> f64 {
    let masonry = &wall.given.masonry;
    match property {
        Property::Modulus => masonry.modulus,
        Property::Strength => masonry.strength,
        Property::TensileStrength => masonry.tensile_strength,
        Property::Restraint => 0.0,
    }
}

fn unit(property: Property) -> &'static str {
    match property {
        Property::Modulus | Property::Strength | Property::TensileStrength => "MPa",
        Property::Restraint => "kNm/rad",
    }
}
