//! A borrowed, validated 0/1 matrix.

use crate::arena::prefetch;
use crate::budget::Budget;
use crate::{Arena, Error, MAX_SIZE};

/// A 0/1 matrix as compressed sparse rows: each row lists the columns where it has a 1.
///
/// A row may be empty or in any order, and a repeated column counts once.
#[derive(Clone, Copy, Debug)]
pub struct Matrix<'a> {
    columns: u32,
    starts: &'a [u32],
    entries: &'a [u32],
}

impl<'a> Matrix<'a> {
    /// The matrix whose row `r` is `entries[starts[r]..starts[r + 1]]`. Takes linear time.
    ///
    /// `starts` has one more element than there are rows; with no rows it may be empty.
    ///
    /// # Errors
    /// [`Error::TooLarge`], [`Error::BadOffsets`] or [`Error::IndexOutOfRange`].
    pub fn new(columns: u32, starts: &'a [u32], entries: &'a [u32]) -> Result<Self, Error> {
        let matrix = Self::trusted(columns, if starts.is_empty() { &[0] } else { starts }, entries);
        if columns > MAX_SIZE || starts.len() > MAX_SIZE as usize + 1 {
            return Err(Error::TooLarge);
        }
        if validate_offsets(matrix.starts)? != entries.len() {
            return Err(Error::BadOffsets { at: matrix.rows().saturating_sub(1) });
        }
        matrix.with_entries_in_range()
    }

    pub(crate) fn with_entries_in_range(self) -> Result<Self, Error> {
        // No early exit, so that the pass is vectorised.
        let strays = |row: &[u32]| row.iter().fold(false, |any, &c| any | (c >= self.columns));
        if strays(self.entries) {
            let at = self.iter().position(strays).unwrap_or(0) as u32;
            return Err(Error::IndexOutOfRange { at });
        }
        Ok(self)
    }

    /// For arrays that this crate built.
    pub(crate) fn trusted(columns: u32, starts: &'a [u32], entries: &'a [u32]) -> Self {
        Self { columns, starts, entries }
    }

    /// The matrix with a 1 at each `[row, column]` of `pairs`, built in `arena` in linear time.
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] names the pair. [`Error::TooLarge`], [`Error::WorkspaceTooSmall`].
    pub fn from_pairs(
        rows: u32,
        columns: u32,
        pairs: &[[u32; 2]],
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        validate_pairs(rows, columns, pairs)?;
        Self::gather(rows, columns, pairs.len(), pairs.iter().copied(), arena)
    }

    /// The transpose, built in `arena` in linear time. Its rows are sorted.
    ///
    /// # Errors
    /// [`Error::WorkspaceTooSmall`].
    pub fn transpose<'b>(self, arena: &mut Arena<'b>) -> Result<Matrix<'b>, Error> {
        let flipped = self.cells().map(|[row, column]| [column, row]);
        Matrix::gather(self.columns, self.rows(), self.entries.len(), flipped, arena)
    }

    /// The bytes that [`from_pairs`](Self::from_pairs) or [`transpose`](Self::transpose) needs to
    /// build a matrix of `rows` rows and `entries` entries.
    pub const fn workspace(rows: u32, entries: usize) -> usize {
        Self::budget(rows as u64, entries as u64).bytes()
    }

    pub(crate) const fn budget(rows: u64, entries: u64) -> Budget {
        Budget::NONE.words(1, rows + 2).words(1, entries)
    }

    /// The matrix of `count` valid `[row, column]` pairs, which keep their order within a row.
    pub(crate) fn gather(
        rows: u32,
        columns: u32,
        count: usize,
        pairs: impl Iterator<Item = [u32; 2]> + Clone,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        u32::try_from(count).map_err(|_| Error::TooLarge)?;
        let starts = arena.take(rows as usize + 2, 0u32)?;
        let entries = arena.take(count, 0)?;
        sort_by_row(pairs, starts, entries);
        let starts: &'a [u32] = starts;
        Ok(Self::trusted(columns, starts.split_last().map_or(starts, |(_, rest)| rest), entries))
    }

    /// The number of rows.
    pub fn rows(self) -> u32 {
        self.starts.len().saturating_sub(1) as u32
    }

    /// The number of columns.
    pub fn columns(self) -> u32 {
        self.columns
    }

    /// Where each row starts in [`entries`](Self::entries), and last the number of entries.
    pub fn starts(self) -> &'a [u32] {
        self.starts
    }

    /// All rows, one after the other.
    pub fn entries(self) -> &'a [u32] {
        self.entries
    }

    /// The columns of row `row`, as given; empty if there is no such row.
    #[inline]
    pub fn row(self, row: u32) -> &'a [u32] {
        match self.starts.get(row as usize..) {
            Some(&[start, end, ..]) => self.between(start, end),
            _ => &[],
        }
    }

    /// The entries of `count` rows from `first` on; none if there are not that many.
    #[inline]
    pub(crate) fn stretch(self, first: usize, count: usize) -> &'a [u32] {
        match self.starts.get(first..=first + count) {
            Some(&[start, .., end]) => self.between(start, end),
            _ => &[],
        }
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = &'a [u32]> + Clone {
        let ends = self.starts.get(1..).unwrap_or_default();
        self.starts.iter().zip(ends).map(move |(&start, &end)| self.between(start, end))
    }

    /// For each row, whether it is among `rows`. [`Error::IndexOutOfRange`] gives the place there.
    pub(crate) fn flag_rows<'b>(
        self,
        rows: &[u32],
        arena: &mut Arena<'b>,
    ) -> Result<&'b [bool], Error> {
        let flags = arena.take(self.rows() as usize, false)?;
        for (&row, at) in rows.iter().zip(0..) {
            *flags.get_mut(row as usize).ok_or(Error::IndexOutOfRange { at })? = true;
        }
        Ok(flags)
    }

    /// Every 1 as `[row, column]`, row by row.
    pub(crate) fn cells(self) -> impl Iterator<Item = [u32; 2]> + Clone {
        self.iter().zip(0..).flat_map(|(row, r)| row.iter().map(move |&c| [r, c]))
    }

    #[inline]
    fn between(self, start: u32, end: u32) -> &'a [u32] {
        self.entries.get(start as usize..end as usize).unwrap_or_default()
    }

    /// Prefetches for a loop that is at `rows[at]` and reads the rows in that order.
    #[inline]
    pub(crate) fn prefetch_rows(self, rows: &[u32], at: usize) {
        if let Some(&later) = rows.get(at + 16) {
            prefetch(self.starts, later as usize);
            self.prefetch_row(rows[at + 8]);
        }
    }

    #[inline]
    pub(crate) fn prefetch_row(self, row: u32) {
        let row = self.row(row);
        prefetch(row, 0);
        prefetch(row, row.len().saturating_sub(1));
    }
}

