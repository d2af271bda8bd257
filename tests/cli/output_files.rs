//! Output files are whole or absent, and never replace an input.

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
#[test]
fn links_devices_and_permissions_are_respected() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new();
    folder.shell("lbcert repair - --kept genes.csv < genes.csv").exits(2).complains("an input");
    symlink("genes.csv", folder.path("alias")).unwrap();
    folder.run("c1p genes.csv --svg alias").exits(2).complains("an input");

    symlink("old.svg", folder.write("old.svg", "old").path("link.svg")).unwrap();
    fs::set_permissions(folder.path("old.svg"), fs::Permissions::from_mode(0o640)).unwrap();
    folder.run("c1p genes.csv --svg link.svg").exits(1);
    assert!(folder.path("link.svg").is_symlink() && folder.read("old.svg").starts_with("<svg"));
    assert_eq!(fs::metadata(folder.path("old.svg")).unwrap().permissions().mode() & 0o777, 0o640);

    folder.shell("mkfifo pipe; cat pipe > got & lbcert c1p genes.csv --svg pipe; wait").exits(0);
    assert_eq!(folder.read("got"), folder.read("old.svg"));
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_half_way_leaves_the_old_files() {
    let folder = Folder::new();
    let rows: String = (0..5000).map(|it| format!("{it} {}\n", it + 1)).collect();
    folder.write("m.sets", rows).write("kept", "old").write("tree", "old");
    let before = files_in(&folder.path(""));
    let line = "trap '' XFSZ; ulimit -f 60; lbcert repair m.sets --anges-tree tree --kept kept";
    folder.shell(line).exits(2).complains("cannot write kept");
    assert_eq!([folder.read("kept"), folder.read("tree")], ["old", "old"]);
    assert_eq!(files_in(&folder.path("")), before);
}
