//! Why a call gave no answer.

use core::fmt;

/// Why a call gave no answer. A "no" is an answer, not an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The arena ran out. The size from the matching `workspace` function always suffices.
    WorkspaceTooSmall,
    /// The offsets do not rise from 0 to the number of entries.
    BadOffsets {
        /// The first row or vertex whose offsets are wrong.
        at: u32,
    },
    /// A column, vertex or row number is too large.
    IndexOutOfRange {
        /// The first row, vertex or pair that holds such a number.
        at: u32,
    },
    /// A vertex lists a neighbour that does not list it back.
    NotSymmetric {
        /// That vertex.
        at: u32,
    },
    /// There are more than [`MAX_SIZE`](crate::MAX_SIZE) rows, columns or vertices, or 2³² entries.
    TooLarge,
    /// The certificate does not prove its claim about this input.
    BadCertificate,
    /// A weight is missing, negative, infinite or not a number, or the weights' sum is infinite.
    BadWeight {
        /// Its row, or the column or vertex that a repair may drop.
        at: u32,
    },
    /// The arguments do not go together, such as two trees of different sizes.
    BadArgument,
    /// A call that owns its workspace could not allocate it.
    OutOfMemory,
    /// A given order does not hold each column exactly once.
    BadOrder {
        /// The first column that is out of range or repeated, or else the first that is missing.
        at: u32,
    },
    /// A [`PqTree`](crate::PqTree)'s journal has no room for the call, which has changed nothing.
    JournalFull,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WorkspaceTooSmall => f.write_str("the workspace is too small"),
            Self::BadOffsets { at } => {
                write!(f, "the offsets of row or vertex {at} do not rise from 0 to the entry count")
            }
            Self::IndexOutOfRange { at } => {
                write!(f, "row, vertex or pair {at} holds an index that is out of range")
            }
            Self::NotSymmetric { at } => {
                write!(f, "vertex {at} lists a neighbour that does not list it back")
            }
            Self::TooLarge => f.write_str("the input is too large"),
            Self::BadCertificate => f.write_str("the certificate is wrong for this input"),
            Self::BadWeight { at } => {
                write!(f, "weight {at} is missing, negative, too large or not a number")
            }
            Self::BadArgument => f.write_str("the arguments do not go together"),
            Self::OutOfMemory => f.write_str("out of memory"),
            Self::BadOrder { at } => {
                write!(f, "column {at} is out of range, repeated or missing in the given order")
            }
            Self::JournalFull => f.write_str("the tree's journal is full"),
        }
    }
}

impl core::error::Error for Error {}
