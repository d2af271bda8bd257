//! Repairs of rows, columns or vertices: quick or the lightest, and with a proof.
//!
//! Every repair drops an item of every [`clash`]. The search knows items only through their
//! [`table`], and a [`sieve`] finds clashes there in bulk. After a quick [`start`], the input falls
//! into independent parts, which take ever longer turns. In each [`part`] these share the time:
//!
//! | worker | gives |
//! |---|---|
//! | [`groups`], each a [`group`] with a linear [`program`] | the lower bound, and its [`proof`] |
//! | [`orders`] | the optimum, for rows with few columns |
//! | [`improve`] | lighter repairs |
//! | [`packer`] | the packing that the answer shows |

mod clash;
mod context;
mod copy;
mod group;
mod groups;
mod improve;
mod ledger;
mod orders;
mod packer;
mod part;
mod program;
mod proof;
mod sieve;
mod simplex;
mod stars;
mod start;
mod table;
mod tally;

pub use context::Bounds;
pub use part::Options;

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::explain::{Explainer, GenomeExplainer};
use crate::genome::unrolled::Unrolled;
use crate::{Error, Genome, Items, Matrix, NONE, Removal, Repair, Rest, Step, Witness, Workspace};
use clash::Clash;
use context::{Context, Halt, Work, unless_stopped};
use copy::Source;
use part::Part;
use sieve::Sieve;
use table::{Kind, Table};
use tally::Tally;

/// The steps of a part's first turn. Each further one is twice as long, up to about a minute.
const FIRST_TURN: u64 = 1 << 23;
const LONGEST_TURN: u64 = 1 << 36;

/// The answer of [`solve`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The best repair found. Each item that it drops clashes with the kept ones.
    pub removal: Removal<Vec<u32>, Vec<u64>>,
    /// No repair is lighter. If `optimal`, this is the repair's weight.
    pub lower_bound: f64,
    /// Whether the repair is known to be the lightest.
    pub optimal: bool,
    /// With `prove`, witnesses and their shares, for [`check::packed`](crate::check::packed).
    pub packing: Vec<(Witness<Vec<u32>>, f64)>,
    /// The witnesses that `steps` refers to.
    pub witnesses: Vec<Witness<Vec<u32>>>,
    /// With `exact` and `prove`, a proof for [`check::branching`](crate::check::branching). It
    /// proves less than `lower_bound` if a full one would have been too long.
    pub steps: Vec<Step>,
}

impl Solution {
    /// Takes the bound that a checker has `proven` from its proofs, unless the search knows more than
    /// rounding explains. A strict check can then compare the two exactly.
    #[cfg(feature = "app")]
    pub(crate) fn settle(&mut self, proven: f64) {
        const ROUNDING: f64 = 1e-9;
        if !self.optimal && proven >= self.lower_bound * (1.0 - ROUNDING) {
            self.lower_bound = proven.min(self.removal.dropped_weight);
            self.optimal = self.lower_bound == self.removal.dropped_weight;
        }
    }
}

/// The answer of [`exact`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exact {
    /// The best repair found. Each row that it drops conflicts with the kept ones.
    pub repair: Repair<Vec<u32>>,
    /// No repair is lighter. If `optimal`, this is the repair's weight.
    pub lower_bound: f64,
    /// Whether the repair is proven to be the lightest.
    pub optimal: bool,
}

