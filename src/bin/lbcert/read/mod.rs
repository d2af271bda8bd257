//! Reads matrices, graphs and weights from the files people have. `docs/formats.md` is the manual.
//!
//! | call | gives |
//! |---|---|
//! | [`matrix`] | a [`Matrix`]: sparse rows, [`Labels`] and perhaps weights |
//! | [`graphs`] | one [`Graph`], or a stream of them for graph6 and sparse6 |
//! | [`weights`] | a matrix's row weights from `row,weight` lines |
//! | [`Matrix::transpose`] | the same data with rows and columns swapped |
//! | [`Matrix::write_rows`] | some of the rows, in the input's format |
//!
//! Each reader takes a [`Source`] (a path, `-` or bytes, with an optional progress hook) and
//! [`Options`]. Nothing is printed: a [`Report`] holds the notes, the warnings and the [`Layout`]
//! that was used. Reading again with that layout gives the same data.
//!
//! Messages name the flags that set [`Layout`] and [`Limits`]. Text from the file is escaped in
//! messages; labels are not.

mod data;
mod detect;
mod formats;
mod options;
mod report;
mod sheet;
mod store;
mod text;
mod write;

pub use data::{Graph, Matrix};
pub use options::{Encoding, Format, Layout, Limits, Options, Separator};
pub use report::{Error, Report, count, quote};
pub use store::labels::{Label, LabelIndex, Labels};
pub use text::source::Source;
pub use write::Part;

use std::io::BufRead;

use detect::Want;
use formats::graph6::GraphStream;
use report::Result;
use text::lines::Lines;

/// What a graph file holds.
pub enum Graphs {
    One { graph: Box<Graph>, is_seen: bool },
    Stream(Box<GraphStream>),
}

impl Graphs {
    /// Moves to the first or next graph; false after the last.
    pub fn advance(&mut self) -> Result<bool> {
        match self {
            Self::One { is_seen, .. } => Ok(!std::mem::replace(is_seen, true)),
            Self::Stream(stream) => stream.advance(),
        }
    }

    /// Whether no other graph follows the present one. This may wait for input.
    pub fn is_last(&mut self) -> Result<bool> {
        match self {
            Self::One { .. } => Ok(true),
            Self::Stream(stream) => stream.is_last(),
        }
    }

    /// The present graph. Its report is valid even before the first.
    pub fn graph(&self) -> &Graph {
        match self {
            Self::One { graph, .. } => graph,
            Self::Stream(stream) => stream.graph(),
        }
    }
}

/// Reads a matrix.
pub fn matrix(source: Source, options: &Options) -> Result<Matrix> {
    read(source, options, |mut input| match detect::format(&mut input, Want::Matrix)? {
        Format::Sets => formats::sets::read(input),
        Format::Table => formats::table::read(input),
        Format::Pairs => formats::pairs::read(input),
        Format::Acs => formats::acs::read(input),
        Format::Mtx => formats::mtx::read(input),
        format => Err(Error::new(format!(
            "this is a graph ({format}), not a matrix; run `lbcert interval` or \
                 `lbcert chordal` on it, or name a matrix format with --format"
        ))),
    })
}

/// Reads a graph, or opens a stream of graphs.
pub fn graphs(source: Source, options: &Options) -> Result<Graphs> {
    read(source, options, |mut input| {
        let graph = match detect::format(&mut input, Want::Graph)? {
            Format::Graph6 => return Ok(Graphs::Stream(GraphStream::new(input).into())),
            Format::Table => formats::table::read(input)?.into_graph(),
            Format::Mtx => formats::mtx::read(input)?.into_graph(),
            Format::Edges => formats::edges::read(input),
            Format::Dimacs => formats::dimacs::read(input),
            Format::Metis => formats::metis::read(input),
            format => Err(Error::not_a_graph(&format!("its format is {format}"))),
        };
        Ok(Graphs::One { graph: graph?.into(), is_seen: false })
    })
}

/// Sets the weights of `matrix`'s rows from `row,weight` lines; transpose first, if at all.
///
/// A row that is not listed keeps its weight, or weighs 1. After an error nothing has changed.
pub fn weights(source: Source, limits: Limits, matrix: &mut Matrix) -> Result<Report> {
    let options = Options { limits, ..Options::default() };
    read(source, &options, |input| formats::weights::read(input, matrix))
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

/// An open file, and what has been decided about it so far.
struct Input {
    lines: Lines,
    options: Options,
    /// In lower case, and without `.gz`.
    extension: String,
    report: Report,
}

impl Input {
    fn open(source: Source, options: &Options) -> Result<Self> {
        let mut report = Report::new(source.name(), options.layout);
        if options.layout.skip > 0 {
            report.note(format!("{} skipped", count(options.layout.skip, "line")));
        }
        let extension = source.extension();
        let mut lines = Lines::open(source, options)?;
        while lines.number() < options.layout.skip && lines.next()?.is_some() {}
        Ok(Self { lines, options: *options, extension, report })
    }

    fn has_spreadsheet_extension(&self) -> bool {
        matches!(self.extension.as_str(), "csv" | "tsv")
    }

    fn finish(mut self) -> Report {
        self.lines.describe(&mut self.report);
        self.report
    }
}

/// Runs `reader` on the opened source, and puts the file's name on any error.
fn read<T>(
    source: Source,
    options: &Options,
    reader: impl FnOnce(Input) -> Result<T>,
) -> Result<T> {
    let name = source.name().to_owned();
    Input::open(source, options).and_then(reader).map_err(|error| error.in_file(&name))
}
