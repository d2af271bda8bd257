//! The PQ-tree: every column order that keeps the rows added so far consecutive.
//!
//! The leaves are the columns. The children of a *P-node* may come in any order, and those of a
//! *Q-node* as listed or reversed. Below, `( )` is a P-node and `[ ]` a Q-node.
//!
//! # Words
//!
//! While a row is added, each node is one of three things:
//!
//! - *full*, if all the leaves below it are in the row;
//! - *empty*, if none of them is;
//! - *partial*, if some are and some are not.
//!
//! The *apex* is the lowest node that has the whole row below it. Nothing above it has to change.
//! A *chain* is a path of partial nodes that goes down from a child of the apex.
//!
//! # One row, step by step
//!
//! Take the columns `a` to `h`. The rows {a,b}, {b,c} and {e,f,g} have made this tree, and the row
//! {b,c,d,e,f} comes next.
//!
//! ```text
//!           ( root )
//!      ┌─────┬──┴──┬─────┐
//!    [ X ]   d   ( Y )   h
//!    ┌─┼─┐       ┌─┼─┐
//!    a b c       e f g
//! ```
//!
//! **1. [`label`]** marks the row's leaves, and works upwards to find the full and the partial
//! nodes. It never visits an empty subtree. Here `*` is full and `~` partial.
//!
//! ```text
//!           ( root )~
//!      ┌─────┬──┴──┬─────┐
//!    [ X ]~  d*  ( Y )~  h
//!    ┌─┼─┐       ┌─┼─┐
//!    a b*c*      e*f*g
//! ```
//!
//! **2. [`shape`]** finds the apex, and tests that the full leaves can be brought together. A
//! stretch has two ends, so there may be at most two chains. Each Q-node on a chain must have its
//! full children at one end. Here the apex is the root, and the chains are `X` alone and `Y` alone.
//!
//! **3. [`splice`]** lines up the chains in one Q-node, with the apex's full children between them.
//! Then it replaces each node of a chain by its children, the full ones facing inwards. The full
//! children of a P-node stay free among themselves, so they move as one new P-node. The apex keeps
//! its empty children.
//!
//! ```text
//!         lined up                         chains replaced
//!
//!              ( root )                          ( root )
//!            ┌────┴────┐                  ┌─────────┴─────────┐
//!          [   ]       h                [   ]                 h
//!      ┌─────┼─────┐             ┌──┬──┬──┼─────┬─────┐
//!    [ X ]~  d*  ( Y )~          a  b* c* d*  (   )*  g
//!    ┌─┼─┐       ┌─┼─┐                         ┌┴┐
//!    a b*c*      e*f*g                         e*f*
//! ```
//!
//! Last, the marks are cleared. Only the third step writes a link, so a row that fails in the first
//! two changes nothing. In the first tree the row {b,d} fails, since `b` is at neither end of `X`.
//!
//! [`node`] explains the layout in memory, and [`edit`] is the one place that changes it. [`walk`]
//! reads the tree out, and [`flatten`] reads one order faster by taking the tree apart.
//! [`joints`] builds a tree whose shape is known, and [`prefetch`] hides cache misses.
//!
//! # For a search
//!
//! [`plan`] stops after the second step, to test a row or to see whether the [`journal`] has room
//! for the third. [`undo`] plays that journal back. [`circle`] takes the rows of a circular tree,
//! and [`intersect`] takes the nodes of another tree as rows.

mod circle;
mod edit;
mod end;
mod flatten;
mod intersect;
mod joints;
mod journal;
mod label;
mod node;
mod plan;
mod prefetch;
mod shape;
mod splice;
#[cfg(test)]
mod tests;
mod undo;
mod walk;

use core::fmt;

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, MAX_SIZE, Tree};
use journal::Journal;
use node::{InnerNode, Node, NodeId};
pub use undo::Mark;

/// A tree has at most `columns - 1` inner nodes. There is room for this many more: the anchor above
/// the root, and the nodes that a splice creates before it frees others.
const SPARE: usize = 6;

/// An incremental PQ-tree, in memory that depends on the number of columns alone.
///
/// It holds every order of the columns in which all rows accepted so far are consecutive, and
/// takes any number of rows. A search can [test](Self::test) a row, [mark](Self::mark) a state and
/// come back to it, and [intersect](Self::intersect) two trees. The orders lie on a line, or round a
/// [circle](Self::new_circular).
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
    /// What each node knows of its parent or siblings. First come the leaves, numbered as the
    /// columns, and then the inner nodes.
    nodes: List<'a, Node>,
    /// What each inner node knows of its children. Element `i` belongs to node `columns + i`.
    inner_nodes: List<'a, InnerNode>,
    /// The head of the list of unused inner nodes.
    unused: NodeId,
    /// The inner nodes that the current row has reached, in that order.
    touched: List<'a, NodeId>,
    /// The inner nodes that are full, in the order found.
    filled: List<'a, NodeId>,
    is_circular: bool,
    journal: Journal<'a>,
    /// How a circular tree, or one with a journal, adds a row. It is a pointer so that a program
    /// which makes neither does not link that code.
    special_add: Option<Add>,
}

type Add = fn(&mut PqTree, &[u32]) -> Result<bool, Error>;

impl<'a> PqTree<'a> {
    /// The bytes that [`new`](Self::new) takes.
    pub const fn workspace(columns: u32) -> usize {
        Self::budget(columns as u64).bytes()
    }

