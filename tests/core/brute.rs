//! The definitions, taken literally.

use std::collections::BTreeSet;

use lbcert::{Obstruction, Tucker};

use crate::families;
use crate::inputs::Rows;

pub fn permutations(count: u32) -> Vec<Vec<u32>> {
    (0..count).fold(vec![vec![]], |shorter, new| {
        let insert = |old: &Vec<u32>, at| [&old[..at], &[new], &old[at..]].concat();
        shorter.iter().flat_map(|old| (0..=old.len()).map(move |at| insert(old, at))).collect()
    })
}

pub fn are_distinct_below(values: &[u32], count: u32) -> bool {
    values.iter().all(|&value| value < count) && BTreeSet::from_iter(values).len() == values.len()
}

pub fn is_permutation(values: &[u32], count: u32) -> bool {
    values.len() == count as usize && are_distinct_below(values, count)
}

pub fn suits(input: &Rows, order: &[u32], circular: bool) -> bool {
    input.rows.iter().all(|row| {
        let before = |place: usize| match place {
            0 => circular && row.contains(&order[order.len() - 1]),
            _ => row.contains(&order[place - 1]),
        };
        (0..order.len()).filter(|&place| row.contains(&order[place]) && !before(place)).count() <= 1
    })
}

pub fn orders(input: &Rows, circular: bool) -> BTreeSet<Vec<u32>> {
    permutations(input.columns).into_iter().filter(|order| suits(input, order, circular)).collect()
}

pub fn is_tucker(input: &Rows, tucker: &Tucker<Vec<u32>>, pivot: Option<u32>) -> bool {
    let Some(pattern) = families::tucker(tucker.family, tucker.rows.len() as u32) else {
        return false;
    };
    let entry =
        |row, column| input.has(row, column) != pivot.is_some_and(|pivot| input.has(row, pivot));
    let matches = |(&row, i)| {
        tucker.columns.iter().zip(0..).all(|(&c, j)| entry(row, c) == pattern.has(i, j))
    };
    tucker.columns.len() == pattern.columns as usize
        && are_distinct_below(&tucker.rows, input.count())
        && are_distinct_below(&tucker.columns, input.columns)
        && pivot.is_none_or(|pivot| pivot < input.columns)
        && tucker.rows.iter().zip(0..).all(matches)
}

pub fn pairs(count: u32) -> impl Iterator<Item = (u32, u32)> {
    (0..count).flat_map(|b| (0..b).map(move |a| (a, b)))
}

pub fn is_obstruction(graph: &Rows, found: &Obstruction<Vec<u32>>) -> bool {
    let n = found.vertices.len() as u32;
    let Some(edges) = families::obstruction(found.family, n) else { return false };
    let (pattern, vertex) = (Rows::from_edges(n, &edges), |i| found.vertices[i as usize]);
    are_distinct_below(&found.vertices, graph.columns)
        && pairs(n).all(|(i, j)| graph.has(vertex(i), vertex(j)) == pattern.has(i, j))
}

pub fn is_model<E: Ord + Copy>(graph: &Rows, left: &[E], right: &[E]) -> bool {
    let meet =
        |a, b| left[a as usize] <= right[b as usize] && left[b as usize] <= right[a as usize];
    [left.len(), right.len()] == [graph.rows.len(); 2]
        && (0..graph.columns).all(|v| meet(v, v))
        && pairs(graph.columns).all(|(a, b)| graph.has(a, b) == meet(a, b))
}

fn is_clique(graph: &Rows, members: &[u32]) -> bool {
    pairs(members.len() as u32).all(|(i, j)| graph.has(members[i as usize], members[j as usize]))
}

pub fn subsets(count: u32) -> impl Iterator<Item = Vec<u32>> {
    (0..1u32 << count).map(move |set| (0..count).filter(|i| set >> i & 1 == 1).collect())
}

pub fn is_elimination(graph: &Rows, order: &[u32], cliques: &[Vec<u32>]) -> bool {
    let later =
        |at: usize| order[at + 1..].iter().copied().filter(move |&w| graph.has(order[at], w));
    let extends = |set: &[u32], v| !set.contains(&v) && set.iter().all(|&w| graph.has(v, w));
    let is_maximal =
        |set: &Vec<u32>| is_clique(graph, set) && !(0..graph.columns).any(|v| extends(set, v));
    let mut maximal: Vec<_> = subsets(graph.columns).filter(is_maximal).collect();
    let mut claimed = cliques.to_vec();
    claimed.iter_mut().for_each(|clique| clique.sort_unstable());
    claimed.sort();
    maximal.sort();
    is_permutation(order, graph.columns)
        && (0..order.len()).all(|at| is_clique(graph, &later(at).collect::<Vec<_>>()))
        && claimed == maximal
}

/// Each by its first row, the rows rising.
pub fn overlap_components(input: &Rows) -> Vec<Vec<u32>> {
    let sets: Vec<BTreeSet<_>> = input.rows.iter().map(BTreeSet::from_iter).collect();
    let mut leaders: Vec<u32> = (0..input.count()).collect();
    for (a, b) in pairs(input.count()).map(|(a, b)| (a as usize, b as usize)) {
        if !sets[a].is_disjoint(&sets[b])
            && !sets[a].is_subset(&sets[b])
            && !sets[b].is_subset(&sets[a])
        {
            let (low, high) = (leaders[a].min(leaders[b]), leaders[a].max(leaders[b]));
            leaders.iter_mut().filter(|leader| **leader == high).for_each(|leader| *leader = low);
        }
    }
    let members =
        |leader| (0..input.count()).filter(|&row| leaders[row as usize] == leader).collect();
    (0..input.count()).filter(|&row| leaders[row as usize] == row).map(members).collect()
}

/// The length of a shortest odd cycle of the incompatibility graph, by search.
pub fn shortest_odd_cycle(input: &Rows) -> Option<usize> {
    let columns = input.columns;
    let forbidden = |a, b, c| {
        (0..input.count()).any(|r| input.has(r, a) && input.has(r, c) && !input.has(r, b))
    };
    let nodes: Vec<(u32, u32)> = pairs(columns).flat_map(|(a, b)| [(a, b), (b, a)]).collect();
    let leads = |(a, b): (u32, u32), (d, c): (u32, u32)| b == d && (a == c || forbidden(a, b, c));
    let beside = |&from| {
        (0..nodes.len()).filter(|&to| leads(from, nodes[to]) || leads(nodes[to], from)).collect()
    };
    let neighbors: Vec<Vec<usize>> = nodes.iter().map(beside).collect();
    let through = |start: usize| {
        let mut reached = BTreeSet::from([start]);
        (1..=2 * columns as usize).find(|length| {
            reached = reached.iter().flat_map(|&node| neighbors[node].iter().copied()).collect();
            length % 2 == 1 && reached.contains(&start)
        })
    };
    (0..nodes.len()).filter_map(through).min()
}
