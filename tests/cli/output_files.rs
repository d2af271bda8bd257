//! Output files are written as by the shell's `>`, whole or not at all, and never over an input or
//! a log.

use std::fs;

use crate::support::{Folder, files_in};

#[test]
fn kept_and_dropped_rows_are_written_as_they_came() {
    let folder = Folder::new();
    folder
        .run("repair genes.csv --weights support.csv --kept kept.csv.gz --dropped dropped.csv")
        .exits(0);
    let input = folder.read("genes.csv");
    let lines: Vec<_> = input.lines().collect();
    assert_eq!(folder.read("dropped.csv"), format!("{}\n{}\n", lines[0], lines[8]));
    assert_eq!(fs::read(folder.path("kept.csv.gz")).unwrap()[..2], [0x1f, 0x8b]);
    folder.run("c1p kept.csv.gz").exits(0).says("7 rows, 8 columns");
}

#[test]
fn a_refused_output_changes_nothing() {
    let folder = Folder::new();
    fs::hard_link(folder.path("genes.csv"), folder.path("alias.csv")).unwrap();
    let state = || {
        files_in(&folder.path(""))
            .into_iter()
            .map(|it| (fs::read(&it).unwrap(), it))
            .collect::<Vec<_>>()
    };
    let before = state();
    for (flags, cause) in [
        ("--kept genes.csv", "an input"),
        ("--svg ./genes.csv", "an input"),
        ("--dropped alias.csv", "an input"),
        ("--weights support.csv --anges-tree support.csv", "an input"),
        ("--kept new.csv --dropped ./new.csv", "two outputs"),
        ("--kept net.edges --svg ./net.edges", "two outputs"),
        ("--kept new/", "new/"),
        ("--kept net.edges --dropped absent/new.csv", "absent"),
        ("--svg .", "directory"),
        ("--svg -", "file name"),
        ("--kept net.edges --weights absent.csv", "absent.csv"),
    ] {
        assert_eq!(
            folder.run(&format!("repair genes.csv {flags}")).exits(2).complains(cause).out,
            ""
        );
        assert!(state() == before, "{flags}");
    }
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{MetadataExt, symlink};

    use super::*;

    pub const REPAIR: &str = "lbcert repair genes.csv";

    /// What `flag` writes to a new file, and the answer that goes with it.
    pub fn output_and_answer(folder: &Folder, flag: &str) -> (String, String) {
        let run = folder.shell(&format!("{REPAIR} {flag} fresh"));
        let output = folder.read("fresh");
        fs::remove_file(folder.path("fresh")).unwrap();
        assert!(!output.is_empty() && !run.exits(0).out.is_empty());
        (output, run.out)
    }

    pub fn kept(folder: &Folder) -> String {
        output_and_answer(folder, "--kept").0
    }

    pub fn inode(folder: &Folder, name: &str) -> u64 {
        fs::metadata(folder.path(name)).unwrap().ino()
    }

    #[test]
    fn a_file_that_the_command_was_given_open_loses_nothing() {
        let folder = Folder::new();
        symlink("f", folder.path("link")).unwrap();
        for flag in ["--kept", "--dropped", "--svg", "--anges-tree"] {
            let (output, answer) = output_and_answer(&folder, flag);
            for (fd, names, answer) in [
                (1, &["f", "link", "/dev/stdout", "/dev/fd/1"][..], &*answer),
                (2, &["f", "/dev/stderr"], ""),
                (3, &["f", "/dev/fd/3"], ""),
            ] {
                for name in names {
                    for (arrow, old) in [(">", ""), (">>", "old\n")] {
                        let run = format!("{REPAIR} {flag} {name}");
                        let line = format!(
                            "{{ echo before >&{fd}; {run} && echo after >&{fd}; }} {fd}{arrow} f"
                        );
                        folder.write("f", "old\n").shell(&line).exits(0);
                        let all = format!("{old}before\n{output}{answer}after\n");
                        assert_eq!(folder.read("f"), all, "{line}");
                    }
                }
            }
        }
    }

    #[test]
    fn pipes_devices_and_logs_take_one_output_after_another() {
        let folder = Folder::new();
        let (dropped, answer) = output_and_answer(&folder, "--dropped");
        let both = kept(&folder) + &dropped;
        let twice = |name: &str| format!("{REPAIR} --kept {name} --dropped {name}");
        assert_eq!(folder.shell(&twice("/dev/null")).exits(0).out, answer);
        assert_eq!(folder.shell(&twice("/dev/stdout")).exits(0).out, both.clone() + &answer);
        assert_eq!(folder.shell(&twice("/dev/stderr")).exits(0).err, both);
        folder.shell(&format!("{} 3>> log", twice("log"))).exits(0);
        assert_eq!(folder.read("log"), both);
    }

    #[test]
    fn a_fifo_is_written_and_stays_one() {
        let folder = Folder::new();
        let line = format!("mkfifo p; cat p > got & {REPAIR} --kept p && wait && test -p p");
        folder.shell(&line).exits(0);
        assert_eq!(folder.read("got"), kept(&folder));
    }

    #[test]
    fn links_are_followed_and_stay_links() {
        let folder = Folder::new();
        folder.shell("mkdir sub; ln -s sub/second first; ln -s ../sub/end sub/second").exits(0);
        // The chain dangles at first, and then leads to a file.
        for flag in ["--svg", "--kept"] {
            folder.shell(&format!("{REPAIR} {flag} first")).exits(0);
            assert!(folder.path("first").is_symlink() && folder.path("sub/second").is_symlink());
            assert_eq!(folder.read("sub/end"), output_and_answer(&folder, flag).0);
        }
    }

    #[test]
    fn a_clash_is_found_under_any_name() {
        let folder = Folder::new();
        let links = "ln -s genes.csv input; ln -s new dangling; ln -s . here; ln net.edges twin; \
                     ln -s loop loop; ln -s absent/new astray";
        folder.shell(links).exits(0);
        let state = || folder.shell("ls -Ai; cat genes.csv net.edges").out;
        let before = state();
        for (args, cause) in [
            ("genes.csv --svg input", "an input"),
            ("input --svg here/genes.csv", "an input"),
            ("- --kept genes.csv < genes.csv", "an input"),
            ("/dev/stdin --kept genes.csv < genes.csv", "an input"),
            ("genes.csv --kept /dev/stdout >> genes.csv", "an input"),
            ("genes.csv --kept new --dropped dangling", "two outputs"),
            ("genes.csv --kept new --dropped here/new", "two outputs"),
            ("genes.csv --kept net.edges --dropped twin", "two outputs"),
            ("genes.csv --kept loop", "cannot write loop"),
            ("genes.csv --kept astray", "cannot write astray"),
            ("genes.csv --kept /dev/fd/9 9>&-", "cannot write /dev/fd/9"),
        ] {
            folder.shell(&format!("lbcert repair {args}")).exits(2).complains(cause);
            assert_eq!(state(), before, "{args}");
        }
    }

    #[test]
    fn hard_links_stay_one_file() {
        let folder = Folder::new();
        fs::hard_link(folder.write("f", "").path("f"), folder.path("twin")).unwrap();
        for old in ["shorter".to_owned(), "longer".repeat(1000)] {
            folder.write("f", old).shell(&format!("{REPAIR} --kept f")).exits(0);
            assert_eq!(inode(&folder, "f"), inode(&folder, "twin"));
            assert_eq!(folder.read("twin"), kept(&folder));
        }
    }

    #[test]
    fn an_old_file_keeps_its_mode_and_a_new_one_obeys_the_umask() {
        let folder = Folder::new();
        let line = format!("chmod 664 old; umask 027; {REPAIR} --kept old --dropped new");
        folder.write("old", "old").shell(&line).exits(0);
        let mode = |name| fs::metadata(folder.path(name)).unwrap().mode() & 0o7777;
        assert_eq!([mode("old"), mode("new")], [0o664, 0o640]);
    }

    #[test]
    fn a_write_that_fails_half_way_leaves_the_old_files() {
        let rows: String = (0..5000).map(|it| format!("{it} {}\n", it + 1)).collect();
        // A file with a second name is written in place. Only `kept` exceeds the limit.
        for setup in ["true", "ln tree a", "ln kept b", "ln tree a; ln kept b"] {
            let folder = Folder::new();
            folder.write("m.sets", &rows).write("kept", "old").write("tree", "old");
            folder.shell(&format!("touch -t 200001010000 kept tree; {setup}")).exits(0);
            let state = || folder.shell("ls -Ali; cat kept tree").out;
            let before = state();
            let line = "ulimit -f 60; lbcert repair m.sets --anges-tree tree --kept kept";
            folder.shell(line).exits(2).complains("cannot write kept");
            assert_eq!(state(), before, "{setup}");
        }
    }
}

