//! Looks for a short forbidden subgraph, where a solver has found a long one.
//!
//! A false edge between distant vertices closes a long hole, and the solvers meet holes first. But
//! a short witness lies within a few steps of one of its vertices. So the same solver is run on
//! small *balls*, the vertices within some steps of a centre, which no long hole fits into.

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, Graph, Matrix, NONE, ObstructionFamily, SHORT_WITNESS};

/// The vertices within this many steps of a centre are the ball's *core*. If the ball holds no
/// witness, they need not be centres themselves.
const CORE: u8 = 2;

/// A sweep for each. Every witness but a hole lies within two steps of one of its vertices, and a
/// short hole within six. A ball reaches that far beyond its core.
const RADII: [u8; 2] = [CORE + 2, CORE + SHORT_WITNESS as u8 / 2];

/// A ball has at most half of the vertices and half of the entries, so that its copy and its
/// solver together need no more bytes than the solver does for the whole graph. `solving` is the
/// solver's scratch for that half.
pub(crate) const fn budget(vertices: u64, entries: u64, solving: Budget) -> Budget {
    let ball = Matrix::budget(vertices / 2, entries / 2).words(2, vertices / 2);
    solving.and(ball).words(1, vertices).array::<u8>(vertices)
}

/// Replaces a long `witness` by the shortest that `search` finds in a ball, and returns its family.
///
/// Where the graph is long and thin, a sweep meets each vertex in fewer than `radius` balls. It is
/// given that much work and no more, so the time is linear on any graph. It starts on the witness.
pub(crate) fn shorten(
    graph: Graph,
    mut family: ObstructionFamily,
    witness: &mut List<u32>,
    arena: &mut Arena,
    search: impl Fn(Graph, &mut List<u32>, &mut Arena) -> Result<Option<ObstructionFamily>, Error>,
) -> Result<ObstructionFamily, Error> {
    let count = graph.vertices() as usize;
    // Nothing can be left out of a witness, so one that is the whole graph is the only one.
    if witness.len() <= SHORT_WITNESS || witness.len() == count {
        return Ok(family);
    }
    let arena = &mut arena.scope();
    let mut ball = Ball::new(graph, arena)?;
    let mut found = arena.list(count / 2)?;
    // For each vertex, the radius of the last ball without a witness that had it in its core.
    let cleared_by = arena.take(count, 0)?;
    let on_witness = witness.len();
    for radius in RADII {
        let mut work = u64::from(radius) * (count as u64 + graph.entries().len() as u64);
        for turn in 0..on_witness + count {
            let centre = turn.checked_sub(on_witness).map(|vertex| vertex as u32);
            let Some(centre) = centre.or(witness.get(turn).copied()) else { continue };
            if cleared_by[centre as usize] == radius {
                continue;
            }
            let Some(left) = work.checked_sub(ball.grow(centre, radius) as u64) else { break };
            work = left;
            found.clear();
            let Some(found_family) = search(ball.copy(), &mut found, &mut arena.scope())? else {
                ball.vertices[..ball.core].iter().for_each(|&it| cleared_by[it as usize] = radius);
                continue;
            };
            if found.len() < witness.len() {
                family = found_family;
                witness.clear();
                witness.extend(found.iter().map(|&local| ball.vertices[local as usize]));
                if witness.len() <= SHORT_WITNESS {
                    return Ok(family);
                }
            }
        }
    }
    Ok(family)
}

struct Ball<'g, 'a> {
    graph: Graph<'g>,
    /// Nearest first. A vertex's place here is its number in the copy.
    vertices: List<'a, u32>,
    /// How many of them are the core.
    core: usize,
    /// For each vertex of the graph, its number in the copy, or `NONE`.
    local: &'a mut [u32],
    starts: List<'a, u32>,
    entries: List<'a, u32>,
}

impl<'g, 'a> Ball<'g, 'a> {
    fn new(graph: Graph<'g>, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let count = graph.vertices() as usize;
        Ok(Self {
            graph,
            vertices: arena.list(count / 2)?,
            core: 0,
            local: arena.take(count, NONE)?,
            starts: arena.list(count / 2 + 1)?,
            entries: arena.list(graph.entries().len() / 2)?,
        })
    }

    /// Moves to `centre`, and leaves out the vertices that there is no room for. Returns the number
    /// of its vertices and of their entries in the graph.
    fn grow(&mut self, centre: u32, radius: u8) -> usize {
        while let Some(vertex) = self.vertices.pop() {
            self.local[vertex as usize] = NONE;
        }
        let (mut entries, mut done) = (0, 0);
        let mut offered: &[u32] = &[centre];
        // The vertices before `level_end` are nearer than `distance`, and those offered are not.
        let (mut distance, mut level_end) = (0, 0);
        loop {
            for &vertex in offered {
                let degree = self.graph.neighbors(vertex).len();
                if self.local[vertex as usize] == NONE
                    && self.vertices.len() < self.local.len() / 2
                    && degree <= self.graph.entries().len() / 2 - entries
                {
                    self.local[vertex as usize] = self.vertices.len() as u32;
                    self.vertices.push(vertex);
                    entries += degree;
                }
            }
            if distance <= CORE {
                self.core = self.vertices.len();
            }
            if done == level_end {
                (distance, level_end) = (distance + 1, self.vertices.len());
            }
            if distance > radius || done == level_end {
                return self.vertices.len() + entries;
            }
            offered = self.graph.neighbors(self.vertices[done]);
            done += 1;
        }
    }

    /// The subgraph on its vertices.
    fn copy(&mut self) -> Graph<'_> {
        self.starts.set(&[0]);
        self.entries.clear();
        for &vertex in self.vertices.iter() {
            for &neighbor in self.graph.neighbors(vertex) {
                if self.local[neighbor as usize] != NONE {
                    self.entries.push(self.local[neighbor as usize]);
                }
            }
            self.starts.push(self.entries.len() as u32);
        }
        let count = self.vertices.len() as u32;
        Graph { adjacency: Matrix::trusted(count, &self.starts, &self.entries) }
    }
}
