//! The layout of a table: its title, its header and its row labels.

use super::super::text::number::{is_binary, is_number, whole};
use super::list::is_field_name;
use super::record::Record;
use super::survey::{all_distinct, column, is_text, lacks_corner};
use super::{Sheet, TITLE_RECORDS};
use crate::app::data::{Error, Layout, Result, quote};

/// The sample from the table's first line on.
pub struct Grid {
    /// Without the first `indent` fields.
    pub records: Vec<Record>,
    /// Blank columns to the left of a table with a header.
    pub indent: usize,
    has_header: bool,
}

/// How the fields of a table are to be read.
pub struct Plan {
    pub header: bool,
    pub row_labels: bool,
    /// Whether the header has a field above the row labels.
    pub corner: bool,
    /// The number of cells in a row.
    pub columns: usize,
    /// Why the row labels may have been mistaken.
    pub doubt: Option<String>,
}

impl Grid {
    pub fn of(sheet: &Sheet) -> Self {
        let mut records = sheet.records[title(&sheet.records)..].to_vec();
        let mut indent = 0;
        if records.len() > 1 && records[0].fields(1).any(is_text) {
            indent = records.iter().map(Record::indent).min().unwrap_or(0);
            records.iter_mut().for_each(|it| it.remove_first(indent));
        }
        Self { records, indent, has_header: sheet.cut.has_header }
    }

    /// Whether the first record is a header; `None` if it could be either.
    pub fn header(&self) -> Option<bool> {
        if self.has_header { Some(true) } else { is_header(&self.records) }
    }

    /// The field that names the rows, where the first holds cells and just one other holds text.
    pub fn labels_elsewhere(&self) -> Option<usize> {
        let (header, body) = self.records.split_first()?;
        let is_cells = column(body, 0).all(is_binary) || !all_distinct(column(body, 0));
        let fields = 0..header.fields(0).count();
        let mut texts = fields.filter(|&field| column(body, field).any(is_text));
        let field = texts.next().filter(|&it| it > 0 && texts.next().is_none())?;
        let names = column(body, field).all(is_text) && all_distinct(column(body, field));
        let is_plain = self.indent == 0 && header.indent() == 0 && !lacks_corner(header, body);
        (is_cells && names && is_plain && body.len() > 1).then_some(field)
    }

    pub fn plan(&self, given: &Layout) -> Result<Plan> {
        let first = self.records.first().cloned().unwrap_or_default();
        let header = given.header.or_else(|| self.header()).ok_or_else(|| {
            let message = "this line could be column labels or a row of cells; \
                           give --header or --no-header";
            Error::ambiguous(first.line, message)
        })?;
        let body = self.records.get(usize::from(header)..).unwrap_or(&[]);
        let short = header && lacks_corner(&first, body);
        let row_labels = (given.label_columns.map(|it| it > 0))
            .or(given.row_labels)
            .or_else(|| short.then_some(true))
            .or_else(|| has_row_labels(header.then_some(&first), body));
        let row_labels = row_labels.ok_or_else(|| {
            let message = format!(
                "the numbers under {} could be row labels or cells; \
                 give --row-labels or --no-row-labels",
                quote(first.get(0))
            );
            Error::ambiguous(first.line, message)
        })?;
        let corner = header && row_labels && !short;
        let used = body.iter().map(Record::width).max().unwrap_or(0);
        let fields = if header {
            // Columns without a label count as far as they hold anything.
            let shift = usize::from(row_labels && !corner);
            used.clamp(first.width() + shift, first.len() + shift)
        } else {
            // A separator at the end of each line is no column, unless blanks are zeros here.
            let blanks = body.iter().any(|it| it.filled() < used);
            if blanks { first.len() } else { first.width() }
        };
        let guessed = corner && given.row_labels.is_none() && given.label_columns.is_none();
        Ok(Plan {
            doubt: guessed.then(|| doubt(&first, body)).flatten(),
            header,
            row_labels,
            corner,
            columns: fields.saturating_sub(usize::from(row_labels)),
        })
    }
}

/// The number of records above the table.
fn title(records: &[Record]) -> usize {
    let indent = records.iter().map(Record::indent).min().unwrap_or(0);
    let lengths = records.iter().filter(|it| !it.comment).map(Record::width);
    let width = lengths.max().unwrap_or(0).saturating_sub(indent);
    let spans = |it: &Record| it.filled() + 1 >= width && it.width() > indent + 1;
    let mut top = records.iter().take(TITLE_RECORDS);
    let comments = top.clone().take_while(|it| it.comment).count();
    let Some(first) = top.position(|it| !it.comment && spans(it)) else {
        return comments;
    };
    let (above, rest) = records.split_at(first);
    let header = is_header(rest);
    // NumPy writes the header as a comment.
    if header == Some(false) && above.last().is_some_and(|it| it.comment && spans(it)) {
        return first - 1;
    }
    let one_text = |it: &Record| it.filled() == 1 && is_text(it.get(it.indent()));
    let short = |it: &Record| it.len() + 1 < rest[0].len() || it.len() == 1;
    let labelled = header == Some(true) && rest[0].fields(indent + 1).any(is_text);
    let is_title = |it: &Record| {
        it.comment || labelled || one_text(it) && (short(it) || header != Some(false))
    };
    if above.iter().all(is_title) { first } else { comments }
}

