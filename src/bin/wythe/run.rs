//! Each command: read its input, call the library, and show the result.

use super::args::{CalibrateArgs, Cli, Command, Common, CurvesArgs, TableArgs, ValidateArgs};
use super::console::{Bar, print, say};
use super::destination::Destination;
use super::inputs::{Inputs, RowAnswer, is_table};
use super::rows::Rows;
use super::status::{Failure, Outcome, Status};
use clap::CommandFactory;
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use wythe::{Case, Fitting, Law, Length, Model, Options, OutputFile, Present, Property, Sampling, TestSetup};

/// One run of a command.
struct Run {
    common: Common,
    options: Options,
    inputs: Inputs,
    destination: Destination,
    bar: Bar,
}

pub fn run(Cli { command, mut common }: Cli) -> Outcome {
    let mut options = Options::default().iteration(common.iteration).model(common.model);
    if let Some(tolerance) = common.tolerance {
        options = options.tolerance(tolerance)?;
    }
    let is_micro = common.model == Model::Micro;
    if is_micro && !command.takes_model() {
        let message = "--model: this command works on the beam only; leave the flag out";
        return Err(Failure::usage(message));
    }
    let destination = Destination::new(common.out.as_deref().unwrap_or("plots".as_ref()));
    if !command.file_endings().is_empty() {
        destination.require_writable(command.file_endings())?;
    }
    let only_prints = matches!(
        command,
        Command::New { .. } | Command::Schema | Command::Completions { .. }
    );
    if only_prints && common.out.is_some() {
        say("warning", "--out: this command only prints; save that with > FILE");
    }
    common.format = destination.format().unwrap_or(common.format);
    let run = Run {
        inputs: Inputs::new(common.combination.clone()),
        bar: if is_micro { Bar::ticking() } else { Bar::default() },
        common,
        options,
        destination,
    };
    run.dispatch(command)
}

impl Run {
    fn dispatch(mut self, command: Command) -> Outcome {
        let options = &self.options;
        let inputs = &mut self.inputs;
        match command {
            Command::New { template } => self.template(&template),
            Command::Schema => print(&Case::schema()),
            Command::Completions { shell } => completions(shell),
            Command::Serve { case, port, no_browser } => {
                let on_start = |address: &str| announce(address, no_browser);
                wythe::serve(case.as_deref(), self.common.units, port, on_start)?;
                Ok(Status::Done)
            }

            Command::Capacity { case } => show(wythe::assess(&inputs.case(&case)?, options)?, self),
            Command::Response { case } => show(wythe::response(&inputs.case(&case)?, options)?, self),
            Command::Profile { cases } => show(wythe::profile(&inputs.cases(&cases)?, options)?, self),
            Command::Path { cases } => show(wythe::path(&inputs.cases(&cases)?, options)?, self),
            Command::Interaction { case } => show(wythe::interaction(&inputs.case(&case)?, options, &self.bar)?, self),
            Command::Section { case, axial } => {
                let loads = axial.map(|list| list.values).unwrap_or_default();
                show(wythe::section(&inputs.case(&case)?, &loads, options)?, self)
            }
            Command::Batch { table, reading } => self.rows(table, &reading, RowAnswer::Capacity),

            Command::Check { input, reading } if is_table(&input) => {
                self.rows(Some(input), &reading, RowAnswer::Verdict)
            }
            Command::Check { input, reading } => self.check(&input, &reading),
            Command::Size { case, vary, among } => {
                let among: Vec<&str> = among.iter().map(|text| text.trim()).collect();
                show(wythe::size(&inputs.case(&case)?, &vary, &among, options)?, self)
            }
            Command::Report { case } => show(wythe::report(&inputs.case(&case)?, options)?, self),

            Command::Curves(args) => self.curves(args),
            Command::Calibrate(args) => self.calibrate(args),
            Command::Validate(args) => self.validate(args),
            Command::Reliability { case, samples, seed } => {
                let sampling = Sampling::default().samples(samples).seed(seed);
                show(wythe::reliability(&inputs.case(&case)?, sampling, options)?, self)
            }
        }
    }

    fn template(&self, name: &str) -> Outcome {
        let text = Case::template(name)?;
        if self.common.json {
            print(&json(&serde_json::json!({ "case": text }))?)
        } else {
            print(text)
        }
    }

    fn rows(mut self, table: Option<PathBuf>, reading: &TableArgs, answer: RowAnswer) -> Outcome {
        // Rows have a bar of their own.
        drop(self.bar);
        let rows = Rows {
            common: &self.common,
            options: &self.options,
            destination: self.common.out.is_some().then_some(&self.destination),
            answer,
        };
        rows.run(&mut self.inputs, table, reading)
    }

