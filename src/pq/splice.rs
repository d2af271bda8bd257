//! Flattens the chains of partial nodes into one Q-node, full children inwards.
//!
//! The work is proportional to the row and the chains: only full children ever move.

use super::PqTree;
use super::edit::Editor;
use super::node::{NodeId, Port};
use super::shape::Apex;
use crate::NodeKind;

impl PqTree<'_> {
    /// [`Editor::splice`] for a tree that has no open mark.
    #[inline(always)]
    pub(super) fn splice(&mut self, apex: Apex) {
        self.edit().splice(apex);
    }
}

impl<const RECORDS: bool> Editor<'_, '_, RECORDS> {
    #[inline(always)]
    pub fn splice(&mut self, apex: Apex) {
        let heads = self.chain_heads(apex);
        let full_ports = match (apex, heads) {
            (Apex::P(node), [None, _]) => {
                if self.inner(node).full >= 2 {
                    let group = self.take_full_children(node);
                    self.adopt(node, group);
                }
                return;
            }
            (Apex::P(node), [Some(first), second]) => self.line_up(node, first, second),
            (_, [first, second]) => {
                [first.map(|head| self.full_port(head)), second.map(|head| self.full_port(head))]
            }
        };
        self.flatten_chains(full_ports);
    }

    /// Flattens the chains whose heads turn these ports to their full sides.
    #[inline(always)]
    pub fn flatten_chains(&mut self, full_ports: [Option<Port>; 2]) {
        for full_port in full_ports.into_iter().flatten() {
            self.flatten_chain(full_port);
        }
    }

    /// Moves the marked children of the P-node `apex` into a Q-node, the full ones between the
    /// partial ones. Returns the ports that the partial ones turn inwards.
    #[inline(always)]
    fn line_up(
        &mut self,
        apex: NodeId,
        first: NodeId,
        second: Option<NodeId>,
    ) -> [Option<Port>; 2] {
        let group = (self.inner(apex).full > 0).then(|| self.take_full_children(apex));
        self.disown(apex, first);
        if let Some(second) = second {
            self.disown(apex, second);
        }
        let line = if self.inner(apex).child_count() == 0 {
            self.children_mut(apex).kind = NodeKind::Q;
            apex
        } else {
            let line = self.create(NodeKind::Q);
            self.adopt(apex, line);
            line
        };
        self.fill_line(line, first, [group, second]);
        [Some(first.port(1)), second.map(|second| second.port(0))]
    }

    /// Gives a Q-node its children. Each turns its side 0 towards the first.
    #[inline(always)]
    pub fn fill_line(&mut self, line: NodeId, first: NodeId, [middle, last]: [Option<NodeId>; 2]) {
        let mut tail = self.append(line.end(0), first);
        if let Some(middle) = middle {
            tail = self.append(tail, middle);
        }
        if let Some(last) = last {
            tail = self.append(tail, last);
        }
        self.connect(tail, line.end(1));
    }

    /// Replaces a partial child of a Q-node, and the chain below it, by their children.
    #[inline(always)]
    fn flatten_chain(&mut self, full_port: Port) {
        let mut node = full_port.node();
        // Taking `node` out leaves a gap in the list. These are the ports on its full side and on
        // its empty side, and the gap is filled from both towards the next node of the chain.
        let mut full = self.across(full_port);
        let mut empty = self.across(full_port.opposite());
        loop {
            let next = self.next_in_chain(node);
            if self.inner(node).kind == NodeKind::Q {
                let next_port = next.map(|next| self.full_port(next));
                let side = self.full_end(node);
                let inner = *self.inner(node);
                self.connect(full, inner.end_child(side));
                self.connect(empty, inner.end_child(side ^ 1));
                self.destroy(node);
                let Some(port) = next_port else { return };
                (node, full, empty) =
                    (port.node(), self.across(port), self.across(port.opposite()));
            } else {
                if self.inner(node).full > 0 {
                    let group = self.take_full_children(node);
                    full = self.append(full, group);
                }
                if let Some(next) = next {
                    self.disown(node, next);
                }
                if let Some(group) = self.remaining_children(node) {
                    empty = self.append(empty, group);
                }
                let Some(next) = next else { return self.connect(full, empty) };
                node = next;
            }
        }
    }

    /// Takes the full children from a P-node that has some, and returns them as one node.
    #[inline(always)]
    fn take_full_children(&mut self, parent: NodeId) -> NodeId {
        if self.inner(parent).full == 1 {
            let child = self.inner(parent).last_full;
            self.disown(parent, child);
            return child;
        }
        self.group_full_children(parent)
    }

    /// Moves the full children of a P-node to a new P-node, which has no parent yet.
    #[inline(always)]
    pub fn group_full_children(&mut self, parent: NodeId) -> NodeId {
        let (count, mut child) = (self.inner(parent).full, self.inner(parent).last_full);
        let group = self.create(NodeKind::P);
        for _ in 0..count {
            self.disown(parent, child);
            self.adopt(group, child);
            child = self.node(child).marked_before();
        }
        group
    }

    /// What is left of a P-node, as one node.
    #[inline]
    pub fn remaining_children(&mut self, node: NodeId) -> Option<NodeId> {
        let inner = *self.inner(node);
        if inner.child_count() >= 2 {
            return Some(node);
        }
        self.destroy(node);
        (inner.child_count() == 1).then(|| inner.only_child())
    }
}
