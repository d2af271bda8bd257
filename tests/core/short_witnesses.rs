//! The linear solvers prefer a witness that a person can read.

use fastrand::Rng;
use lbcert::{Chordal, Interval, c1p, chordal, interval, owned, unit_interval};

use crate::faulty::{band, ring};
use crate::graphs::obstruction_of;
use crate::inputs::{Rows, seeded, shuffled_graph};
use crate::memory::{shown, try_every_size};

const DOZEN: usize = 12;

fn assert_short_for_intervals(graph: &Rows) {
    let Interval::Obstruction(unit) = graph.unit_interval() else { panic!("it has a model") };
    let sizes = [obstruction_of(graph).vertices.len(), unit.vertices.len()];
    assert!(sizes.iter().all(|&size| size <= DOZEN), "{sizes:?}");
}

fn hole_length(graph: &Rows) -> usize {
    let Chordal::Obstruction(hole) = graph.chordal() else { panic!("it is chordal") };
    hole.vertices.len()
}

#[test]
fn a_band_of_10000_with_a_false_edge() {
    for width in [1, 2, 3, 10] {
        for false_edge in [[1000, 9000], [0, 5000], [4000, 4400]] {
            let edges = [band(10_000, width), vec![false_edge]].concat();
            assert_short_for_intervals(&Rows::from_edges(10_000, &edges));
        }
    }
}

#[test]
fn shuffled_bands_with_any_number_of_false_edges() {
    seeded(200, |random| {
        let (count, width) = (random.u32(300..1200), random.u32(1..8));
        let mut edges = band(count, width);
        // One end of the first is so far from the band's ends that it has a short witness.
        edges.push([random.u32(30..count / 2), random.u32(count / 2 + 30..count)]);
        edges.extend((1..1 << random.u32(..6)).map(|_| [0; 2].map(|_| random.u32(..count))));
        assert_short_for_intervals(&shuffled_graph(count, &edges, random));
    });
}

#[test]
fn a_claw_serves_for_unit_intervals_where_only_a_hole_rules_out_intervals() {
    let graph = Rows::from_edges(1000, &[band(1000, 1), vec![[0, 998]]].concat());
    let Interval::Obstruction(claw) = graph.unit_interval() else { panic!("it has a model") };
    assert_eq!((claw.vertices.len(), obstruction_of(&graph).vertices.len()), (4, 999));
}

#[test]
fn a_short_hole_is_found_beside_a_long_one() {
    seeded(100, |random| {
        let (width, steps, start) = (random.u32(1..5), random.u32(3..12), random.u32(..900));
        let false_edges = vec![[0, 999], [start, start + steps * width]];
        let graph = shuffled_graph(1000, &[band(1000, width), false_edges].concat(), random);
        assert!(hole_length(&graph) <= DOZEN);
    });
}

#[test]
fn a_ring_of_10000_with_a_later_false_row() {
    for (length, stride) in [(2, 1), (4, 1), (4, 3)] {
        for false_row in [[2000, 7000], [0, 5000], [1, 9998], [2500, 7500], [4000, 4002]] {
            let false_row = false_row.map(|row| row * stride).to_vec();
            let input = ring(10_000, length, stride, &[false_row]);
            assert!(input.tucker().rows.len() <= DOZEN);
        }
    }
}

/// Two columns, or two stretches, that lie at least three arcs apart either way round.
fn false_row(columns: u32, length: u32, random: &mut Rng) -> Vec<u32> {
    let (first, width) = (random.u32(..columns), if random.bool() { 1 } else { length });
    let second = first + random.u32(4 * length..=columns - 4 * length);
    (first..first + width).chain(second..second + width).map(|it| it % columns).collect()
}

#[test]
fn rings_of_any_arcs_in_any_order_with_any_number_of_false_rows() {
    seeded(150, |random| {
        let length: u32 = *random.choice(&[2, 2, 3, 5, 10, 30, 150]).unwrap();
        let stride = random.u32(length.div_ceil(5)..length);
        let count = random.u32(100..400);
        let faults = 1 << random.u32(..8).saturating_sub(3);
        let later: Vec<_> =
            (0..faults).map(|_| false_row(count * stride, length, random)).collect();
        let input = ring(count, length, stride, &later);
        let input = if random.bool() { input.shuffled(random) } else { input };
        let size = input.tucker().rows.len();
        assert!(
            size <= DOZEN,
            "{size} rows; {count} arcs of {length} by {stride}; {faults} faults"
        );
    });
}

#[test]
fn a_conflict_apart_from_the_ring_is_found() {
    let triangle = [[1000, 1001], [1001, 1002], [1002, 1000]].map(Vec::from);
    let input = Rows::new(1003, [ring(1000, 2, 1, &[]).rows, triangle.into()].concat());
    assert_eq!(input.tucker().rows.len(), 3);
}

#[test]
fn the_shorter_of_two_long_witnesses_stays() {
    for (first, second) in [(20, 300), (300, 20)] {
        let moved = |row: &Vec<u32>| row.iter().map(|column| column + first).collect();
        let mut rows = ring(first, 2, 1, &[]).rows;
        rows.extend(ring(second, 2, 1, &[]).rows.iter().map(moved));
        assert_eq!(Rows::new(320, rows).tucker().rows.len(), 20);
    }
}

#[test]
fn conflicts_and_circular_orders_get_short_witnesses_too() {
    let input = ring(1000, 2, 1, &[vec![200, 700]]);
    let found = owned::conflicts(input.columns, &input.rows).unwrap();
    assert_eq!(found.conflicts.iter().map(|it| it.tucker.rows.len()).collect::<Vec<_>>(), [3]);
    // A spare column cuts the circle, so that the ring is a conflict there too.
    let lbcert::Circular::Tucker { tucker, .. } = owned::circular(1001, &input.rows).unwrap()
    else {
        panic!("it has a circular order")
    };
    assert_eq!(tucker.rows.len(), 3);
}

#[test]
fn every_smaller_workspace_gives_the_short_witness_or_says_so() {
    let input = ring(20, 2, 1, &[vec![3, 13]]);
    assert_eq!(input.tucker().rows.len(), 3);
    try_every_size(input.bytes(c1p::workspace), |arena| shown(c1p::solve(input.matrix(), arena)));

    let input = Rows::from_edges(30, &[band(30, 1), vec![[4, 25]]].concat());
    assert_eq!(obstruction_of(&input).vertices.len(), 7);
    let (graph, bytes) = (input.graph(), |workspace| input.graph_bytes(workspace));
    try_every_size(bytes(chordal::workspace), |arena| shown(chordal::solve(graph, arena)));
    try_every_size(bytes(interval::workspace), |arena| shown(interval::solve(graph, arena)));
    try_every_size(bytes(unit_interval::workspace), |it| shown(unit_interval::solve(graph, it)));
}
