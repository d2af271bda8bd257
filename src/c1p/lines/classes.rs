//! The lines and their classes, and the edits that keep them consistent.

use core::hint::select_unpredictable;

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error, NONE};

/// The line that holds all columns, and also its one class.
pub(super) const ROOT: u32 = 0;

/// The two ends of a class or a line, as indices into its `ends`.
pub(super) const LOW: usize = 0;
pub(super) const HIGH: usize = 1;

/// Where a new line starts. It can grow by all columns in either direction.
const MIDDLE: u32 = 1 << 31;

/// In this layout [`key`](Self::key) is one load, and no class lies across two cache lines. On a
/// small processor the alignment would only give stack frames of varying size.
#[derive(Clone, Copy)]
#[repr(C)]
#[cfg_attr(target_pointer_width = "64", repr(align(16)))]
pub(super) struct Class {
    /// Its first place on the line, and the place after its last. Places count columns, those of the
    /// lines inside it too, so splitting a class moves no other.
    pub ends: [u32; 2],
    pub line: u32,
    /// Its link in the [`Stack`] of its line.
    link: u32,
}

impl Class {
    /// Orders the classes by line, and along each line.
    #[inline]
    pub fn key(&self) -> u64 {
        u64::from(self.line) << 32 | u64::from(self.ends[HIGH])
    }

    pub fn size(&self) -> u32 {
        self.ends[HIGH] - self.ends[LOW]
    }
}

/// A line has a higher number than each line that it lies inside.
#[derive(Clone, Copy)]
pub(super) struct Line {
    /// As for a class.
    pub ends: [u32; 2],
    /// The class that it lies inside.
    pub parent: u32,
    /// No line inside it has a lower number than this.
    lowest_inside: u32,
    classes: Stack,
}

/// The classes of a line, in no order along it. Each links to the fourth below it, so that a walk down
/// the stack waits for four cache misses at once.
#[derive(Clone, Copy)]
struct Stack {
    top: [u32; 4],
    count: u32,
}

impl Stack {
    /// Returns the link that `class` must hold.
    #[inline]
    fn push(&mut self, class: u32) -> u32 {
        let [a, b, c, link] = self.top;
        *self = Self { top: [class, a, b, c], count: self.count + 1 };
        link
    }

    /// Takes off the top class, whose link is given.
    #[inline]
    fn pop(&mut self, link: u32) {
        let [_, a, b, c] = self.top;
        *self = Self { top: [a, b, c, link], count: self.count - 1 };
    }
}

/// One end of a line.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub line: u32,
    pub side: usize,
}

pub(super) struct Lines<'a> {
    /// The innermost class of each column.
    pub class_of: &'a mut [u32],
    /// A class that has given all its places away stays here, and no column is in it.
    pub classes: List<'a, Class>,
    /// So does a line that has moved to another.
    pub lines: List<'a, Line>,
    /// How many times a class has moved to another line.
    pub moves: usize,
}

impl<'a> Lines<'a> {
    /// Deep nesting can need more classes or lines than these, and then the tree takes over.
    const fn most_classes(columns: u64) -> u64 {
        columns + columns / 2 + 16
    }

    pub const fn most_lines(columns: u64) -> u64 {
        columns * 5 / 8 + 2
    }

    pub const fn budget(columns: u64) -> Budget {
        let (classes, lines) = (Self::most_classes(columns), Self::most_lines(columns));
        Budget::NONE.words(1, columns).array::<Class>(classes).array::<Line>(lines)
    }

    pub fn new(columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let mut lines = Self {
            class_of: arena.take(columns as usize, ROOT)?,
            classes: arena.list(Self::most_classes(columns.into()) as usize)?,
            lines: arena.list(Self::most_lines(columns.into()) as usize)?,
            moves: 0,
        };
        lines.start_line(ROOT, columns);
        Ok(lines)
    }

    /// Starts a line inside `parent`. Returns its one class, which has `size` places.
    #[inline]
    pub fn start_line(&mut self, parent: u32, size: u32) -> u32 {
        let (id, first, ends) =
            (self.lines.len() as u32, self.classes.len() as u32, [MIDDLE, MIDDLE + size]);
        self.classes.push(Class { ends, line: id, link: NONE });
        let classes = Stack { top: [first; 4], count: 1 };
        self.lines.push(Line { ends, parent, lowest_inside: NONE, classes });
        let outer = &mut self.lines[self.classes[parent as usize].line as usize];
        outer.lowest_inside = outer.lowest_inside.min(id);
        first
    }

