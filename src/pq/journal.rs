//! The journal: what each edit since the oldest open mark has overwritten.
//!
//! It is a stack, in a buffer of its own. A mark is an entry too, and the open marks form a list from
//! the newest to the oldest. With no open mark, the journal is empty.
//!
//! A call asks for all the room that it may need before its first edit. So a full journal never
//! leaves an edit half done.

use super::node::{NodeId, Port};
use crate::arena::List;
use crate::budget::{Budget, min};
use crate::{Arena, Error, NONE, NodeKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Entry {
    /// The old links of a node.
    Links(NodeId, [Port; 2]),
    /// The old children and kind of an inner node.
    Children(NodeId, [u32; 2], NodeKind),
    /// Follows each mark: how many inner nodes there were, and the head of the unused ones.
    Pool { inner_nodes: u32, unused: NodeId },
    /// `outer` is the place of the newest mark that was open when this one was made, or `NONE`. The
    /// number is in halves, so that an entry needs no more than the alignment of a word.
    Mark { number: [u32; 2], outer: u32 },
}

pub(super) struct Journal<'a> {
    entries: List<'a, Entry>,
    /// The place of the newest open mark, or `NONE`.
    newest: u32,
    /// The number of marks ever made. They are numbered from 1, and no number comes back.
    marks_made: u64,
}

/// An open mark, as it was found in the journal.
#[derive(Clone, Copy)]
pub(super) struct OpenMark {
    place: u32,
    outer: u32,
}

fn halves(number: u64) -> [u32; 2] {
    [(number >> 32) as u32, number as u32]
}

impl<'a> Journal<'a> {
    pub const fn budget(entries: u64) -> Budget {
        Budget::NONE.array::<Entry>(entries)
    }

    /// A journal with no room.
    pub fn new() -> Self {
        Self { entries: List::empty(), newest: NONE, marks_made: 0 }
    }

    /// Moves to at most `bytes` bytes of `arena`. After an error it stays where it was.
    pub fn move_to(&mut self, bytes: usize, arena: &mut Arena<'a>) -> Result<(), Error> {
        // The padding is always set aside, so that the room does not depend on the address.
        let fitting = bytes.saturating_sub(Self::budget(0).bytes()) / size_of::<Entry>();
        let capacity = min(fitting as u64, NONE as u64) as usize;
        if capacity < self.entries.len() {
            return Err(Error::JournalFull);
        }
        let mut entries = if capacity == 0 { List::empty() } else { arena.list(capacity)? };
        entries.set(&self.entries);
        self.entries = entries;
        Ok(())
    }

    pub fn has_open_mark(&self) -> bool {
        self.newest != NONE
    }

    pub fn require_room(&self, entries: u64) -> Result<(), Error> {
        if entries <= self.entries.room() as u64 { Ok(()) } else { Err(Error::JournalFull) }
    }

    #[inline]
    pub fn push(&mut self, entry: Entry) {
        self.entries.push(entry);
    }

    /// Closes all marks.
    pub fn clear(&mut self) {
        self.entries.clear();
        self.newest = NONE;
    }

    /// Opens a mark, and returns its number.
    pub fn open(&mut self, pool: Entry) -> Result<u64, Error> {
        self.require_room(2)?;
        self.marks_made += 1;
        let outer = core::mem::replace(&mut self.newest, self.entries.len() as u32);
        self.entries.extend([Entry::Mark { number: halves(self.marks_made), outer }, pool]);
        Ok(self.marks_made)
    }

    /// The open mark with this number. It passes only the marks that are newer.
    pub fn find(&self, wanted: u64) -> Result<OpenMark, Error> {
        let mut place = self.newest;
        while let Some(&Entry::Mark { number, outer }) = self.entries.get(place as usize)
            && number >= halves(wanted)
        {
            if number == halves(wanted) {
                return Ok(OpenMark { place, outer });
            }
            place = outer;
        }
        Err(Error::BadArgument)
    }

    /// Takes off the newest entry, until `mark` itself is gone.
    pub fn pop_back_to(&mut self, mark: OpenMark) -> Option<Entry> {
        if self.entries.len() > mark.place as usize { self.entries.pop() } else { None }
    }

    /// Closes `mark` and all newer ones. Their entries stay for as long as an older mark is open.
    pub fn close(&mut self, mark: OpenMark) {
        self.newest = mark.outer;
        if !self.has_open_mark() {
            self.clear();
        }
    }
}