    pub(crate) const fn budget(columns: u64) -> Budget {
        let inner = columns + SPARE as u64;
        Budget::NONE.array::<Node>(columns + inner).array::<InnerNode>(inner).words(2, inner)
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
            inner_nodes: arena.list(inner)?,
            unused: NodeId::NONE,
            touched: arena.list(inner)?,
            filled: arena.list(inner)?,
            is_circular: false,
            journal: Journal::new(),
            special_add: None,
        };
        tree.plant();
        Ok(tree)
    }

    /// A tree that allows every order round a circle, where a row may run on from the last place to
    /// the first. It takes the same [`workspace`](Self::workspace), and every call costs what it
    /// costs on a line.
    ///
    /// # Errors
    /// [`Error::TooLarge`] or [`Error::WorkspaceTooSmall`].
    pub fn new_circular(columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let mut tree = Self::new(columns, arena)?;
        tree.is_circular = true;
        tree.special_add = Some(plan::add);
        tree.lift_pivot();
        Ok(tree)
    }

    /// The number of columns.
    pub fn columns(&self) -> u32 {
        self.columns
    }

    /// Forgets all rows, and closes all marks. Takes time linear in the number of columns.
    pub fn reset(&mut self) {
        self.journal.clear();
        self.plant();
        self.lift_pivot();
    }

    /// Becomes a copy of `other`, with no open mark. Takes time linear in the number of columns.
    ///
    /// # Errors
    /// [`Error::BadArgument`] if the two differ in their number of columns, or only one is circular.
    pub fn copy_from(&mut self, other: &PqTree) -> Result<(), Error> {
        self.require_alike(other)?;
        self.journal.clear();
        self.copy_nodes(other);
        Ok(())
    }

    fn require_alike(&self, other: &PqTree) -> Result<(), Error> {
        let are_alike = self.columns == other.columns && self.is_circular == other.is_circular;
        if are_alike { Ok(()) } else { Err(Error::BadArgument) }
    }

    /// Keeps only the orders in which the columns of `row` are consecutive. If there are none,
    /// returns `false` and leaves the tree as it was.
    ///
    /// An accepted row takes amortised time linear in its length. A rejected one may also climb
    /// from each of its `k` columns towards the root. It visits no node twice, and O(√(`k` · `n`))
    /// nodes in all, where `n` is the number of ones in the accepted rows. So rows with `n` ones in
    /// all take O(`n`^1.5) time at worst. That needs accepted rows nested about √`n` deep; in a tree
    /// of bounded depth, rejected rows take linear time too.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] gives the place in `row`. While a mark is open there is also
    /// [`Error::JournalFull`]. After either, the tree and its marks are as they were.
    pub fn add(&mut self, row: &[u32]) -> Result<bool, Error> {
        self.require_in_range(row)?;
        match self.special_add {
            None => Ok(self.reduce(row)),
            Some(add) => add(self, row),
        }
    }

    /// Whether [`add`](Self::add) would accept `row`. The tree stays as it is, but holds notes
    /// during the call. Either answer may cost as much as a rejected row.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] gives the place in `row`.
    pub fn test(&mut self, row: &[u32]) -> Result<bool, Error> {
        self.require_in_range(row)?;
        let fits = self.plan(row).is_some();
        self.unlabel(row);
        Ok(fits)
    }

    fn require_in_range(&self, row: &[u32]) -> Result<(), Error> {
        match row.iter().position(|&column| column >= self.columns) {
            Some(at) => Err(Error::IndexOutOfRange { at: at as u32 }),
            None => Ok(()),
        }
    }

    /// [`add`](Self::add) for a row known to be in range, and a tree on a line with no open mark.
    ///
    /// Its steps have other callers too, so they are marked to be inlined always. Left to itself, the
    /// compiler calls them, which takes a tenth more instructions.
    pub(crate) fn reduce(&mut self, row: &[u32]) -> bool {
        if row.len() < 2 {
            return true;
        }
        let pieces = self.label_full(row);
        let apex = self.label_partial(pieces).and_then(|climb| self.find_apex(climb));
        if let Some(apex) = apex {
            self.splice(apex);
        }
        self.unlabel(row);
        apex.is_some()
    }

    /// Writes one of the allowed orders; round a circle, it starts at column 0. Takes time linear in
    /// the number of columns.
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
    /// The root of a circular tree is read round a circle: the children of a Q-node in this cyclic
    /// order or reversed, and those of a P-node in any.
    ///
    /// # Errors
    /// [`Error::WorkspaceTooSmall`].
    pub fn snapshot<'b>(&mut self, arena: &mut Arena<'b>) -> Result<Tree<&'b [u32]>, Error> {
        let mut snapshot = walk::Snapshot::new(self.columns, arena)?;
        snapshot.fill(self);
        if let Some(pivot) = self.pivot() {
            snapshot.add_to_root(pivot.0);
        }
        Ok(snapshot.finish())
    }
}

/// An order is as good as its mirror image; this one leaves sorted input as it is.
pub(crate) fn orient(order: &mut [u32]) {
    if order.first() > order.last() {
        order.reverse();
    }
}

impl fmt::Debug for PqTree<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PqTree").field("columns", &self.columns).finish_non_exhaustive()
    }
}

pub(crate) use joints::Joint;
pub(crate) use walk::{Snapshot, snapshot_budget};
