//! A program written against release fdbfc4f. It must build and run unchanged, so do not edit it.

use wythe::{
    Axis, BatchEvent, Case, Decimal, Error, Experiments, Fitting, Format, Formula, Grid, Increase, Iteration, Law,
    Masonry, Mode, Model, Objective, Options, Present, Property, Sampling, SolverError, Stop, Support, Table,
    TableFormat, TestSetup, Units, Verdict, Wall,
};

const FOLDER: &str = "tests/frozen/fdbfc4f";

fn case(name: &str) -> wythe::Result<Case> {
    Case::open(format!("{FOLDER}/cases/{name}.toml"))
}

#[test]
fn analysis() -> wythe::Result<()> {
    let options = Options::default().iteration(Iteration::Secant).tolerance(1e-4)?;
    let masonry = Masonry::new(Law::Parabola, 5.0, 3250.0);
    let plain = Wall::builder(1750.0, 175.0, masonry.clone());
    let plain = plain.eccentricity(175.0 / 3.0).build()?;
    let capacity = wythe::capacity(&plain, &options)?;
    assert!((capacity.axial_kn - 123.48).abs() < 0.05 && capacity.mode == Mode::LimitPoint);

    let loaded = Wall::builder(3000.0, 200.0, masonry.creep(0.5))
        .bottom(Support::Fixed)
        .top(Support::Spring(1e8))
        .unit_weight(18e-6)
        .parapet(400.0)
        .bar(200.0, 0.0, 500.0, 200e3)
        .axial(50e3)
        .patch([0.0, 2000.0], [4e-3, 0.0])
        .line_load(500.0, 1500.0)
        .increase(Increase::Lateral)
        .build()?;
    let loaded = Case::new("loaded", loaded);
    let options = Options::default();
    assert!(wythe::assess(&loaded, &options)?.capacity.stands);
    let response = wythe::response(&loaded, &options)?;
    assert!(response.stands && response.deflection_mm > 0.0 && !response.points.is_empty());
    assert!(!wythe::interaction(&case("basement")?, &options, &())?.points.is_empty());
    let section = wythe::section(&loaded, &wythe::parse_forces("100 kN")?, &options)?;
    assert_eq!(section.area_mm2, 200_000.0);

    let walls = [Case::new("plain", plain), loaded];
    assert_eq!(wythe::path(&walls, &options)?.cases.len(), 2);
    let files = wythe::profile(&walls, &options)?.files(Units::Us, Format::Svg)?;
    assert_eq!([&files[0].name, &files[1].name], ["profile.csv", "profile.svg"]);
    assert!(wythe::capacity(case("blocks")?.wall(), &options.model(Model::Micro))?.phi > 0.0);
    Ok(())
}

#[test]
fn design() -> wythe::Result<()> {
    let options = Options::default();
    let wall = Case::from_toml(Case::template("us-block")?, "block")?;
    let check = wythe::check(&wall, &options)?;
    assert!(check.passes && check.verdict == Verdict::Passes && check.utilisation < 1.0);
    assert!(check.combinations.iter().all(|one| one.verdict == Verdict::Passes));
    assert!(!check.steps.is_empty());
    assert!(check.summary(Units::Us).contains(&check.standard.to_string()));
    assert!(wythe::response(&wall.under("unfactored")?, &options)?.stands);

    let sizing = wythe::size(
        &case("template-eurocode")?,
        "thickness",
        &["100 mm", "215 mm"],
        &options,
    )?;
    assert_eq!(sizing.value, Some(215.0));
    assert!(!sizing.choices[0].passes);
    let report = wythe::report(&wall, &options)?;
    assert!(report.passes() && report.check.is_some() && report.assessment.n0_kn > 0.0);
    assert_eq!(report.files(Units::Us, Format::Png)?[0].name, "report.html");

    let schedule = std::fs::File::open(format!("{FOLDER}/tables/design-schedule.csv")).unwrap();
    let table = Table::for_check(schedule, "schedule", None)?;
    let mut workbook = Vec::new();
    let tally = wythe::check_table(table, &options, TableFormat::Xlsx, &mut workbook, |_| ())?;
    assert!(tally.rows == 3 && tally.bad == 0 && workbook.starts_with(b"PK"));
    Ok(())
}

#[test]
fn research() -> wythe::Result<()> {
    let options = Options::default();
    let grid = Grid::default().law(Law::Linear).modulus_ratio(800.0);
    let grid = grid.lambda(wythe::parse_list("0.2:1:0.4")?).eccentricity([0.1, 0.3]);
    assert_eq!(
        wythe::curves(&grid, Axis::Lambda, Formula::all(), &options, &())?
            .points
            .len(),
        6
    );
    let fitting = Fitting::default().objective(Objective::Absolute).seed(1);
    assert!(wythe::calibrate(&grid, fitting, &options, &())?.zeta > 0.0);

    let table = Table::open(format!("{FOLDER}/tables/tests.csv"))?.decimal(Decimal::Point);
    let setup = TestSetup::default().least_eccentricity("1 mm".parse()?);
    let tests = Experiments::read([table], &setup)?;
    let calibration = wythe::calibrate_to_tests(&tests, Fitting::default(), &options, &())?;
    assert!(calibration.zeta_interval.is_some());
    let validation = wythe::validate(&tests, &[], Some(&[Property::Modulus]), &options, &())?;
    assert_eq!(validation.fitted[0].property, Property::Modulus);

    let sampling = Sampling::default().samples(100).seed(2);
    assert!(wythe::reliability(&case("template-reliability")?, sampling, &options)?.beta > 0.0);
    Ok(())
}

#[test]
fn tables_and_errors() -> wythe::Result<()> {
    let options = Options::default();
    let text = "id,height [m]\nA,2.5\nB,high\n";
    let table = || Table::from_reader(text.as_bytes(), "walls")?.defaults(format!("{FOLDER}/cases/cantilever.toml"));
    let mut places = Vec::new();
    let tally = wythe::batch(table()?, &options, std::io::sink(), |event| {
        if let BatchEvent::BadRow(error) = event {
            places.push(error.place().to_owned());
        }
    })?;
    assert!(tally.rows == 2 && tally.bad == 1 && places[0].starts_with("walls, row 3"));
    assert_eq!(wythe::batch_json(table()?, &options, std::io::sink(), |_| ())?, tally);

    let error = Case::from_toml("[wall]\nheigth = 3", "wall").unwrap_err();
    assert!(error.fix().contains("height") && error.excerpt().is_some());
    let stop = Stop::default();
    stop.obey();
    stop.request();
    let stopped = wythe::batch(table()?, &options, std::io::sink(), |_| ());
    Stop::default().obey();
    assert!(matches!(stopped, Err(Error::Solver(SolverError::Interrupted))));
    Ok(())
}
