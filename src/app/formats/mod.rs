//! Reads matrices, graphs, weights and orders from the files people have. `docs/formats.md` is the manual.
//!
//! Each format has a file that says how to recognise it, how to read it, and for a matrix how to
//! write rows back. Nothing is printed: a [`Report`] holds the notes, the warnings and the layout
//! that was used. Text from the file is escaped in messages; labels are not.

mod counts;
mod definition;
mod detect;
mod input;
mod named_rows;
mod nodes;
mod options;
mod order;
mod part;
mod reordered;
mod roll;
mod row_names;
mod sheet;
mod tabular;
mod text;
mod undecided;
mod weights;
mod workbook;

use std::io::BufRead;
use std::str::FromStr;

pub use options::{Limits, Options};
pub use part::{Written, part_name, write_part, write_side};
pub use reordered::{reordered_name, write_reordered};
pub use text::source::Source;

use super::data::{Error, Format, Graphs, Matrix, OneGraph, Report, Result, Weighable, quote};
use definition::{Definition, Reads};
use input::{Input, Want};

mod acs;
mod adjlist;
mod baskets;
mod dimacs;
mod edges;
mod gml;
mod gmt;
mod graph6;
mod graphml;
mod hmetis;
mod metis;
mod mtx;
mod pairs;
mod pajek;
mod plain;
mod preflib;
mod sets;
mod table;

/// Every format. Where several recognise a file, the first wins.
const ALL: &[Definition] = &[
    table::FORMAT,
    pairs::FORMAT,
    edges::FORMAT,
    baskets::FORMAT,
    mtx::FORMAT,
    preflib::FORMAT,
    hmetis::FORMAT,
    graphml::FORMAT,
    gml::FORMAT,
    pajek::FORMAT,
    dimacs::FORMAT,
    graph6::FORMAT,
    acs::FORMAT,
    adjlist::FORMAT,
    gmt::FORMAT,
    plain::FORMAT,
    sets::FORMAT,
    metis::FORMAT,
];

impl Format {
    /// The name of every format.
    pub fn names() -> impl Iterator<Item = &'static str> {
        ALL.iter().map(|it| it.format.name())
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::names().find(|it| it.eq_ignore_ascii_case(name)).map(Self);
        known.ok_or_else(|| format!("expected one of {}", Vec::from_iter(Self::names()).join(", ")))
    }
}

/// Reads a matrix.
pub fn matrix(source: Source, options: &Options) -> Result<Matrix> {
    detected(source, options, Want::Matrix, |input, Definition { format, reads, .. }| {
        let matrix = match reads {
            Reads::Matrix(read) | Reads::MatrixOrGraph(read) | Reads::Either(read, _) => {
                read(input)?
            }
            Reads::Graph(_) | Reads::Graphs(_) => {
                return Err(Error::other_kind(format!(
                    "this is a graph ({format}), not a matrix; run `lbcert interval`, \
                     `lbcert chordal` or `lbcert repair --drop vertices` on it, or name a matrix format with --format"
                )));
            }
        };
        Limits::NONE.admit(matrix.rows().into(), "rows")?;
        Limits::NONE.admit(matrix.columns.into(), "columns")?;
        Ok(Matrix { most_cells: options.limits.declared_size, ..matrix })
    })
}

/// Reads a graph, or opens a stream of graphs.
pub fn graphs(source: Source, options: &Options) -> Result<Box<dyn Graphs>> {
    detected(source, options, Want::Graph, |input, Definition { format, reads, .. }| {
        let graph = match reads {
            Reads::Matrix(_) => return Err(Error::not_a_graph(&format!("its format is {format}"))),
            Reads::MatrixOrGraph(read) => read(input)?.into_graph()?,
            Reads::Graph(read) | Reads::Either(_, read) => read(input)?,
            Reads::Graphs(open) => return Ok(open(input)),
        };
        Limits::NONE.admit(graph.vertices.into(), "vertices")?;
        Ok(Box::new(OneGraph { graph, is_seen: false }))
    })
}

/// Sets the weights of `target` from `label,weight` lines; transpose a matrix first, if at all.
///
/// What is not listed keeps its weight, or weighs 1. After an error nothing has changed.
pub fn weights(source: Source, limits: Limits, target: &mut Weighable) -> Result<Report> {
    let options = Options { limits, ..Options::default() };
    read(source, &options, |input| weights::read(input, target))
}

/// Reads an order of all the columns of `matrix`, a label on each line; transpose first, if at all.
pub fn given_order(source: Source, limits: Limits, matrix: &Matrix) -> Result<(Vec<u32>, Report)> {
    let options = Options { limits, ..Options::default() };
    read(source, &options, |input| order::read(input, matrix))
}

/// The file as UTF-8, unpacked and without a byte-order mark, for a parser of the caller's.
pub fn plain_text(source: Source, limits: Limits) -> Result<impl BufRead> {
    let name = source.name().to_owned();
    let open = || {
        let (bytes, _) = text::decode::to_utf8(source.open(limits.unpacked_bytes)?, None)?;
        let mut text = std::io::BufReader::with_capacity(1 << 16, bytes);
        let mark = "\u{feff}".as_bytes();
        if text.fill_buf()?.starts_with(mark) {
            text.consume(mark.len());
        }
        Ok(text)
    };
    open().map_err(|error: Error| error.in_file(&name))
}

/// Runs `reader` with the source's format. If that was a guess, an error says what it rests on.
fn detected<T>(
    source: Source,
    options: &Options,
    want: Want,
    reader: impl FnOnce(Input, Definition) -> Result<T>,
) -> Result<T> {
    read(source, options, |mut input| {
        let detect::Found { definition, rule } = detect::format(ALL, &mut input, want)?;
        let rule = rule.filter(|_| !input.is_spreadsheet());
        reader(input, definition).map_err(|error| match rule {
            Some(rule) if error.is_about_a_line() => error.advising(format_args!(
                "the file was read as {}, since it has {rule}",
                definition.format
            )),
            _ => error,
        })
    })
}

/// Runs `reader` on the opened source, and puts the file's name on any error.
fn read<T>(
    source: Source,
    options: &Options,
    reader: impl FnOnce(Input) -> Result<T>,
) -> Result<T> {
    let name = source.name().to_owned();
    let read = |input: Input| {
        // The fault may be that another sheet was meant.
        let sheet = input.report.layout.sheet.clone().filter(|_| options.layout.sheet.is_none());
        reader(input).map_err(|error| match sheet {
            Some(sheet) => error.advising(format_args!(
                "this is sheet {}, and --sheet picks another",
                quote(&sheet)
            )),
            None => error,
        })
    };
    Input::open(source, options).and_then(read).map_err(|error| error.in_file(&name))
}
