//! Looks for a better order of one window. The window never ends up worse.

use super::context::Context;
use super::window::{WIDEST, Window};
use crate::budget::{Budget, min};
use crate::random::halved;
use crate::{Arena, Error};

/// A run starts at this multiple of [`swap_loss`], halved up to `START_HALVINGS` times at random,
/// since gaps need more heat than flips and some tables more than others.
const HOTTEST: f32 = 3.0;
const START_HALVINGS: f32 = 3.0;
const COOLING_HALVINGS: f32 = 3.5;

pub(super) const fn budget(columns: u64) -> Budget {
    let widest = min(columns, WIDEST as u64);
    Budget::NONE.words(1, 2 * widest).array::<u8>(widest)
}

/// Simulated annealing with `moves` moves for each column, and then [`descend`].
pub(super) fn improve(
    cx: &mut Context,
    window: &mut Window,
    moves: usize,
    arena: &mut Arena,
) -> Result<(), Error> {
    let (arena, width) = (&mut arena.scope(), window.order.len());
    let gains = arena.take(2 * width, 0.0)?;
    if moves == 0 {
        descend(cx, window, gains);
        return Ok(());
    }
    let mut best = arena.list(width)?;
    best.set(&window.order);
    let hottest =
        swap_loss(cx, window, gains) * HOTTEST * halved(START_HALVINGS * cx.random.fraction());
    // How far the current order is ahead of `best`.
    let (mut lead, count) = (0.0, moves * width);
    for done in 0..count {
        if cx.meter.is_over() {
            window.order.set(&best);
            return Ok(());
        }
        let heat = hottest * halved(COOLING_HALVINGS * done as f32 / count as f32);
        lead += f64::from(random_move(cx, window, heat, gains));
        if lead >= 0.0 {
            lead = 0.0;
            best.set(&window.order);
        }
    }
    if lead + descend(cx, window, gains) < 0.0 {
        window.order.set(&best);
    }
    Ok(())
}

/// What a swap of two neighbours changes in the mean: the scale of the temperature.
fn swap_loss(cx: &mut Context, window: &mut Window, gains: &mut [f32]) -> f32 {
    let swaps = window.order.len() - 1;
    cx.meter.spend(swaps * window.steps());
    let sum: f32 = (0..swaps).map(|at| window.gains(at, 1, gains)[2 * (at + 1)].abs()).sum();
    (sum / swaps as f32).max(1e-25)
}

/// Moves a random block. Each `heat` that a place gains less than another halves its chance.
fn random_move(cx: &mut Context, window: &mut Window, heat: f32, gains: &mut [f32]) -> f32 {
    let (width, random) = (window.order.len(), &mut cx.random);
    let longest = [1, 1, width.min(4), width][random.below(4)];
    let length = 1 + random.below(longest);
    let from = random.below(width - length + 1);
    cx.meter.spend(window.steps());
    let gains = window.gains(from, length, gains);
    let (most, coldness) = (gains.iter().fold(0.0, |a: f32, &b| a.max(b)), 1.0 / heat);
    let chance = |gain: &f32| halved((most - gain) * coldness);
    let mut ticket = gains.iter().map(chance).sum::<f32>() * random.fraction();
    let drawn = gains.iter().position(|gain| {
        ticket -= chance(gain);
        ticket < 0.0
    });
    let choice = drawn.unwrap_or(2 * from);
    window.shift(from, length, choice);
    gains[choice]
}

/// Moves single columns to their best places while that gains anything, and returns the gain.
fn descend(cx: &mut Context, window: &mut Window, gains: &mut [f32]) -> f64 {
    let (width, mut total, mut idle) = (window.order.len(), 0.0, 0);
    // Rounding can make a circle of moves that all seem to gain, so their number is limited.
    for from in (0..width).cycle().take(8 * width) {
        if idle == width || cx.meter.is_stopped() {
            break;
        }
        cx.meter.spend(window.steps());
        let gains = window.gains(from, 1, gains);
        let better = |best: usize, at: usize| if gains[at] > gains[best] { at } else { best };
        let choice = (0..gains.len()).fold(2 * from, better);
        window.shift(from, 1, choice);
        total += f64::from(gains[choice]);
        idle = if choice == 2 * from { idle + 1 } else { 0 };
    }
    total
}
