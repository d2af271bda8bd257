//! A page of wrapped text, over any writer.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use anstyle::{AnsiColor, Style};

use super::super::arrange::abridged;
use super::super::label::{clipped, visible, width, word};
use crate::app::data::{Graph, Labels, Matrix, Report, count};

pub type Result = io::Result<()>;

pub const WIDTH: usize = 80;
/// On a terminal, a list stops after this many lines.
pub const LIST_LINES: usize = 12;
/// The most columns for a label in a drawing or a sentence.
pub const LABEL_WIDTH: usize = 32;

pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const FAINT: Style = Style::new().dimmed();
pub const PLAIN: Style = Style::new();

pub struct Page<'a> {
    pub out: BufWriter<&'a mut dyn Write>,
    is_colored: bool,
    pub is_shortened: bool,
}

impl<'w> Page<'w> {
    pub fn new(out: &'w mut dyn Write, is_colored: bool, is_shortened: bool) -> Self {
        Self { out: BufWriter::with_capacity(1 << 16, out), is_colored, is_shortened }
    }

    /// The first lines: what the file holds, and what was assumed about it.
    fn source(&mut self, report: &Report, holds: &str) -> Result {
        write!(self.out, "{}: {holds}", visible(&report.file))?;
        match report.layout.format.map(|it| it.name()) {
            Some("table") => writeln!(self.out, ", read as a table")?,
            Some(format) => writeln!(self.out, ", read as {format}")?,
            None => self.blank()?,
        }
        if !report.notes.is_empty() {
            self.styled(FAINT, format_args!("({})", visible(&report.notes.join("; "))))?;
            self.blank()?;
        }
        Ok(())
    }

    pub fn matrix_read(&mut self, matrix: &Matrix) -> Result {
        let (rows, columns) = (count(matrix.rows(), "row"), count(matrix.columns, "column"));
        let ones = count(matrix.entries.len(), "one");
        let transposed = if matrix.transposed { " once transposed" } else { "" };
        self.source(&matrix.report, &format!("{rows}, {columns}, {ones}{transposed}"))
    }

    pub fn graph_read(&mut self, graph: &Graph) -> Result {
        let size = format!("{}, {}", count(graph.vertices, "vertex"), count(graph.edges(), "edge"));
        self.source(&graph.report, &size)
    }

    pub fn stream_read(&mut self, report: &Report) -> Result {
        self.source(report, "a graph on each line")
    }

    /// A paragraph that opens with a coloured word.
    pub fn verdict(&mut self, is_good: bool, opening: &str, text: &str) -> Result {
        self.blank()?;
        self.styled(if is_good { GOOD } else { BAD }, opening)?;
        self.wrap(width(opening), text)
    }

    pub fn paragraph(&mut self, text: &str) -> Result {
        self.blank()?;
        self.prose(text)
    }

    pub fn prose(&mut self, text: &str) -> Result {
        self.wrap(0, text)
    }

    pub fn blank(&mut self) -> Result {
        writeln!(self.out)
    }

    /// Labels on one line, however many they are.
    pub fn one_line(&mut self, labels: &Labels, items: &[u32]) -> Result {
        write!(self.out, " ")?;
        items.iter().try_for_each(|&item| write!(self.out, " {}", word(&labels.get(item))))?;
        self.blank()
    }

    pub fn yes(&mut self, text: &str) -> Result {
        self.verdict(true, "Yes:", text)
    }

    pub fn no(&mut self, text: &str) -> Result {
        self.verdict(false, "No:", text)
    }

    pub fn styled(&mut self, style: Style, text: impl Display) -> Result {
        let style = if self.is_colored { style } else { PLAIN };
        write!(self.out, "{style}{text}{style:#}")
    }

    /// Goes on with a line of which `used` columns are taken.
    fn wrap(&mut self, mut used: usize, text: &str) -> Result {
        for word in visible(text).split(' ') {
            if used > 0 {
                let fits = used + 1 + width(word) <= WIDTH;
                self.out.write_all(if fits { b" " } else { b"\n" })?;
                used = if fits { used + 1 } else { 0 };
            }
            self.out.write_all(word.as_bytes())?;
            used += width(word);
        }
        self.blank()
    }

    /// An indented block of labels.
    pub fn list(&mut self, labels: &Labels, items: &[u32]) -> Result {
        self.block(items.iter().map(|&item| Token::Label(labels, item)))
    }

    pub fn block<'a>(&mut self, mut tokens: impl Iterator<Item = Token<'a>>) -> Result {
        let (mut used, mut lines) = (0, 0);
        while let Some(token) = tokens.next() {
            let label;
            let mut text = match token {
                Token::Mark(mark) => mark.into(),
                Token::Label(labels, item) => {
                    label = labels.get_or_end(item);
                    word(&label)
                }
            };
            if self.is_shortened {
                text = clipped(&text, WIDTH - 2).into();
            }
            if used == 0 || used + 1 + width(&text) > WIDTH {
                self.blank()?;
                if self.is_shortened && lines == LIST_LINES {
                    let rest = [token].into_iter().chain(tokens);
                    return self.more(rest.filter(|it| matches!(it, Token::Label(..))).count());
                }
                self.out.write_all(b" ")?;
                (used, lines) = (1, lines + 1);
            }
            self.out.write_all(b" ")?;
            self.out.write_all(text.as_bytes())?;
            used += 1 + width(&text);
        }
        if used > 0 { self.blank() } else { Ok(()) }
    }

    /// Shows each item, or on a terminal the first `most`.
    pub fn each<T>(
        &mut self,
        items: impl ExactSizeIterator<Item = T>,
        most: usize,
        mut show: impl FnMut(&mut Self, T) -> Result,
    ) -> Result {
        let left_out = if self.is_shortened { items.len().saturating_sub(most) } else { 0 };
        let shown = items.len() - left_out;
        items.take(shown).try_for_each(|item| show(self, item))?;
        if left_out > 0 { self.more(left_out) } else { Ok(()) }
    }

    fn more(&mut self, count: usize) -> Result {
        self.styled(FAINT, format_args!("  … and {count} more; --full or --json gives all"))?;
        self.blank()
    }
}

#[derive(Clone, Copy)]
pub enum Token<'a> {
    Label(&'a Labels, u32),
    Mark(&'static str),
}

/// A label for use in a sentence.
pub fn name(labels: &Labels, item: u32) -> String {
    word(&clipped(&labels.get_or_end(item), LABEL_WIDTH)).into_owned()
}

/// Labels for use in a sentence, with the middle of a long list left out.
pub fn names(labels: &Labels, items: &[u32], separator: &str) -> String {
    let name = |place: Option<usize>| place.map_or("…".to_owned(), |it| name(labels, items[it]));
    abridged(items.len(), 8).into_iter().map(name).collect::<Vec<_>>().join(separator)
}

pub fn padded(text: &str, columns: usize) -> String {
    format!("{text}{}", " ".repeat(columns.saturating_sub(width(text))))
}
