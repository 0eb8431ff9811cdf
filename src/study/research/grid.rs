//! A family of walls: one wall, varied in height, eccentricity and strength.

use crate::analysis::capacity;
use crate::error::{InputError, SolverError, at_most, within};
use crate::input::Case;
use crate::material::{Law, Masonry};
use crate::options::Options;
use crate::result::Capacity;
use crate::wall::{Increase, Wall};

const MOST_POINTS: usize = 200_000;
/// The course height in mm of the wall without a case. Only the micro-model reads it, as that wall has no bond.
const PLAIN_COURSE: f64 = 250.0;

/// The walls of a study. Whatever is not set is the case's own, or the study's default.
///
/// Without a case the wall is solid, pinned and 200 mm thick, with the parabola, E0 = 1000·f and courses of
/// 250 mm. With one, its height and eccentricity vary and the rest is kept: unequal end eccentricities keep their ratio, line loads keep
/// their share of the height, and lateral loads are held while the axial load grows.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Grid {
    case: Option<Case>,
    law: Option<Law>,
    modulus_ratio: Option<f64>,
    modulus: Option<f64>,
    pub(super) heights: Option<Heights>,
    pub(super) eccentricities: Option<Vec<f64>>,
    pub(super) strengths: Option<Vec<f64>>,
    /// A wall may stand in separate ranges of load.
    /// With this, the range of the case's acting load counts, as for its capacity.
    pub(super) keeps_acting_load: bool,
}

#[derive(Debug, Clone)]
pub(super) enum Heights {
    Lambda(Vec<f64>),
    Slenderness(Vec<f64>),
}

/// One wall of a grid.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Node {
    /// h/t
    pub slenderness: f64,
    /// λ as it was asked for, free of rounding.
    pub lambda: f64,
    pub e_over_t: f64,
    pub strength: f64,
}

impl Node {
    /// The capacity of this node's `wall`. An error says which node it is.
    pub(super) fn capacity(self, wall: &Wall, options: &Options) -> Result<Capacity, SolverError> {
        let Self { lambda, e_over_t, .. } = self;
        capacity(wall, options).map_err(|cause| SolverError::InFamily {
            lambda,
            e_over_t,
            cause: Box::new(cause),
        })
    }
}

impl Grid {
    /// Varies this case's wall.
    pub fn case(self, case: Case) -> Self {
        Self {
            case: Some(case),
            ..self
        }
    }

    /// The law, in place of the case's.
    pub fn law(self, law: Law) -> Self {
        Self { law: Some(law), ..self }
    }

    /// E0/f, in place of the case's.
    pub fn modulus_ratio(self, ratio: f64) -> Self {
        Self {
            modulus_ratio: Some(ratio),
            modulus: None,
            ..self
        }
    }

    /// E0 in MPa, in place of the case's.
    pub fn modulus(self, modulus: f64) -> Self {
        Self {
            modulus: Some(modulus),
            modulus_ratio: None,
            ..self
        }
    }

    /// The heights, as values of λ.
    pub fn lambda(self, values: impl Into<Vec<f64>>) -> Self {
        Self {
            heights: Some(Heights::Lambda(values.into())),
            ..self
        }
    }

    /// The heights, as values of h/t.
    pub fn slenderness(self, values: impl Into<Vec<f64>>) -> Self {
        Self {
            heights: Some(Heights::Slenderness(values.into())),
            ..self
        }
    }

    /// The values of e/t.
    pub fn eccentricity(self, values: impl Into<Vec<f64>>) -> Self {
        Self {
            eccentricities: Some(values.into()),
            ..self
        }
    }

    /// The strengths f in MPa, at one modulus.
    pub fn strength(self, values: impl Into<Vec<f64>>) -> Self {
        Self {
            strengths: Some(values.into()),
            ..self
        }
    }

    pub(super) fn has_case(&self) -> bool {
        self.case.is_some()
    }

    /// E0 for a wall without a case, unless it is set.
    pub(super) fn or_modulus(self, modulus: f64) -> Self {
        if self.has_case() || self.modulus.or(self.modulus_ratio).is_some() {
            self
        } else {
            self.modulus(modulus)
        }
    }

