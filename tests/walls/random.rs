//! Seeded random walls that use every feature, for the property tests and the soak.

use fastrand::Rng;
use wythe::{Increase, Law, Masonry, MicroProperties, Support, Wall};

/// A wall's numbers in N and mm, open to change before it is built.
#[derive(Debug, Clone)]
pub struct Recipe {
    pub height: f64,
    pub thickness: f64,
    pub plain: Masonry,
    /// Tensile strength, with fracture energy and course height if it softens.
    pub bond: Option<(f64, Option<(f64, f64)>)>,
    /// Bottom and top.
    pub supports: [Support; 2],
    pub eccentricity: [f64; 2],
    pub bow: f64,
    pub parapet: f64,
    pub unit_weight: f64,
    pub axial: Option<f64>,
    pub pressure: f64,
    pub lines: Vec<(f64, f64)>,
    pub increase: Increase,
    pub layers: Vec<(f64, f64)>,
    /// Area and offset.
    pub bars: Vec<(f64, f64)>,
}

struct Dice(Rng);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    fn spread(&mut self, low: f64, high: f64) -> f64 {
        self.between(low.ln(), high.ln()).exp()
    }

    fn chance(&mut self, share: f64) -> bool {
        self.0.f64() < share
    }

    fn sign(&mut self) -> f64 {
        if self.chance(0.7) { 1.0 } else { -1.0 }
    }

    fn masonry(&mut self, strength: f64, modulus: f64) -> Masonry {
        let laws = [Law::Parabola, Law::ParabolaRectangle, Law::Linear, Law::ElasticPlastic];
        // One draw in addition to these is for a measured law.
        if let Some(&law) = laws.get(self.0.usize(0..=laws.len())) {
            return Masonry::new(law, strength, modulus);
        }
        let (count, last) = (self.0.u32(3..12), self.between(1.5, 3.2));
        let strains = (1..=count).map(|i| last * f64::from(i) / f64::from(count));
        Masonry::from_points(strains.map(|eta| (eta * strength / modulus, strength * (eta - 0.25 * eta * eta))))
    }

    fn support(&mut self, stiffness: f64) -> Support {
        match self.0.u32(0..4) {
            0 => Support::Fixed,
            1 => Support::Spring(stiffness * self.spread(0.03, 100.0)),
            _ => Support::Pinned,
        }
    }

    fn eccentricity(&mut self, most: f64) -> f64 {
        match self.0.u32(0..8) {
            0 => 0.0,
            1 => self.sign() * self.spread(5e-4, 0.05),
            _ => self.sign() * self.between(0.0, most),
        }
    }
}

