//! Writes a matrix as a table with labels, since numbers by position would change.

use std::io::{self, Write};

use super::sheet::aside::Aside;
use super::sheet::record::join;
use super::text::number::{Cell, cell};
use crate::app::data::{Labels, Layout, Original, Pool, Selection, Separator};

/// The cells as they were spelled, row after row.
#[derive(Debug)]
pub struct Text {
    pub separator: Separator,
    pub corner: String,
    pub cells: Pool,
    pub aside: Aside,
}

impl Original for Text {
    /// A part is made plain, to be read with no flag. A table in a new order loses nothing.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let is_part = selection.order.is_none();
        // Labels that could be cells are known for labels by a blank corner.
        let plain = |labels: &Labels| labels.iter().all(|it| cell(&it).is_none());
        let has_corner = !is_part || plain(selection.rows) && plain(selection.columns);
        let frame = Frame {
            separator: selection.order.map_or(self.separator, |it| it.separator),
            corner: if has_corner && !selection.is_explicit { &self.corner } else { "" },
            aside: if is_part { &Aside::default() } else { &self.aside },
        };
        frame.write(selection, out, |row, cells| {
            for (slot, index) in cells.iter_mut().zip(row * selection.columns.len()..) {
                *slot = match self.cells.get(index) {
                    text if !(is_part && selection.is_explicit) => text,
                    text => cell(text).map_or(text, |it| it.plainly()),
                };
            }
        })
    }

    fn table_layout(&self) -> Option<Layout> {
        Some(Layout { separator: Some(self.separator), ..self.aside.flags.clone() })
    }
}

/// Writes any matrix as a table of 0, 1 and NA.
#[derive(Debug)]
pub struct AsTable;

impl Original for AsTable {
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let separator = selection.order.map_or(Separator::Comma, |it| it.separator);
        let frame = Frame { separator, corner: "", aside: &Aside::default() };
        frame.write(selection, out, |row, cells| {
            cells.fill(Cell::Zero.plainly());
            for (listed, cell) in
                [(selection.ones, Cell::One), (selection.undecided, Cell::Missing)]
            {
                listed.row(row).iter().for_each(|&column| cells[column as usize] = cell.plainly());
            }
        })
    }
}

/// All of a table but its cells.
struct Frame<'a> {
    separator: Separator,
    corner: &'a str,
    aside: &'a Aside,
}

impl Frame<'_> {
    /// `spell` gives the text of a row's cells, in the order of the file.
    fn write<'c>(
        &self,
        selection: &Selection,
        out: &mut dyn Write,
        mut spell: impl FnMut(u32, &mut [&'c str]),
    ) -> io::Result<()> {
        let columns = Vec::from_iter(selection.chosen_columns());
        let mut write = |fields: Vec<&str>| {
            // Lines of a single field would not show their separator.
            let end = (fields.len() == 1).then_some(char::from(self.separator.byte()));
            writeln!(out, "{}{}", join(fields.into_iter(), self.separator), String::from_iter(end))
        };
        let labels = Vec::from_iter(columns.iter().map(|&it| selection.columns.get(it)));
        let corner = if columns.is_empty() { "row" } else { self.corner };
        write(self.aside.around(None, corner, labels.iter().map(|it| &**it), false))?;
        let mut cells = vec![""; selection.columns.len() as usize];
        for row in selection.chosen_rows() {
            spell(row, &mut cells);
            let label = selection.rows.get(row);
            let chosen = columns.iter().map(|&column| cells[column as usize]);
            write(self.aside.around(Some(row), &label, chosen, selection.is_explicit))?;
        }
        Ok(())
    }
}
