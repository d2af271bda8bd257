//! The layout of a list of pairs or edges: its title, its header and its numbering.

use super::super::input::Input;
use super::super::text::number::{Cell, cell, is_filler, is_number, whole};
use super::record::Record;
use super::splitter::Splitter;
use super::survey::{all_distinct, column, mode};
use super::{Sheet, TITLE_RECORDS};
use crate::app::data::{Error, Report, Result, Separator, quote};

/// Words that name a field and hardly ever a thing.
const FIELD_NAMES: &str = "actor artifact artefact author category child clone cluster col column \
    consumer context customer dest destination dst element end event feature fragment from gene \
    genome grave group head host id individual interactor item key label left marker member name \
    neighbor neighbour node object origin otu paper parasite parent person plant plot pollinator \
    predator prey probe product protein read resource right row sample set site source species \
    src start subject tail target taxon to type user value variable var vertex weight";

/// Headers that say which two fields hold the labels, wherever they stand.
const ENDS: [[&str; 2]; 4] =
    [["row", "column"], ["from", "to"], ["source", "target"], ["node1", "node2"]];
/// Headers of fields that hold no labels.
const MEASURES: [&str; 5] = ["weight", "count", "score", "value", "distance"];

/// Whether `field` is such a word, perhaps dressed up as in "Node 1", "source_id" or "geneA".
pub fn is_field_name(field: &str) -> bool {
    let field = field.to_ascii_lowercase();
    let known = |word: &str| FIELD_NAMES.split(' ').any(|name| name == word);
    let stem = |word: &str| {
        let mut stems = ["", "s", "id", "a", "b"].iter();
        stems.any(|suffix| word.strip_suffix(suffix).is_some_and(known))
    };
    let parts = field.split(|c: char| !c.is_alphabetic());
    let mut parts = parts.filter(|part| part.len() > 1).peekable();
    parts.peek().is_some() && parts.all(stem)
}

pub fn is_measure(field: &str) -> bool {
    MEASURES.iter().any(|it| it.eq_ignore_ascii_case(field))
}

/// The two fields that hold the labels, if the header says so.
pub fn named_ends(header: &Record) -> Option<[usize; 2]> {
    let place = |name: &str| header.fields(0).position(|it| it.eq_ignore_ascii_case(name));
    ENDS.iter().find_map(|[first, second]| Some([place(first)?, place(second)?]))
}

/// What the first record is, as far as the sample tells.
#[derive(Clone, Copy, PartialEq)]
pub enum First {
    Header,
    LikelyHeader,
    LikelyData,
    Data,
}

impl First {
    pub fn is_header(self) -> bool {
        matches!(self, Self::Header | Self::LikelyHeader)
    }
}

/// A list as the sample shows it.
pub struct List {
    /// From the header or first pair on, without comments and without the first `indent` fields.
    pub records: Vec<Record>,
    pub first: First,
    /// Fields before the two labels: blank ones, or the row numbers that R and pandas write.
    indent: usize,
    /// R leaves out the header's field above the row numbers.
    short_header: bool,
}

impl List {
    /// With `lone_labels`, a line of one field is data unless a header follows it.
    pub fn of(sheet: &Sheet, lone_labels: bool) -> Self {
        let mut records = sheet.records.clone();
        records.retain(|record| !record.comment);
        let spaced = sheet.separator == Separator::Space;
        records.drain(..title(&records, lone_labels, spaced));
        let (indent, short_header) = indent(&records);
        let above_numbering = records.first().is_some_and(|it| it.indent() >= indent)
            && records.last().is_some_and(|it| it.indent() < indent);
        for record in records.iter_mut().skip(usize::from(short_header)) {
            record.remove_first(indent);
        }
        let first = match judge(&records, spaced) {
            _ if sheet.cut.has_header && !records.is_empty() => First::Header,
            first if first == First::Header || !above_numbering && !short_header => first,
            // The one line without a number is the header, whatever it says.
            _ if records[0].width() == 2 => First::Header,
            _ => First::LikelyHeader,
        };
        Self { first, records, indent, short_header }
    }

