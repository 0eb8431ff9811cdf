//! The command line.

use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;
use wythe::{Axis, Decimal, Format, Formula, InputError, Iteration, Law, Length, Model, Objective, Units};

/// How much load a slender masonry wall carries, and how it fails.
#[derive(Debug, Parser)]
#[command(
    name = "wythe",
    version,
    after_help = "\
Example:
  wythe new > wall.toml
  wythe capacity wall.toml

Exit status: 0 done; 1 a wall does not carry its loads or fails its check; 2 bad input; \
3 the solver could not reach the tolerance."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// The folder for the files, or one file such as results.xlsx, curves.svg or wall.html. batch and check write files only with this flag [default: plots]
    #[arg(long, global = true, value_name = "DIR|FILE")]
    pub out: Option<PathBuf>,
    /// The pictures' format
    #[arg(long, global = true, value_name = "png|svg", default_value = "png")]
    pub format: Format,
    /// Print one JSON object in place of the summary
    #[arg(long, global = true)]
    pub json: bool,
    /// The units of summaries, pictures and reports; JSON and CSV never change
    #[arg(long, global = true, value_name = "si|us", default_value = "si")]
    pub units: Units,
    /// Threads to solve on [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// How stiffnesses are updated; both give the same answers
    #[arg(long, global = true, value_name = "secant|tangent", default_value = "tangent")]
    pub iteration: Iteration,
    /// For a case with actions: the name or number of a combination, or unfactored. It never changes a verdict
    /// [default: the one that governs]
    #[arg(long, global = true, value_name = "NAME")]
    pub combination: Option<String>,
    /// A beam, or units and joints in plane stress
    #[arg(long, global = true, value_name = "beam|micro", default_value = "beam")]
    pub model: Model,
    /// The relative error allowed in a failure load [default: 1e-4, or 1e-2 for the micro-model]
    #[arg(long, global = true, value_name = "X", allow_hyphen_values = true)]
    pub tolerance: Option<f64>,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Print a commented case file to start from
    #[command(after_help = "Example:\n  wythe new > wall.toml")]
    New {
        /// wall, eurocode, us-block, basement, garden, panel, reinforced-basement or reliability
        #[arg(default_value = "wall")]
        template: String,
    },
    /// Failure load, Φ, and how and where the wall fails
    #[command(after_help = "Example:\n  wythe capacity cases/vassilev-buckling.toml")]
    Capacity {
        /// A case file
        case: PathBuf,
    },
    /// Deflection, moments, stresses and reactions under the acting loads: response.csv, response.png
    #[command(after_help = "Example:\n  wythe response cases/basement.toml")]
    Response {
        /// A case file
        case: PathBuf,
    },
    /// Φ–λ curves with the formulas overlaid: curves.csv, curves.png
    #[command(after_help = "Example:\n  wythe curves --law linear --lambda 0:2:0.05 --eccentricity 0,1/6,1/3")]
    Curves(CurvesArgs),
    /// Fit ζ of a design formula: calibration.csv, calibration.png
    #[command(after_help = "Example:\n  wythe calibrate --law parabola --formula bakeer-jaeger --objective absolute")]
    Calibrate(CalibrateArgs),
    /// Deflection and damage at failure, walls side by side: profile.csv, profile.png
    #[command(after_help = "Example:\n  wythe profile cases/vassilev-crushing.toml cases/vassilev-buckling.toml")]
    Profile {
        /// Case files
        #[arg(required = true, value_name = "CASE")]
        cases: Vec<PathBuf>,
    },
    /// Load against deflection, past the peak: path.csv, path.png
    #[command(after_help = "Example:\n  wythe path cases/vassilev-buckling.toml cases/lightly-reinforced.toml")]
    Path {
        /// Case files
        #[arg(required = true, value_name = "CASE")]
        cases: Vec<PathBuf>,
    },
    /// Lateral capacity against axial load: interaction.csv, interaction.png
    #[command(after_help = "Example:\n  wythe interaction cases/wind.toml")]
    Interaction {
        /// A case file with a lateral load
        case: PathBuf,
    },
    /// The σ–ε law, moment–curvature, B_s and the N–M diagram: section*.csv, section.png
    #[command(after_help = "Example:\n  wythe section cases/pilaster.toml --axial 100kN,400kN")]
    Section {
        /// A case file
        case: PathBuf,
        /// The axial loads of the moment–curvature curves, with units [default: the acting load, and 10, 30 and 60 % of N0]
        #[arg(long, value_name = "LIST", value_parser = forces, allow_hyphen_values = true)]
        axial: Option<List>,
    },
    /// One capacity per row, as CSV on standard output
    #[command(after_help = "Example:\n  wythe batch cases/schedule.csv > results.csv")]
    Batch {
        /// A CSV, TSV, xlsx, xlsb, xls or ods file, or - for standard input
        table: Option<PathBuf>,
        #[command(flatten)]
        reading: TableArgs,
    },
    /// Design check to the case's standard: its verdict, its limit states and their steps
    #[command(after_help = "Example:\n  wythe check cases/eurocode-check.toml")]
    Check {
        /// A case file with a design table; or a table of walls, for one verdict a row
        #[arg(id = "input", value_name = "CASE|TABLE")]
        input: PathBuf,
        #[command(flatten)]
        reading: TableArgs,
    },
    /// The first value of a list that passes the check, or the limit at which the wall just passes
    #[command(after_help = "Example:\n  wythe size cases/eurocode-check.toml --vary height")]
    Size {
        /// A case file with a design table
        case: PathBuf,
        /// A key, such as thickness, height, strength, bar_spacing, axial or Roof.axial
        #[arg(long, value_name = "KEY")]
        vary: String,
        /// The values to try, lightest first and each with its unit: 140mm,175mm,215mm
        #[arg(long, value_name = "LIST", value_delimiter = ',', allow_hyphen_values = true)]
        among: Vec<String>,
    },
    /// β, the probability of failure and each variable's importance: reliability.csv, reliability.png
    #[command(after_help = "Example:\n  wythe reliability cases/reliability.toml")]
    Reliability {
        /// A case file with random variables
        case: PathBuf,
        /// The samples that confirm the first-order result
        #[arg(long, value_name = "N", default_value = "10000")]
        samples: usize,
        /// Their seed
        #[arg(long, default_value = "0")]
        seed: u64,
    },
    /// Every model against test results: validation.csv, validation.png
    #[command(
        after_help = "Example:\n  wythe validate cases/tests/upc-2010.csv --least-eccentricity 1mm --law elastic-plastic"
    )]
    Validate(ValidateArgs),
    /// One self-contained, printable report.html
    #[command(after_help = "Example:\n  wythe report cases/eurocode-check.toml")]
    Report {
        /// A case file
        case: PathBuf,
    },
    /// A page in your browser, on which results follow each edit
    #[command(after_help = "Example:\n  wythe serve cases/basement.toml")]
    Serve {
        /// A case file to start from
        case: Option<PathBuf>,
        /// The port on this computer, or 0 for any that is free
        #[arg(long, value_name = "N", default_value = "0")]
        port: u16,
        /// Only print the address, even in a terminal
        #[arg(long)]
        no_browser: bool,
    },
    /// Print the JSON Schema of case files, for editors
    #[command(after_help = "Example:\n  wythe schema > case.schema.json")]
    Schema,
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  wythe completions bash > wythe.bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// Whether `--model micro` means anything to it.
    pub fn takes_model(&self) -> bool {
        use Command::{Batch, Capacity, Curves, Interaction, Path, Profile, Report, Validate};
        matches!(
            self,
            Capacity { .. }
                | Profile { .. }
                | Path { .. }
                | Interaction { .. }
                | Curves(_)
                | Batch { .. }
                | Validate(_)
                | Report { .. }
        )
    }

    /// The endings of the files that it always writes. `check` and `batch` write only where `--out` is given.
    pub fn file_endings(&self) -> &'static [&'static str] {
        match self {
            Self::Report { .. } => &["html"],
            Self::Profile { .. } => &["png", "svg", "csv", "vtu"],
            Self::Response { .. }
            | Self::Curves(_)
            | Self::Calibrate(_)
            | Self::Path { .. }
            | Self::Interaction { .. }
            | Self::Section { .. }
            | Self::Reliability { .. }
            | Self::Validate(_) => &["png", "svg", "csv"],
            Self::New { .. }
            | Self::Schema
            | Self::Completions { .. }
            | Self::Capacity { .. }
            | Self::Check { .. }
            | Self::Size { .. }
            | Self::Serve { .. }
            | Self::Batch { .. } => &[],
        }
    }
}

