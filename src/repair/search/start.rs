//! Before and after the search: the quick repair, the parts, and the yes for what stays.

use alloc::rc::Rc;
use alloc::vec;
use alloc::vec::Vec;

use super::clash::{Clash, Shape};
use super::context::{Context, Work};
use super::copy::Source;
use super::ledger::Ledger;
use super::sieve::Sieve;
use super::table::{Kind, Sets};
use crate::c1p::Feed;
use crate::genome::ends::Ends;
use crate::genome::unrolled::Unrolled;
use crate::joined::Joined;
use crate::weights::Weights;
use crate::{
    Error, Items, Lists, Matrix, NONE, ObstructionFamily, Repair, Rest, c1p, conflicts, genome,
    greedy,
};

/// A hole of this many vertices more likely comes of a false edge than of a missing one.
const LONG_HOLE: usize = 6;

/// The quick repair of rows.
pub(super) fn greedy(
    items: Items,
    weights: Option<&[f64]>,
    cx: &mut Context,
) -> Result<Repair<Vec<u32>>, Error> {
    let matrix = items.matrix();
    let (rows, columns, entries) = (matrix.rows(), matrix.columns(), matrix.entries().len());
    if let Items::Genome(genome) = items {
        cx.workspace.reserve(genome::repair_workspace(rows, columns, entries))?;
        return genome::repair(genome, weights, &mut cx.workspace.arena())?.to_heap();
    }
    cx.workspace.reserve(greedy::workspace(rows, columns, entries))?;
    greedy::greedy(matrix, weights, &mut cx.workspace.arena())?.to_heap()
}

/// The quick repair of columns or vertices. It takes out an item of each clash, and then puts back
/// all that fit, the heaviest and the latest first.
///
/// The item is one whose weight a greedy packing has used up. That says little in a long hole, of
/// which the vertex goes that is cheapest and most loosely joined.
pub(super) fn quick(sieve: &mut Sieve, weights: Weights, cx: &mut Context) -> Work<Vec<u32>> {
    let all = Vec::from_iter(0..sieve.table.len() as u32);
    let weights: Vec<f64> = all.iter().map(|&item| weights.of(item).abs()).collect();
    let mut ledger = Ledger::new(&weights);
    let choose = &mut |clash: Clash, sieve: &Sieve, _: &mut Context| {
        if clash.shape != Shape::Vertices(ObstructionFamily::Hole) || clash.items.len() < LONG_HOLE
        {
            ledger.shares.clear();
            return ledger.exhaust(&Rc::new(clash), &sieve.table);
        }
        let shared = sieve.table.shared_neighbors(&clash.items).into_iter().zip(clash.items);
        let prices = shared.map(|(shared, it)| (weights[it as usize] * (shared + 1) as f64, it));
        prices.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a clash has items").1
    };
    sieve.start(&all);
    let mut removed = sieve.sweep(&all, choose, cx)?;
    removed.reverse();
    removed.sort_by(|&a, &b| weights[b as usize].total_cmp(&weights[a as usize]));
    sieve.restore(&all, &removed, cx)
}

/// Sets of items that no clash joins to each other, as far as they have a dropped item.
pub(super) fn parts(source: &Source, is_dropped: &[bool], cx: &mut Context) -> Work<Sets> {
    match source.kind {
        // A telomere row also clashes with rows that contain it.
        Kind::Rows if !source.telomeres().any() => overlapping(source.links, is_dropped, cx),
        Kind::Rows | Kind::Columns | Kind::Vertices(_) => connected(source, is_dropped, cx),
    }
}

/// The components of the overlap graph. A row that contains several conflicts does not join them.
fn overlapping(matrix: Matrix, is_dropped: &[bool], cx: &mut Context) -> Work<Sets> {
    let (mut workspace, mut parts) = (core::mem::take(&mut cx.workspace), Sets::empty());
    workspace.reserve(conflicts::workspace(matrix.rows(), matrix.columns(), 0))?;
    let pause = &mut |entries| cx.spend(10 * entries);
    for rows in conflicts::components(matrix, pause, &mut workspace.arena())?.iter() {
        if rows.iter().any(|&row| is_dropped[row as usize]) {
            parts.push(rows.iter().copied());
        }
    }
    cx.workspace = workspace;
    Ok(parts)
}

/// The sets of items that their links connect.
fn connected(source: &Source, is_dropped: &[bool], cx: &mut Context) -> Work<Sets> {
    let is_graph = matches!(source.kind, Kind::Vertices(_));
    let first_link =
        |item: u32| if is_graph { Some(item) } else { source.links.row(item).first().copied() };
    let mut room = vec![0; source.links.columns() as usize];
    let mut joined = Joined::new(&mut room);
    for (links, item) in source.links.iter().zip(0..) {
        joined.join(first_link(item).into_iter().chain(links.iter().copied()));
        cx.spend(10 * links.len())?;
    }
    let leaders: Vec<_> =
        (0..is_dropped.len() as u32).map(|it| Some(joined.leader(first_link(it)?))).collect();
    let (mut numbers, mut count) = (vec![NONE; source.links.columns() as usize], 0);
    for leader in leaders.iter().zip(is_dropped).filter(|it| *it.1).filter_map(|it| *it.0) {
        if numbers[leader as usize] == NONE {
            (numbers[leader as usize], count) = (count, count + 1);
        }
    }
    let members =
        leaders.iter().zip(0..).filter_map(|(&it, item)| Some([numbers[it? as usize], item]));
    Ok(Sets::gather(count as usize, members.filter(|it| it[0] != NONE)))
}

/// An order for the `kept` rows.
pub(super) fn order(matrix: Matrix, kept: &[u32], cx: &mut Context) -> Result<Vec<u32>, Error> {
    let mut order = vec![0; matrix.columns() as usize];
    cx.workspace.reserve(c1p::order_budget(kept.len() as u64, matrix.columns().into()).bytes())?;
    let holds = c1p::try_order(matrix, Feed::Rows(kept), &mut order, &mut cx.workspace.arena())?;
    debug_assert!(holds, "the kept rows have an order");
    Ok(order)
}

/// An order for the rows of a genome that are not dropped.
pub(super) fn genome_order(
    unrolled @ Unrolled { matrix, telomeres, .. }: Unrolled,
    is_dropped: &[bool],
    cx: &mut Context,
) -> Result<Vec<u32>, Error> {
    let (rows, columns) = (matrix.rows().into(), matrix.columns().into());
    let (mut order, is_kept) = (vec![0; columns as usize], |row: u32| !is_dropped[row as usize]);
    cx.workspace
        .reserve(Ends::order_budget(rows, columns).or(Unrolled::roll_up_budget(columns)).bytes())?;
    let kept = (0..matrix.rows()).filter(|&row| is_kept(row));
    let arena = &mut cx.workspace.arena();
    {
        let arena = &mut arena.scope();
        Ends::new(matrix, arena)?.order(kept, telomeres, &mut order, arena)?;
    }
    unrolled.roll_up(&mut order, is_kept, arena).map(|()| order)
}

/// The yes for the `kept` columns or vertices.
pub(super) fn rest(
    sieve: &mut Sieve,
    kept: &[u32],
    cx: &mut Context,
) -> Work<Rest<Vec<u32>, Vec<u64>>> {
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
