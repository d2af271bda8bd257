//! Far moves for gaps. Each column tries a few places: the two ends of the order, and both ends of
//! some of its own rows. What it costs at a place is worked out with the others standing still.

use super::context::Context;
use super::settle::move_to;
use crate::budget::Budget;
use crate::fit::cells::{cells, ones};
use crate::{Arena, Cost, Error};

/// The rows of a column whose ends it tries.
const ROWS_TRIED: usize = 2;

/// Where a row's first two columns start, and where its last two end.
#[derive(Clone, Copy)]
struct Extremes {
    starts: [u32; 2],
    ends: [u32; 2],
}

impl Extremes {
    /// The stretch of the row without its column at `start..end`.
    fn without(&self, start: u32, end: u32) -> [u32; 2] {
        [
            self.starts[usize::from(self.starts[0] == start)],
            self.ends[usize::from(self.ends[0] == end)],
        ]
    }
}

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    Budget::NONE.array::<f64>(columns + 1).array::<Extremes>(rows).words(4, columns + 1)
}

pub(super) fn pull(cx: &mut Context, order: &mut [u32], arena: &mut Arena) -> Result<(), Error> {
    let (arena, matrix) = (&mut arena.scope(), cx.matrix);
    let cover = cx.cover(order, Cost::Gaps, cx.weights, arena)?;
    cx.spend_passes(4);
    let spans = || {
        order.iter().scan(0, |end, &column| {
            let start = core::mem::replace(end, *end + matrix.width(column));
            Some((column, start, *end))
        })
    };
    let rows = arena.take(matrix.row_count(), Extremes { starts: [u32::MAX; 2], ends: [0; 2] })?;
    for (column, start, end) in spans() {
        for row in ones(matrix.columns, column) {
            let Extremes { starts: [first, second], ends: [last, _] } = rows[row as usize];
            let starts = [first.min(start), second.min(first.max(start))];
            rows[row as usize] = Extremes { starts, ends: [end, last] };
        }
    }

    let keys = arena.take(order.len(), 0)?;
    for (column, start, end) in spans() {
        let own = || ones(matrix.columns, column).map(|row| rows[row as usize].without(start, end));
        // It is a gap in each row that covers the place and has a 0 for it, and it stretches its
        // own rows to there.
        let width = f64::from(end - start);
        let cost_at = |place: u32| {
            cells(matrix.columns, column).fold(width * cover[place as usize], |cost, cell| {
                let row = &rows[cell.index() as usize];
                let is_covered = row.starts[0] < place && place < row.ends[0];
                let [first, last] = row.without(start, end);
                let distance = first.saturating_sub(place) + place.saturating_sub(last);
                let stretching = if cell.is_one() { f64::from(distance) } else { 0.0 };
                let spared = if is_covered { width } else { 0.0 };
                cost + f64::from(cx.weights[cell.index() as usize]) * (stretching - spared)
            })
        };
        let (mut least, mut key) = (cost_at(start).min(cost_at(end)), 2 * start + 1);
        let count = own().count();
        let tried = [(); ROWS_TRIED].map(|()| own().nth(cx.random.below(count)));
        let places = tried.into_iter().flatten().flatten();
        // Each place is tried only half the time, or two columns might trade places for ever.
        let ends = [0, cover.len() as u32 - 1];
        for place in places.chain(ends).filter(|_| cx.random.below(2) == 0) {
            let cost = cost_at(place);
            if cost < least {
                (least, key) = (cost, 2 * place);
            }
        }
        keys[column as usize] = key;
    }
    move_to(order, cover.len(), |column| keys[column as usize], arena)
}
