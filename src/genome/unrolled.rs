//! A genome with each circle cut into a line.
//!
//! Every row keeps its number, and any set of rows has an order before exactly when it has one after.

use super::regions::Joins;
use crate::budget::Budget;
use crate::circular::complemented;
use crate::topology::{Molecules, Telomeres};
use crate::{Arena, END, Error, Genome, GenomeWitness, Matrix, NONE, PqTree, Tucker};

#[derive(Clone, Copy)]
pub(crate) struct Unrolled<'a> {
    /// The rows through a pivot are complemented within their circle, so no row has a pivot.
    pub matrix: Matrix<'a>,
    pub telomeres: Telomeres<'a>,
    pub molecules: Molecules<'a>,
    /// For each molecule, its columns.
    pub members: Matrix<'a>,
    /// For each molecule, its column with the fewest ones; `NONE` unless it is a circle.
    pub pivots: &'a [u32],
    original: Matrix<'a>,
}

impl<'a> Unrolled<'a> {
    /// A pivot is in no more rows than the average column of its circle, so complementing at most
    /// doubles the entries.
    pub const fn most_entries(entries: usize) -> u64 {
        (entries as u64).saturating_mul(2)
    }

    pub const fn budget(rows: u64, columns: u64, entries: usize) -> Budget {
        let molecules = Molecules::budget(columns).and(Matrix::budget(columns, columns));
        molecules.words(2, columns).and(Matrix::budget(rows, Self::most_entries(entries)))
    }

    pub fn new<'b: 'a>(genome: Genome<'a>, arena: &mut Arena<'b>) -> Result<Self, Error> {
        Self::round(genome.molecules(arena)?, genome, arena)
    }

    /// With these `molecules` in place of the genome's own. No circle may hold a telomere row.
    pub fn round<'b: 'a>(
        molecules: Molecules<'a>,
        genome: Genome<'a>,
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let (original, telomeres) = (genome.matrix(), genome.telomeres);
        let pairs = molecules.of.iter().zip(0..).map(|(&molecule, column)| [molecule, column]);
        let (count, columns) = (molecules.count(), original.columns());
        let members = Matrix::gather(count, columns, molecules.of.len(), pairs, arena)?;
        let pivots = arena.take(count as usize, NONE)?;
        let mut matrix = original;
        if molecules.is_circle.contains(&true) {
            let counts = arena.take(columns as usize, 0u32)?;
            original.entries().iter().for_each(|&column| counts[column as usize] += 1);
            let mut size = original.entries().len() as u64;
            for circle in (0..count).filter(|&it| molecules.is_circle[it as usize]) {
                let columns = members.row(circle);
                let fewest = columns.iter().map(|&it| (counts[it as usize], it)).min();
                let (ones, pivot) = fewest.unwrap_or_default();
                pivots[circle as usize] = pivot;
                size += u64::from(ones) * columns.len() as u64;
            }
            let circle_round = |row: &[u32]| {
                let circle = molecules.circle_through(row)?;
                row.contains(&pivots[circle as usize]).then(|| members.row(circle).iter().copied())
            };
            matrix = complemented(original, circle_round, size, counts, arena)?;
        }
        Ok(Self { matrix, telomeres, molecules, members, pivots, original })
    }

    /// The pivot of the circle on which `column` lies.
    fn pivot_of(self, column: u32) -> Option<u32> {
        self.molecules.circle_of(column).map(|circle| self.pivots[circle as usize])
    }

    #[cfg(feature = "exact")]
    pub fn is_complemented(self, row: u32) -> bool {
        let columns = self.original.row(row);
        columns.first().and_then(|&it| self.pivot_of(it)).is_some_and(|it| columns.contains(&it))
    }

    /// What a Tucker submatrix of these rows says of the genome.
    pub fn witness<L: AsRef<[u32]>>(self, tucker: Tucker<L>) -> GenomeWitness<L> {
        let column = tucker.columns.as_ref().iter().find(|&&column| column != END);
        GenomeWitness { pivot: column.and_then(|&column| self.pivot_of(column)), tucker }
    }

    pub const fn roll_up_budget(columns: u64) -> Budget {
        let on_line =
            PqTree::budget(columns).words(1, columns).and(Matrix::budget(columns, columns));
        on_line.or(Joins::budget(columns)).array::<bool>(columns)
    }

    /// Turns an order for the kept ones of these rows into one for the genome, with one molecule after
    /// the other. No kept row wraps round a circle whose kept rows have an order on a line.
    pub fn roll_up(
        self,
        order: &mut [u32],
        is_kept: impl Fn(u32) -> bool,
        arena: &mut Arena,
    ) -> Result<(), Error> {
        let (arena, molecules) = (&mut arena.scope(), self.molecules);
        if molecules.count() == 0 {
            return Ok(());
        }
        self.sort_by_molecule(order, arena)?;
        let places = |molecule: usize| {
            self.members.starts()[molecule] as usize..self.members.starts()[molecule + 1] as usize
        };

        // Most circles that can be opened have a gap already, and need only be turned.
        let needs_line = arena.take(molecules.is_circle.len(), false)?;
        {
            let arena = &mut arena.scope();
            let joins = Joins::new(self.original, molecules, order, &is_kept, arena)?;
            for circle in (0..needs_line.len()).filter(|&it| molecules.is_circle[it]) {
                let columns = &mut order[places(circle)];
                match columns.iter().rposition(|&column| !joins.is_joined(column)) {
                    Some(last) => columns.rotate_left(last + 1),
                    None => needs_line[circle] = true,
                }
            }
        }
        if !needs_line.contains(&true) {
            return Ok(());
        }

        let mut tree = PqTree::new(order.len() as u32, arena)?;
        for (row, _) in self.original.iter().zip(0..).filter(|it| is_kept(it.1)) {
            if let Some(circle) = molecules.circle_through(row) {
                needs_line[circle as usize] = needs_line[circle as usize] && tree.reduce(row);
            }
        }
        let on_line = arena.take(order.len(), 0)?;
        tree.into_order(on_line);
        self.sort_by_molecule(on_line, arena)?;
        for circle in (0..needs_line.len()).filter(|&it| needs_line[it]) {
            order[places(circle)].copy_from_slice(&on_line[places(circle)]);
        }
        Ok(())
    }

    /// The columns of each molecule keep their order.
    fn sort_by_molecule(self, order: &mut [u32], arena: &mut Arena) -> Result<(), Error> {
        let (arena, of) = (&mut arena.scope(), self.molecules.of);
        let pairs = order.iter().map(|&column| [of[column as usize], column]);
        let sorted =
            Matrix::gather(self.molecules.count(), of.len() as u32, of.len(), pairs, arena)?;
        order.copy_from_slice(sorted.entries());
        Ok(())
    }
}
