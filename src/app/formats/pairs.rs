//! A `row,column` pair on each line.

use std::io::{self, Write};

use super::definition::{Definition, Reads};
use super::input::Input;
use super::options::Options;
use super::sheet::Sheet;
use super::sheet::list::{List, MISSING_LABEL, Reader, has_zero, lacks_label};
use super::sheet::record::Record;
use super::sheet::record::join;
use super::text::lines::SAMPLE_LINES;
use super::text::source::Source;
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
    let (mut rows, mut columns) = (Interner::new(), Interner::new());
    let (mut wider, mut zeros, mut headers) = <(Tally, Tally, Tally)>::default();
    let mut kept = input.options.keep_text.then(Pool::default);
    let (mut record, mut missing) = (Record::default(), Tally::default());
    while reader.read(&mut input, &mut record)? {
        let (row, column) = (record.get(0), record.get(1));
        if row.is_empty() || column.is_empty() {
            let found = if row.is_empty() { column } else { row };
            let expected = format_args!("a row and a column with a {} between", reader.separator);
            return Err(Error::unexpected(found, expected).at(record.line));
        }
        if reader.repeats_header(&record) {
            headers.add(record.line);
            continue;
        }
        if record.width() > 2 {
            wider.add(record.line);
            if has_zero(&record) {
                zeros.add(record.line);
            }
        }
        if lacks_label(&record) {
            missing.add(record.line);
        }
        rows.push(row)?;
        columns.push(column)?;
        if let Some(kept) = &mut kept {
            kept.push(&join(record.fields(0), reader.separator))?;
        }
    }
    let header_given = input.options.layout.header.is_some();
    let mut report = input.finish();
    report.warn_of(headers, "a repeat of the header was skipped");
    report.warn_of(missing, MISSING_LABEL);
    report.warn_of(wider, "a line's fields after the second were ignored");
    report.warn_of(zeros, "a pair counts as a 1 though its third field is 0");
    let ((row_labels, row_ids), (column_labels, column_ids)) = (rows.finish()?, columns.finish()?);
    warn_of_lookalikes(&row_labels, "rows", &mut report);
    warn_of_lookalikes(&column_labels, "columns", &mut report);
    let pairs = interleave(row_ids, column_ids);
    let original = kept.map(|lines| {
        Box::new(Text {
            separator: reader.separator,
            header: reader.header.map(|it| join(it.fields(0), reader.separator)),
            header_given,
            lines,
            places: pairs.clone(),
        }) as _
    });
    let rows = Rows::from_pairs(pairs, row_labels.len(), column_labels.len())?;
    Ok(Matrix { original, ..Matrix::new(rows, row_labels, column_labels, report) })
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
    header: Option<String>,
    header_given: bool,
    lines: Pool,
    /// A row and a column for each line.
    places: Vec<u32>,
}

impl Original for Text {
    /// Where the first of these lines would be misjudged, a plain header goes above them.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let (separator, header) = (self.separator, self.header.as_deref());
        let lines: Vec<_> = selection.items(&self.places).map(|it| self.lines.get(it.1)).collect();
        let all = || header.into_iter().chain(lines.iter().copied());
        if self.header_given || sees_header(all(), separator) == Some(header.is_some()) {
            return all().try_for_each(|line| writeln!(out, "{line}"));
        }
        if let Some(header) = header {
            writeln!(out, "# {}", header.replace('\n', " "))?;
        }
        writeln!(out, "{}", join(["row", "column"].into_iter(), separator))?;
        lines.iter().try_for_each(|line| writeln!(out, "{line}"))
    }
}

/// Whether the reader would take the first of these lines for a header.
fn sees_header<'a>(lines: impl Iterator<Item = &'a str>, separator: Separator) -> Option<bool> {
    let sample = lines.take(SAMPLE_LINES);
    let text: String = sample.flat_map(|line| [line, "\n"]).collect();
    let mut options = Options::default();
    options.layout.separator = Some(separator);
    let mut input = Input::open(Source::bytes("", text), &options).ok()?;
    let sheet = Sheet::sample(&mut input).ok()?;
    let list = List::of(&sheet, false);
    (list.records.len() == sheet.records.len()).then_some(list.first.is_header())
}
