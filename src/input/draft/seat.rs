//! From an action's draft to the area on which its beam rests.

use super::actions::action_path;
use super::presence::{missing, needs};
use super::resolver::Resolver;
use super::values::{ActionDraft, Draft};
use crate::design::Seat;
use crate::error::{InputError, short};
use crate::input::keys::Key;
use crate::input::quantity::Basis;
use crate::wall::WallBuilder;

/// By this share, sizes that were meant to be equal may differ.
const ROUNDING: f64 = 1e-9;

impl Draft {
    /// A beam without a place rests at the wall's end. Beside one with a place, that could part the loads of one beam.
    pub(super) fn require_places_of_beams(&self) -> Result<(), InputError> {
        let has_place = |action: &ActionDraft| action.has(Key::EndDistance);
        let placed = self.actions.iter().find(|action| has_place(action));
        let unplaced = self
            .actions
            .iter()
            .position(|action| action.is_beam() && !has_place(action));
        let (Some(placed), Some(number)) = (placed, unplaced) else {
            return Ok(());
        };
        let cause = format!(
            "\"{}\" has no end_distance, so it is not clear whether it shares the bearing of \"{}\"",
            self.actions[number].label(),
            placed.label()
        );
        Err(InputError::new(
            action_path(number, "bearing_length"),
            cause,
            "add end_distance; 0 is the wall's end",
        ))
    }
}

impl ActionDraft {
    pub fn is_beam(&self) -> bool {
        self.has(Key::BearingLength)
    }

    pub(super) fn has_own_eccentricity(&self) -> bool {
        self.has(Key::Eccentricity) || self.has(Key::EccentricityTop)
    }

    /// `loaded` is the wall under this action alone.
    pub(super) fn seat(
        &self,
        bearing: Option<f64>,
        loaded: &WallBuilder,
        resolver: &mut Resolver,
    ) -> Result<Option<Seat>, InputError> {
        let values = &self.keys.values;
        needs(values, &[Key::EndDistance], Key::BearingLength)?;
        let Some(length) = resolver.optional(values, Key::BearingLength)? else {
            return Ok(None);
        };
        self.require_whole_force()?;
        let width = bearing.ok_or_else(|| missing(Key::Bearing))?.abs();
        for (key, size) in [(Key::BearingLength, length), (Key::Bearing, width)] {
            if size < 1.0 {
                return Err(key.error("a beam cannot rest on less than 1 mm", "check the size and its unit"));
            }
        }
        let start = self.start_of_seat(length, loaded, resolver)?;
        Ok(Some(Seat {
            length,
            start,
            width,
            offset: self.offset_of_seat(width, loaded)?,
        }))
    }

    /// How far from the wall's end a bearing of this `length` starts.
    fn start_of_seat(&self, length: f64, loaded: &WallBuilder, resolver: &mut Resolver) -> Result<f64, InputError> {
        let start = resolver.ranged(&self.keys.values, Key::EndDistance, 0.0..=1e7, " mm")?;
        if start.is_none() {
            let cause = "the beam is taken to rest at the very end of the wall";
            resolver.doubt(Key::BearingLength, cause, "add end_distance");
        }
        let start = start.unwrap_or(0.0);
        let end = start + length;
        if end > loaded.length * (1.0 + ROUNDING) {
            let cause = format!(
                "the bearing ends {} mm along a wall that is {} mm long",
                short(end),
                short(loaded.length)
            );
            return Err(Key::BearingLength.error(cause, "give the wall's whole length under [wall]"));
        }
        Ok(start)
    }

    fn require_whole_force(&self) -> Result<(), InputError> {
        match self.keys.values.basis(Key::Axial) {
            None => Err(missing(Key::Axial)),
            Some(Basis::Length) => Err(Key::Axial.error(
                "with bearing_length this is the load of one beam, and not a load per length",
                "write its whole force, as in \"90 kN\"",
            )),
            Some(_) => Ok(()),
        }
    }

    /// A bearing starts at a face. With an eccentricity of its own, it is centred on that as far as the wall allows.
    fn offset_of_seat(&self, width: f64, loaded: &WallBuilder) -> Result<f64, InputError> {
        let eccentricity = loaded.eccentricity_top;
        let farthest = 0.5 * (loaded.thickness - width);
        if !self.has_own_eccentricity() {
            return Ok(farthest.copysign(eccentricity));
        }
        // The resultant of a triangle of pressure lies a third of its width from the face.
        let widest = 3.0 * (0.5 * loaded.thickness - eccentricity.abs());
        if width > widest * (1.0 + ROUNDING) {
            let cause = format!(
                "a load so far off centre presses on no more than {} mm",
                short(widest.max(0.0))
            );
            return Err(Key::Bearing.error(cause, "give a narrower bearing, or less eccentricity"));
        }
        Ok(eccentricity.abs().min(farthest).copysign(eccentricity))
    }
}
