//! The units and joints of a wall. What `[micro]` leaves out is derived, so that a prism follows the case's law.

use super::joint::{Cap, Joint};
use crate::error::{SolverError, short};
use crate::units::{Derived, Measure};
use crate::wall::Wall;

const MOST_COURSES: usize = 2000;
const MOST_LAYERS: usize = 12;
/// The joints' share of a prism's elastic strain, as with mortar a tenth as thick as the units and a third as stiff.
const JOINT_SHARE: f64 = 0.25;
/// A wall of no height is solved as one course of this share of its thickness.
const LOWEST: f64 = 0.01;
/// A derived fracture energy is at least this many times the one at which a single joint snaps back.
const NO_SNAP: f64 = 2.0;

#[derive(Debug, Clone)]
pub(super) struct Properties {
    pub courses: usize,
    pub course_height: f64,
    pub unit_modulus: f64,
    pub poisson: f64,
    /// The joints between courses, and the two at the ends.
    pub joints: [Joint; 2],
    assumed: Vec<Derived>,
}

/// What the micro-model assumes of `wall`, each with its reason.
pub(crate) fn assumptions(wall: &Wall) -> Result<Vec<Derived>, SolverError> {
    Properties::of(wall).map(|properties| properties.assumed)
}

fn refuse<T>(key: &'static str, cause: impl Into<String>, fix: impl Into<String>) -> Result<T, SolverError> {
    Err(SolverError::NotModelled {
        key,
        cause: cause.into(),
        fix: fix.into(),
    })
}

/// The course height, if the micro-model takes this wall.
fn admit(wall: &Wall) -> Result<f64, SolverError> {
    let given = &wall.given;
    if !given.bars.is_empty() {
        return refuse(
            "bars",
            "the micro-model takes no bars",
            "use the beam model for a reinforced wall",
        );
    }
    if given.layers.len() > MOST_LAYERS || given.layers.iter().any(|layer| layer.length == 0.0) {
        let cause =
            format!("the micro-model takes up to {MOST_LAYERS} layers, each with masonry to join it to the next");
        return refuse("layers", cause, "give the webs' length, or use the beam model");
    }
    if given.parapet > 0.0 {
        return refuse("wall.parapet", "the micro-model takes no parapet", "use the beam model");
    }
    if given.axial.is_some_and(|axial| axial < 0.0) || given.top_moment != 0.0 {
        return refuse("load.axial", "the micro-model takes no uplift", "use the beam model");
    }
    let missing = || {
        refuse(
            "masonry.course_height",
            "the micro-model needs course_height",
            "add it, as in \"250 mm\"",
        )
    };
    given.masonry.course_height.map_or_else(missing, Ok)
}

/// Takes given values, and lists the ones that stand in for the others.
struct Assumed(Vec<Derived>);

impl Assumed {
    fn or(&mut self, given: Option<f64>, name: &str, why: &str, value: f64, measure: Measure) -> f64 {
        self.0
            .extend(given.is_none().then(|| Derived::new(name, why, value, measure)));
        given.unwrap_or(value)
    }
}

impl Properties {
    pub fn of(wall: &Wall) -> Result<Self, SolverError> {
        use Measure::{Bedding, Length, Plain, Stress};
        let given = &wall.given;
        let own = wall.micro();
        let nominal = admit(wall)?;
        let height = given.height.max(LOWEST * given.thickness);
        let courses = (height / nominal).round().max(1.0) as usize;
        if courses > MOST_COURSES {
            return Err(SolverError::TooManyCourses { most: MOST_COURSES });
        }
        let c = height / courses as f64;
        let modulus = given.masonry.modulus * wall.section.curve.at(0.0).1;
        let mut assumed = Assumed(Vec::new());
        let whole = Some(c).filter(|c| (c / nominal - 1.0).abs() < 1e-6);
        assumed.or(
            whole,
            "course_height",
            &format!("h/{courses}, for equal courses"),
            c,
            Length,
        );
        let share = match (own.unit_modulus, own.normal_stiffness) {
            (Some(unit), _) => 1.0 - modulus / unit,
            (None, Some(joint)) => modulus / (joint * c),
            (None, None) => JOINT_SHARE,
        };
        if own.unit_modulus.and(own.normal_stiffness).is_none() && !(1e-6..1.0 - 1e-6).contains(&share) {
            let key = if own.unit_modulus.is_some() {
                "micro.unit_modulus"
            } else {
                "micro.normal_stiffness"
            };
            let cause = format!(
                "this alone makes a prism as soft as E0 = {} MPa, or softer",
                short(modulus)
            );
            return refuse(key, cause, "raise it, or give both unit_modulus and normal_stiffness");
        }
        let why = format!("the units take {:.0} % of the strain σ/E0", 100.0 * (1.0 - share));
        let unit_modulus = assumed.or(own.unit_modulus, "unit_modulus", &why, modulus / (1.0 - share), Stress);
        let poisson = assumed.or(
            own.poisson,
            "poisson",
            "so that the end pieces do not confine a prism",
            0.0,
            Plain,
        );
        let why = "1/(k_n·c) = 1/E0 − 1/E_u";
        let normal = assumed.or(
            own.normal_stiffness,
            "normal_stiffness",
            why,
            modulus / (share * c),
            Bedding,
        );
        let shear = normal / (2.0 + 2.0 * poisson);
        let shear = assumed.or(own.shear_stiffness, "shear_stiffness", "k_n/(2 + 2ν)", shear, Bedding);
        let inner = joint(wall, [normal, shear], c, modulus, &mut assumed)?;
        // An end joint serves half a course.
        let stiffness = inner
            .stiffness
            .map(|k| if own.normal_stiffness.is_some() { k } else { 2.0 * k });
        let end = Joint {
            stiffness,
            cap: cap(wall, normal, 0.5 * c, &mut Assumed(Vec::new()))?,
            ..inner.clone()
        };
        Ok(Self {
            courses,
            course_height: c,
            unit_modulus,
            poisson,
            joints: [inner, end],
            assumed: assumed.0,
        })
    }

