//! The stage before the tree: a row has only one place to go, and counting finds it.
//!
//! Rows that are connected by overlaps cut their columns into *classes*, and put those in one order, up
//! to reversal, which is called a *line*. A row that lies inside one class starts a new line there. In
//! a PQ-tree a line is a Q-node, and its classes are the children.
//!
//! A row comes before those that lie inside it. So a row never holds a whole line and more, and no
//! line has to be looked at but those in which the row ends. Here the rows {a,b,c,d}, {b,c,d,e},
//! {f,g,h,i} and {g,h,i,j} have made two lines, whose classes `|` parts. The row {d,e,x,f} joins
//! them:
//!
//! ```text
//!     a | b c d | e     x     f | g h i | j     becomes     a | b c | d | e | x | f | g h i | j
//! ```
//!
//! Some rows *wait* for a tree that is built from the lines, which changes the time and never the
//! verdict. A row waits if it has a repeat, leaves many nested lines, or is one of many *pairs*, the rows
//! of two entries. So do all rows once the room for lines or the allowance for moves is used up.
//!
//! [`classes`] holds the lines, [`place`] adds a row to them, and [`layout`] writes them out.

mod classes;
mod layout;
mod place;
#[cfg(test)]
mod tests;

use core::hint::select_unpredictable;
use core::mem::replace;

use super::passes::{Feed, LONGEST_FETCHED};
use crate::arena::{CAN_PREFETCH, List};
use crate::budget::Budget;
use crate::matrix::sort_by_row;
use crate::pq::Joint;
use crate::{Arena, Error, Matrix, NONE};
use classes::Lines;
use layout::Frame;
use place::Outcome;

/// From this many columns on, the classes outgrow the cache.
const MANY_COLUMNS: u32 = 1 << 14;

/// In a [`Feed::Local`], the rows shorter than `SHORT` are taken by *strips*: first those that start in
/// the first `STRIP` columns, and so on. The classes of one strip stay in the cache.
const STRIP: u32 = 1 << 10;
const SHORT: u32 = 64;

/// Pairs wait if they are at least this many, and at least half as many as the columns.
const MANY_PAIRS: usize = 1 << 12;

/// Joining lines can move a class a logarithmic number of times, and opening them more often. The
/// stage stops after this many moves for each entry, which keeps it linear.
const MOVES_PER_ENTRY: usize = 4;

/// How far the stage came.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reached {
    /// The row at this place of the list conflicts with those before it.
    Conflict(usize),
    /// The rows of the list wait from this place on.
    Row(usize),
}

pub(super) const fn budget(columns: u64) -> Budget {
    let frames = Budget::NONE.array::<Frame>(Lines::most_lines(columns));
    let scratch = Budget::NONE.words(1, columns).or(frames);
    let keys = columns + columns / (STRIP / SHORT) as u64 + 3;
    Budget::NONE.words(1, keys).or(Lines::budget(columns).and(scratch))
}

/// Lists in `rows` those of `feed` that have two or more entries, the placed ones first, and writes an
/// `order` that suits those. Also writes its `joints`, if rows wait or the caller `wants_tree`. If all
/// rows wait, it may write neither. Keeps nothing in `arena`.
pub(super) fn line_up(
    matrix: Matrix,
    feed: Feed,
    rows: &mut List<u32>,
    order: &mut [u32],
    (joints, wants_tree): (&mut List<Joint>, bool),
    arena: &mut Arena,
) -> Result<Reached, Error> {
    let arena = &mut arena.scope();
    let Sizes { entries, pairs } = outermost_first(matrix, feed, rows, arena)?;
    // Many pairs join long lines all the time, and the tree does that without moving anything.
    let has_many_pairs = pairs >= MANY_PAIRS.max(order.len() / 2);
    if has_many_pairs && pairs == rows.len() {
        return Ok(Reached::Row(0));
    }
    let tried = rows.len() - if has_many_pairs { pairs } else { 0 };
    let mut lines = Lines::new(matrix.columns(), arena)?;
    let most_moves = entries.saturating_mul(MOVES_PER_ENTRY);
    let reached = place_rows(
        matrix,
        feed,
        &mut rows[..tried],
        most_moves,
        &mut lines,
        order,
        &mut arena.scope(),
    )?;
    if matches!(reached, Reached::Row(placed) if wants_tree || placed < rows.len()) {
        joints.extend(order.iter().map(|_| Joint::UNKNOWN));
    }
    lines.lay_out(order, joints, arena)?;
    Ok(reached)
}

