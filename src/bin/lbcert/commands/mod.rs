//! The commands. Each returns its verdict.

mod check;
mod graph;
mod help;
mod listing;
mod matrix;
mod recent;
mod solve;

use crate::answer::Problem;
use crate::args::Command;
use crate::failure::Result;

pub fn run(command: Command) -> Result<bool> {
    match command {
        Command::C1p(args) => matrix::c1p(&args),
        Command::Tree(args) => matrix::tree(&args),
        Command::Conflicts(args) => matrix::conflicts(&args),
        Command::Repair(args) => matrix::repair(&args),
        Command::Interval(args) => {
            let problem = if args.unit { Problem::UnitInterval } else { Problem::Interval };
            graph::run(problem, args.asteroidal, &args.graph)
        }
        Command::Chordal(args) => graph::run(Problem::Chordal, false, &args),
        Command::Check(args) => check::run(&args),
        Command::Completions { shell } => help::print(&help::completions(shell)),
        Command::Man => help::print(&help::manual()?),
    }
}