    pub fn body(&self) -> &[Record] {
        &self.records[usize::from(self.first.is_header())..]
    }
}

fn title(records: &[Record], lone_labels: bool, spaced: bool) -> usize {
    let top = &records[..records.len().min(TITLE_RECORDS)];
    if let Some(header) = top.iter().position(names_fields) {
        let unlike = |it: &Record| it.filled() != top[header].filled() || it.get(0).ends_with(':');
        if top[..header].iter().all(unlike) && judge(&records[header..], spaced).is_header() {
            return header;
        }
    }
    match top.iter().position(|record| record.filled() > 1) {
        Some(first) if !lone_labels || judge(&records[first..], spaced) == First::Header => first,
        _ => 0,
    }
}

fn indent(records: &[Record]) -> (usize, bool) {
    let Some((first, body)) = records.split_first() else {
        return (0, false);
    };
    let blank = records.iter().map(Record::indent).min().unwrap_or(0);
    let numbers = column(body, blank).map(whole);
    let numbered = numbers.clone().all(|it| it.is_some()) && all_distinct(numbers);
    if numbered && first.indent() == blank + 1 && first.filled() >= 2 {
        return (blank + 1, false);
    }
    let counted = column(body, 0).zip(1..).all(|(it, n)| whole(it) == Some(n));
    // The numbers may be labels instead, and the third field one that the header does not name.
    let in_text = || !column(body, 1).chain(column(body, 2)).any(is_number);
    let counted = counted && column(body, 2).all(|it| whole(it).is_some() || !is_number(it));
    let is_name =
        |it: &str| !is_number(it) && !body.iter().any(|row| row.fields(0).any(|x| x == it));
    let named = names_fields(first) || body.len() > 1 && first.fields(0).take(2).all(is_name);
    if blank == 0 && is_one_short(first, body) && named && (counted || numbered && in_text()) {
        return (1, true);
    }
    (blank, false)
}

fn is_one_short(first: &Record, body: &[Record]) -> bool {
    first.width() > 1 && !body.is_empty() && body.iter().all(|it| it.width() == first.width() + 1)
}

fn names_fields(record: &Record) -> bool {
    let mut fields = record.fields(record.indent());
    let pair = (fields.next().unwrap_or(""), fields.next().unwrap_or(""));
    pair == ("u", "v") || pair == ("V1", "V2") || is_field_name(pair.0) && is_field_name(pair.1)
}

/// In a `spaced` file a header is rare, so it takes more to see one.
fn judge(records: &[Record], spaced: bool) -> First {
    let Some((first, body)) = records.split_first() else {
        return First::Data;
    };
    let (a, b) = (first.get(0), first.get(1));
    let others = || body.iter().filter(|it| (it.get(0), it.get(1)) != (a, b));
    let recurs = others().any(|it| it.fields(0).take(2).any(|it| it == a || it == b));
    let alike = |i| others().any(|it| shape(it.get(i)) == shape(first.get(i)));
    let digits = |label: &str| label.contains(|c: char| c.is_ascii_digit());
    // "gene1,gene2" above "gene3,gene4" is data, though each is a field's name.
    let serial = |i| {
        let own = stem(first.get(i));
        own.len() < first.get(i).len() && others().any(|it| stem(it.get(i)) == own)
    };
    let above_numbers = |i| {
        let text = !first.get(i).is_empty() && !is_number(first.get(i));
        text && !body.is_empty() && column(body, i).all(|it| it.is_empty() || is_number(it))
    };
    let above_text = |i| !body.is_empty() && !column(body, i).any(is_number);
    if (a, b) == ("row", "column") || (a, b) == ("column", "row") {
        First::Header
    } else if (a, b) == ("0", "1") && above_text(0) && above_text(1) {
        // pandas numbers the fields of a frame that has no names.
        First::LikelyHeader
    } else if b.is_empty() || recurs || is_number(a) || is_number(b) || serial(0) || serial(1) {
        First::Data
    } else if names_fields(first) && (a != "u" || !alike(0))
        || (0..first.len().min(3)).any(|i| above_numbers(i) && body[0].width() > i)
    {
        First::Header
    } else if spaced || body.is_empty() {
        First::Data
    } else if !alike(0) && !alike(1) {
        First::LikelyHeader
    } else if digits(a) || digits(b) || a.len().max(b.len()) == 1 {
        First::Data
    } else {
        First::LikelyData
    }
}

