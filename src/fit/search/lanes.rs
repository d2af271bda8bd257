//! The arithmetic of scores for several rows at once, which the compiler turns into vector
//! instructions. Scores are whole numbers, held as floats since every processor has the vector
//! instructions for those.

use core::array;

pub(super) const LANES: usize = 8;

pub(super) type Lanes = [f32; LANES];
pub(super) const ZEROS: Lanes = [0.0; LANES];

#[inline(always)]
fn add(a: Lanes, b: Lanes) -> Lanes {
    array::from_fn(|lane| a[lane] + b[lane])
}

/// Not `f32::max`, whose care for NaN costs three more instructions.
#[inline(always)]
pub(super) fn max(a: Lanes, b: Lanes) -> Lanes {
    array::from_fn(|lane| if a[lane] > b[lane] { a[lane] } else { b[lane] })
}

/// Adds in pairs, so that the sums do not wait for each other.
#[inline(always)]
pub(super) fn total([a, b, c, d, e, f, g, h]: Lanes) -> f32 {
    ((a + e) + (b + f)) + ((c + g) + (d + h))
}

/// Adds to each of `sums` what the score in the same place gains over `now`, times `weight`.
#[inline(always)]
pub(super) fn tally<const WAYS: usize>(
    sums: &mut [Lanes; WAYS],
    scores: [Lanes; 2],
    now: Lanes,
    weight: Lanes,
) {
    for way in 0..WAYS {
        let gain = array::from_fn(|lane| weight[lane] * (scores[way][lane] - now[lane]));
        sums[way] = add(sums[way], gain);
    }
}

/// The best score of a stretch that ends here, and of any so far.
#[derive(Clone, Copy, Default)]
pub(super) struct Run {
    pub here: Lanes,
    pub best: Lanes,
}

impl Run {
    #[inline(always)]
    pub fn past(self, scores: Lanes) -> Self {
        let here = max(add(self.here, scores), ZEROS);
        Self { here, best: max(self.best, here) }
    }
}

/// Some columns that move together: the sum of their scores, the best sum from their left end, and
/// their run.
#[derive(Clone, Copy, Default)]
pub(super) struct Block {
    sum: Lanes,
    prefix: Lanes,
    pub run: Run,
}

impl Block {
    #[inline(always)]
    pub fn past(self, scores: Lanes) -> Self {
        let sum = add(self.sum, scores);
        Self { sum, prefix: max(self.prefix, sum), run: self.run.past(scores) }
    }

    /// The best score with the block between two runs: as it is, and reversed.
    #[inline(always)]
    pub fn between(self, left: Run, right: Run) -> [Lanes; 2] {
        let through = add(add(left.here, self.sum), right.here);
        let either = max(max(left.best, right.best), through);
        let (prefix, suffix) = (self.prefix, self.run.here);
        [
            max(either, max(add(left.here, prefix), add(suffix, right.here))),
            max(either, max(add(left.here, suffix), add(prefix, right.here))),
        ]
    }
}
