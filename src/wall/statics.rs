//! First-order elastic moments, on which the design formulas work.

use super::{LineLoad, Support, Wall};
use std::f64::consts::PI;

/// The rotations of the ends of the simple span, times EI/h.
type EndRotations = AtEnds;

/// One quantity at the two ends of the span.
#[derive(Debug, Clone, Copy)]
pub(crate) struct AtEnds {
    pub bottom: f64,
    pub top: f64,
}

impl AtEnds {
    pub fn both(value: f64) -> Self {
        Self {
            bottom: value,
            top: value,
        }
    }
}

/// The lateral load below a section, in N. The two differ where a line load acts at that section.
#[derive(Clone, Copy)]
pub(crate) struct LoadBelow {
    pub without_line_load: f64,
    pub with_line_load: f64,
}

impl Wall {
    /// The moment in Nmm from the lateral loads, at the share `x` of the height, in the uncracked wall
    /// on its supports. Positive moment compresses the front.
    pub(crate) fn lateral_moment(&self, x: f64) -> f64 {
        let wall = &self.given;
        let spread = wall.pressure * wall.length * wall.height.powi(2);
        if wall.top == Support::Free {
            let mut moment = wall.top_moment - 0.5 * spread * (1.0 - x).powi(2);
            self.each_point_load(x, |scaled_force, place| moment -= scaled_force * (place - x).max(0.0));
            return moment;
        }
        let mut simple = wall.top_moment * x + 0.5 * spread * x * (1.0 - x);
        let mut rotations = EndRotations {
            bottom: spread / 24.0 + wall.top_moment / 6.0,
            top: spread / 24.0 + wall.top_moment / 3.0,
        };
        self.each_point_load(x, |scaled_force, place| {
            simple += scaled_force * x.min(place) * (1.0 - x.max(place));
            // A load on the parapet is a moment at the top.
            let on_span = place.min(1.0);
            let turn = scaled_force * on_span * (1.0 - place) / 6.0;
            rotations.bottom += turn * (2.0 - on_span);
            rotations.top += turn * (1.0 + on_span);
        });
        simple + self.restraint_moment(rotations, x)
    }

    /// Visits the line loads, and the forces that stand for the patches on either side of the share `x` of the height.
    /// Each comes as its force times the wall's height, and its place as a share of that height.
    fn each_point_load(&self, x: f64, mut visit: impl FnMut(f64, f64)) {
        let wall = &self.given;
        for line in &wall.lines {
            visit(line.force * wall.height, line.height / wall.height);
        }
        let cuts = [0.0, x * wall.height, wall.height, f64::INFINITY];
        for patch in self.patches() {
            for (force, height) in patch.forces_between(&cuts) {
                visit(force * wall.length * wall.height, height / wall.height);
            }
        }
    }

    /// The shear in N from the lateral loads, just above the base. Shear is the slope of the moment.
    pub(crate) fn base_shear(&self) -> f64 {
        let height = self.given.height;
        let forces = self.lateral_forces(&[0.0, height]);
        let on_span = forces.into_iter().filter(|(_, place)| *place < height);
        let about_top: f64 = on_span.map(|(force, place)| force * (height - place)).sum();
        (self.lateral_moment(1.0) - self.lateral_moment(0.0) + about_top) / height
    }

    /// The lateral load in N between the base and the share `x` of the height.
    pub(crate) fn lateral_load_below(&self, x: f64) -> LoadBelow {
        let wall = &self.given;
        let mut below = wall.pressure * x * wall.height * wall.length;
        for patch in &wall.patches {
            below += wall.length * patch.forces(0.0, x * wall.height).map(|(force, _)| force).sum::<f64>();
        }
        let mut at_section = 0.0;
        let is_on_span = |line: &&LineLoad| 0.0 < line.height && line.height < wall.height;
        for line in wall.lines.iter().filter(is_on_span) {
            let share = line.height / wall.height;
            if share < x {
                below += line.force;
            } else if share == x {
                at_section += line.force;
            }
        }
        LoadBelow {
            without_line_load: below,
            with_line_load: below + at_section,
        }
    }

