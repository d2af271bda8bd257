//! The smallest witness, against brute force and on large inputs.

use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow;
use std::process::Command;

use fastrand::Rng;
use lbcert::smallest::{self, Progress, Smallest};
use lbcert::{Error, GraphClass, Obstruction, ObstructionFamily, Tucker, owned};

use crate::faulty::{band, ring};
use crate::inputs::{Rows, random_chordal_graph, seeded, shuffled_graph};
use crate::{brute, families};

const CLASSES: [GraphClass; 3] =
    [GraphClass::Interval, GraphClass::UnitInterval, GraphClass::Chordal];

/// A watch that breaks at call number `last`, and tests that both bounds only ever close in.
fn until(last: usize) -> impl FnMut(Progress) -> ControlFlow<()> {
    let (mut calls, mut known) = (0, 0..=u32::MAX);
    move |now| {
        assert!(calls < last, "called after a break");
        assert!(
            known.contains(&now.lower_bound)
                && (now.lower_bound..=*known.end()).contains(&now.size)
        );
        (calls, known) = (calls + 1, now.lower_bound..=now.size);
        if calls == last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

fn tucker(input: &Rows, calls: usize) -> Option<Smallest<Tucker<Vec<u32>>>> {
    let found = smallest::tucker(input.matrix(), until(calls)).unwrap()?;
    let answer = lbcert::C1p::Tucker(found.witness.clone());
    input.check_matrix(|matrix, arena| lbcert::check::c1p(matrix, &answer, arena)).unwrap();
    assert_eq!(found.optimal, found.lower_bound as usize == found.witness.rows.len());
    Some(found)
}

fn obstruction(
    graph: &Rows,
    class: GraphClass,
    calls: usize,
) -> Option<Smallest<Obstruction<Vec<u32>>>> {
    let found = smallest::obstruction(graph.graph(), class, until(calls)).unwrap()?;
    let Obstruction { family, vertices } = &found.witness;
    assert!(brute::is_obstruction(graph, &found.witness) && rules_out(*family, vertices, class));
    assert_eq!(found.optimal, found.lower_bound as usize == vertices.len());
    Some(found)
}

fn rules_out(family: ObstructionFamily, vertices: &[u32], class: GraphClass) -> bool {
    family == ObstructionFamily::Hole
        || class == GraphClass::Interval && family != ObstructionFamily::Claw
        || class == GraphClass::UnitInterval && vertices.len() <= 6
}

/// The size of a witness that must be optimal.
fn proven<W>(found: Option<Smallest<W>>) -> Option<u32> {
    found
        .inspect(|found| assert!(found.optimal, "stopped at {}", found.lower_bound))
        .map(|it| it.lower_bound)
}

/// The size of the smallest subset of `count` items that fails, by trying them all.
fn fewest_that_fail(count: u32, mut holds: impl FnMut(&[u32]) -> bool) -> Option<u32> {
    let mut members = Vec::new();
    let mut fails_at = |&size: &u32| {
        (0..1u32 << count).filter(|set| set.count_ones() == size).any(|set| {
            members.clear();
            members.extend((0..count).filter(|item| set >> item & 1 == 1));
            !holds(&members)
        })
    };
    // What holds for a set holds for its subsets, and it holds for any two items.
    fails_at(&count).then(|| (3..=count).find(fails_at).unwrap())
}

/// Whether a graph is of a class, by the number of its vertices and a bit for each pair.
type Verdicts = HashMap<(usize, u32, u128), bool>;

fn fewest_vertices(graph: &Rows, class: GraphClass, known: &mut Verdicts) -> Option<u32> {
    let neighbors: Vec<u32> =
        graph.rows.iter().map(|list| list.iter().fold(0, |set, it| set | 1 << it)).collect();
    fewest_that_fail(graph.columns, |kept| {
        let count = kept.len() as u32;
        let mut pairs = 0;
        for (place, &b) in kept.iter().enumerate() {
            for &a in &kept[..place] {
                pairs = pairs << 1 | u128::from(neighbors[a as usize] >> b & 1);
            }
        }
        *known.entry((class as usize, count, pairs)).or_insert_with(|| {
            let joined = |&(a, b): &(u32, u32)| graph.has(kept[a as usize], kept[b as usize]);
            let edges: Vec<_> = brute::pairs(count).filter(joined).map(<[u32; 2]>::from).collect();
            match class {
                GraphClass::Interval => owned::interval(count, &edges).unwrap().holds(),
                GraphClass::UnitInterval => owned::unit_interval(count, &edges).unwrap().holds(),
                _ => owned::chordal(count, &edges).unwrap().holds(),
            }
        })
    })
}

fn fewest_rows(input: &Rows) -> Option<u32> {
    fewest_that_fail(input.count(), |kept| {
        let rows = kept.iter().map(|&row| &input.rows[row as usize]);
        owned::c1p(input.columns, rows).unwrap().holds()
    })
}

fn equals_brute_force(graph: &Rows, known: &mut Verdicts) {
    for class in CLASSES {
        let found = proven(obstruction(graph, class, usize::MAX));
        assert_eq!(found, fewest_vertices(graph, class, known), "{class:?} {graph:?}");
    }
}

#[test]
fn all_graphs_to_8_vertices_equal_brute_force() {
    let known = &mut Verdicts::new();
    for (n, expected) in (4..=8).zip([11, 34, 156, 1044, 12_346]) {
        let generate = |name| Command::new(name).args(["-q", &n.to_string()]).output().ok();
        let Some(output) = ["nauty-geng", "geng"].into_iter().find_map(generate) else {
            // The census says that nauty is missing.
            return assert!(std::env::var_os("LBCERT_DATA").is_none(), "a full run needs nauty");
        };
        let lines = str::from_utf8(&output.stdout).unwrap().lines();
        assert_eq!(lines.clone().count(), expected); // A000088
        for graph6 in lines.map(str::as_bytes) {
            let has_bit = |bit: usize| (graph6[1 + bit / 6] - 63) >> (5 - bit % 6) & 1 == 1;
            let edges = brute::pairs(n).enumerate().filter(|&(bit, _)| has_bit(bit));
            let edges: Vec<_> = edges.map(|(_, pair)| pair.into()).collect();
            equals_brute_force(&Rows::from_edges(n, &edges), known);
        }
    }
}

/// Two members of the families, glued at a few items, hide the smaller behind the larger.
#[test]
fn glued_obstructions_equal_brute_force() {
    let known = &mut Verdicts::new();
    let members: Vec<_> = families::obstructions_up_to(9).collect();
    seeded(150, |random| {
        let [(_, n, first), (_, m, second)] = [0; 2].map(|_| random.choice(&members).unwrap());
        let shift = n - random.u32(..3);
        let second = shuffled_graph(*m, second, random).edges();
        let second = second.into_iter().map(|edge| edge.map(|vertex| vertex + shift));
        let edges: Vec<_> = first.iter().copied().chain(second).collect();
        if shift + m <= 12 {
            equals_brute_force(&shuffled_graph(shift + m, &edges, random), known);
        }
        equals_brute_force(&random_chordal_graph(10, random), known);
    });
}

/// The linear solver meets holes first, and here there are more than the search sets aside. A
/// vertex that is joined to all puts them into every ball. So only its shape gives the witness away.
#[test]
fn each_obstruction_is_found_behind_many_larger_holes() {
    let random = &mut Rng::with_seed(0);
    for (family, n, mut edges) in families::obstructions_up_to(8) {
        let last = n + 34 * 9;
        edges.extend((0..last - n).map(|it| [n + it, n + it / 9 * 9 + (it + 1) % 9]));
        edges.extend((0..last).map(|vertex| [vertex, last]));
        let graph = shuffled_graph(last + 1, &edges, random);
        let found = obstruction(&graph, GraphClass::Interval, usize::MAX).unwrap();
        assert_eq!((found.witness.family, found.lower_bound, found.optimal), (family, n, true));
    }
}

#[test]
fn small_matrices_equal_brute_force() {
    let members: Vec<_> = families::tuckers_up_to(7).map(|(_, member)| member).collect();
    let glued = |random: &mut Rng| {
        let [first, second] = [0; 2].map(|_| random.choice(&members).unwrap().shuffled(random));
        let shift = first.columns - random.u32(..3);
        let moved = second.rows.iter().map(|row| row.iter().map(|it| it + shift).collect());
        Rows::new(shift + second.columns, first.rows.iter().cloned().chain(moved).collect())
    };
    let mut improved = HashSet::new();
    seeded(1500, |random| {
        let input = match random.u32(..4) {
            0 => Rows::random(7, 7, random),
            1 => glued(random),
            _ => Rows::noisy(9, 14, 5, 3, random),
        };
        let found = tucker(&input, usize::MAX);
        if let Some(found) = &found
            && found.witness.rows.len() < input.tucker().rows.len()
        {
            improved.insert(found.witness.family);
        }
        assert_eq!(proven(found), fewest_rows(&input), "{input:?}");
    });
    assert_eq!(improved.len(), 5, "{improved:?}");
}

/// The reports count steps, so their number bounds the time on any machine.
#[test]
fn large_inputs_are_proven_within_a_few_reports() {
    const REPORTS: usize = 60;
    let random = &mut Rng::with_seed(0);
    for (width, class, size) in [
        (1, GraphClass::Interval, 7),
        (3, GraphClass::Interval, 6),
        (20, GraphClass::Interval, 6),
        (3, GraphClass::UnitInterval, 4),
        (3, GraphClass::Chordal, 2668),
    ] {
        let edges = [band(10_000, width), vec![[1000, 9000]]].concat();
        let graph = shuffled_graph(10_000, &edges, random);
        assert_eq!(proven(obstruction(&graph, class, REPORTS)), Some(size));
    }
    assert_eq!(proven(tucker(&ring(10_000, 2, 1, &[vec![2000, 7000]]), REPORTS)), Some(3));
    for spare_rows in [0, 1] {
        let cycle = ring(10_000, 2, 1, &vec![vec![0, 1]; spare_rows]).shuffled(random);
        assert_eq!(proven(tucker(&cycle, REPORTS)), Some(10_000));
    }
    let hole =
        Rows::from_edges(3001, &families::obstruction(ObstructionFamily::Hole, 3000).unwrap());
    assert_eq!(proven(obstruction(&hole, GraphClass::Interval, REPORTS)), Some(3000));
}

#[test]
fn more_conflicts_than_rounds_make_every_row_a_suspect() {
    let cycle = |start: u32, k: u32| (0..k).map(move |it| vec![start + it, start + (it + 1) % k]);
    let rows = (0..50).flat_map(|it| cycle(6 * it, 6)).chain(cycle(300, 5));
    assert_eq!(proven(tucker(&Rows::new(305, rows.collect()), usize::MAX)), Some(5));
}

#[test]
fn a_break_at_any_report_leaves_true_bounds() {
    let cycle = |start: u32, k: u32| (0..k).map(move |it| vec![start + it, start + (it + 1) % k]);
    let input = Rows::new(21, cycle(0, 12).chain(cycle(12, 9)).collect());
    let stopped = (1..).map(|calls| tucker(&input, calls).unwrap()).take_while(|it| !it.optimal);
    let bounds: Vec<_> = stopped.map(|it| (it.lower_bound, it.witness.rows.len())).collect();
    assert_eq!(bounds, [(3, 12), (3, 9), (4, 9), (5, 9), (6, 9), (7, 9), (8, 9)]);
}

#[test]
fn empty_inputs_have_no_witness_and_a_one_way_edge_is_refused() {
    let empty = Rows::new(0, vec![]);
    assert_eq!(tucker(&empty, 0), None);
    let one_way = Rows::new(2, vec![vec![1], vec![]]);
    for class in CLASSES {
        assert_eq!(obstruction(&empty, class, 0), None);
        let answer = smallest::obstruction(one_way.graph(), class, until(0));
        assert!(matches!(answer, Err(Error::NotSymmetric { .. })));
    }
}
