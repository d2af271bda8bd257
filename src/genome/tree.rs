//! All orders of a genome, and their number.

use super::extended::{Extended, sides, witness_buffer};
use super::roots::Roots;
use super::unrolled::Unrolled;
use crate::c1p::{self, WitnessBuffer};
use crate::topology::Molecules;
use crate::tree as linear;
use crate::{Arena, Error, Genome, GenomeOrders, GenomeTree, Orders};

/// The bytes that [`tree`] needs at most, for yes and for no.
pub const fn tree_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let (rows, columns) = (rows as u64, columns as u64);
    let (all_rows, leaves) = sides(rows, columns);
    let solving = linear::budget(all_rows + columns, leaves).and(Roots::scratch_budget(leaves));
    let extended = Extended::budget(rows, columns, Unrolled::most_entries(entries), columns);
    let answer = Roots::budget(leaves).and(WitnessBuffer::budget(all_rows, leaves));
    let scratch = Unrolled::budget(rows, columns, entries).words(1, columns).and(extended);
    answer.and(scratch).and(solving).bytes()
}

/// The tree of all orders that suit `genome`, or a witness if there is none. Takes linear time.
///
/// Any node of a circle could be its root. It is one that has at most half of the circle's columns
/// below each child.
///
/// # Errors
/// [`Error::TooLarge`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`tree_workspace`] bytes.
pub fn tree<'a>(genome: Genome, arena: &mut Arena<'a>) -> Result<GenomeOrders<&'a [u32]>, Error> {
    rooted(genome, None, &|_| true, arena)
}

/// [`tree`], perhaps with other `molecules` than the genome's own. Only the *landmarks* count as
/// columns when the root of a circle is chosen.
pub(crate) fn rooted<'a>(
    genome: Genome,
    molecules: Option<Molecules>,
    is_landmark: &dyn Fn(u32) -> bool,
    arena: &mut Arena<'a>,
) -> Result<GenomeOrders<&'a [u32]>, Error> {
    let (rows, columns) = (genome.matrix().rows(), genome.matrix().columns());
    let roots = Roots::with_room(sides(rows.into(), columns.into()).1 as usize, arena)?;
    let mut witness = witness_buffer(genome.matrix(), arena)?;
    let arena = &mut arena.scope();
    let molecules = molecules.map_or_else(|| genome.molecules(arena), Ok)?;
    let unrolled @ Unrolled { matrix, telomeres, .. } = Unrolled::round(molecules, genome, arena)?;

    let order = arena.take(columns as usize, 0)?;
    if telomeres.any()
        && let Some(family) = c1p::search(matrix, c1p::Feed::All, order, &mut witness, arena)?
    {
        return Ok(GenomeOrders::Witness(unrolled.witness(witness.finish(family))));
    }
    let circles = molecules.count() as usize;
    let mut extended = Extended::of((matrix, telomeres), |_| true, order, circles, arena)?;
    // A row of all but its pivot gives each circle a subtree. It overlaps no row, so no witness has it.
    for (members, &pivot) in unrolled.members.iter().zip(unrolled.pivots) {
        if molecules.circle_through(members).is_some() {
            extended.push(members.iter().copied().filter(|&column| column != pivot));
        }
    }
    Ok(match linear::solve(extended.matrix(), arena)? {
        Orders::Tree(cut) => GenomeOrders::Tree(roots.close(cut, unrolled, is_landmark, arena)?),
        Orders::Tucker(found) => {
            extended.restore(found.rows, found.columns, &mut witness);
            GenomeOrders::Witness(unrolled.witness(witness.finish(found.family)))
        }
    })
}

/// As [`tree::count`](crate::tree::count): the number of orders of the columns that `tree` allows.
/// For several rings it is the product of theirs.
///
/// `arena` needs [`count_workspace`](crate::tree::count_workspace) bytes for the tree's leaves.
///
/// # Errors
/// Those of [`tree::count`](crate::tree::count).
pub fn count<'a>(
    tree: &GenomeTree<impl AsRef<[u32]>>,
    arena: &mut Arena<'a>,
) -> Result<&'a str, Error> {
    linear::count_orders(tree.as_slices(), arena)
}
