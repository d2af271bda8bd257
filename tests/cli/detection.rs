//! With no flag, a file is read rightly or is refused with advice that leads to the right reading.

use std::path::Path;

use fastrand::Rng;
use serde_json::Value;

use crate::read::Options;
use crate::support::{Content, Folder, ROOT, Run, strings};

#[track_caller]
fn assert_size(run: &Run, size: &[u64]) {
    let first = run.out.lines().next().unwrap_or_else(|| panic!("{}: {}", run.args, run.err));
    let words = first.split_once(": ").unwrap().1.split(' ');
    assert_eq!(Vec::from_iter(words.filter_map(|it| it.parse::<u64>().ok())), size, "{run:?}");
}

/// A case has a right reading, a phrase of its refusal, or both if either will do.
#[test]
fn the_files_that_are_easy_to_misread_are_read_rightly_or_refused() {
    let folder = Folder::new();
    folder.copy(&Path::new(ROOT).join("tests/fixtures/misread"), "");
    for case in serde_json::from_str::<Vec<Value>>(&folder.read("expected.json")).unwrap() {
        let (words, file) = (strings(&case["command"]), case["file"].as_str().unwrap());
        let args = [&[words[0], file], &words[1..]].concat().join(" ");
        let run = folder.run(&args);
        if run.status == Some(2) || case["holds"].is_null() {
            run.exits(2).complains(case["refuse"].as_str().unwrap_or("no refusal"));
            continue;
        }
        if let Ok(size) = serde_json::from_value::<Vec<u64>>(case["read"].clone()) {
            assert_size(&run, &size);
        }
        assert_eq!(folder.answer(&args)["holds"], case["holds"], "{args}");
    }
}

const TRIANGLE: &[u64] = &[3, 3, 6];
const RING: &[u64] = &[4, 4];

#[test]
fn each_way_to_write_a_matrix_is_found_without_a_name_or_a_flag() {
    let folder = Folder::new();
    for text in [
        "3\n1 1 0\n0 1 1\n1 0 1\n",
        "3 x 3\n110\n011\n101\n",
        "3,3\n1,1,0\n0,1,1\n1,0,1\n",
        "3 3 6\n1 1 0\n0 1 1\n1 0 1\n",
        " 3 3\nash 11 0\nelm 01 1\nfir 10 1\n",
        "ash 110\nelm 011\nfir 101\n",
        "3 3\n2 5 0\n0 3 1\n4 0 1\n",
        "A\tcell death\tx\ty\nB\tsugar\ty\tz\nC\toxygen\tx\tz\tx\n",
        "++.\n.++\n+.+\n",
        "xx-\n-xx\nx-x\n",
        "+ + -\n- + +\n+ - +\n",
        "plot a b c\np + + .\nq . + +\nr + . +\n",
        "gene,sample1,sample2,sample3\ng,5,3,0\nh,0,2,9\nk,4,0,4\n",
        "A\thttp://a\t1\t2\nB\thttp://b\t2\t3\nC\thttp://c\t1\t3\n",
        "c made up\np hs 3 3\n1 2\n2 3\n1 3\n",
        "# NUMBER ALTERNATIVES: 3\n# NUMBER CATEGORIES: 2\n2: {1,2},3\n1: {2,3},1\n1: {1, 3}, 2\n",
        "rye bread,oat milk\noat milk,oat bread\nrye bread,oat bread,rye bread\n",
        "a|b\nb|c\na|c|a\n",
    ] {
        let run = folder.pipe(text, "c1p -");
        assert_size(run.exits(1), TRIANGLE);
        assert_eq!(run.err, "", "{text}");
    }
    assert_size(&folder.pipe("2 3\n1 0\n1 1\n0 1\n", "c1p -"), &[3, 2, 4]);
    assert_size(&folder.pipe("a 1100\nb 1010\nc 1001\n", "c1p -"), &[3, 4, 6]);
    assert_size(&folder.pipe("0120\n1001\n", "c1p -"), &[2, 4, 4]);
    assert_size(&folder.pipe("2 4\n7 0 0 3\n0 5 2 0\n", "c1p -"), &[2, 4, 4]);
}

