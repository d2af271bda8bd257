//! One pass: rows fed to a PQ-tree until one does not fit.

use crate::{Arena, Error, Matrix, PqTree};

/// The rows of a pass, in order.
#[derive(Clone, Copy)]
pub(crate) enum Feed<'a> {
    All,
    Rows(&'a [u32]),
}

impl Feed<'_> {
    /// Row number `at` of the feed.
    #[inline]
    pub fn row(self, at: usize) -> u32 {
        match self {
            Self::All => at as u32,
            Self::Rows(rows) => rows.get(at).copied().unwrap_or(crate::NONE),
        }
    }

    /// Adds the rows from `start` on, and returns the place of the first that is rejected.
    pub fn until_rejected(self, matrix: Matrix, start: usize, tree: &mut PqTree) -> Option<usize> {
        let count = match self {
            Self::All => matrix.rows() as usize,
            Self::Rows(rows) => rows.len(),
        };
        (start..count).find(|&at| {
            if let Self::Rows(rows) = self {
                matrix.prefetch_rows(rows, at);
            }
            tree.expect(matrix.row(self.row(at + 3)));
            !tree.reduce(matrix.row(self.row(at)))
        })
    }

    /// Adds each row that fits, and hands the others to `reject`.
    pub fn keep_fitting(self, matrix: Matrix, tree: &mut PqTree, mut reject: impl FnMut(u32)) {
        let mut next = 0;
        while let Some(at) = self.until_rejected(matrix, next, tree) {
            reject(self.row(at));
            next = at + 1;
        }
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
    let conflict = feed.until_rejected(matrix, 0, &mut tree);
    tree.write_order(order);
    Ok(conflict)
}
