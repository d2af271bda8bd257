//! Names the place at which a checker refuses a proof. It accepts every start of a proof that it
//! accepts, so halving finds that place.

use super::{Proof, Subject};
use crate::{Error, Step, check};

pub struct Blame<'a> {
    pub subject: Subject<'a>,
    pub weights: Option<&'a [f64]>,
    /// Whether the weights must stay hidden. The place at which many small shares become too much
    /// would give one away.
    pub is_secret: bool,
}

impl Blame<'_> {
    pub fn packing(&self, Proof { packing, .. }: &Proof) -> Result<String, Error> {
        let ([witness, _], thing) = (self.subject.witness_names(), self.subject.thing());
        let overdraft = format!("the packing's shares on a {thing} exceed its weight");
        if self.is_secret {
            return Ok(format!("{overdraft}, or one of its members is no {witness}"));
        }
        self.subject.checking(|items, arena| {
            let at = accepted(packing.len(), |length| {
                check::packed(items, self.weights, &[], &packing[..length], arena).is_ok()
            });
            let alone = [(packing[at].0.as_slices(), 0.0)];
            let member = format!("member {} of {}", at + 1, packing.len());
            Ok(match check::packed(items, self.weights, &[], &alone, arena) {
                Ok(_) => format!("with {member}, {overdraft}"),
                Err(_) => format!("in the packing, {member} is no {witness}"),
            })
        })
    }

    pub fn branching(&self, Proof { witnesses, steps, .. }: &Proof) -> Result<String, Error> {
        const OF_PART: &str = "is malformed, shares an item with another, or has a leaf that falls \
                               short of its \"least\"";
        let opens_part = |&at: &usize| matches!(steps[at], Step::Part { .. });
        // Where the twins end, and then where each part does.
        let ends: Vec<usize> = (0..steps.len()).filter(opens_part).chain([steps.len()]).collect();
        let fault = self.subject.checking(|items, arena| {
            let mut accepts = |witness_count, step_count| {
                let (witnesses, steps) = (&witnesses[..witness_count], &steps[..step_count]);
                check::branching(items, self.weights, &[], witnesses, steps, arena).is_ok()
            };
            let (all, twins, parts) = (witnesses.len(), ends[0], ends.len() - 1);
            Ok(if !accepts(all, 0) {
                format!("witness {} is false", accepted(all, |length| accepts(length, 0)))
            } else if !accepts(0, twins) {
                let at = accepted(twins, |length| accepts(0, length));
                format!("pair {} of {twins} are no twins", at + 1)
            } else if self.is_secret {
                format!("a part {OF_PART}")
            } else {
                let at = accepted(parts, |length| accepts(all, ends[length]));
                format!("part {} of {parts} {OF_PART}", at + 1)
            })
        })?;
        Ok(format!("in the branching proof, {fault}"))
    }
}

/// The length of the longest start that is accepted, of `count` pieces that together are not.
fn accepted(count: usize, mut accepts: impl FnMut(usize) -> bool) -> usize {
    Vec::from_iter(1..count).partition_point(|&length| accepts(length))
}
