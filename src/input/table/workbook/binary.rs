//! What the two binary formats share: records, and the number formats of their styles.

use super::format::built_in;
use super::sheet::{Look, Position, Shown};
use std::collections::HashMap;

/// A record, whose fields are found by their offset in bytes. What lies past its end reads as 0.
#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    pub kind: u32,
    pub body: &'a [u8],
}

pub(super) fn little_endian(bytes: &[u8]) -> u32 {
    bytes
        .iter()
        .rev()
        .fold(0, |number, byte| number << 8 | u32::from(*byte))
}

impl Record<'_> {
    /// The number of `size` bytes at `offset`.
    pub fn number(self, offset: usize, size: usize) -> u32 {
        let rest = self.body.get(offset..).unwrap_or_default();
        little_endian(&rest[..size.min(rest.len())])
    }

    /// Whether the byte at `offset` has this `bit` set.
    pub fn flag(self, offset: usize, bit: u32) -> bool {
        self.number(offset, 1) & bit != 0
    }

    /// `count` characters at `offset`, of `size` bytes each.
    pub fn text(self, offset: usize, count: u32, size: usize) -> String {
        let rest = self.body.get(offset..).unwrap_or_default();
        let characters = rest.chunks_exact(size).take(count as usize);
        let units: Vec<u16> = characters.map(|bytes| little_endian(bytes) as u16).collect();
        String::from_utf16_lossy(&units)
    }
}

/// The number formats of a workbook's cell styles.
#[derive(Default)]
pub(super) struct Styles {
    codes: HashMap<u32, String>,
    shown: Vec<Option<Shown>>,
}

impl Styles {
    pub fn define_format(&mut self, format: u32, code: String) {
        self.codes.insert(format, code);
    }

    /// Adds the next style, which has this number `format`.
    pub fn add(&mut self, format: u32) {
        let code = self.codes.get(&format).map(String::as_str).or(built_in(format as u16));
        self.shown.push(code.and_then(Shown::code));
    }

    pub fn apply(&self, look: &mut Look, at: Position, style: u32) {
        if let Some(Some(shown)) = self.shown.get(style as usize) {
            look.shown.insert(at, shown.clone());
        }
    }
}
