//! Builds a tree in one pass from an order of the columns, and the node in which each column meets
//! the next. [`c1p::lines`](crate::c1p) writes those.

use super::PqTree;
use super::node::NodeId;
use crate::NodeKind;

/// Stands for the lowest node above two neighbours of an order. A node has a lesser joint than all
/// below it, and two nodes have the same only if a lesser joint lies between them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Joint(u32);

impl Joint {
    pub const UNKNOWN: Self = Self(u32::MAX);

    /// A Q-node lies above the P-nodes of its `level`.
    pub fn new(level: u32, is_q_node: bool) -> Self {
        Self(2 * level + u32::from(!is_q_node))
    }

    fn kind(self) -> NodeKind {
        if self.0.is_multiple_of(2) { NodeKind::Q } else { NodeKind::P }
    }
}

impl PqTree<'_> {
    /// Shapes a new tree of two or more columns. `joints` has the joint after each column of `order`,
    /// and the last is less than all others. No Q-node may have just two children.
    pub(crate) fn assemble(&mut self, order: &[u32], joints: &mut [Joint]) {
        // The nodes that still lack children are in `touched`, and their joints at the front of
        // `joints`, where the pass has been already.
        let root = self.root();
        for (place, &column) in order.iter().enumerate() {
            let (joint, mut node) = (joints[place], NodeId(column));
            let innermost = |tree: &Self| tree.touched.len().checked_sub(1);
            while let Some(at) = innermost(self).filter(|&at| joints[at] > joint) {
                self.add_child(self.touched[at], node);
                node = self.touched[at];
                self.touched.pop();
            }
            if place + 1 == order.len() {
                self.edit().replace(root, node);
                return self.edit().destroy(root);
            }
            if innermost(self).is_none_or(|at| joints[at] < joint) {
                let new = self.edit().create(joint.kind());
                if joint.kind() == NodeKind::Q {
                    self.edit().connect(new.end(0), new.end(1));
                }
                joints[self.touched.len()] = joint;
                self.touched.push(new);
            }
            self.add_child(self.touched[self.touched.len() - 1], node);
        }
    }

    #[inline]
    fn add_child(&mut self, parent: NodeId, child: NodeId) {
        match self.inner(parent).kind {
            NodeKind::P => self.edit().adopt(parent, child),
            NodeKind::Q => self.edit().push_last(parent, child),
        }
    }
}
