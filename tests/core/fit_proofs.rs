//! The checkers of `fit`, and its packings, against the definitions.

use fastrand::Rng;
use lbcert::{Change, Cost, Error, Share, Tucker, TuckerFamily, check, fit, owned};

use crate::families;
use crate::inputs::{Rows, permutation, seeded};
use crate::memory::{shown, try_every_size};
use crate::noisy::{COSTS, Case};
use crate::planted::{NOISE_LEVELS, planted};

fn ring(size: u32) -> Rows {
    families::tucker(TuckerFamily::I, size).unwrap()
}

/// Changes, drops, repeats or swaps an item.
fn mutate<T: Clone>(list: &mut Vec<T>, random: &mut Rng, change: impl FnOnce(&mut T, &mut Rng)) {
    if !list.is_empty() {
        let [at, other] = [0; 2].map(|_| random.usize(..list.len()));
        match random.u32(..6) {
            0 => drop(list.remove(at)),
            1 => list.push(list[at].clone()),
            2 => list.swap(at, other),
            _ => change(&mut list[at], random),
        }
    }
}

fn renumber(number: &mut u32, random: &mut Rng) {
    *number = if random.u32(..20) == 0 { u32::MAX - random.u32(..2) } else { random.u32(..9) };
}

#[test]
fn no_packing_exceeds_the_optimum_of_brute_force() {
    let mut tight = 0;
    seeded(100, |random| {
        let (case, cost) = (Case::random(6, random), COSTS[random.usize(..2)]);
        let order = permutation(case.ones.columns, random);
        let packing = owned::prove(case.noisy(), cost, &order).unwrap();
        let (bound, optimum) = (case.check_packing(cost, &packing).unwrap(), case.optimum(cost));
        assert!(case.is_packing(cost, &packing) && bound <= optimum);
        tight += usize::from(bound == optimum && bound > 0.0);
    });
    assert!(tight >= 10, "{tight}");
}

#[test]
fn a_changed_fit_passes_exactly_when_it_is_still_right() {
    let mut verdicts = [0; 2];
    seeded(600, |random| {
        let (case, cost) = (Case::random(8, random), COSTS[random.usize(..2)]);
        let order = permutation(case.ones.columns, random);
        let honest = owned::score(case.noisy(), cost, &order).unwrap();
        assert!(case.is_fit(&honest) && case.check_fit(&honest).is_ok());
        for _ in 0..30 {
            let mut fit = honest.clone();
            match random.u32(..9) {
                0 => mutate(&mut fit.order, random, renumber),
                1 => mutate(&mut fit.segments, random, renumber),
                2 => fit.total += [0.25, -0.25, f64::NAN, f64::INFINITY][random.usize(..4)],
                3 => fit.cost = COSTS[random.usize(..2)],
                4 => fit.changes.push(Change { row: 0, column: 0, to: random.u32(..2) }),
                _ => mutate(&mut fit.changes, random, |change, random| match random.u32(..4) {
                    0 => renumber(&mut change.row, random),
                    1 => change.to = random.u32(..4),
                    _ => {
                        renumber(&mut change.column, random);
                        change.to = random.u32(..2);
                    }
                }),
            }
            let is_right = case.is_fit(&fit);
            assert_eq!(case.check_fit(&fit), is_right.then_some(()).ok_or(Error::BadCertificate));
            verdicts[usize::from(is_right)] += usize::from(fit != honest);
        }
    });
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}