impl Recipe {
    pub fn random(seed: u64) -> Self {
        let mut dice = Dice(Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15)));
        let (t, f) = (dice.between(90.0, 400.0), dice.spread(2.0, 30.0));
        let (h, modulus) = (t * dice.spread(3.0, 45.0), f * dice.spread(300.0, 1500.0));
        let softening = dice
            .chance(0.6)
            .then(|| (dice.spread(0.004, 0.05), dice.between(60.0, 250.0)));
        let bond = dice.chance(0.3).then(|| (f * dice.spread(0.005, 0.1), softening));
        let count = if dice.chance(0.3) { dice.0.usize(1..4) } else { 0 };
        let bars: Vec<_> = (0..count)
            .map(|_| (t * dice.spread(0.2, 8.0), t * dice.between(-0.4, 0.4)))
            .collect();
        let count = if dice.chance(0.3) { dice.0.usize(2..5) } else { 0 };
        let shares: Vec<f64> = (0..count).map(|_| dice.between(0.3, 1.0)).collect();
        let layers = shares
            .iter()
            .map(|share| (t * share / shares.iter().sum::<f64>(), dice.spread(150.0, 1000.0)))
            .collect();
        let stiffness = modulus * 1000.0 * t.powi(3) / (12.0 * h);
        let mut supports = [dice.support(stiffness), dice.support(stiffness)];
        if supports[0] != Support::Pinned && dice.chance(0.25) {
            supports[1] = Support::Free;
        }
        let most = if bond.is_some() || !bars.is_empty() { 0.8 } else { 0.495 };
        let top = t * dice.eccentricity(most);
        let bottom = [top, top, -top, t * dice.eccentricity(most)][dice.0.usize(0..4)];
        let axial = 1000.0 * t * f * dice.spread(0.002, 0.4);
        let force = axial * t / h * dice.spread(0.05, 2.0);
        let loaded = dice.chance(0.5);
        let count = if loaded && dice.chance(0.4) {
            dice.0.usize(1..4)
        } else {
            0
        };
        let lines: Vec<_> = (0..count)
            .map(|_| (0.4 * force * dice.sign(), h * dice.between(0.02, 0.98)))
            .collect();
        let pressed = loaded && (lines.is_empty() || dice.chance(0.5));
        let increase = if loaded && dice.chance(0.6) {
            Increase::Lateral
        } else {
            Increase::Axial
        };
        Self {
            height: h,
            thickness: t,
            plain: dice.masonry(f, modulus),
            bond,
            supports,
            eccentricity: [bottom, top],
            parapet: 0.0,
            bow: if dice.chance(0.3) {
                dice.sign() * h / dice.between(200.0, 1000.0)
            } else {
                0.0
            },
            unit_weight: if dice.chance(0.4) {
                dice.between(6e-6, 24e-6)
            } else {
                0.0
            },
            axial: (increase == Increase::Lateral || dice.chance(0.5))
                .then(|| if dice.chance(0.05) { 0.0 } else { axial }),
            pressure: if pressed {
                dice.sign() * force / (1000.0 * h)
            } else {
                0.0
            },
            lines,
            increase,
            layers,
            bars,
        }
    }

    /// A random wall with a parapet, with uplift or with both, as far as its top and its section allow.
    pub fn with_parapet_or_uplift(seed: u64) -> Self {
        let mut wall = Self::random(seed);
        let mut dice = Dice(Rng::with_seed(seed));
        let on_bars = 500.0 * wall.bars.iter().map(|bar| bar.0).sum::<f64>();
        let on_bond = wall.bond.map_or(0.0, |bond| 500.0 * wall.thickness * bond.0);
        let is_lifted = on_bars + on_bond > 0.0 && dice.chance(0.7);
        if is_lifted {
            let share = if dice.chance(0.5) {
                dice.spread(1e-4, 1.0)
            } else {
                dice.between(0.0, 1.0)
            };
            wall.axial = Some(-share * on_bars.max(on_bond));
        }
        if wall.supports[1] != Support::Free && (!is_lifted || dice.chance(0.3)) {
            wall.parapet = wall.height * dice.spread(0.02, 0.8);
            wall.unit_weight = if dice.chance(0.9) {
                dice.between(6e-6, 24e-6)
            } else {
                0.0
            };
            let summit = wall.height + wall.parapet;
            wall.lines.iter_mut().for_each(|line| line.1 *= summit / wall.height);
        }
        wall
    }

    /// A storey-high wall of common units, often with a bond and under wind.
    pub fn storey_high(seed: u64) -> Self {
        let mut dice = Dice(Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15)));
        let thickness = dice.between(100.0, 240.0);
        let course = dice.spread(70.0, 500.0);
        let height = course * (dice.between(2400.0, 3600.0) / course).round();
        let strength = dice.between(3.0, 14.0);
        let modulus = strength * dice.between(600.0, 1000.0);
        let softening = dice.chance(0.6).then_some((0.012, course));
        let bond = dice.chance(0.6).then(|| (dice.between(0.1, 0.4), softening));
        let supports = match dice.0.u32(0..5) {
            0 => [Support::Fixed; 2],
            1 => [Support::Fixed, Support::Pinned],
            _ => [Support::Pinned; 2],
        };
        let has_wind = dice.chance(0.65);
        let wind_grows = has_wind && dice.chance(0.6);
        Self {
            height,
            thickness,
            plain: Masonry::new(Law::Parabola, strength, modulus).course_height(course),
            bond,
            supports,
            eccentricity: [0.0, thickness * dice.between(0.03, 0.33)],
            bow: 0.0,
            parapet: 0.0,
            unit_weight: dice.between(8e-6, 18e-6),
            axial: has_wind.then(|| 1000.0 * thickness * strength * dice.between(0.01, 0.1)),
            pressure: if has_wind { dice.between(0.4e-3, 1.2e-3) } else { 0.0 },
            lines: Vec::new(),
            increase: if wind_grows { Increase::Lateral } else { Increase::Axial },
            layers: Vec::new(),
            bars: Vec::new(),
        }
    }

    pub fn build(&self) -> Wall {
        let mut masonry = self.plain.clone();
        if let Some((strength, softening)) = self.bond {
            masonry = masonry.tensile_strength(strength);
            if let Some((energy, course)) = softening {
                masonry = masonry.softening(energy, course);
            }
        }
        let mut wall = Wall::builder(self.height, self.thickness, masonry)
            .bottom(self.supports[0])
            .top(self.supports[1])
            .eccentricity_bottom(self.eccentricity[0])
            .eccentricity_top(self.eccentricity[1])
            .bow(self.bow)
            .parapet(self.parapet)
            .unit_weight(self.unit_weight)
            .pressure(self.pressure)
            .increase(self.increase);
        wall = self.axial.iter().fold(wall, |wall, axial| wall.axial(*axial));
        wall = self
            .lines
            .iter()
            .fold(wall, |wall, (force, height)| wall.line_load(*force, *height));
        wall = self
            .layers
            .iter()
            .fold(wall, |wall, (thickness, length)| wall.layer(*thickness, *length));
        wall = self
            .bars
            .iter()
            .fold(wall, |wall, (area, offset)| wall.bar(*area, *offset, 500.0, 200e3));
        wall.build().expect("a recipe is a valid wall")
    }

    /// This wall without its bars, in 4 to 30 courses. Some have Lourenço's cap.
    pub fn in_courses(&self, seed: u64) -> Wall {
        let mut dice = Dice(Rng::with_seed(seed));
        let course = self.height / dice.spread(4.0, 30.0).round();
        // A joint that snaps back by itself is refused, so the energy is kept above that.
        let tough = |strength: f64, energy: f64| energy.max(strength * course / 6000.0);
        let bond = self
            .bond
            .map(|(strength, softening)| (strength, softening.map(|own| (tough(strength, own.0), course))));
        let wall = Self {
            plain: self.plain.clone().course_height(course),
            bond,
            bars: Vec::new(),
            ..self.clone()
        }
        .build();
        let micro = MicroProperties::default()
            .poisson(0.15)
            .friction(dice.between(0.5, 1.0))
            .dilatancy(dice.between(0.0, 0.05));
        let micro = if dice.chance(0.3) {
            micro.peak_closure(dice.spread(0.005, 0.2)).crushing_energy(500.0)
        } else {
            micro
        };
        if dice.chance(0.5) {
            wall
        } else {
            wall.to_builder().micro(micro).build().expect("usual properties")
        }
    }

    /// The load that grows, at failure.
    pub fn load(&self, capacity: &wythe::Capacity) -> f64 {
        if self.increase == Increase::Lateral {
            capacity.lateral_factor
        } else {
            capacity.axial_kn
        }
    }
}

