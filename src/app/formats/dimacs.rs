//! DIMACS graphs, `p edge n m` and then `e u v`, and PACE's, which leave out the `e`.

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::options::Limits;
use super::text::lines::Sample;
use super::text::number::{expect_whole, index, whole};
use super::text::words::{Words, words};
use crate::app::data::{Error, Graph, Labels, Result, count};

pub const FORMAT: Definition = Definition {
    extensions: &["col", "clq", "dimacs"],
    evidence: &[Rule {
        name: "a problem line",
        example: "p edge 2 1\ne 1 2\n",
        test: |sample, _| recognises(sample),
    }],
    ..Definition::named("dimacs", Reads::Graph(read))
};

const PROBLEM_LINE: &str = "\"p edge VERTICES EDGES\"";
const COMMENTS: [char; 4] = ['c', 'C', '#', '%'];

/// The problems whose lines give a graph. Others are known by the edge that follows.
const PROBLEMS: [&str; 11] =
    ["edge", "edges", "col", "clq", "tw", "td", "tdp", "tww", "ds", "cep", "ocr"];
/// Problems about formulas and hypergraphs.
const NO_GRAPHS: [&str; 4] = ["cnf", "wcnf", "sat", "hs"];

fn recognises(sample: &Sample) -> bool {
    let mut lines = sample.content(&COMMENTS).map(words);
    let (Some(mut first), next) = (lines.next(), lines.next()) else { return false };
    let (is_problem, name) = (first.word() == "p", first.word().to_ascii_lowercase());
    let is_edge = |line: Words| {
        let ends = line.skip_while(|it| ["e", "a", "n"].contains(it));
        ends.take(2).take_while(|it| whole(it).is_some()).count() > 0
    };
    is_problem
        && whole(first.word()).is_some()
        && !NO_GRAPHS.contains(&&*name)
        && (PROBLEMS.contains(&&*name)
            || whole(first.word()).is_some() && next.is_some_and(is_edge))
}

/// What the problem line says.
#[derive(Clone, Copy)]
struct Size {
    vertices: u32,
    edges: u64,
    /// Whether each vertex has a line of its own, as in PACE's two-layer graphs with a cutwidth.
    lists_vertices: bool,
}

impl Size {
    fn parse(line: &str, limits: &Limits) -> Result<Self> {
        let mut words = words(line);
        let (_, name) = (words.word(), words.word().to_ascii_lowercase());
        if whole(&name).is_some() || NO_GRAPHS.contains(&&*name) {
            return Err(Error::unexpected(line, PROBLEM_LINE));
        }
        let mut vertices = expect_whole(words.word(), "the number of vertices")?;
        if name == "ocr" {
            let second_layer = expect_whole(words.word(), "the size of the second layer")?;
            vertices = vertices.saturating_add(second_layer);
        }
        let edges = expect_whole(words.word(), "the number of edges")?;
        let lists_vertices = name == "ocr" && words.next().is_some();
        words.end()?;
        Ok(Self { vertices: limits.admit(vertices, "vertices")?, edges, lists_vertices })
    }
}

fn read(mut input: Input) -> Result<Graph> {
    let limits = input.options.limits;
    let (mut size, mut ends) = (None::<Size>, Vec::new());
    input.lines.for_each(|_, line| {
        let mut words = words(line);
        let first = words.word();
        let is_bare = first.starts_with(|c: char| c.is_ascii_digit());
        match (first, size) {
            // A weight may follow.
            (_, Some(size)) if is_bare || matches!(first, "e" | "E" | "a") => {
                let u = index(if is_bare { first } else { words.word() }, size.vertices, "vertex")?;
                match words.word() {
                    "" if size.lists_vertices => {}
                    v => ends.extend([u, index(v, size.vertices, "vertex")?]),
                }
                Ok(())
            }
            ("p" | "P", None) => Size::parse(line, &limits).map(|it| size = Some(it)),
            // The format's lines about vertex weights and geometry.
            ("" | "n" | "d" | "v" | "x", Some(_)) | ("", None) => Ok(()),
            (word, _) if word.starts_with(COMMENTS) => Ok(()),
            (_, None) => Err(Error::unexpected(line, PROBLEM_LINE)),
            (_, Some(_)) => Err(Error::unexpected(line, "\"e VERTEX VERTEX\"")),
        }
    })?;
    let last = input.lines.number();
    let Size { vertices, edges: declared, .. } =
        size.ok_or_else(|| Error::cut_off(PROBLEM_LINE).at(last))?;
    // Some files count each edge twice, and some list it twice, so the count alone proves nothing.
    let listed = ends.len() as u64 / 2;
    if listed < declared && 2 * listed != declared {
        let (expected, found) = (count(declared, "edge"), listed);
        if input.lines.stopped_in_a_line() {
            return Err(Error::cut_off(format_args!("{expected}, not {found}")).at(last));
        }
        let message = format!("the file declares {expected} but lists {found}; is it cut off?");
        input.report.warn(None, message);
    }
    Graph::new(ends, Labels::numbered(1, vertices), input.finish())
}
