//! A design check: the verdict and its list of limit states, with one analysis beside them.

mod analysis;
mod bow;
mod first_order;
mod listing;
mod same_basis;
mod warnings;

pub use analysis::Analysis;
pub(super) use bow::bowed_with_its_moment;
pub use listing::{CombinationCheck, LimitStateCheck};

use crate::design::{
    AxialResistance, Calculation, Loading, Purpose, Rules, Standard, Step, Subject, Verdict, YieldLines,
};
use crate::error::{InputError, Result};
use crate::input::{Case, Unused};
use crate::options::Options;
use crate::units::Derived;
use same_basis::SameBasis;
use serde::Serialize;
use warnings::Warnings;

/// A design check, limit state by limit state. For a wall that is not covered, each figure of the wall as a whole is
/// NaN (`null` in JSON).
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// The standard.
    pub standard: Standard,
    /// Whose combinations are checked: a value of the key `combinations`, `own`, or `none` for design loads.
    pub rule_set: &'static str,
    /// The governing combination, if the case has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// How the check ends. It follows from `checks` alone.
    pub verdict: Verdict,
    /// Every limit state of the standard, always in the same order.
    pub checks: Vec<LimitStateCheck>,
    /// The governing reduction factor. For TMS 402, the allowable load over f′m·A.
    pub phi: f64,
    /// The design or allowable axial force at the governing section.
    pub resistance_kn: f64,
    /// The greatest ratio of load to resistance. A limit, such as that on slenderness, counts once it is broken.
    /// Without resistance it is infinite (`null` in JSON).
    pub utilisation: f64,
    /// Whether the verdict is [`Verdict::Passes`].
    pub passes: bool,
    /// The section or rule that the wall breaks most or, if it breaks none, the one that sets its resistance.
    pub governs: &'static str,
    /// Breached limits, values that are lacking, and ways in which the wall lies outside the clauses.
    pub objections: Vec<String>,
    /// The unified formula's resistance on the same design basis, where it applies.
    pub unified_resistance_kn: Option<f64>,
    /// The numerical resistance on the same design basis: the standard's effective height, eccentricities, held
    /// loads and safety, with the case's law and no tensile strength. NaN where the check is one of flexure.
    pub numerical_resistance_kn: f64,
    /// The nonlinear analysis on design values. It is no part of the verdict. If the solver fails, there is none, and
    /// a warning says so.
    pub analysis: Option<Analysis>,
    /// Every combination, in order. A case without actions has one.
    pub combinations: Vec<CombinationCheck>,
    /// What could change the decision, the gravest first.
    pub warnings: Vec<String>,
    /// What the check leaves to the engineer.
    pub not_checked: Vec<&'static str>,
    /// The values of the case that no rule has read.
    pub unused: Vec<Unused>,
    /// The combination that was chosen for `steps`, if one was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shown_combination: Option<String>,
    /// The calculation: each limit state under the combination that is worst for it, or under the one that was chosen.
    pub steps: Vec<Step>,
    pub(crate) derived: Vec<Derived>,
    #[serde(skip)]
    pub(crate) title: String,
    #[serde(skip)]
    pub(crate) rules: Option<Rules>,
    /// The section or rule that gives the utilisation.
    #[serde(skip)]
    pub(crate) most_used: &'static str,
    /// The wall's, in mm.
    #[serde(skip)]
    pub(crate) length: f64,
    #[serde(skip)]
    pub(crate) load_places: Vec<LoadPlace>,
    #[serde(skip)]
    pub(crate) yield_lines: Option<YieldLines>,
    /// The place in `combinations` of the one for strength that says most of the verdict.
    #[serde(skip)]
    pub(crate) governing_strength: usize,
}

/// Where an axial load acts, in mm from mid-thickness.
#[derive(Debug, Clone)]
pub(crate) struct LoadPlace {
    pub name: String,
    pub top: f64,
    pub bottom: f64,
}

/// Checks a case against the standard of its `[design]` table, under each combination of its actions. The loads of
/// `[load]` are design loads, and the strength is f_k or f′m.
///
/// A combination that was chosen with [`Case::under`] picks the steps, and nothing else.
///
/// # Errors
/// No `[design]` table, axial load or partial factor.
pub fn check(case: &Case, options: &Options) -> Result<Check> {
    check_beside(case, Some(&options.beam()))
}

/// The check without the solver, and so without its analysis, its numerical resistance and their warnings. It has the
/// same verdict and the same limit states.
pub(crate) fn check_by_clauses(case: &Case) -> Result<Check> {
    check_beside(case, None)
}

