//! An interval model, or a Lekkerkerker-Boland subgraph.
//!
//! A graph is an interval graph exactly when it is chordal and its maximal cliques can be ordered
//! so that each vertex's cliques are consecutive (Fulkerson and Gross 1965).

mod asteroidal;
mod obstruction;

pub use asteroidal::{asteroidal, asteroidal_workspace};

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::c1p::{self, Feed, WitnessBuffer};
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
    (0..graph.vertices()).for_each(|rank| closers.push_if(rank, visits.closes_clique(rank)));
    let mut witness = WitnessBuffer::with_room(closers.len(), arena)?;
    if let Some(family) = order_cliques(&visits, &closers, [left, right], &mut witness, arena)? {
        graph.require_symmetric(arena)?;
        let tucker = witness.finish(family);
        return obstruction::complete(&visits, &closers, tucker, witness_vertices, arena).map(Some);
    }
    let mut irregular = closers;
    irregular.clear();
    for (rank, &vertex) in visits.vertex.iter().enumerate() {
        irregular.push_if(vertex, !visits.is_regular(rank));
    }
    if neighbors_meet(graph, &irregular, left, right) {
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
    if let Some(family) = c1p::search(cliques, Feed::Local, order, witness, arena)? {
        return Ok(Some(family));
    }
    let places = arena.take(order.len(), 0)?;
    for (&clique, place) in order.iter().zip(0..) {
        places[clique as usize] = place;
    }
    for (rank, (row, &vertex)) in cliques.iter().zip(visits.vertex).enumerate() {
        prefetch_interval(visits.vertex.get(rank + 32), left, right);
        (left[vertex as usize], right[vertex as usize]) = ends(row, places);
    }
    Ok(None)
}

/// Whether the interval of each [`irregular`](Visits) vertex meets those of all the neighbours that it
/// lists. That holds exactly if the graph is symmetric, and is cheaper to test than symmetry itself.
///
/// Each entry of the graph points forward to a later vertex, or back. [`Visits`] has counted, for each
/// vertex, as many entries that point forward to it as point back from it. The intervals were built
/// from the entries that point back, so two meet exactly when the later vertex lists the earlier one.
///
/// 1. If this test passes, each entry that points forward from an irregular vertex has a partner that
///    points back. At the regular vertices the two kinds are equally many, so they are at the
///    irregular ones too, where no entry is then without a partner.
/// 2. So the entries that point forward from regular vertices reach the same ranks, equally often, as
///    those from which entries point back to them. The latter are, for each such vertex, the lowest
///    ranks after its own. No other choice has so small a sum, so the former are the same.
fn neighbors_meet(graph: Graph, irregular: &[u32], left: &[u32], right: &[u32]) -> bool {
    let right = &right[..left.len()];
    let meets_all = |vertex: u32| {
        let (start, end) = (left[vertex as usize], right[vertex as usize]);
        graph
            .neighbors(vertex)
            .iter()
            .all(|&it| left[it as usize] <= end && start <= right[it as usize])
    };
    // They come by rank, so the next ones share neighbours, whose intervals then stay in the cache.
    irregular.iter().enumerate().all(|(at, &vertex)| {
        graph.adjacency.prefetch_rows(irregular, at);
        prefetch_interval(irregular.get(at + 32), left, right);
        meets_all(vertex)
    })
}

/// The first and the last place of a consecutive `row` without repeats.
#[inline]
fn ends(row: &[u32], places: &[u32]) -> (u32, u32) {
    // The search finds most cliques in their order or its reverse, and then two entries tell.
    let (a, b) = (places[row[0] as usize], places[row[row.len() - 1] as usize]);
    if a.abs_diff(b) as usize + 1 == row.len() {
        (a.min(b), a.max(b))
    } else {
        c1p::ends(row, places)
    }
}

#[inline]
fn prefetch_interval(vertex: Option<&u32>, left: &[u32], right: &[u32]) {
    if let Some(&vertex) = vertex {
        prefetch(left, vertex as usize);
        prefetch(right, vertex as usize);
    }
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
