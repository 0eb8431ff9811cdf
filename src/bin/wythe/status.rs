//! How a command ends.

use wythe::Error;

/// The exit statuses.
#[derive(Debug, Clone, Copy)]
pub enum Status {
    Done = 0,
    WallFails = 1,
    BadInput = 2,
    SolverFailed = 3,
}

/// Why a command stopped.
pub enum Failure {
    Wythe(Error),
    Usage(String),
}

impl Failure {
    pub fn usage(message: impl ToString) -> Self {
        Self::Usage(message.to_string())
    }
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Wythe(error.into())
    }
}

pub type Outcome<T = Status> = Result<T, Failure>;
