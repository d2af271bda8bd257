//! Cuts the order where few rows hold it, and joins the pieces again, the best joins first.
//!
//! Piece `p` has the two *ends* `2p`, on its left, and `2p + 1`. A row *reaches* an end with the
//! score of its best stretch that stops there. Joining two ends makes one stretch of two, and so
//! gains the row the smaller of their scores.

use super::context::Context;
use crate::arena::List;
use crate::budget::Budget;
use crate::fit::cells::{cells, ones};
use crate::fit::scan::Scan;
use crate::{Arena, Cost, Error, Matrix, NONE};

/// A row that reaches more ends than this is not asked, so that the work stays linear.
const MOST_ENDS: usize = 64;
/// For the same reason, an end that has lost this many mates to others takes the next at once.
const MOST_WAITS: u8 = 8;

#[derive(Clone, Copy)]
struct Reach {
    end: u32,
    row: u32,
    /// The score times the row's weight.
    worth: f32,
}

#[derive(Clone, Copy)]
struct End {
    /// Its stretch of the list of all [`Reach`]es.
    reaches: [u32; 2],
    /// The end that it is joined to, or `NONE`.
    mate: u32,
    /// While it has no mate, the other free end of the pieces that are joined with its own.
    far: u32,
    /// Scratch of [`Ends::best_mate`], and 0 between calls.
    gain: f32,
    is_waiting: bool,
    waits: u8,
}

pub(super) const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
    let reaches = Matrix::budget(rows, 2 * entries).array::<Reach>(2 * entries);
    let ends = Budget::NONE.array::<End>(2 * columns).array::<(u32, f32)>(2 * columns);
    reaches.and(ends).array::<f64>(columns + 1).words(4, columns + 1).words(1, rows)
}

/// Cuts where the rows across a place weigh less than about `boldness` times those of a column
/// beside it.
pub(super) fn rejoin(
    cx: &mut Context,
    order: &mut [u32],
    boldness: f32,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let mut before = arena.list(order.len())?;
    before.set(order);
    let cuts = cuts(cx, order, boldness, arena)?;
    let pieces = Matrix::trusted(0, cuts, &before);
    let mut ends = Ends::new(cx, pieces, arena)?;
    ends.join_all(cx, arena.list(ends.ends.len())?);

    let mut slots = order.iter_mut();
    for (start, end) in ends.ends.iter().zip(0..).map(|(end, start)| (start, end)) {
        let mut entrance = if end.mate == NONE && start < end.far { start } else { NONE };
        while entrance != NONE {
            let columns = towards(pieces, entrance ^ 1);
            columns.zip(&mut slots).for_each(|(column, slot)| *slot = column);
            entrance = ends.ends[entrance as usize ^ 1].mate;
        }
    }
    Ok(())
}

/// Where each piece starts in `order`, and last its length.
fn cuts<'a>(
    cx: &mut Context,
    order: &[u32],
    boldness: f32,
    arena: &mut Arena<'a>,
) -> Result<&'a [u32], Error> {
    let mut cuts = arena.list(order.len() + 1)?;
    let arena = &mut arena.scope();
    // Long rows hide a bad join that they span, but may also be all that holds a good one. So half
    // of the time, a row counts less the longer it is.
    let (matrix, mut weights) = (cx.matrix, arena.list(cx.weights.len())?);
    let favours_short = cx.random.below(2) == 0;
    let divisor = |row: &[u32]| if favours_short { row.len() as f32 } else { 1.0 };
    weights.extend(cx.weights.iter().zip(matrix.rows.iter()).map(|(it, row)| it / divisor(row)));
    let load =
        |column: u32| ones(matrix.columns, column).map(|row| weights[row as usize]).sum::<f32>();
    let cover = cx.cover(order, Cost::Flips, &weights, arena)?;
    let (mut place, mut left_load) = (0, order.first().map_or(0.0, |&it| load(it)));
    cuts.push(0);
    for (pair, at) in order.windows(2).zip(1..) {
        place += matrix.width(pair[0]);
        let right_load = load(pair[1]);
        let load = core::mem::replace(&mut left_load, right_load).max(right_load);
        let needed = load * boldness * (0.5 + cx.random.fraction());
        cuts.push_if(at, cover[place as usize] <= f64::from(needed));
    }
    cuts.push(order.len() as u32);
    Ok(cuts.into_slice())
}

/// The columns of the piece of `end`, such that those at `end` come last.
fn towards(pieces: Matrix<'_>, end: u32) -> impl Iterator<Item = u32> + Clone {
    let piece = pieces.row(end / 2);
    (0..piece.len()).map(move |at| piece[if end % 2 == 1 { at } else { piece.len() - 1 - at }])
}

