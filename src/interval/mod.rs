//! An interval model, or a Lekkerkerker-Boland subgraph.
//!
//! A graph is an interval graph exactly when it is chordal and its maximal cliques can be ordered
//! so that each vertex's cliques are consecutive (Fulkerson and Gross 1965).

mod asteroidal;
mod obstruction;

pub use asteroidal::{asteroidal, asteroidal_workspace};

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::c1p::{self, WitnessBuffer};
use crate::chordal::{Visits, balls, find_hole, hole_budget};
use crate::{Arena, Error, Graph, Interval, Matrix, Obstruction, ObstructionFamily, TuckerFamily};

/// The bytes that [`solve`] needs at most, for yes and for no.
pub const fn workspace(vertices: u32, entries: usize) -> usize {
    let (vertices, entries) = (vertices as u64, entries as u64);
    let in_ball = search_budget(vertices / 2, entries / 2).words(2, vertices / 2);
    let scratch = search_budget(vertices, entries).or(balls::budget(vertices, entries, in_ball));
    scratch.words(3, vertices).bytes()
}

/// Finds an interval for each vertex, or a minimal induced subgraph that has none. Takes linear
/// time.
///
/// The ends number the maximal cliques from left to right, so no model has fewer distinct ends.
/// If the first subgraph found is long, it looks for one of at most a dozen vertices.
///
/// # Errors
/// [`Error::NotSymmetric`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(graph: Graph, arena: &mut Arena<'a>) -> Result<Interval<&'a [u32]>, Error> {
    let count = graph.vertices() as usize;
    let (left, right) = (arena.take(count, 0)?, arena.take(count, 0)?);
    let mut vertices = arena.list(count)?;
    Ok(match search(graph, left, right, &mut vertices, arena)? {
        None => Interval::Model { left, right },
        Some(family) => {
            let family = balls::shorten(graph, family, &mut vertices, arena, search_ball)?;
            Interval::Obstruction(Obstruction { family, vertices: vertices.into_slice() })
        }
    })
}

fn search_ball(
    ball: Graph,
    witness_vertices: &mut List<u32>,
    arena: &mut Arena,
) -> Result<Option<ObstructionFamily>, Error> {
    let count = ball.vertices() as usize;
    search(ball, arena.take(count, 0)?, arena.take(count, 0)?, witness_vertices, arena)
}

pub(crate) const fn search_budget(vertices: u64, entries: u64) -> Budget {
    let cliques = Matrix::budget(vertices, vertices + entries / 2).words(1, vertices);
    let ordering = cliques.and(c1p::search_budget(vertices, vertices));
    let no = Graph::symmetry_budget(vertices, entries).or(obstruction::budget(vertices));
    let chordal = ordering.or(no).and(WitnessBuffer::budget(vertices, vertices)).words(1, vertices);
    Visits::budget(vertices, entries, chordal.or(hole_budget(vertices)))
}

/// Fills `left` and `right`, or fills `witness_vertices` and returns their family. Keeps nothing in
/// `arena`.
pub(crate) fn search(
    graph: Graph,
    left: &mut [u32],
    right: &mut [u32],
    witness_vertices: &mut List<u32>,
    arena: &mut Arena,
) -> Result<Option<ObstructionFamily>, Error> {
    let arena = &mut arena.scope();
    let visits = Visits::new(graph, arena)?;
    if find_hole(graph, &visits, witness_vertices, arena)? {
        return Ok(Some(ObstructionFamily::Hole));
    }

    let mut closers = arena.list(left.len())?;
    closers.extend(visits.clique_closers());
    let mut witness = WitnessBuffer::with_room(closers.len(), arena)?;
    if let Some(family) = order_cliques(&visits, &closers, [left, right], &mut witness, arena)? {
        graph.require_symmetric(arena)?;
        let tucker = witness.finish(family);
        return obstruction::complete(&visits, &closers, tucker, witness_vertices, arena).map(Some);
    }
    if neighbors_meet(graph, visits.vertex, left, right) {
        Ok(None)
    } else {
        Err(graph.asymmetry(arena))
    }
}

/// Writes each vertex's first and last clique, or a Tucker submatrix of the clique matrix.
fn order_cliques(
    visits: &Visits,
    closers: &[u32],
    [left, right]: [&mut [u32]; 2],
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<Option<TuckerFamily>, Error> {
    let arena = &mut arena.scope();
    let cliques = clique_matrix(visits, closers, arena)?;
    let order = arena.take(closers.len(), 0)?;
    if let Some(family) = c1p::search(cliques, order, witness, arena)? {
        return Ok(Some(family));
    }
    let places = arena.take(order.len(), 0)?;
    for (&clique, place) in order.iter().zip(0..) {
        places[clique as usize] = place;
    }
    for (row, &vertex) in cliques.iter().zip(visits.vertex) {
        (left[vertex as usize], right[vertex as usize]) = c1p::ends(row, places);
    }
    Ok(None)
}

/// Whether each vertex's interval meets those of all the neighbours that it lists. That holds
/// exactly if the graph is symmetric, and is cheaper to test than symmetry itself.
///
/// The intervals were built from the entries that point back to a vertex of lower rank. So two
/// intervals meet exactly when the later vertex lists the earlier one. If this test passes, each
/// entry that points forward therefore has a partner that points back. [`Visits`] has counted
/// equally many of each kind, so no entry that points back is without a partner either.
fn neighbors_meet(graph: Graph, by_rank: &[u32], left: &[u32], right: &[u32]) -> bool {
    const LONG_LIST: usize = 256;
    let right = &right[..left.len()];
    let meets_all = |vertex: u32| {
        let (start, end) = (left[vertex as usize], right[vertex as usize]);
        graph
            .neighbors(vertex)
            .iter()
            .all(|&it| left[it as usize] <= end && start <= right[it as usize])
    };
    // Long lists are read fastest in the order in which they lie in memory. Short ones are read by
    // rank, since vertices of nearby ranks share neighbours, whose intervals then stay in the
    // cache.
    if graph.entries().len() / LONG_LIST > left.len() {
        return (0..graph.vertices()).all(meets_all);
    }
    by_rank.iter().enumerate().all(|(rank, &vertex)| {
        graph.adjacency.prefetch_rows(by_rank, rank);
        if let Some(&soon) = by_rank.get(rank + 32) {
            prefetch(left, soon as usize);
            prefetch(right, soon as usize);
        }
        meets_all(vertex)
    })
}

/// A row for each rank, and a column for each maximal clique.
fn clique_matrix<'a>(
    visits: &Visits,
    closers: &[u32],
    arena: &mut Arena<'a>,
) -> Result<Matrix<'a>, Error> {
    let size = closers.iter().map(|&last| visits.earlier(last).len() + 1).sum();
    let members = |(&last, clique)| visits.clique(last).map(move |rank| [rank, clique]);
    let ones = closers.iter().zip(0..).flat_map(members);
    Matrix::gather(visits.vertex.len() as u32, closers.len() as u32, size, ones, arena)
}
