//! Maximum cardinality search: always visit a vertex with the most visited neighbours.

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error, Graph};

const VISITED: u32 = u32::MAX;

/// A vertex, or after the vertices the head of a bucket. Buckets are rings, one for each count
/// above 0; a vertex with count 0 is a ring by itself. So moving a vertex takes no branch.
#[derive(Clone, Copy)]
struct Cell {
    previous: u32,
    next: u32,
    /// The number of visited vertices that list this one.
    count: u32,
    /// 1 + the rank of the last of them, so that a repeat counts once; or `VISITED`.
    seen: u32,
}

impl Cell {
    fn alone(index: u32) -> Self {
        Self { previous: index, next: index, count: 0, seen: 0 }
    }
}

struct Buckets<'a> {
    cells: List<'a, Cell>,
    vertices: u32,
    /// No vertex has a higher count.
    top: u32,
    /// All vertices before this one are visited.
    unvisited: u32,
}

pub(super) const fn budget(vertices: u64) -> Budget {
    Budget::NONE.array::<Cell>(2 * vertices + 2).words(1, vertices + 1)
}

/// Writes the vertex of each rank, and its number of earlier neighbours.
pub(super) fn search(
    graph: Graph,
    vertex_of: &mut [u32],
    count_of: &mut [u32],
    arena: &mut Arena,
) -> Result<(), Error> {
    let (arena, vertices) = (&mut arena.scope(), graph.vertices());
    let mut cells = arena.list(2 * vertices as usize + 2)?;
    cells.extend((0..=vertices).map(Cell::alone));
    let mut buckets = Buckets { cells, vertices, top: 0, unvisited: 0 };
    let mut raised = arena.list(vertices as usize + 1)?;

    for rank in 0..vertices {
        let vertex = buckets.pop();
        vertex_of[rank as usize] = vertex;
        count_of[rank as usize] = buckets.cells[vertex as usize].count;
        // Two loops: the first has no branch, so its cache misses overlap.
        raised.clear();
        for &neighbor in graph.neighbors(vertex) {
            let seen = &mut buckets.cells[neighbor as usize].seen;
            raised.push_if(neighbor, *seen <= rank);
            *seen = (rank + 1).max(*seen);
            prefetch(graph.starts(), neighbor as usize);
        }
        for &neighbor in raised.iter() {
            buckets.raise(neighbor);
            graph.adjacency.prefetch_row(neighbor);
        }
    }
    Ok(())
}

impl Buckets<'_> {
    /// Visits a vertex of the highest count, and makes room for counts one higher.
    #[inline]
    fn pop(&mut self) -> u32 {
        while self.top > 0 && self.cells[(self.vertices + self.top) as usize].next >= self.vertices
        {
            self.top -= 1;
        }
        let vertex = if self.top > 0 {
            self.cells[(self.vertices + self.top) as usize].next
        } else {
            while self.cells[self.unvisited as usize].seen == VISITED {
                self.unvisited += 1;
            }
            self.unvisited
        };
        self.unlink(vertex);
        self.cells[vertex as usize].seen = VISITED;
        self.top += 1;
        if self.cells.len() as u32 == self.vertices + self.top {
            self.cells.push(Cell::alone(self.vertices + self.top));
        }
        vertex
    }

    #[inline]
    fn unlink(&mut self, vertex: u32) {
        let Cell { previous, next, .. } = self.cells[vertex as usize];
        self.cells[previous as usize].next = next;
        self.cells[next as usize].previous = previous;
    }

    #[inline]
    fn raise(&mut self, vertex: u32) {
        self.unlink(vertex);
        let count = self.cells[vertex as usize].count + 1;
        let head = self.vertices + count;
        let next = core::mem::replace(&mut self.cells[head as usize].next, vertex);
        self.cells[next as usize].previous = vertex;
        let cell = &mut self.cells[vertex as usize];
        (cell.previous, cell.next, cell.count) = (head, next, count);
    }
}
