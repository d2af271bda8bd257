//! `--smallest`, and what `check` makes of its claim.

use serde_json::{Value, json};

use crate::support::Folder;

/// Separate cycles of these lengths, as sets of two or as edges.
fn cycles(lengths: &[usize]) -> String {
    let cycle = |&n: &usize| (0..n).map(move |i| format!("v{n}_{i} v{n}_{}\n", (i + 1) % n));
    lengths.iter().flat_map(cycle).collect()
}

/// Short arcs of a long ring. Every witness goes all the way round, and there are very many.
pub fn slow_to_shrink() -> String {
    const COLUMNS: usize = 20_000;
    let arc =
        |i: usize| String::from_iter((i..i + 3 + i % 3).map(|j| format!(" c{}", j % COLUMNS)));
    (0..COLUMNS).map(|i| format!("r{i}:{}\n", arc(i))).collect()
}

/// Each question, with the place of its witness's rows or vertices.
const QUESTIONS: [(&str, &str); 4] = [
    ("c1p a.sets --odd-cycle", "/tucker/rows"),
    ("interval a.edges --asteroidal", "/obstruction/vertices"),
    ("interval a.edges --unit", "/obstruction/vertices"),
    ("chordal a.edges", "/obstruction/vertices"),
];

#[test]
fn the_smallest_witness_is_found_but_check_leaves_that_unverified() {
    let (folder, text) = (Folder::new(), cycles(&[40, 9, 5, 30]));
    folder.write("a.sets", &text).write("a.edges", &text);
    for (question, witness) in QUESTIONS {
        assert!(folder.answer(question).get("smallest").is_none());
        let answer = folder.answer(&format!("{question} --smallest --time-limit 60"));
        assert_eq!(answer.pointer(witness).unwrap().as_array().unwrap().len(), 5, "{question}");
        assert_eq!(answer["smallest"], json!({"lower_bound": 5, "optimal": true}));
        folder.run(&format!("{question} --smallest --svg a.svg")).exits(1).says("proven smallest");
        assert!(folder.read("a.svg").contains("the fewest possible"));

        let check = |claim: Value, flags: &str| {
            let (mut saved, file) = (answer.clone(), question.split(' ').nth(1).unwrap());
            saved["smallest"] = claim;
            folder.pipe(saved.to_string(), &format!("check {file} -{flags}"))
        };
        let claim = |bound: i64, optimal: bool| json!({"lower_bound": bound, "optimal": optimal});
        check(claim(5, true), "").exits(0).says("Not verified: that no witness is smaller");
        let strict = check(claim(5, true), " --strict --json").exits(1).json();
        assert_eq!(strict["unverified"], json!(["smallest"]));
        check(claim(3, false), " --strict")
            .exits(0)
            .says("Not verified: that no witness is smaller");
        for (bound, optimal) in [(6, false), (-1, false), (4, true)] {
            check(claim(bound, optimal), "").exits(1).says("Wrong");
        }
        check(json!(true), "").exits(2);
    }
}

#[test]
fn a_yes_and_a_witness_of_the_least_size_leave_nothing_unverified() {
    let folder = Folder::new();
    folder.write("a.sets", cycles(&[8, 3]));
    for question in ["c1p a.sets", "c1p clusters.sets", "chordal square.edges", "chordal net.edges"]
    {
        let answer = folder.answer(&format!("{question} --smallest"));
        assert_eq!(answer.get("smallest").is_some(), answer["holds"] == false);
        let check = format!("check {} - --strict", question.split(' ').nth(1).unwrap());
        assert!(!folder.pipe(answer.to_string(), &check).exits(0).out.contains("Not verified"));
    }
}

#[test]
fn a_claim_anywhere_in_a_stream_is_unverified() {
    let folder = Folder::new();
    // Cycles of four, five and four vertices.
    folder.write("a.g6", "C]\nDhc\nC]\n").run("chordal a.g6 --smallest").says("fewest possible");
    let saved = folder.run("chordal a.g6 --smallest --json").out;
    folder
        .pipe(&saved, "check a.g6 -")
        .exits(0)
        .says("each of the 3")
        .says("no witness is smaller");
    folder.pipe(&saved, "check a.g6 - --strict").exits(1);
}

#[test]
fn a_time_limit_gives_a_witness_that_is_not_proven_smallest() {
    let folder = Folder::new();
    let question = "c1p a.sets --smallest --time-limit 0";
    assert_eq!(
        folder.write("a.sets", slow_to_shrink()).answer(question)["smallest"]["optimal"],
        false
    );
    folder.run(question).exits(1).says("stopped before it proved this the smallest");
}

#[test]
fn flags_that_do_not_go_with_it_are_refused() {
    let folder = Folder::new();
    for question in
        ["c1p genes.csv --circular", "interval four.g6 --count", "chordal four.g6 --filter no"]
    {
        folder.run(&format!("{question} --smallest")).exits(2).complains("cannot be used with");
    }
    folder.run("c1p genes.csv --time-limit 1").exits(1).complains("without --smallest");
}
