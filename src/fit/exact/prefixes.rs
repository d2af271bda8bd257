//! The beginnings of orders that a search has met, and the queue of those that it has yet to extend.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::Reverse;

use super::table::{MOST_COLUMNS, Set};
use crate::workspace::{filled, push};
use crate::{Error, NONE};

/// With its place in the queue a prefix takes 48 bytes, so these take 200 MB.
const MOST_PREFIXES: usize = 1 << 22;

/// The index grows by this factor, so that it is rebuilt seldom and only while it is small.
const GROWTH: usize = 16;

/// Columns of a table, in order.
pub(super) type Order = heapless::Vec<u8, MOST_COLUMNS>;

#[derive(Clone, Copy)]
pub(super) struct Prefix {
    /// Its columns.
    pub set: Set,
    /// No order that begins so costs less.
    pub cost: f64,
    /// The prefix without its last column. The empty one is number 0, and has `NONE`.
    pub parent: u32,
    /// The prefix that was indexed before it in the same bucket, or `NONE`.
    next: u32,
}

pub(super) struct Prefixes {
    pub all: Vec<Prefix>,
    /// The bits of a cost, which rise as it does, and a prefix. Among equals the newest is first.
    queue: BinaryHeap<(Reverse<u64>, u32)>,
    /// The index by set: for each bucket its latest prefix, or `NONE`.
    buckets: Vec<u32>,
    indexed: usize,
}

impl Prefixes {
    /// Holds the empty prefix, which is in the queue.
    pub fn new() -> Result<Self, Error> {
        let buckets = filled(4 * GROWTH, NONE)?;
        let mut prefixes = Self { all: Vec::new(), queue: BinaryHeap::new(), buckets, indexed: 0 };
        prefixes.add(0, 0.0, NONE)?;
        Ok(prefixes)
    }

    pub fn is_full(&self) -> bool {
        self.all.len().max(self.queue.len()) + MOST_COLUMNS > MOST_PREFIXES
    }

    /// Adds a prefix to the queue, though not to the index, and returns its number.
    pub fn add(&mut self, set: Set, cost: f64, parent: u32) -> Result<u32, Error> {
        push(&mut self.all, Prefix { set, cost, parent, next: NONE })?;
        let number = self.all.len() as u32 - 1;
        self.requeue(number, cost, parent)?;
        Ok(number)
    }

    /// Gives a prefix another cost and parent. If it is still in the queue, it loses that place.
    pub fn requeue(&mut self, number: u32, cost: f64, parent: u32) -> Result<(), Error> {
        let prefix = &mut self.all[number as usize];
        (prefix.cost, prefix.parent) = (cost, parent);
        self.queue.try_reserve(1).map_err(|_| Error::OutOfMemory)?;
        self.queue.push((Reverse(cost.to_bits()), number));
        Ok(())
    }

    /// Takes the cheapest prefix off the queue.
    pub fn pop(&mut self) -> Option<(u32, Prefix)> {
        loop {
            let (Reverse(cost), number) = self.queue.pop()?;
            let prefix = self.all[number as usize];
            if prefix.cost.to_bits() == cost {
                return Some((number, prefix));
            }
        }
    }

    /// Lets [`with_set`](Self::with_set) find a prefix.
    pub fn index(&mut self, number: u32) -> Result<(), Error> {
        self.indexed += 1;
        if self.indexed > self.buckets.len() {
            let larger = filled(GROWTH * self.buckets.len(), NONE)?;
            for mut next in core::mem::replace(&mut self.buckets, larger) {
                while next != NONE {
                    next = self.link(next);
                }
            }
        }
        self.link(number);
        Ok(())
    }

    /// The indexed prefixes that have the columns `set`.
    pub fn with_set(&self, set: Set) -> impl Iterator<Item = (u32, &Prefix)> {
        let at = |number: u32| Some((number, self.all.get(number as usize)?));
        let bucket =
            core::iter::successors(at(self.buckets[self.bucket(set)]), move |it| at(it.1.next));
        bucket.filter(move |(_, prefix)| prefix.set == set)
    }

    /// The columns of a prefix, from its last to its first.
    pub fn backwards(&self, number: u32) -> impl Iterator<Item = u8> {
        let mut prefix = &self.all[number as usize];
        core::iter::from_fn(move || {
            let parent = self.all.get(prefix.parent as usize)?;
            Some((core::mem::replace(&mut prefix, parent).set ^ parent.set).trailing_zeros() as u8)
        })
    }

    /// The columns of a prefix, from its first to its last.
    pub fn forwards(&self, number: u32) -> Order {
        let mut order: Order = self.backwards(number).collect();
        order.reverse();
        order
    }

    /// Puts a prefix at the head of its bucket, and returns what followed it before.
    fn link(&mut self, number: u32) -> u32 {
        let bucket = self.bucket(self.all[number as usize].set);
        let head = core::mem::replace(&mut self.buckets[bucket], number);
        core::mem::replace(&mut self.all[number as usize].next, head)
    }

    fn bucket(&self, set: Set) -> usize {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let folded = set as u64 ^ ((set >> 64) as u64).wrapping_mul(ODD);
        ((folded ^ folded >> 32).wrapping_mul(ODD) >> (64 - self.buckets.len().ilog2())) as usize
    }
}
