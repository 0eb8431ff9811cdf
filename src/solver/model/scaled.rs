//! The wall in scaled form, and its first-order moments.

use crate::section::Section;
use crate::wall::{Patch, Support, Wall};
use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::Arc;

/// A wall with fewer courses would have too few joints to show its bending, so it is given this many.
const FEWEST_COURSES: f64 = 4.0;
/// The courses of a wall whose course height is not given. They are lower than most, which errs toward crushing
/// early, and have a joint at every half, third, quarter and fifth of the height.
const ASSUMED_COURSES: f64 = 60.0;

/// With a smaller arm at mid-height, in thicknesses, the path turns almost as sharply as at a bifurcation.
const LEAST_PLAIN_ARM: f64 = 0.01;
/// A lower parapet, as a share of the height, has no stations: its segments would be rounding error. Its loads count.
const LOWEST_PARAPET: f64 = 1e-6;

/// The wall below its top support, or above it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Span,
    Parapet,
}

/// What net tension acts on, beside the sections.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum PullOn {
    /// As in the real wall, which it straightens.
    DeflectionAndBow,
    /// As in a calculation of first order.
    Bow,
    /// Only the sections feel it. That is the worse case where the pull on the bow would relieve the wall.
    Neither,
}

#[derive(Debug, Clone)]
pub(crate) struct Model {
    pub section: Arc<Section>,
    pub lambda_squared: f64,
    /// k/(1 + k) for the scaled spring k at the bottom and at the top: 0 is pinned and 1 is fixed.
    pub fixity: [f64; 2],
    pub free_top: bool,
    /// A symmetric pinned wall is solved above mid-height only.
    pub half: bool,
    /// At the bottom and at the top.
    pub eccentricity: [f64; 2],
    pub bow: f64,
    /// The height of the wall above its top support. It is 0 too if nothing acts there, not even weight.
    pub parapet: f64,
    /// The whole weight, and the parapet's part of it.
    pub weight: f64,
    pub crown: f64,
    pub pressure: f64,
    pub top_moment: f64,
    pub patches: Vec<Patch>,
    /// Force and height.
    pub lines: Vec<(f64, f64)>,
    /// The height of a course, if the wall is a chain of courses. Otherwise it is a continuous beam.
    pub course: Option<f64>,
    pub pull: PullOn,
}

/// The first-order moment about mid-thickness at one height, with the wall taken as a cantilever.
/// The sweep finds what the supports add.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Statics {
    pub per_axial: f64,
    pub from_weight: f64,
    pub from_lateral: f64,
}

impl Model {
    pub fn new(wall: &Wall) -> Self {
        let given = &wall.given;
        let h = given.height;
        let t = given.thickness;
        let spring_unit = given.masonry.modulus * given.length * t.powi(3) / h;
        let lateral = if wall.has_lateral_load() {
            h / wall.moment_unit()
        } else {
            0.0
        };
        let lines = given.lines.iter().filter(|line| line.force * lateral != 0.0);
        let mut model = Self {
            section: Arc::clone(&wall.section),
            lambda_squared: wall.lambda().powi(2),
            fixity: wall.fixities_against(spring_unit),
            free_top: given.top == Support::Free,
            half: false,
            eccentricity: [given.eccentricity_bottom / t, given.eccentricity_top / t],
            bow: given.bow / t,
            parapet: Self::parapet_of(wall),
            weight: wall.weight() / wall.force_unit(),
            pressure: given.pressure * given.length * h * lateral,
            crown: wall.crown() / wall.force_unit(),
            top_moment: given.top_moment / wall.moment_unit(),
            patches: wall
                .patches()
                .map(|patch| patch.scaled(1.0 / h, given.length * h * lateral))
                .collect(),
            lines: lines
                .map(|line| (line.force * lateral, (line.height / h).min(1.0 + given.parapet / h)))
                .collect(),
            course: (wall.section.curve.tension > 0.0).then(|| Self::course_of(wall)),
            pull: PullOn::DeflectionAndBow,
        };
        model.half = model.fixity == [0.0; 2]
            && model.eccentricity[0] == model.eccentricity[1]
            && model.weight == 0.0
            && !model.has_uneven_load()
            && !model.section.curve.softens();
        model
    }

    fn parapet_of(wall: &Wall) -> f64 {
        let given = &wall.given;
        let is_high = given.parapet > LOWEST_PARAPET * given.height;
        if is_high && (given.unit_weight > 0.0 || wall.parapet_is_pushed()) {
            given.parapet / given.height
        } else {
            0.0
        }
    }

    /// The height of the parapet's top, or else of the wall's.
    pub fn summit(&self) -> f64 {
        1.0 + self.parapet
    }

    /// The distance between the joints of `part`, if the wall is a chain of courses.
    pub fn course_in(&self, part: Part) -> Option<f64> {
        match part {
            Part::Span => self.course,
            Part::Parapet => self.course.map(|course| course.min(self.parapet / FEWEST_COURSES)),
        }
    }

