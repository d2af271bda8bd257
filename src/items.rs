//! The input of a repair: what it may drop.

use crate::weights::Weights;
use crate::{Error, Genome, Graph, GraphClass, Matrix};

/// The rows, columns or vertices of which a repair drops some. They are its *items*.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Items<'a> {
    /// Rows, until the others have a consecutive order.
    Rows(Matrix<'a>),
    /// Rows, until the others have an order on their circles or chromosomes.
    Genome(Genome<'a>),
    /// Columns, until the others have a consecutive order.
    Columns(Matrix<'a>),
    /// Vertices, until the others induce a graph of this class.
    Vertices(Graph<'a>, GraphClass),
}

impl<'a> Items<'a> {
    pub(crate) fn count(self) -> u32 {
        match self {
            Self::Rows(_) | Self::Genome(_) => self.matrix().rows(),
            Self::Columns(matrix) => matrix.columns(),
            Self::Vertices(graph, _) => graph.vertices(),
        }
    }

    /// The matrix, or the graph's adjacency lists.
    pub(crate) fn matrix(self) -> Matrix<'a> {
        match self {
            Self::Rows(matrix) | Self::Columns(matrix) => matrix,
            Self::Genome(genome) => genome.matrix(),
            Self::Vertices(graph, _) => graph.adjacency,
        }
    }

    pub(crate) fn weights(self, weights: Option<&[f64]>) -> Result<Weights<'_>, Error> {
        Weights::counted(self.count(), weights, 1)
    }
}
