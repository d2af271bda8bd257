//! Cells that are neither 0 nor 1: free to `fit`, and zeros to every other problem.

use crate::read::{self, Matrix, Options, Source};
use crate::workbooks::{text, xlsx};

fn open(name: &str, bytes: &[u8], undecided_is_free: bool) -> Matrix {
    let options = Options { undecided_is_free, ..Options::default() };
    read::matrix(Source::bytes(name, bytes), &options).unwrap()
}

/// Each undecided cell as "row column", sorted.
pub fn undecided(matrix: &Matrix) -> Vec<String> {
    let mut cells = Vec::new();
    for (label, row) in matrix.row_labels.iter().zip(0..) {
        let columns = matrix.undecided_view().row(row).iter();
        cells.extend(columns.map(|&it| format!("{label} {}", matrix.column_labels.get(it))));
    }
    cells.sort();
    cells
}

#[test]
fn every_format_keeps_them_and_warns_only_where_they_are_zeros() {
    let row = |cells: [&str; 3]| format!("<row>{}</row>", cells.map(text).concat());
    let sheet = [["site", "a", "b"], ["p", "x", "NA"], ["q", "?", "x"]].map(row).concat();
    let cases: [(&str, &[u8], &[&str], &str); 5] = [
        (
            "m.csv",
            b",a,b,c\np,1,NA,n/a\nq,0,1,0\nr,?,NaN,#N/A\ns,1,,1\n",
            &["p b", "p c", "r a", "r b", "r c"],
            "line 2: a missing value (NA) was read as 0 (5 in all)",
        ),
        (
            "m.xlsx",
            &xlsx(&sheet),
            &["p b", "q a"],
            "line 2: a missing value (NA) was read as 0 (2 in all)",
        ),
        (
            "m",
            b"0110\n1?00\n001?\n",
            &["2 2", "3 4"],
            "line 2: a missing value was read as 0 (2 in all)",
        ),
        (
            "m.acs",
            b"p|1;A:1 2 X 3\nq|1;A:2 3 X\nr|1;A:3 4 X 1 2\n",
            &["p 3", "r 1", "r 2"],
            "line 1: an undecided marker after X was read as 0, which can turn a yes into a no \
             (3 in all)",
        ),
        // The row "#q" is known for data only at the end, and so becomes the last.
        (
            "m.txt",
            b"p #q r\np 1 0 NA\n#q NA 1 0\nr 0 1 1\n",
            &["#q p", "p r"],
            "line 2: a missing value (NA) was read as 0 (2 in all)",
        ),
    ];
    for (name, bytes, cells, warning) in cases {
        let (zeros, free) = (open(name, bytes, false), open(name, bytes, true));
        assert_eq!([undecided(&zeros), undecided(&free)], [cells, cells], "{name}");
        assert_eq!((&zeros.starts, &zeros.entries), (&free.starts, &free.entries));
        assert_eq!(
            Vec::from_iter(zeros.report.warnings.iter().map(|it| it.to_string())),
            [warning]
        );
        assert_eq!(free.report.warnings, []);
        let note = format!("{} undecided cells left free", cells.len());
        assert!(free.report.notes.contains(&note) && !zeros.report.notes.contains(&note));
        assert_eq!(free.noisy().unwrap().entries(), free.entries.len() + cells.len());
    }
}

#[test]
fn a_file_without_any_stores_none() {
    for (name, text) in [("m.csv", ",a,b\np,1,\n"), ("m.acs", "p|1;A:1 2 X\nq|1;A:1 X 9\n")] {
        assert!(open(name, text.as_bytes(), true).undecided.is_none(), "{name}");
    }
}

#[test]
fn they_turn_with_the_matrix() {
    let mut matrix = open("m.csv", b",a,b,c\np,1,NA,NA\nq,NA,1,0\n", true);
    matrix.transpose().unwrap();
    assert_eq!(undecided(&matrix), ["a q", "b p", "c p"]);
    matrix.noisy().unwrap();
    matrix.transpose().unwrap();
    assert_eq!(undecided(&matrix), ["p b", "p c", "q a"]);
}

#[test]
fn an_undecided_marker_makes_no_column_and_yields_to_a_one() {
    let text = b"p|1;A:1 02 X 2 03 3 9\nt|1;A:1 2 8 T X 3\nq|1;A:3 X 2 +1\n";
    let matrix = open("m.acs", text, true);
    assert_eq!(undecided(&matrix), ["p 3", "q 02", "q 1"]);
    assert_eq!((matrix.columns, matrix.unused_markers), (3, 2));
}
