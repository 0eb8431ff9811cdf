//! The two returns that most points take: to the cap alone, and in a crack that has no strength left.
//! They give what the general return gives, at a tenth of its cost.

use super::{CAP_SHEAR, Joint, Memory, State};

/// A return to the cap that takes more iterations is left to the bracketed search.
const MOST_ITERATIONS: usize = 8;
/// With this relative error in the square of the cap's size, one more step along the tangent ends a return.
const NEARLY_THERE: f64 = 1e-5;
/// Beyond this wear, what is left of bond and cohesion is rounding error.
const WORN_AWAY: f64 = 25.0;

/// A point whose plastic jump is `multiplier` times (σ, 9τ), where σ counts only as a pressure.
struct CapFlow {
    multiplier: f64,
    /// That jump acts as a loss of stiffness, which leaves these.
    secants: [f64; 2],
    traction: [f64; 2],
    /// s.
    size: f64,
    /// (σ² + 9τ² − s²)/2.
    excess: f64,
    /// The slopes of the excess against the tractions, and theirs against the multiplier.
    gradient: [f64; 2],
    relief: [f64; 2],
    /// The whole slope of the excess against the multiplier.
    slope: f64,
}

impl CapFlow {
    /// Takes a last `step` of the multiplier, and makes an elastic `state` the plastic one.
    #[inline(always)]
    fn finish(&self, step: f64, state: &mut State) {
        let multiplier = self.multiplier + step;
        let pressure = self.traction[0] + step * self.relief[0];
        let shear = self.traction[1] + step * self.relief[1];
        if pressure < 0.0 {
            state.traction[0] = pressure;
            state.tangent[0][0] = self.secants[0];
        }
        state.traction[1] = shear;
        state.tangent[1][1] = self.secants[1];
        let by_jump = [0, 1].map(|part| -self.gradient[part] * self.secants[part] / self.slope);
        for (row, relief) in state.tangent.iter_mut().zip(self.relief) {
            row[0] += relief * by_jump[0];
            row[1] += relief * by_jump[1];
        }
        let closure = multiplier * pressure;
        let slip = multiplier * CAP_SHEAR * shear;
        state.memory.set += closure;
        state.memory.slip += slip;
        state.memory.crushed += (closure * closure + slip * slip).sqrt();
    }
}

impl Joint {
    /// The point under `jump`, if it stays within the cap or flows on it, and neither opens nor slips.
    #[inline]
    pub(super) fn on_the_cap(&self, jump: [f64; 2], past: &Memory) -> Option<State> {
        let [k_n, k_s] = self.stiffness;
        let opening = jump[0] - past.set;
        let slip = jump[1] - past.slip;
        let mut state = State {
            jump,
            traction: [k_n * opening, k_s * slip],
            tangent: [[k_n, 0.0], [0.0, k_s]],
            memory: Memory { crack: 0.0, ..*past },
        };
        let elastic = [opening.min(0.0), slip];
        let pressure = k_n * elastic[0];
        let shear = state.traction[1];
        let size = self.cap.size(past.crushed).0;
        if pressure * pressure + CAP_SHEAR * shear * shear < size * size {
            return self.holds(&state).then_some(state);
        }
        let mut flow = self.cap_flow(elastic, past, self.likely_multiplier(pressure, shear, past));
        for _ in 0..MOST_ITERATIONS {
            let step = -flow.excess / flow.slope;
            let multiplier = flow.multiplier + step;
            if multiplier.is_nan() || multiplier < 0.0 {
                break;
            }
            if flow.excess.abs() <= NEARLY_THERE * flow.size * flow.size {
                flow.finish(step, &mut state);
                return self.holds(&state).then_some(state);
            }
            flow = self.cap_flow(elastic, past, multiplier);
        }
        None
    }

    /// The multiplier if the elastic `pressure` and `shear` kept their ratio, as they do if either is small.
    #[inline(always)]
    fn likely_multiplier(&self, pressure: f64, shear: f64, past: &Memory) -> f64 {
        let [k_n, k_s] = self.stiffness;
        let of_pressure = pressure * pressure;
        let of_shear = CAP_SHEAR * shear * shear;
        let square = of_pressure + of_shear;
        let elastic = square.sqrt();
        // The return divides the stress by 1 + multiplier·`mean_stiffness`.
        let mean_stiffness = (of_pressure * k_n + of_shear * CAP_SHEAR * k_s) / square;
        let stiffness = mean_stiffness * elastic / (of_pressure + CAP_SHEAR * of_shear).sqrt();
        let size = self.cap.size_after_return(elastic, stiffness, past.crushed);
        size.map_or(0.0, |size| ((elastic - size) / (size * mean_stiffness)).max(0.0))
    }

    /// The return from the `elastic` closure and slip, for one value of the `multiplier`.
    #[inline(always)]
    fn cap_flow(&self, elastic: [f64; 2], past: &Memory, multiplier: f64) -> CapFlow {
        let [k_n, k_s] = self.stiffness;
        let secants = [
            k_n / (1.0 + multiplier * k_n),
            k_s / (1.0 + multiplier * CAP_SHEAR * k_s),
        ];
        let pressure = secants[0] * elastic[0];
        let shear = secants[1] * elastic[1];
        let direction = [pressure, CAP_SHEAR * shear];
        let length = (direction[0] * direction[0] + direction[1] * direction[1]).sqrt();
        let (size, hardening) = self.cap.size(past.crushed + multiplier * length);
        let growth = size * hardening * multiplier / length;
        let gradient = [direction[0] * (1.0 - growth), direction[1] * (1.0 - CAP_SHEAR * growth)];
        let relief = [-secants[0] * direction[0], -secants[1] * direction[1]];
        CapFlow {
            multiplier,
            secants,
            traction: [pressure, shear],
            size,
            excess: 0.5 * (pressure * pressure + CAP_SHEAR * shear * shear - size * size),
            gradient,
            relief,
            slope: gradient[0] * relief[0] + gradient[1] * relief[1] - size * hardening * length,
        }
    }

    /// The point under `jump`, if it lies open and has no strength left.
    pub(super) fn gaping(&self, jump: [f64; 2], past: &Memory) -> Option<State> {
        let slip = (jump[1] - past.slip).abs();
        let set = past.set + slip * self.dilatancy;
        let crack = jump[0] - set;
        let is_weak = self.cohesion == 0.0 || past.wear > WORN_AWAY;
        (is_weak && crack > super::NOISE).then(|| {
            let by_opening = self.wear[0] * (crack - past.crack).max(0.0);
            let by_slip = self.wear[1] * slip;
            State {
                jump,
                traction: [0.0; 2],
                tangent: [[0.0; 2]; 2],
                memory: Memory {
                    set,
                    crack,
                    slip: jump[1],
                    wear: past.wear + (by_opening * by_opening + by_slip * by_slip).sqrt(),
                    crushed: past.crushed,
                },
            }
        })
    }
}
