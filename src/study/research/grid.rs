//! The walls that a study is asked for: one wall, varied in height, eccentricity and strength.

use super::family::{Family, Heights};
use crate::error::{InputError, within};
use crate::input::Case;
use crate::material::{Law, Masonry};
use crate::wall::{Increase, Wall, WallBuilder};

/// The course height in mm of the wall without a case. Only the micro-model reads it, as that wall has no bond.
const PLAIN_COURSE: f64 = 250.0;

/// The walls of a study. Whatever is not set is the case's own, or the study's default.
///
/// Without a case the wall is solid, pinned and 200 mm thick, with the parabola, E0 = 1000·f and courses of
/// 250 mm. With one, its height and eccentricity vary and the rest is kept: unequal end eccentricities keep their
/// ratio, line loads keep their share of the height, and lateral loads are held while the axial load grows.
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
        let case = self.case.as_ref();
        let mut wall = match case {
            Some(case) => case.wall.to_builder(),
            None => plain_wall(),
        };
        if let Some(law) = self.law.filter(|law| *law != wall.masonry.law) {
            wall.masonry.set_law(law)?;
        }
        let modulus = self.modulus_for(&wall.masonry)?;
        wall.masonry = wall.masonry.scaled(wall.masonry.strength, modulus);
        wall.increase = Increase::Axial;
        wall.axial = wall.axial.filter(|axial| self.keeps_acting_load && *axial >= 0.0);
        Ok(Family {
            wall: wall.build()?,
            label: case.map(|case| case.label().to_owned()),
            has_unfactored_actions: case.is_some_and(|case| case.loading.is_some()),
        })
    }

    /// E0 as it is set, or else the masonry's own.
    fn modulus_for(&self, masonry: &Masonry) -> Result<f64, InputError> {
        if let Some(ratio) = self.modulus_ratio {
            within("modulus-ratio", ratio, 10.0, 1e6, "")?;
            return Ok(ratio * masonry.strength);
        }
        if let Some(modulus) = self.modulus {
            within("modulus", modulus, 100.0, 1e7, " MPa")?;
            return Ok(modulus);
        }
        Ok(masonry.modulus)
    }
}

/// The wall of a grid without a case.
fn plain_wall() -> WallBuilder {
    let masonry = Masonry::new(Law::Parabola, 5.0, 5000.0).course_height(PLAIN_COURSE);
    Wall::builder(3000.0, 200.0, masonry)
}