/// A stable counting sort of `[row, column]` pairs into compressed sparse rows. It cannot panic,
/// since the checkers use it.
///
/// `starts` comes as two zeros more than there are rows, and ends as the offsets and one spare
/// word: row `r` is counted at `r + 2`, so after the sums its start stands at `r + 1`. There it
/// serves as the row's cursor, and so moves on to the row's end, which is the next row's start.
#[inline]
pub(crate) fn sort_by_row(
    pairs: impl Iterator<Item = [u32; 2]> + Clone,
    starts: &mut [u32],
    entries: &mut [u32],
) {
    pairs.clone().for_each(|[row, _]| {
        if let Some(size) = starts.get_mut(row as usize + 2) {
            *size += 1;
        }
    });
    accumulate(starts);
    pairs.for_each(|[row, column]| {
        if let Some(cursor) = starts.get_mut(row as usize + 1)
            && let Some(entry) = entries.get_mut(*cursor as usize)
        {
            *entry = column;
            *cursor += 1;
            // Many rows are written by turns, more than the processor follows by itself.
            prefetch(entries, *cursor as usize + 16);
        }
    });
}

/// Returns the last offset, if they rise from 0.
pub(crate) fn validate_offsets(starts: &[u32]) -> Result<usize, Error> {
    if starts.first().is_some_and(|&first| first != 0) {
        return Err(Error::BadOffsets { at: 0 });
    }
    let falls = || starts.iter().zip(starts.get(1..).unwrap_or_default()).map(|(a, b)| a > b);
    if falls().fold(false, |any, fall| any | fall) {
        return Err(Error::BadOffsets { at: falls().position(|fall| fall).unwrap_or(0) as u32 });
    }
    Ok(starts.last().map_or(0, |&last| last as usize))
}

pub(crate) fn validate_pairs(rows: u32, columns: u32, pairs: &[[u32; 2]]) -> Result<(), Error> {
    if rows.max(columns) > MAX_SIZE || u32::try_from(pairs.len()).is_err() {
        return Err(Error::TooLarge);
    }
    match pairs.iter().position(|&[row, column]| row >= rows || column >= columns) {
        Some(at) => Err(Error::IndexOutOfRange { at: at as u32 }),
        None => Ok(()),
    }
}

/// Replaces each value by the sum up to and including it.
pub(crate) fn accumulate(values: &mut [u32]) {
    let mut sum = 0;
    for value in values {
        sum += *value;
        *value = sum;
    }
}