/// Several numbers in one argument.
#[derive(Debug, Clone)]
pub struct List {
    pub values: Vec<f64>,
}

fn list(text: &str) -> Result<List, InputError> {
    wythe::parse_list(text).map(|values| List { values })
}

fn forces(text: &str) -> Result<List, InputError> {
    wythe::parse_forces(text).map(|values| List { values })
}

#[derive(Debug, Args)]
pub struct CurvesArgs {
    #[command(flatten)]
    pub grid: GridArgs,
    /// What varies along a curve
    #[arg(long, value_name = "lambda|eccentricity|strength", default_value = "lambda")]
    pub against: Axis,
    /// The strengths in MPa, for --against strength
    #[arg(long, value_name = "LIST", value_parser = list, allow_hyphen_values = true)]
    pub strength: Option<List>,
    /// E0 in MPa [default for --against strength: 3000]
    #[arg(long, value_name = "MPA", conflicts_with = "modulus_ratio")]
    pub modulus: Option<f64>,
    #[command(flatten)]
    pub formulas: FormulaArgs,
}

#[derive(Debug, Args)]
pub struct CalibrateArgs {
    #[command(flatten)]
    pub grid: GridArgs,
    /// The formula to fit
    #[arg(long, value_name = "unified|bakeer-jaeger|smooth", default_value = "unified")]
    pub formula: Formula,
    /// Least squares on ln(formula/numerics), or on the difference in Φ
    #[arg(long, value_name = "relative|absolute", default_value = "relative")]
    pub objective: Objective,
    /// Fit to this table of tests; CASE then supplies what it leaves out
    #[arg(long, value_name = "TABLE", conflicts_with_all = ["lambda", "slenderness", "eccentricity", "modulus_ratio"])]
    pub tests: Option<PathBuf>,
    /// With --tests: the same as CASE
    #[arg(
        long = "case",
        id = "defaults",
        value_name = "CASE",
        requires = "tests",
        conflicts_with = "case"
    )]
    pub defaults: Option<PathBuf>,
    /// With --tests: load no end closer to mid-thickness than this, such as 1mm or 0.05t
    #[arg(long, value_name = "LENGTH", requires = "tests")]
    pub least_eccentricity: Option<Length>,
    /// With --tests: the decimal mark, where the table does not show it
    #[arg(long, value_name = "point|comma", requires = "tests")]
    pub decimal: Option<Decimal>,
    /// With --tests: the code page of a text file that is not UTF-8
    #[arg(long, value_name = "NAME", requires = "tests")]
    pub encoding: Option<String>,
    /// The seed of the bootstrap, and of the unseen walls of the smooth formula
    #[arg(long, default_value = "0")]
    pub seed: u64,
}

