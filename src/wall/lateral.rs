//! The lateral loads as forces at heights.

use super::{Increase, LineLoad, Support, Wall, WallBuilder};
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
    /// The lower and the upper one.
    pub heights: [f64; 2],
    /// At those heights.
    pub pressures: [f64; 2],
}

impl Patch {
    /// Forces per length, with their heights, that stand for its part between two heights on any quartic.
    pub fn forces(self, from: f64, to: f64) -> impl Iterator<Item = (f64, f64)> + Clone {
        let [lower, upper] = self.heights;
        let [at_lower, at_upper] = self.pressures;
        let slope = (at_upper - at_lower) / (upper - lower);
        let from = from.max(lower);
        let to = to.min(upper);
        let half = 0.5 * (to - from);
        let overlaps = half > 0.0;
        GAUSS.into_iter().filter(move |_| overlaps).map(move |(x, weight)| {
            let height = from + half * (1.0 + x);
            let pressure = at_lower + slope * (height - lower);
            (half * weight * pressure, height)
        })
    }

    /// Its [`forces`](Self::forces) between each two of the rising `cuts`.
    pub(super) fn forces_between(self, cuts: &[f64]) -> impl Iterator<Item = (f64, f64)> {
        cuts.windows(2).flat_map(move |ends| self.forces(ends[0], ends[1]))
    }

    pub fn pressure_at(self, height: f64) -> f64 {
        let [lower, upper] = self.heights;
        let [at_lower, at_upper] = self.pressures;
        let share = (height - lower) / (upper - lower);
        at_lower + share * (at_upper - at_lower)
    }

    fn reaches_above(self, height: f64) -> bool {
        let [_, upper] = self.heights;
        upper > height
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
        self.pressure *= factor;
        self.top_moment *= factor;
        for line in &mut self.lines {
            line.force *= factor;
        }
        for patch in &mut self.patches {
            *patch = patch.scaled(1.0, factor);
        }
    }

    /// Changes the height. The parapet, line loads and patches keep their shares of it.
    pub(crate) fn stretch_to(&mut self, height: f64) {
        let stretch = if self.height > 0.0 { height / self.height } else { 0.0 };
        self.height = height;
        self.parapet *= stretch;
        for line in &mut self.lines {
            line.height = (line.height * stretch).min(height + self.parapet);
        }
        if stretch > 0.0 {
            for patch in &mut self.patches {
                *patch = patch.scaled(stretch, 1.0);
            }
        } else {
            self.patches.clear();
        }
    }
}

impl Wall {
    /// The patches, and the uniform pressure's part on the parapet.
    pub(crate) fn patches(&self) -> impl Iterator<Item = Patch> + Clone {
        let wall = &self.given;
        let on_parapet = (wall.parapet > 0.0).then_some(Patch {
            heights: [wall.height, wall.height + wall.parapet],
            pressures: [wall.pressure; 2],
        });
        let all = wall.patches.iter().copied().chain(on_parapet);
        all.filter(|patch| patch.pressures != [0.0; 2])
    }

    /// Forces in N with their heights in mm, which do the same work as the lateral loads on any shape that is a
    /// quartic between each two of the rising `cuts`. Loads on a support are left out.
    pub(crate) fn lateral_forces(&self, cuts: &[f64]) -> Vec<(f64, f64)> {
        let wall = &self.given;
        let mut forces = Vec::new();
        for line in &wall.lines {
            if !self.is_supported(line.height) {
                forces.push((line.force, line.height));
            }
        }
        let uniform = Patch {
            heights: [0.0, wall.height],
            pressures: [wall.pressure; 2],
        };
        for patch in self.patches().chain([uniform]) {
            for (per_length, height) in patch.forces_between(cuts) {
                forces.push((per_length * wall.length, height));
            }
        }
        forces
    }

    /// Whether a load at this `height` goes straight into a support.
    pub(crate) fn is_supported(&self, height: f64) -> bool {
        let is_at_held_top = height == self.given.height && self.given.top != Support::Free;
        height == 0.0 || is_at_held_top
    }

    /// Whether any lateral load bends the wall. Loads that cancel, or act on a support, do not.
    pub(crate) fn has_lateral_load(&self) -> bool {
        self.given.top_moment != 0.0 || self.is_pushed()
    }

    /// The same, apart from a moment at the top.
    pub(crate) fn is_pushed(&self) -> bool {
        let wall = &self.given;
        let bends = |line: &LineLoad| !self.is_supported(line.height) && self.net_line_load(line.height) != 0.0;
        wall.pressure * wall.height != 0.0 || self.patches().next().is_some() || wall.lines.iter().any(bends)
    }

    /// The sum of the line loads at just this `height`.
    fn net_line_load(&self, height: f64) -> f64 {
        let there = self.given.lines.iter().filter(|line| line.height == height);
        there.map(|line| line.force).sum()
    }

    /// Whether any lateral load acts above the top support.
    pub(crate) fn parapet_is_pushed(&self) -> bool {
        let given = &self.given;
        let by_line = given
            .lines
            .iter()
            .any(|line| line.force != 0.0 && line.height > given.height);
        by_line || self.patches().any(|patch| patch.reaches_above(given.height))
    }

    /// The parapet as a wall that stands free on the top support, if lateral load acts on it.
    pub(crate) fn parapet(&self) -> Result<Option<Self>, InputError> {
        if self.given.parapet == 0.0 {
            return Ok(None);
        }
        let parapet = self.parapet_alone()?;
        if !parapet.has_lateral_load() {
            return Ok(None);
        }
        parapet.given.increase(Increase::Lateral).build().map(Some)
    }

    /// The parapet as a wall that stands free on the top support.
    pub(crate) fn parapet_alone(&self) -> Result<Self, InputError> {
        let given = &self.given;
        let mut wall = self
            .strut(given.parapet, 0.0)
            .bottom(Support::Fixed)
            .top(Support::Free)
            .axial(0.0);
        wall.unit_weight = given.unit_weight;
        wall.pressure = given.pressure;
        wall.micro = given.micro.clone();
        let above_support = |height: f64| (height - given.height).min(given.parapet);
        for line in given.lines.iter().filter(|line| line.height > given.height) {
            wall = wall.line_load(line.force, above_support(line.height));
        }
        for patch in given.patches.iter().filter(|patch| patch.reaches_above(given.height)) {
            let [lower, upper] = patch.heights;
            let [at_lower, at_upper] = patch.pressures;
            let start = lower.max(given.height);
            let at_start = at_lower + (at_upper - at_lower) * (start - lower) / (upper - lower);
            wall = wall.patch([above_support(start), above_support(upper)], [at_start, at_upper]);
        }
        wall.build()
    }
}
