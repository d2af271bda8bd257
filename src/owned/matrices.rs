//! The problems about a [`Matrix`], each in a workspace that is freed when it returns.

use alloc::vec::Vec;

use super::copy::{own, own_lists, push};
use crate::repair::Explainer;
use crate::{
    Arena, C1p, Circular, Conflict, Error, Matrix, Orders, Repair, Tree, Tucker, Workspace,
};

/// The answer of [`conflicts`](super::conflicts): an owned [`Conflicts`](crate::Conflicts).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflicts {
    /// Every conflict, by its first row. Empty exactly when the matrix has a consecutive order.
    pub conflicts: Vec<Conflict<Vec<u32>>>,
    /// An order of the columns that suits every row outside them.
    pub order: Vec<u32>,
}

pub(crate) fn c1p(matrix: Matrix) -> Result<C1p<Vec<u32>>, Error> {
    within(matrix, crate::c1p::workspace, |arena| {
        Ok(match crate::c1p::solve(matrix, arena)? {
            C1p::Order(order) => C1p::Order(own(order)?),
            C1p::Tucker(tucker) => C1p::Tucker(tucker.to_heap()?),
        })
    })
}

pub(crate) fn circular(matrix: Matrix) -> Result<Circular<Vec<u32>>, Error> {
    within(matrix, crate::circular::workspace, |arena| {
        Ok(match crate::circular::solve(matrix, arena)? {
            Circular::Order(order) => Circular::Order(own(order)?),
            Circular::Tucker { pivot, tucker } => {
                Circular::Tucker { pivot, tucker: tucker.to_heap()? }
            }
        })
    })
}

pub(crate) fn tree(matrix: Matrix) -> Result<Orders<Vec<u32>>, Error> {
    within(matrix, crate::tree::workspace, |arena| {
        Ok(match crate::tree::solve(matrix, arena)? {
            Orders::Tree(Tree { columns, kinds, children }) => {
                Orders::Tree(Tree { columns, kinds: own(kinds)?, children: own_lists(children)? })
            }
            Orders::Tucker(tucker) => Orders::Tucker(tucker.to_heap()?),
        })
    })
}

pub(crate) fn conflicts(matrix: Matrix) -> Result<Conflicts, Error> {
    within(matrix, crate::conflicts::workspace, |arena| {
        let (found, mut conflicts) = (crate::conflicts::solve(matrix, arena)?, Vec::new());
        for &Conflict { rows, tucker } in found.conflicts {
            push(&mut conflicts, Conflict { rows: own(rows)?, tucker: tucker.to_heap()? })?;
        }
        Ok(Conflicts { conflicts, order: own(found.order)? })
    })
}

pub(crate) fn repair(matrix: Matrix, weights: Option<&[f64]>) -> Result<Repair<Vec<u32>>, Error> {
    within(matrix, crate::repair::workspace, |arena| {
        crate::repair::greedy(matrix, weights, arena)?.to_heap()
    })
}

pub(crate) fn explain(matrix: Matrix, dropped: &[u32]) -> Result<Vec<Tucker<Vec<u32>>>, Error> {
    let mut reasons = Vec::new();
    if dropped.is_empty() {
        return Ok(reasons);
    }
    let bytes = |rows, columns, entries| {
        Explainer::workspace(rows, columns, entries)
            .saturating_add(Explainer::explain_workspace(rows, columns, entries))
    };
    within(matrix, bytes, |arena| {
        let mut explainer = Explainer::new(matrix, dropped, arena)?;
        for &row in dropped {
            push(&mut reasons, explainer.explain(row, &mut arena.scope())?.to_heap()?)?;
        }
        Ok(reasons)
    })
}

/// Runs one of the checkers of a matrix.
#[cfg(feature = "app")]
pub(crate) fn checking(
    matrix: Matrix,
    checker: impl FnOnce(&mut Arena) -> Result<(), Error>,
) -> Result<(), Error> {
    within(matrix, |rows, columns, _| crate::check::matrix_workspace(rows, columns), checker)
}

pub(super) fn within<T>(
    matrix: Matrix,
    bytes: fn(u32, u32, usize) -> usize,
    work: impl FnOnce(&mut Arena) -> Result<T, Error>,
) -> Result<T, Error> {
    let bytes = bytes(matrix.rows(), matrix.columns(), matrix.entries().len());
    work(&mut Workspace::new(bytes)?.arena())
}
