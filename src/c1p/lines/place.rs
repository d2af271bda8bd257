//! Finds the one place of a row, in three passes over it that take no branch on its columns.
//!
//! The first finds its outermost classes, the second counts its columns in those, and the third
//! gives these columns their new classes. The row fits if its other columns are as many as the places
//! between the outermost classes.

use core::hint::{cold_path, select_unpredictable};
use core::mem::replace;

use super::classes::{FREE, HIGH, LOW, Lines};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Placed,
    /// It lies inside one class, or it has a repeat, which would spoil the counts.
    Waits,
    /// It does not fit, or it would move more classes than are still allowed.
    Stops,
}

/// The classes with the least and the greatest key so far, or `FREE` while there is none.
///
/// The key of `FREE` must win neither. All bits set is the greatest number without a sign, and is
/// below every other key with one.
struct Outermost {
    classes: [u32; 2],
    least: u64,
    greatest: i64,
}

impl Outermost {
    const NONE: Self = Self { classes: [FREE; 2], least: u64::MAX, greatest: -1 };

    #[inline(always)]
    fn include(&mut self, class: u32, key: u64) {
        let [low, high] = &mut self.classes;
        *low = select_unpredictable(key < self.least, class, *low);
        self.least = select_unpredictable(key < self.least, key, self.least);
        *high = select_unpredictable(key as i64 > self.greatest, class, *high);
        self.greatest = select_unpredictable(key as i64 > self.greatest, key as i64, self.greatest);
    }
}

/// The part of a row that covers one end of a line.
#[derive(Clone, Copy)]
struct Tip {
    line: u32,
    side: usize,
    /// The class in which it starts, and its columns there.
    class: u32,
    in_class: u32,
    /// All its columns.
    size: u32,
}

impl Lines<'_> {
    /// No line may be shorter than `row`, unless the row has waited before. `scratch` has a word for
    /// each column. Only a row that is placed changes the lines.
    #[inline(always)]
    pub fn place(&mut self, row: &[u32], scratch: &mut [u32]) -> Outcome {
        let Some(ids) = scratch.get_mut(..row.len()) else { return Outcome::Waits };
        let Some([low, high]) = self.look_up(row, ids) else { return Outcome::Waits };
        let [in_low, in_high, free] = count(ids, [low, high, FREE]);
        let (first, last) = (self.classes[low as usize], self.classes[high as usize]);
        if free > 0 || first.line != last.line {
            return self.place_at_tips(row, ids, [first.line, last.line], free);
        }
        if low == high {
            return if in_low == first.size() { Outcome::Placed } else { Outcome::Waits };
        }
        if row.len() as u32 - in_low - in_high != last.ends[LOW] - first.ends[HIGH] {
            return Outcome::Stops;
        }
        let new = [self.split(low, HIGH, in_low), self.split(high, LOW, in_high)];
        self.relabel(row, ids, [low, high], new);
        Outcome::Placed
    }

    /// Writes the class of each column to `ids`, and returns the outermost two. `None` for a repeat.
    #[inline(always)]
    fn look_up(&mut self, row: &[u32], ids: &mut [u32]) -> Option<[u32; 2]> {
        // After 2³² attempts a row could be taken for one with a repeat, and would merely wait.
        self.attempts = self.attempts.wrapping_add(1);
        let (attempt, classes, mut outermost) = (self.attempts, &*self.classes, Outermost::NONE);
        for (&column, id) in row.iter().zip(ids) {
            let column = &mut self.columns[column as usize];
            if replace(&mut column.attempt, attempt) == attempt {
                cold_path();
                return None;
            }
            *id = column.class;
            outermost.include(*id, classes[*id as usize].key());
        }
        Some(outermost.classes)
    }

    /// For a row that has `free` columns, or touches two lines. It must cover an end of each line.
    #[inline(never)]
    fn place_at_tips(&mut self, row: &[u32], ids: &[u32], [a, b]: [u32; 2], free: u32) -> Outcome {
        let (mut old, mut new) = ([FREE; 3], [FREE; 3]);
        if free as usize == row.len() {
            let line = self.start_line();
            new[2] = self.append(line, HIGH, free);
        } else {
            let Some(mut host) = self.tip(ids, a) else { return Outcome::Stops };
            let mut guest = if a == b { None } else { self.tip(ids, b) };
            if (host.size + free + guest.map_or(0, |it| it.size)) as usize != row.len() {
                return Outcome::Stops;
            }
            if let Some(guest) = &mut guest {
                let classes = |tip: &Tip| self.lines[tip.line as usize].classes as usize;
                if classes(guest) > classes(&host) {
                    core::mem::swap(guest, &mut host);
                }
                let Some(left) = self.moves_left.checked_sub(classes(guest)) else {
                    return Outcome::Stops;
                };
                self.moves_left = left;
            }
            for (at, tip) in [Some(host), guest].into_iter().flatten().enumerate() {
                (old[at], new[at]) = (tip.class, self.split(tip.class, tip.side, tip.in_class));
            }
            if free > 0 {
                new[2] = self.append(host.line, host.side, free);
            }
            if let Some(guest) = guest {
                self.join((host.line, host.side), (guest.line, guest.side));
            }
        }
        self.relabel(row, ids, old, new);
        Outcome::Placed
    }

    /// `None` unless the row's columns on `line` can lie together at one of its ends.
    #[inline(always)]
    fn tip(&self, ids: &[u32], line: u32) -> Option<Tip> {
        let (mut outermost, mut size) = (Outermost::NONE, 0);
        for &id in ids {
            let class = &self.classes[id as usize];
            outermost.include(id, select_unpredictable(class.line == line, class.key(), u64::MAX));
            size += u32::from(class.line == line);
        }
        let [low, high] = outermost.classes;
        let [in_low, in_high] = count(ids, [low, high]);
        let ends = self.lines[line as usize].ends;
        let is_high = size - in_low == ends[HIGH] - self.classes[low as usize].ends[HIGH];
        let is_low = size - in_high == self.classes[high as usize].ends[LOW] - ends[LOW];
        let (class, in_class) = select_unpredictable(is_high, (low, in_low), (high, in_high));
        (is_high | is_low).then_some(Tip {
            line,
            side: usize::from(is_high),
            class,
            in_class,
            size,
        })
    }

    /// Moves the columns of `row` that are in an `old` class to the `new` one. Of equal old classes,
    /// the last counts.
    #[inline(always)]
    fn relabel<const N: usize>(&mut self, row: &[u32], ids: &[u32], old: [u32; N], new: [u32; N]) {
        for (&column, &id) in row.iter().zip(ids) {
            let pick = |class, at: usize| select_unpredictable(id == old[at], new[at], class);
            self.columns[column as usize].class = (0..N).fold(id, pick);
        }
    }
}

/// How often each of `wanted` occurs. It is written so that the compiler uses vector instructions.
#[inline(always)]
fn count<const N: usize>(ids: &[u32], wanted: [u32; N]) -> [u32; N] {
    let mut counts = [0; N];
    for &id in ids {
        (0..N).for_each(|at| counts[at] += u32::from(id == wanted[at]));
    }
    counts
}