#[test]
fn a_changed_packing_passes_exactly_when_it_is_still_one() {
    let mut verdicts = [0; 2];
    seeded(250, |random| {
        let (honest_case, cost) = (Case::random(8, random), COSTS[random.usize(..2)]);
        let order = permutation(honest_case.ones.columns, random);
        let honest = owned::prove(honest_case.noisy(), cost, &order).unwrap();
        for _ in 0..if honest.is_empty() { 0 } else { 50 } {
            let (mut case, mut packing) = (honest_case.clone(), honest.clone());
            let (row, column) =
                (random.usize(..case.weights.len()), random.u32(..case.ones.columns));
            let with_cell = |matrix: &Rows| {
                let mut rows = matrix.rows.clone();
                rows[row].push(column);
                Rows::new(matrix.columns, rows)
            };
            match random.u32(..8) {
                0 => case.undecided = with_cell(&case.undecided),
                1 => case.ones = with_cell(&case.ones),
                2 => case.weights[row] /= 2.0,
                _ => mutate(&mut packing, random, |Share { tucker, share }, random| {
                    match random.u32(..4) {
                        0 => mutate(&mut tucker.rows, random, renumber),
                        1 => mutate(&mut tucker.columns, random, renumber),
                        2 => tucker.family = TuckerFamily::ALL[random.usize(..5)],
                        _ => {
                            *share +=
                                [0.25, -0.25, -9.0, f64::NAN, f64::INFINITY][random.usize(..5)]
                        }
                    }
                }),
            }
            for cost in COSTS {
                let is_right = case.is_packing(cost, &packing);
                let is_whole = case.weights.iter().all(|it| it.fract() == 0.0);
                let sum: f64 = packing.iter().map(|it| it.share).sum();
                let sum = is_right.then(|| if is_whole { sum.ceil() } else { sum });
                assert_eq!(case.check_packing(cost, &packing), sum.ok_or(Error::BadCertificate));
                verdicts[usize::from(is_right)] += 1;
            }
        }
    });
    assert!(verdicts.iter().all(|&count| count > 1000), "{verdicts:?}");
}

#[test]
fn the_packing_proves_95_percent_of_the_flips_at_one_percent_of_noise() {
    let mut random = Rng::with_seed(0);
    for (columns, lengths) in [(2000, 4..=16), (2000, 4..=16), (2000, 4..=16), (200, 30..=100)] {
        let (ones, hidden) = planted(columns, lengths, NOISE_LEVELS[0], &mut random);
        let case = Case::plain(ones);
        let flips = owned::score(case.noisy(), Cost::Flips, &hidden).unwrap().total;
        let proven = case.proven(Cost::Flips, &hidden);
        assert!(proven >= 0.95 * flips && proven.fract() == 0.0, "{proven} of {flips}");
    }
}

#[test]
fn every_tucker_matrix_is_packed_and_proven_however_large() {
    let mut random = Rng::with_seed(0);
    let large = [TuckerFamily::I, TuckerFamily::II, TuckerFamily::III];
    let large = large.map(|family| families::tucker(family, 70).unwrap());
    for ones in families::tuckers_up_to(7).map(|it| it.1).chain(large) {
        let case = Case::plain(ones.shuffled(&mut random));
        for cost in COSTS {
            assert_eq!(case.proven(cost, &permutation(ones.columns, &mut random)), 1.0);
        }
    }
}

#[test]
fn neither_the_tolerance_nor_rounding_proves_more_than_the_optimum() {
    let mut case = Case::plain(ring(3));
    let share = |share| Share {
        tucker: Tucker { family: TuckerFamily::I, rows: vec![0, 1, 2], columns: vec![0, 1, 2] },
        share,
    };
    assert_eq!(case.check_packing(Cost::Flips, &vec![share(1.0 + 5e-10)]), Ok(1.0));
    assert_eq!(
        case.check_packing(Cost::Flips, &vec![share(1.0 + 2e-9)]),
        Err(Error::BadCertificate)
    );
    // Each of these is lost when it is added to 1, but not when they are added up first.
    let mut dusty = vec![share(1e-16); 100_000];
    dusty.push(share(1.0));
    for _ in 0..2 {
        assert!(case.check_packing(Cost::Flips, &dusty).unwrap() < 1.0 + 1e-10);
        dusty.reverse();
    }
    case.weights.fill(0.5);
    assert_eq!(case.check_packing(Cost::Gaps, &vec![share(0.5 + 2e-10)]), Ok(0.5));
}

