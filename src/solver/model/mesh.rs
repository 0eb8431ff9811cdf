//! Where the wall is cut into segments.

use super::scaled::{Model, Part};
use crate::numeric::spaced;

/// Cuts closer than this count as one, since a shorter segment would be rounding error.
const SAME_PLACE: f64 = 1e-9;
/// The first segment at a restrained end, where curvature gathers. No even cut comes closer than this to another.
const END_SEGMENT: f64 = 0.05;
/// The depths below a lightly loaded top between which segments shrink fourfold, as the axial force does.
const TOP_DEPTHS: (f64, f64) = (1e-6, 0.02);

/// The ends of the segments or of the courses, in rising order. One is at the top support, whose height is 1.
#[derive(Debug, Clone)]
pub(crate) struct Mesh(pub Vec<f64>);

impl Mesh {
    /// The joints of a chain of courses; or else the coarsest mesh. `axial` is the least load at the top.
    pub fn coarse(model: &Model, axial: f64) -> Self {
        let mut cuts = match model.course {
            Some(course) => joints(0.0, 1.0, course),
            None if model.half => return Self::of_half(2),
            None => cuts_of_span(model, axial),
        };
        if model.parapet > 0.0 {
            let above = match model.course_in(Part::Parapet) {
                Some(course) => joints(1.0, model.summit(), course),
                None => cuts_of_parapet(model),
            };
            cuts.extend(&above[1..]);
        }
        Self(cuts)
    }

    /// Equal segments on the upper half of a symmetric wall.
    pub fn of_half(segments: usize) -> Self {
        Self(spaced(0.5, 1.0, segments).collect())
    }

    /// The cuts of `part`, from its lower end to its upper one.
    pub fn of(&self, part: Part) -> &[f64] {
        let support = self.0.partition_point(|cut| *cut < 1.0);
        match part {
            Part::Span => &self.0[..=support],
            Part::Parapet => &self.0[support..],
        }
    }

    pub fn segments(&self) -> usize {
        self.0.len() - 1
    }

    pub fn halved(&self) -> Self {
        self.split(std::iter::repeat(2))
    }

    /// Cuts each segment into the given number of equal pieces.
    pub fn split(&self, pieces: impl IntoIterator<Item = usize>) -> Self {
        let mut cuts = Vec::with_capacity(2 * self.0.len());
        for (ends, pieces) in self.0.windows(2).zip(pieces) {
            cuts.extend(spaced(ends[0], ends[1], pieces).take(pieces));
        }
        cuts.extend(self.0.last());
        Self(cuts)
    }
}

fn joints(from: f64, to: f64, course: f64) -> Vec<f64> {
    let heights = (0..).map(|count| from + f64::from(count) * course);
    heights.take_while(|x| *x < to - SAME_PLACE).chain([to]).collect()
}

/// The span is cut finer at restrained ends, and at the top if the load there is small beside the weight.
fn cuts_of_span(model: &Model, axial: f64) -> Vec<f64> {
    let mut cuts = Cuts::at_loads(model, 0.0, 1.0);
    let even = if model.smooth() && !model.redundant() { 4 } else { 6 };
    for x in spaced(0.0, 1.0, even) {
        cuts.add(x, END_SEGMENT);
    }
    for (fixity, x) in model.fixity.into_iter().zip([END_SEGMENT, 1.0 - END_SEGMENT]) {
        if fixity > 0.0 {
            cuts.add(x, 0.4 * END_SEGMENT);
        }
    }
    let mut depth = TOP_DEPTHS.1;
    while !model.section.takes_tension() && depth > TOP_DEPTHS.0 && 4.0 * depth * model.weight > axial + model.crown {
        cuts.add(1.0 - depth, 0.3 * depth);
        depth *= 0.25;
    }
    cuts.sorted()
}

/// The parapet is cut finer at its foot.
fn cuts_of_parapet(model: &Model) -> Vec<f64> {
    let first = END_SEGMENT * model.parapet;
    let mut cuts = Cuts::at_loads(model, 1.0, model.summit());
    for x in spaced(1.0, model.summit(), 4) {
        cuts.add(x, first);
    }
    cuts.add(1.0 + first, 0.4 * first);
    cuts.sorted()
}

/// The cuts of one part, in the making.
struct Cuts {
    from: f64,
    to: f64,
    heights: Vec<f64>,
}

impl Cuts {
    /// At both ends, at line loads and at the ends of patches.
    fn at_loads(model: &Model, from: f64, to: f64) -> Self {
        let mut cuts = Self {
            from,
            to,
            heights: vec![from, to],
        };
        for (_, height) in &model.lines {
            cuts.add(*height, SAME_PLACE);
        }
        for height in model.patches.iter().flat_map(|patch| patch.heights) {
            cuts.add(height, 0.02 * END_SEGMENT * (to - from));
        }
        cuts
    }

    /// Adds a cut within the part, unless another lies within `clearance`.
    fn add(&mut self, x: f64, clearance: f64) {
        if self.from < x && x < self.to && self.heights.iter().all(|cut| (cut - x).abs() > clearance) {
            self.heights.push(x);
        }
    }

    fn sorted(mut self) -> Vec<f64> {
        self.heights.sort_by(f64::total_cmp);
        self.heights
    }
}