#[test]
fn each_way_to_write_a_graph_is_found_without_a_name_or_a_flag() {
    let folder = Folder::new();
    for text in [
        "4\n0101\n1010\n0101\n1010\n",
        "4 4\n0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n",
        "p td 4 4\n1 2\n2 3\nc between\n3 4\n4 1\n",
        "p ocr 2 2 4 2\n1\n3\n2\n4\n1 3\n1 4\n2 3\n2 4\n",
        "p sp 4 4\na 1 2 9\na 2 3 9\na 3 4 9\na 4 1 9\n",
        "1 2 4\n2 1 3\n3 2 4\n4 1 3\n",
        "a b d\nb c\nc d\nd\n",
        "a;b;d\nb;a;c\nc;b;d\nd;a;c\n",
        "a: b, d\nb: c\nc: d\n",
        "0 : 1 3;\n1 : 0 2;\n2 : 1 3;\n3 : 0 2;\n",
        "a:b,d\nb:a,c\nc:b,d\nd:a,c\n",
        "0: [1, 3]\n1: [2]\n2: [3]\n3: []\n",
        "a: ['b', 'd']\nb: ['c']\nc: ['d']\n",
        "#save.py\n# GMT Thu Mar  7 12:53:51 2024\n# \n0 1 3\n2 1 3\n",
        "GO:1 GO:2\nGO:2 GO:3\nGO:3 GO:4\nGO:4 GO:1\n",
        "00 01\n01 11\n11 10\n10 00\n",
    ] {
        let run = folder.pipe(text, "interval -");
        assert_size(run.exits(1), RING);
        assert_eq!(run.err, "", "{text}");
    }
}

#[test]
fn the_flags_that_a_refusal_or_a_warning_names_give_the_right_reading() {
    let folder = Folder::new();
    for (name, text, flags, size) in [
        ("a.txt", "3 3\n1 2\n2 3\n1 3\n", "--format hmetis", TRIANGLE),
        ("a.txt", "3\na b\nb c\na c\n", "--skip 1", TRIANGLE),
        ("a.txt", "3 3 6\n1 1\n1 2\n2 2\n2 3\n3 1\n3 3\n", "--format pairs --skip 1", TRIANGLE),
        ("a.txt", "r1 a b\nr2 b c\nr3 a c\n", "--format baskets --row-labels", TRIANGLE),
        ("a.txt", "r a .5\nr b .5\ns b .5\ns c .5\nt a .5\nt c .5\n", "--format pairs", TRIANGLE),
        ("a.txt", "r a\nr b\ns b\ns c\nt a\nt c\n", "--format pairs", TRIANGLE),
        ("a.csv", "a x,b x\nb x,c x\na x,c x,a x\n", "--format baskets", TRIANGLE),
        ("a.txt", "3 3 1\n9 1 2\n9 2 3\n9 1 3\n", "--format hmetis", TRIANGLE),
        ("a.txt", "3 3 10\n1 2\n2 3\n1 3\n7\n8\n9\n", "--format hmetis", TRIANGLE),
        (
            "a.csv",
            "site,grave,a,b,c\n1,101,1,1,0\n1,102,0,1,1\n2,103,1,0,1\n",
            "--label-columns 2",
            TRIANGLE,
        ),
        (
            "a.csv",
            "id,sex,weight,a,b,c\np,m,30,1,1,0\nq,f,40,0,1,1\nr,m,22,1,0,1\n",
            "--label-columns 3",
            TRIANGLE,
        ),
        ("a.txt", "a binds b\nb blocks c\nc feeds d\nd eats a\n", "--ignore-column 2", RING),
        ("a.adjlist", "4 4\n1 2 4\n2 3\n3 4\n4\n", "--header", RING),
        ("a.txt", "4 4\n1 2\n2 3\n3 4\n4 1\n", "--header", RING),
        ("a.txt", "4\n0 1\n1 2\n2 3\n3 0\n", "--skip 1", RING),
        ("a.txt", "4\n4\n0 1\n1 2\n2 3\n3 0\n", "--skip 2", RING),
        ("a.txt", "1 ash\n2 elm\n3 fir\n4 oak\n#\n1 2\n2 3\n3 4\n4 1\n", "--skip", &[]),
        ("a.txt", "a b d\nc b d\nb a c\n", "--format adjlist", RING),
        ("a.txt", "e1 a b\ne2 b c\ne3 c d\ne4 d a\n", "--ignore-column 1", RING),
        ("a.csv", "id,p,q\n7,1,2\n8,2,3\n9,3,4\n6,4,1\n", "--ignore-column \"id\"", RING),
    ] {
        let command = if size == TRIANGLE { "c1p" } else { "interval" };
        folder.write(name, text).run(&format!("{command} {name}")).complains(flags);
        if !size.is_empty() {
            assert_size(folder.shell(&format!("lbcert {command} {name} {flags}")).exits(1), size);
        }
    }
}

