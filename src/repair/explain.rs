//! Why a row was dropped: a Tucker submatrix of it and kept rows.

use core::fmt;

use crate::c1p::{self, WitnessBuffer};
use crate::submatrix::Submatrix;
use crate::{Arena, Error, Matrix, Tucker};

/// The entries that the first search around a row may take in; each further one takes twice as many.
const FIRST_ALLOWANCE: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Kept,
    /// Kept, and in the present neighbourhood.
    Near,
    Dropped,
}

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
    /// For each column its kept rows, shortest first.
    kept_rows: Matrix<'a>,
    states: &'a mut [State],
    neighborhood: Submatrix<'a>,
}

impl<'a> Explainer<'a> {
    /// The bytes that [`new`](Self::new) needs at most.
    pub const fn workspace(rows: u32, columns: u32, entries: usize) -> usize {
        let (rows, columns, entries) = (rows as u64, columns as u64, entries as u64);
        let index = Matrix::budget(columns + 1, rows).and(Matrix::budget(columns, entries));
        index.array::<State>(rows).and(Submatrix::budget(rows, columns, entries)).bytes()
    }

    /// The bytes that one call of [`explain`](Self::explain) needs at most.
    pub const fn explain_workspace(rows: u32, columns: u32, entries: usize) -> usize {
        let _ = entries;
        let (rows, columns) = (rows as u64, columns as u64);
        WitnessBuffer::budget(rows, columns)
            .and(c1p::submatrix_search_budget(rows, columns))
            .bytes()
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
        let states = arena.take(rows as usize, State::Kept)?;
        for (&row, at) in dropped.iter().zip(0..) {
            *states.get_mut(row as usize).ok_or(Error::IndexOutOfRange { at })? = State::Dropped;
        }
        let kept = (0..rows)
            .filter(|&row| states[row as usize] == State::Kept && matrix.row(row).len() > 1);
        let by_length = kept.clone().map(|row| [length(matrix, row) as u32, row]);
        let by_length =
            Matrix::gather(columns + 1, rows, kept.clone().count(), by_length, arena)?.entries();
        let ones = by_length
            .iter()
            .flat_map(|&row| matrix.row(row).iter().map(move |&column| [column, row]));
        let size = kept.map(|row| matrix.row(row).len()).sum();
        let kept_rows = Matrix::gather(columns, rows, size, ones, arena)?;
        Ok(Self { matrix, kept_rows, states, neighborhood: Submatrix::new(matrix, arena)? })
    }

    /// A Tucker submatrix made of the dropped `row` and kept rows only.
    ///
    /// It searches ever larger neighbourhoods of the row, so the time is linear in the first one
    /// that holds a conflict. Pass a [scope](Arena::scope) to reuse the memory for the next row.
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
        if self.states.get(row as usize) != Some(&State::Dropped) {
            return Err(Error::BadArgument);
        }
        let mut witness = WitnessBuffer::new(self.matrix, arena)?;
        let mut allowance = FIRST_ALLOWANCE.max(self.matrix.row(row).len());
        loop {
            let is_everything = self.gather(row, allowance);
            match c1p::search_submatrix(&self.neighborhood, &mut witness, arena)? {
                Some(tucker) if tucker.rows.contains(&row) => return Ok(tucker),
                None if !is_everything => allowance = allowance.saturating_mul(2),
                _ => return Err(Error::BadArgument),
            }
        }
    }

    /// Collects `row` and then kept rows, breadth first, until they hold `allowance` entries. Longer
    /// rows wait for a larger allowance. Returns whether it took all that is connected to `row`.
    fn gather(&mut self, row: u32, allowance: usize) -> bool {
        for &near in self.neighborhood.rows.iter().skip(1) {
            self.states[near as usize] = State::Kept;
        }
        self.neighborhood.clear();
        self.neighborhood.push(self.matrix, row);
        let limit = self.neighborhood.entry_count().saturating_add(allowance);
        let (mut done, mut is_everything) = (0, true);
        while let Some(&column) = self.neighborhood.columns.get(done) {
            done += 1;
            for &near in self.kept_rows.row(column) {
                if self.neighborhood.entry_count() > limit {
                    return false;
                }
                if length(self.matrix, near) > allowance {
                    is_everything = false;
                    break;
                }
                if self.states[near as usize] == State::Kept {
                    self.states[near as usize] = State::Near;
                    self.neighborhood.push(self.matrix, near);
                }
            }
        }
        is_everything
    }
}

impl fmt::Debug for Explainer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Explainer").finish_non_exhaustive()
    }
}

/// Capped, since repeats can make a row longer than the matrix is wide.
fn length(matrix: Matrix, row: u32) -> usize {
    matrix.row(row).len().min(matrix.columns() as usize)
}
