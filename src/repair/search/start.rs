//! Before and after the search: the quick repair, the parts, and the yes for what stays.

use alloc::vec;
use alloc::vec::Vec;

use super::context::{Context, Work};
use super::ledger::Ledger;
use super::sieve::Sieve;
use super::table::{Kind, Sets};
use crate::weights::Weights;
use crate::{Error, Lists, Matrix, PqTree, Rest, c1p, conflicts};

/// The quick repair of columns or vertices. It takes out items that a greedy packing has used up,
/// and then puts back all that fit, the heaviest and the latest first.
pub(super) fn quick(sieve: &mut Sieve, weights: Weights, cx: &mut Context) -> Work<Vec<u32>> {
    let all = Vec::from_iter(0..sieve.table.len() as u32);
    let weights: Vec<f64> = all.iter().map(|&item| weights.of(item)).collect();
    let mut removed = Ledger::new(&weights).fill(sieve, &mut drop, cx)?;
    removed.reverse();
    removed.sort_by(|&a, &b| weights[b as usize].abs().total_cmp(&weights[a as usize].abs()));
    sieve.restore(&all, &removed, cx)
}

/// The conflicts of a matrix are the components of its overlap graph that have a dropped row.
pub(super) fn parts_of_rows(matrix: Matrix, is_dropped: &[bool], cx: &mut Context) -> Work<Sets> {
    cx.workspace.reserve(conflicts::workspace(matrix.rows(), matrix.columns(), 0))?;
    let mut parts = Sets::empty();
    for rows in conflicts::components(matrix, &mut cx.workspace.arena())?.iter() {
        if rows.iter().any(|&row| is_dropped[row as usize]) {
            parts.push(rows.iter().copied());
        }
    }
    Ok(parts)
}

/// The connected components that have a dropped column or vertex.
pub(super) fn connected_parts(
    sieve: &mut Sieve,
    is_dropped: &[bool],
    cx: &mut Context,
) -> Work<Sets> {
    let (mut parts, mut is_waiting) = (Sets::empty(), is_dropped.to_vec());
    sieve.start(&Vec::from_iter(0..is_dropped.len() as u32));
    for item in 0..is_dropped.len() {
        if is_waiting[item] {
            let mut members = sieve.ball(item as u32, usize::MAX, cx)?;
            members.sort_unstable();
            members.iter().for_each(|&member| is_waiting[member as usize] = false);
            parts.push(members);
        }
    }
    Ok(parts)
}

/// An order for the `kept` rows.
pub(super) fn order(matrix: Matrix, kept: &[u32], cx: &mut Context) -> Result<Vec<u32>, Error> {
    let mut order = vec![0; matrix.columns() as usize];
    cx.workspace.reserve(PqTree::workspace(matrix.columns()))?;
    c1p::order_rows(matrix, kept, &mut order, &mut cx.workspace.arena()).map(|()| order)
}

/// The yes for the `kept` columns or vertices.
pub(super) fn rest(
    sieve: &mut Sieve,
    kept: &[u32],
    cx: &mut Context,
) -> Work<Rest<Vec<u32>, Vec<u64>>> {
    debug_assert!(sieve.table.kind != Kind::Rows);
    let original = |list: Vec<u32>| list.into_iter().map(|at| kept[at as usize]).collect();
    let spread = |ends: Vec<u64>, count| {
        let mut all = vec![0; count];
        kept.iter().zip(ends).for_each(|(&vertex, end)| all[vertex as usize] = end);
        all
    };
    let count = sieve.table.len();
    Ok(match sieve.table.solve(kept, cx)?.ok().expect("a repair leaves no clash") {
        Rest::Order(order) => Rest::Order(original(order)),
        Rest::Intervals { left, right } => {
            Rest::Intervals { left: spread(left, count), right: spread(right, count) }
        }
        Rest::Elimination { order, cliques: Lists { starts, items } } => {
            let cliques = Lists { starts, items: original(items) };
            Rest::Elimination { order: original(order), cliques }
        }
    })
}
