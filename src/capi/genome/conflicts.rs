//! Every group of a genome's rows that has no order.

use core::ffi::c_void;

use super::input::lbcert_genome;
use super::witness::lbcert_genome_witness;
use crate::budget::Budget;
use crate::capi::boundary::{self, reports_fault};
use crate::capi::status::lbcert_status;
use crate::conflicts::FEWEST_ROWS;
use crate::{GenomeConflict, check, genome};

/// A group of a genome's rows that no order suits.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_genome_conflict {
    pub row_count: u32,
    /// Rising.
    pub rows: *const u32,
    /// Among those rows.
    pub witness: lbcert_genome_witness,
}

/// The answer of `lbcert_genome_conflicts`. Its fields are those of an `lbcert_conflicts_result`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_genome_conflicts_result {
    pub holds: u32,
    pub fault: u32,
    pub conflict_count: u32,
    pub conflicts: *const lbcert_genome_conflict,
    /// It has one ring after the other.
    pub order: *const u32,
}
reports_fault!(lbcert_genome_conflicts_result);

impl From<GenomeConflict<&[u32]>> for lbcert_genome_conflict {
    fn from(GenomeConflict { rows, witness }: GenomeConflict<&[u32]>) -> Self {
        Self { row_count: rows.len() as u32, rows: rows.as_ptr(), witness: witness.into() }
    }
}

/// The bytes for `lbcert_genome_conflicts`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_conflicts_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    let solving = Budget::of(genome::conflicts_workspace(rows, columns, entries));
    solving.array::<lbcert_genome_conflict>(rows as u64 / FEWEST_ROWS as u64).bytes()
}

/// As `lbcert_conflicts`. On a circle, two rows overlap only if some column is in neither as well.
/// Telomere rows first count as ordinary ones. Among the rows outside the conflicts so found, each
/// connected set that has no room for its ends gives one more conflict.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_conflicts(
    genome: *const lbcert_genome,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_genome_conflicts_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let found = genome::conflicts(caller.genome(genome)?, arena)?;
        let conflicts = boundary::translated(found.conflicts, arena)?;
        Ok(lbcert_genome_conflicts_result {
            holds: conflicts.is_empty().into(),
            fault: 0,
            conflict_count: conflicts.len() as u32,
            conflicts: conflicts.as_ptr(),
            order: found.order.as_ptr(),
        })
    })
}

/// The bytes for `lbcert_genome_conflicts_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_conflicts_check_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    let _ = entries;
    check::genome::workspace(rows, columns)
}

/// As `lbcert_conflicts_check`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_conflicts_check(
    genome: *const lbcert_genome,
    result: *const lbcert_genome_conflicts_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (genome, result) = (caller.genome(genome)?, caller.read(result)?);
        let listed = caller.conflicts(result.holds, result.conflicts, result.conflict_count)?;
        let listed = boundary::all_sound(listed.iter().map(|it| {
            let rows = caller.claimed(it.rows, it.row_count)?;
            Ok(GenomeConflict { rows, witness: caller.genome_witness(it.witness)? })
        }))?;
        let order = caller.claimed(result.order, genome.matrix().columns())?;
        Ok(check::genome::conflicts(genome, listed, Some(order), arena)?)
    })
}
