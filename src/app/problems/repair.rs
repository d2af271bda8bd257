//! Rows to drop so that the rest have an order: greedily, or at the least total weight.

use std::io::{self, Write};

use super::answer::{Answer, MatrixProblem};
use crate::app::certificate::fields::{self, Certificate};
use crate::app::certificate::lookup::{
    Accepted, Judged, Lookup, Weights, is_close, judged, require, take,
};
use crate::app::certificate::names::{Name, Names};
use crate::app::data::{Matrix, count, quote};
use crate::app::error;
use crate::app::host::{Job, Progress};
use crate::app::render::label::{clipped, weight, width};
use crate::app::render::ordered::{Ordered, pieces};
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::{LABEL_WIDTH, LIST_LINES, Page, name, padded};
use crate::app::render::{List, anges, svg};
use crate::owned::matrices::checking;
use crate::{Error, Repair, Tucker, check, owned, repair};

/// The plain answer explains this many dropped rows unasked.
const EXPLAINED_UNASKED: usize = 3;

pub struct Repaired {
    repair: Repair<List>,
    /// Some of the dropped rows, in their order, each with its reason.
    explanations: Vec<(u32, Tucker<List>)>,
    search: Option<Search>,
}

/// How far an exact search got.
#[derive(Clone, Copy)]
struct Search {
    lower_bound: f64,
    optimal: bool,
}

impl MatrixProblem for Repaired {
    const SETTINGS: &[&str] = &["weights", "exact", "explain", "kept", "dropped", "anges_tree"];

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        let (view, weights) = (matrix.view(), matrix.weights.as_deref());
        let (repair, search) = if job.request.exact {
            _ = job.host.watch(Progress::SearchStarts);
            let found = repair::exact(view, weights, |it| job.host.watch(Progress::Searching(it)));
            _ = job.host.watch(Progress::Idle);
            let repair::Exact { repair, lower_bound, optimal } = found?;
            (repair, Some(Search { lower_bound, optimal }))
        } else {
            (owned::matrices::repair(view, weights)?, None)
        };
        let unasked = if job.request.json { 0 } else { EXPLAINED_UNASKED };
        let total =
            repair.dropped.len().min(if job.request.explain { usize::MAX } else { unasked });
        let reasons = owned::matrices::explain(view, &repair.dropped, total, &mut |done| {
            _ = job.host.watch(Progress::Explaining { done, total });
        });
        _ = job.host.watch(Progress::Idle);
        let explanations = repair.dropped.iter().copied().zip(reasons?).collect();
        Ok(Self { repair, explanations, search })
    }

    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        self.check_with(matrix, matrix.weights.as_deref())
    }

    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        let (matrix, is_weighed) = (lookup.matrix, lookup.weights != Weights::Unknown);
        let order = lookup.columns.all(&take(&mut saved.order, "order")?)?;
        let dropped_weight = take(&mut saved.dropped_weight, "dropped_weight")?;
        let (mut dropped, mut explanations, mut sum) = (Vec::new(), Vec::new(), 0.0);
        for fields::Dropped { row: name, weight, tucker } in take(&mut saved.dropped, "dropped")? {
            let row = lookup.rows.one(&name)?;
            let actual = if is_weighed { matrix.weight(row) } else { weight.abs() };
            let misweighed =
                || format!("row {} weighs {}", quote(&name.label()), lookup.not(actual, weight));
            require(is_close(weight, actual), misweighed)?;
            sum += actual;
            dropped.push(row);
            if let Some(tucker) = tucker {
                explanations.push((row, lookup.tucker(&tucker)?));
            }
        }
        let missum = || format!("the dropped rows weigh {}", lookup.not(sum, dropped_weight));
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
        // No repair weighs less than nothing, so a bound of 0 needs no proof.
        let claims = [
            lower_bound.filter(|&bound| bound > 0.0).map(|_| "lower_bound"),
            optimal.filter(|&optimal| optimal && sum > 0.0).map(|_| "optimal"),
        ];
        let claims = Vec::from_iter(claims.into_iter().flatten());
        match lower_bound.is_some() || optimal.is_some() {
            true if claims.is_empty() && sum == 0.0 => {}
            true => accepted.leave(&claims, "optimality: \"lower_bound\" and \"optimal\""),
            false => accepted.leave(&[], "optimality: a lighter repair may exist"),
        }
        if !is_weighed && !dropped.is_empty() {
            accepted.leave(&["weights"], "the rows' weights; give their file with --weights");
        }
        dropped.sort_unstable();
        explanations.sort_by_key(|&(row, _)| row);
        // The weights are settled above, so the checker counts each row as 1.
        let repair = Repair { order, dropped_weight: dropped.len() as f64, dropped };
        let search =
            lower_bound.map(|lower_bound| Search { lower_bound, optimal: optimal == Some(true) });
        let mut answer = Self { repair, explanations, search };
        let fault = "the order does not suit the kept rows, a row is dropped twice, or an \
                     explanation is no Tucker submatrix of its row and kept rows";
        judged(answer.check_with(matrix, None), fault)?;
        answer.repair.dropped_weight = dropped_weight;
        if let Some(regions) = saved.regions.take() {
            let regions = regions.iter().map(|it| lookup.columns.all(it));
            let (regions, ordered) = (regions.collect::<Judged<Vec<_>>>()?, answer.ordered(matrix));
            let fault = "\"regions\" are not the stretches of the order that the kept rows connect";
            require(pieces(ordered.order, &ordered.segments).eq(&regions), || fault.into())?;
        }
        Ok((answer, accepted))
    }

    fn dropped(&self) -> &[u32] {
        &self.repair.dropped
    }

    fn anges_tree(&self, matrix: &Matrix) -> Result<Option<String>, Error> {
        anges::file(matrix, &self.repair.dropped, &[]).map(Some)
    }
}

