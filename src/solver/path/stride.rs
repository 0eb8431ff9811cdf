//! The length of the next step along the path, as a relative change of the fastest quantity.

use crate::solver::model::Chain;

#[derive(Clone, Copy)]
struct Pace {
    first: f64,
    longest: f64,
    /// The distance from the predictor that a step aims for.
    miss: f64,
}

const SMOOTH: Pace = Pace {
    first: 0.7,
    longest: 2.0,
    miss: 0.12,
};
/// A path with corners needs shorter steps, or one could hide a peak.
const CORNERED: Pace = Pace {
    first: 0.4,
    longest: 1.0,
    miss: 0.03,
};

impl Pace {
    fn of(chain: &Chain) -> Self {
        if chain.smooth { SMOOTH } else { CORNERED }
    }
}

pub(super) struct Stride {
    pub length: f64,
    pace: Pace,
    /// A stride that was just shortened does not grow again at once.
    was_shortened: bool,
}

impl Stride {
    pub fn new(length: f64, chain: &Chain) -> Self {
        Self {
            length,
            pace: Pace::of(chain),
            was_shortened: false,
        }
    }

    /// The length with which a path starts.
    pub fn first(chain: &Chain) -> f64 {
        Pace::of(chain).first
    }

    /// After a step of the length `taken` that stood, `miss` away from its predictor.
    pub fn adapt(&mut self, taken: f64, miss: f64) {
        if std::mem::take(&mut self.was_shortened) {
            return;
        }
        let growth = (self.pace.miss / miss).sqrt().clamp(0.5, 4.0);
        let next = (taken * growth).min(self.pace.longest);
        // A step that was cut short for another reason says nothing against the stride.
        self.length = if taken < self.length {
            next.max(self.length)
        } else {
            next
        };
    }

    /// After a step of the length `taken` that failed.
    pub fn shorten(&mut self, taken: f64) {
        self.length = 0.5 * taken;
        self.was_shortened = true;
    }
}
