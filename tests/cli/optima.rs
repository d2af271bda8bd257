//! The least known costs of fits and repairs of real data, from the folder in `LBCERT_DATA`.

use std::path::PathBuf;

use serde_json::Value;

use crate::support::{Folder, skip};

/// The published values for this table, 1,206 flips and 1,759 gaps, cannot be reached on the file.
/// These are the least over all 10! orders of its columns.
const ASSEMBLY: [f64; 2] = [1207.0, 1761.0];

/// Calls `test` with each file's name, what is known of it, and a way to ask it a question such as
/// `fit --exact`. `test` counts the values that it has tried, and there must be `fewest` in all.
fn each_file(fewest: usize, test: impl Fn(&str, &Value, &dyn Fn(&str) -> Value) -> usize) {
    let Some(root) = std::env::var_os("LBCERT_DATA").map(PathBuf::from) else {
        return skip("the known optima: LBCERT_DATA is not set");
    };
    let optima: Value =
        serde_json::from_slice(&std::fs::read(root.join("optima.json")).unwrap()).unwrap();
    let (folder, mut tried) = (Folder::new(), 0);
    for (file, known) in optima["files"].as_object().unwrap() {
        let name = file.replace('/', "-");
        folder.write(&name, std::fs::read(root.join(file)).unwrap());
        let transpose = if known["transpose"] == true { " --transpose" } else { "" };
        tried += test(file, known, &|question| {
            folder.answer(&(question.replacen(' ', &format!(" {name} "), 1) + transpose))
        });
    }
    assert!(tried >= fewest, "{tried}");
}

#[test]
fn the_exact_fit_proves_every_known_optimum_even_from_its_first_order() {
    each_file(41, |file, known, ask| {
        let mut proven = 0;
        for (cost, of_assembly) in ["flips", "gaps"].into_iter().zip(ASSEMBLY) {
            let Some(least) = known[cost].as_f64() else { continue };
            let least = if file == "axis/assembly.csv" { of_assembly } else { least };
            let answer = ask(&format!("fit --cost {cost} --exact --effort 0"));
            let bounds = ["lower_bound", "total"].map(|it| answer[it].as_f64().unwrap());
            assert_eq!((bounds, &answer["optimal"]), ([least; 2], &true.into()), "{file}, {cost}");
            proven += 1;
        }
        proven
    });
}

#[test]
fn the_default_search_reaches_the_fewest_known_gaps() {
    each_file(2, |file, known, ask| {
        let Some(most) = known["gaps_at_most"].as_f64() else { return 0 };
        let total = ask("fit --cost gaps")["total"].as_f64().unwrap();
        assert!(total <= most, "{file}: {total}");
        1
    });
}

#[test]
fn the_exact_repair_proves_every_known_optimum() {
    each_file(25, |file, known, ask| {
        let mut proven = 0;
        for (key, flags) in [
            ("rows", "rows"),
            ("columns", "columns"),
            ("vertices_interval", "vertices"),
            ("vertices_chordal", "vertices --class chordal"),
        ] {
            let Some(least) = known[key].as_f64() else { continue };
            let answer = ask(&format!("repair --exact --drop {flags}"));
            let bounds = ["lower_bound", "dropped_weight"].map(|it| answer[it].as_f64().unwrap());
            assert_eq!((bounds, &answer["optimal"]), ([least; 2], &true.into()), "{file}, {key}");
            proven += 1;
        }
        proven
    });
}
