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
    let groups = arena.take(matrix.rows() as usize, NONE)?;
    {
        let arena = &mut arena.scope();
        let mut checker = TuckerChecker::new(matrix, arena)?;
        for (conflict, group) in conflicts.into_iter().zip(0..) {
            for &row in conflict.rows.as_ref() {
                require(set(groups, row, group)? == NONE)?;
            }
            for &row in conflict.tucker.rows.as_ref() {
                require(get(groups, row)? == group)?;
            }
            checker.check(conflict.tucker.as_slices(), None)?;
        }
    }
    match order {
        Some(order) => order::check(matrix, order, Shape::Line, groups, arena),
        None => require(groups.iter().any(|&group| group != NONE)),
    }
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
    let (weights, arena) = (Weights::new(matrix, weights)?, &mut arena.scope());
    let dropped = places(answer.dropped.as_ref(), matrix.rows(), arena)?;
    require_sum(answer.dropped_weight, weights.total(answer.dropped.as_ref()))?;
    order::check(matrix, answer.order.as_ref(), Shape::Line, dropped, &mut arena.scope())?;

    // The kept rows have an order, so a Tucker submatrix with no other dropped row holds this one.
    let mut checker = TuckerChecker::new(matrix, arena)?;
    for (explained, tucker) in explanations {
        for &row in tucker.rows.as_ref() {
            require(row == explained || get(dropped, row)? == NONE)?;
        }
        checker.check(tucker.as_slices(), None)?;
    }
    Ok(())
}
