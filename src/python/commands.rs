//! Each command of the package: read its arguments, and call the library.

use super::request::Request;
use super::solved::Solved;
use crate::error::{InputError, Result};
use crate::input::{Task, parse_stresses};
use crate::{
    Case, Check, Experiments, Fitting, Grid, Options, Present, Sampling, Table, TableFormat, TestSetup, parse_forces,
    parse_list,
};
use pyo3::prelude::*;
use serde_json::json;

#[pyclass(frozen, get_all)]
pub(super) struct Answer {
    json: String,
    warnings: Vec<String>,
    /// `None` for rows and for text.
    solved: Option<Solved>,
}

/// One call, with the warnings that it has met so far.
struct Call {
    request: Request,
    options: Options,
    warnings: Vec<String>,
}

pub(super) fn answer(command: &str, request: Request) -> Result<Answer> {
    let options = &request.options()?;
    let mut call = Call {
        request,
        options: *options,
        warnings: Vec::new(),
    };
    match command {
        "new" => call.template(),
        "read_case" => call.keys(),

        "capacity" => present(crate::assess(&call.case()?, options)?, call),
        "response" => present(crate::response(&call.case()?, options)?, call),
        "profile" => present(crate::profile(&call.some_cases()?, options)?, call),
        "path" => present(crate::path(&call.some_cases()?, options)?, call),
        "interaction" => present(crate::interaction(&call.case()?, options, &())?, call),
        "section" => call.section(),
        "batch" => call.rows(Task::Solve),

        "check" => call.check(),
        "check_table" => call.rows(Task::Check),
        "size" => call.size(),
        "report" => call.report(),

        "curves" => call.curves(),
        "calibrate" => call.calibrate(),
        "validate" => call.validate(),
        "reliability" => call.reliability(),
        other => unreachable!("the package has no command {other}"),
    }
}

fn present(result: impl Present + Send + Sync + 'static, mut call: Call) -> Result<Answer> {
    call.warnings.extend(result.warnings());
    Ok(Answer {
        json: serde_json::to_string(&result).expect("results have string keys"),
        warnings: call.warnings,
        solved: Some(Solved::new(result)),
    })
}

fn no_case() -> InputError {
    InputError::new(
        "case",
        "no case is given",
        "give a path, a dict or the text of a case file",
    )
}

impl Call {
    fn template(self) -> Result<Answer> {
        let name = self.request.text("template")?.unwrap_or_default();
        Ok(self.plain(json!({ "text": Case::template(&name)? }).to_string()))
    }

    fn keys(self) -> Result<Answer> {
        let keys = self.request.cases.first().ok_or_else(no_case)?.keys()?;
        Ok(self.plain(keys.to_string()))
    }

    fn section(mut self) -> Result<Answer> {
        let case = self.case()?;
        // As text, so that a number without its unit is refused.
        let mut loads = Vec::new();
        for text in self.request.texts("axial")? {
            loads.extend(parse_forces(&text).map_err(|error| error.at("axial"))?);
        }
        present(crate::section(&case, &loads, &self.options)?, self)
    }

    fn rows(mut self, task: Task) -> Result<Answer> {
        let table = self.tables("table", task)?.swap_remove(0);
        self.warn(table.warnings());
        let mut json = Vec::new();
        // Each row's messages are in its own cells.
        match task {
            Task::Solve => crate::batch_json(table, &self.options, &mut json, |_| ())?,
            Task::Check => crate::check_table(table, &self.options, TableFormat::Json, &mut json, |_| ())?,
        };
        Ok(self.plain(String::from_utf8_lossy(&json).into_owned()))
    }

    fn check(mut self) -> Result<Answer> {
        let check = crate::check(&self.case()?, &self.options)?;
        self.warn_of(Some(&check));
        present(check, self)
    }

    fn size(mut self) -> Result<Answer> {
        let case = self.case()?;
        let key = self.request.text("vary")?.unwrap_or_default();
        let among = self.request.parted("among")?;
        let among: Vec<&str> = among.iter().map(String::as_str).collect();
        let sizing = crate::size(&case, &key, &among, &self.options)?;
        self.warn_of(sizing.check.as_ref());
        present(sizing, self)
    }

    fn report(mut self) -> Result<Answer> {
        let report = crate::report(&self.case()?, &self.options)?;
        self.warn_of(report.check.as_ref());
        present(report, self)
    }

    fn curves(mut self) -> Result<Answer> {
        let grid = self.grid()?;
        let axis = self.request.word("against")?.unwrap_or_default();
        let formulas = self.request.formulas()?;
        present(crate::curves(&grid, axis, &formulas, &self.options, &())?, self)
    }