    /// The law of the joint `index`, counted from the base.
    pub fn joint(&self, index: usize) -> &Joint {
        &self.joints[usize::from(index == 0 || index == self.courses)]
    }

    pub fn has_bond(&self) -> bool {
        self.joints[0].cohesion > 0.0
    }
}

fn joint(wall: &Wall, stiffness: [f64; 2], c: f64, modulus: f64, assumed: &mut Assumed) -> Result<Joint, SolverError> {
    use Measure::{Energy, Plain, Stress};
    let own = wall.micro();
    let masonry = &wall.given.masonry;
    let bond = masonry.tensile_strength;
    let usual = "usual for bed joints";
    let friction = assumed.or(own.friction, "friction", usual, 0.75, Plain);
    let residual = assumed.or(
        own.residual_friction,
        "residual_friction",
        "the friction",
        friction,
        Plain,
    );
    let dilatancy = assumed.or(own.dilatancy, "dilatancy", "none, which is safe", 0.0, Plain);
    let cohesion = assumed.or(
        own.cohesion,
        "cohesion",
        "max(1.4, tanφ)·f_t",
        friction.max(1.4) * bond,
        Stress,
    );
    if cohesion < 0.99 * friction * bond {
        let fix = format!("write at least tanφ·f_t = {} MPa", short(friction * bond));
        return refuse(
            "micro.cohesion",
            "with so little cohesion a joint cannot reach its tensile strength",
            fix,
        );
    }
    let least = [bond * bond / stiffness[0], cohesion * cohesion / stiffness[1]];
    let mut wear = [10.0; 2];
    if cohesion > 0.0 {
        let energy = (0.1 * cohesion).max(NO_SNAP * least[1]);
        let why = "c0 × 0.1 mm, and at least 2·c0²/k_s";
        wear = [cohesion / assumed.or(own.shear_fracture_energy, "shear_fracture_energy", why, energy, Energy); 2];
    }
    if bond > 0.0 {
        let energy = (0.5 * bond * bond * c / modulus).max(NO_SNAP * least[0]);
        let why = "brittle: f_t²·c/(2·E0), and at least 2·f_t²/k_n";
        wear[0] = bond / assumed.or(masonry.fracture_energy, "fracture_energy", why, energy, Energy);
    }
    for (i, key) in ["masonry.fracture_energy", "micro.shear_fracture_energy"]
        .into_iter()
        .enumerate()
    {
        if wear[i] * [bond, cohesion][i] >= stiffness[i] {
            let fix = format!(
                "write more than {} N/mm, or give stiffer joints under [micro]",
                short(least[i])
            );
            return refuse(key, "with so little energy a single joint snaps back", fix);
        }
    }
    let cap = cap(wall, stiffness[0], c, assumed)?;
    Ok(Joint {
        stiffness,
        bond,
        cohesion,
        friction: [friction, residual],
        dilatancy,
        wear,
        cap,
    })
}

/// The cap of a joint that serves `height` of the wall.
fn cap(wall: &Wall, stiffness: f64, height: f64, assumed: &mut Assumed) -> Result<Cap, SolverError> {
    let own = wall.micro();
    let f = wall.given.masonry.strength;
    let Some(peak) = own.peak_closure else {
        let cause = "the micro-model takes no law that is steeper later than at its start";
        let cap = Cap::of_law(&wall.section.curve, f, height * wall.given.masonry.strain_unit());
        return cap.map_or_else(
            || refuse("masonry.points", cause, "take out the slack, or give peak_closure"),
            Ok,
        );
    };
    let why = "15 + 0.43·f − 0.0036·f², Kuddus eq. 33";
    let fitted = f.min(60.0);
    let energy = 15.0 + 0.43 * fitted - 0.0036 * fitted * fitted;
    let energy = assumed.or(own.crushing_energy, "crushing_energy", why, energy, Measure::Energy);
    match Cap::lourenco(f, peak, energy) {
        Cap::Lourenco { span, .. } if f / span >= stiffness => {
            let fix = format!("write more than {} N/mm", short(energy * f / span / stiffness));
            refuse(
                "micro.crushing_energy",
                "with so little energy a single joint snaps back",
                fix,
            )
        }
        cap => Ok(cap),
    }
}
