//! The Tucker submatrix of a few kept rows and the dropped one, on few of their columns.
//!
//! Between two neighbouring ends of the kept rows, columns differ only in the dropped row. So one
//! with a 0 and one with a 1 stand for them all, and long rows cost no more than short ones.

use super::runs::Runs;
use super::spans::{Span, Spans};
use super::{sorted_set, sorting_budget};
use crate::budget::{Budget, min};
use crate::c1p::{self, WitnessBuffer};
use crate::{Arena, Error, Matrix, TuckerFamily};

pub(super) const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
    let rows = min(rows, 2 * columns + 1);
    rows_budget(rows, columns, entries, c1p::search_budget(rows, columns).words(1, columns))
}

/// The bytes for [`rows`], and for the scratch `then` that is taken while they live.
pub(crate) const fn rows_budget(rows: u64, columns: u64, entries: u64, then: Budget) -> Budget {
    let matrix = Matrix::budget(rows, entries).words(1, columns);
    sorting_budget(2 * rows + 2).or(matrix.and(then)).words(1, 2 * rows + 2)
}

/// Writes the rows as their places in `kept`, the dropped row being one past the last, and the
/// columns as their places in the order. The rows must conflict.
pub(super) fn tucker(
    spans: &Spans,
    kept: &[u32],
    runs: Runs,
    witness: &mut WitnessBuffer,
    arena: &mut Arena,
) -> Result<TuckerFamily, Error> {
    let arena = &mut arena.scope();
    let (matrix, places) =
        rows(kept.iter().map(|&row| spans.of(row)), runs, spans.places(), arena)?;
    let order = arena.identity(places.len())?;
    let mut all = arena.list(matrix.rows() as usize)?;
    all.extend(0..matrix.rows());
    let family = c1p::extract::tucker(matrix, &mut all, order, witness, arena)?;
    for column in witness.columns.iter_mut() {
        *column = places[*column as usize];
    }
    Ok(family)
}

/// The `kept` rows and last the dropped one, on few of the `length` places. Returns those places too.
pub(crate) fn rows<'a>(
    kept: impl ExactSizeIterator<Item = Span> + Clone,
    runs: Runs,
    length: u32,
    arena: &mut Arena<'a>,
) -> Result<(Matrix<'a>, &'a [u32]), Error> {
    let mut cuts = arena.list(2 * kept.len() + 2)?;
    cuts.extend(kept.clone().flat_map(|span| [span.start, span.end]).chain([0, length]));
    let cuts = sorted_set(cuts.into_slice(), arena)?;

    let mut places = arena.list((2 * cuts.len()).min(length as usize))?;
    for pair in cuts.windows(2) {
        places.push(pair[0]);
        places.extend(runs.first_edge_in(Span { start: pair[0], end: pair[1] }));
    }
    let column = |cut: u32| places.partition_point(|&place| place < cut) as u32;
    let kept = kept.map(|span| column(span.start)..column(span.end));
    let dropped = (0..places.len() as u32).filter(|&column| runs.has(places[column as usize]));

    let mut starts = arena.list(kept.len() + 2)?;
    let mut entries =
        arena.list(kept.clone().map(|row| row.len()).sum::<usize>() + dropped.clone().count())?;
    starts.push(0);
    for row in kept.clone() {
        entries.extend(row);
        starts.push(entries.len() as u32);
    }
    entries.extend(dropped);
    starts.push(entries.len() as u32);

    let matrix = Matrix::trusted(places.len() as u32, starts.into_slice(), entries.into_slice());
    Ok((matrix, places.into_slice()))
}
