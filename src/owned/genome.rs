//! The calls of [`genome`], with memory from the heap.
//!
//! Each fails as that call does, or with [`Error::OutOfMemory`].

use alloc::string::String;
use alloc::vec::Vec;

use super::copy::{own, own_lists, push};
use super::matrices::{self, within};
use crate::{
    Conflict, Error, Genome, GenomeConflict, GenomeOrders, GenomeTree, GenomeWitness, Orders,
    Regions, Repair, Tree, Workspace, genome,
};

/// The answer of [`conflicts`]: an owned [`GenomeConflicts`](crate::GenomeConflicts).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflicts {
    /// Every conflict, by its first row. Empty exactly when the genome has an order.
    pub conflicts: Vec<GenomeConflict<Vec<u32>>>,
    /// An order of the columns that suits every row outside them, one ring after the other.
    pub order: Vec<u32>,
}

/// [`genome::tree`](genome::tree()): all orders, or a witness that there is none.
pub fn tree(genome: Genome) -> Result<GenomeOrders<Vec<u32>>, Error> {
    if genome.is_plain() {
        return Ok(match matrices::tree(genome.matrix())? {
            Orders::Tree(tree) => GenomeOrders::Tree(GenomeTree {
                tree,
                ends: 0,
                circles: Vec::new(),
                is_apart: false,
            }),
            Orders::Tucker(tucker) => GenomeOrders::Witness(GenomeWitness { tucker, pivot: None }),
        });
    }
    within(genome.matrix(), genome::tree_workspace, |arena| genome::tree(genome, arena)?.to_heap())
}

/// [`genome::count`]: the number of orders that `tree` allows, in decimal.
pub fn count(tree: &GenomeTree<impl AsRef<[u32]>>) -> Result<String, Error> {
    let mut workspace = Workspace::new(crate::tree::count_workspace(tree.tree.columns))?;
    let digits = genome::count(tree, &mut workspace.arena())?;
    Ok(String::from_utf8(own(digits.as_bytes())?).unwrap_or_default())
}

/// [`genome::conflicts`](genome::conflicts()): every group of rows that has no order.
pub fn conflicts(genome: Genome) -> Result<Conflicts, Error> {
    if genome.is_plain() {
        let matrices::Conflicts { conflicts, order } = matrices::conflicts(genome.matrix())?;
        let on_line = |Conflict { rows, tucker }| GenomeConflict {
            rows,
            witness: GenomeWitness { tucker, pivot: None },
        };
        return Ok(Conflicts { conflicts: conflicts.into_iter().map(on_line).collect(), order });
    }
    within(genome.matrix(), genome::conflicts_workspace, |arena| {
        let (found, mut conflicts) = (genome::conflicts(genome, arena)?, Vec::new());
        for &GenomeConflict { rows, witness } in found.conflicts {
            push(&mut conflicts, GenomeConflict { rows: own(rows)?, witness: witness.to_heap()? })?;
        }
        Ok(Conflicts { conflicts, order: own(found.order)? })
    })
}

/// [`genome::repair`]: the greedy repair.
pub fn repair(genome: Genome, weights: Option<&[f64]>) -> Result<Repair<Vec<u32>>, Error> {
    within(genome.matrix(), genome::repair_workspace, |arena| {
        genome::repair(genome, weights, arena)?.to_heap()
    })
}

/// [`genome::regions`](genome::regions()): the stretches of a repair's order that belong together.
pub fn regions<'g>(
    genome: impl Into<Genome<'g>>,
    order: &[u32],
    dropped: &[u32],
) -> Result<Regions<Vec<u32>>, Error> {
    let genome = genome.into();
    within(
        genome.matrix(),
        |rows, columns, _| genome::regions_workspace(rows, columns),
        |arena| {
            let Regions { columns, rings } = genome::regions(genome, order, dropped, arena)?;
            Ok(Regions { columns: own_lists(columns)?, rings: own(rings)? })
        },
    )
}

/// Runs one of the checkers of a genome.
#[cfg(feature = "app")]
pub(crate) fn checking(
    genome: Genome,
    checker: impl FnOnce(Genome, &mut crate::Arena) -> Result<(), Error>,
) -> Result<(), Error> {
    let bytes = |rows, columns, _| crate::check::genome::workspace(rows, columns);
    within(genome.matrix(), bytes, |arena| checker(genome, arena))
}

impl GenomeOrders<&[u32]> {
    pub(crate) fn to_heap(self) -> Result<GenomeOrders<Vec<u32>>, Error> {
        Ok(match self {
            Self::Tree(GenomeTree {
                tree: Tree { columns, kinds, children },
                ends,
                circles,
                is_apart,
            }) => {
                let tree = Tree { columns, kinds: own(kinds)?, children: own_lists(children)? };
                GenomeOrders::Tree(GenomeTree { tree, ends, circles: own(circles)?, is_apart })
            }
            Self::Witness(witness) => GenomeOrders::Witness(witness.to_heap()?),
        })
    }
}
