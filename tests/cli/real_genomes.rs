//! ANGES's examples with telomeres, signs, a ring and undecided markers, from `LBCERT_DATA`.

use crate::anges::{doubled, structure};
use crate::real_data::data;
use crate::support::strings;

/// Each file, with the weight that ANGES's greedy repair drops, and the least.
const WITH_TELOMERES: [(&str, f64, f64); 3] = [
    ("monocots-telomeres", 1.142857, 1.142857),
    ("yeast-telomeres", 2.028571, 2.028571),
    ("amniote", 11.876406, 9.584214),
];

#[test]
fn the_rows_that_anges_keeps_give_its_trees_plain_and_signed() {
    let Some((folder, _)) = data("the trees with telomeres") else { return };
    for (name, ..) in WITH_TELOMERES {
        let reference = |extension| folder.read(&format!("reference/{name}.greedy.{extension}"));
        let (all, dropped) = (folder.read(&format!("anges/{name}.acs")), reference("dropped"));
        let is_kept = |line: &&str| !dropped.lines().any(|id| line.split('|').next() == Some(id));
        folder.write("kept.acs", String::from_iter(all.split_inclusive('\n').filter(is_kept)));
        for command in ["tree", "conflicts", "repair"] {
            folder.answer(&format!("{command} kept.acs --telomeres --anges-tree plain"));
            assert_eq!(structure(&folder.read("plain")), structure(&reference("tree")), "{name}");
            folder.answer(&format!("{command} kept.acs --telomeres --signed --anges-tree signed"));
            let [ours, theirs] =
                [folder.read("signed"), reference("signed.tree")].map(|it| doubled(&it));
            assert_eq!(structure(&ours), structure(&theirs), "{name}");
        }
    }
}

#[test]
fn exact_repairs_with_telomeres_are_proven_and_no_heavier_than_the_greedy_ones_of_anges() {
    let Some((folder, _)) = data("the repairs with telomeres") else { return };
    for (name, greedy, least) in WITH_TELOMERES {
        let answer = folder
            .answer(&format!("repair anges/{name}.acs --telomeres --exact --prove --explain"));
        let weight = answer["dropped_weight"].as_f64().unwrap();
        assert!(
            answer["optimal"] == true && weight < greedy + 1e-6 && (weight - least).abs() < 1e-6
        );
        folder.pipe(answer.to_string(), &format!("check anges/{name}.acs - --strict")).exits(0);
    }
}

#[test]
fn trees_with_conflicts_can_be_read_two_leaves_at_a_time() {
    let Some((folder, _)) = data("the signed conflicts") else { return };
    for name in ["monocots", "yeast", "amniote"] {
        folder.answer(&format!("conflicts anges/{name}.acs --anges-tree plain"));
        folder.answer(&format!("conflicts anges/{name}.acs --signed --anges-tree signed"));
        assert_eq!(doubled(&folder.read("signed")), folder.read("plain"), "{name}");
    }
    let theirs = doubled(&folder.read("reference/amniote.signed.pqrtree"));
    assert_eq!(structure(&folder.read("plain")), structure(&theirs));
}

#[test]
fn a_bacterial_chromosome_keeps_every_row_and_gives_the_ring_of_anges() {
    let Some((folder, _)) = data("the ring") else { return };
    for flag in ["--circular", "--rings"] {
        let answer =
            folder.answer(&format!("repair anges/burkholderia-ring.acs {flag} --anges-tree out"));
        assert!(answer["dropped"].as_array().unwrap().is_empty() && answer["rings"][0] == 0);
        let theirs = folder.read("reference/burkholderia-ring.tree");
        assert_eq!(structure(&folder.read("out")), structure(&theirs));
    }
}

#[test]
fn with_undecided_markers_a_fit_costs_no_more_than_the_order_of_the_repair() {
    let Some((folder, _)) = data("the undecided markers") else { return };
    let file = "anges/boreoeutherian-undecided.acs";
    folder
        .write("order.txt", strings(&folder.answer(&format!("repair {file}"))["order"]).join("\n"));
    let given = folder.answer(&format!("fit {file} --given order.txt --effort 0"));
    let alone = folder.answer(&format!("fit {file}"));
    assert!(alone["total"].as_f64().unwrap() <= given["given"]["total"].as_f64().unwrap());
}
