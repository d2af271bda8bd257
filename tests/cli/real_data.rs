//! Published genomes, graves, food webs and graphs, from the folder in `LBCERT_DATA`.

use std::path::PathBuf;

use serde_json::{Map, Value};

use crate::anges::structure;
use crate::support::{Folder, files_in, skip, strings};

/// A folder with the data in it, and what is known about each file.
pub fn data(test: &str) -> Option<(Folder, Map<String, Value>)> {
    let Some(root) = std::env::var_os("LBCERT_DATA").map(PathBuf::from) else {
        skip(&format!("{test}: LBCERT_DATA is not set"));
        return None;
    };
    let expected: Value =
        serde_json::from_slice(&std::fs::read(root.join("expected.json")).unwrap()).unwrap();
    let (folder, files) = (Folder::new(), expected["files"].as_object().unwrap().clone());
    for part in
        std::fs::read_dir(&root).unwrap().map(|it| it.unwrap().path()).filter(|it| it.is_dir())
    {
        let name = part.file_name().unwrap().to_str().unwrap();
        folder.copy(&part, name);
    }
    folder.copy(&root.join("anges/reference"), "reference");
    Some((folder, files))
}

fn genomes(files: &Map<String, Value>) -> impl Iterator<Item = (&String, &Value)> {
    files.iter().filter(|(_, known)| known["format"] == "acs")
}

#[track_caller]
fn assert_weight(found: &Value, known: &Value) {
    assert!(
        (found.as_f64().unwrap() - known.as_f64().unwrap()).abs() < 1e-6,
        "{found} is not {known}"
    );
}

#[test]
fn a_table_or_genome_without_a_known_verdict_reads_with_no_flag_and_gets_a_checked_answer() {
    let Some((folder, files)) = data("the data without known verdicts") else { return };
    let parts = std::fs::read_dir(folder.path("")).unwrap().map(|it| it.unwrap().path());
    for part in parts.filter(|it| it.is_dir() && !it.ends_with("reference")) {
        for file in files_in(&part) {
            let file = file.strip_prefix(folder.path("")).unwrap().to_str().unwrap();
            if !files.contains_key(file) {
                assert!(!strings(&folder.answer(&format!("repair {file}"))["order"]).is_empty());
            }
        }
    }
}

#[test]
fn every_file_reads_with_no_flag_and_gives_the_known_size_and_verdict() {
    let Some((folder, files)) = data("the verdicts on real data") else { return };
    for (file, known) in &files {
        let mut cases = Vec::new();
        if known["kind"] == "graph" {
            let size = format!("{} vertices, {} edges", known["vertices"], known["edges"]);
            assert_eq!(
                folder.answer(&format!("chordal {file}"))["holds"],
                known["chordal"],
                "{file}"
            );
            cases.push(("interval", size, &known["interval"]));
        }
        if let Some(known) = known.get("as_matrix").or(known.get("c1p").map(|_| known)) {
            let of = |key: &str| known.get(format!("{key}_without_t")).unwrap_or(&known[key]);
            let size =
                format!("{} rows, {} columns, {} ones", of("rows"), of("columns"), of("ones"));
            let transposed = folder.answer(&format!("c1p {file} --transpose --odd-cycle"));
            assert_eq!(transposed["holds"], known["c1p_transposed"], "{file}");
            cases.push(("c1p", size, &known["c1p"]));
        }
        assert!(!cases.is_empty());
        for (command, size, holds) in cases {
            let read = format!(
                "{size}, read as {}",
                known["format"].as_str().unwrap().replace("table", "a table")
            );
            let run = folder.run(&format!("{command} {file}"));
            assert_eq!(run.exits(i32::from(holds == false)).says(&read).err, "");
            folder.pipe(folder.read(file), &format!("{command} -")).says(&read);
            assert_eq!(&folder.answer(&format!("{command} {file}"))["holds"], holds, "{file}");
        }
    }
}

#[test]
fn conflicts_and_their_trees_are_those_of_anges() {
    let Some((folder, files)) = data("the conflicts of real genomes") else { return };
    for (file, known) in genomes(&files) {
        let answer = folder.answer(&format!("conflicts {file} --anges-tree out"));
        assert_eq!(
            answer["conflicts"].as_array().unwrap().len(),
            known["non_c1p_overlap_components"]
        );
        let extension = if known["c1p"] == true { "pqtree" } else { "pqrtree" };
        let reference = file.replace("anges/", "reference/").replace("acs", extension);
        let tree = structure(&folder.read("out"));
        assert_eq!(tree.len(), known["cars_before_discarding"], "{file}");
        assert_eq!(tree, structure(&folder.read(&reference)), "{file}");
    }
}

#[test]
fn the_greedy_repair_drops_the_rows_that_anges_drops() {
    let Some((folder, files)) = data("the greedy repair of real genomes") else { return };
    for (file, known) in genomes(&files) {
        let flags = "--explain --anges-tree out --kept kept.acs --dropped dropped.acs";
        let (answer, known) = (folder.answer(&format!("repair {file} {flags}")), &known["greedy"]);
        let dropped = answer["dropped"].as_array().unwrap();
        let ids: Vec<_> = dropped.iter().map(|it| it["row"].as_str().unwrap()).collect();
        assert_eq!(ids, strings(&known["discarded_ids"]), "{file}");
        assert!(dropped.iter().all(|it| it["tucker"].is_object()));
        assert_weight(&answer["dropped_weight"], &known["discarded_weight"]);

        let tree = structure(&folder.read("out"));
        assert_eq!(tree.len(), known["cars"], "{file}");
        let lines = |text: String| {
            let mut lines: Vec<_> = text.lines().map(str::to_owned).collect();
            lines.sort();
            lines
        };
        assert_eq!(
            lines(folder.read("kept.acs") + &folder.read("dropped.acs")),
            lines(folder.read(file))
        );
        folder.run("c1p kept.acs").exits(0);
        if file.contains("monocots") {
            assert_eq!(tree, structure(&folder.read("reference/monocots.pqtree")));
            assert_eq!(
                lines(folder.read("dropped.acs")),
                lines(folder.read("reference/monocots.discarded.acs"))
            );
        }
    }
}

#[test]
fn the_exact_repair_proves_the_least_weight() {
    let Some((folder, files)) = data("the exact repair of real genomes") else { return };
    for (file, known) in genomes(&files) {
        let answer = folder.answer(&format!("repair {file} --exact --explain"));
        assert_eq!(answer["optimal"], true, "{file}");
        assert_weight(&answer["dropped_weight"], &known["least_discarded_weight"]);
        assert_weight(&answer["lower_bound"], &known["least_discarded_weight"]);
    }
}

#[test]
fn a_search_that_is_cut_short_brackets_the_least_weight() {
    let Some((folder, files)) = data("the time limit on real data") else { return };
    for (file, known) in &files {
        if let Some(least) = known["fewest_rows_to_drop_transposed"].as_f64() {
            let answer =
                folder.answer(&format!("repair {file} --transpose --exact --time-limit 0.3"));
            let [lower, upper] =
                ["lower_bound", "dropped_weight"].map(|it| answer[it].as_f64().unwrap());
            assert!(
                lower <= least && least <= upper && (answer["optimal"] == false || upper == least),
                "{answer}"
            );
        }
    }
}
