//! All orders: their tree, their number, a listing and a sampler.

use core::ffi::{c_char, c_void};

use super::boundary::{self, Addresses, Caller, Failure, Output, Result, reports_fault, verdict};
use super::inputs::lbcert_matrix;
use super::objects::{self, Handle, Object};
use super::status::{LBCERT_NONE, lbcert_status};
use super::witnesses::lbcert_tucker;
use crate::tree::{self, Arrangement};
use crate::{GenomeTree, NodeKind, Orders, Tree, check};

/// A node whose children may come in any order.
#[allow(dead_code)] // It is for the header.
pub const LBCERT_P_NODE: u32 = 1;
/// A node whose children come as listed or reversed.
#[allow(dead_code)] // It is for the header.
pub const LBCERT_Q_NODE: u32 = 2;
const _: () = assert!(LBCERT_P_NODE == NodeKind::P as u32 && LBCERT_Q_NODE == NodeKind::Q as u32);

/// A PQ-tree in flat arrays. A child below `columns` is that column, and `columns + i` is node `i`.
/// Each node has two or more children and comes after them, so a plain loop walks the tree from the
/// bottom up, and a backward loop from the top down.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_flat_tree {
    pub columns: u32,
    pub node_count: u32,
    /// Numbered as a child is; `LBCERT_NONE` if there are no columns.
    pub root: u32,
    /// For each node, `LBCERT_P_NODE` or `LBCERT_Q_NODE`.
    pub kinds: *const u32,
    /// `node_count + 1` offsets into `children`, from 0.
    pub starts: *const u32,
    pub children: *const u32,
}
impl Output for lbcert_flat_tree {}

/// The answer of `lbcert_tree`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_tree_result {
    /// 1 for yes, 0 for no.
    pub holds: u32,
    /// After an error in the input: the row at fault.
    pub fault: u32,
    /// If it holds: all consecutive orders.
    pub tree: lbcert_flat_tree,
    /// Otherwise.
    pub tucker: lbcert_tucker,
}
reports_fault!(lbcert_tree_result);

/// One of the orders that a tree allows, which can move on to the others.
pub struct lbcert_arrangement;

impl Handle for lbcert_arrangement {
    type Object = Arrangement<'static>;
    /// The three arrays of the tree, and the circles of a genome's.
    type Borrowed = [Addresses; 4];
}

impl From<Tree<&[u32]>> for lbcert_flat_tree {
    fn from(tree: Tree<&[u32]>) -> Self {
        Self {
            columns: tree.columns,
            node_count: tree.kinds.len() as u32,
            root: tree.root().unwrap_or(LBCERT_NONE),
            kinds: tree.kinds.as_ptr(),
            starts: tree.children.starts.as_ptr(),
            children: tree.children.items.as_ptr(),
        }
    }
}

impl Caller {
    pub(super) unsafe fn tree<'a>(&self, flat: lbcert_flat_tree) -> Result<Tree<&'a [u32]>> {
        let children = self
            .lists(flat.node_count, flat.starts, flat.children)
            .map_err(Failure::in_certificate)?;
        let tree = Tree {
            columns: flat.columns,
            kinds: self.claimed(flat.kinds, flat.node_count)?,
            children,
        };
        if tree.root().unwrap_or(LBCERT_NONE) == flat.root {
            Ok(tree)
        } else {
            Err(Failure::FORGED)
        }
    }
}

/// The bytes for `lbcert_tree`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_tree_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    tree::workspace(rows, columns, entries)
}

/// Finds the PQ-tree of all orders in which each row's ones are consecutive, or a Tucker submatrix.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_tree(
    matrix: *const lbcert_matrix,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_tree_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        Ok(match tree::solve(caller.matrix(matrix)?, arena)? {
            Orders::Tree(tree) => {
                lbcert_tree_result { holds: 1, tree: tree.into(), ..<_>::default() }
            }
            Orders::Tucker(tucker) => {
                lbcert_tree_result { tucker: tucker.into(), ..<_>::default() }
            }
        })
    })
}

/// The bytes for `lbcert_tree_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_tree_check_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    check::matrix_workspace(rows, columns)
}

