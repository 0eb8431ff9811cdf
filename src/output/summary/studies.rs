//! The studies in words.

use super::wall::{beam_row, how_it_fails, in_words, two_senses, why_a_bound};
use super::{ASSUMED, Rows, block, capacity_rows, derived, remarks, row};
use crate::numeric::greatest;
use crate::result::PathEvent;
use crate::study::{Axis, Calibration, Curves, Interaction, Objective, Paths, Profiles, SectionStudy, Validation};
use crate::units::Measure::{Area, Force, Inertia, Length, Moment, Spring, Stress};
use crate::units::{Units, figure};
use crate::wall::Increase;

pub fn curves(curves: &Curves, units: Units) -> String {
    const MOST_LINES: usize = 20;
    let along = |point: &crate::study::CurvePoint| match curves.axis {
        Axis::Lambda => format!("λ = {}", figure(point.lambda)),
        Axis::Eccentricity => format!("e/t = {}", figure(point.e_over_t)),
        Axis::Strength => format!("f = {}", units.show(point.strength_mpa.unwrap_or(0.0), Stress)),
    };
    let at = |point: &crate::study::CurvePoint| {
        let beam = point.phi_beam.map(|phi| format!(" (beam {})", figure(phi)));
        format!("{}{} at {}", figure(point.phi), beam.unwrap_or_default(), along(point))
    };
    let line = |(index, curve): (usize, &[crate::study::CurvePoint])| {
        let (first, last) = (&curve[0], &curve[curve.len() - 1]);
        let changes: Vec<String> = curves.changes_on(index).iter().map(along).collect();
        let mode = if changes.is_empty() {
            last.mode.to_string()
        } else {
            format!("the mode changes at {}", changes.join(" and "))
        };
        row![curves.curve_name(first), format!("Φ = {}", at(first)), at(last), mode]
    };
    let mut rows: Rows = curves
        .points
        .chunks(curves.per_curve)
        .enumerate()
        .take(MOST_LINES)
        .map(line)
        .collect();
    rows.extend(curves.not_applicable.chunk_by(|a, b| a.1 == b.1).map(|alike| {
        let names: Vec<&str> = alike.iter().map(|(formula, _)| formula.name()).collect();
        row![format!(
            "Not applicable to some or all: {} ({})",
            names.join(", "),
            alike[0].1
        )]
    }));
    block(&format!("{} walls: {}", curves.points.len(), curves.subject()), &rows)
}

fn target_of(fit: &Calibration) -> &'static str {
    if fit.to_tests { "tests" } else { "numerics" }
}

pub fn calibration(fit: &Calibration) -> String {
    let heading = format!(
        "{}, fitted to the {}: {}",
        fit.formula.title(),
        target_of(fit),
        fit.subject
    );
    block(&heading, &calibration_rows(fit))
}

pub fn calibration_rows(fit: &Calibration) -> Rows {
    let worst = &fit.worst;
    let target = target_of(fit);
    let interval = fit
        .zeta_interval
        .map(|[low, high]| format!(", 95 % bootstrap interval {} to {}", figure(low), figure(high)))
        .unwrap_or_default();
    let residual = if fit.objective == Objective::Relative {
        format!("ln(formula/{target})")
    } else {
        "Φ".into()
    };
    let side = if worst.ratio > 1.0 {
        "too high, which is unsafe"
    } else {
        "too low, so none is unsafe"
    };
    let mut rows = vec![
        row!["ζ", format!("{}{interval}", figure(fit.zeta))],
        row![
            "RMS error",
            format!("{} in {residual}, over {} walls", figure(fit.rms_error), fit.points)
        ],
        row![
            format!("Formula/{target}"),
            format!("{} to {}", figure(fit.min_ratio), figure(fit.max_ratio))
        ],
        row![
            "Worst wall",
            format!(
                "λ = {}, e/t = {}: {:.1} % {side}",
                figure(worst.lambda),
                figure(worst.e_over_t),
                100.0 * (worst.ratio - 1.0).abs()
            )
        ],
        row![
            "With ζ = 1",
            format!("up to {} × the {target}", figure(fit.max_ratio_at_zeta_1))
        ],
        row![
            "Largest safe ζ",
            fit.safe_zeta
                .map_or("none: some wall is overestimated whatever ζ is".into(), figure)
        ],
    ];
    rows.extend(fit.exponent.map(|exponent| {
        row![
            "n",
            format!(
                "{}; with the best ζ, Φ/{:.3} is safe on these walls",
                figure(exponent),
                (fit.max_ratio * 1e3).ceil() / 1e3
            )
        ]
    }));
    rows.extend(fit.unseen_ratios.map(|[low, high]| {
        row![
            "On other walls",
            format!("{} to {}, drawn at random within the grid", figure(low), figure(high))
        ]
    }));
    rows.extend((fit.skipped > 0).then(|| {
        row![
            "Left out",
            format!(
                "{} walls that have no capacity or lie outside the formula's range",
                fit.skipped
            )
        ]
    }));
    rows.extend(fit.lateral_load_left_out.then(|| {
        row![
            "Note",
            "the formula takes no lateral load, so this ζ says nothing about it"
        ]
    }));
    rows
}

