//! An order of the columns on a line.

use super::answer::MatrixProblem;
use super::order::{Ordering, Refutation};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup};
use crate::app::data::Matrix;
use crate::app::error;
use crate::app::host::Job;
use crate::{C1p, Error, owned};

pub type OnLine = Ordering<false>;

impl MatrixProblem for OnLine {
    const SETTINGS: &[&str] = &["odd_cycle"];

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        Ok(match owned::matrices::c1p(matrix.view())? {
            C1p::Order(order) => Self::Order(order),
            C1p::Tucker(tucker) => {
                let odd_cycle = job.request.odd_cycle.then(|| owned::odd_cycle(&tucker));
                Self::Refuted(Refutation { odd_cycle: odd_cycle.transpose()?, tucker, pivot: None })
            }
        })
    }

    fn check(&self, matrix: &Matrix) -> Result<(), Error> {
        Ordering::check(self, matrix)
    }

    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)> {
        Ordering::restore(saved, lookup)
    }
}