#[test]
fn no_rounding_overdraws_a_cell() {
    // Row 0 forms a triangle with row 1 and each of the others, whose weights add up to more.
    let rows = [vec![0, 1], vec![1, 2]].into_iter().chain(vec![vec![0, 2]; 12]).collect();
    let mut case = Case::plain(Rows::new(3, rows));
    seeded(20, |random| {
        case.weights[2..].fill_with(|| 0.1 + random.f64() / 8.0);
        let packing = owned::prove(case.noisy(), Cost::Flips, &[0, 1, 2]).unwrap();
        let units = |share: f64| (share * 2f64.powi(120)) as u128;
        let sum: u128 = packing.iter().map(|it| units(it.share)).sum();
        assert!((units(1.0 - 1e-12)..=units(1.0)).contains(&sum));
    });
}

/// Either would take minutes if a row were read for each submatrix, or a submatrix for each row.
#[test]
fn a_giant_submatrix_and_a_row_in_many_small_ones_are_checked_in_linear_time() {
    const SIZE: u32 = 100_000;
    let all = || (0..SIZE).collect();
    let half = Share {
        tucker: Tucker { family: TuckerFamily::I, rows: all(), columns: all() },
        share: 0.5,
    };
    let case = Case::plain(ring(SIZE));
    assert_eq!(case.check_packing(Cost::Flips, &vec![half.clone(); 2]), Ok(1.0));
    assert_eq!(case.check_packing(Cost::Flips, &vec![half; 3]), Err(Error::BadCertificate));

    let long = (0..3 * SIZE).filter(|column| column % 3 != 2).collect();
    let short = (0..SIZE).flat_map(|at| [vec![3 * at + 1, 3 * at + 2], vec![3 * at, 3 * at + 2]]);
    let case = Case::plain(Rows::new(3 * SIZE, [long].into_iter().chain(short).collect()));
    let triangle = |at| {
        let (rows, columns) = (vec![0, 2 * at + 1, 2 * at + 2], (3 * at..3 * at + 3).collect());
        Share { tucker: Tucker { family: TuckerFamily::I, rows, columns }, share: 1.0 }
    };
    assert_eq!(
        case.check_packing(Cost::Flips, &(0..SIZE).map(triangle).collect()),
        Ok(SIZE.into())
    );
}

#[test]
fn every_smaller_workspace_gives_the_packing_and_the_verdicts_or_says_so() {
    let mut random = Rng::with_seed(3);
    let cases = [Case::plain(ring(3)), Case::plain(families::tucker(TuckerFamily::IV, 4).unwrap())];
    for (case, cost) in cases.iter().zip(COSTS) {
        let order = permutation(case.ones.columns, &mut random);
        let noisy = case.noisy();
        let bytes = fit::prove_workspace(case.ones.count(), case.ones.columns, noisy.entries());
        try_every_size(bytes, |arena| shown(fit::prove(noisy, cost, &order, arena)));
        let answer = owned::score(noisy, cost, &order).unwrap();
        let packing = owned::prove(noisy, cost, &order).unwrap();
        let bytes = case.check_bytes(&packing);
        try_every_size(bytes, |arena| shown(check::fit(noisy, &answer, arena)));
        try_every_size(bytes, |arena| shown(case.check_packing_in(cost, &packing, arena)));
    }
    assert_eq!(fit::prove_workspace(1, 1, usize::MAX), usize::MAX);
    assert_eq!(check::fit_workspace(1, 1, 1, usize::MAX), usize::MAX);
}

#[test]
fn a_packing_needs_a_whole_order() {
    let case = Case::plain(ring(3));
    assert_eq!(owned::prove(case.noisy(), Cost::Flips, &[0, 1, 1]), Err(Error::BadOrder { at: 1 }));
}
