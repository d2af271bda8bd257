//! A repair in plain words.

use std::io::{self, Write};

use super::{Bound, Proof, Repair, Subject};
use crate::Witness;
use crate::app::certificate::lookup::reaches;
use crate::app::data::{count, plural};
use crate::app::render::List;
use crate::app::render::label::{clipped, weight, width};
use crate::app::render::text::page::{LABEL_WIDTH, LIST_LINES, Page, name, padded};

impl Repair {
    /// Says what is dropped, and how good that is.
    pub(super) fn list_dropped(&self, subject: Subject, page: &mut Page) -> io::Result<()> {
        let (dropped, labels) = (&self.removal.dropped, subject.labels());
        let heading =
            format!("Drop {} of {},", dropped.len(), count(labels.len(), subject.thing()));
        let total = weight(self.removal.dropped_weight);
        let quality = self.quality(subject);
        page.verdict(false, &heading, &format!("of total weight {total}. {quality}"))?;
        page.blank()?;
        let remark = |item| match subject {
            Subject::Rows(matrix) if matrix.is_telomere(item) => ", a telomere row",
            Subject::Rows(_) | Subject::Columns(_) | Subject::Vertices(..) => "",
        };
        let label = |item: u32| clipped(&labels.get(item), 2 * LABEL_WIDTH);
        let widest = dropped.iter().map(|&item| width(&label(item))).max().unwrap_or(0);
        page.each(dropped.iter(), 2 * LIST_LINES, |page, &item| {
            let (label, weight) = (padded(&label(item), widest), weight(subject.weight(item)));
            writeln!(page.out, "  {label}  weight {weight}{}", remark(item))
        })
    }

    /// Gives the reasons, each of which `show` draws.
    pub(super) fn list_reasons(
        &self,
        subject: Subject,
        page: &mut Page,
        show: impl Fn(&Witness<List>, &mut Page) -> io::Result<()>,
    ) -> io::Result<()> {
        let thing = subject.thing();
        for (item, reason) in &self.explanations {
            let (initial, label) = (thing[..1].to_uppercase(), name(subject.labels(), *item));
            let heading = format!("{initial}{} {label}", &thing[1..]);
            page.verdict(false, &heading, &format!("cannot join the kept {}.", plural(thing)))?;
            show(reason, page)?;
        }
        match self.removal.dropped.len() - self.explanations.len() {
            0 => Ok(()),
            _ if self.explanations.is_empty() => {
                page.paragraph(&format!("--explain gives the reason for each dropped {thing}."))
            }
            rest => page.paragraph(&format!(
                "--explain gives the reason for the other {} too.",
                count(rest, thing)
            )),
        }
    }

    /// What is known of other repairs, how much of that is proven, and which flag may find more.
    fn quality(&self, subject: Subject) -> String {
        const ADVICE: &str = "--exact looks for a lighter repair.";
        let Some(Bound { lower_bound, optimal, is_exact }) = self.bound else {
            return match subject {
                Subject::Rows(matrix) if matrix.genome().telomeres.any() => {
                    format!("Heavier rows were kept first, and telomere rows last; {ADVICE}")
                }
                Subject::Rows(_) => format!("Heavier rows were kept first; {ADVICE}"),
                Subject::Columns(_) | Subject::Vertices(..) => {
                    format!("This is a quick repair; {ADVICE}")
                }
            };
        };
        let claim = match optimal {
            true => "No repair weighs less".to_owned(),
            false => format!("No repair weighs less than {}", weight(lower_bound)),
        };
        let known = match &self.proof {
            _ if lower_bound <= 0.0 && !optimal => "Nothing is proven about other repairs.".into(),
            Some(proof) if lower_bound > 0.0 && reaches(proof.bound(), lower_bound) => {
                format!("{claim}, by {}.", means(proof, subject))
            }
            Some(proof) if proof.bound() > 0.0 => format!(
                "{claim}, by the search; a checker can verify only {}, by {}.",
                weight(proof.bound()),
                means(proof, subject)
            ),
            Some(_) if lower_bound > 0.0 => {
                format!("{claim}, by the search; a checker can verify none of that.")
            }
            Some(_) | None => format!("{claim}."),
        };
        match (optimal, is_exact) {
            (true, _) => known,
            (false, true) => {
                format!("The search stopped before it proved this the lightest. {known}")
            }
            (false, false) => format!("{known} {ADVICE}"),
        }
    }
}

/// The part of `proof` that proves the most.
fn means(proof: &Proof, subject: Subject) -> String {
    let [one, several] = subject.witness_names();
    match proof.packing.len() {
        _ if proof.branched > proof.packed => {
            format!("a branching proof with {}", count(proof.cases(), "case"))
        }
        1 => format!("a {one}"),
        members => format!("a packing of {members} {several}"),
    }
}
