//! Tests, without writing a link, that the marked nodes can be made consecutive.
//!
//! They can exactly when the partial nodes form at most two chains below one apex, each partial
//! child of a Q-node being at an end of its run. The test walks down where such chains would be and
//! counts: any partial node that it does not meet is in a wrong place.

use core::iter::successors;

use super::PqTree;
use super::label::{Climb, RunEnd, Top};
use super::node::{NodeId, Port};
use crate::NodeKind;

/// The lowest node that has the whole row below it. A Q-node is given by its marked children, since
/// they may not know it.
#[derive(Clone, Copy)]
pub(super) enum Apex {
    /// The row is consecutive already.
    Settled,
    /// Among the children of this P-node.
    P(NodeId),
    /// In the run of children of a Q-node that has these two ends.
    Run([NodeId; 2]),
}

impl PqTree<'_> {
    /// The apex, or `None` if the row does not fit.
    #[inline(always)]
    pub(super) fn find_apex(&self, climb: Climb) -> Option<Apex> {
        let mut apex = match climb.top {
            Top::Stretch => return (climb.climbers == 0).then_some(Apex::Settled),
            Top::Node(node) => self.marked_children(node),
            Top::Run(node) => self.run_ending_at(node)?,
        };
        let mut met = 0;
        // The climb may have passed the apex. Go down while the only marked child is a partial one.
        loop {
            let below = match apex {
                Apex::P(node) if (self.inner(node).full, self.inner(node).partial) == (0, 1) => {
                    self.inner(node).last_partial
                }
                Apex::Run([first, last]) if first == last && self.is_partial(first) => first,
                _ => break,
            };
            apex = self.marked_children(below);
            met += 1;
        }
        if met == climb.climbers {
            return Some(apex);
        }
        for mut link in self.chain_heads(apex) {
            while let Some(node) = link {
                link = self.next_in_chain(node);
                met += 1;
            }
        }
        (met == climb.climbers).then_some(apex)
    }

    #[inline(always)]
    fn marked_children(&self, node: NodeId) -> Apex {
        match self.inner(node).kind {
            NodeKind::P => Apex::P(node),
            NodeKind::Q => {
                let end = self.inner(node).end_child(self.full_end(node)).node();
                Apex::Run([end, self.other_end(end)])
            }
        }
    }

    /// The run that ends at `node`; `None` if `node` lies inside its run.
    fn run_ending_at(&self, node: NodeId) -> Option<Apex> {
        let is_inside = self.node(node).links.iter().all(|&link| self.leads_to_marked(link));
        (!is_inside).then(|| Apex::Run([node, self.other_end(node)]))
    }

    fn other_end(&self, end: NodeId) -> NodeId {
        RunEnd(self.node(end).mark).node()
    }

    pub(super) fn leads_to_marked(&self, link: Port) -> bool {
        !link.is_end() && self.node(link.node()).is_marked()
    }

    pub(super) fn is_partial(&self, node: NodeId) -> bool {
        !self.is_leaf(node) && self.inner(node).has_climbed
    }

    fn if_partial(&self, node: NodeId) -> Option<NodeId> {
        self.is_partial(node).then_some(node)
    }

    /// The partial children of the apex.
    #[inline(always)]
    pub(super) fn chain_heads(&self, apex: Apex) -> [Option<NodeId>; 2] {
        match apex {
            Apex::Settled => [None; 2],
            Apex::Run([first, last]) => [self.if_partial(first), self.if_partial(last)],
            Apex::P(node) => {
                let inner = self.inner(node);
                let last = inner.last_partial;
                let earlier = (inner.partial == 2).then(|| self.node(last).marked_before());
                [(inner.partial > 0).then_some(last), earlier]
            }
        }
    }

    /// The nodes of the chains that start at `heads`.
    pub(super) fn chains(&self, heads: [Option<NodeId>; 2]) -> impl Iterator<Item = NodeId> {
        heads.into_iter().flat_map(|head| successors(head, |&node| self.next_in_chain(node)))
    }

    /// The partial child that a partial node below the apex may have.
    #[inline]
    pub(super) fn next_in_chain(&self, node: NodeId) -> Option<NodeId> {
        let inner = self.inner(node);
        match inner.kind {
            NodeKind::P => (inner.partial > 0).then_some(inner.last_partial),
            NodeKind::Q => {
                self.if_partial(self.other_end(inner.end_child(self.full_end(node)).node()))
            }
        }
    }

    /// The end of a partial Q-node at which its run starts.
    #[inline]
    pub(super) fn full_end(&self, node: NodeId) -> usize {
        let inner = self.inner(node);
        let first = inner.end_child(0).node();
        if inner.full == 2 {
            usize::from(self.is_partial(first))
        } else {
            usize::from(!self.node(first).is_marked())
        }
    }

    /// The port that a partial child of a Q-node turns to the rest of its run, or if it is alone,
    /// to the end of the list.
    #[inline]
    pub(super) fn full_port(&self, node: NodeId) -> Port {
        let [a, b] = self.node(node).links;
        let is_first = self.leads_to_marked(a) || (a.is_end() && !self.leads_to_marked(b));
        node.port(usize::from(!is_first))
    }
}
