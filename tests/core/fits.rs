//! The search of `fit`, on planted orders and on small tables whose optimum is known.

use std::ops::{ControlFlow, RangeInclusive};

use fastrand::Rng;
use lbcert::fit::{self, Options, Progress};
use lbcert::{Change, Cost, Error, Noisy, owned};

use crate::inputs::{Rows, permutation, seeded, with_arena};
use crate::memory::{shown, try_every_size};
use crate::noisy::{Answer, COSTS, Case, go_on, options};
use crate::planted::{NOISE_LEVELS, Noise, planted};

/// Solves in exactly the promised bytes, and checks.
fn watched(
    case: &Case,
    options: Options,
    watch: impl FnMut(Progress) -> ControlFlow<()>,
) -> Answer {
    let answer = owned::fit(case.noisy(), options, watch).unwrap();
    case.check_fit(&answer).unwrap();
    answer
}

fn solved(case: &Case, options: Options) -> Answer {
    watched(case, options, go_on)
}

fn price(case: &Case, cost: Cost, order: &[u32]) -> f64 {
    owned::score(case.noisy(), cost, order).unwrap().total
}

/// Spearman's, for whichever direction suits better.
fn correlation(order: &[u32], truth: &[u32]) -> f64 {
    let mut places = vec![0.0; truth.len()];
    truth.iter().zip(0..).for_each(|(&column, place)| places[column as usize] = f64::from(place));
    let squares =
        order.iter().zip(0..).map(|(&it, at)| (places[it as usize] - f64::from(at)).powi(2));
    let count = truth.len() as f64;
    (1.0 - 6.0 * squares.sum::<f64>() / (count.powi(3) - count)).abs()
}

fn assert_recovers(columns: u32, lengths: RangeInclusive<usize>, noise: Noise, random: &mut Rng) {
    let (ones, hidden) = planted(columns, lengths, noise, random);
    let case = Case::plain(ones);
    // More effort is never worse, so the default does at least as well.
    let found = solved(&case, options(Cost::Flips, 1));
    let truth = price(&case, Cost::Flips, &hidden);
    assert!(found.total <= 1.002 * truth, "{} flips, not {truth}, at {noise:?}", found.total);
    assert!(correlation(&found.order, &hidden) >= 0.99, "at {noise:?}");
}

#[test]
fn a_planted_order_is_found_at_every_level_of_noise() {
    for noise in NOISE_LEVELS {
        seeded(3, |random| assert_recovers(2000, 4..=16, noise, random));
        seeded(1, |random| assert_recovers(1000, 50..=300, noise, random));
    }
}

#[test]
fn the_fewest_gaps_are_no_more_than_the_planted_ones() {
    seeded(4, |random| {
        let (ones, hidden) = planted(500, 4..=16, NOISE_LEVELS[random.usize(..4)], random);
        let case = Case::plain(ones);
        assert!(solved(&case, options(Cost::Gaps, 1)).total <= price(&case, Cost::Gaps, &hidden));
    });
}

#[test]
fn small_tables_get_their_optimum() {
    seeded(300, |random| {
        let case = Case::random(6, random);
        for cost in COSTS {
            assert_eq!(solved(&case, options(cost, 10)).total, case.optimum(cost), "{case:?}");
        }
    });
}

#[test]
fn an_order_is_found_through_many_undecided_cells() {
    seeded(3, |random| {
        let (whole, _) = planted(200, 4..=16, [0.0; 3], random);
        let mut hide = |_| (0..200).filter(|_| random.u32(..3) == 0).collect();
        let undecided = Rows::new(200, (0..whole.count()).map(&mut hide).collect());
        let shown = |(row, at): (&Vec<u32>, u32)| {
            row.iter().copied().filter(|&column| !undecided.has(at, column)).collect()
        };
        let ones = Rows::new(200, whole.rows.iter().zip(0..).map(shown).collect());
        assert!(!ones.c1p().holds());
        let case = Case { undecided, ..Case::plain(ones) };
        COSTS.into_iter().for_each(|cost| assert_eq!(solved(&case, options(cost, 10)).total, 0.0));
    });
}

#[test]
fn a_matrix_with_an_order_needs_no_search() {
    let (mut clean, _) = planted(3000, 2..=9, [0.0; 3], &mut Rng::with_seed(0));
    // Rows that weigh nothing may say what they like.
    clean.rows.insert(0, (0..3000).step_by(7).collect());
    let mut case = Case::plain(Rows::new(clean.columns, clean.rows));
    case.weights[0] = 0.0;
    for cost in COSTS {
        assert_eq!(watched(&case, options(cost, 0), |_| panic!("it searches")).total, 0.0);
    }
}

#[test]
fn more_effort_is_never_worse_and_a_seed_repeats() {
    seeded(6, |random| {
        let case = Case::plain(planted(random.u32(16..40), 3..=9, [0.3, 0.3, 0.2], random).0);
        let cost = COSTS[random.usize(..2)];
        let totals = [0, 1, 2].map(|effort| solved(&case, options(cost, effort)).total);
        assert!(totals.is_sorted_by(|a, b| a >= b) && totals[2] < totals[0], "{totals:?}");
        assert_eq!(solved(&case, options(cost, 1)), solved(&case, options(cost, 1)));
    });
}

