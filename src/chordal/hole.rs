//! The elimination test, and the hole that a failure leads to (Tarjan and Yannakakis 1985).

use super::visits::Visits;
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, Graph, NONE};

pub(crate) const fn hole_budget(vertices: u64) -> Budget {
    Budget::NONE.words(3, vertices)
}

/// The ranks of a vertex and of two of its earlier neighbours that are not adjacent. `latest` is
/// its earlier neighbour of the highest rank.
#[derive(Clone, Copy)]
struct Fork {
    vertex: u32,
    latest: u32,
    other: u32,
}

/// Writes a hole and returns `true`, unless each vertex's earlier neighbours form a clique.
///
/// It tests that the graph is symmetric before it writes a hole. After `false`, that test is left
/// to the caller.
pub(crate) fn find_hole(
    graph: Graph,
    visits: &Visits,
    hole: &mut List<u32>,
    arena: &mut Arena,
) -> Result<bool, Error> {
    let Some(fork) = first_fork(visits, &mut arena.scope())? else { return Ok(false) };
    graph.require_symmetric(arena)?;

    // A shortest way round, through earlier vertices that are no neighbours of the fork's vertex.
    // It leads to `other` from any earlier neighbour that is not adjacent to `other`.
    let arena = &mut arena.scope();
    let ranks = arena.take(visits.vertex.len(), 0)?;
    visits.vertex.iter().zip(0..).for_each(|(&vertex, rank)| ranks[vertex as usize] = rank);
    let reached_from = arena.take(fork.vertex as usize, NONE)?;
    for &neighbor in visits.earlier(fork.vertex) {
        reached_from[neighbor as usize] = fork.vertex;
    }
    // Those that are adjacent to it get another mark: the way neither starts nor passes there.
    for &neighbor in graph.neighbors(visits.vertex[fork.other as usize]) {
        if let Some(mark) = reached_from.get_mut(ranks[neighbor as usize] as usize)
            && *mark != NONE
        {
            *mark = fork.other;
        }
    }
    reached_from[fork.other as usize] = NONE;
    let mut queue = arena.list(fork.vertex as usize)?;
    queue.push(fork.latest);
    for &neighbor in visits.earlier(fork.vertex) {
        queue.push_if(
            neighbor,
            neighbor != fork.latest && reached_from[neighbor as usize] == fork.vertex,
        );
    }
    let mut done = 0;
    while reached_from[fork.other as usize] == NONE {
        let from = queue[done];
        done += 1;
        for &neighbor in graph.neighbors(visits.vertex[from as usize]) {
            let rank = ranks[neighbor as usize];
            if reached_from.get(rank as usize) == Some(&NONE) {
                reached_from[rank as usize] = from;
                queue.push(rank);
            }
        }
    }
    let ranks =
        core::iter::successors(Some(fork.other), |&rank| reached_from.get(rank as usize).copied());
    hole.extend(ranks.map(|rank| visits.vertex[rank as usize]));
    Ok(true)
}

/// The fork at the lowest rank, if there is one.
///
/// Call a vertex a *child* of its latest earlier neighbour. There is no fork if each child's other
/// earlier neighbours are earlier neighbours of its parent too. All children of one parent are
/// tested together, so that the parent's list is marked only once. A list that lies within the previous
/// one needs no test: it is a clique unless there is a fork at a lower rank.
fn first_fork(visits: &Visits, arena: &mut Arena) -> Result<Option<Fork>, Error> {
    let count = visits.vertex.len();
    let (first_child, next_child) = (arena.take(count, NONE)?, arena.take(count, NONE)?);
    for (list, rank) in visits.earlier_lists.iter().zip(0..) {
        if list.count >= 2 && !list.is_within_previous() {
            next_child[rank as usize] =
                core::mem::replace(&mut first_child[list.latest as usize], rank);
        }
    }
    let adjacent_to = arena.take(count, NONE)?;
    let mut first: Option<Fork> = None;
    for (&child, latest) in first_child.iter().zip(0..).filter(|&(&child, _)| child != NONE) {
        adjacent_to[latest as usize] = latest;
        for &neighbor in visits.earlier(latest) {
            adjacent_to[neighbor as usize] = latest;
        }
        let mut vertex = child;
        while vertex != NONE {
            let stranger =
                visits.earlier(vertex).iter().find(|&&w| adjacent_to[w as usize] != latest);
            if let Some(&other) = stranger
                && first.is_none_or(|first| vertex < first.vertex)
            {
                first = Some(Fork { vertex, latest, other });
            }
            vertex = next_child[vertex as usize];
        }
    }
    Ok(first)
}
