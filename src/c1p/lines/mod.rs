//! The stage before the tree: most rows have only one place to go, and counting finds it.
//!
//! The columns that lie in the same placed rows form a *class*. Rows that are connected by overlaps
//! put their classes in one order, up to reversal, which is called a *line*. In a PQ-tree a line is
//! a Q-node, and its classes are the children. A column in no placed row is *free*.
//!
//! The rows come by falling length. So no line is shorter than the row at hand, and a row that fits
//! touches at most two lines. Here `|` parts the classes, and the row is {c,d,e,x,f}:
//!
//! ```text
//!     a | b c | d e      x      f g | h        becomes        a | b | c | d e | x | f | g | h
//! ```
//!
//! A row that lies inside one class says nothing about that class's line, and *waits*. It is tried
//! again, since later rows may split the class. The rows that still wait go to a tree that is built
//! from the lines.
//!
//! This stage never says no. It stops at a row that does not fit, and hands that to the tree first.
//! It also stops where it does not pay, so all its limits are about speed alone.
//!
//! [`classes`] holds the lines, [`place`] adds a row to them, and [`layout`] writes them out.

mod classes;
mod layout;
mod place;
#[cfg(test)]
mod tests;

use super::Feed;
use crate::arena::{CAN_PREFETCH, List};
use crate::budget::Budget;
use crate::matrix::sort_by_row;
use crate::{Arena, Error, Matrix};
use classes::Lines;
use place::Outcome;

/// From this many columns on, the classes outgrow the cache.
const MANY_COLUMNS: u32 = 1 << 14;

pub(super) const fn budget(columns: u64) -> Budget {
    Budget::NONE.words(1, columns + 2).or(Lines::budget(columns))
}

/// Lists in `rows` those of `feed` that have two or more entries, and returns how many of them it
/// has placed. Those come first. Writes their lines to `layout`, in the form that
/// [`PqTree::with_lines`](crate::PqTree::with_lines) reads. Keeps nothing in `arena`.
pub(crate) fn line_up(
    matrix: Matrix,
    feed: Feed,
    rows: &mut List<u32>,
    layout: &mut [u32],
    arena: &mut Arena,
) -> Result<usize, Error> {
    let arena = &mut arena.scope();
    let entries = longest_first(matrix, feed, rows, arena)?;
    let mut lines = Lines::new(matrix.columns(), entries, arena)?;
    let is_large = matrix.columns() >= MANY_COLUMNS;
    // Pairs join lines all the time. Outside the cache, the tree does that faster.
    let are_most_pairs = rows.get(rows.len() / 2).is_some_and(|&row| matrix.row(row).len() == 2);
    let mut pass = Pass { matrix, placed: 0, entries, fetches: CAN_PREFETCH && is_large };
    if !(is_large && are_most_pairs) {
        while pass.run(&mut lines, rows, layout) {}
    }
    lines.lay_out(layout);
    Ok(pass.placed)
}

/// Sorts the rows, which also makes the loops over them predictable. Returns their entries.
fn longest_first(
    matrix: Matrix,
    feed: Feed,
    rows: &mut List<u32>,
    arena: &mut Arena,
) -> Result<usize, Error> {
    let (mut longest, mut entries) = (0, 0);
    rows.clear();
    let count = feed.len(matrix);
    let lengths = (0..count).map(|at| (feed.row(at), matrix.row(feed.row(at)).len()));
    for (_, length) in lengths.clone() {
        (longest, entries) = (longest.max(length), entries + length);
    }
    // Only repeats make a row longer than the matrix is wide.
    let longest = longest.min(matrix.columns() as usize);
    let arena = &mut arena.scope();
    let starts = arena.take(longest + 3, 0)?;
    rows.extend((0..count).map(|_| 0));
    let keyed = lengths.map(|(row, length)| [longest.saturating_sub(length) as u32, row]);
    sort_by_row(keyed, starts, rows);
    rows.truncate(starts[longest.saturating_sub(1)] as usize);
    Ok(entries)
}

/// The passes over the rows that wait.
struct Pass<'m> {
    matrix: Matrix<'m>,
    /// The number of rows that are placed. They are at the front of the list.
    placed: usize,
    /// The entries of the other rows.
    entries: usize,
    fetches: bool,
}

impl Pass<'_> {
    /// Tries each row that waits, and returns whether another pass is worth its time. That needs
    /// half of the entries placed, so all passes together are linear.
    fn run(&mut self, lines: &mut Lines, rows: &mut [u32], scratch: &mut [u32]) -> bool {
        let (mut placed, mut waiting) = (0, 0);
        let untried = self.placed..rows.len();
        for at in untried {
            if self.fetches {
                self.matrix.prefetch_rows(rows, at + 8);
                if let Some(&later) = rows.get(at + 8) {
                    lines.prefetch(self.matrix.row(later), self.matrix.row(rows[at + 4]));
                }
            }
            let row = self.matrix.row(rows[at]);
            match lines.place(row, scratch) {
                Outcome::Placed => {
                    rows.swap(self.placed, at);
                    self.placed += 1;
                    placed += row.len();
                }
                Outcome::Waits => {
                    waiting += row.len();
                    // Nested rows nearly all wait, and the tree would only do them over again.
                    if waiting > placed + self.entries / 16 {
                        return false;
                    }
                }
                Outcome::Stops => {
                    rows.swap(self.placed, at);
                    return false;
                }
            }
        }
        self.entries = waiting;
        (1..=placed).contains(&waiting)
    }
}
