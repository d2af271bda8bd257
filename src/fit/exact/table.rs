//! A part with few columns, each row as two sets of them.

use alloc::vec::Vec;

use super::part::Part;
use crate::Error;
use crate::fit::cells::cells;
use crate::fit::merged::Merged;
use crate::workspace::push;

/// A set of columns. Bit `j` stands for the column at place `j` of the part's order.
pub(super) type Set = u128;

pub(super) const MOST_COLUMNS: usize = Set::BITS as usize;

/// The columns of `set`, rising.
pub(super) fn columns(set: Set) -> impl Iterator<Item = usize> {
    // A half at a time, which is quicker.
    let (mut half, mut later, mut base) = (set as u64, (set >> 64) as u64, 0);
    core::iter::from_fn(move || {
        if half == 0 {
            (half, later, base) = (later, 0, 64);
        }
        let column = (half != 0).then(|| base + half.trailing_zeros() as usize);
        half &= half.wrapping_sub(1);
        column
    })
}

/// A column in neither set is undecided.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub ones: Set,
    pub zeros: Set,
    pub weight: f64,
}

pub(super) struct Table {
    pub rows: Vec<Row>,
    /// How many columns of the input each column stands for.
    pub widths: [u32; MOST_COLUMNS],
    pub all: Set,
}

impl Table {
    /// `part` has from 1 to [`MOST_COLUMNS`] columns. `places` is scratch, with a slot for each
    /// merged column.
    pub fn new(merged: &Merged, part: &Part, places: &mut [u8]) -> Result<Self, Error> {
        let all = Set::MAX >> (MOST_COLUMNS - part.order.len());
        let mut table = Self { rows: Vec::new(), widths: [0; MOST_COLUMNS], all };
        for (place, &column) in part.order.iter().enumerate() {
            places[column as usize] = place as u8;
            table.widths[place] = merged.width(column);
        }
        for &row in &part.rows {
            let (mut ones, mut zeros) = (0, all);
            for cell in cells(merged.rows, row) {
                let place = places[cell.index() as usize];
                // An undecided cell may lie in another part.
                if part.order.get(usize::from(place)) == Some(&cell.index()) {
                    ones |= Set::from(cell.is_one()) << place;
                    zeros &= !(1 << place);
                }
            }
            push(&mut table.rows, Row { ones, zeros, weight: merged.weights[row as usize] })?;
        }
        Ok(table)
    }

    /// How many columns of the input `set` stands for.
    pub fn width(&self, set: Set) -> u32 {
        columns(set).map(|column| self.widths[column]).sum()
    }
}
