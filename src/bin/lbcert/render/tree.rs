//! Reads a PQ-tree from left to right, without recursion.

use lbcert::{NodeKind, Tree};

use crate::answer::List;

#[derive(Clone, Copy)]
pub enum Step {
    Open(u32),
    Column(u32),
    Close(u32),
}

/// The subtree of `root`, which is numbered as a child is. The steps give nodes by their index.
pub fn walk(tree: &Tree<List>, root: Option<u32>) -> impl Iterator<Item = Step> {
    let enter =
        |child: u32| child.checked_sub(tree.columns).map_or(Step::Column(child), Step::Open);
    let mut ahead = Vec::from_iter(root.map(enter));
    std::iter::from_fn(move || {
        let step = ahead.pop()?;
        if let Step::Open(node) = step {
            ahead.push(Step::Close(node));
            ahead.extend(tree.children.get(node as usize).iter().rev().copied().map(enter));
        }
        Some(step)
    })
}

pub fn is_p(tree: &Tree<List>, node: u32) -> bool {
    tree.kinds[node as usize] == NodeKind::P as u32
}

/// The number of leaves of each column and then of each node.
pub fn sizes(tree: &Tree<List>) -> Vec<u32> {
    let mut sizes = vec![1; tree.columns as usize];
    for children in tree.children.iter() {
        sizes.push(children.iter().map(|&child| sizes[child as usize]).sum());
    }
    sizes
}

#[cfg(test)]
mod tests {
    use lbcert::Lists;

    use super::*;
    use crate::answer::{MatrixAnswer, Problem};
    use crate::certificate::write::Json;
    use crate::read::{self, Options, Source};
    use crate::render::{anges, svg};

    /// A file would need billions of entries to give such a tree, so it is built here.
    #[test]
    fn a_tree_of_100_000_levels_is_written_in_every_form_on_a_small_stack() {
        let write = || {
            let (depth, columns) = (100_000, 100_001);
            let text = format!("%%MatrixMarket matrix coordinate pattern general\n0 {columns} 0\n");
            let matrix = read::matrix(Source::bytes("m", text), &Options::default()).unwrap();
            let children = |node| [if node == 0 { 0 } else { columns + node - 1 }, node + 1];
            let starts = (0..=depth).map(|node| 2 * node).collect();
            let children = Lists { starts, items: (0..depth).flat_map(children).collect() };
            let tree = Tree { columns, kinds: vec![NodeKind::Q as u32; depth as usize], children };
            assert_eq!(walk(&tree, tree.root()).count() as u32, columns + 2 * depth);

            let answer = MatrixAnswer::Tree { tree: tree.clone(), count: "2".into() };
            let file = anges::Rows::of(&matrix, &answer).unwrap().write(&tree, &matrix);
            assert_eq!(file.matches("_Q").count() as u32, depth - 1);
            assert!(svg::matrix(Problem::Tree, &matrix, &answer).len() < 20_000);
            let mut out = Vec::new();
            let mut json =
                Json::begin(&mut out, Problem::Tree, &matrix.report, None, None).unwrap();
            json.matrix_answer(&matrix, &answer).unwrap();
            assert!(String::from_utf8(out).unwrap().contains(r#""root":99999,"#));
        };
        std::thread::Builder::new().stack_size(256 << 10).spawn(write).unwrap().join().unwrap();
    }
}
