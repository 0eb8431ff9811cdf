//! Exact stress resultants and their derivatives, of one strain plane or of several side by side.
//!
//! Kuddus (2010) eqs. 24 and 26 integrate over strain and divide by powers of κ. Integrating over the depth,
//! piece by piece between the law's breakpoints, gives the same values and keeps their digits as κ → 0.

use super::{Section, Steel, Strip};
use crate::lanes::{Lanes, Mask};
use crate::material::{Piece, Shape};

/// N and M, with the moments of the tangent modulus.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Resultants<V = f64> {
    pub axial: V,
    pub moment: V,
    /// ∫ E_t·zⁿ dA for n = 0, 1, 2, with z the depth below the more compressed face. Taken about that face,
    /// they keep their digits when a deep crack leaves only a sliver.
    pub tangent: [V; 3],
}

/// A strain plane with its curvature made positive: negative curvature is the mirrored section under positive.
#[derive(Clone, Copy)]
struct Slope<V> {
    strain: V,
    slope: V,
    /// 1, or −1 if the section is mirrored.
    side: V,
    /// One over the slope.
    reach: V,
}

/// A strip under a strain plane.
#[derive(Clone, Copy)]
struct Strained<V> {
    width: f64,
    /// Its edges, on an axis that points to the more compressed face.
    low: V,
    high: V,
    /// The strains there.
    least: V,
    most: V,
}

/// The part of a strip in which one piece of the law holds. Where there is none, it has no depth.
#[derive(Clone, Copy)]
struct Slice<V> {
    from: V,
    to: V,
    width: f64,
}

impl<V: Lanes> Slope<V> {
    #[inline(always)]
    fn strain_at(self, y: V) -> V {
        self.strain + self.slope * y
    }

    /// Where the strain is `strain`. It is not finite without curvature.
    #[inline(always)]
    fn place_of(self, strain: f64) -> V {
        (self.strain.filled(strain) - self.strain) * self.reach
    }

    #[inline(always)]
    fn on(self, strip: &Strip) -> Strained<V> {
        let is_upright = self.side.is_above(0.0);
        let low = self.side.filled(strip.back).if_else(is_upright, -strip.front);
        let high = self.side.filled(strip.front).if_else(is_upright, -strip.back);
        Strained {
            width: strip.width,
            low,
            high,
            least: self.strain_at(low),
            most: self.strain_at(high),
        }
    }

    /// `None` if `piece` holds in no lane of `strip`.
    #[inline(always)]
    fn slice(self, strip: &Strained<V>, piece: &Piece) -> Option<Slice<V>> {
        let holds = strip.least.is_below(piece.to) & strip.most.is_at_least(piece.from);
        if !holds.any() {
            return None;
        }
        let starts_inside = strip.least.is_below(piece.from);
        let ends_inside = strip.most.is_above(piece.to);
        let from = self.place_of(piece.from).if_else(starts_inside, strip.low);
        let to = self.place_of(piece.to).if_else(ends_inside, strip.high);
        Some(Slice {
            from: from.if_else(holds, 0.0),
            to: to.if_else(holds, 0.0),
            width: strip.width,
        })
    }
}

impl<V: Lanes> Resultants<V> {
    #[inline(always)]
    fn none(plane: Slope<V>) -> Self {
        let zero = plane.strain.filled(0.0);
        Self {
            axial: zero,
            moment: zero,
            tangent: [zero; 3],
        }
    }

    /// Adds a part at `y`, from its resultants about that place.
    #[inline(always)]
    fn add(&mut self, y: V, force: V, moment: V, [k0, k1, k2]: [V; 3]) {
        let z = y.filled(0.5) - y;
        self.axial += force;
        self.moment += force * y + moment;
        self.tangent[0] += k0;
        self.tangent[1] += k0 * z - k1;
        self.tangent[2] += (k0 * z - k1 * 2.0) * z + k2;
    }

    /// Adds a force and a stiffness that act at `y` alone.
    #[inline(always)]
    fn add_fibre(&mut self, y: V, force: V, stiffness: V) {
        let z = y.filled(0.5) - y;
        self.axial += force;
        self.moment += force * y;
        self.tangent[0] += stiffness;
        self.tangent[1] += stiffness * z;
        self.tangent[2] += stiffness * z * z;
    }

    /// Adds a rectangle centred at `y`, whose stress is c₀ + c₁·ε + c₂·ε².
    #[inline(always)]
    fn add_polynomial(&mut self, [c0, c1, c2]: [f64; 3], plane: Slope<V>, y: V, depth: V, width: f64) {
        let strain = plane.strain_at(y);
        let stress = (strain * c2 + c1) * strain + c0;
        let tangent = strain * (2.0 * c2) + c1;
        let area = depth * width;
        let inertia = area * depth * (depth * (1.0 / 12.0));
        let bend = plane.slope * c2 * inertia;
        let stiffness = tangent * inertia;
        let force = area * stress + bend * plane.slope;
        self.add(
            y,
            force,
            stiffness * plane.slope,
            [area * tangent, bend * 2.0, stiffness],
        );
    }

