//! Reads a PQ-tree from left to right, without recursion.

use super::List;
use crate::{NodeKind, Tree};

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
