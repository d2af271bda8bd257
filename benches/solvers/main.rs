//! Each solver on its own, for profiling and for comparing two versions of the code.

use criterion::{Criterion, criterion_group, criterion_main};

fn path(criterion: &mut Criterion) {
    let rows: Vec<[u32; 2]> = (1..100_000).map(|column| [column - 1, column]).collect();
    criterion.bench_function("c1p/path", |b| b.iter(|| lbcert::owned::c1p(100_000, &rows)));
}

criterion_group!(benches, path);
criterion_main!(benches);
