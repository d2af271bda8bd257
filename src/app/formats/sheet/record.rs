//! Splits lines into fields.
//!
//! The `csv` crate accepts a quote that is never closed, and so a file that is cut off. Its engine,
//! `csv-core`, is fed line by line here, which shows that fault and allows spaces before a quote.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::super::text::lines::{Lines, too_long};
use super::super::text::words::{unquote, words};
use crate::app::data::{Error, Result, Separator, quote};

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
        let text = self.text[..seen.last().map_or(0, |span| span.end)].to_owned();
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

pub struct Splitter {
    separator: Separator,
    csv: csv_core::Reader,
    /// The lines of a record with quotes, and one of its fields.
    raw: String,
    field: Vec<u8>,
}

impl Splitter {
    pub fn new(separator: Separator) -> Self {
        let mut csv = ReaderBuilder::new();
        csv.delimiter(separator.byte());
        Self {
            separator,
            csv: csv.terminator(Terminator::Any(b'\n')).build(),
            raw: String::new(),
            field: Vec::new(),
        }
    }

    /// Reads the next record that is neither blank nor plainly a comment; false at the end.
    #[inline]
    pub fn read(&mut self, lines: &mut Lines, record: &mut Record) -> Result<bool> {
        let separator = self.separator.byte();
        while let Some((number, line)) = lines.next()? {
            record.text.clear();
            record.spans.clear();
            (record.line, record.comment) = (number, false);
            let opening = line.trim_ascii_start().as_bytes();
            if let [mark @ (b'#' | b'%'), rest @ ..] = opening {
                let one_field = *mark == b'#' && !line.as_bytes().contains(&separator);
                if one_field || self.separator == Separator::Space {
                    continue;
                }
                record.comment = matches!(rest, [] | [b' ' | b'#' | b'%', ..]);
            }
            let split = if self.separator == Separator::Space {
                words(line).try_for_each(|word| unquote(word).map(|field| record.push(&field)))
            } else if record.comment || memchr::memchr(b'"', line.as_bytes()).is_none() {
                record.split_plain(line, separator);
                Ok(())
            } else {
                self.raw.clear();
                self.add_line(line);
                self.split_quoted(lines, record)
            };
            split.map_err(|error| error.at(number))?;
            if record.width() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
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