/// Drops rows, columns or vertices until the rest have their yes (feature `exact`).
///
/// It starts from a quick repair, which for rows is the [greedy](super::greedy()) one. The exact search
/// weighs a genome's telomere rows together with all others. For columns and vertices that takes nearly linear time on sparse data with short witnesses, and quadratic
/// time at worst. With [`Options::exact`] it goes on to the least total weight. That problem is NP-hard, so
/// the time may be exponential.
///
/// From the quick repair on, `watch` is called about every millisecond, or between passes over a
/// large input. It can [`Break`](ControlFlow::Break) to get the best repair and proof so far. The
/// search reads no clock, so without a `Break` one input always gives one answer.
///
/// Without `weights` every item weighs 1. Two repairs that differ by less than one part in 10¹² may
/// count as equal. It allocates as it goes.
///
/// ```
/// use core::ops::ControlFlow;
/// use lbcert::{Items, Matrix, Workspace, check, repair};
///
/// // Column 0 has three neighbours, and the cheapest of the four columns must go.
/// let columns = Items::Columns(Matrix::new(4, &[0, 2, 4, 6], &[0, 1, 0, 2, 0, 3])?);
/// let weights = Some(&[5.0, 3.0, 2.0, 4.0][..]);
/// let mut options = repair::Options::default();
/// (options.exact, options.prove) = (true, true);
/// let best = repair::solve(columns, weights, options, |_| ControlFlow::Continue(()))?;
/// assert_eq!(best.removal.dropped, [2]);
///
/// let mut workspace = Workspace::new(check::items_workspace(columns))?;
/// let (dropped, arena) = (&best.removal.dropped, &mut workspace.arena());
/// assert_eq!(check::branching(columns, weights, dropped, &best.witnesses, &best.steps, arena)?, 2.0);
/// # Ok::<(), lbcert::Error>(())
/// ```
///
/// # Errors
/// [`Error::BadWeight`]; [`Error::BadArgument`] if there are more weights than items.
/// [`Error::NotSymmetric`], [`Error::OutOfMemory`].
pub fn solve(
    items: Items,
    weights: Option<&[f64]>,
    options: Options,
    mut watch: impl FnMut(Bounds) -> ControlFlow<()>,
) -> Result<Solution, Error> {
    solve_watched(items, weights, options, &mut watch).map_err(Halt::into_error)
}

/// [`solve`] for rows, with [`Options::exact`] (feature `exact`).
///
/// ```
/// use core::ops::ControlFlow;
/// use lbcert::{Matrix, repair};
///
/// // Row 0 joins the middles of two paths. The greedy repair keeps it, and cuts both.
/// let matrix = Matrix::new(6, &[0, 2, 4, 6, 8, 10], &[1, 4, 0, 1, 1, 2, 3, 4, 4, 5])?;
/// let weights = [3.0, 2.0, 2.0, 2.0, 2.0];
/// let best = repair::exact(matrix, Some(&weights), |_| ControlFlow::Continue(()))?;
/// assert!(best.optimal && best.repair.dropped == [0]);
/// # Ok::<(), lbcert::Error>(())
/// ```
///
/// # Errors
/// Those of [`solve`].
pub fn exact(
    matrix: Matrix,
    weights: Option<&[f64]>,
    watch: impl FnMut(Bounds) -> ControlFlow<()>,
) -> Result<Exact, Error> {
    let options = Options { exact: true, prove: false };
    let Solution { removal, lower_bound, optimal, .. } =
        solve(Items::Rows(matrix), weights, options, watch)?;
    let Removal { dropped, dropped_weight, rest: Rest::Order(order) } = removal else {
        unreachable!("the yes of a matrix is an order")
    };
    Ok(Exact { repair: Repair { order, dropped, dropped_weight }, lower_bound, optimal })
}

/// For each item that a repair has `dropped`, a witness of it and kept items only (feature `exact`).
///
/// Before each, `watch` hears how many are done, and can [`Break`](ControlFlow::Break) to get just
/// those. Rows are explained by an [`Explainer`]. A column or vertex takes time linear in the
/// smallest neighbourhood that holds a witness.
///
/// # Errors
/// [`Error::BadArgument`] if a dropped item fits the kept ones, or if the search meets kept items
/// that clash by themselves. [`Error::IndexOutOfRange`] gives the place in `dropped`. [`Error::NotSymmetric`],
/// [`Error::OutOfMemory`].
pub fn explain(
    items: Items,
    dropped: &[u32],
    mut watch: impl FnMut(usize) -> ControlFlow<()>,
) -> Result<Vec<Witness<Vec<u32>>>, Error> {
    if let Some(at) = dropped.iter().position(|&item| item >= items.count()) {
        return Err(Error::IndexOutOfRange { at: at as u32 });
    }
    let (mut reasons, mut is_complete) = (Vec::new(), true);
    if dropped.is_empty() || watch(0).is_break() {
        return Ok(reasons);
    }
    let each = &mut |reason: Option<Witness<Vec<u32>>>| {
        is_complete = reason.is_some();
        reasons.extend(reason);
        is_complete && reasons.len() < dropped.len() && watch(reasons.len()).is_continue()
    };
    let cx = &mut Context::new();
    match items {
        Items::Rows(matrix) => explain_rows(matrix, dropped, each)?,
        Items::Genome(genome) => explain_genome(genome, dropped, each)?,
        Items::Columns(_) | Items::Vertices(..) => {
            let each = &mut |reason: Option<Clash>| each(reason.map(Clash::into_witness));
            whole_sieve(items, cx)?.reasons(dropped, each, cx).map_err(Halt::into_error)?
        }
    }
    if is_complete { Ok(reasons) } else { Err(Error::BadArgument) }
}

