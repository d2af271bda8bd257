//! The order with the fewest flips or gaps, the cells that it takes to be wrong, and how good it is.

mod restore;
mod text;

use std::io;
use std::ops::ControlFlow;

use super::answer::{Answer, MatrixProblem};
use crate::app::certificate::fields::{self, Certificate};
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, reaches};
use crate::app::certificate::names::{Name, Names};
use crate::app::data::{Layout, Matrix, quote};
use crate::app::host::{Job, Progress};
use crate::app::render::label::weight;
use crate::app::render::ordered::Ordered;
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::Page;
use crate::app::render::{List, svg};
use crate::app::{error, formats};
use crate::{Change, Cost, Error, Noisy, Share, Workspace, check, fit, owned};

type Fit = crate::Fit<List, Vec<Change>>;

/// A few milliseconds of packing.
const STEPS_BETWEEN_REPORTS: u64 = 1 << 20;

pub struct Fitted {
    fit: Fit,
    /// The user's own order.
    given: Option<Fit>,
    packing: Option<Packing>,
    /// Never above the total. The fit is optimal exactly if the two are equal.
    lower_bound: f64,
    /// Whether there was an exact search.
    is_exact: bool,
    /// Why a search ended without a proof, if that is known.
    limit: Option<Limit>,
}

#[derive(Clone, Copy)]
enum Limit {
    /// The time was up, or the user broke off.
    Stopped,
    /// The exact search ran out of steps or memory, or a part had too many columns for it.
    Size,
}

struct Packing {
    shares: Vec<Share<List>>,
    /// What the shares prove.
    bound: f64,
}

impl MatrixProblem for Fitted {
    const SETTINGS: &[&str] =
        &["weights", "cost", "effort", "seed", "exact", "prove", "given", "reordered"];

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        let (request, defaults) = (job.request, fit::Options::default());
        let noisy = matrix.noisy().map_err(|error| name_culprit(error, matrix))?;
        if matrix.rows() > 0 && (0..matrix.rows()).all(|row| matrix.weight(row) == 0.0) {
            job.warn("every row weighs 0, so no order is better than another; use --weights");
        }
        let cost = request.cost.unwrap_or(defaults.cost);
        let given = read_given(matrix, job)?.map(|order| owned::score(noisy, cost, &order));
        let given = given.transpose()?;
        let options = fit::Options {
            cost,
            seed: request.seed.unwrap_or(defaults.seed),
            effort: request.effort.unwrap_or(defaults.effort),
            start: given.as_ref().map(|given| &given.order[..]),
        };

        let mut is_stopped = false;
        _ = job.host.watch(Progress::SearchStarts);
        let watch = |progress| {
            let flow = job.host.watch(Progress::Fitting(progress));
            is_stopped |= flow.is_break();
            flow
        };
        let found = match request.exact {
            true => fit::exact(noisy, options, watch).map(|it| (it.fit, it.lower_bound)),
            false => owned::fit(noisy, options, watch).map(|fit| (fit, 0.0)),
        };
        let proving = found.as_ref().ok().filter(|_| request.prove);
        let packing = proving.map(|(fit, _)| Packing::found(noisy, fit, job));
        _ = job.host.watch(Progress::Idle);
        let ((fit, searched), packing) = (found?, packing.transpose()?);
        let lower_bound = packing.as_ref().map_or(searched, |it| it.bound.max(searched));
        let limit = is_stopped.then_some(Limit::Stopped).or(request.exact.then_some(Limit::Size));
        Ok(Self { fit, given, packing, lower_bound, is_exact: request.exact, limit })
    }

    /// A packing has passed its checker already, which is what gives its bound.
    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        let noisy = matrix.noisy()?;
        [&self.fit].into_iter().chain(&self.given).try_for_each(|fit| check_fit(noisy, fit))
    }

    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        restore::restore(saved, lookup)
    }

    fn arrangement(&self, matrix: &Matrix) -> (List, &[u32]) {
        (Ordered::fitted(matrix, &self.fit).staircase(), &self.fit.order)
    }
}

/// The readers refuse every weight that is bad in itself, but a fit counts each many times.
fn name_culprit(error: Error, matrix: &Matrix) -> error::Error {
    let Error::BadWeight { at } = error else { return error.into() };
    let file = matrix.weights_file.as_ref().unwrap_or(&matrix.report.file);
    let row = quote(&matrix.row_labels.get(at));
    error::Error::File(format!("{file}: from row {row} on, the weights are too large to add up"))
}

fn read_given(matrix: &Matrix, job: &mut Job) -> error::Result<Option<List>> {
    let Some(name) = &job.request.given else { return Ok(None) };
    let limits = job.request.options(Layout::default()).limits;
    let (order, report) = formats::given_order(job.host.open(name)?, limits, matrix)?;
    job.warn_of_reading(&report);
    Ok(Some(order))
}

