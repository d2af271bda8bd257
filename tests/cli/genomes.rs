//! Rings, telomeres and signed markers.

use serde_json::{Value, json};

use crate::anges::{doubled, structure};
use crate::support::Folder;

/// An acs file with these rows, each of weight 1 unless it starts with another and a colon.
fn acs(rows: &str) -> String {
    let line = |(id, row): (usize, &str)| {
        let (weight, markers) = row.split_once(':').unwrap_or(("1", row));
        format!("{id}|{};A:{}\n", weight.trim(), markers.trim())
    };
    rows.split(',').enumerate().map(line).collect()
}

fn tree(command: &str, rows: &str) -> Vec<String> {
    let folder = Folder::new();
    let (command, flags) = command.split_once(' ').unwrap();
    folder
        .write("m.acs", acs(rows))
        .answer(&format!("{command} m.acs {flags} --anges-tree out --svg out.svg"));
    structure(&folder.read("out"))
}

fn dropped(answer: &Value) -> Vec<&str> {
    answer["dropped"].as_array().unwrap().iter().map(|it| it["row"].as_str().unwrap()).collect()
}

const TWO_RINGS: &str = "1 2, 2 3, 3 4, 4 1, 5 6, 6 7, 7 8, 8 5";

#[test]
fn two_rings_need_a_circle_each() {
    let folder = Folder::new();
    folder.write("m.acs", acs(TWO_RINGS));
    let answer = folder.answer("repair m.acs --rings");
    assert_eq!((dropped(&answer).len(), &answer["rings"]), (0, &json!([0, 1])));
    let answer = folder.answer("repair m.acs --circular --explain --exact --prove");
    assert_eq!((dropped(&answer).len(), &answer["rings"]), (2, &json!([])));
    assert_eq!(answer["regions"].as_array().unwrap().len(), 2);
    assert_eq!(folder.answer("tree m.acs --circular")["holds"], false);
    let answer = folder.answer("tree m.acs --rings --list 9");
    assert_eq!((&answer["orders"], answer["list"].as_array().unwrap().len()), (&json!("4"), 4));
    for command in ["tree", "conflicts", "repair"] {
        assert_eq!(tree(&format!("{command} --rings"), TWO_RINGS), ["C(1 2 3 4)", "C(5 6 7 8)"]);
    }
    assert_eq!(tree("conflicts --circular", TWO_RINGS), ["R(1 2 3 4)", "R(5 6 7 8)"]);
}

#[test]
fn only_a_region_without_a_linear_order_is_written_as_a_ring() {
    assert_eq!(tree("tree --rings", "1 2, 2 3, 4 5, 5 6, 6 4, 7"), ["7", "C(4 5 6)", "Q(1 2 3)"]);
    assert_eq!(tree("tree --circular", "1 2 3, 2 3 4"), ["Q(1 Q(2 3) 4)"]);
    // The node that closes the ring is its root, though most columns lie below one child.
    let block = "5 6 7 8 9";
    let rows = format!("1 2, 2 3, 3 {block}, {block} 1");
    assert_eq!(tree("tree --circular", &rows), ["C(1 2 3 P(5 6 7 8 9))"]);
    let conflict = format!("{rows}, 5 6, 5 7, 5 8");
    assert_eq!(tree("conflicts --circular", &conflict), ["C(1 2 3 Q(9 R(5 6 7 8)))"]);
    assert_eq!(tree("tree --circular", "1 2 3, 2 3 4, 3 4 1, 4 1 2"), ["C(P(1 2 3 4))"]);
}

