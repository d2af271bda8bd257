//! One-line calls that take rows or edges, use the heap, and return owned answers.
//!
//! Each takes the time of the solver that it names. It fails as that does, or with
//! [`Error::IndexOutOfRange`], [`Error::TooLarge`] or [`Error::OutOfMemory`].
//!
//! ```
//! use lbcert::{Interval, ObstructionFamily, owned};
//!
//! let square = [[0, 1], [1, 2], [2, 3], [3, 0]];
//! let Interval::Obstruction(witness) = owned::interval(4, &square)? else { unreachable!() };
//! assert_eq!(witness.family, ObstructionFamily::Hole);
//! assert!(owned::interval(4, &square[..3])?.holds());
//! # Ok::<(), lbcert::Error>(())
//! ```

mod copy;
pub mod genome;
pub(crate) mod matrices;
mod noisy;

use alloc::string::String;
use alloc::vec::Vec;
use core::borrow::Borrow;

pub use matrices::Conflicts;
#[cfg(feature = "app")]
pub(crate) use noisy::prove_watched;
pub use noisy::{fit, prove, score};

use crate::{
    Arena, Asteroidal, C1p, Chordal, Circular, Error, Graph, Interval, Matrix, Obstruction,
    OddCycleStep, Orders, Repair, Tree, Tucker, Workspace,
};
use copy::{own, own_interval, own_lists, own_obstruction, push};

/// [`c1p::solve`](crate::c1p::solve) for rows given as collections of column numbers.
pub fn c1p<R>(columns: u32, rows: impl IntoIterator<Item = R>) -> Result<C1p<Vec<u32>>, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, matrices::c1p)
}

/// [`circular::solve`](crate::circular::solve) for rows given as collections of column numbers.
pub fn circular<R>(
    columns: u32,
    rows: impl IntoIterator<Item = R>,
) -> Result<Circular<Vec<u32>>, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, matrices::circular)
}

/// [`tree::solve`](crate::tree::solve) for rows given as collections of column numbers.
pub fn tree<R>(columns: u32, rows: impl IntoIterator<Item = R>) -> Result<Orders<Vec<u32>>, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, matrices::tree)
}

/// [`conflicts::solve`](crate::conflicts::solve) for rows given as collections of column numbers.
pub fn conflicts<R>(columns: u32, rows: impl IntoIterator<Item = R>) -> Result<Conflicts, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, matrices::conflicts)
}

/// [`repair::greedy`](crate::repair::greedy) for rows given as collections of column numbers.
pub fn repair<R>(
    columns: u32,
    rows: impl IntoIterator<Item = R>,
    weights: Option<&[f64]>,
) -> Result<Repair<Vec<u32>>, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, |matrix| matrices::repair(matrix, weights))
}

/// [`repair::exact`](crate::repair::exact) for rows given as collections of column numbers.
#[cfg(feature = "exact")]
pub fn repair_exact<R>(
    columns: u32,
    rows: impl IntoIterator<Item = R>,
    weights: Option<&[f64]>,
    watch: impl FnMut(crate::repair::Bounds) -> core::ops::ControlFlow<()>,
) -> Result<crate::repair::Exact, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, |matrix| crate::repair::exact(matrix, weights, watch))
}

/// For each of the rows that a repair has `dropped`, the reason that an
/// [`Explainer`](crate::repair::Explainer) gives.
pub fn explain<R>(
    columns: u32,
    rows: impl IntoIterator<Item = R>,
    dropped: &[u32],
) -> Result<Vec<Tucker<Vec<u32>>>, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, |matrix| matrices::explain(matrix, dropped))
}

/// [`tree::count`](crate::tree::count): the number of orders that `tree` allows, in decimal.
pub fn count(tree: &Tree<impl AsRef<[u32]>>) -> Result<String, Error> {
    genome::count(&tree.as_slices().on_line())
}

