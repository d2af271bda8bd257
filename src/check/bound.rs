//! How little could any repair weigh?
//!
//! Every repair drops an item of every witness. A *packing* gives each of some witnesses a share,
//! such that the shares on an item add up to at most its weight. No repair then weighs less than
//! all the shares. A *branching proof* splits the repairs into cases, with a packing for each.

use super::witness::WitnessChecker;
use super::{WEIGHT_TOLERANCE, get, places, require, rounded_up, set};
use crate::budget::Budget;
use crate::weights::{Weights, floor};
use crate::{Arena, Error, Items, Matrix, NONE, Step, Witness};

/// A bound that falls short of a repair's weight by this fraction still proves it the lightest.
const ROUNDING: f64 = 1e-12;

/// For the longer `side` of the input.
pub(super) const fn budget(side: u64, entries: u64) -> Budget {
    Matrix::budget(side, entries).array::<f64>(side).array::<Item>(side).words(4, side)
}

/// Checks a packing of Tucker submatrices or obstructions, each with its share, and returns the
/// lower bound that it proves: the sum of the shares, rounded up if all weights are whole. Shares
/// may overdraw an item by one part in 10⁹, as they can once they were written as text, and the
/// sum is then scaled down by as much.
///
/// `dropped` are the items of a repair. If the bound meets their weight, but for one part in 10¹²
/// or the rounding of their sum, the result is exactly that weight. Each witness takes time linear
/// in its rows or adjacency lists. `arena` needs [`items_workspace`](super::items_workspace) bytes.
pub fn packed(
    items: Items,
    weights: Option<&[f64]>,
    dropped: &[u32],
    packing: &[(Witness<impl AsRef<[u32]>>, f64)],
    arena: &mut Arena,
) -> Result<f64, Error> {
    let (weights, arena) = (items.weights(weights)?, &mut arena.scope());
    let mut checker = WitnessChecker::new(items, arena)?;
    let loads = arena.take(items.count() as usize, 0.0)?;
    let (mut sum, mut overdraft) = (0.0, 1.0f64);
    for (witness, share) in packing {
        require(*share >= 0.0)?;
        for item in checker.check(witness)? {
            let (load, weight) = (get(loads, item)? + share, weights.of(item));
            require(load - weight <= weight * WEIGHT_TOLERANCE)?;
            if load > weight {
                overdraft = overdraft.max(load / weight);
            }
            set(loads, item, load)?;
        }
        sum += share;
    }
    compared(rounded_up(sum / overdraft, weights), items, weights, dropped, arena)
}

/// Checks a branching proof, which [`Step`] describes, and returns the lower bound that it proves.
/// Each leaf is added up exactly, in whole units of about 2⁻⁶⁰ of its tree's bound.
///
/// `dropped` and `arena` are as for [`packed`]. Each witness takes time linear in its rows or
/// adjacency lists, each share in its witness's items, and each twin in its entries.
pub fn branching(
    items: Items,
    weights: Option<&[f64]>,
    dropped: &[u32],
    witnesses: &[Witness<impl AsRef<[u32]>>],
    steps: &[Step],
    arena: &mut Arena,
) -> Result<f64, Error> {
    let (weights, arena) = (items.weights(weights)?, &mut arena.scope());
    u32::try_from(steps.len()).map_err(|_| Error::TooLarge)?;
    let mut checker = WitnessChecker::new(items, arena)?;
    witnesses.iter().try_for_each(|witness| checker.check_or_star(witness))?;

    let joint = arena.take(items.count() as usize, 0.0)?;
    joint.iter_mut().zip(0..).for_each(|(weight, item)| *weight = weights.of(item));
    join_twins(items, steps, joint, &mut arena.scope())?;
    let blank = Item { part: NONE, choice: Choice::Open, leaf: NONE, load: 0 };
    let (all, path) = (arena.take(joint.len(), blank)?, arena.take(joint.len(), NONE)?);
    let mut steps = steps.iter().zip(0..).skip_while(|it| matches!(it.0, Step::Twin { .. }));
    let mut sum = 0.0;
    while let Some((&opening, part)) = steps.next() {
        let Step::Part { least } = opening else { return Err(Error::BadCertificate) };
        require(least > 0.0 && least.is_finite())?;
        let mut tree = Tree::new(part, least, joint, all, path);
        while !tree.is_done {
            match *steps.next().ok_or(Error::BadCertificate)?.0 {
                Step::Branch { item } => tree.branch(item),
                Step::Share { witness, share } => {
                    let witness = witnesses.get(witness as usize).ok_or(Error::BadCertificate)?;
                    let its_items = witness.items(matches!(items, Items::Columns(_)));
                    let is_star = matches!(witness, Witness::Star { .. });
                    let needed = if is_star { its_items.clone().count() - 2 } else { 1 };
                    tree.share(its_items, needed, share)
                }
                Step::Leaf => tree.close_leaf(),
                Step::Twin { .. } | Step::Part { .. } => Err(Error::BadCertificate),
            }?;
        }
        require(!(tree.was_rounded_up && tree.has_fraction))?;
        sum += least;
    }
    compared(sum, items, weights, dropped, arena)
}

/// The weight of `dropped` if `bound` meets it but for rounding, and otherwise `bound`.
fn compared(
    bound: f64,
    items: Items,
    weights: Weights,
    dropped: &[u32],
    arena: &mut Arena,
) -> Result<f64, Error> {
    places(dropped, items.count(), arena)?;
    let total = weights.total(dropped);
    let rounding = ROUNDING + dropped.len() as f64 * f64::EPSILON;
    Ok(if (bound - total).abs() <= total * rounding { total } else { bound })
}

