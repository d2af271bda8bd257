//! nauty's graph6 and sparse6: a graph on each line, six bits to a character.

use std::mem;

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::options::Limits;
use super::text::lines::{Lines, Sample};
use crate::app::data::{Error, Graph, Graphs, Labels, Result, Rows, count};

pub const FORMAT: Definition = Definition {
    extensions: &["g6", "s6"],
    evidence: &[Rule {
        name: "a graph6 word on each line",
        example: "C]\n",
        test: |sample, _| recognises(sample),
    }],
    yields_to_spreadsheets: true,
    ..Definition::named("graph6", Reads::Graphs(|input| Box::new(GraphStream::new(input))))
};

/// The character that stands for six zero bits.
const BIAS: u8 = b'?';

/// The graphs of a file, one at a time, in the memory of the largest.
struct GraphStream {
    lines: Lines,
    limits: Limits,
    graph: Graph,
    /// The present graph as the file spells it, without a `>>graph6<<` header or the line end.
    text: String,
    edges: Vec<[u32; 2]>,
    seen: Vec<u64>,
}

impl GraphStream {
    fn new(input: Input) -> Self {
        Self {
            lines: input.lines,
            limits: input.options.limits,
            graph: Graph {
                vertices: 0,
                starts: vec![0],
                neighbors: Vec::new(),
                labels: Labels::numbered(0, 0),
                weights: None,
                weights_file: None,
                report: input.report,
            },
            text: String::new(),
            edges: Vec::new(),
            seen: Vec::new(),
        }
    }

    fn read_next(&mut self) -> Result<bool> {
        self.text.clear();
        while self.text.is_empty() {
            let Some((_, line)) = self.lines.next()? else {
                return Ok(false);
            };
            self.text.push_str(without_header(line));
        }
        let line = Line::parse(&self.text)?;
        let n = self.limits.admit(line.vertices, "vertices")?;
        self.edges.clear();
        if line.sparse {
            sparse_edges(line.data, n, &mut self.edges)?;
        } else {
            dense_edges(line.data, n, &mut self.edges)?;
        }
        let mut rows = Rows {
            starts: mem::take(&mut self.graph.starts),
            entries: mem::take(&mut self.graph.neighbors),
        };
        rows.fill_graph(n, self.edges.len(), self.edges.iter().copied())?;
        if line.sparse {
            rows.remove_repeats(n, &mut self.seen);
        }
        (self.graph.starts, self.graph.neighbors) = (rows.starts, rows.entries);
        (self.graph.vertices, self.graph.labels) = (n, Labels::numbered(0, n));
        Ok(true)
    }
}

impl Graphs for GraphStream {
    fn advance(&mut self) -> Result<bool> {
        let advanced = self.read_next();
        advanced.map_err(|error| error.at(self.lines.number()).in_file(&self.graph.report.file))
    }

    fn is_last(&mut self) -> Result<bool> {
        let ahead = self.lines.sample().map_err(|error| error.in_file(&self.graph.report.file))?;
        Ok(ahead.complete && ahead.content(&[]).next().is_none())
    }

    fn graph(&self) -> &Graph {
        &self.graph
    }

    fn line(&self) -> Option<(u64, &str)> {
        Some((self.lines.number(), &self.text))
    }
}

fn recognises(sample: &Sample) -> bool {
    let mut lines = sample.content(&[]);
    lines.next().is_some_and(|first| {
        let one_word = |line: &str| !line.contains([' ', '\t', ',']);
        first != without_header(first) || Line::parse(first).is_ok() && lines.all(one_word)
    })
}

fn without_header(line: &str) -> &str {
    let line = line.trim();
    let rest = line.strip_prefix(">>graph6<<");
    rest.or_else(|| line.strip_prefix(">>sparse6<<")).unwrap_or(line)
}

fn is_six_bit(text: &str) -> bool {
    text.bytes().all(|byte| (BIAS..=b'~').contains(&byte))
}

struct Line<'a> {
    sparse: bool,
    vertices: u64,
    data: &'a [u8],
}

impl<'a> Line<'a> {
    fn parse(text: &'a str) -> Result<Self> {
        let (sparse, body) = text.strip_prefix(':').map_or((false, text), |it| (true, it));
        if !is_six_bit(body) {
            let expected = match text.as_bytes()[0] {
                b'&' => "an undirected graph, not digraph6",
                b';' => "a whole graph, not incremental sparse6; nauty's copyg -s converts it",
                _ => "graph6 or sparse6, whose characters run from ? to ~",
            };
            return Err(Error::unexpected(text, expected));
        }
        let size = match body.as_bytes() {
            [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
            [b'~', rest @ ..] => rest.split_at_checked(3),
            bytes => bytes.split_at_checked(1),
        };
        let (size, data) = size.ok_or_else(|| Error::unexpected(text, "a number of vertices"))?;
        let vertices = size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - BIAS));
        let pairs = u128::from(vertices) * u128::from(vertices.saturating_sub(1)) / 2;
        let length = u64::try_from(pairs).unwrap_or(u64::MAX).div_ceil(6);
        if !sparse && data.len() as u64 != length {
            return Err(Error::found(
                format_args!("{} of edges", count(data.len(), "character")),
                format_args!("{length} for a graph6 graph of {vertices} vertices"),
            ));
        }
        Ok(Self { sparse, vertices, data })
    }
}

/// graph6 has a bit for each pair: (0, 1), (0, 2), (1, 2), (0, 3)...
fn dense_edges(data: &[u8], n: u32, edges: &mut Vec<[u32; 2]>) -> Result<()> {
    let (mut u, mut v) = (0, 1);
    for byte in data {
        // Writing every pair and keeping the edges avoids a branch on each bit.
        let (mut found, mut count) = ([[0; 2]; 6], 0);
        for bit in (0..6).rev() {
            found[count] = [u, v];
            count += usize::from((byte - BIAS) >> bit & 1);
            (u, v) = if u + 1 == v { (0, v + 1) } else { (u + 1, v) };
        }
        edges.extend_from_slice(&found);
        edges.truncate(edges.len() - 6 + count);
    }
    match edges.last() {
        Some(&[_, v]) if v >= n => Err(Error::found("a 1 after the last pair", "zeros")),
        _ => Ok(()),
    }
}

/// sparse6 has steps of one bit, which moves on a vertex, and a vertex: a neighbour or a jump.
fn sparse_edges(data: &[u8], n: u32, edges: &mut Vec<[u32; 2]>) -> Result<()> {
    let width = u32::BITS - n.saturating_sub(1).leading_zeros();
    let (mut bits, mut held, mut v) = (0u64, 0, 0);
    for (i, byte) in data.iter().enumerate() {
        (bits, held) = (bits << 6 | u64::from(byte - BIAS), held + 6);
        while held > width {
            held -= width + 1;
            let x = (bits >> held & ((1 << width) - 1)) as u32;
            v += (bits >> (held + width) & 1) as u32;
            if v >= n || x >= n {
                // Only the padding of the last character may point past the end.
                return match i + 1 == data.len() {
                    true => Ok(()),
                    false => Err(Error::found(
                        format_args!("vertex {}", v.max(x)),
                        format_args!("one below {n}"),
                    )),
                };
            }
            if x < v {
                edges.push([x, v]);
            }
            v = v.max(x);
        }
    }
    if held >= 6 {
        return Err(Error::found("part of an edge", "all of it; is the line cut off?"));
    }
    Ok(())
}