fn check_fit(noisy: Noisy, fit: &Fit) -> Result<(), Error> {
    check::fit(noisy, fit, &mut checker_workspace(noisy, 0)?.arena())
}

fn checker_workspace(noisy: Noisy, packed_rows: usize) -> Result<Workspace, Error> {
    Workspace::new(check::fit_workspace(
        noisy.rows(),
        noisy.columns(),
        noisy.entries(),
        packed_rows,
    ))
}

impl Packing {
    /// If the host breaks off, it is a weaker one.
    fn found(noisy: Noisy, fit: &Fit, job: &mut Job) -> Result<Self, Error> {
        let mut flow = ControlFlow::Continue(());
        let mut unreported = 0;
        let watch = &mut |steps| {
            unreported += steps;
            if unreported >= STEPS_BETWEEN_REPORTS && flow.is_continue() {
                (unreported, flow) = (0, job.host.watch(Progress::Proving));
            }
            flow
        };
        Self::checked(owned::prove_watched(noisy, fit.cost, &fit.order, watch)?, noisy, fit)
    }

    fn checked(shares: Vec<Share<List>>, noisy: Noisy, fit: &Fit) -> Result<Self, Error> {
        let mut workspace =
            checker_workspace(noisy, shares.iter().map(|it| it.tucker.rows.len()).sum())?;
        let lent = shares.iter().map(|it| Share { tucker: it.tucker.as_slices(), share: it.share });
        let bound = check::packing(noisy, fit.cost, lent, &mut workspace.arena())?;
        Ok(Self { shares, bound: if reaches(bound, fit.total) { fit.total } else { bound } })
    }
}

/// "1 flip", "3 gaps", or with weights "2.5 weighted flips".
fn amount(total: f64, cost: Cost, is_weighted: bool) -> String {
    let (kind, name) = (if is_weighted { "weighted " } else { "" }, cost.name());
    let name = if total == 1.0 { name.trim_end_matches('s') } else { name };
    format!("{} {kind}{name}", weight(total))
}

fn is_weighted(matrix: &Matrix) -> bool {
    matrix.weights.iter().flatten().any(|&weight| weight != 1.0)
}

impl Fitted {
    fn is_optimal(&self) -> bool {
        self.lower_bound >= self.fit.total
    }

    fn amount(&self, total: f64, matrix: &Matrix) -> String {
        amount(total, self.fit.cost, is_weighted(matrix))
    }
}

impl Answer<Matrix> for Fitted {
    fn holds(&self) -> Option<bool> {
        None
    }

    fn save<'a>(&'a self, matrix: &'a Matrix, to: &mut Certificate<'a>) {
        let (fit, columns) = (&self.fit, &matrix.column_labels);
        let change = |it: &Change| fields::Change {
            row: Name::Of(&matrix.row_labels, it.row),
            column: Name::Of(columns, it.column),
            to: fields::Whole(it.to.into()),
        };
        let share = |it: &'a Share<List>| fields::Share {
            witness: fields::Tucker::of(&it.tucker, matrix).into(),
            share: it.share,
        };
        to.cost = Some(fit.cost);
        to.order = Some(Names::Of(columns, &fit.order));
        to.total = Some(fit.total.into());
        to.changes = (fit.cost == Cost::Flips).then(|| fit.changes.iter().map(change).collect());
        to.segments = Some(fit.segments.iter().map(|&it| fields::Whole(it.into())).collect());
        (to.lower_bound, to.optimal) = (Some(self.lower_bound), Some(self.is_optimal()));
        to.given = (self.given.as_ref())
            .map(|it| fields::Given { order: Names::Of(columns, &it.order), total: it.total });
        to.packing = self.packing.as_ref().map(|it| it.shares.iter().map(share).collect());
    }

    fn text(&self, matrix: &Matrix, page: &mut Page) -> io::Result<()> {
        text::write(self, matrix, page)
    }

    fn picture(&self, matrix: &Matrix) -> Document {
        let mut caption = svg::matrix::size(matrix);
        if self.fit.total > 0.0 && self.is_optimal() {
            caption += "; no order has fewer";
        } else if self.lower_bound > 0.0 {
            caption += &format!("; no order has fewer than {}", weight(self.lower_bound));
        }
        if let Some(given) = &self.given {
            caption += &format!("; the given order has {}", weight(given.total));
        }
        let title = format!("An order with {}", self.amount(self.fit.total, matrix));
        svg::matrix::ordered(&Ordered::fitted(matrix, &self.fit)).document(&title, &caption)
    }
}
