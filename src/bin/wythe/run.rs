//! Each command: read its input, call the library, and show the result.

use super::args::{Cli, Command, Common, GridArgs, TableArgs};
use super::console::{Bar, say, warn};
use super::destination::{Both, require_writable, results_file};
use super::status::{Failure, Outcome, Status};
use clap::CommandFactory;
use std::io::{ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use wythe::{
    BatchEvent, Case, Experiments, Fitting, Grid, Law, Length, Model, Options, OutputFile, Present, Progress, Property,
    Table, TestSetup, Units,
};

struct Run {
    common: Common,
    options: Options,
    /// The files that were read, which no output may replace.
    inputs: Vec<PathBuf>,
}

pub fn run(Cli { command, common }: Cli) -> Outcome {
    let options = Options::default().iteration(common.iteration).model(common.model);
    let options = common
        .tolerance
        .map_or(Ok(options), |tolerance| options.tolerance(tolerance))?;
    let micro = common.model == Model::Micro;
    if micro && !command.takes_model() {
        return Err(Failure::Usage(
            "--model: this command works on the beam only; leave the flag out".into(),
        ));
    }
    if command.writes_files() {
        require_writable(common.folder())?;
    }
    let mut run = Run {
        common,
        options,
        inputs: Vec::new(),
    };
    let (options, bar) = (&options, if micro { Bar::ticking() } else { Bar::default() });
    match command {
        Command::New { template } if run.common.json => print(
            &format!("{}\n", serde_json::json!({ "case": Case::template(&template)? })),
            Status::Done,
        ),
        Command::New { template } => print(Case::template(&template)?, Status::Done),
        Command::Serve { case, port, no_browser } => {
            wythe::serve(case.as_deref(), run.common.units, port, |address| {
                announce(address, no_browser)
            })?;
            Ok(Status::Done)
        }
        Command::Schema => print(&Case::schema(), Status::Done),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "wythe", &mut script);
            print(&String::from_utf8_lossy(&script), Status::Done)
        }
        Command::Capacity { case } => show(&wythe::assess(&run.case(&case)?, options)?, &run, bar),
        Command::Check { input, reading } if is_table(&input) => run.batch(Some(input), &reading, true),
        Command::Check { reading, .. }
            if reading.case.is_some() || reading.decimal.is_some() || reading.encoding.is_some() =>
        {
            Err(Failure::Usage(
                "--case, --decimal and --encoding are for a table, and this is a case file".into(),
            ))
        }
        Command::Size { case, vary, among } => {
            let among: Vec<&str> = among.iter().map(|text| text.trim()).collect();
            show(&wythe::size(&run.case(&case)?, &vary, &among, options)?, &run, bar)
        }
        Command::Check { input, .. } => {
            let check = wythe::check(&run.case(&input)?, options)?;
            check
                .warnings
                .iter()
                .filter(|_| run.common.json)
                .for_each(|warning| bar.say("warning", warning));
            // A check writes nothing unless it is told where.
            let files = match run.common.out {
                Some(_) => check.files(run.common.units, run.common.format)?,
                None => Vec::new(),
            };
            show_with(&check, files, &run, bar)
        }
        Command::Response { case } => show(&wythe::response(&run.case(&case)?, options)?, &run, bar),
        Command::Reliability { case, samples, seed } => {
            let sampling = wythe::Sampling::default().samples(samples).seed(seed);
            show(&wythe::reliability(&run.case(&case)?, sampling, options)?, &run, bar)
        }
        Command::Report { case } => show(&wythe::report(&run.case(&case)?, options)?, &run, bar),
        Command::Profile { cases } => show(&wythe::profile(&run.cases(&cases)?, options)?, &run, bar),
        Command::Path { cases } => show(&wythe::path(&run.cases(&cases)?, options)?, &run, bar),
        Command::Interaction { case } => show(&wythe::interaction(&run.case(&case)?, options, &bar)?, &run, bar),
        Command::Section { case, axial } => show(
            &wythe::section(&run.case(&case)?, &axial.map_or(Vec::new(), |list| list.0), options)?,
            &run,
            bar,
        ),
        Command::Curves {
            grid,
            against,
            strength,
            modulus,
            formulas,
        } => {
            let grid = with(
                with(run.grid(grid)?, strength.map(|list| list.0), Grid::strength),
                modulus,
                Grid::modulus,
            );
            show(
                &wythe::curves(&grid, against, &formulas.chosen()?, options, &bar)?,
                &run,
                bar,
            )
        }
        Command::Calibrate {
            grid,
            formula,
            objective,
            tests,
            defaults,
            least_eccentricity,
            decimal,
            encoding,
            seed,
        } => {
            let fitting = Fitting::default().formula(formula).objective(objective).seed(seed);
            let Some(table) = tests else {
                return show(&wythe::calibrate(&run.grid(grid)?, fitting, options, &bar)?, &run, bar);
            };
            let tests = run.tests(
                &[table],
                &TableArgs {
                    case: grid.case.or(defaults),
                    decimal,
                    encoding,
                },
                grid.law,
                least_eccentricity,
            )?;
            show(&wythe::calibrate_to_tests(&tests, fitting, options, &bar)?, &run, bar)
        }
        Command::Validate {
            mut tables,
            reading,
            law,
            least_eccentricity,
            mut fit,
            formulas,
        } => {
            // In `--fit TABLE`, the flag has no value.
            if let Some(table) = fit
                .as_mut()
                .filter(|text| Path::new(text).is_file() && text.parse::<Property>().is_err())
            {
                tables.push(std::mem::take(table).into());
            }
            if tables.is_empty() {
                return Err(Failure::Usage(
                    "no table of tests is given; write wythe validate TABLE".into(),
                ));
            }
            let fit = fit
                .map(|text| {
                    text.split_terminator(',')
                        .map(str::parse)
                        .collect::<Result<Vec<Property>, _>>()
                })
                .transpose()?;
            let tests = run.tests(&tables, &reading, law, least_eccentricity)?;
            show(
                &wythe::validate(&tests, &formulas.chosen()?, fit.as_deref(), options, &bar)?,
                &run,
                bar,
            )
        }
        Command::Batch { table, reading } => {
            drop(bar);
            run.batch(table, &reading, false)
        }
    }
}