/// Checks that every order the tree allows is valid, or checks a Tucker submatrix. It does not
/// check that the tree allows every valid order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_tree_check(
    matrix: *const lbcert_matrix,
    result: *const lbcert_tree_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (matrix, result) = (caller.matrix(matrix)?, caller.read(result)?);
        let answer = if verdict(result.holds)? {
            Orders::Tree(caller.tree(result.tree)?)
        } else {
            Orders::Tucker(caller.tucker(result.tucker)?)
        };
        Ok(check::tree(matrix, &answer, arena)?)
    })
}

/// The bytes for `lbcert_tree_count`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_tree_count_workspace(columns: u32) -> usize {
    tree::count_workspace(columns)
}

/// Counts the orders that `tree` allows, as a decimal string in the workspace. An order and its
/// mirror image count as two. For d digits it takes time d log^2 d, besides the walk of the tree.
/// `LBCERT_BAD_CERTIFICATE` if the arrays describe no tree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_tree_count(
    tree: *const lbcert_flat_tree,
    workspace: *mut c_void,
    bytes: usize,
    digits: *mut *const c_char,
) -> lbcert_status {
    boundary::solve(workspace, bytes, digits, |caller, arena| {
        Ok(tree::count(&caller.tree(caller.read(tree)?)?, arena)?.as_ptr().cast())
    })
}

/// The bytes for `lbcert_arrangement_new`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_arrangement_workspace(columns: u32) -> usize {
    objects::workspace::<lbcert_arrangement>(Arrangement::workspace(columns))
}

/// Starts at the first order of `tree`, whose arrays must outlive the arrangement.
/// `LBCERT_BAD_CERTIFICATE` if they describe no tree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_arrangement_new(
    tree: *const lbcert_flat_tree,
    workspace: *mut c_void,
    bytes: usize,
    arrangement: *mut *mut lbcert_arrangement,
) -> lbcert_status {
    arrange(workspace, bytes, arrangement, |caller| Ok(caller.tree(caller.read(tree)?)?.on_line()))
}

/// Makes an arrangement of the tree that `fetch` gives.
pub(super) unsafe fn arrange(
    workspace: *mut c_void,
    bytes: usize,
    arrangement: *mut *mut lbcert_arrangement,
    fetch: impl FnOnce(&Caller) -> Result<GenomeTree<&'static [u32]>>,
) -> lbcert_status {
    let read = |caller: &Caller| {
        let orders @ GenomeTree { tree, circles, .. } = fetch(caller)?;
        let arrays = [tree.kinds, tree.children.starts, tree.children.items, circles];
        Ok((orders, arrays.map(Addresses::of_slice)))
    };
    objects::create(workspace, bytes, arrangement, read, Arrangement::of_genome)
}

/// Points `order` at every column, left to right. It is good until the arrangement moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_arrangement_order(
    arrangement: *const lbcert_arrangement,
    order: *mut *const u32,
) -> lbcert_status {
    objects::store(arrangement, order, |it| Ok(it.get().order().as_ptr()))
}

/// Moves to the next order and sets `moved` to 1. After the last, moves to the first and sets it
/// to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_arrangement_advance(
    arrangement: *mut lbcert_arrangement,
    moved: *mut u32,
) -> lbcert_status {
    objects::store(arrangement, moved, |mut it| Ok(it.get_mut().advance().into()))
}

/// Moves to an order drawn uniformly. `random_bits(context)` must return 64 random bits each time;
/// it is called at most once per column, and must not throw, jump out, or write to the arrangement
/// or its tree. If it calls a function on this arrangement, that gives `LBCERT_BAD_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_arrangement_shuffle(
    arrangement: *mut lbcert_arrangement,
    random_bits: Option<unsafe extern "C" fn(context: *mut c_void) -> u64>,
    context: *mut c_void,
) -> lbcert_status {
    boundary::status(|| {
        let random_bits = random_bits.ok_or(Failure::NULL)?;
        Object::new(arrangement)?.change_with_callback(|it| it.shuffle(|| random_bits(context)));
        Ok(())
    })
}
