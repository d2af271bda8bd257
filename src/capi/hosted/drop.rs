//! A repair of rows, columns or vertices, held for C until it is freed.

use core::ffi::c_void;
use core::ops::ControlFlow;
use core::ptr;

use super::guard::guarded;
use super::items::{lbcert_items, lbcert_witness};
use super::proofs::{lbcert_step, proven_by};
use super::watch::{lbcert_watch, replies};
use crate::capi::boundary::{self, Caller, Failure, reports_fault};
use crate::capi::inputs::lbcert_matrix;
use crate::capi::status::lbcert_status;
use crate::repair::{self, Options, Solution};
use crate::{Items, Matrix, Rest, Witness, Workspace, check};

/// A flag of `lbcert_drop`: search for the least weight. That is NP-hard, so give a watch.
pub const LBCERT_EXACT: u32 = 1;
/// A flag: give each dropped item its reason.
pub const LBCERT_EXPLAIN: u32 = 2;
/// A flag: add a packing, and with `LBCERT_EXACT` a branching proof if one of reasonable size is
/// found.
pub const LBCERT_PROVE: u32 = 4;

/// A watch's reply that ends the explanations of `lbcert_drop` too. Other calls treat it as 1.
pub const LBCERT_CANCEL: u32 = 2;

/// The answer of `lbcert_drop`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_drop_result {
    /// After an error in the input: the row or vertex at fault, or for `LBCERT_BAD_WEIGHT` the item.
    pub fault: u32,
    /// 1 if the repair is known to be the lightest.
    pub optimal: u32,
    /// No repair is lighter. `lbcert_drop_check` says how much of that the proofs below show.
    pub lower_bound: f64,
    pub dropped_weight: f64,
    pub dropped_count: u32,
    pub order_count: u32,
    /// The items given up, rising.
    pub dropped: *const u32,
    /// For a matrix: every column that stays, such that each row that stays is consecutive;
    /// `lbcert_regions` cuts it into its pieces. For a chordal graph: every vertex that stays, such
    /// that each one's later neighbours form a clique.
    pub order: *const u32,
    /// For an interval or unit interval graph: the ends of each vertex's closed interval. Those of
    /// a dropped vertex mean nothing.
    pub left: *const u64,
    pub right: *const u64,
    /// For a chordal graph: a row for each maximal clique of the rest, and a column for each vertex.
    pub cliques: lbcert_matrix,
    /// Null, or for each dropped item a witness made of it and kept items only. After
    /// `LBCERT_CANCEL` the last ones may be all zero.
    pub explanations: *const lbcert_witness,
    /// The packing: witnesses, and for each a share. The shares on any one item add up to at most its
    /// weight, so no repair weighs less than all of them.
    pub share_count: u32,
    pub packing: *const lbcert_witness,
    pub shares: *const f64,
    /// The branching proof: its steps, and the witnesses that they name.
    pub witness_count: u32,
    pub step_count: u32,
    pub witnesses: *const lbcert_witness,
    pub steps: *const lbcert_step,
    /// What `lbcert_drop_free` frees. It is null in a result that you fill in yourself.
    pub memory: *mut c_void,
}
reports_fault!(lbcert_drop_result);

/// What a result points into. Moving this leaves its arrays where they are.
struct Memory {
    solution: Solution,
    /// Empty unless they were asked for.
    explanations: Vec<lbcert_witness>,
    /// What those point into.
    _explained_by: Vec<Witness<Vec<u32>>>,
    packing: Vec<lbcert_witness>,
    shares: Vec<f64>,
    witnesses: Vec<lbcert_witness>,
    steps: Vec<lbcert_step>,
}

impl Memory {
    fn new(solution: Solution, reasons: Option<Vec<Witness<Vec<u32>>>>) -> Self {
        let mut explanations: Vec<_> = reasons.iter().flatten().map(Into::into).collect();
        if reasons.is_some() {
            explanations.resize(solution.removal.dropped.len(), lbcert_witness::default());
        }
        Self {
            explanations,
            _explained_by: reasons.unwrap_or_default(),
            packing: solution.packing.iter().map(|(witness, _)| witness.into()).collect(),
            shares: solution.packing.iter().map(|&(_, share)| share).collect(),
            witnesses: solution.witnesses.iter().map(Into::into).collect(),
            steps: solution.steps.iter().map(Into::into).collect(),
            solution,
        }
    }

