//! Validation against tests, and fits to them.

use crate::{assert_close, file};
use std::f64::consts::PI;
use wythe::{Experiments, Fitting, Formula, Law, Options, Property, Table, TestSetup, Validation};

fn inline(text: String) -> Experiments {
    Experiments::read(
        [Table::from_reader(std::io::Cursor::new(text), "tests").unwrap()],
        &TestSetup::default(),
    )
    .unwrap()
}

fn validate(tests: &Experiments, fit: Option<&[Property]>) -> wythe::Result<Validation> {
    wythe::validate(tests, &[Formula::StressBlock], fit, &Options::default(), &())
}

/// Straight linear walls that fail at `share` of Euler's load for a stated E = 5000 MPa.
fn euler_tests(shares: &[f64]) -> Experiments {
    let row = |(i, share): (usize, &f64)| {
        let height = 4000.0 + 500.0 * i as f64;
        format!(
            "{height},100,linear,20,5000,{}\n",
            share * PI * PI * 5000.0 * 1e9 / 12.0 / height.powi(2)
        )
    };
    inline(format!(
        "height,thickness,law,strength,modulus,failure_load\n{}",
        shares.iter().enumerate().map(row).collect::<String>()
    ))
}

#[test]
fn statistics_by_hand() {
    // The stress block predicts 500 kN for each, so the ratios are 1.25, 1 and 0.8; the first two are like walls.
    let tests = inline("height,thickness,strength,modulus,failure_load [kN]\n500,100,5,5000,400\n500,100,5,5000,500\n900,100,5,5000,625\n".into());
    let score = validate(&tests, None).unwrap().scores.remove(1);
    let found = [
        score.bias,
        score.scatter.unwrap(),
        score.mean_absolute_error,
        score.group_mean_absolute_error,
        score.unsafe_share,
    ];
    for (found, expected) in found.into_iter().zip([
        1.016_667,
        0.225_462 / 1.016_667,
        0.15,
        (1.0 / 9.0 + 0.2) / 2.0,
        1.0 / 3.0,
    ]) {
        assert_close(found, expected, 1e-5, &score);
    }
}

/// Mean absolute errors on the 12 group means, from an independent solution: 35 % and 26 %.
#[test]
fn upc_walls_unfitted() {
    for (law, expected) in [(Law::Parabola, 0.35), (Law::ElasticPlastic, 0.26)] {
        let setup = TestSetup::default()
            .law(law)
            .least_eccentricity("1 mm".parse().unwrap());
        let tests = Experiments::read([Table::open(file("cases/tests/upc-2010.csv")).unwrap()], &setup).unwrap();
        let score = validate(&tests, None).unwrap().scores.remove(0);
        assert!(
            score.walls == 36 && (score.group_mean_absolute_error - expected).abs() < 0.005,
            "{score:?}"
        );
    }
}

#[test]
fn a_fit_finds_the_modulus_and_never_sees_the_group_that_it_predicts() {
    let found = validate(&euler_tests(&[1.3, 1.3, 1.3, 1.3, 2.6]), Some(&[Property::Modulus])).unwrap();
    assert_close(found.fitted[0].value, 6500.0, 0.01, "modulus");
    let left_out = found
        .predictions
        .iter()
        .rfind(|row| row.model == "numerics-fitted")
        .unwrap();
    assert_close(
        left_out.ratio.unwrap(),
        0.5,
        2e-3,
        "the outlier, predicted from the others",
    );
    assert_eq!(
        found.scores.iter().map(|score| score.fitted).collect::<Vec<_>>(),
        [false, true, false]
    );
}

#[test]
fn missing_properties_must_be_given_or_fitted() {
    let tests = Experiments::read(
        [Table::open(file("cases/tests/kirtschig-anstoetz-1991.csv")).unwrap()],
        &TestSetup::default(),
    )
    .unwrap();
    assert!(
        validate(&tests, None)
            .unwrap_err()
            .to_string()
            .contains("strength is missing")
    );
    assert!(
        validate(&tests, Some(&[Property::Strength]))
            .unwrap_err()
            .to_string()
            .contains("modulus is missing")
    );
    let fitted = validate(&tests, Some(&[])).unwrap().fitted;
    assert!(fitted.len() == 4 && fitted.iter().all(|property| property.estimated));
}