#[cfg(target_os = "linux")]
mod linux {
    use std::fs::File;
    use std::io::{Read, Write};
    use std::os::unix::fs::{MetadataExt, chown};

    use super::unix::{REPAIR, inode, kept};
    use super::*;
    use crate::support::{Run, has_program, skip};

    const NOBODY: u32 = 65534;

    fn is_root(folder: &Folder) -> bool {
        fs::metadata(folder.path("")).unwrap().uid() == 0
    }

    /// Runs a line with no right to override permissions. Root gives up its capabilities for it.
    fn unprivileged(folder: &Folder, line: &str) -> Option<Run> {
        if !is_root(folder) {
            return Some(folder.shell(line));
        }
        has_program("setpriv", "a run without privileges").then(|| {
            folder.shell(&format!("setpriv --bounding-set=-all --inh-caps=-all sh -c '{line}'"))
        })
    }

    fn owner_and_mode(folder: &Folder, name: &str) -> (u32, u32, u32) {
        let metadata = fs::metadata(folder.path(name)).unwrap();
        (metadata.uid(), metadata.gid(), metadata.mode())
    }

    #[test]
    fn a_reader_of_the_old_file_sees_it_whole() {
        let folder = Folder::new();
        let reader = File::open(folder.write("f", "old").path("f")).unwrap();
        folder.shell(&format!("{REPAIR} --kept f")).exits(0);
        assert_eq!(std::io::read_to_string(reader).unwrap(), "old");
        assert_eq!(folder.read("f"), kept(&folder));
    }

