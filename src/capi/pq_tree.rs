//! The incremental PQ-tree.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use super::boundary::{self, Addresses, Caller};
use super::objects::{self, Handle, Object};
use super::status::lbcert_status;
use super::tree::lbcert_flat_tree;
use crate::{Arena, Error, Mark, PqTree};

/// Every order of the columns in which all rows accepted so far are consecutive.
pub struct lbcert_pq_tree;

impl Handle for lbcert_pq_tree {
    type Object = PqTree<'static>;
    /// The journal.
    type Borrowed = [Addresses; 1];
}

/// Stores what `judge` says of the caller's row.
unsafe fn offer(
    tree: *mut lbcert_pq_tree,
    (row, count): (*const u32, usize),
    verdict: *mut u32,
    judge: impl FnOnce(&mut PqTree<'static>, &[u32]) -> Result<bool, Error>,
) -> lbcert_status {
    objects::store(tree, verdict, |mut tree| {
        let row = tree.array(row, count)?;
        Ok(judge(tree.get_mut(), row)?.into())
    })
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
    objects::create(workspace, bytes, tree, |_| Ok((columns, [Addresses::NONE])), PqTree::new)
}

/// Makes a tree that allows every order round a circle, where a row may run on from the last place
/// to the first. It takes the same workspace, and every call costs what it costs on a line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_new_circular(
    columns: u32,
    workspace: *mut c_void,
    bytes: usize,
    tree: *mut *mut lbcert_pq_tree,
) -> lbcert_status {
    let inputs = |_: &Caller| Ok((columns, [Addresses::NONE]));
    objects::create(workspace, bytes, tree, inputs, PqTree::new_circular)
}

/// Keeps only the orders in which the `count` columns of `row` are consecutive, and sets `accepted`
/// to 1. If there are none it sets it to 0; then, and after an error, the tree is as it was.
///
/// An accepted row takes amortised time linear in `count`. A rejected one may also climb from each
/// of its columns towards the root. While a mark is open, the status may be `LBCERT_JOURNAL_FULL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_add(
    tree: *mut lbcert_pq_tree,
    row: *const u32,
    count: usize,
    accepted: *mut u32,
) -> lbcert_status {
    offer(tree, (row, count), accepted, PqTree::add)
}

/// Sets `fits` to what `lbcert_pq_tree_add` would set `accepted` to. The tree stays as it is, but
/// holds notes during the call. Either answer may cost as much as a rejected row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_test(
    tree: *mut lbcert_pq_tree,
    row: *const u32,
    count: usize,
    fits: *mut u32,
) -> lbcert_status {
    offer(tree, (row, count), fits, PqTree::test)
}

/// The bytes for `lbcert_pq_tree_intersect`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_pq_tree_intersect_workspace(columns: u32) -> usize {
    PqTree::intersect_workspace(columns)
}

/// Keeps only the orders that `other` allows too, and sets `accepted` to 1. If there are none it
/// sets it to 0; then, and after an error, the tree is as it was. The workspace is free again after
/// the call.
///
/// The two trees must go together as for `lbcert_pq_tree_copy`. While a mark is open, the status may
/// be `LBCERT_JOURNAL_FULL`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_intersect(
    tree: *mut lbcert_pq_tree,
    other: *const lbcert_pq_tree,
    workspace: *mut c_void,
    bytes: usize,
    accepted: *mut u32,
) -> lbcert_status {
    let trees = [tree.cast_const(), other];
    if let Err(failure) =
        trees.iter().try_for_each(|&it| objects::require_result_outside(it, accepted))
    {
        return failure.status();
    }
    boundary::solve(workspace, bytes, accepted, |caller, arena| {
        let (mut target, source) = (Object::new(tree)?, Object::new(other)?);
        target.require_apart(caller.written())?;
        if core::ptr::eq(tree, other) {
            return Ok(1);
        }
        source.require_apart(caller.written())?;
        source.require_apart(target.home())?;
        target.require_apart(source.home())?;
        Ok(target.get_mut().intersect(source.get(), arena)?.into())
    })
}

/// The bytes of a journal that is never full. `steps` counts the marks, accepted rows and
/// intersections from the oldest open mark on, but not those that were undone. `entries` is the
/// total length of those rows, where an intersection counts as a row of all columns.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_pq_tree_journal_workspace(
    columns: u32,
    steps: u32,
    entries: usize,
) -> usize {
    PqTree::journal_workspace(columns, steps, entries)
}

