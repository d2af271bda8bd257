//! Adds a row in two halves: first the plan, which writes no link, and then its edits.
//!
//! A test needs only the first half. Between the two, the plan tells how much room the edits need in
//! the journal.

use super::PqTree;
use super::circle::Gap;
use super::edit::Editor;
use super::node::NodeId;
use super::shape::Apex;
use crate::{Error, NodeKind};

/// The most entries that a P-node at the apex records, apart from moving its full children. The
/// worst is [`Editor::close_gap`]: two nodes are made and put in its place (10), it is adopted (2),
/// loses two children (2) and is destroyed (2), and a list of three is linked (8).
pub(super) const ENTRIES_PER_ROW: u64 = 24;
/// The same for a node of a chain. The worst is a P-node: a group is made (1), the node loses a child
/// (1) and is destroyed (2), and three links are made (6).
pub(super) const ENTRIES_PER_CHAIN_NODE: u64 = 10;
/// A full child of a P-node is disowned and adopted.
pub(super) const ENTRIES_PER_FULL_CHILD: u64 = 3;

/// How a row that fits is to be added.
#[derive(Clone, Copy)]
pub(super) enum Plan {
    /// Bring the full leaves together.
    Row(Apex),
    /// The row runs through the pivot of a circle. Bring the empty leaves together.
    Gap(Gap),
}

/// [`PqTree::add`] for any tree, and a row known to be in range.
pub(super) fn add(tree: &mut PqTree, row: &[u32]) -> Result<bool, Error> {
    let outcome = tree.plan(row).map(|plan| tree.carry_out(plan));
    tree.unlabel(row);
    Ok(outcome.transpose()?.is_some())
}

impl PqTree<'_> {
    /// `None` if the row does not fit. Either way it leaves the row's labels in the tree.
    pub(super) fn plan(&mut self, row: &[u32]) -> Option<Plan> {
        if row.len() < 2 {
            return Some(Plan::Row(Apex::Settled));
        }
        let pieces = self.label_full(row);
        if self.pivot().is_some_and(|pivot| self.node(pivot).is_marked()) {
            return self.find_gap(pieces).map(Plan::Gap);
        }
        self.label_partial(pieces).and_then(|climb| self.find_apex(climb)).map(Plan::Row)
    }

    fn carry_out(&mut self, plan: Plan) -> Result<(), Error> {
        if self.journal.has_open_mark() {
            self.journal.require_room(self.most_entries(plan))?;
            self.edit_on_record().follow(plan);
        } else {
            self.edit().follow(plan);
        }
        Ok(())
    }

    /// A bound on the entries that `plan` records. It is 0 if nothing changes.
    fn most_entries(&self, plan: Plan) -> u64 {
        let for_children = |node: NodeId| match self.inner(node).kind {
            NodeKind::P => ENTRIES_PER_FULL_CHILD * u64::from(self.inner(node).full),
            NodeKind::Q => 0,
        };
        let (apex, heads) = match plan {
            Plan::Row(Apex::P(node)) if self.inner(node).partial == 0 => {
                ((self.inner(node).full >= 2).then_some(node), [None; 2])
            }
            Plan::Row(Apex::P(node)) | Plan::Gap(Gap::P(node)) => {
                (Some(node), self.chain_heads(Apex::P(node)))
            }
            Plan::Row(apex) => (None, self.chain_heads(apex)),
            Plan::Gap(Gap::Between(ports)) => (None, ports.map(|port| port.map(|it| it.node()))),
        };
        let for_chains = self.chains(heads).map(|node| ENTRIES_PER_CHAIN_NODE + for_children(node));
        apex.map_or(0, |node| ENTRIES_PER_ROW + for_children(node)) + for_chains.sum::<u64>()
    }
}

impl<const RECORDS: bool> Editor<'_, '_, RECORDS> {
    fn follow(&mut self, plan: Plan) {
        match plan {
            Plan::Row(apex) => self.splice(apex),
            Plan::Gap(gap) => self.close_gap(gap),
        }
    }
}
