//! The Rust API against brute force, known counts, and inputs built to hurt.

mod brute;
mod families;
mod faulty;
mod inputs;
mod noisy;
mod planted;

mod bad_input;
mod census;
#[cfg(feature = "exact")]
mod exact_fits;
mod fit_proofs;
mod fits;
mod forgeries;
mod genomes;
mod graphs;
mod incremental;
mod large;
mod matrices;
mod memory;
#[cfg(feature = "exact")]
mod removal_proofs;
#[cfg(feature = "exact")]
mod removals;
mod repairs;
mod short_witnesses;
#[cfg(feature = "exact")]
mod smallest;
mod trees;
