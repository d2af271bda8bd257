//! Pipes, signals, memory and terminals.

use std::io::Read;
use std::process::Stdio;

use crate::support::{BINARY, Folder, Run};

fn path(length: usize) -> String {
    (0..length).map(|it| format!("{it} {}\n", it + 1)).collect()
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = Folder::new();
    folder.write("m.sets", path(100_000)).write("many.g6", "C]\n".repeat(100_000));
    for args in [
        "c1p m.sets",
        "c1p m.sets --json",
        "chordal many.g6 --filter no",
        "tree clusters.sets --sample 999999999999",
    ] {
        let mut command = folder.command(BINARY);
        let mut child = command
            .args(args.split(' '))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        assert_eq!(Run::of(args, child.wait_with_output().unwrap()).exits(141).err, "");
    }
}

const TEXTS: [&str; 8] =
    ["--help", "-h", "help", "repair --help", "help c1p", "--version", "man", "completions bash"];

#[test]
fn help_into_a_closed_pipe_ends_quietly() {
    let folder = Folder::new();
    folder.shell("mkfifo pipe").exits(0);
    for args in TEXTS {
        // The shell opens both ends, and closes the one that reads.
        let run = folder.shell(&format!("exec 3<> pipe 4> pipe 3<&-; lbcert {args} >&4"));
        assert_eq!(run.exits(141).err, "");
    }
}

#[cfg(target_os = "linux")]
mod linux {
    use super::*;
    use crate::support::has_program;

    #[test]
    fn too_much_for_the_memory_is_a_message() {
        let folder = Folder::new();
        let capped =
            |args: &str| folder.shell(&format!("ulimit -v 262144; lbcert interval {args}"));
        folder
            .write("claim.col", "p edge 2000000000 0\n")
            .write("large.col", "p edge 99000000 0\n");
        capped("claim.col").exits(2).complains("claim.col: line 1: found 2000000000 vertices");
        capped("claim.col --no-limits").exits(2).complains("found 2000000000 vertices");
        capped("large.col").exits(2).complains("out of memory");
    }

    #[test]
    fn a_full_disk_is_an_error() {
        Folder::new().shell("lbcert c1p genes.csv > /dev/full").exits(2).complains("cannot write");
    }

    #[test]
    fn help_that_cannot_be_written_is_an_error() {
        let folder = Folder::new();
        for args in TEXTS {
            folder.run(args).exits(0).says("lbcert");
            folder.shell(&format!("lbcert {args} > /dev/full")).exits(2).complains("cannot write");
        }
    }

    #[test]
    fn ctrl_c_returns_the_best_repair_so_far() {
        let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(1));
        let row =
            |_| format!("{} {} {}\n", random.u32(..150), random.u32(..150), random.u32(..150));
        folder.write("hard.sets", (0..400).map(row).collect::<String>());
        let mut command = folder.command(BINARY);
        let mut child = command
            .args(["repair", "hard.sets", "--exact", "--json"])
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        // The handler's thread shows that the search has begun.
        while std::fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().count() < 2 {
            assert!(child.try_wait().unwrap().is_none(), "the search ended by itself");
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        folder.shell(&format!("kill -INT {}", child.id())).exits(0);
        let run = Run::of("repair --exact", child.wait_with_output().unwrap());
        assert_eq!(run.exits(0).json()["optimal"], false);
        folder.pipe(&run.out, "check hard.sets -").exits(0);
    }

    #[test]
    fn a_terminal_gets_colour_and_shortened_lists() {
        if !has_program("script", "the terminal") {
            return;
        }
        let folder = Folder::new();
        folder.write("m.sets", path(5000)).write("g.edges", path(5000));
        let on_terminal =
            |line: &str| folder.shell(&format!("script -qec '{line}' /dev/null < /dev/null"));
        for args in
            ["c1p m.sets", "tree m.sets", "repair m.sets", "interval g.edges", "chordal g.edges"]
        {
            let short = on_terminal(&format!("lbcert {args}"));
            assert!(
                short.exits(0).says("\u{1b}[32m").says("more; --full").out.lines().count() < 50,
                "{args}"
            );
            let piped = folder.run(args).out;
            assert!(!piped.contains('\u{1b}') && piped.contains(" 2500"));
            let full = on_terminal(&format!("NO_COLOR=1 lbcert {args} --full 2> /dev/null"));
            assert_eq!(full.out.replace('\r', ""), piped, "{args}");
        }
    }
}
