//! The witness with the fewest rows or vertices, and whether that is proven.
//!
//! The linear solvers give a witness from which nothing can be left out. These searches give one
//! that no other undercuts. They take polynomial time and use the heap.
//!
//! ```
//! use core::ops::ControlFlow;
//! use lbcert::{Matrix, smallest};
//!
//! // A ring of five rows, and a sixth row that closes a ring of three.
//! let entries = [0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 2];
//! let matrix = Matrix::new(5, &[0, 2, 4, 6, 8, 10, 12], &entries)?;
//! let found = smallest::tucker(matrix, |_| ControlFlow::Continue(()))?.expect("it has no order");
//! assert_eq!((found.witness.rows.len(), found.optimal), (3, true));
//! # Ok::<(), lbcert::Error>(())
//! ```

mod best;
mod crossing;
mod incidence;
mod part;
mod paths;
mod search;
mod set;
mod shapes;
mod suspects;

use alloc::vec::Vec;
use core::ops::ControlFlow;

use crate::{Error, Graph, GraphClass, Matrix, Obstruction, Tucker};

/// The smallest witness that a search found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Smallest<W> {
    /// It is minimal, and no larger than that of the linear solver.
    pub witness: W,
    /// No witness has fewer rows or vertices than this.
    pub lower_bound: u32,
    /// Whether `witness` has just `lower_bound` of them. No checker verifies that none has fewer.
    pub optimal: bool,
}

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// No witness has fewer rows or vertices than this.
    pub lower_bound: u32,
    /// The rows or vertices of the smallest witness so far.
    pub size: u32,
}

/// The Tucker submatrix with the fewest rows; `None` if the columns have a consecutive order.
///
/// `watch` is called once there is a witness, and then every few milliseconds, though never within
/// a run of the linear solver. If it breaks, the answer is the smallest witness so far.
///
/// # Errors
/// [`Error::OutOfMemory`].
pub fn tucker(
    matrix: Matrix,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Option<Smallest<Tucker<Vec<u32>>>>, Error> {
    search::smallest(&part::HasOrder, matrix, &mut watch)
}

/// The induced subgraph with the fewest vertices that is not of `class`; `None` if `graph` is.
///
/// `watch` is called as for [`tucker`].
///
/// # Errors
/// [`Error::NotSymmetric`], [`Error::OutOfMemory`]. [`Error::TooLarge`] if vertices and entries
/// together reach 2³².
pub fn obstruction(
    graph: Graph,
    class: GraphClass,
    mut watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Option<Smallest<Obstruction<Vec<u32>>>>, Error> {
    search::smallest(&class, graph.adjacency, &mut watch)
}
