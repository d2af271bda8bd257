//! Conflicts, the greedy repair and its explanations.

use lbcert::repair::{self, Explainer};
use lbcert::{Error, check, conflicts};

use crate::brute;
use crate::inputs::{Rows, seeded, with_arena};

fn troubled(random: &mut fastrand::Rng) -> Rows {
    if random.u32(..4) == 0 {
        return Rows::random(10, 9, random);
    }
    let (rows, columns, longest) = (random.usize(3..40), random.u32(4..80), random.u32(2..16));
    Rows::noisy(rows, columns, longest, random.usize(..12), random)
}

#[test]
fn conflicts_are_exactly_the_overlap_components_without_an_order() {
    let mut most = 0;
    seeded(5000, |random| {
        let input = troubled(random);
        let mut expected = brute::overlap_components(&input);
        expected.retain(|rows| !input.select(rows.iter().copied()).c1p().holds());
        with_arena(input.bytes(conflicts::workspace), |arena| {
            let answer = conflicts::solve(input.matrix(), arena).unwrap();
            let found = answer.conflicts.iter().copied();
            assert_eq!(found.clone().map(|conflict| conflict.rows).collect::<Vec<_>>(), expected);
            input
                .check_matrix(|m, arena| check::conflicts(m, found, Some(answer.order), arena))
                .unwrap();
        });
        most = most.max(expected.len());
    });
    assert!(most >= 3);
}

#[test]
fn greedy_keeps_each_row_that_fits_and_explains_the_others() {
    seeded(1500, |random| {
        let input = troubled(random);
        let choices = [0.0, -0.0, 1e-300, 0.25, 0.3, 1.0, 2.0, 10_000.0];
        let weights: Vec<f64> = input.rows.iter().map(|_| choices[random.usize(..8)]).collect();
        let weights = random.bool().then_some(&weights[..]);
        let weight = |row: u32| weights.map_or(1.0, |weights| weights[row as usize]);

        let mut queue: Vec<u32> = (0..input.count()).collect();
        queue.sort_by(|&a, &b| weight(b).partial_cmp(&weight(a)).unwrap());
        let (mut kept, mut dropped) = (Vec::new(), Vec::new());
        for row in queue {
            let fits = input.select(kept.iter().copied().chain([row])).c1p().holds();
            if fits { kept.push(row) } else { dropped.push(row) }
        }
        dropped.sort_unstable();

        let explaining = input.bytes(Explainer::workspace)
            + dropped.len() * input.bytes(Explainer::explain_workspace);
        with_arena(input.bytes(repair::workspace), |arena| {
            let answer = repair::greedy(input.matrix(), weights, arena).unwrap();
            assert_eq!(answer.dropped, dropped);
            with_arena(explaining, |arena| {
                let mut explainer = Explainer::new(input.matrix(), &dropped, arena).unwrap();
                let reasons =
                    dropped.iter().map(|&row| (row, explainer.explain(row, arena).unwrap()));
                input
                    .check_matrix(|m, scratch| check::repair(m, weights, &answer, reasons, scratch))
                    .unwrap();
            });
        });
    });
}

#[test]
fn a_local_conflict_is_explained_in_little_memory_beside_huge_rows() {
    let mut rows: Vec<Vec<u32>> = (0..99_999).map(|i| vec![i, i + 1]).collect();
    rows.insert(0, (0..100_000).collect());
    rows.push(vec![500, 90_000]);
    let input = Rows::new(100_000, rows);
    with_arena(input.bytes(Explainer::workspace), |arena| {
        let mut explainer = Explainer::new(input.matrix(), &[100_000], arena).unwrap();
        // Untouched room for the largest witness, and then a few kilobytes.
        with_arena(800_016 + 8192, |arena| {
            assert_eq!(explainer.explain(100_000, arena).unwrap().rows.len(), 3)
        });
    });
}

#[test]
fn a_row_that_is_kept_or_that_fits_has_no_explanation() {
    let input = Rows::new(4, vec![vec![0, 1], vec![1, 2], vec![0, 2], vec![2, 3]]);
    with_arena(8192, |arena| {
        let mut explainer = Explainer::new(input.matrix(), &[2, 3], arena).unwrap();
        for row in [0, 3, 4] {
            assert_eq!(explainer.explain(row, &mut arena.scope()), Err(Error::BadArgument));
        }
        assert_eq!(explainer.explain(2, arena).unwrap().rows.len(), 3);
    });
}
