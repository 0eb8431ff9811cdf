//! One equilibrium of the wall.

mod anderson;
mod corrector;
mod damping;
mod descent;
mod energy;
mod point;
mod sections;
mod tangent;

pub(super) use corrector::{Corrector, Step};
pub(super) use descent::{Rest, Snap};
pub(super) use point::{Control, Greatest, Point};
pub(super) use sections::Setback;
