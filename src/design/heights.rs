//! The effective heights that the standards share.

use super::Given;
use super::load_case::top_load;
use super::outcome::Outcome;
use super::sheet::{STATICS, Sheet, exceeds, force, length, plain};
use crate::error::InputError;
use crate::wall::{Support, Wall};

/// The effective heights that a case gives.
#[derive(Debug, Clone)]
pub(crate) struct Heights {
    /// For buckling across the wall's thickness.
    across: Given<f64>,
    /// For buckling along its length.
    along: Given<f64>,
    /// Whether the first is taken at its word: along the length too, and under a free top.
    is_trusted: bool,
}

impl Heights {
    /// For a parapet, to which the span's do not apply.
    pub(super) const NONE: Self = Self::new(Given::NONE, Given::NONE);

    pub const fn new(across: Given<f64>, along: Given<f64>) -> Self {
        Self {
            across,
            along,
            is_trusted: false,
        }
    }

    pub(super) fn is_given(&self) -> bool {
        self.across.is_given()
    }

    /// The effective height across the wall's thickness, written down: as given, or else the [`unaided_height`].
    pub(super) fn given_or_unaided(&self, wall: &Wall, sheet: &mut Sheet) -> f64 {
        self.across_thickness(wall, sheet)
            .unwrap_or_else(|| write_unaided_height(wall, sheet))
    }

    /// The given effective height across the wall's thickness, written down. Under a free top it is at least 2h.
    pub(super) fn across_thickness(&self, wall: &Wall, sheet: &mut Sheet) -> Option<f64> {
        let given = sheet.read(&self.across)?;
        if self.is_trusted || !is_below_that_of_a_free_top(given, wall) {
            return Some(sheet.given("effective height h_ef", length(given)));
        }
        let formula = "h_ef as given, but at least 2h under a free top";
        let values = [length(given), length(wall.given.height)];
        Some(sheet.step(
            STATICS,
            formula,
            "max({}, 2 × {})",
            &values,
            length(2.0 * wall.given.height),
        ))
    }

    /// The effective height along the wall's length, where its supports give `own`. What shortens a wall across its
    /// thickness need not hold it along its length.
    pub(super) fn along_length(&self, own: f64, sheet: &mut Sheet) -> f64 {
        if let Some(given) = sheet.read(&self.along) {
            return sheet.given("effective height along the length", length(given));
        }
        match sheet.read(&self.across) {
            Some(across) if self.is_trusted => across,
            Some(across) => across.max(own),
            None => own,
        }
    }

    /// The outcomes of `check` on the span `wall`. Where one fails only because the given effective height is not
    /// taken at its word, it is not covered.
    pub(super) fn check_with(
        &self,
        wall: &Wall,
        check: impl Fn(&Self) -> Result<Vec<Outcome>, InputError>,
    ) -> Result<Vec<Outcome>, InputError> {
        let cautious = check(self)?;
        let Some(given) = self.across.peek().filter(|_| cautious.iter().any(Outcome::fails)) else {
            return Ok(cautious);
        };
        let hopeful = check(&Self {
            is_trusted: true,
            ..self.clone()
        })?;
        let lacking = if is_below_that_of_a_free_top(given, wall) {
            "the wall holds only with an effective_height below the 2h of its free top"
        } else {
            "the pier holds only if effective_height applies along its length too; give effective_height_in_plane"
        };
        let both = cautious.into_iter().zip(&hopeful);
        Ok(both
            .map(|(cautious, hopeful)| cautious.unless_hopeful(hopeful, lacking))
            .collect())
    }
}

fn is_below_that_of_a_free_top(effective_height: f64, wall: &Wall) -> bool {
    stands_free(wall) && exceeds(2.0 * wall.given.height, effective_height)
}

pub(super) fn stands_free(wall: &Wall) -> bool {
    wall.given.top == Support::Free
}

/// The elastic effective height of a free-standing wall, and the clear height of any other.
pub(super) fn unaided_height(wall: &Wall) -> f64 {
    if stands_free(wall) {
        wall.given.height * wall.effective_height_factor()
    } else {
        wall.given.height
    }
}

/// Writes down the [`unaided_height`], and returns it.
pub(super) fn write_unaided_height(wall: &Wall, sheet: &mut Sheet) -> f64 {
    let formula = if stands_free(wall) {
        "h_ef = k·h, with k from the elastic buckling of a free top"
    } else {
        "h_ef = k·h, with k = 1 for a held top"
    };
    let height = unaided_height(wall);
    let values = [plain(height / wall.given.height), length(wall.given.height)];
    sheet.step(STATICS, formula, "{} × {}", &values, length(height))
}

/// The share of the height at which the axial force counts for buckling.
pub(super) fn buckling_section(wall: &Wall) -> f64 {
    if stands_free(wall) { 0.0 } else { 0.5 }
}

/// The axial force there. It is negative for a pull.
pub(super) fn buckling_force(wall: &Wall) -> f64 {
    wall.force_at(top_load(wall), buckling_section(wall))
}

/// Writes down the [`buckling_force`] under this `name`.
pub(super) fn write_buckling_force(wall: &Wall, name: &str, sheet: &mut Sheet) {
    let share = buckling_section(wall);
    let formula = format!("{name} = load at the top + weight above");
    let values = [
        force(top_load(wall)),
        force(wall.force_at(0.0, share)),
        length(share * wall.given.height),
    ];
    sheet.step(
        STATICS,
        formula,
        "{} + {}, at {} above the base",
        &values,
        force(buckling_force(wall)),
    );
}
