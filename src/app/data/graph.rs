//! A graph with its labels.

use std::mem;

use super::error::{Error, Result};
use super::labels::{Label, Labels};
use super::matrix::Matrix;
use super::phrases::{count, quote};
use super::report::Report;
use super::sparse::{self, Rows};

/// A labelled graph: each edge from both ends, without loops or repeats.
#[derive(Clone, Debug)]
pub struct Graph {
    pub vertices: u32,
    /// One more than there are vertices.
    pub starts: Vec<u32>,
    pub neighbors: Vec<u32>,
    pub labels: Labels,
    /// A finite weight of 0 or more for each vertex. Only a repair that drops vertices has any.
    pub weights: Option<Vec<f64>>,
    /// The name of the file that gave them.
    pub weights_file: Option<String>,
    pub report: Report,
}

impl Graph {
    /// `ends` holds two vertices for each edge.
    pub fn new(ends: Vec<u32>, labels: Labels, mut report: Report) -> Result<Self> {
        let (rows, loops) = sparse::graph(ends, labels.len())?;
        if loops > 0 {
            report.note(format!("{} dropped", count(loops, "loop")));
        }
        if labels.is_empty() {
            report.warn(None, "the file holds no vertices");
        }
        Ok(Self::of_lists(rows, labels, report))
    }

    /// `lists` holds the neighbours of each vertex.
    pub fn of_lists(lists: Rows, labels: Labels, report: Report) -> Self {
        let (vertices, Rows { starts, entries: neighbors }) = (labels.len(), lists);
        Self { vertices, starts, neighbors, labels, weights: None, weights_file: None, report }
    }

    pub fn view(&self) -> crate::Graph<'_> {
        let adjacency = crate::Matrix::trusted(self.vertices, &self.starts, &self.neighbors);
        crate::Graph { adjacency }
    }

    pub fn edges(&self) -> usize {
        self.neighbors.len() / 2
    }
}

impl Matrix {
    /// The graph of which this is the adjacency matrix.
    pub fn into_graph(mut self) -> Result<Graph> {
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
        ends.extend(self.view().cells().flatten());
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
        let pair = |label: Label| match row_of(&label) {
            Some(row) if !mem::replace(&mut taken[row as usize], true) => Ok(row),
            _ => Err(Error::not_a_graph(&format!("no row is named like column {}", quote(&label)))),
        };
        self.column_labels.iter().map(pair).collect()
    }
}

/// The graphs of a file, one at a time.
pub trait Graphs {
    /// Moves to the first or next graph; false after the last.
    fn advance(&mut self) -> Result<bool>;

    /// Whether no other graph follows the present one. This may wait for input.
    fn is_last(&mut self) -> Result<bool>;

    /// The present graph. Its report is valid even before the first.
    fn graph(&self) -> &Graph;

    /// In a format with a graph on each line: the number and the text of the present graph's line.
    fn line(&self) -> Option<(u64, &str)>;
}

/// A file that holds one graph.
pub struct OneGraph {
    pub graph: Graph,
    pub is_seen: bool,
}

impl Graphs for OneGraph {
    fn advance(&mut self) -> Result<bool> {
        Ok(!mem::replace(&mut self.is_seen, true))
    }

    fn is_last(&mut self) -> Result<bool> {
        Ok(true)
    }

    fn graph(&self) -> &Graph {
        &self.graph
    }

    fn line(&self) -> Option<(u64, &str)> {
        None
    }
}
