//! The exact search of `fit`, against brute force.

use std::ops::ControlFlow;

use fastrand::Rng;
use lbcert::fit::{self, Exact, Progress};
use lbcert::{Cost, TuckerFamily, owned};

use crate::families;
use crate::inputs::{Rows, permutation, seeded};
use crate::noisy::{COSTS, Case, go_on, options};

impl Case {
    fn exact(
        &self,
        cost: Cost,
        effort: u32,
        watch: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Exact {
        let exact = fit::exact(self.noisy(), options(cost, effort), watch).unwrap();
        self.check_fit(&exact.fit).unwrap();
        exact
    }
}

#[test]
fn the_exact_search_finds_the_optimum_of_brute_force_even_from_a_poor_order() {
    let mut improved = [0; 2];
    seeded(300, |random| {
        let case = Case::random(7, random);
        for (cost, improved) in COSTS.into_iter().zip(&mut improved) {
            let (optimum, effort) = (case.optimum(cost), random.u32(..8) / 7);
            let exact = case.exact(cost, effort, go_on);
            assert_eq!((exact.fit.total, exact.lower_bound), (optimum, optimum));
            assert!(exact.optimal);
            let first = owned::fit(case.noisy(), options(cost, effort), go_on).unwrap();
            *improved += usize::from(optimum < first.total);
        }
    });
    assert!(improved.iter().all(|&count| count >= 10), "{improved:?}");
}

#[test]
fn the_optimum_of_several_wide_parts_is_the_sum_of_brute_force() {
    seeded(2, |random| {
        let (mut rows, mut weights, mut columns, mut optima) = (vec![], vec![], 0, [0.0; 2]);
        for width in [5, 5, 30, 66, 128] {
            // Five noisy columns, a heavy path beside them, and a row that makes one part of both.
            let row = |_| permutation(5, random)[..random.usize(2..5)].to_vec();
            let noisy = Case::plain(Rows::new(5, (0..8).map(row).collect()));
            optima = [0, 1].map(|at| optima[at] + noisy.optimum(COSTS[at]));
            let path = (6..width).map(|at| vec![at - 1, at]).chain([(0..width).collect()]);
            for (at, row) in noisy.ones.rows.into_iter().chain(path).enumerate() {
                rows.push(row.iter().map(|it| it + columns).collect());
                weights.push(if at < 8 { 1.0 } else { 100.0 });
            }
            columns += width;
        }
        let case = Case { weights, ..Case::plain(Rows::new(columns, rows)) };
        for (cost, optimum) in COSTS.into_iter().zip(optima) {
            let exact = case.exact(cost, 0, go_on);
            assert_eq!((exact.fit.total, exact.optimal), (optimum, true));
        }
    });
}

#[test]
fn a_break_ends_the_search_at_once_with_true_bounds() {
    let mut random = Rng::with_seed(0);
    // Only the search runs on the first, and the packing too on the second.
    for (cost, columns, count) in [(Cost::Flips, 10, 50), (Cost::Gaps, 15, 20)] {
        let row = |_| (0..columns).filter(|_| random.u32(..3) == 0).collect();
        let case = Case::plain(Rows::new(columns, (0..count).map(row).collect()));
        let mut reports = Vec::new();
        let best = case.exact(cost, 0, |now| {
            reports.push(now);
            ControlFlow::Continue(())
        });
        assert!(best.optimal && reports.len() > 4, "{reports:?}");
        let brackets = |lower, upper| lower <= best.fit.total && best.fit.total <= upper;
        assert!(reports.iter().all(|it| brackets(it.lower_bound, it.total)));
        assert!(reports.is_sorted_by(|a, b| a.lower_bound <= b.lower_bound && a.steps <= b.steps));
        for last in [1, reports.len() / 2, reports.len()] {
            let mut calls = 0;
            let stopped = case.exact(cost, 0, |_| {
                calls += 1;
                if calls < last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            assert!(calls == last && brackets(stopped.lower_bound, stopped.fit.total));
            assert!(stopped.lower_bound >= reports[last - 1].lower_bound);
            assert!(last > 1 || !stopped.optimal);
        }
    }
}

#[test]
fn a_part_with_too_many_columns_for_the_search_is_proven_by_its_packing() {
    let ring = families::tucker(TuckerFamily::I, 1000).unwrap();
    let exact = Case::plain(ring).exact(Cost::Flips, 0, go_on);
    assert_eq!((exact.fit.total, exact.optimal), (1.0, true));
}
