//! Every change of one element of a certificate is judged as the definitions judge it.

use lbcert::{
    Asteroidal, C1p, Chordal, Circular, Conflict, Error, Interval, Lists, Obstruction,
    ObstructionFamily, OddCycleStep, Orders, Repair, Tree, Tucker, TuckerFamily, c1p, check,
    interval, owned,
};

use crate::graphs::obstruction_of;
use crate::inputs::{Rows, random_chordal_graph, random_graph, seeded, shuffled_graph, with_arena};
use crate::trees::{listing, tree_of};
use crate::{brute, families};

/// `list` itself, and with one element replaced, removed, repeated or swapped with the next.
fn edits(list: &[u32], limit: u32) -> Vec<Vec<u32>> {
    let mut edits = vec![list.to_vec(), vec![], [list, &[0]].concat()];
    for at in 0..list.len() {
        let with = |middle: &[u32]| [&list[..at], middle, &list[at + 1..]].concat();
        edits.extend((0..=limit).chain([u32::MAX]).map(|value| with(&[value])));
        edits.extend([with(&[]), with(&[list[at]; 2])]);
        let mut swapped = list.to_vec();
        swapped.swap(at, (at + 1) % list.len());
        edits.push(swapped);
    }
    edits
}

fn tucker_edits(tucker: &Tucker<Vec<u32>>, input: &Rows) -> Vec<Tucker<Vec<u32>>> {
    let rows = edits(&tucker.rows, input.count())
        .into_iter()
        .map(|rows| Tucker { rows, ..tucker.clone() });
    let columns = edits(&tucker.columns, input.columns)
        .into_iter()
        .map(|columns| Tucker { columns, ..tucker.clone() });
    rows.chain(columns)
        .chain(TuckerFamily::ALL.map(|family| Tucker { family, ..tucker.clone() }))
        .collect()
}

fn obstruction_edits(found: &Obstruction<Vec<u32>>, graph: &Rows) -> Vec<Obstruction<Vec<u32>>> {
    let vertices = edits(&found.vertices, graph.columns)
        .into_iter()
        .map(|vertices| Obstruction { vertices, ..*found });
    vertices
        .chain(ObstructionFamily::ALL.iter().map(|&family| Obstruction { family, ..found.clone() }))
        .collect()
}

#[track_caller]
fn assert_judged(verdict: Result<(), Error>, is_right: bool) {
    assert_eq!(verdict, if is_right { Ok(()) } else { Err(Error::BadCertificate) });
}

/// Small matrices with repeated entries, and every family with each entry doubled.
fn matrices() -> Vec<Rows> {
    let doubled = |(_, member): (_, Rows)| {
        Rows::new(member.columns, member.rows.iter().map(|row| row.repeat(2)).collect())
    };
    let mut inputs: Vec<Rows> = families::tuckers_up_to(6).map(doubled).collect();
    seeded(300, |random| inputs.push(Rows::random(7, 6, random)));
    inputs
}

#[test]
fn orders_and_tucker_submatrices() {
    for input in matrices() {
        let judge = |answer| input.check_matrix(|matrix, arena| check::c1p(matrix, &answer, arena));
        match input.c1p() {
            C1p::Order(order) => edits(&order, input.columns).into_iter().for_each(|order| {
                let is_right = brute::is_permutation(&order, input.columns)
                    && brute::suits(&input, &order, false);
                assert_judged(judge(C1p::Order(order)), is_right);
            }),
            C1p::Tucker(tucker) => tucker_edits(&tucker, &input).into_iter().for_each(|tucker| {
                assert_judged(
                    judge(C1p::Tucker(tucker.clone())),
                    brute::is_tucker(&input, &tucker, None),
                );
            }),
        }
    }
}

