//! The `lbcert` command, run as a user runs it, and its readers, called directly.

#[allow(dead_code, unused_imports)] // The tests need only a part.
#[path = "../../src/bin/lbcert/read/mod.rs"]
mod read;

mod anges;
mod answers;
mod bad_input;
mod certificates;
mod docs;
mod labels;
mod output_files;
#[cfg(unix)]
mod process;
mod real_data;
mod round_trips;
mod saving;
mod support;