/// Prints the page's address, and opens it for a person at a terminal.
fn announce(address: &str, no_browser: bool) {
    // Nobody need be reading.
    let _ = writeln!(
        std::io::stdout(),
        "{address}\nThe page is at this address. Ctrl-C stops it."
    );
    if !no_browser
        && std::io::stdout().is_terminal()
        && let Err(error) = open::that_detached(address)
    {
        say(
            "note",
            format_args!("no browser could be opened ({error}); open the address yourself"),
        );
    }
}

/// Applies `set` if there is a value to set.
fn with<T, V>(target: T, value: Option<V>, set: impl FnOnce(T, V) -> T) -> T {
    match value {
        Some(value) => set(target, value),
        None => target,
    }
}

fn is_table(path: &Path) -> bool {
    let endings = ["csv", "tsv", "xlsx", "xlsm", "xlsb", "xls", "ods"];
    path == "-"
        || path
            .extension()
            .is_some_and(|own| endings.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

/// The file that a table is read from, if it is one. Standard input may be a redirected file.
fn file_behind(table: &Path) -> Option<PathBuf> {
    Some(if table == "-" {
        "/dev/stdin".into()
    } else {
        table.to_owned()
    })
    .filter(|path: &PathBuf| path.is_file())
}

/// Prints to standard output. A reader that has seen enough does not change the status.
fn print(text: &str, status: Status) -> Outcome {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::Usage(format!("standard output: {error}"))),
        _ => Ok(status),
    }
}

fn json(value: &impl serde::Serialize) -> Outcome<String> {
    serde_json::to_string(value)
        .map(|text| text + "\n")
        .map_err(|error| Failure::Usage(error.to_string()))
}

fn show(result: &impl Present, run: &Run, bar: Bar) -> Outcome {
    show_with(result, result.files(run.common.units, run.common.format)?, run, bar)
}

fn show_with(result: &impl Present, files: Vec<wythe::OutputFile>, run: &Run, bar: Bar) -> Outcome {
    drop(bar);
    let units = &run.common.units;
    let paths = wythe::save(&files, run.common.folder(), &run.inputs)?;
    let warnings = result
        .warnings()
        .into_iter()
        .chain(files.into_iter().filter_map(|file| file.warning));
    warnings.for_each(|warning| say("warning", warning));
    let names: Vec<String> = paths.iter().map(|path| path.display().to_string()).collect();
    let wrote = if names.is_empty() {
        String::new()
    } else {
        format!("\nWrote {}\n", names.join(", "))
    };
    let text = if run.common.json {
        json(result)?
    } else {
        result.summary(*units) + &wrote
    };
    print(
        &text,
        if result.passes() {
            Status::Done
        } else {
            Status::WallFails
        },
    )
}

impl Run {
    fn case(&mut self, path: &Path) -> Outcome<Case> {
        self.inputs.push(path.to_owned());
        let case = Case::open(path).inspect(|case| warn(case.warnings()))?;
        Ok(self
            .common
            .combination
            .as_ref()
            .map(|name| case.under(name))
            .transpose()?
            .unwrap_or(case))
    }

    fn cases(&mut self, paths: &[PathBuf]) -> Outcome<Vec<Case>> {
        paths.iter().map(|path| self.case(path)).collect()
    }

