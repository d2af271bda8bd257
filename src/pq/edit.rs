//! The edits that keep the tree consistent, and the one hook that they all pass.
//!
//! The shape of the tree lies in each node's `links`, and in each inner node's `children` and `kind`.
//! An [`Editor`] reaches them through [`Editor::links_mut`] and [`Editor::children_mut`] alone, which
//! show the old value to the hook, [`Editor::record`]. The other fields are scratch, and are clear
//! between rows.

use core::ops::Deref;

use super::PqTree;
use super::journal::Entry;
use super::node::{InnerNode, Node, NodeId, Port};
use crate::NodeKind;

/// A tree that is being changed. Whether it `RECORDS` is fixed at compile time, so that a tree with
/// no open mark pays nothing for the journal.
pub(super) struct Editor<'t, 'a, const RECORDS: bool>(&'t mut PqTree<'a>);

impl<'a, const RECORDS: bool> Deref for Editor<'_, 'a, RECORDS> {
    type Target = PqTree<'a>;

    #[inline(always)]
    fn deref(&self) -> &PqTree<'a> {
        self.0
    }
}

impl<'a> PqTree<'a> {
    /// For a tree with no open mark.
    #[inline(always)]
    pub(super) fn edit(&mut self) -> Editor<'_, 'a, false> {
        Editor(self)
    }

    /// The journal must have room for all that the editor goes on to do.
    pub(super) fn edit_on_record(&mut self) -> Editor<'_, 'a, true> {
        Editor(self)
    }

    /// Starts afresh, with all leaves under one P-node.
    pub(crate) fn plant(&mut self) {
        let anchor = self.anchor();
        let leaves_parent = NodeId(anchor.0 + u32::from(self.columns >= 2));
        self.nodes.clear();
        self.inner_nodes.clear();
        self.unused = NodeId::NONE;
        self.nodes.extend((0..self.columns).map(|_| Node::under(leaves_parent)));
        self.edit().create(NodeKind::P);
        if self.columns >= 2 {
            let root = self.edit().create(NodeKind::P);
            self.inner_mut(root).children = [self.columns, (0..self.columns).fold(0, |a, b| a ^ b)];
            self.edit().adopt(anchor, root);
        }
        // The anchor counts one child more than it has, so that it is never full.
        self.inner_mut(anchor).children[0] = 2;
    }

    /// Starts afresh, with the nodes of a tree that has as many columns.
    pub(super) fn copy_nodes(&mut self, other: &PqTree) {
        self.nodes.set(&other.nodes);
        self.inner_nodes.set(&other.inner_nodes);
        self.unused = other.unused;
    }

    /// Whether `id` has other links in `copy`, and whether it has other children or another kind.
    pub(super) fn differences(&self, copy: &PqTree, id: NodeId) -> [bool; 2] {
        let in_children = !self.is_leaf(id) && self.children_entry(id) != copy.children_entry(id);
        [self.links_entry(id) != copy.links_entry(id), in_children]
    }

    /// The entry that would bring back the links of `id`.
    #[inline(always)]
    fn links_entry(&self, id: NodeId) -> Entry {
        Entry::Links(id, self.node(id).links)
    }

    /// The entry that would bring back the children and the kind of `id`.
    #[inline(always)]
    fn children_entry(&self, id: NodeId) -> Entry {
        Entry::Children(id, self.inner(id).children, self.inner(id).kind)
    }
}

impl<const RECORDS: bool> Editor<'_, '_, RECORDS> {
    /// The hook. It runs before each write to a node.
    #[inline(always)]
    fn record(&mut self, old: impl FnOnce(&PqTree) -> Entry) {
        if RECORDS {
            let old = old(self.0);
            self.0.journal.push(old);
        }
    }

    #[inline(always)]
    fn links_mut(&mut self, id: NodeId) -> &mut Node {
        self.record(|tree| tree.links_entry(id));
        self.0.node_mut(id)
    }

