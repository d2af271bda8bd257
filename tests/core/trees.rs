//! All orders: the flat tree, its count, listing and sampling, and the incremental tree.

use std::collections::{BTreeMap, BTreeSet};

use lbcert::tree::{self, Arrangement};
use lbcert::{Error, Lists, NodeKind, Orders, PqTree, Tree, check};

use crate::brute;
use crate::inputs::{Rows, seeded, with_arena};

pub fn tree_of(input: &Rows) -> Option<Tree<Vec<u32>>> {
    with_arena(input.bytes(tree::workspace), |arena| {
        let answer = tree::solve(input.matrix(), arena).unwrap();
        input.check_matrix(|matrix, arena| check::tree(matrix, &answer, arena)).unwrap();
        let Orders::Tree(Tree { columns, kinds, children }) = answer else { return None };
        let children = Lists { starts: children.starts.to_vec(), items: children.items.to_vec() };
        Some(Tree { columns, kinds: kinds.to_vec(), children })
    })
}

/// Every order once; fails on a malformed tree.
pub fn listing(tree: Tree<&[u32]>) -> Result<BTreeSet<Vec<u32>>, Error> {
    with_arena(Arrangement::workspace(tree.columns), |arena| {
        let mut arrangement = Arrangement::new(tree, arena)?;
        let first = arrangement.order().to_vec();
        let mut orders = BTreeSet::from([first.clone()]);
        while arrangement.advance() {
            assert!(orders.insert(arrangement.order().to_vec()));
        }
        assert_eq!(arrangement.order(), first);
        Ok(orders)
    })
}

/// The number of orders, which has passed its checker.
fn count(tree: &Tree<Vec<u32>>) -> String {
    let digits = with_arena(tree::count_workspace(tree.columns), |arena| {
        tree::count(tree, arena).unwrap().to_owned()
    });
    assert_eq!(check_count(tree, &digits), Ok(()));
    digits
}

fn check_count(tree: &Tree<Vec<u32>>, digits: &str) -> Result<(), Error> {
    with_arena(check::matrix_workspace(0, tree.columns), |arena| check::count(tree, digits, arena))
}

#[test]
fn trees_list_and_count_exactly_the_orders_of_brute_force() {
    seeded(1200, |random| {
        let input = if random.bool() {
            Rows::random(4, 6, random)
        } else {
            Rows::noisy(random.usize(1..6), 7, 5, 0, random)
        };
        let expected = brute::orders(&input, false);
        let Some(tree) = tree_of(&input) else { return assert!(expected.is_empty()) };
        assert_eq!(count(&tree), expected.len().to_string());
        assert_eq!(listing(tree.as_slices()), Ok(expected));
    });
}

#[test]
fn trees_of_no_column_and_of_one_have_one_order() {
    for (columns, root) in [(0, None), (1, Some(0))] {
        let tree = tree_of(&Rows::new(columns, vec![])).unwrap();
        assert_eq!((tree.root(), count(&tree).as_str()), (root, "1"));
        assert_eq!(listing(tree.as_slices()), Ok(BTreeSet::from([(0..columns).collect()])));
    }
}

#[test]
fn counts_beyond_64_bits_are_exact() {
    let factorial_of_40 = "815915283247897734345611269596115894272000000000";
    assert_eq!(count(&tree_of(&Rows::new(40, vec![])).unwrap()), factorial_of_40);
}

#[test]
fn long_counts_equal_those_of_schoolbook_multiplication() {
    for (columns, pairs) in [(150, 0), (170, 3), (999, 0), (1000, 500), (2500, 100), (5000, 0)] {
        let rows = (0..pairs).map(|pair| vec![2 * pair, 2 * pair + 1]).collect();
        let mut digits = vec![1];
        for factor in (2..=columns - pairs).chain((0..pairs).map(|_| 2)) {
            let (mut carry, mut at) = (0, 0);
            while at < digits.len() || carry > 0 {
                digits.resize(digits.len().max(at + 1), 0);
                carry += digits[at] * factor;
                (digits[at], carry, at) = (carry % 10, carry / 10, at + 1);
            }
        }
        let expected: String = digits.iter().rev().map(u32::to_string).collect();
        assert!(count(&tree_of(&Rows::new(columns, rows)).unwrap()) == expected, "{columns}");
    }
}

#[test]
fn a_count_with_a_digit_changed_added_or_removed_is_refused() {
    seeded(60, |random| {
        let tree = tree_of(&Rows::noisy(random.usize(0..20), 60, 5, 0, random)).unwrap();
        let digits = count(&tree);
        for at in 0..digits.len() {
            let (before, after) = (&digits[..at], &digits[at + 1..]);
            let changed = (0..10).map(|digit| format!("{before}{digit}{after}"));
            let added = (0..10).map(|digit| format!("{}{digit}{after}", &digits[..=at]));
            for forged in changed.chain(added).chain([format!("{before}{after}")]) {
                assert_eq!(check_count(&tree, &forged).is_ok(), forged == digits, "{forged}");
            }
        }
    });
}

#[test]
fn a_count_must_be_plain_decimal_digits() {
    let tree = tree_of(&Rows::new(4, vec![])).unwrap();
    assert_eq!(count(&tree), "24");
    // Read as a digit, `>` would be worth 14, and `1>` would make 24.
    for text in ["", "0", "024", "+24", "-24", " 24", "24\n", "24\0", "24.0", "2_4", "1>", "２４"]
    {
        assert_eq!(check_count(&tree, text), Err(Error::BadCertificate), "{text:?}");
    }
}

