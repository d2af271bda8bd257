//! A matrix with a topology and telomere marks.

use crate::capi::boundary::{Caller, Failure, Result};
use crate::capi::inputs::lbcert_matrix;
use crate::{Genome, Topology};

/// The columns lie on a line, which may be cut into any number of chromosomes.
pub const LBCERT_LINEAR: u32 = 0;
/// They lie on one circle.
pub const LBCERT_CIRCULAR: u32 = 1;
/// Each set of columns that the rows connect is a circle, or a line if it has a telomere row.
pub const LBCERT_RINGS: u32 = 2;

/// A matrix whose columns lie on circles, or on chromosomes with ends. With only `matrix` set, it is
/// a plain matrix. For `LBCERT_RINGS`, add one union-find to the time of each call.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_genome {
    pub matrix: lbcert_matrix,
    /// `LBCERT_LINEAR` to `LBCERT_RINGS`. Any other is `LBCERT_BAD_ARGUMENT`.
    pub topology: u32,
    /// Null, or for each row 1 if it is a *telomere row* and 0 if not. Such a row must also lie at the
    /// end of a chromosome: on one side of it, no row may join it to the next column. Any other
    /// value, or a 1 with `LBCERT_CIRCULAR`, is `LBCERT_BAD_ARGUMENT` with that row as the fault.
    pub telomeres: *const u8,
}

impl Caller {
    pub(in crate::capi) unsafe fn genome<'a>(
        &self,
        genome: *const lbcert_genome,
    ) -> Result<Genome<'a>> {
        let lbcert_genome { matrix, topology, telomeres } = self.read(genome)?;
        let matrix = self.matrix_arrays(matrix)?;
        let (topology, highest_mark) = match topology {
            LBCERT_LINEAR => (Topology::Linear, 1),
            LBCERT_CIRCULAR => (Topology::Circular, 0),
            LBCERT_RINGS => (Topology::Rings, 1),
            _ => return Err(Failure::MISUSE),
        };
        let count = if telomeres.is_null() { 0 } else { matrix.rows() as usize };
        if let Some(row) = self.array(telomeres, count)?.iter().position(|&it| it > highest_mark) {
            return Err(Failure::misuse_at(row as u32));
        }
        // Only now is each byte known to be a valid `bool`.
        Ok(Genome::new(matrix, topology, self.array(telomeres.cast(), count)?)?)
    }
}
