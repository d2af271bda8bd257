//! What the problems about a class of graphs share. Each has its own proof of a yes, and all have a
//! forbidden subgraph for a no.

use std::borrow::Cow;
use std::io;

use super::answer::Answer;
use super::minimality::{Minimality, VERTICES, Watch, remark};
use crate::app::certificate::fields::{self, Certificate};
use crate::app::certificate::lookup::{Accepted, Axis, Judged, judged, take, verdict};
use crate::app::certificate::names::{Name, Names};
use crate::app::data::{Graph, Labels, count};
use crate::app::host::Job;
use crate::app::render::svg::canvas::Document;
use crate::app::render::svg::{self, DroppedVertices, canvas::Canvas};
use crate::app::render::text::page::Page;
use crate::{
    Arena, Asteroidal, Error, GraphClass, Obstruction, Workspace, check, interval, smallest,
};

/// A fresh answer borrows these from a workspace, so that a stream of graphs reuses its memory. One
/// that was read back owns them.
pub type Numbers<'a, T = u32> = Cow<'a, [T]>;

/// A problem about a graph: is it of this class?
pub trait Class: Sized + 'static {
    const CLASS: GraphClass;
    /// What a graph with a yes is, with its article.
    const NAME: &str;
    /// What a checked yes shows the graph to be.
    const PROVEN: &str = Self::NAME;
    /// Why the class has no graph with a hole, as the end of a sentence.
    const WHY_NO_HOLE: &str;
    /// What is wrong with a proof that the checker refuses.
    const FAULT: &str;
    /// The settings of a request that it takes, beyond those of every problem about a graph.
    const SETTINGS: &[&str];

    type Proof<'a>: Proof;

    fn workspace(vertices: u32, entries: usize) -> usize;

    fn solve<'a>(graph: crate::Graph, arena: &mut Arena<'a>) -> Result<Verdict<'a, Self>, Error>;

    /// Runs the independent checker on a proof or on a forbidden subgraph.
    fn check(graph: crate::Graph, claim: Claim<Self>, arena: &mut Arena) -> Result<(), Error>;

    /// Takes the fields of a yes out of `saved`. They are not checked yet.
    fn restore(
        saved: &mut Certificate,
        graph: &Graph,
        vertices: &Axis,
    ) -> Judged<Self::Proof<'static>>;
}

/// The proof of a yes.
pub trait Proof {
    /// A sentence on how to read the [`text`](Self::text).
    const READING: &str;

    fn save<'a>(&'a self, labels: &'a Labels, to: &mut Certificate<'a>);

    fn text(&self, labels: &Labels, page: &mut Page) -> io::Result<()>;

    /// A drawing, and how its caption goes on after the number of vertices.
    fn picture(&self, labels: &Labels, dropped: &DroppedVertices) -> (Canvas, String);
}

pub enum Verdict<'a, C: Class> {
    Yes(C::Proof<'a>),
    No(No<'a>),
}

/// A forbidden subgraph, and what was asked beside it.
pub struct No<'a> {
    pub found: Obstruction<Numbers<'a>>,
    asteroidal: Option<Asteroidal<Numbers<'a>>>,
    pub minimality: Option<Minimality>,
}

impl<'a> No<'a> {
    fn new(Obstruction { family, vertices }: Obstruction<impl Into<Numbers<'a>>>) -> Self {
        let found = Obstruction { family, vertices: vertices.into() };
        Self { found, asteroidal: None, minimality: None }
    }
}

/// The part of a [`Verdict`] that its class checks.
pub enum Claim<'v, 'a, C: Class> {
    Yes(&'v C::Proof<'a>),
    No(Obstruction<&'v [u32]>),
}

impl<'a, C: Class> Verdict<'a, C> {
    pub fn no(found: Obstruction<&'a [u32]>) -> Self {
        Self::No(No::new(found))
    }

    /// The checked answer. Without a `job`, a no has nothing beside its forbidden subgraph.
    pub fn solve(
        graph: &Graph,
        job: Option<&mut Job>,
        workspace: &'a mut Workspace,
    ) -> Result<Self, Error> {
        let (vertices, entries) = (graph.vertices, graph.neighbors.len());
        let bytes = C::workspace(vertices, entries)
            .saturating_add(check::graph_workspace(vertices, entries))
            .saturating_add(interval::asteroidal_workspace(vertices));
        workspace.reserve(bytes)?;
        let arena = &mut workspace.arena();
        let mut answer = C::solve(graph.view(), arena)?;
        if let (Some(job), Self::No(no)) = (job, &mut answer) {
            if job.request.smallest {
                let search = |watch: Watch| smallest::obstruction(graph.view(), C::CLASS, watch);
                let (found, minimality) = Minimality::search(job, search)?;
                *no = No { minimality: Some(minimality), ..No::new(found) };
            }
            if job.request.asteroidal {
                no.asteroidal = interval::asteroidal(&no.found, arena)?
                    .map(|it| Asteroidal { triple: it.triple, paths: it.paths.map(Cow::from) });
            }
        }
        answer.check(graph, arena).map(|()| answer)
    }

