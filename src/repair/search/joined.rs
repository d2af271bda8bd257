//! Sets of numbers that only ever merge.

use alloc::vec::Vec;

/// For each number, another of its set. Following these leads to the least, which names the set.
pub(super) struct Joined(Vec<u32>);

impl Joined {
    /// Each number below `count` is a set of its own.
    pub fn new(count: usize) -> Self {
        Self(Vec::from_iter(0..count as u32))
    }

    pub fn leader(&mut self, mut number: u32) -> u32 {
        while let next = self.0[number as usize]
            && next != number
        {
            // Skipping every other number keeps later walks short.
            self.0[number as usize] = self.0[next as usize];
            number = self.0[number as usize];
        }
        number
    }

    /// Merges the sets of all `numbers`.
    pub fn join(&mut self, numbers: impl IntoIterator<Item = u32>) {
        numbers.into_iter().reduce(|one, other| {
            let (one, other) = (self.leader(one), self.leader(other));
            self.0[one.max(other) as usize] = one.min(other);
            one.min(other)
        });
    }
}