    fn check(mut self, case: &Path, reading: &TableArgs) -> Outcome {
        if reading.case.is_some() || reading.decimal.is_some() || reading.encoding.is_some() {
            let message = "--case, --decimal and --encoding are for a table, and this is a case file";
            return Err(Failure::usage(message));
        }
        let check = wythe::check(&self.inputs.case(case)?, &self.options)?;
        // The summary has the warnings in it.
        if self.common.json {
            for warning in &check.warnings {
                self.bar.say("warning", warning);
            }
        }
        // A check writes nothing unless it is told where.
        let files = match self.common.out {
            Some(_) => check.files(self.common.units, self.common.format)?,
            None => Vec::new(),
        };
        self.finish(&check, files)
    }

    fn curves(mut self, args: CurvesArgs) -> Outcome {
        let mut grid = self.inputs.grid(args.grid)?;
        if let Some(list) = args.strength {
            grid = grid.strength(list.values);
        }
        if let Some(modulus) = args.modulus {
            grid = grid.modulus(modulus);
        }
        let formulas = args.formulas.chosen()?;
        let curves = wythe::curves(&grid, args.against, &formulas, &self.options, &self.bar)?;
        show(curves, self)
    }

    fn calibrate(mut self, args: CalibrateArgs) -> Outcome {
        let fitting = Fitting::default()
            .formula(args.formula)
            .objective(args.objective)
            .seed(args.seed);
        let calibration = if let Some(table) = args.tests {
            let reading = TableArgs {
                case: args.grid.case.or(args.defaults),
                decimal: args.decimal,
                encoding: args.encoding,
            };
            let setup = test_setup(args.grid.law, args.least_eccentricity);
            let tests = self.inputs.tests(&[table], &reading, &setup)?;
            wythe::calibrate_to_tests(&tests, fitting, &self.options, &self.bar)?
        } else {
            let grid = self.inputs.grid(args.grid)?;
            wythe::calibrate(&grid, fitting, &self.options, &self.bar)?
        };
        show(calibration, self)
    }

    fn validate(mut self, mut args: ValidateArgs) -> Outcome {
        // In `--fit TABLE`, the flag has no value.
        if let Some(word) = &mut args.fit
            && Path::new(word).is_file()
            && word.parse::<Property>().is_err()
        {
            args.tables.push(std::mem::take(word).into());
        }
        if args.tables.is_empty() {
            return Err(Failure::usage("no table of tests is given; write wythe validate TABLE"));
        }
        let fit = args.fit.as_deref().map(properties).transpose()?;
        let setup = test_setup(args.law, args.least_eccentricity);
        let tests = self.inputs.tests(&args.tables, &args.reading, &setup)?;
        let formulas = args.formulas.chosen()?;
        let validation = wythe::validate(&tests, &formulas, fit.as_deref(), &self.options, &self.bar)?;
        show(validation, self)
    }

    /// Writes the `files`, and prints the result.
    fn finish(self, result: &impl Present, files: Vec<OutputFile>) -> Outcome {
        drop(self.bar);
        let files = self.destination.choose(files);
        let paths = wythe::save(&files, &self.destination.folder, &self.inputs.files)?;
        let flaws = files.into_iter().filter_map(|file| file.warning);
        for warning in result.warnings().into_iter().chain(flaws) {
            say("warning", warning);
        }
        if self.common.json {
            print(&json(result)?)?;
        } else {
            print(&(result.summary(self.common.units) + &list_of_written(&paths)))?;
        }
        Ok(if result.passes() {
            Status::Done
        } else {
            Status::WallFails
        })
    }
}

fn show(result: impl Present, run: Run) -> Outcome {
    let files = result.files(run.common.units, run.common.format)?;
    run.finish(&result, files)
}

fn json(value: &impl serde::Serialize) -> Outcome<String> {
    let text = serde_json::to_string(value).map_err(Failure::usage)?;
    Ok(text + "\n")
}

fn list_of_written(paths: &[PathBuf]) -> String {
    if paths.is_empty() {
        return String::new();
    }
    let names: Vec<String> = paths.iter().map(|path| path.display().to_string()).collect();
    format!("\nWrote {}\n", names.join(", "))
}

fn properties(list: &str) -> Result<Vec<Property>, wythe::InputError> {
    list.split_terminator(',').map(str::parse).collect()
}

fn test_setup(law: Option<Law>, least_eccentricity: Option<Length>) -> TestSetup {
    let mut setup = TestSetup::default();
    if let Some(law) = law {
        setup = setup.law(law);
    }
    if let Some(least) = least_eccentricity {
        setup = setup.least_eccentricity(least);
    }
    setup
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "wythe", &mut script);
    print(&String::from_utf8_lossy(&script))
}

/// Prints the page's address, and opens it for a person at a terminal.
fn announce(address: &str, no_browser: bool) {
    let mut out = std::io::stdout();
    // Nobody need be reading.
    let _ = writeln!(out, "{address}\nThe page is at this address. Ctrl-C stops it.");
    if !no_browser
        && out.is_terminal()
        && let Err(error) = open::that_detached(address)
    {
        let note = format!("no browser could be opened ({error}); open the address yourself");
        say("note", note);
    }
}
