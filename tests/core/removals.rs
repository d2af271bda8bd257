//! Repairs of rows, columns and vertices against brute force, with their proofs.

use std::ops::ControlFlow;

use fastrand::Rng;
use lbcert::repair::{self, Options, Solution};
use lbcert::{Error, GraphClass, Items, check};

use crate::brute;
use crate::inputs::{Rows, random_graph, seeded, shuffled_graph, with_arena};
use crate::planted::{NOISE_LEVELS, planted};

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Rows,
    Columns,
    Vertices(GraphClass),
}

pub const KINDS: [Kind; 5] = [
    Kind::Rows,
    Kind::Columns,
    Kind::Vertices(GraphClass::Interval),
    Kind::Vertices(GraphClass::UnitInterval),
    Kind::Vertices(GraphClass::Chordal),
];

pub struct Case {
    pub kind: Kind,
    pub input: Rows,
    pub weights: Option<Vec<f64>>,
}

impl Case {
    /// At most 11 items, some of them twins.
    pub fn small(kind: Kind, random: &mut Rng) -> Self {
        let input = match kind {
            Kind::Rows => Rows::noisy(random.usize(8..12), random.u32(5..9), 3, 9, random),
            Kind::Columns => Rows::noisy(random.usize(5..14), random.u32(7..12), 4, 9, random),
            Kind::Vertices(_) => random_graph(11, random),
        };
        let mut case = Self { kind, input, weights: None };
        let choices: &[f64] = [
            &[][..],
            &[0.0, 1.0, 2.0, 3.0],
            &[1.0 / 7.0, 2.0 / 7.0, 0.428571, 0.428572, 1.0],
            &[1e-6, 2e-6, 3e-6, 10_000.0, 10_000.0, 10_000.000001],
            &[1e-300, 3e-300, 1.0, 1e300],
            &[1e15, 1e15 + 1.0, 3e15, 0.5, -0.0],
            &[0.0, 5e-324, 1e-323],
        ][random.usize(..7)];
        case.weights = (0..case.count()).map(|_| random.choice(choices).copied()).collect();
        case
    }

    pub fn items(&self) -> Items<'_> {
        match self.kind {
            Kind::Rows => Items::Rows(self.input.matrix()),
            Kind::Columns => Items::Columns(self.input.matrix()),
            Kind::Vertices(class) => Items::Vertices(self.input.graph(), class),
        }
    }

    pub fn count(&self) -> u32 {
        if let Kind::Columns = self.kind {
            self.input.matrix().columns()
        } else {
            self.input.count()
        }
    }

    fn is_repaired_by(&self, dropped: &[u32]) -> bool {
        let without =
            |row: &[u32]| row.iter().copied().filter(|it| !dropped.contains(it)).collect();
        let rows = self.input.rows.iter().zip(0..).map(|(row, at)| match self.kind {
            Kind::Rows | Kind::Vertices(_) if dropped.contains(&at) => Vec::new(),
            Kind::Rows => row.clone(),
            Kind::Columns | Kind::Vertices(_) => without(row),
        });
        let rest = Rows::new(self.input.matrix().columns(), rows.collect());
        match self.kind {
            Kind::Rows | Kind::Columns => rest.c1p().holds(),
            Kind::Vertices(GraphClass::Interval) => rest.interval().holds(),
            Kind::Vertices(GraphClass::UnitInterval) => rest.unit_interval().holds(),
            Kind::Vertices(_) => rest.chordal().holds(),
        }
    }

    pub fn least_weight(&self) -> f64 {
        let weight = |&item: &u32| self.weights.as_ref().map_or(1.0, |all| all[item as usize]);
        brute::subsets(self.count()).fold(f64::INFINITY, |least, dropped| {
            let weight = dropped.iter().map(weight).sum();
            if weight < least && self.is_repaired_by(&dropped) { weight } else { least }
        })
    }

    /// How often a full search with proofs calls its watch.
    pub fn reports(&self) -> usize {
        let (mut options, mut calls) = (Options::default(), 0);
        (options.exact, options.prove) = (true, true);
        let watch = |_| {
            calls += 1;
            ControlFlow::Continue(())
        };
        repair::solve(self.items(), self.weights.as_deref(), options, watch).unwrap();
        calls
    }

    pub fn solve(&self, exact: bool, prove: bool, calls: usize) -> Solution {
        solve(self.items(), self.weights.as_deref(), [exact, prove], calls)
    }

    pub fn proven(&self, found: &Solution) -> [Result<f64, Error>; 2] {
        proven(self.items(), self.weights.as_deref(), found)
    }
}

