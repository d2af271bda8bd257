//! The greedy repair of a genome, and its explanations.

use core::ffi::c_void;

use super::input::lbcert_genome;
use super::witness::lbcert_genome_witness;
use crate::capi::boundary::{self, Addresses, Caller};
use crate::capi::objects::{self, Handle};
use crate::capi::repair::lbcert_repair_result;
use crate::capi::status::lbcert_status;
use crate::repair::GenomeExplainer;
use crate::{check, genome};

/// Explains the dropped rows of a genome's repair.
pub struct lbcert_genome_explainer;

impl Handle for lbcert_genome_explainer {
    type Object = GenomeExplainer<'static>;
    /// The two arrays of the matrix, and the telomere marks.
    type Borrowed = [Addresses; 3];
}

/// The bytes for `lbcert_genome_repair`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_repair_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    // The header promises that these bytes suffice for the checker too.
    genome::repair_workspace(rows, columns, entries).max(check::genome::workspace(rows, columns))
}

/// As `lbcert_repair`. The telomere rows come after all others, also by falling weight. The order has
/// one ring after the other, and `lbcert_regions` cuts it into its pieces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_repair(
    genome: *const lbcert_genome,
    weights: *const f64,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_repair_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let genome = caller.genome(genome)?;
        Ok(genome::repair(genome, caller.weights(genome.matrix(), weights)?, arena)?.into())
    })
}

/// The bytes for `lbcert_genome_explainer_new`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_explainer_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    objects::workspace::<lbcert_genome_explainer>(GenomeExplainer::workspace(
        rows, columns, entries,
    ))
}

/// Indexes the rows that `repair` keeps. The arrays of `genome` must outlive the explainer.
/// `LBCERT_BAD_ARGUMENT` if there are telomere rows and the kept rows have no order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_explainer_new(
    genome: *const lbcert_genome,
    repair: *const lbcert_repair_result,
    workspace: *mut c_void,
    bytes: usize,
    explainer: *mut *mut lbcert_genome_explainer,
) -> lbcert_status {
    let read = |caller: &Caller| {
        let (genome, dropped) = (caller.genome(genome)?, caller.dropped_rows(repair)?);
        let matrix = genome.matrix();
        let [starts, entries] = [matrix.starts(), matrix.entries()].map(Addresses::of_slice);
        Ok(((genome, dropped), [starts, entries, Addresses::of_slice(genome.telomeres.marks())]))
    };
    objects::create(workspace, bytes, explainer, read, |(genome, dropped), arena| {
        GenomeExplainer::new(genome, dropped, arena)
    })
}

/// The bytes for `lbcert_genome_explain`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_explain_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    GenomeExplainer::explain_workspace(rows, columns, entries)
}

/// As `lbcert_explain`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_explain(
    explainer: *mut lbcert_genome_explainer,
    row: u32,
    workspace: *mut c_void,
    bytes: usize,
    witness: *mut lbcert_genome_witness,
) -> lbcert_status {
    objects::solve(explainer, workspace, bytes, witness, |explainer, arena| {
        Ok(explainer.explain(row, arena)?.into())
    })
}

/// The bytes for `lbcert_genome_repair_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_repair_check_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    let _ = entries;
    check::genome::workspace(rows, columns)
}

/// As `lbcert_repair_check`. The order must have each circle's columns together.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_repair_check(
    genome: *const lbcert_genome,
    weights: *const f64,
    result: *const lbcert_repair_result,
    explanations: *const lbcert_genome_witness,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let genome = caller.genome(genome)?;
        let answer = caller.repair(genome.matrix(), result)?;
        let given = caller.explanations(answer.dropped, explanations, |&it| {
            (it.tucker.family != 0).then(|| caller.genome_witness(it))
        })?;
        let weights = caller.weights(genome.matrix(), weights)?;
        Ok(check::genome::repair(genome, weights, &answer, given, arena)?)
    })
}
