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
/// A row is consecutive when just one of its places is followed by a place that is not in it.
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
