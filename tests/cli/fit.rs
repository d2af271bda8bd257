//! `fit`, the check of its certificates, and the joins of an order.

use serde_json::{Value, json};

use crate::support::{Folder, Run, strings};

const CHRONOLOGY: [&str; 12] =
    ["g10", "g1", "g8", "g5", "g4", "g9", "g11", "g3", "g6", "g12", "g7", "g2"];
/// A triangle, a pair apart from it, and a column without a 1.
const PARTS: &str = "row,a,b,c,d,e,f\np,1,1,0,0,0,0\nq,0,1,1,0,0,0\nr,1,0,1,0,0,0\ns,0,0,0,1,1,0\n";

fn check(folder: &Folder, answer: &Value, flags: &str) -> Run {
    let file = answer["input"]["file"].as_str().unwrap();
    folder.pipe(answer.to_string(), format!("check {file} - {flags}").trim_end())
}

fn edited(answer: &Value, edit: impl FnOnce(&mut Value)) -> Value {
    let mut copy = answer.clone();
    edit(&mut copy);
    copy
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().unwrap()
}

fn change(row: &str, column: &str, to: i32) -> Value {
    json!({"row": row, "column": column, "to": to})
}

fn texts_in(picture: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(picture).unwrap();
    let texts = document.descendants().filter(|it| it.has_tag_name("text"));
    texts.map(|it| it.text().unwrap_or_default().to_owned()).collect()
}

#[test]
fn the_graves_get_their_order_and_their_wrong_cells() {
    let folder = Folder::new();
    let answer = folder.answer("fit graves.csv");
    let order = strings(&answer["order"]);
    assert!(order == CHRONOLOGY || order.iter().rev().eq(&CHRONOLOGY), "{order:?}");
    let changes = [
        change("bronze pin", "g6", 1),
        change("flint blade", "g6", 0),
        change("iron knife", "g5", 0),
    ];
    let wanted = json!({
        "cost": "flips", "total": 3.0, "changes": changes, "segments": [12],
        "lower_bound": 0.0, "optimal": false, "holds": null, "packing": null, "given": null,
    });
    wanted.as_object().unwrap().iter().for_each(|(key, it)| assert_eq!(&answer[key], it, "{key}"));
    let run = folder.run("fit graves.csv");
    run.exits(0).says("3 flips").says("Nothing is proven").says("--prove").says("--exact");
    run.says("flint blade  g6      1 to 0").says("? is undecided");

    let gaps = folder.answer("fit graves.csv --cost gaps");
    assert!(gaps["cost"] == "gaps" && gaps.get("changes").is_none());
    let clean = folder.answer("fit clusters.sets");
    assert!(clean["total"] == 0.0 && clean["changes"] == json!([]) && clean["optimal"] == true);
    check(&folder, &clean, "--strict").exits(0);
    folder.run("c1p graves.csv").exits(1).says("lbcert fit").says("lbcert repair");
}

#[test]
fn check_says_how_much_of_the_bound_is_proven() {
    let folder = Folder::new();
    let proven = folder.answer("fit graves.csv --prove");
    assert!(proven["lower_bound"] == 3.0 && proven["optimal"] == true);
    check(&folder, &proven, "--strict").exits(0).says("the packing proves 3 of the 3 flips");
    folder.run("fit graves.csv --prove").says("No order has fewer, by a packing");

    let halved = edited(&proven, |it| list(&mut it["packing"]).truncate(1));
    check(&folder, &halved, "").exits(0).says("proves 1 of the 3").says("Not verified");
    let verdict = check(&folder, &halved, "--strict --json").exits(1).json();
    assert_eq!(verdict["unverified"], json!(["lower_bound", "optimal"]));
    assert_eq!(verdict["proven_bound"], 1.0);
    let modest = |bound: f64, share: f64| {
        let claim = edited(&halved, |it| {
            (it["lower_bound"], it["optimal"]) = (bound.into(), false.into());
            it["packing"][0]["share"] = share.into();
        });
        check(&folder, &claim, "--strict").status
    };
    assert_eq!([modest(1.0, 1.0), modest(1.0, 0.25)], [Some(0); 2], "whole costs round up");
    assert_eq!([modest(1.001, 1.0), modest(1.0, 0.0)], [Some(1); 2]);

    let searched = folder.answer("fit graves.csv --exact");
    assert!(searched["lower_bound"] == 3.0 && searched["optimal"] == true);
    check(&folder, &searched, "--strict").exits(1).says("Not verified: optimality");
}

