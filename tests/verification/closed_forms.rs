//! Closed forms. `cargo test closed_forms -- --nocapture` prints the table of `docs/verification.md`.

use crate::{assert_close, both_iterations, pinned, root, solve};
use std::f64::consts::PI;
use wythe::Support::{Fixed, Free, Spring};
use wythe::{Increase, Law, Masonry, Mode, Options, Wall, WallBuilder};

const EULER: f64 = PI * PI / 12.0;

/// The linear law with as much strength in tension as in compression.
fn uncracked() -> Masonry {
    Masonry::new(Law::Linear, 4.0, 10_000.0).tensile_strength(4.0)
}

fn elastic(lambda: f64, e_over_t: f64) -> WallBuilder {
    pinned(Law::Linear, lambda, e_over_t).masonry(uncracked())
}

/// A wall, its exact Φ or lateral factor, and its mode.
fn table() -> Vec<(&'static str, WallBuilder, f64, Mode)> {
    let straight = |lambda| pinned(Law::Linear, lambda, 0.0);
    // EI/h of the wall with λ = 2, in Nmm/rad.
    let stiffness = 10_000.0 * 1000.0 * 1e6 / 12.0 / 10_000.0;
    let from_mu = |mu: f64| mu * mu / 12.0 / 4.0;
    let secant = root(0.0, 0.82, |phi| {
        phi * (1.0 + 0.6 / (0.5 * (12.0 * phi).sqrt()).cos()) - 1.0
    });
    // Under Φ = 0.3 at λ = 1, M = q·EI/N·(sec(μ/2) − 1) may reach 0.7·f·b·t²/6.
    let half = 0.5 * 3.6_f64.sqrt();
    let pressure = 0.7 * 4e7 / 6.0 / (5000.0_f64.powi(2) / 3.6 * (1.0 / half.cos() - 1.0));
    let force = 0.7 * 4e7 / 6.0 / (5000.0 / 4.0 * half.tan() / half) / 1000.0;
    let lateral = elastic(1.0, 0.0).axial(120e3).increase(Increase::Lateral);
    vec![
        (
            "Section, linear, e = t/3",
            pinned(Law::Linear, 0.0, 1.0 / 3.0),
            0.75 / 3.0,
            Mode::Material,
        ),
        (
            "Section, parabola, e = t/3",
            pinned(Law::Parabola, 0.0, 1.0 / 3.0),
            8.0 / 27.0,
            Mode::Material,
        ),
        (
            "Straight and stocky, elastic-plastic",
            pinned(Law::ElasticPlastic, 0.5, 0.0),
            1.0,
            Mode::Material,
        ),
        (
            "Tangent modulus, parabola, λ = 1",
            pinned(Law::Parabola, 1.0, 0.0),
            root(0.0, 1.0, |phi| phi - EULER * (1.0 - phi).sqrt()),
            Mode::Bifurcation,
        ),
        (
            "Cracked all along, linear, λ = 2, e = t/4",
            pinned(Law::Linear, 2.0, 0.25),
            0.78751 / 32.0,
            Mode::LimitPoint,
        ),
        ("Euler, pinned, λ = 2", straight(2.0), EULER / 4.0, Mode::Bifurcation),
        (
            "Euler, cantilever",
            straight(2.0).bottom(Fixed).top(Free),
            EULER / 16.0,
            Mode::Bifurcation,
        ),
        (
            "Euler, fixed and pinned",
            straight(2.0).bottom(Fixed),
            from_mu(4.493_409_458),
            Mode::Bifurcation,
        ),
        (
            "Euler, both ends fixed",
            straight(2.0).bottom(Fixed).top(Fixed),
            EULER,
            Mode::Bifurcation,
        ),
        (
            "Two springs of 2EI/h",
            straight(2.0)
                .bottom(Spring(2.0 * stiffness))
                .top(Spring(2.0 * stiffness)),
            from_mu(root(3.2, 6.2, |mu| (0.5 * mu).tan() + 0.5 * mu)),
            Mode::Bifurcation,
        ),
        (
            "Cantilever on a spring of EI/h",
            straight(2.0).bottom(Spring(stiffness)).top(Free),
            from_mu(root(0.0, 1.5, |mu| mu * mu.tan() - 1.0)),
            Mode::Bifurcation,
        ),
        (
            "Opposite eccentricities of t/10",
            elastic(2.0, 0.1).eccentricity_bottom(-10.0),
            EULER / 4.0,
            Mode::Bifurcation,
        ),
        (
            "Secant formula, λ = 1, e = t/10",
            elastic(1.0, 0.1),
            secant,
            Mode::Material,
        ),
        (
            "Perry's bow of t/10, λ = 1",
            elastic(1.0, 0.0).bow(10.0),
            root(0.0, 0.82, |phi| phi * (1.0 + 0.6 / (1.0 - phi / EULER)) - 1.0),
            Mode::Material,
        ),
        (
            "Beam-column under pressure (factor)",
            lateral.clone().pressure(1e-3),
            pressure,
            Mode::Material,
        ),
        // The closed form is a continuous beam's. At the kink of the moment, 60 courses differ from it by 8·10⁻⁵.
        (
            "Beam-column under a line load, in 1000 courses (factor)",
            lateral
                .masonry(uncracked().course_height(5.0))
                .line_load(1000.0, 2500.0),
            force,
            Mode::Material,
        ),
    ]
}

