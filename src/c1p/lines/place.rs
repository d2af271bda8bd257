//! Finds the one place of a row, in a few passes over it that take no branch on its columns.
//!
//! A row on one line fits if its columns outside its outermost two classes are as many as the places
//! between those. A row that leaves a line must cover one end of it, its *tip* there. Tips are tested
//! from the innermost line outwards. The columns of each then count as columns of that line's parent,
//! until all are on one line, the *apex*. Nothing is changed before all tests have passed.

use core::hint::select_unpredictable;

use heapless::Vec;

use super::classes::{Class, End, HIGH, LOW, Lines};
use crate::arena::CAN_PREFETCH;

/// A row that leaves more lines than this is rare, and is left to the tree.
const MOST_TIPS: usize = 8;

/// In a row this long, few columns lie in the outermost classes. Skipping the others pays on the
/// processors that can prefetch, which also have vector instructions.
const LONG_ROW: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Placed,
    /// It conflicts with the placed rows.
    Conflicts,
    /// It is left to the tree.
    Waits,
}

/// The classes with the least and the greatest key so far.
struct Outermost {
    classes: [u32; 2],
    keys: [u64; 2],
}

impl Outermost {
    const NONE: Self = Self { classes: [0; 2], keys: [u64::MAX, 0] };

    #[inline]
    fn include(&mut self, class: u32, key: u64) {
        let (Self { classes, keys }, pick) = (self, select_unpredictable::<(u32, u64)>);
        (classes[LOW], keys[LOW]) = pick(key < keys[LOW], (class, key), (classes[LOW], keys[LOW]));
        (classes[HIGH], keys[HIGH]) =
            pick(key > keys[HIGH], (class, key), (classes[HIGH], keys[HIGH]));
    }

    fn are_on_one_line(&self) -> bool {
        self.keys[LOW] >> 32 == self.keys[HIGH] >> 32
    }
}

/// The `size` columns of the row in a class at its edge. They must go to one `side` of that class.
#[derive(Clone, Copy)]
struct Edge {
    class: u32,
    side: usize,
    size: u32,
}

/// The `size` columns of the row on a line that it leaves.
#[derive(Clone, Copy)]
struct Tip {
    line: u32,
    parent: u32,
    size: u32,
    /// Its side is also the end of the line that the row covers.
    edge: Edge,
}

impl Tip {
    fn end(&self) -> End {
        End { line: self.line, side: self.edge.side }
    }
}

