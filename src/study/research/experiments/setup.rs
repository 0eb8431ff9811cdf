//! What is assumed of tested walls beyond their tables.

use crate::error::{InputError, within};
use crate::input::Length;
use crate::material::Law;
use crate::wall::Wall;

/// The eccentricities at the ends of a wall, in mm.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Eccentricities {
    pub bottom: f64,
    pub top: f64,
}

/// What is assumed of tested walls beyond their tables.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct TestSetup {
    least_eccentricity: Option<Length>,
    pub(super) law: Option<Law>,
}

impl TestSetup {
    /// Loads no end closer to mid-thickness than this, to allow for accidental eccentricity.
    pub fn least_eccentricity(self, least: Length) -> Self {
        Self {
            least_eccentricity: Some(least),
            ..self
        }
    }

    /// The law of the rows that name none.
    pub fn law(self, law: Law) -> Self {
        Self { law: Some(law), ..self }
    }

    /// `wall` with the `tested` eccentricities, each raised to the least one.
    pub(crate) fn load(&self, wall: &Wall, tested: Eccentricities) -> Result<Wall, InputError> {
        let least = self.least_eccentricity.map_or(0.0, |least| least.on(wall));
        within("least-eccentricity", least, 0.0, 0.5 * wall.given.thickness, " mm")?;
        wall.to_builder()
            .eccentricity_bottom(raised(tested.bottom, tested.top, least))
            .eccentricity_top(raised(tested.top, tested.bottom, least))
            .build()
    }
}

/// At least `least` in size. An end that is loaded at mid-thickness takes the side of the other.
fn raised(end: f64, other_end: f64, least: f64) -> f64 {
    let side = if end == 0.0 { other_end } else { end };
    end.abs().max(least).copysign(side)
}
