//! What the formats' own tools accept is read as they read it.

use crate::read::Options;
use crate::support::{Content, Folder, gzip};

#[track_caller]
fn read(name: &str, text: impl AsRef<[u8]>, is_graph: bool) -> (Content, String) {
    Content::read(name, text.as_ref(), is_graph, &Options::default()).unwrap()
}

#[test]
fn a_label_may_open_with_a_mark_wherever_its_line_stands() {
    for (name, is_graph, header, separator, label) in [
        ("a.edges", true, "", " ", "#cat"),
        ("a.txt", true, "# made up\n#from to\n", "\t", "%cat"),
        ("a.csv", true, "from,to\n", ",", "% cover"),
        ("a.csv", true, "from,to\n", ",", "# of eggs"),
        ("a.adjlist", true, "# made up\n", " ", "#cat"),
        ("a.lst", true, "", ": ", "#cat"),
        ("a.csv", false, "row,column\n", ",", "% cover"),
    ] {
        let ring = ["ant", "bee", label, "dog"];
        for first in 0..4 {
            let line = |at: usize| format!("{}{separator}{}\n", ring[at % 4], ring[(at + 1) % 4]);
            let text = header.to_owned() + &(first..first + 4).map(line).collect::<String>();
            let (content, warnings) = read(name, &text, is_graph);
            assert!(content.ones.contains(&(label.into(), "dog".into())), "{text}");
            assert_eq!((content.rows.len(), &*warnings), (4, ""), "{text}");
        }
    }
    assert_eq!(read("a.adjlist", "\"#\" a # b\n", true).0.rows.len(), 2);
    assert_eq!(read("a", "#a #b\n#b #c\n", true).0.ones.len(), 4);
    assert_eq!(read("a", "a #b\na 0 1\n#b 1 0\n", true).0.ones.len(), 2);

    let folder = Folder::new();
    folder.write("a.sets", "#cat dog\nant #cat\nant dog\n").write("w", "1 5\n2 3\n3 4\n");
    assert_eq!(folder.answer("repair a.sets")["dropped"][0]["row"], "3");
    folder.write("b.sets", "\"#1\": a b\n2: b c\n3: a c\n").write("w", "#1 0.5\n2 3\n3 4\n");
    assert_eq!(folder.answer("repair b.sets --weights w")["dropped_weight"], 0.5);
}

#[test]
fn a_marked_line_that_could_be_data_gets_a_warning_and_a_comment_gets_none() {
    for (name, is_graph, text, doubtful) in [
        ("a.edges", true, "a b\n_b c\n", "#cat b\n"),
        ("a.csv", false, "row,column\nr,a\n_", "% cover,a\n"),
        ("a.sets", false, "p: a b\n_q: b c\n", "#r: a c\n"),
        ("a.txt", false, "a b\np 1 0\n_q 0 1\n", "#r 1 1\n"),
    ] {
        let with = |line| read(name, text.replace('_', line), is_graph);
        assert!(with(doubtful).1.contains("could be data"), "{text}");
        assert_eq!(with(doubtful).0, with("").0);
        for comment in ["# a b\n", "#----\n", "#made up by me\n"] {
            assert_eq!(with(comment), with(""), "{text}{comment}");
        }
    }
}

#[test]
fn the_entries_of_matrix_market_add_up() {
    let ones = |kind: &str, entries: &str| {
        let count = entries.lines().count();
        let text = format!("%%MatrixMarket matrix coordinate {kind}\n2 2 {count}\n{entries}");
        read("a.mtx", text, false).0.ones.len()
    };
    assert_eq!(ones("integer general", "1 1 2\n1 1 -1\n1 1 -1\n2 2 1\n2 2 1"), 1);
    assert_eq!(ones("real general", "1 1 0.5\n1 1 -5D-1\n2 1 -1e-999\n2 2 Infinity\n1 2 -inf"), 3);
    assert_eq!(ones("complex general", "1 1 1 1\n1 1 -1 0\n2 2 0 1\n2 2 0 -1"), 1);
    assert_eq!(ones("real symmetric", "2 1 1\n1 2 -1"), 0);
    assert_eq!(ones("real skew-symmetric", "2 1 1\n1 2 1"), 0);
    assert_eq!(ones("real skew-symmetric", "2 1 1\n1 2 -1"), 2);
    assert_eq!(ones("unsigned-integer general", "1 1 7\n1 1 7"), 1);
}

