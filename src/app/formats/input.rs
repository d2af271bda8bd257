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
    /// Whether the lines are the rows of a workbook's sheet.
    pub is_workbook: bool,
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
        // Only a workbook gets this far with the name of a sheet.
        let is_workbook = report.layout.sheet.is_some();
        let mut lines = Lines::open(bytes, &options)?;
        while lines.number() < options.layout.skip && lines.next()?.is_some() {}
        Ok(Self { lines, options, extension, is_workbook, report })
    }

    pub fn has_spreadsheet_extension(&self) -> bool {
        self.is_workbook || matches!(self.extension.as_str(), "csv" | "tsv")
    }

    pub fn finish(mut self) -> Report {
        self.lines.describe(&mut self.report);
        self.report
    }
}
