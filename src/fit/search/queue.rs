//! A priority queue of columns, in which every operation takes constant time.

use crate::budget::Budget;
use crate::{Arena, Error, NONE};

/// Priorities from 2^-12 to 1 are told apart to about 2%, by the leading bits of their floats.
const OCTAVES: u32 = 12;
const BITS_PER_OCTAVE: u32 = 5;
const BUCKETS: usize = ((OCTAVES << BITS_PER_OCTAVE) + 1) as usize;

/// A column in the doubly-linked list of its bucket. Bucket 0 stands for no list at all.
#[derive(Clone, Copy)]
struct Link {
    bucket: u32,
    before: u32,
    after: u32,
}

pub(super) struct Queue<'a> {
    heads: &'a mut [u32],
    links: &'a mut [Link],
    /// The buckets above this one are empty.
    top: usize,
}

impl<'a> Queue<'a> {
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.words(1, BUCKETS as u64).array::<Link>(columns)
    }

    pub fn new(columns: usize, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let links = arena.take(columns, Link { bucket: 0, before: NONE, after: NONE })?;
        Ok(Self { heads: arena.take(BUCKETS, NONE)?, links, top: 0 })
    }

    /// A priority near 0 takes the column out.
    #[inline]
    pub fn set(&mut self, column: u32, priority: f32) {
        let below_one = 1f32.to_bits().saturating_sub(priority.max(0.0).to_bits());
        let bucket = (BUCKETS as u32 - 1).saturating_sub(below_one >> (23 - BITS_PER_OCTAVE));
        let Link { bucket: old, before, after } = self.links[column as usize];
        if bucket == old {
            return;
        }
        if old != 0 {
            match self.links.get_mut(before as usize) {
                Some(link) => link.after = after,
                None => self.heads[old as usize] = after,
            }
            self.links.get_mut(after as usize).into_iter().for_each(|link| link.before = before);
        }
        let mut after = NONE;
        if bucket != 0 {
            after = core::mem::replace(&mut self.heads[bucket as usize], column);
            self.links.get_mut(after as usize).into_iter().for_each(|link| link.before = column);
            self.top = self.top.max(bucket as usize);
        }
        self.links[column as usize] = Link { bucket, before: NONE, after };
    }

    /// The column that came last into the highest bucket.
    pub fn first(&mut self) -> Option<u32> {
        self.top = self.heads[..=self.top].iter().rposition(|&head| head != NONE).unwrap_or(0);
        Some(self.heads[self.top]).filter(|&head| head != NONE)
    }
}
