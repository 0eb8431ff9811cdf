//! From loading histories to results.

mod acting;
mod capacity;
mod drawing;
mod plain;
mod refine;
mod roughness;
mod scan;
mod shape;
mod standing;
mod tension;
mod uplift;
mod walk;

pub(crate) use acting::{has_reserve, under};
pub(crate) use capacity::{capacity, capacity_with_shape};
#[cfg(test)]
pub(super) use capacity::{solve, solve_with};
pub(crate) use drawing::follow;
pub(crate) use shape::Cut;
pub(crate) use tension::greatest_uplift;
