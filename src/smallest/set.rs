//! A set of numbers that keeps their order, and is emptied in time linear in its members.

use alloc::vec::Vec;

use crate::Error;
use crate::workspace::filled;

pub(super) struct Set {
    is_member: Vec<bool>,
    /// In the order of insertion. It has room for all numbers, so it never allocates again.
    pub members: Vec<u32>,
}

impl Set {
    /// For the numbers below `count`.
    pub fn new(count: u32) -> Result<Self, Error> {
        let mut members = filled(count as usize, 0)?;
        members.clear();
        Ok(Self { is_member: filled(count as usize, false)?, members })
    }

    #[inline]
    pub fn contains(&self, number: u32) -> bool {
        self.is_member[number as usize]
    }

    /// Returns whether `number` is new.
    #[inline]
    pub fn insert(&mut self, number: u32) -> bool {
        let is_new = !self.contains(number);
        if is_new {
            self.is_member[number as usize] = true;
            self.members.push(number);
        }
        is_new
    }

    pub fn extend(&mut self, numbers: impl IntoIterator<Item = u32>) {
        numbers.into_iter().for_each(|number| _ = self.insert(number));
    }

    pub fn clear(&mut self) {
        self.members.drain(..).for_each(|number| self.is_member[number as usize] = false);
    }
}
