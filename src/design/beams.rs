//! Beams that rest on the wall: the load on each bearing, and the stretches of wall under them and beside them.
//!
//! Each stretch is checked as if the whole wall were loaded like it. One that is cut at mid-height goes through the
//! standard's `check`, and one that is cut at the top through its `check_top`.

use super::Design;
use super::calculation::{Results, load_cases};
use super::limit_state::{Finding, Status};
use super::load_case::{LoadCase, top_load};
use super::loads::{Action, Combination, Loading, Loads, Purpose, Seat};
use super::outcome::Outcome;
use super::sheet::{STATICS, Sheet, exceeds, force, length, plain, whole_force, width};
use crate::error::InputError;
use crate::wall::Wall;

/// How a standard spreads a beam's load on its way down to mid-height.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    pub clause: &'static str,
    /// The gain to each side, over the depth.
    pub slope: f64,
    pub formula: &'static str,
}

/// A piece of the wall's length.
#[derive(Clone, Copy)]
struct Piece {
    start: f64,
    end: f64,
}

impl Piece {
    fn of(seat: Seat) -> Self {
        Self {
            start: seat.start,
            end: seat.start + seat.length,
        }
    }

    fn length(self) -> f64 {
        self.end - self.start
    }

    fn overlaps(self, other: Self) -> bool {
        exceeds(self.end, other.start) && exceeds(other.end, self.start)
    }
}

impl Spread {
    /// The piece of `wall` that carries the load of `seat` at mid-height.
    fn at_mid_height(self, seat: Seat, wall: &Wall) -> Piece {
        let gain = self.slope * 0.5 * wall.given.height;
        let seat = Piece::of(seat);
        Piece {
            start: (seat.start - gain).max(0.0),
            end: (seat.end + gain).min(wall.given.length),
        }
    }

    /// Writes down the length of that piece, and returns it.
    pub fn write(self, seat: Seat, wall: &Wall, sheet: &mut Sheet) -> f64 {
        let spread = self.at_mid_height(seat, wall);
        let seat = Piece::of(seat);
        let parts = [seat.length(), seat.start - spread.start, spread.end - seat.end].map(length);
        sheet.step(
            self.clause,
            self.formula,
            "{} + {} + {}",
            &parts,
            length(spread.length()),
        )
    }
}

/// One seat under one combination, with the loads of all beams that overlap it.
pub(super) struct Bearing<'a> {
    pub wall: &'a Wall,
    pub seat: Seat,
    /// It is above 0.
    pub load: f64,
    /// Of that load, from mid-thickness.
    pub eccentricity: f64,
    pub sheet: Sheet,
}

impl<'a> Bearing<'a> {
    fn new(wall: &'a Wall, seat: Seat, combination: &Combination, actions: &[Action]) -> Option<Self> {
        let overlaps = |other: Seat| Piece::of(other).overlaps(Piece::of(seat));
        let acting = combination.acting(actions);
        let terms: Vec<_> = acting.filter(|term| term.action.seat.is_some_and(overlaps)).collect();
        let load: f64 = terms.iter().map(|term| term.axial()).sum();
        if load <= 0.0 || terms.iter().all(|term| term.action.seat != Some(seat)) {
            return None;
        }
        let moment: f64 = terms
            .iter()
            .map(|term| term.axial() * term.action.eccentricity_top)
            .sum();
        let names: Vec<&str> = terms.iter().map(|term| term.action.name.as_str()).collect();
        let values = terms
            .iter()
            .flat_map(|term| [plain(term.axial_factor()), whole_force(term.action.axial)]);
        let mut sheet = Sheet::default();
        sheet.step(
            STATICS,
            format!("load on the bearing, of {}", names.join(" and ")),
            vec!["{} × {}"; terms.len()].join(" + "),
            &values.collect::<Vec<_>>(),
            whole_force(load),
        );
        Some(Self {
            wall,
            seat,
            load,
            eccentricity: moment / load,
            sheet,
        })
    }

    /// a1, to the nearer end of the wall.
    pub fn end_distance(&self) -> f64 {
        let beyond = self.wall.given.length - Piece::of(self.seat).end;
        self.seat.start.min(beyond).max(0.0)
    }
}

