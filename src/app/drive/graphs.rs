//! Answers a problem about a graph, or about each graph of a stream.

use std::io::{self, Write};

use super::recent::Recent;
use super::weights;
use crate::app::certificate::fields::{Certificate, Input};
use crate::app::certificate::json;
use crate::app::data::{Graph, Graphs, Layout};
use crate::app::error::{Error, Result};
use crate::app::formats;
use crate::app::host::{Attachment, Job, Progress};
use crate::app::problems::answer::Answer;
use crate::app::problems::class::{Claim, Class, No, Verdict};
use crate::app::problems::minimality::remark;
use crate::app::problems::repair::WithoutVertices;
use crate::app::render::label::clipped;
use crate::app::render::text::page::{BAD, GOOD, LABEL_WIDTH, Page, names};
use crate::app::request::Problem;
use crate::{Workspace, check};

pub const SETTINGS: &[&str] = &["smallest", "count", "filter", "json", "svg"];

/// The verdict is yes if it is so for every graph.
pub fn run<C: Class>(problem: Problem, job: &mut Job) -> Result<bool> {
    let Tally { yes, total } = match job.request.count || job.request.filter.is_some() {
        true => census::<C>(problem, job)?,
        false => answer_each::<C>(problem, job)?,
    };
    Ok(yes == total)
}

/// Answers the repair that drops vertices.
pub fn repair(problem: Problem, job: &mut Job) -> Result<bool> {
    let (request, graph) = (job.request, &read_one(job)?);
    let answer = WithoutVertices::solve(graph, job)?;
    if request.svg {
        job.host.attach(vec![(Attachment::Svg, answer.picture(graph).file(request.no_title))])?;
    }
    if request.json {
        let certificate = answer.certificate(problem, Input::of_graph(graph), graph);
        json::write(&certificate, &mut job.page.out)?;
    } else {
        job.page.graph_read(graph)?;
        answer.text(graph, &mut job.page)?;
    }
    Ok(true)
}

/// The only graph of the input, weighted if asked.
pub fn read_one(job: &mut Job) -> Result<Graph> {
    let mut graph = only(open(job)?, job)?;
    weights::as_asked(graph.weighable(), job)?;
    Ok(graph)
}

pub fn only(mut graphs: Box<dyn Graphs>, job: &mut Job) -> Result<Graph> {
    job.warn_of_reading(&graphs.graph().report);
    let fault = match graphs.advance()? {
        true if graphs.is_last()? => return Ok(graphs.graph().clone()),
        true => "several graphs; give one of its lines alone",
        false => "no graph",
    };
    Err(Error::File(format!("{}: the file holds {fault}", graphs.graph().report.file)))
}

fn open(job: &mut Job) -> Result<Box<dyn Graphs>> {
    if let Some(held) = job.take_held_graph()? {
        return Ok(held);
    }
    Ok(formats::graphs(job.host.open(job.input)?, &job.request.options(Layout::default()))?)
}

#[derive(Clone, Copy, Default)]
struct Tally {
    yes: u64,
    total: u64,
}

impl Tally {
    fn add(&mut self, holds: bool) {
        self.yes += u64::from(holds);
        self.total += 1;
    }

    fn text(self, problem: Problem, page: &mut Page) -> io::Result<()> {
        let (Self { yes, total }, class) = (self, problem.name().replace('-', " "));
        writeln!(page.out, "{yes} of {total} graphs are {class} graphs.")
    }
}

