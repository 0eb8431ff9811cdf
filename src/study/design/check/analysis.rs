//! The nonlinear analysis that stands beside a verdict.

use super::bow::{bowed_with_its_moment, bows_to_try, is_lifted};
use super::first_order::extremes;
use crate::analysis::capacity;
use crate::design::{Calculation, Design, Verdict};
use crate::error::Result;
use crate::numeric::greatest;
use crate::options::Options;
use crate::solver::has_reserve;
use crate::study::progress::each;
use crate::wall::{Increase, Wall};
use serde::Serialize;

/// The wall as it is, solved on design values.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Analysis {
    /// The greater of the utilisations under growing lateral load, and under growing axial load without it.
    pub utilisation: f64,
    /// The design values and the imperfection.
    pub basis: &'static str,
    /// The governing combination for strength; or, for a wall that passes, one that the analysis finds it not to carry.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// Whether the capacity behind the utilisation is a [lower bound](crate::Capacity::lower_bound), under uplift.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub lower_bound: bool,
    /// The load whose growth gives the utilisation.
    #[serde(skip)]
    pub(crate) growing: Increase,
    /// The greatest utilisation that could change the decision. It is that of the axial load alone, where the standard
    /// counts on more than one strip to carry the lateral load.
    #[serde(skip)]
    pub(super) telling: f64,
    /// Whether it leaves on one strip a lateral load that the standard shares out.
    #[serde(skip)]
    pub(crate) understates: bool,
    /// That of its load case.
    #[serde(skip)]
    pub(super) place: usize,
    /// Outside the rules, only the analysis can say which combination governs.
    #[serde(skip)]
    pub(super) decides_what_governs: bool,
}

pub(super) fn of(calculation: &Calculation, verdict: Verdict, options: &Options) -> Result<Analysis> {
    let design = calculation.design();
    let governing = calculation.governing_strength_case();
    let outside = calculation.cases_outside_the_rules();
    let decides_what_governs = verdict == Verdict::NotCovered && outside.contains(&governing);
    let mut places = if decides_what_governs { outside } else { vec![governing] };
    if verdict == Verdict::Passes {
        places.extend(not_carried(calculation, governing, options)?);
    }
    let used = each(&places, &(), |place| {
        analyse(&calculation.cases[*place].wall, design, options)
    })?;
    let mut worst = 0;
    for (index, utilisations) in used.iter().enumerate() {
        if utilisations.greater().share > used[worst].greater().share {
            worst = index;
        }
    }
    let wall = &calculation.cases[governing].wall;
    let greatest_use = used[worst].greater();
    let understates = design.sheds_lateral_load(wall);
    let telling = if understates {
        greatest(used.iter().map(|used| used.axial.share))
    } else {
        greatest_use.share
    };
    Ok(Analysis {
        utilisation: greatest_use.share,
        lower_bound: greatest_use.is_of_lower_bound,
        growing: greatest_use.growing,
        telling,
        understates,
        basis: design.basis(wall),
        combination: calculation.cases[places[worst]].name(),
        place: places[worst],
        decides_what_governs,
    })
}

/// The utilisations under a growing axial load without the lateral one, and under a growing lateral load.
struct Utilisations {
    axial: Use,
    lateral: Use,
}

impl Utilisations {
    fn greater(&self) -> Use {
        if self.lateral.share >= self.axial.share {
            self.lateral
        } else {
            self.axial
        }
    }
}

fn analyse(wall: &Wall, design: &Design, options: &Options) -> Result<Utilisations> {
    let on_design_values = design.values(wall).build()?;
    let axial = with_worse_bow(&on_design_values.calm()?, options)?;
    let lateral = if on_design_values.has_lateral_load() {
        with_worse_bow(&on_design_values.given.increase(Increase::Lateral).build()?, options)?
    } else {
        Use::default()
    };
    Ok(Utilisations { axial, lateral })
}

/// How much of a capacity the loads take.
#[derive(Clone, Copy, Default)]
struct Use {
    share: f64,
    growing: Increase,
    is_of_lower_bound: bool,
}

fn with_worse_bow(wall: &Wall, options: &Options) -> Result<Use> {
    let mut worst = Use::default();
    for bow in bows_to_try(wall) {
        let found = capacity(&wall.to_builder().bow(bow).build()?, options)?;
        if let Some(share) = found.utilisation.filter(|share| *share > worst.share) {
            worst = Use {
                share,
                growing: wall.given.increase,
                is_of_lower_bound: found.lower_bound,
            };
        }
    }
    Ok(worst)
}

/// The places of the load cases for strength, other than `governing`, that the wall does not carry on design values.
fn not_carried(calculation: &Calculation, governing: usize, options: &Options) -> Result<Vec<usize>> {
    let others = extremes(calculation, governing);
    let stands = each(&others, &(), |place| {
        stands(&calculation.cases[*place].wall, calculation.design(), options)
    })?;
    let fallen = others.into_iter().zip(stands).filter(|(_, stands)| !stands);
    Ok(fallen.map(|(place, _)| place).collect())
}

/// Whether `wall` carries its loads on design values, by the quickest way that can tell.
fn stands(wall: &Wall, design: &Design, options: &Options) -> Result<bool> {
    if is_lifted(wall) {
        return Ok(analyse(wall, design, options)?.greater().share <= 1.0);
    }
    let wall = bowed_with_its_moment(wall, design)?;
    // Most walls stand without their bond, and are far quicker to solve so.
    let without_bond = wall.given.masonry.clone().tensile_strength(0.0);
    let unbonded = wall.to_builder().masonry(without_bond).build()?;
    let has_bond = wall.given.masonry.tensile_strength > 0.0;
    let plainly_stands = has_reserve(&unbonded, options) || (has_bond && has_reserve(&wall, options));
    Ok(plainly_stands || capacity(&wall, options)?.stands)
}
