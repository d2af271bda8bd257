//! The tree for a search: tests, marks, intersections and the circular form.

use std::collections::BTreeSet;

use fastrand::Rng;
use lbcert::{Arena, Error, NodeKind, PqTree, Tree};

use crate::brute;
use crate::inputs::{Rows, permutation, seeded, with_arena};
use crate::trees::listing;

type Row = Vec<u32>;
/// Each node's kind and children, in a form that equal trees share. A child is named by its lowest
/// column and its size.
type Shape = BTreeSet<(bool, Vec<(u32, u32)>)>;

/// Draws rows that mostly suit one hidden order.
struct Source {
    hidden: Vec<u32>,
    is_circular: bool,
}

impl Source {
    fn new(most_columns: u32, random: &mut Rng) -> Self {
        let columns = random.u32(..=most_columns + 3).min(most_columns);
        Self { hidden: permutation(columns, random), is_circular: random.bool() }
    }

    fn columns(&self) -> u32 {
        self.hidden.len() as u32
    }

    /// One row in `one_false_in` has a column added, which may be a repeat, or taken away.
    fn row(&self, one_false_in: u32, random: &mut Rng) -> Row {
        let count = self.hidden.len();
        let start = random.usize(..count.max(1));
        let room = if self.is_circular { count } else { count - start };
        let length = random.usize(..=room).min(1 << random.u32(1..8));
        let mut row: Row = self.hidden.iter().cycle().skip(start).take(length).copied().collect();
        random.shuffle(&mut row);
        if random.u32(..one_false_in) == 0 {
            if random.bool() { row.extend(random.choice(&self.hidden)) } else { _ = row.pop() }
        }
        row
    }

    /// A new tree, in an arena with room for two more and for their journals.
    fn with_tree<T>(&self, run: impl for<'a> FnOnce(PqTree<'a>, &mut Arena<'a>) -> T) -> T {
        with_arena(100_000 + 10_000 * self.hidden.len(), |arena| run(self.tree(arena), arena))
    }

    fn tree<'a>(&self, arena: &mut Arena<'a>) -> PqTree<'a> {
        let new = if self.is_circular { PqTree::new_circular } else { PqTree::new };
        new(self.columns(), arena).unwrap()
    }

    /// Offers `count` rows, and returns those that are accepted.
    fn feed(
        &self,
        tree: &mut PqTree,
        count: usize,
        one_false_in: u32,
        random: &mut Rng,
    ) -> Vec<Row> {
        let rows = (0..count).map(|_| self.row(one_false_in, random));
        rows.filter(|row| tree.add(row).unwrap()).collect()
    }

    /// The tree that these rows give, or `None` if they conflict. It uses only the plain tree on a
    /// line: for a circle, each row through column 0 is complemented.
    fn rebuilt<'r>(&self, rows: impl IntoIterator<Item = &'r Row>) -> Option<Shape> {
        let is_cut = self.is_circular && self.columns() >= 3;
        let shift = u32::from(is_cut);
        with_arena(PqTree::workspace(self.columns()), |arena| {
            let mut tree = PqTree::new(self.columns() - shift, arena).unwrap();
            let fits = rows.into_iter().all(|row| {
                let flips = is_cut && row.contains(&0);
                let kept = (shift..self.columns()).filter(|column| row.contains(column) != flips);
                tree.add(&kept.map(|column| column - shift).collect::<Row>()).unwrap()
            });
            fits.then(|| with_snapshot(&mut tree, |flat| shape_of(flat, 0)))
        })
    }

    /// What `rebuilt` should give for the rows of `tree`.
    fn shape(&self, tree: &mut PqTree) -> Shape {
        let shift = u32::from(self.is_circular && self.columns() >= 3);
        with_snapshot(tree, |flat| shape_of(flat, shift))
    }

    /// Every order that a snapshot allows; round a circle, those that start at column 0.
    fn orders(&self, tree: &mut PqTree) -> BTreeSet<Row> {
        let listed = with_snapshot(tree, |flat| listing(flat).unwrap());
        let turn = |mut order: Row| {
            let first = order.iter().position(|&column| self.is_circular && column == 0);
            order.rotate_left(first.unwrap_or(0));
            order
        };
        listed.into_iter().map(turn).collect()
    }

    fn brute_orders(&self, rows: &[Row]) -> BTreeSet<Row> {
        let mut orders = brute::orders(&Rows::new(self.columns(), rows.to_vec()), self.is_circular);
        orders.retain(|order| !self.is_circular || order.first().is_none_or(|&first| first == 0));
        orders
    }
}

