//! The order that `--given` reads.

use crate::read::{self, Limits, Matrix, Source};
use crate::reordered::open;
use crate::support::gzip;
use crate::workbooks::{text, xlsx};

/// The order by its labels with any warnings, or the error.
fn given(matrix: &Matrix, bytes: impl Into<Vec<u8>>) -> String {
    match read::given_order(Source::bytes("o", bytes), Limits::default(), matrix) {
        Ok((order, report)) => {
            let labels = order.iter().map(|&it| matrix.column_labels.get(it).to_string());
            Vec::from_iter(labels.chain(report.warnings.iter().map(|it| it.to_string()))).join("|")
        }
        Err(error) => error.to_string(),
    }
}

#[test]
fn a_given_order_is_read_however_it_was_saved() {
    let matrix = open("m.csv", ",\"# x\",#cat,\"axe, flat\",\"12\"\" pot\",é\np,1,0,1,0,1\n");
    let typed = "é\n12\" pot\n#cat\naxe, flat\n# x\n";
    let quoted = "é\n\"12\"\" pot\"\n#cat\n\"axe, flat\"\n\"# x\"\n";
    let wide = "\u{feff}".encode_utf16().chain(typed.encode_utf16()).flat_map(u16::to_le_bytes);
    let numbered = quoted.lines().zip(1..).map(|(it, n)| format!("\"{n}\",{it}\n"));
    let cells = typed.lines().map(|it| format!("<row>{}</row>", text(it)));
    let files: [Vec<u8>; 11] = [
        typed.into(),
        typed.trim_end().replace('\n', " \r\n\r\n\t").into(),
        format!("\u{feff}# my order\n{typed}").into(),
        wide.collect(),
        typed.chars().map(|it| it as u8).collect(),
        gzip(typed.as_bytes()),
        format!("sep=,\nArtefact type\n{quoted}").into(),
        format!("{quoted}\n").replace('\n', ";;\n").into(),
        quoted.replace("\"\"", "\\\"").into(),
        format!("\"\",\"x\"\n{}", String::from_iter(numbered)).into(),
        xlsx(&String::from_iter(cells)),
    ];
    for file in files {
        let shown = String::from_utf8_lossy(&file).into_owned();
        assert_eq!(given(&matrix, file), "é|12\" pot|#cat|axe, flat|# x", "{shown}");
    }
    let broken = open("m.csv", ",\"flat\naxe\",b\np,1,0\n");
    assert_eq!(given(&broken, "b\n\"flat\naxe\"\n"), "b|flat\naxe");
}

#[test]
fn a_fault_in_a_given_order_names_the_label_and_the_line() {
    let mut matrix = open("m.csv", ",axe,bead,cup\np,1,0,1\nq,0,1,1\n");
    let unknown = "expected the label of a column of the matrix";
    for (text, expected) in [
        ("cup\n\nawl\naxe\nbead\n", &*format!("o: line 3: found \"awl\", {unknown}")),
        ("cup\nAxe\nbead\n", &format!("o: line 2: found \"Axe\", {unknown}; is \"axe\" meant?")),
        (
            "cup\naxe\nbead\naxe\n",
            "o: line 4: found column \"axe\" again, after line 2, expected one line for each column",
        ),
        (
            "label\ncup\naxe\n",
            "o: line 3: found the end of the file, expected the missing column \"bead\"",
        ),
        (
            "",
            "o: line 1: found the end of the file, expected the missing column \"axe\" and 2 others",
        ),
        (
            "cap\naxe\nbead\n",
            &format!(
                "o: line 1: found \"cap\", {unknown}; if that is a header, then line 3: found the \
                 end of the file, expected the missing column \"cup\""
            ),
        ),
        (
            "Funde\ncup\naxe\nbead\n",
            "cup|axe|bead|line 1: \"Funde\" is the label of no column, and was taken as a header",
        ),
        (
            "cup\n\"axe\nbead\n",
            "o: line 2: found the end of the file, expected a quote to close this line's label; is \
             the file cut off?",
        ),
    ] {
        assert_eq!(given(&matrix, text), expected);
    }
    assert!(given(&matrix, "cup axe bead\n").ends_with("one label and nothing else"));
    assert!(given(&matrix, "q\np\n").ends_with("--transpose is probably meant"));
    matrix.transpose().unwrap();
    assert_eq!(given(&matrix, "q\np\n"), "q|p");
    assert!(given(&matrix, "cup\naxe\nbead\n").ends_with("--transpose is probably not meant"));
    let numbered = open("m", "0110\n1100\n0011\n");
    assert!(given(&numbered, "3\n1\n2\n").ends_with("--transpose is probably meant"));
}
