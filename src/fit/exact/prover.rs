//! Brings the bounds of the parts together, by a packing and by searches.

use alloc::vec::Vec;
use core::ops::{ControlFlow, RangeInclusive};

use super::flips::Flips;
use super::gaps::Gaps;
use super::part::{self, Part, Parts};
use super::reporter::Reporter;
use super::search::Search;
use super::table::{MOST_COLUMNS, Table};
use crate::fit::merged::Merged;
use crate::fit::options::Progress;
use crate::fit::packing::{prove_watched, prove_workspace};
use crate::workspace::{filled, push};
use crate::{Change, Cost, Error, Fit, Noisy, Workspace};

/// The searches together take this many steps for each unit of effort, and half of it at 0.
const STEPS_PER_EFFORT: u64 = 500_000_000;

/// Parts with no more columns are searched before the packing, which would take longer.
const FEW_COLUMNS: usize = 11;

pub(super) struct Prover<'p> {
    noisy: Noisy<'p>,
    merged: &'p Merged<'p>,
    /// The order that the parts started from.
    start: &'p Fit<Vec<u32>, Vec<Change>>,
    parts: Parts,
    /// The sum of the parts' totals.
    total: f64,
    reporter: Reporter<'p>,
    /// Scratch for [`Table::new`].
    places: Vec<u8>,
}

impl<'p> Prover<'p> {
    pub fn new(
        noisy: Noisy<'p>,
        merged: &'p Merged,
        start: &'p Fit<Vec<u32>, Vec<Change>>,
        reporter: Reporter<'p>,
    ) -> Result<Self, Error> {
        let parts = part::split(merged, start.cost, &start.order)?;
        let total = parts.all.iter().map(|part| part.total).sum();
        let places = filled(merged.column_count(), 0)?;
        Ok(Self { noisy, merged, start, parts, total, reporter, places })
    }

    pub fn into_parts(self) -> Vec<Part> {
        self.parts.all
    }

    pub fn run(&mut self, effort: u32) -> Result<(), Error> {
        let mut steps_left = (STEPS_PER_EFFORT * u64::from(effort)).max(STEPS_PER_EFFORT / 2);
        self.search_parts(0..=FEW_COLUMNS, &mut steps_left)?;
        if !self.reporter.is_stopped && !self.parts.all.iter().all(Part::is_proven) {
            self.pack()?;
        }
        self.search_parts(FEW_COLUMNS + 1..=MOST_COLUMNS, &mut steps_left)
    }

    /// Raises the bound of each part to its shares in a packing. A Tucker matrix is connected, so
    /// it lies in one part.
    fn pack(&mut self) -> Result<(), Error> {
        let Self { noisy, start, parts, reporter, .. } = self;
        let bytes = prove_workspace(noisy.rows(), noisy.columns(), noisy.entries());
        let (mut memory, mut shares) = (Workspace::new(bytes)?, filled(parts.all.len(), 0.0)?);
        let watch = &mut |steps| reporter.advance(steps);
        for member in prove_watched(*noisy, start.cost, &start.order, watch, &mut memory.arena())? {
            shares[parts.of_column[member.tucker.columns[0] as usize] as usize] += member.share;
        }
        for (part, shares) in parts.all.iter_mut().zip(shares) {
            part.lower_bound = part.lower_bound.max(shares);
        }
        let sum: f64 = parts.all.iter().map(|part| part.lower_bound).sum();
        reporter.now.lower_bound = sum.min(reporter.now.total);
        Ok(())
    }

    /// Searches the parts of these `sizes` that are in doubt, the smallest first. While others wait,
    /// each may take only half of the steps that are left, so that a hard one starves none.
    fn search_parts(
        &mut self,
        sizes: RangeInclusive<usize>,
        steps_left: &mut u64,
    ) -> Result<(), Error> {
        let mut open = Vec::new();
        for (number, part) in self.parts.all.iter().enumerate().filter(|it| !it.1.is_proven()) {
            if (*sizes.start()..=MOST_COLUMNS).contains(&part.order.len()) {
                push(&mut open, (part.order.len(), number))?;
            }
        }
        open.sort_unstable();
        for (at, &(size, number)) in open.iter().enumerate() {
            if self.reporter.is_stopped || !sizes.contains(&size) {
                break;
            }
            let limit = if at + 1 == open.len() { *steps_left } else { *steps_left / 2 };
            *steps_left = steps_left.saturating_sub(self.search(number, limit)?);
        }
        Ok(())
    }

    /// Searches one part for about `limit` steps at most, and returns the steps taken.
    fn search(&mut self, number: usize, limit: u64) -> Result<u64, Error> {
        let (part, before) = (&mut self.parts.all[number], self.reporter.now);
        let table = Table::new(self.merged, part, &mut self.places)?;
        let mut search = Search::new(part.lower_bound, part.total)?;
        let others = self.total - part.total;
        let mut watch = |search: &Search| {
            let total = before.total.min(others + search.total);
            let lower_bound = total.min(before.lower_bound + search.lower_bound - part.lower_bound);
            self.reporter.now = Progress { lower_bound, total, steps: before.steps + search.steps };
            self.reporter.advance(0)?;
            if search.steps < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        match self.start.cost {
            Cost::Flips => search.run(Flips::new(&table)?, &mut watch)?,
            Cost::Gaps => search.run(Gaps(&table), &mut watch)?,
        }
        _ = watch(&search);

        self.total = others + search.total;
        (part.lower_bound, part.total) = (search.lower_bound, search.total);
        if let Some(found) = search.order {
            let known: heapless::Vec<u32, MOST_COLUMNS> = part.order.iter().copied().collect();
            for (column, place) in part.order.iter_mut().zip(found) {
                *column = known[usize::from(place)];
            }
        }
        Ok(search.steps)
    }
}
