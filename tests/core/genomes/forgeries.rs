//! Whatever the checkers accept of a genome is true.

use std::collections::BTreeSet;

use fastrand::Rng;
use lbcert::tree::Arrangement;
use lbcert::{END, GenomeOrders, GenomeTree, Repair, check, owned};

use super::model::{Model, TOPOLOGIES};
use crate::inputs::{Rows, permutation, seeded, with_arena};

/// The same columns, with one thing changed: the topology, a mark, or a cell.
fn neighbor(model: &Model, random: &mut Rng) -> Model {
    let (mut rows, mut other) = (model.input.rows.clone(), model.clone());
    match (random.u32(..4), random.choice(0..rows.len())) {
        (0, _) | (_, None) => other.topology = TOPOLOGIES[random.usize(..3)],
        (1, Some(row)) => other.telomeres[row] ^= true,
        (2, Some(row)) => _ = rows[row].pop(),
        (_, Some(row)) => rows[row].push(random.u32(..model.input.columns)),
    }
    if other.topology == lbcert::Topology::Circular {
        other.telomeres.fill(false);
    }
    Model { input: Rows::new(model.input.columns, rows), ..other }
}

fn damage(answer: &mut GenomeOrders<Vec<u32>>, random: &mut Rng) {
    let overwrite = |list: &mut Vec<u32>, value, random: &mut Rng| {
        random.choice(0..list.len()).inspect(|&at| list[at] = value);
    };
    let small = random.u32(..8);
    match (answer, random.u32(..6)) {
        (GenomeOrders::Tree(it), 0) => it.is_apart ^= true,
        (GenomeOrders::Tree(it), 1) => it.circles.insert(0, small / 2),
        (GenomeOrders::Tree(it), 2) => _ = it.circles.pop(),
        (GenomeOrders::Tree(it), 3) => overwrite(&mut it.tree.kinds, 1, random),
        (GenomeOrders::Tree(it), _) => {
            let items = &mut it.tree.children.items;
            if let [Some(a), Some(b)] = [0; 2].map(|_| random.choice(0..items.len())) {
                items.swap(a, b);
            }
        }
        (GenomeOrders::Witness(it), 0) => it.pivot = (small < 7).then_some(small),
        (GenomeOrders::Witness(it), 1 | 2) => overwrite(&mut it.tucker.rows, small, random),
        (GenomeOrders::Witness(it), 3) => overwrite(&mut it.tucker.columns, small, random),
        (GenomeOrders::Witness(it), _) => overwrite(&mut it.tucker.columns, END, random),
    }
}

fn assert_sound(model: &Model, tree: &GenomeTree<Vec<u32>>) {
    with_arena(Arrangement::workspace(tree.tree.columns), |arena| {
        let (mut all, mut seen) =
            (Arrangement::of_genome(tree.as_slices(), arena).unwrap(), BTreeSet::new());
        loop {
            assert!(model.is_suited_by(&model.all_but(&[]), all.order()), "{model:?} {tree:?}");
            seen.insert(model.layout(all.order()));
            if !all.advance() {
                break;
            }
        }
        assert_eq!(
            owned::genome::count(tree).unwrap(),
            seen.len().to_string(),
            "{model:?} {tree:?}"
        );
    });
}

#[test]
fn a_tree_or_witness_of_another_genome_or_with_damage_passes_only_if_it_is_true() {
    let mut verdicts = [[0; 2]; 2];
    for topology in TOPOLOGIES {
        seeded(6000, |random| {
            let mut model = Model::random(topology, 8, 6, random);
            let mut answer = owned::genome::tree(model.genome()).unwrap();
            match random.bool() {
                true => model = neighbor(&model, random),
                false => damage(&mut answer, random),
            }
            let passes =
                model.checking(|it, arena| check::genome::tree(it, &answer, arena)).is_ok();
            verdicts[usize::from(answer.holds())][usize::from(passes)] += 1;
            match &answer {
                GenomeOrders::Tree(tree) if passes => assert_sound(&model, tree),
                GenomeOrders::Witness(witness) => assert!(!passes || model.is_refuted_by(witness)),
                GenomeOrders::Tree(_) => {}
            }
        });
    }
    assert!(verdicts.as_flattened().iter().all(|&count| count > 300), "{verdicts:?}");
}

#[test]
fn an_order_passes_exactly_when_it_suits_the_kept_rows_and_keeps_each_circle_together() {
    let mut verdicts = [0; 2];
    for topology in TOPOLOGIES {
        seeded(3000, |random| {
            let model = Model::random(topology, 6, 5, random);
            let order = permutation(model.input.columns, random);
            let dropped = Vec::from_iter((0..model.input.count()).filter(|_| random.u32(..3) == 0));
            let kept = model.all_but(&dropped);
            let is_together = |columns: &[u32]| {
                order.windows(columns.len()).any(|it| it.iter().all(|c| columns.contains(c)))
            };
            let on_line = Model { topology: lbcert::Topology::Linear, ..model.clone() };
            let is_right = model.is_suited_by(&kept, &order)
                && model.molecules().iter().all(|(columns, is_circle)| {
                    let own = kept
                        .iter()
                        .copied()
                        .filter(|&row| columns.iter().any(|&c| model.input.has(row, c)));
                    if *is_circle {
                        is_together(columns)
                    } else {
                        on_line.is_suited_by(&Vec::from_iter(own), &order)
                    }
                });
            let repair =
                Repair { order: &order, dropped: &dropped, dropped_weight: dropped.len() as f64 };
            let verdict =
                model.checking(|it, arena| check::genome::repair(it, None, &repair, [], arena));
            assert_eq!(verdict.is_ok(), is_right, "{model:?} {repair:?}");
            verdicts[usize::from(is_right)] += 1;
        });
    }
    assert!(verdicts.iter().all(|&count| count > 1000), "{verdicts:?}");
}
