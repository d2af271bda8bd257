//! Rings and telomeres against brute force.

mod forgeries;
pub mod model;

use std::collections::BTreeSet;

use lbcert::repair::GenomeExplainer;
use lbcert::tree::Arrangement;
use lbcert::{Arena, Error, Genome, GenomeOrders, GenomeWitness, Topology, check, genome, owned};

use crate::inputs::{Rows, seeded, with_arena};
use crate::memory::{shown, try_every_size};
use model::{Model, TOPOLOGIES, has_ends};

impl Model {
    fn checking<T>(&self, checker: impl FnOnce(Genome, &mut Arena) -> T) -> T {
        let bytes = check::genome::workspace(self.input.count(), self.input.columns);
        with_arena(bytes, |arena| checker(self.genome(), arena))
    }

    fn explain(&self, dropped: &[u32]) -> Vec<(u32, GenomeWitness<Vec<u32>>)> {
        with_arena(self.input.bytes(GenomeExplainer::workspace), |arena| {
            let mut explainer = GenomeExplainer::new(self.genome(), dropped, arena).unwrap();
            let explain = |&row| {
                with_arena(self.input.bytes(GenomeExplainer::explain_workspace), |arena| {
                    let GenomeWitness { tucker: it, pivot } =
                        explainer.explain(row, arena).unwrap();
                    let (rows, columns) = (it.rows.to_vec(), it.columns.to_vec());
                    let tucker = lbcert::Tucker { family: it.family, rows, columns };
                    (row, GenomeWitness { tucker, pivot })
                })
            };
            dropped.iter().map(explain).collect()
        })
    }
}

#[test]
fn a_tree_lists_and_counts_exactly_the_orders_that_brute_force_finds() {
    for topology in TOPOLOGIES {
        let (mut yes, mut no, mut with_ends) = (0, 0, 0);
        seeded(1500, |random| {
            let model = Model::random(topology, 8, 6, random);
            let expected = model.orders(&model.all_but(&[]));
            let count: usize = expected.iter().map(BTreeSet::len).product();
            let answer = owned::genome::tree(model.genome()).unwrap();
            model.checking(|it, arena| check::genome::tree(it, &answer, arena)).unwrap();
            let tree = match answer {
                GenomeOrders::Tree(tree) => tree,
                GenomeOrders::Witness(witness) => {
                    (no, with_ends) = (no + 1, with_ends + u32::from(has_ends(&witness)));
                    return assert!(count == 0 && model.is_refuted_by(&witness));
                }
            };
            let digits = owned::genome::count(&tree).unwrap();
            assert_eq!(digits, count.to_string(), "{model:?} {tree:?}");
            model.checking(|_, arena| check::genome::count(&tree, &digits, arena)).unwrap();
            with_arena(Arrangement::workspace(tree.tree.columns), |arena| {
                let mut all = Arrangement::of_genome(tree.as_slices(), arena).unwrap();
                let mut seen = BTreeSet::from([model.layout(all.order())]);
                while all.advance() {
                    assert!(seen.insert(model.layout(all.order())));
                }
                assert_eq!(seen.len(), count);
                assert!(
                    seen.iter()
                        .all(|it| it.iter().zip(&expected).all(|(it, all)| all.contains(it)))
                );
                all.shuffle(|| random.u64(..));
                assert!(seen.contains(&model.layout(all.order())));
            });
            yes += 1;
        });
        assert!(yes > 300 && no > 50, "{topology:?}: {yes} {no}");
        assert_eq!(with_ends > 10, topology != Topology::Circular, "{topology:?}: {with_ends}");
    }
}

#[test]
fn conflicts_are_real_and_the_other_rows_have_their_order() {
    for topology in TOPOLOGIES {
        let mut total = 0;
        seeded(1000, |random| {
            let model = Model::random(topology, 12, 6, random);
            let found = owned::genome::conflicts(model.genome()).unwrap();
            let conflicts = found.conflicts.iter().cloned();
            model
                .checking(|it, arena| {
                    check::genome::conflicts(it, conflicts, Some(&found.order), arena)
                })
                .unwrap();
            let inside = Vec::from_iter(found.conflicts.iter().flat_map(|it| it.rows.clone()));
            assert!(model.is_suited_by(&model.all_but(&inside), &found.order));
            assert!(
                found
                    .conflicts
                    .iter()
                    .all(|it| it.rows.is_sorted() && model.is_refuted_by(&it.witness))
            );
            assert!(found.conflicts.is_sorted_by_key(|it| it.rows[0]));
            total += found.conflicts.len();
        });
        assert!(total > 100, "{topology:?}: {total}");
    }
}

