//! A section that hangs on its bars under net tension. Where only one layer of them is elastic, it is slack: it turns
//! freely about that layer until its face closes. One layer is so from the start, and several once they yield.

use super::{Linearised, Steel};
use crate::lanes::Lanes;
use crate::numeric::greatest;

/// The moment that a slack section gains on its way, as a share of F·d. F is the tension, or what the bars have left if
/// that is less. So the section's strength, which is about F·d or more, gains this share at most.
const GAIN: f64 = 2e-5;
/// That way is this many times the curvature at which its face closes.
const REACH: f64 = 2.0;
/// Bars whose radius of gyration is below this share of the thickness are as good as one layer.
const ONE_LAYER: f64 = 1e-3;

/// A section's bars, as far as they decide where it is slack. Each y counts from mid-thickness toward the front.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Slack {
    /// E_s·A_s of them all, and its centroid.
    stiffness: f64,
    y: f64,
    /// A_s·f_y of them all.
    yield_force: f64,
    /// `None` for one layer.
    spread: Option<Spread>,
}

/// The extremes of several layers.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Spread {
    front_y: f64,
    back_y: f64,
    least_yield_strain: f64,
    greatest_yield_strain: f64,
}

/// Curvatures between which a section may be slack, without their sign.
struct Range<V> {
    opens: V,
    closes: V,
}

impl Slack {
    /// `None` without bars.
    pub fn of(bars: &[Steel]) -> Option<Self> {
        if bars.is_empty() {
            return None;
        }
        let weighted = |value: &dyn Fn(f64) -> f64| -> f64 {
            let terms = bars.iter().map(|bar| bar.area * bar.modulus * value(bar.y));
            terms.sum()
        };
        let stiffness = weighted(&|_| 1.0);
        let centroid = weighted(&|y| y) / stiffness;
        let gyration = (weighted(&|y| (y - centroid).powi(2)) / stiffness).sqrt();
        Some(Self {
            stiffness,
            y: centroid,
            yield_force: bars.iter().map(|bar| bar.area * bar.strength).sum(),
            spread: (gyration > ONE_LAYER).then(|| Spread::of(bars)),
        })
    }

    /// `section` with a trace of stiffness where it may be slack, so that a moment fixes its curvature.
    ///
    /// The moment that is added is 0 until the range opens, then grows linearly over `way`, and stays at `gain` beyond.
    #[inline(always)]
    pub fn stiffened<V: Lanes>(&self, section: Linearised<V>, axial: V, curvature: V) -> Linearised<V> {
        let nothing = axial.filled(0.0);
        let side = curvature.sign();
        let tension = (-axial).or_more(nothing);
        let reserve = (axial + self.yield_force).or_more(nothing);
        let gain = tension.if_else(tension.is_below(reserve), reserve) * depth(side, self.y) * GAIN;
        let range = self.range(tension, side);
        let way = range.closes * REACH;
        let turned = curvature.abs() - range.opens;

        let has_opened = turned.is_at_least(0.0);
        let is_slack = has_opened & turned.is_below(way);
        let stiffness = (gain / way).if_else(is_slack, nothing);
        let moment = (stiffness * turned).if_else(is_slack, gain.if_else(has_opened, nothing));
        Linearised {
            moment: section.moment + side * moment,
            stiffness: section.stiffness + stiffness,
            ..section
        }
    }

    #[inline(always)]
    fn range<V: Lanes>(&self, tension: V, side: V) -> Range<V> {
        let stretch = tension * (1.0 / self.stiffness);
        let Some(spread) = self.spread else {
            return Range {
                opens: tension.filled(0.0),
                closes: stretch / depth(side, self.y),
            };
        };
        let to_yield = (-stretch + spread.least_yield_strain).or_more(tension.filled(0.0));
        let longest_lever = (spread.front_y - self.y).max(self.y - spread.back_y);
        let least_depth = depth(side, spread.front_y).if_else(side.is_above(0.0), depth(side, spread.back_y));
        Range {
            opens: to_yield * (1.0 / longest_lever),
            closes: least_depth.inverse() * spread.greatest_yield_strain,
        }
    }
}

impl Spread {
    fn of(bars: &[Steel]) -> Self {
        let places = bars.iter().map(|bar| bar.y);
        let yield_strains = bars.iter().map(|bar| bar.strength / bar.modulus);
        Self {
            front_y: places.clone().fold(f64::NEG_INFINITY, f64::max),
            back_y: places.fold(f64::INFINITY, f64::min),
            least_yield_strain: yield_strains.clone().fold(f64::INFINITY, f64::min),
            greatest_yield_strain: greatest(yield_strains),
        }
    }
}

/// The depth of `y` below the face that a curvature of the sign `side` compresses.
#[inline(always)]
fn depth<V: Lanes>(side: V, y: f64) -> V {
    side * -y + 0.5
}
