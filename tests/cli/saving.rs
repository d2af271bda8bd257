//! A file as people save it reads as the clean one does; a doubtful one says so.

use crate::read::Options;
use crate::support::{Content, Folder, gzip};

const TABLE: &str = "site,Éider,grey heron,newt\npond,1,0,1\nØstmark,0,1,1\nbog,1,1,0\nfen,0,0,1\n";
const PAIRS: &str = "prey,predator\nkrill,blue whale\nkrill,héron\neel,héron\neel,otter\n";
const EDGES: &str = "from,to\nÅs,Bø i Telemark\nBø i Telemark,Ski\nSki,Moss\nMoss,Ås\n";

/// A sample of each format: its file name, whether it is a graph, its number of ones, its text.
const SAMPLES: [(&str, bool, usize, &str); 10] = [
    ("table.csv", false, 7, TABLE),
    ("pairs.csv", false, 4, PAIRS),
    ("edges.csv", true, 8, EDGES),
    ("m.sets", false, 4, "# made up\nr1: é b\nr2: b c\n"),
    ("m.acs", false, 4, "1|0.5;A,É:1 2 \n2|1;A:2 3\n3|1;A:1 T\n"),
    (
        "m.mtx",
        false,
        2,
        "%%MatrixMarket matrix coordinate real general\n% é\n2 3 3\n1 1 2\n2 3 1\n2 2 0\n",
    ),
    ("g.edges", true, 4, "é b\nb c\nd\n"),
    ("g.col", true, 4, "c é\np edge 4 2\ne 1 2\ne 2 3\n"),
    ("g.graph", true, 4, "% é\n4 2\n2\n1 4\n\n2\n"),
    ("g.g6", true, 8, "C]\n"),
];

#[track_caller]
fn read(name: &str, bytes: impl AsRef<[u8]>, is_graph: bool) -> (Content, String) {
    Content::read(name, bytes.as_ref(), is_graph, &Options::default()).unwrap()
}

