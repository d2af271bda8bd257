//! The orders that `tree --list` and `tree --sample` add to the answer.

use std::io;

use lbcert::tree::Arrangement;
use lbcert::{C1p, Matrix, Tree, Workspace, check};

use crate::answer::List;
use crate::args;
use crate::failure::Result;

#[derive(Clone, Copy)]
pub struct Listing {
    count: u64,
    /// Set for a sample.
    pub seed: Option<u64>,
}

impl Listing {
    pub fn asked_for(args: &args::Tree) -> Option<Self> {
        // A short seed is easy to retype, and exact in any JSON parser.
        let seed = || args.seed.unwrap_or_else(|| fastrand::u32(..).into());
        let sample = args.sample.map(|count| Self { count, seed: Some(seed()) });
        sample.or(args.list.map(|count| Self { count, seed: None }))
    }

    /// Checks each order and hands it on. There may be too many to store.
    pub fn for_each(
        self,
        matrix: Matrix,
        tree: &Tree<List>,
        each: &mut dyn FnMut(&[u32]) -> io::Result<()>,
    ) -> Result<()> {
        let mut workspace = Workspace::new(Arrangement::workspace(tree.columns))?;
        let mut scratch = Workspace::new(check::matrix_workspace(matrix.rows(), tree.columns))?;
        let mut arrangement = Arrangement::new(tree.as_slices(), &mut workspace.arena())?;
        let mut random = self.seed.map(fastrand::Rng::with_seed);
        for done in 0..self.count {
            match &mut random {
                Some(random) => arrangement.shuffle(|| random.u64(..)),
                None if done > 0 && !arrangement.advance() => break,
                None => {}
            }
            check::c1p(matrix, &C1p::Order(arrangement.order()), &mut scratch.arena())?;
            each(arrangement.order())?;
        }
        Ok(())
    }
}
