//! Trees in ANGES's syntax.

use crate::support::Folder;

/// The regions of a tree file, each spelled in one way whatever the order of its children.
pub fn structure(file: &str) -> Vec<String> {
    let mut lines = file.lines().filter(|line| !line.trim().is_empty());
    assert!(lines.next().unwrap().starts_with('>'));
    let mut regions = Vec::new();
    while let Some(heading) = lines.next() {
        assert_eq!(heading.trim(), format!("#CAR{}", regions.len() + 1));
        let mut open = vec![Vec::new()];
        for token in lines.next().unwrap().split_whitespace() {
            let item = match token {
                "_P" | "_Q" | "_R" | "_C" => {
                    open.push(Vec::new());
                    continue;
                }
                "P_" | "Q_" | "R_" | "C_" => {
                    let mut children: Vec<String> = open.pop().unwrap();
                    let mirrored = Vec::from_iter(children.iter().rev().cloned());
                    match token {
                        "Q_" => children = children.min(mirrored),
                        "C_" => children = from_least(children).min(from_least(mirrored)),
                        _ => children.sort(),
                    }
                    format!("{}({})", &token[..1], children.join(" "))
                }
                marker => marker.to_owned(),
            };
            open.last_mut().unwrap().push(item);
        }
        assert_eq!((open.len(), open[0].len()), (1, 1));
        regions.append(&mut open[0]);
    }
    regions.sort();
    regions
}

fn from_least(mut ring: Vec<String>) -> Vec<String> {
    let least = (0..ring.len()).min_by_key(|&at| &ring[at]).unwrap();
    ring.rotate_left(least);
    ring
}

/// A signed tree file with each marker spelled as its two columns.
pub fn doubled(file: &str) -> String {
    let token = |token: &str| match token.trim_end().parse::<i64>() {
        Ok(marker @ 1..) => format!("{} {} ", 2 * marker - 1, 2 * marker),
        Ok(marker) => format!("{} {} ", -2 * marker, -2 * marker - 1),
        Err(_) => token.to_owned(),
    };
    file.split_inclusive([' ', '\n']).map(token).collect()
}

fn tree(command: &str, rows: &str) -> Vec<String> {
    let folder = Folder::new();
    folder.write("m.sets", rows).run(&format!("{command} m.sets --anges-tree out"));
    structure(&folder.read("out"))
}

#[test]
fn regions_are_the_connected_components() {
    assert_eq!(tree("tree", "a b\nb c\nd e\nf\n"), ["Q(a b c)", "Q(d e)", "f"]);
    assert_eq!(tree("tree", "a b\nc d\n"), ["Q(a b)", "Q(c d)"]);
    assert_eq!(tree("tree", "a b\nc d\na b c d\n"), ["Q(Q(a b) Q(c d))"]);
    assert_eq!(tree("tree", "a b c\n"), ["P(a b c)"]);
    assert_eq!(tree("tree", "a\n"), ["a"]);
    assert!(tree("tree", "").is_empty());
}

#[test]
fn a_conflict_is_an_r_node_over_the_union_of_its_rows() {
    assert_eq!(tree("conflicts", "a b\nb c d\nc d a\n"), ["R(a b c d)"]);
    assert_eq!(tree("conflicts", "a b\nb c d\nc d a\nc d\n"), ["R(Q(c d) a b)"]);
    let nested = "a b\nb x y z\nx y z a\nx y\ny z\nz x\na b x y z p\np q\n";
    assert_eq!(tree("conflicts", nested), ["Q(R(R(x y z) a b) p q)"]);
}

#[test]
fn a_repair_writes_the_tree_of_the_kept_rows() {
    assert_eq!(tree("repair", "a b\nb c\nc a\n"), ["Q(a b c)"]);
}

#[test]
fn a_tree_that_cannot_be_written_leaves_no_file() {
    let folder = Folder::new();
    folder.run("tree genes.csv --anges-tree out").exits(1).complains("there is no tree");
    folder
        .write("m.sets", "\"two words\" b\n")
        .run("tree m.sets --anges-tree out")
        .exits(2)
        .complains("two words");
    assert!(!folder.path("out").exists());
}
