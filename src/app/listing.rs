//! The orders that `list` and `sample` add to a tree.

use crate::tree::Arrangement;
use crate::{Arena, Error, Genome, GenomeTree, Repair, Workspace, check};

#[derive(Clone, Copy)]
pub struct Listing<'a> {
    pub genome: Genome<'a>,
    pub tree: GenomeTree<&'a [u32]>,
    pub count: u64,
    /// Set for a sample.
    pub seed: Option<u64>,
}

/// An order that suits all rows is a repair that drops none.
pub fn check_order(genome: Genome, order: &[u32], arena: &mut Arena) -> Result<(), Error> {
    check::genome::repair(
        genome,
        None,
        &Repair { order, dropped: &[], dropped_weight: 0.0 },
        [],
        arena,
    )
}

impl Listing<'_> {
    /// Checks each order and hands it on, until `each` fails. That failure is the inner one.
    pub fn for_each<E>(
        self,
        mut each: impl FnMut(&[u32]) -> Result<(), E>,
    ) -> Result<Result<(), E>, Error> {
        let Self { genome, tree, count, seed } = self;
        let mut workspace = Workspace::new(Arrangement::workspace(tree.tree.columns))?;
        let mut scratch = Workspace::new(check::genome::workspace(
            genome.matrix().rows(),
            genome.matrix().columns(),
        ))?;
        let mut arrangement = Arrangement::of_genome(tree, &mut workspace.arena())?;
        let mut random = seed.map(fastrand::Rng::with_seed);
        for done in 0..count {
            match &mut random {
                Some(random) => arrangement.shuffle(|| random.u64(..)),
                None if done > 0 && !arrangement.advance() => break,
                None => {}
            }
            check_order(genome, arrangement.order(), &mut scratch.arena())?;
            if let failure @ Err(_) = each(arrangement.order()) {
                return Ok(failure);
            }
        }
        Ok(Ok(()))
    }
}
