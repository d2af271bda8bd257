//! Trees, conflicts and repairs of a [`Genome`](crate::Genome): rings, and chromosomes with ends.
//!
//! Both are turned into questions about a line. Each circle is cut at a *pivot*, and the rows through
//! the pivot are complemented (Tucker 1971). Each telomere row that contains no other gets a further
//! column, which stands for the end of its chromosome.
//!
//! ```
//! use lbcert::{Genome, Matrix, Topology, Workspace, genome};
//!
//! // Four adjacencies close a ring. On a line, one of them would have to go.
//! let matrix = Matrix::new(4, &[0, 2, 4, 6, 8], &[0, 1, 1, 2, 2, 3, 3, 0])?;
//! let ring = Genome::new(matrix, Topology::Circular, &[])?;
//! let mut workspace = Workspace::new(genome::repair_workspace(4, 4, 8))?;
//! assert!(genome::repair(ring, None, &mut workspace.arena())?.dropped.is_empty());
//!
//! // The middle of a path cannot lie at the end of a chromosome.
//! let matrix = Matrix::new(4, &[0, 2, 4, 6], &[0, 1, 1, 2, 2, 3])?;
//! let path = Genome::new(matrix, Topology::Linear, &[true, true, false])?;
//! assert_eq!(genome::repair(path, None, &mut workspace.arena())?.dropped, [1]);
//! # Ok::<(), lbcert::Error>(())
//! ```
//!
//! [`GenomeExplainer`](crate::repair::GenomeExplainer) gives the reason for a dropped row,
//! [`Items::Genome`](crate::Items::Genome) leads to the lightest repair, and
//! [`check::genome`](crate::check::genome) has the checkers. Each time given here is that on a line,
//! plus one union-find for [rings](crate::Topology::Rings).

mod conflicts;
pub(crate) mod ends;
pub(crate) mod extended;
mod greedy;
mod regions;
mod roots;
pub(crate) mod tree;
pub(crate) mod unrolled;

pub use conflicts::{conflicts, conflicts_workspace};
pub use greedy::{repair, repair_workspace};
pub use regions::{regions, regions_workspace};
pub use tree::{count, tree, tree_workspace};
