//! Repairs of rows, columns and vertices: their answers, weights and files.

use serde_json::{Value, json};

use crate::support::{Folder, strings};

/// The colour of what is dropped.
const ORANGE: &str = "#d55e00";

/// The flags for each kind of repair, with its file and what it calls an item.
pub const KINDS: [(&str, &str, &str); 5] = [
    ("k4.sets", "--drop rows", "row"),
    ("k4.sets", "--drop columns", "column"),
    ("petersen.edges", "--drop vertices", "vertex"),
    ("petersen.edges", "--drop vertices --class unit", "vertex"),
    ("petersen.edges", "--drop vertices --class chordal", "vertex"),
];

/// A folder with the files of `KINDS`. In each, `a` labels an item of every kind.
pub fn with_inputs() -> Folder {
    let folder = Folder::new();
    folder.write("k4.sets", "a: a b\nq: a c\nr: a d\ns: b c\nt: b d\nu: c d\n");
    let edges = "ab bc cd de ea af bg ch di ej fh hj jg gi if".split(' ');
    let lines = edges.map(|edge| format!("{} {}\n", &edge[..1], &edge[1..]));
    folder.write("petersen.edges", String::from_iter(lines));
    folder
}

fn dropped<'a>(answer: &'a Value, thing: &str) -> Vec<&'a str> {
    answer["dropped"].as_array().unwrap().iter().map(|it| it[thing].as_str().unwrap()).collect()
}

#[test]
fn every_kind_of_repair_passes_its_check_with_any_flags() {
    let folder = with_inputs();
    for ((file, kind, thing), least) in KINDS.into_iter().zip([3.0, 2.0, 4.0, 4.0, 3.0]) {
        let witness = if thing == "vertex" { "obstruction" } else { "tucker" };
        for flags in ["", " --explain", " --prove", " --exact", " --exact --prove --explain"] {
            let question = format!("repair {file} {kind}{flags}");
            let (answer, has) = (folder.answer(&question), |flag| flags.contains(flag));
            let weight = answer["dropped_weight"].as_f64().unwrap();
            assert_eq!(weight, dropped(&answer, thing).len() as f64, "{question}");
            assert!(weight == least || weight > least && !has("--exact"), "{question}: {weight}");
            assert_eq!(answer["dropped"][0][witness].is_object(), has("--explain"), "{question}");
            assert_eq!(answer["packing"][0][witness].is_object(), has("--prove"), "{question}");
            let bound = answer["lower_bound"].as_f64();
            assert_eq!(bound.is_some(), has("--exact") || has("--prove"), "{question}");
            assert!(bound.is_none_or(|it| 0.0 < it && it <= least), "{question}");
            assert_eq!(answer["optimal"].as_bool(), bound.map(|it| it == weight), "{question}");

            let strict =
                folder.pipe(answer.to_string(), &format!("check {file} - --strict --json"));
            strict.exits(i32::from(has("--exact") && !has("--prove")));
            let proven = bound.filter(|_| has("--prove")).unwrap_or(0.0);
            assert_eq!(strict.json()["proven_bound"], proven, "{question}");

            let plain = folder.run(&format!("{question} --svg a.svg"));
            plain.exits(0).says(&format!("Drop {weight} of")).says("cannot join the kept");
            let picture = folder.read("a.svg");
            roxmltree::Document::parse(&picture).unwrap();
            assert!(picture.contains(&format!("{}, weight 1", dropped(&answer, thing)[0])));
            assert!(picture.lines().any(|it| it.starts_with("<rect") && it.contains(ORANGE)));
        }
    }
}

