//! Far moves for flips: every column goes to the place that suits it best, in linear time.
//!
//! The rows' best stretches are held still. At any place a column then gains the weight of each of
//! its rows whose stretch covers or touches that place, and loses that of each covering row in which
//! it has a 0. It tries the places where a stretch of its own rows starts or ends, and both ends of
//! the order.

use super::context::Context;
use crate::budget::Budget;
use crate::fit::cells::{cells, ones};
use crate::sort::counting_sort;
use crate::{Arena, Cost, Error, Matrix};

#[derive(Clone, Copy, Default)]
struct Offer {
    /// The gain at the current place, plus the weight of all rows that cover it.
    own: f64,
    /// The best gain so far, and its key for [`move_to`].
    gain: f64,
    key: u32,
    /// The mean place of its rows.
    centre: u32,
}

impl Offer {
    /// Of equal gains it takes the one nearer its rows. So a column that fits nowhere still goes
    /// to the right end of the order.
    #[inline]
    fn consider(&mut self, gain: f64, key: u32) {
        let distance = |key: u32| self.centre.abs_diff(key / 2);
        if gain > self.gain || (gain == self.gain && distance(key) < distance(self.key) / 2) {
            (self.gain, self.key) = (gain, key);
        }
    }
}

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let by_place = Matrix::budget(columns + 1, 2 * rows).array::<f64>(columns + 1);
    by_place.array::<Offer>(columns).words(3, columns + 1)
}

pub(super) fn settle(cx: &mut Context, order: &mut [u32], arena: &mut Arena) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let cover = cx.cover(order, Cost::Flips, cx.weights, arena)?;
    cx.spend_passes(5);
    let (matrix, scans) = (cx.matrix, &*cx.scans);
    let events = scans.iter().zip(0..).flat_map(|(scan, row)| [[scan.start, row], [scan.end, row]]);
    let events = Matrix::gather(cover.len() as u32, 0, 2 * scans.len(), events, arena)?;
    let weight = |row: u32| f64::from(cx.weights[row as usize]);
    let starts_at = |row: u32, place: u32| scans[row as usize].start == place;

    let offers = arena.take(order.len(), Offer::default())?;
    let (mut place, end) = (0, cover.len() as u32 - 1);
    for &column in &*order {
        let starting = events.row(place).iter().filter(|&&row| starts_at(row, place));
        let covering = cover[place as usize] + starting.map(|&row| weight(row)).sum::<f64>();
        let offer = &mut offers[column as usize];
        *offer = staying(cx, column, place, covering);
        let nearer_end = if offer.centre > end / 2 { end } else { 0 };
        offer.consider(0.0, 2 * nearer_end);
        place += matrix.width(column);
    }

    for (rows, place) in events.iter().zip(0..) {
        // A covering row is worth twice its weight to its ones and once to its undecided cells. A
        // touching one is worth its weight to its ones. So a row starts and ends in two steps.
        let step = |offers: &mut [Offer], is_first: bool| {
            for &row in rows {
                let is_starting = starts_at(row, place);
                let change = if is_starting { weight(row) } else { -weight(row) };
                for cell in cells(matrix.rows, row) {
                    if cell.is_one() || is_starting != is_first {
                        offers[cell.index() as usize].own += change;
                    }
                }
            }
        };
        step(offers, true);
        for column in rows.iter().flat_map(|&row| ones(matrix.rows, row)) {
            let offer = &mut offers[column as usize];
            offer.consider(offer.own - cover[place as usize], 2 * place);
        }
        step(offers, false);
    }
    move_to(order, cover.len(), |column| offers[column as usize].key, arena)
}

/// The offer to stay at `place`, where the stretches that hold `column` weigh `covering`.
fn staying(cx: &Context, column: u32, place: u32, covering: f64) -> Offer {
    let alone = place..place + cx.matrix.width(column);
    let (mut gain, mut places, mut count) = (-covering, 0, 0);
    for cell in cells(cx.matrix.columns, column) {
        let (scan, weight) = (&cx.scans[cell.index() as usize], cx.weights[cell.index() as usize]);
        let stretch = scan.start..scan.end;
        if stretch.contains(&place) {
            // A stretch of this column alone would go wherever it goes, and is no reason to stay.
            let times = if cell.is_one() && stretch != alone { 2.0 } else { 1.0 };
            gain += times * f64::from(weight);
        }
        if cell.is_one() {
            (places, count) = (places + u64::from(scan.start + scan.end), count + 2);
        }
    }
    Offer { own: 0.0, gain, key: 2 * place + 1, centre: (places / count.max(1)) as u32 }
}

/// Moves all columns at once. The `key` of each is twice its new place, plus 1 if it stays, so
/// that those that move come before the one that was there.
pub(super) fn move_to(
    order: &mut [u32],
    places: usize,
    key: impl Fn(u32) -> u32,
    arena: &mut Arena,
) -> Result<(), Error> {
    let mut before = arena.list(order.len())?;
    before.set(order);
    counting_sort(&before, order, arena.take(2 * places, 0)?, |&column| key(column) as usize);
    Ok(())
}
