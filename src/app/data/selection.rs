//! The way back from a matrix to a file: which rows and columns are written, and in what order.

use std::fmt;
use std::io::{self, Write};

use super::labels::Labels;
use super::layout::{Layout, Separator};

/// Which side of a repair is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Kept,
    Dropped,
}

/// What a file said beyond its zeros and ones. Each format of matrices has its own.
pub trait Original: fmt::Debug {
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()>;

    /// Whether its rows include those that are marked T.
    fn has_telomeres(&self) -> bool {
        false
    }

    /// Set for a table, which alone can be written in any [`Order`]: its separator, and the flags
    /// for the columns that hold no cells.
    fn table_layout(&self) -> Option<Layout> {
        None
    }
}

/// How a whole matrix is laid out as a table: a permutation of each axis of the file.
#[derive(Clone, Copy)]
pub struct Order<'a> {
    pub rows: &'a [u32],
    pub columns: &'a [u32],
    pub separator: Separator,
}

/// The part of a file to write. Its rows and columns are the file's, before any transposing.
pub struct Selection<'a> {
    /// Whether `chosen` is about the file's columns, and not its rows.
    pub chooses_columns: bool,
    pub part: Part,
    pub rows: &'a Labels,
    pub columns: &'a Labels,
    /// The ones of the whole file, by its rows.
    pub ones: crate::Matrix<'a>,
    pub undecided: crate::Matrix<'a>,
    /// For each row or column, whether it is in this part.
    pub chosen: Vec<bool>,
    /// Without one, the order is the file's.
    pub order: Option<Order<'a>>,
    /// Set once the text as it was has been misread: the writer should then leave no doubt.
    pub is_explicit: bool,
}

impl Selection<'_> {
    pub fn has_row(&self, row: u32) -> bool {
        self.chooses_columns || self.chosen[row as usize]
    }

    pub fn has_column(&self, column: u32) -> bool {
        !self.chooses_columns || self.chosen[column as usize]
    }

    pub fn chosen_rows(&self) -> impl Iterator<Item = u32> + Clone {
        let row_at = |place: u32| self.order.map_or(place, |it| it.rows[place as usize]);
        (0..self.rows.len()).map(row_at).filter(|&row| self.has_row(row))
    }

    pub fn chosen_columns(&self) -> impl Iterator<Item = u32> {
        let column_at = |place: u32| self.order.map_or(place, |it| it.columns[place as usize]);
        (0..self.columns.len()).map(column_at).filter(|&column| self.has_column(column))
    }

    /// The chosen columns in which `row` has a 1.
    pub fn members(&self, row: u32) -> impl Iterator<Item = u32> + Clone {
        self.ones.row(row).iter().copied().filter(|&column| self.has_column(column))
    }

    /// The chosen items, each with its index. `places` holds a row and a column for every item.
    pub fn items(&self, places: &[u32]) -> impl Iterator<Item = ([u32; 2], u32)> {
        let items = places.as_chunks().0.iter().copied().zip(0..);
        items.filter(|&([row, column], _)| self.has_row(row) && self.has_column(column))
    }
}
