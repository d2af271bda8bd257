//! The answers, and the tables of the forbidden families.
//!
//! Every answer is generic in `L`, the type of its lists of numbers: `&[u32]` when it lives in an
//! arena, `Vec<u32>` when it is owned. The fields are public so that a stored answer can be rebuilt
//! and checked; nothing is assumed about them until [`check`](crate::check) has passed.

mod answers;
mod fit;
mod genome;
mod obstruction;
mod removal;
mod tree;
mod tucker;

pub use answers::{
    Asteroidal, C1p, Chordal, Circular, Conflict, Conflicts, Interval, Lists, OddCycleStep, Repair,
};
pub use fit::{Change, Cost, Fit, Share};
pub use genome::{
    END, GenomeConflict, GenomeConflicts, GenomeOrders, GenomeTree, GenomeWitness, Regions,
};
pub use obstruction::{Obstruction, ObstructionFamily};
pub use removal::{GraphClass, Removal, Rest, Step, Witness};
pub(crate) use tree::Extent;
pub use tree::{NodeKind, Orders, Tree};
pub use tucker::{Tucker, TuckerFamily};
