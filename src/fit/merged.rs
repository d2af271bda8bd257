//! The matrix as the searches see it: without the rows that never cost anything, and with equal
//! rows and equal columns merged.
//!
//! Some cheapest order keeps equal columns side by side: of two that stand apart, the one that
//! costs more can take a place beside the other, and then costs no more than that one.

use super::cells::{Cell, cells, ones, places, sorted_rows, sorted_rows_budget};
use crate::arena::List;
use crate::budget::Budget;
use crate::matrix::sort_by_row;
use crate::{Arena, Error, Matrix, NONE, Noisy};

#[derive(Clone, Copy)]
pub(super) struct Merged<'a> {
    /// The rising cells of each row. Each row has ones in at least two columns.
    pub rows: Matrix<'a>,
    /// The rising cells of each column.
    pub columns: Matrix<'a>,
    /// For each row, the positive sum of the weights of the rows that it stands for.
    pub weights: &'a [f64],
    /// For each column, the columns of the input that it stands for, rising.
    pub members: Matrix<'a>,
}

impl<'a> Merged<'a> {
    /// What stays in the arena.
    pub const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let lines = Matrix::budget(rows, entries).and(Matrix::budget(columns, entries));
        lines.array::<f64>(rows).and(Matrix::budget(columns, columns))
    }

    /// What [`new`](Self::new) needs besides.
    pub const fn scratch_budget(rows: u64, columns: u64, entries: u64) -> Budget {
        let classes = Budget::NONE.words(4, rows + 1).words(5, columns + 1);
        classes.and(sorted_rows_budget(rows, columns, entries))
    }

    /// Takes linear time. It asks `is_stopped` between its passes, and gives `None` if so.
    pub fn new(
        noisy: Noisy,
        is_stopped: &mut dyn FnMut() -> bool,
        arena: &mut Arena<'a>,
    ) -> Result<Option<Self>, Error> {
        let (row_count, column_count) = (noisy.rows() as usize, noisy.columns() as usize);
        let mut starts = arena.list(row_count + 1)?;
        let mut entries = arena.list(noisy.entries())?;
        let mut weights = arena.list(row_count)?;
        let member_starts = arena.take(column_count + 2, 0)?;
        let members = arena.take(column_count, 0)?;
        let class_count = {
            let arena = &mut arena.scope();
            let rows = sorted_rows(noisy, arena.identity(column_count)?, arena)?;
            if is_stopped() {
                return Ok(None);
            }
            let counts = |row| noisy.weights.of(row) > 0.0 && ones(rows, row).nth(1).is_some();
            let classes = arena.take(column_count, 0)?;
            let class_count = {
                let arena = &mut arena.scope();
                let columns = transpose(rows, noisy.columns(), counts, arena)?;
                classify(columns, classes, arena)?
            };
            let by_class = classes.iter().zip(0..).map(|(&class, column)| [class, column]);
            sort_by_row(by_class, member_starts, members);
            // From here on, only the first member of a class stands for it.
            for (class, column) in classes.iter_mut().zip(0..) {
                if members[member_starts[*class as usize] as usize] != column {
                    *class = NONE;
                }
            }

            if is_stopped() {
                return Ok(None);
            }
            let row_classes = arena.take(row_count, 0)?;
            let row_class_count = classify(rows, row_classes, arena)?;
            let merged_rows = arena.take(row_class_count as usize, NONE)?;
            starts.push(0);
            for row in (0..noisy.rows()).filter(|&row| counts(row)) {
                let merged = &mut merged_rows[row_classes[row as usize] as usize];
                if *merged == NONE {
                    let of_first_members = cells(rows, row).filter_map(|cell| {
                        let class = classes[cell.index() as usize];
                        (class != NONE).then(|| cell.at(class))
                    });
                    if !push_row(of_first_members, &mut starts, &mut entries) {
                        continue;
                    }
                    *merged = weights.len() as u32;
                    weights.push(0.0);
                }
                weights[*merged as usize] += noisy.weights.of(row);
            }
            class_count
        };
        if is_stopped() {
            return Ok(None);
        }
        let rows = Matrix::trusted(2 * class_count, starts.into_slice(), entries.into_slice());
        Ok(Some(Self {
            rows,
            columns: transpose(rows, class_count, |_| true, arena)?,
            weights: weights.into_slice(),
            members: Matrix::trusted(
                noisy.columns(),
                &member_starts[..=class_count as usize],
                members,
            ),
        }))
    }

    /// The same matrix with its rows and its columns in these orders. `is_stopped` is as for
    /// [`new`](Self::new).
    pub fn renumbered<'b>(
        &self,
        rows: &[u32],
        columns: &[u32],
        is_stopped: &mut dyn FnMut() -> bool,
        arena: &mut Arena<'b>,
    ) -> Result<Option<Merged<'b>>, Error> {
        if is_stopped() {
            return Ok(None);
        }
        let (count, size) = (columns.len() as u32, self.rows.entries().len());
        let mut weights = arena.list(rows.len())?;
        weights.extend(rows.iter().map(|&row| self.weights[row as usize]));
        let members = columns.iter().zip(0..).flat_map(|(&column, place)| {
            self.members.row(column).iter().map(move |&member| [place, member])
        });
        let all = self.members.columns();
        let members = Matrix::gather(count, all, all as usize, members, arena)?;
        let places = places(columns, count, arena)?;
        let pairs = rows.iter().zip(0..).flat_map(|(&row, number)| {
            cells(self.rows, row).map(move |it| [places[it.index() as usize], it.at(number).0])
        });
        let columns = Matrix::gather(count, self.columns.columns(), size, pairs, arena)?;
        if is_stopped() {
            return Ok(None);
        }
        let rows = transpose(columns, rows.len() as u32, |_| true, arena)?;
        Ok((!is_stopped()).then_some(Merged {
            rows,
            columns,
            weights: weights.into_slice(),
            members,
        }))
    }

    pub fn row_count(&self) -> usize {
        self.weights.len()
    }

    pub fn column_count(&self) -> usize {
        self.members.rows() as usize
    }

    /// How many columns of the input `column` stands for.
    #[inline]
    pub fn width(&self, column: u32) -> u32 {
        self.members.row(column).len() as u32
    }

    /// Writes the columns in the order of their first members in `expanded`.
    pub fn contract(
        &self,
        expanded: &[u32],
        order: &mut [u32],
        arena: &mut Arena,
    ) -> Result<(), Error> {
        let arena = &mut arena.scope();
        let led = arena.take(expanded.len(), NONE)?;
        self.members
            .iter()
            .zip(0..)
            .for_each(|(members, column)| led[members[0] as usize] = column);
        let columns = expanded.iter().map(|&it| led[it as usize]).filter(|&it| it != NONE);
        order.iter_mut().zip(columns).for_each(|(slot, column)| *slot = column);
        Ok(())
    }

    /// Writes the order of the input's columns that `order` stands for.
    pub fn expand(&self, order: &[u32], expanded: &mut [u32]) {
        let members = order.iter().flat_map(|&column| self.members.row(column));
        expanded.iter_mut().zip(members).for_each(|(slot, &member)| *slot = member);
    }
}

