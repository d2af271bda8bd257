//! Each solver and checker through the Rust API, for comparing two versions of the code:
//!
//!     cargo bench --features bench -- --save-baseline before
//!     cargo bench --features bench -- --baseline before

// The tests' generators, of which only some are needed here.
#[allow(dead_code)]
#[path = "../../tests/core/families.rs"]
mod families;
#[allow(dead_code)]
#[path = "../../tests/core/inputs.rs"]
mod inputs;

use std::time::Duration;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use fastrand::Rng;
use inputs::{Rows, shuffled_graph};
use lbcert::{
    Arena, ObstructionFamily, TuckerFamily, Workspace, c1p, check, chordal, circular, conflicts,
    interval, repair, tree, unit_interval,
};

const SIZE: u32 = 100_000;

/// Times `run` per entry of `input`, in a workspace that is already paged in.
fn measure<T>(
    criterion: &mut Criterion,
    name: [&str; 2],
    input: &Rows,
    run: impl Fn(&mut Arena) -> T,
) {
    let bytes = input.bytes(conflicts::workspace) + input.graph_bytes(unit_interval::workspace);
    let mut workspace = Workspace::new(bytes).unwrap();
    let mut group = criterion.benchmark_group(name[0]);
    group.throughput(Throughput::Elements(input.matrix().entries().len() as u64));
    group.bench_function(name[1], |bencher| bencher.iter(|| run(&mut workspace.arena())));
}

fn matrices(criterion: &mut Criterion) {
    let random = &mut Rng::with_seed(1);
    let family = |family| families::tucker(family, SIZE).unwrap().shuffled(&mut Rng::with_seed(1));
    let inputs = [
        ("clean", Rows::noisy(SIZE as usize, SIZE, 16, 0, random)),
        ("noisy", Rows::noisy(SIZE as usize, SIZE, 16, SIZE as usize / 100, random)),
        ("long-rows", Rows::noisy(2000, 10_000, 2000, 0, random)),
        ("family-I", family(TuckerFamily::I)),
        ("family-III", family(TuckerFamily::III)),
    ];
    for (shape, input) in &inputs {
        let (matrix, answer) = (input.matrix(), input.c1p());
        let mut time =
            |name, run: &dyn Fn(&mut Arena) -> bool| measure(criterion, [name, shape], input, run);
        time("c1p", &|arena| c1p::solve(matrix, arena).unwrap().holds());
        time("check-c1p", &|arena| check::c1p(matrix, &answer, arena).is_ok());
        time("circular", &|arena| circular::solve(matrix, arena).unwrap().holds());
        time("tree", &|arena| tree::solve(matrix, arena).unwrap().holds());
        time("conflicts", &|arena| conflicts::solve(matrix, arena).unwrap().conflicts.is_empty());
        time("repair", &|arena| repair::greedy(matrix, None, arena).unwrap().dropped.is_empty());
    }
}

fn graphs(criterion: &mut Criterion) {
    let random = &mut Rng::with_seed(1);
    let later = |a: u32| (a + 1..SIZE.min(a + 1 + random.u32(..=16))).map(move |b| [a, b]);
    let inputs = [
        ("intervals", (0..SIZE).flat_map(later).collect()),
        ("hole", families::obstruction(ObstructionFamily::Hole, SIZE).unwrap()),
        ("net", families::obstruction(ObstructionFamily::Net, SIZE).unwrap()),
    ];
    for (shape, edges) in &inputs {
        let input = shuffled_graph(SIZE, edges, random);
        let (graph, answer) = (input.graph(), input.interval());
        let mut time =
            |name, run: &dyn Fn(&mut Arena) -> bool| measure(criterion, [name, shape], &input, run);
        time("interval", &|arena| interval::solve(graph, arena).unwrap().holds());
        time("check-interval", &|arena| check::interval(graph, &answer, arena).is_ok());
        time("unit-interval", &|arena| unit_interval::solve(graph, arena).unwrap().holds());
        time("chordal", &|arena| chordal::solve(graph, arena).unwrap().holds());
    }
}

fn brief() -> Criterion {
    let second = Duration::from_secs(1);
    Criterion::default().sample_size(10).warm_up_time(second / 2).measurement_time(2 * second)
}

criterion_group! { name = benches; config = brief(); targets = matrices, graphs }
criterion_main!(benches);
