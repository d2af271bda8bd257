//! An order of the columns: a label on each line.
//!
//! A label may hold any separator or mark, so the known labels decide how a line is read.

use std::borrow::Cow;

use super::input::Input;
use super::roll::Roll;
use super::sheet::list::is_field_name;
use super::text::lines::{Lines, too_long};
use super::text::words::{unquote, with_doubled_quotes};
use crate::app::data::{Error, LabelIndex, Matrix, Report, Result, count, quote};

/// What spreadsheets put between a column and its blank neighbours.
const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// A line that is neither blank nor a comment, without the spaces round it.
struct Entry {
    line: u64,
    text: String,
}

pub fn read(mut input: Input, matrix: &Matrix) -> Result<(Vec<u32>, Report)> {
    let columns = matrix.column_labels.index();
    // One line more than a header and all the labels of either axis is enough to show a fault.
    let most = matrix.rows().max(matrix.columns) as usize + 2;
    let entries = entries(&mut input.lines, &columns, most)?;
    let order = arrange(&entries, &columns).map_err(|error| advise(error, &entries, matrix))?;
    let mut report = input.finish();
    if entries.len() > order.len() && !is_plainly_a_header(&entries[0].text) {
        let label = quote(&entries[0].text);
        let doubt = format!("{label} is the label of no column, and was taken as a header");
        report.warn(Some(entries[0].line), doubt);
    }
    Ok((order, report))
}

fn entries(lines: &mut Lines, labels: &LabelIndex, most: usize) -> Result<Vec<Entry>> {
    let (mut entries, limit) = (Vec::new(), lines.limit());
    let has_odd_quotes = |text: &str| with_doubled_quotes(text).matches('"').count() % 2 == 1;
    while entries.len() < most
        && let Some((line, text)) = lines.next()?
    {
        let mut entry = Entry { line, text: text.trim().to_owned() };
        if labels.get(&label(text.trim(), labels)).is_none() {
            let field = bare(text);
            // Excel's `sep=;` has lost its separator by now.
            if matches!(field, "" | "\"\"" | "#" | "sep=") || field.starts_with("# ") {
                continue;
            }
            // A quoted label may have line breaks.
            let mut is_open = field.starts_with('"') && has_odd_quotes(field);
            if is_open {
                entry.text = text.trim_start().to_owned();
            }
            while is_open {
                let unclosed = || Error::cut_off("a quote to close this line's label").at(line);
                let (_, more) = lines.next()?.ok_or_else(unclosed)?;
                entry.text.extend(["\n", more]);
                if entry.text.len() as u64 > limit {
                    return Err(too_long(limit).at(line));
                }
                is_open = !has_odd_quotes(more);
            }
        }
        entries.push(entry);
    }
    Ok(entries)
}

/// The line without blank fields round it.
fn bare(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || SEPARATORS.contains(&c))
}

/// The label that a line spells: the line itself, or else its one field.
fn label<'a>(text: &'a str, labels: &LabelIndex) -> Cow<'a, str> {
    if labels.get(text).is_some() { text.into() } else { field(text) }
}

fn field(text: &str) -> Cow<'_, str> {
    match bare(text) {
        quoted if quoted.starts_with('"') && quoted.ends_with('"') => {
            let doubled = with_doubled_quotes(quoted);
            unquote(&doubled).map_or(quoted.into(), |it| it.into_owned().into())
        }
        other => other.into(),
    }
}

/// The separator after a blank first field, which R and pandas put above the lines' numbers.
fn blank_corner(header: &str) -> Option<char> {
    let rest = header.strip_prefix("\"\"").unwrap_or(header);
    rest.chars().next().filter(|it| SEPARATORS.contains(it))
}

/// R and pandas call a column without a name `x` and `0`.
fn is_plainly_a_header(text: &str) -> bool {
    let name = field(text).to_lowercase();
    blank_corner(text).is_some() || is_field_name(&name) || matches!(&*name, "order" | "x" | "0")
}

/// The index of each entry's label, if all labels come once. The first entry may be a header.
fn arrange(entries: &[Entry], labels: &LabelIndex) -> Result<Vec<u32>> {
    let header = entries.first().filter(|it| labels.get(&label(&it.text, labels)).is_none());
    let after_number = header.and_then(|it| blank_corner(&it.text));
    let (mut roll, mut order) = (Roll::new(labels, "column"), Vec::new());
    // A first line that may be a misspelled label is the first fault, if there is any.
    let doubtful = header.filter(|it| !is_plainly_a_header(&it.text));
    let blame = |roll: &Roll, fault: Error| match doubtful {
        Some(Entry { line, text }) if entries.len() == 1 => roll.unknown(&field(text), *line),
        Some(Entry { line, text }) => roll
            .unknown(&field(text), *line)
            .advising(format_args!("if that is a header, then {}", fault.without_file())),
        None => fault,
    };
    for Entry { line, text } in &entries[usize::from(header.is_some())..] {
        let text = after_number.and_then(|it| text.split_once(it)).map_or(&**text, |it| it.1);
        let index = roll.tick(&label(text, labels), *line, "line");
        order.push(index.map_err(|fault| blame(&roll, fault))?);
    }
    let Some((first, unlisted)) = roll.unlisted() else { return Ok(order) };
    let first = quote(&labels.labels().get(first));
    let expected = match unlisted - 1 {
        0 => format!("the missing column {first}"),
        others => format!("the missing column {first} and {}", count(others, "other")),
    };
    let fault = Error::found("the end of the file", expected);
    Err(blame(&roll, fault.at(entries.last().map_or(1, |it| it.line))))
}

/// Adds the likely cause to an error.
fn advise(error: Error, entries: &[Entry], matrix: &Matrix) -> Error {
    let (rows, columns) = (matrix.row_labels.index(), matrix.column_labels.index());
    let known = |labels: &LabelIndex| {
        entries.iter().filter(|it| labels.get(&label(&it.text, labels)).is_some()).count()
    };
    if known(&rows) > 2 * known(&columns) || !entries.is_empty() && arrange(entries, &rows).is_ok()
    {
        error.advising(match matrix.transposed {
            false => "these are labels of the rows, so --transpose is probably meant",
            true => "these are labels of the file's columns, so --transpose is probably not meant",
        })
    } else if known(&columns) == 0 && entries.iter().any(|it| !is_plainly_a_header(&it.text)) {
        error.advising("each line should hold one label and nothing else")
    } else if matrix.unused_markers > 0 && !matrix.transposed && known(&columns) < entries.len() {
        error.advising("a marker that is a 1 in no row is no column")
    } else {
        error
    }
}
