//! Ticks off the labels that a further file lists, each of which may come once.

use crate::app::data::{Error, LabelIndex, Result, lookalike, quote};

pub struct Roll<'a> {
    index: &'a LabelIndex<'a>,
    /// What has the labels: "row", "column" or "vertex".
    thing: &'static str,
    /// The line on which each label came, or 0.
    lines: Vec<u64>,
}

impl<'a> Roll<'a> {
    pub fn new(index: &'a LabelIndex<'a>, thing: &'static str) -> Self {
        Self { index, thing, lines: vec![0; index.labels().len() as usize] }
    }

    /// The index of a label that has not come before. `gives` is what a line says of its label.
    pub fn tick(&mut self, label: &str, line: u64, gives: &str) -> Result<u32> {
        let index = self.index.get(label).ok_or_else(|| self.unknown(label, line))?;
        match std::mem::replace(&mut self.lines[index as usize], line) {
            0 => Ok(index),
            first => Err(Error::found(
                format_args!("{} {} again, after line {first}", self.thing, quote(label)),
                format_args!("one {gives} for each {}", self.thing),
            )
            .at(line)),
        }
    }

    pub fn unknown(&self, label: &str, line: u64) -> Error {
        let whole = if self.thing == "vertex" { "graph" } else { "matrix" };
        let expected = format!("the label of a {} of the {whole}", self.thing);
        let error = Error::unexpected(label, expected).at(line);
        match lookalike(self.index.labels(), label) {
            Some(like) => error.advising(format_args!("is {} meant?", quote(&like))),
            None => error,
        }
    }

    /// The index of the first label that has not come, and the number of such labels.
    pub fn unlisted(&self) -> Option<(u32, usize)> {
        let first = self.lines.iter().position(|&line| line == 0)?;
        Some((first as u32, self.lines.iter().filter(|&&line| line == 0).count()))
    }
}
