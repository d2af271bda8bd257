//! Matrices and graphs with the labels that their file gave them, and how that file was read.

mod error;
mod graph;
mod interner;
mod labels;
mod layout;
mod lookalikes;
mod matrix;
mod phrases;
mod report;
mod selection;
mod signs;
mod sparse;
mod weighable;

pub use error::{Error, Result};
pub use graph::{Graph, Graphs, OneGraph};
pub use interner::Interner;
pub use labels::{Label, LabelIndex, Labels, Pool};
pub use layout::{Encoding, Format, Layout, Separator};
pub use lookalikes::{lookalike, warn_of_lookalikes};
pub use matrix::{ByFileRows, Matrix};
pub use phrases::{count, plural, printable, quote};
pub use report::{Report, Tally};
pub use selection::{Order, Original, Part, Selection};
pub use signs::{Signs, half_number};
pub use sparse::{Rows, offset};
pub use weighable::Weighable;

/// The input of any problem, for programs that hold it themselves.
#[cfg_attr(not(feature = "hosted"), allow(dead_code))]
pub enum Data {
    Matrix(Box<Matrix>),
    Graph(Box<Graph>),
}