#[test]
fn each_forgery_is_wrong_and_named() {
    let folder = Folder::new();
    let answer = folder.answer("fit graves.csv --prove --given chronology.txt");
    type Edit = fn(&mut Value);
    let forgeries: [(Edit, &str); 22] = [
        (|it| it["total"] = 2.into(), "is 3, not 2"),
        (|it| it["order"][0] = it["order"][1].clone(), "repeats column"),
        (|it| drop(list(&mut it["order"]).pop()), "lacks column"),
        (|it| list(&mut it["order"]).swap(0, 5), "the total of the order is"),
        (|it| it["cost"] = "gaps".into(), "the total of the order is"),
        (|it| drop(list(&mut it["changes"]).pop()), "\"iron knife\" needs 1 change, not 0"),
        (|it| it["changes"][0]["to"] = 0.into(), "\"g6\" is 0 already"),
        (|it| it["changes"][1]["to"] = 1.into(), "\"g6\" is 1 already"),
        (|it| it["changes"][0]["to"] = 2.into(), "cannot change to 2"),
        (|it| it["changes"][0]["column"] = "g1".into(), "leave row \"bronze pin\" split"),
        (|it| it["changes"][0]["row"] = "sword".into(), "no row \"sword\""),
        (|it| list(&mut it["changes"]).push(change("amber bead", "g3", 1)), "is undecided"),
        (|it| list(&mut it["changes"]).push(change("iron knife", "g5", 0)), "1 change, not 2"),
        (|it| it["segments"] = json!([6, 6]), "but a row holds them together"),
        (|it| it["segments"] = json!([12, 0]), "not the lengths"),
        (|it| it["segments"] = json!([4294967295u32, 13]), "not the lengths"),
        (|it| it["lower_bound"] = 4.into(), "exceeds"),
        (|it| it["lower_bound"] = 2.into(), "\"optimal\" is true"),
        (|it| it["given"]["total"] = 8.into(), "the given order is 7, not 8"),
        (|it| it["packing"][0]["share"] = 1.5.into(), "the packing"),
        (|it| it["packing"][1] = it["packing"][0].clone(), "the packing"),
        (|it| it["dropped_weight"] = 1.into(), "no part of such an answer"),
    ];
    for (forge, fault) in forgeries {
        check(&folder, &edited(&answer, forge), "").exits(1).says("Wrong").says(fault);
    }
    for field in ["cost", "order", "total", "changes", "segments"] {
        let without = edited(&answer, |it| it[field] = Value::Null);
        check(&folder, &without, "").exits(2).complains(field);
    }
    check(&folder, &edited(&answer, |it| list(&mut it["changes"]).reverse()), "").exits(0);

    let other = folder.answer("c1p clusters.sets");
    check(&folder, &edited(&other, |it| it["segments"] = json!([7])), "").exits(1);
    check(&folder, &edited(&other, |it| it["total"] = "mine".into()), "").exits(0);
}

#[test]
fn any_cheapest_changes_are_right_with_their_own_segments() {
    let folder = Folder::new();
    folder.write("m.sets", "p: a b\nq: a b\nr: a c\ns: c d\n");
    let claim = |change: Value, segments: Value| {
        let claim = json!({
            "format": 1, "problem": "fit", "input": {"file": "m.sets"}, "cost": "flips", "total": 1,
            "order": ["a", "b", "c", "d"], "changes": [change], "segments": segments,
        });
        check(&folder, &claim, "--strict")
    };
    claim(change("r", "b", 1), json!([4])).exits(0);
    claim(change("r", "c", 0), json!([2, 2])).exits(0);
    claim(change("r", "c", 0), json!([4])).exits(1).says("joins \"b\" and \"c\"");
}

