//! Why a row was dropped: a Tucker submatrix of it and kept rows.
//!
//! There are two ways to find one. A search of the row's [`neighborhood`] needs only a cheap index,
//! but reads every kept row nearby, and in deep data those are thousands. The [`ordered`] way reads
//! none, but must first build the PQ-tree of the kept rows. So the first is used while all its
//! searches together cost about as much as that tree, and the second from then on.

mod genome;
mod neighborhood;
mod ordered;

pub use genome::GenomeExplainer;

use core::fmt;
use core::mem::{self, MaybeUninit};

use crate::budget::Budget;
use crate::c1p::{self, WitnessBuffer};
use crate::{Arena, Error, Matrix, Tucker};
use neighborhood::{FIRST_ALLOWANCE, Neighborhoods};
use ordered::Ordered;

/// Searching this many entries takes too little time to be worth a tree, however small the matrix.
const FREE_ENTRIES: u64 = 1 << 14;

/// Explains the dropped rows of a repair, one at a time.
///
/// ```
/// use lbcert::repair::{self, Explainer};
/// use lbcert::{Matrix, Workspace};
///
/// let triangle = Matrix::new(3, &[0, 2, 4, 6], &[0, 1, 1, 2, 0, 2])?;
/// let mut workspace = Workspace::new(4096)?;
/// let mut arena = workspace.arena();
/// let repair = repair::greedy(triangle, Some(&[2.0, 0.5, 1.0]), &mut arena)?;
/// assert_eq!(repair.dropped, [1]);
///
/// let mut explainer = Explainer::new(triangle, repair.dropped, &mut arena)?;
/// assert!(explainer.explain(1, &mut arena.scope())?.rows.contains(&1));
/// # Ok::<(), lbcert::Error>(())
/// ```
pub struct Explainer<'a> {
    matrix: Matrix<'a>,
    is_dropped: &'a [bool],
    /// At most one of these two is there.
    neighborhoods: Option<Neighborhoods<'a>>,
    ordered: Option<Ordered<'a>>,
    /// The memory for `ordered`, untouched until that is needed.
    reserve: &'a mut [MaybeUninit<u8>],
}

impl<'a> Explainer<'a> {
    /// The bytes that [`new`](Self::new) needs at most.
    pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
        Self::budget(rows as u64, columns as u64, entries as u64).bytes()
    }

    const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let both =
            Neighborhoods::budget(rows, columns, entries).and(Ordered::budget(rows, columns));
        both.array::<bool>(rows)
    }

    /// The bytes that one call of [`explain`](Self::explain) needs at most.
    pub const fn explain_workspace(rows: u32, columns: u32, entries: usize) -> usize {
        Self::explain_budget(rows as u64, columns as u64, entries as u64).bytes()
    }

    const fn explain_budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let scratch = c1p::submatrix_search_budget(rows, columns)
            .or(Ordered::explain_budget(rows, columns, entries));
        WitnessBuffer::budget(rows, columns).and(scratch)
    }

    /// Indexes the rows of `matrix` that are not `dropped`. Takes linear time.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] gives the place in `dropped`. [`Error::WorkspaceTooSmall`].
    pub fn new<'b: 'a>(
        matrix: Matrix<'a>,
        dropped: &[u32],
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let (rows, columns) = (matrix.rows(), matrix.columns());
        let is_dropped = matrix.flag_rows(dropped, arena)?;
        let reserve = arena.reserve(Ordered::budget(rows.into(), columns.into()).bytes())?;

        // A neighbourhood is likely to hold the rows through one column. The credit allows for twice
        // the estimate. All is counted in 64 bits, so that every platform takes the same way.
        let entries = matrix.entries().len() as u64;
        let per_column = entries * entries / (u64::from(rows) * u64::from(columns)).max(1);
        let estimate = (per_column + FIRST_ALLOWANCE).saturating_mul(dropped.len() as u64);
        let affordable = entries + FREE_ENTRIES;
        let neighborhoods = (estimate <= affordable)
            .then(|| Neighborhoods::new(matrix, is_dropped, 2 * affordable, arena))
            .transpose()?;
        Ok(Self { matrix, is_dropped, neighborhoods, ordered: None, reserve })
    }

    /// A Tucker submatrix made of the dropped `row` and kept rows only. Which one may depend on the
    /// calls before. Pass a [scope](Arena::scope) to reuse the memory for the next row.
    ///
    /// All calls together take linear time, plus for each call what a rejected
    /// [`PqTree::add`](crate::PqTree::add) of `row` can cost and time for its submatrix, both up to a
    /// logarithmic factor. How many kept rows meet `row` does not matter.
    ///
    /// # Errors
    /// [`Error::BadArgument`] if `row` is not dropped, if it fits the kept rows, or if the search
    /// meets kept rows that conflict by themselves.
    /// [`Error::WorkspaceTooSmall`], unless `arena` has [`explain_workspace`](Self::explain_workspace) bytes.
    pub fn explain<'b>(
        &mut self,
        row: u32,
        arena: &mut Arena<'b>,
    ) -> Result<Tucker<&'b [u32]>, Error> {
        if !self.is_dropped(row) {
            return Err(Error::BadArgument);
        }
        let witness = &mut WitnessBuffer::new(self.matrix, arena)?;
        if let Some(neighborhoods) = &mut self.neighborhoods
            && let Some(tucker) = neighborhoods.explain(row, witness, arena)?
        {
            return Ok(tucker);
        }
        let ordered = match &mut self.ordered {
            Some(ordered) => ordered,
            absent => {
                self.neighborhoods = None;
                let reserve = &mut Arena::new(mem::take(&mut self.reserve));
                absent.insert(Ordered::new(self.matrix, self.is_dropped, reserve)?)
            }
        };
        ordered.explain(row, witness, arena)
    }

    fn is_dropped(&self, row: u32) -> bool {
        self.is_dropped.get(row as usize) == Some(&true)
    }
}

impl fmt::Debug for Explainer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Explainer").finish_non_exhaustive()
    }
}