fn answer_each<C: Class>(problem: Problem, job: &mut Job) -> Result<Tally> {
    let (request, mut graphs) = (job.request, open(job)?);
    _ = job.host.watch(Progress::Idle);
    job.warn_of_reading(&graphs.graph().report);
    let (mut workspace, mut tally, mut is_alone) = (Workspace::default(), Tally::default(), false);
    while graphs.advance()? {
        let is_first = tally.total == 0;
        is_alone = is_first && graphs.is_last()?;
        let graph = graphs.graph();
        let answer = Verdict::<C>::solve(graph, Some(job), &mut workspace)?;
        if is_first && request.svg {
            job.host
                .attach(vec![(Attachment::Svg, answer.picture(graph).file(request.no_title))])?;
            if !is_alone {
                job.warn("the file holds several graphs, and only the first is drawn");
            }
        }
        let page = &mut job.page;
        if request.json {
            let certificate = answer.certificate(problem, Input::of(&graph.report), graph);
            json::write(&certificate, &mut page.out)?;
        } else if let (false, Some(line)) = (is_alone, graphs.line()) {
            if is_first {
                page.stream_read(&graph.report)?;
                page.blank()?;
            }
            one_of_many(line, graph, &answer, page)?;
        } else {
            page.graph_read(graph)?;
            answer.text(graph, page)?;
        }
        tally.add(matches!(answer, Verdict::Yes(_)));
    }
    if tally.total == 0 {
        job.warn(&format!("{}: the file holds no graph", graphs.graph().report.file));
    } else if !is_alone && !request.json {
        job.page.blank()?;
        tally.text(problem, &mut job.page)?;
    }
    Ok(tally)
}

fn one_of_many<C: Class>(
    (line, text): (u64, &str),
    graph: &Graph,
    answer: &Verdict<C>,
    page: &mut Page,
) -> io::Result<()> {
    write!(page.out, "  line {line}  {}  ", clipped(text, LABEL_WIDTH))?;
    let Verdict::No(No { found, minimality, .. }) = answer else {
        page.styled(GOOD, "yes")?;
        return page.blank();
    };
    page.styled(BAD, "no")?;
    let vertices = names(&graph.labels, &found.vertices, " ");
    writeln!(page.out, ": {} {vertices}{}", found.family, remark(*minimality))
}

/// `count` and `filter`. No proof is shown, so any that the checker accepts will do.
fn census<C: Class>(problem: Problem, job: &mut Job) -> Result<Tally> {
    let (request, mut graphs) = (job.request, open(job)?);
    let report = graphs.graph().report.clone();
    let format = report.layout.format.map_or("", |it| it.name());
    job.warn_of_reading(&report);
    let is_empty_list = graphs.graph().vertices == 0 && format == "edges";
    if is_empty_list {
        // A generator that finds nothing writes nothing, which reads as an empty list of edges.
        graphs.advance()?;
    } else if request.filter.is_some() && graphs.line().is_none() {
        let fault = format!("--filter copies graph6 lines, but this was read as {format}");
        return Err(Error::Request(format!("{}: {fault}", report.file)));
    }
    if !request.count {
        _ = job.host.watch(Progress::Idle);
    }

    let (mut workspace, mut tally, mut recent) = <(Workspace, Tally, Recent)>::default();
    while graphs.advance()? {
        let graph = graphs.graph();
        let holds = if let Some(found) = recent.find(graph) {
            workspace.reserve(check::graph_workspace(graph.vertices, graph.neighbors.len()))?;
            C::check(graph.view(), Claim::No(found), &mut workspace.arena())?;
            false
        } else if let Verdict::No(No { found, .. }) =
            Verdict::<C>::solve(graph, None, &mut workspace)?
        {
            recent.add(graph, found.as_slices());
            false
        } else {
            true
        };
        if request.filter == Some(holds)
            && let Some((_, text)) = graphs.line()
        {
            writeln!(job.page.out, "{text}")?;
        }
        tally.add(holds);
    }
    // Closing the file lets the host wipe its progress bar before the answer comes.
    drop(graphs);
    if tally.total == 0 && !is_empty_list {
        job.warn(&format!("{}: the file holds no graph", report.file));
    }
    if request.json {
        let mut counted = Certificate::new(problem, Input::of(&report));
        (counted.count, counted.total) = (Some(tally.yes), Some(tally.total.into()));
        json::write(&counted, &mut job.page.out)?;
    } else if request.count {
        tally.text(problem, &mut job.page)?;
    }
    Ok(tally)
}
