//! Orders, Tucker submatrices, circular orders and odd cycles.

use lbcert::{C1p, Circular, Tucker, TuckerFamily, c1p, check, owned};

use crate::inputs::{Rows, seeded, with_arena};
use crate::{brute, families};

fn assert_rows_are_minimal(input: &Rows, tucker: &Tucker<Vec<u32>>) {
    for spared in &tucker.rows {
        let others = input.select(tucker.rows.iter().copied().filter(|row| row != spared));
        assert!(others.c1p().holds(), "{tucker:?} does not need row {spared}");
    }
}

#[test]
fn small_matrices_get_the_verdict_of_brute_force() {
    let mut verdicts = [0; 2];
    seeded(2500, |random| {
        let input = Rows::random(8, 6, random);
        match input.c1p() {
            C1p::Order(order) => assert!(brute::orders(&input, false).contains(&order)),
            C1p::Tucker(tucker) => {
                assert!(brute::orders(&input, false).is_empty());
                assert!(brute::is_tucker(&input, &tucker, None));
                assert_rows_are_minimal(&input, &tucker);
            }
        }
        verdicts[usize::from(input.c1p().holds())] += 1;
    });
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}

#[test]
fn noisy_intervals_give_an_order_or_minimal_rows_of_every_family() {
    let mut seen = std::collections::HashSet::new();
    seeded(20_000, |random| {
        let (rows, columns, longest) = (random.usize(3..60), random.u32(4..40), random.u32(2..20));
        let input = Rows::noisy(rows, columns, longest, random.usize(..4), random);
        if let C1p::Tucker(tucker) = input.c1p() {
            assert_rows_are_minimal(&input, &tucker);
            seen.insert((tucker.family, tucker.rows.len() > 4));
        }
    });
    assert_eq!(seen.len(), 8, "{seen:?}");
}

/// Each size takes another way: words, a walked tree, a contracted one, and fetching ahead.
#[test]
fn clean_and_noisy_matrices_of_every_size_get_a_proof() {
    for columns in [64, 65, 256, 257, 1000, 6000] {
        seeded(20, |random| {
            let (rows, longest) = (random.usize(1..2 * columns as usize), random.u32(2..60));
            assert!(Rows::noisy(rows, columns, longest, 0, random).c1p().holds());
            let input = Rows::noisy(rows, columns, longest, 5, random);
            if let C1p::Tucker(tucker) = input.c1p() {
                assert_rows_are_minimal(&input, &tucker);
            }
        });
    }
}

#[test]
fn each_family_comes_back_whole_under_shuffles() {
    for (family, member) in
        families::tuckers_up_to(12).chain(families::tuckers_up_to(300).step_by(41))
    {
        seeded(40, |random| {
            let tucker = member.shuffled(random).tucker();
            assert_eq!((tucker.family, tucker.rows.len()), (family, member.rows.len()));
        });
    }
}

#[test]
fn each_family_is_found_among_harmless_noise() {
    for (family, member) in families::tuckers_up_to(10) {
        seeded(60, |random| {
            // Twin columns, repeated rows, full rows, single ones, and intervals on other columns.
            let twins: Vec<u32> =
                (0..random.u32(..8)).map(|_| random.u32(..member.columns)).collect();
            let used = member.columns + twins.len() as u32;
            let mut rows = member.rows.clone();
            for (&twin, column) in twins.iter().zip(member.columns..) {
                rows.iter_mut().filter(|row| row.contains(&twin)).for_each(|row| row.push(column));
            }
            for _ in 0..random.u32(..6) {
                rows.push(rows[random.usize(..rows.len())].clone());
            }
            rows.extend([(0..used).collect(), (0..used + 20).collect(), vec![0], vec![]]);
            let apart = Rows::noisy(30, 20, 6, 0, random).rows;
            rows.extend(apart.iter().map(|row| row.iter().map(|column| column + used).collect()));

            let tucker = Rows::new(used + 20, rows).shuffled(random).tucker();
            assert_eq!((tucker.family, tucker.rows.len()), (family, member.rows.len()));
        });
    }
}

