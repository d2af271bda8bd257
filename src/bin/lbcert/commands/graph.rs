//! `interval` and `chordal`, on one graph or a stream of them.

use std::io::{self, IsTerminal, Write};

use lbcert::{Arena, Chordal, Error, Interval, Workspace, check, chordal, interval, unit_interval};

use crate::answer::{GraphAnswer, Problem};
use crate::args::{GraphArgs, Verdict};
use crate::certificate::write::Json;
use crate::failure::Result;
use crate::read::{self, Graph, Graphs, Layout};
use crate::render::svg;
use crate::render::text::Page;
use crate::system::{files, progress, terminal};

pub fn run(problem: Problem, with_asteroidal: bool, args: &GraphArgs) -> Result<bool> {
    let (showing, is_census) = (&args.showing, args.count || args.filter.is_some());
    files::vet(&[Some(&args.reading.file)], &[showing.svg.as_deref()])?;
    let mut graphs = open(args, is_census)?;
    let (mut page, mut workspace) = (Page::new(showing.full), Workspace::default());
    let (mut total, mut yes, mut is_alone) = (0u64, 0u64, false);
    while graphs.advance()? {
        if total == 0 && !is_census {
            is_alone = graphs.is_last()?;
        }
        let graph = graphs.graph();
        let answer = solve(problem, with_asteroidal, graph, &mut workspace)?;
        if let (0, Some(path)) = (total, &showing.svg) {
            files::save(&[(path, svg::graph(problem, &graph.labels, &answer).into_bytes())])?;
            if !is_alone {
                terminal::warn("the file holds several graphs, and only the first is drawn");
            }
        }
        match (&graphs, args.filter) {
            _ if args.count => {}
            (Graphs::Stream(stream), Some(wanted)) => {
                if answer.holds() == (wanted == Verdict::Yes) {
                    writeln!(page.out, "{}", stream.text())?;
                }
            }
            _ if showing.json => {
                let mut json = Json::begin(&mut page.out, problem, &graph.report, None, None)?;
                json.graph_answer(&graph.labels, &answer)?;
                json.end()?;
            }
            (Graphs::Stream(stream), None) if !is_alone => {
                if total == 0 {
                    page.stream_read(&graph.report)?;
                    page.blank()?;
                }
                page.graph_line(stream.line(), stream.text(), &answer)?;
            }
            _ => {
                page.graph_read(graph)?;
                page.graph_answer(problem, &graph.labels, &answer)?;
            }
        }
        (total, yes) = (total + 1, yes + u64::from(answer.holds()));
    }
    let report = graphs.graph().report.clone();
    // This wipes the progress bar.
    drop(graphs);
    if args.count && showing.json {
        let mut json = Json::begin(&mut page.out, problem, &report, None, None)?;
        json.field("count", yes)?;
        json.field("total", total)?;
        json.end()?;
    } else if !is_alone && !showing.json && args.filter.is_none() {
        if total > 0 && !args.count {
            page.blank()?;
        }
        page.census(problem, yes, total)?;
    }
    if let (0, Some(path)) = (total, &showing.svg) {
        terminal::warn(&format!("the file holds no graph, so {} was not written", path.display()));
    }
    page.out.flush()?;
    Ok(yes == total)
}

fn open(args: &GraphArgs, is_census: bool) -> Result<Graphs> {
    let (file, options) = (&args.reading.file, args.reading.options(Layout::default()));
    let mut graphs = read::graphs(progress::watched(file), &options)?;
    if let Graphs::One { graph, is_seen } = &mut graphs {
        // A generator that finds nothing writes nothing, which shows no format.
        *is_seen = is_census
            && graph.vertices == 0
            && graph.report.layout.format == Some(read::Format::Edges);
        if *is_seen {
            return Ok(graphs);
        }
        if args.filter.is_some() {
            let format = graph.report.layout.format.map_or("", read::Format::name);
            let file = &graph.report.file;
            return Err(format!(
                "{file}: --filter copies graph6 lines, but this was read as {format}"
            )
            .into());
        }
    }
    // A progress bar cannot share a terminal with answers that come while it is shown.
    if !args.count && io::stdout().is_terminal() {
        progress::hide();
    }
    terminal::warn_of_reading(&graphs.graph().report);
    Ok(graphs)
}

/// The checked answer.
fn solve<'a>(
    problem: Problem,
    with_asteroidal: bool,
    graph: &Graph,
    workspace: &'a mut Workspace,
) -> Result<GraphAnswer<'a>, Error> {
    let (vertices, entries, view) = (graph.vertices, graph.neighbors.len(), graph.view()?);
    let solving = match problem {
        Problem::Chordal => chordal::workspace(vertices, entries),
        Problem::UnitInterval => unit_interval::workspace(vertices, entries),
        _ => interval::workspace(vertices, entries),
    };
    let checking = check::graph_workspace(vertices, entries);
    workspace.reserve(
        solving.saturating_add(checking).saturating_add(interval::asteroidal_workspace(vertices)),
    )?;
    let arena: &mut Arena<'a> = &mut workspace.arena();
    let mut answer = match problem {
        Problem::Chordal => match chordal::solve(view, arena)? {
            Chordal::Elimination { order, cliques } => GraphAnswer::Elimination { order, cliques },
            Chordal::Obstruction(found) => GraphAnswer::Obstruction(found, None),
        },
        Problem::UnitInterval => match unit_interval::solve(view, arena)? {
            Interval::Model { left, right } => GraphAnswer::UnitIntervals { left, right },
            Interval::Obstruction(found) => GraphAnswer::Obstruction(found, None),
        },
        _ => match interval::solve(view, arena)? {
            Interval::Model { left, right } => GraphAnswer::Intervals { left, right },
            Interval::Obstruction(found) => GraphAnswer::Obstruction(found, None),
        },
    };
    if let (true, GraphAnswer::Obstruction(found, triple)) = (with_asteroidal, &mut answer) {
        *triple = interval::asteroidal(found, arena)?;
    }
    answer.check(problem, view, arena)?;
    Ok(answer)
}
