//! What can go wrong. A wall that fails is a result, never an error.

use crate::units::{Units, rounded_text};
use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// The result of anything in Wythe that can go wrong.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why Wythe gave no answer.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is wrong, ambiguous or too large.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The solver could not reach the tolerance. This says nothing about the wall's strength.
    #[error(transparent)]
    Solver(SolverError),
    /// A file could not be read or written.
    #[error("{}: {source}", path.display())]
    #[non_exhaustive]
    File {
        /// The file or stream.
        path: PathBuf,
        /// What the operating system said.
        source: std::io::Error,
    },
}

impl From<SolverError> for Error {
    fn from(error: SolverError) -> Self {
        let of_one_wall = match &error {
            SolverError::InFamily { cause, .. } => cause,
            other => other,
        };
        match of_one_wall {
            SolverError::NotModelled { key, cause, fix } => InputError::new(*key, cause, fix).into(),
            _ => Self::Solver(error),
        }
    }
}

impl Error {
    pub(crate) fn file(path: impl AsRef<Path>) -> impl FnOnce(std::io::Error) -> Self {
        move |source| Self::File {
            path: path.as_ref().to_owned(),
            source,
        }
    }
}

/// Bad input, with its place, its cause and the fix.
#[derive(Debug, Clone)]
pub struct InputError(Box<Fault>);

#[derive(Debug, Clone)]
struct Fault {
    key: String,
    place: String,
    wording: Wording,
    excerpt: Option<(String, Range<usize>)>,
    /// The wording in US units, if it holds quantities.
    us: Option<Wording>,
    /// Further faults that were found in the same run.
    others: Vec<InputError>,
}

/// What is wrong, and what to write instead.
#[derive(Debug, Clone)]
pub(crate) struct Wording {
    pub cause: String,
    pub fix: String,
}

impl InputError {
    /// `key` is the case key at fault, such as `wall.height` or `bars.2.area`, or a flag, or empty.
    pub(crate) fn new(key: impl Into<String>, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        let key = key.into();
        Self(Box::new(Fault {
            place: key.clone(),
            key,
            wording: Wording {
                cause: cause.into(),
                fix: fix.into(),
            },
            excerpt: None,
            us: None,
            others: Vec::new(),
        }))
    }

    /// An error whose cause and fix hold quantities, and so are worded for each system of units.
    pub(crate) fn measured(key: &str, words: impl Fn(Units) -> Wording) -> Self {
        let Wording { cause, fix } = words(Units::Si);
        let mut error = Self::new(key, cause, fix);
        error.0.us = Some(words(Units::Us));
        error
    }

    /// Settles the wording of a [`measured`](Self::measured) error.
    pub(crate) fn in_units(mut self, units: Units) -> Self {
        let us = self.0.us.take();
        if units == Units::Us
            && let Some(wording) = us
        {
            self.0.wording = wording;
        }
        self
    }

    /// One error that shows all of `faults`, a line each, if there are any.
    pub(crate) fn all(faults: impl IntoIterator<Item = Self>) -> Result<(), Self> {
        let mut faults = faults.into_iter();
        let Some(mut first) = faults.next() else { return Ok(()) };
        first.0.others.extend(faults);
        Err(first)
    }

    /// Names the file and line, or the row and column, in place of the key.
    pub(crate) fn at(mut self, place: impl Into<String>) -> Self {
        self.0.place = place.into();
        self
    }

    /// Adds a second way to mend the fault, which starts with "or".
    pub(crate) fn or(mut self, other_fix: &str) -> Self {
        self.0.wording.fix += &format!("; {other_fix}");
        self
    }

    /// The same fault, of a key whose path starts with `to` in place of `from`.
    pub(crate) fn moved(mut self, from: &str, to: &str) -> Self {
        if let Some(rest) = self.0.key.strip_prefix(from) {
            self.0.key = format!("{to}{rest}");
            self.0.place = self.0.key.clone();
        }
        self
    }

    /// The same fault, as one of `key`.
    pub(crate) fn of_key(&self, key: impl Into<String>) -> Self {
        Self::new(key, self.cause(), self.fix())
    }

    /// Keeps the `text` of the case file, in which `span` is at fault.
    pub(crate) fn quoting(mut self, text: &str, span: Range<usize>) -> Self {
        self.0.excerpt = Some((text.to_owned(), span));
        self
    }

