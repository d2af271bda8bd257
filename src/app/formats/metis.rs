//! METIS graphs: `n m [fmt [ncon]]`, then each vertex's neighbours on a line.

use super::definition::{Definition, Reads, Rule};
use super::input::{Input, Want};
use super::text::lines::Sample;
use super::text::number::{expect_whole, index, is_number, whole};
use super::text::words::words;
use crate::app::data::{Error, Graph, Labels, Result, count};

pub const FORMAT: Definition = Definition {
    extensions: &["graph"],
    evidence: &[Rule {
        name: "a first line that counts the lists of neighbours below it",
        example: "3 2\n2\n1 3\n2\n",
        test: recognises,
    }],
    yields_to_spreadsheets: true,
    ..Definition::named("metis", Reads::Graph(read))
};

#[derive(Clone, Copy)]
struct Header {
    vertices: u64,
    edges: u64,
    /// The size and weights before a vertex's neighbours.
    leading: u64,
    edge_weights: bool,
}

impl Header {
    fn parse(line: &str) -> Result<Self> {
        let mut words = words(line);
        let vertices = expect_whole(words.word(), "the number of vertices")?;
        let edges = expect_whole(words.word(), "the number of edges")?;
        let flags = match words.word() {
            "" => 0,
            word => match whole(word) {
                Some(flags @ (0 | 1 | 10 | 11 | 100 | 101 | 110 | 111)) => flags,
                _ => return Err(Error::unexpected(word, "up to three digits, each 0 or 1")),
            },
        };
        let weights = match words.word() {
            "" => 1,
            word => expect_whole(word, "the number of vertex weights")?.max(1),
        };
        words.end()?;
        Ok(Self {
            vertices,
            edges,
            leading: (flags / 10 % 10 * weights).saturating_add(flags / 100),
            edge_weights: flags % 10 == 1,
        })
    }

    /// Calls `each` on the neighbours in a vertex's line.
    #[inline]
    fn neighbors(&self, line: &str, mut each: impl FnMut(&str) -> Result<()>) -> Result<()> {
        let mut words = words(line);
        let weight = |word, what| match is_number(word) {
            true => Ok(()),
            false => Err(Error::unexpected(word, what)),
        };
        for _ in 0..self.leading {
            weight(words.word(), "the vertex's size or weight")?;
        }
        while let Some(word) = words.next() {
            each(word)?;
            if self.edge_weights {
                weight(words.word(), "the edge's weight")?;
            }
        }
        Ok(())
    }
}

/// Whether the first line counts what follows. Lists of edges and sets of numbers look alike.
fn recognises(sample: &Sample, want: Want) -> bool {
    let lines = sample.text.lines().filter(|it| !is_comment(it));
    let mut lines = lines.skip_while(|it| it.trim().is_empty());
    let Some(Ok(header)) = lines.next().map(Header::parse) else {
        return false;
    };
    let mut arcs = foldhash::HashSet::default();
    for (u, line) in (0..).zip(lines.clone()) {
        let vertices = header.vertices.try_into().unwrap_or(u32::MAX);
        let add = |word: &str| index(word, vertices, "").map(|v| _ = arcs.insert((u, v)));
        if header.neighbors(line, add).is_err() {
            return false;
        }
    }
    let seen = lines.clone().count() as u32;
    let mirrored = arcs.iter().all(|&(u, v)| u != v && (v >= seen || arcs.contains(&(v, u))));
    let counted = match sample.complete {
        true => header.edges.checked_mul(2) == Some(arcs.len() as u64),
        false => u64::from(seen) <= header.vertices,
    };
    let enough = u64::from(seen) + 1 >= header.vertices || !sample.complete;
    // No list of edges is ragged like this, so a file that is cut off still gets its error.
    let widths = || sample.content(&['%']).map(|it| words(it).count());
    let ragged = widths().any(|it| it > 2) && widths().min() != widths().max();
    mirrored
        && seen > 0
        && match want {
            Want::Graph => {
                ragged
                    || counted && enough && (sample.complete || arcs.iter().any(|it| it.1 < seen))
            }
            Want::Matrix => counted && enough && sample.complete && header.edges > 0,
        }
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with(['%', '#'])
}

fn read(mut input: Input) -> Result<Graph> {
    let limits = input.options.limits;
    let (mut top, mut ends, mut vertex) = (None, Vec::new(), 0);
    input.lines.for_each(|number, line| {
        let blank = || line.trim().is_empty();
        match top {
            _ if is_comment(line) => {}
            Some((header, n, _)) if vertex < n => {
                // Where each line has weights, a blank one is no vertex.
                let header: Header = header;
                if header.leading == 0 || !blank() {
                    let add =
                        |word: &str| index(word, n, "vertex").map(|v| ends.extend([vertex, v]));
                    header.neighbors(line, add)?;
                    vertex += 1;
                }
            }
            _ if blank() => {}
            Some((_, n, _)) => {
                let expected = format!("only {n} vertices; a blank line counts as one");
                return Err(Error::unexpected(line, expected));
            }
            None => {
                let header = Header::parse(line)?;
                top = Some((header, limits.admit(header.vertices, "vertices")?, number));
            }
        }
        Ok(())
    })?;
    let last = input.lines.number();
    let (header, n, line) = top.ok_or_else(|| Error::cut_off("\"VERTICES EDGES\"").at(last))?;
    let listed = ends.len() as u64 / 2;
    let all_listed = header.edges.checked_mul(2) == Some(listed);
    // The empty line of a last, isolated vertex is lost with the file's last line end.
    if vertex < n && !(vertex + 1 == n && all_listed && header.leading == 0) {
        let expected = format!("{} after the header, not {vertex}", count(n, "line"));
        return Err(Error::cut_off(expected).at(last));
    }
    let mut graph = Graph::new(ends, Labels::numbered(1, n), input.finish())?;
    match (all_listed, graph.edges() as u64 == header.edges) {
        (true, true) => {}
        (false, false) => {
            let expected = format!("the {} that this line declares", header.edges);
            return Err(Error::found(count(graph.edges(), "edge"), expected).at(line));
        }
        _ => graph.report.warn(None, "not every edge is listed once from each end"),
    }
    Ok(graph)
}
