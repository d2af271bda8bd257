//! Is it a chordal graph?

use std::io::{self, Write};

use super::class::{Claim, Class, Numbers, Proof, Verdict};
use crate::app::certificate::fields::Certificate;
use crate::app::certificate::lookup::{Axis, Judged, lists, take};
use crate::app::certificate::names::Names;
use crate::app::data::{Graph, Labels, count};
use crate::app::render::List;
use crate::app::render::svg::{self, DroppedVertices, canvas::Canvas};
use crate::app::render::text::page::{LIST_LINES, Page, names};
use crate::{Arena, Chordal, Error, GraphClass, Lists, check, chordal};

pub struct ChordalGraphs;

pub struct Elimination<'a> {
    order: Numbers<'a>,
    cliques: Lists<Numbers<'a>>,
}

impl<'a> Elimination<'a> {
    pub fn new<L: Into<Numbers<'a>>>(order: L, Lists { starts, items }: Lists<L>) -> Self {
        Self { order: order.into(), cliques: Lists { starts: starts.into(), items: items.into() } }
    }
}

impl Class for ChordalGraphs {
    const CLASS: GraphClass = GraphClass::Chordal;
    const NAME: &str = "a chordal graph";
    const PROVEN: &str = "chordal, and these are its maximal cliques";
    const WHY_NO_HOLE: &str =
        "in a chordal graph, every cycle of four or more vertices has a chord.";
    const FAULT: &str =
        "the order is no elimination order, or the cliques are not the maximal ones";
    const SETTINGS: &[&str] = &[];

    type Proof<'a> = Elimination<'a>;

    fn workspace(vertices: u32, entries: usize) -> usize {
        chordal::workspace(vertices, entries)
    }

    fn solve<'a>(graph: crate::Graph, arena: &mut Arena<'a>) -> Result<Verdict<'a, Self>, Error> {
        Ok(match chordal::solve(graph, arena)? {
            Chordal::Elimination { order, cliques } => {
                Verdict::Yes(Elimination::new(order, cliques))
            }
            Chordal::Obstruction(found) => Verdict::no(found),
        })
    }

    fn check(graph: crate::Graph, claim: Claim<Self>, arena: &mut Arena) -> Result<(), Error> {
        let answer = match claim {
            Claim::Yes(it) => {
                Chordal::Elimination { order: &*it.order, cliques: it.cliques.as_slices() }
            }
            Claim::No(found) => Chordal::Obstruction(found),
        };
        check::chordal(graph, &answer, arena)
    }

    fn restore(
        saved: &mut Certificate,
        _: &Graph,
        vertices: &Axis,
    ) -> Judged<Elimination<'static>> {
        saved_elimination(saved, vertices).map(|(order, cliques)| Elimination::new(order, cliques))
    }
}

/// Takes the elimination order and the cliques out of `saved`.
pub fn saved_elimination(saved: &mut Certificate, vertices: &Axis) -> Judged<(List, Lists<List>)> {
    let order = vertices.all(&take(&mut saved.elimination, "elimination")?)?;
    let cliques = take(&mut saved.cliques, "cliques")?;
    Ok((order, lists(cliques.iter().map(|clique| vertices.all(clique)))?))
}

pub fn save_elimination<'a>(
    order: &'a [u32],
    cliques: &'a Lists<impl AsRef<[u32]>>,
    labels: &'a Labels,
    to: &mut Certificate<'a>,
) {
    to.elimination = Some(Names::Of(labels, order));
    to.cliques = Some(cliques.iter().map(|clique| Names::Of(labels, clique)).collect());
}

impl Proof for Elimination<'_> {
    const READING: &'static str =
        "In this order, each vertex's later neighbours are all joined to each other.";

    fn save<'a>(&'a self, labels: &'a Labels, to: &mut Certificate<'a>) {
        save_elimination(&self.order, &self.cliques, labels, to);
    }

    fn text(&self, labels: &Labels, page: &mut Page) -> io::Result<()> {
        page.list(labels, &self.order)?;
        page.paragraph(&format!("It has {}:", count(self.cliques.iter().len(), "maximal clique")))?;
        page.blank()?;
        page.each(self.cliques.iter(), LIST_LINES, |page, clique| match page.is_shortened {
            true => writeln!(page.out, "  {}", names(labels, clique, " ")),
            false => page.one_line(labels, clique),
        })
    }

    fn picture(&self, labels: &Labels, dropped: &DroppedVertices) -> (Canvas, String) {
        let cliques = count(self.cliques.iter().len(), "maximal clique");
        let figure = svg::matrix::cliques(labels, &self.order, &self.cliques.as_slices(), dropped);
        (figure, format!(" in an elimination order, and {cliques}"))
    }
}
