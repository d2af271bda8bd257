//! What the commands answer, from empty inputs to very large ones.

use std::collections::BTreeSet;

use serde_json::json;

use crate::support::{Folder, has_program, strings};

pub const MATRIX_COMMANDS: [&str; 9] = [
    "c1p {} --odd-cycle",
    "c1p {} --circular",
    "c1p {} --transpose",
    "tree {} --list 2",
    "conflicts {}",
    "fit {} --effort 0 --prove",
    "fit {} --effort 0 --cost gaps",
    "repair {} --explain",
    "repair {} --exact",
];
pub const GRAPH_COMMANDS: [&str; 3] =
    ["interval {} --asteroidal", "interval {} --unit --asteroidal", "chordal {}"];

/// Every command gives a checked answer, and plain text and a picture of less than 150 kB.
fn answer_in_every_form(folder: &Folder, commands: &[&str], file: &str) {
    for command in commands {
        let args = command.replace("{}", file);
        let holds = folder.answer(&args)["holds"] != false;
        folder.run(&format!("{args} --svg out.svg")).exits(i32::from(!holds));
        let picture = folder.read("out.svg");
        assert!(picture.len() < 150_000, "{args}: {} bytes", picture.len());
        roxmltree::Document::parse(&picture).unwrap();
    }
}

fn ring(length: usize) -> String {
    (0..length).map(|it| format!("{it} {}\n", (it + 1) % length)).collect()
}

#[test]
fn degenerate_inputs_are_ordinary() {
    let folder = Folder::new();
    for rows in ["", "a\n", "r:\n", "r:\ns: a a b\nt: b a\n"] {
        answer_in_every_form(folder.write("m.sets", rows), &MATRIX_COMMANDS, "m.sets");
    }
    for edges in ["", "a\n", "a a\n", "a b\nb a\nc\nc c\n"] {
        answer_in_every_form(folder.write("g.edges", edges), &GRAPH_COMMANDS, "g.edges");
    }
    let answer = folder.write("m.sets", "").answer("tree m.sets");
    assert_eq!(
        [&answer["nodes"], &answer["root"], &answer["orders"]],
        [&json!([]), &json!(null), &json!("1")]
    );
    assert_eq!(folder.write("m.sets", "a\n").answer("tree m.sets")["root"], "a");
}

#[test]
fn every_tucker_family_is_named_and_explained() {
    let folder = Folder::new();
    for (family, rows, reason) in [
        ("I", "a b\nb c\nc a\n", "ring"),
        ("II", "a b\nb c\na b d\nb c d\n", "needs d at one end"),
        ("III", "a b\nb c\nb d\n", "need b next to each of"),
        ("III", "a b\nb c\nc d\nb c e\n", "Row 4 needs e next to its inner part"),
        ("IV", "a b\nc d\ne f\nb d f\n", "row 4 needs"),
        ("V", "a b\na b c d\nc d\na d e\n", "no room for e"),
    ] {
        folder
            .write("m.sets", rows)
            .run("c1p m.sets")
            .says(&format!("family {family})"))
            .says(reason);
        answer_in_every_form(&folder, &MATRIX_COMMANDS[..2], "m.sets");
    }
}

#[test]
fn every_forbidden_graph_is_named_and_drawn_with_its_edges() {
    let folder = Folder::new();
    for (family, edges) in [
        ("long claw", "03 13 23 04 15 26"),
        ("umbrella", "01 03 04 12 13 14 15 23 25 36"),
        ("hole", "01 12 23 34 40"),
        ("net", "01 02 12 03 14 25"),
        ("net", "01 12 30 31 32 40 52 63"),
        ("tent", "01 02 12 30 31 40 42 51 52"),
        ("tent", "01 20 21 30 31 23 40 42 51 53 62 63"),
    ] {
        let lines: String =
            edges.split(' ').map(|it| format!("v{} v{}\n", &it[..1], &it[1..])).collect();
        folder
            .write("g.edges", &lines)
            .run("interval g.edges --svg g.svg")
            .exits(1)
            .says(&format!(" {family}, "));
        assert_eq!(
            folder.read("g.svg").matches("<polyline").count(),
            lines.lines().count(),
            "{family}"
        );
        answer_in_every_form(&folder, &GRAPH_COMMANDS, "g.edges");
    }
}

