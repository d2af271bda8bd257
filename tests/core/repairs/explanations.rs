//! Explanations on deep, nested and repeated rows.

use std::ops::Range;

use fastrand::Rng;
use lbcert::repair::{self, Explainer};
use lbcert::{Error, check};

use crate::inputs::{Rows, seeded, with_arena};

/// Repairs `input`, explains each dropped row in exactly the promised bytes, and checks it all.
/// Returns the number of rows of each explanation.
fn explained(input: &Rows, weights: Option<&[f64]>) -> Vec<usize> {
    let matrix = input.matrix();
    with_arena(input.bytes(repair::workspace), |arena| {
        let answer = repair::greedy(matrix, weights, arena).unwrap();
        with_arena(input.bytes(Explainer::workspace), |arena| {
            let mut explainer = Explainer::new(matrix, answer.dropped, arena).unwrap();
            let explain = |&row: &u32| {
                with_arena(input.bytes(Explainer::explain_workspace), |arena| {
                    let why = explainer.explain(row, arena).unwrap();
                    let (rows, columns) = (why.rows.to_vec(), why.columns.to_vec());
                    (row, lbcert::Tucker { family: why.family, rows, columns })
                })
            };
            let reasons: Vec<_> = answer.dropped.iter().map(explain).collect();
            let given = reasons.iter().map(|(row, why)| (*row, why.as_slices()));
            input
                .check_matrix(|m, arena| check::repair(m, weights, &answer, given, arena))
                .unwrap();
            reasons.iter().map(|(_, why)| why.rows.len()).collect()
        })
    })
}

/// Runs `test` on an explainer for all rows from `kept` on. It adds so many empty dropped rows
/// that the explainer works from the tree of the kept rows even where those are few.
fn with_tree_explainer(
    columns: u32,
    mut rows: Vec<Vec<u32>>,
    kept: u32,
    test: impl FnOnce(&Rows, &mut Explainer),
) {
    rows.resize(rows.len() + 1000, Vec::new());
    let input = Rows::new(columns, rows);
    let dropped: Vec<u32> = (kept..input.count()).collect();
    with_arena(input.bytes(Explainer::workspace), |arena| {
        test(&input, &mut Explainer::new(input.matrix(), &dropped, arena).unwrap());
    });
}

fn stretch(columns: u32, lengths: Range<u32>, random: &mut Rng) -> Vec<u32> {
    let length = random.u32(lengths);
    let start = random.u32(..=columns - length);
    (start..start + length).collect()
}

/// Stretches that nest, with a few that overlap them: a tree with P-nodes and Q-nodes at any depth.
fn hierarchy(columns: u32, random: &mut Rng) -> Vec<Vec<u32>> {
    let (mut rows, mut open) = (Vec::new(), vec![(0, columns)]);
    let overlapping = random.u32(..4);
    while let Some((start, end)) = open.pop() {
        if end - start < 2 {
            continue;
        }
        let cut = random.u32(start + 1..end);
        if random.u32(..8) < overlapping {
            let other = random.u32(cut..end);
            rows.extend([(start..other).collect(), (cut..end).collect()]);
            open.extend([(start, cut), (cut, other), (other, end)]);
        } else {
            rows.extend(random.bool().then(|| (start..end).collect()));
            open.extend([(start, cut), (cut, end)]);
        }
    }
    rows
}

#[test]
fn a_row_is_explained_exactly_when_it_does_not_fit() {
    let (mut fitting, mut sizes) = (0, [0; 7]);
    seeded(4000, |random| {
        let columns = random.u32(4..40);
        let mut rows = hierarchy(columns, random);
        if random.bool() {
            let longest = random.u32(3..=columns.min(8));
            rows = (0..columns).map(|_| stretch(columns, 2..longest, random)).collect();
        }
        let kept = rows.len() as u32;
        for _ in 0..8 {
            let longest = random.u32(2..=columns);
            let pieces = (0..random.u32(1..4)).flat_map(|_| stretch(columns, 1..longest, random));
            rows.push(pieces.collect());
        }
        with_tree_explainer(columns, rows, kept, |input, explainer| {
            for row in kept..kept + 8 {
                let fits = input.select((0..kept).chain([row])).c1p().holds();
                with_arena(input.bytes(Explainer::explain_workspace), |arena| {
                    let why = explainer.explain(row, arena);
                    if fits {
                        fitting += 1;
                        return assert_eq!(why, Err(Error::BadArgument));
                    }
                    let why = why.unwrap();
                    assert!(why.rows.iter().filter(|&&it| it >= kept).eq([&row]));
                    sizes[why.rows.len().min(6)] += 1;
                    let answer = lbcert::C1p::Tucker(why);
                    input.check_matrix(|m, arena| check::c1p(m, &answer, arena)).unwrap();
                });
            }
        });
    });
    assert!(fitting > 5000 && sizes[3..].iter().all(|&count| count > 30), "{fitting} {sizes:?}");
}

