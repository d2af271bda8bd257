//! `check` accepts what earlier versions wrote, and nothing that is forged.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::{Value, json};

use crate::support::{Folder, ROOT, files_in, gzip};

/// A folder with the saved certificates and their inputs. These files must never change.
fn fixtures() -> (Folder, Vec<(String, String)>) {
    let (folder, source) = (Folder::new(), Path::new(ROOT).join("tests/fixtures/format-1"));
    folder.copy(&source, "");
    let saved =
        files_in(&source).into_iter().filter(|it| it.extension().is_some_and(|it| it == "json"));
    let with_input = |path: std::path::PathBuf| {
        let name = path.file_name().unwrap().to_str().unwrap().to_owned();
        let first: Value =
            serde_json::from_str(folder.read(&name).lines().next().unwrap()).unwrap();
        (name, first["input"]["file"].as_str().unwrap().to_owned())
    };
    let cases = saved.map(with_input).collect();
    (folder, cases)
}

fn check(folder: &Folder, answer: &Value) -> crate::support::Run {
    folder
        .pipe(answer.to_string(), &format!("check {} -", answer["input"]["file"].as_str().unwrap()))
}

fn saved(folder: &Folder, name: &str) -> Value {
    serde_json::from_str(&folder.read(&format!("{name}.json"))).unwrap()
}

/// The JSON pointer of every label in the proof.
fn label_pointers(value: &Value, at: &str, found: &mut Vec<String>) {
    match value {
        Value::String(_) => found.push(at.to_owned()),
        Value::Array(items) => {
            items
                .iter()
                .enumerate()
                .for_each(|(i, it)| label_pointers(it, &format!("{at}/{i}"), found));
        }
        Value::Object(fields) => {
            for (key, it) in
                fields.iter().filter(|it| !["input", "problem"].contains(&it.0.as_str()))
            {
                label_pointers(it, &format!("{at}/{key}"), found);
            }
        }
        _ => {}
    }
}

#[test]
fn saved_certificates_of_format_1_are_accepted() {
    let ((folder, cases), mut problems) = (fixtures(), BTreeSet::new());
    for (name, input) in cases {
        folder.run(&format!("check {input} {name}")).exits(0).says("Right");
        let first: Value =
            serde_json::from_str(folder.read(&name).lines().next().unwrap()).unwrap();
        problems.insert(format!("{} {}", first["problem"], first["holds"]));
    }
    assert_eq!(problems.len(), 15, "a yes and a no of seven problems, and a repair");
}

#[test]
fn any_unknown_label_or_family_and_any_flipped_verdict_is_wrong() {
    let (folder, cases) = fixtures();
    for (name, _) in cases.iter().filter(|it| it.0 != "stream.json") {
        let (answer, mut pointers) = (saved(&folder, name.trim_end_matches(".json")), Vec::new());
        label_pointers(&answer, "", &mut pointers);
        let changes = pointers.into_iter().map(|it| (it, json!("unheard of")));
        let flip = answer["holds"].as_bool().map(|holds| ("/holds".to_owned(), json!(!holds)));
        for (pointer, value) in changes.chain(flip) {
            let mut forged = answer.clone();
            *forged.pointer_mut(&pointer).unwrap() = value;
            assert_eq!(check(&folder, &forged).status, Some(1), "{name} {pointer}");
        }
    }
}

#[test]
fn forgeries_with_known_labels_are_wrong() {
    type Forge = fn(&mut Value);
    fn list(value: &mut Value) -> &mut Vec<Value> {
        value.as_array_mut().unwrap()
    }
    let cases: &[(&str, Forge)] = &[
        ("c1p-yes", |it| list(&mut it["order"]).swap(0, 4)),
        ("c1p-yes", |it| it["order"][0] = it["order"][1].clone()),
        ("c1p-yes", |it| _ = list(&mut it["order"]).pop()),
        ("c1p-yes", |it| it["odd_cycle"] = json!([])),
        ("c1p-yes", |it| it["input"]["transpose"] = json!(true)),
        ("c1p-no", |it| it["tucker"]["family"] = json!("II")),
        ("c1p-no", |it| list(&mut it["tucker"]["rows"]).swap(0, 1)),
        ("c1p-no", |it| it["tucker"]["pivot"] = json!("amyA")),
        ("c1p-no", |it| _ = list(&mut it["odd_cycle"]).pop()),
        ("c1p-no", |it| it["odd_cycle"][0]["row"] = json!("c7")),
        ("c1p-no", |it| it["odd_cycle"][0]["row"] = json!(null)),
        ("circular-yes", |it| it["problem"] = json!("c1p")),
        ("circular-no", |it| it["tucker"]["pivot"] = json!("entE")),
        ("tree-yes", |it| it["orders"] = json!("9")),
        ("tree-yes", |it| it["root"] = json!(0)),
        ("tree-yes", |it| it["root"] = json!(null)),
        ("tree-yes", |it| it["nodes"][2]["kind"] = json!("p")),
        ("tree-yes", |it| it["nodes"][0]["children"][0] = json!(2)),
        ("tree-yes", |it| it["nodes"][0]["children"][0] = json!(-1)),
        ("tree-yes", |it| it["nodes"][0]["children"][0] = json!(u32::MAX)),
        ("tree-yes", |it| it["list"][1] = it["list"][0].clone()),
        ("tree-yes", |it| list(&mut it["list"][1]).swap(0, 4)),
        ("conflicts-no", |it| it["conflicts"][0]["rows"] = json!([])),
        ("conflicts-no", |it| it["conflicts"] = json!([it["conflicts"][0], it["conflicts"][0]])),
        ("conflicts-no", |it| (it["conflicts"], it["holds"]) = (json!([]), json!(true))),
        ("conflicts-no", |it| {
            (it["conflicts"], it["holds"], it["order"]) = (json!([]), json!(true), json!(null))
        }),
        ("repair", |it| it["dropped_weight"] = json!(0.5)),
        ("repair", |it| it["dropped"] = json!([])),
        ("repair-exact", |it| {
            (it["dropped"], it["dropped_weight"], it["lower_bound"]) =
                (json!([]), json!(0), json!(0))
        }),
        ("repair-exact", |it| {
            (it["dropped"][0]["weight"], it["dropped_weight"]) = (json!(0.4), json!(0.4))
        }),
        ("repair-exact", |it| {
            (it["dropped"], it["dropped_weight"]) =
                (json!([it["dropped"][0], it["dropped"][0]]), json!(0.6))
        }),
        ("repair-exact", |it| list(&mut it["dropped"][0]["tucker"]["columns"]).swap(0, 1)),
        ("repair-exact", |it| it["lower_bound"] = json!(1)),
        ("interval-yes", |it| it["intervals"][0]["right"] = json!(9)),
        ("interval-yes", |it| it["intervals"][0]["right"] = json!(1u64 << 32)),
        ("interval-yes", |it| it["intervals"][0] = it["intervals"][1].clone()),
        ("interval-yes", |it| it["problem"] = json!("unit-interval")),
        ("interval-no", |it| it["obstruction"]["family"] = json!("tent")),
        ("interval-no", |it| it["problem"] = json!("chordal")),
        ("interval-no", |it| list(&mut it["asteroidal"]["paths"]).swap(0, 1)),
        ("interval-no", |it| _ = list(&mut it["asteroidal"]["paths"][0]).remove(1)),
        ("unit-interval-no", |it| it["problem"] = json!("interval")),
        ("chordal-yes", |it| list(&mut it["elimination"]).reverse()),
        ("chordal-yes", |it| _ = list(&mut it["cliques"]).pop()),
        ("chordal-no", |it| list(&mut it["obstruction"]["vertices"]).swap(0, 1)),
    ];
    let (folder, _) = fixtures();
    for (name, forge) in cases {
        let mut forged = saved(&folder, name);
        forge(&mut forged);
        assert_eq!(check(&folder, &forged).status, Some(1), "{forged}");
    }
}

