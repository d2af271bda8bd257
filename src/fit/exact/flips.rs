//! The fewest flips.
//!
//! What a row costs depends on the order within a prefix, but only through the three numbers of a
//! [`Score`]. A prefix is dropped if another with the same columns is no dearer however the order
//! goes on.

use alloc::vec::Vec;

use super::prefixes::Prefix;
use super::search::{Rules, Search};
use super::table::{MOST_COLUMNS, Row, Set, Table, columns};
use crate::workspace::{filled, own, push};
use crate::{Error, NONE};

/// The most prefixes of one set that later ones are compared with.
const MOST_RIVALS: usize = 64;
/// The most rows that are paired up for a bound.
const MOST_PAIRED: usize = 24;
/// The most scores that are kept for that. They take about 130 MB.
const MOST_SCORES: usize = 1 << 23;

/// The flips that a prefix forces on a row, for each thing that its stretch could do. Each is the
/// cheaper of that and of what the fields below it stand for, so `inside <= before <= after`.
#[derive(Clone, Copy)]
struct Score {
    /// The stretch goes on from here, or starts here. No order that begins so has fewer flips.
    inside: i32,
    /// It starts later, so all ones so far are flipped.
    before: i32,
    /// It is over, so all later ones are flipped. Unlike the others, this counts those too.
    after: i32,
    /// The ones that are not yet placed.
    ones_left: i32,
}

impl Score {
    fn place(&mut self, row: &Row, column: Set, width: i32) {
        let one = if row.ones & column != 0 { width } else { 0 };
        let zero = if row.zeros & column != 0 { width } else { 0 };
        self.ones_left -= one;
        self.inside = self.before.min(self.inside + zero);
        self.after = self.after.min(self.inside + self.ones_left);
        self.before = self.after.min(self.before + one);
    }

    /// The most that the row can end up costing more than with `other`, for the same columns.
    fn excess(&self, other: &Self) -> i32 {
        (self.inside - other.inside).max(self.before - other.before).max(self.after - other.after)
    }
}

pub(super) struct Flips<'t> {
    table: &'t Table,
    /// The rows' scores for the prefix that is being extended.
    scores: Vec<Score>,
    /// Those of the empty prefix, and then of the other indexed ones.
    kept: Vec<Score>,
    /// For each prefix, where its scores start in `kept`, or `NONE`.
    starts: Vec<u32>,
}

impl<'t> Flips<'t> {
    pub fn new(table: &'t Table) -> Result<Self, Error> {
        let mut kept = Vec::new();
        for row in &table.rows {
            let ones = table.width(row.ones) as i32;
            push(&mut kept, Score { inside: 0, before: 0, after: ones, ones_left: ones })?;
        }
        Ok(Self { table, scores: own(&kept)?, kept, starts: filled(1, 0)? })
    }

    fn kept(&self, number: u32) -> Option<&[Score]> {
        self.kept.get(self.starts[number as usize] as usize..)?.get(..self.scores.len())
    }

    /// Works out the scores of a prefix from the longest beginning of it whose scores are kept.
    fn load(&mut self, number: u32, search: &mut Search) {
        let (mut base, mut missing) = (number, heapless::Vec::<u8, MOST_COLUMNS>::new());
        for column in search.prefixes.backwards(number) {
            missing.extend([column]);
            base = search.prefixes.all[base as usize].parent;
            if self.starts[base as usize] != NONE {
                break;
            }
        }
        let (start, count) = (self.starts[base as usize] as usize, self.scores.len());
        self.scores.copy_from_slice(&self.kept[start..][..count]);
        for &column in missing.iter().rev() {
            let (set, width) = (1 << column, self.table.widths[usize::from(column)] as i32);
            self.scores
                .iter_mut()
                .zip(&self.table.rows)
                .for_each(|(it, row)| it.place(row, set, width));
        }
        search.count(count * (1 + missing.len()));
    }

