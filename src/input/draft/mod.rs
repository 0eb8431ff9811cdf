//! The values read for one wall, and their way to a checked wall. Errors name keys; the readers add the place.

mod actions;
mod combinations;
mod design;
mod loads;
mod panel;
mod parts;
mod resolver;
mod row;
mod scatter;
mod seat;
mod values;
mod wall;

pub(crate) use actions::main_load_of;
pub(super) use loads::END_KEYS;
pub(super) use row::RowActions;
pub(crate) use scatter::{Distribution, Random, Scatter};
pub(super) use values::{ActionDraft, CombinationDraft, Draft, Values};
pub(super) use wall::Built;
pub(crate) use wall::units_of_thickness;