    #[inline(always)]
    pub fn children_mut(&mut self, id: NodeId) -> &mut InnerNode {
        self.record(|tree| tree.children_entry(id));
        self.0.inner_mut(id)
    }

    /// A new inner node with no parent and no children. Records at most 1 entry.
    #[inline]
    pub fn create(&mut self, kind: NodeKind) -> NodeId {
        let id = self.unused;
        if id == NodeId::NONE {
            self.0.nodes.push(Node::DETACHED);
            self.0.inner_nodes.push(InnerNode::new(kind));
            return NodeId(self.nodes.len() as u32 - 1);
        }
        let old = core::mem::replace(self.children_mut(id), InnerNode::new(kind));
        self.0.unused = old.next_unused();
        id
    }

    /// Records 2 entries.
    #[inline]
    pub fn destroy(&mut self, id: NodeId) {
        *self.links_mut(id) = Node::DETACHED;
        let next = core::mem::replace(&mut self.0.unused, id);
        self.children_mut(id).set_next_unused(next);
    }

    /// Makes `child` a child of the P-node `parent`. Records 2 entries.
    #[inline]
    pub fn adopt(&mut self, parent: NodeId, child: NodeId) {
        self.links_mut(child).links = Node::under(parent).links;
        let [count, ids] = &mut self.children_mut(parent).children;
        (*count, *ids) = (*count + 1, *ids ^ child.0);
    }

    /// Makes the P-node `parent` forget `child`, which must be given a new place. Records 1 entry.
    #[inline]
    pub fn disown(&mut self, parent: NodeId, child: NodeId) {
        let [count, ids] = &mut self.children_mut(parent).children;
        (*count, *ids) = (*count - 1, *ids ^ child.0);
    }

    /// Links two ports of one Q-node's list. Records 2 entries. Otherwise it only writes, so a cache
    /// miss does not stall it.
    #[inline]
    pub fn connect(&mut self, a: Port, b: Port) {
        self.point(a, b);
        self.point(b, a);
    }

    #[inline]
    fn point(&mut self, from: Port, to: Port) {
        if from.is_end() {
            self.children_mut(from.node()).children[from.side()] = to.0;
        } else {
            self.links_mut(from.node()).links[from.side()] = to;
        }
    }

    /// Puts `child` after `tail` in a Q-node's list, and returns the new tail. Records 2 entries.
    #[inline]
    pub fn append(&mut self, tail: Port, child: NodeId) -> Port {
        self.connect(tail, child.port(0));
        child.port(1)
    }

    /// Puts `child` after the last child in the list of `parent`. Records 4 entries.
    #[inline(always)]
    pub fn push_last(&mut self, parent: NodeId, child: NodeId) {
        let tail = self.append(self.inner(parent).end_child(1), child);
        self.connect(tail, parent.end(1));
    }

    /// Puts `new` in the place of `old`, which must be given another. Records at most 4 entries.
    pub fn replace(&mut self, old: NodeId, new: NodeId) {
        let node = *self.node(old);
        if let Some(parent) = node.p_parent() {
            self.disown(parent, old);
            self.adopt(parent, new);
        } else {
            let tail = self.append(node.links[0], new);
            self.connect(tail, node.links[1]);
        }
    }

    /// Takes over the edits that were made to `copy` since it was copied from this tree. Records an
    /// entry for each of the [differences](PqTree::differences).
    pub fn catch_up_with(&mut self, copy: &PqTree) {
        for id in (0..self.nodes.len() as u32).map(NodeId) {
            let [in_links, in_children] = self.differences(copy, id);
            if in_links {
                *self.links_mut(id) = *copy.node(id);
            }
            if in_children {
                *self.children_mut(id) = *copy.inner(id);
            }
        }
        let tree = &mut *self.0;
        tree.nodes.extend(copy.nodes[tree.nodes.len()..].iter().copied());
        tree.inner_nodes.extend(copy.inner_nodes[tree.inner_nodes.len()..].iter().copied());
        tree.unused = copy.unused;
    }
}
