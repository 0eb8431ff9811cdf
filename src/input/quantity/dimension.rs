//! What a quantity measures, and the units that it may have.

use super::amount::{Basis, Quantity};
use super::spellings::{self, GRAVITY, Spellings, normalised, size_of};
use crate::error::InputError;
use crate::units::{FOOT, KIP, POUND};

/// What a quantity must measure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Dimension {
    Number,
    Strain,
    Length,
    Area,
    Force,
    Stress,
    Pressure,
    UnitWeight,
    Energy,
    Spring,
    Moment,
    Bedding,
    /// A stress, or a multiple of the strength.
    Modulus,
    /// A unit weight, or a weight per face area.
    Weight,
    /// A diameter, or a US bar number.
    BarSize,
}

struct Facts {
    /// In a sentence.
    name: &'static str,
    example: &'static str,
    units: Spellings,
}

impl Dimension {
    /// Whether `text` is a unit in which a wall's sizes, strengths or loads are given.
    pub fn any_has(text: &str) -> bool {
        let dimensions = [
            Self::Length,
            Self::Area,
            Self::Force,
            Self::Stress,
            Self::UnitWeight,
            Self::Spring,
            Self::Moment,
        ];
        dimensions
            .iter()
            .filter_map(|dimension| dimension.unit(text))
            .any(|unit| matches!(unit.basis, Basis::Unit | Basis::Length))
    }

    fn facts(self) -> Facts {
        match self {
            Self::Number => Facts {
                name: "a plain number",
                example: "1.7 or 1/6",
                units: &[],
            },
            Self::Strain => Facts {
                name: "a strain",
                example: "0.0035 or \"3.5 ‰\"",
                units: spellings::STRAINS,
            },
            Self::Length => Facts {
                name: "a length",
                example: "\"175 mm\", \"3 m\", \"7.625 in\" or \"t/6\"",
                units: spellings::LENGTHS,
            },
            Self::Area => Facts {
                name: "an area",
                example: "\"500 mm2\" or \"0.62 in2\"",
                units: spellings::AREAS,
            },
            Self::Force => Facts {
                name: "a force",
                example: "\"200 kN\", \"200 kN/m\" or \"8 kip\"",
                units: spellings::FORCES,
            },
            Self::Stress => Facts {
                name: "a stress",
                example: "\"5 MPa\", \"5 GPa\" or \"2000 psi\"",
                units: spellings::STRESSES,
            },
            Self::Pressure => Facts {
                name: "a pressure",
                example: "\"1.2 kPa\" or \"20 psf\"",
                units: spellings::STRESSES,
            },
            Self::UnitWeight => Facts {
                name: "a unit weight",
                example: "\"18 kN/m3\" or \"120 pcf\"",
                units: spellings::UNIT_WEIGHTS,
            },
            Self::Energy => Facts {
                name: "a fracture energy",
                example: "\"0.02 N/mm\"",
                units: spellings::ENERGIES,
            },
            Self::Bedding => Facts {
                name: "a joint's stiffness",
                example: "\"80 N/mm3\"",
                units: spellings::BEDDINGS,
            },
            Self::Modulus => Facts {
                name: "a stress",
                example: "\"5 GPa\", \"1800 ksi\" or \"1000 fk\"",
                units: spellings::STRESSES,
            },
            Self::Weight => Facts {
                name: "a unit weight",
                example: "\"18 kN/m3\", \"120 pcf\", or \"37 psf\" of face",
                units: spellings::UNIT_WEIGHTS,
            },
            Self::BarSize => Facts {
                name: "a bar size",
                example: "\"12 mm\", or \"#3\" to \"#11\"",
                units: spellings::LENGTHS,
            },
            Self::Spring => Facts {
                name: "a support",
                example: "\"pinned\", \"fixed\", \"free\" or a spring of \"500 kNm/rad\"",
                units: spellings::MOMENTS,
            },
            Self::Moment => Facts {
                name: "a moment",
                example: "\"5 kNm\", \"5 kNm/m\" or \"2 kip-ft\"",
                units: spellings::MOMENTS,
            },
        }
    }

    pub fn example(self) -> &'static str {
        self.facts().example
    }

    pub fn refuse(self, text: &str) -> InputError {
        let Facts { name, example, .. } = self.facts();
        InputError::new(
            "",
            format!("\"{text}\" is not {name}"),
            format!("write it as in {example}"),
        )
    }

    /// One of the unit spelled `text`, if it has this dimension.
    pub fn unit(self, text: &str) -> Option<Quantity> {
        let word = normalised(text);
        if let Some(unit) = self.relative_unit(&word) {
            return Some(unit);
        }
        if let Some(size) = self.size_of_unit(&word) {
            return Some(Quantity::new(size, Basis::Unit));
        }
        self.unit_per_length(&word)
    }

    /// The single words for a share of a size or of the strength, and for a value per face area or per length.
    fn relative_unit(self, word: &str) -> Option<Quantity> {
        Some(match (self, word) {
            (Self::Length, "t") => Quantity::new(1.0, Basis::Thickness),
            (Self::Length, "h") => Quantity::new(1.0, Basis::Height),
            (Self::Modulus, "f" | "fk" | "f/k" | "f'm" | "fm'") => Quantity::new(1.0, Basis::Strength),
            (Self::Weight, "psf" | "lb/ft2" | "kn/m2" | "kpa") => {
                Quantity::new(size_of(word, spellings::STRESSES)?, Basis::Face)
            }
            (Self::Weight, "kg/m2") => Quantity::new(1e-6 * GRAVITY, Basis::Face),
            (Self::Force, "plf") => Quantity::new(POUND / FOOT, Basis::Length),
            (Self::Force, "klf") => Quantity::new(KIP / FOOT, Basis::Length),
            _ => return None,
        })
    }

    /// In N and mm. A spring is a moment per radian.
    fn size_of_unit(self, word: &str) -> Option<f64> {
        let word = match self {
            Self::Spring => word.strip_suffix("/rad")?,
            _ => word,
        };
        size_of(word, self.facts().units)
    }

    /// A total per metre or per foot of the wall, such as `kN/m`.
    fn unit_per_length(self, word: &str) -> Option<Quantity> {
        if !matches!(self, Self::Force | Self::Area | Self::Spring | Self::Moment) {
            return None;
        }
        let (total, per) = word.rsplit_once('/')?;
        let length = size_of(per, spellings::LENGTHS).filter(|length| *length >= FOOT)?;
        Some(Quantity::new(self.size_of_unit(total)? / length, Basis::Length))
    }
}
