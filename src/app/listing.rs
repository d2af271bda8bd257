//! The orders that `list` and `sample` add to a tree.

use crate::tree::Arrangement;
use crate::{C1p, Error, Matrix, Tree, Workspace, check};

#[derive(Clone, Copy)]
pub struct Listing<'a> {
    pub matrix: Matrix<'a>,
    pub tree: Tree<&'a [u32]>,
    pub count: u64,
    /// Set for a sample.
    pub seed: Option<u64>,
}

impl Listing<'_> {
    /// Checks each order and hands it on, until `each` fails. That failure is the inner one.
    pub fn for_each<E>(
        self,
        mut each: impl FnMut(&[u32]) -> Result<(), E>,
    ) -> Result<Result<(), E>, Error> {
        let Self { matrix, tree, count, seed } = self;
        let mut workspace = Workspace::new(Arrangement::workspace(tree.columns))?;
        let mut scratch = Workspace::new(check::matrix_workspace(matrix.rows(), tree.columns))?;
        let mut arrangement = Arrangement::new(tree, &mut workspace.arena())?;
        let mut random = seed.map(fastrand::Rng::with_seed);
        for done in 0..count {
            match &mut random {
                Some(random) => arrangement.shuffle(|| random.u64(..)),
                None if done > 0 && !arrangement.advance() => break,
                None => {}
            }
            check::c1p(matrix, &C1p::Order(arrangement.order()), &mut scratch.arena())?;
            if let failure @ Err(_) = each(arrangement.order()) {
                return Ok(failure);
            }
        }
        Ok(Ok(()))
    }
}
