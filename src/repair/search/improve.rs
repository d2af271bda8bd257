//! Looks for lighter repairs, and proves nothing.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::context::{Context, Work};
use super::group::Dropped;
use super::groups::Whole;
use super::table::Kind;
use crate::{Matrix, Noisy, fit};

/// The steps here that a step of `fit` counts for.
const STEPS_PER_FIT_STEP: u64 = 4;
/// A move tries again the items of a ball of this size.
const BALL: usize = 48;

#[derive(Default)]
pub(super) struct Improver {
    /// The repair that the moves change. It may be heavier than the best.
    current: Dropped,
    /// The best repair's weight when `current` last took it over or gave it.
    followed: f64,
    fits: u32,
    /// The steps spent on fits, less those spent on moves.
    fit_debt: i64,
}

impl Improver {
    /// Works until step `until`, or beyond it to finish a fit.
    pub fn work(&mut self, whole: &mut Whole, until: u64, cx: &mut Context) -> Work {
        while cx.steps < until && whole.best.weight > 0.0 {
            if whole.best.weight != self.followed {
                self.current = whole.best.clone();
            }
            let start = cx.steps;
            if whole.sieve.table.kind == Kind::Rows && self.fit_debt <= 0 {
                self.start_from_fit(whole, cx)?;
                self.fit_debt += (cx.steps - start) as i64;
            } else {
                self.swap(whole, cx)?;
                self.fit_debt -= (cx.steps - start) as i64;
            }
            self.followed = whole.best.weight;
        }
        Ok(())
    }

    /// Keeps a dropped item at the cost of its neighbours, and then whatever fits again.
    fn swap(&mut self, whole: &mut Whole, cx: &mut Context) -> Work {
        let chosen = self.current.items[cx.random.below(self.current.items.len())];
        let mut all = Vec::from_iter(0..whole.weights.len() as u32);
        whole.sieve.start(&all);
        let mut near = whole.sieve.ball(chosen, BALL, cx)?;
        let mut is_near = vec![false; all.len()];
        near.iter().for_each(|&item| is_near[item as usize] = true);
        let mut keyed: Vec<(f64, u32)> = (near.drain(1..))
            .map(|it| (whole.weights[it as usize] * f64::from(0.1 + cx.random.fraction()), it))
            .collect();
        keyed.sort_by(|a, b| b.0.total_cmp(&a.0));

        all.retain(|&item| !is_near[item as usize]);
        let (far_dropped, far_kept): (Vec<_>, _) =
            all.iter().partition(|&&it| self.current.has(it));
        let (near_dropped, near_kept): (Vec<_>, _) =
            keyed.iter().map(|it| it.1).partition(|&it| self.current.has(it));
        let (likely, doubtful) =
            ([near, far_kept, near_kept].concat(), [near_dropped, far_dropped].concat());
        let found = Dropped::new(whole.sieve.repair(&likely, &doubtful, cx)?, whole.weights);

        // Now and then a small loss is taken, to get out of a hollow.
        let typical = whole.best.weight / whole.best.items.len() as f64;
        let is_tolerable = found.weight <= whole.best.weight + typical && cx.random.below(32) == 0;
        if found.weight <= self.current.weight || is_tolerable {
            self.take(found, whole, cx);
        }
        Ok(())
    }

    fn take(&mut self, found: Dropped, whole: &mut Whole, cx: &mut Context) {
        whole.offer(found.items.clone(), cx);
        self.current = found;
    }

    /// Keeps first the rows that suit an order which `fit` finds. Each fit tries harder.
    fn start_from_fit(&mut self, whole: &mut Whole, cx: &mut Context) -> Work {
        let matrix = whole.sieve.table.matrix();
        let options = fit::Options {
            seed: self.fits.into(),
            effort: (1 << self.fits.min(4)),
            ..<_>::default()
        };
        self.fits += 1;
        let mut order = fitted(matrix, whole.weights, options, cx)?;
        let cut = thinnest_cut(matrix, whole.weights, &order);
        order.rotate_left(cut);
        cx.spend(20 * matrix.entries().len())?;
        self.follow(&order, whole, cx)
    }

    /// Keeps first the rows that are consecutive in `order`, and then those with the fewest gaps.
    pub fn follow(&mut self, order: &[u32], whole: &mut Whole, cx: &mut Context) -> Work {
        let (matrix, places) = (whole.sieve.table.matrix(), places(order));
        let gaps = |row: &[u32]| {
            let (first, last) = crate::c1p::ends(row, &places);
            (last + 1 - first) as usize - row.len()
        };
        let mut rows: Vec<(usize, u32)> = matrix.iter().map(gaps).zip(0..).collect();
        rows.sort_unstable();
        let rows: Vec<u32> = rows.into_iter().map(|it| it.1).collect();
        let found = Dropped::new(whole.sieve.repair(&rows, &[], cx)?, whole.weights);
        if found.weight <= whole.best.weight {
            self.take(found, whole, cx);
        }
        Ok(())
    }
}

fn places(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    order.iter().zip(0..).for_each(|(&column, place)| places[column as usize] = place);
    places
}

fn fitted(
    matrix: Matrix,
    weights: &[f64],
    options: fit::Options,
    cx: &mut Context,
) -> Work<Vec<u32>> {
    // A fit counts each weight many times, and the sum must stay finite.
    let heaviest = weights.iter().copied().fold(0.0, f64::max);
    let weights: Vec<f64> = weights.iter().map(|weight| weight / heaviest).collect();
    let noisy = Noisy::new(matrix, None, Some(&weights))?;
    let mut workspace = core::mem::take(&mut cx.workspace);
    workspace.reserve(fit::workspace(matrix.rows(), matrix.columns(), noisy.entries()))?;
    let (mut order, mut counted, mut outcome) = (Vec::from_iter(0..matrix.columns()), 0, Ok(()));
    let watch = &mut |now: fit::Progress| {
        let steps = now.steps - core::mem::replace(&mut counted, now.steps);
        cx.steps += steps * STEPS_PER_FIT_STEP;
        // Even after no steps: the passes that prepare a fit count for none.
        outcome = cx.report();
        if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let unknown = fit::Progress { lower_bound: 0.0, total: f64::INFINITY, steps: 0 };
    fit::search(noisy, options, unknown, watch, &mut order, &mut workspace.arena())?;
    cx.workspace = workspace;
    outcome?;
    // Its last steps go unreported.
    cx.spend((STEPS_PER_FIT_STEP as usize) << 19).map(|()| order)
}

/// Closes `order` to a ring, and returns the place before which a cut splits the least weight of
/// the rows that are consecutive round it. Data from a ring has no other way to a line.
fn thinnest_cut(matrix: Matrix, weights: &[f64], order: &[u32]) -> usize {
    let (places, count) = (places(order), order.len());
    let (mut split, mut last_row) = (vec![0.0; count], vec![usize::MAX; count]);
    for (row, columns) in matrix.iter().enumerate() {
        let own = || columns.iter().map(|&column| places[column as usize] as usize);
        own().for_each(|place| last_row[place] = row);
        let joined = own().filter(|place| last_row[(place + count - 1) % count] == row);
        if joined.clone().count() + 1 == columns.len() {
            joined.for_each(|place| split[place] += weights[row]);
        }
    }
    (0..count).min_by(|&a, &b| split[a].total_cmp(&split[b])).unwrap_or(0)
}
