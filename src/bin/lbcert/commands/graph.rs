//! `interval` and `chordal`, on one graph or a stream of them.

use std::io::{self, IsTerminal, Write};

use lbcert::{Arena, Chordal, Error, Interval, Workspace, check, chordal, interval, unit_interval};

use super::recent::Recent;
use crate::answer::{GraphAnswer, Problem};
use crate::args::{GraphArgs, Showing, Verdict};
use crate::certificate::write::Json;
use crate::failure::Result;
use crate::read::{self, Graph, Graphs, Layout};
use crate::render::svg;
use crate::render::text::Page;
use crate::system::{files, progress, terminal};

pub fn run(problem: Problem, with_asteroidal: bool, args: &GraphArgs) -> Result<bool> {
    files::vet(&[Some(&args.reading.file)], &[args.showing.svg.as_deref()])?;
    let is_census = args.count || args.filter.is_some();
    let (graphs, mut page) = (open(args, is_census)?, Page::new(args.showing.full));
    let Tally { yes, total } = match is_census {
        true => census(problem, graphs, args, &mut page)?,
        false => answer_each(problem, with_asteroidal, graphs, &args.showing, &mut page)?,
    };
    page.out.flush()?;
    Ok(yes == total)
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
}

fn answer_each(
    problem: Problem,
    with_asteroidal: bool,
    mut graphs: Graphs,
    showing: &Showing,
    page: &mut Page,
) -> Result<Tally> {
    let (mut workspace, mut tally, mut is_alone) = (Workspace::default(), Tally::default(), false);
    while graphs.advance()? {
        let is_first = tally.total == 0;
        is_alone = is_first && graphs.is_last()?;
        let graph = graphs.graph();
        let answer = solve(problem, with_asteroidal, graph, &mut workspace)?;
        if let (true, Some(path)) = (is_first, &showing.svg) {
            files::save(&[(path, svg::graph(problem, &graph.labels, &answer).into_bytes())])?;
            if !is_alone {
                terminal::warn("the file holds several graphs, and only the first is drawn");
            }
        }
        match &graphs {
            _ if showing.json => {
                let mut json = Json::begin(&mut page.out, problem, &graph.report, None, None)?;
                json.graph_answer(&graph.labels, &answer)?;
                json.end()?;
            }
            Graphs::Stream(stream) if !is_alone => {
                if is_first {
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
        tally.add(answer.holds());
    }
    if tally.total == 0 {
        terminal::warn(&format!("{}: the file holds no graph", graphs.graph().report.file));
    } else if !is_alone && !showing.json {
        page.blank()?;
        page.census(problem, tally.yes, tally.total)?;
    }
    Ok(tally)
}

/// `--count` and `--filter`. No proof is shown, so any that the checker accepts will do.
fn census(
    problem: Problem,
    mut graphs: Graphs,
    args: &GraphArgs,
    page: &mut Page,
) -> Result<Tally> {
    let (mut workspace, mut tally, mut recent) =
        (Workspace::default(), Tally::default(), Recent::default());
    while graphs.advance()? {
        let graph = graphs.graph();
        let holds = if let Some(found) = recent.find(graph) {
            workspace.reserve(check::graph_workspace(graph.vertices, graph.neighbors.len()))?;
            GraphAnswer::Obstruction(found, None).check(
                problem,
                graph.view()?,
                &mut workspace.arena(),
            )?;
            false
        } else if let GraphAnswer::Obstruction(found, _) =
            solve(problem, false, graph, &mut workspace)?
        {
            recent.add(graph, found);
            false
        } else {
            true
        };
        if let (Graphs::Stream(stream), Some(wanted)) = (&graphs, args.filter)
            && holds == (wanted == Verdict::Yes)
        {
            writeln!(page.out, "{}", stream.text())?;
        }
        tally.add(holds);
    }
    let report = graphs.graph().report.clone();
    // This wipes the progress bar.
    drop(graphs);
    if args.showing.json {
        let mut json = Json::begin(&mut page.out, problem, &report, None, None)?;
        json.field("count", tally.yes)?;
        json.field("total", tally.total)?;
        json.end()?;
    } else if args.count {
        page.census(problem, tally.yes, tally.total)?;
    }
    Ok(tally)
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
