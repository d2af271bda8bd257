//! What each format tells the rest of the program about itself.

use super::input::{Input, Want};
use super::text::lines::Sample;
use crate::app::data::{Format, Graph, Graphs, Matrix, Result};

#[derive(Clone, Copy)]
pub struct Definition {
    pub format: Format,
    /// The extensions that settle the matter, in lower case.
    pub extensions: &'static [&'static str],
    /// What shows this format in a file's first lines. The formats of plain fields look alike, so
    /// they leave that to `detect/fields.rs`.
    pub evidence: &'static [Rule<Sign>],
    /// Whether a spreadsheet could show the same evidence, so that `.csv` and `.tsv` outweigh it.
    pub yields_to_spreadsheets: bool,
    /// Whether any word can be a label, so that the reader alone would accept text that is no data.
    pub takes_any_word: bool,
    /// Whether its lines are the rows of a spreadsheet, whose columns the flags can name.
    pub has_columns: bool,
    pub reads: Reads,
}

impl Definition {
    /// A format that only `--format` selects, for `..` to complete a definition with.
    pub const fn named(name: &'static str, reads: Reads) -> Self {
        Self {
            format: Format(name),
            extensions: &[],
            evidence: &[],
            yields_to_spreadsheets: false,
            takes_any_word: false,
            has_columns: false,
            reads,
        }
    }
}

/// What a format holds, with its reader.
#[derive(Clone, Copy)]
pub enum Reads {
    Matrix(fn(Input) -> Result<Matrix>),
    /// A matrix, which may be a graph's adjacency matrix.
    MatrixOrGraph(fn(Input) -> Result<Matrix>),
    /// A matrix or a graph, with a reader for each.
    Either(fn(Input) -> Result<Matrix>, fn(Input) -> Result<Graph>),
    Graph(fn(Input) -> Result<Graph>),
    Graphs(fn(Input) -> Box<dyn Graphs>),
}

/// A rule of detection.
pub struct Rule<Test> {
    /// What the rule sees. In messages it follows "it has".
    pub name: &'static str,
    /// A file that this rule decides, and no rule before it. A test holds every rule to that.
    #[cfg_attr(not(test), expect(dead_code))]
    pub example: &'static str,
    pub test: Test,
}

/// Whether a file's first lines show something.
pub type Sign = fn(&Sample, Want) -> bool;
