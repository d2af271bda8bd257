//! The nodes of a tree, as a certificate spells them.

use crate::app::certificate::fields::{Certificate, Node};
use crate::app::certificate::lookup::{Judged, Lookup, Rejection, lists, require};
use crate::app::certificate::names::{Child, Name};
use crate::app::data::{Labels, quote};
use crate::app::render::List;
use crate::{Error, GenomeTree, NodeKind, Tree};

pub fn save<'a>(orders: &GenomeTree<List>, labels: &'a Labels, to: &mut Certificate<'a>) {
    let tree = &orders.tree;
    let child = |&child: &u32| match child.checked_sub(tree.columns) {
        Some(node) => Some(Child::Node(node.into())),
        None => (!orders.is_end(child)).then_some(Child::Column(Name::Of(labels, child))),
    };
    let node = |((kind, children), index): ((NodeKind, &[u32]), u32)| Node {
        kind: if kind == NodeKind::P { "p" } else { "q" }.into(),
        circular: orders.circles.binary_search(&index).is_ok(),
        apart: orders.is_apart && Some(tree.columns + index) == tree.root(),
        children: children.iter().map(child).collect(),
    };
    to.nodes = Some(tree.nodes().zip(0..).map(node).collect());
    to.root = Some(tree.root().as_ref().and_then(child));
}

/// The tree is not checked yet.
pub fn restore(nodes: &[Node], root: Option<Child>, lookup: &Lookup) -> Judged<GenomeTree<List>> {
    let ends = nodes.iter().flat_map(|node| &node.children).filter(|it| it.is_none()).count();
    let fault = "only a chromosome with telomere rows has an end";
    require(ends == 0 || lookup.matrix.telomeres.is_some(), || fault.into())?;
    let leaves =
        u32::try_from(lookup.matrix.columns as usize + ends).map_err(|_| Error::TooLarge)?;
    let mut next_end = lookup.matrix.columns..;
    let mut number = |child: &Option<Child>| match *child {
        None => Ok(next_end.next().unwrap_or(leaves)),
        Some(Child::Column(ref name)) => lookup.columns.one(name),
        Some(Child::Node(index)) => {
            (u32::try_from(index).ok().and_then(|it| it.checked_add(leaves)))
                .ok_or_else(|| Rejection::Wrong(format!("there is no node {index}")))
        }
    };
    let kind = |node: &Node| match &*node.kind {
        "p" => Ok(NodeKind::P as u32),
        "q" => Ok(NodeKind::Q as u32),
        other => Err(Rejection::Wrong(format!("there is no kind of node {}", quote(other)))),
    };
    let tree = Tree {
        columns: leaves,
        kinds: nodes.iter().map(kind).collect::<Judged<List>>()?,
        children: lists(nodes.iter().map(|node| node.children.iter().map(&mut number).collect()))?,
    };
    let root = root.map(|root| number(&Some(root))).transpose()?;
    require(root == tree.root(), || "\"root\" is not the root of these nodes".into())?;
    let mut from_root = nodes.iter().rev().map(|node| node.apart);
    let is_apart = from_root.next() == Some(true);
    require(!from_root.any(|it| it), || "only the root can be \"apart\"".into())?;
    let circles = nodes.iter().zip(0..).filter(|it| it.0.circular).map(|it| it.1).collect();
    Ok(GenomeTree { tree, ends: ends as u32, circles, is_apart })
}
