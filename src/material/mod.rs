//! Stress–strain laws. Compression is positive, and no law remembers its past.

mod curve;
mod masonry;

pub(crate) use curve::{Curve, Piece, Shape};
pub use masonry::{Law, Masonry};