/// Gives the tree a journal, which marks need. The buffer is part of the tree until this is called
/// again; with 0 bytes, the tree is left with none.
///
/// The new journal takes over the contents of the old one, so all marks stay open. The two may not
/// overlap. If the contents do not fit, the status is `LBCERT_JOURNAL_FULL`, and the tree keeps the
/// old one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_set_journal(
    tree: *mut lbcert_pq_tree,
    journal: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::status(|| {
        let mut tree = Object::new(tree)?;
        let addresses = Caller::of_buffer(journal, bytes)?.written();
        tree.require_apart(addresses)?;
        let arena = &mut Arena::from_raw(boundary::first_byte(journal, bytes), bytes);
        tree.get_mut().set_journal(bytes, arena)?;
        tree.set_borrowed([addresses]);
        Ok(())
    })
}

/// Opens a mark on the present state, in constant time. Marks nest. While one is open, each change
/// is written to the journal. `LBCERT_JOURNAL_FULL` if that is full, or if the tree has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_mark(
    tree: *mut lbcert_pq_tree,
    mark: *mut u64,
) -> lbcert_status {
    objects::store(tree, mark, |mut tree| Ok(tree.get_mut().mark()?.0))
}

/// Goes back to exactly the state at `mark`, and closes that mark and all newer ones. Takes time
/// proportional to what has changed since. `LBCERT_BAD_ARGUMENT` unless it is an open mark of this
/// tree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_undo(
    tree: *mut lbcert_pq_tree,
    mark: u64,
) -> lbcert_status {
    boundary::status(|| Ok(Object::new(tree)?.get_mut().undo(Mark(mark))?))
}

/// Closes `mark` and all newer ones, and keeps the changes. An older mark can still undo them; if
/// there is none, the journal is empty again. `LBCERT_BAD_ARGUMENT` unless it is an open mark of
/// this tree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_commit(
    tree: *mut lbcert_pq_tree,
    mark: u64,
) -> lbcert_status {
    boundary::status(|| Ok(Object::new(tree)?.get_mut().commit(Mark(mark))?))
}

/// Forgets all rows, and closes all marks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_reset(tree: *mut lbcert_pq_tree) -> lbcert_status {
    boundary::status(|| Object::new(tree).map(|mut tree| tree.get_mut().reset()))
}

/// Makes `to` a copy of `from`, and closes the marks of `to`; copying a tree's bytes makes no copy.
/// Copying a tree to itself does nothing. `LBCERT_BAD_ARGUMENT` if the two differ in their number of
/// columns, if only one is circular, or if they are different trees that overlap in memory.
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

/// Writes one of the allowed orders to `order`, which has a place for each column. Round a circle it
/// starts at column 0. The walk keeps its notes in the tree, which is therefore not const.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_order(
    tree: *mut lbcert_pq_tree,
    order: *mut u32,
) -> lbcert_status {
    boundary::status(|| {
        let mut tree = Object::new(tree)?;
        let slots = tree.slots(order, tree.get().columns() as usize)?;
        slots.fill(MaybeUninit::new(0));
        // SAFETY: every slot has just been given a value.
        let order = core::slice::from_raw_parts_mut(slots.as_mut_ptr().cast(), slots.len());
        Ok(tree.get_mut().order(order)?)
    })
}

/// The bytes for `lbcert_pq_tree_snapshot`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_pq_tree_snapshot_workspace(columns: u32) -> usize {
    PqTree::snapshot_workspace(columns)
}

/// Writes out the nodes as they are now, to walk, count or sample from.
///
/// The root of a circular tree is read round a circle: the children of a Q-node in this cyclic order
/// or reversed, and those of a P-node in any. `lbcert_tree_count` and `lbcert_arrangement_new` read
/// every root on a line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_pq_tree_snapshot(
    tree: *mut lbcert_pq_tree,
    workspace: *mut c_void,
    bytes: usize,
    snapshot: *mut lbcert_flat_tree,
) -> lbcert_status {
    objects::solve(tree, workspace, bytes, snapshot, |tree, arena| Ok(tree.snapshot(arena)?.into()))
}
