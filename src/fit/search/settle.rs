//! Moves every column to the place that suits it best, however far away, in linear time.
//!
//! The rows' best stretches are held still. At any place a column then gains the weight of each of
//! its rows whose stretch covers or touches that place, and loses that of every other row that
//! covers it. Only the places where a stretch of one of its own rows starts or ends are tried.

use super::context::Context;
use crate::budget::Budget;
use crate::fit::cells::ones;
use crate::fit::scan::Scan;
use crate::sort::counting_sort;
use crate::{Arena, Cost, Error, Matrix};

#[derive(Clone, Copy, Default)]
struct Offer {
    /// Twice the weight of the column's rows that cover the current place, and once that of those
    /// that touch it. Taking off the weight of all rows that cover it leaves the gain.
    own: f64,
    /// The best gain so far, and its key for [`move_to`].
    gain: f64,
    key: u32,
}

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let by_place = Matrix::budget(columns + 1, 2 * rows).array::<f64>(columns + 1);
    by_place.array::<Offer>(columns).words(3, columns + 1)
}

pub(super) fn settle(cx: &mut Context, order: &mut [u32], arena: &mut Arena) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let cover = cx.cover(order, Cost::Flips, arena)?;
    cx.spend_passes(5);
    let (matrix, scans, weights) = (cx.matrix, &*cx.scans, cx.weights);
    let events = scans.iter().zip(0..).flat_map(|(scan, row)| [[scan.start, row], [scan.end, row]]);
    let events = Matrix::gather(cover.len() as u32, 0, 2 * scans.len(), events, arena)?;

    let offers = arena.take(order.len(), Offer::default())?;
    let mut place = 0;
    for &column in &*order {
        let next = place + matrix.width(column);
        let weight = |row: u32| f64::from(weights[row as usize]);
        let starting = events.row(place).iter().filter(|&&row| scans[row as usize].start == place);
        let covering = cover[place as usize] + starting.map(|&row| weight(row)).sum::<f64>();
        // A stretch of this column alone would go wherever it goes, and is no reason to stay.
        let times = |&Scan { start, end, .. }| match (start..end).contains(&place) {
            true => 2.0 - f64::from(u8::from((start, end) == (place, next))),
            false => 0.0,
        };
        let own = ones(matrix.columns, column).map(|row| weight(row) * times(&scans[row as usize]));
        let gain = own.sum::<f64>() - covering;
        // Before the first column, where no row covers it, it gains and loses nothing.
        let (gain, key) = if gain < 0.0 { (0.0, 0) } else { (gain, 2 * place + 1) };
        offers[column as usize] = Offer { own: 0.0, gain, key };
        place = next;
    }

    for (rows, place) in events.iter().zip(0..) {
        // From covering to not covering, or back, in two halves. Between them the row touches.
        let half_step = |offers: &mut [Offer]| {
            for &row in rows {
                let weight = f64::from(weights[row as usize]);
                let change = if scans[row as usize].start == place { weight } else { -weight };
                ones(matrix.rows, row).for_each(|column| offers[column as usize].own += change);
            }
        };
        half_step(offers);
        for column in rows.iter().flat_map(|&row| ones(matrix.rows, row)) {
            let offer = &mut offers[column as usize];
            let gain = offer.own - cover[place as usize];
            if gain > offer.gain {
                (offer.gain, offer.key) = (gain, 2 * place);
            }
        }
        half_step(offers);
    }

    move_to(order, cover.len(), |column| offers[column as usize].key, arena)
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
