//! The `lbcert` command, run as a user runs it, and its readers, called directly.

use lbcert::app::private as read;

mod anges;
mod answers;
mod bad_input;
mod certificates;
mod columns;
mod detection;
mod docs;
mod fit;
mod genomes;
mod given;
mod labels;
mod networks;
mod optima;
mod output_files;
mod parts;
#[cfg(unix)]
mod process;
mod proofs;
mod real_data;
mod real_genomes;
mod reordered;
mod repairs;
mod round_trips;
mod saving;
mod smallest;
mod spellings;
mod strict;
mod support;
mod undecided;
mod workbooks;
