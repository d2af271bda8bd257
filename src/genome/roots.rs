//! Closes the circles in the PQ-tree of an unrolled genome.
//!
//! There a circle is its pivot and one subtree, the *body*, both children of the root. With the pivot
//! as one more child, the body's top node is a root for the circle. So is any node below it, once the
//! path down to that node is turned upside down:
//!
//! ```text
//! unrolled       p  ( q  [ a b c d ] )
//! closed         { p  q  [ a b c d ] }
//! rooted lower   { ( q p )  a b c d }
//! ```

use super::unrolled::Unrolled;
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, GenomeTree, Lists, NONE, NodeKind, Tree};

/// What is known of a leaf or node of the unrolled tree.
#[derive(Clone, Copy)]
struct Subtree {
    landmarks: u32,
    /// The least leaf below it, which is a column unless the subtree is an end.
    leaf: u32,
    /// Its number in the new tree; `NONE` for a node on the path to a new root.
    number: u32,
}

/// The new tree, while it is written.
pub(super) struct Roots<'a> {
    leaves: u32,
    kinds: List<'a, u32>,
    starts: List<'a, u32>,
    children: List<'a, u32>,
    circles: List<'a, u32>,
}

impl<'a> Roots<'a> {
    pub const fn budget(leaves: u64) -> Budget {
        Budget::NONE.words(3, leaves + 1).words(1, 2 * leaves)
    }

    pub const fn scratch_budget(leaves: u64) -> Budget {
        Budget::NONE.array::<Subtree>(2 * leaves).words(1, leaves)
    }

    pub fn with_room(leaves: usize, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let (kinds, mut starts) = (arena.list(leaves)?, arena.list(leaves + 1)?);
        starts.push(0);
        let (children, circles) = (arena.list(2 * leaves)?, arena.list(leaves)?);
        Ok(Self { leaves: 0, kinds, starts, children, circles })
    }

    /// Roots each circle where no child has more than half of its landmarks.
    pub fn close(
        mut self,
        cut: Tree<&[u32]>,
        unrolled: Unrolled,
        is_landmark: &dyn Fn(u32) -> bool,
        arena: &mut Arena,
    ) -> Result<GenomeTree<&'a [u32]>, Error> {
        let (molecules, columns) = (unrolled.molecules, unrolled.matrix.columns());
        self.leaves = cut.columns;
        let mut all = arena.list(cut.columns as usize + cut.kinds.len())?;
        let landmarks = |leaf| u32::from(leaf < columns && is_landmark(leaf));
        all.extend((0..cut.columns).map(|leaf| Subtree {
            landmarks: landmarks(leaf),
            leaf,
            number: leaf,
        }));
        for children in cut.children.iter() {
            let below = children.iter().map(|&child| all[child as usize]);
            let landmarks = below.clone().map(|it| it.landmarks).sum();
            let leaf = below.map(|it| it.leaf).min().unwrap_or(0);
            all.push(Subtree { landmarks, leaf, number: 0 });
        }

        // Where there are circles, the old root gives way to one with a child for each molecule.
        let old_root = cut.root().filter(|_| molecules.is_circle.contains(&true));
        let tops = old_root.map_or(&[][..], |root| children_of(cut, root));
        let pivot_of = |top: u32, all: &[Subtree]| {
            Some(unrolled.pivots[molecules.circle_of(all[top as usize].leaf)? as usize])
        };
        if let Some(root) = old_root.filter(|_| !tops.is_empty()) {
            all[root as usize].number = NONE;
        }
        for &body in tops {
            let Some(pivot) = pivot_of(body, &all) else { continue };
            let half = (all[body as usize].landmarks + all[pivot as usize].landmarks) / 2;
            let mut next = Some(body);
            while let Some(node) = next.filter(|&it| it >= cut.columns) {
                all[node as usize].number = NONE;
                let mut children = children_of(cut, node).iter().copied();
                next = children.find(|&child| all[child as usize].landmarks > half);
            }
        }

        for ((kind, children), node) in cut.nodes().zip(cut.columns as usize..) {
            if all[node].number != NONE {
                all[node].number =
                    self.push(kind, children.iter().map(|&it| all[it as usize].number));
            }
        }
        let roots = arena.take(molecules.count() as usize, NONE)?;
        for &top in tops {
            let root = &mut roots[molecules.of[all[top as usize].leaf as usize] as usize];
            match pivot_of(top, &all) {
                Some(pivot) if pivot != top => *root = self.push_circle(cut, top, pivot, &all),
                // A pivot is the root only if it is alone on its circle.
                Some(_) if *root != NONE => {}
                Some(_) | None => *root = all[top as usize].number,
            }
        }
        let is_apart = molecules.count() > 1;
        if is_apart && !tops.is_empty() {
            self.push(NodeKind::P, roots.iter().copied());
        }

        let children =
            Lists { starts: &*self.starts.into_slice(), items: self.children.into_slice() };
        let tree = Tree { columns: cut.columns, kinds: &*self.kinds.into_slice(), children };
        Ok(GenomeTree {
            tree,
            ends: cut.columns - columns,
            circles: self.circles.into_slice(),
            is_apart,
        })
    }

    /// Writes the path from `body` down, each node as a child of the next. Returns the last.
    fn push_circle(&mut self, cut: Tree<&[u32]>, body: u32, pivot: u32, all: &[Subtree]) -> u32 {
        let number = |child: &u32| all[*child as usize].number;
        let (mut node, mut above) = (body, pivot);
        let root = loop {
            let Some(index) = node.checked_sub(cut.columns) else {
                break self.push(NodeKind::P, [pivot, body]);
            };
            let is_p = cut.kinds[index as usize] == NodeKind::P as u32;
            let (kind, children) =
                (if is_p { NodeKind::P } else { NodeKind::Q }, children_of(cut, node));
            let Some(next) = children.iter().position(|child| number(child) == NONE) else {
                break self.push(kind, [above].into_iter().chain(children.iter().map(number)));
            };
            let [before, after] =
                [&children[..next], &children[next + 1..]].map(|it| it.iter().map(number));
            (node, above) = (children[next], self.push(kind, after.chain([above]).chain(before)));
        };
        self.circles.push(root - self.leaves);
        root
    }

    /// Returns the new node, numbered as a child is.
    fn push(&mut self, kind: NodeKind, children: impl IntoIterator<Item = u32>) -> u32 {
        self.children.extend(children);
        self.starts.push(self.children.len() as u32);
        self.kinds.push(kind as u32);
        self.leaves + self.kinds.len() as u32 - 1
    }
}

/// A leaf has none.
fn children_of(tree: Tree<&[u32]>, id: u32) -> &[u32] {
    let Some(node) = id.checked_sub(tree.columns) else { return &[] };
    let Lists { starts, items } = tree.children;
    &items[starts[node as usize] as usize..starts[node as usize + 1] as usize]
}