/// Adds what the beams among the actions of `loading` do to the `results` of the whole wall.
pub(super) fn include(
    results: &mut Results,
    design: &Design,
    cases: &[LoadCase],
    loading: Option<&Loading>,
) -> Result<(), InputError> {
    let state = design.bearing_state();
    let Some(beams) = loading.and_then(|loading| Beams::new(design, loading, &cases[0].wall)) else {
        let left = "concentrated loads, as no action has a bearing_length; and the bearings of floors";
        results.general.push(state.not_checked(left));
        return Ok(());
    };
    results
        .general
        .push(state.does_not_apply("no beam presses on its bearing"));
    for (case, outcome) in cases.iter().zip(&mut results.outcomes) {
        outcome.findings.extend(beams.bearings(case));
    }

    for stretch in beams.stretches() {
        for (outcome, findings) in results.outcomes.iter_mut().zip(beams.check(&stretch, cases)?) {
            outcome.findings.extend(findings);
        }
    }
    Ok(())
}

/// Where along the height a stretch is cut out of the wall.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    /// A beam loads only the length of its bearing. Only this section is checked.
    Top,
    /// The beams' loads have spread. The whole height is checked.
    MidHeight,
}

/// A piece of the wall that the same beams load.
struct Stretch {
    /// Beside the beams there are none.
    seats: Vec<Seat>,
    level: Level,
}

impl Stretch {
    fn name(&self) -> &'static str {
        match self.level {
            Level::Top if self.seats.is_empty() => "between the bearings",
            Level::Top => "at a bearing",
            Level::MidHeight if self.seats.is_empty() => "beside the beams",
            Level::MidHeight => "under a beam",
        }
    }
}

struct Beams<'a> {
    design: &'a Design,
    loading: &'a Loading,
    wall: &'a Wall,
    /// Each once.
    seats: Vec<Seat>,
}

impl<'a> Beams<'a> {
    fn new(design: &'a Design, loading: &'a Loading, wall: &'a Wall) -> Option<Self> {
        let mut seats: Vec<Seat> = Vec::new();
        for seat in loading.actions.iter().filter_map(|action| action.seat) {
            if !seats.contains(&seat) {
                seats.push(seat);
            }
        }
        (!seats.is_empty()).then_some(Self {
            design,
            loading,
            wall,
            seats,
        })
    }

    fn bearings(&self, case: &LoadCase) -> Vec<Finding> {
        let Some(combination) = case
            .combination
            .as_ref()
            .filter(|_| case.purpose() == Purpose::Strength)
        else {
            return Vec::new();
        };
        let bearing = |seat: &Seat| Bearing::new(&case.span.wall, *seat, combination, &self.loading.actions);
        let bearings = self.seats.iter().filter_map(bearing);
        bearings.map(|bearing| self.design.check_bearing(bearing)).collect()
    }

    fn spread_of(&self, seat: Seat) -> Piece {
        self.design.spread().at_mid_height(seat, self.wall)
    }

    /// The stretches at mid-height, and then those at the top. Pieces under the same beams count once.
    fn stretches(&self) -> Vec<Stretch> {
        let mut stretches: Vec<Stretch> = Vec::new();
        for stretch in [Level::MidHeight, Level::Top]
            .into_iter()
            .flat_map(|level| self.cut_at(level))
        {
            if stretches.iter().all(|earlier| earlier.seats != stretch.seats) {
                stretches.push(stretch);
            }
        }
        stretches
    }

    /// The wall, cut wherever the load of a beam ends at `level`.
    fn cut_at(&self, level: Level) -> Vec<Stretch> {
        let loaded_by = |seat: &Seat| match level {
            Level::Top => Piece::of(*seat),
            Level::MidHeight => self.spread_of(*seat),
        };
        let loaded = self.seats.iter().map(loaded_by);
        let mut cuts: Vec<f64> = loaded.flat_map(|piece| [piece.start, piece.end]).collect();
        cuts.extend([0.0, self.wall.given.length]);
        cuts.sort_by(f64::total_cmp);

        let pieces = cuts.windows(2).map(|ends| Piece {
            start: ends[0],
            end: ends[1],
        });
        let stretch = |piece: Piece| {
            let above = self.seats.iter().filter(|seat| loaded_by(seat).overlaps(piece));
            Stretch {
                seats: above.copied().collect(),
                level,
            }
        };
        pieces
            .filter(|piece| exceeds(piece.end, piece.start))
            .map(stretch)
            .collect()
    }