/// A label without the number or letter that sets it apart from its like.
pub fn stem(label: &str) -> &str {
    let stem = label.trim_end_matches(|c: char| c.is_ascii_digit());
    match stem.as_bytes() {
        [.., b'a'..=b'z' | b' ' | b'_', b'A'..=b'Z'] | [.., b' ' | b'_', b'a'..=b'z'] => {
            &stem[..stem.len() - 1]
        }
        _ => stem,
    }
}

/// Whether a label opens with a capital, and whether it has digits.
fn shape(label: &str) -> (bool, bool) {
    (label.starts_with(char::is_uppercase), label.contains(char::is_numeric))
}

pub const NO_LABEL_COLUMNS: &str = "--label-columns is for tables; in a list, use --ignore-column";

/// The warning for a record that [`lacks_label`].
pub const MISSING_LABEL: &str = "NA was read as a label; remove it if it means a missing value";

/// Whether a label is what R or Excel writes for none. "Na" and "Nan" are names.
#[inline]
pub fn lacks_label(record: &Record) -> bool {
    (0..2).any(|i| matches!(record.get(i), "NA" | "#N/A"))
}

/// Whether the third field is 0, which may say that the pair is absent.
#[inline]
pub fn has_zero(record: &Record) -> bool {
    let third = record.get(2);
    !third.is_empty() && cell(third) == Some(Cell::Zero) && !is_filler(third)
}

/// Reads the records of a list that follow its header.
pub struct Reader {
    splitter: Splitter,
    pub separator: Separator,
    pub header: Option<Record>,
    indent: usize,
    /// Whether the skipped fields are blank, rather than row numbers.
    blank_indent: bool,
    /// The fields that hold the labels, unless they are the first two.
    ends: Option<[usize; 2]>,
    /// The first line after the title, and the usual number of fields.
    first_line: u64,
    width: usize,
}

impl Reader {
    pub fn open(input: &mut Input, sheet: &Sheet, list: &List) -> Result<Self> {
        if input.options.layout.label_columns.is_some() {
            return Err(Error::new(NO_LABEL_COLUMNS));
        }
        let first = list.records.first();
        let mut reader = Self {
            splitter: sheet.start(input, first)?,
            separator: sheet.separator,
            header: None,
            ends: None,
            first_line: first.map_or(0, |it| it.line),
            width: mode(list.records.iter().map(Record::width)).0.max(2),
            indent: list.indent,
            blank_indent: sheet.records.iter().rev().take(1).all(|it| it.indent() >= list.indent),
        };
        let given = input.options.layout.header;
        let header = given.unwrap_or(list.first.is_header());
        input.report.layout.header = Some(header);
        if list.short_header && !header {
            (reader.indent, reader.blank_indent) = (0, true);
        }
        if !reader.blank_indent {
            input.report.note("first field taken as line numbers");
        }
        if header {
            let mut record = Record::default();
            reader.indent = if list.short_header { 0 } else { list.indent };
            reader.header = reader.read(input, &mut record)?.then_some(record);
            reader.indent = list.indent;
            reader.follow_header(&mut input.report);
        }
        if let Some((first, body)) = list.records.split_first() {
            let unnamed = first.indent() == 1 && first.filled() > 1 && reader.ends.is_none();
            if unnamed || header && is_one_short(first, body) {
                let message = "this line has no name for one field, and the first field was read \
                               as labels; give --ignore-column 1 if it only names the lines";
                input.report.warn(Some(first.line), message);
            }
        }
        if let (None, Some(first)) = (given, first) {
            let pair = format!("{} and {}", quote(first.get(0)), quote(first.get(1)));
            let (report, line) = (&mut input.report, first.line);
            match list.first {
                First::Header => report.note(format!("line {line} taken as a header")),
                First::Data if sheet.separator == Separator::Space => {}
                First::Data => report.note("no header assumed"),
                First::LikelyHeader => report.warn(
                    Some(line),
                    format!("{pair} were taken as a header; give --no-header if they are data"),
                ),
                First::LikelyData => report.warn(
                    Some(line),
                    format!("{pair} were taken as data; give --header if they are a header"),
                ),
            }
        }
        Ok(reader)
    }