#[test]
fn failure_loads() {
    for (name, wall, exact, mode) in table() {
        for options in both_iterations() {
            let found = wythe::capacity(&wall.clone().build().unwrap(), &options).unwrap();
            let value = if name.ends_with("(factor)") {
                found.lateral_factor
            } else {
                found.phi
            };
            // Yokel's constant is known to five digits; the others are exact.
            assert_close(
                value,
                exact,
                found.error_estimate + if name.starts_with("Cracked") { 7e-6 } else { 0.0 },
                name,
            );
            assert!(found.mode == mode && found.error_estimate <= 1e-4, "{name}: {found:?}");
            if options == Options::default() {
                println!(
                    "| {name} | {exact:.6} | {value:.6} | {:.0e} | {:.0e} |",
                    (value / exact - 1.0).abs(),
                    found.error_estimate
                );
            }
        }
    }
}

/// The weight at which the load left for the top runs out is q·h³/EI = 7.8373.
#[test]
fn greenhill_heavy_column() {
    let critical = 7.837_347 * 10_000.0 * 1e4 / 12.0 / 20_000.0_f64.powi(3);
    let heavy = |share: f64| {
        solve(
            pinned(Law::Linear, 4.0, 0.0)
                .bottom(Fixed)
                .top(Free)
                .unit_weight(share * critical),
        )
    };
    let (near, nearer) = (heavy(0.996).axial_kn, heavy(0.998).axial_kn);
    let share = 0.998 + 0.002 * nearer / (near - nearer);
    println!(
        "| Greenhill's heavy column (q·h³/EI) | 7.837347 | {:.6} | {:.0e} | |",
        7.837_347 * share,
        (share - 1.0).abs()
    );
    assert_close(share, 1.0, 1e-4, "Greenhill");
    assert_eq!(heavy(1.001).mode, Mode::NoEquilibrium);
}

#[test]
fn buckling_modes_have_their_points_of_inflection() {
    let built_in = solve(pinned(Law::Linear, 2.0, 0.0).bottom(Fixed).top(Fixed));
    assert_eq!(built_in.inflection_heights_mm.len(), 2);
    assert_close(built_in.inflection_heights_mm[0], 2500.0, 1e-3, "quarter point");
    let propped = solve(pinned(Law::Linear, 2.0, 0.0).bottom(Fixed));
    let cantilever = solve(pinned(Law::Linear, 2.0, 0.1).bottom(Fixed).top(Free));
    for (found, k) in [(built_in, 0.5), (propped, PI / 4.493_409), (cantilever, 2.0)] {
        assert_close(found.effective_height_mm.unwrap(), k * 10_000.0, 1e-3, k);
    }
}