#[test]
fn circular_orders_and_pivots() {
    for input in matrices() {
        let judge =
            |answer| input.check_matrix(|matrix, arena| check::circular(matrix, &answer, arena));
        match owned::circular(input.columns, &input.rows).unwrap() {
            Circular::Order(order) => edits(&order, input.columns).into_iter().for_each(|order| {
                let is_right = brute::is_permutation(&order, input.columns)
                    && brute::suits(&input, &order, true);
                assert_judged(judge(Circular::Order(order)), is_right);
            }),
            Circular::Tucker { pivot, tucker } => {
                let pivots = (0..=input.columns).map(|pivot| (pivot, tucker.clone()));
                for (pivot, tucker) in
                    pivots.chain(tucker_edits(&tucker, &input).into_iter().map(|t| (pivot, t)))
                {
                    let is_right = brute::is_tucker(&input, &tucker, Some(pivot));
                    assert_judged(judge(Circular::Tucker { pivot, tucker }), is_right);
                }
            }
        }
    }
}

#[test]
fn trees() {
    let mut verdicts = [0; 2];
    seeded(250, |random| {
        let input = Rows::noisy(random.usize(1..5), 6, 4, 0, random);
        let (tree, orders) = (tree_of(&input).unwrap(), brute::orders(&input, false));
        let Lists { starts, items } = &tree.children;
        let kinds = edits(&tree.kinds, 3).into_iter().map(|kinds| Tree { kinds, ..tree.clone() });
        let starts =
            edits(starts, 11).into_iter().map(|starts| Lists { starts, items: items.clone() });
        let items =
            edits(items, 11).into_iter().map(|items| Lists { items, ..tree.children.clone() });
        let other = tree_of(&Rows::noisy(random.usize(1..7), 6, 4, 0, random));
        for tree in kinds
            .chain(starts.chain(items).map(|children| Tree { children, ..tree.clone() }))
            .chain(other)
        {
            let is_right =
                listing(tree.as_slices()).is_ok_and(|allowed| allowed.is_subset(&orders));
            assert_judged(
                input.check_matrix(|m, arena| check::tree(m, &Orders::Tree(tree), arena)),
                is_right,
            );
            verdicts[usize::from(is_right)] += 1;
        }
    });
    assert!(verdicts.iter().all(|&count| count > 1000), "{verdicts:?}");
}

#[test]
fn odd_cycles() {
    for (_, input) in families::tuckers_up_to(5) {
        let steps =
            with_arena(1024, |arena| c1p::odd_cycle(&input.tucker(), arena).unwrap().to_vec());
        let words: Vec<u32> = steps
            .iter()
            .flat_map(|step| [step.pair[0], step.pair[1], step.row.unwrap_or(u32::MAX)])
            .collect();
        for words in edits(&words, 7) {
            let step = |w: &[u32]| OddCycleStep {
                pair: [w[0], w[1]],
                row: (w[2] != u32::MAX).then_some(w[2]),
            };
            let steps: Vec<_> = words.chunks_exact(3).map(step).collect();
            let forbids = |row, [a, b]: [u32; 2], [d, c]: [u32; 2]| {
                b == d && input.has(row, a) && !input.has(row, b) && input.has(row, c)
            };
            let is_edge = |(step, next): (&OddCycleStep, &OddCycleStep)| {
                brute::are_distinct_below(&step.pair, input.columns)
                    && step.row.map_or(step.pair == [next.pair[1], next.pair[0]], |row| {
                        row < input.count()
                            && (forbids(row, step.pair, next.pair)
                                || forbids(row, next.pair, step.pair))
                    })
            };
            let is_right =
                steps.len() % 2 == 1 && steps.iter().zip(steps.iter().cycle().skip(1)).all(is_edge);
            assert_judged(
                with_arena(1024, |arena| check::odd_cycle(input.matrix(), &steps, arena)),
                is_right,
            );
        }
    }
}

