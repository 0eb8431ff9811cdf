//! The smooth formula against the numerics, and reliabilities against closed forms.

use crate::{assert_close, case};
use wythe::{Axis, Case, Fitting, Formula, Grid, Law, Options, Reliability, Sampling};

/// The least and the greatest smooth formula over numerics, on random walls.
fn ratios(grid: Grid, most_eccentric: f64) -> [f64; 2] {
    let mut dice = fastrand::Rng::with_seed(7);
    let mut draw = |low: f64, high: f64| (0..14).map(|_| low + (high - low) * dice.f64()).collect::<Vec<f64>>();
    let grid = grid.lambda(draw(0.0, 2.0)).eccentricity(draw(0.05, most_eccentric));
    let points = wythe::curves(&grid, Axis::Lambda, &[Formula::Smooth], &Options::default(), &())
        .unwrap()
        .points;
    [f64::min, f64::max].map(|pick| {
        points
            .iter()
            .map(|point| point.formulas[0].1.unwrap() / point.phi)
            .fold(f64::NAN, pick)
    })
}

#[test]
fn the_smooth_formula_follows_walls_that_it_was_not_fitted_to() {
    for law in [Law::Parabola, Law::ParabolaRectangle] {
        let [low, high] = ratios(Grid::default().law(law), 0.45);
        assert!(0.97 < low && high < 1.03, "{law}: {low} to {high}");
        let fit = wythe::calibrate(
            &Grid::default().law(law),
            Fitting::default().formula(Formula::Smooth),
            &Options::default(),
            &(),
        )
        .unwrap();
        assert!(
            fit.unseen_ratios
                .unwrap()
                .iter()
                .all(|ratio| (ratio - 1.0).abs() < 0.03)
                && fit.safe_zeta.unwrap() < fit.zeta,
            "{fit:?}"
        );
    }
    let [low, high] = ratios(Grid::default().case(case("cases/reinforced/two-layers-0.3")), 1.0);
    assert!(0.79 < low && high < 1.27, "{low} to {high}");
}

fn reliability(height: f64, load: &str, second: (&str, &str)) -> Reliability {
    let text = format!(
        "wall = {{ height = {height}, thickness = 100 }}\nmasonry = {{ law = 'linear', strength = 10, modulus = 5000 }}\nload = {{ {load} }}
        random = [{{ key = 'axial', distribution = 'lognormal', cov = 0.1 }}, {{ key = '{}', distribution = 'lognormal', cov = 0.25 {} }}]",
        second.0, second.1
    );
    wythe::reliability(
        &Case::from_toml(&text, "wall").unwrap(),
        Sampling::default().samples(4000),
        &Options::default(),
    )
    .unwrap()
}

#[test]
fn lognormal_walls_match_their_closed_forms() {
    let (load, own, euler) = (
        1.01_f64.ln(),
        1.0625_f64.ln(),
        std::f64::consts::PI.powi(2) * 5000.0 * 1e9 / 12.0 / 25e6 / 1e3,
    );
    for (height, capacity, key, rho) in [
        (200.0, 1000.0, "strength", 0.0),
        (5000.0, euler, "modulus", 0.0),
        (5000.0, euler, "model", 0.5),
    ] {
        let found = reliability(
            height,
            &format!("axial = '{} kN'", capacity / 2.5),
            (key, &format!(", correlation.axial = {rho}")),
        );
        let spread = (load + own - 2.0 * f64::ln_1p(rho * 0.025)).sqrt();
        assert!(
            (found.beta - (2.5_f64.ln() - 0.5 * (own - load)) / spread).abs() < 0.005,
            "{key}: {}",
            found.beta
        );
        assert!(found.warnings.is_empty(), "{:?}", found.warnings);
        if rho == 0.0 {
            // β = 3.355, whose probability is 3.97·10⁻⁴.
            assert_close(found.failure_probability, 3.97e-4, 0.1, key);
            assert_close(found.variables[1].importance, own / (own + load), 1e-3, key);
        }
    }
}

#[test]
fn a_wall_under_wind_can_fail_by_too_little_load() {
    let found = reliability(2000.0, "axial = '20 kN', pressure = '0.8 kPa'", ("pressure", ""));
    assert!(
        found.fails_by == "too little axial load" && found.variables[0].design_point < 20.0,
        "{found:?}"
    );
}

fn lifted(load: &str) -> Reliability {
    let text = format!(
        "wall = {{ height = 3000, thickness = 200 }}
        masonry = {{ law = 'linear', strength = 10, modulus = 10000, tensile_strength = 0.3 }}
        load = {{ axial = '-15 kN', {load} }}
        random = [{{ key = 'axial', distribution = 'normal', cov = 0.2 }}]"
    );
    let case = Case::from_toml(&text, "wall").unwrap();
    wythe::reliability(&case, Sampling::default().samples(0), &Options::default()).unwrap()
}

/// Its top cracks at T = f_t/(1/A + e/W), whichever load is said to grow.
#[test]
fn an_eccentric_uplift_fails_the_wall_by_itself() {
    let greatest = 0.3 / (1.0 / 2e5 + 80.0 * 6.0 / 4e7);
    for rest in [
        "",
        ", pressure = '0.6 kPa'",
        ", pressure = '0.6 kPa', increase = 'lateral'",
    ] {
        let found = lifted(&format!("eccentricity_top = 80{rest}"));
        assert!(
            (found.beta - (greatest - 15e3) / 3e3).abs() < 0.01,
            "{rest}: {}",
            found.beta
        );
    }
}

/// Its middle cracks at T/A + M/W = f_t, without the straightening.
#[test]
fn a_beta_from_a_lower_bound_says_so() {
    let greatest = 2e5 * (0.3 - 1.125e6 * 6.0 / 4e7);
    let found = lifted("pressure = '1 kPa', increase = 'lateral'");
    assert!((found.beta - (greatest - 15e3) / 3e3).abs() < 0.01, "{}", found.beta);
    assert!(found.warnings.iter().any(|warning| warning.contains("lower bound")));
}
