//! A figure as the bytes of a PNG or SVG file.

use super::canvas::Canvas;
use super::figure::Figure;
use super::font::can_draw;
use super::style::WHITE;
use crate::error::{Error, Result};
use crate::names::named;
use crate::output::geometry::corners;
use plotters::prelude::{BitMapBackend, DrawingBackend, SVGBackend};
use rayon::prelude::*;

/// The bytes of a pixel: red, green and blue.
const CHANNELS: usize = 3;

/// The format of a picture.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Format {
    /// Pixels, about 1800 across.
    #[default]
    Png,
    /// Vectors, with text kept as text.
    Svg,
}

named!(Format, "a picture format", { Png => "png", Svg => "svg" });

fn failed(cause: impl ToString) -> Error {
    Error::file("picture")(std::io::Error::other(cause.to_string()))
}

impl Figure {
    pub fn render(&self, format: Format) -> Result<Vec<u8>> {
        match format {
            Format::Png => self.png(),
            Format::Svg => self.svg().map(String::into_bytes),
        }
    }

    /// Says so if the picture would show letters as boxes. An SVG leaves them to its viewer's fonts.
    pub fn warning(&self, format: Format) -> Option<String> {
        if format != Format::Png {
            return None;
        }
        let text = self.texts().into_iter().find(|text| !can_draw(text))?;
        Some(format!(
            "the font lacks letters of \"{text}\", which show as boxes; use --format svg"
        ))
    }

    /// Those that may hold a user's words.
    fn texts(&self) -> Vec<&String> {
        let mut texts = vec![&self.title];
        texts.extend(self.legend.iter().map(|key| &key.name));
        for panel in &self.panels {
            texts.push(&panel.title);
            texts.extend(&panel.x.names);
            texts.extend(&panel.y.names);
            texts.extend(panel.labels.iter().map(|label| &label.text));
        }
        texts
    }

    pub fn svg(&self) -> Result<String> {
        // The back end takes whole numbers, so it draws ten times too large and the header scales that back.
        const SCALE: u32 = 10;
        let (width, height) = self.size();
        let large_width = width * SCALE;
        let large_height = height * SCALE;
        let mut text = String::new();
        let mut canvas = Canvas {
            backend: SVGBackend::with_string(&mut text, (large_width, large_height)),
            scale: SCALE.into(),
            vector: true,
        };
        let background = corners((0.0, 0.0), (f64::from(width), f64::from(height)));
        canvas.fill(WHITE, background).map_err(failed)?;
        self.draw(&mut canvas).map_err(failed)?;
        canvas.backend.present().map_err(failed)?;
        drop(canvas);

        let large_header = format!("width=\"{large_width}\" height=\"{large_height}\"");
        let header = format!("width=\"{width}\" height=\"{height}\" stroke-linejoin=\"round\"");
        Ok(text.replacen(&large_header, &header, 1))
    }

    /// Drawn at four pixels to the point and averaged down to two, for smooth edges.
    fn png(&self) -> Result<Vec<u8>> {
        const SCALE: u32 = 4;
        let (width, height) = self.size();
        let large_width = width * SCALE;
        let large_height = height * SCALE;
        let row_bytes = CHANNELS * large_width as usize;
        let mut large = vec![u8::MAX; row_bytes * large_height as usize];
        let mut canvas = Canvas {
            backend: BitMapBackend::with_buffer(&mut large, (large_width, large_height)),
            scale: SCALE.into(),
            vector: false,
        };
        self.draw(&mut canvas).map_err(failed)?;
        drop(canvas);

        let pixels = halved(&large, row_bytes);
        encode_png(&pixels, large_width / 2, large_height / 2).map_err(failed)
    }
}

/// An image of half the width and height, in which each pixel is the mean of four.
fn halved(large: &[u8], row_bytes: usize) -> Vec<u8> {
    let mut small = vec![0; large.len() / 4];
    small
        .par_chunks_exact_mut(row_bytes / 2)
        .zip(large.par_chunks_exact(2 * row_bytes))
        .for_each(|(row, two_rows)| {
            let (upper, lower) = two_rows.split_at(row_bytes);
            average_rows(upper, lower, row);
        });
    small
}

fn average_rows(upper: &[u8], lower: &[u8], row: &mut [u8]) {
    let squares = upper.chunks_exact(2 * CHANNELS).zip(lower.chunks_exact(2 * CHANNELS));
    for (pixel, (above, below)) in row.chunks_exact_mut(CHANNELS).zip(squares) {
        for (left, channel) in pixel.iter_mut().enumerate() {
            let right = left + CHANNELS;
            let four = [above[left], above[right], below[left], below[right]];
            let sum: u16 = four.into_iter().map(u16::from).sum();
            *channel = (sum / 4) as u8;
        }
    }
}

fn encode_png(pixels: &[u8], width: u32, height: u32) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_filter(png::Filter::Up);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(pixels)?;
    writer.finish()?;
    Ok(bytes)
}
