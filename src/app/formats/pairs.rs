//! A `row,column` pair on each line.

use std::io::{self, Write};

use super::definition::{Definition, Reads};
use super::input::Input;
use super::sheet::Sheet;
use super::sheet::list::{List, MISSING_LABEL, Reader, has_zero, lacks_label};
use super::sheet::record::{Record, join};
use crate::app::data::{
    Error, Interner, Matrix, Original, Pool, Result, Rows, Selection, Separator, Tally,
    warn_of_lookalikes,
};

pub const FORMAT: Definition = Definition {
    takes_any_word: true,
    has_columns: true,
    ..Definition::named("pairs", Reads::Matrix(read))
};

fn read(mut input: Input) -> Result<Matrix> {
    let sheet = Sheet::sample(&mut input)?;
    let mut reader = Reader::open(&mut input, &sheet, &List::of(&sheet, false))?;
    let mut pairs = Pairs { kept: input.options.keep_text.then(Pool::default), ..Pairs::default() };
    let mut record = Record::default();
    while reader.read(&mut input, &mut record)? {
        pairs.add(&record, &reader)?;
    }
    let (is_row, is_column) = (pairs.rows.seen()?, pairs.columns.seen()?);
    let late = reader.revive(move |it| is_row(it) || is_column(it), &mut input.report);
    for record in late {
        if record.width() > 1 {
            pairs.add(&record, &reader)?;
        }
    }

    let mut report = input.finish();
    report.warn_of(pairs.headers, "a repeat of the header was skipped");
    report.warn_of(pairs.missing, MISSING_LABEL);
    report.warn_of(pairs.wider, "a line's fields after the second were ignored");
    report.warn_of(pairs.zeros, "a pair counts as a 1 though its third field is 0");
    let (row_labels, row_ids) = pairs.rows.finish()?;
    let (column_labels, column_ids) = pairs.columns.finish()?;
    warn_of_lookalikes(&row_labels, "rows", &mut report);
    warn_of_lookalikes(&column_labels, "columns", &mut report);
    let places = interleave(row_ids, column_ids);
    let original = pairs.kept.map(|lines| {
        let Reader { separator, header, .. } = reader;
        let fields = pairs.most_fields;
        Box::new(Text { separator, header, fields, lines, places: places.clone() }) as _
    });
    let rows = Rows::from_pairs(places, row_labels.len(), column_labels.len())?;
    Ok(Matrix { original, ..Matrix::new(rows, row_labels, column_labels, report) })
}

#[derive(Default)]
struct Pairs {
    rows: Interner,
    columns: Interner,
    kept: Option<Pool>,
    most_fields: usize,
    wider: Tally,
    zeros: Tally,
    headers: Tally,
    missing: Tally,
}

impl Pairs {
    #[inline(always)]
    fn add(&mut self, record: &Record, reader: &Reader) -> Result<()> {
        let (row, column) = (record.get(0), record.get(1));
        if row.is_empty() || column.is_empty() {
            let found = if row.is_empty() { column } else { row };
            let expected = format!("a row and a column with a {} between", reader.separator);
            return Err(Error::unexpected(found, expected).at(record.line));
        }
        if reader.repeats_header(record) {
            self.headers.add(record.line);
            return Ok(());
        }
        if record.width() > 2 {
            self.most_fields = self.most_fields.max(record.width());
            self.wider.add(record.line);
            if has_zero(record) {
                self.zeros.add(record.line);
            }
        }
        if lacks_label(record) {
            self.missing.add(record.line);
        }
        if let Some(kept) = &mut self.kept {
            kept.push(&join(record.fields(0), reader.separator))?;
        }
        self.rows.push(row)?;
        self.columns.push(column)
    }
}

/// `rows[0], columns[0], rows[1]...`, giving back the inputs' memory as the result takes its own.
fn interleave(mut rows: Vec<u32>, mut columns: Vec<u32>) -> Vec<u32> {
    let mut pairs = Vec::with_capacity(2 * rows.len());
    let step = (rows.len() / 16).max(1 << 16);
    while !rows.is_empty() {
        let rest = rows.len().saturating_sub(step);
        let tail = rows.drain(rest..).zip(columns.drain(rest..));
        pairs.extend(tail.rev().flat_map(|(row, column)| [column, row]));
        rows.shrink_to_fit();
        columns.shrink_to_fit();
    }
    pairs.reverse();
    pairs
}

#[derive(Debug)]
struct Text {
    separator: Separator,
    header: Option<Record>,
    /// The most fields on a line, if that is more than two.
    fields: usize,
    lines: Pool,
    /// A row and a column for each line.
    places: Vec<u32>,
}

impl Original for Text {
    /// The explicit text has a header that nothing can be mistaken for.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        if selection.is_explicit {
            let name = |field| self.header.as_ref().map_or("extra", |header| header.get(field));
            let names = ["row", "column"].into_iter().chain((2..self.fields).map(name));
            writeln!(out, "{}", join(names, self.separator))?;
        } else if let Some(header) = &self.header {
            writeln!(out, "{}", join(header.fields(0), self.separator))?;
        }
        selection.items(&self.places).try_for_each(|it| writeln!(out, "{}", self.lines.get(it.1)))
    }
}
