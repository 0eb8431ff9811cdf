//! Stress–strain laws. Compression is positive, and no law remembers its past.
//!
//! `masonry` is what the user describes, `laws` checks and scales that, and a `curve` is what the section integrates.

mod curve;
mod laws;
mod masonry;

pub(crate) use curve::{Curve, Piece, Shape};
pub use masonry::{Law, Masonry};
