//! Rows, columns or vertices to drop so that the rest get a yes: quickly, or at the least weight.
//!
//! [`Repair`] does the work for all three kinds of item, and a [`Subject`] tells it which it has.
//! [`matrix`] and [`graph`] make problems of it, and add the yes for the rest.

mod blame;
mod graph;
mod matrix;
mod picture;
mod proof;
mod restore;
mod subject;
mod text;

use std::mem::take;
use std::ops::ControlFlow;

pub use graph::WithoutVertices;
pub use matrix::{WithoutColumns, WithoutRows};

use crate::app::certificate::fields::Certificate;
use crate::app::host::{Job, Progress};
use crate::app::render::List;
use crate::{Error, Removal, Witness, check, repair};
use proof::Proof;
use subject::Subject;

/// The plain answer explains this many dropped items unasked.
const EXPLAINED_UNASKED: usize = 3;

type Rest = crate::Rest<List, Vec<u64>>;

struct Repair {
    removal: Removal<List, Vec<u64>>,
    /// Some of the dropped items, in their order, each with its reason.
    explanations: Vec<(u32, Witness<List>)>,
    /// Set after `exact` or `prove`.
    bound: Option<Bound>,
    proof: Option<Proof>,
}

/// What is known of all other repairs, whether or not a checker can verify it.
#[derive(Clone, Copy)]
struct Bound {
    lower_bound: f64,
    optimal: bool,
    /// Whether there was an exact search.
    is_exact: bool,
}

impl Repair {
    /// Its proof has passed the checkers, which is what gives its bound. The rest of it has not.
    fn solve(subject: Subject, job: &mut Job) -> Result<Self, Error> {
        let (request, mut options) = (job.request, repair::Options::default());
        (options.exact, options.prove) = (request.exact, request.prove);
        let is_search = request.exact || request.prove;
        if is_search {
            _ = job.host.watch(Progress::SearchStarts);
        }
        let watch = |bounds| match is_search {
            true => job.host.watch(Progress::Searching(bounds)),
            false => ControlFlow::Continue(()),
        };
        let found = repair::solve(subject.items(), subject.weights(), options, watch);
        _ = job.host.watch(Progress::Idle);
        let mut found = found?;

        let mut proof = None;
        if request.prove {
            let (dropped, weights) = (&found.removal.dropped, subject.weights());
            let (packing, witnesses) = (take(&mut found.packing), take(&mut found.witnesses));
            let proof = proof.insert(Proof::unchecked(packing, witnesses, take(&mut found.steps)));
            proof.check_packing(subject, weights, dropped)?;
            proof.check_branching(subject, weights, dropped)?;
            found.settle(proof.bound());
        }
        let repair::Solution { removal, lower_bound, optimal, .. } = found;
        let bound = is_search.then_some(Bound { lower_bound, optimal, is_exact: request.exact });
        let explanations = explain(subject, &removal.dropped, job)?;
        Ok(Self { removal, explanations, bound, proof })
    }

    fn check(&self, subject: Subject, weights: Option<&[f64]>) -> Result<(), Error> {
        let explanations = self.explanations.iter().map(|(item, why)| (*item, why.as_slices()));
        subject.checking(|items, arena| {
            check::removal(items, weights, &self.removal, explanations, arena)
        })
    }

    /// Sets all fields but those of the yes for the rest.
    fn save<'a>(&'a self, subject: Subject<'a>, to: &mut Certificate<'a>) {
        let mut explanations = self.explanations.iter().peekable();
        let dropped = self.removal.dropped.iter().map(|&item| {
            subject.dropped(item, explanations.next_if(|it| it.0 == item).map(|it| &it.1))
        });
        to.dropped = Some(dropped.collect());
        to.dropped_weight = Some(self.removal.dropped_weight);
        to.lower_bound = self.bound.map(|it| it.lower_bound);
        to.optimal = self.bound.map(|it| it.optimal);
        if let Some(proof) = &self.proof {
            proof.save(subject, to);
        }
    }
}

/// The reasons for as many of the `dropped` items as the answer will show.
fn explain(
    subject: Subject,
    dropped: &[u32],
    job: &mut Job,
) -> Result<Vec<(u32, Witness<List>)>, Error> {
    let unasked = if job.request.json { 0 } else { EXPLAINED_UNASKED };
    let total = dropped.len().min(if job.request.explain { usize::MAX } else { unasked });
    if total == 0 {
        return Ok(Vec::new());
    }
    let reasons = repair::explain(subject.items(), dropped, |done| {
        _ = job.host.watch(Progress::Explaining { done, total });
        if done < total { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    _ = job.host.watch(Progress::Idle);
    Ok(dropped.iter().copied().zip(reasons?).collect())
}