#[test]
fn text_that_is_no_list_gets_no_answer_unless_the_format_is_given() {
    let folder = Folder::new();
    for (text, name) in [
        ("strict digraph \"a b\"\n{\na -> b\n}\n", "DOT"),
        ("// made up\n/* too */ graph { a -- b }\n", "DOT"),
        ("a\tbinds\tb\nb\tbinds\tc\nc\tblocks\td\nd\tbinds\ta\n", "SIF"),
        ("a pd b c\nb pp c\nd\n", "SIF"),
        ("(1, 2)\n(2, 3)\n", "brackets"),
        ("{a, b}\n{b, c}\n", "brackets"),
        ("a - b\nb - c\n", "brackets"),
        ("edge(1,2).\nedge(2,3).\n", "brackets"),
        ("a--b\nb--c\n", "without a separator"),
        ("Nodes 3\n1 2\n2 3\n", "keywords"),
    ] {
        for (command, format) in [("c1p", "sets"), ("interval", "edges")] {
            let run = folder.pipe(text, &format!("{command} -"));
            if !run.err.contains("this could be") {
                run.complains(name);
            }
            run.exits(2);
            folder.pipe(text, &format!("{command} - --format {format}")).says("read as");
        }
    }
    for text in ["1 2 3 4 $\n1 -3 -2 4 $\n", "1 2 3\n1 -3 -2\n", "a b c d\nb a d c\n"] {
        folder.pipe(text, "c1p -").exits(2).complains("gene orders");
    }
}

#[test]
fn lists_that_only_resemble_another_format_are_read_as_lists_in_silence() {
    let folder = Folder::new();
    for (command, name, text, size) in [
        ("c1p", "a", "1 2\n2 3\n", &[2, 3, 4][..]),
        ("c1p", "a", "1 2\n2 3 4\n3 4 5\n", &[3, 5, 8]),
        ("c1p", "a", "1.1 1.2\n1.2 1.3\n2.1 2.2\n", &[3, 5, 6]),
        ("c1p", "a", "HLA-A\nHLA-B\n", &[2, 2, 2]),
        ("c1p", "a", "graph\ntree forest\nforest path\n", &[3, 4, 5]),
        ("chordal", "a", "#source #target\na b\nb c\nc a\n", &[3, 3]),
        ("chordal", "a", "3 4\n1 2\n2 3\n4 1\n", RING),
        ("chordal", "a", "1 4 3\n1 2 1\n2 3 1\n3 4 2\n", RING),
        ("chordal", "a", "1:100 2\n2:300 3\n3:500 1\n", &[6, 3]),
        ("chordal", "a.lst", "1 2 3\n2 3 1\n3 4 2\n4 5 1\n", &[5, 4]),
    ] {
        let run = folder.write(name, text).run(&format!("{command} {name}"));
        assert_size(&run, size);
        assert_eq!(run.err, "", "{text}");
    }
}

