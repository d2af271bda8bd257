//! What each format tells the rest of the program about itself.

use super::input::{Input, Want};
use super::text::lines::Sample;
use crate::app::data::{Format, Graph, Graphs, Matrix, Result};

#[derive(Clone, Copy)]
pub struct Definition {
    pub format: Format,
    /// The extensions that settle the matter, in lower case.
    pub extensions: &'static [&'static str],
    /// Whether a file's first lines show this format. The formats of plain fields look alike, so
    /// they leave that to `kind.rs`.
    pub recognises: fn(&Sample, Want) -> bool,
    /// Whether any word can be a label, so that the reader alone would accept text that is no data.
    pub takes_any_word: bool,
    pub reads: Reads,
}

/// What a format holds, with its reader.
#[derive(Clone, Copy)]
pub enum Reads {
    Matrix(fn(Input) -> Result<Matrix>),
    /// A matrix, which may be a graph's adjacency matrix.
    MatrixOrGraph(fn(Input) -> Result<Matrix>),
    Graph(fn(Input) -> Result<Graph>),
    Graphs(fn(Input) -> Box<dyn Graphs>),
}
