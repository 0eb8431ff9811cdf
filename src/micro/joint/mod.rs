//! One point of a bed joint, after Lourenço and Rots (1997), as the manual of OOFEM gives it for its Masonry02.
//!
//! ```text
//! σ ≤ f_t·exp(−z)      |τ| + σ·tanφ ≤ c0·exp(−z)      min(σ, 0)² + 9·τ² ≤ s(κ3)²
//! ```
//!
//! Tractions are in MPa and jumps in mm, with tension positive. The wear z = f_t·κ1/G_I = c0·κ2/G_II takes the same
//! share from bond and cohesion. For a given wear and flow on the cap, the return has a closed form, corners
//! included. Those two follow from nested, bracketed searches. Unlike in plain plasticity, a crack closes before
//! it bears again.

mod cap;
mod dual;
mod simple;
mod slopes;
#[cfg(test)]
mod tests;

pub(super) use cap::Cap;
use dual::Dual;
pub(super) use slopes::Slopes;

/// The weight of τ² in the cap.
const CAP_SHEAR: f64 = 9.0;
/// A jump in mm that is rounding error.
const NOISE: f64 = 1e-11;
/// The places of the unknowns among a [`Dual`]'s slopes.
const WEAR: usize = 2;
const FLOW: usize = 3;

#[derive(Debug, Clone)]
pub(super) struct Joint {
    /// k_n and k_s in N/mm³.
    pub stiffness: [f64; 2],
    pub bond: f64,
    pub cohesion: f64,
    /// tanφ at first, and when the cohesion is gone.
    pub friction: [f64; 2],
    pub dilatancy: f64,
    /// The wear for each mm of opening and of slip: f_t/G_I and c0/G_II.
    pub wear: [f64; 2],
    pub cap: Cap,
}

/// What a point remembers.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Memory {
    /// The lasting normal jump, from dilatancy and crushing.
    pub set: f64,
    pub crack: f64,
    pub slip: f64,
    pub wear: f64,
    /// κ3.
    pub crushed: f64,
}

/// A point under a jump. Each pair is normal and shear.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct State {
    pub jump: [f64; 2],
    pub traction: [f64; 2],
    pub tangent: [[f64; 2]; 2],
    pub memory: Memory,
}

/// The return for given values of the two unknowns.
#[derive(Clone, Copy)]
struct Trial {
    traction: [Dual; 2],
    /// What is left of the equations of the wear and of the cap.
    residual: [Dual; 2],
    memory: Memory,
}

impl Trial {
    fn along(self, unknown: usize) -> Self {
        let follow = |value: Dual| value.along(self.residual[unknown - WEAR], unknown);
        Self {
            traction: self.traction.map(follow),
            residual: self.residual.map(follow),
            ..self
        }
    }
}

/// The root of a residual that is positive at 0 and negative at `high`, by Newton's method inside that bracket.
fn root(unknown: usize, mut x: f64, mut high: f64, accuracy: f64, at: impl Fn(f64) -> Trial) -> Trial {
    let mut low = 0.0;
    let mut trial = at(x);
    for _ in 0..200 {
        let Dual(excess, slopes) = trial.residual[unknown - WEAR];
        if excess.abs() <= accuracy || high - low <= 1e-15 * high {
            break;
        }
        (low, high) = if excess > 0.0 { (x, high) } else { (low, x) };
        let next = x - excess / slopes[unknown];
        x = if low < next && next <= high {
            next
        } else {
            low + (high - low) * if low > 0.0 { 0.5 } else { 0.1 }
        };
        trial = at(x);
    }
    trial.along(unknown)
}

impl Joint {
    /// The shear that a point can take.
    pub fn grip(&self, normal: f64, memory: &Memory) -> f64 {
        let left = if memory.wear == 0.0 { 1.0 } else { (-memory.wear).exp() };
        self.cohesion * left - normal * (self.friction[1] + left * (self.friction[0] - self.friction[1]))
    }

    /// Whether a point's tractions are within its bond and its grip, but for rounding error.
    fn holds(&self, state: &State) -> bool {
        let [normal, shear] = state.traction;
        let slack = NOISE * self.stiffness[0];
        self.is_closed(normal, &state.memory) && shear.abs() <= self.grip(normal, &state.memory) + 2.0 * slack
    }

