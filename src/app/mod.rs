//! The engine behind the command and the hosted C library (feature `app`): from a [`Request`] and
//! the bytes of a file to a checked answer, as text, JSON or a picture.
//!
//! It knows no terminal, file system, clock or signal, so it also builds for WebAssembly. [`run`]
//! works in memory. [`run_on`] streams, and asks a [`Host`] for all that lies outside.
//!
//! ```
//! use std::ops::ControlFlow;
//! use lbcert::app::{self, Attachment, Problem, Request, Source};
//!
//! let mut request = Request::new(Problem::Repair);
//! (request.exact, request.json, request.svg) = (true, true, true);
//! let input = Source::bytes("ring.sets", "p: a b\nq: b c\nr: c a\n");
//! let outcome = app::run(&request, input, Vec::new(), |_| ControlFlow::Continue(()));
//!
//! assert!(outcome.verdict?);
//! assert!(outcome.answer.contains(r#""dropped_weight":1.0,"lower_bound":1.0,"optimal":true"#));
//! assert_eq!(outcome.attachments[0].0, Attachment::Svg);
//! # Ok::<(), app::Error>(())
//! ```

mod certificate;
#[allow(missing_docs, missing_debug_implementations)] // Mostly public through `private` alone.
pub(crate) mod data;
mod drive;
mod error;
#[allow(missing_docs)] // The same.
mod formats;
#[cfg(any(feature = "hosted", feature = "web"))]
pub(crate) mod held;
mod host;
mod listing;
mod problems;
mod render;
mod request;
mod run;

pub use data::{Encoding, Format, Separator};
pub use error::Error;
pub use formats::Source;
pub use host::{Attachment, Host, Progress};
pub use request::{Problem, Request};
pub use run::{Outcome, run, run_on};

/// The readers, for this package's own tests and fuzz targets. Any of it may change.
#[doc(hidden)]
pub mod private {
    pub use super::data::{Error, Graph, Labels, Matrix, Part, Report};
    pub use super::formats::{
        Limits, Options, Source, given_order, graphs, matrix, reordered_name, weights, write_part,
        write_reordered,
    };
}