/// Adds a row if it has two ones, and returns whether it did.
fn push_row(
    row: impl Iterator<Item = Cell> + Clone,
    starts: &mut List<u32>,
    entries: &mut List<u32>,
) -> bool {
    let has_two_ones = row.clone().filter(|cell| cell.is_one()).nth(1).is_some();
    if has_two_ones {
        entries.extend(row.map(|cell| cell.0));
        starts.push(entries.len() as u32);
    }
    has_two_ones
}

/// The `count` columns of the `wanted` rows of a matrix of cells.
fn transpose<'a>(
    rows: Matrix,
    count: u32,
    wanted: impl Fn(u32) -> bool + Clone,
    arena: &mut Arena<'a>,
) -> Result<Matrix<'a>, Error> {
    let wanted = (0..rows.rows()).filter(move |&row| wanted(row));
    let size = wanted.clone().map(|row| rows.row(row).len()).sum();
    let pairs = wanted.flat_map(|row| cells(rows, row).map(move |it| [it.index(), it.at(row).0]));
    Matrix::gather(count, 2 * rows.rows(), size, pairs, arena)
}

/// A line that meets this many others in the hash table gets a class of its own, which is never
/// wrong. So no input makes the work more than linear.
const MOST_PROBES: usize = 48;

/// Gives equal lines the same class, numbered as they first appear. Returns the number of classes.
fn classify(lines: Matrix, classes: &mut [u32], arena: &mut Arena) -> Result<u32, Error> {
    let size = 2 * classes.len() + 1;
    let arena = &mut arena.scope();
    let first_lines = arena.take(size, NONE)?;
    let mut count = 0;
    for (line, number) in lines.iter().zip(0..) {
        let hash = line.iter().fold(1u64, |hash, &cell| {
            (hash.rotate_left(29) ^ u64::from(cell)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        });
        let home = (((hash >> 32) * size as u64) >> 32) as usize;
        let mut slots = (home..size).chain(0..home).take(MOST_PROBES);
        let slot = slots.find(|&at| first_lines[at] == NONE || lines.row(first_lines[at]) == line);
        classes[number as usize] = match slot.map(|at| &mut first_lines[at]) {
            Some(&mut first) if first != NONE => classes[first as usize],
            vacant => {
                vacant.into_iter().for_each(|first| *first = number);
                count += 1;
                count - 1
            }
        };
    }
    Ok(count)
}
