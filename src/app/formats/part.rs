//! Writes the kept or the dropped rows or columns so that they read back the same with no flag.
//!
//! A part of a file can look like another format, so each text is read again before it is used.

use std::io;

use super::named_rows::AsSets;
use super::text::number::cell;
use super::text::source::{Source, extension};
use super::{ALL, Limits, Options, sets};
use crate::app::data::{
    ByFileRows, Error, Format, Layout, Matrix, Original, Part, Result, Selection,
};

#[derive(Debug)]
pub struct Written {
    pub text: String,
    /// Set if the input's own form would have been misread.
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
    let is_own =
        |format| [Some(sets::FORMAT.format), matrix.report.layout.format].contains(&Some(format));
    if suits_text(name, is_own) { Ok(name.to_owned()) } else { Err(unfit(name)) }
}

/// Whether the extension of `name` promises nothing, or a format that `is_written`.
pub fn suits_text(name: &str, is_written: impl Fn(Format) -> bool) -> bool {
    let extension = extension(name);
    let owner = ALL.iter().find(|it| it.extensions.contains(&&*extension)).map(|it| it.format);
    // Only a foreign format's extension makes an empty file an error.
    let is_neutral = || super::matrix(Source::bytes(name, ""), &Options::default()).is_ok();
    owner.map_or_else(is_neutral, is_written) && !WORKBOOKS.contains(&&*extension)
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
    write_side(matrix, dropped, false, part, name)
}

/// [`write_part`] for `dropped` rows, or else if `are_columns` for dropped columns.
pub fn write_side(
    matrix: &Matrix,
    dropped: &[u32],
    are_columns: bool,
    part: Part,
    name: &str,
) -> Result<Written> {
    let count = if are_columns { matrix.columns } else { matrix.rows() };
    let mut chosen = vec![part == Part::Kept; count as usize];
    dropped.iter().for_each(|&item| chosen[item as usize] = part == Part::Dropped);
    let file = ByFileRows::of(matrix)?;
    let mut selection = file.select(part, chosen, are_columns);
    let own = matrix.original.as_deref().ok_or(io::Error::from(io::ErrorKind::InvalidInput))?;
    let ways: [(&dyn Original, bool); 4] =
        [(own, false), (own, true), (&AsSets, false), (&AsSets, true)];
    for (attempt, (writer, is_explicit)) in ways.into_iter().enumerate() {
        selection.is_explicit = is_explicit;
        let is_guarded = matrix.report.is_workbook();
        if let Some(text) = written(writer, &selection, is_guarded, name, &Layout::default())? {
            let is_news = attempt > 1 && (extension(name) != "sets" || matrix.weights.is_some());
            let warning = "was written as sets, with only the labels of its ones, since the \
                           input's format would be misread";
            return Ok(Written { text, warning: is_news.then(|| format!("{name} {warning}")) });
        }
    }
    Err(unfit(name))
}

/// What `writer` makes of the selection, if a file `name` with that text reads back the same under
/// `layout`. A guarded text has no formulas.
pub fn written(
    writer: &dyn Original,
    selection: &Selection,
    is_guarded: bool,
    name: &str,
    layout: &Layout,
) -> Result<Option<String>> {
    let mut bytes = Vec::new();
    writer.write(selection, &mut bytes)?;
    let mut text = String::from_utf8(bytes).expect("the writers write text");
    if is_guarded {
        text = without_formulas(&text);
    }
    let (layout, telomeres) = (layout.clone(), writer.has_telomeres());
    let options = Options { layout, limits: Limits::NONE, telomeres, ..Options::default() };
    let is_same = super::matrix(Source::bytes(name, &*text), &options).is_ok_and(|found| {
        has_cells(&found, found.view(), selection.ones, selection)
            && (selection.order.is_none()
                || is_in_order(&found, selection)
                    && has_cells(&found, found.undecided_view(), selection.undecided, selection))
    });
    Ok(is_same.then_some(text))
}

fn is_in_order(found: &Matrix, selection: &Selection) -> bool {
    let (rows, columns) = (selection.rows.index(), selection.columns.index());
    found.row_labels.iter().map(|it| rows.get(&it)).eq(selection.chosen_rows().map(Some))
        && (found.column_labels.iter().map(|it| columns.get(&it)))
            .eq(selection.chosen_columns().map(Some))
}

/// Whether the `cells` of `found` are the chosen ones among `all`, by their labels, and no others.
fn has_cells(
    found: &Matrix,
    cells: crate::Matrix,
    all: crate::Matrix,
    selection: &Selection,
) -> bool {
    let members = |row: u32| all.row(row).iter().copied().filter(|&it| selection.has_column(it));
    let (rows, columns) = (selection.rows.index(), selection.columns.index());
    let column_of = Vec::from_iter(found.column_labels.iter().map(|it| columns.get(&it)));
    // For each column, the last row of `found` that should have it.
    let mut wanted_in = vec![u32::MAX; selection.columns.len() as usize];
    let mut is_found = vec![false; selection.rows.len() as usize];
    for (label, at) in found.row_labels.iter().zip(0..) {
        let Some(row) = rows.get(&label) else { return false };
        is_found[row as usize] = true;
        let wanted = members(row).filter(|_| selection.has_row(row));
        let wanted = wanted.inspect(|&column| wanted_in[column as usize] = at).count();
        let is_wanted =
            |&it: &u32| column_of[it as usize].is_some_and(|it| wanted_in[it as usize] == at);
        if wanted != cells.row(at).len() || !cells.row(at).iter().all(is_wanted) {
            return false;
        }
    }
    // A list of pairs cannot show a row that has lost all its columns.
    let is_empty = |row: u32| members(row).next().is_none();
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
