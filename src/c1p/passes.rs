//! One pass: rows fed to a PQ-tree until one does not fit.

use crate::arena::CAN_PREFETCH;
use crate::{Arena, Error, Matrix, PqTree};

/// The rows of a pass, in order.
#[derive(Clone, Copy)]
pub(crate) enum Feed<'a> {
    All,
    /// All rows, where those that follow each other have nearby columns: nothing needs fetching.
    Local,
    Rows(&'a [u32]),
}

/// The leaves of some rows of a feed.
type Batch = heapless::Vec<u32, { PqTree::BATCH }>;

impl Feed<'_> {
    fn len(self, matrix: Matrix) -> usize {
        match self {
            Self::All | Self::Local => matrix.rows() as usize,
            Self::Rows(rows) => rows.len(),
        }
    }

    /// Row number `at` of the feed.
    #[inline]
    fn row(self, at: usize) -> u32 {
        match self {
            Self::All | Self::Local => at as u32,
            Self::Rows(rows) => rows[at],
        }
    }

    /// Adds the rows, and returns the place of the first that is rejected.
    pub fn until_rejected(self, matrix: Matrix, tree: &mut PqTree) -> Option<usize> {
        self.run(matrix, tree, &mut |_| false)
    }

    /// Adds each row that fits, and hands the others to `reject`.
    pub fn keep_fitting(self, matrix: Matrix, tree: &mut PqTree, mut reject: impl FnMut(u32)) {
        self.run(matrix, tree, &mut |row| {
            reject(row);
            true
        });
    }

    /// Stops at the first rejected row that is not `excused`, and returns its place.
    fn run(
        self,
        matrix: Matrix,
        tree: &mut PqTree,
        excused: &mut dyn FnMut(u32) -> bool,
    ) -> Option<usize> {
        let (count, mut batch) = (self.len(matrix), Batch::new());
        // The rows before `ready` are fetched in full, and those before `begun` in part.
        let (mut ready, mut begun) =
            (if tree.wants_fetching() && !matches!(self, Self::Local) { 0 } else { count }, 0);
        (0..count).find(|&at| {
            while at == ready && CAN_PREFETCH {
                tree.fetch_surroundings(&batch);
                (ready, begun) = (begun, self.gather(matrix, begun, &mut batch));
                tree.fetch_leaves(&batch);
            }
            !tree.reduce(matrix.row(self.row(at))) && !excused(self.row(at))
        })
    }

    /// Fills `batch` from the rows at `start`, and returns where they end.
    fn gather(self, matrix: Matrix, start: usize, batch: &mut Batch) -> usize {
        batch.clear();
        for at in start..self.len(matrix) {
            if let Self::Rows(rows) = self {
                matrix.prefetch_rows(rows, at);
            }
            if batch.extend_from_slice(matrix.row(self.row(at))).is_err() {
                return at.max(start + 1);
            }
        }
        self.len(matrix)
    }
}

/// The place in `feed` of the first row that conflicts with those before it. `order` is made to
/// suit all rows before that one.
pub(super) fn first_conflict(
    matrix: Matrix,
    feed: Feed,
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<Option<usize>, Error> {
    let mut arena = arena.scope();
    let mut tree = PqTree::new(matrix.columns(), &mut arena)?;
    let conflict = feed.until_rejected(matrix, &mut tree);
    tree.into_order(order);
    Ok(conflict)
}
