//! Chordal, interval and unit interval graphs, and asteroidal triples.

use lbcert::{Chordal, Interval, Obstruction, ObstructionFamily, check, interval};

use crate::inputs::{Rows, random_chordal_graph, random_graph, seeded, shuffled_graph, with_arena};
use crate::{brute, families};

pub fn obstruction_of(graph: &Rows) -> Obstruction<Vec<u32>> {
    let Interval::Obstruction(found) = graph.interval() else { panic!("{graph:?} has a model") };
    found
}

#[test]
fn answers_for_small_graphs_meet_the_definitions() {
    seeded(3000, |random| {
        let graph =
            if random.bool() { random_graph(8, random) } else { random_chordal_graph(9, random) };
        assert!(match graph.interval() {
            Interval::Model { left, right } => brute::is_model(&graph, &left, &right),
            Interval::Obstruction(found) => brute::is_obstruction(&graph, &found),
        });
        assert!(match graph.unit_interval() {
            Interval::Model { left, right } => brute::is_model(&graph, &left, &right),
            Interval::Obstruction(found) => brute::is_obstruction(&graph, &found),
        });
        assert!(match graph.chordal() {
            Chordal::Elimination { order, cliques } => {
                let cliques: Vec<_> = cliques.iter().map(<[u32]>::to_vec).collect();
                brute::is_elimination(&graph, &order, &cliques)
            }
            Chordal::Obstruction(found) => brute::is_obstruction(&graph, &found),
        });
    });
}

#[test]
fn larger_chordal_graphs_show_every_family_with_its_triple() {
    let mut seen = std::collections::HashSet::new();
    seeded(8000, |random| {
        let graph = random_chordal_graph(random.u32(8..50), random);
        assert!(graph.chordal().holds());
        let is_unit = graph.unit_interval().holds();
        if let Interval::Obstruction(found) = graph.interval() {
            assert!(!is_unit && has_checked_triple(&graph, &found));
            seen.insert(found.family);
        }
    });
    assert_eq!(seen.len(), 4, "{seen:?}");
}

fn has_checked_triple(graph: &Rows, found: &Obstruction<Vec<u32>>) -> bool {
    with_arena(interval::asteroidal_workspace(found.vertices.len() as u32), |arena| {
        let triple = interval::asteroidal(found, arena).unwrap();
        triple.is_some_and(|triple| {
            graph.check_graph(|g, arena| check::asteroidal(g, &triple, arena)).is_ok()
        })
    })
}

#[test]
fn each_family_is_found_among_twins_and_other_components() {
    for (family, n, member) in families::obstructions_up_to(14) {
        seeded(40, |random| {
            let mut edges = member.clone();
            for twin in n..n + 4 {
                let original = random.u32(..twin);
                let neighbors = Rows::from_edges(twin, &edges).rows.swap_remove(original as usize);
                edges.extend(neighbors.into_iter().chain([original]).map(|other| [other, twin]));
            }
            edges.extend((n + 4..n + 9).map(|v| [v, v + 1]));
            edges.extend((0..n + 10).map(|v| [v, n + 10]));
            let graph = shuffled_graph(n + 13, &edges, random);
            let found = obstruction_of(&graph);
            assert_eq!((found.family, found.vertices.len()), (family, n as usize));
            assert_eq!(has_checked_triple(&graph, &found), family != ObstructionFamily::Hole);
            assert!(!graph.unit_interval().holds());
        });
    }
}

#[test]
fn random_unit_intervals_are_recognised() {
    seeded(1000, |random| {
        let (count, spread) = (random.u32(1..60), random.u32(1..400));
        let starts: Vec<u32> = (0..count).map(|_| random.u32(..spread)).collect();
        let meet = |&(a, b): &(u32, u32)| starts[a as usize].abs_diff(starts[b as usize]) <= 12;
        let edges: Vec<_> = brute::pairs(count).filter(meet).map(<[u32; 2]>::from).collect();
        assert!(Rows::from_edges(count, &edges).unit_interval().holds());
    });
}

/// These have thousands of cliques, so their clique matrices are taken strip by strip.
#[test]
fn long_chains_of_intervals_are_recognised_until_a_tail_is_added() {
    seeded(12, |random| {
        let (count, reach) = (random.u32(4000..9000), random.u32(2..20));
        let mut edges = Vec::new();
        for a in 0..count {
            let length =
                if random.u32(..300) == 0 { random.u32(..600) } else { random.u32(1..reach) };
            edges.extend((a + 1..count.min(a + length + 1)).map(|b| [a, b]));
        }
        assert!(shuffled_graph(count, &edges, random).interval().holds());
        // The far ends of the chain and the end of a tail form an asteroidal triple.
        edges.extend([[count / 2, count], [count, count + 1]]);
        assert!(!shuffled_graph(count + 2, &edges, random).interval().holds());
    });
}

#[test]
fn graphs_on_which_the_paper_goes_wrong_get_a_right_subgraph() {
    let any_private_row = "0-3 0-5 0-6 1-4 1-5 1-6 2-5 3-6 5-6";
    let family_one_on_four_rows = "0-1 0-2 0-3 1-2 1-3 2-3 4-0 4-1 5-1 5-2 6-2 6-3 7-3 7-0";
    let rows_not_minimal = "0-5 0-8 1-6 1-8 2-6 3-7 3-8 4-7 6-7 6-8 7-8";
    for (vertices, text) in
        [(7, any_private_row), (8, family_one_on_four_rows), (9, rows_not_minimal)]
    {
        let edges = families::edges(text);
        let mut graphs = vec![Rows::from_edges(vertices, &edges)];
        seeded(300, |random| graphs.push(shuffled_graph(vertices, &edges, random)));
        assert!(graphs.iter().all(|graph| brute::is_obstruction(graph, &obstruction_of(graph))));
    }
}

#[test]
fn degenerate_graphs_are_in_every_class() {
    let cases: [(u32, &[[u32; 2]]); 6] = [
        (0, &[]),
        (1, &[]),
        (1, &[[0, 0], [0, 0]]),
        (5, &[]),
        (2, &[[0, 1], [1, 0], [0, 1], [1, 1]]),
        (6, &[[4, 2], [2, 2], [2, 1], [2, 4]]),
    ];
    for (vertices, edges) in cases {
        let graph = Rows::from_edges(vertices, edges);
        assert!(
            graph.chordal().holds() && graph.interval().holds() && graph.unit_interval().holds()
        );
    }
}

#[test]
fn the_pattern_of_an_obstruction_is_its_family() {
    for (family, n, edges) in families::obstructions_up_to(9) {
        let (found, member) =
            (Obstruction { family, vertices: vec![0; n as usize] }, Rows::from_edges(n, &edges));
        for (i, j) in (0..11).flat_map(|i| (0..11).map(move |j| (i, j))) {
            assert_eq!(found.has_edge(i as usize, j as usize), i < n && member.has(i, j));
        }
    }
}
