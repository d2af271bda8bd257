//! The incremental PQ-tree.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use super::boundary::{self, Addresses};
use super::objects::{self, Handle, Object};
use super::status::lbcert_status;
use super::tree::lbcert_flat_tree;
use crate::PqTree;

/// Every order of the columns in which all rows accepted so far are consecutive.
pub struct lbcert_pq_tree;

impl Handle for lbcert_pq_tree {
    type Object = PqTree<'static>;
    type Borrowed = [Addresses; 0];
}

/// The bytes for `lbcert_pq_tree_new`. They last for any number of rows.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_pq_tree_workspace(columns: u32) -> usize {
    objects::workspace::<lbcert_pq_tree>(PqTree::workspace(columns))
}

/// Makes a tree that allows every order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_new(
    columns: u32,
    workspace: *mut c_void,
    bytes: usize,
    tree: *mut *mut lbcert_pq_tree,
) -> lbcert_status {
    objects::create(workspace, bytes, tree, |_| Ok((columns, [])), PqTree::new)
}

/// Keeps only the orders in which the `count` columns of `row` are consecutive, and sets `accepted`
/// to 1. If there are none it sets it to 0; then, and after an error, the tree is as it was.
///
/// An accepted row takes amortised time linear in `count`. A rejected one may also climb from each
/// of its columns towards the root.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_add(
    tree: *mut lbcert_pq_tree,
    row: *const u32,
    count: usize,
    accepted: *mut u32,
) -> lbcert_status {
    objects::store(tree, accepted, |mut tree| {
        let row = tree.caller().array(row, count)?;
        Ok(tree.get_mut().add(row)?.into())
    })
}

/// Forgets all rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_reset(tree: *mut lbcert_pq_tree) -> lbcert_status {
    boundary::status(|| Object::new(tree).map(|mut tree| tree.get_mut().reset()))
}

/// Makes `to` a copy of `from`; copying a tree's bytes does not. `LBCERT_BAD_ARGUMENT` if the two
/// differ in their number of columns, or are different trees that overlap in memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_copy(
    to: *mut lbcert_pq_tree,
    from: *const lbcert_pq_tree,
) -> lbcert_status {
    boundary::status(|| {
        let source = Object::new(from)?;
        if core::ptr::eq(to, from) {
            return Ok(());
        }
        let mut target = Object::new(to)?;
        source.require_apart(target.home())?;
        Ok(target.get_mut().copy_from(source.get())?)
    })
}

/// Writes one of the allowed orders to `order`, which has a place for each column. The walk keeps
/// its notes in the tree, which is therefore not const.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_order(
    tree: *mut lbcert_pq_tree,
    order: *mut u32,
) -> lbcert_status {
    boundary::status(|| {
        let mut tree = Object::new(tree)?;
        let slots = tree.caller().slots(order, tree.get().columns() as usize)?;
        slots.fill(MaybeUninit::new(0));
        Ok(tree.get_mut().order(slots.assume_init_mut())?)
    })
}

/// The bytes for `lbcert_pq_tree_snapshot`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_pq_tree_snapshot_workspace(columns: u32) -> usize {
    PqTree::snapshot_workspace(columns)
}

/// Writes out the nodes as they are now, to walk, count or sample from.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_snapshot(
    tree: *mut lbcert_pq_tree,
    workspace: *mut c_void,
    bytes: usize,
    snapshot: *mut lbcert_flat_tree,
) -> lbcert_status {
    objects::solve(tree, workspace, bytes, snapshot, |tree, arena| Ok(tree.snapshot(arena)?.into()))
}
