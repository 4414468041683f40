//! Why a command failed, and the exit status that says so.

use std::{fmt::Display, io};

/// A failure. Its text says where and why.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An expectation failed, or the engines disagree.
    #[error("{0}")]
    Finding(String),
    /// Bad input, a missing tool, or output that could not be written.
    #[error("{0}")]
    Refused(String),
}

impl Error {
    /// 1 for a finding, 2 for anything else.
    pub fn exit_status(&self) -> u8 {
        match self {
            Error::Finding(_) => 1,
            Error::Refused(_) => 2,
        }
    }

    /// A refusal that reads `place: cause`.
    pub fn refused(place: impl Display, cause: impl Display) -> Self {
        Error::Refused(format!("{place}: {cause}"))
    }

    /// The same failure, with `place` before its text.
    #[must_use]
    pub fn at(self, place: impl Display) -> Self {
        match self {
            Error::Finding(cause) => Error::Finding(format!("{place}: {cause}")),
            Error::Refused(cause) => Error::refused(place, cause),
        }
    }
}

/// For printed results. An error on a named file goes through [`Error::refused`].
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Error::refused("cannot write the results", error)
    }
}
