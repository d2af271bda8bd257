//! The circular tree.
//!
//! The circle is cut at one column, the *pivot*. It hangs from the anchor, beside the root of an
//! ordinary tree over the other columns. A row that avoids the pivot is added as on a line.
//!
//! A row through the pivot is an arc exactly when the columns outside it, its *gap*, are consecutive
//! on the line. The gap may be far longer than the row, so it is never visited. The row's own leaves
//! are labelled full as always, and the pieces climb up to the pivot's piece in the anchor. The
//! *apex* is now the lowest node that has all the empty leaves below it. If the row fits, each node
//! above the apex has one partial child and otherwise full ones, so the row pays for that climb.
//!
//! Below the apex there are at most two chains, as on a line. They are flattened in the same way, but
//! with their full sides outwards. Here `a` is the pivot, and the row is {a,b,c,h}:
//!
//! ```text
//!     ( b* [ c* d e ]~ f g h* )~      becomes      ( b* h* [ c* d e ( f g ) ] )
//! ```
//!
//! The empty children `f` and `g` have not moved. Their parent is still the old apex, and it is the
//! full children that went up to a new node.

use super::PqTree;
use super::edit::Editor;
use super::node::{NodeId, Port};
use super::shape::Apex;
use crate::NodeKind;

/// Its id is 0, so the XOR of the anchor's children is still the root.
const PIVOT: NodeId = NodeId(0);

/// Where the empty leaves of a row through the pivot come together.
#[derive(Clone, Copy)]
pub(super) enum Gap {
    /// Among the children of this P-node.
    P(NodeId),
    /// In a Q-node, between two partial children, which turn these ports outwards. Where there is no
    /// such child, that end of the gap is in place already.
    Between([Option<Port>; 2]),
}

impl Gap {
    const SETTLED: Self = Self::Between([None; 2]);
}

impl PqTree<'_> {
    /// A circle of one or two columns has none. Every row suits every order of it, as on a line.
    pub(super) fn pivot(&self) -> Option<NodeId> {
        (self.is_circular && self.columns >= 3).then_some(PIVOT)
    }

    pub(super) fn root(&self) -> NodeId {
        self.inner(self.anchor()).only_child()
    }

    /// Moves the pivot, if there is one, from the root of a fresh tree to the anchor.
    pub(super) fn lift_pivot(&mut self) {
        if let Some(pivot) = self.pivot() {
            let (root, anchor) = (self.root(), self.anchor());
            self.edit().disown(root, pivot);
            self.edit().adopt(anchor, pivot);
        }
    }

    /// For a row through the pivot whose full nodes are marked. `None` if it does not fit.
    ///
    /// Like [`find_apex`](Self::find_apex), it goes down where the partial nodes should be, and
    /// counts. Any that it does not meet is in a wrong place.
    pub(super) fn find_gap(&mut self, pieces: u32) -> Option<Gap> {
        // Only the anchor has a piece, so the row is the pivot alone or the whole circle.
        if pieces == 1 {
            return Some(Gap::SETTLED);
        }
        let (climb, pieces) = self.labeller().climb(pieces)?;
        let (mut apex, mut met) = (self.root(), 1);
        if !self.is_partial(apex) {
            return None;
        }
        while let Some(child) = self.child_with_the_gap(apex) {
            (apex, met) = (child, met + 1);
        }
        let inner = self.inner(apex);
        let (gap, heads, stranded) = match inner.kind {
            NodeKind::P => {
                let is_settled = inner.partial == 0 && inner.child_count() - inner.full == 1;
                let gap = if is_settled { Gap::SETTLED } else { Gap::P(apex) };
                (gap, self.chain_heads(Apex::P(apex)), 0)
            }
            NodeKind::Q => {
                let (ports, runs) = self.gap_in_list(apex)?;
                // The node took one of its runs with it when it climbed.
                (Gap::Between(ports), ports.map(|port| port.map(Port::node)), runs - 1)
            }
        };
        met += self.chains(heads).count() as u32;
        (pieces == 1 + stranded && met == climb.climbers).then_some(gap)
    }

    /// The partial child of a node whose other children are all full.
    fn child_with_the_gap(&self, node: NodeId) -> Option<NodeId> {
        let inner = self.inner(node);
        match inner.kind {
            NodeKind::P => (inner.partial == 1 && inner.full + 1 == inner.child_count())
                .then_some(inner.last_partial),
            NodeKind::Q => {
                let [first, last] = self.past_full_children(node).map(Port::node);
                (first == last && self.is_partial(first)).then_some(first)
            }
        }
    }

    /// From each end of a partial Q-node, the outer port of the first child that is not full.
    fn past_full_children(&self, node: NodeId) -> [Port; 2] {
        [0, 1].map(|side| {
            let mut at = self.inner(node).end_child(side);
            while self.node(at.node()).is_marked() && !self.is_partial(at.node()) {
                at = self.across(at.opposite());
            }
            at
        })
    }

    /// For a Q-node at the apex: the outer ports of the partial children that bound the gap, and the
    /// number of runs that reach an end of the list. `None` if such a run goes on into the gap.
    fn gap_in_list(&self, apex: NodeId) -> Option<([Option<Port>; 2], u32)> {
        let bounds = self.past_full_children(apex);
        let heads = bounds.map(|port| self.is_partial(port.node()).then_some(port));
        if let [Some(first), Some(last)] = heads
            && self.across(first.opposite()) == last.opposite()
        {
            return Some((heads, 1));
        }
        let goes_on = |head: &Port| self.leads_to_marked(self.across(head.opposite()));
        (!heads.iter().flatten().any(goes_on)).then_some((heads, self.inner(apex).full))
    }
}

impl<const RECORDS: bool> Editor<'_, '_, RECORDS> {
    /// Makes the empty leaves consecutive.
    pub fn close_gap(&mut self, gap: Gap) {
        let full_ports = match gap {
            Gap::P(apex) => self.line_up_around(apex),
            Gap::Between(ports) => ports,
        };
        self.flatten_chains(full_ports);
    }

    /// Moves the full children of the P-node `apex` up, and puts what is left of it into a Q-node,
    /// between its partial children. Returns the ports that those turn outwards.
    fn line_up_around(&mut self, apex: NodeId) -> [Option<Port>; 2] {
        let heads = self.chain_heads(Apex::P(apex));
        if self.inner(apex).full > 0 {
            let above = self.group_full_children(apex);
            self.replace(apex, above);
            self.adopt(above, apex);
        }
        let [Some(first), second] = heads else { return [None; 2] };
        let line = self.create(NodeKind::Q);
        self.replace(apex, line);
        for head in heads.into_iter().flatten() {
            self.disown(apex, head);
        }
        let empty = self.remaining_children(apex);
        self.fill_line(line, first, [empty, second]);
        [Some(first.port(0)), second.map(|second| second.port(1))]
    }
}