    /// The flips that are sure to come in the columns `rest`, because two rows both want to go on.
    ///
    /// If both do, one's stretch holds the other's. So each two columns, of which one is only in
    /// the first row and one only in the second, cost a flip. No row is counted in two pairs.
    fn clashes(&self, rest: Set, search: &mut Search) -> f64 {
        let rows = self.scores.iter().zip(&self.table.rows).filter(|it| it.0.inside < it.0.before);
        let mut open: heapless::Vec<(&Row, f64), MOST_PAIRED> = rows
            .map(|(score, row)| (row, row.weight * f64::from(score.before - score.inside)))
            .take(MOST_PAIRED)
            .collect();
        search.count(2 * open.len().pow(2));
        let mut sum = 0.0;
        while let Some((own, own_to_stop)) = open.pop() {
            let clash = |&(other, other_to_stop): &(&Row, f64)| {
                let only = |a: &Row, b: &Row| (a.ones & b.zeros & rest).count_ones();
                let flips = only(own, other).min(only(other, own));
                (own.weight.min(other.weight) * f64::from(flips))
                    .min(own_to_stop)
                    .min(other_to_stop)
            };
            let worst = open.iter().map(clash).enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
            if let Some((at, cost)) = worst.filter(|it| it.1 > 0.0) {
                sum += cost;
                open.swap_remove(at);
            }
        }
        sum
    }

    fn is_no_better_than(&self, rival: &[Score]) -> bool {
        let rows = rival.iter().zip(&self.scores).zip(&self.table.rows);
        rows.map(|((rival, own), row)| row.weight * f64::from(rival.excess(own))).sum::<f64>()
            <= 0.0
    }

    /// Whether the loaded prefix can beat all its rivals. If so it may become one.
    fn enter(&mut self, number: u32, set: Set, search: &mut Search) -> Result<bool, Error> {
        let mut rivals = 0;
        let is_beaten = search.prefixes.with_set(set).any(|(rival, _)| {
            rivals += 1;
            self.kept(rival).is_some_and(|rival| self.is_no_better_than(rival))
        });
        search.count(rivals * (self.scores.len() + 40));
        if !is_beaten && rivals < MOST_RIVALS && self.kept.len() + self.scores.len() <= MOST_SCORES
        {
            self.starts[number as usize] = self.kept.len() as u32;
            self.scores.iter().try_for_each(|&score| push(&mut self.kept, score))?;
            search.prefixes.index(number)?;
        }
        Ok(!is_beaten)
    }
}

impl Rules for Flips<'_> {
    fn bound(cost: f64) -> f64 {
        cost
    }

    fn extend(&mut self, number: u32, prefix: Prefix, search: &mut Search) -> Result<(), Error> {
        let (table, rest) = (self.table, self.table.all & !prefix.set);
        if rest == 0 {
            (search.total, search.order) = (prefix.cost, Some(search.prefixes.forwards(number)));
            return Ok(());
        }
        self.load(number, search);
        let rows = self.scores.iter().zip(&table.rows);
        let forced: f64 = rows.map(|(score, row)| row.weight * f64::from(score.inside)).sum();
        let bound = forced + self.clashes(rest, search);
        if bound > prefix.cost {
            if search.wants(bound) {
                search.prefixes.requeue(number, bound, prefix.parent)?;
            }
            return Ok(());
        }
        if !self.enter(number, prefix.set, search)? {
            return Ok(());
        }

        // For each column, what it would add to the cost if it came next.
        let mut extras = [0.0; MOST_COLUMNS];
        for (score, row) in
            self.scores.iter().zip(&table.rows).filter(|it| it.0.inside < it.0.before)
        {
            let slack = (score.before - score.inside) as u32;
            for column in columns(row.zeros & rest) {
                extras[column] += row.weight * f64::from(slack.min(table.widths[column]));
            }
            search.count((row.zeros & rest).count_ones() as usize);
        }
        // An order costs the same backwards, so skip the mirror images: the last column may only
        // come after column 0.
        let waiting = if prefix.set & 1 == 0 { table.all ^ table.all >> 1 } else { 0 };
        for column in columns(rest & !waiting) {
            let cost = prefix.cost.max(forced + extras[column]);
            if search.wants(cost) {
                search.prefixes.add(prefix.set | 1 << column, cost, number)?;
                push(&mut self.starts, NONE)?;
            }
        }
        Ok(())
    }
}