struct Ends<'a> {
    ends: List<'a, End>,
    reaches: &'a [Reach],
    /// For each row, its places in `reaches`.
    by_row: Matrix<'a>,
    /// Scratch of [`best_mate`](Self::best_mate): the ends with a gain.
    touched: List<'a, u32>,
}

impl<'a> Ends<'a> {
    fn new(cx: &mut Context, pieces: Matrix, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let (matrix, count) = (cx.matrix, 2 * pieces.rows());
        let mut ends = arena.list(count as usize)?;
        let mut reaches = arena.list(matrix.rows.entries().len().saturating_mul(2))?;
        cx.spend_passes(4);
        cx.scans.fill(Scan::default());
        for end in 0..count {
            let (first, columns) = (reaches.len() as u32, towards(pieces, end));
            let last = columns.clone().fold(0, |place, it| cx.pass(it, place, Cost::Flips));
            for row in columns.flat_map(|it| cells(matrix.columns, it)).map(|it| it.index()) {
                let score = core::mem::take(&mut cx.scans[row as usize]).reaching(last);
                if score > 0 {
                    let worth = score as f32 * cx.weights[row as usize];
                    reaches.push(Reach { end, row, worth });
                }
            }
            let reaches = [first, reaches.len() as u32];
            let far = end ^ 1;
            ends.push(End { reaches, mate: NONE, far, gain: 0.0, is_waiting: false, waits: 0 });
        }
        let reaches = &*reaches.into_slice();
        let pairs = reaches.iter().zip(0..).map(|(reach, at)| [reach.row, at]);
        let by_row = Matrix::gather(matrix.rows.rows(), 0, reaches.len(), pairs, arena)?;
        Ok(Self { ends, reaches, by_row, touched: arena.list(count as usize)? })
    }

    /// Goes from an end to its best mate, and on to that one's, until two are each other's best.
    /// That makes the same joins as taking the best of all each time, with no sorting. `waiting`
    /// holds the ends on the way, each with the gain that led to it.
    fn join_all(&mut self, cx: &mut Context, mut waiting: List<(u32, f32)>) {
        for start in 0..self.ends.len() as u32 {
            waiting.push((start, 0.0));
            while let Some(&(end, gain_so_far)) = waiting.last() {
                let is_free = self.ends[end as usize].mate == NONE;
                let best = if is_free { self.best_mate(cx, end) } else { None };
                self.ends[end as usize].is_waiting = true;
                match best {
                    Some((mate, gain))
                        if gain > gain_so_far
                            && !self.ends[mate as usize].is_waiting
                            && self.ends[end as usize].waits < MOST_WAITS =>
                    {
                        self.ends[end as usize].waits += 1;
                        waiting.push((mate, gain));
                        continue;
                    }
                    Some((mate, _)) => self.join(end, mate),
                    None => {}
                }
                self.ends[end as usize].is_waiting = false;
                waiting.pop();
            }
        }
    }

    fn join(&mut self, a: u32, b: u32) {
        let (far_a, far_b) = (self.ends[a as usize].far, self.ends[b as usize].far);
        (self.ends[a as usize].mate, self.ends[b as usize].mate) = (b, a);
        (self.ends[far_a as usize].far, self.ends[far_b as usize].far) = (far_b, far_a);
    }

    /// The free end that gains most from a join with `end`, and closes no ring.
    fn best_mate(&mut self, cx: &mut Context, end: u32) -> Option<(u32, f32)> {
        let End { reaches: [first, last], far, .. } = self.ends[end as usize];
        for own in &self.reaches[first as usize..last as usize] {
            let others = Some(self.by_row.row(own.row)).filter(|it| it.len() <= MOST_ENDS);
            cx.meter.spend(1 + others.map_or(0, <[u32]>::len));
            for other in others.into_iter().flatten().map(|&at| self.reaches[at as usize]) {
                let gain = &mut self.ends[other.end as usize].gain;
                if *gain == 0.0 {
                    self.touched.push(other.end);
                }
                *gain += own.worth.min(other.worth);
            }
        }
        let mut best = None;
        while let Some(other) = self.touched.pop() {
            let gain = core::mem::take(&mut self.ends[other as usize].gain);
            let is_open = other != end && other != far && self.ends[other as usize].mate == NONE;
            if is_open && best.is_none_or(|(_, most)| gain > most) {
                best = Some((other, gain));
            }
        }
        best
    }
}