#[track_caller]
fn assert_same(clean: &str, saved: &str) {
    let is_graph = clean == EDGES;
    assert_eq!(read("a.csv", saved, is_graph).0, read("a.csv", clean, is_graph).0, "{saved}");
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn each_field(text: &str, change: impl Fn(&str) -> String) -> String {
    let line = |line: &str| line.split(',').map(&change).collect::<Vec<_>>().join(",") + "\n";
    text.lines().map(line).collect()
}

#[test]
fn every_format_survives_encodings_line_ends_packing_and_names() {
    for (name, is_graph, ones, text) in SAMPLES {
        let clean = read(name, text, is_graph);
        assert_eq!((clean.0.ones.len(), &*clean.1), (ones, ""), "{name}");
        for end in ["\n", "\r\n", "\r"] {
            let text = text.replace('\n', end);
            let marked = format!("\u{feff}{text}");
            let (head, tail) = text.as_bytes().split_at(text.len() / 2);
            let ways = [
                text.trim_end().into(),
                format!("{text}{end}{end}").into(),
                marked.clone().into(),
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
                encoding_rs::WINDOWS_1252.encode(&text).0.into(),
                gzip(&utf16(&marked, u16::to_le_bytes)),
                [gzip(head), gzip(tail)].concat(),
            ];
            for (way, bytes) in ways.iter().enumerate() {
                for name in [name, &name.to_uppercase(), &format!("{name}.gz"), "no extension"] {
                    assert_eq!(
                        read(name, bytes, is_graph),
                        clean,
                        "{name}, {end:?}, way {way}\n{text}"
                    );
                }
            }
        }
    }
}

#[test]
fn spreadsheets_survive_separators_quotes_spaces_blanks_and_titles() {
    for clean in [TABLE, PAIRS, EDGES] {
        let blank = ",".repeat(clean.lines().next().unwrap().matches(',').count());
        let ways = [
            clean.to_owned(),
            each_field(clean, |it| format!("\"{it}\"")),
            each_field(clean, |it| format!("  {it} ")),
            each_field(clean, |it| format!(" \"{it}\" ")),
            clean.replace('\n', "\n\n"),
            clean.replace('\n', &format!("\n{blank}\n")),
            clean.replace('\n', ",\n"),
            format!("Survey of 2024\n\n{clean}"),
            format!("Survey{blank}\n{blank}\n{clean}"),
            format!("# exported\n{clean}"),
            format!("sep=,\n{clean}"),
        ];
        for saved in ways {
            [",", ";", "\t"].iter().for_each(|it| assert_same(clean, &saved.replace(',', it)));
        }
    }
}

#[test]
fn a_table_survives_the_spellings_of_its_cells_and_a_missing_corner() {
    for [zero, one] in [
        ["FALSE", "TRUE"],
        ["0.0", "1.0"],
        ["", "x"],
        ["No", "Yes"],
        ["0", "17"],
        ["0,0", "2,5"],
        ["NA", "1"],
    ] {
        let cells = TABLE.replace(',', ";").replace(";0", ";zero").replace(";1", ";one");
        let saved = cells.replace("zero", zero).replace("one", one);
        for corner in ["site;", ";", ""] {
            assert_same(TABLE, &saved.replace("site;", corner));
        }
    }
    assert!(read("a.csv", TABLE.replace(",0", ",NA"), false).1.contains("NA"));
}

#[test]
fn a_table_wider_than_the_sample_keeps_all_its_columns() {
    let labels: String = (0..2500).map(|it| format!(",g{it}")).collect();
    let blanks = ",".repeat(2499);
    for header in [format!("Title\n{labels}"), labels[1..].to_owned()] {
        let content = read("a.csv", format!("{header}\nr,{blanks}x\ns,x{blanks}\n"), false).0;
        let ones: Vec<_> = content.ones.iter().map(|(r, c)| format!("{r} {c}")).collect();
        assert_eq!((content.columns.len(), ones), (2500, vec!["r g2499".into(), "s g0".into()]));
    }
}

#[test]
fn a_bare_grid_is_numbered_from_1() {
    let content = read("a.csv", "1,0,0\n0,1,1\n", false).0;
    let ones: Vec<_> = content.ones.iter().map(|(row, column)| format!("{row}{column}")).collect();
    assert_eq!(ones, ["11", "22", "23"]);
}

#[test]
fn a_header_finds_the_labels_in_any_two_fields() {
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        for (clean, header) in [(EDGES, "Source,Target,weight"), (PAIRS, "row,column,weight")] {
            let lines = clean.lines().skip(1).map(|line| format!("{line},2.5"));
            let shuffle =
                |line: String| order.map(|it| line.split(',').nth(it).unwrap()).join(",") + "\n";
            assert_same(
                clean,
                &[header.to_owned()].into_iter().chain(lines).map(shuffle).collect::<String>(),
            );
        }
    }
    let (_, warnings) = read("a.csv", "weight,prey,predator\n2,eel,otter\n3,eel,heron\n", true);
    assert!(warnings.contains("\"weight\" was read as labels"), "{warnings}");
}

#[test]
fn labels_that_look_alike_stay_apart_with_a_warning() {
    for twin in [
        "grey\u{a0}héron",
        "grey he\u{301}ron",
        "Grey Héron",
        "grey héron.",
        "ｇrey héron",
        "grey  héron",
    ] {
        let list = format!("from,to\neel,grey héron\nfrog,{twin}\n");
        let sets = format!("\"grey héron\" eel\n\"{twin}\" frog\n");
        for (name, text, is_graph) in
            [("a.csv", &list, false), ("a.csv", &list, true), ("a.sets", &sets, false)]
        {
            let (content, warnings) = read(name, text, is_graph);
            assert!(content.columns.contains(twin) && warnings.contains("look alike"), "{text}");
        }
    }
    assert_eq!(read("a.sets", "A a\nB b\n", false).1, "");
}

#[test]
fn a_first_edge_that_could_be_the_graphs_size_gets_a_warning() {
    assert!(read("a.edges", "4 2\n1 2\n2 3\n", true).1.contains("--header"));
    assert_eq!(read("a.edges", "1 2\n2 3\n3 1\n", true).1, "");
}

#[test]
fn repeated_labels_are_kept_apart_and_checked_so() {
    let folder = Folder::new();
    folder.write("a.csv", ",x,x,y\nr,1,1,0\nr,0,1,1\ns,1,0,1\n");
    folder
        .run("c1p a.csv")
        .exits(1)
        .says("3 rows, 3 columns")
        .complains("\"r#2\"")
        .complains("\"x#2\"");
    assert_eq!(folder.answer("c1p a.csv")["holds"], false);
}

