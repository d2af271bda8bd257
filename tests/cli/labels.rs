//! Labels stay text in JSON, in SVG and on the terminal, whatever they contain.

use crate::answers::{GRAPH_COMMANDS, MATRIX_COMMANDS};
use crate::support::{Folder, strings};

const LABELS: [&str; 8] = [
    "<script>&amp;</text>",
    "\u{1b}[31mred\u{7}",
    "\u{9b}2J\u{7f}",
    "say \"]]>\" \\ 'x'",
    "two\nlines",
    "\u{202e}desrever",
    "漢字👩‍🔬",
    "\u{ffff}\u{1}",
];

/// A list in which the labels form a ring, or a path.
fn chain(links: usize) -> String {
    let quoted = |it: usize| format!("\"{}\"", LABELS[it % LABELS.len()].replace('"', "\"\""));
    let link = |it| format!("{0},{0}\n{0},{1}\n", quoted(it), quoted(it + 1));
    format!("row,column\n{}", (0..links).map(link).collect::<String>())
}

#[test]
fn json_gives_them_back_exactly() {
    let answer = Folder::new().write("a.csv", chain(LABELS.len() - 1)).answer("c1p a.csv");
    let mut order = strings(&answer["order"]);
    if order[0] != LABELS[0] {
        order.reverse();
    }
    assert_eq!(order, LABELS);
}

#[test]
fn no_output_lets_them_act() {
    let folder = Folder::new();
    let is_harmless =
        |text: &str| !text.contains(|c: char| c.is_control() && c != '\n' || c == '\u{202e}');
    for links in [LABELS.len() - 1, LABELS.len()] {
        folder.write("a.csv", chain(links));
        for command in MATRIX_COMMANDS.iter().chain(&GRAPH_COMMANDS) {
            let args = command.replace("{}", "a.csv");
            for run in
                [folder.run(&format!("{args} --json")), folder.run(&format!("{args} --svg a.svg"))]
            {
                assert!(
                    run.status < Some(2) && is_harmless(&run.out) && is_harmless(&run.err),
                    "{run:?}"
                );
            }
            let picture = folder.read("a.svg");
            let document = roxmltree::Document::parse(&picture).unwrap();
            assert!(
                is_harmless(&picture)
                    && !document.descendants().any(|it| it.has_tag_name("script"))
            );
            assert!(document.descendants().any(|it| it.text() == Some(LABELS[0])), "{args}");
        }
    }
    let run = folder.run("c1p \u{1b}[2J.csv");
    assert!(is_harmless(&run.exits(2).err));
}

#[test]
fn wide_labels_keep_a_drawing_aligned() {
    let run = Folder::new().write("m.sets", "漢字: 甲 b\nrow2: b\n").run("c1p m.sets");
    assert!(run.out.contains("\n  漢字  1  ") && run.out.contains("\n  row2  "), "{}", run.out);
}

#[test]
fn a_long_label_is_cut_in_a_drawing_only() {
    let (folder, long) = (Folder::new(), "x".repeat(100_000));
    folder.write("m.sets", format!("{long}1 {long}2\n{long}2 c\nc {long}1\n"));
    assert!(folder.run("c1p m.sets --svg m.svg").exits(1).says("x1").says("x2").out.len() < 2000);
    assert!(folder.read("m.svg").len() < 10_000);
    assert!(
        strings(&folder.answer("c1p m.sets")["tucker"]["columns"]).contains(&&*format!("{long}1"))
    );
}