#[test]
fn a_huge_witness_is_whole_in_json_and_short_for_a_person() {
    let (folder, length) = (Folder::new(), 100_000);
    folder.write("ring.sets", ring(length)).write("ring.edges", ring(length));
    assert_eq!(
        strings(&folder.answer("c1p ring.sets --odd-cycle")["tucker"]["rows"]).len(),
        length
    );
    assert_eq!(
        strings(&folder.answer("chordal ring.edges")["obstruction"]["vertices"]).len(),
        length
    );
    for args in ["c1p ring.sets --odd-cycle", "conflicts ring.sets", "interval ring.edges"] {
        let run = folder.run(&format!("{args} --svg out.svg"));
        assert!(run.exits(1).says("These 100000 ").says("--json").out.len() < 4000, "{}", run.out);
        assert!(folder.read("out.svg").len() < 20_000);
    }
}

#[test]
fn large_answers_get_pictures_of_bounded_size() {
    let folder = Folder::new();
    let path: String = ring(3000).lines().skip(1).map(|line| format!("{line}\n")).collect();
    let triangles: String =
        (0..300).map(|it| format!("a{it} b{it}\nb{it} c{it}\nc{it} a{it}\n")).collect();
    folder.write("path.sets", &path).write("path.edges", &path).write("many.sets", triangles);
    answer_in_every_form(&folder, &MATRIX_COMMANDS, "path.sets");
    answer_in_every_form(&folder, &MATRIX_COMMANDS, "many.sets");
    answer_in_every_form(&folder, &GRAPH_COMMANDS, "path.edges");
}

/// Nested rows need quadratic space, so a file gives a modest depth; `check` gets the rest.
#[test]
fn deep_trees_print_and_are_read_back() {
    let (folder, mut row, mut nested) = (Folder::new(), "0".to_owned(), String::new());
    for column in 1..=1000 {
        row += &format!(" {column}");
        nested += &format!("{row}\n");
    }
    assert_eq!(folder.write("m.sets", nested).answer("tree m.sets")["root"], 999);
    assert_eq!(folder.run("tree m.sets --svg t.svg --anges-tree t").out.matches('(').count(), 1001);

    let depth = 100_000;
    let inner = |it: usize| if it == 0 { json!("0") } else { json!(it - 1) };
    let node = |it: usize| json!({"kind": "q", "children": [inner(it), (it + 1).to_string()]});
    let singles: String = (0..=depth).map(|it| format!("{it}\n")).collect();
    // The number of orders, 2 to the depth, is also that of a chain of one pair fewer.
    let chain: String =
        (1..depth).map(|it| format!("a{it} b{it} a{0} b{0}\n", it + 1)).take(depth - 2).collect();
    let orders = &folder.write("chain.sets", chain).answer("tree chain.sets")["orders"];
    let nodes: Vec<_> = (0..depth).map(node).collect();
    let deep = json!({
        "format": 1, "problem": "tree", "holds": true,
        "nodes": nodes, "root": depth - 1, "orders": orders,
    });
    folder.write("m.sets", singles).pipe(deep.to_string(), "check m.sets -").exits(0);
}

#[test]
fn a_listing_has_each_order_once_and_a_sample_follows_its_seed() {
    let folder = Folder::new();
    let orders = |args: &str, key: &str| -> Vec<String> {
        let answer = folder.answer(&format!("tree clusters.sets {args}"));
        answer[key].as_array().unwrap().iter().map(|it| strings(it).join(" ")).collect()
    };
    let all = orders("--list 100", "list");
    assert_eq!((all.len(), BTreeSet::from_iter(&all).len()), (8, 8));
    assert_eq!(orders("--list 3", "list"), all[..3]);
    let sample = orders("--sample 800 --seed 7", "sample");
    assert!(
        all.iter()
            .all(|order| (60..140).contains(&sample.iter().filter(|it| *it == order).count()))
    );
    assert_eq!(orders("--sample 800 --seed 7", "sample"), sample);
    assert_ne!(orders("--sample 800 --seed 8", "sample"), sample);
    assert_eq!(orders("--list 2 --seed 7", "list").len(), 2);
    let unseeded = folder.answer("tree clusters.sets --sample 20");
    assert_eq!(
        folder.answer(&format!("tree clusters.sets --sample 20 --seed {}", unseeded["seed"])),
        unseeded
    );
}

