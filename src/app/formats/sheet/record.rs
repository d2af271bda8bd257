//! The fields of a line, and the way back from fields to a line.

use std::ops::Range;

use crate::app::data::Separator;

/// Layouts are decided from this many fields of each line.
const SAMPLE_FIELDS: usize = 1000;

/// The fields of a line, without their quotes and the spaces round them.
#[derive(Clone, Debug, Default)]
pub struct Record {
    text: String,
    spans: Vec<Range<usize>>,
    /// The fields before a [`Cut`], if there was one.
    uncut: Vec<Range<usize>>,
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
        Self { text, spans: seen.to_vec(), uncut: Vec::new(), unseen, ..*self }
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

    /// The field that had this place before the record was cut, or "".
    pub fn uncut(&self, index: usize) -> &str {
        self.uncut.get(index).map_or("", |span| &self.text[span.clone()])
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
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.spans.clear();
    }

    pub(super) fn cut(&mut self, cut: &Cut) {
        let shift = usize::from(cut.short_header == Some(self.line));
        let mut spans = std::mem::take(&mut self.spans);
        let field = |index: &usize| spans.get(index.checked_sub(shift)?);
        let parts = cut.name.iter().filter_map(field).map(|span| &self.text[span.clone()]);
        if parts.clone().next().is_some() {
            let name = Vec::from_iter(parts.filter(|it| !it.is_empty())).join(" ");
            self.push(&name);
        }
        let stays = |it: &(usize, _)| cut.removed.binary_search(&it.0).is_err();
        self.spans.extend((shift..).zip(&spans).filter(stays).map(|it| it.1.clone()));
        spans.splice(..0, std::iter::repeat_n(0..0, shift));
        self.uncut = spans;
    }

    #[inline]
    pub(super) fn push(&mut self, field: &str) {
        let start = self.text.len();
        self.text.push_str(field);
        self.spans.push(start..self.text.len());
    }

    /// Splits a line that has no quotes.
    #[inline]
    pub(super) fn split_plain(&mut self, line: &str, separator: u8) {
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
    /// Those of them that `--ignore-column` names, in rising order.
    pub ignored: Vec<usize>,
    /// Those of them that are joined into a new first field.
    pub name: Vec<usize>,
    /// The line of a header that lacks the first field, as R writes it.
    pub short_header: Option<u64>,
    /// Whether an ignored field has shown that there is a header.
    pub has_header: bool,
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
    let declares = field.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("sep="));
    let marked = field.starts_with(['#', '%', '`']) || declares;
    if field.contains(special) || marked || spaced && field.is_empty() {
        line.extend(["\"", &field.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(field);
    }
}