    // In the next tests this process is the other program. The command does not inherit its files.
    #[test]
    fn the_log_of_another_program_is_added_to() {
        let folder = Folder::new();
        let path = folder.write("log", "before\n").path("log");
        let mut log = File::options().append(true).open(path).unwrap();
        folder.shell(&format!("{REPAIR} --kept log")).exits(0);
        log.write_all(b"after\n").unwrap();
        assert_eq!(folder.read("log"), format!("before\n{}after\n", kept(&folder)));
    }

    #[test]
    fn a_file_that_another_program_would_write_over_is_refused() {
        let folder = Folder::new();
        for old in ["", "before\n"] {
            let mut log = File::create(folder.path("log")).unwrap();
            log.write_all(old.as_bytes()).unwrap();
            folder.shell(&format!("{REPAIR} --dropped log")).exits(2).complains("another program");
            log.write_all(b"after\n").unwrap();
            assert_eq!(folder.read("log"), format!("{old}after\n"));
        }
    }

    #[test]
    fn a_caller_reads_the_output_from_its_open_temporary_file() {
        let folder = Folder::new();
        let mut file = tempfile::NamedTempFile::new_in(folder.path("")).unwrap();
        fs::write(file.path(), "old").unwrap();
        folder.shell(&format!("{REPAIR} --kept {}", file.path().display())).exits(0);
        let mut text = String::new();
        file.read_to_string(&mut text).unwrap();
        assert_eq!(text, kept(&folder));
    }

    #[test]
    fn a_program_that_cannot_be_inspected_keeps_its_log() {
        let folder = Folder::new();
        if !is_root(&folder) {
            return skip("a hidden program's log: it takes root");
        }
        let path = folder.write("log", "before\n").path("log");
        let mut log = File::options().append(true).open(path).unwrap();
        // A process may not inspect one that has more capabilities.
        let Some(run) = unprivileged(&folder, &format!("{REPAIR} --kept log")) else { return };
        run.exits(0);
        log.write_all(b"after\n").unwrap();
        assert!(folder.read("log").ends_with(&(kept(&folder) + "after\n")));
    }

