//! The stretches of an order that the kept rows hold together.

use crate::budget::Budget;
use crate::topology::Molecules;
use crate::{Arena, Error, Genome, Lists, Matrix, NONE, Regions};

/// The bytes that [`regions`] needs at most.
pub const fn regions_workspace(rows: u32, columns: u32) -> usize {
    let columns = columns as u64;
    let scratch = Molecules::budget(columns).and(Joins::budget(columns));
    scratch.array::<bool>(rows as u64).words(3, columns + 1).bytes()
}

/// Cuts the `order` of a repair wherever no row but the `dropped` ones joins two neighbours. The
/// data say nothing about how these *regions* lie to each other, so they may be different
/// chromosomes. Takes linear time.
///
/// It takes a plain [`Matrix`] too. After a repair that drops columns, `order` has the others, and
/// `dropped` is empty.
///
/// ```
/// use lbcert::{Matrix, Workspace, genome};
///
/// let matrix = Matrix::new(4, &[0, 2, 4, 6], &[0, 1, 1, 2, 2, 3])?;
/// let mut workspace = Workspace::new(genome::regions_workspace(3, 4))?;
/// let regions = genome::regions(matrix, &[0, 1, 2, 3], &[1], &mut workspace.arena())?;
/// assert!(regions.columns.iter().eq([[0, 1], [2, 3]]));
/// # Ok::<(), lbcert::Error>(())
/// ```
///
/// # Errors
/// [`Error::BadOrder`] names a column that is out of range or repeated. [`Error::IndexOutOfRange`]
/// gives the place in `dropped`. [`Error::WorkspaceTooSmall`], unless `arena` has
/// [`regions_workspace`] bytes.
pub fn regions<'g, 'a>(
    genome: impl Into<Genome<'g>>,
    order: &[u32],
    dropped: &[u32],
    arena: &mut Arena<'a>,
) -> Result<Regions<&'a [u32]>, Error> {
    let genome = genome.into();
    let (matrix, columns) = (genome.matrix(), genome.matrix().columns() as usize);
    let (mut items, mut starts) = (arena.list(columns)?, arena.list(columns + 1)?);
    let mut rings = arena.list(columns)?;
    let arena = &mut arena.scope();
    let (is_dropped, molecules) = (matrix.flag_rows(dropped, arena)?, genome.molecules(arena)?);
    let joins = Joins::new(matrix, molecules, order, |row| !is_dropped[row as usize], arena)?;

    items.set(order);
    starts.push(0);
    let is_held = |&column: &u32, &next: &u32| {
        joins.next[column as usize] == next && joins.is_joined(column)
            || molecules.circle_of(column) == molecules.circle_of(next) && joins.is_covered(column)
    };
    for (region, index) in order.chunk_by(is_held).zip(0..) {
        starts.push(starts[index as usize] + region.len() as u32);
        let is_closed = region.last().map(|&last| joins.next[last as usize]) == Some(region[0]);
        if is_closed && region.iter().all(|&column| joins.is_joined(column)) {
            rings.push(index);
        }
    }
    let columns = Lists { starts: &*starts.into_slice(), items: items.into_slice() };
    Ok(Regions { columns, rings: rings.into_slice() })
}

/// For each column of an order, whether a kept row joins it to the next one.
pub(super) struct Joins<'a> {
    molecules: Molecules<'a>,
    /// For each column, the one after it, or `NONE`. After the last of a circle comes its first.
    next: &'a [u32],
    is_joined: &'a [bool],
    /// For each circle, whether a kept row holds all its columns. Such a row lies as well on a line,
    /// so it makes the circle one region, but does not close it and is left out of `is_joined`.
    is_covered: &'a [bool],
}

impl<'a> Joins<'a> {
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.words(2, columns).array::<bool>(2 * columns)
    }

    pub fn new<'b: 'a>(
        matrix: Matrix,
        molecules: Molecules<'a>,
        order: &[u32],
        is_kept: impl Fn(u32) -> bool,
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let columns = matrix.columns() as usize;
        let (next, last_row) = (arena.take(columns, NONE)?, arena.take(columns, NONE)?);
        let is_joined = arena.take(columns, false)?;
        let is_covered = arena.take(molecules.count() as usize, false)?;
        for &column in order {
            match is_joined.get_mut(column as usize) {
                Some(is_listed @ false) => *is_listed = true,
                _ => return Err(Error::BadOrder { at: column }),
            }
        }
        is_joined.fill(false);
        for stretch in order.chunk_by(|&a, &b| molecules.circle_of(a) == molecules.circle_of(b)) {
            let closing = molecules.circle_through(stretch).map(|_| &stretch[0]);
            for (&column, &after) in stretch.iter().zip(stretch[1..].iter().chain(closing)) {
                next[column as usize] = after;
            }
        }

        for (row, number) in matrix.iter().zip(0..).filter(|it| is_kept(it.1)) {
            row.iter().for_each(|&column| last_row[column as usize] = number);
            let goes_on =
                |&&column: &&u32| last_row.get(next[column as usize] as usize) == Some(&number);
            match molecules.circle_through(row) {
                Some(circle) if row.iter().all(|it| goes_on(&it)) => {
                    is_covered[circle as usize] = true;
                }
                _ => row.iter().filter(goes_on).for_each(|&it| is_joined[it as usize] = true),
            }
        }
        Ok(Self { molecules, next, is_joined, is_covered })
    }

    pub fn is_joined(&self, column: u32) -> bool {
        self.is_joined[column as usize]
    }

    fn is_covered(&self, column: u32) -> bool {
        self.molecules.circle_of(column).is_some_and(|circle| self.is_covered[circle as usize])
    }
}
