//! Does every order that this tree allows suit the genome?

use super::arcs::{Arc, Arcs};
use crate::budget::Budget;
use crate::certificate::Extent;
use crate::check::{get, require, set};
use crate::topology::Molecules;
use crate::{Arena, Error, Genome, GenomeTree, NONE, NodeKind, Tree};

pub(super) const fn budget(leaves: u64) -> Budget {
    let own = Budget::NONE.array::<Gap>(leaves + 1).words(1, leaves).array::<bool>(2 * leaves + 1);
    Tree::extents_budget(leaves).and(Arcs::budget(leaves)).and(own)
}

/// The gap before a place, when the tree is read as listed. It lies between two children of one node.
#[derive(Clone, Copy)]
struct Gap {
    /// That node, numbered as a child is; `NONE` at the two ends of the order.
    owner: u32,
    /// The places of the two children together.
    children: Arc,
}

struct Layout<'a> {
    tree: Tree<&'a [u32]>,
    extents: &'a [Extent],
    gaps: &'a [Gap],
}

/// A row must hold together in every order. On a circle it is enough if the other columns do. A
/// telomere row must also hold together with an end on one side of it.
pub(crate) fn check(
    genome: Genome,
    molecules: Molecules,
    claimed: GenomeTree<&[u32]>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let (tree, columns) = (claimed.tree, genome.matrix().columns());
    require(claimed.ends <= columns && tree.columns.checked_sub(claimed.ends) == Some(columns))?;
    let layout = Layout::new(tree, arena)?;
    let places = arena.take(columns as usize, 0)?;
    places.iter_mut().zip(layout.extents).for_each(|(place, leaf)| *place = leaf.start);
    let mut arcs = Arcs::new(molecules, places, tree.columns, arena)?;
    check_tops(claimed, molecules, &layout, &arcs, arena)?;

    let is_end = arena.take(tree.columns as usize + 1, false)?;
    for leaf in columns..tree.columns {
        set(is_end, get(layout.extents, leaf)?.start, true)?;
    }
    for (row, number) in genome.matrix().iter().zip(0..) {
        let Some(Arc { start, end }) = arcs.find(row, number)? else { continue };
        let holds = |start, end| layout.holds_together(Arc { start, end });
        require(match arcs.circle(row) {
            None => holds(start, end),
            Some(_) if end <= start => holds(end, start),
            Some(circle) => {
                holds(start, end)
                    || start == circle.start && holds(end, circle.end)
                    || end == circle.end && holds(circle.start, start)
            }
        })?;
        let has_end_before = start > 0 && get(is_end, start - 1)? && holds(start - 1, end);
        let has_end_after = get(is_end, end)? && holds(start, end + 1);
        require(!genome.telomeres.has(number) || has_end_before || has_end_after)?;
    }
    Ok(())
}

/// Checks the nodes that do not move their children freely, on which the number of orders rests.
fn check_tops(
    claimed: GenomeTree<&[u32]>,
    molecules: Molecules,
    layout: &Layout,
    arcs: &Arcs,
    arena: &mut Arena,
) -> Result<(), Error> {
    let tree = claimed.tree;
    // An end lies first or last in a node, and cannot move between that node's other children.
    for (kind, children) in tree.nodes() {
        let is_end = |child: &u32| claimed.is_end(*child);
        let inner = children.get(1..children.len().saturating_sub(1)).unwrap_or_default();
        require(!inner.iter().any(is_end) && !children.iter().all(is_end))?;
        require(kind == NodeKind::Q || inner.is_empty() || !children.iter().any(is_end))?;
    }

    // The tops are the root, or its children if they are apart. Each holds one whole molecule.
    let root = tree.root();
    let below_root = tree.children.iter().next_back().unwrap_or_default();
    let tops = if claimed.is_apart { below_root } else { root.as_slice() };
    require(claimed.is_apart == (molecules.count() > 1))?;
    require(molecules.count() == 0 || tops.len() == molecules.count() as usize)?;
    require(claimed.circles.is_sorted_by(|a, b| a < b))?;
    let is_circle = arena.take(tree.kinds.len(), false)?;
    claimed.circles.iter().try_for_each(|&node| set(is_circle, node, true).map(drop))?;
    let mut circles = 0;
    for &top in tops {
        let mut leaf = top;
        while let Some(node) = leaf.checked_sub(tree.columns) {
            let mut children = tree.children.get(node as usize).iter().copied();
            leaf = children.find(|&child| !claimed.is_end(child)).ok_or(Error::BadCertificate)?;
        }
        require(!claimed.is_end(leaf))?;
        let circle = arcs.circle(&[leaf]);
        require(circle.is_none_or(|circle| Ok(circle) == layout.extent(top)))?;
        if let Some(node) = top.checked_sub(tree.columns) {
            require(get(is_circle, node)? == circle.is_some())?;
            circles += usize::from(circle.is_some());
        }
    }
    require(circles == claimed.circles.len())
}

impl<'a> Layout<'a> {
    fn new<'b: 'a>(tree: Tree<&'a [u32]>, arena: &mut Arena<'b>) -> Result<Self, Error> {
        let mut layout = Self { tree, extents: tree.extents(arena)?, gaps: &[] };
        let blank = Gap { owner: NONE, children: Arc { start: 0, end: 0 } };
        let gaps = arena.take(tree.columns as usize + 1, blank)?;
        for (children, owner) in tree.children.iter().zip(tree.columns..) {
            for (&left, &right) in children.iter().zip(children.iter().skip(1)) {
                let (left, right) = (layout.extent(left)?, layout.extent(right)?);
                let children = Arc { start: left.start, end: right.end };
                set(gaps, left.end, Gap { owner, children })?;
            }
        }
        layout.gaps = gaps;
        Ok(layout)
    }

    fn extent(&self, child: u32) -> Result<Arc, Error> {
        get(self.extents, child).map(|it| Arc { start: it.start, end: it.start + it.size })
    }

    /// Whether `arc` is all leaves, one child of a node, or neighbouring children of a Q-node.
    ///
    /// That node owns a gap at one end of `arc` at least. The other gap is its own too, or is at its
    /// border and belongs to a higher node, which has a higher number.
    fn holds_together(&self, arc: Arc) -> bool {
        let (Ok(first), Ok(last)) = (get(self.gaps, arc.start), get(self.gaps, arc.end)) else {
            return false;
        };
        let node = first.owner.min(last.owner);
        let Ok(whole) = self.extent(node) else { return true };
        let is_one_child = match first.owner == node {
            true => first.children.end == arc.end,
            false => last.children.start == arc.start,
        };
        (first.owner == node || arc.start == whole.start)
            && (last.owner == node || arc.end == whole.end)
            && (is_one_child
                || get(self.tree.kinds, node - self.tree.columns) == Ok(NodeKind::Q as u32))
    }
}
