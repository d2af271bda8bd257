//! The manual's examples are run, and must print what it shows and draw its pictures.
//!
//! `LBCERT_BLESS=1 cargo test --test cli docs` rewrites them instead.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Folder, ROOT, files_in, has_program};

fn pages() -> Vec<PathBuf> {
    let folders = ["", "docs", "docs/problems"].map(|it| files_in(&Path::new(ROOT).join(it)));
    folders.concat().into_iter().filter(|it| it.extension().is_some_and(|it| it == "md")).collect()
}

/// Examples that build or install are not run.
fn is_runnable(command: &str) -> bool {
    match command.split(' ').next() {
        Some("nauty-geng") => has_program("nauty-geng", "an example in the manual"),
        first => matches!(first, Some("lbcert" | "cat" | "printf" | "sed")),
    }
}

/// The page, with the present output under each `$` line, and the number of those that were run.
fn rerun(page: &str, folder: &Folder) -> (String, usize) {
    let (mut fresh, mut count, mut is_output) = (String::new(), 0, false);
    for line in page.split_inclusive('\n') {
        let command = line.strip_prefix("$ ").map(str::trim_end);
        is_output &= command.is_none() && !line.starts_with("```");
        if !is_output {
            fresh += line;
        }
        if let Some(command) = command.filter(|it| is_runnable(it)) {
            fresh += &folder.shell(&format!("exec 2>&1; {command}")).out;
            (count, is_output) = (count + 1, true);
        }
    }
    (fresh, count)
}

#[cfg(unix)]
#[test]
fn the_examples_print_and_draw_what_the_manual_shows() {
    let settle = |path: &Path, fresh: &str| match std::env::var_os("LBCERT_BLESS") {
        Some(_) => fs::write(path, fresh).unwrap(),
        None => assert!(
            fs::read_to_string(path).unwrap() == fresh,
            "{} should be:\n{fresh}",
            path.display()
        ),
    };
    let mut total = 0;
    for path in pages() {
        let folder = Folder::new();
        folder.copy(&Path::new(ROOT).join("examples/data"), "examples/data");
        let (fresh, count) = rerun(&fs::read_to_string(&path).unwrap(), &folder);
        settle(&path, &fresh);
        total += count;
        for picture in files_in(&folder.path(""))
            .iter()
            .filter(|it| it.extension().is_some_and(|it| it == "svg"))
        {
            let shown = Path::new(ROOT).join("docs/images").join(picture.file_name().unwrap());
            settle(&shown, &fs::read_to_string(picture).unwrap());
        }
    }
    assert!(total >= 20, "only {total} examples were found");
}

#[test]
fn the_reference_names_every_flag() {
    let (folder, reference) =
        (Folder::new(), fs::read_to_string(Path::new(ROOT).join("docs/cli.md")).unwrap());
    for command in ["c1p", "interval", "chordal", "tree", "conflicts", "fit", "repair", "check"] {
        let help = folder.run(&format!("{command} --help"));
        let words = help.exits(0).says("Examples:").out.split([' ', '\n', ',', ';']);
        for flag in words.filter(|it| it.starts_with("--")) {
            assert!(reference.contains(&format!("`{flag}")), "{command} {flag}");
        }
    }
}
