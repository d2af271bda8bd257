//! Each row's reach, by partition refinement.
//!
//! All columns start in one *class*. Each row in turn, largest first, splits every class that it
//! cuts, and moves its own columns to that class's right end. In the final order, every class that
//! ever existed is a stretch. So the first row to separate two columns of a given row is the first
//! whose split falls between that row's outermost columns.

use crate::arena::{List, prefetch};
use crate::budget::Budget;
use crate::{Arena, Error, Matrix, NONE, c1p};

/// A row of `size` columns moved its part of a class to the places `start..end`.
#[derive(Clone, Copy)]
struct Split {
    start: u32,
    end: u32,
    size: u32,
}

/// The places `start..end`. Those from `moved` on are in the current row.
#[derive(Clone, Copy)]
struct Class {
    start: u32,
    moved: u32,
    end: u32,
}

/// A column's place in the present order, and the class that holds it.
#[derive(Clone, Copy)]
struct Position {
    place: u32,
    class: u32,
}

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let refining =
        Budget::NONE.array::<Position>(columns).array::<Class>(columns + 1).words(2, columns + 1);
    let matching =
        Budget::NONE.words(3, rows).words(1, columns).and(Matrix::budget(columns + 1, rows));
    refining.or(matching).array::<Split>(columns).words(1, columns)
}

/// Writes for each row the size of the largest row that overlaps it and is no smaller, if any.
pub(super) fn find_reaches<E: From<Error>>(
    matrix: Matrix,
    largest_first: &[u32],
    sizes: &[u32],
    reaches: &mut [u32],
    pause: &mut impl FnMut(usize) -> Result<(), E>,
    arena: &mut Arena,
) -> Result<(), E> {
    let (arena, count) = (&mut arena.scope(), matrix.columns());
    let mut splits = arena.list(count as usize)?;
    let places = arena.take(count as usize, 0)?;
    refine(matrix, largest_first, sizes, &mut splits, places, pause, &mut arena.scope())?;

    // List the rows at their last place, by rising first place. Empty rows sort last and are skipped.
    let mut ends = arena.list(sizes.len())?;
    ends.extend(matrix.iter().map(|row| c1p::ends(row, places)));
    pause(matrix.entries().len())?;
    let by_left = ends.iter().zip(0..).map(|(&(left, _), row)| [left.min(count), row]);
    let by_left = Matrix::gather(count + 1, matrix.rows(), sizes.len(), by_left, arena)?.entries();
    let (first, next) = (arena.take(count as usize, NONE)?, arena.take(sizes.len(), NONE)?);
    for &row in by_left.iter().rev().filter(|&&row| sizes[row as usize] > 1) {
        next[row as usize] = core::mem::replace(&mut first[ends[row as usize].1 as usize], row);
    }

    for split in splits.iter() {
        for head in &mut first[split.start as usize..split.end as usize] {
            while let row = *head as usize
                && ends.get(row).is_some_and(|&(left, _)| left < split.start)
            {
                reaches[row] = if split.size >= sizes[row] { split.size } else { 0 };
                *head = next[row];
            }
        }
    }
    Ok(())
}

/// Logs the splits in order, and writes each column's final place.
fn refine<E: From<Error>>(
    matrix: Matrix,
    largest_first: &[u32],
    sizes: &[u32],
    splits: &mut List<Split>,
    places: &mut [u32],
    pause: &mut impl FnMut(usize) -> Result<(), E>,
    arena: &mut Arena,
) -> Result<(), E> {
    let count = matrix.columns();
    let columns = arena.identity(places.len())?;
    let mut positions = arena.list(places.len())?;
    positions.extend((0..count).map(|place| Position { place, class: 0 }));
    let mut classes = arena.list(places.len() + 1)?;
    classes.push(Class { start: 0, moved: count, end: count });
    let mut touched = arena.list(places.len() + 1)?;

    for (at, &row) in largest_first.iter().enumerate() {
        pause(sizes[row as usize] as usize)?;
        matrix.prefetch_rows(largest_first, at);
        if let Some(&soon) = largest_first.get(at + 3) {
            matrix.row(soon).iter().for_each(|&column| prefetch(&positions, column as usize));
        }
        for &column in matrix.row(row) {
            let position = positions[column as usize];
            let class = &mut classes[position.class as usize];
            if position.place < class.moved {
                touched.push_if(position.class, class.moved == class.end);
                class.moved -= 1;
                let other = core::mem::replace(&mut columns[class.moved as usize], column);
                columns[position.place as usize] = other;
                positions[other as usize].place = position.place;
                positions[column as usize].place = class.moved;
            }
        }
        while let Some(index) = touched.pop() {
            let Class { start, moved, end } = classes[index as usize];
            if moved == start {
                classes[index as usize].moved = end;
                continue;
            }
            for &column in &columns[moved as usize..end as usize] {
                positions[column as usize].class = classes.len() as u32;
            }
            classes[index as usize].end = moved;
            classes.push(Class { start: moved, moved: end, end });
            splits.push(Split { start: moved, end, size: sizes[row as usize] });
        }
    }
    for (place, position) in places.iter_mut().zip(positions.iter()) {
        *place = position.place;
    }
    Ok(())
}
