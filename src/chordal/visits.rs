//! Maximum cardinality search: always visit a vertex with the most visited neighbours.
//!
//! A vertex's *rank* is its place in that order. Neighbours tend to have nearby ranks, so the search
//! writes the graph down by rank, and all later steps stay in the cache.

use core::hint::select_unpredictable;
use core::iter;

use super::buckets::Buckets;
use crate::arena::{CAN_PREFETCH, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error, Graph, MAX_SIZE};

/// From this many vertices on, the search outgrows the cache.
const MANY_VERTICES: u32 = 1 << 15;

/// A prefetch holds up the processor until it has found the page. Those of several visits are made
/// together, so that they wait at the same time.
const VISITS_PER_FETCH: u32 = 4;

/// The order of the search, and each vertex's *earlier neighbours*: those of lower rank that it
/// lists.
///
/// The graph need not be symmetric. The search tests only that each vertex lists as many earlier
/// vertices as there are earlier vertices that list it.
///
/// A vertex that lists `k` later vertices is *regular* if the later vertices that list it are
/// exactly those of the next `k` ranks.
pub(crate) struct Visits<'a> {
    /// The vertex of each rank.
    pub vertex: &'a [u32],
    /// For each rank, where its earlier neighbours are in `ranks`.
    pub earlier_lists: &'a [EarlierNeighbors],
    /// A bit for each rank, which is set unless its vertex is regular.
    irregular: &'a [u32],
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
    /// The highest of the ranks. A list that extends the previous one holds `EXTENDS` instead, and one
    /// that is only a part of such a list, or empty, holds `WITHIN`. Neither is a rank.
    pub latest: u32,
}

impl EarlierNeighbors {
    const EXTENDS: u32 = MAX_SIZE;
    const WITHIN: u32 = MAX_SIZE + 1;

    /// Whether it holds nothing but the previous vertex and earlier neighbours of that one.
    pub fn is_within_previous(self) -> bool {
        self.latest >= Self::EXTENDS
    }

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
        let ranks = 'search: {
            let arena = &mut arena.scope();
            let (mut discovered, mut later) = (arena.list(count + 1)?, arena.list(count + 1)?);
            let mut buckets = Buckets::new(graph.vertices(), arena)?;
            let (mut list, mut fetched) = (EarlierNeighbors::default(), [0; 2]);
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
                    break 'search None;
                }
                buckets.raise(visit.vertex, &later, &mut discovered);
                vertex.push(visit.vertex);
                let extends = is_within & (visit.count == list.count + 1);
                let within =
                    if extends { EarlierNeighbors::EXTENDS } else { EarlierNeighbors::WITHIN };
                let latest = select_unpredictable(is_within, within, visit.latest);
                earlier.truncate(select_unpredictable(extends, start, earlier.len()));
                earlier.push_if(rank.wrapping_sub(1), extends);
                let start = earlier.len() as u32 - visit.count;
                list = EarlierNeighbors { start, count: visit.count, latest };
                earlier_lists.push(list);
                if CAN_PREFETCH && rank % VISITS_PER_FETCH == 0 {
                    fetched = fetch(graph, &buckets, &discovered, fetched);
                }
            }
            // The room for one more list was not needed, and takes the bits.
            let ranks = earlier.detach();
            earlier.extend((0..count.div_ceil(32)).map(|_| 0));
            buckets.mark_irregular(&mut earlier);
            Some(ranks)
        };
        let Some(ranks) = ranks else { return Err(graph.asymmetry(arena)) };
        let (vertex, earlier_lists) = (vertex.into_slice(), earlier_lists.into_slice());
        Ok(Self { vertex, earlier_lists, irregular: earlier.into_slice(), ranks })
    }

    #[inline]
    pub fn is_regular(&self, rank: usize) -> bool {
        self.irregular[rank / 32] >> (rank % 32) & 1 == 0
    }

    /// The ranks of the earlier neighbours, without repeats.
    #[inline]
    pub fn earlier(&self, rank: u32) -> &'a [u32] {
        let EarlierNeighbors { start, count, .. } = self.earlier_lists[rank as usize];
        &self.ranks[start as usize..][..count as usize]
    }

    /// In a chordal graph: whether `rank` is the highest in a maximal clique.
    #[inline]
    pub fn closes_clique(&self, rank: u32) -> bool {
        !self.earlier_lists.get(rank as usize + 1).is_some_and(|it| it.extends())
    }

    /// The ranks of `last` and its earlier neighbours.
    pub fn clique(&self, last: u32) -> impl Iterator<Item = u32> + Clone + use<'a> {
        self.earlier(last).iter().copied().chain(iter::once(last))
    }
}

/// A vertex is *discovered* when a visited vertex first lists it, and is usually visited soon
/// after. So this prefetches the adjacency lists of those discovered since its last call. The lists
/// of the call before have arrived by now, and it prefetches the neighbours in them. `ends` are the
/// lengths of `discovered` at the last two calls, and the return value is the next `ends`.
#[inline]
fn fetch(graph: Graph, buckets: &Buckets, discovered: &[u32], ends: [usize; 2]) -> [usize; 2] {
    discovered[ends[1]..].iter().for_each(|&vertex| graph.adjacency.prefetch_row(vertex));
    if graph.vertices() >= MANY_VERTICES {
        for &vertex in &discovered[ends[0]..ends[1]] {
            for &neighbor in graph.neighbors(vertex) {
                buckets.prefetch(neighbor);
                prefetch(graph.starts(), neighbor as usize);
            }
        }
    }
    [ends[1], discovered.len()]
}
