//! What is kept of a path.

use super::station::{Mark, Station};
use super::{PAST_THE_PEAK, RIVAL, Reach, Stage};

/// The load must fall by this share for a lower peak to count as the first one.
const DIP: f64 = 0.005;
/// A later point must be higher by this share of the slack to be the peak, so that a plateau has its peak at the start.
const LEVEL: f64 = 0.02;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::micro) enum End {
    Goal,
    Buckled,
    /// The wall fell under a load just above its peak, and so has no falling branch to show.
    Collapsed,
    Failed,
    /// The solver lost the path.
    Lost,
}

/// A path that has been followed.
#[derive(Debug, Clone)]
pub(in crate::micro) struct Run {
    /// Where the load is highest.
    pub peak: Station,
    /// In the order of their travel.
    pub trail: Vec<Mark>,
    pub end: End,
    /// The load that the stage's factors count from.
    pub origin: f64,
    /// How far above `peak` the true one may lie.
    pub doubt: f64,
}

/// A fall of the load on its way to the peak.
pub(super) struct Dip {
    pub travel: f64,
    /// The highest load before it.
    pub from: f64,
}

impl Run {
    pub(super) fn new(stage: &Stage, start: &Station) -> Self {
        Self {
            peak: start.clone(),
            trail: vec![start.mark],
            end: End::Lost,
            origin: stage.origin,
            doubt: 0.0,
        }
    }

    /// The factor at the peak.
    pub fn highest(&self) -> f64 {
        self.peak.mark.load
    }

    /// Adds a station in its place.
    pub(super) fn record(&mut self, stage: &Stage, station: &Station) {
        let mark = station.mark;
        let place = self.trail.partition_point(|earlier| earlier.travel <= mark.travel);
        self.trail.insert(place, mark);
        let margin = if mark.condition.is_crushed() {
            0.0
        } else {
            LEVEL * stage.slack(self.highest())
        };
        if mark.load > self.highest() + margin {
            self.peak = station.clone();
        }
    }

    /// A share of the load at the peak.
    fn share_of_peak(&self, share: f64) -> f64 {
        share * (self.origin + self.highest()).abs()
    }

    /// The marks before the peak, and those from it on.
    fn around_peak(&self) -> (&[Mark], &[Mark]) {
        let peak = self.trail.partition_point(|mark| mark.travel < self.peak.mark.travel);
        self.trail.split_at(peak)
    }

    pub(super) fn first_dip(&self) -> Option<Dip> {
        let (before_peak, _) = self.around_peak();
        let mut highest = 0.0_f64;
        let dip = before_peak.iter().find(|mark| {
            highest = highest.max(mark.load);
            highest - mark.load > self.share_of_peak(DIP)
        })?;
        Some(Dip {
            travel: dip.travel,
            from: highest,
        })
    }

    /// The factor at the first peak, if a higher one follows.
    pub fn first_peak(&self) -> Option<f64> {
        self.first_dip().map(|dip| dip.from)
    }

    /// How far a finer mesh must follow this stage: beyond the last place where the load rises near its peak.
    pub fn reach(&self) -> Reach {
        let near = self.highest() - self.share_of_peak(RIVAL);
        let rival = |[from, to]: &[Mark; 2]| {
            let rises = from.rising || to.load > from.load;
            let last_near = [to, from].into_iter().find(|mark| mark.load > near)?;
            rises.then_some(last_near.travel)
        };
        Reach::Beyond(self.trail.array_windows().rev().find_map(rival).unwrap_or(0.0))
    }

    /// Whether the falling branch was lost, or ends in a fall of the wall before the load has gone down.
    pub fn is_cut_short(&self) -> bool {
        let near = self.highest() - self.share_of_peak(2.0 * RIVAL);
        let ends_near_peak = self.trail.last().is_some_and(|last| last.load > near);
        self.end == End::Lost || self.end == End::Collapsed && ends_near_peak
    }

    /// The joint that slides at the peak, or as the load leaves it.
    pub fn sliding_joint(&self) -> Option<usize> {
        let near = self.highest() - self.share_of_peak(PAST_THE_PEAK);
        let (_, from_peak) = self.around_peak();
        let near_peak = from_peak.iter().take_while(|mark| mark.load >= near).count();
        let mut marks = from_peak.iter().take(near_peak + 1);
        marks.find_map(|mark| mark.condition.sliding)
    }
}
