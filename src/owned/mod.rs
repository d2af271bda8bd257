//! One-line calls that take rows or edges, use the heap, and return owned answers.
//!
//! Each takes linear time, and fails with [`Error::IndexOutOfRange`], [`Error::TooLarge`] or
//! [`Error::OutOfMemory`].
//!
//! ```
//! use lbcert::{Interval, ObstructionFamily, owned};
//!
//! let square = [[0, 1], [1, 2], [2, 3], [3, 0]];
//! let Interval::Obstruction(culprit) = owned::interval(4, &square)? else { unreachable!() };
//! assert_eq!(culprit.family, ObstructionFamily::Hole);
//! assert!(owned::interval(4, &square[..3])?.holds());
//! # Ok::<(), lbcert::Error>(())
//! ```

pub(crate) mod workspace;

use alloc::vec::Vec;
use core::borrow::Borrow;

use crate::{
    Arena, C1p, Chordal, Circular, Error, Graph, Interval, Lists, Matrix, Obstruction, Tucker,
    Workspace,
};

/// [`c1p::solve`](crate::c1p::solve) for rows given as collections of column numbers.
pub fn c1p<R>(columns: u32, rows: impl IntoIterator<Item = R>) -> Result<C1p<Vec<u32>>, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, crate::c1p::workspace, |matrix, arena| {
        Ok(match crate::c1p::solve(matrix, arena)? {
            C1p::Order(order) => C1p::Order(own(order)?),
            C1p::Tucker(tucker) => C1p::Tucker(own_tucker(tucker)?),
        })
    })
}

/// [`circular::solve`](crate::circular::solve) for rows given as collections of column numbers.
pub fn circular<R>(
    columns: u32,
    rows: impl IntoIterator<Item = R>,
) -> Result<Circular<Vec<u32>>, Error>
where
    R: IntoIterator<Item: Borrow<u32>>,
{
    with_matrix(columns, rows, crate::circular::workspace, |matrix, arena| {
        Ok(match crate::circular::solve(matrix, arena)? {
            Circular::Order(order) => Circular::Order(own(order)?),
            Circular::Tucker { pivot, tucker } => {
                Circular::Tucker { pivot, tucker: own_tucker(tucker)? }
            }
        })
    })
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
                let cliques = Lists { starts: own(cliques.starts)?, items: own(cliques.items)? };
                Chordal::Elimination { order: own(order)?, cliques }
            }
            Chordal::Obstruction(hole) => Chordal::Obstruction(own_obstruction(hole)?),
        })
    })
}

fn with_matrix<T>(
    columns: u32,
    rows: impl IntoIterator<Item: IntoIterator<Item: Borrow<u32>>>,
    bytes: fn(u32, u32, usize) -> usize,
    solve: impl FnOnce(Matrix, &mut Arena) -> Result<T, Error>,
) -> Result<T, Error> {
    let (mut starts, mut entries) = (own(&[0])?, Vec::new());
    for row in rows {
        for column in row {
            push(&mut entries, *column.borrow())?;
        }
        push(&mut starts, u32::try_from(entries.len()).map_err(|_| Error::TooLarge)?)?;
    }
    let matrix = Matrix::new(columns, &starts, &entries)?;
    solve(matrix, &mut Workspace::new(bytes(matrix.rows(), columns, entries.len()))?.arena())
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

fn push(list: &mut Vec<u32>, value: u32) -> Result<(), Error> {
    list.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
    list.push(value);
    Ok(())
}

fn own<T: Copy>(values: &[T]) -> Result<Vec<T>, Error> {
    let mut list = Vec::new();
    list.try_reserve_exact(values.len()).map_err(|_| Error::OutOfMemory)?;
    list.extend_from_slice(values);
    Ok(list)
}

fn own_tucker(tucker: Tucker<&[u32]>) -> Result<Tucker<Vec<u32>>, Error> {
    Ok(Tucker { family: tucker.family, rows: own(tucker.rows)?, columns: own(tucker.columns)? })
}

fn own_obstruction(obstruction: Obstruction<&[u32]>) -> Result<Obstruction<Vec<u32>>, Error> {
    Ok(Obstruction { family: obstruction.family, vertices: own(obstruction.vertices)? })
}

fn own_interval<E: Copy>(
    answer: Interval<&[u32], &[E]>,
) -> Result<Interval<Vec<u32>, Vec<E>>, Error> {
    Ok(match answer {
        Interval::Model { left, right } => Interval::Model { left: own(left)?, right: own(right)? },
        Interval::Obstruction(obstruction) => Interval::Obstruction(own_obstruction(obstruction)?),
    })
}
