//! The PQ-tree: every column order that keeps the rows added so far consecutive.
//!
//! A row is added in three steps. [`label`] marks the nodes that lie wholly inside it (*full*) and
//! those that it cuts (*partial*). [`shape`] tests that the partial nodes form at most two chains
//! below one apex. Only then does [`splice`] write a link, so a rejected row changes nothing.
//! [`node`] explains the layout and [`walk`] reads the tree out.

mod flatten;
mod foresee;
mod label;
mod node;
mod shape;
mod splice;
#[cfg(test)]
mod tests;
mod walk;

use core::fmt;

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, MAX_SIZE, Tree};
use node::{Family, Node, NodeId};

/// Inner nodes beyond the `columns - 1` of a tree: the anchor, and those in flight in a splice.
const SPARE: usize = 6;

/// An incremental PQ-tree, in memory that depends on the number of columns alone.
///
/// It holds every order of the columns in which all rows accepted so far are consecutive, and
/// takes any number of rows.
///
/// ```
/// use lbcert::{PqTree, Workspace};
///
/// let mut workspace = Workspace::new(PqTree::workspace(3))?;
/// let mut tree = PqTree::new(3, &mut workspace.arena())?;
/// assert!(tree.add(&[0, 2])? && tree.add(&[2, 1])?);
/// assert!(!tree.add(&[0, 1])?);
/// let mut order = [0; 3];
/// tree.order(&mut order)?;
/// assert_eq!(order, [0, 2, 1]);
/// # Ok::<(), lbcert::Error>(())
/// ```
pub struct PqTree<'a> {
    columns: u32,
    /// The leaves, numbered as the columns; then the inner nodes.
    nodes: List<'a, Node>,
    /// The downward half of each inner node.
    families: List<'a, Family>,
    /// The head of the list of unused inner nodes.
    unused: NodeId,
    /// The inner nodes that the current row has reached, in that order.
    touched: List<'a, NodeId>,
    /// The inner nodes that are full, in the order found.
    filled: List<'a, NodeId>,
}

impl<'a> PqTree<'a> {
    /// The bytes that [`new`](Self::new) takes.
    pub const fn workspace(columns: u32) -> usize {
        Self::budget(columns as u64).bytes()
    }

    pub(crate) const fn budget(columns: u64) -> Budget {
        let inner = columns + SPARE as u64;
        Budget::NONE.array::<Node>(columns + inner).array::<Family>(inner).words(2, inner)
    }

    /// A tree that allows every order. Takes time linear in `columns`.
    ///
    /// # Errors
    /// [`Error::TooLarge`] or [`Error::WorkspaceTooSmall`].
    pub fn new(columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        if columns > MAX_SIZE {
            return Err(Error::TooLarge);
        }
        let inner = columns as usize + SPARE;
        let mut tree = Self {
            columns,
            nodes: arena.list(columns as usize + inner)?,
            families: arena.list(inner)?,
            unused: NodeId::NONE,
            touched: arena.list(inner)?,
            filled: arena.list(inner)?,
        };
        tree.reset();
        Ok(tree)
    }

    /// The number of columns.
    pub fn columns(&self) -> u32 {
        self.columns
    }

    /// Forgets all rows. Takes time linear in the number of columns.
    pub fn reset(&mut self) {
        self.plant();
    }

    /// Becomes a copy of `other`. Takes time linear in the number of columns.
    ///
    /// # Errors
    /// [`Error::BadArgument`] if the two differ in their number of columns.
    pub fn copy_from(&mut self, other: &PqTree) -> Result<(), Error> {
        if self.columns != other.columns {
            return Err(Error::BadArgument);
        }
        self.nodes.set(&other.nodes);
        self.families.set(&other.families);
        self.unused = other.unused;
        Ok(())
    }

    /// Keeps only the orders in which the columns of `row` are consecutive. If there are none,
    /// returns `false` and leaves the tree as it was.
    ///
    /// An accepted row takes amortised time linear in its length. A rejected one may also climb
    /// from each of its columns towards the root.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] gives the place in `row`; the tree stays as it was.
    pub fn add(&mut self, row: &[u32]) -> Result<bool, Error> {
        match row.iter().position(|&column| column >= self.columns) {
            Some(at) => Err(Error::IndexOutOfRange { at: at as u32 }),
            None => Ok(self.reduce(row)),
        }
    }

    /// [`add`](Self::add) for a row known to be in range.
    pub(crate) fn reduce(&mut self, row: &[u32]) -> bool {
        if row.len() < 2 {
            return true;
        }
        let pieces = self.label_full(row);
        let apex = self.label_partial(pieces).and_then(|top| self.find_apex(top));
        if let Some(apex) = apex {
            self.splice(apex);
        }
        self.unlabel(row);
        apex.is_some()
    }

    /// Writes one of the allowed orders. Takes time linear in the number of columns.
    ///
    /// # Errors
    /// [`Error::BadArgument`] unless `order` has one place per column.
    pub fn order(&mut self, order: &mut [u32]) -> Result<(), Error> {
        if order.len() != self.columns as usize {
            return Err(Error::BadArgument);
        }
        self.write_order(order);
        Ok(())
    }

    /// The bytes that [`snapshot`](Self::snapshot) takes.
    pub const fn snapshot_workspace(columns: u32) -> usize {
        walk::snapshot_budget(columns as u64).bytes()
    }

    /// The nodes as they are now, in flat arrays that a loop can walk. Takes time linear in the
    /// number of columns.
    ///
    /// # Errors
    /// [`Error::WorkspaceTooSmall`].
    pub fn snapshot<'b>(&mut self, arena: &mut Arena<'b>) -> Result<Tree<&'b [u32]>, Error> {
        let mut snapshot = walk::Snapshot::new(self.columns, arena)?;
        snapshot.fill(self);
        Ok(snapshot.finish())
    }
}

/// An order is as good as its mirror image; this one leaves sorted input as it is.
fn orient(order: &mut [u32]) {
    if order.first() > order.last() {
        order.reverse();
    }
}

impl fmt::Debug for PqTree<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PqTree").field("columns", &self.columns).finish_non_exhaustive()
    }
}

pub(crate) use walk::{Snapshot, snapshot_budget};