#[test]
fn zeta_from_tests_has_a_seeded_interval() {
    // On the hyperbola, ζ is the geometric mean of the shares, times (π²/12)/0.8.
    let tests = euler_tests(&[0.8, 1.25, 0.9, 1.0 / 0.9, 1.0]);
    let fit =
        |seed| wythe::calibrate_to_tests(&tests, Fitting::default().seed(seed), &Options::default(), &()).unwrap();
    let ([low, high], zeta) = (fit(1).zeta_interval.unwrap(), fit(1).zeta);
    assert_close(zeta, PI * PI / 9.6, 1e-6, "ζ");
    // The standard error of the mean of the logarithms is 0.070.
    assert!(
        (0.11..0.16).contains(&(zeta / low).ln()) && (0.11..0.16).contains(&(high / zeta).ln()),
        "{low} {high}"
    );
    assert_eq!(fit(1).zeta_interval, Some([low, high]));
}

#[test]
fn a_property_that_the_tests_do_not_determine_gets_no_value() {
    // Euler's load knows the modulus only; and no spring can lower it, so that fit runs to its bound.
    let tests = euler_tests(&[1.3, 1.32, 1.28, 1.3, 1.31]);
    let fitted = validate(&tests, Some(&[Property::Modulus, Property::Strength]))
        .unwrap()
        .fitted;
    assert!(
        fitted[0].determined && !fitted[1].determined && fitted[1].value.is_nan(),
        "{fitted:?}"
    );
    let weak = euler_tests(&[0.8; 4]);
    for property in [Property::Restraint, Property::TensileStrength] {
        assert!(
            !validate(&weak, Some(&[property])).unwrap().fitted[0].determined,
            "{property}"
        );
    }
    // On walls that all have one height, a spring and the modulus can stand in for each other.
    let rows = [100, 200, 300, 400]
        .map(|length| format!("4000,100,{length},linear,20,5000,{}\n", 400 * length))
        .concat();
    let alike = inline(format!(
        "height,thickness,length,law,strength,modulus,failure_load\n{rows}"
    ));
    assert!(
        !validate(&alike, Some(&[Property::Modulus, Property::Restraint]))
            .unwrap()
            .fitted[1]
            .determined
    );
}

/// A column with a fixed base and a spring at its top buckles at x²·EI/h². For a spring k = ρ·EI/h, x solves
/// ρ = −x·(sin x − x·cos x)/(2 − 2·cos x − x·sin x).
#[test]
fn a_restraint_is_reported_at_whichever_end_it_is_fitted() {
    let x: f64 = 5.2;
    let ratio = -x * (x.sin() - x * x.cos()) / (2.0 - 2.0 * x.cos() - x * x.sin());
    let height = 6000.0;
    let stiffness = 5000.0 * 1000.0 * 100_f64.powi(3) / 12.0;
    let load = x * x * stiffness / (height * height);
    // The strength parts the groups, and plays no part in buckling.
    let rows = [20, 21, 22, 23].map(|strength| format!("{height},100,fixed,linear,{strength},5000,{load:.0}\n"));
    let header = "height,thickness,bottom,law,strength,modulus,failure_load";
    let tests = inline(format!("{header}\n{}", rows.concat()));
    let fitted = &validate(&tests, Some(&[Property::Restraint])).unwrap().fitted[0];
    assert_close(fitted.value, ratio * stiffness / height / 1e6, 1e-2, "the spring");
}

#[test]
fn the_order_of_a_grid_does_not_change_its_unseen_walls() {
    let unseen = |lambdas: [f64; 3]| {
        let grid = wythe::Grid::default().lambda(lambdas).eccentricity([0.1, 0.3]);
        let smooth = Fitting::default().formula("smooth".parse().unwrap());
        let fit = wythe::calibrate(&grid, smooth, &Options::default(), &()).unwrap();
        fit.unseen_ratios.unwrap()
    };
    for (sorted, unsorted) in unseen([0.1, 0.6, 2.0]).into_iter().zip(unseen([0.6, 2.0, 0.1])) {
        assert_close(unsorted, sorted, 1e-4, "a ratio");
    }
}