#[test]
fn what_only_the_whole_file_or_its_labels_give_away_does_not_pass_in_silence() {
    let children =
        |it: u32| if it < 1023 { format!(" {} {}", 2 * it + 1, 2 * it + 2) } else { String::new() };
    let tree: String = (0..2047).map(|it| format!("{it}{}\n", children(it))).collect();
    for (command, name, text, message) in [
        ("interval", "a", &*tree, "--format adjlist"),
        ("chordal", "a", "#cat fox\n#cat gnu\n#dog fox\n#dog gnu\nant bee\n", "could be data"),
        ("c1p", "a", "#1: a b\n#2: b c\n#3: a c\nr: x y\n", "could be data"),
        ("c1p", "a", "3 3\na b c\n1 1 0\n0 1 1\n1 0 1\n", "--skip"),
        ("c1p", "a", "11000 00110\n01100 00011\n", "--format plain"),
        ("c1p", "a", ">Homo sapiens\n1 2 3\n4 5\n>Mus musculus\n1 3 2\n4 5\n", "gene orders"),
        ("chordal", "a", "a\tinteracts with\tx\nb\tinteracts with\tx\n", "SIF"),
        ("c1p", "a.csv", "voter,vote\np,\"a,b\"\nq,\"b,c\"\nr,\"a,c\"\n", "second field"),
        ("c1p", "a.csv", ",a,b\nTotal,1,2\np,1,1\nq,0,1\n", "holds totals"),
        ("c1p", "a.csv", ",a,b\np,1,1\nq,0,1\nSource: a survey,,\n", "a note"),
    ] {
        Folder::new().write(name, text).run(&format!("{command} {name}")).complains(message);
    }
}

#[test]
fn plain_lists_of_words_still_need_no_flag() {
    for seed in 0..400 {
        let mut random = Rng::with_seed(seed);
        let (is_graph, count) = (seed % 2 == 0, random.usize(6..40));
        let mut labels = Vec::from_iter((0..count).map(|it| format!("g{it}")));
        let mut lines = Vec::new();
        for _ in 0..random.usize(2..60) {
            random.shuffle(&mut labels);
            lines.push(labels[..if is_graph { 2 } else { random.usize(1..6) }].join(" ") + "\n");
        }
        let (text, mut forced) = (lines.concat(), Options::default());
        forced.layout.format = if is_graph { "edges" } else { "sets" }.parse().ok();
        let read = |options| Content::read("a", text.as_bytes(), is_graph, options).map(|it| it.0);
        assert_eq!(read(&Options::default()), read(&forced), "{text}");
    }
}

#[test]
fn a_ranking_has_an_order_just_if_it_is_single_peaked() {
    let folder = Folder::new();
    let header = "# NUMBER ALTERNATIVES: 4\n# ALTERNATIVE NAME 1: Left\n# ALTERNATIVE NAME 2: Mid";
    let older = "4\n1,Left\n2,Mid\n3,3\n4,4\n9,9,3";
    for (last, holds) in [("3,2,1", true), ("{1,3},2", false), ("3,1", false)] {
        let votes = format!("4: 1,2,3\n3: {{2,3}},1\n2: {last}\n");
        folder.write("a.toi", format!("{header}\n{votes}"));
        folder.write("b", format!("{older}\n{}", votes.replace(": ", ",")));
        for name in ["a.toi", "b"] {
            folder.run(&format!("c1p {name}")).says("4 columns").says("single-peaked").says("Mid");
            assert_eq!(folder.answer(&format!("c1p {name}"))["holds"], holds, "{votes}");
            let repair = folder.answer(&format!("repair {name}"));
            assert_eq!(repair["dropped_weight"], if holds { 0.0 } else { 2.0 });
            assert!(holds || repair["dropped"][0]["row"] == "3-top2");
        }
    }
}

#[test]
fn the_weights_of_nets_are_those_of_rows() {
    let folder = Folder::new();
    folder.write("a.hgr", "3 3 11\n5 1 2\n2 2 3\n4 1 3\n1\n1\n1\n");
    let dropped = &folder.answer("repair a.hgr")["dropped"];
    assert_eq!(dropped, &serde_json::json!([{"row": "2", "weight": 2.0}]));
}