#[test]
fn a_family_planted_among_any_noise_gives_minimal_rows() {
    let members: Vec<_> = families::tuckers_up_to(14).collect();
    seeded(20_000, |random| {
        let (_, member) = &members[random.usize(..members.len())];
        let (mut rows, extra) = (member.rows.clone(), random.u32(..4));
        for column in member.columns..member.columns + extra {
            let start = random.usize(..rows.len());
            rows.iter_mut().skip(start).take(random.usize(1..5)).for_each(|row| row.push(column));
        }
        for _ in 0..random.u32(..5) {
            let start = random.u32(..member.columns);
            rows.push((start..random.u32(start..=member.columns)).collect());
        }
        let input = Rows::new(member.columns + extra, rows).shuffled(random);
        assert_rows_are_minimal(&input, &input.tucker());
    });
}

/// The paper's search follows containment here, and its last `Z` alone does not always serve.
#[test]
fn the_long_families_on_five_and_six_rows_are_found_in_every_row_order() {
    for (family, member) in families::tuckers_up_to(6).filter(|(_, member)| member.count() >= 5) {
        for order in brute::permutations(member.count()) {
            assert_eq!(member.select(order).tucker().family, family);
        }
    }
}

#[test]
fn a_row_between_distant_columns_is_blamed_with_its_neighbours() {
    let rows = (0..999).map(|i| vec![i, i + 1]).chain([vec![100, 900]]).collect();
    let tucker = Rows::new(1000, rows).tucker();
    assert_eq!((tucker.family, tucker.rows.len()), (TuckerFamily::III, 3));
}

#[test]
fn degenerate_matrices_have_an_order() {
    let cases: [(u32, &[&[u32]]); 7] = [
        (0, &[]),
        (0, &[&[], &[]]),
        (1, &[&[0, 0, 0]]),
        (2, &[&[1, 0], &[0, 1, 0]]),
        (5, &[]),
        (4, &[&[], &[3, 2, 1, 0], &[2], &[3, 0, 3, 0]]),
        (3, &[&[0, 0, 1, 1], &[2, 1, 2, 1]]),
    ];
    for (columns, rows) in cases {
        let input = Rows::new(columns, rows.iter().map(|row| row.to_vec()).collect());
        assert!(input.c1p().holds() && circular(&input).holds());
    }
}

#[test]
fn sorted_input_keeps_its_order() {
    let input = Rows::new(50, (0..48).map(|i| vec![i, i + 1, i + 2]).collect());
    assert_eq!(input.c1p(), C1p::Order((0..50).collect()));
}

fn circular(input: &Rows) -> Circular<Vec<u32>> {
    let answer = owned::circular(input.columns, &input.rows).unwrap();
    input.check_matrix(|matrix, arena| check::circular(matrix, &answer, arena)).unwrap();
    answer
}

#[test]
fn circular_verdicts_are_those_of_brute_force() {
    let mut verdicts = [0; 2];
    seeded(2000, |random| {
        let input = Rows::random(8, 6, random);
        let (answer, orders) = (circular(&input), brute::orders(&input, true));
        verdicts[usize::from(answer.holds())] += 1;
        match answer {
            Circular::Order(order) => assert!(orders.contains(&order)),
            Circular::Tucker { pivot, tucker } => {
                assert!(orders.is_empty() && brute::is_tucker(&input, &tucker, Some(pivot)));
            }
        }
    });
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

#[test]
fn odd_cycles_are_as_short_as_a_search_finds() {
    for (family, member) in families::tuckers_up_to(12) {
        let input = member.shuffled(&mut fastrand::Rng::with_seed(0));
        with_arena(c1p::odd_cycle_workspace(input.count()), |arena| {
            let cycle = c1p::odd_cycle(&input.tucker(), arena).unwrap();
            let bytes = check::odd_cycle_workspace(input.count(), input.columns, cycle.len());
            with_arena(bytes, |arena| check::odd_cycle(input.matrix(), cycle, arena)).unwrap();
            assert_eq!(Some(cycle.len()), brute::shortest_odd_cycle(&input), "{family} {member:?}");
        });
    }
}

#[test]
fn the_pattern_of_a_witness_is_its_family() {
    for (family, member) in families::tuckers_up_to(7) {
        let tucker = Tucker { family, rows: vec![0; member.rows.len()], columns: vec![] };
        for (i, j) in (0..10).flat_map(|i| (0..70).map(move |j| (i, j))) {
            assert_eq!(
                tucker.has_one(i as usize, j as usize),
                i < member.count() && member.has(i, j)
            );
        }
    }
}
