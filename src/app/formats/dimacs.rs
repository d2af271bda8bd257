//! DIMACS graphs: `p edge n m`, then `e u v`.

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::text::lines::Sample;
use super::text::number::{expect_whole, index, whole};
use super::text::words::words;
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

fn recognises(sample: &Sample) -> bool {
    sample.content(&COMMENTS).next().is_some_and(|line| {
        let mut words = words(line);
        words.word() == "p" && is_problem(words.word()) && whole(words.word()).is_some()
    })
}

fn is_problem(word: &str) -> bool {
    let mut names = ["edge", "edges", "col", "clq"].iter();
    names.any(|name| name.eq_ignore_ascii_case(word))
}

fn read(mut input: Input) -> Result<Graph> {
    let limits = input.options.limits;
    let (mut size, mut ends) = (None, Vec::new());
    input.lines.for_each(|_, line| {
        let mut words = words(line);
        match (words.word(), size) {
            // A weight may follow.
            ("e" | "E", Some((n, _))) => {
                let u = index(words.word(), n, "vertex")?;
                ends.extend([u, index(words.word(), n, "vertex")?]);
                Ok(())
            }
            ("p" | "P", None) => {
                if !is_problem(words.word()) {
                    return Err(Error::unexpected(line, PROBLEM_LINE));
                }
                let n = expect_whole(words.word(), "the number of vertices")?;
                let m = expect_whole(words.word(), "the number of edges")?;
                size = Some((limits.admit(n, "vertices")?, m));
                words.end()
            }
            // The format's lines about vertex weights and geometry.
            ("" | "n" | "d" | "v" | "x", Some(_)) | ("", None) => Ok(()),
            (word, _) if word.starts_with(COMMENTS) => Ok(()),
            (_, None) => Err(Error::unexpected(line, PROBLEM_LINE)),
            (_, Some(_)) => Err(Error::unexpected(line, "\"e VERTEX VERTEX\"")),
        }
    })?;
    let last = input.lines.number();
    let (vertices, declared) = size.ok_or_else(|| Error::cut_off(PROBLEM_LINE).at(last))?;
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