#[test]
fn telomere_rows_come_last_in_the_greedy_repair_and_count_alike_in_the_exact_one() {
    let folder = Folder::new();
    let greedy =
        folder.answer("repair ancestor.acs --telomeres --explain --kept k.acs --dropped d.acs");
    assert_eq!(dropped(&greedy), ["11", "12"]);
    assert!(greedy["dropped"][0]["tucker"]["columns"].as_array().unwrap().contains(&Value::Null));
    assert_eq!(folder.read("d.acs"), "11|0.7;B,C:5 6 T\n12|0.7;B,C:7 8 T\n");
    assert_eq!(folder.answer("tree k.acs --telomeres")["holds"], true);
    let exact = folder.answer("repair ancestor.acs --telomeres --exact --prove --explain");
    assert_eq!((dropped(&exact), &exact["optimal"]), (vec!["8"], &json!(true)));
    folder
        .pipe(exact.to_string(), "check ancestor.acs - --strict")
        .exits(0)
        .says("3 telomere rows");
    assert!(dropped(&folder.answer("repair ancestor.acs")).is_empty());
}

#[test]
fn a_telomere_row_goes_with_its_twin_and_only_the_innermost_has_an_end() {
    let folder = Folder::new();
    folder.write("m.acs", acs("1 2, 2 3, 0.5: 1 3, 9: 1 3 T"));
    assert_eq!(dropped(&folder.answer("repair m.acs --telomeres --explain")), ["2", "3"]);
    assert_eq!(tree("tree --telomeres", "1 2, 2 3, 3 4, 1 2 3 T, T 1 2, 1 2 T"), ["Q(4 3 2 1 T)"]);
    assert_eq!(tree("tree --telomeres", "1 2 3 T, 4 T"), ["Q(4 T)", "Q(P(1 2 3) T)"]);
    assert_eq!(
        tree("conflicts --telomeres", "1 2, 2 3, 3 4, 2 3 T, 5 T"),
        ["Q(5 T)", "R(1 2 3 4)"]
    );
    let mixed = "1 2, 2 3, 3 1, 4 5, 5 6, 0.5: 6 4, 4 5 T";
    assert_eq!(tree("repair --rings --telomeres", mixed), ["C(1 2 3)", "Q(6 5 4 T)"]);
}

/// Whichever column the circle is cut at, each marker keeps its sign against the others.
#[test]
fn signs_hold_across_the_cut_of_a_ring() {
    let turns = |ring: [i32; 4]| {
        let mirrored = [3, 2, 1, 0].map(|at| -ring[at]);
        let turn = |ring: [i32; 4], by: usize| {
            Vec::from_iter((0..4).map(|at| ring[(at + by) % 4].to_string())).join(" ")
        };
        Vec::from_iter((0..4).flat_map(|by| [turn(ring, by), turn(mirrored, by)]))
    };
    let mut rows = ["1 2", "2 4", "4 3", "3 5", "5 6", "6 7", "7 8", "8 1"];
    for _ in 0..rows.len() {
        rows.rotate_left(1);
        let folder = Folder::new();
        folder.write("m.acs", acs(&rows.join(",")));
        for command in ["tree", "conflicts", "repair"] {
            let run = folder.run(&format!(
                "{command} m.acs --circular --signed --anges-tree signed --svg out.svg"
            ));
            let is_right = |text: &str, [open, close]: [&str; 2]| {
                turns([1, -2, 3, 4]).iter().any(|it| text.contains(&format!("{open} {it} {close}")))
            };
            assert!(is_right(&run.exits(0).out, ["{", "}"]), "{}", run.out);
            assert!(is_right(&folder.read("signed"), ["_C", "C_"]));
            let picture = folder.read("out.svg");
            assert!(
                picture.contains(">-2<") && picture.contains(">1<")
                    || picture.contains(">2<") && picture.contains(">-1<")
            );
            folder.run(&format!("{command} m.acs --circular --anges-tree plain")).exits(0);
            assert_eq!(doubled(&folder.read("signed")), folder.read("plain"));
        }
        let listed = folder.run("tree m.acs --circular --signed --list 2").out;
        assert!(
            listed.lines().rev().take(2).all(|it| turns([1, -2, 3, 4]).contains(&it.trim().into()))
        );
    }
}

