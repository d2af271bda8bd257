//! Tables with more than labels and cells, and the flags that pick their columns.

use crate::read::Options;
use crate::support::{Content, Folder};

const CLEAN: [&str; 4] = ["grave,axe,bead,comb", "g1,1,1,0", "g2,0,1,1", "g3,1,0,1"];

/// The clean table with more columns, each before the field at its place.
fn with(extras: &[(usize, [&str; 4])]) -> String {
    let line = |row: usize| {
        let mut fields = Vec::from_iter(CLEAN[row].split(','));
        extras.iter().rev().for_each(|(place, column)| fields.insert(*place, column[row]));
        fields.join(",") + "\n"
    };
    (0..4).map(line).collect()
}

const SITE: [&str; 4] = ["site", "north", "north", "south"];
const NOTES: [&str; 4] = ["notes", "", "disturbed", ""];
const DEPTH: [&str; 4] = ["depth", "1.5", "2.25", "0.5"];
const SUM: [&str; 4] = ["n", "2", "2", "2"];

#[test]
fn each_extra_column_is_pointed_out_with_flags_that_give_the_clean_table() {
    let folder = Folder::new();
    let clean = folder.write("a.csv", with(&[])).answer("c1p a.csv")["tucker"].clone();
    for (extras, flags) in [
        (&[(0, SITE)][..], "--label-columns 2"),
        (&[(1, SITE)], "--label-columns 2"),
        (&[(0, SITE), (0, DEPTH)], "--label-columns 3"),
        (&[(4, NOTES)], "--ignore-column \"notes\""),
        (&[(2, SITE), (4, NOTES)], "--ignore-column \"site\" --ignore-column \"notes\""),
        (&[(0, SITE), (4, NOTES)], "--label-columns 2 --ignore-column \"notes\""),
        (&[(1, DEPTH)], "--ignore-column \"depth\""),
        (&[(4, SUM)], "--ignore-column \"n\""),
        (&[(4, ["Row total", "9", "0", "1"])], "--ignore-column \"Row total\""),
    ] {
        let table = with(extras);
        for (name, saved) in [
            ("a.csv", table.clone()),
            ("a.csv", format!("Graves of 2024\n\n{table}").replace(',', ";")),
            ("a.txt", table.replace(',', "\t")),
        ] {
            folder.write(name, &saved).run(&format!("c1p {name}")).complains(flags);
            let run = folder.shell(&format!("lbcert c1p {name} {flags} --json"));
            assert_eq!((&run.json()["tucker"], &*run.err), (&clean, ""), "{saved}");
            folder.pipe(&run.out, &format!("check {name} -")).exits(0);
        }
    }
}

#[test]
fn labels_are_found_in_any_column_and_under_a_short_header() {
    let read = |text: &str, ignored: &[&str], label_columns| {
        let mut options = Options::default();
        options.layout.ignore_column = ignored.iter().map(|&it| it.to_owned()).collect();
        options.layout.label_columns = label_columns;
        Content::read("a.csv", text.as_bytes(), false, &options).unwrap()
    };
    let clean = read(&with(&[]), &[], None);
    assert_eq!(read("axe,bead,comb,grave\n1,1,0,g1\n0,1,1,g2\n1,0,1,g3\n", &[], None), clean);
    assert_eq!(read(&with(&[(0, SITE)]), &["site"], None), clean);
    assert_eq!(read(&with(&[(0, SITE)]), &["SITE"], Some(1)), clean);
    let short = |extra| with(&[extra]).replacen("grave,", "", 1);
    assert_eq!(read(&short((4, NOTES)), &["notes"], None), clean);
    assert_eq!(read(&short((1, SITE)), &[], Some(2)), clean);

    let joined = read("site,grave,axe\nn,1,1\nn,2,0\ns,1,1\n", &[], Some(2)).0.rows;
    assert_eq!(Vec::from_iter(joined), ["n 1", "n 2", "s 1"]);
    assert_eq!(read("a,b\n5,1\n7,0\n", &[], Some(0)).0.columns.len(), 2);

    let wide: String = (0..1500).map(|it| format!(",c{it}")).collect();
    let table = format!("{wide},taxon\nr{},Aus bus\n", ",1".repeat(1500));
    assert_eq!(read(&table, &["taxon"], None).0.ones.len(), 1500);
}

#[test]
fn a_flag_that_fits_nothing_is_an_error() {
    let folder = Folder::new();
    folder.write("a.csv", with(&[]));
    for (args, message) in [
        (
            "c1p a.csv --ignore-column nots",
            "\"nots\" names none of the columns: \"grave\", \"axe\"",
        ),
        ("c1p a.csv --ignore-column g2", "names none"),
        ("c1p a.csv --label-columns 5", "found 4 columns"),
        ("c1p a.csv --label-columns 1 --format pairs", "is for tables"),
        ("c1p clusters.sets --ignore-column x", "do not apply to the format sets"),
    ] {
        folder.run(args).exits(2).complains(message);
    }
}
