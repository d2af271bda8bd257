//! An order for a matrix whose rows each fit in a machine word.
//!
//! At that size a PQ-tree is all overhead. A row that overlaps one already placed has only one
//! place to go (Fulkerson and Gross 1965), so each overlap component is lined up with a few word
//! operations per row. Components nest, and the outer ones are placed first.

use crate::arena::List;
use crate::budget::{Budget, min};
use crate::{Arena, Error, Matrix};

const MOST_COLUMNS: usize = u64::BITS as usize;
/// Overlaps are found by trying all pairs of rows.
const MOST_ROWS: u32 = 128;

/// Disjoint sets of columns, none empty, from left to right.
type Classes<'a> = List<'a, u64>;

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let classes = Budget::NONE.array::<u64>(min(columns, MOST_COLUMNS as u64));
    classes.and(classes).array::<u64>(min(rows, MOST_ROWS as u64))
}

/// Fills `order`, if the matrix is small enough and has one.
pub(super) fn try_order(
    matrix: Matrix,
    order: &mut [u32],
    arena: &mut Arena,
) -> Result<bool, Error> {
    if !(1..=MOST_COLUMNS).contains(&order.len()) || matrix.rows() > MOST_ROWS {
        return Ok(false);
    }
    let arena = &mut arena.scope();
    let mut rows = arena.list(matrix.rows() as usize)?;
    for columns in matrix.iter() {
        let row = columns.iter().fold(0u64, |row, &column| row | 1 << column);
        // Clearing the lowest bit leaves 0 in a row of fewer than two columns, which fits any
        // order.
        rows.push_if(row, row & row.wrapping_sub(1) != 0);
    }

    let (mut classes, mut line) = (arena.list(order.len())?, arena.list(order.len())?);
    classes.push(u64::MAX >> (MOST_COLUMNS - order.len()));
    let mut waiting = rows.into_slice();
    // A row that contains another is the larger number, so no waiting row contains the largest.
    while let Some(outermost) = (0..waiting.len()).max_by_key(|&at| waiting[at]) {
        waiting.swap(0, outermost);
        let Some(placed) = line_up(waiting, &mut line) else { return Ok(false) };
        nest(&mut classes, &mut line);
        waiting = &mut waiting[placed..];
    }

    let mut places = order.iter_mut();
    for mut class in classes.iter().copied() {
        while class != 0
            && let Some(place) = places.next()
        {
            (*place, class) = (class.trailing_zeros(), class & (class - 1));
        }
    }
    Ok(true)
}

/// Moves the component of the first row to the front, writes its classes, and returns its size.
fn line_up(rows: &mut [u64], line: &mut Classes) -> Option<usize> {
    line.set(&rows[..1]);
    let (mut union, mut done, mut reached) = (rows[0], 0, 1);
    while done < reached {
        let row = rows[done];
        if done > 0 {
            place(line, row, union)?;
        }
        let waiting = reached..rows.len();
        for at in waiting {
            let (other, shared) = (rows[at], rows[at] & row);
            rows.swap(at, reached);
            reached += usize::from((shared != 0) & (shared != row) & (shared != other));
        }
        (union, done) = (union | row, done + 1);
    }
    Some(reached)
}

/// Refines `line`, which covers `union`, by a row that overlaps one of its rows.
fn place(line: &mut Classes, row: u64, union: u64) -> Option<()> {
    if row & !union != 0 {
        let end = *line.last()?;
        if end & !row != 0 && row & union & !end != 0 {
            line.reverse();
        }
        line.push(row & !union);
    }
    let first = line.iter().position(|class| class & row != 0)?;
    let last = line.iter().rposition(|class| class & row != 0)?;
    if line.get(first + 1..last)?.iter().any(|class| class & !row != 0) {
        return None;
    }
    for (at, outside) in [(last, last + 1), (first, first)] {
        let rest = line[at] & !row;
        if rest != 0 {
            line[at] &= row;
            insert(line, outside, &[rest]);
        }
    }
    Some(())
}

/// A component lies within one class of those around it, and goes to that class's right end.
fn nest(classes: &mut Classes, line: &mut Classes) {
    if line.first() > line.last() {
        line.reverse();
    }
    let union = line.iter().fold(0, |union, class| union | class);
    let host = classes.iter().position(|class| class & union != 0).unwrap_or(0);
    let rest = classes[host] & !union;
    classes[host] = if rest == 0 { line[0] } else { rest };
    insert(classes, host + 1, &line[usize::from(rest == 0)..]);
}

fn insert(classes: &mut Classes, at: usize, new: &[u64]) {
    let end = classes.len();
    classes.extend(new.iter().copied());
    classes.copy_within(at..end, at + new.len());
    classes[at..][..new.len()].copy_from_slice(new);
}

#[cfg(test)]
mod tests {
    use alloc::vec;
    use alloc::vec::Vec;
    use core::mem::MaybeUninit;

    use super::super::passes::{Feed, order_until_conflict};
    use super::*;
    use crate::{C1p, check};

    /// The public call would hide a missed order, since the tree then finds it.
    #[test]
    fn it_finds_an_order_exactly_when_the_tree_does() {
        let (mut random, mut verdicts) = (fastrand::Rng::with_seed(1), [0; 2]);
        let mut buffer = vec![MaybeUninit::uninit(); 1 << 13];
        for _ in 0..20_000 {
            let mut hidden: Vec<u32> = (0..random.u32(1..80).min(64)).collect();
            random.shuffle(&mut hidden);
            let (mut starts, mut entries) = (vec![0], Vec::new());
            for _ in 0..random.u32(..=MOST_ROWS) >> random.u32(..4) {
                let start = random.usize(..hidden.len());
                entries.extend(hidden[start..].iter().take(random.usize(..=64) >> random.u32(..4)));
                entries.extend(random.choice(&hidden).filter(|_| random.u32(..25) == 0));
                starts.push(entries.len() as u32);
            }
            let matrix = Matrix::new(hidden.len() as u32, &starts, &entries).unwrap();
            let (arena, mut order) = (&mut Arena::new(&mut buffer), hidden);
            let holds =
                order_until_conflict(matrix, Feed::All, &mut order, arena).unwrap().is_none();
            assert_eq!(try_order(matrix, &mut order, arena), Ok(holds));
            assert!(!holds || check::c1p(matrix, &C1p::Order(order), arena).is_ok());
            verdicts[usize::from(holds)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 4000), "{verdicts:?}");
    }
}
