//! A few rows and columns round a fault, with each row in a machine word.
//!
//! The rows are drawn from those whose stretches end nearby, and the columns from between those
//! ends. So a window is as fine or as coarse as the rows are, whatever their length.

use super::layout::{Fault, Layout};
use super::ledger::{Ledger, deduct};
use crate::budget::Budget;
use crate::fit::cells::Cell;
use crate::random::Random;
use crate::sort::sort_few;
use crate::{Arena, Error};

pub(super) const ROWS: usize = 25;
pub(super) const COLUMNS: usize = u64::BITS as usize;

/// The slot of a place that is not in the window.
const OUTSIDE: u8 = u8::MAX;

/// A row of a window. Bit `j` stands for the window's column `j`.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub row: u32,
    pub ones: u64,
    /// The cells that the order pays for.
    pub faults: u64,
    /// The cells that a new member may hold: decided, and with weight left if they count.
    pub open: u64,
}

pub(super) struct Window<'a> {
    /// The fault's row comes first.
    pub lines: heapless::Vec<Line, ROWS>,
    /// The place of each column, rising.
    pub places: heapless::Vec<u32, COLUMNS>,
    /// For each place its index in `places`, or `OUTSIDE`.
    slots: &'a mut [u8],
}

impl<'a> Window<'a> {
    pub const fn budget(columns: u64) -> Budget {
        Budget::NONE.array::<u8>(columns)
    }

    pub fn new(columns: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let slots = arena.take(columns as usize, OUTSIDE)?;
        Ok(Self { lines: heapless::Vec::new(), places: heapless::Vec::new(), slots })
    }

    /// The bit of the column at `place`, or 0.
    pub fn bit(&self, place: u32) -> u64 {
        1u64.checked_shl(self.slots[place as usize].into()).unwrap_or(0)
    }

    /// Draws a new window of at most `rows` rows round `fault`. Returns the steps that this took.
    pub fn draw(
        &mut self,
        fault: Fault,
        rows: usize,
        layout: &Layout,
        ledger: &Ledger,
        random: &mut Random,
    ) -> usize {
        // The row's cells on either side of the fault.
        let cells = layout.rows.row(fault.row);
        let at = cells.partition_point(|&cell| Cell(cell).index() < fault.place);
        let beside = [at.saturating_sub(1), at.min(cells.len() - 1)];
        let beside = beside.map(|at| Cell(cells[at]).index());

        let rows = draw_rows(fault, rows, layout, random);
        self.draw_places([fault.place, beside[0], beside[1]], &rows, layout, random);
        self.lines.clear();
        rows.iter().map(|&row| self.read(row, layout, ledger)).sum()
    }

    /// What is left on each cell of `row`, and the steps that it took to find out.
    pub fn left(&self, row: u32, layout: &Layout, ledger: &Ledger) -> ([f64; COLUMNS], usize) {
        let mut left = [layout.noisy.weights.of(row); COLUMNS];
        let steps = ledger.shares_on(row, |column, share| {
            let slot = self.slots[layout.places[column as usize] as usize];
            if let Some(left) = left.get_mut(usize::from(slot)) {
                *left = deduct(*left, share);
            }
        });
        (left, steps)
    }

    /// Takes all places if they fit. Otherwise it takes the `wanted` ones, and then by turns one
    /// from each piece into which the ends of the rows cut the order.
    fn draw_places(
        &mut self,
        wanted: [u32; 3],
        rows: &[u32],
        layout: &Layout,
        random: &mut Random,
    ) {
        while let Some(place) = self.places.pop() {
            self.slots[place as usize] = OUTSIDE;
        }
        if self.slots.len() <= COLUMNS {
            self.places.extend(0..self.slots.len() as u32);
        } else {
            let stretches = rows.iter().map(|&row| layout.stretch(row));
            let mut cuts: heapless::Vec<u32, { 2 * ROWS }> =
                stretches.flat_map(|it| [it.start, it.end]).collect();
            sort_few(&mut cuts);
            let pieces = cuts.windows(2).filter(|piece| piece[0] < piece[1]);
            let turns = pieces.clone().chain(pieces.clone()).chain(pieces);
            let drawn =
                turns.map(|piece| piece[0] + random.below((piece[1] - piece[0]) as usize) as u32);
            for place in wanted.into_iter().chain(drawn) {
                if self.slots[place as usize] == OUTSIDE {
                    let Ok(()) = self.places.push(place) else { break };
                    self.slots[place as usize] = 0;
                }
            }
            sort_few(&mut self.places);
        }
        for (&place, slot) in self.places.iter().zip(0..) {
            self.slots[place as usize] = slot;
        }
    }

