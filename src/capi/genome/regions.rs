//! The stretches of a repair's order that the kept rows hold together.

use core::ffi::c_void;

use super::input::lbcert_genome;
use crate::capi::boundary::{self, reports_fault};
use crate::capi::inputs::lbcert_matrix;
use crate::capi::status::lbcert_status;
use crate::{Matrix, Regions, genome};

/// The answer of `lbcert_regions`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_regions_result {
    /// After an error in the input: the row at fault, the place in `dropped` of a row that does not
    /// exist, or for `LBCERT_BAD_ORDER` the column.
    pub fault: u32,
    /// A row for each region, which lists its columns in order.
    pub regions: lbcert_matrix,
    pub ring_count: u32,
    /// The regions in which kept rows also join the last column to the first, as rising indices.
    pub rings: *const u32,
}
reports_fault!(lbcert_regions_result);

/// The bytes for `lbcert_regions`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_regions_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let _ = entries;
    genome::regions_workspace(rows, columns)
}

/// Cuts the `order` of any repair of a matrix wherever no row but the `dropped` ones joins two
/// neighbours. The data say nothing about how these *regions* lie to each other, so they may be
/// different chromosomes. It does not check the repair.
///
/// For a plain matrix, set only `genome->matrix`. After a repair that drops columns, `order` has the
/// others, and `dropped_count` is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_regions(
    genome: *const lbcert_genome,
    order: *const u32,
    order_count: u32,
    dropped: *const u32,
    dropped_count: u32,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_regions_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let (genome, order) = (caller.genome(genome)?, caller.array(order, order_count as usize)?);
        let dropped = caller.array(dropped, dropped_count as usize)?;
        let Regions { columns, rings } = genome::regions(genome, order, dropped, arena)?;
        let regions = Matrix::trusted(genome.matrix().columns(), columns.starts, columns.items);
        Ok(lbcert_regions_result {
            fault: 0,
            regions: regions.into(),
            ring_count: rings.len() as u32,
            rings: rings.as_ptr(),
        })
    })
}