#[test]
fn what_is_no_certificate_is_an_error() {
    let (folder, _) = fixtures();
    let text = folder.read("c1p-yes.json");
    let cases = [
        String::new(),
        "order: a b".to_owned(),
        "[".repeat(100_000),
        text[..text.len() / 2].to_owned(),
        text.repeat(2),
        text.replace("\"format\":1", "\"format\":2"),
        text.replace("\"c1p\"", "\"planar\""),
        text.replace("\"sets\"", "\"xlsx\""),
        text.replace("\"order\"", "\"ordre\""),
        text.replace("\"holds\":true,", ""),
        text.replace("\"holds\":true", "\"holds\":false,\"holds\":true"),
        text.replace("\"dapD\"", "7"),
    ];
    for case in cases {
        folder.pipe(&case, "check clusters.sets -").exits(2).complains("not a certificate");
    }
}

#[test]
fn certificates_from_other_hands_are_accepted() {
    let (folder, _) = fixtures();
    let mut answer = saved(&folder, "interval-yes");
    answer["remark"] = json!({"by": "another program"});
    for interval in answer["intervals"].as_array_mut().unwrap() {
        for end in ["left", "right"] {
            interval[end] = json!((interval[end].as_i64().unwrap() - 2) << 40);
        }
    }
    answer.as_object_mut().unwrap().remove("input");
    let pretty = format!("\u{feff}{answer:#}");
    let utf16: Vec<u8> = pretty.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [pretty.as_bytes(), &utf16, &gzip(pretty.as_bytes())] {
        folder.pipe(bytes, "check talks.edges -").exits(0);
    }
    let bare = r#"{"format": 1, "problem": "conflicts", "holds": true, "conflicts": []}"#;
    folder.pipe(bare, "check clusters.sets -").exits(0);
}

#[test]
fn check_says_what_it_leaves_unverified() {
    let (folder, _) = fixtures();
    for (name, claim) in [
        ("tree-yes", "complete"),
        ("conflicts-no", "complete"),
        ("repair", "optimality"),
        ("repair-exact", "\"lower_bound\" and \"optimal\""),
    ] {
        check(&folder, &saved(&folder, name)).exits(0).says("Not verified").says(claim);
    }
    std::fs::rename(folder.path("support.csv"), folder.path("moved.csv")).unwrap();
    folder
        .run("check genes.csv repair-exact.json")
        .exits(0)
        .says("Not verified: the rows' weights");
    let run = folder.run("check genes.csv repair-exact.json --weights moved.csv");
    assert!(!run.exits(0).out.contains("rows' weights"));
    folder
        .write("other.csv", "c8,2\n")
        .run("check genes.csv repair-exact.json --weights other.csv")
        .exits(1);
}

#[test]
fn other_programs_may_write_nulls_and_whole_numbers_as_floats() {
    let folder = Folder::new();
    folder.write("a.edges", "a b\n");
    let unset = json!({"format": null, "header": null, "transpose": null, "skip": null});
    for input in [json!(null), unset] {
        for (end, status) in
            [(json!(2.0), 0), (json!(1e5), 0), (json!(1.0), 1), (json!(2.5), 2), (json!(1e19), 2)]
        {
            let answer = json!({
                "format": 1, "problem": "interval", "input": input, "holds": true,
                "intervals": [
                    {"vertex": "a", "left": -1.0, "right": end},
                    {"vertex": "b", "left": 2, "right": 3},
                ],
            });
            folder.pipe(answer.to_string(), "check a.edges -").exits(status);
        }
    }
}
