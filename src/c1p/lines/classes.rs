//! The lines and their classes, and the three edits: split a class, append one, and join two lines.

use core::hint::select_unpredictable;

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error};

/// The class of the free columns. It is on no line, and also ends each line's list of classes.
pub(super) const FREE: u32 = 0;

/// The two ends of a class or a line, as indices into its `ends`.
pub(super) const LOW: usize = 0;
pub(super) const HIGH: usize = 1;

/// Where a new line starts. It can grow by all columns in either direction.
const MIDDLE: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub(super) struct Column {
    pub class: u32,
    /// The last attempt to place a row that has met this column. It shows a repeat within the row.
    pub attempt: u32,
}

/// In this layout [`key`](Self::key) is one load, and no class lies across two cache lines.
#[derive(Clone, Copy)]
#[repr(C, align(16))]
pub(super) struct Class {
    /// Its first place on the line, and the place after its last. Places count columns, so splitting
    /// a class moves no other.
    pub ends: [u32; 2],
    pub line: u32,
    /// The next class of the same line. That list is in no particular order.
    next: u32,
}

impl Class {
    /// Orders the classes by line, and along each line. That of [`FREE`] has all bits set.
    #[inline(always)]
    pub fn key(&self) -> u64 {
        u64::from(self.line) << 32 | u64::from(self.ends[HIGH])
    }

    pub fn size(&self) -> u32 {
        self.ends[HIGH] - self.ends[LOW]
    }
}

#[derive(Clone, Copy)]
pub(super) struct Line {
    /// As for a class.
    pub ends: [u32; 2],
    /// The head of its list of classes.
    first: u32,
    /// The length of that list.
    pub classes: u32,
}

pub(super) struct Lines<'a> {
    pub columns: &'a mut [Column],
    pub classes: List<'a, Class>,
    /// A line that has joined another stays here, unused.
    pub lines: List<'a, Line>,
    /// The number of rows that were offered.
    pub attempts: u32,
    /// How many more classes may move to another line. All joins together could move a class a
    /// logarithmic number of times, so this allowance keeps the stage linear.
    pub moves_left: usize,
}

impl<'a> Lines<'a> {
    /// Each line starts with two or more free columns. Besides a class for each column there is
    /// [`FREE`], and a slot for a split that turns out to be none.
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.array::<Column>(columns).array::<Class>(columns + 2).array::<Line>(columns / 2)
    }

    pub fn new(columns: u32, moves_left: usize, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let count = columns as usize;
        let columns = arena.take(count, Column { class: FREE, attempt: 0 })?;
        let mut classes = arena.list(count + 2)?;
        classes.push(Class { ends: [u32::MAX; 2], line: u32::MAX, next: FREE });
        Ok(Self { columns, classes, lines: arena.list(count / 2)?, attempts: 0, moves_left })
    }

    /// A line with no class yet.
    pub fn start_line(&mut self) -> u32 {
        self.lines.push(Line { ends: [MIDDLE; 2], first: FREE, classes: 0 });
        self.lines.len() as u32 - 1
    }

    /// Gives the `size` places at one `side` of the class `id` a class of their own, and returns
    /// that. If they are all its places, nothing changes. It takes no branch on which it is.
    #[inline(always)]
    pub fn split(&mut self, id: u32, side: usize, size: u32) -> u32 {
        let new = self.classes.len() as u32;
        let class = &mut self.classes[id as usize];
        let (mut part, is_split) = (*class, size < class.size());
        let cut = inwards(class.ends[side], side, size);
        part.ends[side ^ 1] = cut;
        class.ends[side] = select_unpredictable(is_split, cut, class.ends[side]);
        class.next = select_unpredictable(is_split, new, class.next);
        self.classes.push_if(part, is_split);
        self.lines[part.line as usize].classes += u32::from(is_split);
        select_unpredictable(is_split, new, id)
    }

    /// Adds a class of `size` places at one `side` of a line, and returns it.
    pub fn append(&mut self, id: u32, side: usize, size: u32) -> u32 {
        let (new, line) = (self.classes.len() as u32, &mut self.lines[id as usize]);
        let mut ends = [line.ends[side]; 2];
        line.ends[side] = inwards(line.ends[side], side ^ 1, size);
        ends[side] = line.ends[side];
        self.classes.push(Class { ends, line: id, next: line.first });
        (line.first, line.classes) = (new, line.classes + 1);
        new
    }

    /// Moves all classes of the line `guest` to the line `host`, so that the given sides meet.
    pub fn join(&mut self, (host, host_side): (u32, usize), (guest, guest_side): (u32, usize)) {
        let (guest, line) = (self.lines[guest as usize], &mut self.lines[host as usize]);
        let (to, from) = (line.ends[host_side], guest.ends[guest_side]);
        let (mirror, shift) = (to.wrapping_add(from), to.wrapping_sub(from));
        let moved = |[low, high]: [u32; 2]| {
            let mirrored = [mirror.wrapping_sub(high), mirror.wrapping_sub(low)];
            let shifted = [low.wrapping_add(shift), high.wrapping_add(shift)];
            select_unpredictable(host_side == guest_side, mirrored, shifted)
        };
        let mut id = guest.first;
        for _ in 0..guest.classes {
            let class = &mut self.classes[id as usize];
            let next = core::mem::replace(&mut line.first, id);
            id = class.next;
            *class = Class { ends: moved(class.ends), line: host, next };
        }
        line.ends[host_side] = moved(guest.ends)[host_side];
        line.classes += guest.classes;
    }

    /// Fetches the columns of a `later` row, and the classes of a `sooner` one, whose columns an
    /// earlier call has fetched.
    #[inline]
    pub fn prefetch(&self, later: &[u32], sooner: &[u32]) {
        later.iter().for_each(|&column| prefetch(self.columns, column as usize));
        for &column in sooner {
            prefetch(&self.classes, self.columns[column as usize].class as usize);
        }
    }
}

/// The place `steps` away from `place`, going from this `side` towards the other.
#[inline(always)]
fn inwards(place: u32, side: usize, steps: u32) -> u32 {
    select_unpredictable(side == LOW, place + steps, place - steps)
}