fn with_snapshot<T>(tree: &mut PqTree, run: impl FnOnce(Tree<&[u32]>) -> T) -> T {
    let bytes = PqTree::snapshot_workspace(tree.columns());
    with_arena(bytes, |arena| run(tree.snapshot(arena).unwrap()))
}

/// With a `shift` of 1 the circle is cut at column 0, and the other columns move down.
fn shape_of(flat: Tree<&[u32]>, shift: u32) -> Shape {
    let mut names: Vec<_> =
        (0..flat.columns).map(|column| (column.wrapping_sub(shift), 1)).collect();
    let mut shape = Shape::new();
    for (kind, children) in flat.nodes() {
        let mut children = children.to_vec();
        if let Some(cut) = children.iter().position(|&child| child < shift) {
            children.rotate_left(cut);
            children.remove(0);
        }
        let mut parts: Vec<(u32, u32)> = children.iter().map(|&it| names[it as usize]).collect();
        if kind == NodeKind::P {
            parts.sort_unstable();
        } else if parts.first() > parts.last() {
            parts.reverse();
        }
        names.push((parts.iter().min().unwrap().0, parts.iter().map(|part| part.1).sum()));
        shape.insert((kind == NodeKind::P, parts));
    }
    shape
}

fn order_of(tree: &mut PqTree) -> Row {
    let mut order = vec![0; tree.columns() as usize];
    tree.order(&mut order).unwrap();
    order
}

fn intersect(tree: &mut PqTree, other: &PqTree) -> Result<bool, Error> {
    with_arena(PqTree::intersect_workspace(tree.columns()), |arena| tree.intersect(other, arena))
}

#[test]
fn tests_and_adds_keep_exactly_the_orders_of_brute_force() {
    let mut verdicts = [0; 2];
    seeded(400, |random| {
        let source = Source::new(7, random);
        let mut orders = source.brute_orders(&[]);
        source.with_tree(|mut tree, _| {
            for _ in 0..8 {
                let input = Rows::new(source.columns(), vec![source.row(2, random)]);
                let mut suited = orders.clone();
                suited.retain(|order| brute::suits(&input, order, source.is_circular));
                let fits = !suited.is_empty();
                assert_eq!(tree.test(&input.rows[0]), Ok(fits));
                assert_eq!(tree.add(&input.rows[0]), Ok(fits));
                verdicts[usize::from(fits)] += 1;
                if fits {
                    orders = suited;
                }
                assert!(orders.contains(&order_of(&mut tree)));
            }
            assert_eq!(source.orders(&mut tree), orders);
        });
    });
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}

#[test]
fn a_circular_tree_judges_every_row_as_the_line_judges_its_complement() {
    seeded(150, |random| {
        let source = Source { is_circular: true, ..Source::new(9, random) };
        source.with_tree(|mut tree, arena| {
            let rows = source.feed(&mut tree, random.usize(..8), 4, random);
            let mut trial = source.tree(arena);
            for row in brute::subsets(source.columns()) {
                trial.copy_from(&tree).unwrap();
                let found = trial.add(&row).unwrap().then(|| source.shape(&mut trial));
                assert_eq!(found, source.rebuilt(rows.iter().chain([&row])), "{rows:?} {row:?}");
            }
        });
    });
}

#[test]
fn intersections_hold_exactly_the_orders_of_brute_force() {
    let mut verdicts = [0; 2];
    seeded(400, |random| {
        let source = Source::new(7, random);
        source.with_tree(|mut tree, arena| {
            let mut other = source.tree(arena);
            let own = source.feed(&mut tree, 4, 2, random);
            let both = [own.clone(), source.feed(&mut other, 4, 2, random)].concat();
            let common = source.brute_orders(&both);
            assert_eq!(intersect(&mut tree, &other), Ok(!common.is_empty()));
            verdicts[usize::from(!common.is_empty())] += 1;
            let expected = if common.is_empty() { source.brute_orders(&own) } else { common };
            assert_eq!(source.orders(&mut tree), expected);
        });
    });
    assert!(verdicts.iter().all(|&count| count > 15), "{verdicts:?}");
}