fn is_header(records: &[Record]) -> Option<bool> {
    let Some((first, body)) = records.split_first() else {
        return Some(false);
    };
    let labels = || first.fields(1).take(first.width().saturating_sub(1));
    let (count, distinct) = (labels().count(), all_distinct(labels()));
    let texts = labels().filter(|it| is_text(it)).count();
    let binary_labels = labels().filter(|it| is_binary(it)).count();
    if texts > 0 {
        // One stray word among zeros and ones is a faulty cell.
        let above_names = first.get(0).is_empty() && column(body, 0).any(is_text);
        return Some(texts >= binary_labels || distinct || above_names);
    }
    if lacks_corner(first, body) && all_distinct(first.fields(0)) {
        return Some(true);
    }
    let (corner, named_rows) = (first.get(0), column(body, 0).any(is_text));
    let full = labels().all(|it| !it.is_empty());
    if corner.is_empty() {
        let counted = !column(body, 0).all(is_binary);
        let all_named = column(body, 0).all(|it| !it.is_empty());
        return Some(
            named_rows || distinct && full && (counted || all_named || binary_labels < count),
        );
    }
    if is_text(corner) && (!named_rows || count == 0) && (distinct || count == 0) {
        return Some(true);
    }
    if !distinct || !full || count == 0 {
        return Some(false);
    }
    let binary_body = !body.is_empty() && body.iter().all(|it| it.fields(1).all(is_binary));
    if binary_body && binary_labels < count && (count > 1 || is_text(corner)) {
        return (count > 2 || is_text(corner)).then_some(true);
    }
    // Numbered samples rise from left to right, and counts hardly ever do.
    if is_text(corner) && count > 5 && rises(first) && !body.iter().any(rises) {
        return Some(true);
    }
    let unsure = is_text(corner) || count >= 2 && counts_up(first.fields(0).take(count + 1));
    (!unsure).then_some(false)
}

fn has_row_labels(header: Option<&Record>, body: &[Record]) -> Option<bool> {
    let firsts = || column(body, 0);
    if firsts().any(is_text) {
        return Some(true);
    }
    let binary_rest = body.iter().all(|it| it.fields(1).all(is_binary));
    let binary = firsts().all(is_binary);
    let Some(header) = header else {
        return Some(binary_rest && body.len() > 2 && counts_up(firsts()));
    };
    let corner = header.get(0);
    let serial = header.fields(1).any(|it| {
        it.trim_end_matches(char::is_numeric) == corner.trim_end_matches(char::is_numeric)
    });
    if corner.is_empty() || body.is_empty() || is_field_name(corner) && !serial {
        return Some(true);
    }
    let distinct = all_distinct(firsts());
    if binary || serial && !is_number(corner) {
        Some(false)
    } else if binary_rest || body.len() > 2 && counts_up(firsts()) {
        Some(true)
    } else {
        (!distinct).then_some(false)
    }
}

/// Numbers in the first two fields may be labels as well as counts.
fn doubt(header: &Record, body: &[Record]) -> Option<String> {
    let (corner, next) = (header.get(0), header.get(1));
    let numbers = |i| column(body, i).all(is_number) && !column(body, i).all(is_binary);
    if corner.is_empty() {
        let is_labels = is_field_name(next) && numbers(1) && all_distinct(column(body, 1));
        let binary_rest = header.width() > 2 && body.iter().all(|it| it.fields(2).all(is_binary));
        (is_labels && binary_rest).then(|| {
            format!(
                "{} was read as a column; if it names the rows, give --label-columns 2",
                quote(next)
            )
        })
    } else {
        (numbers(0) && !is_field_name(corner) && !counts_up(column(body, 0))).then(|| {
            format!("the numbers under {} were taken as row labels; give --no-row-labels if they are cells", quote(corner))
        })
    }
}

fn rises(record: &Record) -> bool {
    let numbers = record.fields(1).filter(|it| !it.is_empty()).map(whole);
    numbers.is_sorted_by(|a, b| a.is_some() && a < b)
}

/// Whether the fields are consecutive whole numbers.
fn counts_up<'a>(fields: impl Iterator<Item = &'a str>) -> bool {
    let numbers: Option<Vec<u64>> = fields.map(whole).collect();
    numbers.is_some_and(|it| it.windows(2).all(|it| it[1].checked_sub(it[0]) == Some(1)))
}
