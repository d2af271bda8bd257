//! What the readers return.

use std::mem;

use super::report::{Error, Report, Result, quote};
use super::store::labels::Labels;
use super::store::sparse::{self, Rows};
use super::write::Original;

/// A labelled 0/1 matrix in compressed sparse rows, without repeats in a row.
#[derive(Debug)]
pub struct Matrix {
    pub columns: u32,
    /// One more than there are rows.
    pub starts: Vec<u32>,
    pub entries: Vec<u32>,
    pub row_labels: Labels,
    pub column_labels: Labels,
    /// A finite weight of 0 or more for each row, if the file gives weights.
    pub weights: Option<Vec<f64>>,
    /// Markers of an acs file that are a 1 in no row, and so no column. They would cut a circle.
    pub unused_markers: u32,
    pub transposed: bool,
    pub report: Report,
    pub(super) original: Option<Original>,
}

/// A labelled graph: each edge from both ends, without loops or repeats.
#[derive(Debug)]
pub struct Graph {
    pub vertices: u32,
    /// One more than there are vertices.
    pub starts: Vec<u32>,
    pub neighbors: Vec<u32>,
    pub labels: Labels,
    pub report: Report,
}

impl Matrix {
    pub(super) fn new(
        rows: Rows,
        row_labels: Labels,
        column_labels: Labels,
        mut report: Report,
    ) -> Self {
        if row_labels.is_empty() {
            report.warn(None, "the file holds no rows");
        }
        Self {
            columns: column_labels.len(),
            starts: rows.starts,
            entries: rows.entries,
            row_labels,
            column_labels,
            weights: None,
            unused_markers: 0,
            transposed: false,
            report,
            original: None,
        }
    }

    pub fn rows(&self) -> u32 {
        self.row_labels.len()
    }

    pub fn view(&self) -> Result<lbcert::Matrix<'_>, lbcert::Error> {
        lbcert::Matrix::new(self.columns, &self.starts, &self.entries)
    }

    pub fn weight(&self, row: u32) -> f64 {
        self.weights.as_ref().map_or(1.0, |weights| weights[row as usize])
    }

    pub fn row(&self, row: u32) -> &[u32] {
        sparse::row(&self.starts, &self.entries, row)
    }

    /// Swaps rows and columns. Weights belong to the file's rows, so they are dropped.
    pub fn transpose(&mut self) -> Result<()> {
        let rows = sparse::transpose(&self.starts, &self.entries, self.columns)
            .map_err(|error| error.in_file(&self.report.file))?;
        (self.starts, self.entries) = (rows.starts, rows.entries);
        mem::swap(&mut self.row_labels, &mut self.column_labels);
        self.columns = self.column_labels.len();
        self.transposed = !self.transposed;
        if self.weights.take().is_some() {
            self.report.note("weights do not apply to the transpose");
        }
        Ok(())
    }

    /// The graph of which this is the adjacency matrix.
    pub(super) fn into_graph(mut self) -> Result<Graph> {
        let (rows, columns) = (self.rows(), self.columns);
        if rows != columns {
            return Err(Error::not_a_graph(&format!("it is {rows} by {columns}, not square")));
        }
        // Where one side has no labels, it is in the order of the other.
        if self.row_labels.is_numbered() {
            mem::swap(&mut self.row_labels, &mut self.column_labels);
        } else if !self.column_labels.is_numbered() {
            let vertex_of = self.rows_of_columns()?;
            for entry in &mut self.entries {
                *entry = vertex_of[*entry as usize];
            }
        }
        let mut ends = Vec::with_capacity(2 * self.entries.len());
        ends.extend(sparse::cells(&self.starts, &self.entries).flatten());
        drop((self.starts, self.entries));
        Graph::new(ends, self.row_labels, self.report)
    }

    /// For each column, the row of the same label.
    fn rows_of_columns(&self) -> Result<Vec<u32>> {
        let rows = self.row_labels.index();
        let row_of = |label: &str| {
            // R puts X or V before a column's number, and leaves row names alone.
            let without_prefix = || rows.get(label.strip_prefix(['X', 'V'])?);
            rows.get(label).or_else(without_prefix)
        };
        let mut taken = vec![false; self.rows() as usize];
        let pair = |label: super::Label| match row_of(&label) {
            Some(row) if !mem::replace(&mut taken[row as usize], true) => Ok(row),
            _ => Err(Error::not_a_graph(&format!("no row is named like column {}", quote(&label)))),
        };
        self.column_labels.iter().map(pair).collect()
    }
}

impl Graph {
    /// `ends` holds two vertices for each edge.
    pub(super) fn new(ends: Vec<u32>, labels: Labels, mut report: Report) -> Result<Self> {
        let (rows, loops) = sparse::graph(ends, labels.len())?;
        if loops > 0 {
            report.note(format!("{} dropped", super::report::count(loops, "loop")));
        }
        if labels.is_empty() {
            report.warn(None, "the file holds no vertices");
        }
        Ok(Self {
            vertices: labels.len(),
            starts: rows.starts,
            neighbors: rows.entries,
            labels,
            report,
        })
    }

    pub fn view(&self) -> Result<lbcert::Graph<'_>, lbcert::Error> {
        lbcert::Graph::new(&self.starts, &self.neighbors)
    }

    pub fn edges(&self) -> usize {
        self.neighbors.len() / 2
    }
}
