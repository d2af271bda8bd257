//! Saved answers about a matrix.

use foldhash::HashSet;
use lbcert::{C1p, Conflict, NodeKind, OddCycleStep, Repair, Tree, Tucker, TuckerFamily};

use super::super::saved::{self, Child, Saved};
use super::{
    Accepted, Axis, Rejection, Result, family, judged, lists, require, require_nothing_left, take,
    verdict,
};
use crate::answer::{List, MatrixAnswer, Problem, Refutation, Repaired, count_orders};
use crate::read::{Matrix, count, quote};

/// A weight that was written with fewer digits may be off by this fraction.
const TOLERANCE: f64 = 1e-9;

const BAD_ORDER: &str = "the order does not hold each column once and keep every row together";

/// What a repair's weights are compared with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Weights {
    OfMatrix,
    /// They came from a file that is not at hand.
    Unknown,
}

pub fn verify_matrix(mut saved: Saved, matrix: &Matrix, weights: Weights) -> Result<Accepted> {
    let verifier = Verifier {
        problem: saved.problem,
        matrix,
        view: matrix.view()?,
        rows: Axis::new(&matrix.row_labels, "row"),
        columns: Axis::new(&matrix.column_labels, "column"),
    };
    let proves_yes = saved.order.is_some() || saved.nodes.is_some();
    let accepted = match saved.problem {
        Problem::Conflicts => verifier.conflicts(&mut saved),
        Problem::Repair => verifier.repair(&mut saved, weights),
        _ if !verdict(&saved, proves_yes, saved.tucker.is_some())? => {
            verifier.refutation(&mut saved)
        }
        Problem::Tree => verifier.tree(&mut saved),
        _ => verifier.order(&mut saved),
    }?;
    require_nothing_left(&saved)?;
    Ok(accepted)
}

struct Verifier<'a> {
    problem: Problem,
    matrix: &'a Matrix,
    view: lbcert::Matrix<'a>,
    rows: Axis<'a>,
    columns: Axis<'a>,
}

