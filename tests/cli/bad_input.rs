//! Bad input gets status 2, and a message with the file, the line and the cause.

use crate::read::{Limits, Options};
use crate::support::{Content, Folder, gzip};

const MTX: &str = "%%MatrixMarket matrix coordinate pattern general\n";

#[test]
fn faults_are_named_with_their_line() {
    let cases: [(&str, &str, &str, &str); 19] = [
        (
            "c1p",
            "a.csv",
            ",a,b\nr,1,0\ns,1,maybe\n",
            "line 3: found \"maybe\" in column \"b\", expected a number",
        ),
        ("c1p", "a.csv", ",a,b,c\nr,1,0,1\ns,1,0,1\nt,1", "line 4: found 2 fields, expected 4"),
        (
            "c1p",
            "a.csv",
            "row,column\nr,a\ns,\"b",
            "line 3: found the end of the file, expected a quote",
        ),
        ("c1p", "a.sets", "a b\nc \"d\n", "line 2: found \"\\\"d\", expected a closing quote"),
        ("c1p", "a.sets", "a b\nc\0d\n", "line 2: found a zero byte"),
        ("c1p", "a.acs", "1|1;A:1 2\n2 3\n", "line 2: found \"2 3\", expected id|weight"),
        (
            "repair",
            "a.acs",
            "r7|-1;A:1 2\n",
            "line 1: found \"-1\", expected a finite weight of 0 or more for row \"r7\"",
        ),
        (
            "c1p",
            "a.mtx",
            &format!("{MTX}2 2 2\n1 1\n"),
            "line 3: found the end of the file, expected 2 entries, not 1",
        ),
        (
            "c1p",
            "a.mtx",
            &format!("{MTX}2 2 1\n1 3\n"),
            "line 3: found \"3\", expected a column from 1 to 2",
        ),
        (
            "c1p",
            "a.mtx",
            &format!("{MTX}2 2 1\n1 1\n2 2\n"),
            "line 4: found \"2 2\", expected only 1",
        ),
        (
            "chordal",
            "a.col",
            "p edge 2 1\ne 0 1\n",
            "line 2: found \"0\", expected a vertex from 1 to 2",
        ),
        ("chordal", "a.col", "p edge 3 3\ne 1 2", "line 2: found the end of the file"),
        ("chordal", "a.graph", "4 1\n2\n1\n", "line 3: found the end of the file"),
        ("chordal", "a.g6", "C]\nD?\n", "line 2: found 1 character of edges, expected 2"),
        ("chordal", "a.g6", "&C]\n", "line 1: found \"&C]\", expected an undirected graph"),
        ("c1p", "a.xlsx", "PK\x03\x04", "found damage ("),
        ("c1p", "a.txt", "{\"a\": [1]}\n", "line 1: found"),
        (
            "c1p",
            "a.col",
            "p edge 1 0\n",
            "this is a graph (dimacs), not a matrix; run `lbcert interval`",
        ),
        (
            "interval",
            "a.sets",
            "a b\n",
            "this is a matrix, not a graph (its format is sets); run `lbcert c1p`",
        ),
    ];
    let folder = Folder::new();
    for (command, name, text, message) in cases {
        folder
            .write(name, text)
            .run(&format!("{command} {name}"))
            .exits(2)
            .complains(&format!("{name}: {message}"));
    }
    folder.run("interval genes.csv").exits(2).complains("run `lbcert c1p`");
    folder.run("c1p absent.csv").exits(2).complains("absent.csv: ");
}

#[test]
fn a_bad_weight_names_its_row() {
    let folder = Folder::new();
    for (line, row) in [
        ("c2,-1", "c2"),
        ("c2,NaN", "c2"),
        ("c2,inf", "c2"),
        ("c2,heavy", "c2"),
        ("c9,1", "c9"),
        ("c1,2", "c1"),
    ] {
        let run = folder
            .write("w.csv", format!("c1,1\n{line}\n"))
            .run("repair genes.csv --weights w.csv");
        run.exits(2).complains("w.csv: line 2: ").complains(&format!("\"{row}\""));
    }
    folder
        .write("w.csv", "c1,1e308\nc2,1e308\n")
        .run("repair genes.csv --weights w.csv")
        .exits(2)
        .complains("sum");
}

#[test]
fn gzip_that_is_cut_off_anywhere_is_an_error() {
    let packed = gzip(b"a b\nb c\nc d\n");
    for length in 2..packed.len() {
        let result = Content::read("a.sets.gz", &packed[..length], false, &Options::default());
        assert!(result.unwrap_err().contains("cut off"), "{length}");
    }
}

#[test]
fn each_limit_names_the_flag_that_lifts_it() {
    let limits = Limits { declared_size: 5, line_bytes: 60, unpacked_bytes: 200, ..Limits::NONE };
    let cases = [
        ("a.col", true, b"p edge 6 0\n".to_vec()),
        ("a.graph", true, b"6 0\n\n\n\n\n\n\n".to_vec()),
        ("a.s6", true, b":E\n".to_vec()),
        ("a.mtx", false, format!("{MTX}1 6 0\n").into()),
        ("a.sets", false, "a ".repeat(31).into()),
        ("a.sets.gz", false, gzip("a b\n".repeat(51).as_bytes())),
    ];
    for (name, is_graph, bytes) in cases {
        let read = |limits| {
            Content::read(name, &bytes, is_graph, &Options { limits, ..Options::default() })
        };
        assert!(read(limits).unwrap_err().contains("--no-limits"), "{name}");
        assert!(read(Limits::NONE).is_ok(), "{name}");
    }
}

#[test]
fn flags_that_do_not_go_together_are_refused() {
    let folder = Folder::new();
    for (args, message) in [
        ("c1p genes.csv --circular --odd-cycle", "cannot be used with"),
        ("tree clusters.sets --seed 1", "--sample"),
        ("repair genes.csv --exact --time-limit -1", "0 or more"),
        ("repair genes.csv --exact --time-limit NaN", "0 or more"),
        ("interval net.edges --filter yes", "graph6"),
        ("check - -", "standard input"),
        ("repair - --weights -", "standard input"),
    ] {
        folder.run(args).exits(2).complains(message);
    }
}
