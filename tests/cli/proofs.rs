//! What `check` makes of a repair's packing and branching proof.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::repairs::{KINDS, with_inputs};
use crate::support::{Folder, Run, skip};

/// A triangle with each row twice, so that two rows must go.
const DOUBLED: &str = "p: a b\nq: b c\nr: a c\np2: a b\nq2: b c\nr2: a c\n";

/// The proof is the example in `docs/cli.md`.
fn proof_for_doubled() -> Value {
    let tucker = json!({"family": "I", "rows": ["p", "q", "r"], "columns": ["a", "b", "c"]});
    let second = json!({"family": "I", "rows": ["p2", "q2", "r2"], "columns": ["a", "b", "c"]});
    json!({
        "format": 1, "problem": "repair", "order": ["a", "b", "c"],
        "dropped": [{"row": "r", "weight": 1}, {"row": "r2", "weight": 1}],
        "dropped_weight": 2, "lower_bound": 2, "optimal": true,
        "packing": [{"tucker": tucker, "share": 0.5}, {"tucker": second, "share": 0.5}],
        "branching": {
            "witnesses": [{"tucker": tucker}],
            "twins": [["p2", "p"], ["q2", "q"], ["r2", "r"]],
            "parts": [{"least": 2, "tree": ["p", [], [[0, 2]]]}],
        },
    })
}

fn strictly(folder: &Folder, file: &str, saved: &Value) -> Run {
    folder.pipe(saved.to_string(), &format!("check {file} - --strict --json"))
}

#[test]
fn each_change_to_a_proof_gets_its_verdict() {
    let folder = Folder::new();
    folder.write("a.sets", DOUBLED);
    let changed = |path: &str, value: Value| {
        let mut saved = proof_for_doubled();
        *saved.pointer_mut(path).unwrap() = value;
        strictly(&folder, "a.sets", &saved)
    };
    let part = &proof_for_doubled()["branching"]["parts"][0];
    for (path, value, verdict, proven) in [
        ("/format", json!(1), "right", 2.0),
        ("/packing", Value::Null, "right", 2.0),
        ("/branching/parts/0/tree", json!([[[0, 1.5]]]), "right", 2.0),
        ("/branching/parts/0/tree/0", json!("q"), "right", 2.0),
        ("/branching/parts/0/tree/2/0/1", json!(2.5), "right", 2.0),
        ("/branching", Value::Null, "unverified", 1.0),
        ("/branching/parts", json!([]), "unverified", 1.0),
        ("/branching/parts/0/least", json!(1.5), "unverified", 1.5),
    ] {
        let found = changed(path, value).exits(i32::from(verdict != "right")).json();
        assert_eq!((&found["verdict"], &found["proven_bound"]), (&json!(verdict), &json!(proven)));
    }
    for (path, value, fault) in [
        ("/packing/0/share", json!(1.5), "member 1 of 2, the packing's shares on a row exceed"),
        ("/packing/1/share", json!(-1), "a share cannot be -1"),
        ("/packing/1/tucker/rows/0", json!("q"), "member 2 of 2 is no Tucker submatrix"),
        ("/packing/1/tucker/rows/0", json!("z"), "no row"),
        ("/branching/witnesses/0/tucker/family", json!("II"), "proof, witness 0 is false"),
        (
            "/branching/witnesses/0",
            json!({"obstruction": {"family": "hole", "vertices": []}}),
            "another kind",
        ),
        ("/branching/twins/0/1", json!("q"), "proof, pair 1 of 3 are no twins"),
        ("/branching/twins/2/1", json!("q"), "proof, pair 3 of 3 are no twins"),
        ("/branching/twins", json!([]), "branching proof"),
        ("/branching/parts", json!([part, part]), "proof, part 2 of 2 is"),
        ("/branching/parts/0/least", json!(3), "proof, part 1 of 1 is"),
        ("/branching/parts/0/tree", json!(["p", []]), "branching proof"),
        ("/branching/parts/0/tree", json!([[[0, 2]], []]), "branching proof"),
        ("/branching/parts/0/tree/0", json!("p2"), "branching proof"),
        ("/branching/parts/0/tree/2/0/0", json!(1), "no witness 1"),
        ("/branching/parts/0/tree/2/0/0", json!(1u64 << 32), "no witness"),
        ("/branching/parts/0/tree/2/0/1", json!(1), "branching proof"),
        ("/branching/parts/0/tree/2/0/1", json!(3), "branching proof"),
        ("/lower_bound", json!(3), "exceeds the weight"),
    ] {
        assert_eq!(changed(path, value).exits(1).says(fault).json()["verdict"], "wrong", "{path}");
    }
    for (path, value, complaint) in [
        ("/packing/0/tucker", Value::Null, "missing field `tucker`"),
        ("/branching/parts/0/tree/0", json!(7), "a label, or a list"),
        ("/branching/parts/0", json!({"tree": []}), "missing field `least`"),
    ] {
        changed(path, value).exits(2).complains(complaint);
    }
}