    fn calibrate(mut self) -> Result<Answer> {
        let mut fitting = Fitting::default();
        if let Some(formula) = self.request.word("formula")? {
            fitting = fitting.formula(formula);
        }
        if let Some(objective) = self.request.word("objective")? {
            fitting = fitting.objective(objective);
        }
        if let Some(seed) = self.request.whole("seed")? {
            fitting = fitting.seed(seed);
        }
        let calibration = if self.request.tables.is_empty() {
            crate::calibrate(&self.grid()?, fitting, &self.options, &())?
        } else {
            crate::calibrate_to_tests(&self.tests()?, fitting, &self.options, &())?
        };
        present(calibration, self)
    }

    fn validate(mut self) -> Result<Answer> {
        let tests = self.tests()?;
        let fit = self.request.words("fit")?;
        let formulas = self.request.formulas()?;
        let validation = crate::validate(&tests, &formulas, fit.as_deref(), &self.options, &())?;
        present(validation, self)
    }

    fn reliability(mut self) -> Result<Answer> {
        let mut sampling = Sampling::default();
        if let Some(seed) = self.request.whole("seed")? {
            sampling = sampling.seed(seed);
        }
        if let Some(samples) = self.request.whole("samples")? {
            sampling = sampling.samples(samples as usize);
        }
        present(crate::reliability(&self.case()?, sampling, &self.options)?, self)
    }

    fn plain(self, json: String) -> Answer {
        Answer {
            json,
            warnings: self.warnings,
            solved: None,
        }
    }

    fn warn(&mut self, doubts: &[InputError]) {
        self.warnings.extend(doubts.iter().map(ToString::to_string));
    }

    /// The command shows a check's warnings in its summary, which a script never sees.
    fn warn_of(&mut self, check: Option<&Check>) {
        if let Some(check) = check {
            self.warnings.extend(check.warnings.iter().cloned());
        }
    }

    /// Each under the combination that is asked for.
    fn cases(&mut self) -> Result<Vec<Case>> {
        let combination = self.request.text("combination")?;
        let mut cases = Vec::new();
        for source in &self.request.cases {
            let case = source.open()?;
            self.warnings.extend(case.warnings().iter().map(ToString::to_string));
            cases.push(match &combination {
                Some(name) => case.under(name)?,
                None => case,
            });
        }
        Ok(cases)
    }

    fn some_cases(&mut self) -> Result<Vec<Case>> {
        let cases = self.cases()?;
        if cases.is_empty() {
            return Err(no_case().into());
        }
        Ok(cases)
    }

    fn case(&mut self) -> Result<Case> {
        Ok(self.some_cases()?.swap_remove(0))
    }

    fn grid(&mut self) -> Result<Grid> {
        let mut grid = Grid::default();
        if let Some(case) = self.cases()?.pop() {
            grid = grid.case(case);
        }
        let request = &self.request;
        request.refuse_both("lambda_", "slenderness")?;
        request.refuse_both("modulus", "modulus_ratio")?;
        if let Some(law) = request.word("law")? {
            grid = grid.law(law);
        }
        if let Some(ratio) = request.number("modulus_ratio", parse_list)? {
            grid = grid.modulus_ratio(ratio);
        }
        if let Some(modulus) = request.number("modulus", parse_stresses)? {
            grid = grid.modulus(modulus);
        }
        if let Some(values) = request.list("lambda_", parse_list)? {
            grid = grid.lambda(values);
        }
        if let Some(values) = request.list("slenderness", parse_list)? {
            grid = grid.slenderness(values);
        }
        if let Some(values) = request.list("eccentricity", parse_list)? {
            grid = grid.eccentricity(values);
        }
        if let Some(values) = request.list("strength", parse_stresses)? {
            grid = grid.strength(values);
        }
        Ok(grid)
    }

    /// The tables of the argument `name`, with the case as their defaults. There is at least one.
    fn tables(&self, name: &str, task: Task) -> Result<Vec<Table>> {
        if self.request.tables.is_empty() {
            return Err(InputError::new(name, "no table is given", "give a path or columns").into());
        }
        let encoding = self.request.text("encoding")?;
        let mut tables = Vec::new();
        for source in &self.request.tables {
            let mut table = source.open(name, encoding.as_deref(), task)?;
            if let Some(decimal) = self.request.word("decimal")? {
                table = table.decimal(decimal);
            }
            if let Some(case) = self.request.cases.first() {
                table = case.supply(table)?;
            }
            tables.push(table);
        }
        Ok(tables)
    }

    fn tests(&mut self) -> Result<Experiments> {
        let mut setup = TestSetup::default();
        if let Some(law) = self.request.word("law")? {
            setup = setup.law(law);
        }
        if let Some(least) = self.request.word("least_eccentricity")? {
            setup = setup.least_eccentricity(least);
        }
        let tests = Experiments::read(self.tables("tests", Task::Solve)?, &setup)?;
        self.warn(tests.warnings());
        Ok(tests)
    }
}
