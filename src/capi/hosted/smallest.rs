//! The smallest witness.

use core::ffi::c_void;

use super::guard::guarded;
use super::items::{lbcert_items, lbcert_witness};
use super::watch::{lbcert_watch, watcher};
use crate::budget::Budget;
use crate::capi::boundary::{self, Failure, reports_fault};
use crate::capi::status::lbcert_status;
use crate::smallest::{self, Progress, Smallest};
use crate::{Items, Obstruction, Tucker, Witness};

/// The answer of `lbcert_smallest`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_smallest_result {
    /// 1 for yes, which has no witness, and 0 for no.
    pub holds: u32,
    /// After an error in the input: the row or vertex at fault.
    pub fault: u32,
    /// The smallest witness found. To check it, put it into the result of a no for `lbcert_c1p_check`
    /// or the checker of the graph's class.
    pub witness: lbcert_witness,
    /// No witness has fewer rows or vertices.
    pub lower_bound: u32,
    /// 1 if the search has proven the witness the smallest. No checker verifies this or
    /// `lower_bound`.
    pub optimal: u32,
}
reports_fault!(lbcert_smallest_result);

/// The bytes for `lbcert_smallest`. For a graph, `rows` and `columns` are both its vertices.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_smallest_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    Budget::NONE.words(1, rows.into()).words(1, columns.into()).bytes()
}

/// Finds a Tucker submatrix with the fewest rows, or an obstruction with the fewest vertices.
/// `LBCERT_COLUMNS` and `LBCERT_GENOME_ROWS` are `LBCERT_BAD_ARGUMENT`. The search can take long, so
/// give a `watch`.
///
/// The workspace holds only the answer. The search takes its memory from the heap, and frees it
/// before the call returns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_smallest(
    items: *const lbcert_items,
    watch: lbcert_watch,
    context: *mut c_void,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_smallest_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        guarded(|| {
            let items = caller.items(items)?;
            // Taken first, so that a small workspace cannot cost a long search.
            let mut rows = arena.list(items.matrix().rows() as usize)?;
            let mut columns = arena.list(items.matrix().columns() as usize)?;
            let mut watch = watcher(watch, context);
            let watch = |it: Progress| watch(it.lower_bound.into(), it.size.into());
            let found = match items {
                Items::Rows(matrix) => smallest::tucker(matrix, watch)?.map(|it| {
                    rows.set(&it.witness.rows);
                    columns.set(&it.witness.columns);
                    let (rows, columns) = (&*rows.into_slice(), &*columns.into_slice());
                    no(&it, Witness::Tucker(Tucker { family: it.witness.family, rows, columns }))
                }),
                Items::Vertices(graph, class) => {
                    smallest::obstruction(graph, class, watch)?.map(|it| {
                        rows.set(&it.witness.vertices);
                        let (family, vertices) = (it.witness.family, &*rows.into_slice());
                        no(&it, Witness::Obstruction(Obstruction { family, vertices }))
                    })
                }
                Items::Columns(_) | Items::Genome(_) => return Err(Failure::MISUSE),
            };
            Ok(found.unwrap_or(lbcert_smallest_result { holds: 1, ..<_>::default() }))
        })
    })
}

fn no<W>(found: &Smallest<W>, witness: Witness<&[u32]>) -> lbcert_smallest_result {
    let (lower_bound, optimal) = (found.lower_bound, found.optimal.into());
    lbcert_smallest_result { holds: 0, fault: 0, witness: (&witness).into(), lower_bound, optimal }
}
