//! A series of tests: how it is told from others by its name, and what stands in for the properties that it lacks.

use crate::input::tidy;
use crate::material::Masonry;
use crate::study::research::property::Property;

/// E0/f that is assumed where a series lacks one of the two: the value that Annex G was derived for.
pub(super) const USUAL_RATIO: f64 = 1000.0;

/// Mean E0/f by the unit that a series is named after, from the JCSS Probabilistic Model Code.
const RATIOS: [(&str, f64); 4] = [
    ("calcium silicate", 500.0),
    ("aerated concrete", 540.0),
    ("lightweight concrete", 1040.0),
    ("perforated clay", 1170.0),
];

#[derive(Debug, Clone)]
pub(crate) struct Series {
    pub name: String,
    /// The properties that its table lacks.
    pub lacking: Vec<Property>,
}

impl Series {
    pub(super) fn is_named(&self, name: &str) -> bool {
        self.name.to_lowercase() == name.to_lowercase()
    }

    /// Whether `name` is spelt otherwise, but has the same letters and digits.
    pub(super) fn is_named_like(&self, name: &str) -> bool {
        let own = letters_and_digits(&self.name);
        self.name != name && own.len() > 2 && own == letters_and_digits(name)
    }

    /// `masonry` with the `highest_stress` of the tests for a lacking strength, and a lacking modulus from the
    /// strength.
    pub(super) fn completed(&self, masonry: &Masonry, highest_stress: f64) -> Masonry {
        let strength = if self.lacking.contains(&Property::Strength) {
            highest_stress
        } else {
            masonry.strength
        };
        let modulus = if self.lacking.contains(&Property::Modulus) {
            self.modulus_ratio() * strength
        } else {
            masonry.modulus
        };
        masonry.scaled(strength, modulus)
    }

    fn modulus_ratio(&self) -> f64 {
        let name = self.name.to_lowercase();
        match RATIOS.iter().find(|(unit, _)| name.contains(unit)) {
            Some((_, ratio)) => *ratio,
            None => USUAL_RATIO,
        }
    }
}

/// A name without the differences that nobody can see.
pub(super) fn plain_spaces(name: &str) -> String {
    tidy(name)
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

fn letters_and_digits(name: &str) -> String {
    let kept = name.chars().filter(char::is_ascii_alphanumeric);
    kept.map(|c| c.to_ascii_lowercase()).collect()
}
