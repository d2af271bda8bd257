//! Reads a saved fit back. The checkers have the last word; what comes before them names the fault.

use super::{Fit, Fitted, Packing, amount, check_fit, is_weighted};
use crate::app::certificate::fields::{self, Certificate, Whole};
use crate::app::certificate::lookup::{
    Accepted, Judged, Lookup, Optimality, Rejection, Weights, is_close, judged, reaches, require,
    take,
};
use crate::app::certificate::names::Names;
use crate::app::data::{Labels, count, quote};
use crate::app::render::List;
use crate::app::render::label::weight;
use crate::app::render::ordered::{Cell, Ordered, joins};
use crate::{Change, Cost, Error, Noisy, Share, owned};

/// What a saved fit is compared with.
struct Judge<'a> {
    lookup: &'a Lookup<'a>,
    /// If the weights are unknown, every row weighs 1 here.
    noisy: Noisy<'a>,
    cost: Cost,
    is_weighed: bool,
}

pub fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Fitted, Accepted)> {
    let (cost, is_weighed) = (take(&mut saved.cost, "cost")?, lookup.weights != Weights::Unknown);
    let mut noisy = lookup.matrix.noisy()?;
    if !is_weighed {
        noisy.weights = crate::weights::Weights::new(noisy.ones, None)?;
    }
    let judge = Judge { lookup, noisy, cost, is_weighed };
    let total = take(&mut saved.total.take().and_then(|it| it.as_f64()), "total")?;
    let order = take(&mut saved.order, "order")?;
    let segments = take(&mut saved.segments, "segments")?;
    let changes = match cost {
        Cost::Flips => take(&mut saved.changes, "changes")?,
        Cost::Gaps => saved.changes.take_if(|it| it.is_empty()).unwrap_or_default(),
    };

    let mut fit = judge.scored("the order", &order, total)?;
    if cost == Cost::Flips {
        judge.take_changes(&changes, &mut fit)?;
    }
    let has_loose_joins = judge.take_segments(&segments, &mut fit)?;
    judged(check_fit(noisy, &fit), "the order, its total, its changes and its segments disagree")?;
    let mut least = total;
    let mut given = None;
    if let Some(claim) = saved.given.take() {
        let scored = given.insert(judge.scored("the given order", &claim.order, claim.total)?);
        judged(check_fit(noisy, scored), "the given order and its total disagree")?;
        least = least.min(claim.total);
    }
    let packing = saved.packing.take().map(|it| judge.packing(it, &fit)).transpose()?;

    let claims @ Optimality { lower_bound, is_optimal } = Optimality::take(saved);
    let claimed = lower_bound.unwrap_or(if is_optimal { total } else { 0.0 });
    let exceeds = |one: f64, other: f64| one > other && !is_close(one, other);
    require(!exceeds(claimed, total), || "\"lower_bound\" exceeds this very order's total".into())?;
    require(!exceeds(claimed, least), || "\"lower_bound\" exceeds the given order's total".into())?;
    let unmet = || "\"optimal\" is true, but \"lower_bound\" is below the total".into();
    require(!is_optimal || !exceeds(total, claimed), unmet)?;

    let proven = packing.as_ref().map_or(0.0, |it| it.bound);
    let cost_in_words = amount(total, cost, !is_weighed || is_weighted(lookup.matrix));
    let mut accepted = Accepted::fully(match (is_weighed, cost) {
        (true, _) => format!("the order has {cost_in_words}"),
        (false, Cost::Flips) => format!("the order needs {}", count(changes.len(), "changed cell")),
        (false, Cost::Gaps) => format!("the order has {}", amount(fit.total, cost, false)),
    });
    if is_weighed && given.is_some() {
        let total = given.as_ref().map_or(0.0, |it| it.total);
        accepted.proven += &format!(", the given order has {}", weight(total));
    }
    if is_weighed && packing.is_some() {
        let proven = weight(proven);
        accepted.proven += &format!(", and the packing proves {proven} of the {cost_in_words}");
    }
    accepted.bound(proven, fit.total, claims, "optimality: a cheaper order may exist");
    let costs_anything = [&fit].into_iter().chain(&given).any(|it| it.total > 0.0);
    if !is_weighed && (costs_anything || has_loose_joins) {
        accepted.leave(&["weights"], "all that rests on weights; give their file with --weights");
    }

    let is_met = is_optimal || reaches(claimed, fit.total);
    let lower_bound = if is_met { fit.total } else { claimed.max(proven) };
    let is_exact = lower_bound > proven;
    Ok((Fitted { fit, given, packing, lower_bound, is_exact, limit: None }, accepted))
}

