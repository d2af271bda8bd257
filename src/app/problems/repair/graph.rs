//! The repair of a graph, whose yes is that of its class for the vertices that stay.

use std::io;

use super::restore::Judge;
use super::{Repair, Rest, Subject};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Accepted, Axis, Judged, Weights, take};
use crate::app::data::{Graph, Labels, count};
use crate::app::host::Job;
use crate::app::problems::answer::Answer;
use crate::app::problems::chordal::{self, ChordalGraphs, Elimination};
use crate::app::problems::class::{Class, Proof};
use crate::app::problems::interval::IntervalGraphs;
use crate::app::problems::model::{self, Model};
use crate::app::problems::unit_interval::UnitIntervalGraphs;
use crate::app::render::svg::canvas::Document;
use crate::app::render::text::page::Page;
use crate::{Error, GraphClass, Witness};

const NO_ORDER: &str = "the checker takes no order as the yes for a graph";

pub struct WithoutVertices {
    class: GraphClass,
    repair: Repair,
}

/// The phrases of a [`Class`].
struct Words {
    name: &'static str,
    why_no_hole: &'static str,
    fault: &'static str,
}

impl Words {
    fn of(class: GraphClass) -> Self {
        fn words<C: Class>() -> Words {
            Words { name: C::NAME, why_no_hole: C::WHY_NO_HOLE, fault: C::FAULT }
        }
        match class {
            GraphClass::Interval => words::<IntervalGraphs>(),
            GraphClass::UnitInterval => words::<UnitIntervalGraphs>(),
            GraphClass::Chordal => words::<ChordalGraphs>(),
        }
    }
}

impl WithoutVertices {
    pub const SETTINGS: &[&str] = &["class", "weights", "exact", "prove", "explain"];

    /// The checked answer.
    pub fn solve(graph: &Graph, job: &mut Job) -> Result<Self, Error> {
        let class = job.request.class.unwrap_or_default();
        let subject = Subject::Vertices(graph, class);
        let repair = Repair::solve(subject, job)?;
        repair.check(subject, subject.weights()).map(|()| Self { class, repair })
    }

    /// Takes its fields out of `saved`, and checks them.
    pub fn restore(
        saved: &mut Certificate,
        graph: &Graph,
        weights: Weights,
    ) -> Judged<(Self, Accepted)> {
        let class = take(&mut saved.class, "class")?;
        let (subject, Words { name, fault, .. }) =
            (Subject::Vertices(graph, class), Words::of(class));
        let items = &Axis::new(&graph.labels, "vertex");
        let rest = |saved: &mut Certificate, dropped: &[u32]| match class {
            GraphClass::Interval | GraphClass::UnitInterval => {
                let [left, right] = model::saved_ends(saved, graph, items, dropped)?;
                Ok(Rest::Intervals { left, right })
            }
            GraphClass::Chordal => {
                let (order, cliques) = chordal::saved_elimination(saved, items)?;
                Ok(Rest::Elimination { order, cliques })
            }
        };
        let judge = Judge { subject, items, lookup: None, weights, fault };
        let (repair, accepted) = judge.restore(saved, &format!("{name} is formed by"), rest)?;
        Ok((Self { class, repair }, accepted))
    }

    fn model<'a>(&'a self, left: &'a [u64], right: &'a [u64]) -> Model<'a, u64> {
        Model::new([left, right], &self.repair.removal.dropped)
    }

    fn tell_rest<P: Proof>(&self, proof: P, labels: &Labels, page: &mut Page) -> io::Result<()> {
        let yes = format!("{}. {}", Words::of(self.class).name, P::READING);
        match self.repair.removal.dropped.is_empty() {
            true => page.verdict(true, "Nothing to drop:", &format!("this is {yes}")),
            false => page.paragraph(&format!("The other vertices form {yes}")),
        }?;
        proof.text(labels, page)
    }
}

impl Answer<Graph> for WithoutVertices {
    fn holds(&self) -> Option<bool> {
        None
    }

    fn save<'a>(&'a self, graph: &'a Graph, to: &mut Certificate<'a>) {
        to.class = Some(self.class);
        self.repair.save(Subject::Vertices(graph, self.class), to);
        match &self.repair.removal.rest {
            Rest::Intervals { left, right } => {
                to.intervals = Some(self.model(left, right).saved(&graph.labels));
            }
            Rest::Elimination { order, cliques } => {
                chordal::save_elimination(order, cliques, &graph.labels, to);
            }
            Rest::Order(_) => unreachable!("{NO_ORDER}"),
        }
    }

    fn text(&self, graph: &Graph, page: &mut Page) -> io::Result<()> {
        let (subject, labels) = (Subject::Vertices(graph, self.class), &graph.labels);
        if !self.repair.removal.dropped.is_empty() {
            self.repair.list_dropped(subject, page)?;
        }
        match &self.repair.removal.rest {
            Rest::Intervals { left, right } => {
                self.tell_rest(self.model(left, right), labels, page)
            }
            Rest::Elimination { order, cliques } => {
                self.tell_rest(Elimination::new(&order[..], cliques.as_slices()), labels, page)
            }
            Rest::Order(_) => unreachable!("{NO_ORDER}"),
        }?;
        self.repair.list_reasons(subject, page, |reason, page| match reason {
            Witness::Obstruction(found) => {
                page.obstruction(labels, &found.as_slices(), Words::of(self.class).why_no_hole)
            }
            Witness::Tucker(_) | Witness::Genome(_) | Witness::Star { .. } => {
                unreachable!("the checker takes no other reason for a graph")
            }
        })
    }

    fn picture(&self, graph: &Graph) -> Document {
        let dropped = &self.repair.removal.dropped;
        let with_neighbors = |&vertex: &u32| {
            let all = graph.view().adjacency.row(vertex).iter().copied();
            (vertex, all.filter(|other| dropped.binary_search(other).is_err()).collect())
        };
        let (labels, edges) = (&graph.labels, &Vec::from_iter(dropped.iter().map(with_neighbors)));
        let (figure, _) = match &self.repair.removal.rest {
            Rest::Intervals { left, right } => self.model(left, right).picture(labels, edges),
            Rest::Elimination { order, cliques } => {
                Elimination::new(&order[..], cliques.as_slices()).picture(labels, edges)
            }
            Rest::Order(_) => unreachable!("{NO_ORDER}"),
        };
        let kept = graph.vertices as usize - dropped.len();
        let (all, class) = (count(graph.vertices, "vertex"), Words::of(self.class).name);
        let size = format!("{kept} of {all} form {class}");
        self.repair.picture(Subject::Vertices(graph, self.class), figure, &size)
    }
}