#[test]
fn a_stopped_search_gives_a_valid_order_that_is_as_good_as_it_said() {
    let case = Case::plain(planted(1500, 4..=16, NOISE_LEVELS[3], &mut Rng::with_seed(0)).0);
    for (calls, cost) in [1, 2, 3, 5, 9, 14].into_iter().zip(COSTS.into_iter().cycle()) {
        let mut heard = Vec::new();
        let found = watched(&case, options(cost, u32::MAX), |progress| {
            heard.push(progress);
            if heard.len() == calls { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        assert_eq!(heard.len(), calls);
        assert!(heard.is_sorted_by(|a, b| a.steps < b.steps && a.total >= b.total), "{heard:?}");
        assert!(found.total <= heard[calls - 1].total);
    }
}

#[test]
fn the_answer_is_no_worse_than_the_order_to_beat() {
    seeded(200, |random| {
        let (case, cost) = (Case::random(9, random), COSTS[random.usize(..2)]);
        let mut start = solved(&case, options(cost, 1)).order;
        let (a, b) = (random.usize(..start.len()), random.usize(..start.len()));
        start.swap(a, b);
        let mut options = options(cost, 0);
        options.start = Some(&start);
        let found = watched(&case, options, |_| ControlFlow::Break(()));
        assert!(found.total <= case.total(cost, &start));
    });
}

#[test]
fn weights_of_any_size_go_together() {
    seeded(100, |random| {
        let (mut case, cost) = (Case::random(6, random), COSTS[random.usize(..2)]);
        let scale = [5e-324, 1e-300, 1.0, 1e290][random.usize(..4)];
        case.weights.fill_with(|| scale * [0.0, 1.0, 3.0, 1e4][random.usize(..4)]);
        let found = solved(&case, options(cost, 10)).total;
        assert!(found <= case.optimum(cost) * (1.0 + 1e-9), "{case:?}");
        case.weights.fill_with(|| [5e-324, 1e-30, 1.0, 1e300][random.usize(..4)]);
        solved(&case, options(cost, 1));
    });
}

#[test]
fn a_score_is_the_cost_by_its_definition() {
    seeded(500, |random| {
        let (case, cost) = (Case::random(9, random), COSTS[random.usize(..2)]);
        let order = permutation(case.ones.columns, random);
        assert!(case.is_fit(&owned::score(case.noisy(), cost, &order).unwrap()), "{case:?}");
    });
}

#[test]
fn long_and_short_rows_with_repeats_are_scored_alike() {
    seeded(10, |random| {
        let mut rows = || {
            let row = |_| {
                let some = permutation(12, random)[..random.usize(1..6)].to_vec();
                (0..random.usize(..300)).map(|_| some[random.usize(..some.len())]).collect()
            };
            Rows::new(12, (0..9).map(row).collect())
        };
        let case = Case { undecided: rows(), ..Case::plain(rows()) };
        let order = permutation(12, random);
        for cost in COSTS {
            assert!(case.is_fit(&owned::score(case.noisy(), cost, &order).unwrap()), "{case:?}");
        }
    });
}

#[test]
fn a_tie_is_blamed_on_a_missing_one_and_loose_pieces_are_segments() {
    let case = Case::plain(Rows::new(8, vec![vec![0, 1, 3], vec![5, 6], vec![0, 1, 2, 6]]));
    let fit = owned::score(case.noisy(), Cost::Flips, &Vec::from_iter(0..8)).unwrap();
    let changes = [Change { row: 0, column: 2, to: 1 }, Change { row: 2, column: 6, to: 0 }];
    assert_eq!((&fit.changes[..], &fit.segments[..]), (&changes[..], &[4, 1, 2, 1][..]));
}

#[test]
fn bad_input_names_its_culprit() {
    let ones = Rows::new(3, vec![vec![0, 1], vec![1, 2]]);
    let new = |weights: &[f64]| Noisy::new(ones.matrix(), None, Some(weights)).err();
    // The last is finite, but three flips of its row would not be.
    for weight in [-1.0, f64::NAN, f64::INFINITY, f64::MAX / 2.0] {
        assert_eq!(new(&[1.0, weight]), Some(Error::BadWeight { at: 1 }));
    }
    let wider = Rows::new(4, vec![vec![], vec![]]);
    assert_eq!(
        Noisy::new(ones.matrix(), Some(wider.matrix()), None).err(),
        Some(Error::BadArgument)
    );

    let noisy = Noisy::new(ones.matrix(), None, None).unwrap();
    for (order, at) in [(&[0, 1, 1][..], 1), (&[0, 7, 1], 7), (&[2, 0], 1), (&[0, 1, 2, 0], 0)] {
        let mut options = Options::default();
        options.start = Some(order);
        let searched = owned::fit(noisy, options, go_on);
        assert_eq!(searched, Err(Error::BadOrder { at }));
        assert_eq!(owned::score(noisy, Cost::Gaps, order), Err(Error::BadOrder { at }));
    }
}

#[test]
fn the_workspace_suffices_and_a_smaller_one_says_so() {
    let solve = |case: &Case, cost, arena: &mut lbcert::Arena| {
        shown(fit::solve(case.noisy(), options(cost, 1), go_on, arena))
    };
    let bytes = |it: &Case| fit::workspace(it.ones.count(), it.ones.columns, it.noisy().entries());
    let ring = Case::plain(Rows::new(4, vec![vec![0, 1], vec![1, 2], vec![2, 3], vec![3, 0]]));
    try_every_size(bytes(&ring), |arena| solve(&ring, Cost::Gaps, arena));
    for columns in [0, 1] {
        let empty = Case::plain(Rows::new(columns, vec![vec![]; 2]));
        try_every_size(bytes(&empty), |arena| solve(&empty, Cost::Flips, arena));
    }
    // Tall, wide and dense.
    seeded(6, |random| {
        let (rows, columns) = [(400, 12), (6, 500), (40, 40)][random.usize(..3)];
        let row = |_| (0..columns).filter(|_| random.bool()).collect();
        let case = Case::plain(Rows::new(columns, (0..rows).map(row).collect()));
        with_arena(bytes(&case), |arena| solve(&case, COSTS[random.usize(..2)], arena)).unwrap();
    });
}
