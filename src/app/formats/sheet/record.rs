//! Splits lines into fields.
//!
//! The `csv` crate accepts a quote that is never closed, and so a file that is cut off. Its engine,
//! `csv-core`, is fed line by line here, which shows that fault and allows spaces before a quote.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::super::text::lines::{Lines, too_long};
use super::super::text::marked::{MARKS, Marked, is_marked_label};
use super::super::text::words::{unquote, with_doubled_quotes, words};
use crate::app::data::{Error, Report, Result, Separator, quote};

/// Layouts are decided from this many fields of each line.
const SAMPLE_FIELDS: usize = 1000;

/// The fields of a line, without their quotes and the spaces round them.
#[derive(Clone, Debug, Default)]
pub struct Record {
    text: String,
    spans: Vec<Range<usize>>,
    pub line: u64,
    /// Whether it opens like a comment, though it has separators in it.
    pub comment: bool,
    unseen: Unseen,
}

/// The fields that a sample leaves out, which still count in a record's sizes.
#[derive(Clone, Copy, Debug, Default)]
struct Unseen {
    len: usize,
    width: usize,
    filled: usize,
}

impl Record {
    /// A copy of the first fields only, so that a very wide table is cheap to judge.
    pub fn sample(&self) -> Self {
        let (seen, rest) = self.spans.split_at(self.spans.len().min(SAMPLE_FIELDS));
        let text = self.text[..seen.iter().map(|span| span.end).max().unwrap_or(0)].to_owned();
        let unseen = Unseen { len: rest.len(), width: width(rest), filled: filled(rest) };
        Self { text, spans: seen.to_vec(), unseen, ..*self }
    }

    pub fn len(&self) -> usize {
        self.spans.len() + self.unseen.len
    }

    /// The field, or "" past the last.
    #[inline]
    pub fn get(&self, index: usize) -> &str {
        let span = self.spans.get(index);
        span.map_or("", |span| &self.text[span.clone()])
    }

    /// The fields from `first` on.
    pub fn fields(&self, first: usize) -> impl Iterator<Item = &str> + Clone {
        let spans = self.spans.iter().skip(first);
        spans.map(|span| &self.text[span.clone()])
    }

    /// The number of fields up to the last that is not blank.
    #[inline]
    pub fn width(&self) -> usize {
        match self.unseen.width {
            0 => width(&self.spans),
            more => self.spans.len() + more,
        }
    }

    /// The number of fields that are not blank.
    pub fn filled(&self) -> usize {
        filled(&self.spans) + self.unseen.filled
    }

    /// The number of blank fields at the start.
    pub fn indent(&self) -> usize {
        self.spans.iter().take_while(|it| it.is_empty()).count()
    }

    pub fn remove_first(&mut self, fields: usize) {
        self.spans.drain(..fields.min(self.spans.len()));
    }

    /// Makes these two fields the first two. The others keep their order.
    pub fn bring_to_front(&mut self, [first, second]: [usize; 2]) {
        self.spans.resize(self.spans.len().max(first.max(second) + 1), 0..0);
        self.spans[..=first].rotate_right(1);
        self.spans[1..=second + usize::from(second < first)].rotate_right(1);
    }

    fn cut(&mut self, cut: &Cut) {
        let shift = usize::from(cut.short_header == Some(self.line));
        let spans = std::mem::take(&mut self.spans);
        let field = |index: &usize| spans.get(index.checked_sub(shift)?);
        let parts = cut.name.iter().filter_map(field).map(|span| &self.text[span.clone()]);
        if parts.clone().next().is_some() {
            let name = Vec::from_iter(parts.filter(|it| !it.is_empty())).join(" ");
            self.push(&name);
        }
        let stays = |it: &(usize, _)| cut.removed.binary_search(&it.0).is_err();
        self.spans.extend((shift..).zip(spans).filter(stays).map(|it| it.1));
    }

    #[inline]
    fn push(&mut self, field: &str) {
        let start = self.text.len();
        self.text.push_str(field);
        self.spans.push(start..self.text.len());
    }

    /// Splits a line that has no quotes.
    #[inline]
    fn split_plain(&mut self, line: &str, separator: u8) {
        self.text.push_str(line);
        let mut start = 0;
        for field in line.as_bytes().split(|&byte| byte == separator) {
            let mut span = start..start + field.len();
            start = span.end + 1;
            let graphic = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
            if !graphic(field.first()) || !graphic(field.last()) {
                let rest = line[span.clone()].trim_start();
                span.start = span.end - rest.len();
                span.end = span.start + rest.trim_end().len();
            }
            self.spans.push(span);
        }
    }
}

#[inline]
fn width(spans: &[Range<usize>]) -> usize {
    spans.iter().rposition(|span| !span.is_empty()).map_or(0, |last| last + 1)
}

fn filled(spans: &[Range<usize>]) -> usize {
    spans.iter().filter(|span| !span.is_empty()).count()
}

/// Changes each record, so that the readers see a single field of labels and no ignored field.
#[derive(Clone, Default)]
pub struct Cut {
    /// The fields that go, in rising order.
    pub removed: Vec<usize>,
    /// Those of them that are joined into a new first field.
    pub name: Vec<usize>,
    /// The line of a header that lacks the first field, as R writes it.
    pub short_header: Option<u64>,
    /// Whether an ignored field has shown that there is a header.
    pub has_header: bool,
}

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
        let mut record = Record { line: number, ..Record::default() };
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
        record.text.clear();
        record.spans.clear();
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

/// The line that holds these fields.
pub fn join<'a>(fields: impl Iterator<Item = &'a str>, separator: Separator) -> String {
    let mut line = String::new();
    for (i, field) in fields.enumerate() {
        if i > 0 {
            line.push(char::from(separator.byte()));
        }
        push_field(&mut line, field, separator);
    }
    line
}

/// Quotes a field that any separator, a comment or a fence could be seen in.
pub fn push_field(line: &mut String, field: &str, separator: Separator) {
    let spaced = separator == Separator::Space;
    let special = |c: char| "\",;|\t\n".contains(c) || spaced && c.is_whitespace();
    let marked = field.starts_with(['#', '%', '`']) || field.to_lowercase().starts_with("sep=");
    if field.contains(special) || marked || spaced && field.is_empty() {
        line.extend(["\"", &field.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(field);
    }
}