#[test]
fn each_kind_of_fault_in_deep_rows_has_a_short_explanation() {
    const COLUMNS: u32 = 400;
    let faults: [fn(&mut Vec<u32>, &mut Rng); 4] = [
        |row, random| _ = row.remove(random.usize(1..row.len() - 1)),
        |row, random| row.push(random.u32(..COLUMNS)),
        |row, random| row.extend(stretch(COLUMNS, 10..100, random)),
        |row, random| row.retain(|_| random.bool()),
    ];
    for fault in faults {
        let mut sizes = Vec::new();
        seeded(6, |random| {
            let mut rows: Vec<_> = (0..1000).map(|_| stretch(COLUMNS, 10..100, random)).collect();
            rows[..50].iter_mut().for_each(|row| fault(row, random));
            let input = Rows::new(COLUMNS, rows).shuffled(random);
            let weights: Vec<f64> = input.rows.iter().map(|_| random.f64()).collect();
            sizes.extend(explained(&input, random.bool().then_some(&weights)));
        });
        let short = sizes.iter().filter(|&&size| size <= 4).count();
        assert!(sizes.len() > 200 && short * 10 >= sizes.len() * 9, "{short} of {}", sizes.len());
    }
}

#[test]
fn repeated_rows_do_not_enlarge_the_search() {
    let mut rows = vec![(0..60).collect::<Vec<u32>>(); 5000];
    rows.extend(vec![(40..100).collect::<Vec<u32>>(); 5000]);
    rows.push((20..80).filter(|&column| column != 50).collect());
    with_tree_explainer(100, rows, 10_000, |_, explainer| {
        with_arena(2048, |arena| {
            let mut rows = explainer.explain(10_000, arena).unwrap().rows.to_vec();
            rows.sort_unstable();
            assert_eq!(rows, [0, 5000, 10_000]);
        });
    });
}

#[test]
fn a_row_that_closes_a_ring_is_explained_by_the_shortest_cycle() {
    let mut rows: Vec<Vec<u32>> = (0..=990).map(|start| (start..start + 11).collect()).collect();
    rows.push(vec![1000, 0]);
    with_tree_explainer(1001, rows, 991, |input, explainer| {
        with_arena(input.bytes(Explainer::explain_workspace), |arena| {
            assert_eq!(explainer.explain(991, arena).unwrap().rows.len(), 101);
        });
    });
}

/// The rows look shallow, so the first few cycles are found by searching all of them.
#[test]
fn explanations_go_on_when_neighbourhoods_have_cost_too_much() {
    let mut rows: Vec<Vec<u32>> = (0..2000).map(|start| vec![start, start + 1]).collect();
    rows.extend(vec![vec![0, 2000]; 20]);
    assert_eq!(explained(&Rows::new(2001, rows), None), [2001; 20]);
}

#[test]
fn a_row_of_many_runs_is_explained() {
    let mut rows: Vec<Vec<u32>> = (0..500).map(|pair| vec![2 * pair, 2 * pair + 1]).collect();
    rows.extend(vec![(0..1000).step_by(2).collect(); 100]);
    assert_eq!(explained(&Rows::new(1000, rows), None), [4; 100]);
}

#[test]
fn a_kept_row_that_conflicts_with_earlier_ones_is_passed_over() {
    let rows = [[0, 1], [1, 2], [0, 2], [1, 3], [0, 3]];
    with_tree_explainer(4, rows.map(Vec::from).into(), 3, |_, explainer| {
        with_arena(8192, |arena| {
            assert!(!explainer.explain(3, arena).unwrap().rows.contains(&2));
            assert_eq!(explainer.explain(4, arena), Err(Error::BadArgument));
        })
    });
}
