//! The connected parts of a matrix. Each can be ordered on its own, and the costs add up.

use alloc::vec::Vec;

use crate::fit::cells::{Cell, cells, ones};
use crate::fit::merged::Merged;
use crate::fit::score::Stretch;
use crate::workspace::{filled, push};
use crate::{Cost, Error, NONE};

/// Two costs that differ by less than this fraction count as equal.
const TOLERANCE: f64 = 1e-12;

/// Columns that the rows' ones connect, with those rows.
#[derive(Default)]
pub(super) struct Part {
    /// The merged columns, in the best order so far.
    pub order: Vec<u32>,
    pub rows: Vec<u32>,
    /// What that order costs.
    pub total: f64,
    /// No order costs less.
    pub lower_bound: f64,
}

impl Part {
    pub fn is_proven(&self) -> bool {
        self.lower_bound >= worth_having(self.total)
    }
}

/// The cost that an order must stay below to be cheaper than `total`.
pub(super) fn worth_having(total: f64) -> f64 {
    total * (1.0 - TOLERANCE)
}

pub(super) struct Parts {
    pub all: Vec<Part>,
    /// For each column of the input, its part.
    pub of_column: Vec<u32>,
}

/// Splits the matrix. Each part takes its order from `order`, in which it puts equal columns beside
/// the first of them.
pub(super) fn split(merged: &Merged, cost: Cost, order: &[u32]) -> Result<Parts, Error> {
    let mut of_column = filled(order.len(), 0)?;
    for (members, column) in merged.members.iter().zip(0..) {
        members.iter().for_each(|&member| of_column[member as usize] = column);
    }
    let (mut all, part_of) = connect(merged)?;
    // For each merged column, the place in its part where it starts.
    let mut places = filled(merged.column_count(), NONE)?;
    let mut widths = filled(all.len(), 0)?;
    for &member in order {
        let column = of_column[member as usize];
        let part = part_of[column as usize];
        of_column[member as usize] = part;
        if places[column as usize] == NONE {
            places[column as usize] = widths[part as usize];
            widths[part as usize] += merged.width(column);
            push(&mut all[part as usize].order, column)?;
        }
    }

    let mut placed = Vec::new();
    for (part, number) in all.iter_mut().zip(0..) {
        for &row in &part.rows {
            placed.clear();
            for cell in cells(merged.rows, row).filter(|it| part_of[it.index() as usize] == number)
            {
                let start = places[cell.index() as usize];
                let mut spread = start..start + merged.width(cell.index());
                spread.try_for_each(|place| push(&mut placed, Cell::at(cell, place).0))?;
            }
            placed.sort_unstable();
            let paid = Stretch::best(&placed, cost).map_or(0, |stretch| stretch.cost);
            part.total += merged.weights[row as usize] * f64::from(paid);
        }
    }
    Ok(Parts { all, of_column })
}

/// The parts with their rows, and for each merged column its part.
fn connect(merged: &Merged) -> Result<(Vec<Part>, Vec<u32>), Error> {
    let (mut parts, mut part_of) = (Vec::new(), filled(merged.column_count(), NONE)?);
    let (mut is_reached, mut waiting) = (filled(merged.row_count(), false)?, Vec::new());
    for start in 0..merged.column_count() as u32 {
        if part_of[start as usize] != NONE {
            continue;
        }
        let mut part = Part::default();
        push(&mut waiting, start)?;
        while let Some(column) = waiting.pop() {
            if core::mem::replace(&mut part_of[column as usize], parts.len() as u32) != NONE {
                continue;
            }
            for row in ones(merged.columns, column) {
                if !core::mem::replace(&mut is_reached[row as usize], true) {
                    push(&mut part.rows, row)?;
                    ones(merged.rows, row).try_for_each(|next| push(&mut waiting, next))?;
                }
            }
        }
        push(&mut parts, part)?;
    }
    Ok((parts, part_of))
}
