//! The tree's invariants, checked after every row.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::MaybeUninit;

use super::PqTree;
use super::node::{NodeId, Port, UNMARKED};
use crate::{Arena, NodeKind};

impl PqTree<'_> {
    fn children(&self, parent: NodeId) -> Vec<NodeId> {
        let family = self.family(parent);
        if family.kind == NodeKind::P {
            let ids = (0..self.nodes.len() as u32).map(NodeId);
            return ids.filter(|&id| self.node(id).p_parent() == Some(parent)).collect();
        }
        let mut children = Vec::new();
        let (mut from, mut at) = (parent.end(0), family.end_child(0));
        while !at.is_end() {
            assert_eq!(self.across(at), from, "links come in pairs");
            children.push(at.node());
            (from, at) = (at.opposite(), self.across(at.opposite()));
        }
        assert_eq!((at, from), (parent.end(1), family.end_child(1)));
        children
    }

    fn assert_invariants(&self) {
        assert!(self.nodes.iter().all(|node| node.mark == UNMARKED));
        assert!(self.families.iter().all(|f| f.full == 0 && f.partial == 0 && !f.has_climbed));
        assert!(self.touched.is_empty() && self.filled.is_empty());

        let mut pending = self.children(self.anchor());
        assert_eq!(pending.len(), 1);
        let (mut leaves, mut inner) = (Vec::new(), 1);
        while let Some(node) = pending.pop() {
            if self.is_leaf(node) {
                leaves.push(node.0);
                continue;
            }
            let (family, children) = (self.family(node), self.children(node));
            if family.kind == NodeKind::P {
                assert!(children.len() >= 2);
                assert_eq!(family.child_count() as usize, children.len());
                assert_eq!(family.only_child().0, children.iter().fold(0, |ids, id| ids ^ id.0));
            } else {
                assert!(children.len() >= 3);
            }
            inner += 1;
            pending.extend(children);
        }
        leaves.sort_unstable();
        assert!(leaves.into_iter().eq(0..self.columns));

        let mut unused = self.unused;
        while unused != NodeId::NONE {
            (unused, inner) = (NodeId(self.family(unused).child_count()), inner + 1);
        }
        assert_eq!(inner, self.families.len(), "no node leaks");
    }

    fn links(&self) -> Vec<[Port; 2]> {
        let ends = self.families.iter().map(|family| [family.end_child(0), family.end_child(1)]);
        self.nodes.iter().map(|node| node.links).chain(ends).collect()
    }
}

#[test]
fn invariants_hold_after_every_row_and_a_rejected_row_changes_no_link() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut verdicts = [0; 2];
    for _ in 0..1500 {
        let columns = random.u32(1..30);
        let mut buffer = vec![MaybeUninit::uninit(); PqTree::workspace(columns)];
        let mut tree = PqTree::new(columns, &mut Arena::new(&mut buffer)).unwrap();
        let mut order = vec![0; columns as usize];
        let mut hidden: Vec<u32> = (0..columns).collect();
        random.shuffle(&mut hidden);
        for _ in 0..30 {
            let start = random.usize(..hidden.len());
            let length = random.usize(1..=hidden.len() - start).min(1 << random.u32(1..6));
            let mut row = hidden[start..start + length].to_vec();
            row.extend((random.u32(..4) == 0).then(|| random.u32(..columns)));
            random.shuffle(&mut row);

            let before = tree.links();
            let accepted = tree.reduce(&row);
            assert!(accepted || tree.links() == before);
            verdicts[usize::from(accepted)] += 1;
            tree.assert_invariants();
            if random.u32(..8) == 0 {
                tree.write_order(&mut order);
                tree.assert_invariants();
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 5000), "{verdicts:?}");
}