    fn into_result(self, items: Items) -> lbcert_drop_result {
        let Solution { removal, lower_bound, optimal, .. } = &self.solution;
        let mut result = lbcert_drop_result {
            optimal: (*optimal).into(),
            lower_bound: *lower_bound,
            dropped_weight: removal.dropped_weight,
            dropped_count: removal.dropped.len() as u32,
            dropped: removal.dropped.as_ptr(),
            explanations: or_null(&self.explanations),
            share_count: self.shares.len() as u32,
            packing: or_null(&self.packing),
            shares: or_null(&self.shares),
            witness_count: self.witnesses.len() as u32,
            step_count: self.steps.len() as u32,
            witnesses: or_null(&self.witnesses),
            steps: or_null(&self.steps),
            ..<_>::default()
        };
        if let Rest::Order(order) | Rest::Elimination { order, .. } = &removal.rest {
            (result.order_count, result.order) = (order.len() as u32, order.as_ptr());
        }
        match &removal.rest {
            Rest::Order(_) => {}
            Rest::Intervals { left, right } => {
                (result.left, result.right) = (left.as_ptr(), right.as_ptr());
            }
            Rest::Elimination { cliques, .. } => {
                result.cliques =
                    Matrix::trusted(items.count(), &cliques.starts, &cliques.items).into();
            }
        }
        lbcert_drop_result { memory: Box::into_raw(Box::new(self)).cast(), ..result }
    }
}

fn or_null<T>(values: &[T]) -> *const T {
    if values.is_empty() { ptr::null() } else { values.as_ptr() }
}

/// Drops items so that the rest have an order, or form a graph of the class. `weights` has one
/// number per item, or is null for all 1. `flags` is 0 for a quick repair, which for rows is that
/// of `lbcert_repair` or `lbcert_genome_repair`, or the sum of some of `LBCERT_EXACT`,
/// `LBCERT_EXPLAIN` and `LBCERT_PROVE`.
///
/// The watch is also called between explanations. There only `LBCERT_CANCEL` stops the call, so a
/// search that ends at a time limit still explains every dropped item.
///
/// A proof has no bound on its size, so the answer lives on the heap until `lbcert_drop_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_drop(
    items: *const lbcert_items,
    weights: *const f64,
    flags: u32,
    watch: lbcert_watch,
    context: *mut c_void,
    result: *mut lbcert_drop_result,
) -> lbcert_status {
    boundary::solve(ptr::null_mut(), 0, result, |caller, _| {
        guarded(|| {
            let items = caller.items(items)?;
            let weights = caller.weights_of(items.count(), weights)?;
            if flags & !(LBCERT_EXACT | LBCERT_EXPLAIN | LBCERT_PROVE) != 0 {
                return Err(Failure::MISUSE);
            }
            let has = |flag| flags & flag != 0;
            let options = Options { exact: has(LBCERT_EXACT), prove: has(LBCERT_PROVE) };
            let (mut ask, mut is_cancelled) = (replies(watch, context), false);
            let mut solution = repair::solve(items, weights, options, |it| {
                let reply = ask(it.lower_bound, it.dropped_weight);
                is_cancelled |= reply == Some(LBCERT_CANCEL);
                boundary::goes_on(reply)
            })?;
            if options.prove {
                let Solution { removal, packing, witnesses, steps, .. } = &solution;
                let mut workspace = Workspace::new(check::items_workspace(items))?;
                let (branching, arena) = ((&**witnesses, &**steps), &mut workspace.arena());
                solution.settle(proven_by(items, weights, removal, packing, branching, arena)?);
            }
            let (bound, removal) = (solution.lower_bound, &solution.removal);
            let between_reasons = |_| {
                is_cancelled =
                    is_cancelled || ask(bound, removal.dropped_weight) == Some(LBCERT_CANCEL);
                if is_cancelled { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            let explain = || repair::explain(items, &removal.dropped, between_reasons);
            let reasons = has(LBCERT_EXPLAIN).then(explain).transpose()?;
            Ok(Memory::new(solution, reasons).into_result(items))
        })
    })
}

/// Frees the arrays of a result of `lbcert_drop`, and sets it to zero. Null is allowed, and so is a
/// result that is zero already or follows an error. Copies of a result share its arrays, so free
/// only one of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_drop_free(result: *mut lbcert_drop_result) {
    boundary::store(result, || {
        let memory = Caller::of_buffer(ptr::null_mut(), 0)?.read(result)?.memory;
        if !memory.is_null() {
            drop(Box::from_raw(memory.cast::<Memory>()));
        }
        Ok(lbcert_drop_result::default())
    });
}