    /// The moment in Nmm about the masonry's centroid at the share `x` of the height, from the eccentricities
    /// of the `forces` at the base and at the top, in the uncracked wall on its supports.
    pub(crate) fn eccentric_moment(&self, forces: AtEnds, x: f64) -> f64 {
        let AtEnds { bottom, top } = self.end_moments(forces);
        if self.given.top == Support::Free {
            return top;
        }
        let rotations = EndRotations {
            bottom: bottom / 3.0 + top / 6.0,
            top: bottom / 6.0 + top / 3.0,
        };
        bottom + (top - bottom) * x + self.restraint_moment(rotations, x)
    }

    /// The moments about the centroid that the forces at the base and at the top have there.
    pub(crate) fn end_moments(&self, forces: AtEnds) -> AtEnds {
        let centroid = self.section.centroid * self.given.thickness;
        AtEnds {
            bottom: forces.bottom * (self.given.eccentricity_bottom - centroid),
            top: forces.top * (self.given.eccentricity_top - centroid),
        }
    }

    /// The axial forces under `axial` at the top.
    pub(crate) fn end_forces(&self, axial: f64) -> AtEnds {
        AtEnds {
            bottom: axial + self.weight(),
            top: axial,
        }
    }

    /// The arm of the axial force at `x` from a unit bow, before the supports add to it.
    pub(crate) fn bow_shape(&self, x: f64) -> f64 {
        if self.given.top == Support::Free {
            (0.5 * PI * x).cos()
        } else {
            (PI * x).sin()
        }
    }

    /// The first-order moment about the centroid at `x` under `axial` at the top, in the uncracked wall on its supports.
    pub(crate) fn first_order_moment(&self, axial: f64, x: f64) -> f64 {
        let bowed = self.given.bow * self.force_at(axial, x);
        let held = bowed * self.restraint_against_bow(x);
        let lateral = if self.has_lateral_load() {
            self.lateral_moment(x)
        } else {
            0.0
        };
        let eccentric = self.eccentric_moment(self.end_forces(axial), x);
        lateral + eccentric + bowed * self.bow_shape(x) + held
    }

    /// The moment at `x` that the supports add to a unit moment from the bow.
    pub(crate) fn restraint_against_bow(&self, x: f64) -> f64 {
        if self.given.top == Support::Free {
            return 0.0;
        }
        let rotations = EndRotations {
            bottom: 1.0 / PI,
            top: 1.0 / PI,
        };
        self.restraint_moment(rotations, x)
    }

    /// The moment at `x` that the supports add against the `free` rotations of the simple span.
    fn restraint_moment(&self, free: EndRotations, x: f64) -> f64 {
        if !self.given.bottom.restrains() && !self.given.top.restrains() {
            return 0.0;
        }
        // An end of fixity r obeys (1 − r)·M + r·θ = 0, where θ = θ_free + M/3 + M_other/6.
        let [r_bottom, r_top] = self.fixities();
        let own_bottom = 1.0 - 2.0 * r_bottom / 3.0;
        let own_top = 1.0 - 2.0 * r_top / 3.0;
        let determinant = own_bottom * own_top - r_bottom * r_top / 36.0;
        let bottom = -r_bottom * (free.bottom * own_top - r_top * free.top / 6.0) / determinant;
        let top = -r_top * (free.top * own_bottom - r_bottom * free.bottom / 6.0) / determinant;
        bottom + (top - bottom) * x
    }

    /// The shares of the height at which to look for the greatest first-order moment.
    pub(crate) fn moment_stations(&self) -> impl Iterator<Item = f64> {
        const INTERVALS: usize = 400;
        let lines = self.given.lines.iter().map(|line| line.height / self.given.height);
        crate::numeric::spaced(0.0, 1.0, INTERVALS).chain(lines.filter(|x| (0.0..=1.0).contains(x)))
    }

    /// The axial force at the share `x` of the height, under `axial` at the top.
    pub(crate) fn force_at(&self, axial: f64, x: f64) -> f64 {
        axial + self.crown() + (self.weight() - self.crown()) * (1.0 - x)
    }
}
