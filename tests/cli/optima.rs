//! The known least flips and gaps of voting tables and food webs, from the folder in `LBCERT_DATA`.

use std::path::PathBuf;

use serde_json::Value;

use crate::support::{Folder, skip};

/// The published values for this table, 1,206 flips and 1,759 gaps, cannot be reached on the file.
/// These are the least over all 10! orders of its columns.
const ASSEMBLY: [f64; 2] = [1207.0, 1761.0];

#[test]
fn the_exact_fit_proves_every_known_optimum_even_from_its_first_order() {
    let Some(root) = std::env::var_os("LBCERT_DATA").map(PathBuf::from) else {
        return skip("the optima of fit: LBCERT_DATA is not set");
    };
    let optima: Value =
        serde_json::from_slice(&std::fs::read(root.join("optima.json")).unwrap()).unwrap();
    let (folder, mut proven) = (Folder::new(), 0);
    for (file, known) in optima["files"].as_object().unwrap() {
        for (cost, of_assembly) in ["flips", "gaps"].into_iter().zip(ASSEMBLY) {
            let Some(least) = known[cost].as_f64() else { continue };
            let least = if file == "axis/assembly.csv" { of_assembly } else { least };
            let transpose = if known["transpose"] == true { " --transpose" } else { "" };
            folder.write("table.csv", std::fs::read(root.join(file)).unwrap());
            let answer = folder
                .answer(&format!("fit table.csv --cost {cost} --exact --effort 0{transpose}"));
            let bounds = ["lower_bound", "total"].map(|it| answer[it].as_f64().unwrap());
            assert_eq!((bounds, &answer["optimal"]), ([least; 2], &true.into()), "{file}, {cost}");
            proven += 1;
        }
    }
    assert!(proven >= 41, "{proven}");
}
