//! Every small graph, against the counts in the OEIS. Each certificate is checked on the way.

use std::io::Write;
use std::process::Command;

use crate::brute;
use crate::inputs::Rows;

const CHORDAL: [u32; 10] = [1, 2, 4, 10, 27, 94, 393, 2119, 14524, 126_758]; // A048193
const INTERVAL: [u32; 10] = [1, 2, 4, 10, 27, 92, 369, 1807, 10344, 67659]; // A005975
const UNIT_INTERVAL: [u32; 10] = [1, 2, 4, 9, 21, 55, 151, 447, 1389, 4502]; // A005217
const LABELLED_INTERVAL: [usize; 6] = [1, 2, 8, 61, 822, 17914]; // A005215

fn graph_from_bits(vertices: u32, has_bit: impl Fn(usize) -> bool) -> Rows {
    let edges = brute::pairs(vertices).enumerate().filter(|&(bit, _)| has_bit(bit));
    Rows::from_edges(vertices, &edges.map(|(_, pair)| pair.into()).collect::<Vec<_>>())
}

#[test]
fn labelled_interval_graphs_have_the_known_counts() {
    for (expected, n) in LABELLED_INTERVAL.into_iter().zip(1..) {
        let graphs =
            (0..1u32 << (n * (n - 1) / 2)).map(|set| graph_from_bits(n, |bit| set >> bit & 1 == 1));
        assert_eq!(graphs.filter(|graph| graph.interval().holds()).count(), expected);
    }
}

#[test]
fn all_graphs_to_8_vertices_and_chordal_graphs_to_10_have_the_known_counts() {
    for n in 1..=10 {
        let only = if n > 8 { "-qT" } else { "-q" };
        let generate = |name| Command::new(name).args([only, &n.to_string()]).output().ok();
        let Some(output) = ["nauty-geng", "geng"].into_iter().find_map(generate) else {
            assert!(std::env::var_os("LBCERT_DATA").is_none(), "a full run needs nauty");
            // Written past the test harness, which would swallow it.
            return writeln!(std::io::stderr(), "skipped the graph census: nauty is not installed")
                .unwrap();
        };
        let mut counts = [0; 3];
        for graph6 in str::from_utf8(&output.stdout).unwrap().lines().map(str::as_bytes) {
            let graph =
                graph_from_bits(n, |bit| (graph6[1 + bit / 6] - 63) >> (5 - bit % 6) & 1 == 1);
            let verdicts =
                [graph.chordal().holds(), graph.interval().holds(), graph.unit_interval().holds()];
            counts.iter_mut().zip(verdicts).for_each(|(count, holds)| *count += u32::from(holds));
        }
        assert_eq!(
            counts,
            [CHORDAL, INTERVAL, UNIT_INTERVAL].map(|known| known[n as usize - 1]),
            "{n} vertices"
        );
    }
}