#[test]
fn the_greedy_repair_keeps_each_row_that_fits_and_explains_the_others() {
    for topology in TOPOLOGIES {
        let mut explained = 0;
        seeded(500, |random| {
            let model = Model::random(topology, 12, 6, random);
            let weights =
                Vec::from_iter(model.telomeres.iter().map(|_| f64::from(random.u32(..3))));
            let (mut rows, mut kept) = (model.all_but(&[]), Vec::new());
            rows.sort_by_key(|&row| (model.telomeres[row as usize], -weights[row as usize] as i32));
            for row in rows {
                kept.push(row);
                if !model.fit(&kept) {
                    kept.pop();
                }
            }
            let repair = owned::genome::repair(model.genome(), Some(&weights)).unwrap();
            assert_eq!(repair.dropped, model.all_but(&kept), "{model:?}");
            assert!(model.is_suited_by(&kept, &repair.order));
            let reasons = model.explain(&repair.dropped);
            assert!(
                reasons
                    .iter()
                    .all(|(row, it)| it.tucker.rows.contains(row) && model.is_refuted_by(it))
            );
            explained += reasons.len();
            model
                .checking(|it, arena| {
                    check::genome::repair(it, Some(&weights), &repair, reasons, arena)
                })
                .unwrap();
        });
        assert!(explained > 100, "{topology:?}: {explained}");
    }
}

/// These are too large for brute force, and many enough to take both ways of explaining.
#[test]
fn larger_genomes_get_checked_answers() {
    for topology in TOPOLOGIES {
        seeded(300, |random| {
            let size = [12, 40, 400][random.usize(..3)];
            let model =
                Model::random(topology, random.usize(size / 2..3 * size), size as u32, random);
            let repair = owned::genome::repair(model.genome(), None).unwrap();
            let reasons = model.explain(&repair.dropped);
            model
                .checking(|it, arena| check::genome::repair(it, None, &repair, reasons, arena))
                .unwrap();
            let found = owned::genome::conflicts(model.genome()).unwrap();
            assert_eq!(found.conflicts.is_empty(), repair.dropped.is_empty());
            model
                .checking(|it, arena| {
                    check::genome::conflicts(it, found.conflicts, Some(&found.order), arena)
                })
                .unwrap();

            let kept = model.all_but(&repair.dropped);
            let telomeres = kept.iter().map(|&row| model.telomeres[row as usize]).collect();
            let rest = Model { input: model.input.select(kept), topology, telomeres };
            let answer = owned::genome::tree(rest.genome()).unwrap();
            assert!(answer.holds());
            rest.checking(|it, arena| check::genome::tree(it, &answer, arena)).unwrap();
        });
    }
}

#[test]
fn regions_are_the_sets_that_kept_rows_connect_and_rings_have_no_order_on_a_line() {
    let mut rings = 0;
    for topology in TOPOLOGIES {
        seeded(3000, |random| {
            let model = Model::random(topology, random.usize(3..11), random.u32(4..10), random);
            let repair = owned::genome::repair(model.genome(), None).unwrap();
            let found =
                owned::genome::regions(model.genome(), &repair.order, &repair.dropped).unwrap();
            assert_eq!(found.columns.items, repair.order);
            let input = model.input.select(model.all_but(&repair.dropped));
            let kept = Model {
                telomeres: vec![false; input.rows.len()],
                input,
                topology: Topology::Rings,
            };
            let sets = BTreeSet::from_iter(
                found.columns.iter().map(|it| BTreeSet::from_iter(it.to_vec())),
            );
            assert_eq!(
                sets,
                kept.molecules().into_iter().map(|it| BTreeSet::from_iter(it.0)).collect()
            );
            for (region, index) in found.columns.iter().zip(0..) {
                let inside = |row: &&Vec<u32>| row.iter().all(|it| region.contains(it));
                let rows = kept.input.rows.iter().filter(inside).cloned().collect();
                let is_line = Rows::new(kept.input.columns, rows).c1p().holds();
                assert_eq!(is_line, crate::brute::suits(&kept.input, region, false));
                assert_eq!(found.rings.contains(&index), !is_line, "{model:?} {found:?}");
            }
            rings += found.rings.len();
        });
    }
    assert!(rings > 50, "{rings}");
}

#[test]
fn every_smaller_workspace_gives_the_answer_or_says_so() {
    for topology in TOPOLOGIES {
        seeded(6, |random| {
            let model = Model::random(topology, 9, 6, random);
            let (input, it) = (&model.input, model.genome());
            try_every_size(input.bytes(genome::tree_workspace), |arena| {
                shown(genome::tree(it, arena))
            });
            try_every_size(input.bytes(genome::conflicts_workspace), |arena| {
                shown(genome::conflicts(it, arena))
            });
            let sizes = [
                genome::repair_workspace,
                GenomeExplainer::workspace,
                GenomeExplainer::explain_workspace,
            ];
            try_every_size(sizes.map(|size| input.bytes(size)).iter().sum(), |arena| {
                let dropped = genome::repair(it, None, arena)?.dropped;
                let mut explainer = GenomeExplainer::new(it, dropped, arena)?;
                shown(dropped.last().map(|&row| explainer.explain(row, arena)).transpose())
            });
        });
    }
}

