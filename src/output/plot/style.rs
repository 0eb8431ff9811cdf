//! The colours, dashes and symbols of marks.

pub(super) use plotters::style::RGBColor as Colour;

pub(super) const BLACK: Colour = Colour(0, 0, 0);
pub(super) const INK: Colour = Colour(25, 25, 25);
pub(super) const GREY: Colour = Colour(125, 125, 125);
pub(super) const WHITE: Colour = Colour(255, 255, 255);
pub(super) const MASONRY: Colour = Colour(215, 215, 215);
pub(super) const BLUE: Colour = Colour(0, 114, 178);
pub(super) const RED: Colour = Colour(213, 94, 0);
pub(super) const GREEN: Colour = Colour(0, 158, 115);
pub(super) const PINK: Colour = Colour(204, 121, 167);
pub(super) const ORANGE: Colour = Colour(230, 159, 0);
const SKY_BLUE: Colour = Colour(86, 180, 233);
const BROWN: Colour = Colour(102, 51, 0);
const INDIGO: Colour = Colour(51, 34, 136);

/// Okabe and Ito's palette for colour-blind readers, with its yellow replaced by a darker colour.
pub(super) const PALETTE: [Colour; 8] = [BLUE, RED, GREEN, PINK, ORANGE, SKY_BLUE, BROWN, INDIGO];

/// The colour of the curve with this `index`.
pub(super) fn colour(index: usize) -> Colour {
    PALETTE[index % PALETTE.len()]
}

/// A colour at a strength from 0 (white) to 1.
pub(super) fn tint(Colour(red, green, blue): Colour, strength: f64) -> Colour {
    let strength = strength.clamp(0.0, 1.0);
    let paler = |part: u8| (255.0 - (255.0 - f64::from(part)) * strength) as u8;
    Colour(paler(red), paler(green), paler(blue))
}

/// The lengths of dashes and gaps, by turns.
pub(super) type Dashes = &'static [f64];
pub(super) const SOLID: Dashes = &[];
pub(super) const DASHED: Dashes = &[6.0, 3.5];
pub(super) const SHORT_DASHED: Dashes = &[3.0, 3.0];
pub(super) const DASH_DOTTED: Dashes = &[9.0, 3.0, 1.5, 3.0];
pub(super) const DOTTED: Dashes = &[1.2, 3.0];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Symbol {
    Disc,
    Ring,
    Square,
    Triangle,
    Diamond,
    Cross,
}

/// How a mark looks.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Style {
    /// Colour, width and dashes. A point that is not finite breaks the line.
    Line(Colour, f64, Dashes),
    /// Colour, symbol and radius.
    Dots(Colour, Symbol, f64),
    Fill(Colour),
}
