//! Cases, grids and tables, from the arguments that name them.

use super::args::{GridArgs, TableArgs};
use super::console::{say, warn};
use super::status::{Failure, Outcome};
use std::io::Read;
use std::path::{Path, PathBuf};
use wythe::{Case, Experiments, Grid, Table, TestSetup};

/// The path that stands for standard input.
pub const STANDARD_INPUT: &str = "-";

/// What each row of a table gets.
#[derive(Clone, Copy, PartialEq)]
pub enum RowAnswer {
    Capacity,
    Verdict,
}

/// Reads a command's input, and shows the doubts about it.
pub struct Inputs {
    /// That of `--combination`.
    combination: Option<String>,
    /// The files that were read, which no output may replace.
    pub files: Vec<PathBuf>,
}

impl Inputs {
    pub fn new(combination: Option<String>) -> Self {
        Self {
            combination,
            files: Vec::new(),
        }
    }

    pub fn case(&mut self, path: &Path) -> Outcome<Case> {
        self.files.push(path.to_owned());
        let case = Case::open(path)?;
        warn(case.warnings());
        match &self.combination {
            Some(name) => Ok(case.under(name)?),
            None => Ok(case),
        }
    }

    pub fn cases(&mut self, paths: &[PathBuf]) -> Outcome<Vec<Case>> {
        paths.iter().map(|path| self.case(path)).collect()
    }

    pub fn grid(&mut self, args: GridArgs) -> Outcome<Grid> {
        let mut grid = Grid::default();
        if let Some(path) = args.case {
            grid = grid.case(self.case(&path)?);
        }
        if let Some(law) = args.law {
            grid = grid.law(law);
        }
        if let Some(ratio) = args.modulus_ratio {
            grid = grid.modulus_ratio(ratio);
        }
        if let Some(list) = args.lambda {
            grid = grid.lambda(list.values);
        }
        if let Some(list) = args.slenderness {
            grid = grid.slenderness(list.values);
        }
        if let Some(list) = args.eccentricity {
            grid = grid.eccentricity(list.values);
        }
        Ok(grid)
    }

    pub fn table(&mut self, path: &Path, args: &TableArgs, answer: RowAnswer) -> Outcome<Table> {
        if self.combination.is_some() {
            let message = "--combination: a table takes no single combination; leave the flag out";
            return Err(Failure::usage(message));
        }
        self.files.extend(file_behind(path));
        self.files.extend(args.case.clone());
        let mut table = open_table(path, args.encoding.as_deref(), answer)?;
        if let Some(note) = table.note() {
            say("note", note);
        }
        if let Some(decimal) = args.decimal {
            table = table.decimal(decimal);
        }
        if let Some(case) = &args.case {
            table = table.defaults(case)?;
        }
        Ok(table)
    }

    pub fn tests(&mut self, paths: &[PathBuf], args: &TableArgs, setup: &TestSetup) -> Outcome<Experiments> {
        let mut tables = Vec::new();
        for path in paths {
            tables.push(self.table(path, args, RowAnswer::Capacity)?);
        }
        let tests = Experiments::read(tables, setup)?;
        warn(tests.warnings());
        Ok(tests)
    }
}

fn open_table(path: &Path, encoding: Option<&str>, answer: RowAnswer) -> Outcome<Table> {
    let mut name = path.display().to_string();
    let input: Box<dyn Read + Send> = if path == STANDARD_INPUT {
        name = "standard input".into();
        Box::new(std::io::stdin())
    } else {
        let file = std::fs::File::open(path);
        Box::new(file.map_err(|error| Failure::usage(format!("{name}: {error}")))?)
    };
    Ok(match (answer, encoding) {
        (RowAnswer::Verdict, _) => Table::for_check(input, &name, encoding)?,
        (RowAnswer::Capacity, Some(encoding)) => Table::from_encoded(input, &name, encoding)?,
        (RowAnswer::Capacity, None) => Table::from_reader(input, &name)?,
    })
}

/// Whether `check` takes a path as a table, and not as a case file.
pub fn is_table(path: &Path) -> bool {
    let endings = ["csv", "tsv", "xlsx", "xlsm", "xlsb", "xls", "ods"];
    let own = path.extension().unwrap_or_default();
    path == STANDARD_INPUT || endings.iter().any(|ending| own.eq_ignore_ascii_case(ending))
}

/// The file that a table is read from, if it is one. Standard input may be a redirected file.
pub fn file_behind(table: &Path) -> Option<PathBuf> {
    let path = if table == STANDARD_INPUT {
        Path::new("/dev/stdin")
    } else {
        table
    };
    path.is_file().then(|| path.to_owned())
}
