//! The proof that no repair is lighter than some bound: a packing, and perhaps a branching proof.

use super::Subject;
use crate::app::certificate::fields::{self, Case, Certificate, Whole};
use crate::app::certificate::names::Name;
use crate::app::render::List;
use crate::{Error, Step, Witness, check};

pub struct Proof {
    pub packing: Vec<(Witness<List>, f64)>,
    /// These two are the branching proof. There is none if there are no steps.
    pub witnesses: Vec<Witness<List>>,
    pub steps: Vec<Step>,
    /// What the packing and the branching proof each prove; 0 until it is checked.
    pub packed: f64,
    pub branched: f64,
}

impl Proof {
    pub fn unchecked(
        packing: Vec<(Witness<List>, f64)>,
        witnesses: Vec<Witness<List>>,
        steps: Vec<Step>,
    ) -> Self {
        Self { packing, witnesses, steps, packed: 0.0, branched: 0.0 }
    }

    pub fn check_packing(
        &mut self,
        subject: Subject,
        weights: Option<&[f64]>,
        dropped: &[u32],
    ) -> Result<(), Error> {
        self.packed = subject.checking(|items, arena| {
            check::packed(items, weights, dropped, &self.packing, arena)
        })?;
        Ok(())
    }

    pub fn check_branching(
        &mut self,
        subject: Subject,
        weights: Option<&[f64]>,
        dropped: &[u32],
    ) -> Result<(), Error> {
        self.branched = subject.checking(|items, arena| {
            check::branching(items, weights, dropped, &self.witnesses, &self.steps, arena)
        })?;
        Ok(())
    }

    pub fn bound(&self) -> f64 {
        self.packed.max(self.branched)
    }

    /// The number of leaves in the branching proof.
    pub fn cases(&self) -> usize {
        self.steps.iter().filter(|&&step| step == Step::Leaf).count()
    }

    pub fn save<'a>(&'a self, subject: Subject<'a>, to: &mut Certificate<'a>) {
        let member = |(witness, share): &'a (_, f64)| fields::Share {
            witness: subject.witness(witness),
            share: *share,
        };
        to.packing = Some(self.packing.iter().map(member).collect());
        to.branching = (!self.steps.is_empty()).then(|| self.branching(subject));
    }

    fn branching<'a>(&'a self, subject: Subject<'a>) -> fields::Branching<'a> {
        let name = |item| Name::Of(subject.labels(), item);
        let (mut twins, mut parts, mut tree, mut shares) = (vec![], vec![], vec![], vec![]);
        // Each tree is read to its end before the `Part` of the next one comes.
        for steps in self.steps.chunk_by(|_, next| !matches!(next, Step::Part { .. })) {
            for &step in steps {
                match step {
                    Step::Twin { item, of } => twins.push([name(item), name(of)]),
                    Step::Part { .. } => {}
                    Step::Branch { item } => tree.push(Case::Branch(name(item))),
                    Step::Share { witness, share } => shares.push((Whole(witness.into()), share)),
                    Step::Leaf => tree.push(Case::Leaf(std::mem::take(&mut shares))),
                }
            }
            if let [Step::Part { least }, ..] = *steps {
                parts.push(fields::Part { least, tree: std::mem::take(&mut tree) });
            }
        }
        let witnesses = self.witnesses.iter().map(|it| subject.witness(it)).collect();
        fields::Branching { witnesses, twins, parts }
    }
}
