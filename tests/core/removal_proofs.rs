//! The checkers of repairs and of their proofs accept nothing false, and refuse what is wrong.

use fastrand::Rng;
use lbcert::repair::Solution;
use lbcert::{Error, Items, Rest, Step, Tucker, TuckerFamily, Witness, check};

use crate::inputs::{Rows, seeded, with_arena};
use crate::removals::{Case, KINDS, Kind};

const WRONG: Result<f64, Error> = Err(Error::BadCertificate);

fn change_a_witness(witness: &mut Witness<Vec<u32>>, random: &mut Rng) {
    let list = match witness {
        Witness::Obstruction(found) => &mut found.vertices,
        Witness::Tucker(Tucker { rows, columns, .. }) | Witness::Star { rows, columns } => {
            if random.bool() { rows } else { columns }
        }
        _ => unreachable!("the test knows every kind of witness"),
    };
    let at = random.usize(..list.len());
    if random.u32(..4) == 0 { _ = list.remove(at) } else { list[at] = random.u32(..13) }
}

fn change_a_proof(found: &mut Solution, random: &mut Rng) {
    let factors = [0.0, 0.5, 1.0 + 1e-7, 1.01, 2.0, 1e300, -1.0, f64::NAN, f64::INFINITY];
    let (factor, other) = (factors[random.usize(..factors.len())], random.u32(..13));
    let (at, member) = (random.usize(..found.steps.len()), random.usize(..found.packing.len()));
    match random.u32(..9) {
        0 => _ = found.steps.remove(at),
        1 => found.steps.insert(at, found.steps[at]),
        2 => found.steps.insert(0, Step::Twin { item: other, of: random.u32(..13) }),
        3 => found.packing[member].1 *= factor,
        4 => change_a_witness(&mut found.packing[member].0, random),
        5 if !found.witnesses.is_empty() => {
            let at = random.usize(..found.witnesses.len());
            change_a_witness(&mut found.witnesses[at], random);
        }
        _ => match &mut found.steps[at] {
            Step::Part { least: amount } => *amount *= factor,
            Step::Share { share, .. } if random.bool() => *share *= factor,
            Step::Share { witness: index, .. }
            | Step::Branch { item: index }
            | Step::Twin { of: index, .. } => *index = other,
            leaf => *leaf = Step::Branch { item: other },
        },
    }
}

/// The forger also raises what the proof claims, and tries it on other weights.
#[test]
fn no_changed_proof_proves_more_than_is_true() {
    let (mut accepted, mut refused) = (0, 0);
    for kind in KINDS {
        seeded(120, |random| {
            let mut case = Case::small(kind, random);
            let found = case.solve(true, true, usize::MAX);
            if found.steps.is_empty() {
                return;
            }
            if let Some(weights) = case.weights.as_mut().filter(|_| random.bool()) {
                weights[found.removal.dropped[0] as usize] *= 0.75;
            }
            let most = case.least_weight() * (1.0 + 2e-12);
            for _ in 0..40 {
                let mut changed = found.clone();
                change_a_proof(&mut changed, random);
                if let Some(Step::Part { least }) =
                    changed.steps.iter_mut().find(|it| matches!(it, Step::Part { .. }))
                {
                    *least *= [1.0, 1.0 + 1e-10, 1.5][random.usize(..3)];
                }
                for verdict in case.proven(&changed) {
                    assert!(verdict == WRONG || verdict.is_ok_and(|it| it <= most), "{changed:?}");
                    *if verdict.is_ok() { &mut accepted } else { &mut refused } += 1;
                }
            }
        });
    }
    assert!(accepted > 5000 && refused > 5000, "{accepted} {refused}");
}

/// Any three of the four rows clash, and two must go.
fn branching(weight: f64, witnesses: &[Witness<Vec<u32>>], steps: &[Step]) -> Result<f64, Error> {
    let star = Rows::new(5, (0..4).map(|leaf| vec![leaf, 4]).collect());
    let items = Items::Rows(star.matrix());
    with_arena(check::items_workspace(items), |arena| {
        check::branching(items, Some(&[weight; 4]), &[], witnesses, steps, arena)
    })
}

fn claw([a, b, c]: [u32; 3]) -> Witness<Vec<u32>> {
    let (rows, columns) = (vec![a, b, c], vec![a, 4, b, c]);
    Witness::Tucker(Tucker { family: TuckerFamily::III, rows, columns })
}

