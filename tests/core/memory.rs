//! The workspace bounds, and what happens below them.

use std::fmt::Debug;
use std::mem::MaybeUninit;

use lbcert::repair::{self, Explainer};
use lbcert::{
    Arena, Error, c1p, check, chordal, circular, conflicts, interval, tree, unit_interval,
};

use crate::families;
use crate::inputs::{Rows, random_chordal_graph, seeded, with_arena};

pub fn shown(answer: Result<impl Debug, Error>) -> Result<String, Error> {
    answer.map(|answer| format!("{answer:?}"))
}

/// Every size up to `bound`, dirty and misaligned, gives the one answer or the one error, and
/// leaves the bytes on both sides of the buffer alone. The answer comes exactly when the buffer
/// reaches the high-water mark of a run with room to spare.
pub fn try_every_size(bound: usize, solve: impl Fn(&mut Arena) -> Result<String, Error>) {
    const GUARD: usize = 16;
    let expected = with_arena(bound, &solve).unwrap();
    let mut buffer = vec![MaybeUninit::new(0); bound + 3 * GUARD];
    // The padding, and so the mark, depends on where the buffer starts.
    let starts = [0, 1, 2, 3, 4, 5, 6].map(|skew| {
        let mut arena = Arena::new(&mut buffer[GUARD + skew..][..bound]);
        assert_eq!(solve(&mut arena).as_ref(), Ok(&expected));
        (GUARD + skew, arena.high_water())
    });
    let at_the_mark =
        starts.iter().flat_map(|start| [(start.1, start), (start.1.max(1) - 1, start)]);
    for (size, &(start, needed)) in (0..=bound).zip(starts.iter().cycle()).chain(at_the_mark) {
        let dirt = size as u8 | 0x81;
        buffer.fill(MaybeUninit::new(dirt));
        let answer = solve(&mut Arena::new(&mut buffer[start..][..size]));
        let wanted = if size >= needed { Ok(&expected) } else { Err(&Error::WorkspaceTooSmall) };
        assert_eq!(answer.as_ref(), wanted, "in {size} bytes");

        let mut guards = buffer[..start].iter().chain(&buffer[start + size..][..GUARD]);
        // SAFETY: these bytes were filled above, and the arena was not given them.
        assert!(guards.all(|byte| unsafe { byte.assume_init() } == dirt), "in {size} bytes");
    }
}

#[test]
fn every_smaller_workspace_gives_the_answer_or_says_so() {
    let mut random = fastrand::Rng::with_seed(0);
    let matrices = families::tuckers_up_to(6).map(|(_, member)| member);
    for input in matrices.chain([0, 4].map(|faults| Rows::noisy(14, 12, 5, faults, &mut random))) {
        let matrix = input.matrix();
        try_every_size(input.bytes(c1p::workspace), |arena| shown(c1p::solve(matrix, arena)));
        try_every_size(input.bytes(circular::workspace), |arena| {
            shown(circular::solve(matrix, arena))
        });
        try_every_size(input.bytes(tree::workspace), |arena| shown(tree::solve(matrix, arena)));
        try_every_size(input.bytes(conflicts::workspace), |arena| {
            shown(conflicts::solve(matrix, arena))
        });
        let weights: Vec<f64> = (0..input.count()).map(f64::from).collect();
        let explaining =
            input.bytes(Explainer::workspace) + input.bytes(Explainer::explain_workspace);
        try_every_size(input.bytes(repair::workspace) + explaining, |arena| {
            let dropped = repair::greedy(matrix, Some(&weights), arena)?.dropped;
            let mut explainer = Explainer::new(matrix, dropped, arena)?;
            shown(dropped.first().map(|&row| explainer.explain(row, arena)).transpose())
        });
    }
    let graphs = families::obstructions_up_to(8).map(|(_, n, edges)| Rows::from_edges(n, &edges));
    for input in graphs.chain([Rows::from_edges(5, &families::edges("0-1 1-2 0-2 2-3"))]) {
        let graph = input.graph();
        try_every_size(input.graph_bytes(chordal::workspace), |arena| {
            shown(chordal::solve(graph, arena))
        });
        try_every_size(input.graph_bytes(interval::workspace), |arena| {
            shown(interval::solve(graph, arena))
        });
        try_every_size(input.graph_bytes(unit_interval::workspace), |arena| {
            shown(unit_interval::solve(graph, arena))
        });
    }
}

#[test]
fn bounds_stay_within_the_promised_formulas_and_cover_the_checkers() {
    let sizes = [0, 1, 2, 3, 4, 5, 6, 10, 1000, 1_000_000];
    for (rows, columns, entries) in sizes
        .into_iter()
        .flat_map(|r| sizes.into_iter().flat_map(move |c| sizes.map(|e| (r, c, e as usize))))
    {
        let bytes = c1p::workspace(rows, columns, entries);
        assert!(bytes <= 128 * columns as usize + 48 * rows as usize + 4 * entries + 1024);
        assert!(interval::workspace(rows, entries) <= 224 * rows as usize + 8 * entries + 1024);
        for solver in [
            c1p::workspace,
            circular::workspace,
            tree::workspace,
            conflicts::workspace,
            repair::workspace,
        ] {
            assert!(check::matrix_workspace(rows, columns) <= solver(rows, columns, entries));
        }
        for solver in [interval::workspace, unit_interval::workspace, chordal::workspace] {
            assert!(check::graph_workspace(rows, entries) <= solver(rows, entries));
        }
    }
}

#[test]
fn bounds_saturate_and_never_wrap() {
    assert_eq!(interval::workspace(1, usize::MAX), usize::MAX);
    assert_eq!(circular::workspace(1, 1, usize::MAX / 2), usize::MAX);
    let at_least = |bytes: u64| usize::try_from(bytes).unwrap_or(usize::MAX);
    for size in [1 << 26, 1 << 28, 1 << 31, u32::MAX] {
        assert!(c1p::workspace(size, size, 0) >= at_least(64 * u64::from(size)));
        assert!(interval::workspace(size, 0) >= at_least(64 * u64::from(size)));
    }
}

#[test]
fn the_high_water_mark_is_exactly_what_a_call_needs() {
    seeded(50, |random| {
        let input = random_chordal_graph(30, random);
        let solve =
            |arena: &mut Arena| interval::solve(input.graph(), arena).map(|_| arena.high_water());
        let needed = with_arena(input.graph_bytes(interval::workspace), solve).unwrap();
        assert_eq!(with_arena(needed, solve), Ok(needed));
        assert_eq!(with_arena(needed - 1, solve), Err(Error::WorkspaceTooSmall));
    });
}