    /// Adds the open part of a joint, whose stress is −f_t·exp(rate·(ε + f_t)).
    #[inline(always)]
    fn add_decay(&mut self, tension: f64, rate: f64, plane: Slope<V>, slice: Slice<V>, ends_at_tip: V::Mask) {
        let depth = slice.to - slice.from;
        let mut force = depth * (-tension * slice.width);
        if !ends_at_tip.all() {
            let opening = plane.strain_at(slice.to) + tension;
            force = force * (opening * rate).if_else(!ends_at_tip, 0.0).exp();
        }
        let [m0, m1, m2] = decay_moments(plane.slope * rate * depth);
        let moments = [force * m0, -force * m1 * depth, force * m2 * depth * depth];
        let tangent = [moments[0] * rate, moments[1] * rate, moments[2] * rate];
        self.add(slice.to, moments[0], moments[1], tangent);
    }

    /// Adds the jump in stress at the tip of a brittle crack, which is a concentrated negative tangent.
    #[inline(always)]
    fn add_crack_tip(&mut self, cracking: f64, plane: Slope<V>, strip: &Strained<V>) {
        let is_inside = strip.least.is_below(cracking) & strip.most.is_at_least(cracking);
        if is_inside.any() {
            let tip = plane.place_of(cracking).if_else(is_inside, 0.0);
            let stiffness = (plane.reach * (cracking * strip.width)).if_else(is_inside, 0.0);
            self.add_fibre(tip, tip.filled(0.0), stiffness);
        }
    }

    #[inline(always)]
    fn add_bar(&mut self, bar: &Steel, plane: Slope<V>) {
        let y = plane.side * bar.y;
        let (stress, tangent) = bar.at(plane.strain_at(y));
        self.add_fibre(y, stress * bar.area, tangent * bar.area);
    }
}

impl Section {
    /// The resultants of the strain plane ε0 + κ·y.
    pub fn resultants(&self, strain: f64, curvature: f64) -> Resultants {
        self.integrate(strain, curvature)
    }

    /// The same in each lane.
    #[inline(always)]
    pub fn integrate<V: Lanes>(&self, strain: V, curvature: V) -> Resultants<V> {
        let plane = Slope {
            strain,
            slope: curvature.abs(),
            side: curvature.sign(),
            reach: curvature.abs().inverse(),
        };
        let face = strain + plane.slope * 0.5;
        let mut sum = Resultants::none(plane);
        // Most sections are solid, hold no tension, and have not left the first piece of their law.
        if let Some(terms) = self.plain
            && (face.is_above(0.0) & face.is_below(self.curve.pieces[0].to)).all()
        {
            let depth = (face * plane.reach).if_else(face.is_below(plane.slope), 1.0);
            sum.add_polynomial(terms, plane, depth * -0.5 + 0.5, depth, 1.0);
        } else {
            for strip in &self.strips {
                self.add_strip(&mut sum, plane, &plane.on(strip));
            }
            for bar in &self.bars {
                sum.add_bar(bar, plane);
            }
        }
        sum.moment = sum.moment * plane.side;
        sum
    }

    #[inline(always)]
    fn add_strip<V: Lanes>(&self, sum: &mut Resultants<V>, plane: Slope<V>, strip: &Strained<V>) {
        for piece in &self.curve.pieces {
            let Some(slice) = plane.slice(strip, piece) else {
                continue;
            };
            match piece.shape {
                Shape::Polynomial(terms) => {
                    let centre = (slice.from + slice.to) * 0.5;
                    sum.add_polynomial(terms, plane, centre, slice.to - slice.from, slice.width);
                }
                Shape::Decay { tension, rate } => {
                    sum.add_decay(tension, rate, plane, slice, strip.most.is_at_least(piece.to));
                }
            }
            if strip.most.is_below(piece.to).all() {
                break;
            }
        }
        if self.curve.brittle {
            sum.add_crack_tip(-self.curve.tension, plane, strip);
        }
    }
}

/// ∫₀¹ sⁿ·exp(−a·s) ds for n = 0, 1, 2, and a ≥ 0. Their recurrence is stable upward for a large a, and downward from
/// a series for a small one.
#[inline(always)]
fn decay_moments<V: Lanes>(a: V) -> [V; 3] {
    let end = (-a).exp();
    let inverse = a.inverse();
    let m0 = (a.filled(1.0) - end) * inverse;
    let m1 = (m0 - end) * inverse;
    let m2 = (m1 * 2.0 - end) * inverse;
    let is_large = a.is_above(0.25);
    if is_large.all() {
        return [m0, m1, m2];
    }
    // The last is exp(−a)·(1/3 + a/(3·4) + a²/(3·4·5) + …).
    let mut term = a.filled(1.0 / 3.0);
    let mut series = term;
    for n in 4..=13 {
        term = term * (a * (1.0 / f64::from(n)));
        series += term;
    }
    let small_m2 = end * series;
    let small_m1 = (a * small_m2 + end) * 0.5;
    let small_m0 = a * small_m1 + end;
    [
        m0.if_else(is_large, small_m0),
        m1.if_else(is_large, small_m1),
        m2.if_else(is_large, small_m2),
    ]
}
