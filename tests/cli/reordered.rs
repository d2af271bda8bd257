//! The table that `--reordered` writes.

use fastrand::Rng;

use crate::read::{self, Limits, Matrix, Options, Source};
use crate::support::{Content, Folder, strings};
use crate::undecided::undecided;
use crate::workbooks::{text, xlsx};

fn flags(label_columns: Option<u32>, ignored: &[&str]) -> Options {
    let mut options = Options { keep_text: true, ..Options::default() };
    options.layout.label_columns = label_columns;
    options.layout.ignore_column = ignored.iter().map(|&it| it.to_owned()).collect();
    options
}

fn open_with(name: &str, bytes: impl Into<Vec<u8>>, options: &Options) -> Matrix {
    read::matrix(Source::bytes(name, bytes), options).unwrap()
}

pub fn open(name: &str, bytes: impl Into<Vec<u8>>) -> Matrix {
    open_with(name, bytes, &flags(None, &[]))
}

/// The table with both axes reversed.
#[track_caller]
fn reversed(matrix: &Matrix, name: &str) -> String {
    let [rows, columns] = [matrix.rows(), matrix.columns].map(|it| Vec::from_iter((0..it).rev()));
    let name = read::reordered_name(matrix, Some(name)).unwrap();
    let written = read::write_reordered(matrix, &rows, &columns, &name).unwrap();
    assert_eq!(written.warning, None, "{}", written.text);
    written.text
}

#[test]
fn a_table_keeps_its_cells_and_its_orientation() {
    let mut matrix = open("m.csv", "site;a;\"b;c\";d\np;12;x;\nq;NA;0,5;-\n");
    let written = read::write_reordered(&matrix, &[1, 0], &[2, 0, 1], "o.csv").unwrap();
    assert_eq!(written.text, "site;d;a;\"b;c\"\nq;-;NA;\"0,5\"\np;;12;x\n");
    matrix.transpose().unwrap();
    let turned = read::write_reordered(&matrix, &[2, 0, 1], &[1, 0], "o.csv").unwrap();
    assert_eq!(turned.text, written.text);
}

#[test]
fn columns_without_cells_stay_with_their_rows() {
    for (text, mut options, expected) in [
        (
            "site,grave,a,weight,b,notes\nn,g1,1,2.5,0,\nn,g2,3,1,NA,\"robbed, wet\"\n",
            flags(Some(2), &["notes", "weight"]),
            "site,grave,b,weight,a,notes\nn,g2,NA,1,3,\"robbed, wet\"\nn,g1,0,2.5,1,\n",
        ),
        // Rows that two fields name, one name twice.
        (
            "site,layer,a,b\nn,i,1,0\nn,ii,1,1\nn,i,0,1\n",
            flags(Some(2), &[]),
            "site,layer,b,a\nn i#2,i,1,0\nn ii,ii,1,1\nn i,i,0,1\n",
        ),
        // As pandas and R write tables.
        (",id,a,b\n0,p,1,0\n1,q,2,1\n", flags(None, &["1"]), ",id,b,a\n1,q,1,2\n0,p,0,1\n"),
        ("a,b,n\np,1,0,u\nq,2,1,v\n", flags(None, &["n"]), ",b,a,n\nq,1,2,v\np,0,1,u\n"),
        // Labels get the first field, whether they had another or none.
        ("a,b,id\n1,0,p\n1,3,q\n", flags(None, &[]), "id,b,a\nq,3,1\np,0,1\n"),
        ("a,n,b\n1,u,0\n1,v,3\n", flags(None, &["n"]), ",b,n,a\n2,3,v,1\n1,0,u,1\n"),
        ("1,0,1,u\n0,1,1,v\n", flags(None, &["4"]), ",3,2,1,ignored\n2,1,1,0,v\n1,1,0,1,u\n"),
        (
            ",,,,\n,id,a,b,n\n,p,1,0,u\n,q,1,2,v\n",
            flags(None, &["n"]),
            "id,b,a,n\nq,2,1,v\np,0,1,u\n",
        ),
    ] {
        options.layout.format = "table".parse().ok();
        assert_eq!(reversed(&open_with("m.csv", text, &options), "o.csv"), expected);
    }
}

#[test]
fn other_formats_become_tables_with_labels() {
    for (name, text, expected) in [
        ("m.sets", "p: a b\nq: b \"c,d\"\n", ",\"c,d\",b,a\nq,1,1,0\np,0,1,1\n"),
        ("m.csv", "row,column\np,a\nq,b\n", ",b,a\nq,1,0\np,0,1\n"),
        ("m.acs", "p|1;A:1 2 X 3\nq|1;A:3\n", ",3,2,1\nq,1,0,0\np,NA,1,1\n"),
        ("m.hgr", "2 3\n1 2\n2\n", ",3,2,1\n2,0,1,0\n1,0,1,1\n"),
        ("m.txt", "2 3\nx?.\n011\n", ",3,2,1\n2,1,1,0\n1,.,?,x\n"),
    ] {
        assert_eq!(reversed(&open(name, text), "o.csv"), expected);
    }
}

#[test]
fn a_new_extension_chooses_the_separator() {
    for (input, text, output, expected) in [
        ("m.sets", "p: a b\n", "o.tsv", "\tb\ta\np\t1\t1\n"),
        ("m.csv", ",a,b\np,2,x\n", "o.TSV", "\tb\ta\np\tx\t2\n"),
        ("m.tsv", "\ta\tb\np\t2\tx\n", "o.csv", ",b,a\np,x,2\n"),
        ("m.csv", "\ta\tb\np\t2\tx\n", "o.csv", "\tb\ta\np\tx\t2\n"),
        ("m.txt", "id a b\np 1 x\nq 0 1\n", "o", "id b a\nq 1 0\np x 1\n"),
    ] {
        assert_eq!(reversed(&open(input, text), output), expected);
    }
}