/// Hears each reason in turn, and says whether to go on.
type Each<'a> = dyn FnMut(Option<Witness<Vec<u32>>>) -> bool + 'a;

/// Room for the sum of these `sizes`.
fn workspace(matrix: Matrix, sizes: &[fn(u32, u32, usize) -> usize]) -> Result<Workspace, Error> {
    let sizes = sizes.iter().map(|it| it(matrix.rows(), matrix.columns(), matrix.entries().len()));
    Workspace::new(sizes.fold(0, usize::saturating_add))
}

fn explain_rows(matrix: Matrix, dropped: &[u32], each: &mut Each) -> Result<(), Error> {
    let mut workspace = workspace(matrix, &[Explainer::workspace, Explainer::explain_workspace])?;
    let arena = &mut workspace.arena();
    let mut explainer = Explainer::new(matrix, dropped, arena)?;
    for &row in dropped {
        if !each(Some(Witness::Tucker(explainer.explain(row, &mut arena.scope())?.to_heap()?))) {
            break;
        }
    }
    Ok(())
}

fn explain_genome(genome: Genome, dropped: &[u32], each: &mut Each) -> Result<(), Error> {
    let sizes = [GenomeExplainer::workspace, GenomeExplainer::explain_workspace];
    let mut workspace = workspace(genome.matrix(), &sizes)?;
    let arena = &mut workspace.arena();
    let mut explainer = GenomeExplainer::new(genome, dropped, arena)?;
    for &row in dropped {
        if !each(Some(Witness::Genome(explainer.explain(row, &mut arena.scope())?.to_heap()?))) {
            break;
        }
    }
    Ok(())
}

fn whole_sieve(items: Items, cx: &mut Context) -> Result<Sieve, Error> {
    if let Items::Vertices(graph, _) = items {
        let (vertices, entries) = (graph.vertices().into(), graph.entries().len() as u64);
        cx.workspace.reserve(crate::Graph::symmetry_budget(vertices, entries).bytes())?;
        graph.require_symmetric(&mut cx.workspace.arena())?;
    }
    Ok(Sieve::new(Table::whole(items)))
}

