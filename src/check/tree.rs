//! Is each row consecutive in every order that this tree allows?

use super::{get, require, set};
use crate::{Arena, Error, Matrix, NONE, NodeKind, Tree};

/// A row is consecutive in every order of the tree when it is all the leaves of a node, or those of
/// consecutive children of a Q-node.
///
/// Read the tree as listed. The *gap* before each place belongs to the lowest node that spans it.
/// Parents have higher numbers than children, so the lowest node that spans a row owns the highest
/// number among the gaps inside the row.
#[inline(never)] // Inlined, the loop over the entries runs out of registers.
pub(super) fn check(matrix: Matrix, tree: Tree<&[u32]>, arena: &mut Arena) -> Result<(), Error> {
    require(tree.columns == matrix.columns())?;
    let extents = tree.extents(arena)?;
    let owners = arena.take(tree.columns as usize + 1, NONE)?;
    for (children, node) in tree.children.iter().zip(0..) {
        for &child in children.iter().skip(1) {
            set(owners, get(extents, child)?.start, node)?;
        }
    }

    let last_row = arena.take(tree.columns as usize, NONE)?;
    for (columns, row) in matrix.iter().zip(0..) {
        let (mut start, mut end, mut size) = (NONE, 0, columns.len() as u32);
        for &column in columns {
            let place = get(extents, column)?.start;
            (start, end) = (start.min(place), end.max(place + 1));
            // A repeated column counts once.
            if set(last_row, column, row)? == row {
                super::rarely();
                size -= 1;
            }
        }
        if size < 2 {
            continue;
        }
        require(end - start == size)?;
        let node = (start + 1..end).try_fold(0, |node, gap| Ok(node.max(get(owners, gap)?)))?;
        let extent = get(extents, tree.columns + node)?;
        let is_q = get(tree.kinds, node)? == NodeKind::Q as u32;
        for (gap, outermost) in [(start, extent.start), (end, extent.start + extent.size)] {
            require(gap == outermost || (is_q && get(owners, gap)? == node))?;
        }
    }
    Ok(())
}