    /// Gives the `size` places at one `side` of the class `id` a class of their own, and returns
    /// that. If they are all its places, nothing changes. It takes no branch on which it is.
    #[cfg_attr(not(target_os = "none"), inline(always))] // Firmware keeps one copy.
    pub fn split(&mut self, id: u32, side: usize, size: u32) -> u32 {
        let new = self.classes.len() as u32;
        let class = &mut self.classes[id as usize];
        let (mut part, is_split) = (*class, size < class.size());
        let (edge, cut) = (class.ends[side], towards(side ^ 1, class.ends[side], size));
        part.ends = [edge.min(cut), edge.max(cut)];
        class.ends[side] = select_unpredictable(is_split, cut, edge);
        let mut spare = Stack { top: [NONE; 4], count: 0 };
        let stack = &mut self.lines[part.line as usize].classes;
        part.link = select_unpredictable(is_split, stack, &mut spare).push(new);
        self.classes.push_if(part, is_split);
        select_unpredictable(is_split, new, id)
    }

    /// Adds a class of `size` places at `end`, and returns it.
    #[inline]
    pub fn append(&mut self, end: End, size: u32) -> u32 {
        let (new, line) = (self.classes.len() as u32, &mut self.lines[end.line as usize]);
        let (edge, far) = (line.ends[end.side], towards(end.side, line.ends[end.side], size));
        line.ends[end.side] = far;
        let (ends, link) = ([edge.min(far), edge.max(far)], line.classes.push(new));
        self.classes.push(Class { ends, line: end.line, link });
        new
    }

    /// Whether `guest` is the one to move in a [`join`](Self::join) with `host`, which has the lower
    /// number. The line with fewer classes moves, unless the lines inside it would be left with lower
    /// numbers than their new line.
    #[inline]
    pub fn should_move(&self, guest: u32, host: u32) -> bool {
        let (from, to) = (&self.lines[guest as usize], &self.lines[host as usize]);
        (from.classes.count <= to.classes.count) | (to.lowest_inside < guest)
    }

    /// Moves the line of `guest` to that of `host`, so that these ends meet.
    #[inline]
    pub fn join(&mut self, guest: End, host: End) {
        let start = self.lines[host.line as usize].ends[host.side];
        self.lines[host.line as usize].ends[host.side] = self.move_line(guest, host, start);
    }

    /// Moves the line of `guest` out of its parent, to the places at one `side` of that class. The
    /// end `guest` faces that side too.
    pub fn unnest(&mut self, guest: End, side: usize) {
        let parent = self.lines[guest.line as usize].parent as usize;
        let Class { ends, line, .. } = self.classes[parent];
        let inwards = End { line, side: side ^ 1 };
        self.classes[parent].ends[side] = self.move_line(guest, inwards, ends[side]);
    }

    /// Puts the end `guest` at the place `start` of the host's line, and the rest of its line from
    /// there towards the end `host`. Returns the place where it stops.
    fn move_line(&mut self, guest: End, host: End, start: u32) -> u32 {
        let (from, to) = (self.lines[guest.line as usize], &mut self.lines[host.line as usize]);
        let edge = from.ends[guest.side];
        let (mirror, shift) = (start.wrapping_add(edge), start.wrapping_sub(edge));
        let moved = |[low, high]: [u32; 2]| {
            let mirrored = [mirror.wrapping_sub(high), mirror.wrapping_sub(low)];
            let shifted = [low.wrapping_add(shift), high.wrapping_add(shift)];
            select_unpredictable(host.side == guest.side, mirrored, shifted)
        };
        let (mut leaving, mut arrived) = (from.classes, to.classes);
        while leaving.count > 0 {
            let id = leaving.top[0];
            let class = &mut self.classes[id as usize];
            leaving.pop(class.link);
            *class = Class { ends: moved(class.ends), line: host.line, link: arrived.push(id) };
        }
        to.classes = arrived;
        to.lowest_inside = to.lowest_inside.min(from.lowest_inside);
        self.moves += from.classes.count as usize;
        moved(from.ends)[host.side]
    }

    /// Fetches the columns of a `later` row, the classes of a `sooner` one, and a line of the `next`.
    /// Each step reads what the one before it has fetched in an earlier call.
    #[inline]
    pub fn prefetch(&self, [next, sooner, later]: [&[u32]; 3]) {
        let class_of = |&column: &u32| self.class_of[column as usize] as usize;
        later.iter().for_each(|&column| prefetch(self.class_of, column as usize));
        sooner.iter().for_each(|column| prefetch(&self.classes, class_of(column)));
        for column in next.iter().take(2) {
            prefetch(&self.lines, self.classes[class_of(column)].line as usize);
        }
    }
}

/// The place that is `steps` from `place` in the direction of `side`.
#[inline]
fn towards(side: usize, place: u32, steps: u32) -> u32 {
    select_unpredictable(side == HIGH, place.wrapping_add(steps), place.wrapping_sub(steps))
}
