//! Can these items really not all stay?

use super::genome::GenomeChecker;
use super::obstruction::ObstructionChecker;
use super::tucker::TuckerChecker;
use crate::{Arena, Error, Items, Witness};

/// Checks any number of witnesses, each in time linear in its rows or adjacency lists.
pub(super) struct WitnessChecker<'m, 'a> {
    checker: Checker<'m, 'a>,
    are_columns: bool,
}

enum Checker<'m, 'a> {
    Matrix(TuckerChecker<'m, 'a>),
    Genome(GenomeChecker<'m, 'a>),
    Graph(ObstructionChecker<'m, 'a>),
}

impl<'m, 'a> WitnessChecker<'m, 'a> {
    pub fn new(items: Items<'m>, arena: &mut Arena<'a>) -> Result<Self, Error>
    where
        'a: 'm,
    {
        let checker = match items {
            Items::Rows(matrix) | Items::Columns(matrix) => {
                Checker::Matrix(TuckerChecker::new(matrix, arena)?)
            }
            Items::Genome(genome) => {
                Checker::Genome(GenomeChecker::new(genome, genome.molecules(arena)?, arena)?)
            }
            Items::Vertices(graph, class) => {
                Checker::Graph(ObstructionChecker::new(graph, class, arena)?)
            }
        };
        Ok(Self { checker, are_columns: matches!(items, Items::Columns(_)) })
    }

    /// Checks a Tucker submatrix or an obstruction, and returns its items, which are distinct.
    pub fn check<'w, L: AsRef<[u32]>>(
        &mut self,
        witness: &'w Witness<L>,
    ) -> Result<impl Iterator<Item = u32> + use<'w, L>, Error> {
        match (&mut self.checker, witness.as_slices()) {
            (Checker::Matrix(checker), Witness::Tucker(tucker)) => checker.check(tucker, None),
            (Checker::Genome(checker), Witness::Genome(witness)) => checker.check(witness),
            (Checker::Graph(checker), Witness::Obstruction(found)) => checker.check(found),
            _ => Err(Error::BadCertificate),
        }?;
        Ok(witness.items(self.are_columns))
    }

    /// Checks a witness of any kind.
    pub fn check_or_star(&mut self, witness: &Witness<impl AsRef<[u32]>>) -> Result<(), Error> {
        match (&mut self.checker, witness.as_slices()) {
            (Checker::Matrix(checker), Witness::Star { rows, columns }) if !self.are_columns => {
                checker.check_star(rows, columns, false)
            }
            (Checker::Genome(checker), Witness::Star { rows, columns }) => {
                checker.check_star(rows, columns)
            }
            _ => self.check(witness).map(drop),
        }
    }
}