#[test]
fn an_intersection_is_the_tree_of_both_sets_of_rows() {
    let mut verdicts = [0; 2];
    seeded(2000, |random| {
        let source = Source::new(random.u32(8..60), random);
        source.with_tree(|mut tree, arena| {
            let mut other = source.tree(arena);
            let own = source.feed(&mut tree, random.usize(..30), 25, random);
            let others = source.feed(&mut other, random.usize(..30), 25, random);
            let expected = source.rebuilt(own.iter().chain(&others));
            assert_eq!(intersect(&mut tree, &other), Ok(expected.is_some()));
            verdicts[usize::from(expected.is_some())] += 1;
            assert_eq!(Some(source.shape(&mut tree)), expected.or_else(|| source.rebuilt(&own)));
        });
    });
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

#[test]
fn any_sequence_of_calls_gives_the_tree_that_is_rebuilt_from_its_rows() {
    const STEPS: u32 = 60;
    seeded(500, |random| {
        let source = Source::new(random.u32(4..40), random);
        source.with_tree(|mut tree, arena| {
            let entries = STEPS as usize * (source.hidden.len() + 1);
            let bytes = PqTree::journal_workspace(source.columns(), STEPS, entries);
            tree.set_journal(bytes, arena).unwrap();
            let mut other = source.tree(arena);
            // Each open mark, with the number of rows before it.
            let (mut rows, mut open, mut closed) = (Vec::new(), Vec::new(), Vec::new());
            for _ in 0..STEPS {
                let row = source.row(5, random);
                let fits = source.rebuilt(rows.iter().chain([&row])).is_some();
                assert_eq!(tree.test(&row), Ok(fits));
                let mut still_open = open.len();
                match random.u32(..40) {
                    0..8 => {
                        open.push((tree.mark().unwrap(), rows.len()));
                        still_open += 1;
                    }
                    choice @ 8..15 if !open.is_empty() => {
                        still_open = random.usize(..open.len());
                        let (mark, rows_before) = open[still_open];
                        if choice < 13 {
                            tree.undo(mark).unwrap();
                            rows.truncate(rows_before);
                        } else {
                            tree.commit(mark).unwrap();
                        }
                    }
                    choice @ 15..19 => {
                        other.reset();
                        let others = source.feed(&mut other, 3, 10, random);
                        if choice == 15 {
                            tree.copy_from(&other).unwrap();
                            (rows, still_open) = (others, 0);
                        } else if intersect(&mut tree, &other).unwrap() {
                            rows.extend(others);
                        }
                    }
                    19 => {
                        tree.reset();
                        (rows, still_open) = (Vec::new(), 0);
                    }
                    _ => {
                        assert_eq!(tree.add(&row), Ok(fits));
                        rows.extend(fits.then_some(row));
                    }
                }
                closed.extend(open.drain(still_open..).map(|(mark, _)| mark));
                if let Some(&stale) = random.choice(&closed) {
                    assert_eq!(
                        [tree.undo(stale), tree.commit(stale)],
                        [Err(Error::BadArgument); 2]
                    );
                }
                assert_eq!(Some(source.shape(&mut tree)), source.rebuilt(&rows));
                let input = Rows::new(source.columns(), rows.clone());
                assert!(brute::suits(&input, &order_of(&mut tree), source.is_circular));
            }
        });
    });
}

/// Makes `call`. If the journal is full, checks that nothing has changed and goes on with a journal
/// of `enough` bytes. Returns the outcome, and counts the refusal.
fn persist<'a, T>(
    (tree, arena): (&mut PqTree<'a>, &mut Arena<'a>),
    (enough, refusals): (usize, &mut u32),
    call: impl Fn(&mut PqTree) -> Result<T, Error>,
) -> T {
    let layout = |tree: &mut PqTree| with_snapshot(tree, |flat| format!("{flat:?}"));
    let before = layout(tree);
    call(tree).unwrap_or_else(|error| {
        assert_eq!((error, layout(tree)), (Error::JournalFull, before));
        *refusals += 1;
        tree.set_journal(enough, arena).unwrap();
        call(tree).unwrap()
    })
}

#[test]
fn a_journal_of_any_size_works_or_is_full_and_loses_nothing() {
    seeded(16, |random| {
        let source = Source::new(12, random);
        let [early, late, others] = [2, 4, 3]
            .map(|count| -> Vec<Row> { (0..count).map(|_| source.row(20, random)).collect() });
        let entries = late.concat().len() + source.hidden.len();
        let enough = PqTree::journal_workspace(source.columns(), 10, entries);
        let refusals_with = |bytes| {
            source.with_tree(|mut tree, arena| {
                let (mut other, mut refusals, mut states) = (source.tree(arena), 0, Vec::new());
                others.iter().for_each(|row| _ = other.add(row).unwrap());
                early.iter().for_each(|row| _ = tree.add(row).unwrap());
                tree.set_journal(bytes, arena).unwrap();
                for step in late.iter().map(Some).chain([None]) {
                    let mark = persist((&mut tree, arena), (enough, &mut refusals), |it| it.mark());
                    states.push((mark, source.shape(&mut tree)));
                    persist((&mut tree, arena), (enough, &mut refusals), |tree| match step {
                        Some(row) => tree.add(row),
                        None => intersect(tree, &other),
                    });
                }
                let last = source.shape(&mut tree);
                for (mark, shape) in states.into_iter().rev() {
                    tree.undo(mark).unwrap();
                    assert_eq!(source.shape(&mut tree), shape);
                }
                (refusals, last)
            })
        };
        let (refusals, expected) = refusals_with(enough);
        assert_eq!(refusals, 0);
        let is_too_small = |&bytes: &usize| {
            let (refusals, last) = refusals_with(bytes);
            assert_eq!(last, expected);
            refusals > 0
        };
        assert!((0..=enough).take_while(is_too_small).count() > 100);
    });
}

