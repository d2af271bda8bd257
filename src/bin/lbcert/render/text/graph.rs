//! The plain answers about a graph.

use std::io::Write;

use lbcert::{Asteroidal, Obstruction, ObstructionFamily};

use super::super::label::{clipped, width, word};
use super::super::left_to_right;
use super::{BAD, GOOD, LABEL_WIDTH, LIST_LINES, Page, Result, WIDTH, name, names, padded};
use crate::answer::{GraphAnswer, Problem};
use crate::read::{Graph, Labels, Report, count};

impl Page {
    pub fn graph_read(&mut self, graph: &Graph) -> Result {
        let size = format!("{}, {}", count(graph.vertices, "vertex"), count(graph.edges(), "edge"));
        self.source(&graph.report, &size)
    }

    pub fn stream_read(&mut self, report: &Report) -> Result {
        self.source(report, "a graph on each line")
    }

    /// One graph of many, which `text` spells.
    pub fn graph_line(&mut self, line: u64, text: &str, answer: &GraphAnswer) -> Result {
        write!(self.out, "  line {line}  {}  ", clipped(text, LABEL_WIDTH))?;
        let GraphAnswer::Obstruction(found, _) = answer else {
            self.styled(GOOD, "yes")?;
            return self.blank();
        };
        self.styled(BAD, "no")?;
        let labels = Labels::numbered(0, u32::MAX);
        writeln!(self.out, ": {} {}", found.family, names(&labels, found.vertices, " "))
    }

    pub fn census(&mut self, problem: Problem, yes: u64, total: u64) -> Result {
        let class = problem.name().replace('-', " ");
        writeln!(self.out, "{yes} of {total} graphs are {class} graphs.")
    }

    pub fn graph_answer(
        &mut self,
        problem: Problem,
        labels: &Labels,
        answer: &GraphAnswer,
    ) -> Result {
        let class = problem.class();
        match answer {
            GraphAnswer::Intervals { .. } | GraphAnswer::UnitIntervals { .. } => {
                self.yes(&format!(
                    "this is {class}. Two vertices are joined exactly when their intervals meet."
                ))?;
                self.intervals(labels, answer)
            }
            GraphAnswer::Elimination { order, cliques } => {
                self.yes(&format!(
                    "this is {class}. In this order, each vertex's later neighbours are all \
                 joined to each other."
                ))?;
                self.list(labels, order)?;
                self.paragraph(&format!(
                    "It has {}:",
                    count(cliques.iter().len(), "maximal clique")
                ))?;
                self.blank()?;
                self.each(cliques.iter(), LIST_LINES, |page, clique| match page.is_shortened {
                    true => writeln!(page.out, "  {}", names(labels, clique, " ")),
                    false => page.one_line(labels, clique),
                })
            }
            GraphAnswer::Obstruction(found, asteroidal) => {
                self.no(&format!("this is not {class}."))?;
                self.obstruction(problem, labels, found)?;
                asteroidal.map_or(Ok(()), |it| self.asteroidal(labels, &it))
            }
        }
    }

    /// A line for each interval from left to right, with a bar where there is room.
    fn intervals(&mut self, labels: &Labels, answer: &GraphAnswer) -> Result {
        let intervals = left_to_right(answer);
        let Some(last) = intervals.iter().map(|it| it.1[1]).max() else { return Ok(()) };
        let widest = labels.iter().map(|it| width(&word(&it))).max().unwrap_or(0).min(LABEL_WIDTH);
        let digits = last.to_string().len();
        let room = WIDTH.saturating_sub(widest + 2 * digits + 10) as u64;
        let scale = (room / (last + 1)).min(3) as usize;
        self.blank()?;
        self.each(intervals.into_iter(), 2 * LIST_LINES, |page, (vertex, [left, right])| {
            let label = labels.get(vertex);
            let label = if page.is_shortened { name(labels, vertex).into() } else { word(&label) };
            write!(page.out, "  {}  [{left:digits$}, {right:digits$}]", padded(&label, widest))?;
            if scale > 0 {
                write!(page.out, "  {:1$}", "", scale * left as usize)?;
                page.styled(GOOD, "━".repeat(scale * (right - left + 1) as usize))?;
            }
            page.blank()
        })
    }

    fn obstruction(
        &mut self,
        problem: Problem,
        labels: &Labels,
        found: &Obstruction<&[u32]>,
    ) -> Result {
        let (vertices, family) = (found.vertices, found.family);
        let (n, k) = (vertices.len(), vertices.len() - 3);
        let v = |i: usize| name(labels, vertices[i]);
        let path = |length: usize| names(labels, &vertices[..length], " - ");
        let joined = |i: usize| {
            let neighbors = (0..n).filter(|&j| found.has_edge(i, j)).map(|j| vertices[j]);
            format!("{} is joined to {}", v(i), names(labels, &neighbors.collect::<Vec<_>>(), ", "))
        };
        let hub = |i: usize| format!("{} is joined to all of the path", v(i));
        let mut lines = match family {
            ObstructionFamily::Hole => vec![format!("{} - {}", path(n), v(0))],
            ObstructionFamily::Net | ObstructionFamily::Tent if n == 6 => {
                vec![format!("{}, {} and {} are joined to each other", v(0), v(1), v(2))]
            }
            ObstructionFamily::Net => vec![format!("{} is a path", path(k - 1)), hub(k - 1)],
            ObstructionFamily::Tent => {
                vec![
                    format!("{} is a path", path(k - 2)),
                    format!("{}, and to {}", hub(k - 2), v(k - 1)),
                    hub(k - 1),
                ]
            }
            ObstructionFamily::Umbrella => vec![joined(1), joined(3)],
            ObstructionFamily::LongClaw => vec![joined(3)],
            _ => vec![joined(0)],
        };
        let has_triple = !matches!(family, ObstructionFamily::Hole | ObstructionFamily::Claw);
        lines.extend((k..n).filter(|_| has_triple).map(joined));
        let article = if family == ObstructionFamily::Umbrella { "an" } else { "a" };
        let shape = family.name().replace('-', " ");
        self.prose(&format!(
            "These {n} vertices form {article} {shape}, with no other edge among them:"
        ))?;
        self.blank()?;
        lines.iter().try_for_each(|line| writeln!(self.out, "  {line}"))?;
        if n > 8 {
            self.paragraph("--json lists all of the vertices.")?;
        }
        self.paragraph(&match family {
            _ if has_triple => format!(
                "Why: of the intervals of {}, {} and {}, one would lie between the other \
                 two. But each two are linked by a path that does not touch the third.",
                v(k),
                v(k + 1),
                v(k + 2)
            ),
            ObstructionFamily::Claw => format!(
                "Why: the interval of {} would have to meet three that lie apart, so it \
                 would be longer than the middle one.",
                v(0)
            ),
            _ if problem == Problem::Chordal => {
                "Why: in a chordal graph, every cycle of four or more vertices has a chord."
                    .to_owned()
            }
            _ => "Why: the interval that ends first would meet both of its neighbours at that \
             end, so they would meet each other."
                .to_owned(),
        })
    }

    fn asteroidal(&mut self, labels: &Labels, asteroidal: &Asteroidal<&[u32]>) -> Result {
        self.paragraph(
            "Those three are an asteroidal triple. Each path avoids one of them and its \
         neighbours:",
        )?;
        self.blank()?;
        for (avoided, path) in asteroidal.triple.into_iter().zip(asteroidal.paths) {
            writeln!(
                self.out,
                "  {}  avoids {}",
                names(labels, path, " - "),
                name(labels, avoided)
            )?;
        }
        Ok(())
    }
}
