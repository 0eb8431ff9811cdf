//! A wall's loads and capacities, as functions of its random variables.

use super::RandomVariable;
use super::form::DesignPoint;
use super::variables::{Marginal, Variables};
use crate::analysis::capacity;
use crate::error::{InputError, Result};
use crate::input::{Case, Random, Varied};
use crate::options::Options;
use crate::solver::greatest_uplift;
use crate::units::Units;
use crate::wall::{Increase, Wall};
use nalgebra::DVector;

/// A way to fail. Each has a margin and a design point of its own.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    /// The load that grows is too great.
    Overload,
    /// The axial load is too small to hold the lateral one. Where the lateral load grows, or under uplift, it is
    /// instead too great by itself.
    AxialLoad,
}

impl Way {
    pub fn name(self, wall: &Wall) -> &'static str {
        match self {
            Self::Overload => "overload",
            Self::AxialLoad if wall.given.increase == Increase::Lateral || is_lifted(wall) => "axial load alone",
            Self::AxialLoad => "too little axial load",
        }
    }
}

fn is_lifted(wall: &Wall) -> bool {
    wall.given.axial.is_some_and(|axial| axial < 0.0)
}

/// The two sides of a limit state, in kN or as lateral factors.
#[derive(Clone, Copy)]
pub(super) struct LimitState {
    pub load: f64,
    pub capacity: f64,
}

impl LimitState {
    /// Negative where the wall fails.
    pub fn margin(self) -> f64 {
        if self.load <= 0.0 && self.capacity >= 0.0 {
            f64::INFINITY
        } else if self.capacity > 0.0 {
            (self.capacity / self.load).ln()
        } else {
            f64::NEG_INFINITY
        }
    }
}

/// One for each [`Way`].
struct LimitStates {
    overload: LimitState,
    axial_load: LimitState,
}

/// One wall of all that the variables can give.
struct Realisation {
    wall: Wall,
    /// The factor on its capacities for model uncertainty.
    model_factor: f64,
}

/// The wall as a function of its variables.
pub(super) struct Problem<'a> {
    case: &'a Case,
    /// As the case gives them.
    randoms: &'a [Random],
    /// What each variable changes in the case. One without a key is the factor for model uncertainty.
    keys: Vec<Option<Varied<'a>>>,
    variables: Variables,
    options: Options,
}

impl<'a> Problem<'a> {
    pub fn new(case: &'a Case, options: Options) -> Result<Self, InputError> {
        let fault = |cause: &str, fix: &str| InputError::new(format!("{}, random", case.name), cause, fix);
        let Some(scatter) = case.scatter().filter(|scatter| !scatter.variables.is_empty()) else {
            let fix = "add [[random]] with key, distribution and cov, and choose no combination";
            return Err(fault("the case has no random variable", fix));
        };
        if case.wall.given.axial.is_none() {
            return Err(fault("a reliability needs the acting load", "add axial under [load]"));
        }
        let mut keys = Vec::new();
        let mut marginals = Vec::new();
        for random in &scatter.variables {
            let placed = |error: InputError| error.at(format!("{}, random \"{}\"", case.name, random.key));
            let key = new_key(case, random, &keys).map_err(placed)?;
            let mean = match &key {
                Some(key) => key.own().map_err(placed)?,
                None => random.mean.unwrap_or(1.0),
            };
            marginals.push(Marginal {
                distribution: random.distribution,
                mean,
                cov: random.cov,
            });
            keys.push(key);
        }
        let Some(variables) = Variables::new(marginals, &scatter.correlations) else {
            return Err(fault("no variables can have these correlations", "make them weaker"));
        };
        Ok(Self {
            case,
            randoms: &scatter.variables,
            keys,
            variables,
            options,
        })
    }

    /// Of variables.
    pub fn count(&self) -> usize {
        self.keys.len()
    }

    pub fn limit_state(&self, u: &DVector<f64>, way: Way) -> Result<LimitState> {
        let states = self.limit_states(u, way)?;
        Ok(match way {
            Way::Overload => states.overload,
            Way::AxialLoad => states.axial_load,
        })
    }