impl Repaired {
    fn ordered<'a>(&'a self, matrix: &'a Matrix) -> Ordered<'a> {
        Ordered::on_line(matrix, &self.repair.order, &self.repair.dropped)
    }

    fn check_with(&self, matrix: &Matrix, weights: Option<&[f64]>) -> Result<(), Error> {
        let (view, explanations) = (matrix.view(), self.explanations.iter().cloned());
        checking(view, |arena| check::repair(view, weights, &self.repair, explanations, arena))
    }
}

impl Answer<Matrix> for Repaired {
    fn holds(&self) -> Option<bool> {
        None
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        let mut explanations = self.explanations.iter().peekable();
        let dropped = self.repair.dropped.iter().map(|&row| fields::Dropped {
            row: Name::Of(&matrix.row_labels, row),
            weight: matrix.weight(row),
            tucker: (explanations.next_if(|it| it.0 == row))
                .map(|(_, tucker)| fields::Tucker::of(tucker, matrix).into()),
        });
        to.order = Some(Names::Of(&matrix.column_labels, &self.repair.order));
        let (order, lengths) = (&self.repair.order, self.ordered(matrix).segments);
        let regions = pieces(order, &lengths).map(|it| Names::Of(&matrix.column_labels, it));
        to.regions = Some(regions.collect());
        to.dropped = Some(dropped.collect());
        to.dropped_weight = Some(self.repair.dropped_weight);
        to.lower_bound = self.search.map(|search| search.lower_bound);
        to.optimal = self.search.map(|search| search.optimal);
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        let Self { repair, explanations, search } = self;
        let dropped = &repair.dropped;
        if dropped.is_empty() {
            page.verdict(
                true,
                "Nothing to drop:",
                "in this order, every row's ones are together.",
            )?;
            return page.order(&self.ordered(matrix));
        }
        let quality = match *search {
            None => "Heavier rows were kept first; --exact looks for a lighter repair.".to_owned(),
            Some(Search { optimal: true, .. }) => "No repair weighs less.".to_owned(),
            Some(Search { lower_bound, .. }) => format!(
                "The search stopped before it proved this the lightest. No repair weighs \
                 less than {}.",
                weight(lower_bound)
            ),
        };
        let heading = format!("Drop {} of {},", dropped.len(), count(matrix.rows(), "row"));
        page.verdict(
            false,
            &heading,
            &format!("of total weight {}. {quality}", weight(repair.dropped_weight)),
        )?;
        page.blank()?;
        let label = |row: u32| clipped(&matrix.row_labels.get(row), 2 * LABEL_WIDTH);
        let widest = dropped.iter().map(|&row| width(&label(row))).max().unwrap_or(0);
        page.each(dropped.iter(), 2 * LIST_LINES, |page, &row| {
            writeln!(
                page.out,
                "  {}  weight {}",
                padded(&label(row), widest),
                weight(matrix.weight(row))
            )
        })?;
        page.paragraph("In this order of the columns, every other row's ones are together:")?;
        page.order(&self.ordered(matrix))?;
        for (row, tucker) in explanations {
            let heading = format!("Row {}", name(&matrix.row_labels, *row));
            page.verdict(false, &heading, "cannot join the kept rows.")?;
            page.tucker(matrix, tucker, None, "show it")?;
        }
        match dropped.len() - explanations.len() {
            0 => Ok(()),
            rest => page.paragraph(&format!(
                "--explain gives the reason for the other {} too.",
                count(rest, "row")
            )),
        }
    }

    fn picture(&self, matrix: &Matrix) -> Document {
        let (Repair { dropped, dropped_weight, .. }, size) =
            (&self.repair, svg::matrix::size(matrix));
        let least =
            if self.search.is_some_and(|it| it.optimal) { ", the least possible" } else { "" };
        svg::matrix::ordered(&self.ordered(matrix)).document(
            &format!("A repair that drops {}", count(dropped.len(), "row")),
            &format!("{size}; dropped weight {}{least}", weight(*dropped_weight)),
        )
    }
}
