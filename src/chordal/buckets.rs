//! The queue of maximum cardinality search: the unvisited vertices by their visited neighbours.

use core::hint::select_unpredictable;

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error, NONE};

/// A vertex, or the head of a bucket.
///
/// An unvisited vertex's *count* is the number of visited vertices that list it. The vertices of
/// one count above 0 form a *bucket*: a doubly linked ring through a head, which is the cell
/// `vertices + count`. A vertex of count 0 is a ring by itself. Every unvisited vertex thus has two
/// ring neighbours, and moving it takes no branch. A head uses only `previous` and `next`.
#[derive(Clone, Copy)]
struct Cell {
    /// Until the vertex is visited, the cell before it in its ring. Afterwards, its
    /// [rank](Self::rank).
    previous: u32,
    /// Until the vertex is visited, the cell after it in its ring. Afterwards `VISITED` plus the
    /// number of later vertices that it lists.
    next: u32,
    /// The vertex's count. At its visit it starts again from 0, and so counts the later vertices
    /// that list it.
    count: u32,
    /// The rank of the last visited vertex that is this one or lists it; `NONE` before there is
    /// one. It goes on changing after the visit, and makes a loop or a repeated entry easy to skip.
    latest: u32,
}

/// More than the number of any cell.
const VISITED: u32 = 1 << 31;

impl Cell {
    fn alone(index: u32) -> Self {
        Self { previous: index, next: index, count: 0, latest: NONE }
    }

    fn visited(rank: u32) -> Self {
        Self { previous: rank, next: VISITED, count: 0, latest: rank }
    }

    fn is_visited(&self) -> bool {
        self.next >= VISITED
    }

    /// For a visited vertex: how many were visited before it.
    fn rank(&self) -> u32 {
        self.previous
    }
}

/// A vertex as it leaves the queue.
pub(super) struct Visit {
    pub vertex: u32,
    /// The number of visited vertices that list it.
    pub count: u32,
    /// The rank of the last of them, or `NONE`.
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
        // A bucket is empty when its head leads to itself, and heads come after all vertices.
        while self.top > 0 && first_at(self.top) >= self.vertices {
            self.top -= 1;
        }
        let vertex = if self.top > 0 {
            first_at(self.top)
        } else {
            while self.cells[self.unvisited as usize].is_visited() {
                self.unvisited += 1;
            }
            self.unvisited
        };
        let Cell { count, latest, .. } = unlink(&mut self.cells, vertex);
        self.cells[vertex as usize] = Cell::visited(rank);
        self.top += 1;
        if self.cells.len() as u32 == self.vertices + self.top {
            self.cells.push(Cell::alone(self.vertices + self.top));
        }
        Visit { vertex, count, latest }
    }

    /// Splits the `neighbors` of the vertex that was just given `rank`, without loops and repeats.
    /// The ranks of the visited ones go to `earlier`, and the unvisited ones go to `later`. The count
    /// of each rises by one.
    ///
    /// Returns whether each of the visited ones is the previous vertex, that of `rank - 1`, or a
    /// neighbour of it. The caller needs that to see whether this vertex extends the same clique.
    ///
    /// The loop branches only on a repeat, which is rare. So the processor can run ahead, and wait
    /// for several cache misses at once.
    #[inline(never)] // Inlined, the loop runs out of registers.
    pub fn split_neighbors(
        &mut self,
        neighbors: &[u32],
        rank: u32,
        earlier: &mut List<u32>,
        later: &mut List<u32>,
    ) -> bool {
        let (cells, mut earlier, mut later) = (&mut *self.cells, earlier.tail(), later.tail());
        let (before, mut differences) = (rank.wrapping_sub(1), 0);
        for &neighbor in neighbors {
            let cell = &mut cells[neighbor as usize];
            if cell.latest != rank {
                let is_visited = cell.is_visited();
                // `latest` equals `before` exactly if the previous vertex is this neighbour or
                // lists it. Otherwise the XOR of the two is not 0, and leaves a bit in
                // `differences`.
                differences |= select_unpredictable(is_visited, cell.latest ^ before, 0);
                (cell.count, cell.latest) = (cell.count + 1, rank);
                earlier.push_if(cell.rank(), is_visited);
                later.push_if(neighbor, !is_visited);
            }
        }
        differences == 0
    }

    /// Moves each of the `later` neighbours of `visited` up to the bucket of its new count, and
    /// lists those that were in none in `discovered`.
    #[inline(never)]
    pub fn raise(&mut self, visited: u32, later: &[u32], discovered: &mut List<u32>) {
        let (cells, heads, mut discovered) = (&mut *self.cells, self.vertices, discovered.tail());
        cells[visited as usize].next += later.len() as u32;
        for &vertex in later {
            let count = unlink(cells, vertex).count;
            let head = heads + count;
            let next = core::mem::replace(&mut cells[head as usize].next, vertex);
            cells[next as usize].previous = vertex;
            let cell = &mut cells[vertex as usize];
            (cell.previous, cell.next) = (head, next);
            discovered.push_if(vertex, count == 1);
        }
    }

    /// After the last visit: sets the bit of each rank whose vertex is not [regular](super::Visits).
    pub fn mark_irregular(&self, bits: &mut [u32]) {
        for cell in &self.cells[..self.vertices as usize] {
            let (rank, listed) = (cell.rank(), cell.next - VISITED);
            let is_regular = (cell.count == listed) & (cell.latest == rank + listed);
            bits[rank as usize / 32] |= u32::from(!is_regular) << (rank % 32);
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
