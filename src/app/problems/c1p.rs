//! An order of the columns on a line.

use super::answer::MatrixProblem;
use super::minimality::{Minimality, ROWS};
use super::order::{Ordering, Refutation};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup};
use crate::app::data::Matrix;
use crate::app::error;
use crate::app::host::Job;
use crate::{C1p, Error, owned, smallest};

pub type OnLine = Ordering<false>;

impl MatrixProblem for OnLine {
    const SETTINGS: &[&str] = &["odd_cycle", "smallest"];

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        Ok(match owned::matrices::c1p(matrix.view())? {
            C1p::Order(order) => Self::Order(order),
            C1p::Tucker(tucker) => {
                let mut no = Refutation::new(tucker, None);
                if job.request.smallest {
                    let (tucker, minimality) =
                        Minimality::search(job, |watch| smallest::tucker(matrix.view(), watch))?;
                    (no.witness.tucker, no.minimality) = (tucker, Some(minimality));
                }
                if job.request.odd_cycle {
                    no.odd_cycle = Some(owned::odd_cycle(&no.witness.tucker)?);
                }
                Self::Refuted(no)
            }
        })
    }

    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        Ordering::check(self, matrix)
    }

    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        let (mut answer, mut accepted) = Ordering::restore(saved, lookup)?;
        if let Self::Refuted(no) = &mut answer {
            no.minimality =
                Minimality::restore(saved, ROWS, no.witness.tucker.rows.len(), &mut accepted)?;
        }
        Ok((answer, accepted))
    }
}