    /// Whether a point is pressed, or pulled within a bond that has no wear.
    fn is_closed(&self, normal: f64, memory: &Memory) -> bool {
        normal <= NOISE * self.stiffness[0] || memory.wear == 0.0 && normal <= self.bond
    }

    /// The point under `jump`, coming from `past`.
    pub fn respond(&self, jump: [f64; 2], past: &Memory) -> State {
        let normal = self.stiffness[0] * (jump[0] - past.set);
        let simple = if self.is_closed(normal, past) {
            self.on_the_cap(jump, past)
        } else {
            self.gaping(jump, past)
        };
        simple.unwrap_or_else(|| self.general_return(jump, past))
    }

    fn general_return(&self, jump: [f64; 2], past: &Memory) -> State {
        let [k_n, k_s] = self.stiffness;
        let normal = k_n * (jump[0] - past.set);
        let shear = k_s * (jump[1] - past.slip);
        let size = self.cap.size(past.crushed).0;
        let most = 1.001 * (self.wear[0] * normal.max(0.0) / k_n + self.wear[1] * shear.abs() / k_s);
        let worn = |flow| root(WEAR, 0.0, most, 1e-11, |wear| self.trial(jump, past, wear, flow));
        let mut trial = worn(0.0);
        let excess = trial.residual[1].0;
        if excess > 0.0 {
            trial = root(
                FLOW,
                0.5 * excess / (excess + size),
                1.0 - 1e-12,
                1e-11 * (excess + size),
                worn,
            );
        }
        let tangent = trial.traction.map(|part| [part.1[0], part.1[1]]);
        State {
            jump,
            traction: trial.traction.map(|part| part.0),
            tangent,
            memory: trial.memory,
        }
    }

    /// `wear` is the growth of z, and `flow` the share of the pressure that the cap relieves.
    fn trial(&self, jump: [f64; 2], past: &Memory, wear: f64, flow: f64) -> Trial {
        let [k_n, k_s] = self.stiffness;
        let zero = Dual::ZERO;
        let wear = Dual::variable(wear, WEAR);
        let flow = Dual::variable(flow, FLOW);
        let open = Dual::variable(jump[0] - past.set, 0);
        let slid = Dual::variable(jump[1] - past.slip, 1);
        let left = (-past.wear - wear.0).exp();
        let left = wear.map((left, -left));
        let side = slid.0.signum();
        let cohesion = left * self.cohesion;
        let friction = left * (self.friction[0] - self.friction[1]) + self.friction[1];
        let bond = (left * self.bond).min(cohesion / friction);
        // The cap's plastic jump is `multiplier` times (σ, 9τ), which acts as a loss of stiffness.
        let closed = (flow * -1.0 + 1.0) * k_n;
        let multiplier = flow / closed;
        let slid = slid * side;
        let sheared = (zero + k_s) / (multiplier * (CAP_SHEAR * k_s) + 1.0);
        // σ has four branches: closed, closing, holding and opening. Each gives the slip that meets the friction.
        let holding = (open + -past.crack) * k_n;
        let slip_on = |normal: Dual, stiffness: Dual| {
            (sheared * slid - cohesion + friction * normal) / (sheared + friction * stiffness * self.dilatancy)
        };
        let pressed = slip_on(closed * open, closed).min(slip_on(zero, zero));
        let slip = zero.max(pressed.max(slip_on(holding, zero + k_n).min(slip_on(bond, zero))));
        let open = open - slip * self.dilatancy;
        let pressure = zero.min(closed * open);
        let holding = (open + -past.crack) * k_n;
        let normal = pressure.max(holding.min(bond));
        let shear = sheared * (slid - slip);
        let opening = zero.max(holding - bond) * (1.0 / k_n);
        let crushed = multiplier * pressure.hypot(shear * CAP_SHEAR) + past.crushed;
        Trial {
            traction: [normal, shear * side],
            residual: [
                (opening * self.wear[0]).hypot(slip * self.wear[1]) - wear,
                pressure.hypot(shear * CAP_SHEAR.sqrt()) - crushed.map(self.cap.size(crushed.0)),
            ],
            memory: Memory {
                set: past.set + slip.0 * self.dilatancy + multiplier.0 * pressure.0,
                crack: (open.0 - normal.0.max(0.0) / k_n).max(0.0),
                slip: jump[1] - side * shear.0 / k_s,
                wear: past.wear + wear.0,
                crushed: crushed.0,
            },
        }
    }
}
