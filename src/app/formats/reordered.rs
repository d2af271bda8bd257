//! Writes the whole matrix as a table in a new order, which reads back the same.

use super::part::{Written, suits_text, written};
use super::tabular::AsTable;
use super::text::source::extension;
use crate::app::data::{
    ByFileRows, Error, Layout, Matrix, Order, Original, Part, Result, Separator, quote,
};

/// The name to write the reordered table for: the one given, or else one like the input's. Refuses
/// a name under which no table would be read back, and a table that would be too large.
pub fn reordered_name(matrix: &Matrix, name: Option<&str>) -> Result<String> {
    let is_table = own_table(matrix).is_some();
    let is_fit = |name: &str| suits_text(name, |_| false);
    let own = &*matrix.report.file;
    let name = name.unwrap_or(if is_table && is_fit(own) { own } else { "table.csv" });
    let (rows, columns) = (u64::from(matrix.rows()), u64::from(matrix.columns));
    let message = if !is_fit(name) {
        "only a table can show the order, and it is written as text, which would not be read back \
         under this name; use .csv, .tsv or .txt"
            .to_owned()
    } else if !is_table && rows * columns > matrix.most_cells {
        format!(
            "a table of {rows} rows and {columns} columns would have more than {} cells; \
             --no-limits lifts this",
            matrix.most_cells
        )
    } else if matrix.row_labels.iter().chain(matrix.column_labels.iter()).any(|it| it.is_empty()) {
        "the matrix has an empty label, which a table cannot hold".to_owned()
    } else {
        return Ok(name.to_owned());
    };
    Err(Error::new(message).in_file(name))
}

/// The table with the `rows` and `columns` of `matrix` in these orders, for a file called `name`.
///
/// The text has the file's own orientation. It has the file's own cells if that was a table and was
/// read with `keep_text`.
pub fn write_reordered(
    matrix: &Matrix,
    rows: &[u32],
    columns: &[u32],
    name: &str,
) -> Result<Written> {
    let (rows, columns) = if matrix.transposed { (columns, rows) } else { (rows, columns) };
    let own = own_table(matrix);
    let separator = separator(own.as_ref().and_then(|it| it.1.separator), matrix, name);
    // Text that a spreadsheet has not yet seen as fields of its own must not become formulas.
    let is_new_to_spreadsheets = matrix.report.is_workbook()
        || own.is_none()
        || matrix.report.layout.separator != Some(separator);
    let file = ByFileRows::of(matrix)?;
    let mut selection = file.select(Part::Kept, vec![true; matrix.rows() as usize], false);
    selection.order = Some(Order { rows, columns, separator });

    let is_plainer = own.is_some();
    let writers = own.into_iter().chain([(&AsTable as &dyn Original, Layout::default())]);
    for (attempt, (writer, flags)) in writers.enumerate() {
        let guessed = Layout { separator: None, ..flags };
        let told = Layout {
            format: Some(super::table::FORMAT.format),
            header: Some(true),
            row_labels: Some(true),
            separator: Some(separator),
            ..guessed.clone()
        };
        for (is_explicit, layout) in
            [(false, &guessed), (true, &guessed), (false, &told), (true, &told)]
        {
            selection.is_explicit = is_explicit;
            let Some(text) = written(writer, &selection, is_new_to_spreadsheets, name, layout)?
            else {
                continue;
            };
            let losses = (is_plainer && attempt > 0).then(|| {
                "holds only labels, 0, 1 and NA, since the input's own fields would be misread \
                 in this order"
                    .to_owned()
            });
            let needs = layout.format.map(|_| {
                format!("reads back only with --format table --header --row-labels --separator {separator}")
            });
            let news = Vec::from_iter(losses.into_iter().chain(needs)).join(", and ");
            let warning = (!news.is_empty()).then(|| format!("{name} {news}"));
            return Ok(Written { text, warning });
        }
    }
    let file = quote(&matrix.report.file);
    Err(Error::new(format!("no table with the labels of {file} would be read back")).in_file(name))
}

fn own_table(matrix: &Matrix) -> Option<(&dyn Original, Layout)> {
    let original = matrix.original.as_deref()?;
    Some((original, original.table_layout()?))
}

/// The input's `own` separator, unless a new extension promises another.
fn separator(own: Option<Separator>, matrix: &Matrix, name: &str) -> Separator {
    let promised = extension(name);
    let is_kept =
        promised == extension(&matrix.report.file) && matrix.report.layout.separator.is_some();
    match (&*promised, own) {
        (_, Some(own)) if is_kept => own,
        ("tsv", _) => Separator::Tab,
        ("csv", Some(Separator::Semicolon)) => Separator::Semicolon,
        ("csv", _) | (_, None) => Separator::Comma,
        (_, Some(own)) => own,
    }
}
