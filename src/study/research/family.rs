//! The wall that a grid varies, and the walls that it becomes.

use crate::analysis::capacity;
use crate::error::{InputError, SolverError, at_most, within};
use crate::options::Options;
use crate::result::Capacity;
use crate::wall::Wall;

const MOST_WALLS: usize = 200_000;
pub(super) const MOST_LAMBDA: f64 = 50.0;
const MOST_SLENDERNESS: f64 = 1000.0;
pub(super) const MOST_E_OVER_T: f64 = 10.0;

#[derive(Debug, Clone)]
pub(super) enum Heights {
    Lambda(Vec<f64>),
    Slenderness(Vec<f64>),
}

impl Heights {
    fn values(&self) -> &[f64] {
        match self {
            Self::Lambda(values) | Self::Slenderness(values) => values,
        }
    }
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
        require_in_range(heights, eccentricities, strengths)?;
        let mut nodes = Vec::new();
        for &e_over_t in eccentricities {
            for &strength in strengths {
                let lambda_per_slenderness = (strength / self.wall.given.masonry.modulus).sqrt();
                nodes.extend(heights.values().iter().map(|&height| match heights {
                    Heights::Lambda(_) => Node {
                        slenderness: height / lambda_per_slenderness,
                        lambda: height,
                        e_over_t,
                        strength,
                    },
                    Heights::Slenderness(_) => Node {
                        slenderness: height,
                        lambda: height * lambda_per_slenderness,
                        e_over_t,
                        strength,
                    },
                }));
            }
        }
        Ok(nodes)
    }

    pub fn wall(&self, node: Node) -> Result<Wall, InputError> {
        let mut wall = self.wall.to_builder();
        let height = node.slenderness * wall.thickness;
        let stretch = if wall.height > 0.0 { height / wall.height } else { 0.0 };
        wall.stretch_to(height);
        if wall.bow_follows_height {
            wall.bow *= stretch;
        }
        let own = self.wall.leading_eccentricity();
        let asked = node.e_over_t * wall.thickness;
        for end in [&mut wall.eccentricity_top, &mut wall.eccentricity_bottom] {
            *end = if own == 0.0 { asked } else { *end / own * asked };
        }
        wall.masonry = wall.masonry.scaled(node.strength, wall.masonry.modulus);
        wall.build()
    }
}

fn require_in_range(heights: &Heights, eccentricities: &[f64], strengths: &[f64]) -> Result<(), InputError> {
    let count = heights
        .values()
        .len()
        .saturating_mul(eccentricities.len())
        .saturating_mul(strengths.len());
    at_most("grid", count, MOST_WALLS, "walls")?;
    if count == 0 {
        return Err(InputError::new("grid", "a list is empty", "give at least one value"));
    }
    for &height in heights.values() {
        match heights {
            Heights::Lambda(_) => within("lambda", height, 0.0, MOST_LAMBDA, "")?,
            Heights::Slenderness(_) => within("slenderness", height, 0.0, MOST_SLENDERNESS, "")?,
        }
    }
    for &e_over_t in eccentricities {
        within("eccentricity", e_over_t, -MOST_E_OVER_T, MOST_E_OVER_T, " t")?;
    }
    for &strength in strengths {
        within("strength", strength, 1e-3, 1e6, " MPa")?;
    }
    Ok(())
}
