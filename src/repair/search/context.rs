//! What all parts of a search share: a count of its steps, the caller's watch, and scratch memory.

use core::ops::ControlFlow;

use crate::random::Random;
use crate::{Error, Workspace};

/// The most steps between two reports. A step is about a nanosecond on a desktop processor.
const REPORT_EVERY: u64 = 1 << 20;
/// The lines that all trees together may have. As JSON they take some megabytes.
const PROOF_LINES: usize = 500_000;

/// What is known about the lightest repair while a search runs.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Bounds {
    /// No repair is lighter.
    pub lower_bound: f64,
    /// The weight of the best repair so far.
    pub dropped_weight: f64,
}

/// Why work ends early.
pub(super) enum Halt {
    /// The caller asked.
    Stopped,
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl Halt {
    /// For work that had no watch.
    pub fn into_error(self) -> Error {
        match self {
            Self::Failed(error) => error,
            Self::Stopped => unreachable!("only a watch stops work"),
        }
    }
}

pub(super) type Work<T = ()> = Result<T, Halt>;

/// The value of work that ran to its end, or `None` if the caller stopped it.
pub(super) fn unless_stopped<T>(work: Work<T>) -> Result<Option<T>, Error> {
    match work {
        Ok(value) => Ok(Some(value)),
        Err(Halt::Stopped) => Ok(None),
        Err(Halt::Failed(error)) => Err(error),
    }
}

pub(super) struct Context<'w> {
    /// All budgets count these and never the time, so one input gives one answer.
    pub steps: u64,
    next_report: u64,
    /// What the next report says. This lower bound is the sum of the groups' bounds.
    pub bounds: Bounds,
    /// The sum of the parts' bounds, each as of its last turn. A report has the higher of the two.
    pub bound_between_turns: f64,
    /// `None` while the work must not be stopped.
    pub watch: Option<&'w mut dyn FnMut(Bounds) -> ControlFlow<()>>,
    /// Whether branching proofs are recorded, and how many more lines they may take.
    pub wants_proof: bool,
    pub proof_room: usize,
    pub workspace: Workspace,
    pub random: Random,
}

impl Context<'_> {
    pub fn new() -> Self {
        Self {
            steps: 0,
            next_report: 0,
            bounds: Bounds::default(),
            bound_between_turns: 0.0,
            watch: None,
            wants_proof: false,
            proof_room: PROOF_LINES,
            workspace: Workspace::default(),
            random: Random(0),
        }
    }

    /// Counts `steps` more, and reports if it is time.
    pub fn spend(&mut self, steps: usize) -> Work {
        self.steps += steps as u64;
        if self.steps < self.next_report { Ok(()) } else { self.report() }
    }

    pub fn report(&mut self) -> Work {
        let Some(watch) = &mut self.watch else { return Ok(()) };
        // Early reports come sooner, so that even a short search can be stopped.
        self.next_report = self.steps + (self.steps / 4).min(REPORT_EVERY);
        let Bounds { lower_bound, dropped_weight } = self.bounds;
        let lower_bound = lower_bound.max(self.bound_between_turns);
        let bounds = Bounds { lower_bound, dropped_weight: dropped_weight.max(lower_bound) };
        watch(bounds).continue_value().ok_or(Halt::Stopped)
    }
}