    /// The distance between joints, as a share of the height.
    pub fn course_of(wall: &Wall) -> f64 {
        let share = |course: f64| (course / wall.given.height).min(1.0 / FEWEST_COURSES);
        wall.given.masonry.course_height.map_or(1.0 / ASSUMED_COURSES, share)
    }

    /// Whether it is a chain of courses, as every wall with bond is.
    pub fn has_joints(&self) -> bool {
        self.course.is_some()
    }

    pub fn has_lateral_load(&self) -> bool {
        self.pressure != 0.0 || self.has_uneven_load()
    }

    fn has_uneven_load(&self) -> bool {
        self.top_moment != 0.0 || !self.lines.is_empty() || !self.patches.is_empty()
    }

    /// The same wall without its lateral loads.
    pub fn calm(self) -> Self {
        Self {
            pressure: 0.0,
            top_moment: 0.0,
            lines: Vec::new(),
            patches: Vec::new(),
            parapet: if self.weight > 0.0 { self.parapet } else { 0.0 },
            ..self
        }
    }

    /// The same wall with first-order moments where it is in net tension. A pull on a bow may add to them or relieve
    /// them, so a bowed wall comes with that pull and without.
    pub fn unstraightened(&self) -> impl Iterator<Item = Self> {
        let on_bow = (self.bow != 0.0).then_some(PullOn::Bow);
        let pulls = on_bow.into_iter().chain([PullOn::Neither]);
        pulls.map(|pull| Self { pull, ..self.clone() })
    }

    /// The weight above the height `x` of `part`. A parapet gets the least load on top, as a free top does.
    pub fn above(&self, part: Part, x: f64) -> f64 {
        match part {
            Part::Span => self.crown + (self.weight - self.crown) * (1.0 - x),
            Part::Parapet => self.least_axial() + self.crown * (self.summit() - x) / self.parapet,
        }
    }

    /// Whether the load `axial` at the top outweighs the parapet, and so puts the top of the span in net tension.
    pub fn is_pulled_by(&self, axial: f64) -> bool {
        axial + self.crown < 0.0
    }

    /// Whether an uplift bends the section at an end that is free to turn.
    pub fn is_pulled_off_centre(&self) -> bool {
        let is_bent = |end: usize| self.fixity[end] < 1.0 && !self.section.holds_tension_at(self.eccentricity[end]);
        is_bent(0) || is_bent(1)
    }

    /// Whether the held loads bend the wall, so that it may need an axial load to stand.
    pub fn may_topple(&self) -> bool {
        let off_centre = self.fixity[0] < 1.0 && self.eccentricity[0] != self.section.centroid;
        self.has_lateral_load() || self.weight > 0.0 && (self.bow != 0.0 || off_centre)
    }

    /// Whether the supports can take over moment from a section that softens.
    pub fn redundant(&self) -> bool {
        !self.free_top && self.fixity != [0.0; 2]
    }

    /// Whether the load may rise again after a peak.
    pub fn may_recover(&self) -> bool {
        self.section.takes_tension() || !self.section.curve.concave
    }

    /// Whether the load path is free of corners.
    pub fn smooth(&self) -> bool {
        !self.may_recover() && !self.section.curve.softens() && self.section.curve.pieces.len() <= 2
    }

    /// Whether it is pinned and symmetric, has a smooth path, and is bent one way by its axial load alone.
    pub fn is_plain(&self) -> bool {
        let [eccentricity, _] = self.eccentricity;
        let bends_one_way = eccentricity * self.bow >= 0.0 && (eccentricity + self.bow).abs() > LEAST_PLAIN_ARM;
        self.half && self.pressure == 0.0 && bends_one_way && self.section.is_rectangle() && self.smooth()
    }

    /// The least load at the top that the numerics take. Masonry that cannot hold tension has no stiffness
    /// at all without one. A lateral capacity moves with its square root at most, which is far below the tolerance.
    pub fn least_axial(&self) -> f64 {
        if self.section.curve.tension > 0.0 {
            0.0
        } else {
            1e-10 * self.weight - 1e-8 * self.section.tensile_limit()
        }
    }

    /// The load at the top at which the search for the least one ends, because it is as good as none.
    pub fn negligible_axial(&self) -> f64 {
        self.least_axial().max(if self.section.takes_tension() {
            0.0
        } else {
            1e-6 * self.weight
        })
    }

    /// The same wall with nothing on its top. Without tension its top section then holds no moment.
    pub fn unloaded(&self) -> Self {
        let top = if self.section.takes_tension() || self.crown > 0.0 {
            self.fixity[1]
        } else {
            0.0
        };
        Self {
            fixity: [self.fixity[0], top],
            eccentricity: [self.eccentricity[0], self.section.centroid],
            half: false,
            ..self.clone()
        }
    }