#[test]
fn each_rule_of_a_branching_proof_is_enforced() {
    let claws = [[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]].map(claw);
    let (part, share) =
        (|least| Step::Part { least }, |witness, share| Step::Share { witness, share });
    let (branch, leaf) = (Step::Branch { item: 0 }, Step::Leaf);

    // Row 0 goes, and one of the others; or it stays, and of each two others one goes.
    let tree = |least, w: f64| {
        let kept = [1, 2, 3].map(|witness| share(witness, w / 2.0));
        [&[part(least), branch, share(0, w), leaf][..], &kept, &[leaf]].concat()
    };
    assert_eq!(branching(1.0, &claws, &tree(2.0, 1.0)), Ok(2.0));
    assert_eq!(branching(1.0, &claws, &tree(3.0, 1.0)), WRONG);
    assert_eq!(branching(1.0, &claws, &tree(2.0, 1.0)[..4]), WRONG, "a branch is left open");
    assert_eq!(branching(0.75, &claws, &tree(1.125, 0.75)), Ok(1.125));
    assert_eq!(branching(0.75, &claws, &tree(2.0, 0.75)), WRONG, "only whole weights round up");

    let single = [part(1.0), share(0, 1.0), leaf];
    assert_eq!(branching(1.0, &claws, &single), Ok(1.0));
    assert_eq!(branching(1.0, &claws, &[single, single].concat()), WRONG, "two trees share rows");
    assert_eq!(branching(1.0, &claws, &[part(2.0), share(0, 2.0), leaf]), WRONG, "overdrawn");
    let twice = [part(1.0), branch, branch, leaf, leaf, share(0, 1.0), leaf];
    assert_eq!(branching(1.0, &claws, &twice), WRONG, "one row is decided twice");
    assert_eq!(branching(1.0, &claws, &[Step::Twin { item: 0, of: 1 }]), WRONG);

    let star = |columns| [Witness::Star { rows: vec![0, 1, 2, 3], columns }];
    let steps = [part(2.0), share(0, 1.0), leaf];
    assert_eq!(branching(1.0, &star(vec![0, 1, 2, 3, 4]), &steps), Ok(2.0));
    assert_eq!(branching(1.0, &star(vec![0, 1, 2, 4, 3]), &steps), WRONG);
}

#[test]
fn a_proof_does_not_make_a_heavier_repair_optimal() {
    let triangle = Rows::new(3, vec![vec![0, 1], vec![1, 2], vec![2, 0]]);
    let case =
        Case { kind: Kind::Rows, input: triangle, weights: Some(vec![0.7, 0.7 + 1e-10, 1.0]) };
    let mut found = case.solve(true, true, usize::MAX);
    assert_eq!(case.proven(&found), [Ok(0.7); 2]);
    found.removal.dropped = vec![1];
    assert!(case.proven(&found).iter().all(|bound| bound.unwrap() <= 0.7));
}

#[test]
fn a_repair_that_keeps_one_more_item_or_misstates_its_weight_is_refused() {
    for kind in KINDS {
        seeded(100, |random| {
            let case = Case { weights: None, ..Case::small(kind, random) };
            let (items, right) = (case.items(), case.solve(false, false, 1).removal);
            let Some((&last, others)) = right.dropped.split_last() else { return };
            let (mut lighter, mut misweighed) = (right.clone(), right.clone());
            (lighter.dropped, lighter.dropped_weight) = (others.to_vec(), others.len() as f64);
            if let (
                Kind::Columns | Kind::Vertices(_),
                Rest::Order(order) | Rest::Elimination { order, .. },
            ) = (kind, &mut lighter.rest)
            {
                order.insert(random.usize(..=order.len()), last);
            }
            misweighed.dropped_weight -= 0.5;
            with_arena(check::items_workspace(items), |arena| {
                for wrong in [lighter, misweighed] {
                    let verdict =
                        check::removal(items, None, &wrong, None::<(_, Witness<&[u32]>)>, arena);
                    assert_eq!(verdict, Err(Error::BadCertificate), "{kind:?}");
                }
                // A witness explains only the dropped item that it holds.
                let reason = lbcert::repair::explain(items, &right.dropped, |_| {
                    std::ops::ControlFlow::Continue(())
                });
                let misplaced = reason.unwrap().pop().map(|reason| (last + 1, reason));
                assert_eq!(
                    check::removal(items, None, &right, misplaced, arena),
                    Err(Error::BadCertificate)
                );
            });
        });
    }
}
