//! The length of the next step.

/// A step is at most this many times the last one, and at least this share of it.
const MOST_GROWTH: f64 = 2.5;
const LEAST_GROWTH: f64 = 0.5;
/// The share of a step that is tried after it has failed.
const CUT: f64 = 0.4;

/// Lengths are in mm on the path's gauge.
#[derive(Debug)]
pub(super) struct Stride {
    length: f64,
    /// Whether the last step was cut. The next one is then no longer.
    was_cut: bool,
    /// The steps that the solver has failed at since one was taken, though they were free to snap.
    setbacks: usize,
}

impl Stride {
    pub fn new(length: f64) -> Self {
        Self {
            length,
            was_cut: false,
            setbacks: 0,
        }
    }

    pub fn length(&self) -> f64 {
        self.length
    }

    pub fn setbacks(&self) -> usize {
        self.setbacks
    }

    /// A step of `length` has been taken. It missed its tangent by `excess` times the amount aimed at.
    pub fn advance(&mut self, length: f64, excess: f64, is_smooth: bool) {
        // On a smooth path the miss grows with the square of the length. That of a snap does not shrink with it.
        let least = if is_smooth { LEAST_GROWTH } else { 1.0 };
        let most = if self.was_cut { 1.0 } else { MOST_GROWTH };
        *self = Self::new(length * excess.sqrt().recip().clamp(least, most));
    }

    /// A step of `length` has met something that needs a shorter one, though none below `shortest`.
    pub fn shorten(&mut self, length: f64, shortest: f64) {
        self.length = (CUT * length).max(shortest.min(length));
        self.was_cut = true;
    }

    /// The solver has failed at a step of `length`.
    pub fn set_back(&mut self, length: f64) {
        self.shorten(length, 0.0);
        self.setbacks += 1;
    }
}
