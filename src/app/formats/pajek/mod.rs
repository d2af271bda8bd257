//! Pajek networks. A two-mode network is a matrix, or to a graph command a bipartite graph.

mod network;
mod write;

use std::ops::Range;

use network::{Network, heading};

use super::definition::{Definition, Reads, Rule};
use super::input::{Input, Want};
use super::text::lines::Sample;
use super::text::number::whole;
use super::text::words::words;
use crate::app::data::{Graph, Interner, Label, Labels, Matrix, Report, Result, Rows};

pub const FORMAT: Definition = Definition {
    // Not `.net`, which lists of edges have too.
    extensions: &["paj"],
    evidence: &[Rule {
        name: "a *Vertices line",
        example: "*Vertices 2 1\n*Edges\n1 2\n",
        test: |sample, _| recognises(sample),
    }],
    ..Definition::named("pajek", Reads::Either(matrix, graph))
};

fn recognises(sample: &Sample) -> bool {
    let mut headings = sample.text.lines().filter_map(heading);
    headings.any(|(name, rest)| name == "vertices" && whole(words(rest).word()).is_some())
}

fn graph(mut input: Input) -> Result<Graph> {
    let network = Network::read(&mut input, Want::Graph)?;
    let mut report = input.finish();
    if network.first_mode.is_some() {
        report.note("two modes read as one graph, not as a matrix");
    }
    if network.has_arcs {
        report.note("directions ignored");
    }
    let labels = labels(&network, 0..network.vertices, "vertices", &mut report)?;
    Graph::new(network.ends, labels, report)
}

fn matrix(mut input: Input) -> Result<Matrix> {
    let network = Network::read(&mut input, Want::Matrix)?;
    let mut report = input.finish();
    report.note("the first mode as rows");
    let height = network.first_mode.unwrap_or(0);
    let rows = labels(&network, 0..height, "rows", &mut report)?;
    let columns = labels(&network, height..network.vertices, "columns", &mut report)?;
    let mut places = network.ends;
    for [u, v] in places.as_chunks_mut().0 {
        (*u, *v) = (*u.min(v), *u.max(v) - height);
    }
    let text = |values| Box::new(write::Text { values, places: places.clone() }) as _;
    let original = network.values.map(text);
    let ones = Rows::from_pairs(places, rows.len(), columns.len())?;
    Ok(Matrix { original, ..Matrix::new(ones, rows, columns, report) })
}

/// A vertex without a label is named by its number.
fn labels(
    network: &Network,
    vertices: Range<u32>,
    things: &str,
    report: &mut Report,
) -> Result<Labels> {
    if vertices.start == 0 && vertices.clone().all(|it| network.label(it).is_none()) {
        return Ok(Labels::numbered(1, vertices.end));
    }
    let mut labels = Interner::new();
    for vertex in vertices {
        labels.push(&network.label(vertex).map_or(Label::number(vertex + 1), Label::text))?;
    }
    labels.finish_apart(things, report)
}