#[test]
fn flags_settle_a_doubt_and_check_follows_them() {
    let folder = Folder::new();
    folder.write("a.csv", "ant,bee\nbee,cow\ncow,ant\n");
    folder.run("interval a.csv").says("3 edges").says("no header assumed");
    folder.run("interval a.csv --header").says("2 edges");
    folder.write("b.csv", "from,to\na,b\n").run("interval b.csv --no-header").says("4 vertices");
    folder.write("c.csv", "a,b,c\nb,d\n").run("c1p c.csv").exits(2).complains("--format sets");
    folder.write("d.txt", encoding_rs::WINDOWS_1251.encode("one two\nда,нет\n").0);
    let answer =
        folder.answer("c1p d.txt --format pairs --no-header --skip 1 --encoding windows-1251");
    assert_eq!(answer["order"][0], "нет");
}

#[test]
fn weights_survive_a_header_and_decimal_commas() {
    let folder = Folder::new();
    let clean = folder.read("support.csv");
    let ways = [
        clean.replace("cluster,weight\n", ""),
        clean.replace(',', ";").replace('.', ","),
        format!("\u{feff}Support\r\n{clean}"),
        clean.replace(',', " "),
    ];
    for saved in ways {
        let answer = folder.write("w.csv", &saved).answer("repair genes.csv --weights w.csv");
        assert_eq!(answer["dropped_weight"], 0.3, "{saved}");
    }
}

/// `text` with a name before each line but the header, which gets `corner`.
fn with_line_names(text: &str, corner: &str, names: [&str; 4]) -> String {
    let starts = [corner.to_owned()].into_iter().chain(names.map(|it| format!("{it},")));
    starts.zip(text.lines()).map(|(start, line)| format!("{start}{line}\n")).collect()
}

#[test]
fn lists_survive_the_line_numbers_of_r_and_pandas_under_any_header() {
    let body = "a,b\nb,c\nc,d\nd,a\n";
    for (header, corner) in
        [("from,to", ""), ("bird,tree", ""), ("g1,g2", ""), ("bird,tree", ","), ("0,1", ",")]
    {
        for numbers in [["1", "2", "3", "4"], ["0", "1", "2", "3"], ["7", "2", "30", "4"]] {
            let saved = with_line_names(&format!("{header}\n{body}"), corner, numbers);
            for (name, separator) in [("a.csv", ","), ("a.tsv", "\t"), ("a.txt", " ")] {
                if separator == " " && !corner.is_empty() {
                    continue;
                }
                for is_graph in [false, true] {
                    let clean = read("a.csv", format!("from,to\n{body}"), is_graph);
                    let saved = saved.replace(',', separator);
                    assert_eq!(read(name, &saved, is_graph), clean, "{saved}");
                }
            }
        }
    }
    let (content, warnings) = read("a.csv", format!("0,1\n{body}"), true);
    assert!(content.rows.len() == 4 && warnings.contains("--no-header"), "{warnings}");
}

#[test]
fn numbered_vertices_before_an_unnamed_field_stay_vertices() {
    for lines in ["1,2,0.5\n2,3,0.7\n", "2,3,red\n1,2,blue\n"] {
        assert_eq!(
            read("a.csv", format!("from,to\n{lines}"), true).0,
            read("a.csv", "from,to\n1,2\n2,3\n", true).0
        );
    }
}

#[test]
fn a_first_field_that_may_only_name_the_lines_is_pointed_out() {
    for (header, corner) in [("from,to", ""), ("bird,tree", ",")] {
        let text = format!("{header}\na,b\nb,c\nc,d\nd,a\n");
        let saved = with_line_names(&text, corner, ["e1", "e2", "e3", "e4"]);
        let folder = Folder::new();
        folder.write("a.csv", saved).run("interval a.csv").complains("--ignore-column 1");
        folder.run("interval a.csv --ignore-column 1").exits(1).says("4 vertices, 4 edges");
    }
}

