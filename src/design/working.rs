//! The statics behind the forces at one section, written so that a pocket calculator gives them.
//!
//! x is the section's height above the base, and a that of a lateral force F. A span is a simple one with its end
//! moments added.

use super::forces::{Forces, NIL_MOMENT};
use super::heights::stands_free;
use super::sheet::{Amount, STATICS, Sheet, force, length, moment, pressure, width};
use crate::wall::{AtEnds, Patch, Wall};

/// A term in N or Nmm that is only rounding error.
const NIL_TERM: f64 = 1e-6;

/// A sum that is written down term by term.
#[derive(Default)]
struct Sum {
    formulas: Vec<&'static str>,
    patterns: Vec<&'static str>,
    values: Vec<Amount>,
    total: f64,
}

impl Sum {
    fn add(&mut self, formula: &'static str, pattern: &'static str, values: &[Amount], value: f64) {
        if value.abs() < NIL_TERM {
            return;
        }
        if !self.formulas.contains(&formula) {
            self.formulas.push(formula);
        }
        self.patterns.push(pattern);
        self.values.extend(values);
        self.total += value;
    }

    /// Writes down the sum, which the rules have found to be `result`.
    fn write(self, name: &str, result: Amount, sheet: &mut Sheet) {
        if self.patterns.is_empty() {
            return;
        }
        let joined = |terms: &[&str]| terms.join(" + ").replace("+ −", "− ");
        let formula = format!("{name}, {}", joined(&self.formulas));
        sheet.step(STATICS, formula, joined(&self.patterns), &self.values, result);
    }
}

/// A line load, or the resultant of a part of a patch.
#[derive(Clone, Copy)]
struct Resultant {
    force: f64,
    height: f64,
    is_below: bool,
}

/// The part of `patch` between two heights, if it has one with any load.
fn part_between(patch: Patch, from: f64, to: f64) -> Option<Patch> {
    let heights = [from.max(patch.heights[0]), to.min(patch.heights[1])];
    let rounding = 1e-9 * (patch.pressures[0].abs() + patch.pressures[1].abs());
    let pressures = heights.map(|height| {
        Some(patch.pressure_at(height))
            .filter(|own| own.abs() > rounding)
            .unwrap_or(0.0)
    });
    (heights[1] > heights[0] && pressures != [0.0; 2]).then_some(Patch { heights, pressures })
}

/// `patch`, cut where its pressure changes sign, so that each piece has a resultant.
fn one_signed(patch: Patch) -> Vec<Patch> {
    let [low, high] = patch.pressures;
    if low * high >= 0.0 {
        return vec![patch];
    }
    let [from, to] = patch.heights;
    let zero = from + (to - from) * low / (low - high);
    [part_between(patch, from, zero), part_between(patch, zero, to)]
        .into_iter()
        .flatten()
        .collect()
}

fn write_resultant(patch: Patch, wall: &Wall, is_below: bool, sheet: &mut Sheet) -> Resultant {
    let [from, to] = patch.heights;
    let [low, high] = patch.pressures;
    let total = 0.5 * (low + high) * (to - from) * wall.given.length;
    let height = from + (to - from) * (low + 2.0 * high) / (3.0 * (low + high));
    let formula = if is_below {
        "F of the pressure below the section"
    } else {
        "F of the pressure above the section"
    };
    sheet.step(
        STATICS,
        formula,
        "({} + {}) / 2 × ({} − {}) × {}, with its centroid at a = {}",
        &[
            pressure(low),
            pressure(high),
            length(to),
            length(from),
            width(wall.given.length),
            length(height),
        ],
        force(total),
    );
    Resultant {
        force: total,
        height,
        is_below,
    }
}

/// The letters of the formulas.
struct Symbols {
    /// The uniform pressure.
    w: f64,
    /// The wall's length and height.
    l: f64,
    h: f64,
    x: f64,
}

/// One section, with the lateral loads other than the uniform pressure.
pub(super) struct Working<'a> {
    wall: &'a Wall,
    share: f64,
    x: f64,
    resultants: Vec<Resultant>,
}