    /// Takes the labels from other fields than the first two, if the header says so.
    fn follow_header(&mut self, report: &mut Report) {
        let Some(header) = &mut self.header else { return };
        self.ends = named_ends(header).filter(|&ends| ends != [0, 1]);
        if let Some(ends) = self.ends {
            header.bring_to_front(ends);
            report.note(format!(
                "labels taken from {} and {}",
                quote(header.get(0)),
                quote(header.get(1))
            ));
        } else if let Some(field) = header.fields(0).take(2).find(|it| is_measure(it)) {
            let field = quote(field);
            let message = format!(
                "the field {field} was read as labels, which must be in the first two fields; \
                 --ignore-column {field} passes over it"
            );
            report.warn(Some(header.line), message);
        }
    }

    /// Reads the next record, with its labels in the first two fields.
    #[inline]
    pub fn read(&mut self, input: &mut Input, record: &mut Record) -> Result<bool> {
        while self.splitter.read(&mut input.lines, record)? {
            if record.comment {
                continue;
            }
            if self.indent > 0 {
                if self.blank_indent && record.indent() < self.indent {
                    let found = record.get(record.indent());
                    return Err(Error::unexpected(found, "a blank, as above").at(record.line));
                }
                record.remove_first(self.indent);
            }
            if let Some(ends) = self.ends {
                record.bring_to_front(ends);
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// The lines that `read` passed over as comments, but that the known labels show to be data.
    pub fn revive(&mut self, is_known: impl Fn(&str) -> bool, report: &mut Report) -> Vec<Record> {
        let marked = std::mem::take(&mut self.splitter.marked);
        let (first_line, width) = (self.first_line, self.width);
        // The mark must be on a label, which it is not if other fields come first.
        let is_first = self.indent == 0 && self.ends.is_none_or(|ends| ends.contains(&0));
        let mut record = |number: u64, line: &str| {
            let mut record = self.splitter.revive(number, line)?;
            let fits = record.width() <= width || record.get(2).starts_with('{');
            self.ends.inspect(|&ends| record.bring_to_front(ends));
            (fits && is_first).then_some(record)
        };
        let labels = |line: &str| {
            let mut labels = Vec::from_iter(record(0, line)?.fields(0).take(2).map(str::to_owned));
            labels.retain(|it| !it.is_empty());
            labels.sort_by_key(|it| !line.trim_start().starts_with(it));
            Some(labels)
        };
        let data = marked.settle(labels, is_known, first_line, report);
        data.into_iter().filter_map(|(number, line)| record(number, line)).collect()
    }

    /// Whether the third field may be a weight, rather than an id that stood before the labels.
    pub fn may_weigh(&self) -> bool {
        let third = self.header.as_ref().map_or("", |header| header.get(2));
        self.ends.is_none() || is_measure(third)
    }

    /// Whether `record` is the header again, as where files were joined.
    #[inline]
    pub fn repeats_header(&self, record: &Record) -> bool {
        let same = |header: &Record| (0..2).all(|i| header.get(i) == record.get(i));
        self.header.as_ref().is_some_and(same)
    }
}