#[test]
fn the_member_at_fault_does_not_give_a_secret_weight_away() {
    let (folder, mut saved) = (Folder::new(), proof_for_doubled());
    saved["input"] = json!({"weights": "w"});
    folder.write("a.sets", DOUBLED).write("w", "q2,0.25\n");
    folder.pipe(saved.to_string(), "check a.sets - --weights w").exits(1).says("member 2 of 2");
    assert!(!folder.pipe(saved.to_string(), "check a.sets -").exits(1).out.contains("2 of 2"));
}

/// Each value in `saved` that is no list or object, by its JSON pointer.
fn leaves(saved: &Value, path: String) -> Vec<String> {
    let below = |key: String, value| leaves(value, format!("{path}/{key}"));
    match saved {
        Value::Array(all) => {
            all.iter().zip(0..).flat_map(|(it, at)| below(format!("{at}"), it)).collect()
        }
        Value::Object(all) => all.iter().flat_map(|(key, it)| below(key.clone(), it)).collect(),
        _ => vec![path],
    }
}

/// The repair of an acs file with its proof, but with a further row dropped. It claims to be optimal.
fn with_one_more_row(mut repair: Value, file: &str) -> Value {
    let dropped = repair["dropped"].as_array_mut().unwrap();
    let mut rows = file.lines().filter_map(|line| line.split_once(';')?.0.split_once('|'));
    let (row, weight) = rows.find(|row| dropped.iter().all(|it| it["row"] != row.0)).unwrap();
    let weight: f64 = weight.parse().unwrap();
    dropped.push(json!({"row": row, "weight": weight}));
    let total = json!(repair["dropped_weight"].as_f64().unwrap() + weight);
    (repair["lower_bound"], repair["dropped_weight"]) = (total.clone(), total);
    repair["regions"] = Value::Null;
    repair
}

#[test]
fn no_change_to_a_proof_proves_more_than_the_optimum() {
    let folder = with_inputs();
    for (file, kind, _) in KINDS {
        let best = folder.answer(&format!("repair {file} {kind} --exact --prove"));
        let paths = ["packing", "branching"].map(|it| leaves(&best[it], format!("/{it}"))).concat();
        let mut refused = 0;
        for path in paths.iter().step_by(paths.len().div_ceil(60)) {
            let mut saved = best.clone();
            let value = saved.pointer_mut(path).unwrap();
            *value = match value.as_f64() {
                Some(number) => json!(number + 1.0),
                None => json!(if value == "a" { "b" } else { "a" }),
            };
            let run = strictly(&folder, file, &saved);
            refused += usize::from(run.status != Some(0));
            if run.status != Some(2) {
                let proven = run.json()["proven_bound"].as_f64();
                assert!(proven <= best["dropped_weight"].as_f64(), "{kind}: {path}");
            }
        }
        assert!(refused >= 5, "{kind}: {refused}");
    }
}

#[test]
fn the_optimum_of_each_genome_is_verified_and_a_heavier_repair_is_refused() {
    let Some(root) = std::env::var_os("LBCERT_DATA").map(PathBuf::from) else {
        return skip("the proofs for genomes: LBCERT_DATA is not set");
    };
    let folder = Folder::new();
    for name in ["amniote.acs", "monocots.acs", "yeast.acs"] {
        folder.write(name, std::fs::read(root.join("anges").join(name)).unwrap());
        let best = folder.answer(&format!("repair {name} --exact --prove"));
        let found = strictly(&folder, name, &best).exits(0).json();
        assert_eq!(
            (&best["optimal"], &found["proven_bound"]),
            (&json!(true), &best["dropped_weight"])
        );

        let heavier = with_one_more_row(best, &folder.read(name));
        let found = strictly(&folder, name, &heavier).exits(1).json();
        assert_eq!(found["unverified"], json!(["lower_bound", "optimal"]), "{name}");
    }
}

#[test]
fn the_plain_answer_says_what_is_proven() {
    let folder = with_inputs();
    let says =
        |flags: &str, text: &str| _ = folder.run(&format!("repair {flags}")).exits(0).says(text);
    says("genes.csv --prove", "No repair weighs less, by a ");
    says("k4.sets --prove", "No repair weighs less than 2, by a packing of");
    says("k4.sets --exact --prove", "No repair weighs less, by a branching proof");
    says("k4.sets --exact --prove --time-limit 0", "The search stopped before");
    let stopped = folder.answer("repair k4.sets --prove --time-limit 0");
    strictly(&folder, "k4.sets", &stopped).exits(0);
    assert_eq!(folder.run("repair k4.sets --prove --time-limit 9").err, "");
}
