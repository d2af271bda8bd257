//! A tree as the text, the picture and the tree file show it, and a walk without recursion.

use super::List;
use crate::app::data::{Labels, Matrix};
use crate::{GenomeTree, Lists, NodeKind, Tree};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    P,
    Q,
    /// Its children lie round a circle, as listed or reversed.
    C,
    /// Its children lie round a circle in any order.
    CircularP,
    /// Its rows conflict.
    R,
    /// A root whose children are separate molecules.
    Apart,
}

pub struct Drawing<'a> {
    /// Once markers are signed, a node may have a single child.
    pub tree: Tree<List>,
    pub kinds: Vec<Kind>,
    /// For each leaf but the ends.
    pub labels: &'a Labels,
    /// What a leaf is called.
    pub thing: &'static str,
}

impl<'a> Drawing<'a> {
    /// With a leaf for each column. [`signed`](Self::signed) finishes it.
    pub fn new(orders: GenomeTree<List>, matrix: &'a Matrix) -> Self {
        let GenomeTree { tree, circles, is_apart, .. } = orders;
        let kind = |(kind, _)| if kind == NodeKind::P { Kind::P } else { Kind::Q };
        let mut kinds = Vec::from_iter(tree.nodes().map(kind));
        for node in circles.into_iter().map(|node| node as usize) {
            // Three children have only one order round a circle, and its mirror image.
            let is_free = kinds[node] == Kind::P && tree.children.get(node).len() > 3;
            kinds[node] = if is_free { Kind::CircularP } else { Kind::C };
        }
        kinds.last_mut().filter(|_| is_apart).into_iter().for_each(|root| *root = Kind::Apart);

        let labels = matrix.shown_labels();
        Self { tree, kinds, labels, thing: "column" }
    }

    /// Makes one leaf of the two of each marker, if `matrix` has signs.
    pub fn signed(mut self, matrix: &Matrix) -> Self {
        let Some(signs) = &matrix.signs else { return self };
        let mut stays = signs.halve(&self.tree.children.items).into_iter();
        let mut halved = Lists { starts: vec![0], items: Vec::new() };
        for (children, kind) in self.tree.children.iter().zip(&mut self.kinds) {
            let start = halved.items.len();
            halved.items.extend(children.iter().filter(|_| stays.next() == Some(true)));
            halved.starts.push(halved.items.len() as u32);
            if *kind == Kind::P && halved.items.len() == start + 1 {
                *kind = Kind::Q;
            }
        }
        (self.tree.children, self.thing) = (halved, "marker");
        self
    }

    pub fn children_mut(&mut self, node: usize) -> &mut [u32] {
        let Lists { starts, items } = &mut self.tree.children;
        &mut items[starts[node] as usize..starts[node + 1] as usize]
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.kinds.contains(&kind)
    }

    pub fn has_ends(&self) -> bool {
        self.tree.columns > self.labels.len()
    }

    /// The root, or its children if they are apart.
    pub fn molecules(&self) -> List {
        match self.kinds.last() {
            Some(Kind::Apart) => self.tree.children.get(self.kinds.len() - 1).to_vec(),
            Some(_) | None => Vec::from_iter(self.tree.root()),
        }
    }

    /// The subtree of `root`, which is numbered as a child is, from left to right.
    pub fn walk(&self, root: u32) -> impl Iterator<Item = Step> {
        let enter =
            |child: u32| child.checked_sub(self.tree.columns).map_or(Step::Leaf(child), Step::Open);
        let mut ahead = vec![enter(root)];
        std::iter::from_fn(move || {
            let step = ahead.pop()?;
            if let Step::Open(node) = step {
                ahead.push(Step::Close(node));
                ahead
                    .extend(self.tree.children.get(node as usize).iter().rev().copied().map(enter));
            }
            Some(step)
        })
    }

    /// For each leaf and then each node, the number of leaves below it that are no ends.
    pub fn sizes(&self) -> Vec<u32> {
        let mut sizes =
            Vec::from_iter((0..self.tree.columns).map(|leaf| u32::from(leaf < self.labels.len())));
        for children in self.tree.children.iter() {
            sizes.push(children.iter().map(|&child| sizes[child as usize]).sum());
        }
        sizes
    }
}

/// It gives a node by its index.
#[derive(Clone, Copy)]
pub enum Step {
    Open(u32),
    Leaf(u32),
    Close(u32),
}
