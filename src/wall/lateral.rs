//! The lateral loads as forces at heights.

use super::{Increase, Support, Wall, WallBuilder};
use crate::error::InputError;

/// Gauss's three places from −1 to 1, with their weights. They are exact to the fifth degree.
const GAUSS: [(f64, f64); 3] = [
    (-0.774_596_669_241_483_4, 5.0 / 9.0),
    (0.0, 8.0 / 9.0),
    (0.774_596_669_241_483_4, 5.0 / 9.0),
];

/// A pressure that is linear between two heights.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Patch {
    pub heights: [f64; 2],
    pub pressures: [f64; 2],
}

impl Patch {
    /// Forces per length, with their heights, that stand for its part between two heights on any quartic.
    pub fn forces(self, from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> + Clone {
        let (from, to) = (from.max(self.heights[0]), to.min(self.heights[1]));
        let (half, slope) = (
            0.5 * (to - from),
            (self.pressures[1] - self.pressures[0]) / (self.heights[1] - self.heights[0]),
        );
        GAUSS.into_iter().filter(move |_| half > 0.0).map(move |(x, weight)| {
            let height = from + half * (1.0 + x);
            (
                half * weight * (self.pressures[0] + slope * (height - self.heights[0])),
                height,
            )
        })
    }

    pub fn pressure_at(self, height: f64) -> f64 {
        let share = (height - self.heights[0]) / (self.heights[1] - self.heights[0]);
        self.pressures[0] + share * (self.pressures[1] - self.pressures[0])
    }

    /// With its heights and its pressures multiplied.
    pub fn scaled(self, height: f64, pressure: f64) -> Self {
        Self {
            heights: self.heights.map(|own| own * height),
            pressures: self.pressures.map(|own| own * pressure),
        }
    }
}

impl WallBuilder {
    /// Multiplies every lateral load.
    pub(crate) fn scale_lateral(&mut self, factor: f64) {
        (self.pressure, self.top_moment) = (self.pressure * factor, self.top_moment * factor);
        self.lines.iter_mut().for_each(|line| line.force *= factor);
        self.patches
            .iter_mut()
            .for_each(|patch| *patch = patch.scaled(1.0, factor));
    }

    /// Changes the height. The parapet, line loads and patches keep their shares of it.
    pub(crate) fn stretch_to(&mut self, height: f64) {
        let stretch = if self.height > 0.0 { height / self.height } else { 0.0 };
        (self.height, self.parapet) = (height, self.parapet * stretch);
        self.lines
            .iter_mut()
            .for_each(|line| line.height = (line.height * stretch).min(height + self.parapet));
        self.patches
            .iter_mut()
            .for_each(|patch| *patch = patch.scaled(stretch, 1.0));
        self.patches.retain(|_| stretch > 0.0);
    }
}

impl Wall {
    /// The patches, and the uniform pressure's part on the parapet.
    pub(crate) fn patches(&self) -> impl Iterator<Item = Patch> + Clone {
        let wall = &self.given;
        let above = Patch {
            heights: [wall.height, wall.height + wall.parapet],
            pressures: [wall.pressure; 2],
        };
        wall.patches
            .iter()
            .copied()
            .chain((wall.parapet > 0.0).then_some(above))
            .filter(|patch| patch.pressures != [0.0; 2])
    }

    /// Forces in N with their heights in mm, which do the same work as the lateral loads on any shape that is a
    /// quartic between each two of the rising `cuts`. Loads on a support are left out.
    pub(crate) fn lateral_forces(&self, cuts: &[f64]) -> Vec<(f64, f64)> {
        let wall = &self.given;
        let lines = wall
            .lines
            .iter()
            .filter(|line| !self.is_supported(line.height))
            .map(|line| (line.force, line.height));
        let even = Patch {
            heights: [0.0, wall.height],
            pressures: [wall.pressure; 2],
        };
        let spread = self
            .patches()
            .chain([even])
            .flat_map(|patch| cuts.windows(2).flat_map(move |ends| patch.forces(ends[0], ends[1])));
        lines
            .chain(spread.map(|(force, height)| (force * wall.length, height)))
            .collect()
    }

    fn is_supported(&self, height: f64) -> bool {
        height == 0.0 || height == self.given.height && self.given.top != Support::Free
    }

    /// Whether any lateral load bends the wall. Loads that cancel, or act on a support, do not.
    pub(crate) fn has_lateral_load(&self) -> bool {
        self.given.top_moment != 0.0 || self.is_pushed()
    }

    /// The same, apart from a moment at the top.
    pub(crate) fn is_pushed(&self) -> bool {
        let wall = &self.given;
        let net = |height: f64| {
            wall.lines
                .iter()
                .filter(|line| line.height == height)
                .map(|line| line.force)
                .sum::<f64>()
        };
        wall.pressure * wall.height != 0.0
            || self.patches().next().is_some()
            || wall
                .lines
                .iter()
                .any(|line| !self.is_supported(line.height) && net(line.height) != 0.0)
    }

    /// Whether any lateral load acts above the top support.
    pub(crate) fn parapet_is_pushed(&self) -> bool {
        let given = &self.given;
        let by_line = given
            .lines
            .iter()
            .any(|line| line.force != 0.0 && line.height > given.height);
        by_line || self.patches().any(|patch| patch.heights[1] > given.height)
    }

    /// The parapet as a wall that stands free on the top support, if lateral load acts on it.
    pub(crate) fn parapet(&self) -> Result<Option<Self>, InputError> {
        if self.given.parapet == 0.0 {
            return Ok(None);
        }
        let parapet = self.parapet_alone()?;
        let loaded = parapet.has_lateral_load();
        loaded
            .then(|| parapet.given.increase(Increase::Lateral).build())
            .transpose()
    }

    /// The parapet as a wall that stands free on the top support.
    pub(crate) fn parapet_alone(&self) -> Result<Self, InputError> {
        let given = &self.given;
        let mut wall = self
            .strut(given.parapet, 0.0)
            .bottom(Support::Fixed)
            .top(Support::Free)
            .axial(0.0);
        (wall.unit_weight, wall.pressure, wall.micro) = (given.unit_weight, given.pressure, given.micro.clone());
        for line in given.lines.iter().filter(|line| line.height > given.height) {
            wall = wall.line_load(line.force, (line.height - given.height).min(given.parapet));
        }
        for Patch {
            heights: [from, to],
            pressures: [low, high],
        } in given.patches.iter().filter(|patch| patch.heights[1] > given.height)
        {
            let start = from.max(given.height);
            let heights = [start, *to].map(|height| (height - given.height).min(given.parapet));
            wall = wall.patch(heights, [low + (high - low) * (start - from) / (to - from), *high]);
        }
        wall.build()
    }
}
