//! Rows of a genome that cannot all stay.

use crate::GenomeWitness;
use crate::capi::boundary::{Caller, Output, Result};
use crate::capi::status::LBCERT_NONE;
use crate::capi::witnesses::lbcert_tucker;

/// Among the columns of an `lbcert_genome_witness`, the end of a chromosome.
#[allow(dead_code)] // It is for the header.
pub const LBCERT_END: u32 = 0xFFFF_FFFF;
const _: () = assert!(LBCERT_END == crate::END);

/// Rows of a genome that cannot all stay.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_genome_witness {
    /// On a line, up to three of its columns may be `LBCERT_END`. The pattern has a single 1 in such a
    /// column, and the row of that 1 is a telomere row. It may come a second time, without its end.
    pub tucker: lbcert_tucker,
    /// On a circle, a further column: the rows that have a 1 there are complemented first. On a line,
    /// `LBCERT_NONE`.
    pub pivot: u32,
}
impl Output for lbcert_genome_witness {}

impl From<GenomeWitness<&[u32]>> for lbcert_genome_witness {
    fn from(GenomeWitness { tucker, pivot }: GenomeWitness<&[u32]>) -> Self {
        Self { tucker: tucker.into(), pivot: pivot.unwrap_or(LBCERT_NONE) }
    }
}

impl Caller {
    pub(in crate::capi) unsafe fn genome_witness<'a>(
        &self,
        lbcert_genome_witness { tucker, pivot }: lbcert_genome_witness,
    ) -> Result<GenomeWitness<&'a [u32]>> {
        let pivot = (pivot != LBCERT_NONE).then_some(pivot);
        Ok(GenomeWitness { tucker: self.tucker(tucker)?, pivot })
    }
}