#[test]
fn a_circular_order_warns_of_a_column_in_no_row() {
    let folder = Folder::new();
    folder.write("m.csv", ",a,b,c,idle\nr,1,1,0,0\ns,0,1,1,0\nt,1,0,1,0\n");
    folder.run("c1p m.csv --circular").exits(1).complains("\"idle\"");
    folder
        .write("m.acs", "1|1;A:1 2 X 3\n")
        .run("c1p m.acs --circular")
        .exits(0)
        .complains("1 marker");
}

#[test]
fn an_exact_repair_beats_the_greedy_one() {
    let folder = Folder::new();
    folder.write("m.sets", "x: a b c d\np: a e\nq: b f\nr: c g\ns: d h\n");
    assert_eq!(folder.answer("repair m.sets")["dropped_weight"], 2.0);
    let exact = folder.answer("repair m.sets --exact");
    assert_eq!(
        [&exact["dropped"], &exact["optimal"]],
        [&json!([{"row": "x", "weight": 1.0}]), &json!(true)]
    );
}

#[test]
fn a_stream_is_counted_filtered_and_answered_graph_by_graph() {
    let folder = Folder::new();
    folder.run("interval four.g6 --count").exits(1).says("5 of 6 ");
    let count = folder.run("interval four.g6 --unit --count --json").json();
    assert_eq!([&count["count"], &count["total"]], [4, 6]);
    assert_eq!(folder.run("chordal four.g6 --filter no").out, "C]\n");
    let chordal = folder.run("chordal four.g6 --filter yes").out;
    folder.pipe(&chordal, "chordal - --count").exits(0).says("5 of 5 ");
    folder.pipe("", "chordal - --count").exits(0).says("0 of 0 ");
    folder.pipe("C]\n", "chordal -").exits(1).says("4 vertices, 4 edges");
    folder.run("interval four.g6 --svg g.svg").complains("only the first");

    let answers = folder.run("interval four.g6 --json").out;
    folder.pipe(&answers, "check four.g6 -").exits(0).says("6 answers");
    let lines: Vec<_> = answers.split_inclusive('\n').collect();
    folder.pipe(lines[..5].concat(), "check four.g6 -").exits(1).says("more graphs");
    folder.pipe(answers.repeat(2), "check four.g6 -").exits(1).says("more answers");
    folder.pipe(answers.replace(lines[3], lines[0]), "check four.g6 -").exits(1).says("line 4");
}

#[test]
fn the_graphs_of_nauty_have_the_known_counts() {
    if has_program("nauty-geng", "the counts through the command") {
        let folder = Folder::new();
        folder.shell("nauty-geng -q 8 | lbcert interval - --count").says("1807 of 12346 ");
        // The empty graph on 17 vertices, and graphs of other sizes, follow known obstructions.
        let mixed = "(nauty-geng -q 7; echo :P; nauty-geng -q 6) | lbcert interval - --count";
        folder.shell(mixed).says("462 of 1201 ");
        folder.shell("nauty-geng -qs 8 | lbcert chordal - --count").says("2119 of 12346 ");
        folder.shell("nauty-geng -qhT 8 | lbcert interval - --unit --count").says("447 of 2119 ");
        folder
            .shell("nauty-geng -q 7 > g; lbcert interval g --asteroidal --json | lbcert check g -")
            .exits(0);
    }
}

#[test]
fn completions_and_the_manual_know_the_flags() {
    let folder = Folder::new();
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        folder.run(&format!("completions {shell}")).exits(0).says("time-limit");
    }
    folder.run("man").exits(0).says(".TH lbcert 1").says("LBCERT REPAIR").says("time\\-limit");
}