#[test]
fn each_kind_has_its_problem_and_its_yes() {
    let folder = with_inputs();
    let columns = folder.answer("repair k4.sets --drop columns");
    let mut all = [strings(&columns["order"]), dropped(&columns, "column")].concat();
    all.sort_unstable();
    assert_eq!((&columns["problem"], all), (&json!("drop-columns"), vec!["a", "b", "c", "d"]));
    let turned = folder.answer("repair k4.sets --drop columns --transpose --exact");
    assert!(dropped(&turned, "column").iter().all(|it| "aqrstu".contains(it)), "{turned}");
    assert_eq!(strings(&turned["order"]).len() + dropped(&turned, "column").len(), 6);

    for (class, yes, kept) in
        [("interval", "intervals", 5), ("unit", "intervals", 5), ("chordal", "elimination", 6)]
    {
        let question = format!("repair net.edges --drop vertices --class {class}");
        let answer = folder.answer(&question);
        assert_eq!(
            (&answer["problem"], &answer["class"]),
            (&json!("drop-vertices"), &json!(class))
        );
        assert_eq!(answer[yes].as_array().unwrap().len(), kept);
        folder.run(&question).says(if kept == 6 { "Nothing to drop" } else { "other vertices" });
    }
    for (name, flags) in [("empty.sets", "columns"), ("empty.edges", "vertices")] {
        let question = format!("repair {name} --drop {flags} --exact --prove");
        assert_eq!(folder.write(name, "").answer(&question)["optimal"], true);
        folder.run(&format!("{question} --svg a.svg")).exits(0).says("Nothing to drop");
    }
}

#[test]
fn weights_name_what_is_dropped_and_are_not_taken_on_trust() {
    let folder = with_inputs();
    for (file, kind, thing) in KINDS {
        let question = format!("repair {file} {kind} --exact --prove --weights w");
        folder.write("w", format!("{thing},weight\na,9\n"));
        assert!(!dropped(&folder.answer(&question), thing).contains(&"a"), "{question}");
        let answer = folder.write("w", "a,0.25\n").answer(&question);
        assert!(dropped(&answer, thing).contains(&"a"), "{question}");

        let check =
            |flags: &str| folder.pipe(answer.to_string(), &format!("check {file} -{flags}"));
        check(" --strict --weights w").exits(0).complains("no weight for ");
        check("").exits(0).complains("the certificate chose this file");
        let blind = check(" --strict --json").exits(1).json();
        assert_eq!(blind["unverified"], json!(["lower_bound", "optimal", "weights"]));
        assert_eq!(blind["proven_bound"], 0.0);
        folder.write("w", "a,4711\n");
        check(" --weights w").exits(1).says(&format!("{thing} \"a\" weighs 4711, not 0.25"));
        for secret in ["a,4711\n", "4711,1\n"] {
            folder.write("w", secret);
            let run = check("");
            assert!(run.status != Some(0) && !(run.out + &run.err).contains("4711"), "{question}");
        }
        folder.run(&question).exits(2).complains(&format!("the label of a {thing}"));
        folder
            .write("w", "a,-1\n")
            .run(&question)
            .exits(2)
            .complains(&format!("for {thing} \"a\""));
    }
}

#[test]
fn the_weights_of_rows_do_not_count_for_columns() {
    let folder = Folder::new();
    folder.write("a.acs", "1|0.5;A:1 2\n2|0.25;A:2 3\n3|7;A:1 3\n");
    assert_eq!(folder.answer("repair a.acs --drop columns --exact --prove")["dropped_weight"], 1.0);
    folder.run("repair a.acs --drop columns").says("the rows' weights do not apply to columns");
}

