//! Collects rows that each have a name and list their members by label.

use std::io::{self, Write};

use super::sheet::record::push_field;
use crate::app::data::{
    Error, Interner, Label, Labels, Matrix, Original, Pool, Report, Result, Rows, Selection,
    Separator, offset, warn_of_lookalikes,
};

pub struct NamedRows {
    names: Interner,
    pub members: Interner,
    starts: Vec<u32>,
}

impl NamedRows {
    pub fn new() -> Self {
        Self { names: Interner::new(), members: Interner::new(), starts: vec![0] }
    }

    pub fn len(&self) -> u32 {
        self.starts.len() as u32 - 1
    }

    /// Ends the row whose members have been pushed. Without a name, it is named by its line.
    #[inline]
    pub fn end_row(&mut self, name: Option<&str>, line: u64) -> Result<()> {
        match name.filter(|it| !it.is_empty()) {
            Some(name) => self.names.push(name)?,
            None => {
                let line = u32::try_from(line).map_err(|_| Error::too_many("lines"))?;
                self.names.push(&Label::number(line))?;
            }
        }
        self.starts.push(offset(self.members.pushed())?);
        Ok(())
    }

    pub fn finish(self, mut report: Report) -> Result<Matrix> {
        let row_labels = self.names.finish_apart("rows", &mut report)?;
        let (column_labels, entries) = self.members.finish()?;
        warn_of_lookalikes(&column_labels, "columns", &mut report);
        let rows = Rows::without_repeats(self.starts, entries, column_labels.len());
        Ok(Matrix::new(rows, row_labels, column_labels, report))
    }
}

/// Puts the last rows back among the others. `places` has the number of others above each.
pub fn put_back(matrix: &mut Matrix, places: &[u32]) -> Result<()> {
    let first_late = matrix.rows() - places.len() as u32;
    let mut order = Vec::from_iter(0..matrix.rows());
    order.sort_by_key(|&row| match row.checked_sub(first_late) {
        Some(late) => (places[late as usize], false),
        None => (row, true),
    });
    let (mut starts, mut entries, mut names) = (vec![0], Vec::new(), Pool::default());
    for row in order {
        entries.extend(matrix.row(row));
        starts.push(entries.len() as u32);
        names.push(&matrix.row_labels.get(row))?;
    }
    (matrix.starts, matrix.entries, matrix.row_labels) = (starts, entries, Labels::spelled(names));
    Ok(())
}

/// Writes any matrix in the format `sets`. Every row gets its name, since its line would change.
#[derive(Debug)]
pub struct AsSets;

impl Original for AsSets {
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let push = |line: &mut String, label: &str| match selection.is_explicit {
            true => line.extend(["\"", &label.replace('"', "\"\""), "\""]),
            false => push_field(line, label, Separator::Space),
        };
        for row in selection.chosen_rows() {
            let mut line = String::new();
            push(&mut line, &selection.rows.get(row));
            line.push(':');
            for column in selection.members(row) {
                line.push(' ');
                push(&mut line, &selection.columns.get(column));
            }
            writeln!(out, "{line}")?;
        }
        Ok(())
    }
}