fn solve_watched(
    items: Items,
    given: Option<&[f64]>,
    options: Options,
    watch: &mut dyn FnMut(Bounds) -> ControlFlow<()>,
) -> Work<Solution> {
    let (weights, matrix, cx) = (items.weights(given)?, items.matrix(), &mut Context::new());
    let (mut sieve, mut greedy_order) = (None, Vec::new());
    let quick = if let Items::Rows(_) | Items::Genome(_) = items {
        let Repair { order, dropped, .. } = start::greedy(items, given, cx)?;
        greedy_order = order;
        dropped
    } else {
        start::quick(sieve.insert(whole_sieve(items, cx)?), weights, cx)?
    };
    let mut room = Workspace::default();
    let unrolled = match items {
        Items::Genome(genome) if options.exact || options.prove => {
            let (rows, columns) = (matrix.rows().into(), matrix.columns().into());
            room.reserve(Unrolled::budget(rows, columns, matrix.entries().len()).bytes())?;
            Some(Unrolled::new(genome, &mut room.arena())?)
        }
        _ => None,
    };
    let mut tally = Tally { is_dropped: vec![false; items.count() as usize], ..Tally::default() };
    quick.iter().for_each(|&item| tally.is_dropped[item as usize] = true);

    let mut is_every_part_optimal = false;
    cx.bounds.dropped_weight = weights.total(&quick);
    if (options.exact || options.prove) && cx.bounds.dropped_weight > 0.0 {
        (cx.watch, cx.wants_proof) = (Some(watch), options.exact && options.prove);
        let rows = unrolled.map_or(matrix, |it| it.matrix);
        let table = sieve.as_ref().map(|sieve| &sieve.table);
        let (kind, links) = table.map_or((Kind::Rows, rows), |it| (it.kind, it.matrix()));
        let numbers = vec![NONE; links.columns() as usize];
        let source = &mut Source { kind, links, weights, unrolled, numbers };
        is_every_part_optimal = search(source, options, &mut tally, cx)?;
        cx.watch = None;
    }

    let (dropped, kept): (Vec<u32>, _) =
        (0..items.count()).partition(|&it| tally.is_dropped[it as usize]);
    let rest = match &mut sieve {
        Some(sieve) => start::rest(sieve, &kept, cx)?,
        None if dropped == quick => Rest::Order(greedy_order),
        None => Rest::Order(match unrolled {
            Some(unrolled) => start::genome_order(unrolled, &tally.is_dropped, cx)?,
            None => start::order(matrix, &kept, cx)?,
        }),
    };
    let dropped_weight = weights.total(&dropped);
    let bound = if weights.are_whole() { (tally.lower_bound * (1.0 - 1e-9)).ceil() } else { 0.0 };
    let bound = bound.max(tally.lower_bound);
    let optimal = is_every_part_optimal || bound >= dropped_weight;
    let Tally { mut packing, mut witnesses, twins, trees, .. } = tally;
    if let Some(unrolled) = unrolled {
        let rolled_up = |witness| match witness {
            Witness::Tucker(tucker) => Witness::Genome(unrolled.witness(tucker)),
            star => star,
        };
        packing = packing.into_iter().map(|(witness, share)| (rolled_up(witness), share)).collect();
        witnesses = witnesses.into_iter().map(rolled_up).collect();
    }
    Ok(Solution {
        removal: Removal { dropped, dropped_weight, rest },
        lower_bound: if optimal { dropped_weight } else { bound },
        optimal,
        packing,
        witnesses,
        steps: [twins, trees].concat(),
    })
}

/// Gives the parts their turns until each is done or the caller stops them, and tallies them.
/// Returns whether each has its lightest repair.
fn search(
    source: &mut Source,
    options: Options,
    tally: &mut Tally,
    cx: &mut Context,
) -> Result<bool, Error> {
    let parts = cx.report().and_then(|()| start::parts(source, &tally.is_dropped, cx));
    let Some(parts) = unless_stopped(parts)? else { return Ok(false) };
    let mut waiting: Vec<&[u32]> = parts.iter().collect();
    waiting.sort_by_key(|members| core::cmp::Reverse(members.len()));
    // The part whose turn it is stands first, so that a stop finds every begun one here.
    let (mut open, mut steps) = (VecDeque::new(), FIRST_TURN);
    let mut take_turns = || -> Work {
        while !(waiting.is_empty() && open.is_empty()) {
            for _ in 0..waiting.len() + open.len() {
                if let Some(members) = waiting.pop() {
                    open.push_front(Part::new(source, members, &tally.is_dropped, cx)?);
                }
                let before = open[0].lower_bound();
                let goes_on = open[0].turn(options, steps, cx)?;
                cx.bound_between_turns += open[0].lower_bound() - before;
                match goes_on {
                    true => open.rotate_left(1),
                    false => open
                        .pop_front()
                        .iter()
                        .for_each(|it| tally.add(it, options, source.weights)),
                }
            }
            steps = steps.saturating_mul(2).min(LONGEST_TURN);
        }
        Ok(())
    };
    unless_stopped(take_turns())?;
    open.iter().for_each(|part| tally.add(part, options, source.weights));
    Ok(tally.optimal_parts == parts.iter().len())
}
