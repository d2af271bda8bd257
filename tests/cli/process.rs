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
fn a_closed_pipe_does_not_cost_the_other_outputs() {
    let folder = Folder::new();
    let line = "mkfifo pipe; exec 3<> pipe 4> pipe 3<&-; \
                lbcert repair genes.csv --svg /dev/stdout --kept kept.csv >&4";
    assert_eq!(folder.shell(line).exits(141).err, "");
    folder.run("c1p kept.csv").exits(0);
}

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
    use std::os::unix::process::ExitStatusExt;
    use std::process::Child;
    use std::time::Duration;
    use std::{fs, thread};

    use nix::sys::signal::{Signal, kill};
    use nix::unistd::Pid;

    use super::*;
    use crate::support::{files_in, has_program, skip};

    const ENDING: [Signal; 3] = [Signal::SIGINT, Signal::SIGTERM, Signal::SIGHUP];

    /// Runs `line` with the usual meaning of each signal, whatever the tests have inherited.
    fn start(folder: &Folder, line: &str) -> Child {
        let mut command = folder.command("env");
        command.args(["--default-signal", "sh", "-c", line]).stdout(Stdio::piped()).spawn().unwrap()
    }

    fn send(child: &Child, signal: Signal) {
        kill(Pid::from_raw(child.id() as i32), signal).unwrap();
    }

    fn wait_for_search(child: &mut Child) {
        // The handler's thread shows that it has begun.
        while fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().count() < 2 {
            assert!(child.try_wait().unwrap().is_none(), "the command ended by itself");
            thread::sleep(Duration::from_millis(10));
        }
    }

    /// A folder with `hard.sets`, whose exact repair takes very long.
    fn with_hard_matrix() -> Folder {
        let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(1));
        let row =
            |_| format!("{} {} {}\n", random.u32(..150), random.u32(..150), random.u32(..150));
        folder.write("hard.sets", (0..400).map(row).collect::<String>());
        folder
    }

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
        let folder = with_hard_matrix();
        let mut child = start(&folder, "exec lbcert repair hard.sets --exact --json --kept k.sets");
        wait_for_search(&mut child);
        send(&child, Signal::SIGINT);
        let run = Run::of("repair --exact", child.wait_with_output().unwrap());
        assert_eq!(run.exits(0).json()["optimal"], false);
        folder.pipe(&run.out, "check hard.sets -").exits(0);
        folder.run("c1p k.sets").exits(0);
    }

    #[test]
    fn ctrl_c_returns_the_smallest_witness_so_far() {
        let folder = Folder::new();
        let mut child = start(
            folder.write("a.sets", crate::smallest::slow_to_shrink()),
            "exec lbcert c1p a.sets --smallest --json",
        );
        wait_for_search(&mut child);
        send(&child, Signal::SIGINT);
        let run = Run::of("c1p --smallest", child.wait_with_output().unwrap());
        assert_eq!(run.exits(1).json()["smallest"]["optimal"], false);
        folder.pipe(&run.out, "check a.sets -").exits(0);
    }

    #[test]
    fn ctrl_c_keeps_a_fit_whether_it_comes_in_the_search_or_in_the_packing() {
        let folder = with_hard_matrix();
        for flags in ["--effort 100000", "--time-limit 0"] {
            let mut child =
                start(&folder, &format!("exec lbcert fit hard.sets --prove --json {flags}"));
            wait_for_search(&mut child);
            send(&child, Signal::SIGINT);
            let run = Run::of(flags, child.wait_with_output().unwrap());
            folder.pipe(&run.exits(0).out, "check hard.sets - --strict").exits(0);
        }
    }

    #[test]
    fn an_ignored_sigint_stays_ignored() {
        let folder = with_hard_matrix();
        let line = "trap '' INT; echo; exec lbcert repair hard.sets --exact --time-limit 2";
        let (began, mut child) = (std::time::Instant::now(), start(&folder, line));
        child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        while child.try_wait().unwrap().is_none() {
            send(&child, Signal::SIGINT);
            thread::sleep(Duration::from_millis(10));
        }
        Run::of(line, child.wait_with_output().unwrap()).exits(0);
        assert!(began.elapsed() >= Duration::from_secs(2), "the search was stopped");
    }

    #[test]
    fn a_signal_while_a_pipe_is_full_leaves_the_old_files() {
        let folder = Folder::new();
        folder.write("m.sets", path(30_000)).write("old", "old");
        let before = files_in(&folder.path(""));
        for signal in ENDING {
            let line = "exec lbcert repair m.sets --svg old --anges-tree new --kept /dev/stdout";
            let mut child = start(&folder, line);
            child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
            send(&child, signal);
            assert_eq!(child.wait().unwrap().signal(), Some(signal as i32));
            assert_eq!(files_in(&folder.path("")), before);
            assert_eq!(folder.read("old"), "old");
        }
    }

    #[test]
    fn a_signal_waits_until_all_files_have_changed() {
        let folder = Folder::new();
        if folder.shell("strace -o /dev/null true").status != Some(0) {
            return skip("signals during a write: strace does not run");
        }
        let outputs = "--svg new --kept replaced --dropped linked";
        folder.write("linked", "old").shell("ln linked twin").exits(0);
        let state = || folder.shell("ls -A; cat new replaced twin").out;
        // After a search, Ctrl-C has a handler on a second thread.
        for search in ["", "--exact "] {
            folder.run(&format!("repair genes.csv {search}{outputs}")).exits(0);
            let complete = state();
            for signal in ENDING {
                folder.write("replaced", "old").write("linked", "old").shell("rm new").exits(0);
                // The signal comes when the first temporary file is full.
                let line = format!(
                    "exec strace -o /dev/null -e inject=fsync:signal={signal}:when=1 \
                     lbcert repair genes.csv {search}{outputs}"
                );
                let status = start(&folder, &line).wait_with_output().unwrap().status;
                // The handler may come too late to end a command that has little left to do.
                let is_handled = signal == Signal::SIGINT && !search.is_empty();
                assert!(is_handled || status.signal() == Some(signal as i32), "{line}: {status}");
                assert_eq!(state(), complete, "{line}");
            }
        }
    }

    #[test]
    fn running_out_of_memory_at_any_point_leaves_the_old_files() {
        let folder = Folder::new();
        folder.write("m.sets", path(5000)).write("old", "old").write("linked", "old");
        folder.shell("ln linked twin").exits(0);
        let before = files_in(&folder.path(""));
        let mut refusals = 0;
        for kilobytes in (4096..262_144).step_by(256) {
            let outputs = "--svg old --anges-tree linked --kept new.gz";
            let run =
                folder.shell(&format!("ulimit -v {kilobytes}; lbcert repair m.sets {outputs}"));
            if folder.path("new.gz").exists() {
                assert!(folder.read("old").ends_with("</svg>\n") && folder.read("twin") != "old");
                break;
            }
            refusals += usize::from(run.err.contains("out of memory"));
            assert_eq!([folder.read("old"), folder.read("twin")], ["old", "old"]);
            assert_eq!(files_in(&folder.path("")), before, "{kilobytes} kB");
        }
        assert!(refusals > 0);
        assert_eq!(files_in(&folder.path("")).len(), before.len() + 1);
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
