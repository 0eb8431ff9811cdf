//! The nonlinear analysis that stands beside a verdict.

use crate::analysis::capacity;
use crate::design::{Calculation, Design, Purpose, Verdict, top_load};
use crate::error::Result;
use crate::numeric::greatest;
use crate::options::Options;
use crate::solver::has_reserve;
use crate::study::progress::each;
use crate::wall::{Increase, Support, Wall};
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
    let worst = (0..places.len()).fold(0, |worst, next| {
        if used[next].greater().share > used[worst].greater().share {
            next
        } else {
            worst
        }
    });
    let wall = &calculation.cases[governing].wall;
    let greatest_use = used[worst].greater();
    Ok(Analysis {
        utilisation: greatest_use.share,
        lower_bound: greatest_use.is_of_lower_bound,
        telling: if design.sheds_lateral_load(wall) {
            greatest(used.iter().map(|used| used.axial.share))
        } else {
            greatest_use.share
        },
        understates: design.sheds_lateral_load(wall),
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
    is_of_lower_bound: bool,
}

fn with_worse_bow(wall: &Wall, options: &Options) -> Result<Use> {
    let mut worst = Use::default();
    for bow in bows_to_try(wall) {
        let found = capacity(&wall.to_builder().bow(bow).build()?, options)?;
        if let Some(share) = found.utilisation.filter(|share| *share > worst.share) {
            worst = Use {
                share,
                is_of_lower_bound: found.lower_bound,
            };
        }
    }
    Ok(worst)
}

/// Under uplift, the bow that adds to a moment under compression takes from it.
fn is_lifted(wall: &Wall) -> bool {
    top_load(wall) < 0.0
}

/// The wall's bow to both sides; or, where its loads plainly bend it one way, to that side alone.
fn bows_to_try(wall: &Wall) -> Vec<f64> {
    let bow = wall.given.bow;
    let mut straight = wall.clone();
    straight.given.bow = 0.0;
    let demand = Demand::new(0, &straight);
    let is_determinate = wall.given.top == Support::Free || wall.fixities() == [0.0; 2];
    let given = &wall.given;
    let is_plain = demand.is_symmetric && is_determinate && given.lines.is_empty() && given.patches.is_empty();
    let bends = |side: f64| {
        let pushes = side * given.pressure * if given.top == Support::Free { -1.0 } else { 1.0 } >= 0.0;
        pushes && demand.moments.iter().all(|moment| side * moment >= 0.0)
    };
    match [1.0, -1.0].into_iter().find(|side| bends(*side)) {
        _ if bow == 0.0 => vec![0.0],
        Some(side) if is_plain && !is_lifted(wall) => vec![side * bow],
        _ => vec![bow, -bow],
    }
}

/// The places of the load cases for strength, other than `governing`, that the wall does not carry on design values.
fn not_carried(calculation: &Calculation, governing: usize, options: &Options) -> Result<Vec<usize>> {
    let others = extremes(calculation, governing);
    let stands = each(&others, &(), |place| {
        let wall = &calculation.cases[*place].wall;
        if is_lifted(wall) {
            return Ok(analyse(wall, calculation.design(), options)?.greater().share <= 1.0);
        }
        let wall = bowed_with_its_moment(wall, calculation.design())?;
        // Most walls stand without their bond, and are far quicker to solve so.
        let unbonded = wall.given.masonry.clone().tensile_strength(0.0);
        let unbonded = wall.to_builder().masonry(unbonded).build()?;
        let has_bond = wall.given.masonry.tensile_strength > 0.0;
        let plainly_stands = has_reserve(&unbonded, options) || has_bond && has_reserve(&wall, options);
        Ok(plainly_stands || capacity(&wall, options)?.stands)
    })?;
    let fallen = others.into_iter().zip(stands).filter(|(_, stands)| !stands);
    Ok(fallen.map(|(place, _)| place).collect())
}

/// The first-order forces of one load case.
struct Demand {
    place: usize,
    /// At mid-height.
    axial: f64,
    /// At the base, at mid-height and at the top.
    moments: [f64; 3],
    /// Whether the section is as strong one way as the other.
    is_symmetric: bool,
}

impl Demand {
    fn new(place: usize, wall: &Wall) -> Self {
        let on_top = top_load(wall);
        Self {
            place,
            axial: wall.force_at(on_top, 0.5),
            moments: [0.0, 0.5, 1.0].map(|share| wall.first_order_moment(on_top, share)),
            is_symmetric: wall.section.is_rectangle() && wall.given.bars.iter().all(|bar| bar.offset == 0.0),
        }
    }

    fn size(&self) -> f64 {
        self.moments.iter().map(|moment| moment.abs()).sum()
    }

    fn bends_as_much_as(&self, other: &Self) -> bool {
        let rounding = 1e-9 * self.size();
        self.moments.iter().zip(other.moments).all(|(own, other)| {
            let same_way = self.is_symmetric || own * other >= 0.0 || other.abs() <= rounding;
            same_way && own.abs() + rounding >= other.abs()
        })
    }
}

/// The places of the load cases for strength that are worth solving beside `governing`. One is not if a lighter and a
/// heavier one both bend the wall as much.
fn extremes(calculation: &Calculation, governing: usize) -> Vec<usize> {
    let cases = calculation.cases.iter().enumerate();
    let for_strength = cases.filter(|(place, case)| *place != governing && case.purpose() == Purpose::Strength);
    let mut others: Vec<Demand> = for_strength
        .map(|(place, case)| Demand::new(place, &case.wall))
        .collect();
    others.sort_by(|one, other| other.size().total_cmp(&one.size()));

    let mut kept = vec![Demand::new(governing, &calculation.cases[governing].wall)];
    for demand in others {
        let mut worse = kept.iter().filter(|other| other.bends_as_much_as(&demand));
        let has_lighter = worse.clone().any(|other| other.axial <= demand.axial);
        let has_heavier = worse.any(|other| other.axial >= demand.axial);
        if !(has_lighter && has_heavier) {
            kept.push(demand);
        }
    }
    kept[1..].iter().map(|demand| demand.place).collect()
}

/// `wall` on design values, with the bow that adds to its moment where it would fail first.
pub fn bowed_with_its_moment(wall: &Wall, design: &Design) -> Result<Wall> {
    let share = if wall.given.top == Support::Free { 0.0 } else { 0.5 };
    let side = wall.first_order_moment(top_load(wall), share).signum();
    let on_design_values = design.values(wall);
    let bow = side * on_design_values.bow;
    let growing = if wall.has_lateral_load() {
        Increase::Lateral
    } else {
        Increase::Axial
    };
    Ok(on_design_values.bow(bow).increase(growing).build()?)
}
