//! One of a tree's orders, and the moves to the others.

use core::fmt;
use core::ops::Range;

use crate::budget::Budget;
use crate::certificate::Extent;
use crate::{Arena, Error, GenomeTree, NodeKind, Tree};

/// One of the orders that a [`Tree`] allows. It can step through all of them, or jump to one at
/// random. Each move takes time linear in the number of columns.
///
/// ```
/// use lbcert::tree::{self, Arrangement};
/// use lbcert::{Matrix, Orders, Workspace};
///
/// let matrix = Matrix::new(3, &[0, 2], &[0, 1])?;
/// let mut workspace = Workspace::new(tree::workspace(1, 3, 2) + Arrangement::workspace(3))?;
/// let mut arena = workspace.arena();
/// let Orders::Tree(tree) = tree::solve(matrix, &mut arena)? else { unreachable!() };
///
/// let mut arrangement = Arrangement::new(tree, &mut arena)?;
/// let mut orders = vec![arrangement.order().to_vec()];
/// while arrangement.advance() {
///     orders.push(arrangement.order().to_vec());
/// }
/// orders.sort();
/// assert_eq!(orders, [[0, 1, 2], [1, 0, 2], [2, 0, 1], [2, 1, 0]]);
/// # Ok::<(), lbcert::Error>(())
/// ```
pub struct Arrangement<'a> {
    orders: GenomeTree<&'a [u32]>,
    /// For each node, in the stretch that its children have in the tree: their indices there, in
    /// the present order. The first arrangement has them all rising.
    slots: &'a mut [u32],
    extents: &'a mut [Extent],
    /// The columns, and then room for the ends.
    order: &'a mut [u32],
}

impl<'a> Arrangement<'a> {
    /// The bytes that [`new`](Self::new) takes for a tree of `columns` columns.
    pub const fn workspace(columns: u32) -> usize {
        Budget::NONE.words(3, columns as u64).and(Tree::extents_budget(columns as u64)).bytes()
    }

    /// The first order: all children as `tree` lists them.
    ///
    /// # Errors
    /// [`Error::BadCertificate`] unless `tree` is a tree on its columns.
    /// [`Error::WorkspaceTooSmall`].
    pub fn new<'b: 'a>(tree: Tree<&'a [u32]>, arena: &mut Arena<'b>) -> Result<Self, Error> {
        Self::of_genome(tree.on_line(), arena)
    }

    /// As [`new`](Self::new), and with the [`workspace`](Self::workspace) for all leaves. Each circle
    /// starts with the same child in every order, and the orders leave out the ends.
    pub fn of_genome<'b: 'a>(
        orders: GenomeTree<&'a [u32]>,
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let tree = orders.tree;
        let extents = tree.extents(arena)?;
        let slots = arena.identity(tree.children.items.len())?;
        let order = arena.take(tree.columns as usize, 0)?;
        let mut arrangement = Self { orders, slots, extents, order };
        arrangement.lay_out();
        Ok(arrangement)
    }

    /// Every column, left to right.
    pub fn order(&self) -> &[u32] {
        &self.order[..self.orders.columns() as usize]
    }

    /// Moves to the next order. After the last, moves to the first and returns `false`.
    pub fn advance(&mut self) -> bool {
        let moved = moving(&self.orders).any(|(kind, stretch)| {
            let slots = &mut self.slots[stretch];
            if kind == NodeKind::P {
                return next_permutation(slots);
            }
            slots.reverse();
            slots[0] > slots[1]
        });
        self.lay_out();
        moved
    }

    /// Moves to an order drawn uniformly, given that `random` yields uniform, independent numbers.
    ///
    /// It draws at most one number per column, so a choice among `k` is off by less than `k` / 2⁶⁴.
    pub fn shuffle(&mut self, mut random: impl FnMut() -> u64) {
        let mut below = |bound: usize| ((u128::from(random()) * bound as u128) >> 64) as usize;
        for (kind, stretch) in moving(&self.orders) {
            let slots = &mut self.slots[stretch];
            if kind == NodeKind::P {
                for last in 1..slots.len() {
                    slots.swap(last, below(last + 1));
                }
            } else if below(2) == 1 {
                slots.reverse();
            }
        }
        self.lay_out();
    }

    fn lay_out(&mut self) {
        let (columns, tree) = (self.order.len(), self.orders.tree);
        for (node, ends) in tree.children.starts.windows(2).enumerate().rev() {
            let mut start = self.extents[columns + node].start;
            for &slot in &self.slots[ends[0] as usize..ends[1] as usize] {
                let extent = &mut self.extents[tree.children.items[slot as usize] as usize];
                extent.start = start;
                start += extent.size;
            }
        }
        for (extent, column) in self.extents[..columns].iter().zip(0..) {
            self.order[extent.start as usize] = column;
        }
        if self.orders.ends > 0 {
            let mut length = 0;
            for place in 0..columns {
                self.order[length] = self.order[place];
                length += usize::from(!self.orders.is_end(self.order[place]));
            }
        }
    }
}

impl fmt::Debug for Arrangement<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Arrangement").field("order", &self.order()).finish_non_exhaustive()
    }
}

/// For each node that has a choice: its kind, and where its moving children are.
fn moving(orders: &GenomeTree<&[u32]>) -> impl Iterator<Item = (NodeKind, Range<usize>)> {
    let ends = orders.tree.children.starts.iter().skip(1).map(|&end| end as usize);
    let nodes = orders.freedoms().zip(ends).filter(|((_, moving), _)| *moving >= 2);
    nodes.map(|((kind, moving), end)| (kind, end - moving..end))
}

/// Steps in dictionary order. After the last, returns to the first and gives `false`.
fn next_permutation(values: &mut [u32]) -> bool {
    let Some(rise) = values.windows(2).rposition(|pair| pair[0] < pair[1]) else {
        values.reverse();
        return false;
    };
    let (head, tail) = values.split_at_mut(rise + 1);
    tail.reverse();
    let larger = tail.partition_point(|&value| value < head[rise]);
    core::mem::swap(&mut head[rise], &mut tail[larger]);
    true
}