#[test]
fn the_promised_journal_suffices_for_one_row_that_flattens_a_deep_nest() {
    let source = Source { hidden: (0..300).collect(), is_circular: false };
    source.with_tree(|mut tree, arena| {
        assert!((2..300).all(|size| tree.add(&source.hidden[..size]).unwrap()));
        let before = source.shape(&mut tree);
        tree.set_journal(PqTree::journal_workspace(300, 2, 2), arena).unwrap();
        let mark = tree.mark().unwrap();
        assert_eq!(tree.add(&[0, 299]), Ok(true));
        assert_eq!(source.shape(&mut tree).len(), 1);
        tree.undo(mark).unwrap();
        assert_eq!(source.shape(&mut tree), before);
    });
}

#[test]
fn a_journal_is_needed_only_for_marks_and_only_while_one_is_open() {
    let source = Source { hidden: (0..50).collect(), is_circular: false };
    source.with_tree(|mut tree, arena| {
        assert_eq!(tree.mark(), Err(Error::JournalFull));
        assert_eq!(tree.set_journal(1 << 30, arena), Err(Error::WorkspaceTooSmall));
        tree.set_journal(PqTree::journal_workspace(0, 2, 2), arena).unwrap();
        for pair in source.hidden.chunks(2) {
            let mark = tree.mark().unwrap();
            assert_eq!(tree.add(pair), Ok(true));
            assert_eq!(tree.set_journal(0, arena), Err(Error::JournalFull));
            tree.commit(mark).unwrap();
        }
        tree.set_journal(0, arena).unwrap();
        assert_eq!(tree.add(&source.hidden[1..49]), Ok(true));
    });
}

#[test]
fn trees_refuse_the_marks_of_others_and_partners_of_another_form() {
    with_arena(10_000, |arena| {
        let [mut tree, mut twin, wider] = [4, 4, 5].map(|count| PqTree::new(count, arena).unwrap());
        let mut circle = PqTree::new_circular(4, arena).unwrap();
        let [own, foreign] = [&mut tree, &mut twin].map(|it| {
            it.set_journal(1000, arena).unwrap();
            it.mark().unwrap()
        });
        assert_eq!([tree.undo(foreign), tree.commit(foreign)], [Err(Error::BadArgument); 2]);
        assert_eq!(circle.undo(own), Err(Error::BadArgument));
        for other in [&wider, &circle] {
            assert_eq!(intersect(&mut tree, other), Err(Error::BadArgument));
            assert_eq!(tree.copy_from(other), Err(Error::BadArgument));
        }
        for it in [&mut tree, &mut circle] {
            assert_eq!(
                [it.test(&[0, 4]), it.add(&[0, 4])],
                [Err(Error::IndexOutOfRange { at: 1 }); 2]
            );
        }
        assert_eq!(tree.undo(own), Ok(()));
        assert_eq!(PqTree::new_circular(u32::MAX, arena).err(), Some(Error::TooLarge));
    });
}

#[test]
fn an_intersection_in_too_little_memory_changes_nothing() {
    let source = Source { hidden: (0..5).collect(), is_circular: true };
    source.with_tree(|mut tree, arena| {
        let mut other = source.tree(arena);
        assert_eq!([tree.add(&[0, 1]), other.add(&[1, 2])], [Ok(true); 2]);
        let before = source.shape(&mut tree);
        let least = (0..=PqTree::intersect_workspace(5)).find(|&bytes| {
            let outcome = with_arena(bytes, |arena| tree.intersect(&other, arena));
            let is_unchanged = source.shape(&mut tree) == before;
            assert_eq!(
                outcome,
                if is_unchanged { Err(Error::WorkspaceTooSmall) } else { Ok(true) }
            );
            outcome.is_ok()
        });
        assert!(least > Some(0));
    });
}
