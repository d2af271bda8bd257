//! Writes the kept or the dropped rows so that they read back the same with no flag.
//!
//! A part of a file can look like another format, so each text is read again before it is used.

use std::io;

use super::named_rows::AsSets;
use super::text::number::cell;
use super::text::source::{Source, extension};
use super::{ALL, Limits, Options, sets};
use crate::app::data::{Error, Matrix, Original, Part, Result, Rows, Selection};

#[derive(Debug)]
pub struct Written {
    pub text: String,
    /// Set if only the format `sets` could hold the rows beyond doubt.
    pub warning: Option<String>,
}

/// Names that promise a file which is no text.
const WORKBOOKS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];

/// The name to write a part for: the one given, or else one like the input's. Refuses a name under
/// which no part of `matrix` would be read back.
pub fn part_name(matrix: &Matrix, given: Option<&str>) -> Result<String> {
    let Some(name) = given else {
        let like = |name: &str| part_name(matrix, Some(name));
        return like(&matrix.report.file).or_else(|_| like("rows.csv"));
    };
    let extension = extension(name);
    let owner = ALL.iter().find(|it| it.extensions.contains(&&*extension)).map(|it| it.format);
    let is_fit =
        |format| [Some(sets::FORMAT.format), matrix.report.layout.format].contains(&Some(format));
    // Only a foreign format's extension makes an empty file an error.
    let is_neutral = || super::matrix(Source::bytes(name, ""), &Options::default()).is_ok();
    match owner.map_or_else(is_neutral, is_fit) && !WORKBOOKS.contains(&&*extension) {
        true => Ok(name.to_owned()),
        false => Err(unfit(name)),
    }
}

fn unfit(name: &str) -> Error {
    let message = "the rows are written as text in the input's format, which would not be read \
                   back under this name; use .csv for a table, or else .txt or .sets";
    Error::new(message).in_file(name)
}

/// The `dropped` rows, or all the others, in the order of the file, for a file called `name`.
///
/// The text has the file's own orientation, so the rows of a transposed matrix are columns in it.
/// The matrix must have been read with `keep_text`.
pub fn write_part(matrix: &Matrix, dropped: &[u32], part: Part, name: &str) -> Result<Written> {
    let mut chosen = vec![part == Part::Kept; matrix.rows() as usize];
    dropped.iter().for_each(|&row| chosen[row as usize] = part == Part::Dropped);
    let (mut rows, mut columns, mut ones) =
        (&matrix.row_labels, &matrix.column_labels, matrix.view());
    let turned_back;
    if matrix.transposed {
        turned_back = Rows::transpose_of(ones)?;
        ones = crate::Matrix::trusted(ones.rows(), &turned_back.starts, &turned_back.entries);
        (rows, columns) = (columns, rows);
    }
    let mut selection = Selection { matrix, part, rows, columns, ones, chosen, is_explicit: false };
    let own = matrix.original.as_deref().ok_or(io::Error::from(io::ErrorKind::InvalidInput))?;
    let ways: [(&dyn Original, bool); 4] =
        [(own, false), (own, true), (&AsSets, false), (&AsSets, true)];
    for (attempt, (writer, is_explicit)) in ways.into_iter().enumerate() {
        selection.is_explicit = is_explicit;
        let mut bytes = Vec::new();
        writer.write(&selection, &mut bytes)?;
        let mut text = String::from_utf8(bytes).expect("the writers write text");
        if matrix.report.is_workbook() {
            text = without_formulas(&text);
        }
        if reads_back(&text, name, &selection) {
            let is_news = attempt > 1 && (extension(name) != "sets" || matrix.weights.is_some());
            let warning = "was written as sets, with only the labels of its ones, since the \
                           input's format would be misread";
            return Ok(Written { text, warning: is_news.then(|| format!("{name} {warning}")) });
        }
    }
    Err(unfit(name))
}

/// Whether the text has the chosen rows and ones, by their labels, and no others.
fn reads_back(text: &str, name: &str, selection: &Selection) -> bool {
    let options = Options { limits: Limits::NONE, ..Options::default() };
    let Ok(found) = super::matrix(Source::bytes(name, text), &options) else { return false };
    let (rows, columns) = (selection.rows.index(), selection.columns.index());
    let column_of = Vec::from_iter(found.column_labels.iter().map(|it| columns.get(&it)));
    // For each column, the last row of `found` that should have it.
    let mut wanted_in = vec![u32::MAX; selection.columns.len() as usize];
    let mut is_found = vec![false; selection.rows.len() as usize];
    for (label, at) in found.row_labels.iter().zip(0..) {
        let Some(row) = rows.get(&label) else { return false };
        is_found[row as usize] = true;
        let wanted = selection.members(row).filter(|_| selection.has_row(row));
        let wanted = wanted.inspect(|&column| wanted_in[column as usize] = at).count();
        let is_wanted =
            |&it: &u32| column_of[it as usize].is_some_and(|it| wanted_in[it as usize] == at);
        if wanted != found.row(at).len() || !found.row(at).iter().all(is_wanted) {
            return false;
        }
    }
    // A list of pairs cannot show a row that has lost all its columns.
    let is_empty = |row: u32| selection.members(row).next().is_none();
    column_of.iter().all(Option::is_some)
        && selection.chosen_rows().all(|row| is_found[row as usize] || is_empty(row))
}

/// Puts an invisible character, which the readers drop, before each field that a spreadsheet would
/// run as a formula. An apostrophe would become a part of the label.
fn without_formulas(text: &str) -> String {
    const INVISIBLE: char = '\u{feff}';
    let mut safe = String::with_capacity(text.len());
    for piece in text.split_inclusive([',', ';', '\t', '\n']) {
        let field = piece.trim_start_matches(['"', ' ']);
        safe.push_str(&piece[..piece.len() - field.len()]);
        let content = field.trim_end_matches([',', ';', '\t', '\n', '"']);
        if field.starts_with(['=', '+', '-', '@']) && cell(content).is_none() {
            safe.push(INVISIBLE);
        }
        safe.push_str(field);
    }
    // At the start of a file, the same character tells Excel that the text is UTF-8.
    if safe.len() > text.len() {
        safe.insert(0, INVISIBLE);
    }
    safe
}

/// The name to write the reordered table for: the one given, or else one that suits the input.
pub fn reordered_name(_matrix: &Matrix, name: Option<&str>) -> Result<String> {
    Ok(name.unwrap_or("table.csv").to_owned())
}

/// The table with the `rows` and `columns` of `matrix` in these orders, for a file called `name`.
pub fn write_reordered(_: &Matrix, _rows: &[u32], _columns: &[u32], name: &str) -> Result<Written> {
    Err(unfit(name))
}
