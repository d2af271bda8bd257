//! Checkers for the certificates.
//!
//! They call no solver, so a sceptic can read them and never open one. They do share the lowest
//! layer with the solvers: the tables of the forbidden families, the code that validates and reads
//! inputs and flat trees, the arena, a sort and a union-find. A fault there could mislead both.
//!
//! Each takes linear time, trusts nothing in the answer, cannot panic, and keeps nothing in its
//! arena. [`packing`](packing()) is linear unless large submatrices share rows, and
//! [`count`](count()) checks a number of orders only modulo three primes. The `optimal` of an exact
//! search is only a claim, until [`packing`](packing()), [`packed`] or [`branching`] proves it.
//!
//! Each returns `Ok(())` if the answer passes and [`Error::BadCertificate`] if not. Other errors
//! are [`Error::NotSymmetric`] for a graph, [`Error::BadWeight`] for a repair, and
//! [`Error::WorkspaceTooSmall`] unless the arena has [`matrix_workspace`] or [`graph_workspace`]
//! bytes, or those that the checker names.
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod asteroidal;
mod bound;
mod chordal;
mod count;
mod fit;
pub mod genome;
mod intervals;
mod marked_row;
mod obstruction;
mod odd_cycle;
mod order;
mod packing;
mod removal;
mod repair;
mod tree;
mod tucker;
mod witness;

pub use asteroidal::asteroidal;
pub use bound::{branching, packed};
pub use count::count;
pub use fit::fit;
pub use odd_cycle::{odd_cycle, odd_cycle_workspace};
pub use packing::packing;
pub use removal::removal;
pub use repair::{conflicts, repair};

use crate::budget::Budget;
use crate::weights::{Weights, floor};
use crate::{
    Arena, C1p, Chordal, Circular, Error, Graph, GraphClass, Interval, Items, Matrix, NONE, Orders,
    Tree,
};
use order::Shape;
use tucker::TuckerChecker;

/// Sums in another order, or written with fewer digits, may differ by this fraction.
const WEIGHT_TOLERANCE: f64 = 1e-9;

/// The most that rounding can add to a sum of 2³² shares and take from a cell's load, as a fraction.
/// Only what lies further above a whole number proves the next one.
const WORST_ROUNDING: f64 = 2e-6;

/// The bytes that any checker of a [`Matrix`] needs at most, except [`odd_cycle`].
pub const fn matrix_workspace(rows: u32, columns: u32) -> usize {
    let (rows, columns) = (rows as u64, columns as u64);
    let with_tuckers = Budget::NONE.words(4, columns + 1).words(1, rows);
    with_tuckers.or(Tree::extents_budget(columns).words(2, columns + 1)).bytes()
}

/// The bytes that [`fit`](fit()) or [`packing`](packing()) needs at most. `entries` counts the
/// undecided cells too, and `packed_rows` is the number of rows in all the packing's submatrices
/// together.
pub const fn fit_workspace(rows: u32, columns: u32, entries: usize, packed_rows: usize) -> usize {
    let (rows, columns) = (rows as u64, columns as u64);
    let packing = packing::budget(rows, columns, packed_rows as u64);
    fit::budget(rows, columns, entries as u64).or(packing).bytes()
}

/// The bytes that any checker of a graph needs at most.
pub const fn graph_workspace(vertices: u32, entries: usize) -> usize {
    let vertices = vertices as u64;
    let symmetry = Graph::symmetry_budget(vertices, entries as u64);
    symmetry.or(intervals::budget(vertices)).or(Budget::NONE.words(5, vertices)).bytes()
}

/// The bytes that [`removal`](removal()), [`packed`] or [`branching`] needs at most.
pub fn items_workspace(items: Items) -> usize {
    let matrix = items.matrix();
    let (side, entries) = (matrix.rows().max(matrix.columns()), matrix.entries().len());
    let checking = Budget::of(graph_workspace(side, entries));
    let (side, entries) = (u64::from(side), entries as u64);
    let copies = Matrix::budget(side, entries).words(6, side).words(1, side + entries);
    let own = copies.words(4, side + 1).or(bound::budget(side, entries));
    match items {
        Items::Genome(_) => own.and(Budget::of(genome::workspace(matrix.rows(), matrix.columns()))),
        Items::Rows(_) | Items::Columns(_) | Items::Vertices(..) => own.and(checking),
    }
    .bytes()
}