#[test]
fn the_leaves_of_an_r_node_rise() {
    let folder = Folder::new();
    folder.write("m.acs", acs("10 9, 4 3, 2 1, 9 4, 3 2, 1 10"));
    folder.run("conflicts m.acs --anges-tree out").exits(1);
    assert!(folder.read("out").contains("_R 1 2 3 4 9 10 R_"));
    folder.run("conflicts m.acs --signed --anges-tree out").exits(1);
    assert!(folder.read("out").contains("_R 1 2 5 R_"));
}

#[test]
fn columns_that_do_not_pair_up_are_named() {
    let folder = Folder::new();
    for (rows, lack, named) in [
        ("1 2, 2 3, 7 8, 10", "2 columns with no partner", r#""3", "10""#),
        ("1 2, x 0", "no number from 1 up", r#""x", "0""#),
        ("1 2, 2 3 4", "no row of just the two", r#""3", "4""#),
        ("1 3, 3 2, 2 4, 0.5: 1 2, 3 4", "a tie that the repair drops", r#""1", "3", "2", "4""#),
    ] {
        let run = folder.write("m.acs", acs(rows)).run("repair m.acs --signed --anges-tree out");
        run.exits(2).complains("m.acs").complains(lack).complains(named);
        assert!(!folder.path("out").exists());
    }
}

#[test]
fn flags_that_cannot_apply_are_refused() {
    let folder = Folder::new();
    for (args, complaint) in [
        ("tree rings.acs --circular --rings", "cannot be used with"),
        ("tree rings.acs --circular --telomeres", "cannot be used with"),
        ("tree rings.acs --transpose --telomeres", "cannot be used with"),
        ("repair rings.acs --drop columns --rings", "need --drop rows"),
        ("repair genes.csv --telomeres", "needs an acs file"),
    ] {
        folder.run(args).exits(2).complains(complaint);
    }
    folder.run("repair rings.acs --telomeres").exits(0).complains("no row is marked T");
    folder
        .write("m.sets", "r: a b\ns: b C_\n")
        .run("tree m.sets --rings --anges-tree out")
        .exits(2)
        .complains("C_");
}

#[test]
fn a_certificate_passes_only_for_the_question_that_it_answers() {
    let folder = Folder::new();
    let check = |answer: &Value, flags: &str| {
        folder.pipe(
            answer.to_string(),
            &format!("check {} -{flags}", answer["input"]["file"].as_str().unwrap()),
        )
    };
    let forged = |answer: &Value, pointer: &str, value: Value| {
        let mut forged = answer.clone();
        *forged.pointer_mut(pointer).unwrap() = value;
        check(&forged, "").exits(1).says("Wrong");
    };
    let rings = folder.answer("repair rings.acs --rings --explain --exact --prove");
    forged(&rings, "/topology", json!("circular"));
    forged(&rings, "/topology", json!("linear"));
    forged(&rings, "/problem", json!("repair"));
    forged(&rings, "/rings", json!([0]));
    forged(&rings, "/dropped/0/tucker/pivot", json!("7"));
    forged(&rings, "/dropped/0/tucker/pivot", Value::Null);

    let ends = folder.answer("repair ancestor.acs --telomeres --explain");
    forged(&ends, "/telomeres", json!(["10", "11"]));
    forged(&ends, "/topology", json!("circular"));
    forged(&ends, "/dropped/0/tucker/columns/0", Value::Null);

    folder.run("repair rings.acs --rings --kept kept.acs").exits(0);
    let tree = folder.answer("tree kept.acs --rings --sample 3");
    forged(&tree, "/orders", json!("8"));
    forged(&tree, "/nodes/0/circular", json!(false));
    forged(&tree, "/nodes/0/kind", json!("p"));
    forged(&tree, "/nodes/2/apart", json!(false));

    // Marks that the file lacks are the certificate's word alone.
    let mut own = folder.write("m.sets", "r: a\n").answer("repair m.sets --rings");
    own["telomeres"] = json!(["r"]);
    check(&own, "").exits(0).says("Not verified: which rows are telomere rows");
    check(&own, " --strict").exits(1);
}