#[test]
fn weights_count_and_stay_secret_or_unverified() {
    let folder = Folder::new();
    folder.write("m.csv", PARTS).write("w.csv", "row,weight\np,7.25\nq,0.375\nr,7.25\ns,0\n");
    let answer = folder.answer("fit m.csv --weights w.csv --prove");
    assert!(answer["total"] == 0.375 && answer["changes"][0]["row"] == "q");
    assert_eq!(answer["segments"].as_array().unwrap().len(), 4, "s weighs nothing");
    check(&folder, &answer, "--weights w.csv --strict").exits(0).says("0.375 weighted flips");
    let verdict = check(&folder, &answer, "--strict --json").exits(1).json();
    assert_eq!(verdict["unverified"], json!(["lower_bound", "optimal", "weights"]));
    assert_eq!(verdict["proven_bound"], 0.0);
    let unmended = edited(&answer, |it| it["changes"] = json!([]));
    check(&folder, &unmended, "--strict").exits(1).says("Wrong");

    let forged = edited(&answer, |it| it["total"] = 1.into());
    check(&folder, &forged, "--weights w.csv").exits(1).says("0.375, not 1");
    assert!(!check(&folder, &forged, "").exits(1).says("other than 1").out.contains("375"));

    for (weight, culprit) in [("-1", "line 3"), ("nan", "line 3"), ("1e308", "row \"q\"")] {
        folder.write("w.csv", format!("row,weight\np,1\nq,{weight}\nr,1\ns,1\n"));
        folder.run("fit m.csv --weights w.csv").exits(2).complains("w.csv").complains(culprit);
    }
}

#[test]
fn a_given_order_is_scored_and_never_beats_the_answer() {
    let folder = Folder::new();
    let answer = folder.answer("fit graves.csv --given chronology.txt");
    assert!(folder.read("chronology.txt").lines().eq(strings(&answer["given"]["order"])));
    assert!(answer["given"]["total"] == 7.0 && answer["total"] == 3.0);
    let run = folder.run("fit graves.csv --given chronology.txt");
    run.says("given  7 flips").says("found  3 flips").says("correlation is 0.97");
    let hurried = "fit graves.csv --given - --effort 0 --time-limit 0 --json";
    assert_eq!(folder.pipe(CHRONOLOGY.join("\n"), hurried).json()["total"], 3.0);

    for (order, culprit) in [("g10\ng1\ng10\n", "g10"), ("g10\ng13\n", "g13"), ("g1\n", "g2")] {
        folder.pipe(order, "fit graves.csv --given -").exits(2).complains(culprit);
    }
    folder.run("fit - --given -").exits(2).complains("only one file");
    for flags in ["--reordered chronology.txt", "--svg chronology.txt", "--reordered graves.csv"] {
        let run = folder.run(&format!("fit graves.csv --given chronology.txt {flags}"));
        run.exits(2).complains("an input");
    }
}

#[test]
fn the_answer_runs_the_way_of_the_given_order() {
    let folder = Folder::new();
    let given = folder.read("chronology.txt");
    let backwards = Vec::from_iter(given.lines().rev()).join("\n");
    for (order, first) in [(&given, "g10"), (&backwards, "g2")] {
        for flags in ["--effort 10", "--exact --effort 0"] {
            let answer =
                folder.pipe(order, &format!("fit graves.csv --given - --json {flags}")).json();
            assert_eq!(answer["order"][0], first);
        }
    }
}

#[test]
fn an_answer_that_may_mislead_says_what_to_do() {
    let folder = Folder::new();
    folder.write("m.acs", "1|s:1 3\n2|s:2 4\n3|s:3 4\n");
    let run = folder.run("fit m.acs");
    assert!(!run.exits(0).complains("every row weighs 0").out.contains("changed"));

    let sparse = "p: a b c\nq: d e f\nr: a b\ns: b c\nt: d e\nu: e f\n".to_owned();
    let twice = sparse.clone() + &sparse.replace(':', "2:");
    folder.pipe(twice.clone() + "v: b e\n", "fit -").says("--cost gaps");
    assert!(!folder.pipe(twice + "v: a c\n", "fit -").says("1 flip").out.contains("--cost gaps"));
}

#[test]
fn the_reordered_table_is_sorted_both_ways_and_keeps_its_cells() {
    let folder = Folder::new();
    let answer = folder.answer("fit graves.csv --reordered sorted.csv");
    let table = folder.read("sorted.csv");
    let mut lines = Vec::from_iter(table.lines().map(|line| Vec::from_iter(line.split(','))));
    assert_eq!(lines.remove(0)[1..], strings(&answer["order"]));
    let ends = [lines[0][0], lines[9][0]];
    assert!(ends == ["flint blade", "glass bead"] || ends == ["glass bead", "flint blade"]);
    assert_eq!(table.matches(",NA").count(), 1);
    assert_eq!(lines.concat().iter().filter(|&&cell| cell == "1").count(), 40);
}

