//! Bytes as text.

use crate::error::InputError;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::borrow::Cow;
use std::io::{self, Cursor, Read};

/// Drops a byte-order mark and turns UTF-16, marked or not, into UTF-8. So it does a `stated` encoding.
/// Other bytes pass unchanged.
pub(super) fn unicode(mut input: impl Read, stated: Option<&'static Encoding>) -> io::Result<impl Read> {
    let mut head = Vec::new();
    input.by_ref().take(64).read_to_end(&mut head)?;
    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(stated.or(unmarked_utf16(&head)))
        .bom_override(true)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(Cursor::new(head).chain(input));
    Ok(decoder)
}

/// In UTF-16, every other byte of Latin text is 0. It is taken as that if over half of those are.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let is_mostly_zero = |first: usize| {
        let every_other = head.iter().skip(first).step_by(2);
        4 * every_other.filter(|byte| **byte == 0).count() > head.len()
    };
    if is_mostly_zero(1) {
        Some(UTF_16LE)
    } else if is_mostly_zero(0) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// The code page of the text that is not UTF-8. Deciding that cell by cell needs no look at the rest of a stream.
#[derive(Debug, Clone, Copy)]
pub(super) struct CodePage {
    used: &'static Encoding,
    /// A likelier one than Windows-1252, if the two read the text differently.
    guess: Option<&'static Encoding>,
}

/// Whether some bytes cannot be Western text, which hardly ever has three accented letters in a row.
fn is_other_script(bytes: &[u8]) -> bool {
    bytes.windows(3).any(|run| run.iter().all(|byte| *byte >= 0xa1))
}

/// Whether a byte is a letter beyond ASCII. Signs of units (², ³, °, ‰), dashes and quotes say nothing of the language.
fn is_telling_letter(byte: &u8) -> bool {
    const TIMES_SIGN: u8 = 0xd7;
    const LOW_LETTERS: &[u8] = b"\x8c\x9c\x9f\xa3\xa5\xaf";
    (*byte >= 0xb9 && *byte != TIMES_SIGN) || LOW_LETTERS.contains(byte)
}

/// The cells of `head` that are not UTF-8 and hold such letters, with spaces between them.
fn sample_of(head: &[u8]) -> Vec<u8> {
    let mut telling = Vec::new();
    for cell in head.split(|byte| b",;\t\r\n\"".contains(byte)) {
        let Err(error) = str::from_utf8(cell) else { continue };
        // The head may end in the middle of a character.
        let is_cut_off = error.error_len().is_none() && head.ends_with(cell);
        if !is_cut_off && cell.iter().any(is_telling_letter) {
            telling.push(cell);
        }
    }
    telling.join(&b' ')
}

impl CodePage {
    pub const WESTERN: Self = Self {
        used: WINDOWS_1252,
        guess: None,
    };

    /// Windows-1252, unless the text is in another script. Between Latin code pages a short text is poor evidence.
    pub fn of(head: &[u8]) -> Self {
        let sample = sample_of(head);
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&sample, true);
        let guess = detector.guess(None, Utf8Detection::Deny);
        if is_other_script(&sample) {
            return Self {
                used: guess,
                guess: Some(guess),
            };
        }
        let (as_guessed, _) = guess.decode_without_bom_handling(&sample);
        let (as_western, _) = WINDOWS_1252.decode_without_bom_handling(&sample);
        Self {
            used: WINDOWS_1252,
            guess: (as_guessed != as_western).then_some(guess),
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        if let Ok(text) = str::from_utf8(bytes) {
            return Cow::Borrowed(text);
        }
        let (text, _) = self.used.decode_without_bom_handling(bytes);
        text
    }

    pub fn doubt(self) -> Option<InputError> {
        let guess = self.guess?.name();
        let cause = format!("the text is not UTF-8, and is read as {}", self.used.name());
        let fix = format!("if it looks garbled, name its code page, as in --encoding {guess}");
        Some(InputError::new("", cause, fix))
    }

    /// The cause and the fix of a doubt about bytes that come after those from which the code page was chosen.
    pub fn doubt_in(self, bytes: &[u8]) -> Option<&'static [&'static str; 2]> {
        const GARBLED: &[&str; 2] = &[
            "this row's text is neither UTF-8 nor Western",
            "name its code page with --encoding",
        ];
        (self.guess.is_none() && is_other_script(bytes)).then_some(GARBLED)
    }
}