fn check_beside(case: &Case, solver: Option<&Options>) -> Result<Check> {
    let shown = case.combination.as_ref();
    let case = case.whole();
    let calculation = calculate(case)?;
    let list = calculation.list();
    let verdict = calculation.verdict();
    let covered = verdict != Verdict::NotCovered;
    let most_used = calculation.most_used().map(|placed| placed.finding).filter(|_| covered);
    let most_used_rule = most_used.map_or("", |finding| finding.governs());
    let axial = calculation.axial_resistance().filter(|_| covered);

    let mut warnings = Warnings::default();
    let Numerics { analysis, same_basis } = match solver {
        Some(options) => Numerics::of(&calculation, verdict, axial, options, &mut warnings)?,
        None => Numerics::default(),
    };
    warnings.gather(&calculation, verdict, analysis.as_ref(), same_basis.as_ref())?;

    let governing = match &analysis {
        Some(analysis) if analysis.decides_what_governs => analysis.place,
        _ => calculation.governing_case(),
    };
    let governs = match axial {
        Some(axial) if verdict == Verdict::Passes && !axial.struts.is_empty() => axial.governs,
        _ => most_used_rule,
    };
    let steps = match shown {
        Some(combination) => calculation.steps_under(combination)?,
        None => calculation.steps(),
    };
    let checks = list.iter().map(|placed| LimitStateCheck::new(&calculation, *placed));
    let not_checked = list.iter().filter_map(|placed| placed.finding.left_to_engineer());
    Ok(Check {
        standard: calculation.design().standard(),
        rule_set: rule_set(case.loading.as_ref()),
        combination: calculation.cases[governing].name(),
        verdict,
        checks: checks.collect(),
        phi: axial.map_or(f64::NAN, |axial| axial.phi),
        resistance_kn: axial.map_or(f64::NAN, |axial| axial.resistance / 1e3),
        utilisation: most_used.and_then(|finding| finding.figure()).unwrap_or(f64::NAN),
        passes: verdict == Verdict::Passes,
        governs,
        objections: calculation.objections(),
        unified_resistance_kn: same_basis.and_then(|found| found.unified).map(|force| force / 1e3),
        numerical_resistance_kn: same_basis.map_or(f64::NAN, |found| found.numerical / 1e3),
        analysis,
        combinations: CombinationCheck::all(&calculation),
        warnings: warnings.gravest_first(),
        not_checked: not_checked.collect(),
        unused: case.unused(&calculation.reads()),
        shown_combination: shown.map(|combination| combination.name.clone()),
        steps,
        derived: case.derived.clone(),
        title: case.label().to_owned(),
        rules: case.loading.as_ref().and_then(|loading| loading.rules),
        most_used: most_used_rule,
        length: case.wall.given.length,
        load_places: load_places(case),
        yield_lines: calculation.yield_lines().cloned(),
        governing_strength: telling_strength_case(&calculation, verdict),
    })
}

/// What the solver sets beside a verdict.
#[derive(Default)]
struct Numerics {
    analysis: Option<Analysis>,
    same_basis: Option<SameBasis>,
}

impl Numerics {
    /// A part that the solver cannot give is left out, with a warning.
    fn of(
        calculation: &Calculation,
        verdict: Verdict,
        axial: Option<&AxialResistance>,
        options: &Options,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let analysis = warnings.unless_unsolved("the analysis", analysis::of(calculation, verdict, options))?;
        let same_basis = match axial {
            Some(axial) => warnings.unless_unsolved("the numerical resistance", same_basis::of(axial, options))?,
            None => None,
        };
        Ok(Self {
            analysis,
            same_basis: same_basis.flatten(),
        })
    }
}

/// What the clauses say of a whole case. Every verdict comes from here.
pub(super) fn calculate(case: &Case) -> Result<Calculation<'_>, InputError> {
    let placed = |error: InputError| {
        let place = format!("{}, {}", case.name, error.key());
        error.at(place)
    };
    let Some(design) = &case.design else {
        let fix = "add [design] with standard = \"EN 1996-1-1:2005\" and its partial_factor, \"TMS 402 ASD\" or \
                   \"TMS 402 SD\"";
        return Err(placed(InputError::new("design", "the case names no standard", fix)));
    };
    let subject = Subject {
        design,
        wall: &case.wall,
        loading: case.loading.as_ref(),
        fill: case.fill,
    };
    Calculation::new(subject).map_err(placed)
}

/// The most used load case for strength; or one that is not covered, if that is the verdict.
fn telling_strength_case(calculation: &Calculation, verdict: Verdict) -> usize {
    let most_used = calculation.governing_strength_case();
    let is_telling = |place: &usize| {
        calculation.cases[*place].purpose() == Purpose::Strength && calculation.verdict_under(*place) == verdict
    };
    if is_telling(&most_used) {
        return most_used;
    }
    (0..calculation.cases.len()).find(is_telling).unwrap_or(most_used)
}

fn rule_set(loading: Option<&Loading>) -> &'static str {
    match loading {
        Some(loading) => loading.rules.map_or("own", Rules::name),
        None => "none",
    }
}

fn load_places(case: &Case) -> Vec<LoadPlace> {
    let Some(loading) = &case.loading else {
        return vec![LoadPlace {
            name: "axial".into(),
            top: case.wall.given.eccentricity_top,
            bottom: case.wall.given.eccentricity_bottom,
        }];
    };
    let axial = loading.actions.iter().filter(|action| action.axial != 0.0);
    let places = axial.map(|action| LoadPlace {
        name: action.name.clone(),
        top: action.eccentricity_top,
        bottom: action.eccentricity_bottom,
    });
    places.collect()
}