pub fn profiles(profiles: &Profiles, units: Units) -> String {
    /// A smaller strain is rounding error.
    const UNSTRAINED: f64 = 1e-14;
    let text = |wall: &crate::study::Profile| {
        let mut rows = capacity_rows(&wall.capacity, &wall.source.wall, units);
        // A top with nothing on it has no compressed depth, though it is whole.
        let strained = wall
            .points
            .iter()
            .filter(|point| point.strain_max.abs().max(point.strain_min.abs()) > UNSTRAINED);
        if let Some(least) = strained.map(|point| point.compressed_depth_mm).reduce(f64::min) {
            rows.push(row![
                "Compressed depth",
                format!(
                    "{} = {} t at least",
                    units.show(least, Length),
                    figure(least / wall.source.wall.given.thickness)
                )
            ]);
        }
        if let Some(stress) = wall
            .points
            .iter()
            .filter_map(|point| point.bar_stress_mpa)
            .max_by(|a, b| a.abs().total_cmp(&b.abs()))
        {
            let (side, state) = (
                if stress < 0.0 { "tension" } else { "compression" },
                if wall.bars_yielded { "yielded" } else { "not yielded" },
            );
            rows.push(row![
                "Bar stress",
                format!("{} in {side}, {state}", units.show(stress.abs(), Stress))
            ]);
        }
        block(&super::heading(&wall.source), &rows) + &derived(ASSUMED, &wall.assumed, units)
    };
    profiles.cases.iter().map(text).collect::<Vec<_>>().join("\n")
}

pub fn paths(paths: &Paths, units: Units) -> String {
    let text = |path: &crate::study::LoadPath| {
        let event = |point: &crate::result::PathPoint| {
            let name = match point.event? {
                PathEvent::Cracking => "First cracking",
                PathEvent::Yield => "First yield",
                PathEvent::Peak if path.ends_at_bound() => "Lower bound",
                PathEvent::Peak => "Peak",
                PathEvent::Crushing => "Crushing",
            };
            if point.event == Some(PathEvent::Cracking) && std::ptr::eq(point, &path.points[0]) {
                return Some(row![name, "cracked from the start"]);
            }
            let lateral = path.source.wall.given.increase == Increase::Lateral;
            let load = if lateral {
                format!("{} × the lateral loads", figure(point.lateral_factor))
            } else {
                units.show(point.axial_kn * 1e3, Force)
            };
            Some(row![
                name,
                format!("{load} at {}", units.show(point.deflection_mm.abs(), Length))
            ])
        };
        let mut rows: Rows = path.points.iter().filter_map(event).collect();
        rows.push(row!["Failure mode", how_it_fails(&path.capacity, &path.source.wall)]);
        rows.extend(two_senses(&path.source.wall).map(|note| row!["Note", note]));
        rows.extend(remarks(&path.capacity).map(|remark| row!["Note", remark]));
        rows.extend(path.cut_short.then(|| {
            row![
                "Note",
                "the solver lost the falling branch before its end; the peak is not affected"
            ]
        }));
        rows.extend(
            path.beam
                .as_ref()
                .map(|beam| beam_row(&path.capacity, &beam.capacity, &path.source.wall, units)),
        );
        block(&super::heading(&path.source), &rows) + &derived(ASSUMED, &path.assumed, units)
    };
    paths.cases.iter().map(text).collect::<Vec<_>>().join("\n")
}

