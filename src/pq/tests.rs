//! The tree's invariants, checked after every row.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::mem::MaybeUninit;

use super::PqTree;
use super::node::{NodeId, Port, UNMARKED};
use super::shape::Apex;
use crate::{Arena, NodeKind};

impl PqTree<'_> {
    fn children(&self, parent: NodeId) -> Vec<NodeId> {
        let inner = self.inner(parent);
        if inner.kind == NodeKind::P {
            let ids = (0..self.nodes.len() as u32).map(NodeId);
            return ids.filter(|&id| self.node(id).p_parent() == Some(parent)).collect();
        }
        let mut children = Vec::new();
        let (mut from, mut at) = (parent.end(0), inner.end_child(0));
        while !at.is_end() {
            assert_eq!(self.across(at), from, "links come in pairs");
            children.push(at.node());
            (from, at) = (at.opposite(), self.across(at.opposite()));
        }
        assert_eq!((at, from), (parent.end(1), inner.end_child(1)));
        children
    }

    fn assert_invariants(&self) {
        assert!(self.nodes.iter().all(|node| node.mark == UNMARKED));
        assert!(
            self.inner_nodes.iter().all(|it| it.full == 0 && it.partial == 0 && !it.has_climbed)
        );
        assert!(self.touched.is_empty() && self.filled.is_empty());

        let mut pending = self.children(self.anchor());
        assert_eq!(pending.len(), 1 + usize::from(self.pivot().is_some()));
        let (mut leaves, mut inner_count) = (Vec::new(), 1);
        while let Some(node) = pending.pop() {
            if self.is_leaf(node) {
                leaves.push(node.0);
                continue;
            }
            let (inner, children) = (self.inner(node), self.children(node));
            if inner.kind == NodeKind::P {
                assert!(children.len() >= 2);
                assert_eq!(inner.child_count() as usize, children.len());
                assert_eq!(inner.only_child().0, children.iter().fold(0, |ids, id| ids ^ id.0));
            } else {
                assert!(children.len() >= 3);
            }
            inner_count += 1;
            pending.extend(children);
        }
        leaves.sort_unstable();
        assert!(leaves.into_iter().eq(0..self.columns));

        let mut unused = self.unused;
        while unused != NodeId::NONE {
            (unused, inner_count) = (self.inner(unused).next_unused(), inner_count + 1);
        }
        assert_eq!(inner_count, self.inner_nodes.len(), "no node leaks");
    }

    /// The subtree in brackets, with letters for columns. Of the ways to write it, this is the
    /// first in dictionary order of the letters.
    fn drawn(&self, node: NodeId) -> String {
        if self.is_leaf(node) {
            return char::from(b'a' + node.0 as u8).into();
        }
        let mut parts: Vec<_> = self.children(node).into_iter().map(|it| self.drawn(it)).collect();
        let first_letter = |part: &String| part.chars().find(char::is_ascii_lowercase);
        if self.inner(node).kind == NodeKind::P {
            parts.sort_by_key(first_letter);
            return format!("({})", parts.join(" "));
        }
        if parts.first().map(first_letter) > parts.last().map(first_letter) {
            parts.reverse();
        }
        format!("[{}]", parts.join(" "))
    }

    fn links(&self) -> Vec<[Port; 2]> {
        let ends = self.inner_nodes.iter().map(|inner| [inner.end_child(0), inner.end_child(1)]);
        self.nodes.iter().map(|node| node.links).chain(ends).collect()
    }
}

#[test]
fn the_example_in_the_module_doc_goes_as_drawn() {
    let row = |letters: &str| letters.bytes().map(|it| u32::from(it - b'a')).collect::<Vec<_>>();
    let mut buffer = vec![MaybeUninit::uninit(); PqTree::workspace(8)];
    let mut tree = PqTree::new(8, &mut Arena::new(&mut buffer)).unwrap();
    assert!(["ab", "bc", "efg"].into_iter().all(|letters| tree.reduce(&row(letters))));
    assert!(!tree.reduce(&row("bd")));
    let root = tree.children(tree.anchor())[0];
    assert_eq!(tree.drawn(root), "([a b c] d (e f g) h)");

    let pieces = tree.label_full(&row("bcdef"));
    let climb = tree.label_partial(pieces).unwrap();
    let apex = tree.find_apex(climb).unwrap();
    assert!(matches!(apex, Apex::P(node) if node == root));
    let heads = tree.chain_heads(apex).map(Option::unwrap);
    assert_eq!(heads.map(|head| tree.drawn(head)), ["(e f g)", "[a b c]"]);
    assert_eq!(heads.map(|head| tree.next_in_chain(head)), [None, None]);

    tree.splice(apex);
    tree.unlabel(&row("bcdef"));
    tree.assert_invariants();
    assert_eq!(tree.drawn(root), "([a b c d (e f) g] h)");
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

#[test]
fn the_example_of_a_gap_goes_as_drawn() {
    let mut buffer = vec![MaybeUninit::uninit(); PqTree::workspace(8)];
    let mut tree = PqTree::new_circular(8, &mut Arena::new(&mut buffer)).unwrap();
    for row in [&[2, 3][..], &[3, 4], &[0, 1, 2, 7]] {
        assert_eq!(tree.add(row), Ok(true));
    }
    assert_eq!(tree.drawn(tree.anchor()), "(a (b [c d e (f g)] h))");
}

#[test]
fn invariants_hold_in_a_search_and_an_undo_restores_every_link() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut undone_changes = 0;
    for round in 0..1500 {
        let columns = random.u32(1..30);
        let journal = PqTree::journal_workspace(columns, 40, 40 * columns as usize);
        let bytes = 2 * PqTree::workspace(columns) + PqTree::intersect_workspace(columns);
        let mut buffer = vec![MaybeUninit::uninit(); bytes + journal];
        let arena = &mut Arena::new(&mut buffer);
        let new = if round % 2 == 0 { PqTree::new } else { PqTree::new_circular };
        let [mut tree, mut other] = [(); 2].map(|()| new(columns, arena).unwrap());
        tree.set_journal(journal, arena).unwrap();
        let mut hidden: Vec<u32> = (0..columns).collect();
        random.shuffle(&mut hidden);
        let mut marks = Vec::new();
        for _ in 0..40 {
            let (start, length) = (random.usize(..hidden.len()), random.usize(1..=hidden.len()));
            let row: Vec<u32> = hidden.iter().cycle().skip(start).take(length).copied().collect();
            match random.u32(..8) {
                0 => marks.push((tree.mark().unwrap(), tree.links(), tree.unused)),
                1 if let Some((mark, links, unused)) = marks.pop() => {
                    undone_changes += usize::from(tree.links() != links);
                    tree.undo(mark).unwrap();
                    assert!(tree.links() == links && tree.unused == unused);
                }
                2 => _ = tree.intersect(&other, arena).unwrap(),
                3 | 4 => _ = other.add(&row).unwrap(),
                _ => _ = tree.add(&row).unwrap(),
            }
            tree.assert_invariants();
        }
    }
    assert!(undone_changes > 1000, "{undone_changes}");
}