#[test]
fn a_stopped_search_says_so_and_still_answers() {
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(1));
    let row =
        |row| format!("r{row}: {}\n", [(); 5].map(|()| random.u32(..150).to_string()).join(" "));
    folder.write("m.sets", (0..200).map(row).collect::<String>());
    for flags in ["--effort 1000000", "--exact"] {
        let args = format!("fit m.sets --time-limit 0 {flags}");
        assert_eq!(folder.answer(&args)["optimal"], false);
        folder.run(&args).exits(0).says("The search was stopped");
    }
    folder.run("fit m.sets --exact --effort 0").exits(0).says("exact search reached");
    let packed = |flag| {
        folder.answer(&format!("fit m.sets --prove {flag}"))["lower_bound"].as_f64().unwrap()
    };
    assert!(packed("--time-limit 0") > packed("--effort 0") / 2.0, "the limit spares the packing");
    let seeded = |seed| folder.run(&format!("fit m.sets --effort 1 --seed {seed}")).out;
    assert!(seeded(1) == seeded(1) && seeded(1) != seeded(2) && !seeded(1).contains("stopped"));
}

#[test]
fn joins_are_marked_in_json_text_and_picture() {
    let folder = Folder::new();
    folder.write("m.csv", PARTS);
    let mut fit = folder.answer("fit m.csv");
    list(&mut fit["segments"]).sort_by_key(Value::as_u64);
    assert_eq!(fit["segments"], json!([1, 2, 3]));
    for command in ["fit m.csv", "repair m.csv", "c1p m.csv --ignore-column c"] {
        let run = folder.run(&format!("{command} --svg m.svg"));
        run.exits(0).says(" | ").says("Its 3 parts");
        assert!(folder.read("m.svg").contains("(2 places)"), "{command}");
    }
    assert!(!folder.run("c1p plasmid.sets --circular").exits(0).out.contains('|'));
    folder.write("bar.csv", "row,|,b\nr,1,1\n").run("fit bar.csv").says("\"|\"");

    let repair = folder.answer("repair m.csv");
    let regions = Vec::from_iter(repair["regions"].as_array().unwrap().iter().map(strings));
    assert!(regions.len() == 3 && regions.concat() == strings(&repair["order"]));
    check(&folder, &edited(&repair, |it| it["regions"] = Value::Null), "").exits(0);
    let singles = Vec::from_iter(regions.concat().into_iter().map(|it| [it]));
    for forged in [json!([repair["order"]]), json!(singles), json!(regions[1..])] {
        check(&folder, &edited(&repair, |it| it["regions"] = forged), "").exits(1).says("regions");
    }
}

#[test]
fn a_picture_has_a_legend_and_labels_where_there_is_room() {
    let folder = Folder::new();
    let drawn = |args: &str| {
        folder.run(&format!("{args} --svg m.svg"));
        texts_in(&folder.read("m.svg"))
    };
    let has = |texts: &[String], text: &str| texts.iter().any(|it| it == text);
    let graves = drawn("fit graves.csv");
    let legend =
        ["a 0 that should be 1 (1 cell)", "a 1 that should be 0 (2 cells)", "undecided (1 cell)"];
    assert!(legend.iter().all(|it| has(&graves, it)) && has(&graves, "An order with 3 flips"));
    assert!(drawn("fit graves.csv --cost gaps").iter().any(|it| it.starts_with("a gap (")));
    for args in ["fit graves.csv", "c1p genes.csv", "tree clusters.sets", "interval net.edges"] {
        let (whole, bare) = (drawn(args), drawn(&format!("{args} --no-title")));
        assert_eq!(whole[..whole.len() - 2], bare, "{args}");
    }

    let row = |row: u32| format!("r{row}: c{} c{}\n", row % 7, (row + 1) % 7);
    folder.write("tall.sets", (0..20_000).map(row).collect::<String>());
    for flags in ["", " --transpose", " --cost gaps"] {
        let texts = drawn(&format!("fit tall.sets --effort 0{flags}"));
        assert!(has(&texts, "c6") && !has(&texts, "r6"), "{flags}");
        assert!(folder.read("m.svg").len() < 150_000);
    }
}
