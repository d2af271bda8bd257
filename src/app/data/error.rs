//! Why a file could not be read.

use std::{fmt, io};

use super::phrases::quote;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Displays as `file: line 3: found "x", expected a number`.
#[derive(Debug)]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    /// Whether the system failed, so that no line is at fault.
    is_io: bool,
    /// Whether the file holds a graph where a matrix is wanted, or the other way round.
    is_other_kind: bool,
    file: String,
    line: Option<u64>,
    message: String,
}

impl Error {
    pub fn is_io(&self) -> bool {
        self.0.is_io
    }

    pub fn is_other_kind(&self) -> bool {
        self.0.is_other_kind
    }

    /// Whether the text of some line was not what its reader expected.
    pub fn is_about_a_line(&self) -> bool {
        self.0.line.is_some() && self.0.message.starts_with("found ")
    }

    #[cold]
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            is_io: false,
            is_other_kind: false,
            file: String::new(),
            line: None,
            message: message.into(),
        }))
    }

    #[cold]
    pub fn found(found: impl fmt::Display, expected: impl fmt::Display) -> Self {
        Self::new(format!("found {found}, expected {expected}"))
    }

    /// An error about some text of the file; no text means that the line ended early.
    #[cold]
    pub fn unexpected(text: &str, expected: impl fmt::Display) -> Self {
        match text {
            "" => Self::found("nothing", expected),
            _ => Self::found(quote(text), expected),
        }
    }

    pub fn cut_off(expected: impl fmt::Display) -> Self {
        Self::found("the end of the file", format_args!("{expected}; is the file cut off?"))
    }

    pub fn ambiguous(line: u64, message: impl Into<String>) -> Self {
        Self::new(message).at(line)
    }

    pub fn other_kind(message: String) -> Self {
        let mut error = Self::new(message);
        error.0.is_other_kind = true;
        error
    }

    pub fn not_a_graph(reason: &str) -> Self {
        Self::other_kind(format!(
            "this is a matrix, not a graph ({reason}); run `lbcert c1p` or another command for \
             matrices on it, or give --format edges if each line is an edge"
        ))
    }

    pub fn too_many(things: &str) -> Self {
        Self::new(format!("found more {things} than 32-bit numbers can count"))
    }

    /// Sets the line, unless a closer one is known.
    pub fn at(mut self, line: u64) -> Self {
        self.0.line = self.0.line.or(Some(line.max(1)));
        self
    }

    /// Adds a piece of advice after a semicolon.
    pub fn advising(mut self, advice: impl fmt::Display) -> Self {
        self.0.message += &format!("; {advice}");
        self
    }

    /// The line and the message, to be told within another error.
    pub fn without_file(&self) -> String {
        let line = self.0.line.map(|line| format!("line {line}: "));
        line.unwrap_or_default() + &self.0.message
    }

    pub fn in_file(mut self, file: &str) -> Self {
        self.0.file = file.to_owned();
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.0.file, self.without_file())
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    /// The byte streams pass their own errors through `io::Read`; this takes them out again.
    fn from(error: io::Error) -> Self {
        error.downcast().unwrap_or_else(|error| {
            let mut error = Self::new(error.to_string());
            error.0.is_io = true;
            error
        })
    }
}
