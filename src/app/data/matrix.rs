//! A matrix with its labels.

use std::mem;

use super::error::Result;
use super::labels::{Labels, Pool};
use super::report::Report;
use super::selection::{Original, Part, Selection};
use super::signs::Signs;
use super::sparse::Rows;
use crate::{Genome, Topology};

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
    /// The same for each column. Only a repair that drops columns has any.
    pub column_weights: Option<Vec<f64>>,
    /// The name of the file that gave the weights, unless that is the matrix's own.
    pub weights_file: Option<String>,
    /// What the columns lie on. It is set exactly for the problems about a genome.
    pub topology: Option<Topology>,
    /// For each row, whether it is a telomere row, if those were asked for.
    pub telomeres: Option<Vec<bool>>,
    /// Set if answers are to show signed markers.
    pub signs: Option<Signs>,
    /// Markers of an acs file that are a 1 in no row, and so no column. They would cut a circle.
    pub unused_markers: u32,
    /// The most cells that it may be written out to, if its file did not spell them all.
    pub most_cells: u64,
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
            column_weights: None,
            weights_file: None,
            topology: None,
            telomeres: None,
            signs: None,
            unused_markers: 0,
            most_cells: u64::MAX,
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

    pub fn genome(&self) -> Genome<'_> {
        let telomeres = self.telomeres.as_deref().unwrap_or_default();
        Genome::trusted(self.view(), self.topology.unwrap_or_default(), telomeres)
    }

    pub fn is_telomere(&self, row: u32) -> bool {
        self.telomeres.as_ref().is_some_and(|marks| marks[row as usize])
    }

    /// The labels of the columns in an order or a tree: as signed markers, if those are asked for.
    pub fn shown_labels(&self) -> &Labels {
        self.signs.as_ref().map_or(&self.column_labels, |signs| &signs.labels)
    }

    /// It has no rows if no cell is undecided, and each of them then reads as empty.
    pub fn undecided_view(&self) -> crate::Matrix<'_> {
        let none = crate::Matrix::trusted(self.columns, &[0], &[]);
        self.undecided.as_ref().map_or(none, |rows| rows.view(self.columns))
    }

    pub fn noisy(&self) -> Result<crate::Noisy<'_>, crate::Error> {
        let undecided = self.undecided.as_ref().map(|rows| rows.view(self.columns));
        crate::Noisy::new(self.view(), undecided, self.weights.as_deref())
    }

    pub fn weight(&self, row: u32) -> f64 {
        self.weights.as_ref().map_or(1.0, |weights| weights[row as usize])
    }

    pub fn row(&self, row: u32) -> &[u32] {
        self.view().row(row)
    }

    /// The cells and labels of all but the `dropped` columns, which are rising.
    pub fn without_columns(&self, dropped: &[u32]) -> Result<Self> {
        let (mut labels, mut rows) = (Pool::default(), Rows { starts: vec![0], entries: vec![] });
        for column in (0..self.columns).filter(|it| dropped.binary_search(it).is_err()) {
            labels.push(&self.column_labels.get(column))?;
        }
        let renumbered = |column: &u32| Some(column - dropped.binary_search(column).err()? as u32);
        for row in 0..self.rows() {
            rows.entries.extend(self.row(row).iter().filter_map(renumbered));
            rows.starts.push(rows.entries.len() as u32);
        }
        Ok(Self::new(rows, self.row_labels.clone(), Labels::spelled(labels), self.report.clone()))
    }

    /// Swaps rows and columns. Weights belong to the file's rows, so they are dropped.
    pub fn transpose(&mut self) -> Result<()> {
        let turn = |cells| Rows::transpose_of(cells).map_err(|it| it.in_file(&self.report.file));
        let rows = turn(self.view())?;
        self.undecided =
            self.undecided.as_ref().map(|it| turn(it.view(self.columns))).transpose()?;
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

/// The cells of a matrix by the rows of its file, which undoes any transposing.
pub struct ByFileRows<'a> {
    matrix: &'a Matrix,
    /// The ones and the undecided cells, if the matrix's own are turned.
    turned_back: Option<[Rows; 2]>,
}

impl<'a> ByFileRows<'a> {
    pub fn of(matrix: &'a Matrix) -> Result<Self> {
        let turn = Rows::transpose_of;
        let turned_back = match matrix.transposed {
            true => Some([turn(matrix.view())?, turn(matrix.undecided_view())?]),
            false => None,
        };
        Ok(Self { matrix, turned_back })
    }

    /// `chosen` has an entry for each of the matrix's rows, or else if `are_columns` its columns.
    pub fn select(&self, part: Part, chosen: Vec<bool>, are_columns: bool) -> Selection<'_> {
        let matrix = self.matrix;
        let (rows, columns, [ones, undecided]) = match &self.turned_back {
            None => {
                let cells = [matrix.view(), matrix.undecided_view()];
                (&matrix.row_labels, &matrix.column_labels, cells)
            }
            Some(turned) => {
                let cells = turned.each_ref().map(|it| it.view(matrix.rows()));
                (&matrix.column_labels, &matrix.row_labels, cells)
            }
        };
        let (chooses_columns, order, is_explicit) = (matrix.transposed != are_columns, None, false);
        Selection {
            chooses_columns,
            part,
            rows,
            columns,
            ones,
            undecided,
            chosen,
            order,
            is_explicit,
        }
    }
}
