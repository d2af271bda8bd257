//! The packing so far, and the weight that it leaves on each cell.
//!
//! Zeros are cells too, so there are too many to keep a number for each. A row lists its members
//! instead, and what is left of its cells is worked out when they are wanted.

use crate::arena::List;
use crate::budget::Budget;
use crate::c1p::WitnessBuffer;
use crate::{Arena, Cost, Error, NONE, Noisy, Share, Tucker};

/// A cell with less than this fraction of its weight left is full. The rest is rounding.
const DUST: f64 = 1e-13;

pub(super) type Member<'a> = Share<&'a [u32]>;

/// A row of the input is row `i` of a member.
#[derive(Clone, Copy)]
struct Use {
    member: u32,
    i: u32,
    /// The row's use before this one, or `NONE`.
    earlier: u32,
}

pub(super) struct Ledger<'m, 'a> {
    noisy: Noisy<'m>,
    cost: Cost,
    members: List<'a, Member<'a>>,
    lines: WitnessBuffer<'a>,
    /// For each row its latest entry in `uses`, or `NONE`.
    latest: &'a mut [u32],
    uses: List<'a, Use>,
    /// The most entries that `uses` can take.
    room: usize,
}

impl<'m, 'a> Ledger<'m, 'a> {
    /// A Tucker matrix has at least three rows, and at most three columns for every two rows.
    pub const fn budget(rows: u64, room: u64) -> Budget {
        let members = Budget::NONE.array::<Member>(room / 3).words(1, room);
        members.words(1, room.saturating_add(room / 2)).words(1, rows).array::<Use>(room)
    }

    /// For members with `room` rows in all.
    pub fn new(
        noisy: Noisy<'m>,
        cost: Cost,
        room: usize,
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let members = arena.list(room / 3)?;
        let lines =
            WitnessBuffer { rows: arena.list(room)?, columns: arena.list(room + room / 2)? };
        let (latest, uses) = (arena.take(noisy.rows() as usize, NONE)?, arena.list(room)?);
        Ok(Self { noisy, cost, members, lines, latest, uses, room })
    }

    pub fn has_room(&self, rows: usize) -> bool {
        self.uses.len() + rows <= self.room
    }

    pub fn is_unused(&self, row: u32) -> bool {
        self.latest[row as usize] == NONE
    }

    /// Whether a share on a cell of this value counts against its weight.
    pub fn counts(&self, is_one: bool) -> bool {
        self.cost == Cost::Flips || !is_one
    }

    /// Calls `visit` with the column and the amount of each share on `row`. Returns their number.
    pub fn shares_on(&self, row: u32, mut visit: impl FnMut(u32, f64)) -> usize {
        let (mut next, mut count) = (self.latest[row as usize], 0);
        while let Some(&Use { member, i, earlier }) = self.uses.get(next as usize) {
            let Share { tucker, share } = self.members[member as usize];
            for (j, &column) in tucker.columns.iter().enumerate() {
                if self.counts(tucker.family.has_one(tucker.rows.len(), i as usize, j)) {
                    visit(column, share);
                }
            }
            (next, count) = (earlier, count + tucker.columns.len());
        }
        count
    }

    /// Whether `left` of a cell of `row` is worth a share.
    pub fn is_open(&self, row: u32, left: f64) -> bool {
        left > DUST * self.noisy.weights.of(row)
    }

    /// Adds a member. There must be room for it, and `share` left on each of its cells that count.
    pub fn add(&mut self, tucker: Tucker<&[u32]>, share: f64) {
        let member = self.members.len() as u32;
        for (&row, i) in tucker.rows.iter().zip(0..) {
            let earlier =
                core::mem::replace(&mut self.latest[row as usize], self.uses.len() as u32);
            self.uses.push(Use { member, i, earlier });
        }
        self.lines.rows.set(tucker.rows);
        self.lines.columns.set(tucker.columns);
        self.members.push(Share { tucker: self.lines.finish(tucker.family), share });
    }

    pub fn finish(self) -> &'a [Member<'a>] {
        self.members.into_slice()
    }
}

/// `left - share`, rounded down, so that no rounding ever overdraws a cell.
pub(super) fn deduct(left: f64, share: f64) -> f64 {
    let rest = left - share;
    if left - rest < share { rest.next_down() } else { rest }
}