struct Sizes {
    entries: usize,
    /// The number of rows that have two entries.
    pairs: usize,
}

/// Sorts the rows by falling length, which also makes the loops over them predictable. Strips do no
/// harm, since a row that lies inside another starts in the same strip or in a later one.
fn outermost_first(
    matrix: Matrix,
    feed: Feed,
    rows: &mut List<u32>,
    arena: &mut Arena,
) -> Result<Sizes, Error> {
    let (mut longest, mut entries) = (0, 0);
    rows.clear();
    let count = feed.len(matrix);
    let lengths = (0..count).map(|at| (feed.row(at), matrix.row(feed.row(at)).len()));
    for (_, length) in lengths.clone() {
        (longest, entries) = (longest.max(length), entries + length);
    }
    // Only repeats make a row longer than the matrix is wide.
    let longest = longest.min(matrix.columns() as usize);
    let last_strip = if matches!(feed, Feed::Local) { matrix.columns() / STRIP } else { 0 };
    // A row's key is its strip times `SHORT`, plus what it lacks to the longest. So this is the key of
    // an empty row, which like the pairs goes to the last strip.
    let last_key = (last_strip * SHORT) as usize + longest;
    let arena = &mut arena.scope();
    let starts = arena.take(last_key + 3, 0)?;
    rows.extend((0..count).map(|_| 0));
    let keyed = lengths.map(|(row, length)| {
        let mut strip = 0;
        if last_strip > 0 && length < SHORT as usize {
            let own = matrix.row(row).first().map_or(0, |column| column / STRIP);
            strip = select_unpredictable(length > 2, own, last_strip);
        }
        [strip * SHORT + longest.saturating_sub(length) as u32, row]
    });
    sort_by_row(keyed, starts, rows);
    rows.truncate(starts[last_key.saturating_sub(1)] as usize);
    Ok(Sizes { entries, pairs: rows.len() - starts[last_key.saturating_sub(2)] as usize })
}

/// `scratch` has a word for each column.
#[inline(never)] // Inlined, its loops run out of registers.
fn place_rows(
    matrix: Matrix,
    feed: Feed,
    rows: &mut [u32],
    most_moves: usize,
    lines: &mut Lines,
    scratch: &mut [u32],
    arena: &mut Arena,
) -> Result<Reached, Error> {
    let mut last_seen = arena.list(scratch.len())?;
    let fetches = CAN_PREFETCH && matrix.columns() >= MANY_COLUMNS;
    let is_scattered = !matches!(feed, Feed::Local);
    let mut placed = 0;
    for at in 0..rows.len() {
        if fetches {
            matrix.prefetch_rows(rows, at + 8);
            if is_scattered && at + 8 < rows.len() && matrix.row(rows[at]).len() <= LONGEST_FETCHED
            {
                lines.prefetch([2, 5, 8].map(|ahead| matrix.row(rows[at + ahead])));
            }
        }
        let row = matrix.row(rows[at]);
        let Some(ids) = scratch.get_mut(..row.len()) else { continue };
        let outcome = lines.place(row, ids, || has_repeat(row, at as u32, &mut last_seen));
        if outcome != Outcome::Waits {
            rows.swap(placed, at);
            placed += 1;
        }
        if outcome == Outcome::Conflicts {
            return Ok(Reached::Conflict(placed - 1));
        }
        if lines.moves > most_moves {
            break;
        }
    }
    Ok(Reached::Row(placed))
}

/// `last_seen` has room for each column. Its memory is not touched before the first call.
fn has_repeat(row: &[u32], stamp: u32, last_seen: &mut List<u32>) -> bool {
    last_seen.extend((0..last_seen.room()).map(|_| NONE));
    row.iter().any(|&column| replace(&mut last_seen[column as usize], stamp) == stamp)
}
