//! The reference tables; see `tests/reference/README.md` for their origin.

use crate::{assert_close, both_iterations, case, pinned};
use wythe::Mode;

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split(',').collect())
}

fn number(cell: &str) -> f64 {
    cell.parse().unwrap()
}

fn assert_failure(found: &wythe::Capacity, mode: &str, deflection: f64, row: &[&str]) {
    let accepted = match mode {
        "stability" => matches!(found.mode, Mode::LimitPoint | Mode::Bifurcation),
        "either" => matches!(found.mode, Mode::LimitPoint | Mode::Material),
        name => found.mode.name() == name,
    };
    assert!(accepted, "{row:?}: {}", found.mode);
    // A limit point is flat, so its deflection is less sharp than its load.
    assert!(
        (found.deflection_mm - deflection).abs() <= 0.03 * deflection + 0.01,
        "{row:?}: {}",
        found.deflection_mm
    );
    assert!(found.error_estimate <= 1e-4);
}

#[test]
fn pinned_walls() {
    assert_eq!(rows(include_str!("../reference/pinned.csv")).count(), 320);
    for options in both_iterations() {
        for row in rows(include_str!("../reference/pinned.csv")) {
            let wall = pinned(row[0].parse().unwrap(), number(row[1]), number(row[2]))
                .build()
                .unwrap();
            let found = wythe::capacity(&wall, &options).unwrap();
            // The table is good to 10⁻⁵, so this also tests that the estimate is honest.
            assert_close(found.phi, number(row[3]), found.error_estimate + 1e-5, &row);
            assert_failure(&found, row[4], 100.0 * number(row[5]), &row);
        }
    }
}

#[test]
fn walls_with_supports_lateral_load_tension_layers_and_bars() {
    assert_eq!(rows(include_str!("../reference/general.csv")).count(), 28);
    for options in both_iterations() {
        for row in rows(include_str!("../reference/general.csv")) {
            let found = wythe::capacity(case(&format!("tests/reference/{}", row[0])).wall(), &options).unwrap();
            for (found, cell) in [found.phi, found.axial_kn, found.lateral_factor]
                .into_iter()
                .zip(&row[1..])
            {
                assert_close(found, number(cell), 3e-4, &row);
            }
            assert_failure(&found, row[4], number(row[5]), &row);
        }
    }
}

/// The table has four digits, and comes from a chain that is straight between its joints.
#[test]
fn walls_whose_cracks_localise() {
    assert_eq!(rows(include_str!("../reference/courses.csv")).count(), 12);
    for options in both_iterations() {
        for row in rows(include_str!("../reference/courses.csv")) {
            let found = wythe::capacity(case(&format!("tests/reference/{}", row[0])).wall(), &options).unwrap();
            assert_close(found.lateral_factor, number(row[1]), 1e-3, &row);
        }
    }
}

/// The table is good to 0.05 %. Without the parapet's sway, these factors are up to 1.4 % too high.
#[test]
fn walls_that_go_on_above_their_support() {
    assert_eq!(rows(include_str!("../reference/overhang.csv")).count(), 4);
    for options in both_iterations() {
        for row in rows(include_str!("../reference/overhang.csv")) {
            let found = wythe::capacity(case(&format!("tests/reference/{}", row[0])).wall(), &options).unwrap();
            assert_close(found.lateral_factor, number(row[1]), 1e-3, &row);
        }
    }
}
