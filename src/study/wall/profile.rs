//! Walls side by side: their damage at failure, and their load paths.

use crate::analysis::{assumptions, follow};
use crate::error::{InputError, Result, SolverError, at_most};
use crate::input::Case;
use crate::micro::{AtFailure, Field, capacity_with_field, follow_with_field};
use crate::numeric::greatest;
use crate::options::{Model, Options};
use crate::result::{Capacity, Followed, PathPoint, ProfilePoint};
use crate::section::{compressed_depth, face_strain};
use crate::solver::{Cut, capacity_with_shape};
use crate::study::progress::each;
use crate::units::Derived;
use crate::wall::Wall;
use serde::Serialize;

const MOST_CASES: usize = 24;

/// One wall at failure.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Profile {
    /// The case's name.
    pub case: String,
    /// The combination of actions, if the case has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// Its capacity. The fields serialise as this struct's own.
    #[serde(flatten)]
    pub capacity: Capacity,
    /// Whether a bar has yielded at failure.
    pub bars_yielded: bool,
    /// From the base to the top, a parapet included; none if the wall has no equilibrium.
    pub points: Vec<ProfilePoint>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) assumed: Vec<Derived>,
    /// The micro-model's whole cut.
    #[serde(skip)]
    pub(crate) field: Option<Field>,
    #[serde(skip)]
    pub(crate) source: Case,
}

/// Walls at failure.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Profiles {
    /// In the order given.
    pub cases: Vec<Profile>,
}

/// One wall's load path.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct LoadPath {
    /// The case's name.
    pub case: String,
    /// The combination of actions, if the case has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combination: Option<String>,
    /// Its capacity. The fields serialise as this struct's own.
    #[serde(flatten)]
    pub capacity: Capacity,
    /// Whether the solver lost the falling branch before the masonry crushed or the load was spent.
    pub cut_short: bool,
    /// In order along the path; none if the wall has no equilibrium.
    pub points: Vec<PathPoint>,
    /// Beside the micro-model's path: the beam's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beam: Option<Box<LoadPath>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) assumed: Vec<Derived>,
    #[serde(skip)]
    pub(crate) source: Case,
}

impl LoadPath {
    /// Whether it was ended under uplift, while its load still rose.
    pub(crate) fn ends_at_bound(&self) -> bool {
        self.capacity.ends_at_bound(&self.source.wall)
    }
}

/// Load paths.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Paths {
    /// In the order given.
    pub cases: Vec<LoadPath>,
}

/// The cases under their loads, with a number after each name that an earlier case has too.
fn distinct(cases: &[Case], options: &Options) -> Result<Vec<Case>> {
    at_most("cases", cases.len(), MOST_CASES, "cases")?;
    if cases.is_empty() {
        return Err(InputError::new("cases", "there is no case", "give at least one").into());
    }
    let numbered = |(i, case): (usize, &Case)| {
        let mut case = super::loaded(case, options)?;
        if cases[..i].iter().any(|earlier| earlier.name == case.name) {
            case.name = format!("{} ({})", case.name, i + 1);
        }
        Ok(case)
    };
    cases.iter().enumerate().map(numbered).collect()
}

/// Finds each wall's deflection, cracks and stresses at failure.
///
/// ```
/// use wythe::{Case, Law, Masonry, Options, Wall};
///
/// let masonry = Masonry::new(Law::Parabola, 5.0, 3250.0);
/// let wall = Wall::builder(1750.0, 175.0, masonry).eccentricity(175.0 / 3.0).build()?;
/// let profiles = wythe::profile(&[Case::new("slender", wall)], &Options::default())?;
/// let depths = profiles.cases[0].points.iter().map(|point| point.compressed_depth_mm);
/// assert!((depths.fold(f64::MAX, f64::min) / 175.0 - 0.313).abs() < 0.002);
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// No case or more than 24, or the solver cannot reach the tolerance.
pub fn profile(cases: &[Case], options: &Options) -> Result<Profiles> {
    let cases = each(&distinct(cases, options)?, &(), |case| one_profile(case, options))?;
    Ok(Profiles { cases })
}

fn one_profile(case: &Case, options: &Options) -> Result<Profile> {
    if options.model == Model::Micro {
        let (capacity, at_failure) = capacity_with_field(&case.wall, options)?;
        return micro_profile(case, capacity, at_failure, options);
    }
    let (capacity, cuts) = capacity_with_shape(&case.wall, options)?;
    let section = &case.wall.section;
    Ok(Profile {
        case: case.name.clone(),
        combination: case.combination_name(),
        capacity,
        bars_yielded: cuts.iter().any(|cut| section.yields(cut.strain, cut.curvature)),
        points: cuts
            .iter()
            .map(|cut| point(&case.wall, cut))
            .collect::<Result<_, _>>()?,
        assumed: Vec::new(),
        field: None,
        source: case.clone(),
    })
}

