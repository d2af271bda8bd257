//! Is each row consecutive in this order?

use super::{get, places, require, set};
use crate::{Arena, Error, Matrix, NONE};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Line,
    Circle,
}

/// Rows whose entry in `excused` is not `NONE` are skipped.
///
/// A row is consecutive when just one of its places is followed by a place that is not in it. Most
/// rows pass a quicker test first.
pub(super) fn check(
    matrix: Matrix,
    order: &[u32],
    shape: Shape,
    excused: &[u32],
    arena: &mut Arena,
) -> Result<(), Error> {
    let count = matrix.columns();
    require(order.len() == count as usize)?;
    let places = places(order, count, arena)?;
    let last_row = arena.take(order.len() + 1, NONE)?;
    for (columns, row) in matrix.iter().zip(0..) {
        if get(excused, row).is_ok_and(|excuse| excuse != NONE) {
            continue;
        }
        if columns.is_sorted_by(|a, b| a < b) && fills_its_span(columns, places)? {
            continue;
        }
        for &column in columns {
            set(last_row, get(places, column)?, row)?;
        }
        // On a circle, the place after the last is the first.
        if shape == Shape::Circle {
            set(last_row, count, get(last_row, 0)?)?;
        }
        let (mut first_end, mut last_end) = (NONE, 0);
        for &column in columns {
            let place = get(places, column)?;
            let is_end = get(last_row, place + 1)? != row;
            first_end = first_end.min(if is_end { place } else { NONE });
            last_end = last_end.max(if is_end { place } else { 0 });
        }
        require(first_end >= last_end)?;
    }
    Ok(())
}

/// Whether `columns`, which must have no repeat, are as many as the places that they span.
fn fills_its_span(columns: &[u32], places: &[u32]) -> Result<bool, Error> {
    let (mut first, mut last) = (NONE, 0);
    for &column in columns {
        let place = get(places, column)?;
        (first, last) = (first.min(place), last.max(place));
    }
    Ok(last.saturating_sub(first) as usize + 1 == columns.len())
}
