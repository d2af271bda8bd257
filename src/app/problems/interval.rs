//! Is it an interval graph?

use super::class::{Claim, Class, Verdict};
use super::model::{self, Model};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Axis, Judged};
use crate::app::data::Graph;
use crate::{Arena, Error, GraphClass, check, interval};

pub struct IntervalGraphs;

impl Class for IntervalGraphs {
    const CLASS: GraphClass = GraphClass::Interval;
    const NAME: &str = "an interval graph";
    const WHY_NO_HOLE: &str = model::WHY_NO_HOLE;
    const FAULT: &str = "the intervals do not meet exactly where the graph has edges";
    const SETTINGS: &[&str] = &["asteroidal"];

    type Proof<'a> = Model<'a, u32>;

    fn workspace(vertices: u32, entries: usize) -> usize {
        interval::workspace(vertices, entries)
    }

    fn solve<'a>(graph: crate::Graph, arena: &mut Arena<'a>) -> Result<Verdict<'a, Self>, Error> {
        Ok(model::verdict(interval::solve(graph, arena)?))
    }

    fn check(graph: crate::Graph, claim: Claim<Self>, arena: &mut Arena) -> Result<(), Error> {
        check::interval(graph, &model::claimed(claim), arena)
    }

    fn restore(
        saved: &mut Certificate,
        graph: &Graph,
        vertices: &Axis,
    ) -> Judged<Model<'static, u32>> {
        Ok(Model::new(ranks(&model::saved_ends(saved, graph, vertices, &[])?), &[]))
    }
}

/// Ends of 32 bits that compare as these do.
fn ranks(ends: &[Vec<u64>; 2]) -> [Vec<u32>; 2] {
    if ends.iter().flatten().all(|&end| end <= u32::MAX.into()) {
        return ends.each_ref().map(|side| side.iter().map(|&end| end as u32).collect());
    }
    let mut sorted = ends.concat();
    sorted.sort_unstable();
    let rank = |end| sorted.partition_point(|other| other < end) as u32;
    ends.each_ref().map(|side| side.iter().map(rank).collect())
}
