//! What an order costs, which cells it takes to be wrong, and where the data hold it together.

use super::cells::{Cell, places, sorted_rows, sorted_rows_budget};
use super::scan::Scan;
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Change, Cost, Error, Fit, Noisy};

pub(super) const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
    let answer = Budget::NONE.array::<Change>(entries).words(1, columns);
    answer.words(2, columns).and(sorted_rows_budget(rows, columns, entries))
}

/// The [`Fit`] of an order of the caller's own. Takes linear time.
///
/// Where a row can be mended in several equally cheap ways, it keeps the longest stretch: a missing
/// 1 is likelier than a stray one that happens to lie close by.
///
/// # Errors
/// [`Error::BadOrder`]. [`Error::WorkspaceTooSmall`], unless `arena` has
/// [`workspace`](super::workspace) bytes.
pub fn score<'a>(
    noisy: Noisy,
    cost: Cost,
    order: &'a [u32],
    arena: &mut Arena<'a>,
) -> Result<Fit<&'a [u32], &'a [Change]>, Error> {
    // No row needs more changes than it has ones.
    let mut changes = arena.list(noisy.ones.entries().len())?;
    let mut segments = arena.list(noisy.columns() as usize)?;
    let arena = &mut arena.scope();
    let rows = sorted_rows(noisy, places(order, noisy.columns(), arena)?, arena)?;
    let furthest = arena.take(order.len(), 0)?;
    let mut total = 0.0;
    for (cells, row) in rows.iter().zip(0..) {
        let Some(stretch) = Stretch::best(cells, cost) else { continue };
        let weight = noisy.weights.of(row);
        total += weight * f64::from(stretch.cost);
        if cost == Cost::Flips && stretch.cost > 0 {
            stretch.list_changes(row, cells, order, &mut changes);
        }
        if weight > 0.0 {
            let last = &mut furthest[stretch.first as usize];
            *last = stretch.last.max(*last);
        }
    }
    segments.extend(segment_lengths(furthest));
    Ok(Fit { cost, order, total, changes: changes.into_slice(), segments: segments.into_slice() })
}

/// The total of [`score`] alone, to the last bit.
pub(super) fn total(
    noisy: Noisy,
    cost: Cost,
    order: &[u32],
    arena: &mut Arena,
) -> Result<f64, Error> {
    let arena = &mut arena.scope();
    let rows = sorted_rows(noisy, places(order, noisy.columns(), arena)?, arena)?;
    Ok(rows.iter().zip(0..).fold(0.0, |total, (cells, row)| {
        let paid = Stretch::best(cells, cost).map_or(0, |stretch| stretch.cost);
        total + noisy.weights.of(row) * f64::from(paid)
    }))
}

/// The lengths of the pieces of an order that no row crosses. `furthest` gives for each place the
/// last place of the longest row that starts there, or 0.
pub(crate) fn segment_lengths(furthest: &[u32]) -> impl Iterator<Item = u32> {
    let (mut start, mut reach) = (0, 0);
    furthest.iter().zip(0..).filter_map(move |(&last, place)| {
        reach = last.max(reach);
        (reach <= place).then(|| place + 1 - core::mem::replace(&mut start, place + 1))
    })
}

/// The places that a row's ones fill once it is mended. Both ends are ones already.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub first: u32,
    pub last: u32,
    /// The zeros inside it and the ones outside.
    pub cost: u32,
}

impl Stretch {
    /// The cheapest for a row of [`sorted_rows`], if it has a 1.
    pub fn best(cells: &[u32], cost: Cost) -> Option<Self> {
        let mut scan = Scan::default();
        cells.iter().for_each(|&it| scan.meet(Cell(it).index(), 1, Cell(it).is_one(), cost));
        (scan.ones > 0).then(|| Self { first: scan.start, last: scan.end - 1, cost: scan.cost() })
    }

    fn list_changes(self, row: u32, cells: &[u32], order: &[u32], changes: &mut List<Change>) {
        let change = |place: u32, to| Change { row, column: order[place as usize], to };
        let mut next = self.first;
        for cell in cells.iter().map(|&cell| Cell(cell)) {
            let place = cell.index();
            if (self.first..=self.last).contains(&place) {
                changes.extend((next..place).map(|zero| change(zero, 1)));
                next = place + 1;
            } else if cell.is_one() {
                changes.push(change(place, 0));
            }
        }
    }
}
