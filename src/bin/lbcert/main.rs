//! The `lbcert` command. `docs/cli.md` is its manual.
//!
//! | module | job |
//! |---|---|
//! | [`args`] | the flags and their help |
//! | [`commands`] | read, solve, check, show: one file for each kind of command |
//! | [`read`] | the file formats |
//! | [`answer`] | what a command has found, and the call of its checker |
//! | [`certificate`] | answers as JSON, written and read back |
//! | [`render`] | answers as text, as SVG and in ANGES's syntax |
//! | [`system`] | the terminal, output files, progress bars and memory |

mod answer;
mod args;
mod certificate;
mod commands;
mod failure;
mod read;
mod render;
mod system;

use std::process::ExitCode;

use clap::Parser;

use failure::Failure;

/// What a shell reports for a program that a closed pipe has ended.
const CLOSED_PIPE: u8 = 141;

fn main() -> ExitCode {
    ExitCode::from(match commands::run(args::Cli::parse().command) {
        Ok(true) => 0,
        Ok(false) => 1,
        Err(Failure::ClosedPipe) => CLOSED_PIPE,
        Err(Failure::Message(message)) => {
            system::terminal::error(&message);
            failure::STATUS
        }
    })
}
