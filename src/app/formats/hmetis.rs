//! hMETIS hypergraphs: `nets vertices [fmt]`, then each net's vertices on a line. A net is a row.
//!
//! PACE's hitting sets are the same below a line `p hs vertices nets`.

use std::io::{self, Write};

use super::definition::{Definition, Reads, Rule};
use super::input::Input;
use super::options::Limits;
use super::row_names;
use super::text::number::{expect_whole, index, is_number, weight, whole};
use super::text::words::words;
use crate::app::data::{
    Error, Labels, Matrix, Original, Pool, Result, Rows, Selection, count, offset,
};

pub const FORMAT: Definition = Definition {
    extensions: &["hgr"],
    evidence: &[
        Rule {
            name: "the problem line of a hitting set",
            example: "p hs 3 1\n1 3\n",
            test: |sample, _| sample.content(&COMMENTS).next().is_some_and(is_hitting_set),
        },
        Rule {
            name: "a comment that names its nets",
            example: "% ROW NAMES: 7\n1 3\n1 3\n",
            test: |sample, _| {
                let first = sample.content(&[]).next();
                first.is_some_and(|it| it.starts_with('%') && row_names::find(it).is_some())
            },
        },
    ],
    ..Definition::named("hmetis", Reads::Matrix(read))
};

const COMMENTS: [char; 3] = ['%', '#', 'c'];

fn is_hitting_set(line: &str) -> bool {
    words(line).take(2).eq(["p", "hs"])
}

#[derive(Clone, Copy)]
struct Header {
    nets: u32,
    vertices: u32,
    has_net_weights: bool,
    has_vertex_weights: bool,
}

impl Header {
    fn parse(line: &str, limits: &Limits) -> Result<Self> {
        let mut words = words(line);
        let mut things = ["nets", "vertices"];
        if is_hitting_set(line) {
            words.nth(1);
            things.reverse();
        }
        let [first, second] = things.map(|things| {
            limits.admit(expect_whole(words.word(), &format!("the number of {things}"))?, things)
        });
        let (first, second) = (first?, second?);
        let (nets, vertices) = if is_hitting_set(line) { (second, first) } else { (first, second) };
        let flags = match words.word() {
            "" => 0,
            word => whole(word).filter(|it| [0, 1, 10, 11].contains(it)).ok_or_else(|| {
                Error::unexpected(word, "0, 1, 10 or 11 for the kinds of weights")
            })?,
        };
        words.end()?;
        Ok(Self {
            nets,
            vertices,
            has_net_weights: flags % 10 == 1,
            has_vertex_weights: flags >= 10,
        })
    }
}

fn read(mut input: Input) -> Result<Matrix> {
    let limits = input.options.limits;
    let (mut top, mut names, mut text) = (None::<Header>, None, Text::default());
    let (mut starts, mut entries) = (vec![0], Vec::new());
    // For each blank line, the number of nets above it.
    let mut blanks = Vec::new();
    input.lines.for_each(|_, line| {
        let (mut words, nets) = (words(line), starts.len() as u32 - 1);
        match (top, words.clone().word()) {
            (_, first) if first.starts_with(COMMENTS) => {
                names = names.take().or_else(|| row_names::find(line).map(str::to_owned));
            }
            (None, "") => {}
            (None, _) => top = Some(Header::parse(line, &limits)?),
            (Some(_), "") => blanks.push(nets),
            (Some(header), _) if nets < header.nets => {
                if header.has_net_weights {
                    text.net_weights.push(weight(words.word(), &(nets + 1).to_string(), false)?);
                }
                for word in words {
                    entries.push(index(word, header.vertices, "vertex")?);
                }
                starts.push(offset(entries.len())?);
            }
            (Some(header), _)
                if header.has_vertex_weights && text.vertex_weights.len() < header.vertices =>
            {
                if !words.all(is_number) {
                    return Err(Error::unexpected(line, "a vertex's weight"));
                }
                text.vertex_weights.push(line.trim())?;
            }
            (Some(header), _) => {
                return Err(Error::unexpected(
                    line,
                    format_args!("only {}", count(header.nets, "net")),
                ));
            }
        }
        Ok(())
    })?;
    let cut_off = |expected: &str| Error::cut_off(expected).at(input.lines.number());
    let header = top.ok_or_else(|| cut_off("\"NETS VERTICES\""))?;
    let listed = starts.len() as u32 - 1;
    // Where nets are missing, blank lines are empty ones, unless they may only space out the text.
    let missing = (header.nets - listed) as usize;
    let is_plain = !header.has_net_weights && !header.has_vertex_weights;
    if missing > 0 {
        if !is_plain || missing > blanks.len() || blanks.get(missing).is_some_and(|&it| it < listed)
        {
            return Err(cut_off(&format!("{}, not {listed}", count(header.nets, "net"))));
        }
        starts.extend(Vec::from_iter(blanks[..missing].iter().map(|&it| starts[it as usize])));
        starts.sort();
        input.report.warn(None, format!("{} read as empty nets", count(missing, "blank line")));
    }
    if header.has_vertex_weights && text.vertex_weights.len() < header.vertices {
        let expected = format!("a weight for each of {}", count(header.vertices, "vertex"));
        return Err(cut_off(&expected));
    }
    let keep_text = input.options.keep_text;
    let mut report = input.finish();
    let labels =
        row_names::labels(names.as_deref(), Labels::numbered(1, header.nets), &mut report)?;
    let rows = Rows::without_repeats(starts, entries, header.vertices);
    Ok(Matrix {
        weights: header.has_net_weights.then(|| text.net_weights.clone()),
        original: keep_text.then(|| Box::new(text) as _),
        ..Matrix::new(rows, labels, Labels::numbered(1, header.vertices), report)
    })
}

/// Each is empty unless the file has such weights.
#[derive(Debug, Default)]
struct Text {
    net_weights: Vec<f64>,
    vertex_weights: Pool,
}

impl Original for Text {
    /// The vertices stay, so that they keep their numbers. An empty net needs a weight to be seen.
    fn write(&self, selection: &Selection, out: &mut dyn Write) -> io::Result<()> {
        let rows = selection.chosen_rows();
        let is_weighted = !self.net_weights.is_empty()
            || rows.clone().any(|row| selection.members(row).next().is_none());
        let flags = [["", " 1"], [" 10", " 11"]][usize::from(self.vertex_weights.len() > 0)];
        row_names::write('%', selection, out)?;
        let (nets, vertices) = (rows.clone().count(), selection.columns.len());
        writeln!(out, "{nets} {vertices}{}", flags[usize::from(is_weighted)])?;
        for row in rows {
            let weight =
                is_weighted.then(|| self.net_weights.get(row as usize).unwrap_or(&1.0).to_string());
            let vertices = selection.members(row).map(|column| (column + 1).to_string());
            writeln!(out, "{}", Vec::from_iter(weight.into_iter().chain(vertices)).join(" "))?;
        }
        (0..self.vertex_weights.len())
            .try_for_each(|it| writeln!(out, "{}", self.vertex_weights.get(it)))
    }
}
