//! An order of the columns round a circle.

use super::answer::MatrixProblem;
use super::genome::warn_of_unused_columns;
use super::order::{Ordering, Refutation};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup};
use crate::app::data::Matrix;
use crate::app::error;
use crate::app::host::Job;
use crate::{Circular, Error, owned};

pub type OnCircle = Ordering<true>;

impl MatrixProblem for OnCircle {
    const SETTINGS: &[&str] = &[];

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self> {
        warn_of_unused_columns(matrix, job);
        Ok(match owned::matrices::circular(matrix.view())? {
            Circular::Order(order) => Self::Order(order),
            Circular::Tucker { pivot, tucker } => {
                Self::Refuted(Refutation::new(tucker, Some(pivot)))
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
