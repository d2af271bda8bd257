//! What a search reports while it runs, and why it may stop early.

use crate::Error;

/// What is known about the lightest repair while [`exact`](crate::repair::exact()) runs.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Bounds {
    /// No repair is lighter.
    pub lower_bound: f64,
    /// The weight of the best repair so far.
    pub dropped_weight: f64,
}

/// Why a search ends without a proof.
pub(super) enum Halt {
    /// The caller asked.
    Interrupted,
    /// The integer-programming solver gave up on this conflict.
    Unsolved,
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}