impl Judge<'_> {
    /// The fit of the order that `names` spells, if it has the `claimed` total.
    fn scored(&self, what: &str, names: &Names, claimed: f64) -> Judged<Fit> {
        let order = self.lookup.columns.all(names)?;
        let fit = owned::score(self.noisy, self.cost, &order).map_err(|error| match error {
            Error::BadOrder { at } => {
                let fault = if order.contains(&at) { "repeats" } else { "lacks" };
                Rejection::Wrong(format!("{what} {fault} column {}", self.column(at)))
            }
            error => error.into(),
        })?;
        // Whatever the weights are, they give nothing less than 0, and 0 if no cell is wrong.
        let actual = if self.is_weighed || fit.total == 0.0 { fit.total } else { claimed.abs() };
        let fault =
            || format!("the total of {what} is {}", self.lookup.weights.not(actual, claimed));
        require(is_close(claimed, actual), fault).map(|()| fit)
    }

    /// Replaces the changes of `fit` by the `claimed` ones, which may be any that are as few.
    fn take_changes(&self, claimed: &[fields::Change], fit: &mut Fit) -> Judged<()> {
        let Lookup { matrix, rows, columns, .. } = self.lookup;
        let change = |it: &fields::Change| {
            let Whole(to) = it.to;
            require(matches!(to, 0 | 1), || format!("a cell cannot change to {to}"))?;
            Ok(Change { row: rows.one(&it.row)?, column: columns.one(&it.column)?, to: to as u32 })
        };
        let mut changes = claimed.iter().map(change).collect::<Judged<Vec<_>>>()?;
        changes.sort_by_key(|it| it.row);
        if changes == fit.changes {
            return Ok(());
        }
        let (mut fewest, bare) =
            (vec![0; matrix.rows() as usize], Fit { changes: Vec::new(), ..fit.clone() });
        std::mem::replace(&mut fit.changes, changes)
            .iter()
            .for_each(|it| fewest[it.row as usize] += 1);
        let (before, after) = (Ordered::fitted(matrix, &bare), Ordered::fitted(matrix, fit));
        for (row, fewest) in (0..).zip(fewest) {
            let (changes, name) = (after.changes_in(row), || label(&matrix.row_labels, row));
            if changes.is_empty() && fewest == 0 {
                continue;
            }
            let cells = before.runs(row);
            for &Change { column, to, .. } in changes {
                let at = cells.binary_search_by_key(&before.place(column), |run| run.0[0]);
                let state = match (at.ok().map(|at| cells[at].1), to) {
                    (Some(Cell::Undecided), _) => "undecided",
                    (Some(_), 1) => "1 already",
                    (None, 0) => "0 already",
                    _ => continue,
                };
                let cell = format!("row {} and column {}", name(), self.column(column));
                return Err(Rejection::Wrong(format!("the cell in {cell} is {state}")));
            }
            let needed = || count(fewest, "change");
            let miscount = || format!("row {} needs {}, not {}", name(), needed(), changes.len());
            require(changes.len() == fewest, miscount)?;
            require(is_together(&after, row), || {
                format!("the changes leave row {} split", name())
            })?;
        }
        Ok(())
    }

    /// Compares the `claimed` segments with those of `fit`, once its changes are made. Returns
    /// whether they have a join that only unknown weights of 0 could explain.
    fn take_segments(&self, claimed: &[Whole], fit: &mut Fit) -> Judged<bool> {
        let lengths = claimed.iter().map(|it| u32::try_from(it.0).ok().filter(|&it| it > 0));
        let covers =
            |it: &List| it.iter().map(|&it| it as u64).sum::<u64>() == fit.order.len() as u64;
        let claimed = lengths.collect::<Option<List>>().filter(covers).ok_or_else(|| {
            Rejection::Wrong("\"segments\" are not the lengths of parts of the order".into())
        })?;
        let ordered = Ordered::fitted(self.lookup.matrix, fit);
        fit.segments = ordered.held_together_by(|row| self.noisy.weights.of(row) > 0.0);
        let (claimed, actual) = (joins(&claimed), joins(&fit.segments));
        let first_beyond = |one: &List, other: &List| {
            let join = *one.iter().find(|join| other.binary_search(join).is_err())? as usize;
            Some(format!(
                "{} and {}",
                self.column(fit.order[join - 1]),
                self.column(fit.order[join])
            ))
        };
        let fault = match (first_beyond(&actual, &claimed), first_beyond(&claimed, &actual)) {
            (Some(pair), _) => format!("\"segments\" joins {pair}, but no row holds them together"),
            (None, Some(pair)) if self.is_weighed => {
                format!("\"segments\" parts {pair}, but a row holds them together")
            }
            (None, loose) => return Ok(loose.is_some()),
        };
        Err(Rejection::Wrong(fault))
    }

    fn packing(&self, claimed: Vec<fields::Share>, fit: &Fit) -> Judged<Packing> {
        let share = |mut it: fields::Share| {
            let tucker = self.lookup.tucker(&*take(&mut it.witness.tucker, "tucker")?)?;
            Ok(Share { tucker, share: self.lookup.weights.share(it.share)? })
        };
        let shares = claimed.into_iter().map(share).collect::<Judged<_>>()?;
        let fault = "a member of the packing is no Tucker submatrix or has an undecided cell, or \
                     the shares on a cell exceed its row's weight";
        judged(Packing::checked(shares, self.noisy, fit), fault)
    }

    fn column(&self, column: u32) -> String {
        label(&self.lookup.matrix.column_labels, column)
    }
}

fn label(labels: &Labels, item: u32) -> String {
    quote(&labels.get(item))
}

/// Whether only undecided cells lie between the ones of a row, once its changes are made.
fn is_together(ordered: &Ordered, row: u32) -> bool {
    ordered.stretch(row).is_none_or(|[first, last]| {
        let is_inside = |run: &&([u32; 2], Cell)| (first..=last).contains(&run.0[0]);
        let runs = ordered.runs(row);
        let filled = runs.iter().filter(is_inside).filter(|run| run.1 != Cell::Removed);
        filled.count() == (last + 1 - first) as usize
    })
}
