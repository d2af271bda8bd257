//! The `lbcert` command. `docs/cli.md` is its manual, and `lbcert::app` does the work.
//!
//! | module | job |
//! |---|---|
//! | [`args`], [`help`] | the flags, their help, completions and the manual page |
//! | [`plan`] | from the flags to a request and the files that it involves |
//! | [`system`] | answers what the engine asks of the machine, with the modules below |
//! | [`files`], [`terminal`], [`progress`] | output files, standard output and error, progress bars |
//! | [`interrupt`], [`memory`] | Ctrl-C and other signals, and running out of memory |

mod args;
mod files;
mod help;
mod interrupt;
mod memory;
mod plan;
mod progress;
mod system;
mod terminal;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Parser;
use lbcert::app::Error;

use args::Command;
use plan::Plan;

/// The exit status after an error.
const FAILED: u8 = 2;
/// What a shell reports for a program that a closed pipe has ended.
const CLOSED_PIPE: u8 = 141;

fn main() -> ExitCode {
    interrupt::survive_file_size_limit();
    let verdict = match args::Cli::try_parse() {
        Ok(cli) => run(cli.command),
        Err(misuse) if misuse.use_stderr() => misuse.exit(),
        Err(text) => help::print_requested(&text).map_err(Error::from),
    };
    ExitCode::from(match verdict {
        Ok(true) => 0,
        Ok(false) => 1,
        Err(Error::Output(error)) if error.kind() == ErrorKind::BrokenPipe => CLOSED_PIPE,
        Err(error) => {
            terminal::error(&error.to_string());
            FAILED
        }
    })
}

fn run(command: Command) -> Result<bool, Error> {
    system::run(match command {
        Command::C1p(args) => Plan::c1p(args),
        Command::Tree(args) => Plan::tree(args),
        Command::Conflicts(args) => Plan::conflicts(args),
        Command::Repair(args) => Plan::repair(args)?,
        Command::Fit(args) => Plan::fit(args),
        Command::Interval(args) => Plan::interval(args),
        Command::Chordal(args) => Plan::chordal(args),
        Command::Check(args) => Plan::check(args),
        Command::Completions { shell } => return Ok(help::print(&help::completions(shell))?),
        Command::Man => return Ok(help::print(&help::manual()?)?),
    })
}
