//! Maximum cardinality search: always visit a vertex with the most visited neighbours.
//!
//! A vertex's *rank* is its place in that order. Neighbours tend to have nearby ranks, so the search
//! writes the graph down by rank, and all later steps stay in the cache.

use super::buckets::Buckets;
use crate::arena::{CAN_PREFETCH, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error, Graph, MAX_SIZE};

/// From this many vertices on, the search outgrows the cache.
const MANY_VERTICES: u32 = 1 << 15;

/// The order of the search, and each vertex's *earlier neighbours*: those of lower rank that it
/// lists.
///
/// The graph need not be symmetric. The search tests only that each vertex lists as many earlier
/// vertices as there are earlier vertices that list it.
pub(crate) struct Visits<'a> {
    /// The vertex of each rank.
    pub vertex: &'a [u32],
    /// For each rank, where its earlier neighbours are in `ranks`.
    pub earlier_lists: &'a [EarlierNeighbors],
    ranks: &'a [u32],
}

/// Where the ranks of one vertex's earlier neighbours are listed.
///
/// Often they are exactly the previous vertex and that one's earlier neighbours. The vertex then
/// *extends* the previous list: it shares that list's memory, and adds one rank at the end.
#[derive(Clone, Copy, Default)]
pub(crate) struct EarlierNeighbors {
    start: u32,
    pub count: u32,
    /// The highest of the ranks, or `NONE` if there is none. A list that extends the previous one
    /// holds `EXTENDS` instead, which is no rank.
    pub latest: u32,
}

impl EarlierNeighbors {
    const EXTENDS: u32 = MAX_SIZE;

    pub fn extends(self) -> bool {
        self.latest == Self::EXTENDS
    }
}

impl<'a> Visits<'a> {
    /// The bytes for the visits, and for the scratch `then` that is taken while they live.
    pub const fn budget(vertices: u64, entries: u64, then: Budget) -> Budget {
        let searching = Buckets::budget(vertices).words(2, vertices + 1);
        let scratch = searching.or(Graph::symmetry_budget(vertices, entries)).or(then);
        scratch
            .array::<EarlierNeighbors>(vertices)
            .words(1, vertices)
            .words(1, entries / 2 + vertices + 1)
    }

    pub fn new(graph: Graph, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let count = graph.vertices() as usize;
        let (mut vertex, mut earlier_lists) = (arena.list(count)?, arena.list(count)?);
        // In a symmetric graph at most half of the entries name an earlier vertex. In any other,
        // the search stops at the first vertex that lists too many, so one more list must fit.
        let mut earlier = arena.list(graph.entries().len() / 2 + count + 1)?;
        {
            let arena = &mut arena.scope();
            let mut buckets = Buckets::new(graph.vertices(), arena)?;
            let (mut later, mut discovered) = (arena.list(count + 1)?, arena.list(count + 1)?);
            let (mut list, mut fetched) = (EarlierNeighbors::default(), [0; 3]);
            for rank in 0..graph.vertices() {
                let (visit, start) = (buckets.pop(rank), earlier.len());
                later.clear();
                let is_within = buckets.split_neighbors(
                    graph.neighbors(visit.vertex),
                    rank,
                    &mut earlier,
                    &mut later,
                );
                if earlier.len() - start != visit.count as usize {
                    break;
                }
                buckets.raise(&later, &mut discovered);
                vertex.push(visit.vertex);
                let mut latest = visit.latest;
                if is_within && visit.count == list.count + 1 {
                    latest = EarlierNeighbors::EXTENDS;
                    earlier.truncate(start);
                    earlier.push(rank - 1);
                }
                let start = earlier.len() as u32 - visit.count;
                list = EarlierNeighbors { start, count: visit.count, latest };
                earlier_lists.push(list);
                if CAN_PREFETCH {
                    fetched = fetch(graph, &buckets, &discovered, fetched);
                }
            }
        }
        if vertex.len() < count {
            return Err(graph.asymmetry(arena));
        }
        Ok(Self {
            vertex: vertex.into_slice(),
            earlier_lists: earlier_lists.into_slice(),
            ranks: earlier.into_slice(),
        })
    }

    /// The ranks of the earlier neighbours, without repeats.
    #[inline]
    pub fn earlier(&self, rank: u32) -> &'a [u32] {
        let EarlierNeighbors { start, count, .. } = self.earlier_lists[rank as usize];
        &self.ranks[start as usize..][..count as usize]
    }

    /// In a chordal graph: the highest rank in each maximal clique, rising.
    pub fn clique_closers(&self) -> impl Iterator<Item = u32> + Clone {
        let is_extended =
            |rank: u32| self.earlier_lists.get(rank as usize + 1).is_some_and(|it| it.extends());
        (0..self.earlier_lists.len() as u32).filter(move |&rank| !is_extended(rank))
    }

    /// The ranks of `last` and its earlier neighbours.
    pub fn clique(&self, last: u32) -> impl Iterator<Item = u32> + Clone + use<'a> {
        self.earlier(last).iter().copied().chain([last])
    }
}

/// A vertex is *discovered* when a visited vertex first lists it, and is usually visited soon
/// after. So its adjacency list is prefetched at once. Two visits later that list has arrived, and
/// the neighbours in it are prefetched. `ends` are the lengths of `discovered` after the last three
/// visits, and the return value is the next `ends`.
#[inline]
fn fetch(graph: Graph, buckets: &Buckets, discovered: &[u32], ends: [usize; 3]) -> [usize; 3] {
    if graph.vertices() >= MANY_VERTICES {
        for &vertex in &discovered[ends[0]..ends[1]] {
            for &neighbor in graph.neighbors(vertex) {
                buckets.prefetch(neighbor);
                prefetch(graph.starts(), neighbor as usize);
            }
        }
    }
    discovered[ends[2]..].iter().for_each(|&vertex| graph.adjacency.prefetch_row(vertex));
    [ends[1], ends[2], discovered.len()]
}