    fn grid(&mut self, args: GridArgs) -> Outcome<Grid> {
        let grid = with(
            Grid::default(),
            args.case.map(|path| self.case(&path)).transpose()?,
            Grid::case,
        );
        let grid = with(with(grid, args.law, Grid::law), args.modulus_ratio, Grid::modulus_ratio);
        let grid = with(
            with(grid, args.lambda.map(|list| list.0), Grid::lambda),
            args.slenderness.map(|list| list.0),
            Grid::slenderness,
        );
        Ok(with(grid, args.eccentricity.map(|list| list.0), Grid::eccentricity))
    }

    fn table(&mut self, path: &Path, args: &TableArgs, checked: bool) -> Outcome<Table> {
        if self.common.combination.is_some() {
            return Err(Failure::Usage(
                "--combination: a table takes no single combination; leave the flag out".into(),
            ));
        }
        self.inputs
            .extend(file_behind(path).into_iter().chain(args.case.clone()));
        let (input, name): (Box<dyn Read + Send>, _) = if path == "-" {
            (Box::new(std::io::stdin()), "standard input".to_owned())
        } else {
            let file =
                std::fs::File::open(path).map_err(|error| Failure::Usage(format!("{}: {error}", path.display())))?;
            (Box::new(file), path.display().to_string())
        };
        let table = match &args.encoding {
            encoding if checked => Table::for_check(input, &name, encoding.as_deref())?,
            Some(encoding) => Table::from_encoded(input, &name, encoding)?,
            None => Table::from_reader(input, &name)?,
        };
        table.note().into_iter().for_each(|note| say("note", note));
        let table = with(table, args.decimal, Table::decimal);
        Ok(if let Some(case) = &args.case {
            table.defaults(case)?
        } else {
            table
        })
    }

    fn tests(
        &mut self,
        paths: &[PathBuf],
        args: &TableArgs,
        law: Option<Law>,
        least: Option<Length>,
    ) -> Outcome<Experiments> {
        let tables: Vec<Table> = paths
            .iter()
            .map(|path| self.table(path, args, false))
            .collect::<Outcome<_>>()?;
        let setup = with(
            with(TestSetup::default(), law, TestSetup::law),
            least,
            TestSetup::least_eccentricity,
        );
        Ok(Experiments::read(tables, &setup).inspect(|tests| warn(tests.warnings()))?)
    }

    /// Gives each row its capacity, or if it is `checked` its verdict.
    fn batch(&mut self, path: Option<PathBuf>, args: &TableArgs, checked: bool) -> Outcome {
        let Some(path) = path.or_else(|| (!std::io::stdin().is_terminal()).then(|| "-".into())) else {
            return Err(Failure::Usage(
                "no table is given; write wythe batch TABLE, or pipe one in".into(),
            ));
        };
        let output = same_file::Handle::stdout().ok();
        if output.is_some() && file_behind(&path).and_then(|file| same_file::Handle::from_path(file).ok()) == output {
            return Err(Failure::Usage(format!(
                "{}: the output would be written into this input file; send it to another",
                path.display()
            )));
        }
        let table = self.table(&path, args, checked)?;
        warn(table.warnings());
        if self.common.units != Units::Si {
            say(
                "warning",
                "--units does not change a table's results, whose names carry their units; leave it out",
            );
        }
        let ending = if self.common.json { "json" } else { "csv" };
        let (command, endings) = if checked {
            ("check", &[ending, "xlsx"][..])
        } else {
            ("batch", &[ending][..])
        };
        let file = self
            .common
            .out
            .as_deref()
            .map(|out| results_file(out, command, endings))
            .transpose()?;
        let workbook = file
            .as_ref()
            .is_some_and(|file| file.1.to_lowercase().ends_with(".xlsx"));
        let bar = Bar::new("{spinner} {human_pos} rows in {elapsed}");
        let tell = |event: BatchEvent| match event {
            BatchEvent::Warning(warning) => bar.say("warning", warning),
            BatchEvent::BadRow(error) => bar.say("error", error),
            BatchEvent::Unsolved(place, error) => bar.say("error", format_args!("{place}: {error}")),
            BatchEvent::Written(rows) => bar.advance(rows, rows),
            _ => {}
        };
        let write = if self.common.json {
            wythe::batch_json
        } else {
            wythe::batch
        };
        let mut out = Both::new(!workbook, file.is_some());
        let tally = if checked {
            wythe::check_table(
                table,
                &self.options,
                if workbook { "xlsx" } else { ending }.parse()?,
                &mut out,
                tell,
            )?
        } else {
            write(table, &self.options, &mut out, tell)?
        };
        if let Some(((folder, name), bytes)) = file.zip(out.kept) {
            let paths = wythe::save(&[OutputFile::new(name, bytes)], &folder, &self.inputs)?;
            bar.say("note", format_args!("wrote {}", paths[0].display()));
        }
        let statuses = [
            (tally.bad, Status::BadInput),
            (tally.unsolved, Status::SolverFailed),
            (tally.failing, Status::WallFails),
        ];
        Ok(statuses
            .into_iter()
            .find(|(count, _)| *count > 0)
            .map_or(Status::Done, |(_, status)| status))
    }
}