    /// The lesser margin of both ways to fail, as far as [`Self::limit_states`] works them out.
    pub fn least_margin(&self, u: &DVector<f64>, up_to: Way) -> Result<f64> {
        let states = self.limit_states(u, up_to)?;
        let margins = [states.overload.margin(), states.axial_load.margin()];
        Ok(margins.into_iter().fold(f64::INFINITY, f64::min))
    }

    /// The axial load alone takes a second solution. So `up_to` overload, its capacity counts as infinite.
    fn limit_states(&self, u: &DVector<f64>, up_to: Way) -> Result<LimitStates> {
        let Realisation { wall, model_factor } = self.realised(u)?;
        let found = capacity(&wall, &self.options)?;
        let acting = wall.given.axial.unwrap_or(0.0) / 1e3;
        let is_lateral = wall.given.increase == Increase::Lateral;
        let against = |load: f64, capacity: f64| LimitState { load, capacity };
        let overload = if is_lateral {
            against(1.0, model_factor * found.lateral_factor)
        } else if acting < 0.0 {
            let uplift = -acting;
            against(
                uplift,
                model_factor * uplift / found.utilisation.unwrap_or(f64::INFINITY),
            )
        } else {
            against(acting, model_factor * found.axial_kn)
        };
        let axial_load = if !is_lateral && acting >= 0.0 {
            against(found.least_axial_kn.unwrap_or(0.0) / model_factor, acting)
        } else if up_to == Way::AxialLoad {
            against(acting.abs(), model_factor * self.axial_capacity_alone(&wall, acting)?)
        } else {
            against(acting.abs(), f64::INFINITY)
        };
        Ok(LimitStates { overload, axial_load })
    }

    fn realised(&self, u: &DVector<f64>) -> Result<Realisation> {
        let values = self.variables.at(u);
        let keyed = self.keys.iter().zip(&values);
        let changes = keyed.filter_map(|(key, value)| Some((key.as_ref()?, *value)));
        let place_of_model = self.keys.iter().position(Option::is_none);
        Ok(Realisation {
            wall: Varied::wall(self.case, changes)?,
            model_factor: place_of_model.map_or(1.0, |place| values[place]),
        })
    }

    /// What the wall carries without its lateral loads, in kN and in the sense of its `acting` load.
    fn axial_capacity_alone(&self, wall: &Wall, acting: f64) -> Result<f64> {
        Ok(if acting > 0.0 {
            capacity(&wall.calm()?, &self.options)?.axial_kn
        } else if acting < 0.0 {
            greatest_uplift(wall, &self.options)?.force / 1e3
        } else {
            f64::INFINITY
        })
    }

    /// Whether the capacity at `u`, for this `way` to fail, is a lower bound.
    pub fn is_lower_bound(&self, u: &DVector<f64>, way: Way) -> Result<bool> {
        let wall = self.realised(u)?.wall;
        Ok(match way {
            Way::Overload => capacity(&wall, &self.options)?.lower_bound,
            Way::AxialLoad => is_lifted(&wall) && greatest_uplift(&wall, &self.options)?.is_lower_bound,
        })
    }

    pub fn variables_at(&self, point: &DesignPoint) -> Vec<RandomVariable> {
        let values = self.variables.at(&point.u);
        let importances = self.variables.importances(&point.normal);
        let mut variables = Vec::with_capacity(self.count());
        for (place, random) in self.randoms.iter().enumerate() {
            let (unit, unit_size) = match &self.keys[place] {
                Some(key) => Units::Si.of(key.measure),
                None => ("", 1.0),
            };
            variables.push(RandomVariable {
                key: random.key.clone(),
                importance: importances[place],
                mean: self.variables.marginals[place].mean / unit_size,
                design_point: values[place] / unit_size,
                unit,
            });
        }
        variables
    }
}

/// What `random` changes in the case. It must be none of the `known` keys.
fn new_key<'a>(case: &'a Case, random: &'a Random, known: &[Option<Varied>]) -> Result<Option<Varied<'a>>, InputError> {
    let key = match random.key.as_str() {
        "model" => None,
        name => Some(Varied::new(case, name)?),
    };
    let identity = key.as_ref().map(Varied::identity);
    if known
        .iter()
        .any(|known| known.as_ref().map(Varied::identity) == identity)
    {
        return Err(InputError::new("", "this variable is given twice", "keep one"));
    }
    Ok(key)
}
