//! What the readers have to say: errors, warnings and notes.

use std::{fmt, io};

use super::options::Layout;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// How a file was read.
#[derive(Clone, Debug)]
pub struct Report {
    pub file: String,
    /// The decisions taken. `format` is set for every matrix and graph.
    pub layout: Layout,
    /// What was assumed, as phrases to go with "what was read".
    pub notes: Vec<String>,
    /// What may be a misreading. Each kind comes at most once or twice.
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub line: Option<u64>,
    pub message: String,
}

impl Report {
    pub(super) fn new(file: &str, layout: Layout) -> Self {
        Self { file: file.to_owned(), layout, notes: Vec::new(), warnings: Vec::new() }
    }

    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    pub(super) fn warn(&mut self, line: Option<u64>, message: impl Into<String>) {
        let message = message.into();
        self.warnings.push(Warning { line, message });
    }

    /// One warning for all that `tally` has counted, at the first of them.
    pub(super) fn warn_of(&mut self, tally: Tally, message: &str) {
        match tally.count {
            0 => {}
            1 => self.warn(Some(tally.first_line), message),
            n => self.warn(Some(tally.first_line), format!("{message} ({n} in all)")),
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

/// Counts the occurrences of one oddity.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub count: u64,
    pub first_line: u64,
}

impl Tally {
    pub fn add(&mut self, line: u64) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }
}

/// Displays as `file: line 3: found "x", expected a number`.
#[derive(Debug)]
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    /// Whether the system failed, so that no line is at fault.
    is_io: bool,
    file: String,
    line: Option<u64>,
    message: String,
}

impl Error {
    pub(super) fn is_io(&self) -> bool {
        self.0.is_io
    }

    #[cold]
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            is_io: false,
            file: String::new(),
            line: None,
            message: message.into(),
        }))
    }

    #[cold]
    pub(super) fn found(found: impl fmt::Display, expected: impl fmt::Display) -> Self {
        Self::new(format!("found {found}, expected {expected}"))
    }

    /// An error about some text of the file; no text means that the line ended early.
    #[cold]
    pub(super) fn unexpected(text: &str, expected: impl fmt::Display) -> Self {
        match text {
            "" => Self::found("nothing", expected),
            _ => Self::found(quote(text), expected),
        }
    }

    pub(super) fn cut_off(expected: impl fmt::Display) -> Self {
        Self::found("the end of the file", format_args!("{expected}; is the file cut off?"))
    }

    pub(super) fn ambiguous(line: u64, message: impl Into<String>) -> Self {
        Self::new(message).at(line)
    }

    pub(super) fn not_a_graph(reason: &str) -> Self {
        Self::new(format!(
            "this is a matrix, not a graph ({reason}); run `lbcert c1p` on it, or give \
             --format edges if each line is an edge"
        ))
    }

    pub(super) fn too_many(things: &str) -> Self {
        Self::new(format!("found more {things} than 32-bit numbers can count"))
    }

    /// Sets the line, unless a closer one is known.
    pub(super) fn at(mut self, line: u64) -> Self {
        self.0.line = self.0.line.or(Some(line.max(1)));
        self
    }

    pub(super) fn in_file(mut self, file: &str) -> Self {
        self.0.file = file.to_owned();
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.0.file)?;
        if let Some(line) = self.0.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.0.message)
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

/// The file's text as a message shows it: short, in quotes, and harmless to a terminal.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// "1 line", "2 lines".
pub fn count(n: impl TryInto<u64>, noun: &str) -> String {
    match n.try_into().unwrap_or(u64::MAX) {
        1 => format!("1 {noun}"),
        n if noun == "vertex" => format!("{n} vertices"),
        n => format!("{n} {noun}s"),
    }
}
