//! Splits lines into fields.
//!
//! The `csv` crate accepts a quote that is never closed, and so a file that is cut off. Its engine,
//! `csv-core`, is fed line by line here, which shows that fault and allows spaces before a quote.

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::super::text::lines::{Lines, too_long};
use super::super::text::marked::{MARKS, Marked, is_marked_label};
use super::super::text::words::{unquote, with_doubled_quotes, words};
use super::record::{Cut, Record};
use crate::app::data::{Error, Report, Result, Separator, quote};

pub struct Splitter {
    separator: Separator,
    cut: Cut,
    /// The comments passed so far that could be data.
    pub marked: Marked,
    csv: csv_core::Reader,
    /// The lines of a record with quotes, and one of its fields.
    raw: String,
    field: Vec<u8>,
}

impl Splitter {
    pub fn new(separator: Separator, cut: Cut) -> Self {
        let mut csv = ReaderBuilder::new();
        csv.delimiter(separator.byte());
        Self {
            separator,
            cut,
            marked: Marked::default(),
            csv: csv.terminator(Terminator::Any(b'\n')).build(),
            raw: String::new(),
            field: Vec::new(),
        }
    }

    /// Reads the next record that is neither blank nor plainly a comment; false at the end.
    #[inline]
    pub fn read(&mut self, lines: &mut Lines, record: &mut Record) -> Result<bool> {
        while let Some((number, line)) = lines.next()? {
            record.line = number;
            record.comment = self.set_aside(number, line)?;
            if record.comment && !self.has_fields(line) {
                continue;
            }
            let mut split = self.split(line, record);
            if let Ok(false) = split {
                split = self.split_quoted(lines, record).map(|()| true);
            }
            split.map_err(|error| error.at(number))?;
            if !self.cut.removed.is_empty() {
                record.cut(&self.cut);
            }
            if record.width() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether the line opens like a comment. If it could still be data, it goes into `marked`.
    #[inline]
    pub fn set_aside(&mut self, number: u64, line: &str) -> Result<bool> {
        let opening = line.trim_ascii_start();
        let Some(rest) = opening.strip_prefix(MARKS) else { return Ok(false) };
        let is_comment =
            !self.has_fields(line) || rest.is_empty() || rest.starts_with([' ', '#', '%']);
        if is_comment && (self.has_fields(line) || is_marked_label(opening)) {
            self.marked.add(number, line)?;
        }
        Ok(is_comment)
    }

    /// Whether a line that opens with a mark still becomes a record.
    fn has_fields(&self, line: &str) -> bool {
        let is_split = line.as_bytes().contains(&self.separator.byte());
        self.separator != Separator::Space && (is_split || line.trim_ascii_start().starts_with('%'))
    }

    /// A line of `marked` as data, unless its quotes are broken.
    pub fn revive(&mut self, number: u64, line: &str) -> Option<Record> {
        let mut record = Record::default();
        record.line = number;
        if !self.split(line, &mut record).ok()? {
            self.split_quoted(&mut Lines::none(), &mut record).ok()?;
        }
        record.cut(&self.cut);
        Some(record)
    }

    /// The lines of `marked` that are data, in a file whose every field is a label.
    pub fn late_sets(
        &mut self,
        is_known: impl Fn(&str) -> bool,
        report: &mut Report,
    ) -> Vec<Record> {
        let marked = std::mem::take(&mut self.marked);
        let labels = |line: &str| {
            let record = self.revive(0, line)?;
            Some(record.fields(0).filter(|it| !it.is_empty()).map(str::to_owned).collect())
        };
        let data = marked.settle(labels, is_known, u64::MAX, report);
        data.into_iter().filter_map(|(number, line)| self.revive(number, line)).collect()
    }

    /// Splits the line. False if it has quotes, and waits in `raw` for `split_quoted`.
    #[inline(always)]
    fn split(&mut self, line: &str, record: &mut Record) -> Result<bool> {
        record.clear();
        let is_plain = record.comment || memchr::memchr(b'"', line.as_bytes()).is_none();
        let line = if is_plain { line.into() } else { with_doubled_quotes(line) };
        if self.separator == Separator::Space {
            words(&line).try_for_each(|word| unquote(word).map(|field| record.push(&field)))?;
        } else if is_plain {
            record.split_plain(&line, self.separator.byte());
        } else {
            self.raw.clear();
            self.add_line(&line);
            return Ok(false);
        }
        Ok(true)
    }

    fn add_line(&mut self, line: &str) {
        self.raw.extend([line, "\n"]);
        self.field.resize(self.field.len().max(self.raw.len() + 1), 0);
    }

    /// Splits `raw`, and takes further lines while a quote is open.
    fn split_quoted(&mut self, lines: &mut Lines, record: &mut Record) -> Result<()> {
        let separator = char::from(self.separator.byte());
        let padding = |c: char| c.is_whitespace() && c != separator && c != '\n';
        let mut position = 0;
        loop {
            // A quote opens a field even after spaces, which CSV proper does not allow.
            position = self.raw.len() - self.raw[position..].trim_start_matches(padding).len();
            let (start, mut length) = (position, 0);
            let record_end = loop {
                let input = &self.raw.as_bytes()[position..];
                let (result, read, written) = self.csv.read_field(input, &mut self.field[length..]);
                (position, length) = (position + read, length + written);
                if let ReadFieldResult::Field { record_end } = result {
                    break record_end;
                }
                if self.raw.len() as u64 > lines.limit() {
                    return Err(too_long(lines.limit()));
                }
                match lines.next()? {
                    Some((_, line)) => self.add_line(line),
                    None => {
                        self.csv.reset();
                        let field = quote(&self.raw[start..]);
                        return Err(Error::cut_off(format_args!("a quote to close {field}")));
                    }
                }
            };
            let spelled = self.raw[start..position - 1].trim_end();
            if spelled.starts_with('"') && !spelled.ends_with('"') {
                let expected = "a field that ends at its closing quote";
                return Err(Error::unexpected(spelled, expected));
            }
            let field = str::from_utf8(&self.field[..length]).expect("only ASCII was removed");
            record.push(field.trim());
            if record_end {
                return Ok(());
            }
        }
    }
}
