#![no_main]

use std::sync::LazyLock;

use lbcert_fuzz::answer::Problem::{self, C1p, Chordal, Circular, Conflicts, Interval, Tree};
use lbcert_fuzz::certificate::{Rejection, Weights, parse, verify_graph, verify_matrix};
use lbcert_fuzz::read::{self, Graph, Graphs, Matrix, Options, Source};

/// Each input, with the problems for which its answer is yes.
type Cases<T> = LazyLock<Vec<(T, &'static [Problem])>>;

static MATRICES: Cases<Matrix> = LazyLock::new(|| {
    let read = |name| read::matrix(fixture(name), &Options::default()).unwrap();
    vec![
        (read("genes.csv"), &[]),
        (read("plasmid.sets"), &[Circular]),
        (read("clusters.sets"), &[C1p, Circular, Tree, Conflicts]),
    ]
});

static GRAPHS: Cases<Box<Graph>> = LazyLock::new(|| {
    let read = |name| match read::graphs(fixture(name), &Options::default()).unwrap() {
        Graphs::One { graph, .. } => graph,
        Graphs::Stream(_) => unreachable!(),
    };
    vec![
        (read("square.edges"), &[]),
        (read("net.edges"), &[Chordal]),
        (read("talks.edges"), &[Chordal, Interval]),
        (read("paw.edges"), &[Chordal, Interval, Problem::UnitInterval]),
    ]
});

fn fixture(name: &str) -> Source {
    Source::path(format!("{}/../tests/fixtures/format-1/{name}", env!("CARGO_MANIFEST_DIR")))
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let saved = || parse(bytes).next().and_then(Result::ok);
    let Some(first) = saved() else { return };
    let judge = |verdict, yes: &[Problem]| match verdict {
        Ok(_) if first.problem != Problem::Repair => {
            assert_eq!(first.holds, Some(yes.contains(&first.problem)));
        }
        Err(Rejection::Failed(error)) => panic!("{error}"),
        _ => {}
    };
    if first.problem.is_about_graphs() {
        GRAPHS.iter().for_each(|(it, yes)| judge(verify_graph(saved().unwrap(), it), yes));
    } else {
        for weights in [Weights::OfMatrix, Weights::Unknown] {
            let verify = |matrix| verify_matrix(saved().unwrap(), matrix, weights);
            MATRICES.iter().for_each(|(it, yes)| judge(verify(it), yes));
        }
    }
});