#[derive(Debug, Args)]
pub struct ValidateArgs {
    /// Tables of tests, with failure_load or failure_stress
    #[arg(value_name = "TABLE")]
    pub tables: Vec<PathBuf>,
    #[command(flatten)]
    pub reading: TableArgs,
    /// The law of the rows that name none
    #[arg(long, value_name = "NAME")]
    pub law: Option<Law>,
    /// Load no end closer to mid-thickness than this, such as 1mm or 0.05t
    #[arg(long, value_name = "LENGTH")]
    pub least_eccentricity: Option<Length>,
    /// Fit modulus, strength, restraint or tensile-strength to each series [alone: what a series lacks, or else its modulus]
    #[arg(long, value_name = "PROPERTIES", num_args = 0..=1, default_missing_value = "")]
    pub fit: Option<String>,
    #[command(flatten)]
    pub formulas: FormulaArgs,
}

#[derive(Debug, Args)]
pub struct GridArgs {
    /// A case whose height and eccentricity are varied [default: a solid pinned wall]
    pub case: Option<PathBuf>,
    /// parabola, parabola-rectangle, linear or elastic-plastic
    #[arg(long, value_name = "NAME")]
    pub law: Option<Law>,
    /// Values of λ, as 0.1,0.2,1/3 or FROM:TO:STEP
    #[arg(long, value_name = "LIST", value_parser = list, allow_hyphen_values = true)]
    pub lambda: Option<List>,
    /// Values of h/t, in place of λ
    #[arg(long, value_name = "LIST", value_parser = list, allow_hyphen_values = true, conflicts_with = "lambda")]
    pub slenderness: Option<List>,
    /// E0/f [default: the case's, or 1000]
    #[arg(long, value_name = "X")]
    pub modulus_ratio: Option<f64>,
    /// Values of e/t
    #[arg(long, value_name = "LIST", value_parser = list, allow_hyphen_values = true)]
    pub eccentricity: Option<List>,
}

#[derive(Debug, Args)]
pub struct TableArgs {
    /// A case file that supplies what the table leaves out
    #[arg(long, value_name = "CASE")]
    pub case: Option<PathBuf>,
    /// The decimal mark, where the table does not show it
    #[arg(long, value_name = "point|comma")]
    pub decimal: Option<Decimal>,
    /// The code page of a text file that is not UTF-8, such as windows-1251
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
}

#[derive(Debug, Args)]
pub struct FormulaArgs {
    #[arg(long, alias = "formula", value_name = "NAMES", value_delimiter = ',', help = formula_help())]
    formulas: Vec<String>,
}

fn formula_help() -> String {
    let names: Vec<&str> = Formula::all().iter().map(|formula| formula.name()).collect();
    format!("The formulas to show: all, or some of {}", names.join(", "))
}

impl FormulaArgs {
    pub fn chosen(&self) -> Result<Vec<Formula>, InputError> {
        if self.formulas == ["all"] {
            Ok(Formula::all().into())
        } else {
            self.formulas.iter().map(|name| name.parse()).collect()
        }
    }
}