impl<'a> Working<'a> {
    /// Writes down the resultants that bear on the section at this `share` of the height.
    pub fn new(wall: &'a Wall, share: f64, sheet: &mut Sheet) -> Self {
        let given = &wall.given;
        let x = share * given.height;
        let mut resultants = Vec::new();
        // A cantilever's section feels only what is above it, and a span feels a parapet only as an end moment.
        let (lowest, highest) = if stands_free(wall) {
            (x, f64::INFINITY)
        } else {
            (0.0, given.height)
        };
        for patch in wall.patches() {
            for (from, to, is_below) in [(lowest, x, true), (x, highest, false)] {
                for piece in part_between(patch, from, to).into_iter().flat_map(one_signed) {
                    resultants.push(write_resultant(piece, wall, is_below, sheet));
                }
            }
        }
        let lines = given
            .lines
            .iter()
            .filter(|line| line.height > 0.0 && line.height >= lowest && line.height < highest);
        resultants.extend(lines.map(|line| Resultant {
            force: line.force,
            height: line.height,
            is_below: line.height / given.height < share,
        }));
        Self {
            wall,
            share,
            x,
            resultants,
        }
    }

    fn symbols(&self) -> Symbols {
        let given = &self.wall.given;
        Symbols {
            w: given.pressure,
            l: given.length,
            h: given.height,
            x: self.x,
        }
    }

    /// Writes down how the rules have found this moment.
    pub fn write_lateral_moment(&self, name: &str, found: f64, sheet: &mut Sheet) {
        let sum = if stands_free(self.wall) {
            self.moment_of_cantilever()
        } else {
            self.moment_of_span()
        };
        sum.write(name, moment(found), sheet);
    }

    fn moment_of_cantilever(&self) -> Sum {
        let given = &self.wall.given;
        let Symbols { w, l, h, x } = self.symbols();
        let mut sum = Sum::default();
        let values = [pressure(w), width(l), length(h), length(x)];
        sum.add(
            "−w·l·(h − x)²/2",
            "−{} × {} × ({} − {})² / 2",
            &values,
            -0.5 * w * l * (h - x).powi(2),
        );
        for load in &self.resultants {
            let values = [force(load.force), length(load.height), length(x)];
            sum.add(
                "−ΣF·(a − x)",
                "−{} × ({} − {})",
                &values,
                -load.force * (load.height - x),
            );
        }
        sum.add("M_top", "{}", &[moment(given.top_moment)], given.top_moment);
        sum
    }

    fn moment_of_span(&self) -> Sum {
        let Symbols { w, l, h, x } = self.symbols();
        let mut sum = Sum::default();
        let values = [pressure(w), width(l), length(x), length(h - x)];
        sum.add(
            "w·l·x·(h − x)/2",
            "{} × {} × {} × {} / 2",
            &values,
            0.5 * w * l * x * (h - x),
        );
        for load in &self.resultants {
            let formula = if load.is_below {
                "ΣF·a·(h − x)/h"
            } else {
                "ΣF·x·(h − a)/h"
            };
            let from_base = load.height.min(x);
            let to_top = h - load.height.max(x);
            let values = [force(load.force), length(from_base), length(to_top), length(h)];
            sum.add(
                formula,
                "{} × {} × {} / {}",
                &values,
                load.force * from_base * to_top / h,
            );
        }
        self.add_end_moments([0.0, 1.0].map(|end| self.wall.lateral_moment(end)), &mut sum);
        sum
    }

    fn add_end_moments(&self, [base, top]: [f64; 2], sum: &mut Sum) {
        let Symbols { h, x, .. } = self.symbols();
        sum.add(
            "M_top·x/h",
            "{} × {} / {}",
            &[moment(top), length(x), length(h)],
            top * x / h,
        );
        sum.add(
            "M_base·(h − x)/h",
            "{} × {} / {}",
            &[moment(base), length(h - x), length(h)],
            base * (h - x) / h,
        );
    }