#[test]
fn repairs_and_conflicts() {
    let input = Rows::new(
        6,
        vec![vec![0, 1], vec![1, 2], vec![0, 2], vec![3, 4], vec![4, 5], vec![3, 5], vec![0, 2]],
    );
    let triangle = |rows: [u32; 3], first: u32| Tucker {
        family: TuckerFamily::I,
        rows: rows.to_vec(),
        columns: (first..first + 3).collect(),
    };
    let order: Vec<u32> = (0..6).collect();
    let repair = |dropped: &[u32], dropped_weight, reasons: &[(u32, Tucker<Vec<u32>>)]| {
        let answer = Repair { order: order.clone(), dropped: dropped.to_vec(), dropped_weight };
        input.check_matrix(|m, arena| check::repair(m, None, &answer, reasons.to_vec(), arena))
    };
    for dropped in edits(&[2, 5, 6], 7) {
        let is_right = brute::are_distinct_below(&dropped, 7)
            && [2, 5, 6].iter().all(|row| dropped.contains(row));
        assert_judged(repair(&dropped, dropped.len() as f64, &[]), is_right);
    }
    for weight in [2.999, 3.0, 3.001, f64::NAN, f64::INFINITY] {
        assert_judged(repair(&[2, 5, 6], weight, &[]), weight == 3.0);
    }
    for row in 0..8 {
        assert_judged(
            repair(&[2, 5, 6], 3.0, &[(5, triangle([3, 4, 5], 3)), (row, triangle([0, 1, 2], 0))]),
            row == 2,
        );
    }
    for rows in edits(&[0, 1, 2, 6], 7) {
        let holds_witness = brute::are_distinct_below(&[&rows[..], &[3, 4, 5]].concat(), 7)
            && (0..3).all(|row| rows.contains(&row));
        let first = Conflict { rows: rows.clone(), tucker: triangle([0, 1, 2], 0) };
        let both = [first, Conflict { rows: vec![3, 4, 5], tucker: triangle([3, 4, 5], 3) }];
        let judge =
            |order| input.check_matrix(|m, arena| check::conflicts(m, both.clone(), order, arena));
        assert_judged(judge(None), holds_witness);
        assert_judged(judge(Some(&order)), holds_witness && rows.contains(&6));
    }
    let none: [Conflict<Vec<u32>>; 0] = [];
    assert_judged(input.check_matrix(|m, arena| check::conflicts(m, none, None, arena)), false);
}

fn graphs() -> Vec<Rows> {
    let doubled = |(_, n, edges): (_, u32, Vec<[u32; 2]>)| Rows::from_edges(n, &edges.repeat(2));
    let mut graphs: Vec<Rows> = families::obstructions_up_to(8).map(doubled).collect();
    seeded(80, |random| graphs.extend([random_graph(7, random), random_chordal_graph(7, random)]));
    graphs
}

#[test]
fn interval_models_and_obstructions() {
    for graph in graphs() {
        let judge = |answer| graph.check_graph(|g, arena| check::interval(g, &answer, arena));
        match graph.interval() {
            Interval::Model { left, right } => {
                let lefts =
                    edits(&left, graph.columns).into_iter().map(|left| (left, right.clone()));
                for (left, right) in lefts.chain(
                    edits(&right, graph.columns).into_iter().map(|right| (left.clone(), right)),
                ) {
                    let is_right = brute::is_model(&graph, &left, &right);
                    assert_judged(judge(Interval::Model { left, right }), is_right);
                }
            }
            Interval::Obstruction(found) => {
                obstruction_edits(&found, &graph).into_iter().for_each(|found| {
                    let is_right = found.family != ObstructionFamily::Claw
                        && brute::is_obstruction(&graph, &found);
                    assert_judged(judge(Interval::Obstruction(found)), is_right);
                })
            }
        }
    }
}

#[test]
fn unit_interval_models_and_wegner_graphs() {
    for graph in graphs() {
        let judge = |answer| graph.check_graph(|g, arena| check::unit_interval(g, &answer, arena));
        let Interval::Model { left, right } = graph.unit_interval() else {
            if let Interval::Obstruction(found) = graph.interval() {
                let is_wegner =
                    found.family == ObstructionFamily::Hole || found.vertices.len() == 6;
                assert_judged(judge(Interval::Obstruction(found)), is_wegner);
            }
            continue;
        };
        // Far out, so that the sort sees every digit.
        let [left, right] = [left, right]
            .map(|ends| Vec::from_iter(ends.iter().map(|end| (end + 9) << 56 | 12345)));
        for (vertex, shift) in
            (0..left.len()).flat_map(|vertex| (-9..9).map(move |shift| (vertex, shift)))
        {
            for moves_left in [false, true] {
                let (mut left, mut right) = (left.clone(), right.clone());
                right[vertex] = right[vertex].wrapping_add_signed(shift << 56);
                left[vertex] =
                    left[vertex].wrapping_add_signed(if moves_left { shift << 56 } else { 0 });
                let is_right = brute::is_model(&graph, &left, &right)
                    && (moves_left || shift == 0 || left.len() == 1);
                assert_judged(judge(Interval::Model { left, right }), is_right);
            }
        }
    }
}

