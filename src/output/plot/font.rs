//! The one font of the pictures, and the room that a text takes in it.

use crate::output::summary::printable;
use ab_glyph::{Font, FontRef, GlyphId};
use plotters::prelude::{IntoFont, TextStyle};
use plotters::style::{FontStyle, register_font};
use std::sync::Once;

const FAMILY: &str = "DejaVu Sans, Verdana, sans-serif";

/// The sizes of text, in points.
pub(super) const TITLE: f64 = 17.0;
pub(super) const TEXT: f64 = 14.0;
pub(super) const SMALL: f64 = 12.5;

pub(super) fn font(size: f64) -> TextStyle<'static> {
    static REGISTER: Once = Once::new();
    // Should this fail, the first text to be drawn reports it.
    REGISTER.call_once(|| drop(register_font(FAMILY, FontStyle::Normal, dejavu::sans::regular())));
    (FAMILY, size).into_font().into()
}

/// Whether the font has every letter of `text`.
pub(super) fn can_draw(text: &str) -> bool {
    const MISSING: GlyphId = GlyphId(0);
    let Ok(face) = FontRef::try_from_slice(dejavu::sans::regular()) else {
        return false;
    };
    printable(text).chars().all(|letter| face.glyph_id(letter) != MISSING)
}

pub(super) fn text_width(text: &str, size: f64) -> f64 {
    /// Widths come in whole numbers, so a larger text is measured.
    const ENLARGED: f64 = 10.0;
    match font(ENLARGED * size).font.box_size(&printable(text)) {
        Ok((width, _)) => f64::from(width) / ENLARGED,
        Err(_) => 0.0,
    }
}

/// `text`, cut short if it is wider than `room`.
pub(super) fn fitted(text: &str, size: f64, room: f64) -> String {
    /// Bounds the work, since the text is measured anew for each letter that goes.
    const MOST_LETTERS: usize = 200;
    let mut kept: String = text.chars().take(MOST_LETTERS).collect();
    if text_width(&kept, size) > room {
        let before_ellipsis = room - size;
        while !kept.is_empty() && text_width(&kept, size) > before_ellipsis {
            kept.pop();
        }
        kept.push('…');
    }
    kept
}