/// [`c1p::odd_cycle`](crate::c1p::odd_cycle): a second proof that no order exists.
pub fn odd_cycle(tucker: &Tucker<impl AsRef<[u32]>>) -> Result<Vec<OddCycleStep>, Error> {
    let rows = u32::try_from(tucker.rows.as_ref().len()).map_err(|_| Error::TooLarge)?;
    let mut workspace = Workspace::new(crate::c1p::odd_cycle_workspace(rows))?;
    own(crate::c1p::odd_cycle(tucker, &mut workspace.arena())?)
}

/// [`interval::asteroidal`](crate::interval::asteroidal): a second proof that no intervals exist.
pub fn asteroidal(
    obstruction: &Obstruction<impl AsRef<[u32]>>,
) -> Result<Option<Asteroidal<Vec<u32>>>, Error> {
    let vertices =
        u32::try_from(obstruction.vertices.as_ref().len()).map_err(|_| Error::TooLarge)?;
    let mut workspace = Workspace::new(crate::interval::asteroidal_workspace(vertices))?;
    let found = crate::interval::asteroidal(obstruction, &mut workspace.arena())?;
    let Some(Asteroidal { triple, paths: [a, b, c] }) = found else { return Ok(None) };
    Ok(Some(Asteroidal { triple, paths: [own(a)?, own(b)?, own(c)?] }))
}

/// [`interval::solve`](crate::interval::solve) for edges given in either direction or both.
pub fn interval(vertices: u32, edges: &[[u32; 2]]) -> Result<Interval<Vec<u32>>, Error> {
    with_graph(vertices, edges, crate::interval::workspace, |graph, arena| {
        own_interval(crate::interval::solve(graph, arena)?)
    })
}

/// [`unit_interval::solve`](crate::unit_interval::solve) for edges given in either direction or both.
pub fn unit_interval(
    vertices: u32,
    edges: &[[u32; 2]],
) -> Result<Interval<Vec<u32>, Vec<u64>>, Error> {
    with_graph(vertices, edges, crate::unit_interval::workspace, |graph, arena| {
        own_interval(crate::unit_interval::solve(graph, arena)?)
    })
}

/// [`chordal::solve`](crate::chordal::solve) for edges given in either direction or both.
pub fn chordal(vertices: u32, edges: &[[u32; 2]]) -> Result<Chordal<Vec<u32>>, Error> {
    with_graph(vertices, edges, crate::chordal::workspace, |graph, arena| {
        Ok(match crate::chordal::solve(graph, arena)? {
            Chordal::Elimination { order, cliques } => {
                Chordal::Elimination { order: own(order)?, cliques: own_lists(cliques)? }
            }
            Chordal::Obstruction(hole) => Chordal::Obstruction(own_obstruction(hole)?),
        })
    })
}

fn with_matrix<T>(
    columns: u32,
    rows: impl IntoIterator<Item: IntoIterator<Item: Borrow<u32>>>,
    solve: impl FnOnce(Matrix) -> Result<T, Error>,
) -> Result<T, Error> {
    let (mut starts, mut entries) = (own(&[0])?, Vec::new());
    for row in rows {
        for column in row {
            push(&mut entries, *column.borrow())?;
        }
        push(&mut starts, u32::try_from(entries.len()).map_err(|_| Error::TooLarge)?)?;
    }
    solve(Matrix::new(columns, &starts, &entries)?)
}

fn with_graph<T>(
    vertices: u32,
    edges: &[[u32; 2]],
    bytes: fn(u32, usize) -> usize,
    solve: impl FnOnce(Graph, &mut Arena) -> Result<T, Error>,
) -> Result<T, Error> {
    crate::matrix::validate_pairs(vertices, vertices, edges)?;
    let bytes =
        bytes(vertices, 2 * edges.len()).saturating_add(Graph::workspace(vertices, edges.len()));
    let mut workspace = Workspace::new(bytes)?;
    let arena = &mut workspace.arena();
    solve(Graph::from_edges(vertices, edges, arena)?, arena)
}
