//! The least known flips and gaps of real tables, from the folder in `LBCERT_DATA`.

use std::path::PathBuf;

use serde_json::Value;

use crate::support::{Folder, skip};

/// The published values for this table, 1,206 flips and 1,759 gaps, cannot be reached on the file.
/// These are the least over all 10! orders of its columns.
const ASSEMBLY: [f64; 2] = [1207.0, 1761.0];

/// Calls `test` with each file's name, what is known of it, and a way to fit it with some flags.
/// `test` counts the values that it has tried, and there must be `fewest` in all.
fn each_table(fewest: usize, test: impl Fn(&str, &Value, &dyn Fn(&str) -> Value) -> usize) {
    let Some(root) = std::env::var_os("LBCERT_DATA").map(PathBuf::from) else {
        return skip("the optima of fit: LBCERT_DATA is not set");
    };
    let optima: Value =
        serde_json::from_slice(&std::fs::read(root.join("optima.json")).unwrap()).unwrap();
    let (folder, mut tried) = (Folder::new(), 0);
    for (file, known) in optima["files"].as_object().unwrap() {
        folder.write("table.csv", std::fs::read(root.join(file)).unwrap());
        let transpose = if known["transpose"] == true { " --transpose" } else { "" };
        tried +=
            test(file, known, &|flags| folder.answer(&format!("fit table.csv {flags}{transpose}")));
    }
    assert!(tried >= fewest, "{tried}");
}

#[test]
fn the_exact_fit_proves_every_known_optimum_even_from_its_first_order() {
    each_table(41, |file, known, fit| {
        let mut proven = 0;
        for (cost, of_assembly) in ["flips", "gaps"].into_iter().zip(ASSEMBLY) {
            let Some(least) = known[cost].as_f64() else { continue };
            let least = if file == "axis/assembly.csv" { of_assembly } else { least };
            let answer = fit(&format!("--cost {cost} --exact --effort 0"));
            let bounds = ["lower_bound", "total"].map(|it| answer[it].as_f64().unwrap());
            assert_eq!((bounds, &answer["optimal"]), ([least; 2], &true.into()), "{file}, {cost}");
            proven += 1;
        }
        proven
    });
}

#[test]
fn the_default_search_reaches_the_fewest_known_gaps() {
    each_table(2, |file, known, fit| {
        let Some(most) = known["gaps_at_most"].as_f64() else { return 0 };
        let total = fit("--cost gaps")["total"].as_f64().unwrap();
        assert!(total <= most, "{file}: {total}");
        1
    });
}