/// Checks the twins with which `steps` opens, and moves their weights.
fn join_twins(
    items: Items,
    steps: &[Step],
    weights: &mut [f64],
    arena: &mut Arena,
) -> Result<(), Error> {
    let (lists, has_itself) = match items {
        Items::Rows(_) | Items::Genome(_) => (items.matrix(), false),
        Items::Columns(matrix) => (matrix.transpose(arena)?, false),
        Items::Vertices(graph, _) => (graph.adjacency, true),
    };
    // A range, since Valgrind takes the unused payload of a `None` here for an uninitialised read.
    let itself = |item: u32| item..item.saturating_add(has_itself.into());
    let members = |item| lists.row(item).iter().copied().chain(itself(item));
    // Each entry holds the last item that listed it, so an old mark is still a true one.
    let lister = arena.take(lists.columns() as usize, NONE)?;
    for step in steps {
        let &Step::Twin { item, of } = step else { break };
        if let Items::Genome(genome) = items {
            require(genome.telomeres.has(item) == genome.telomeres.has(of))?;
        }
        let moved = set(weights, item, 0.0)?;
        set(weights, of, get(weights, of)? + moved)?;
        for (one, other) in [(item, of), (of, item)] {
            members(one).try_for_each(|member| set(lister, member, one).map(drop))?;
            members(other).try_for_each(|member| require(get(lister, member)? == one))?;
        }
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq)]
enum Choice {
    Open,
    Dropped,
    Kept,
}

#[derive(Clone, Copy)]
struct Item {
    /// The tree that uses it, or `NONE`.
    part: u32,
    choice: Choice,
    /// The last leaf that put shares on it, and their sum.
    leaf: u32,
    load: i128,
}

/// One tree, while its steps are read. All sums are in its own units.
struct Tree<'a> {
    /// The place of its first step, which names it.
    part: u32,
    least: f64,
    weights: &'a [f64],
    items: &'a mut [Item],
    /// Its first `depth` entries are the items of the branches above, from the root down.
    path: &'a mut [u32],
    depth: u32,
    /// The weight of the dropped ones among them.
    dropped: i128,
    /// Names the present leaf. Counting on from `part` keeps it apart from those of other trees.
    leaf: u32,
    /// What its shares prove so far; `None` before the first.
    packed: Option<i128>,
    was_rounded_up: bool,
    has_fraction: bool,
    is_done: bool,
}

impl<'a> Tree<'a> {
    fn new(
        part: u32,
        least: f64,
        weights: &'a [f64],
        items: &'a mut [Item],
        path: &'a mut [u32],
    ) -> Self {
        Self {
            part,
            least,
            weights,
            items,
            path,
            depth: 0,
            dropped: 0,
            leaf: part,
            packed: None,
            was_rounded_up: false,
            has_fraction: least != floor(least),
            is_done: false,
        }
    }

    /// `amount` in whole units, rounded down and capped at 2⁶⁴. A unit is a power of two, so the
    /// scaling is exact.
    fn units(&self, amount: f64) -> i128 {
        const EXPONENT: u64 = 0x7ff << 52;
        let power = f64::from_bits(self.least.to_bits() & EXPONENT).max(f64::MIN_POSITIVE);
        ((amount / power * (1u64 << 60) as f64) as u64).into()
    }

    /// Takes `item` for this tree, and returns its weight.
    fn claim(&mut self, item: u32) -> Result<(&mut Item, i128), Error> {
        let weight = get(self.weights, item)?;
        self.has_fraction |= weight != floor(weight);
        let weight = self.units(weight);
        let item = self.items.get_mut(item as usize).ok_or(Error::BadCertificate)?;
        require(item.part == NONE || item.part == self.part)?;
        item.part = self.part;
        Ok((item, weight))
    }

    fn branch(&mut self, item: u32) -> Result<(), Error> {
        require(self.packed.is_none())?;
        let (state, weight) = self.claim(item)?;
        require(core::mem::replace(&mut state.choice, Choice::Dropped) == Choice::Open)?;
        set(self.path, self.depth, item)?;
        (self.depth, self.dropped) = (self.depth + 1, self.dropped + weight);
        Ok(())
    }

    /// Adds a witness, of whose `items` every repair drops at least `needed`.
    fn share(
        &mut self,
        items: impl Iterator<Item = u32>,
        needed: usize,
        share: f64,
    ) -> Result<(), Error> {
        require(share >= 0.0)?;
        let (share, leaf) = (self.units(share), self.leaf);
        let mut packed = self.packed.unwrap_or(0) + share * needed as i128;
        for item in items {
            let (state, weight) = self.claim(item)?;
            let before = if state.leaf == leaf { state.load } else { 0 };
            (state.leaf, state.load) = (leaf, before + share);
            packed -= match state.choice {
                Choice::Open => (state.load - weight).clamp(0, share),
                Choice::Dropped => share,
                Choice::Kept => 0,
            };
        }
        self.packed = Some(packed);
        Ok(())
    }

    /// Judges the leaf, and moves on to the second subtree of the nearest branch that has one left.
    fn close_leaf(&mut self) -> Result<(), Error> {
        let reached = self.dropped + self.packed.take().unwrap_or(0);
        if reached < self.units(self.least) {
            require(reached > self.units(self.least - 1.0))?;
            self.was_rounded_up = true;
        }
        self.leaf += 1;
        while let Some(above) = self.depth.checked_sub(1) {
            let (state, weight) = self.claim(get(self.path, above)?)?;
            if state.choice == Choice::Dropped {
                state.choice = Choice::Kept;
                self.dropped -= weight;
                return Ok(());
            }
            state.choice = Choice::Open;
            self.depth = above;
        }
        self.is_done = true;
        Ok(())
    }
}