#[test]
fn the_kept_and_the_dropped_columns_are_written() {
    let folder = Folder::new();
    folder.write("a.csv", ",a,b,c\np,1,1,0\nq,0,1,1\nr,1,0,1\n");
    let write = "repair a.csv --drop columns --weights w --kept k.csv --dropped d.csv";
    folder.write("w", "a,2\nb,1\nc,2\n").run(&format!("{write} --anges-tree t")).exits(0);
    assert_eq!(folder.read("k.csv"), ",a,c\np,1,0\nq,0,1\nr,1,1\n");
    assert_eq!(folder.read("d.csv"), ",b\np,1\nq,1\nr,0\n");
    assert!(
        ["_Q a c Q_ ", "_Q c a Q_ "]
            .map(|it| format!(">a\n#CAR1\n{it}\n"))
            .contains(&folder.read("t"))
    );
    folder.write("w", "p,2\nq,1\nr,2\n").run(&format!("{write} --transpose")).exits(0);
    assert_eq!(folder.read("k.csv"), ",a,b,c\np,1,1,0\nr,1,0,1\n");
    assert_eq!(folder.read("d.csv"), ",a,b,c\nq,0,1,1\n");
}

#[test]
fn flags_and_files_that_do_not_suit_the_kind_are_refused() {
    let folder = Folder::new();
    for (question, complaint) in [
        ("genes.csv --class unit", "--class needs --drop vertices"),
        ("genes.csv --drop columns --class chordal", "--class needs --drop vertices"),
        ("genes.csv --drop cells", "rows, columns, vertices"),
        ("net.edges --drop vertices --class planar", "interval, unit, chordal"),
        ("net.edges --drop vertices --transpose", "--transpose is for a matrix"),
        ("net.edges --drop vertices --kept k", "--kept is for a matrix"),
        ("net.edges --drop vertices --dropped d", "--dropped is for a matrix"),
        ("net.edges --drop vertices --anges-tree t", "--anges-tree is for a matrix"),
        ("net.edges --drop columns", "--drop vertices"),
        ("clusters.sets --drop vertices", "not a graph"),
        ("four.g6 --drop vertices", "several graphs"),
    ] {
        assert_eq!(folder.run(&format!("repair {question}")).exits(2).complains(complaint).out, "");
    }
    let one = folder.write("one.g6", "C]\n").answer("repair one.g6 --drop vertices");
    folder.pipe(one.to_string(), "check four.g6 -").exits(2).complains("several graphs");
    folder.pipe(format!("{one}{one}"), "check one.g6 -").exits(2).complains("several answers");
    let first = folder.answer("interval one.g6");
    folder.write("two.g6", "C]\nC]\n").pipe(format!("{first}{one}"), "check two.g6 -").exits(1);
}

#[test]
fn a_false_rest_is_wrong() {
    let folder = with_inputs();
    for (file, kind, thing) in KINDS {
        let answer = folder.answer(&format!("repair {file} {kind} --exact --explain"));
        let check = |change: &dyn Fn(&mut Value)| {
            let mut changed = answer.clone();
            (changed["lower_bound"], changed["optimal"]) = (Value::Null, Value::Null);
            change(&mut changed);
            folder.pipe(changed.to_string(), &format!("check {file} -"))
        };
        let (weight, first) = (answer["dropped_weight"].as_f64().unwrap(), &answer["dropped"][0]);
        check(&|_| ()).exits(0);
        check(&|it| {
            it["dropped"].as_array_mut().unwrap().pop();
            it["dropped_weight"] = json!(weight - 1.0);
        })
        .exits(1);
        check(&|it| it["dropped"][1] = first.clone()).exits(1).says("is dropped twice");
        check(&|it| it["dropped_weight"] = json!(1)).exits(1).says(", not 1");
        check(&|it| it["dropped"][0][thing] = json!("?")).exits(1).says(&format!("no {thing}"));
        check(&|it| it["dropped"][0][thing] = Value::Null).exits(2).complains(thing);
        let witness = if thing == "vertex" { "obstruction" } else { "tucker" };
        check(&|it| it["dropped"][1][witness] = first[witness].clone())
            .exits(1)
            .says("explanation");
        if thing == "vertex" {
            check(&|it| it["class"] = Value::Null).exits(2).complains("class");
        }
    }
    let mut claw = folder.answer("repair talks.edges --drop vertices");
    claw["class"] = json!("unit");
    folder.pipe(claw.to_string(), "check talks.edges -").exits(1).says("differ in length");
}
