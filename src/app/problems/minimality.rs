//! What `smallest` adds to a no: how small any witness could be. No checker verifies that.

use std::io;
use std::ops::ControlFlow;

use crate::Error;
use crate::app::certificate::fields::{self, Certificate, Whole};
use crate::app::certificate::lookup::{Accepted, Judged, require};
use crate::app::data::{count, plural};
use crate::app::host::{Job, Progress};
use crate::app::render::text::page::Page;
use crate::smallest::{self, Smallest};

/// How the witnesses of a problem are measured.
pub struct Measure {
    witness: &'static str,
    thing: &'static str,
    /// The size of the smallest member of any family. A bound this low needs no proof.
    least: u32,
}

pub const ROWS: Measure = Measure { witness: "Tucker submatrix", thing: "row", least: 3 };
pub const VERTICES: Measure = Measure { witness: "forbidden subgraph", thing: "vertex", least: 4 };

pub type Watch<'a> = &'a mut dyn FnMut(smallest::Progress) -> ControlFlow<()>;

#[derive(Clone, Copy)]
pub struct Minimality {
    lower_bound: u32,
    optimal: bool,
}

impl Minimality {
    /// Runs `search`, on an input whose answer is known to be no, under the host's watch.
    pub fn search<W>(
        job: &mut Job,
        search: impl FnOnce(Watch) -> Result<Option<Smallest<W>>, Error>,
    ) -> Result<(W, Self), Error> {
        _ = job.host.watch(Progress::SearchStarts);
        let found = search(&mut |progress| job.host.watch(Progress::Shrinking(progress)));
        _ = job.host.watch(Progress::Idle);
        let Smallest { witness, lower_bound, optimal, .. } = found?.ok_or(Error::BadCertificate)?;
        Ok((witness, Self { lower_bound, optimal }))
    }

    pub fn save(self, to: &mut Certificate) {
        let lower_bound = Whole(self.lower_bound.into());
        to.smallest = Some(fields::Smallest { lower_bound, optimal: self.optimal });
    }

    /// Takes the claim about a witness of this `size` out of `saved`, and notes it as unverified.
    pub fn restore(
        saved: &mut Certificate,
        measure: Measure,
        size: usize,
        accepted: &mut Accepted,
    ) -> Judged<Option<Self>> {
        let Some(claim) = saved.smallest.take() else { return Ok(None) };
        let (Whole(bound), optimal) = (claim.lower_bound, claim.optimal);
        require((0..=size as i64).contains(&bound), || {
            let size = count(size, measure.thing);
            format!("\"smallest\" has the bound {bound}, but this very witness has {size}")
        })?;
        let unmet = || "\"smallest\" is called optimal, but its bound is below its size".into();
        require(!optimal || bound == size as i64, unmet)?;
        if bound > measure.least.into() {
            accepted.leave(&["smallest"], "that no witness is smaller");
        } else if size > measure.least as usize {
            accepted.leave(&[], "that no witness is smaller");
        }
        Ok(Some(Self { lower_bound: bound as u32, optimal }))
    }

    pub fn text(self, Measure { witness, thing, .. }: Measure, page: &mut Page) -> io::Result<()> {
        page.paragraph(&match self.optimal {
            true => format!("This is proven smallest: no {witness} has fewer {}.", plural(thing)),
            false => format!(
                "The search stopped before it proved this the smallest. No {witness} has fewer \
                 than {}.",
                count(self.lower_bound, thing)
            ),
        })
    }
}

/// A few words in brackets, for a caption or for a line about one graph of many.
pub fn remark(minimality: Option<Minimality>) -> String {
    match minimality {
        Some(Minimality { optimal: true, .. }) => " (the fewest possible)".into(),
        Some(Minimality { lower_bound, .. }) => format!(" (at least {lower_bound} are needed)"),
        None => String::new(),
    }
}
