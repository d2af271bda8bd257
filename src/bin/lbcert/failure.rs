//! Why a command gave no answer.

use std::io;

use crate::read;

/// The exit status after an error.
pub const STATUS: u8 = 2;

pub type Result<T, E = Failure> = std::result::Result<T, E>;

pub enum Failure {
    /// Nobody reads the output any more, which needs no message.
    ClosedPipe,
    Message(String),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

impl From<read::Error> for Failure {
    fn from(error: read::Error) -> Self {
        Self::Message(error.to_string())
    }
}

impl From<lbcert::Error> for Failure {
    fn from(error: lbcert::Error) -> Self {
        Self::Message(match error {
            // `check` deals with wrong certificates itself, so this one is a solver's.
            lbcert::Error::BadCertificate => {
                "the answer failed its own check; this is a bug in lbcert, please report it".into()
            }
            lbcert::Error::BadWeight { .. } => {
                "the weights' sum is too large; scale them down".into()
            }
            error => error.to_string(),
        })
    }
}

/// For standard output. Errors about a named file are given its name where they arise.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Message(format!("cannot write the answer: {error}")),
        }
    }
}