#[test]
fn a_wall_without_tension_needs_its_load_inside_it_and_some_load_against_wind() {
    assert_eq!(solve(pinned(Law::Parabola, 0.5, 0.5)).mode, Mode::NoEquilibrium);
    let windy = pinned(Law::Parabola, 0.5, 0.0).pressure(1e-3);
    assert_eq!(
        solve(windy.clone().axial(0.0).increase(Increase::Lateral)).mode,
        Mode::NoEquilibrium
    );
    // Even a rigid wall needs q·h²/8 over t/2, which is 15.6 kN.
    let light = solve(windy.axial(15e3));
    assert!(light.least_axial_kn.unwrap() > 15.625 && light.utilisation.unwrap() > 1.0 && !light.stands);
}

/// With nothing on top, the thrust leaves the top of a stiff pinned wall when q·h/2 reaches γ·t·h·t/(2h).
#[test]
fn an_unloaded_wall_tips_at_its_top() {
    let wall = pinned(Law::Parabola, 0.1, 0.0)
        .unit_weight(20e-6)
        .pressure(1e-3)
        .axial(0.0)
        .increase(Increase::Lateral);
    assert_close(
        solve(wall).lateral_factor * 1e-3,
        20e-6 * 100.0 * 100.0 / 500.0,
        2e-4,
        "tipping",
    );
}

/// A stiff wall on a soft spring has k·θ = N·(e + h·θ), so it leans ever further as N nears k/h. Beyond that load lies a
/// branch on which it leans the other way, and a point on it was once taken for a bifurcation of this one.
#[test]
fn a_cantilever_on_a_soft_spring_is_followed_to_its_limit_point() {
    let wall = wythe::Wall::builder(8286.7468, 311.8815, Masonry::new(Law::Parabola, 6.2065, 2679.85))
        .top(Free)
        .bottom(Spring(121_909_694.9));
    let wall = wall
        .eccentricity(-35.1475)
        .bar(1389.11, -28.3068, 500.0, 200e3)
        .bar(81.58, -84.1859, 500.0, 200e3);
    let found = solve(wall.clone());
    let elastic = solve(wall.eccentricity(-8.9));
    assert_eq!(found.mode, Mode::LimitPoint);
    assert!(
        found.axial_kn < elastic.axial_kn && elastic.axial_kn < 121_909.694_9 / 8286.7468,
        "{found:?}"
    );
}

#[test]
fn an_unreachable_tolerance_is_an_error() {
    let wall = pinned(Law::Parabola, 1.0, 0.2).build().unwrap();
    assert!(wythe::capacity(&wall, &Options::default().tolerance(1e-15).unwrap()).is_err());
}

/// A deep bow gathers the curvature of a stocky, plastic wall in a hinge, which two coarse meshes both miss. With a trace
/// of weight the wall is no longer a plain one, and is solved on other meshes.
#[test]
fn a_pinned_wall_with_a_hinge_meets_its_error_estimate() {
    let finer = Options::default().tolerance(1e-6).unwrap();
    for (height, bow) in [(295.0, 46.0), (725.0, 36.5), (275.0, 42.3), (10_370.0, 1.01)] {
        for law in [Law::ElasticPlastic, Law::ParabolaRectangle, Law::Parabola] {
            let wall = Wall::builder(height, 100.0, Masonry::new(law, 4.0, 1e4)).bow(bow);
            let found = solve(wall.clone());
            let exact = wythe::capacity(&wall.unit_weight(1e-15).build().unwrap(), &finer).unwrap();
            assert_close(found.phi, exact.phi, found.error_estimate + 1e-6, (height, law));
        }
    }
}