fn micro_profile(case: &Case, capacity: Capacity, at_failure: AtFailure, options: &Options) -> Result<Profile> {
    Ok(Profile {
        case: case.name.clone(),
        combination: case.combination_name(),
        capacity,
        bars_yielded: false,
        points: at_failure.joints,
        assumed: assumptions(&case.wall, options)?,
        field: Some(at_failure.field).filter(|field| !field.cells.is_empty()),
        source: case.clone(),
    })
}

/// One wall's damage at failure, and its way there.
#[derive(Debug, Clone)]
pub(crate) struct Failure {
    pub profile: Profiles,
    pub path: Paths,
}

impl Failure {
    /// For a case that is under its combination.
    pub fn of(case: &Case, options: &Options) -> Result<Self> {
        let (profile, path) = if options.model == Model::Micro {
            let (followed, at_failure) = follow_with_field(&case.wall, options)?;
            (
                micro_profile(case, followed.capacity.clone(), at_failure, options),
                described(case, followed, options),
            )
        } else {
            rayon::join(|| one_profile(case, options), || load_path(case, options))
        };
        Ok(Self {
            profile: Profiles { cases: vec![profile?] },
            path: Paths { cases: vec![path?] },
        })
    }

    pub fn capacity(&self) -> &Capacity {
        &self.profile.cases[0].capacity
    }
}

pub(super) fn point(wall: &Wall, cut: &Cut) -> Result<ProfilePoint, SolverError> {
    let (t, masonry, section) = (wall.given.thickness, &wall.given.masonry, &wall.section);
    let state = section
        .balance(cut.axial, cut.curvature, cut.strain, 1e-7)
        .map_err(|_| SolverError::PathLost)?;
    let (most, least) = (
        face_strain(state.strain, cut.curvature),
        state.strain - 0.5 * cut.curvature.abs(),
    );
    // A law that softens has its greatest stress inside the section, at a breakpoint or at the parabola's peak.
    let inside = section
        .curve
        .pieces
        .iter()
        .map(|piece| piece.from)
        .chain([section.curve.softens_from])
        .filter(|strain| (least..most).contains(strain));
    Ok(ProfilePoint {
        height_mm: cut.height,
        deflection_mm: cut.deflection,
        moment_knm: state.moment * wall.moment_unit() / 1e6,
        curvature_per_m: cut.curvature * wall.curvature_unit() * 1e3,
        strain_min: least * masonry.strain_unit(),
        strain_max: most * masonry.strain_unit(),
        stress_max_mpa: masonry.strength
            * greatest(inside.chain([least, most]).map(|strain| section.curve.at(strain).0)),
        compressed_depth_mm: compressed_depth(state.strain, cut.curvature) * t,
        stiffness_ratio: section.secant_stiffness(cut.axial, cut.curvature, &state) / section.inertia,
        axial_kn: cut.axial * wall.force_unit() / 1e3,
        thrust_offset_mm: (cut.axial > 1e-7).then(|| state.moment / cut.axial * t),
        bar_stress_mpa: section
            .bar_stress(state.strain, cut.curvature)
            .map(|stress| stress * masonry.strength),
        bow_mm: cut.bow,
    })
}

/// Follows each wall's load against its deflection, through the peak and down the falling branch, until the
/// masonry crushes or a fifth of the load is left.
///
/// # Errors
/// No case or more than 24, or the solver cannot reach the tolerance.
pub fn path(cases: &[Case], options: &Options) -> Result<Paths> {
    Ok(Paths {
        cases: each(&distinct(cases, options)?, &(), |case| load_path(case, options))?,
    })
}

fn load_path(case: &Case, options: &Options) -> Result<LoadPath> {
    described(case, follow(&case.wall, options)?, options)
}

fn described(case: &Case, followed: Followed, options: &Options) -> Result<LoadPath> {
    let Followed {
        capacity,
        points,
        cut_short,
    } = followed;
    let beam = (options.model == Model::Micro)
        .then(|| load_path(case, &options.beam()).map(Box::new))
        .transpose()?;
    let assumed = assumptions(&case.wall, options)?;
    Ok(LoadPath {
        case: case.name.clone(),
        combination: case.combination_name(),
        capacity,
        cut_short,
        points,
        beam,
        assumed,
        source: case.clone(),
    })
}
