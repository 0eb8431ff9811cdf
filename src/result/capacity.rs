//! A wall's failure load, and how it fails.

use crate::names::named;
use crate::wall::{Increase, Wall};
use serde::Serialize;

/// How a wall fails.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// The masonry reaches its ultimate strain while the load still rises.
    Material,
    /// The load passes a maximum before the masonry crushes.
    LimitPoint,
    /// The wall buckles into a new shape while the load still rises.
    Bifurcation,
    /// The wall does not stand under its held loads.
    NoEquilibrium,
    /// A bed joint slides. Only the micro-model finds this.
    Sliding,
}

named!(Mode, "a failure mode", {
    Material => "material",
    LimitPoint => "limit-point",
    Bifurcation => "bifurcation",
    NoEquilibrium => "no-equilibrium",
    Sliding => "sliding",
});

/// Why a path under uplift was ended while its load still rose.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bound {
    /// It has reached its capacity without the uplift.
    WithoutUplift,
    /// It has reached the capacity that it would have if tension did not straighten it.
    WithoutStraightening,
    /// The same, under a part of the uplift.
    WithLessUplift,
}

/// The highest load on a wall's load path. Forces are totals for the wall's length.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Capacity {
    /// (h/t)·√(f/E0), on the clear height.
    pub lambda: f64,
    /// The load at the top at failure.
    pub axial_kn: f64,
    /// `axial_kn` over N0, the section's greatest resistance to a uniform strain.
    pub phi: f64,
    /// The factor on the given lateral loads at failure; 1 when they are held.
    pub lateral_factor: f64,
    /// How the wall fails.
    pub mode: Mode,
    /// The largest absolute deflection at failure, bow excluded. With a parapet, this and the critical height are those
    /// of the part that fails: the span or the parapet.
    pub deflection_mm: f64,
    /// The height at which the compressive strain is greatest.
    pub critical_height_mm: f64,
    /// The estimated relative error of the failure load.
    pub error_estimate: f64,
    /// The acting load over the failure load, where the acting load is given. Below `least_axial_kn` it is that
    /// load over the acting one. It is infinite (`null` in JSON) if the divisor is 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub utilisation: Option<f64>,
    /// The axial load below which the wall falls over. Given with held lateral load, and where the wall's own
    /// weight would topple it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub least_axial_kn: Option<f64>,
    /// The ends of any other ranges of axial load in which the wall stands. The other results are for the range
    /// that holds the acting load, or else for the highest.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_ranges_kn: Vec<[f64; 2]>,
    /// False if the wall has no equilibrium or the utilisation is above 1; or if no acting load is given, and the
    /// wall falls over without one.
    pub stands: bool,
    /// The factor on the lateral loads at which the parapet would fail by itself, on a fixed foot.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parapet_factor: Option<f64>,
    /// The axial load at a lower peak that comes first, when the axial load grows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_peak_axial_kn: Option<f64>,
    /// The lateral factor at a lower peak that comes first, when the lateral loads grow.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_peak_lateral_factor: Option<f64>,
    /// Whether the capacity under uplift that is behind the utilisation is a lower bound. Mostly the wall would then
    /// carry more lateral load, but only because the uplift helps it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub lower_bound: bool,
    #[serde(skip)]
    pub(crate) bound: Option<Bound>,
    /// Whether the utilisation is set against the greatest uplift that could be solved, and the wall may hold more.
    #[serde(skip)]
    pub(crate) lost_under_more_uplift: bool,
    /// Whether a smaller uplift, between those that were tried, may be distinctly worse.
    #[serde(skip)]
    pub(crate) may_dip_under_less_uplift: bool,
    /// Whether a joint is so far open at failure that its mouth holds less than 5 % of the tensile strength.
    pub bond_lost: bool,
    /// The course height in mm that was assumed for want of one, if a joint is open at failure.
    #[serde(skip)]
    pub(crate) assumed_course: Option<f64>,
    /// Whether the path was lost far below this peak, so that a later and higher one is not ruled out.
    #[serde(skip)]
    pub(crate) lost_after_peak: bool,
    /// The heights at which the curvature changes sign at failure, or that of the buckling mode.
    pub inflection_heights_mm: Vec<f64>,
    /// k·h at failure: the longest stretch between points of inflection or unrestrained ends.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effective_height_mm: Option<f64>,
}

impl Capacity {
    /// That of a wall without equilibrium.
    pub(crate) fn none(wall: &Wall) -> Self {
        let lateral = wall.given.increase == Increase::Lateral;
        Self {
            lambda: wall.lambda(),
            axial_kn: 0.0,
            phi: 0.0,
            lateral_factor: if lateral { 0.0 } else { 1.0 },
            mode: Mode::NoEquilibrium,
            deflection_mm: 0.0,
            critical_height_mm: 0.0,
            error_estimate: 0.0,
            utilisation: wall.given.axial.map(|_| f64::INFINITY),
            least_axial_kn: None,
            other_ranges_kn: Vec::new(),
            stands: false,
            parapet_factor: None,
            first_peak_axial_kn: None,
            first_peak_lateral_factor: None,
            lower_bound: false,
            bound: None,
            lost_under_more_uplift: false,
            may_dip_under_less_uplift: false,
            bond_lost: false,
            assumed_course: None,
            lost_after_peak: false,
            inflection_heights_mm: Vec::new(),
            effective_height_mm: None,
        }
    }

    /// Sets the range of the growing load that the wall carries, and a lower first peak: in kN, or as lateral factors.
    pub(crate) fn carry(&mut self, wall: &Wall, [least, most]: [f64; 2], first_peak: Option<f64>) {
        let acting = wall.given.axial.map(|axial| axial / 1e3);
        if wall.given.increase == Increase::Lateral {
            self.axial_kn = acting.unwrap_or(0.0);
            self.lateral_factor = most;
            self.first_peak_lateral_factor = first_peak;
            self.utilisation = Some(1.0 / most);
        } else {
            self.axial_kn = most;
            self.first_peak_axial_kn = first_peak;
            self.least_axial_kn = (least > 0.0 || wall.has_lateral_load()).then_some(least);
            self.utilisation = acting.map(|acting| if acting < least { least / acting } else { acting / most });
        }
        self.phi = self.axial_kn / (wall.squash_load() / 1e3);
        self.stands = self
            .utilisation
            .map_or(!self.needs_load(), |utilisation| utilisation <= 1.0);
    }

    pub(crate) fn set_bound(&mut self, bound: Option<Bound>) {
        self.bound = bound;
        self.lower_bound = bound.is_some();
    }

    /// Whether the load that grows on `wall` was stopped at a lower bound. An axial one never is.
    pub(crate) fn ends_at_bound(&self, wall: &Wall) -> bool {
        self.lower_bound && wall.given.increase == Increase::Lateral
    }

    /// Whether no acting load is given, and the wall falls over without one.
    pub(crate) fn needs_load(&self) -> bool {
        self.utilisation.is_none() && self.least_axial_kn.is_some_and(|least| least > 0.0)
    }

    /// Whether the wall fails under loads that were given, or under any. This decides the exit status.
    pub(crate) fn fails(&self) -> bool {
        !self.stands && !self.needs_load()
    }
}