    /// By how much the load of `seat` is multiplied, for the whole wall to be loaded as `stretch` is. At the top too it
    /// is that of mid-height, since the peak on the bearing has its own limit state.
    fn intensity(&self, seat: Seat, stretch: &Stretch) -> f64 {
        if stretch.seats.contains(&seat) {
            self.wall.given.length / self.spread_of(seat).length()
        } else {
            0.0
        }
    }

    /// The findings on `stretch` under each load case of the `whole` wall. Each has all the steps that lead up to it.
    fn check(&self, stretch: &Stretch, whole: &[LoadCase]) -> Result<Vec<Vec<Finding>>, InputError> {
        let mut loading = self.loading.clone();
        for action in &mut loading.actions {
            action.axial *= action.seat.map_or(1.0, |seat| self.intensity(seat, stretch));
        }
        let combinations: Vec<Combination> = whole.iter().flat_map(|case| case.combination.clone()).collect();
        let cases = load_cases(&loading, &combinations)?;
        let loads = Loads {
            actions: &loading.actions,
            fill: None,
        };
        let at_top = |(case, whole): (&LoadCase, &LoadCase)| match case.purpose() {
            Purpose::Strength => self.design.check_top(case, whole, loads),
            _ => Ok(Outcome::default()),
        };
        let outcomes = match stretch.level {
            Level::MidHeight => self.design.check(&cases, loads)?.outcomes,
            Level::Top => cases.iter().zip(whole).map(at_top).collect::<Result<_, _>>()?,
        };
        let findings = |(case, outcome): (&LoadCase, Outcome)| self.findings_on(stretch, case, outcome);
        Ok(cases.iter().zip(outcomes).map(findings).collect())
    }

    fn findings_on(&self, stretch: &Stretch, case: &LoadCase, outcome: Outcome) -> Vec<Finding> {
        let mut preamble = self.write_load(stretch, case);
        preamble.append(outcome.basis.of_span());

        let matters = |finding: &Finding| finding.part.is_none() && finding.status != Status::DoesNotApply;
        let findings = outcome.findings.into_iter().filter(matters);

        findings
            .map(|finding| finding.after(preamble.clone()).of_part(Some(stretch.name())))
            .collect()
    }

    fn write_load(&self, stretch: &Stretch, case: &LoadCase) -> Sheet {
        let mut sheet = Sheet::default();
        let load = force(top_load(&case.span.wall));
        if stretch.seats.is_empty() {
            sheet.step(STATICS, "load at the top, without the beams", "{}", &[load], load);
            return sheet;
        }
        for seat in &stretch.seats {
            self.design.spread().write(*seat, self.wall, &mut sheet);
        }
        let mut pattern = "{}".to_owned();
        let mut beams = Vec::new();
        let mut others = load.value;
        for term in case
            .combination
            .iter()
            .flat_map(|one| one.acting(&self.loading.actions))
        {
            let Some(own) = term.action.seat.filter(|own| stretch.seats.contains(own)) else {
                continue;
            };
            pattern += " + {} × {} / {}";
            beams.extend([
                whole_force(term.axial()),
                width(self.wall.given.length),
                length(self.spread_of(own).length()),
            ]);
            others -= term.axial() * self.intensity(own, stretch);
        }
        let others = if others.abs() < 1e-9 * load.value.abs() {
            0.0
        } else {
            others
        };
        let formula = "load at the top, as if all the wall were loaded so: other loads + Σ N·l/l_efm";
        sheet.step(STATICS, formula, pattern, &[vec![force(others)], beams].concat(), load);
        sheet
    }
}
