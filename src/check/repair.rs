//! Are these conflicts real, and does this repair work?

use super::order::{self, Shape};
use super::tucker::TuckerChecker;
use super::{get, places, require, require_sum, set};
use crate::weights::Weights;
use crate::{Arena, Conflict, Error, Matrix, NONE, Repair, Tucker};

/// Checks that the conflicts share no row, that each holds its Tucker submatrix, and that `order`,
/// if given, suits every row outside them. It does not check that each is one whole overlap
/// component. An empty list claims that there is an order, and proves nothing without one.
pub fn conflicts<L: AsRef<[u32]>>(
    matrix: Matrix,
    conflicts: impl IntoIterator<Item = Conflict<L>>,
    order: Option<&[u32]>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let mut checker = TuckerChecker::new(matrix, arena)?;
    let conflicts = conflicts.into_iter().map(|Conflict { rows, tucker }| {
        checker.check(tucker.as_slices(), None).map(|()| (rows, tucker.rows))
    });
    let groups = conflicts_with(matrix, conflicts, order.is_some(), arena)?;
    order.map_or(Ok(()), |order| order::check(matrix, order, Shape::Line, groups, arena))
}

/// Each conflict comes as its rows and those of its checked witness. Returns each row's conflict, or
/// `NONE`.
pub(super) fn conflicts_with<'a, L: AsRef<[u32]>>(
    matrix: Matrix,
    conflicts: impl Iterator<Item = Result<(L, L), Error>>,
    has_order: bool,
    arena: &mut Arena<'a>,
) -> Result<&'a [u32], Error> {
    let groups = arena.take(matrix.rows() as usize, NONE)?;
    for (conflict, group) in conflicts.zip(0..) {
        let (rows, witness) = conflict?;
        for &row in rows.as_ref() {
            require(set(groups, row, group)? == NONE)?;
        }
        for &row in witness.as_ref() {
            require(get(groups, row)? == group)?;
        }
    }
    require(has_order || groups.iter().any(|&group| group != NONE))?;
    Ok(groups)
}

/// Checks that the order suits every kept row, that the dropped weight adds up, and that each
/// explanation is a Tucker submatrix of its dropped row and kept rows only. It does not check that
/// the repair is the cheapest.
///
/// Without `weights` every row weighs 1. Each explanation takes time linear in its rows.
pub fn repair<L: AsRef<[u32]>>(
    matrix: Matrix,
    weights: Option<&[f64]>,
    answer: &Repair<L>,
    explanations: impl IntoIterator<Item = (u32, Tucker<L>)>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let mut checker = TuckerChecker::new(matrix, arena)?;
    let explanations = explanations
        .into_iter()
        .map(|(row, tucker)| checker.check(tucker.as_slices(), None).map(|()| (row, tucker.rows)));
    let dropped = repair_with(matrix, weights, answer, explanations, arena)?;
    order::check(matrix, answer.order.as_ref(), Shape::Line, dropped, arena)
}

/// Checks all but the order. Each explanation comes as its row and the rows of its checked witness.
/// Returns each row's place among the dropped ones, or `NONE`.
pub(super) fn repair_with<'a, L: AsRef<[u32]>>(
    matrix: Matrix,
    weights: Option<&[f64]>,
    answer: &Repair<L>,
    explanations: impl Iterator<Item = Result<(u32, L), Error>>,
    arena: &mut Arena<'a>,
) -> Result<&'a [u32], Error> {
    let weights = Weights::new(matrix, weights)?;
    let dropped = places(answer.dropped.as_ref(), matrix.rows(), arena)?;
    require_sum(answer.dropped_weight, weights.total(answer.dropped.as_ref()))?;
    // The kept rows have an order, so a witness with no other dropped row holds this one.
    for explanation in explanations {
        let (explained, witness) = explanation?;
        for &row in witness.as_ref() {
            require(row == explained || get(dropped, row)? == NONE)?;
        }
    }
    Ok(dropped)
}
