//! A borrowed, validated graph.

use core::mem::replace;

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
        Matrix::budget(vertices, entries / 2).words(1, vertices)
    }

    /// Fails with a vertex that lists a neighbour which does not list it back.
    ///
    /// An entry points *up* if it names a higher vertex than the one that lists it, and *down* if a
    /// lower one. The entries of one direction are turned round, which gives each vertex its
    /// `listers`. Those must be the same as its own entries of the other direction. The direction
    /// with fewer entries is chosen, so that half of the entries always suffice as scratch.
    pub(crate) fn require_symmetric(self, arena: &mut Arena) -> Result<(), Error> {
        let (arena, count) = (&mut arena.scope(), self.vertices());
        let lists = self.adjacency.iter().zip(0u32..);
        let turned = lists.clone().flat_map(|(list, from)| list.iter().map(move |&to| [to, from]));
        let (ups, downs) = turned.clone().fold((0, 0), |(ups, downs), [to, from]| {
            (ups + usize::from(to > from), downs + usize::from(to < from))
        });
        // XOR with all ones reverses the order of numbers. So `is_chosen` is `to > from` if the
        // entries that point up are chosen, and `to < from` otherwise, without a branch.
        let flip = if ups <= downs { 0 } else { u32::MAX };
        let is_chosen = move |to: u32, from: u32| to ^ flip > from ^ flip;
        let chosen = turned.filter(|&[to, from]| is_chosen(to, from));
        let listers = Matrix::gather(count, count, ups.min(downs), chosen, arena)?;

        let marks = arena.take(count as usize, NONE)?;
        let mut mark =
            |vertex: u32, value| marks.get_mut(vertex as usize).map(|it| replace(it, value));
        for ((list, vertex), listers) in lists.zip(listers.iter()) {
            // Each vertex has its own two marks, so those of earlier vertices need no clearing.
            // Half of a mark is the vertex that wrote it.
            let (lists_it, is_listed_back) = (2 * vertex, 2 * vertex + 1);
            listers.iter().for_each(|&lister| _ = mark(lister, lists_it));
            for &neighbor in list.iter().filter(|&&neighbor| is_chosen(vertex, neighbor)) {
                if mark(neighbor, is_listed_back).is_none_or(|old| old / 2 != vertex) {
                    return Err(Error::NotSymmetric { at: vertex });
                }
            }
            if let Some(&at) =
                listers.iter().find(|&&it| mark(it, is_listed_back) == Some(lists_it))
            {
                return Err(Error::NotSymmetric { at });
            }
        }
        Ok(())
    }

    /// The error for a graph that is known to be asymmetric.
    pub(crate) fn asymmetry(self, arena: &mut Arena) -> Error {
        self.require_symmetric(arena).expect_err("the graph is asymmetric")
    }
}