#[test]
fn bad_arguments_are_errors() {
    let input = Rows::new(4, vec![vec![0, 1], vec![1, 2], vec![2, 3], vec![1]]);
    let (matrix, marks) = (input.matrix(), [true, false, false, true]);
    assert_eq!(Genome::new(matrix, Topology::Linear, &marks[1..]).err(), Some(Error::BadArgument));
    assert_eq!(Genome::new(matrix, Topology::Circular, &marks).err(), Some(Error::BadArgument));
    let it = Genome::new(matrix, Topology::Linear, &marks).unwrap();
    assert_eq!(owned::genome::repair(it, Some(&[1.0])), Err(Error::BadWeight { at: 1 }));
    assert_eq!(owned::genome::regions(it, &[0, 2, 0], &[]), Err(Error::BadOrder { at: 0 }));
    assert_eq!(owned::genome::regions(it, &[4], &[]), Err(Error::BadOrder { at: 4 }));
    assert_eq!(owned::genome::regions(it, &[], &[0, 4]), Err(Error::IndexOutOfRange { at: 1 }));
    with_arena(1 << 16, |arena| {
        assert_eq!(GenomeExplainer::new(it, &[], arena).err(), Some(Error::BadArgument));
        let mut explainer = GenomeExplainer::new(it, &[0, 3], arena).unwrap();
        for row in [0, 1, 4] {
            assert_eq!(explainer.explain(row, arena), Err(Error::BadArgument));
        }
    });
}

#[test]
fn a_genome_without_columns_has_one_order() {
    for topology in TOPOLOGIES {
        let model = Model {
            input: Rows::new(0, vec![vec![]]),
            topology,
            telomeres: vec![topology != Topology::Circular],
        };
        let answer = owned::genome::tree(model.genome()).unwrap();
        model.checking(|it, arena| check::genome::tree(it, &answer, arena)).unwrap();
        let GenomeOrders::Tree(tree) = answer else { panic!() };
        assert_eq!(owned::genome::count(&tree).unwrap(), "1");
        assert!(owned::genome::conflicts(model.genome()).unwrap().conflicts.is_empty());
        assert!(owned::genome::repair(model.genome(), None).unwrap().dropped.is_empty());
    }
}

#[cfg(feature = "exact")]
#[test]
fn an_exact_repair_is_as_light_as_brute_force_finds_and_proves_it() {
    use lbcert::{Items, Rest};

    use crate::removals::{proven, solve};

    for topology in TOPOLOGIES {
        let (mut beats_greedy, mut needs_branching) = (0, 0);
        seeded(400, |random| {
            let model = Model::random(topology, 14, 6, random);
            let weights =
                Vec::from_iter(model.telomeres.iter().map(|_| f64::from(random.u32(..8)) / 2.0));
            let (items, weights) = (Items::Genome(model.genome()), Some(&weights[..]));
            let found = solve(items, weights, [true; 2], usize::MAX);
            let (weight, kept) =
                (found.removal.dropped_weight, model.all_but(&found.removal.dropped));
            assert_eq!(weight, model.least_weight(weights.unwrap()), "{model:?}");
            assert!(
                matches!(&found.removal.rest, Rest::Order(it) if model.is_suited_by(&kept, it))
            );
            let [packed, branched] = proven(items, weights, &found).map(Result::unwrap);
            assert!(found.optimal && packed <= weight && branched == weight);
            beats_greedy += u32::from(
                owned::genome::repair(model.genome(), weights).unwrap().dropped_weight > weight,
            );
            needs_branching += u32::from(packed < weight);
        });
        assert!(
            beats_greedy > 3 && needs_branching > 0,
            "{topology:?}: {beats_greedy} {needs_branching}"
        );
    }
}

#[cfg(feature = "exact")]
#[test]
fn exact_repairs_of_larger_genomes_are_proven() {
    use crate::removals::{proven, solve};

    for topology in TOPOLOGIES {
        seeded(60, |random| {
            let model = Model::random(topology, random.usize(20..70), 30, random);
            let items = lbcert::Items::Genome(model.genome());
            let found = solve(items, None, [true; 2], usize::MAX);
            assert_eq!(proven(items, None, &found)[1], Ok(found.removal.dropped_weight));
        });
    }
}
