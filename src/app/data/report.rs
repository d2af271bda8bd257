//! What a reader has to say about a file that it could read: warnings and notes.

use std::fmt;

use super::layout::Layout;
use super::phrases::count;

/// How a file was read.
#[derive(Clone, Debug)]
pub struct Report {
    pub file: String,
    /// The decisions taken. Reading again with them gives the same data.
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
    pub fn new(file: &str, layout: Layout) -> Self {
        Self { file: file.to_owned(), layout, notes: Vec::new(), warnings: Vec::new() }
    }

    pub fn is_workbook(&self) -> bool {
        self.layout.sheet.is_some()
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    pub fn warn(&mut self, line: Option<u64>, message: impl Into<String>) {
        let message = message.into();
        self.warnings.push(Warning { line, message });
    }

    /// One warning for all that `tally` has counted, at the first of them.
    pub fn warn_of(&mut self, tally: Tally, message: &str) {
        match tally.count {
            0 => {}
            1 => self.warn(Some(tally.first_line), message),
            n => self.warn(Some(tally.first_line), format!("{message} ({n} in all)")),
        }
    }

    /// Warns if the file holds `others` beside the one graph or network that was read.
    pub fn warn_of_unread(&mut self, others: Tally, thing: &str) {
        if others.count > 0 {
            let all = count(others.count + 1, thing);
            let message = format!("only the first of the file's {all} was read");
            self.warn(Some(others.first_line), message);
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
