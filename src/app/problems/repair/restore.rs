//! Reads a saved repair back. The checkers have the last word; what is around them names the fault.

use super::blame::Blame;
use super::{Bound, Proof, Repair, Rest, Subject};
use crate::app::certificate::fields::{self, Case, Certificate, Whole};
use crate::app::certificate::lookup::{
    Accepted, Axis, Judged, Lookup, Optimality, Rejection, Weights, is_close, judged, reaches,
    require, take,
};
use crate::app::data::{plural, quote};
use crate::app::render::List;
use crate::app::render::label::weight;
use crate::{Error, Removal, Step, Witness};

/// What a saved repair is compared with.
pub struct Judge<'a> {
    pub subject: Subject<'a>,
    pub items: &'a Axis<'a>,
    /// Set for a matrix.
    pub lookup: Option<&'a Lookup<'a>>,
    pub weights: Weights,
    /// What is wrong with a yes for the rest that the checker refuses.
    pub fault: &'a str,
}

type Explanations = Vec<(u32, Witness<List>)>;

impl Judge<'_> {
    /// Takes the repair's fields out of `saved`, and checks them. `rest` takes those of the yes,
    /// given the dropped items in rising order. `yes` says what that shows, up to "all but".
    pub fn restore(
        &self,
        saved: &mut Certificate,
        yes: &str,
        rest: impl FnOnce(&mut Certificate, &[u32]) -> Judged<Rest>,
    ) -> Judged<(Repair, Accepted)> {
        let (subject, thing) = (self.subject, self.subject.thing());
        let dropped_weight = take(&mut saved.dropped_weight, "dropped_weight")?;
        let (dropped, explanations, sum) = self.dropped(take(&mut saved.dropped, "dropped")?)?;
        let rest = rest(saved, &dropped)?;
        let missum = || {
            format!("the dropped {} weigh {}", plural(thing), self.weights.not(sum, dropped_weight))
        };
        require(sum.is_finite() && is_close(dropped_weight, sum), missum)?;
        let claims = Optimality::take(saved);
        let too_high = || "\"lower_bound\" exceeds the weight of this very repair".into();
        require(claims.lower_bound.is_none_or(|it| it <= sum || is_close(it, sum)), too_high)?;

        // The weights are settled above, so the checker counts each item as 1.
        let removal = Removal { dropped_weight: dropped.len() as f64, dropped, rest };
        let mut repair = Repair { removal, explanations, bound: None, proof: None };
        let mut fault = self.fault.to_owned();
        if !repair.explanations.is_empty() {
            let [witness, _] = subject.witness_names();
            fault += &format!(", or an explanation is no {witness} of its {thing} and kept ones");
        }
        judged(repair.check(subject, None), &fault)?;
        repair.removal.dropped_weight = dropped_weight;
        repair.proof = self.proof(saved, &repair.removal.dropped)?;

        let proven = repair.proof.as_ref().map_or(0.0, Proof::bound);
        repair.bound = (claims.lower_bound.is_some() || repair.proof.is_some()).then(|| {
            let optimal = claims.is_optimal || reaches(proven, sum);
            let least = claims.lower_bound.unwrap_or(0.0).max(proven);
            let is_exact = least > proven || repair.proof.as_ref().is_none_or(|it| it.cases() > 0);
            Bound { lower_bound: if optimal { dropped_weight } else { least }, optimal, is_exact }
        });
        let mut accepted = Accepted::fully(self.summary(&repair, yes));
        accepted.bound(proven, sum, claims, "optimality: a lighter repair may exist");
        if self.weights == Weights::Unknown && !repair.removal.dropped.is_empty() {
            let caveat = match subject {
                Subject::Rows(_) => "the rows' weights; give their file with --weights",
                Subject::Columns(_) => "the columns' weights; give their file with --weights",
                Subject::Vertices(..) => "the vertices' weights; give their file with --weights",
            };
            accepted.leave(&["weights"], caveat);
        }
        Ok((repair, accepted))
    }

    fn summary(&self, repair: &Repair, yes: &str) -> String {
        let (dropped, thing) = (repair.removal.dropped.len(), self.subject.thing());
        let noun = if dropped == 1 { thing.into() } else { plural(thing) };
        let mut summary = format!("{yes} all but the {dropped} dropped {noun}");
        if !repair.explanations.is_empty() {
            let explained = repair.explanations.len();
            summary += &format!(", and every explanation holds ({explained} in all)");
        }
        if let Some(proof) = repair.proof.as_ref().filter(|_| self.weights != Weights::Unknown) {
            let by = if proof.branched > proof.packed { "branching proof" } else { "packing" };
            let [proven, total] = [proof.bound(), repair.removal.dropped_weight].map(weight);
            summary += &format!(", and the {by} proves {proven} of the dropped weight {total}");
        }
        summary
    }

    /// The items, rising, with their explanations and the sum of their weights.
    fn dropped(&self, entries: Vec<fields::Dropped>) -> Judged<(List, Explanations, f64)> {
        let (subject, thing) = (self.subject, self.subject.thing());
        let (mut weighed, mut explanations) = (Vec::new(), Vec::new());
        for mut entry in entries {
            let name = take(subject.label_in(&mut entry), thing)?;
            let (item, claimed) = (self.items.one(&name)?, entry.weight);
            let actual = match self.weights {
                Weights::Known | Weights::Secret => subject.weight(item),
                Weights::Unknown => claimed.abs(),
            };
            require(is_close(claimed, actual), || {
                let label = quote(&name.label());
                format!("{thing} {label} weighs {}", self.weights.not(actual, claimed))
            })?;
            weighed.push((item, actual));
            explanations.extend(self.witness(entry.reason)?.map(|reason| (item, reason)));
        }
        weighed.sort_by_key(|it| it.0);
        explanations.sort_by_key(|it| it.0);
        if let Some(pair) = weighed.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            let label = quote(&subject.labels().get(pair[0].0));
            return Err(Rejection::Wrong(format!("{thing} {label} is dropped twice")));
        }
        let sum = weighed.iter().fold(0.0, |sum, it| sum + it.1);
        Ok((weighed.into_iter().map(|it| it.0).collect(), explanations, sum))
    }

    fn witness(&self, saved: fields::Witness) -> Judged<Option<Witness<List>>> {
        let fields::Witness { tucker, obstruction, star } = saved;
        Ok(Some(match (self.lookup, tucker, obstruction, star) {
            (_, None, None, None) => return Ok(None),
            (Some(lookup), Some(it), None, None) if lookup.matrix.topology.is_some() => {
                Witness::Genome(lookup.witness(&it)?)
            }
            (Some(lookup), Some(it), None, None) => Witness::Tucker(lookup.tucker(&it)?),
            (Some(Lookup { rows, columns, .. }), None, None, Some(it)) => {
                Witness::Star { rows: rows.all(&it.rows)?, columns: columns.all(&it.columns)? }
            }
            (None, None, Some(it), None) => Witness::Obstruction(self.items.obstruction(&it)?),
            _ => {
                let fault = "a witness is of another kind of input, or is two in one";
                return Err(Rejection::Wrong(fault.into()));
            }
        }))
    }

    fn required_witness(&self, saved: fields::Witness) -> Judged<Witness<List>> {
        let field = if self.lookup.is_some() { "tucker" } else { "obstruction" };
        take(&mut self.witness(saved)?, field)
    }

    /// The weights, unless they are unknown.
    fn known_weights(&self) -> Option<&[f64]> {
        self.subject.weights().filter(|_| self.weights != Weights::Unknown)
    }

    fn proof(&self, saved: &mut Certificate, dropped: &[u32]) -> Judged<Option<Proof>> {
        let (packing, branching) = (saved.packing.take(), saved.branching.take());
        if packing.is_none() && branching.is_none() {
            return Ok(None);
        }
        let member = |it: fields::Share| {
            Ok((self.required_witness(it.witness)?, self.weights.share(it.share)?))
        };
        let packing = packing.into_iter().flatten().map(member).collect::<Judged<_>>()?;
        let (witnesses, steps) = branching.map_or(Ok(<_>::default()), |it| self.branching(it))?;
        let mut proof = Proof::unchecked(packing, witnesses, steps);
        let (subject, weights) = (self.subject, self.known_weights());
        let blame = Blame { subject, weights, is_secret: self.weights == Weights::Secret };
        match proof.check_packing(subject, weights, dropped) {
            Err(Error::BadCertificate) => return Err(Rejection::Wrong(blame.packing(&proof)?)),
            verdict => verdict?,
        }
        match proof.check_branching(subject, weights, dropped) {
            Err(Error::BadCertificate) => return Err(Rejection::Wrong(blame.branching(&proof)?)),
            verdict => verdict?,
        }
        Ok(Some(proof))
    }

    fn branching(&self, saved: fields::Branching) -> Judged<(Vec<Witness<List>>, Vec<Step>)> {
        let witnesses = saved.witnesses.into_iter().map(|it| self.required_witness(it));
        let (witnesses, mut steps) = (witnesses.collect::<Judged<Vec<_>>>()?, Vec::new());
        for [item, of] in &saved.twins {
            steps.push(Step::Twin { item: self.items.one(item)?, of: self.items.one(of)? });
        }
        for part in saved.parts {
            steps.push(Step::Part { least: part.least });
            for case in part.tree {
                match case {
                    Case::Branch(name) => steps.push(Step::Branch { item: self.items.one(&name)? }),
                    Case::Leaf(shares) => {
                        for (Whole(place), share) in shares {
                            let absent = || format!("the branching proof has no witness {place}");
                            require((0..witnesses.len() as i64).contains(&place), absent)?;
                            let share = self.weights.share(share)?;
                            steps.push(Step::Share { witness: place as u32, share });
                        }
                        steps.push(Step::Leaf);
                    }
                }
            }
        }
        // With no weights to add up, the trees can be neither believed nor refuted.
        if self.weights == Weights::Unknown {
            steps.truncate(saved.twins.len());
        }
        Ok((witnesses, steps))
    }
}
