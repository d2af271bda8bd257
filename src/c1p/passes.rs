//! One pass: rows fed to a PQ-tree until one does not fit.

use core::iter;

use crate::arena::CAN_PREFETCH;
use crate::{Arena, Error, Matrix, PqTree};

/// The rows of a pass, in order.
#[derive(Clone, Copy)]
pub(crate) enum Feed<'a> {
    All,
    /// All rows, of a matrix whose rows rise, and whose columns of nearby numbers tend to share rows.
    Local,
    Rows(&'a [u32]),
}

/// The rows whose nodes are fetched together.
const BATCH: usize = 16;
/// Longer rows are not prefetched. Their columns are many, so the processor overlaps the cache
/// misses without help.
pub(super) const LONGEST_FETCHED: usize = 32;

/// From this many columns on, fetching saves more time than it takes.
const MANY_COLUMNS: u32 = 1 << 16;

impl Feed<'_> {
    pub(super) fn len(self, matrix: Matrix) -> usize {
        match self {
            Self::All | Self::Local => matrix.rows() as usize,
            Self::Rows(rows) => rows.len(),
        }
    }

    /// Row number `at` of the feed.
    #[inline]
    pub(super) fn row(self, at: usize) -> u32 {
        match self {
            Self::All | Self::Local => at as u32,
            Self::Rows(rows) => rows[at],
        }
    }

    /// Adds each row that fits, and hands the others to `reject`.
    pub fn keep_fitting(self, matrix: Matrix, tree: &mut PqTree, mut reject: impl FnMut(u32)) {
        self.run(matrix, tree, &mut |row| {
            reject(row);
            true
        });
    }

    /// Adds rows until one does not fit, and returns its place.
    pub(super) fn first_rejected(self, matrix: Matrix, tree: &mut PqTree) -> Option<usize> {
        self.run(matrix, tree, &mut |_| false)
    }

    /// Stops at the first rejected row that is not `excused`, and returns its place.
    fn run(
        self,
        matrix: Matrix,
        tree: &mut PqTree,
        excused: &mut dyn FnMut(u32) -> bool,
    ) -> Option<usize> {
        let fetches = CAN_PREFETCH && matrix.columns() >= MANY_COLUMNS;
        (0..self.len(matrix)).find(|&at| {
            if fetches && at % BATCH == 0 {
                self.fetch(matrix, tree, at);
            }
            !tree.reduce(matrix.row(self.row(at))) && !excused(self.row(at))
        })
    }

    /// Fetches for the batch at `start`, and begins on the next batches.
    #[inline(never)]
    fn fetch(self, matrix: Matrix, tree: &PqTree, start: usize) {
        if let Self::Rows(rows) = self {
            let batch = |start| rows.iter().skip(start).take(BATCH).map(|&row| matrix.row(row));
            let short = |start| batch(start).filter(|row| row.len() <= LONGEST_FETCHED);
            tree.prefetch_parents(short(start));
            tree.prefetch_leaves(short(start + BATCH));
            (start..start + BATCH).for_each(|at| matrix.prefetch_rows(rows, at + 2 * BATCH));
        } else {
            let batch = |start| iter::once(matrix.stretch(start, BATCH));
            let short = |start| batch(start).filter(|all| all.len() <= BATCH * LONGEST_FETCHED);
            tree.prefetch_parents(short(start));
            tree.prefetch_leaves(short(start + BATCH));
        }
    }
}

/// Feeds a new tree until a row conflicts with those before it. Returns that row's place in `feed`,
/// if there is one, and the tree of the rows before it.
#[inline(always)] // A call would have to move the tree.
pub(super) fn first_conflict<'a>(
    matrix: Matrix,
    feed: Feed,
    arena: &mut Arena<'a>,
) -> Result<(Option<usize>, PqTree<'a>), Error> {
    let mut tree = PqTree::new(matrix.columns(), arena)?;
    Ok((feed.first_rejected(matrix, &mut tree), tree))
}

/// [`first_conflict`], with the tree read out into `order`. Keeps nothing in `arena`.
pub(super) fn order_until_conflict(
    matrix: Matrix,
    feed: Feed,
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<Option<usize>, Error> {
    let arena = &mut arena.scope();
    let (conflict, tree) = first_conflict(matrix, feed, arena)?;
    tree.into_order(order);
    Ok(conflict)
}
