//! Why a request got no answer.

use std::{fmt, io};

use super::data;
use super::render::label::visible;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a request got no answer. It displays as a message that is safe to show on a terminal.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The request is malformed, or is for another kind of file, such as a graph.
    Request(String),
    /// A file could not be read or written. The message names it, and the line at fault.
    File(String),
    /// The writer of the answer failed.
    Output(io::Error),
    /// A solver or checker failed.
    Core(crate::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Request(message) | Self::File(message) => f.write_str(&visible(message)),
            Self::Output(error) => write!(f, "cannot write the answer: {error}"),
            // A wrong saved answer gets a verdict, so this one is a solver's.
            Self::Core(crate::Error::BadCertificate) => f.write_str(
                "the answer failed its own check; this is a bug in lbcert, please report it",
            ),
            // The readers refuse any single weight that is bad.
            Self::Core(crate::Error::BadWeight { .. }) => {
                f.write_str("the weights' sum is too large; scale them down")
            }
            Self::Core(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

impl From<data::Error> for Error {
    fn from(error: data::Error) -> Self {
        let kind = if error.is_other_kind() { Self::Request } else { Self::File };
        kind(error.to_string())
    }
}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        Self::Core(error)
    }
}

/// Work that goes on while an answer is written passes its errors through the writer's.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        error.downcast().map_or_else(Self::Output, Self::Core)
    }
}