    /// The case key at fault, such as `wall.height` or `bars.0.area`; or a flag, or nothing.
    pub fn key(&self) -> &str {
        &self.0.key
    }

    /// The file and line, the row and column, or the key at fault.
    pub fn place(&self) -> &str {
        &self.0.place
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.0.wording.cause
    }

    /// What to write instead.
    pub fn fix(&self) -> &str {
        &self.0.wording.fix
    }

    /// The text of the case file and the bytes at fault, for an editor or a terminal to point at.
    pub fn excerpt(&self) -> Option<(&str, Range<usize>)> {
        let (text, span) = self.0.excerpt.as_ref()?;
        Some((text, span.clone()))
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.place().is_empty() {
            write!(f, "{}: ", self.place())?;
        }
        write!(f, "{}; {}", self.cause(), self.fix())?;
        self.0.others.iter().try_for_each(|other| write!(f, "\n{other}"))
    }
}

impl std::error::Error for InputError {}

/// Where the numerics gave up.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SolverError {
    /// The iteration did not converge, however short the load step.
    #[error(
        "the solver lost the load path, so the capacity is unknown (this is not a failure of the wall); \
         try the other --iteration or a wider --tolerance"
    )]
    PathLost,
    /// The finest mesh still left too large an error.
    #[error(
        "the solver reached an error of {reached:.1e}, not the tolerance of {tolerance:.1e} \
         (this is not a failure of the wall); try a wider --tolerance"
    )]
    #[non_exhaustive]
    Tolerance {
        /// The estimated relative error on the finest mesh.
        reached: f64,
        /// The error asked for.
        tolerance: f64,
    },
    /// The solver gave up on one wall of a family.
    #[error("at λ = {} and e/t = {}: {cause}", short(*lambda), short(*e_over_t))]
    #[non_exhaustive]
    InFamily {
        /// That wall's slenderness.
        lambda: f64,
        /// Its eccentricity over its thickness.
        e_over_t: f64,
        /// What went wrong there.
        cause: Box<SolverError>,
    },
    /// A wall with bond has more joints than the solver takes.
    #[error("the wall has over {most} courses, which is more than the solver takes; check course_height and its unit")]
    #[non_exhaustive]
    TooManyCourses {
        /// The limit.
        most: usize,
    },
    /// The chosen model does not take this wall. As an [`Error`], this is bad input.
    #[error("{key}: {cause}; {fix}")]
    #[non_exhaustive]
    NotModelled {
        /// The case key at fault.
        key: &'static str,
        /// What the model does not take.
        cause: String,
        /// What to write instead.
        fix: String,
    },
    /// The first-order reliability method did not converge.
    #[error("no design point was found; check that the wall stands at its mean values")]
    NoDesignPoint,
    /// The caller stopped the work.
    #[error("the work was stopped")]
    Interrupted,
    /// An optimiser stopped without reaching a minimum.
    #[error("the fit of {parameter} did not converge; fit fewer properties, or use more varied walls")]
    #[non_exhaustive]
    Fit {
        /// What was being fitted.
        parameter: &'static str,
    },
}

/// Refuses a value outside `low..=high`, NaN included. `unit` starts with a space or is empty.
pub(crate) fn within(key: &str, value: f64, low: f64, high: f64, unit: &str) -> Result<(), InputError> {
    if (low..=high).contains(&value) {
        return Ok(());
    }
    Err(InputError::measured(key, |units| {
        let (symbol, size) = units.for_si(unit.trim_start());
        let unit = if symbol.is_empty() {
            String::new()
        } else {
            format!(" {symbol}")
        };
        Wording {
            cause: format!("{}{unit} is not possible here", short(value / size)),
            fix: format!(
                "write a value from {} to {}{unit}",
                short(low / size),
                short(high / size)
            ),
        }
    }))
}

/// Refuses more than `most` items.
pub(crate) fn at_most(key: &str, count: usize, most: usize, items: &str) -> Result<(), InputError> {
    if count <= most {
        return Ok(());
    }
    Err(InputError::new(
        key,
        format!("{count} {items} are more than the limit"),
        format!("use at most {most}"),
    ))
}

/// A number for a message: six significant digits at most, without trailing zeros.
pub(crate) fn short(value: f64) -> String {
    rounded_text(value, 6, 1e-4..1e9)
}