impl Lines<'_> {
    /// No placed row lies strictly inside `row`, and `ids` is scratch of its length. A repeat would spoil
    /// the counts, so `has_repeat` is asked unless the row rises.
    #[inline]
    pub fn place(
        &mut self,
        row: &[u32],
        ids: &mut [u32],
        has_repeat: impl FnOnce() -> bool,
    ) -> Outcome {
        let (outermost, is_rising) = look_up(row, self.class_of, &self.classes, ids);
        // Each tip may make a class, as may each edge.
        let is_full = self.classes.room() < MOST_TIPS + 2 || self.lines.room() == 0;
        if is_full || (!is_rising && has_repeat()) {
            return Outcome::Waits;
        }
        let [low, high] = outermost.classes;
        if !outermost.are_on_one_line() {
            return self.place_with_tips(row, ids, outermost);
        }
        if low == high {
            if (row.len() as u32) < self.classes[low as usize].size() {
                let new = self.start_line(low, row.len() as u32);
                row.iter().for_each(|&column| self.class_of[column as usize] = new);
            }
            return Outcome::Placed;
        }
        let Some(edges) = self.edges(ids, low, high) else { return Outcome::Conflicts };
        let new = [self.split_at(edges[0]), self.split_at(edges[1])];
        if CAN_PREFETCH && row.len() >= LONG_ROW {
            self.relabel_few(row, ids, [low, high], new);
        } else if new != [low, high] {
            self.relabel(row, [low, high], new);
        }
        Outcome::Placed
    }

    /// `None` unless the row fills the places between its outermost classes, which differ.
    #[inline]
    fn edges(&self, ids: &[u32], low: u32, high: u32) -> Option<[Edge; 2]> {
        // In this form the compiler uses vector instructions.
        let (mut in_low, mut in_high) = (0, 0);
        for &id in ids {
            in_low += u32::from(id == low);
            in_high += u32::from(id == high);
        }
        let between = self.classes[high as usize].ends[LOW] - self.classes[low as usize].ends[HIGH];
        (ids.len() as u32 - in_low - in_high == between).then_some([
            Edge { class: low, side: HIGH, size: in_low },
            Edge { class: high, side: LOW, size: in_high },
        ])
    }

    #[inline(never)]
    fn place_with_tips(&mut self, row: &[u32], ids: &mut [u32], mut rest: Outermost) -> Outcome {
        let mut tips = Vec::<Tip, MOST_TIPS>::new();
        while !rest.are_on_one_line() {
            let Some(tip) = self.tip(ids, rest.classes[HIGH]) else { return Outcome::Conflicts };
            rest = self.lift(ids, &tip);
            // With a tip at each end, the row cannot leave their class.
            let is_closed = tips.iter().any(|other| other.parent == tip.parent);
            if is_closed && rest.classes[LOW] != rest.classes[HIGH] {
                return Outcome::Conflicts;
            }
            if tips.push(tip).is_err() {
                return Outcome::Waits;
            }
        }

        let [low, high] = rest.classes;
        // The apex, if it is a class that gives columns to a line, and then the edges.
        let (mut old, mut new) = ([u32::MAX; 3], [0; 3]);
        let mut edges = [None; 2];
        if low != high {
            let Some(found) = self.edges(ids, low, high) else { return Outcome::Conflicts };
            edges = found.map(Some);
        } else if let Some(mut host) = tips.pop() {
            let mut guest = tips.iter().find(|tip| tip.parent == low).copied();
            if let Some(guest) = guest.as_mut().filter(|it| !self.should_move(it.line, host.line)) {
                (host, *guest) = (*guest, host);
            }
            let loose = row.len() as u32 - host.size - guest.map_or(0, |it| it.size);
            if loose > 0 {
                (old[2], new[2]) = (low, self.append(host.end(), loose));
            }
            edges[0] = Some(host.edge);
            if let Some(guest) = guest {
                self.join(guest.end(), host.end());
                edges[1] = Some(Edge { side: host.edge.side ^ 1, ..guest.edge });
            }
        }
        for (at, edge) in edges.into_iter().enumerate() {
            if let Some(mut edge) = edge {
                while let Some(tip) = tips.iter().find(|tip| tip.parent == edge.class) {
                    edge = self.open(row, edge, tip);
                }
                (old[at], new[at]) = (edge.class, self.split_at(edge));
            }
        }
        self.relabel(row, old, new);
        Outcome::Placed
    }

    /// `None` unless the row covers an end of its innermost line, on which `high` is its last class.
    #[inline]
    fn tip(&self, ids: &[u32], high: u32) -> Option<Tip> {
        let (classes, last) = (&*self.classes, self.classes[high as usize]);
        let (mut low, mut farthest, mut size, mut in_low, mut in_high) = (high, 0, 0, 0, 0);
        for &id in ids {
            let class = &classes[id as usize];
            let is_on_line = class.line == last.line;
            let before = last.ends[HIGH].wrapping_sub(class.ends[HIGH]);
            let before = select_unpredictable(is_on_line, before, 0);
            low = select_unpredictable(before > farthest, id, low);
            in_low = select_unpredictable(before > farthest, 0, in_low) + u32::from(id == low);
            in_high += u32::from(id == high);
            farthest = farthest.max(before);
            size += u32::from(is_on_line);
        }
        let line = &self.lines[last.line as usize];
        let is_high = size - in_low == line.ends[HIGH] - (last.ends[HIGH] - farthest);
        let is_low = size - in_high == last.ends[LOW] - line.ends[LOW];
        let edge = Edge {
            class: select_unpredictable(is_high, low, high),
            side: usize::from(is_high),
            size: select_unpredictable(is_high, in_low, in_high),
        };
        (is_high | is_low).then_some(Tip { line: last.line, parent: line.parent, size, edge })
    }

    /// Counts the columns of `tip` as columns of its parent from now on.
    #[inline]
    fn lift(&self, ids: &mut [u32], tip: &Tip) -> Outermost {
        let (classes, mut outermost) = (&*self.classes, Outermost::NONE);
        let parent = (tip.parent, classes[tip.parent as usize].key());
        for id in ids {
            let class = &classes[*id as usize];
            let lifted = select_unpredictable(class.line == tip.line, parent, (*id, class.key()));
            *id = lifted.0;
            outermost.include(lifted.0, lifted.1);
        }
        outermost
    }

    /// The row ends in the class of `edge`, and there on the line of `tip`. Lays out its other columns
    /// in that class, and then that line. Returns the edge on that line.
    #[inline(never)]
    fn open(&mut self, row: &[u32], edge: Edge, tip: &Tip) -> Edge {
        if edge.size > tip.size {
            let new = self.split_at(Edge { size: edge.size - tip.size, ..edge });
            self.relabel(row, [edge.class], [new]);
        }
        self.unnest(tip.end(), edge.side);
        Edge { side: edge.side, ..tip.edge }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn split_at(&mut self, edge: Edge) -> u32 {
        self.split(edge.class, edge.side, edge.size)
    }

    /// [`relabel`](Self::relabel), which skips ahead with vector instructions. `ids` are the classes of
    /// the row's columns.
    #[inline(never)]
    fn relabel_few(&mut self, row: &[u32], ids: &[u32], old: [u32; 2], new: [u32; 2]) {
        let ((parts, rest), (ids, _)) = (row.as_chunks::<8>(), ids.as_chunks::<8>());
        for (part, ids) in parts.iter().zip(ids) {
            if ids.iter().fold(false, |any, &id| any | (id == old[0]) | (id == old[1])) {
                self.relabel(part, old, new);
            }
        }
        self.relabel(rest, old, new);
    }

    /// Moves the columns of `row` that are in an `old` class to the `new` one.
    #[inline]
    fn relabel<const N: usize>(&mut self, row: &[u32], old: [u32; N], new: [u32; N]) {
        for &column in row {
            let class = &mut self.class_of[column as usize];
            let pick = |it, at: usize| select_unpredictable(*class == old[at], new[at], it);
            *class = (0..N).fold(*class, pick);
        }
    }
}

/// Writes the class of each column to `ids`. Returns the outermost, and whether the row rises.
#[inline]
fn look_up(row: &[u32], class_of: &[u32], classes: &[Class], ids: &mut [u32]) -> (Outermost, bool) {
    let (mut outermost, mut previous, mut falls) = (Outermost::NONE, u32::MAX, 0);
    for (&column, id) in row.iter().zip(ids) {
        *id = class_of[column as usize];
        outermost.include(*id, classes[*id as usize].key());
        falls += u32::from(previous >= column);
        previous = column;
    }
    (outermost, falls == 1)
}