    /// `arena` needs [`check::graph_workspace`] bytes.
    pub fn check(&self, graph: &Graph, arena: &mut Arena) -> Result<(), Error> {
        match self {
            Self::Yes(proof) => C::check(graph.view(), Claim::Yes(proof), arena),
            Self::No(No { found, asteroidal, .. }) => {
                C::check(graph.view(), Claim::No(found.as_slices()), arena)?;
                asteroidal.as_ref().map_or(Ok(()), |it| check::asteroidal(graph.view(), it, arena))
            }
        }
    }
}

impl<C: Class> Verdict<'static, C> {
    /// Takes its fields out of `saved`, and checks them.
    pub fn restore(saved: &mut Certificate, graph: &Graph) -> Judged<(Self, Accepted)> {
        let vertices = Axis::new(&graph.labels, "vertex");
        let mut scratch =
            Workspace::new(check::graph_workspace(graph.vertices, graph.neighbors.len()))?;
        let mut checked = |answer: Self, fault: &str| {
            judged(answer.check(graph, &mut scratch.arena()), fault).map(|()| answer)
        };
        let proves_yes = saved.intervals.is_some() || saved.elimination.is_some();
        if verdict(saved, proves_yes, saved.obstruction.is_some())? {
            let answer = checked(Self::Yes(C::restore(saved, graph, &vertices)?), C::FAULT)?;
            let proven = format!("the graph is {}", C::PROVEN);
            return Ok((answer, Accepted::fully(proven)));
        }
        let found = vertices.obstruction(&take(&mut saved.obstruction, "obstruction")?)?;
        let family = found.family;
        let proven = format!("the graph is not {}, since it holds this {family}", C::NAME);
        let mut accepted = Accepted::fully(proven);
        let minimality = Minimality::restore(saved, VERTICES, found.vertices.len(), &mut accepted)?;
        let no = |asteroidal| Self::No(No { asteroidal, minimality, ..No::new(found.clone()) });
        let fault =
            format!("these vertices, in this order, form no {family} that rules the graph out");
        let mut answer = checked(no(None), &fault)?;
        if let Some(fields::Asteroidal { triple, paths }) = saved.asteroidal.take() {
            let [a, b, c] = paths.map(|path| vertices.all(&path).map(Cow::from));
            let [x, y, z] = triple.map(|vertex| vertices.one(&vertex));
            let triple = Asteroidal { triple: [x?, y?, z?], paths: [a?, b?, c?] };
            let fault = "the paths do not make the triple asteroidal";
            answer = checked(no(Some(triple)), fault)?;
        }
        Ok((answer, accepted))
    }
}

impl<C: Class> Answer<Graph> for Verdict<'_, C> {
    fn holds(&self) -> Option<bool> {
        Some(matches!(self, Self::Yes(_)))
    }

    fn save<'a>(&'a self, Graph { labels, .. }: &'a Graph, to: &mut Certificate<'a>) {
        let No { found, asteroidal, minimality } = match self {
            Self::Yes(proof) => return proof.save(labels, to),
            Self::No(no) => no,
        };
        to.obstruction = Some(fields::Obstruction::of(found, labels));
        minimality.inspect(|it| it.save(to));
        to.asteroidal = asteroidal.as_ref().map(|it| fields::Asteroidal {
            triple: it.triple.map(|vertex| Name::Of(labels, vertex)),
            paths: it.paths.each_ref().map(|path| Names::Of(labels, path)),
        });
    }

    fn text(&self, Graph { labels, .. }: &Graph, page: &mut Page) -> io::Result<()> {
        match self {
            Self::Yes(proof) => {
                page.yes(&format!("this is {}. {}", C::NAME, C::Proof::READING))?;
                proof.text(labels, page)
            }
            Self::No(No { found, asteroidal, minimality }) => {
                page.no(&format!("this is not {}.", C::NAME))?;
                page.obstruction(labels, &found.as_slices(), C::WHY_NO_HOLE)?;
                minimality.map_or(Ok(()), |it| it.text(VERTICES, page))?;
                asteroidal.as_ref().map_or(Ok(()), |it| page.asteroidal(labels, it))
            }
        }
    }

    fn picture(&self, Graph { labels, .. }: &Graph) -> Document {
        let size = count(labels.len(), "vertex");
        match self {
            Self::Yes(proof) => {
                let (figure, caption) = proof.picture(labels, &[]);
                figure.document(&format!("A{}", &C::NAME[1..]), &(size + &caption))
            }
            Self::No(No { found, minimality, .. }) => {
                let remark = remark(*minimality);
                let (family, n) = (found.family.name().replace('-', " "), found.vertices.len());
                svg::obstruction::draw(labels, &found.as_slices()).document(
                    &format!("Not {}", C::NAME),
                    &format!("{n} of its {size}{remark} induce this {family}"),
                )
            }
        }
    }
}
