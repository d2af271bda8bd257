//! Is it the graph of equally long intervals?

use super::class::{Claim, Class, Verdict};
use super::model::{self, Model};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Axis, Judged};
use crate::app::data::Graph;
use crate::{Arena, Error, GraphClass, check, unit_interval};

pub struct UnitIntervalGraphs;

impl Class for UnitIntervalGraphs {
    const CLASS: GraphClass = GraphClass::UnitInterval;
    const NAME: &str = "a unit interval graph";
    const WHY_NO_HOLE: &str = model::WHY_NO_HOLE;
    const FAULT: &str = "the intervals differ in length, or do not meet exactly at the edges";
    const SETTINGS: &[&str] = &["asteroidal"];

    type Proof<'a> = Model<'a, u64>;

    fn workspace(vertices: u32, entries: usize) -> usize {
        unit_interval::workspace(vertices, entries)
    }

    fn solve<'a>(graph: crate::Graph, arena: &mut Arena<'a>) -> Result<Verdict<'a, Self>, Error> {
        Ok(model::verdict(unit_interval::solve(graph, arena)?))
    }

    fn check(graph: crate::Graph, claim: Claim<Self>, arena: &mut Arena) -> Result<(), Error> {
        check::unit_interval(graph, &model::claimed(claim), arena)
    }

    fn restore(
        saved: &mut Certificate,
        graph: &Graph,
        vertices: &Axis,
    ) -> Judged<Model<'static, u64>> {
        Ok(Model::new(model::saved_ends(saved, graph, vertices, &[])?, &[]))
    }
}
