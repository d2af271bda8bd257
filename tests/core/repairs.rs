//! Conflicts, the greedy repair and its explanations.

mod explanations;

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

#[cfg(feature = "exact")]
mod exact {
    use std::ops::ControlFlow;

    use lbcert::repair::Exact;

    use super::*;

    /// Runs until `watch` has been called `calls` times, and checks all that was promised on the way.
    fn run(input: &Rows, weights: &[f64], least: f64, mut calls: usize) -> Exact {
        let slack = least * 1e-12;
        let found = repair::exact(input.matrix(), Some(weights), |bounds| {
            assert!(bounds.lower_bound <= least + slack, "{bounds:?} for {least}");
            calls = calls.saturating_sub(1);
            if calls == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })
        .unwrap();
        with_arena(input.bytes(repair::workspace), |arena| {
            check::repair(input.matrix(), Some(weights), &found.repair, [], arena).unwrap();
            let greedy = repair::greedy(input.matrix(), Some(weights), arena).unwrap();
            assert!(found.repair.dropped_weight <= greedy.dropped_weight * (1.0 + 1e-12));
        });
        let dropped = &found.repair.dropped;
        for row in dropped {
            let with_it = (0..input.count()).filter(|it| it == row || !dropped.contains(it));
            assert!(!input.select(with_it).c1p().holds(), "row {row} could stay");
        }
        assert!(found.lower_bound <= least + slack);
        assert!(!found.optimal || found.repair.dropped_weight <= least + slack, "{found:?}");
        found
    }

    fn least_weight(input: &Rows, weights: &[f64]) -> f64 {
        let mut best = f64::INFINITY;
        for dropped in brute::subsets(input.count()) {
            let weight = dropped.iter().map(|&row| weights[row as usize]).sum();
            let kept = (0..input.count()).filter(|row| !dropped.contains(row));
            if weight < best && input.select(kept).c1p().holds() {
                best = weight;
            }
        }
        best
    }

    fn weighted(random: &mut fastrand::Rng) -> (Rows, Vec<f64>) {
        let input = Rows::noisy(random.usize(8..12), random.u32(5..9), 3, 9, random);
        let choices: &[f64] = [
            &[1.0][..],
            &[0.0, 1.0, 2.0, 3.0],
            &[1.0 / 7.0, 2.0 / 7.0, 0.428571, 0.428572, 1.0],
            &[1e-6, 2e-6, 3e-6, 10_000.0, 10_000.0, 10_000.000001],
            &[1e-300, 3e-300, 1e-320, 1.0, 1e300],
        ][random.usize(..5)];
        let weights = input.rows.iter().map(|_| *random.choice(choices).unwrap()).collect();
        (input, weights)
    }

    #[test]
    fn the_repair_is_as_light_as_brute_force_finds() {
        let mut beats_greedy = 0;
        seeded(1000, |random| {
            let (input, weights) = weighted(random);
            let least = least_weight(&input, &weights);
            let found = run(&input, &weights, least, usize::MAX);
            assert!(found.optimal && found.lower_bound == found.repair.dropped_weight);
            beats_greedy +=
                u32::from(run(&input, &weights, least, 1).repair.dropped_weight > least);
        });
        assert!(beats_greedy > 100, "{beats_greedy}");
    }

    /// Fails where the search would otherwise run for ever.
    fn proven_weight(input: &Rows, weights: Option<&[f64]>) -> f64 {
        let mut steps = 0..200_000;
        let watch = |_| steps.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(()));
        let found = repair::exact(input.matrix(), weights, watch).unwrap();
        assert!(found.optimal);
        found.repair.dropped_weight
    }

    #[test]
    fn a_column_with_many_neighbours_keeps_two() {
        let star = Rows::new(301, (1..=300).map(|leaf| vec![0, leaf]).collect());
        assert_eq!(proven_weight(&star, None), 298.0);
    }

    #[test]
    fn rounding_in_long_sums_does_not_hold_up_the_proof() {
        let mut rows: Vec<_> = (0..48_000).map(|i| (vec![i, i + 1], 1e6)).collect();
        for i in (0..48_000).step_by(8) {
            rows.extend([(vec![i, i + 2], 0.3), (vec![i, i + 3], 0.3), (vec![i + 4, i + 6], 0.1)]);
        }
        let (rows, weights): (_, Vec<f64>) = rows.into_iter().unzip();
        assert!((proven_weight(&Rows::new(48_001, rows), Some(&weights)) - 4200.0).abs() < 1e-6);
    }

    #[test]
    fn an_interrupted_search_returns_a_valid_repair_and_a_true_bound() {
        let mut unproven = 0;
        seeded(300, |random| {
            let (input, weights) = weighted(random);
            let least = least_weight(&input, &weights);
            let mut reports = 0;
            let count = |_| {
                reports += 1;
                ControlFlow::Continue(())
            };
            repair::exact(input.matrix(), Some(&weights), count).unwrap();
            let calls = random.usize(1..=reports.max(1));
            unproven += u32::from(!run(&input, &weights, least, calls).optimal);
        });
        assert!(unproven > 50, "{unproven}");
    }
}