    /// The wall that is varied.
    pub(super) fn family(&self) -> Result<Family, InputError> {
        let masonry = || Masonry::new(Law::Parabola, 5.0, 5000.0).course_height(PLAIN_COURSE);
        let plain = || Wall::builder(3000.0, 200.0, masonry());
        let mut wall = self.case.as_ref().map_or_else(plain, |case| case.wall.to_builder());
        let masonry = &mut wall.masonry;
        if let Some(law) = self.law.filter(|law| *law != masonry.law) {
            masonry.set_law(law)?;
        }
        if let Some(ratio) = self.modulus_ratio {
            within("modulus-ratio", ratio, 10.0, 1e6, "")?;
        }
        if let Some(modulus) = self.modulus {
            within("modulus", modulus, 100.0, 1e7, " MPa")?;
        }
        *masonry = masonry.scaled(
            masonry.strength,
            self.modulus
                .or(self.modulus_ratio.map(|ratio| ratio * masonry.strength))
                .unwrap_or(masonry.modulus),
        );
        wall.increase = Increase::Axial;
        wall.axial = wall.axial.filter(|axial| self.keeps_acting_load && *axial >= 0.0);
        let label = self.case.as_ref().map(|case| case.label().to_owned());
        Ok(Family {
            wall: wall.build()?,
            label,
            has_unfactored_actions: self.case.as_ref().is_some_and(|case| case.loading.is_some()),
        })
    }
}

/// The wall that a grid varies.
#[derive(Debug, Clone)]
pub(crate) struct Family {
    pub wall: Wall,
    pub label: Option<String>,
    /// Whether the case has actions, and no combination of them was chosen.
    pub has_unfactored_actions: bool,
}

impl Family {
    /// Every combination, with the heights varying fastest and the eccentricities slowest.
    pub(super) fn nodes(
        &self,
        heights: &Heights,
        eccentricities: &[f64],
        strengths: &[f64],
    ) -> Result<Vec<Node>, InputError> {
        let (key, values, most) = match heights {
            Heights::Lambda(values) => ("lambda", values, 50.0),
            Heights::Slenderness(values) => ("slenderness", values, 1000.0),
        };
        let count = values
            .len()
            .saturating_mul(eccentricities.len())
            .saturating_mul(strengths.len());
        at_most("grid", count, MOST_POINTS, "walls")?;
        if count == 0 {
            return Err(InputError::new("grid", "a list is empty", "give at least one value"));
        }
        values.iter().try_for_each(|value| within(key, *value, 0.0, most, ""))?;
        eccentricities
            .iter()
            .try_for_each(|e| within("eccentricity", *e, -10.0, 10.0, " t"))?;
        strengths
            .iter()
            .try_for_each(|f| within("strength", *f, 1e-3, 1e6, " MPa"))?;
        let pairs = eccentricities
            .iter()
            .flat_map(|e| strengths.iter().map(move |f| (*e, *f)));
        let node = |(e_over_t, strength): (f64, f64), value: f64| {
            let root = (strength / self.wall.given.masonry.modulus).sqrt();
            let (slenderness, lambda) = if let Heights::Lambda(_) = heights {
                (value / root, value)
            } else {
                (value, value * root)
            };
            Node {
                slenderness,
                lambda,
                e_over_t,
                strength,
            }
        };
        Ok(pairs
            .flat_map(|pair| values.iter().map(move |value| node(pair, *value)))
            .collect())
    }

    pub fn wall(&self, node: Node) -> Result<Wall, InputError> {
        let mut wall = self.wall.to_builder();
        let height = node.slenderness * wall.thickness;
        let stretch = if wall.height > 0.0 { height / wall.height } else { 0.0 };
        wall.stretch_to(height);
        if wall.bow_follows_height {
            wall.bow *= stretch;
        }
        let (own, asked) = (self.wall.leading_eccentricity(), node.e_over_t * wall.thickness);
        for end in [&mut wall.eccentricity_top, &mut wall.eccentricity_bottom] {
            *end = if own == 0.0 { asked } else { *end / own * asked };
        }
        wall.masonry = wall.masonry.scaled(node.strength, wall.masonry.modulus);
        wall.build()
    }
}
