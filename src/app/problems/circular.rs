//! An order of the columns round a circle.

use super::answer::MatrixProblem;
use super::order::{Ordering, Refutation};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup};
use crate::app::data::{Matrix, count, quote};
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

/// A column in no row has to go somewhere, and no row may wrap past it.
pub(super) fn warn_of_unused_columns(matrix: &Matrix, job: &mut Job) {
    let mut is_used = vec![false; matrix.columns as usize];
    matrix.entries.iter().for_each(|&column| is_used[column as usize] = true);
    if let Some(first) = is_used.iter().position(|&used| !used) {
        let unused = count(is_used.iter().filter(|&&used| !used).count(), "column");
        let label = quote(&matrix.column_labels.get(first as u32));
        job.warn(&format!(
            "a column that is in no row cuts the circle, and the file has {unused} of \
             that kind, such as {label}"
        ));
    }
    if matrix.unused_markers > 0 && !matrix.transposed {
        job.warn(&format!(
            "a marker that is a 1 in no row would cut the circle, so {} of that kind took no part",
            count(matrix.unused_markers, "marker")
        ));
    }
}
