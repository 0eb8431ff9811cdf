//! The stretch of a path that one step covers, and the highest load that it may hide.

use super::station::Station;
use crate::micro::equilibrium::Gauge;
use crate::numeric::boundary;

#[derive(Debug, Clone)]
pub(super) struct Span {
    pub from: Station,
    pub gauge: Gauge,
    pub length: f64,
    /// The probes that have found no state in it.
    pub setbacks: i32,
    /// That of the load at its start, on its gauge.
    slope: f64,
    to: FarEnd,
}

/// What is known of the far end of a span.
#[derive(Debug, Clone, Copy)]
struct FarEnd {
    load: f64,
    slope: f64,
    spent: f64,
    snapped: bool,
}

/// The highest load that a span may hold, and where to look for it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Prospect {
    pub bound: f64,
    /// A share of the span's length.
    pub share: f64,
    pub kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// A smooth maximum.
    Summit,
    /// A joint is spent while the load still rises.
    Spent,
    /// A snap, or a hump, at no known place.
    Hidden,
}

/// The changes of load over a span: the true one, and those along the tangents at its two ends.
#[derive(Debug, Clone, Copy)]
struct Rises {
    gain: f64,
    first: f64,
    last: f64,
}

impl Span {
    pub fn new(from: Station, to: &Station, gauge: Gauge) -> Self {
        Self {
            length: to.mark.travel - from.mark.travel,
            slope: gauge.slope(&from.point),
            to: FarEnd {
                load: to.mark.load,
                slope: gauge.slope(&to.point),
                spent: to.mark.condition.spent,
                snapped: to.point.snapped,
            },
            setbacks: 0,
            from,
            gauge,
        }
    }

    /// The part that lies beyond a station within it.
    pub fn beyond(self, middle: Station) -> Self {
        Self {
            length: self.length - (middle.mark.travel - self.from.mark.travel),
            slope: self.gauge.slope(&middle.point),
            setbacks: 0,
            from: middle,
            ..self
        }
    }

    /// `None` if the load is highest at an end that counts.
    pub fn prospect(&self) -> Option<Prospect> {
        let load = self.from.mark.load;
        let rises = Rises {
            gain: self.to.load - load,
            first: self.slope * self.length,
            last: self.to.slope * self.length,
        };
        let hidden = |rise: f64| Prospect {
            bound: load + rise,
            share: 0.5,
            kind: Kind::Hidden,
        };
        let is_spent = self.to.spent > 1.0;
        if rises.first <= 0.0 {
            return rises.hump().filter(|_| !self.to.snapped && !is_spent).map(hidden);
        }
        if self.to.snapped {
            return (is_spent || rises.gain < rises.first).then(|| hidden(rises.first));
        }
        let summit = rises.summit(load);
        if is_spent {
            let spent = self.spending(rises);
            return summit.filter(|summit| summit.share < spent.share).or(Some(spent));
        }
        // A path that lies below both its tangents at the far end has fallen back on the way.
        let has_dipped = rises.gain < rises.first.min(rises.last);
        summit.or(has_dipped.then(|| hidden(rises.first)))
    }

    /// Where a joint is just spent, on a parabola that starts as the last step ended.
    fn spending(&self, rises: Rises) -> Prospect {
        let spent = self.from.mark.condition.spent;
        let whole = self.to.spent - spent;
        let straight = (self.from.spending * self.length).min(whole).max(0.0);
        let share = boundary(0.0, 1.0, |x| spent + straight * x + (whole - straight) * x * x < 1.0);
        Prospect {
            // The place is a guess, so the bound allows for twice the way.
            bound: self.from.mark.load + rises.first.max(rises.gain) * (2.0 * share).min(1.0),
            share,
            kind: Kind::Spent,
        }
    }
}

impl Rises {
    /// The maximum of a concave path that starts at `load`, rises and falls. It lies below both its tangents, and near
    /// that of the cubic through its ends.
    fn summit(self, load: f64) -> Option<Prospect> {
        let Self { gain, first, last } = self;
        let slope =
            |x: f64| first * (1.0 - x) * (1.0 - 3.0 * x) + 6.0 * gain * x * (1.0 - x) + last * x * (3.0 * x - 2.0);
        (last < 0.0 && (last..first).contains(&gain)).then(|| Prospect {
            bound: load + first * (gain - last) / (first - last),
            share: boundary(0.0, 1.0, |x| slope(x) > 0.0),
            kind: Kind::Summit,
        })
    }

    /// A load that falls at both ends, and loses less than either tangent says, may have risen between them.
    /// This is the most that it gains, if it falls from there as it does at the far end, or at the near one.
    fn hump(self) -> Option<f64> {
        let Self { gain, first, last } = self;
        (last < 0.0 && gain > first.max(last)).then(|| gain - last.max(first - gain.abs()))
    }
}

#[cfg(test)]
mod tests {
    use super::Rises;

    #[test]
    fn a_parabolas_summit_is_placed_and_bounded() {
        // 10 + 3x − 5x² has its maximum of 10.45 at 0.3, and its end tangents meet at 0.5.
        let rises = Rises {
            gain: -2.0,
            first: 3.0,
            last: -7.0,
        };
        let summit = rises.summit(10.0).unwrap();
        assert!((summit.share - 0.3).abs() < 1e-12 && (summit.bound - 11.5).abs() < 1e-12);
    }

    #[test]
    fn a_path_that_still_rises_has_no_summit() {
        let rises = Rises {
            gain: 2.0,
            first: 3.0,
            last: 1.0,
        };
        assert_eq!(rises.summit(10.0), None);
    }
}
