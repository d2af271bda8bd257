//! The checker of a repair of rows, columns or vertices, and of its proofs.

use core::ptr;

use super::drop::lbcert_drop_result;
use super::guard::guarded;
use super::items::{lbcert_items, lbcert_witness};
use super::proofs::{lbcert_step, proven_by};
use crate::capi::boundary::{self, Caller, Result};
use crate::capi::status::lbcert_status;
use crate::{GraphClass, Items, Removal, Rest, Witness, Workspace, check};

/// Checks that the rest has its yes, that the dropped weight adds up, and each explanation and proof
/// that `result` holds. It runs no solver, and takes its scratch from the heap.
///
/// It stores in `proven` what the better proof shows: no repair weighs less. That equals
/// `dropped_weight` if the repair is proven the lightest. Without a proof, and unless the call
/// returns `LBCERT_OK`, it is 0. The result's own `lower_bound` and `optimal` are not read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_drop_check(
    items: *const lbcert_items,
    weights: *const f64,
    result: *const lbcert_drop_result,
    proven: *mut f64,
) -> lbcert_status {
    boundary::solve(ptr::null_mut(), 0, proven, |caller, _| {
        guarded(|| {
            let (items, result) = (caller.items(items)?, caller.read(result)?);
            let weights = caller.weights_of(items.count(), weights)?;
            let dropped = caller.claimed(result.dropped, result.dropped_count)?;
            let rest = caller.rest(items, &result)?;
            let removal = Removal { dropped, dropped_weight: result.dropped_weight, rest };

            let reasons = caller.explanations(dropped, result.explanations, |it| {
                it.is_given().then(|| caller.witness(items, it))
            })?;

            let shares = caller.claimed(result.shares, result.share_count)?.iter().copied();
            let packing = caller.witnesses(items, result.packing, result.share_count)?;
            let packing: Vec<_> = packing.into_iter().zip(shares).collect();
            let witnesses = caller.witnesses(items, result.witnesses, result.witness_count)?;
            let steps = caller.claimed(result.steps, result.step_count)?.iter();
            let steps: Vec<_> = steps.map(lbcert_step::claimed).collect::<Result<_>>()?;

            let mut workspace = Workspace::new(check::items_workspace(items))?;
            let arena = &mut workspace.arena();
            check::removal(items, weights, &removal, reasons, arena)?;
            proven_by(items, weights, &removal, &packing, (&witnesses, &steps), arena)
        })
    })
}

impl Caller {
    unsafe fn rest<'a>(
        &self,
        items: Items,
        result: &lbcert_drop_result,
    ) -> Result<Rest<&'a [u32], &'a [u64]>> {
        let order = || self.claimed(result.order, result.order_count);
        Ok(match items {
            Items::Rows(_) | Items::Genome(_) | Items::Columns(_) => Rest::Order(order()?),
            Items::Vertices(graph, GraphClass::Interval | GraphClass::UnitInterval) => {
                let ends = |start| self.claimed(start, graph.vertices());
                Rest::Intervals { left: ends(result.left)?, right: ends(result.right)? }
            }
            Items::Vertices(graph, GraphClass::Chordal) => {
                Rest::Elimination { order: order()?, cliques: self.cliques(graph, result.cliques)? }
            }
        })
    }

    unsafe fn witnesses<'a>(
        &self,
        items: Items,
        start: *const lbcert_witness,
        count: u32,
    ) -> Result<Vec<Witness<&'a [u32]>>> {
        self.claimed(start, count)?.iter().map(|witness| self.witness(items, witness)).collect()
    }
}
