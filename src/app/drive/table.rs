//! The one place that lists the code of every problem.

use super::{graphs, matrix};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Judged, Lookup, Weights, require_nothing_left};
use crate::app::data::{Graph, Matrix};
use crate::app::error::Result;
use crate::app::host::Job;
use crate::app::problems::answer::{Answer, MatrixProblem};
use crate::app::problems::class::{Class, Verdict};
use crate::app::problems::{
    c1p, chordal, circular, conflicts, fit, genome, interval, repair, tree, unit_interval,
};
use crate::app::request::Problem;

pub fn entry(problem: Problem) -> Entry {
    match problem {
        Problem::C1p => about_matrix::<c1p::OnLine>(),
        Problem::Circular => about_matrix::<circular::OnCircle>(),
        Problem::Tree | Problem::GenomeTree => about_matrix::<tree::AllOrders>(),
        Problem::Conflicts | Problem::GenomeConflicts => about_matrix::<conflicts::Conflicts>(),
        Problem::Repair | Problem::GenomeRepair => about_matrix::<repair::WithoutRows>(),
        Problem::DropColumns => about_matrix::<repair::WithoutColumns>(),
        Problem::DropVertices => Entry {
            settings: [&["json", "svg"], repair::WithoutVertices::SETTINGS, &[]],
            run: graphs::repair,
            restore: Restore::Graph(|saved, graph, weights| {
                whole(repair::WithoutVertices::restore(saved, graph, weights)?, saved)
            }),
        },
        Problem::Fit => about_matrix::<fit::Fitted>(),
        Problem::Interval => about_graph::<interval::IntervalGraphs>(),
        Problem::UnitInterval => about_graph::<unit_interval::UnitIntervalGraphs>(),
        Problem::Chordal => about_graph::<chordal::ChordalGraphs>(),
    }
}

pub struct Entry {
    /// The settings of a request that apply: those of its kind of input, its own, and perhaps those
    /// about a genome.
    pub settings: [&'static [&'static str]; 3],
    /// Answers a request, and returns its verdict.
    pub run: fn(Problem, &mut Job) -> Result<bool>,
    pub restore: Restore,
}

/// Turns a certificate back into an answer, which has then passed its checkers.
pub enum Restore {
    Matrix(fn(&mut Certificate, &Lookup) -> Restored<Matrix>),
    Graph(fn(&mut Certificate, &Graph, Weights) -> Restored<Graph>),
}

pub type Restored<Data> = Judged<(Box<dyn Answer<Data>>, Accepted)>;

fn about_matrix<P: MatrixProblem>() -> Entry {
    let restore = Restore::Matrix(|saved, lookup| whole(P::restore(saved, lookup)?, saved));
    let for_genomes = if P::TAKES_GENOMES { genome::SETTINGS } else { &[] };
    Entry { settings: [matrix::SETTINGS, P::SETTINGS, for_genomes], run: matrix::run::<P>, restore }
}

fn about_graph<C: Class>() -> Entry {
    let restore =
        Restore::Graph(|saved, graph, _| whole(Verdict::<C>::restore(saved, graph)?, saved));
    Entry { settings: [graphs::SETTINGS, C::SETTINGS, &[]], run: graphs::run::<C>, restore }
}

fn whole<Data>(
    (answer, accepted): (impl Answer<Data> + 'static, Accepted),
    rest: &mut Certificate,
) -> Restored<Data> {
    require_nothing_left(rest)?;
    Ok((Box::new(answer), accepted))
}
