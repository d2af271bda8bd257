//! The graph renumbered by the order of the search.
//!
//! A vertex's *rank* is its place in that order. Neighbours tend to have nearby ranks, so all later
//! steps stay in the cache.

use super::search;
use crate::budget::Budget;
use crate::matrix::accumulate;
use crate::{Arena, Error, Graph, Matrix, NONE};

pub(crate) struct Visits<'a> {
    /// By rank.
    pub vertex: &'a [u32],
    /// By vertex.
    pub rank: &'a [u32],
    /// For each rank, the ranks of its earlier neighbours: rising, and without repeats.
    pub earlier: Matrix<'a>,
}

impl<'a> Visits<'a> {
    /// The visits, and `then` while they live. Only an asymmetric graph, which gets no further,
    /// can have more earlier neighbours than half its entries.
    pub const fn budget(vertices: u64, entries: u64, then: Budget) -> Budget {
        let listing = Budget::NONE.words(1, entries).words(2, vertices + 1);
        search::budget(vertices).or(listing).or(then.words(1, entries / 2)).words(3, vertices + 2)
    }

    /// Searches the graph, and tests on the way that it is symmetric.
    pub fn new(graph: Graph, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let count = graph.vertices() as usize;
        let (vertex, rank) = (arena.take(count, 0)?, arena.take(count, 0)?);
        // Sizes sit two places up and cursors one, so that the cursors end as the offsets.
        let starts = arena.take(count + 2, 0)?;
        search::search(graph, vertex, &mut starts[2..], arena)?;
        accumulate(starts);
        for (&vertex, place) in vertex.iter().zip(0..) {
            rank[vertex as usize] = place;
        }

        let entries = arena.take(starts[count + 1] as usize, 0)?;
        let arena = &mut arena.scope();
        let listed_by = arena.take(count, NONE)?;
        let mut later = arena.list(count + 1)?;
        for (&this, own) in vertex.iter().zip(0..) {
            graph.adjacency.prefetch_rows(vertex, own as usize);
            later.clear();
            let mut earlier = 0;
            for &neighbor in graph.neighbors(this) {
                let other = rank[neighbor as usize];
                let is_new = core::mem::replace(&mut listed_by[other as usize], own) != own;
                later.push_if(other, is_new & (other > own));
                earlier += usize::from(is_new & (other < own));
            }
            for &other in later.iter() {
                let cursor = &mut starts[other as usize + 1];
                entries[*cursor as usize] = own;
                *cursor += 1;
            }
            let listers =
                &entries[starts[own as usize] as usize..starts[own as usize + 1] as usize];
            if let Some(&other) = listers.iter().find(|&&other| listed_by[other as usize] != own) {
                return Err(Error::NotSymmetric { at: vertex[other as usize] });
            }
            if earlier != listers.len() {
                return Err(Error::NotSymmetric { at: this });
            }
        }
        Ok(Self {
            vertex,
            rank,
            earlier: Matrix::trusted(count as u32, &starts[..=count], entries),
        })
    }

    /// In a chordal graph: the highest rank in each maximal clique, rising.
    pub fn clique_closers(&self) -> impl Iterator<Item = u32> + Clone {
        let size = |rank| self.earlier.row(rank).len();
        (0..self.earlier.rows()).filter(move |&rank| size(rank + 1) <= size(rank))
    }

    /// The ranks of `last` and its earlier neighbours.
    pub fn clique(&self, last: u32) -> impl Iterator<Item = u32> + Clone + use<'a> {
        self.earlier.row(last).iter().copied().chain([last])
    }
}
