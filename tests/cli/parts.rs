//! What `--kept` and `--dropped` write. `round_trips.rs` reads random parts of each format back.

use crate::support::Folder;
use crate::workbooks::{text, xlsx};

#[test]
fn a_part_that_looks_like_another_format_still_reads_back() {
    let folder = Folder::new();
    folder.write("a.csv", "s1,1\ns1,2\ns2,2\ns2,4\ns3,4\ns3,1\n");
    for name in ["d.csv", "d.txt", "d", "d.sets"] {
        folder.run(&format!("repair a.csv --dropped {name}")).exits(0);
        folder.run(&format!("c1p {name}")).says("1 row, 2 columns, 2 ones");
    }
}

#[test]
fn a_part_needs_none_of_the_flags_of_its_input() {
    let folder = Folder::new();
    for (input, flags) in [
        (
            "site,grave,a,b,c,notes\nn,1,1,1,0,x y\nn,2,0,1,1,\ns,3,1,0,1,\n",
            "--label-columns 2 --ignore-column notes",
        ),
        ("junk\n1,2,0\n1,3,0\n2,3,0\n2,4,0\n3,2,0\n3,4,0\n", "--format pairs --no-header --skip 1"),
        ("p,a x,b x\nq,b x,c x\nr,a x,c x\n", "--format baskets --row-labels"),
        ("3 3\n1 2\n2 3\n1 3\n", "--format hmetis"),
    ] {
        folder.write("a.csv", input).run(&format!("repair a.csv {flags} --kept k.csv")).exits(0);
        folder.run("c1p k.csv").exits(0).says("2 rows, 3 columns, 4 ones");
    }
}

#[test]
fn rows_keep_their_labels_and_weights_in_formats_that_only_number_them() {
    let folder = Folder::new();
    folder.write("a.hgr", "3 3 1\n5 1 2\n2 2 3\n4 1 3\n");
    folder.write("a.soc", "# NUMBER ALTERNATIVES: 3\n4: 1,2,3\n2: 2,3,1\n3: 3,1,2\n");
    for (extension, row) in [("hgr", "2"), ("soc", "2-top2")] {
        folder.run(&format!("repair a.{extension} --dropped d.{extension} --kept k")).exits(0);
        folder.write("w", format!("{row},1\n"));
        assert_eq!(folder.run(&format!("repair d.{extension} --weights w")).exits(0).err, "");
        assert!(folder.read(&format!("d.{extension}")).lines().last().unwrap().starts_with('2'));
        folder.run("c1p k").exits(0);
    }
}

#[test]
fn a_name_that_promises_another_format_is_refused() {
    let folder = Folder::new();
    for name in ["k.mtx", "k.edges", "k.xlsx", "k.dot"] {
        folder.run(&format!("repair genes.csv --kept {name}")).exits(2).complains("read back");
        assert!(!folder.path(name).exists());
    }
}

#[test]
fn a_t_line_goes_with_its_twin() {
    let folder = Folder::new();
    let kept = "1|1;A:1 2\n2|1;A:2 3\n5|1;A:2 1 T\n6|1;A:7 T\n";
    let dropped = "4|0.5;A:3 01 T\n3|0.5;A:1 3\n";
    folder.write("a.acs", format!("{kept}{dropped}")).run("repair a.acs --kept k --dropped d");
    assert_eq!([folder.read("k"), folder.read("d")], [kept, dropped]);
}

#[test]
fn a_label_of_a_workbook_becomes_no_formula() {
    let folder = Folder::new();
    let row = |label: &str, cells: [&str; 3]| {
        let cells = cells.map(|it| format!("<c><v>{it}</v></c>")).concat();
        format!("<row>{}{cells}</row>", text(label))
    };
    let header = ["=A1", "@a", "+b,=c", "-d"].map(text).concat();
    let rows =
        row("=1+1", ["1", "-1", "0"]) + &row("-x", ["0", "1", "1"]) + &row("z", ["1", "0", "1"]);
    folder.write("a.xlsx", xlsx(&format!("<row>{header}</row>{rows}")));
    let order = folder.answer("repair a.xlsx --kept k.csv")["order"].clone();

    let kept = folder.read("k.csv");
    let fields = kept.strip_prefix('\u{feff}').unwrap().split([',', '\n']);
    let signed = fields.filter(|it| it.trim_start_matches('"').starts_with(['=', '+', '-', '@']));
    assert_eq!(Vec::from_iter(signed), ["-1"], "{kept}");
    assert_eq!(folder.answer("repair k.csv")["order"], order);
}
