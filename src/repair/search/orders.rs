//! The lightest repair of rows with few columns, by a search through the beginnings of all orders.
//!
//! A row is lost once a column that it lacks comes after one of its ones and before another. So a
//! beginning that has lost as much as the best repair weighs needs no further look. This finds the
//! optimum where clashes are too dense for branching, but it leaves no proof.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use super::context::{Context, Work};
use super::proof::reaches;
use super::table::Table;

/// The most distinct columns that are worth a try.
const MOST_COLUMNS: usize = 20;
/// In a row's bits, the one which says that some of its columns are placed.
const BEGUN: u32 = 1 << 31;

pub(super) struct Orders {
    /// For each distinct column, the equal columns of the table.
    equals: Vec<Vec<u32>>,
    /// One for each beginning of the present order, from the empty one on.
    stack: Vec<Beginning>,
}

struct Beginning {
    /// The columns that are not placed, as bits.
    left: u32,
    /// The rows that can still be lost: their columns among those, and their weights.
    rows: Vec<(u32, f64)>,
    /// The columns that may come next, with the weight that is then lost, heaviest first.
    next: Vec<(f64, u32)>,
    /// The one that was tried last.
    tried: u32,
}

impl Orders {
    /// `None` if the table has too many distinct columns.
    pub fn new(table: &Table, weights: &[f64]) -> Option<Self> {
        let mut classes = BTreeMap::<&[u32], Vec<u32>>::new();
        for (rows, column) in table.holders.iter().zip(0..) {
            classes.entry(rows).or_default().push(column);
            (classes.len() <= MOST_COLUMNS).then_some(())?;
        }
        // Columns in many rows come first, since only the first two are held to one order.
        let mut classes = Vec::from_iter(classes);
        classes.sort_by_key(|it| core::cmp::Reverse(it.0.len()));
        let mut rows: Vec<(u32, f64)> = weights.iter().map(|&weight| (0, weight)).collect();
        for (bit, (holders, _)) in classes.iter().enumerate() {
            holders.iter().for_each(|&row| rows[row as usize].0 |= 1 << bit);
        }
        rows.retain(|row| row.0.count_ones() > 1);
        let stack = vec![Beginning::new((1 << classes.len()) - 1, rows, 0.0)];
        Some(Self { equals: classes.into_iter().map(|it| it.1).collect(), stack })
    }

    /// Whether every order has been seen.
    pub fn is_done(&self) -> bool {
        self.stack.is_empty()
    }

    /// Goes on until step `until`, or until it has an order that loses less than `ceiling`.
    pub fn lighter(
        &mut self,
        ceiling: f64,
        until: u64,
        cx: &mut Context,
    ) -> Work<Option<Vec<u32>>> {
        while let Some(last) = self.stack.last_mut().filter(|_| cx.steps < until) {
            let Some((lost, column)) = last.next.pop().filter(|it| !reaches(it.0, ceiling)) else {
                self.stack.pop();
                continue;
            };
            let (bit, steps) = (1 << column, 150 + 10 * last.rows.len());
            let mut rows = Vec::with_capacity(last.rows.len());
            for &(columns, weight) in &last.rows {
                if columns & bit != 0 && columns & !BEGUN != bit {
                    rows.push((columns & !bit | BEGUN, weight));
                } else if columns & BEGUN == 0 {
                    rows.push((columns, weight));
                }
            }
            last.tried = column;
            if last.left == bit {
                let columns = self.stack.iter().flat_map(|it| &self.equals[it.tried as usize]);
                return Ok(Some(columns.copied().collect()));
            }
            let longer = Beginning::new(last.left & !bit, rows, lost);
            self.stack.push(longer);
            cx.spend(steps)?;
        }
        Ok(None)
    }
}

impl Beginning {
    fn new(left: u32, rows: Vec<(u32, f64)>, lost: f64) -> Self {
        let bits = |set: u32| {
            let rest = core::iter::successors(Some(set), |&set| Some(set & set.wrapping_sub(1)));
            rest.take_while(|&set| set != 0).map(u32::trailing_zeros)
        };
        let mut losses = [lost; MOST_COLUMNS];
        for &(columns, weight) in rows.iter().filter(|row| row.0 & BEGUN != 0) {
            bits(left & !columns).for_each(|column| losses[column as usize] += weight);
        }
        // An order is as good as its mirror image, so column 1 may wait for column 0.
        let allowed = if left & 1 == 1 { left & !2 } else { left };
        let mut next: Vec<(f64, u32)> = bits(allowed).map(|it| (losses[it as usize], it)).collect();
        next.sort_by(|a, b| b.0.total_cmp(&a.0));
        Self { left, rows, next, tried: 0 }
    }
}