    #[test]
    fn a_file_or_folder_that_may_not_be_written_is_refused() {
        let folder = Folder::new();
        folder.write("f", "old").shell("chmod 444 f; mkdir -m 555 closed").exits(0);
        let mut names = vec!["f", "closed/new"];
        if is_root(&folder) {
            chown(folder.write("theirs", "old").path("theirs"), Some(NOBODY), Some(NOBODY))
                .unwrap();
            folder.shell("chmod 644 theirs").exits(0);
            names.push("theirs");
        }
        let state = || folder.shell("ls -AliR").out;
        let before = state();
        for name in names {
            let line = format!("{REPAIR} --kept net.edges --dropped {name}");
            let Some(run) = unprivileged(&folder, &line) else { return };
            assert_eq!(run.exits(2).complains("Permission denied").out, "");
            assert_eq!(state(), before, "{name}");
        }
    }

    #[test]
    fn a_writable_file_in_a_closed_folder_is_written() {
        let folder = Folder::new();
        folder.shell("mkdir closed; echo old > closed/f; chmod 555 closed").exits(0);
        let run = unprivileged(&folder, &format!("{REPAIR} --kept closed/f"));
        folder.shell("chmod 755 closed").exits(0);
        let Some(run) = run else { return };
        run.exits(0);
        assert_eq!(folder.read("closed/f"), kept(&folder));
    }

    #[test]
    fn owner_group_and_mode_end_as_after_the_shell() {
        let folder = Folder::new();
        // The owner if it is another user, the mode, and whether root's privileges are used.
        let mut cases = vec![(None, "6755", false), (None, "200", false)];
        if is_root(&folder) {
            let theirs = [("6755", true), ("444", true), ("666", false), ("6777", false)];
            cases.extend(theirs.map(|(mode, is_privileged)| (Some(NOBODY), mode, is_privileged)));
        } else {
            skip("other users' files: they take root");
        }
        for (owner, mode, is_privileged) in cases {
            for name in ["ours", "shells"] {
                chown(folder.write(name, "old").path(name), owner, owner).unwrap();
            }
            folder.shell(&format!("chmod {mode} ours shells")).exits(0);
            let line = format!("{REPAIR} --kept ours && echo new > shells");
            let run = match is_privileged {
                true => Some(folder.shell(&line)),
                false => unprivileged(&folder, &line),
            };
            let Some(run) = run else { return };
            run.exits(0);
            let [ours, shells] = ["ours", "shells"].map(|it| owner_and_mode(&folder, it));
            assert_eq!(ours, shells, "{mode}");
            let written = folder.shell("chmod 600 ours; cat ours; rm -f ours shells");
            assert_eq!(written.out, kept(&folder), "{mode}");
        }
    }

    /// `u::rw-,u:nobody:r--,g::---,m::r--,o::---` as Linux stores it.
    fn acl() -> Vec<u8> {
        let mut bytes = 2u32.to_le_bytes().to_vec();
        for (tag, rights, id) in
            [(1u16, 6u16, !0), (2, 4, NOBODY), (4, 0, !0), (16, 4, !0), (32, 0, !0)]
        {
            bytes.extend([tag.to_le_bytes(), rights.to_le_bytes()].concat());
            bytes.extend(id.to_le_bytes());
        }
        bytes
    }

    #[test]
    fn attributes_and_acls_are_neither_lost_nor_gained() {
        const ACL: &str = "system.posix_acl_access";

        let folder = Folder::new();
        folder.write("marked", "old").write("plain", "old");
        for (name, key, value) in [
            ("marked", "user.origin", b"survey".to_vec()),
            ("marked", ACL, acl()),
            ("", "system.posix_acl_default", acl()),
        ] {
            if let Err(error) = xattr::set(folder.path(name), key, &value) {
                return skip(&format!("{key}: {error}"));
            }
        }
        let old_inode = inode(&folder, "marked");
        folder.shell(&format!("{REPAIR} --kept marked --dropped plain")).exits(0);
        let get = |name, key| xattr::get(folder.path(name), key).unwrap();
        assert_eq!(get("marked", "user.origin").unwrap(), b"survey");
        assert_eq!([get("marked", ACL), get("plain", ACL)], [Some(acl()), None]);
        assert_ne!(inode(&folder, "marked"), old_inode, "the change was not atomic");
    }

    #[test]
    fn a_full_device_leaves_the_old_files() {
        let folder = Folder::new();
        let before = files_in(&folder.write("f", "old").path(""));
        let line = format!("{REPAIR} --svg new --kept f --dropped /dev/full");
        folder.shell(&line).exits(2).complains("cannot write /dev/full");
        assert_eq!((folder.read("f"), files_in(&folder.path(""))), ("old".into(), before));
    }
}
