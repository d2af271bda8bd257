//! What the answer to a problem can do.

use std::io;

use crate::Error;
use crate::app::certificate::fields::{Certificate, Input};
use crate::app::certificate::lookup::{Accepted, Judged, Lookup};
use crate::app::data::Matrix;
use crate::app::error;
use crate::app::host::Job;
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::Page;
use crate::app::request::Problem;

/// An answer about `Data`, which is a matrix or a graph.
pub trait Answer<Data> {
    /// The verdict. A repair or a fit has none.
    fn holds(&self) -> Option<bool>;

    /// Sets the fields that prove it.
    fn save<'a>(&'a self, data: &'a Data, to: &mut Certificate<'a>);

    /// The whole certificate, for an input that was read as `input` says.
    fn certificate<'a>(
        &'a self,
        problem: Problem,
        input: Input<'a>,
        data: &'a Data,
    ) -> Certificate<'a> {
        let mut certificate = Certificate::new(problem, input);
        certificate.holds = self.holds();
        self.save(data, &mut certificate);
        certificate
    }

    /// The rows that it drops, or the columns if it [drops those](Problem::DropColumns), rising.
    fn dropped(&self) -> &[u32] {
        &[]
    }

    fn text(&self, data: &Data, page: &mut Page) -> io::Result<()>;

    fn picture(&self, data: &Data) -> Document;
}

/// A problem about a matrix, implemented by the type of its answer.
pub trait MatrixProblem: Answer<Matrix> + Sized + 'static {
    /// The settings of a request that it takes, beyond those of every problem about a matrix.
    const SETTINGS: &[&str];

    /// Whether it also takes [those about a genome](super::genome::SETTINGS).
    const TAKES_GENOMES: bool = false;

    fn solve(matrix: &Matrix, job: &mut Job) -> error::Result<Self>;

    /// Runs the independent checkers.
    fn check(&self, matrix: &Matrix) -> Result<(), Error>;

    /// Takes its fields out of `saved`, and checks them.
    fn restore(saved: &mut Certificate, lookup: &Lookup) -> Judged<(Self, Accepted)>;

    /// The rows and the columns as its picture has them, for `reordered`.
    fn arrangement(&self, _: &Matrix) -> (Vec<u32>, &[u32]) {
        (Vec::new(), &[])
    }

    /// Its tree in ANGES's syntax; `None` if this answer has none.
    fn anges_tree(&self, _: &Matrix) -> error::Result<Option<String>> {
        Ok(None)
    }
}
