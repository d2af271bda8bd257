//! Calls the library's matrix solvers, each in a workspace that is freed when it returns.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use lbcert::repair::Explainer;
use lbcert::{
    C1p, Circular, Conflict, Error, Lists, Matrix, Orders, Repair, Tree, Tucker, Workspace,
};

use crate::answer::{List, MatrixAnswer, Refutation, Search, count_orders};
use crate::render::label::weight;
use crate::system::interrupt::Interrupt;
use crate::system::progress::Progress;

type Result<T> = std::result::Result<T, Error>;

pub fn c1p(matrix: Matrix, with_odd_cycle: bool) -> Result<MatrixAnswer> {
    let mut workspace = workspace(matrix, lbcert::c1p::workspace)?;
    let tucker = match lbcert::c1p::solve(matrix, &mut workspace.arena())? {
        C1p::Order(order) => return Ok(MatrixAnswer::Order(order.to_vec())),
        C1p::Tucker(tucker) => own(tucker),
    };
    let mut odd_cycle = None;
    if with_odd_cycle {
        workspace.reserve(lbcert::c1p::odd_cycle_workspace(tucker.rows.len() as u32))?;
        odd_cycle = Some(lbcert::c1p::odd_cycle(&tucker, &mut workspace.arena())?.to_vec());
    }
    Ok(MatrixAnswer::Tucker(Refutation { tucker, pivot: None, odd_cycle }))
}

pub fn circular(matrix: Matrix) -> Result<MatrixAnswer> {
    let mut workspace = workspace(matrix, lbcert::circular::workspace)?;
    Ok(match lbcert::circular::solve(matrix, &mut workspace.arena())? {
        Circular::Order(order) => MatrixAnswer::Order(order.to_vec()),
        Circular::Tucker { pivot, tucker } => refuted(tucker, Some(pivot)),
    })
}

pub fn tree(matrix: Matrix) -> Result<MatrixAnswer> {
    Ok(match orders(matrix)? {
        Orders::Tree(tree) => MatrixAnswer::Tree { count: count_orders(&tree)?, tree },
        Orders::Tucker(tucker) => refuted(tucker.as_slices(), None),
    })
}

/// The checked tree of rows that are known to have an order.
pub fn tree_of_consistent(matrix: Matrix) -> Result<Tree<List>> {
    let orders = orders(matrix)?;
    let bytes = lbcert::check::matrix_workspace(matrix.rows(), matrix.columns());
    lbcert::check::tree(matrix, &orders, &mut Workspace::new(bytes)?.arena())?;
    match orders {
        Orders::Tree(tree) => Ok(tree),
        Orders::Tucker(_) => Err(Error::BadCertificate),
    }
}

fn orders(matrix: Matrix) -> Result<Orders<List>> {
    let mut workspace = workspace(matrix, lbcert::tree::workspace)?;
    Ok(match lbcert::tree::solve(matrix, &mut workspace.arena())? {
        Orders::Tree(Tree { columns, kinds, children: Lists { starts, items } }) => {
            let children = Lists { starts: starts.to_vec(), items: items.to_vec() };
            Orders::Tree(Tree { columns, kinds: kinds.to_vec(), children })
        }
        Orders::Tucker(tucker) => Orders::Tucker(own(tucker)),
    })
}

pub fn conflicts(matrix: Matrix) -> Result<MatrixAnswer> {
    let mut workspace = workspace(matrix, lbcert::conflicts::workspace)?;
    let found = lbcert::conflicts::solve(matrix, &mut workspace.arena())?;
    let own = |it: &Conflict<&[u32]>| Conflict { rows: it.rows.to_vec(), tucker: own(it.tucker) };
    let conflicts = found.conflicts.iter().map(own).collect();
    Ok(MatrixAnswer::Conflicts { conflicts, order: Some(found.order.to_vec()) })
}

pub fn greedy(matrix: Matrix, weights: Option<&[f64]>) -> Result<Repair<List>> {
    let mut workspace = workspace(matrix, lbcert::repair::workspace)?;
    let Repair { order, dropped, dropped_weight } =
        lbcert::repair::greedy(matrix, weights, &mut workspace.arena())?;
    Ok(Repair { order: order.to_vec(), dropped: dropped.to_vec(), dropped_weight })
}

/// Searches until the repair is proven cheapest, `limit` has passed, or Ctrl-C comes.
pub fn exact(
    matrix: Matrix,
    weights: Option<&[f64]>,
    limit: Option<Duration>,
) -> Result<(Repair<List>, Search)> {
    let (start, interrupt, mut progress) = (Instant::now(), Interrupt::catch(), Progress::new());
    let found = lbcert::repair::exact(matrix, weights, |bounds| {
        progress.say(|| {
            let (least, best) = (weight(bounds.lower_bound), weight(bounds.dropped_weight));
            let seconds = start.elapsed().as_secs();
            format!(
                "{seconds} s: the least weight is between {least} and {best}; Ctrl-C stops here"
            )
        });
        match interrupt.has_come() || limit.is_some_and(|limit| start.elapsed() >= limit) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }
    })?;
    Ok((found.repair, Search { lower_bound: found.lower_bound, optimal: found.optimal }))
}

/// The reasons for the first `count` of the `dropped` rows.
pub fn explain(matrix: Matrix, dropped: &[u32], count: usize) -> Result<Vec<(u32, Tucker<List>)>> {
    let count = count.min(dropped.len());
    if count == 0 {
        return Ok(Vec::new());
    }
    let mut index = workspace(matrix, Explainer::workspace)?;
    let mut scratch = workspace(matrix, Explainer::explain_workspace)?;
    let mut explainer = Explainer::new(matrix, dropped, &mut index.arena())?;
    let mut progress = Progress::new();
    let explain = |(done, &row): (usize, &u32)| {
        progress.say(|| format!("{done} of {count} dropped rows explained"));
        Ok((row, own(explainer.explain(row, &mut scratch.arena())?)))
    };
    dropped[..count].iter().enumerate().map(explain).collect()
}

fn workspace(matrix: Matrix, bytes: fn(u32, u32, usize) -> usize) -> Result<Workspace> {
    Workspace::new(bytes(matrix.rows(), matrix.columns(), matrix.entries().len()))
}

fn refuted(tucker: Tucker<&[u32]>, pivot: Option<u32>) -> MatrixAnswer {
    MatrixAnswer::Tucker(Refutation { tucker: own(tucker), pivot, odd_cycle: None })
}

fn own(tucker: Tucker<&[u32]>) -> Tucker<List> {
    Tucker { family: tucker.family, rows: tucker.rows.to_vec(), columns: tucker.columns.to_vec() }
}
