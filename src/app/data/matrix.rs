//! A matrix with its labels, and the way back to the file that it came from.

use std::io::{self, Write};
use std::{fmt, mem};

use super::error::Result;
use super::labels::Labels;
use super::report::Report;
use super::sparse::Rows;

/// A labelled 0/1 matrix in compressed sparse rows, without repeats in a row.
#[derive(Debug)]
pub struct Matrix {
    pub columns: u32,
    /// One more than there are rows.
    pub starts: Vec<u32>,
    pub entries: Vec<u32>,
    /// The cells that are neither 0 nor 1, if there are any. Only `fit` tells them from zeros.
    pub undecided: Option<Rows>,
    pub row_labels: Labels,
    pub column_labels: Labels,
    /// A finite weight of 0 or more for each row, if the file gives weights.
    pub weights: Option<Vec<f64>>,
    /// The name of the file that gave the weights, unless that is the matrix's own.
    pub weights_file: Option<String>,
    /// Markers of an acs file that are a 1 in no row, and so no column. They would cut a circle.
    pub unused_markers: u32,
    pub transposed: bool,
    pub report: Report,
    /// Set if the reader was asked to keep the text.
    pub original: Option<Box<dyn Original>>,
}

impl Matrix {
    pub fn new(rows: Rows, row_labels: Labels, column_labels: Labels, mut report: Report) -> Self {
        if row_labels.is_empty() {
            report.warn(None, "the file holds no rows");
        }
        Self {
            columns: column_labels.len(),
            starts: rows.starts,
            entries: rows.entries,
            undecided: None,
            row_labels,
            column_labels,
            weights: None,
            weights_file: None,
            unused_markers: 0,
            transposed: false,
            report,
            original: None,
        }
    }

    pub fn rows(&self) -> u32 {
        self.row_labels.len()
    }

    pub fn view(&self) -> crate::Matrix<'_> {
        crate::Matrix::trusted(self.columns, &self.starts, &self.entries)
    }

    pub fn noisy(&self) -> Result<crate::Noisy<'_>, crate::Error> {
        let undecided = (self.undecided.as_ref())
            .map(|rows| crate::Matrix::trusted(self.columns, &rows.starts, &rows.entries));
        crate::Noisy::new(self.view(), undecided, self.weights.as_deref())
    }

    pub fn weight(&self, row: u32) -> f64 {
        self.weights.as_ref().map_or(1.0, |weights| weights[row as usize])
    }

    pub fn row(&self, row: u32) -> &[u32] {
        self.view().row(row)
    }

    /// Swaps rows and columns. Weights belong to the file's rows, so they are dropped.
    pub fn transpose(&mut self) -> Result<()> {
        let rows =
            Rows::transpose_of(self.view()).map_err(|error| error.in_file(&self.report.file))?;
        (self.starts, self.entries) = (rows.starts, rows.entries);
        mem::swap(&mut self.row_labels, &mut self.column_labels);
        self.columns = self.column_labels.len();
        self.transposed = !self.transposed;
        if self.weights.take().is_some() {
            self.report.note("weights do not apply to the transpose");
        }
        Ok(())
    }
}

/// Which side of a repair is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Kept,
    Dropped,
}

/// What a file said beyond its zeros and ones. Each format of matrices has its own.
pub trait Original: fmt::Debug {
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()>;
}

/// The part of a file to write. Its rows and columns are the file's, before any transposing.
pub struct Selection<'a> {
    pub matrix: &'a Matrix,
    pub part: Part,
    pub rows: &'a Labels,
    pub columns: &'a Labels,
    /// The ones of the whole file, by its rows.
    pub ones: crate::Matrix<'a>,
    /// For each row of `matrix`, whether it is in this part.
    pub chosen: Vec<bool>,
    /// Set once the text as it was has been misread: the writer should then leave no doubt.
    pub is_explicit: bool,
}

impl Selection<'_> {
    pub fn has_row(&self, row: u32) -> bool {
        self.matrix.transposed || self.chosen[row as usize]
    }

    pub fn has_column(&self, column: u32) -> bool {
        !self.matrix.transposed || self.chosen[column as usize]
    }

    pub fn chosen_rows(&self) -> impl Iterator<Item = u32> + Clone {
        (0..self.rows.len()).filter(|&row| self.has_row(row))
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