pub fn interaction(envelope: &Interaction, units: Units) -> String {
    let (force, top) = (
        |kn: f64| units.show(kn * 1e3, Force),
        greatest(envelope.points.iter().map(|point| point.lateral_factor)),
    );
    let (Some(best), Some(last)) = (
        envelope.points.iter().find(|point| point.lateral_factor == top),
        envelope.points.last(),
    ) else {
        return block(
            &super::heading(&envelope.case),
            &[row![in_words(crate::result::Mode::NoEquilibrium)]],
        );
    };
    let moment = units.show(best.moment_knm * 1e6, Moment);
    let mut rows = vec![
        row![
            "Greatest lateral capacity",
            format!(
                "{} × the given loads ({moment}) under {}",
                figure(top),
                force(best.axial_kn)
            )
        ],
        row!["Without lateral load", force(last.axial_kn)],
    ];
    if let (Some(acting), Some(axial)) = (&envelope.acting, envelope.case.wall.given.axial) {
        let verdict = if acting.stands {
            "inside the envelope"
        } else {
            "OUTSIDE the envelope"
        };
        rows.push(row![
            format!("Under {}", units.show(axial, Force)),
            format!("{} × the given loads: {verdict}", figure(acting.lateral_factor))
        ]);
        rows.extend(acting.bound.map(|bound| row!["Note", why_a_bound(bound)]));
    }
    rows.push(row![
        "Schultz eq. 2",
        envelope
            .schultz_case
            .map_or("does not apply to this wall".into(), |case| format!(
                "drawn for its case {case}"
            ))
    ]);
    block(&super::heading(&envelope.case), &rows)
}

pub fn section(section: &SectionStudy, units: Units) -> String {
    let moment = |side: f64| {
        units.show(
            greatest(section.envelope.iter().map(|point| side * point.moment_knm)) * 1e6,
            Moment,
        )
    };
    let rows = [
        row!["Area A", units.show(section.area_mm2, Area)],
        row![
            "Centroid",
            format!(
                "{} from mid-thickness toward the front",
                units.show(section.centroid_mm, Length)
            )
        ],
        row!["Inertia I", units.show(section.inertia_mm4, Inertia)],
        row!["N0", units.show(section.n0_kn * 1e3, Force)],
        row![
            "Φ_e",
            format!(
                "{} at e = {}",
                figure(section.phi_e),
                units.show(section.eccentricity_mm, Length)
            )
        ],
        row![
            "Greatest moment",
            format!("{} toward the front, {} toward the back", moment(1.0), moment(-1.0))
        ],
    ];
    block(section.case.label(), &rows)
}

pub fn validation(validation: &Validation, units: Units) -> String {
    let percent = |share: f64| format!("{:5.1} %", 100.0 * share);
    let text = |scores: &[crate::study::Score]| {
        let mut rows = vec![row![
            "Model",
            "Walls",
            "Bias",
            "Scatter",
            "Mean error",
            "On group means",
            "Unsafe"
        ]];
        rows.extend(scores.iter().map(|score| {
            let model = format!("{}{}", score.model, if score.fitted { " (left-one-out)" } else { "" });
            let [error, grouped, over] = [
                score.mean_absolute_error,
                score.group_mean_absolute_error,
                score.unsafe_share,
            ]
            .map(percent);
            row![
                model,
                score.walls,
                format!("{:.3}", score.bias),
                score.scatter.map(percent).unwrap_or_default(),
                error,
                grouped,
                over
            ]
        }));
        for fitted in validation
            .fitted
            .iter()
            .filter(|fitted| fitted.series == scores[0].series)
        {
            let show = |value: f64| {
                if fitted.unit == "MPa" {
                    units.show(value, Stress)
                } else {
                    units.show(value * 1e6, Spring)
                }
            };
            let origin = if fitted.estimated {
                "an estimate, for the table has none"
            } else {
                "as given"
            };
            let found = if fitted.determined {
                format!("Fitted {}: {}", fitted.property, show(fitted.value))
            } else {
                format!(
                    "These tests do not determine the {}: half or twice as much fits as well",
                    fitted.property
                )
            };
            rows.push(row![format!(
                "{found}. The other rows use {}, {origin}.",
                show(fitted.unfitted)
            )]);
        }
        block(&format!("{}: prediction over test", scores[0].series), &rows)
    };
    validation
        .scores
        .chunk_by(|a, b| a.series == b.series)
        .map(text)
        .collect::<Vec<_>>()
        .join("\n")
}
