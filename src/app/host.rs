//! All that the engine asks of the world outside.

use std::fmt;
use std::ops::ControlFlow;
use std::path::Path;

use super::data::{Data, Graphs, Matrix, OneGraph, Report};
use super::error::Error;
use super::formats::Source;
use super::render::label::{visible, weight};
use super::render::text::page::Page;
use super::request::Request;
use crate::repair::Bounds;
use crate::{fit, smallest};

/// Supplies the files of a request, and takes what comes out besides the answer.
pub trait Host {
    /// Opens a file that the request names, or one that [`offers`](Self::offers) has admitted.
    fn open(&mut self, name: &Path) -> Result<Source, Error>;

    /// Whether a file that a certificate names may be opened. A certificate can come from anyone.
    fn offers(&self, name: &Path) -> bool;

    /// The name under which an attachment will be saved. It has a bearing on how that is read, so
    /// tables and their parts are written to suit it; by default, to suit the input's name.
    fn name_of(&self, _: Attachment) -> Option<&Path> {
        None
    }

    /// Takes a warning, which is safe to show on a terminal.
    fn warn(&mut self, message: &str);

    /// Takes the attachments. They come together and before the answer is written, so that a
    /// writer that fails loses none of them.
    fn attach(&mut self, files: Vec<(Attachment, Vec<u8>)>) -> Result<(), Error>;

    /// Hears of long work. A `Break` after [`Progress::Searching`], [`Progress::Fitting`] or
    /// [`Progress::Shrinking`] ends the search with the best answer so far; at other times it is
    /// ignored.
    fn watch(&mut self, progress: Progress) -> ControlFlow<()>;
}

/// A file that a request can ask for besides the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attachment {
    /// The picture.
    Svg,
    /// The tree in ANGES's syntax.
    AngesTree,
    /// The rows or columns that a repair keeps, in the input's format.
    Kept,
    /// Those that it drops.
    Dropped,
    /// The table in the order of a fit, with its original cells.
    Reordered,
}

/// What the engine is doing. It displays as a phrase for the user.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Progress {
    /// A search begins. A time limit counts from here.
    SearchStarts,
    /// The search has got this far.
    Searching(Bounds),
    /// The reasons for what a repair drops are being found.
    Explaining {
        /// How many are known.
        done: usize,
        /// How many are wanted.
        total: usize,
    },
    /// There is nothing to report, and the answer may be written at any moment.
    Idle,
    /// The search for a fit has got this far.
    Fitting(fit::Progress),
    /// A packing is being built for the order found. A time limit should not end that.
    Proving,
    /// The search for the smallest witness has got this far.
    Shrinking(smallest::Progress),
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::SearchStarts | Self::Idle => Ok(()),
            Self::Searching(found) if found.lower_bound >= found.dropped_weight => {
                write!(f, "proving that the least weight is {}", weight(found.dropped_weight))
            }
            Self::Searching(Bounds { lower_bound, dropped_weight }) => {
                let (least, best) = (weight(lower_bound), weight(dropped_weight));
                write!(f, "the least weight is between {least} and {best}")
            }
            Self::Fitting(fit::Progress { lower_bound, total, .. }) if lower_bound > 0.0 => {
                write!(f, "the least cost is between {} and {}", weight(lower_bound), weight(total))
            }
            Self::Fitting(found) => write!(f, "the best order costs {}", weight(found.total)),
            Self::Shrinking(smallest::Progress { lower_bound, size, .. }) => {
                write!(f, "the size of the smallest witness is between {lower_bound} and {size}")
            }
            Self::Proving => write!(f, "proving a lower bound"),
            Self::Explaining { done, total } => {
                write!(f, "{done} of {total} reasons found")
            }
        }
    }
}

/// A request while it is being answered.
pub struct Job<'a> {
    pub request: &'a Request,
    /// The name of the matrix's or graph's file.
    pub input: &'a Path,
    /// The caller's own data. If there is any, no input is opened.
    pub held: Option<Data>,
    pub host: &'a mut dyn Host,
    pub page: Page<'a>,
}

impl Job<'_> {
    pub fn take_held_matrix(&mut self) -> Result<Option<Matrix>, Error> {
        match self.held.take() {
            None => Ok(None),
            Some(Data::Matrix(matrix)) => Ok(Some(*matrix)),
            Some(Data::Graph(_)) => Err(Error::Request("the data is a graph, not a matrix".into())),
        }
    }

    pub fn take_held_graph(&mut self) -> Result<Option<Box<dyn Graphs>>, Error> {
        match self.held.take() {
            None => Ok(None),
            Some(Data::Graph(graph)) => {
                Ok(Some(Box::new(OneGraph { graph: *graph, is_seen: false })))
            }
            Some(Data::Matrix(_)) => {
                Err(Error::Request("the data is a matrix, not a graph".into()))
            }
        }
    }

    pub fn warn(&mut self, message: &str) {
        self.host.warn(&visible(message));
    }

    pub fn warn_of_reading(&mut self, report: &Report) {
        for warning in &report.warnings {
            self.warn(&format!("{}: {warning}", report.file));
        }
    }
}
