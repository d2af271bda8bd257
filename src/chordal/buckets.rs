//! The queue of maximum cardinality search: the unvisited vertices by their visited neighbours.

use core::hint::select_unpredictable;

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error, NONE};

/// A vertex, or after the vertices the head of a bucket. Buckets are rings, one for each count
/// above 0; a vertex with count 0 is a ring by itself. So moving a vertex takes no branch.
#[derive(Clone, Copy)]
struct Cell {
    /// Once the vertex is visited: its rank.
    previous: u32,
    /// Once the vertex is visited: `NONE`.
    next: u32,
    /// The number of visited vertices that list this one.
    count: u32,
    /// The rank of the last of them, so that a repeat counts once; or `NONE`.
    latest: u32,
}

impl Cell {
    fn alone(index: u32) -> Self {
        Self { previous: index, next: index, count: 0, latest: NONE }
    }
}

/// A vertex as it leaves the queue.
pub(super) struct Visit {
    pub vertex: u32,
    pub count: u32,
    pub latest: u32,
}

pub(super) struct Buckets<'a> {
    cells: List<'a, Cell>,
    vertices: u32,
    /// No vertex has a higher count.
    top: u32,
    /// All vertices before this one are visited.
    unvisited: u32,
}

impl<'a> Buckets<'a> {
    pub const fn budget(vertices: u64) -> Budget {
        Budget::NONE.array::<Cell>(2 * vertices + 2)
    }

    pub fn new(vertices: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let mut cells = arena.list(2 * vertices as usize + 2)?;
        cells.extend((0..=vertices).map(Cell::alone));
        Ok(Self { cells, vertices, top: 0, unvisited: 0 })
    }

    /// Gives `rank` to a vertex of the highest count, and makes room for counts one higher.
    #[inline]
    pub fn pop(&mut self, rank: u32) -> Visit {
        let first_at = |count: u32| self.cells[(self.vertices + count) as usize].next;
        while self.top > 0 && first_at(self.top) >= self.vertices {
            self.top -= 1;
        }
        let vertex = if self.top > 0 {
            first_at(self.top)
        } else {
            while self.cells[self.unvisited as usize].next == NONE {
                self.unvisited += 1;
            }
            self.unvisited
        };
        let Cell { count, latest, .. } = unlink(&mut self.cells, vertex);
        self.cells[vertex as usize] = Cell { previous: rank, next: NONE, count, latest: rank };
        self.top += 1;
        if self.cells.len() as u32 == self.vertices + self.top {
            self.cells.push(Cell::alone(self.vertices + self.top));
        }
        Visit { vertex, count, latest }
    }

    /// Lists each neighbour of the vertex of `rank` once: a visited one's rank in `earlier`, any
    /// other in `later`. Returns whether the vertex before it is or lists all of `earlier`.
    ///
    /// Only a repeat takes a branch, so the cache misses overlap.
    #[inline(never)] // Inlined, the loop runs out of registers.
    pub fn sort_out(
        &mut self,
        neighbors: &[u32],
        rank: u32,
        earlier: &mut List<u32>,
        later: &mut List<u32>,
    ) -> bool {
        let (cells, mut earlier, mut later) = (&mut *self.cells, earlier.tail(), later.tail());
        let (before, mut strangers) = (rank.wrapping_sub(1), 0);
        for &neighbor in neighbors {
            let cell = &mut cells[neighbor as usize];
            if cell.latest != rank {
                let is_visited = cell.next == NONE;
                strangers |= select_unpredictable(is_visited, cell.latest ^ before, 0);
                cell.latest = rank;
                earlier.push_if(cell.previous, is_visited);
                later.push_if(neighbor, !is_visited);
            }
        }
        strangers == 0
    }

    /// Moves each of `vertices` up one bucket, and lists those that were in none in `discovered`.
    #[inline(never)]
    pub fn raise(&mut self, vertices: &[u32], discovered: &mut List<u32>) {
        let (cells, heads, mut discovered) = (&mut *self.cells, self.vertices, discovered.tail());
        for &vertex in vertices {
            let count = unlink(cells, vertex).count + 1;
            let head = heads + count;
            let next = core::mem::replace(&mut cells[head as usize].next, vertex);
            cells[next as usize].previous = vertex;
            let cell = &mut cells[vertex as usize];
            (cell.previous, cell.next, cell.count) = (head, next, count);
            discovered.push_if(vertex, count == 1);
        }
    }

    #[inline]
    pub fn prefetch(&self, vertex: u32) {
        prefetch(&self.cells, vertex as usize);
    }
}

#[inline]
fn unlink(cells: &mut [Cell], vertex: u32) -> Cell {
    let cell = cells[vertex as usize];
    cells[cell.previous as usize].next = cell.next;
    cells[cell.next as usize].previous = cell.previous;
    cell
}
