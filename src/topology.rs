//! A matrix whose columns lie on circles, or on chromosomes with ends.

use crate::budget::Budget;
use crate::joined::Joined;
use crate::{Arena, Error, Matrix};

/// What the columns of a [`Genome`] lie on. The numbers are those of the C interface.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topology {
    /// A line, which may be cut into any number of chromosomes.
    #[default]
    Linear = 0,
    /// One circle through all columns.
    Circular = 1,
    /// A circle for each set of columns that the rows connect. A set with a telomere row is linear.
    Rings = 2,
}

/// A [`Matrix`] with a [`Topology`], some of whose rows may be marked as *telomere rows*.
///
/// A telomere row must be consecutive like any other, and also lie at the end of a chromosome: on
/// one side of it, no row may join it to the next column.
#[derive(Clone, Copy, Debug)]
pub struct Genome<'a> {
    matrix: Matrix<'a>,
    topology: Topology,
    pub(crate) telomeres: Telomeres<'a>,
}

impl<'a> Genome<'a> {
    /// `telomeres` says for each row whether it is a telomere row. It may be empty if none is.
    ///
    /// # Errors
    /// [`Error::BadArgument`] if `telomeres` has another length, or marks a row of a
    /// [circular](Topology::Circular) genome, which has no ends.
    pub fn new(
        matrix: Matrix<'a>,
        topology: Topology,
        telomeres: &'a [bool],
    ) -> Result<Self, Error> {
        let genome = Self::trusted(matrix, topology, telomeres);
        let has_length = telomeres.is_empty() || telomeres.len() == matrix.rows() as usize;
        match has_length && !(topology == Topology::Circular && genome.telomeres.any()) {
            true => Ok(genome),
            false => Err(Error::BadArgument),
        }
    }

    pub(crate) fn trusted(matrix: Matrix<'a>, topology: Topology, marks: &'a [bool]) -> Self {
        Self { matrix, topology, telomeres: Telomeres::new(marks) }
    }

    /// Its rows and columns.
    pub fn matrix(self) -> Matrix<'a> {
        self.matrix
    }

    /// Whether it is just a matrix, whose own solvers need less memory.
    #[cfg(feature = "alloc")]
    pub(crate) fn is_plain(self) -> bool {
        self.topology == Topology::Linear && !self.telomeres.any()
    }

    /// Takes linear time, but for one union-find.
    pub(crate) fn molecules<'b>(self, arena: &mut Arena<'b>) -> Result<Molecules<'b>, Error> {
        if self.topology == Topology::Linear {
            return Ok(Molecules::default());
        }
        let room = arena.take(self.matrix.columns() as usize, 0)?;
        if self.topology == Topology::Circular {
            return Ok(Molecules {
                is_circle: if room.is_empty() { &[] } else { &[true] },
                of: room,
            });
        }
        let mut joined = Joined::new(room);
        self.matrix.iter().for_each(|row| joined.join(row.iter().copied()));
        let (of, count) = joined.into_numbers();
        let is_circle = arena.take(count as usize, true)?;
        for (row, _) in self.matrix.iter().zip(self.telomeres.0).filter(|it| *it.1) {
            let molecule = row.first().and_then(|&column| of.get(column as usize));
            if let Some(is_circle) = molecule.and_then(|&it| is_circle.get_mut(it as usize)) {
                *is_circle = false;
            }
        }
        Ok(Molecules { of, is_circle })
    }
}

/// On a line, and with no telomere rows.
impl<'a> From<Matrix<'a>> for Genome<'a> {
    fn from(matrix: Matrix<'a>) -> Self {
        Self::trusted(matrix, Topology::Linear, &[])
    }
}

/// Which rows are telomere rows. The slice is empty if none is.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Telomeres<'a>(&'a [bool]);

impl<'a> Telomeres<'a> {
    pub fn new(marks: &'a [bool]) -> Self {
        Self(if marks.contains(&true) { marks } else { &[] })
    }

    #[cfg(feature = "capi")]
    pub fn marks(self) -> &'a [bool] {
        self.0
    }

    pub fn any(self) -> bool {
        !self.0.is_empty()
    }

    pub fn has(self, row: u32) -> bool {
        self.0.get(row as usize) == Some(&true)
    }
}

/// The sets of columns that are ordered apart from each other: the circles, and beside them the
/// linear sets of [`Topology::Rings`]. A linear genome has none.
#[derive(Clone, Copy, Default)]
pub(crate) struct Molecules<'a> {
    /// For each column, the number of its molecule.
    pub of: &'a [u32],
    /// For each molecule.
    pub is_circle: &'a [bool],
}

impl Molecules<'_> {
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.words(1, columns).array::<bool>(columns)
    }

    pub fn count(self) -> u32 {
        self.is_circle.len() as u32
    }

    /// The molecule of `column`, if that is a circle.
    pub fn circle_of(self, column: u32) -> Option<u32> {
        let molecule = *self.of.get(column as usize)?;
        (self.is_circle.get(molecule as usize) == Some(&true)).then_some(molecule)
    }

    /// The molecule of a row's columns, if that is a circle.
    pub fn circle_through(self, row: &[u32]) -> Option<u32> {
        self.circle_of(*row.first()?)
    }
}
