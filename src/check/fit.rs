//! Does this order cost what it claims, and do its changes mend every row?

use super::marked_row::{MarkedRow, Value};
use super::{get, places, require, require_sum, set};
use crate::budget::Budget;
use crate::{Arena, Change, Cost, Error, Fit, Matrix, NONE, Noisy};

pub(super) const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
    let mending = Matrix::budget(rows, entries).and(MarkedRow::budget(columns)).words(1, columns);
    Matrix::budget(columns, entries).or(mending).words(1, columns).array::<Tally>(rows)
}

/// Checks the order, its total, its changes and its segments. It does not check that no order is
/// cheaper; [`packing`](super::packing()) does.
///
/// The changes may come in any order, and may mend a row in any of its cheapest ways. `arena` needs
/// [`fit_workspace`](super::fit_workspace) bytes.
pub fn fit(
    noisy: Noisy,
    answer: &Fit<impl AsRef<[u32]>, impl AsRef<[Change]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let (arena, cost) = (&mut arena.scope(), answer.cost);
    require(answer.order.as_ref().len() == noisy.columns() as usize)?;
    let places = places(answer.order.as_ref(), noisy.columns(), arena)?;
    let tallies = tallies(noisy, cost, places, arena)?;
    let changes = by_row(noisy, answer.changes.as_ref(), arena)?;

    let mut cells = MarkedRow::new(noisy, arena)?;
    // For each place, the last place of the longest row that starts there and weighs anything.
    let furthest = arena.take(places.len(), 0)?;
    let mut total = 0.0;
    for (tally, row) in tallies.iter().zip(0..) {
        let (weight, changes) = (noisy.weights.of(row), changes.row(row));
        total += weight * f64::from(tally.cost());
        // So few changes mend a row only if none is wasted, so no cell can be changed twice.
        require(changes.len() == if cost == Cost::Flips { tally.cost() as usize } else { 0 })?;
        cells.load(row)?;
        for &change in changes {
            let (from, to) =
                if change & 1 == 1 { (Value::Zero, Value::One) } else { (Value::One, Value::Zero) };
            require(cells.replace(change >> 1, to)? == from)?;
        }
        let listed = noisy.ones.row(row).iter().chain(noisy.undecided.row(row)).copied();
        let listed = listed.chain(changes.iter().map(|change| change >> 1));
        let Some(span) = Span::of(listed, &mut cells, places)? else { continue };
        require(cost == Cost::Gaps || span.filled == span.last - span.first + 1)?;
        if weight > 0.0 {
            set(furthest, span.first, span.last.max(get(furthest, span.first)?))?;
        }
    }
    require_sum(answer.total, total)?;
    check_segments(answer.segments.as_ref(), furthest)
}

/// A row, read from left to right. A stretch of places scores its ones less its zeros.
#[derive(Clone, Copy, Default)]
struct Tally {
    /// The place after the last cell that was read.
    next: u32,
    ones: i32,
    /// The best score of a stretch that ends there. For gaps it must start at the first 1.
    run: i32,
    /// The best score of any stretch. For gaps it must also end at the last 1.
    best: i32,
}

impl Tally {
    fn read(&mut self, place: u32, is_one: bool, cost: Cost) {
        // A repeat of the cell before.
        let Some(zeros) = place.checked_sub(self.next) else { return };
        self.next = place + 1;
        self.run -= zeros as i32;
        if cost == Cost::Flips || self.ones == 0 {
            self.run = self.run.max(0);
        }
        if is_one {
            self.ones += 1;
            self.run += 1;
            self.best = if cost == Cost::Flips { self.best.max(self.run) } else { self.run };
        }
    }

    /// The zeros inside the best stretch and the ones outside it.
    fn cost(self) -> u32 {
        (self.ones - self.best) as u32
    }
}

/// Reads all rows at once, place by place.
fn tallies<'a>(
    noisy: Noisy,
    cost: Cost,
    places: &[u32],
    arena: &mut Arena<'a>,
) -> Result<&'a [Tally], Error> {
    let tallies = arena.take(noisy.rows() as usize, Tally::default())?;
    // Twice the row, plus 1 for a 1. The ones come first, so they win over undecided cells.
    let coded = |is_one: u32| {
        move |[row, column]: [u32; 2]| [get(places, column).unwrap_or(0), 2 * row + is_one]
    };
    let cells = noisy.ones.cells().map(coded(1)).chain(noisy.undecided.cells().map(coded(0)));
    let arena = &mut arena.scope();
    let by_place = Matrix::gather(noisy.columns(), NONE, noisy.entries(), cells, arena)?;
    for place in 0..noisy.columns() {
        for &cell in by_place.row(place) {
            let tally = tallies.get_mut(cell as usize >> 1).ok_or(Error::BadCertificate)?;
            tally.read(place, cell & 1 == 1, cost);
        }
    }
    Ok(tallies)
}

/// The changes of each row, as twice the column plus the new value.
fn by_row<'a>(
    noisy: Noisy,
    changes: &[Change],
    arena: &mut Arena<'a>,
) -> Result<Matrix<'a>, Error> {
    // No row needs more changes than it has ones.
    require(changes.len() <= noisy.ones.entries().len())?;
    for change in changes {
        require(change.row < noisy.rows() && change.column < noisy.columns() && change.to <= 1)?;
    }
    let pairs = changes.iter().map(|change| [change.row, 2 * change.column + change.to]);
    Matrix::gather(noisy.rows(), NONE, changes.len(), pairs, arena)
}

/// The places from the first to the last 1 of a row.
struct Span {
    first: u32,
    last: u32,
    /// How many of them hold no 0.
    filled: u32,
}

impl Span {
    /// `listed` holds every column where the row has no 0. The row is erased, to count each once.
    fn of(
        listed: impl Iterator<Item = u32> + Clone,
        cells: &mut MarkedRow,
        places: &[u32],
    ) -> Result<Option<Self>, Error> {
        let (mut first, mut last, mut filled) = (NONE, 0, 0);
        for column in listed.clone() {
            if cells.get(column)? == Value::One {
                let place = get(places, column)?;
                (first, last) = (first.min(place), last.max(place));
            }
        }
        for column in listed {
            let is_inside = (first..=last).contains(&get(places, column)?);
            filled += u32::from(is_inside && cells.replace(column, Value::Zero)? != Value::Zero);
        }
        Ok((first != NONE).then_some(Self { first, last, filled }))
    }
}

/// A segment ends exactly where no row that has begun goes on.
fn check_segments(segments: &[u32], furthest: &[u32]) -> Result<(), Error> {
    let (mut segments, mut length, mut reach) = (segments.iter(), 0, 0);
    for (&last, place) in furthest.iter().zip(0..) {
        (length, reach) = (length + 1, last.max(reach));
        if reach <= place {
            require(segments.next() == Some(&length))?;
            length = 0;
        }
    }
    require(segments.next().is_none())
}
