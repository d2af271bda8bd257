//! Checkers for the answers about a [`Genome`].
//!
//! They read the rows as given, and neither unroll a circle nor add a column for an end. With the
//! solvers they share the code that finds which columns the rows connect into rings.
//!
//! Each needs an arena of [`workspace`] bytes, and takes linear time but for that union-find.

mod arcs;
mod order;
mod tree;
mod witness;

pub(super) use order::check as check_order;
#[cfg(feature = "app")]
pub(crate) use tree::check as check_tree;
pub(super) use witness::GenomeChecker;

use super::repair::{conflicts_with, repair_with};
use crate::budget::Budget;
use crate::topology::Molecules;
use crate::{
    Arena, Error, Genome, GenomeConflict, GenomeOrders, GenomeTree, GenomeWitness, Repair,
};

/// The bytes that any checker of this module needs at most.
pub const fn workspace(rows: u32, columns: u32) -> usize {
    let (rows, columns) = (rows as u64, columns as u64);
    // A tree has at most one end for each column.
    let most = order::budget(columns).or(tree::budget(2 * columns));
    Budget::NONE
        .words(1, rows)
        .words(2, columns + 2)
        .and(Molecules::budget(columns))
        .and(most)
        .bytes()
}

/// Checks that every order a tree allows is valid, or checks a witness. It does not check that the
/// tree allows every valid order.
pub fn tree(
    genome: Genome,
    answer: &GenomeOrders<impl AsRef<[u32]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let molecules = genome.molecules(arena)?;
    match answer {
        GenomeOrders::Tree(tree) => tree::check(genome, molecules, tree.as_slices(), arena),
        GenomeOrders::Witness(witness) => {
            GenomeChecker::new(genome, molecules, arena)?.check(witness.as_slices())
        }
    }
}

/// As [`check::count`](super::count()), for the number that [`genome::count`](crate::genome::count)
/// gives.
pub fn count(
    tree: &GenomeTree<impl AsRef<[u32]>>,
    digits: &str,
    arena: &mut Arena,
) -> Result<(), Error> {
    super::count::check(tree.as_slices(), digits.as_bytes(), arena)
}

/// As [`check::conflicts`](super::conflicts()).
pub fn conflicts<L: AsRef<[u32]>>(
    genome: Genome,
    conflicts: impl IntoIterator<Item = GenomeConflict<L>>,
    order: Option<&[u32]>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let molecules = genome.molecules(arena)?;
    let mut checker = GenomeChecker::new(genome, molecules, arena)?;
    let conflicts = conflicts.into_iter().map(|it| {
        checker.check(it.witness.as_slices()).map(|()| (it.rows, it.witness.tucker.rows))
    });
    let groups = conflicts_with(genome.matrix(), conflicts, order.is_some(), arena)?;
    order.map_or(Ok(()), |order| order::check(genome, molecules, order, groups, arena))
}

/// As [`check::repair`](super::repair()). The order must have each circle's columns together.
pub fn repair<L: AsRef<[u32]>>(
    genome: Genome,
    weights: Option<&[f64]>,
    answer: &Repair<L>,
    explanations: impl IntoIterator<Item = (u32, GenomeWitness<L>)>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let molecules = genome.molecules(arena)?;
    let mut checker = GenomeChecker::new(genome, molecules, arena)?;
    let explanations = explanations.into_iter().map(|(row, witness)| {
        checker.check(witness.as_slices()).map(|()| (row, witness.tucker.rows))
    });
    let dropped = repair_with(genome.matrix(), weights, answer, explanations, arena)?;
    order::check(genome, molecules, answer.order.as_ref(), dropped, arena)
}
