//! Intervals of a hidden order, spoilt by the errors of real data.

use std::ops::RangeInclusive;

use fastrand::Rng;

use crate::inputs::{Rows, permutation};

/// The chances that a 1 is missing, that a 1 brings a stray one with it, and that a row is joined
/// with a second interval.
pub type Noise = [f64; 3];

pub const NOISE_LEVELS: [Noise; 4] =
    [[0.01, 0.01, 0.0], [0.02, 0.02, 0.02], [0.05, 0.05, 0.05], [0.3, 0.01, 0.05]];

/// A matrix with three rows for each column, and its hidden order.
pub fn planted(
    columns: u32,
    lengths: RangeInclusive<usize>,
    [missing, stray, chimeric]: Noise,
    random: &mut Rng,
) -> (Rows, Vec<u32>) {
    let hidden = permutation(columns, random);
    let mut row = |_| {
        let mut row = Vec::new();
        for _ in 0..if random.f64() < chimeric { 2 } else { 1 } {
            let length = random.usize(lengths.clone());
            for &column in &hidden[random.usize(..=hidden.len() - length)..][..length] {
                row.extend((random.f64() >= missing).then_some(column));
                row.extend((random.f64() < stray).then(|| random.u32(..columns)));
            }
        }
        row
    };
    (Rows::new(columns, (0..3 * columns).map(&mut row).collect()), hidden)
}