/// Solves until the watch has been called `calls` times, and checks the repair and its reasons.
pub fn solve(
    items: Items,
    weights: Option<&[f64]>,
    [exact, prove]: [bool; 2],
    mut calls: usize,
) -> Solution {
    let mut options = Options::default();
    (options.exact, options.prove) = (exact, prove);
    let watch = |_| {
        calls = calls.checked_sub(1).expect("no call follows a break");
        if calls == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let found = repair::solve(items, weights, options, watch).unwrap();
    let dropped = &found.removal.dropped;
    let reasons = repair::explain(items, dropped, |_| ControlFlow::Continue(())).unwrap();
    assert_eq!(reasons.len(), dropped.len());
    let explanations = dropped.iter().copied().zip(reasons);
    with_arena(check::items_workspace(items), |arena| {
        check::removal(items, weights, &found.removal, explanations, arena).unwrap()
    });
    found
}

/// What the packing proves, and what the branching proof does.
pub fn proven(items: Items, weights: Option<&[f64]>, found: &Solution) -> [Result<f64, Error>; 2] {
    let dropped = &found.removal.dropped;
    with_arena(check::items_workspace(items), |arena| {
        [
            check::packed(items, weights, dropped, &found.packing, arena),
            check::branching(items, weights, dropped, &found.witnesses, &found.steps, arena),
        ]
    })
}

#[test]
fn an_exact_repair_is_as_light_as_brute_force_finds_and_proves_it() {
    for kind in KINDS {
        let (mut beats_quick, mut needs_branching) = (0, 0);
        seeded(400, |random| {
            let case = Case::small(kind, random);
            let least = case.least_weight();
            let found = case.solve(true, true, usize::MAX);
            let weight = found.removal.dropped_weight;
            assert!(weight <= least * (1.0 + 1e-12), "{kind:?}: {weight} for {least}");
            assert!(found.optimal && found.lower_bound == weight);
            let [packed, branched] = case.proven(&found).map(Result::unwrap);
            assert!(packed <= weight && branched == weight, "{kind:?}: {branched} of {weight}");

            let quick = case.solve(false, true, usize::MAX);
            assert!(
                case.proven(&quick)[0].unwrap() <= least * (1.0 + 1e-12) && quick.steps.is_empty()
            );
            assert!(quick.lower_bound <= least * (1.0 + 1e-12));
            beats_quick += u32::from(quick.removal.dropped_weight > weight);
            needs_branching += u32::from(packed < weight);
        });
        assert!(
            beats_quick > 3 && needs_branching > 3,
            "{kind:?}: {beats_quick} {needs_branching}"
        );
    }
}

#[test]
fn a_stopped_search_has_a_valid_repair_and_true_bounds() {
    for kind in KINDS {
        let mut unproven = 0;
        seeded(150, |random| {
            let case = Case::small(kind, random);
            let most = case.least_weight() * (1.0 + 1e-12);
            let found = case.solve(true, true, random.usize(1..=case.reports().max(1)));
            assert!(
                found.lower_bound <= most
                    && (!found.optimal || found.removal.dropped_weight <= most)
            );
            assert!(case.proven(&found).iter().all(|bound| bound.unwrap() <= most));
            unproven += u32::from(!found.optimal);
        });
        assert!(unproven > 10, "{kind:?}: {unproven}");
    }
}

/// A band of 300 columns or vertices with a few false rows or edges, far more than one ball holds.
fn banded(kind: Kind, random: &mut Rng) -> Case {
    let mut pairs: Vec<[u32; 2]> = (0..298).flat_map(|at| [[at, at + 1], [at, at + 2]]).collect();
    let mut false_pair = |_| {
        let from = random.u32(..280);
        [from, if random.bool() { from + random.u32(4..20) } else { random.u32(..300) }]
    };
    let false_pairs: Vec<[u32; 2]> = (0..9).map(&mut false_pair).collect();
    let input = if let Kind::Vertices(_) = kind {
        pairs.extend(false_pairs);
        shuffled_graph(300, &pairs, random)
    } else {
        let stretches = pairs.iter().map(|&[first, last]| Vec::from_iter(first..=last));
        Rows::new(300, stretches.chain(false_pairs.iter().map(Vec::from)).collect())
            .shuffled(random)
    };
    Case { kind, input, weights: None }
}

#[test]
fn scattered_errors_are_found_and_proven() {
    for kind in KINDS {
        seeded(4, |random| {
            let mut case = banded(kind, random);
            let weights = (0..case.count()).map(|_| 1.0 + random.f64()).collect();
            case.weights = random.bool().then_some(weights);
            let found = case.solve(true, true, usize::MAX);
            assert!(found.optimal && found.removal.dropped_weight <= 18.0);
            assert_eq!(case.proven(&found)[1], Ok(found.removal.dropped_weight), "{kind:?}");
            assert_eq!(found, case.solve(true, true, usize::MAX));
        });
    }
}

#[test]
fn a_noisy_matrix_soon_loses_no_more_rows_than_its_hidden_order() {
    let (input, hidden) = planted(300, 4..=16, NOISE_LEVELS[2], &mut Rng::with_seed(1));
    let is_split = |&row: &u32| !brute::suits(&input.select([row]), &hidden, false);
    let split = (0..input.count()).filter(is_split).count();
    let case = Case { kind: Kind::Rows, input, weights: None };
    assert!(case.solve(false, false, 1).removal.dropped.len() > split);
    let found = case.solve(true, false, 400);
    assert!(found.removal.dropped.len() <= split && found.lower_bound > 0.0, "{split} {found:?}");
}

#[test]
fn a_ring_is_cut_where_it_is_thinnest() {
    let random = &mut Rng::with_seed(2);
    let arcs: Vec<(u32, u32)> =
        (0..1000).map(|_| (random.u32(..100), random.u32(2..=10))).collect();
    let crossing =
        |cut: u32| arcs.iter().filter(|arc| (cut + 100 - arc.0) % 100 < arc.1 - 1).count();
    let rows =
        arcs.iter().map(|&(first, length)| (first..first + length).map(|it| it % 100).collect());
    let input = Rows::new(100, rows.collect()).shuffled(random);
    let found = Case { kind: Kind::Rows, input, weights: None }.solve(true, false, 400);
    assert_eq!(Some(found.removal.dropped.len()), (0..100).map(crossing).min());
}

#[test]
fn many_rows_on_few_columns_lose_the_fewest_of_any_order() {
    seeded(6, |random| {
        let row = |_| (0..7).filter(|_| random.bool()).collect();
        let input = Rows::new(7, (0..150).map(row).collect());
        let each: Vec<Rows> = (0..150).map(|row| input.select([row])).collect();
        let split =
            |order: &Vec<u32>| each.iter().filter(|it| !brute::suits(it, order, false)).count();
        let fewest = brute::permutations(7).iter().map(split).min();
        let found = Case { kind: Kind::Rows, input, weights: None }.solve(true, false, usize::MAX);
        assert!(found.optimal && Some(found.removal.dropped.len()) == fewest);
    });
}

#[test]
fn bad_input_is_an_error() {
    let go_on = |_| ControlFlow::Continue(());
    let one_way = Rows::new(3, vec![vec![1], vec![], vec![]]);
    let vertices = Items::Vertices(one_way.graph(), GraphClass::Chordal);
    let solve = |items, weights| repair::solve(items, weights, Options::default(), go_on).err();
    assert_eq!(solve(vertices, None), Some(Error::NotSymmetric { at: 0 }));

    let star = Rows::new(5, vec![vec![0, 1], vec![0, 2], vec![0, 3]]);
    let columns = Items::Columns(star.matrix());
    assert_eq!(solve(columns, Some(&[1.0; 3])), Some(Error::BadWeight { at: 3 }));
    assert_eq!(solve(columns, Some(&[1.0; 6])), Some(Error::BadArgument));
    let explain = |dropped| repair::explain(columns, dropped, |_| ControlFlow::Continue(())).err();
    assert_eq!(explain(&[1]), None);
    assert_eq!(explain(&[1, 5]), Some(Error::IndexOutOfRange { at: 1 }));
    assert_eq!(explain(&[1, 2]), Some(Error::BadArgument));
    assert_eq!(explain(&[4]), Some(Error::BadArgument));
}

/// `count` copies of `rows` side by side, and one row that holds every column.
fn under_one_row(rows: &[Vec<u32>], columns: u32, count: u32) -> Rows {
    let shifted = |by| rows.iter().map(move |row| row.iter().map(|it| it + by * columns).collect());
    let all = Vec::from_iter(0..count * columns);
    Rows::new(count * columns, (0..count).flat_map(shifted).chain([all]).collect())
}

#[test]
fn a_row_of_all_ones_does_not_join_the_conflicts_below_it() {
    let random = &mut Rng::with_seed(3);
    let table: Vec<_> = (0..150).map(|_| (0..8).filter(|_| random.bool()).collect()).collect();
    let [one, three] = [1, 3].map(|count| {
        let input = under_one_row(&table, 8, count);
        Case { kind: Kind::Rows, input, weights: None }.solve(true, false, 5000)
    });
    assert!(one.optimal && three.optimal);
    assert_eq!(three.removal.dropped_weight, 3.0 * one.removal.dropped_weight);
}

/// Reports come by the count of steps, so they measure work without a clock.
#[test]
fn a_row_of_all_ones_does_not_hide_the_columns_nearby() {
    let cycle: Vec<_> = (0..5).map(|at| vec![at, (at + 1) % 5]).collect();
    let case = Case { kind: Kind::Columns, input: under_one_row(&cycle, 5, 1000), weights: None };
    let found = case.solve(true, false, 300);
    assert!(found.optimal && found.removal.dropped.len() == 1000);
}