#[test]
fn a_missing_size_line_is_named() {
    for rest in [
        "coordinate pattern general\n2 1\n3 2\n",
        "coordinate real general\n2 1 0.5\n3 2 1\n",
        "coordinate integer general\n1 1 1\n2 2 1\n",
        "coordinate integer symmetric\n2 1 1\n3 2 1\n",
        "array real general\n1\n0\n",
        "array real general\n",
    ] {
        let text = format!("%%MatrixMarket matrix {rest}");
        Folder::new().pipe(text, "c1p -").exits(2).complains("size line");
    }
}

#[test]
fn gzip_may_be_padded_with_zeros_but_not_with_anything_else() {
    let (packed, clean) = (gzip(b"a b\n"), read("a.sets", "a b\na b\n", false));
    for zeros in [1, 512, 100_000] {
        let padded = [packed.clone(), vec![0; zeros]].concat().repeat(2);
        assert_eq!(read("a.sets", &padded, false), clean);
        let spoiled = [padded, b"b c\n".to_vec()].concat();
        assert!(Content::read("a.sets", &spoiled, false, &Options::default()).is_err());
    }
}

#[test]
fn a_quote_may_be_escaped_as_r_does_it() {
    let table = "\"12\"\" pot\" \"a \"\"b\"\", c\"\n\"r\"\"\" 1 0\n\"C:\\\" 0 1\n";
    let edges = "\"from\" \"to\"\n\"12\"\" pot\" \"\"\"jar\"\"\"\n";
    for (name, text, is_graph) in
        [("a", table, false), ("a", edges, true), ("a.sets", edges, false)]
    {
        for separator in ["\" ", "\"\t"] {
            let doubled = text
                .replace("\" \"", &format!("{separator}\""))
                .replace("\" 1 0", &format!("{separator}1{}0", &separator[1..]))
                .replace("\" 0 1", &format!("{separator}0{}1", &separator[1..]));
            let escaped = doubled.replace("\"\"\"jar", "\"\\\"jar").replace("\"\"", "\\\"");
            let clean = read(name, &doubled, is_graph);
            assert!(clean.0.columns.contains("12\" pot"), "{doubled}");
            assert_eq!(read(name, &escaped, is_graph), clean, "{escaped}");
        }
    }
}

#[test]
fn encodings_go_by_the_names_of_python_too() {
    let folder = Folder::new();
    for (name, label, encoding) in [
        ("latin-1", "é", encoding_rs::WINDOWS_1252),
        ("Latin_1", "é", encoding_rs::WINDOWS_1252),
        ("cp932", "猫", encoding_rs::SHIFT_JIS),
        ("cp936", "猫", encoding_rs::GBK),
        ("euc_jp", "猫", encoding_rs::EUC_JP),
        ("utf-8-sig", "猫", encoding_rs::UTF_8),
    ] {
        folder.write("a.sets", encoding.encode(label).0);
        assert_eq!(folder.answer(&format!("c1p a.sets --encoding {name}"))["order"][0], label);
    }
}

#[test]
fn markers_are_integers_and_t_may_stand_anywhere() {
    let clean = read("a.acs", "1|1;A:1 2\n2|1;A:2 0\n3|1;A:1 2 T\n", false);
    assert_eq!(
        read("a.acs", "1|1;A:1 02\n2|1;A:+2 0 00\n3|1;A:T 1 2\n4|1;A:1 T 2\n", false),
        clean
    );
    assert!(read("a.acs", "1|1;A:01 02\n", false).0.columns.contains("01"));
    assert!(read("a.acs", "1|1;A:1 3 X 2\n", false).1.contains("turn a yes into a no"));
}

#[test]
fn an_empty_file_never_passes_in_silence() {
    let folder = Folder::new();
    for extension in
        ["", "csv", "sets", "acs", "gmt", "hgr", "soc", "edges", "adjlist", "g6", "gml"]
    {
        for text in ["", "\n\n"] {
            for command in ["c1p", "repair", "interval", "chordal --count", "interval --filter yes"]
            {
                let run = folder
                    .write(&format!("a.{extension}"), text)
                    .run(&format!("{command} a.{extension}"));
                assert!(!run.err.is_empty(), "{run:?}");
            }
        }
    }
}