    /// Writes down the `shear`, by the standard's `symbol` for it. The eccentricities add `vertical` to it.
    pub fn write_shear(&self, symbol: &str, shear: f64, vertical: f64, sheet: &mut Sheet) {
        let height = self.wall.given.height;
        let lateral = self.write_lateral_shear(sheet);

        let below = self.wall.lateral_load_below(self.share);
        let line_load = below.with_line_load - below.without_line_load;
        let mut formula = format!("{symbol} = |shear of the lateral load + change of the vertical load's moment/h");
        let mut pattern = "|{} + {} / {}".to_owned();
        let mut values = vec![force(lateral), moment(vertical * height), length(height)];
        let total = lateral + vertical;
        if (total - line_load).abs() > total.abs() {
            formula += " − F at the section";
            pattern += " − {}";
            values.push(force(line_load));
        }
        sheet.step(STATICS, formula + "|", pattern + "|", &values, force(shear));
    }

    /// Here a line load at the section counts as above it.
    fn write_lateral_shear(&self, sheet: &mut Sheet) -> f64 {
        let Symbols { w, l, h, x } = self.symbols();
        let values = [pressure(w), width(l), length(h), length(x)];
        let mut sum = Sum::default();
        if stands_free(self.wall) {
            sum.add("w·l·(h − x)", "{} × {} × ({} − {})", &values, w * l * (h - x));
            for load in &self.resultants {
                sum.add("ΣF", "{}", &[force(load.force)], load.force);
            }
        } else {
            sum.add(
                "w·l·(h/2 − x)",
                "{} × {} × ({} / 2 − {})",
                &values,
                w * l * (0.5 * h - x),
            );
            for load in &self.resultants {
                let arm = if load.is_below { load.height } else { h - load.height };
                let values = [force(load.force), length(arm), length(h)];
                if load.is_below {
                    sum.add("−ΣF·a/h", "−{} × {} / {}", &values, -load.force * arm / h);
                } else {
                    sum.add("ΣF·(h − a)/h", "{} × {} / {}", &values, load.force * arm / h);
                }
            }
            let [base, top] = [0.0, 1.0].map(|end| self.wall.lateral_moment(end));
            sum.add(
                "(M_top − M_base)/h",
                "({} − {}) / {}",
                &[moment(top), moment(base), length(h)],
                (top - base) / h,
            );
        }
        let total = sum.total;
        sum.write("shear of the lateral load", force(total), sheet);
        total
    }
}

/// The moments that the vertical load has at the base and at the top, before any restraint takes them.
fn vertical_end_moments(wall: &Wall, forces: &Forces) -> [f64; 2] {
    let on_top = forces.axial - wall.force_at(0.0, forces.share);
    let AtEnds { bottom, top } = wall.end_moments(wall.end_forces(on_top));
    [if stands_free(wall) { top } else { bottom }, top]
}

/// Nothing is written where the moment is simply that at an end.
pub(super) fn write_vertical_moment(wall: &Wall, forces: &Forces, sheet: &mut Sheet) {
    let ends = vertical_end_moments(wall, forces);
    let is_at_an_end = forces.share == 0.0 || forces.share == 1.0 || stands_free(wall);
    let is_own = |end: &f64| (end - forces.vertical_moment).abs() < 1e-9 * end.abs() + NIL_MOMENT;
    if forces.vertical_moment.abs() < NIL_MOMENT || is_at_an_end && ends.iter().any(is_own) {
        return;
    }
    let working = Working {
        wall,
        share: forces.share,
        x: forces.share * wall.given.height,
        resultants: Vec::new(),
    };
    let mut sum = Sum::default();
    working.add_end_moments(ends, &mut sum);
    let bow = wall.given.bow * wall.bow_shape(forces.share) * forces.axial;
    let beside_ends = forces.vertical_moment - sum.total;
    let is_rounding = |rest: f64| rest.abs() <= 1e-6 * (sum.total.abs() + bow.abs());
    let is_restrained = !stands_free(wall) && wall.fixities() != [0.0; 2];
    let mut name = "moment of the vertical load";
    if is_rounding(beside_ends) {
        if is_restrained {
            name = "moment of the vertical load, without the restraints, which would relieve it";
        }
    } else if is_restrained {
        let formula = "what the restraints and any bow add in the elastic wall";
        sum.add(formula, "{}", &[moment(beside_ends)], beside_ends);
    } else {
        let values = [force(forces.axial), length(beside_ends / forces.axial)];
        sum.add("N × the bow at x", "{} × {}", &values, beside_ends);
    }
    sum.write(name, moment(forces.vertical_moment), sheet);
}