#[test]
fn a_label_that_was_no_formula_becomes_none() {
    let row = |cells: [&str; 3]| format!("<row>{}</row>", cells.map(text).concat());
    let workbook = xlsx(&[["id", "=a", "b"], ["@p", "x", "-"]].map(row).concat());
    let written = reversed(&open("m.xlsx", workbook), "o.csv");
    assert_eq!(written, "\u{feff}id,b,\u{feff}=a\n\u{feff}@p,-,x\n");
    assert_eq!(reversed(&open("m.sets", "p: =a\n"), "o.csv"), "\u{feff},\u{feff}=a\np,1\n");
    assert_eq!(reversed(&open("m.csv", ",=a\np,1\n"), "o.csv"), ",=a\np,1\n");
}

#[test]
fn what_cannot_be_written_is_refused_before_the_work() {
    let refusal = |it: &Matrix, name| read::reordered_name(it, Some(name)).unwrap_err().to_string();
    let sets = open("m.sets", "p: a b\nq: b c\n");
    for name in ["o.sets", "o.acs", "o.mtx", "o.xlsx", "o.dot"] {
        assert!(refusal(&sets, name).starts_with(&format!("{name}: only a table")));
    }
    assert_eq!(read::reordered_name(&sets, None).unwrap(), "table.csv");
    assert_eq!(read::reordered_name(&open("m.tsv", "\ta\np\t1\n"), None).unwrap(), "m.tsv");

    let sparse = "%%MatrixMarket matrix coordinate pattern general\n20000 10000 0\n";
    assert!(refusal(&open("m.mtx", sparse), "o.csv").contains("20000 rows and 10000 columns"));
    let unlimited = Options { limits: Limits::NONE, ..flags(None, &[]) };
    read::reordered_name(&open_with("m.mtx", sparse, &unlimited), Some("o.csv")).unwrap();
}

#[test]
fn random_tables_read_back_in_their_new_order_with_every_field() {
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let (height, width) = (random.usize(2..8), random.usize(2..8));
        let mut labels = |count: usize| {
            let stem = random.choice(["s", "", "19", "a b", "#", "é,"]).unwrap();
            Vec::from_iter((1..=count).map(|it| format!("\"{stem}{it}\"")))
        };
        let (rows, columns) = (labels(height), labels(width));
        let mut lines = vec![[vec!["id".to_owned()], columns].concat()];
        for label in rows {
            let cell = |_| random.choice(["0", "1", "", "7", "x", "NA", "?"]).unwrap().to_owned();
            lines.push([label].into_iter().chain((0..width).map(cell)).collect());
        }
        let notes = random.bool().then(|| random.usize(..=width + 1));
        if let Some(place) = notes {
            lines.iter_mut().zip(0..).for_each(|(line, i)| line.insert(place, format!("n{i}")));
        }
        let text = String::from_iter(lines.iter().map(|it| it.join(";") + "\n"));
        let needed = flags(None, if notes.is_some() { &["n0"] } else { &[] });
        let mut told = needed.clone();
        (told.layout.header, told.layout.row_labels) = (Some(true), Some(true));
        told.layout.format = "table".parse().ok();

        let (mut matrix, original) =
            (open_with("m.csv", &*text, &told), open_with("m.csv", &*text, &told));
        let mut orders = [height, width].map(|it| Vec::from_iter(0..it as u32));
        orders.iter_mut().for_each(|it| random.shuffle(it));
        let [mut down, mut across] = orders.clone();
        if random.bool() {
            matrix.transpose().unwrap();
            (down, across) = (across, down);
        }
        let written = read::write_reordered(&matrix, &down, &across, "o.csv").unwrap();
        let case = format!("seed {seed}\n{text}\n{}", written.text);
        let options = if written.warning.is_some() { &told } else { &needed };
        let again = open_with("o.csv", &*written.text, options);
        assert_eq!(Content::of_matrix(&again), Content::of_matrix(&original), "{case}");
        assert_eq!(undecided(&again), undecided(&original), "{case}");

        let is_cell = |field: &usize| Some(*field) != notes;
        let places = Vec::from_iter((0..lines[0].len()).filter(is_cell).skip(1));
        let sources = [0].into_iter().chain(orders[0].iter().map(|&row| row as usize + 1));
        for (line, source) in written.text.lines().zip(sources) {
            let mut expected = lines[source].clone();
            for (&place, &column) in places.iter().zip(&orders[1]) {
                expected[place].clone_from(&lines[source][places[column as usize]]);
            }
            // The corner may have been blanked.
            let plain = |line: &str| line.replace('"', "").replace("id", "");
            assert_eq!(plain(line), plain(&expected.join(";")), "{case}");
        }
    }
}

#[test]
fn the_command_writes_the_order_that_it_found_and_scores_it_when_given() {
    let folder = Folder::new();
    folder.write("m.csv", "id,a,b,c,d\np,4,0,x,\nq,0,1,0,2\nr,NA,0,1,1\n");
    let answer = folder.answer("fit m.csv --reordered o.csv");
    let order = strings(&answer["order"]);
    let written = folder.read("o.csv");
    assert_eq!(written.lines().next().unwrap(), format!("id,{}", order.join(",")));
    folder.write("order.txt", order.join("\r\n"));
    let run = folder.run("fit o.csv --given order.txt");
    run.exits(0).says("1 undecided cell left free").says("given  0 flips");
    assert_eq!(run.err, "");
    folder.run("c1p o.csv").exits(0).complains("(NA) was read as 0");
    folder.run("fit m.csv --transpose --given order.txt").exits(2).complains("--transpose");
}
