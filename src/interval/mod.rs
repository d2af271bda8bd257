//! An interval model, or a Lekkerkerker-Boland subgraph.
//!
//! A graph is an interval graph exactly when it is chordal and its maximal cliques can be ordered
//! so that each vertex's cliques are consecutive (Fulkerson and Gross 1965).

mod asteroidal;
mod obstruction;

pub use asteroidal::{asteroidal, asteroidal_workspace};

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::c1p::{self, Witness};
use crate::chordal::{Visits, find_hole, hole_budget};
use crate::{Arena, Error, Graph, Interval, Matrix, Obstruction, ObstructionFamily};

/// The bytes that [`solve`] needs at most, for yes and for no.
pub const fn workspace(vertices: u32, entries: usize) -> usize {
    search_budget(vertices as u64, entries as u64).words(3, vertices as u64).bytes()
}

/// Finds an interval for each vertex, or a minimal induced subgraph that has none. Takes linear
/// time.
///
/// The ends number the maximal cliques from left to right, so no model has fewer distinct ends.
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
            Interval::Obstruction(Obstruction { family, vertices: vertices.into_slice() })
        }
    })
}

pub(crate) const fn search_budget(vertices: u64, entries: u64) -> Budget {
    let cliques = Matrix::budget(vertices, vertices + entries / 2).words(2, vertices);
    let answer = c1p::search_budget(vertices, vertices)
        .or(obstruction::budget(vertices))
        .or(Graph::symmetry_budget(vertices, entries));
    let chordal = cliques.and(Witness::budget(vertices, vertices)).and(answer);
    Visits::budget(vertices, entries, chordal.or(hole_budget(vertices)))
}

/// Fills `left` and `right`, or fills `culprits` and returns their family. Keeps nothing in `arena`.
pub(crate) fn search(
    graph: Graph,
    left: &mut [u32],
    right: &mut [u32],
    culprits: &mut List<u32>,
    arena: &mut Arena,
) -> Result<Option<ObstructionFamily>, Error> {
    let arena = &mut arena.scope();
    let visits = Visits::new(graph, arena)?;
    if find_hole(graph, &visits, culprits, arena)? {
        return Ok(Some(ObstructionFamily::Hole));
    }

    let mut closers = arena.list(left.len())?;
    closers.extend(visits.clique_closers());
    let cliques = clique_matrix(&visits, &closers, arena)?;
    let order = arena.take(closers.len(), 0)?;
    let mut witness = Witness::new(cliques, arena)?;
    if let Some(family) = c1p::search(cliques, order, &mut witness, arena)? {
        graph.require_symmetric(arena)?;
        let tucker = witness.finish(family);
        return obstruction::complete(&visits, &closers, tucker, culprits, arena).map(Some);
    }

    let places = &mut *closers;
    for (&clique, place) in order.iter().zip(0..) {
        places[clique as usize] = place;
    }
    for (row, &vertex) in cliques.iter().zip(visits.vertex) {
        (left[vertex as usize], right[vertex as usize]) = c1p::ends(row, places);
    }
    if neighbors_meet(graph, visits.vertex, left, right) {
        Ok(None)
    } else {
        Err(graph.asymmetry(arena))
    }
}

/// The cheapest test of symmetry. Where two intervals meet, the later vertex lists the earlier, and
/// as many pairs are listed the other way round. So if those meet too, they are the same pairs.
fn neighbors_meet(graph: Graph, by_rank: &[u32], left: &[u32], right: &[u32]) -> bool {
    by_rank.iter().enumerate().all(|(rank, &vertex)| {
        graph.adjacency.prefetch_rows(by_rank, rank);
        if let Some(&soon) = by_rank.get(rank + 32) {
            prefetch(left, soon as usize);
            prefetch(right, soon as usize);
        }
        let (start, end) = (left[vertex as usize], right[vertex as usize]);
        graph
            .neighbors(vertex)
            .iter()
            .all(|&it| left[it as usize] <= end && start <= right[it as usize])
    })
}

/// A row for each rank, and a column for each maximal clique.
fn clique_matrix<'a>(
    visits: &Visits,
    closers: &[u32],
    arena: &mut Arena<'a>,
) -> Result<Matrix<'a>, Error> {
    let size = closers.iter().map(|&last| visits.earlier.row(last).len() + 1).sum();
    let members = |(&last, clique)| visits.clique(last).map(move |rank| [rank, clique]);
    let ones = closers.iter().zip(0..).flat_map(members);
    Matrix::gather(visits.earlier.rows(), closers.len() as u32, size, ones, arena)
}
