//! A file that is being read.

use super::options::Options;
use super::text::lines::Lines;
use super::text::source::Source;
use super::workbook;
use crate::app::data::{Report, Result, count};

/// What the problem needs. Two labels on a line are a pair to one, and an edge to the other.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Want {
    Matrix,
    Graph,
}

/// An open file, and what has been decided about it so far.
pub struct Input {
    pub lines: Lines,
    pub options: Options,
    /// In lower case, and without `.gz`.
    pub extension: String,
    /// Whether the content chose the format, and no flag or extension did.
    pub is_guessed: bool,
    pub report: Report,
}

impl Input {
    pub fn open(source: Source, options: &Options) -> Result<Self> {
        let mut report = Report::new(source.name(), options.layout.clone());
        if options.layout.skip > 0 {
            report.note(format!("{} skipped", count(options.layout.skip, "line")));
        }
        let extension = source.extension();
        let (bytes, mut options) = (source.open(options.limits.unpacked_bytes)?, options.clone());
        let bytes = workbook::open(bytes, &mut options, &mut report)?;
        let mut lines = Lines::open(bytes, &options)?;
        while lines.number() < options.layout.skip && lines.next()?.is_some() {}
        Ok(Self { lines, options, extension, is_guessed: false, report })
    }

    pub fn is_spreadsheet(&self) -> bool {
        self.report.is_workbook() || matches!(self.extension.as_str(), "csv" | "tsv")
    }

    pub fn finish(mut self) -> Report {
        self.lines.describe(&mut self.report);
        self.report
    }
}
