//! The wall as the solver sees it.

mod chain;
mod mesh;
mod scaled;

pub(super) use chain::{Affine, Chain, Kind, Loads, Stage, Station};
pub(super) use mesh::Mesh;
pub(super) use scaled::{Model, Part};
