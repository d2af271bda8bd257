//! A borrowed, validated graph.

use crate::budget::Budget;
use crate::matrix::validate_pairs;
use crate::{Arena, Error, Matrix, NONE};

/// An undirected graph as adjacency lists in compressed sparse rows.
///
/// Each edge is listed from both ends, in any order. Loops and repeats are ignored.
#[derive(Clone, Copy, Debug)]
pub struct Graph<'a> {
    pub(crate) adjacency: Matrix<'a>,
}

impl<'a> Graph<'a> {
    /// The graph in which `v` has the neighbours `neighbors[starts[v]..starts[v + 1]]`.
    ///
    /// Takes linear time. Testing symmetry needs memory, so the solvers and checkers do that.
    ///
    /// # Errors
    /// [`Error::TooLarge`], [`Error::BadOffsets`] or [`Error::IndexOutOfRange`].
    pub fn new(starts: &'a [u32], neighbors: &'a [u32]) -> Result<Self, Error> {
        let vertices = u32::try_from(starts.len().saturating_sub(1)).unwrap_or(u32::MAX);
        Ok(Self { adjacency: Matrix::new(vertices, starts, neighbors)? })
    }

    /// The graph with these edges, each given in either direction or both, built in `arena` in
    /// linear time.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] names the edge. [`Error::TooLarge`], [`Error::WorkspaceTooSmall`].
    pub fn from_edges(
        vertices: u32,
        edges: &[[u32; 2]],
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        validate_pairs(vertices, vertices, edges)?;
        let arcs = edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        Ok(Self { adjacency: Matrix::gather(vertices, vertices, 2 * edges.len(), arcs, arena)? })
    }

    /// The bytes that [`from_edges`](Self::from_edges) needs.
    pub const fn workspace(vertices: u32, edges: usize) -> usize {
        Matrix::budget(vertices as u64, (edges as u64).saturating_mul(2)).bytes()
    }

    /// The number of vertices.
    pub fn vertices(self) -> u32 {
        self.adjacency.columns()
    }

    /// Where each list starts in [`entries`](Self::entries), and last the number of entries.
    pub fn starts(self) -> &'a [u32] {
        self.adjacency.starts()
    }

    /// All adjacency lists, one after the other.
    pub fn entries(self) -> &'a [u32] {
        self.adjacency.entries()
    }

    /// The neighbours of `vertex`, as given; empty if there is no such vertex.
    #[inline]
    pub fn neighbors(self, vertex: u32) -> &'a [u32] {
        self.adjacency.row(vertex)
    }

    pub(crate) const fn symmetry_budget(vertices: u64, entries: u64) -> Budget {
        Matrix::budget(vertices, entries).words(1, vertices)
    }

    /// Names the first vertex that lists a neighbour which does not list it back.
    pub(crate) fn require_symmetric(self, arena: &mut Arena) -> Result<(), Error> {
        let mut arena = arena.scope();
        let listers = self.adjacency.transpose(&mut arena)?;
        let lists = arena.take(self.vertices() as usize, NONE)?;
        for vertex in 0..self.vertices() {
            for &lister in listers.row(vertex) {
                if let Some(listed) = lists.get_mut(lister as usize) {
                    *listed = vertex;
                }
            }
            if self.neighbors(vertex).iter().any(|&w| lists.get(w as usize) != Some(&vertex)) {
                return Err(Error::NotSymmetric { at: vertex });
            }
        }
        Ok(())
    }
}
