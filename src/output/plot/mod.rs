//! Pictures. Each study describes a `Figure` in its own units, and `render` draws it as PNG or SVG.
//!
//! `figure`, `axis`, `levels` and `style` describe a picture. `layout`, `panel`, `clip`, `font`, `canvas` and `render` draw it.
//! The other files are the pictures themselves.

mod axis;
mod calibration;
mod canvas;
mod clip;
mod courses;
mod curves;
mod demands;
mod figure;
mod font;
mod interaction;
mod layout;
mod levels;
mod panel;
mod path;
mod profile;
mod reliability;
mod render;
mod response;
mod section;
mod sketch;
mod style;
mod validation;
mod yield_lines;
mod zones;

pub(crate) use calibration::calibration;
pub(crate) use curves::{curves, place_on_curve};
pub(crate) use demands::demands;
pub(crate) use figure::Figure;
pub(crate) use interaction::interaction;
pub(crate) use path::paths;
pub(crate) use profile::profiles;
pub(crate) use reliability::reliability;
pub use render::Format;
pub(crate) use response::response;
pub(crate) use section::section;
pub(crate) use sketch::{sketch, support_name};
pub(crate) use validation::validation;
pub(crate) use yield_lines::yield_lines;
