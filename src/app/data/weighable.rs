//! The rows, columns or vertices to which a file of weights applies.

use super::graph::Graph;
use super::labels::Labels;
use super::matrix::Matrix;
use super::report::Report;

pub struct Weighable<'a> {
    /// What has the labels: "row", "column" or "vertex".
    pub thing: &'static str,
    pub labels: &'a Labels,
    pub weights: &'a mut Option<Vec<f64>>,
    /// Where the name of the file of weights is kept.
    pub file: &'a mut Option<String>,
    /// The report on the matrix's or graph's own file.
    pub report: &'a mut Report,
}

impl Matrix {
    pub fn weighable_rows(&mut self) -> Weighable<'_> {
        let Self { row_labels: labels, weights, weights_file: file, report, .. } = self;
        Weighable { thing: "row", labels, weights, file, report }
    }

    pub fn weighable_columns(&mut self) -> Weighable<'_> {
        let Self { column_labels: labels, column_weights, weights_file: file, report, .. } = self;
        Weighable { thing: "column", labels, weights: column_weights, file, report }
    }
}

impl Graph {
    pub fn weighable(&mut self) -> Weighable<'_> {
        let Self { labels, weights, weights_file: file, report, .. } = self;
        Weighable { thing: "vertex", labels, weights, file, report }
    }
}