    /// Adds the line of `row`, and returns the steps that this took.
    fn read(&mut self, row: u32, layout: &Layout, ledger: &Ledger) -> usize {
        let (cells, mut ones, mut undecided) = (layout.rows.row(row), 0, 0);
        let mut note = |cell: Cell| {
            *(if cell.is_one() { &mut ones } else { &mut undecided }) |= self.bit(cell.index());
        };
        // Reading a whole row is quicker than searching it, unless it is very long.
        let mut steps = cells.len().min(8 * COLUMNS);
        if steps == cells.len() {
            cells.iter().for_each(|&cell| note(Cell(cell)));
        } else {
            let find = |&place| cells.binary_search_by_key(&place, |&cell| Cell(cell).index()).ok();
            self.places.iter().filter_map(find).for_each(|at| note(Cell(cells[at])));
        }

        let mut open = self.before(u32::MAX) & !undecided;
        if !ledger.is_unused(row) {
            let (left, shares) = self.left(row, layout, ledger);
            let is_full = |&slot: &usize| !ledger.is_open(row, left[slot]);
            open &= !(0..self.places.len()).filter(is_full).fold(0, |full, slot| full | 1 << slot);
            steps += 4 * shares + COLUMNS;
        }
        let stretch = layout.stretch(row);
        let faults = (ones ^ self.before(stretch.start) ^ self.before(stretch.end)) & !undecided;
        self.lines.extend([Line { row, ones, faults, open }]);
        steps + COLUMNS
    }

    /// The bits of the columns before `place`.
    fn before(&self, place: u32) -> u64 {
        let count = self.places.partition_point(|&it| it < place);
        !u64::MAX.checked_shl(count as u32).unwrap_or(0)
    }
}

/// The fault's row, and others that end near the fault or near an end of that row.
fn draw_rows(
    fault: Fault,
    count: usize,
    layout: &Layout,
    random: &mut Random,
) -> heapless::Vec<u32, ROWS> {
    let (starts, ends) = (layout.ends.starts(), layout.ends.entries());
    let stretch = layout.stretch(fault.row);
    // Every `stride`-th end is taken. The largest stride reaches well beyond the row.
    let within = starts[stretch.end as usize] - starts[stretch.start as usize];
    let doublings = (within / (count as u32 / 3)).max(4).ilog2();
    let anchors = [fault.place, fault.place, stretch.start, stretch.end - 1];

    let mut rows = heapless::Vec::from_array([fault.row]);
    for _ in 0..2 {
        let anchor = anchors[random.below(anchors.len())] as usize;
        let middle =
            starts[anchor] as usize + random.below(layout.ends.row(anchor as u32).len() + 1);
        let stride = 1usize << random.below(doublings as usize + 1);
        let reach = rows.len() + (count - 1) / 2;
        // Outwards from the middle, to the left and to the right by turns.
        for turn in 0..count {
            let distance = (turn / 2).saturating_mul(stride).saturating_add(random.below(stride));
            let at = match turn % 2 {
                0 => middle.checked_add(distance),
                _ => middle.checked_sub(distance.saturating_add(1)),
            };
            if let Some(row) = at.and_then(|at| ends.get(at))
                && rows.len() < reach
                && !rows.contains(row)
            {
                rows.extend([*row]);
            }
        }
    }
    rows
}