/// Checks an order or a Tucker submatrix.
pub fn c1p(
    matrix: Matrix,
    answer: &C1p<impl AsRef<[u32]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    match answer {
        C1p::Order(order) => order::check(matrix, order.as_ref(), Shape::Line, &[], arena),
        C1p::Tucker(tucker) => TuckerChecker::new(matrix, arena)?.check(tucker.as_slices(), None),
    }
}

/// Checks a circular order, or a Tucker submatrix of the matrix complemented at a pivot.
pub fn circular(
    matrix: Matrix,
    answer: &Circular<impl AsRef<[u32]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    match answer {
        Circular::Order(order) => order::check(matrix, order.as_ref(), Shape::Circle, &[], arena),
        Circular::Tucker { pivot, tucker } => {
            require(*pivot < matrix.columns())?;
            TuckerChecker::new(matrix, arena)?.check(tucker.as_slices(), Some(*pivot))
        }
    }
}

/// Checks that every order a tree allows is valid, or checks a Tucker submatrix. It does not check
/// that the tree allows every valid order.
pub fn tree(
    matrix: Matrix,
    answer: &Orders<impl AsRef<[u32]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    match answer {
        Orders::Tree(tree) => tree::check(matrix, tree.as_slices(), &mut arena.scope()),
        Orders::Tucker(tucker) => c1p(matrix, &C1p::Tucker(tucker.as_slices()), arena),
    }
}

/// Checks an interval model or a Lekkerkerker-Boland subgraph.
pub fn interval(
    graph: Graph,
    answer: &Interval<impl AsRef<[u32]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    match answer {
        Interval::Model { left, right } => {
            intervals::check(graph, left.as_ref(), right.as_ref(), arena)
        }
        Interval::Obstruction(found) => {
            obstruction::check(graph, found.as_slices(), GraphClass::Interval, arena)
        }
    }
}

/// Checks a model of equally long intervals, or a hole, claw, 6-net or 6-tent.
pub fn unit_interval(
    graph: Graph,
    answer: &Interval<impl AsRef<[u32]>, impl AsRef<[u64]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    match answer {
        Interval::Model { left, right } => {
            let (left, right) = (left.as_ref(), right.as_ref());
            intervals::check(graph, left, right, arena)?;
            let mut lengths = left.iter().zip(right).map(|(left, right)| right - left);
            require(lengths.next().is_none_or(|first| lengths.all(|length| length == first)))
        }
        Interval::Obstruction(found) => {
            obstruction::check(graph, found.as_slices(), GraphClass::UnitInterval, arena)
        }
    }
}

/// Checks an elimination order and that the cliques are exactly the maximal ones, or checks a hole.
pub fn chordal(
    graph: Graph,
    answer: &Chordal<impl AsRef<[u32]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    match answer {
        Chordal::Elimination { order, cliques } => {
            graph.require_symmetric(arena)?;
            chordal::check(graph, order.as_ref(), cliques.as_slices(), &mut arena.scope())
        }
        Chordal::Obstruction(found) => {
            obstruction::check(graph, found.as_slices(), GraphClass::Chordal, arena)
        }
    }
}

/// Tells the compiler that the branch which calls it is seldom taken.
#[cold]
#[inline]
fn rarely() {}

fn require(condition: bool) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(Error::BadCertificate) }
}

fn require_sum(claimed: f64, sum: f64) -> Result<(), Error> {
    require((claimed - sum).abs() <= WEIGHT_TOLERANCE * sum)
}

/// What a packing's sum proves. If all weights are whole, so is the least cost.
fn rounded_up(bound: f64, weights: Weights) -> f64 {
    let sure = bound * (1.0 - WORST_ROUNDING);
    if weights.are_whole() && sure > floor(sure) { bound.max(floor(sure) + 1.0) } else { bound }
}

/// An index out of range can only come from the certificate.
fn get<T: Copy>(values: &[T], index: u32) -> Result<T, Error> {
    values.get(index as usize).copied().ok_or(Error::BadCertificate)
}

/// Stores `value`, and returns what was there.
fn set<T>(values: &mut [T], index: u32, value: T) -> Result<T, Error> {
    Ok(core::mem::replace(values.get_mut(index as usize).ok_or(Error::BadCertificate)?, value))
}

/// For each number below `count`, its place in `list` or `NONE`. Fails on a repeat or a larger one.
fn places<'a>(list: &[u32], count: u32, arena: &mut Arena<'a>) -> Result<&'a [u32], Error> {
    let places = arena.take(count as usize, NONE)?;
    for (&item, place) in list.iter().zip(0..) {
        require(set(places, item, place)? == NONE)?;
    }
    Ok(places)
}
