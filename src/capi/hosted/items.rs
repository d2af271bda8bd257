//! Rows, columns or vertices, and the witnesses against them.

use crate::capi::boundary::{Caller, Failure, Result};
use crate::capi::genome::input::lbcert_genome;
use crate::capi::genome::witness::lbcert_genome_witness;
use crate::capi::inputs::{lbcert_graph, lbcert_matrix};
use crate::capi::status::LBCERT_NONE;
use crate::capi::witnesses::{lbcert_obstruction, lbcert_tucker};
use crate::{GraphClass, Items, Witness};

/// The rows of a matrix that should have a consecutive order.
pub const LBCERT_ROWS: u32 = 0;
/// Its columns.
pub const LBCERT_COLUMNS: u32 = 1;
/// The vertices of a graph that should be an interval graph.
pub const LBCERT_INTERVAL_VERTICES: u32 = 2;
/// Those of a graph that should be a unit interval graph.
pub const LBCERT_UNIT_INTERVAL_VERTICES: u32 = 3;
/// Those of a graph that should be chordal.
pub const LBCERT_CHORDAL_VERTICES: u32 = 4;
/// The rows of a genome that should have an order on its circles or chromosomes.
pub const LBCERT_GENOME_ROWS: u32 = 5;

/// An input, and which of its parts are the *items* that a search drops or counts.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_items {
    /// `LBCERT_ROWS` to `LBCERT_GENOME_ROWS`. Any other is `LBCERT_BAD_ARGUMENT`.
    pub kind: u32,
    /// For rows or columns.
    pub matrix: *const lbcert_matrix,
    /// For vertices.
    pub graph: *const lbcert_graph,
    /// For the rows of a genome.
    pub genome: *const lbcert_genome,
}

/// A family that only a branching proof about rows holds, in an `lbcert_tucker` of k rows and k + 1
/// columns, k >= 3: {0, k}, {1, k}, ..., {k-1, k}. All but two of its rows must go. On a circle,
/// any of them may be complemented.
pub const LBCERT_STAR: u32 = 100;

/// Items that cannot all stay. The member that is not in use has the family 0.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_witness {
    /// For rows or columns.
    pub tucker: lbcert_tucker,
    /// For vertices.
    pub obstruction: lbcert_obstruction,
    /// For the rows of a genome, this and `tucker` are those of an `lbcert_genome_witness`. For
    /// other items, and for a star, the library sets it to `LBCERT_NONE` and does not read it.
    pub pivot: u32,
}

impl lbcert_witness {
    pub(super) fn is_given(&self) -> bool {
        self.tucker.family != 0 || self.obstruction.family != 0
    }
}

impl<L: AsRef<[u32]>> From<&Witness<L>> for lbcert_witness {
    fn from(witness: &Witness<L>) -> Self {
        let blank = Self { pivot: LBCERT_NONE, ..Self::default() };
        match witness.as_slices() {
            Witness::Tucker(tucker) => Self { tucker: tucker.into(), ..blank },
            Witness::Genome(witness) => {
                let lbcert_genome_witness { tucker, pivot } = witness.into();
                Self { tucker, pivot, ..blank }
            }
            Witness::Obstruction(found) => Self { obstruction: found.into(), ..blank },
            Witness::Star { rows, columns } => {
                let tucker = lbcert_tucker {
                    family: LBCERT_STAR,
                    row_count: rows.len() as u32,
                    column_count: columns.len() as u32,
                    rows: rows.as_ptr(),
                    columns: columns.as_ptr(),
                };
                Self { tucker, ..blank }
            }
        }
    }
}

impl Caller {
    pub(super) unsafe fn items<'a>(&self, items: *const lbcert_items) -> Result<Items<'a>> {
        let lbcert_items { kind, matrix, graph, genome } = self.read(items)?;
        let class = match kind {
            LBCERT_ROWS => return Ok(Items::Rows(self.matrix(matrix)?)),
            LBCERT_COLUMNS => return Ok(Items::Columns(self.matrix(matrix)?)),
            LBCERT_GENOME_ROWS => return Ok(Items::Genome(self.genome(genome)?)),
            LBCERT_INTERVAL_VERTICES => GraphClass::Interval,
            LBCERT_UNIT_INTERVAL_VERTICES => GraphClass::UnitInterval,
            LBCERT_CHORDAL_VERTICES => GraphClass::Chordal,
            _ => return Err(Failure::MISUSE),
        };
        Ok(Items::Vertices(self.graph(graph)?, class))
    }

    pub(super) unsafe fn witness<'a>(
        &self,
        items: Items,
        it: &lbcert_witness,
    ) -> Result<Witness<&'a [u32]>> {
        let lbcert_witness { tucker, obstruction, pivot } = *it;
        Ok(match (tucker.family, obstruction.family) {
            (LBCERT_STAR, 0) => Witness::Star {
                rows: self.claimed(tucker.rows, tucker.row_count)?,
                columns: self.claimed(tucker.columns, tucker.column_count)?,
            },
            (_, 0) if matches!(items, Items::Genome(_)) => {
                Witness::Genome(self.genome_witness(lbcert_genome_witness { tucker, pivot })?)
            }
            (_, 0) => Witness::Tucker(self.tucker(tucker)?),
            (0, _) => Witness::Obstruction(self.obstruction(obstruction)?),
            _ => return Err(Failure::FORGED),
        })
    }
}