impl Verifier<'_> {
    fn check(&self, answer: &MatrixAnswer, fault: &str) -> Result<()> {
        judged(answer.check(self.problem, self.view, None), fault)
    }

    fn shape(&self) -> &'static str {
        if self.problem == Problem::Circular { "circular" } else { "consecutive" }
    }

    fn order(&self, saved: &mut Saved) -> Result<Accepted> {
        let order = self.columns.all(&take(&mut saved.order, "order")?)?;
        self.check(&MatrixAnswer::Order(order), BAD_ORDER)?;
        Ok(Accepted::fully(format!("the matrix has this {} order", self.shape())))
    }

    fn refutation(&self, saved: &mut Saved) -> Result<Accepted> {
        let mut tucker = take(&mut saved.tucker, "tucker")?;
        let pivot = match self.problem {
            Problem::Circular => Some(self.columns.one(&take(&mut tucker.pivot, "pivot")?)?),
            _ => None,
        };
        let tucker = self.tucker(&tucker)?;
        let family = tucker.family;
        let refutation = |odd_cycle| {
            MatrixAnswer::Tucker(Refutation { tucker: tucker.clone(), pivot, odd_cycle })
        };
        let fault =
            format!("these rows and columns, in this order, are not of Tucker's family {family}");
        self.check(&refutation(None), &fault)?;
        if let Some(cycle) = saved.odd_cycle.take_if(|_| pivot.is_none()) {
            let step = |saved::Step { pair: [a, b], row }| {
                let row = row.map(|row| self.rows.one(&row)).transpose()?;
                Ok(OddCycleStep { pair: [self.columns.one(&a)?, self.columns.one(&b)?], row })
            };
            let cycle = cycle.into_iter().map(step).collect::<Result<_>>()?;
            let fault = "the pairs are no odd cycle of the incompatibility graph";
            self.check(&refutation(Some(cycle)), fault)?;
        }
        Ok(Accepted::fully(format!(
            "the matrix has no {} order, by a Tucker submatrix of family {family}",
            self.shape()
        )))
    }

    fn tucker(&self, tucker: &saved::Tucker) -> Result<Tucker<List>> {
        require(tucker.pivot.is_none(), || "only the circular problem has a pivot".into())?;
        Ok(Tucker {
            family: family(&TuckerFamily::ALL, &tucker.family)?,
            rows: self.rows.all(&tucker.rows)?,
            columns: self.columns.all(&tucker.columns)?,
        })
    }

    fn tree(&self, saved: &mut Saved) -> Result<Accepted> {
        let (nodes, claimed) =
            (take(&mut saved.nodes, "nodes")?, take(&mut saved.orders, "orders")?);
        let columns = self.matrix.columns;
        let child = |child: &Child| match *child {
            Child::Column(ref label) => self.columns.one(label),
            Child::Node(index) => {
                (u32::try_from(index).ok().and_then(|it| it.checked_add(columns)))
                    .ok_or_else(|| Rejection::Wrong(format!("there is no node {index}")))
            }
        };
        let kind = |node: &saved::Node| match &*node.kind {
            "p" => Ok(NodeKind::P as u32),
            "q" => Ok(NodeKind::Q as u32),
            other => Err(Rejection::Wrong(format!("there is no kind of node {}", quote(other)))),
        };
        let tree = Tree {
            columns,
            kinds: nodes.iter().map(kind).collect::<Result<List>>()?,
            children: lists(nodes.iter().map(|node| node.children.iter().map(child).collect()))?,
        };
        let root = saved.root.take().as_ref().map(child).transpose()?;
        require(root == tree.root(), || "\"root\" is not the root of these nodes".into())?;
        let answer = MatrixAnswer::Tree { tree: tree.clone(), count: String::new() };
        self.check(
            &answer,
            "the nodes are no tree of the columns, or allow an order that splits a row",
        )?;
        let miscount = || "\"orders\" is not the number of orders that the tree allows".into();
        require(count_orders(&tree)? == claimed, miscount)?;

        let (list, sample) = (saved.list.take().unwrap_or_default(), saved.sample.take());
        let distinct: HashSet<_> = list.iter().collect();
        require(distinct.len() == list.len(), || "\"list\" repeats an order".into())?;
        for order in list.iter().chain(sample.iter().flatten()) {
            self.check(&MatrixAnswer::Order(self.columns.all(order)?), BAD_ORDER)?;
        }
        let mut accepted =
            Accepted::fully("every order that the tree allows is valid, and their number is right");
        accepted.unverified.push("that the tree is complete, allowing every valid order");
        accepted.unverified.extend(sample.map(|_| "that the sample is random"));
        Ok(accepted)
    }

    fn conflicts(&self, saved: &mut Saved) -> Result<Accepted> {
        let conflicts = take(&mut saved.conflicts, "conflicts")?;
        let holds = verdict(saved, conflicts.is_empty(), !conflicts.is_empty())?;
        let conflict = |it: &saved::Conflict| {
            Ok(Conflict { rows: self.rows.all(&it.rows)?, tucker: self.tucker(&it.tucker)? })
        };
        let conflicts: Vec<_> = conflicts.iter().map(conflict).collect::<Result<_>>()?;
        let mut order = saved.order.take().map(|order| self.columns.all(&order)).transpose()?;
        if holds && order.is_none() {
            // The claim is a bare yes. An order from the solver proves it once it is checked.
            let rows = (0..self.matrix.rows()).map(|row| self.matrix.row(row));
            let C1p::Order(found) = lbcert::owned::c1p(self.matrix.columns, rows)? else {
                return Err(Rejection::Wrong("the matrix has a conflict".into()));
            };
            order = Some(found);
        }
        let mut accepted = Accepted::fully(match (holds, &order) {
            (true, _) => "the matrix has a consecutive order, so it has no conflicts".into(),
            (false, Some(_)) => format!(
                "the matrix has {}, and an order for all other rows",
                count(conflicts.len(), "conflict")
            ),
            (false, None) => format!("the matrix has {}", count(conflicts.len(), "conflict")),
        });
        if !holds {
            accepted.unverified.push(
                "that the list is complete, with one entry for each failing overlap component",
            );
        }
        let fault = "two conflicts share a row, one lacks its Tucker submatrix, or the order \
         splits another row";
        self.check(&MatrixAnswer::Conflicts { conflicts, order }, fault)?;
        Ok(accepted)
    }

    fn repair(&self, saved: &mut Saved, source: Weights) -> Result<Accepted> {
        let order = self.columns.all(&take(&mut saved.order, "order")?)?;
        let dropped_weight = take(&mut saved.dropped_weight, "dropped_weight")?;
        let (mut dropped, mut explanations, mut sum) = (Vec::new(), Vec::new(), 0.0);
        for saved::Dropped { row: label, weight, tucker } in take(&mut saved.dropped, "dropped")? {
            let row = self.rows.one(&label)?;
            let actual =
                if source == Weights::Unknown { weight.abs() } else { self.matrix.weight(row) };
            let misweighed = || format!("row {} weighs {actual}, not {weight}", quote(&label));
            require(is_close(weight, actual), misweighed)?;
            sum += actual;
            dropped.push(row);
            if let Some(tucker) = tucker {
                explanations.push((row, self.tucker(&tucker)?));
            }
        }
        let missum = || format!("the dropped rows weigh {sum}, not {dropped_weight}");
        require(sum.is_finite() && is_close(dropped_weight, sum), missum)?;
        let (lower_bound, optimal) = (saved.lower_bound.take(), saved.optimal.take());
        let too_high = || "\"lower_bound\" exceeds the weight of this very repair".into();
        require(lower_bound.is_none_or(|bound| bound <= sum || is_close(bound, sum)), too_high)?;

        let mut accepted = Accepted::fully(format!(
            "the order suits all but the {}",
            count(dropped.len(), "dropped row")
        ));
        if !explanations.is_empty() {
            accepted.proven +=
                &format!(", and every explanation holds ({} in all)", explanations.len());
        }
        accepted.unverified.push(match lower_bound.is_some() || optimal.is_some() {
            true => "optimality: \"lower_bound\" and \"optimal\"",
            false => "optimality: a lighter repair may exist",
        });
        if source == Weights::Unknown {
            accepted.unverified.push("the rows' weights; give their file with --weights");
        }
        // The weights are settled above, so the checker counts each row as 1.
        let repair = Repair { order, dropped_weight: dropped.len() as f64, dropped };
        let answer = MatrixAnswer::Repair(Repaired { repair, explanations, search: None });
        let fault = "the order does not suit the kept rows, a row is dropped twice, or an \
                     explanation is no Tucker submatrix of its row and kept rows";
        self.check(&answer, fault)?;
        Ok(accepted)
    }
}

fn is_close(claimed: f64, actual: f64) -> bool {
    (claimed - actual).abs() <= TOLERANCE * actual
}