#[test]
fn a_wrong_count_passes_only_if_it_agrees_modulo_all_three_primes() {
    let tree = tree_of(&Rows::new(4, vec![])).unwrap();
    let [p, q, r] = [4_294_967_291u128, 4_294_967_279, 4_294_967_231];
    let off_by = |error: u128| check_count(&tree, &(24 + error).to_string());
    for error in [p * q, p * r, q * r, 1 << 32, 1 << 64] {
        assert_eq!(off_by(error), Err(Error::BadCertificate));
    }
    assert_eq!(off_by(p * q * r), Ok(()));
}

#[test]
fn the_count_of_a_malformed_tree_is_refused() {
    let tree = |kinds: &[u32], starts: &[u32], items: &[u32]| Tree {
        columns: 3,
        kinds: kinds.to_vec(),
        children: Lists { starts: starts.to_vec(), items: items.to_vec() },
    };
    assert_eq!(check_count(&tree(&[1, 2], &[0, 2, 4], &[0, 1, 3, 2]), "4"), Ok(()));
    for (fault, malformed) in [
        ("an unknown kind", tree(&[1, 3], &[0, 2, 4], &[0, 1, 3, 2])),
        ("a column twice", tree(&[1, 2], &[0, 2, 4], &[0, 1, 3, 1])),
        ("a node under itself", tree(&[1, 2], &[0, 2, 4], &[0, 3, 1, 2])),
        ("a child out of range", tree(&[1, 2], &[0, 2, 4], &[0, 1, 3, 9])),
        ("an only child", tree(&[2, 2], &[0, 1, 4], &[0, 1, 3, 2])),
        ("offsets past the end", tree(&[1, 2], &[0, 2, 5], &[0, 1, 3, 2])),
    ] {
        assert_eq!(check_count(&malformed, "4"), Err(Error::BadCertificate), "{fault}");
    }
}

#[test]
fn samples_are_uniform() {
    let input = Rows::new(7, vec![vec![0, 1], vec![1, 2], vec![3, 4, 5]]);
    let tree = tree_of(&input).unwrap();
    let (mut random, mut tally) = (fastrand::Rng::with_seed(3), BTreeMap::new());
    with_arena(Arrangement::workspace(7), |arena| {
        let mut arrangement = Arrangement::new(tree.as_slices(), arena).unwrap();
        for _ in 0..72_000 {
            arrangement.shuffle(|| random.u64(..));
            *tally.entry(arrangement.order().to_vec()).or_insert(0.0) += 1.0;
        }
    });
    assert!(tally.keys().eq(&brute::orders(&input, false)) && tally.len() == 72);
    let chi_squared: f64 =
        tally.values().map(|seen| (seen - 1000.0) * (seen - 1000.0) / 1000.0).sum();
    // The 0.1% and 99.9% points for 71 degrees of freedom.
    assert!((39.8..113.6).contains(&chi_squared), "{chi_squared}");
}

#[test]
fn a_tree_100_000_levels_deep_is_checked_and_listed() {
    let columns = 100_001;
    let items = (1..columns).flat_map(|c| [if c == 1 { 0 } else { columns + c - 2 }, c]).collect();
    let children = Lists { starts: (0..columns).map(|node| 2 * node).collect(), items };
    let tree = Tree { columns, kinds: vec![NodeKind::P as u32; 100_000], children };
    let input = Rows::new(columns, vec![(0..70_000).collect()]);
    input
        .check_matrix(|matrix, arena| check::tree(matrix, &Orders::Tree(tree.as_slices()), arena))
        .unwrap();
    with_arena(Arrangement::workspace(columns), |arena| {
        let arrangement = Arrangement::new(tree.as_slices(), arena).unwrap();
        assert!(arrangement.order().iter().copied().eq(0..columns));
    });
}

#[test]
fn the_incremental_tree_keeps_exactly_the_orders_that_suit_its_accepted_rows() {
    seeded(400, |random| {
        let input = Rows::random(12, 6, random);
        let bytes =
            PqTree::workspace(input.columns) * 2 + PqTree::snapshot_workspace(input.columns);
        with_arena(bytes, |arena| {
            let [mut tree, mut trial] =
                [(); 2].map(|()| PqTree::new(input.columns, arena).unwrap());
            let mut orders = BTreeSet::from_iter(brute::permutations(input.columns));
            for row in 0..input.count() {
                let (columns, mut fewer) = (&input.rows[row as usize], orders.clone());
                fewer.retain(|order| brute::suits(&input.select([row]), order, false));
                trial.copy_from(&tree).unwrap();
                assert_eq!(trial.add(columns), Ok(!fewer.is_empty()));
                assert_eq!(
                    listing(tree.snapshot(&mut arena.scope()).unwrap()).as_ref(),
                    Ok(&orders)
                );
                tree.copy_from(&trial).unwrap();
                orders = if fewer.is_empty() { orders } else { fewer };
            }
            let mut order = vec![0; input.columns as usize];
            tree.order(&mut order).unwrap();
            assert!(orders.contains(&order));
            tree.reset();
            let all = listing(tree.snapshot(arena).unwrap()).unwrap();
            assert_eq!(all.len(), (1..=order.len()).product::<usize>());
        });
    });
}