#[test]
fn elimination_orders_cliques_and_holes() {
    for graph in graphs() {
        let judge = |answer| graph.check_graph(|g, arena| check::chordal(g, &answer, arena));
        if let Interval::Obstruction(found) = graph.interval() {
            for found in obstruction_edits(&found, &graph) {
                let is_right = found.family == ObstructionFamily::Hole
                    && brute::is_obstruction(&graph, &found);
                assert_judged(judge(Chordal::Obstruction(found)), is_right);
            }
        }
        let Chordal::Elimination { order, cliques } = graph.chordal() else { continue };
        let cliques: Vec<Vec<u32>> = cliques.iter().map(<[u32]>::to_vec).collect();
        let mut forged: Vec<_> = edits(&order, graph.columns)
            .into_iter()
            .map(|order| (order, cliques.clone()))
            .collect();
        for at in 0..cliques.len() {
            let with = |middle: &[Vec<u32>]| {
                (order.clone(), [&cliques[..at], middle, &cliques[at + 1..]].concat())
            };
            forged.extend(
                edits(&cliques[at], graph.columns).into_iter().map(|clique| with(&[clique])),
            );
            forged.extend([with(&[]), with(&[cliques[at].clone(), cliques[at].clone()])]);
        }
        for (order, cliques) in forged {
            let is_right = brute::is_elimination(&graph, &order, &cliques);
            let starts =
                (0..=cliques.len()).map(|count| cliques[..count].concat().len() as u32).collect();
            assert_judged(
                judge(Chordal::Elimination {
                    order,
                    cliques: Lists { starts, items: cliques.concat() },
                }),
                is_right,
            );
        }
    }
}

#[test]
fn asteroidal_triples() {
    for (_, n, edges) in
        families::obstructions_up_to(8).filter(|member| member.0 != ObstructionFamily::Hole)
    {
        let graph = shuffled_graph(n, &edges, &mut fastrand::Rng::with_seed(0));
        let (triple, paths) = with_arena(1024, |arena| {
            let found = interval::asteroidal(&obstruction_of(&graph), arena).unwrap().unwrap();
            (found.triple, found.paths.map(<[u32]>::to_vec))
        });
        let triples = edits(&triple, n).into_iter().filter_map(|triple| triple.try_into().ok());
        let mut forged: Vec<_> =
            triples.map(|triple| Asteroidal { triple, paths: paths.clone() }).collect();
        for (at, path) in
            (0..3).flat_map(|at| edits(&paths[at], n).into_iter().map(move |path| (at, path)))
        {
            forged.push(Asteroidal {
                triple,
                paths: std::array::from_fn(
                    |i| if i == at { path.clone() } else { paths[i].clone() },
                ),
            });
        }
        for answer in forged {
            let bypasses = |i: usize| {
                let (path, [avoided, a, b]) =
                    (&answer.paths[i], [0, 1, 2].map(|step| answer.triple[(i + step) % 3]));
                brute::are_distinct_below(path, n)
                    && [[a, b], [b, a]]
                        .iter()
                        .any(|[a, b]| path.first() == Some(a) && path.last() == Some(b))
                    && path.windows(2).all(|step| graph.has(step[0], step[1]))
                    && path.iter().all(|&vertex| vertex != avoided && !graph.has(vertex, avoided))
            };
            let is_right = brute::are_distinct_below(&answer.triple, n) && (0..3).all(bypasses);
            assert_judged(
                graph.check_graph(|g, arena| check::asteroidal(g, &answer, arena)),
                is_right,
            );
        }
    }
}