#[test]
fn weights_are_found_beside_line_numbers_and_other_fields() {
    let folder = Folder::new();
    // The rows are 1, 2 and 3, so a line number or a weight could pass for one.
    folder.write("m.sets", "a b\nb c\na c\n");
    for saved in [
        "\"\",\"row\",\"weight\"\n\"1\",2,1\n\"2\",3,2\n\"3\",1,3\n",
        ",cluster,support\n1,2,1\n2,3,2\n3,1,3\n",
        "\"row\" \"weight\"\n\"1\" 2 1\n\"2\" 3 2\n\"3\" 1 3\n",
        ",0,1\n0,2,1\n1,3,2\n2,1,3\n",
        ",0\n2,1\n3,2\n1,3\n",
        ",length,weight\n2,50,1\n3,40,2\n1,30,3\n",
        "Weight;cluster\n1;2\n2;3\n3;1\n",
        "row,length,weight\n2,50,1\n3,40,2\n1,30,3\n",
        "Row weights\n2 1\n3 2\n1 3\n",
        "Weights used\n2 1\n3 2\n1 3\n",
        "Row weights\ncluster weight\n2 1\n3 2\n1 3\n",
    ] {
        let answer = folder.write("w.csv", saved).answer("repair m.sets --weights w.csv");
        assert_eq!(answer["dropped"], serde_json::json!([{"row": "2", "weight": 1.0}]), "{saved}");
    }
    for faulty in [
        ",p,q\n1,2,1\n2,3,2\n3,1,3\n",
        "row,weight\n1,2,5\n2,3,5\n",
        ",5\n1,2\n",
        "cluster;weight\n1;0.5;7\n",
    ] {
        folder.write("w.csv", faulty).run("repair m.sets --weights w.csv").exits(2);
    }
}

#[test]
fn gaps_and_respelled_numbers_in_a_list_get_a_warning() {
    for is_graph in [false, true] {
        for (lines, warning) in [
            ("a,b\nc,NA\n", "line 3: NA was read as a label"),
            ("a,b\n#N/A,c\n", "line 3: NA was read as a label"),
            ("1,2\n3,2.0\n", "look alike"),
            ("1,100000\n3,1e+05\n", "look alike"),
        ] {
            let warnings = read("a.csv", format!("from,to\n{lines}"), is_graph).1;
            assert!(warnings.contains(warning), "{lines}{warnings}");
        }
        assert_eq!(read("a.csv", "from,to\nNa,1.1\nNan,1.10\nv1,1\nv1.0,01\n", is_graph).1, "");
    }
    let (content, warnings) = read("a.csv", "from,to,weight\na,b,1\nb,c,0\n", true);
    assert!(content.ones.len() == 4 && warnings.contains("third field is 0"), "{warnings}");
    assert_eq!(read("a.csv", "id,source,target\n0,a,b\n1,b,c\n", true).1, "");
}

#[test]
fn numbers_that_may_be_row_labels_or_counts_get_a_warning() {
    for (text, warning) in [
        ("oak,ash,elm\n5,1,0\n0,1,1\n2,0,1\n", "--no-row-labels"),
        (",site,a,b,c\n1,101,1,1,0\n2,102,0,1,1\n3,103,0,0,1\n", "\"site\" was read as a column"),
    ] {
        assert!(read("a.csv", text, false).1.contains(warning), "{text}");
    }
    for clear in ["site,ash,elm\n5,1,0\n9,1,1\n2,0,1\n", "hut,ash,elm\n1,1,0\n2,1,1\n3,0,1\n"] {
        assert_eq!(read("a.csv", clear, false).1, "", "{clear}");
    }
}

#[test]
fn a_table_of_unknown_words_is_refused_at_its_first_cell() {
    for text in [",a,b,c\np,T,F,T\nq,F,T,T\n", ";a;b;c\np;WAHR;FALSCH;WAHR\nq;FALSCH;WAHR;WAHR\n"] {
        Folder::new().write("a.csv", text).run("c1p a.csv").exits(2).complains("in column \"a\"");
    }
}

#[test]
fn an_adjacency_table_survives_the_column_names_of_r() {
    let table =
        |header: &str| read("a.csv", format!("{header}\n1,0,1,0\n2,1,0,1\n3,0,1,0\n"), true);
    for header in [",X1,X2,X3", ",V1,V2,V3", "V1,V2,V3"] {
        assert_eq!(table(header), table(",1,2,3"), "{header}");
    }
}
