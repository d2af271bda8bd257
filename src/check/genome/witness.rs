//! Can these rows of a genome really not all stay?

use crate::check::tucker::TuckerChecker;
use crate::check::{get, require};
use crate::topology::Molecules;
use crate::{Arena, END, Error, Genome, GenomeWitness};

/// Checks any number of witnesses, each in time linear in its rows of the input.
pub(in crate::check) struct GenomeChecker<'m, 'a> {
    genome: Genome<'m>,
    molecules: Molecules<'m>,
    patterns: TuckerChecker<'m, 'a>,
}

impl<'m, 'a> GenomeChecker<'m, 'a> {
    pub fn new(
        genome: Genome<'m>,
        molecules: Molecules<'m>,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        Ok(Self {
            genome,
            molecules,
            patterns: TuckerChecker::with_ends(genome.matrix(), 3, arena)?,
        })
    }

    pub fn check(
        &mut self,
        GenomeWitness { tucker, pivot }: GenomeWitness<&[u32]>,
    ) -> Result<(), Error> {
        // With a pivot, all columns must lie on its circle, which rules out ends. Without one, none
        // may lie on a circle.
        let circle = pivot.map(|it| self.molecules.circle_of(it).ok_or(Error::BadCertificate));
        let circle = circle.transpose()?;
        require(tucker.columns.iter().all(|&column| self.molecules.circle_of(column) == circle))?;
        let ends = tucker.columns.iter().filter(|&&column| column == END).count();
        require(tucker.places_at_ends().count() == ends)?;
        self.patterns.check_with_ends(tucker, pivot)?;

        // Two rows at the same end would be nested. So these each have an end of their own.
        for place in tucker.places_at_ends() {
            let row = get(tucker.rows, place as u32)?;
            require(self.genome.telomeres.has(row))?;
            for other in tucker.places_at_ends().filter(|&other| other != place) {
                require(!self.patterns.contains(row, get(tucker.rows, other as u32)?)?)?;
            }
        }
        Ok(())
    }

    /// On a circle, a row of a star may also be complemented.
    pub fn check_star(&mut self, rows: &[u32], columns: &[u32]) -> Result<(), Error> {
        let circle = self.molecules.circle_through(columns);
        require(columns.iter().all(|&column| self.molecules.circle_of(column) == circle))?;
        self.patterns.check_star(rows, columns, circle.is_some())
    }
}