/// An input that can be swept.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Input {
    Axial,
    Height,
    Eccentricity,
    /// The tensile strength, with the fracture energy in proportion.
    Bond,
}

pub const INPUTS: [Input; 4] = [Input::Axial, Input::Height, Input::Eccentricity, Input::Bond];

impl Recipe {
    /// This wall with one input times `factor`.
    pub fn scaled(&self, input: Input, factor: f64) -> Self {
        let mut wall = self.clone();
        match input {
            Input::Axial => wall.axial = wall.axial.map(|axial| axial * factor),
            Input::Height => {
                wall.height *= factor;
                wall.parapet *= factor;
                wall.lines.iter_mut().for_each(|line| line.1 *= factor);
            }
            Input::Eccentricity => wall.eccentricity = wall.eccentricity.map(|e| e * factor),
            Input::Bond => {
                let tougher = |(energy, course)| (energy * factor, course);
                wall.bond = wall
                    .bond
                    .map(|(strength, softening)| (strength * factor, softening.map(tougher)));
            }
        }
        wall
    }
}

/// Halves the step between two factors, each with its load, toward the greater change. Returns the two that are left
/// if they still differ by more than `share`: a jump, and not a steep slope.
pub fn jump(mut ends: [(f64, f64); 2], share: f64, mut load: impl FnMut(f64) -> f64) -> Option<[(f64, f64); 2]> {
    let apart = |[a, b]: [(f64, f64); 2]| (a.1 - b.1).abs() > share * a.1.max(b.1);
    for _ in 0..20 {
        if !apart(ends) {
            return None;
        }
        let factor = 0.5 * (ends[0].0 + ends[1].0);
        let middle = (factor, load(factor));
        ends[usize::from((middle.1 - ends[0].1).abs() > (middle.1 - ends[1].1).abs())] = middle;
    }
    Some(ends).filter(|ends| apart(*ends))
}