    /// The wall under the held load `axial` at its top, and that load, as the numerics take them.
    /// `None` if it plainly cannot stand so.
    pub fn holding(self, axial: f64) -> Option<(Self, f64)> {
        let least = self.least_axial();
        let is_unloaded = axial.abs() <= least;
        let is_held_together = if is_unloaded {
            self.weight > 0.0 || self.section.takes_tension()
        } else {
            axial + self.crown > -self.section.tensile_resistance()
        };
        let (model, axial) = if is_unloaded {
            (self.unloaded(), least)
        } else {
            (self, axial)
        };
        (is_held_together && !model.load_misses_wall()).then_some((model, axial))
    }

    /// The greatest load at the top that the base section holds.
    pub fn most_axial(&self) -> f64 {
        self.section.squash * (1.0 - 1e-12) - self.weight
    }

    /// Whether a section that cannot hold tension has its thrust at or beyond the face under every load: at an
    /// unrestrained end, or in a weightless parapet. A parapet's weight draws the thrust at the top inward.
    pub fn load_misses_wall(&self) -> bool {
        let outside = |end: usize| self.fixity[end] == 0.0 && self.eccentricity[end].abs() >= 0.5;
        let at_top = outside(1) && self.crown == 0.0;
        let in_parapet = self.parapet > 0.0 && self.weight == 0.0;
        !self.section.takes_tension() && (outside(0) || at_top || in_parapet)
    }

    /// The stress-free offset toward the back at `x`, and its integral from there to the top.
    #[inline(always)]
    pub fn bow_at(&self, x: f64) -> (f64, f64) {
        if self.bow == 0.0 {
            (0.0, 0.0)
        } else if self.free_top {
            let (sin, cos) = (FRAC_PI_2 * x).sin_cos();
            (self.bow * (cos - 1.0), self.bow * ((1.0 - sin) / FRAC_PI_2 - (1.0 - x)))
        } else {
            let (sin, cos) = (FRAC_PI_2 * (1.0 - x)).sin_cos();
            (2.0 * self.bow * sin * cos, 2.0 * self.bow * sin * sin / PI)
        }
    }

    /// The part of the first-order moment at `x` in the span that comes from net tension on the bow, under the load
    /// `axial` at the top. It is −∫ N·w₀′ dx over the pulled height above `x`, integrated by parts.
    pub fn pull_on_bow(&self, axial: f64, x: f64) -> f64 {
        let foot = x.max(self.lowest_pulled(axial));
        let (bow, bow_above) = self.bow_at(foot);
        let (top_bow, _) = self.bow_at(1.0);
        let of_top_load = axial * (bow - top_bow);
        let of_weight = self.above(Part::Span, foot) * bow - (self.weight - self.crown) * bow_above;
        of_top_load + of_weight
    }

    /// The height down to which the load `axial` at the top puts the span in net tension.
    fn lowest_pulled(&self, axial: f64) -> f64 {
        if !self.is_pulled_by(axial) {
            1.0
        } else if axial + self.weight < 0.0 {
            0.0
        } else {
            (axial + self.weight) / (self.weight - self.crown)
        }
    }

    #[inline(always)]
    pub fn statics(&self, part: Part, x: f64) -> Statics {
        let weight_above = self.above(part, x);
        if part == Part::Parapet {
            return Statics {
                per_axial: 0.0,
                from_weight: weight_above * self.section.centroid,
                from_lateral: self.overhanging_moment(x),
            };
        }
        let (bow, bow_above) = self.bow_at(x);
        let top_bow = if self.free_top { -self.bow } else { 0.0 };
        Statics {
            per_axial: self.eccentricity[1] + bow - top_bow,
            from_weight: weight_above * (self.section.centroid + bow) - (self.weight - self.crown) * bow_above,
            from_lateral: if self.has_lateral_load() {
                self.lateral_moment(x)
            } else {
                0.0
            },
        }
    }

    /// The moment of the lateral loads in the span. A held top's reaction is free, so this starts from the simple
    /// span's, which symmetry needs.
    fn lateral_moment(&self, x: f64) -> f64 {
        let above = 1.0 - x;
        if self.free_top {
            return self.top_moment - 0.5 * self.pressure * above * above + self.overhanging_moment(x);
        }
        let uniform = 0.5 * self.pressure * x * above;
        if !self.has_uneven_load() {
            return uniform;
        }
        let of_line = |(force, height): &(f64, f64)| force * x.min(*height) * (1.0 - x.max(*height));
        let of_patches = self.moment_of_patches(x) - self.moment_of_patches(0.0) * above;
        uniform + self.top_moment * x + self.lines.iter().map(of_line).sum::<f64>() + of_patches
    }

    /// The moment at `x` of the line loads and patches above it.
    fn overhanging_moment(&self, x: f64) -> f64 {
        let of_lines = self.lines.iter().map(|(force, height)| force * (height - x).max(0.0));
        self.moment_of_patches(x) - of_lines.sum::<f64>()
    }

    fn moment_of_patches(&self, x: f64) -> f64 {
        let forces = self.patches.iter().flat_map(|patch| patch.forces(x, f64::INFINITY));
        -forces.map(|(force, height)| force * (height - x)).sum::<f64>()
    }
}
