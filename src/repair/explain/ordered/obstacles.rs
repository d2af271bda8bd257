//! The nodes at which a row does not fit the tree.
//!
//! A node is *partial* if the row has both a 0 and a 1 below it, that is, if the node crosses an
//! edge of the row's runs. The row fits exactly when no node has one of these:
//!
//! | node | children | if the row has a 1 outside the node, also |
//! |---|---|---|
//! | Q | three, in order, that hold a 1, a 0 and a 1 | three that hold a 0, a 1 and a 0 |
//! | P | three that are partial | two that are partial |
//!
//! A 0-1-0 with no 1 outside its node is reported too, as a *chance*. Only a few of the node's rows
//! are needed to pin it down, and they conflict with the row if it has a 1 outside of them. That is
//! the short reason for a stray 1, where the 1-0-1 is a long cycle.

use super::outline::Outline;
use super::runs::Runs;
use super::spans::Span;
use crate::{NONE, NodeKind};

/// The search stops at this many. One would do, but with a choice the witness is shorter.
const MOST: usize = 16;

pub(super) type Obstacles = heapless::Vec<Obstacle, MOST>;

#[derive(Clone, Copy)]
pub(super) enum Obstacle {
    Pattern(Pattern),
    /// A P-node has too many partial children: `last`, and those before it.
    Fork {
        node: u32,
        before: Branches,
        last: u32,
    },
}

/// A child of a Q-node holds `digit`. The first and the last place of `around` lie in other children,
/// and hold the other digit.
#[derive(Clone, Copy)]
pub(super) struct Pattern {
    /// The places of the Q-node.
    pub node: Span,
    pub child: Span,
    pub digit: bool,
    pub around: Span,
}

/// The first two partial children of a P-node, from left to right.
#[derive(Clone, Copy)]
pub(super) struct Branches([u32; 2]);

impl Branches {
    pub const NONE: Self = Self([NONE; 2]);

    pub fn iter(self) -> impl Iterator<Item = u32> {
        self.0.into_iter().filter(|&child| child != NONE)
    }
}

/// Some obstacles, unless the row fits. `branches` is scratch with an element per node.
///
/// It climbs from each edge in turn, until it meets a node that the edge before has reached or that
/// has the whole row below it.
pub(super) fn find(outline: &Outline, runs: Runs, branches: &mut [Branches]) -> Obstacles {
    let mut search = Search { outline, runs, found: Obstacles::new(), fits: true };
    let whole = Span { start: 0, end: outline.order.len() as u32 };
    for (at, &edge) in runs.edges.iter().enumerate().filter(|(_, edge)| whole.crosses(**edge)) {
        let previous = at.checked_sub(1).map_or(0, |at| runs.edges[at]);
        let next = runs.edges.get(at + 1).copied().unwrap_or(whole.end);
        // The partial child by which the climb came to `node`, if it did not start there.
        let (mut node, mut child) = (outline.cuts[edge as usize].node, None);
        loop {
            let it = outline.node(node);
            let was_reached = it.span.crosses(previous);
            match it.kind {
                NodeKind::P => {
                    let branches = &mut branches[node as usize];
                    if !was_reached {
                        *branches = Branches::NONE;
                    }
                    if let Some(child) = child {
                        search.add_branch(node, branches, child);
                    }
                }
                // Either pattern needs two edges.
                NodeKind::Q if was_reached || it.span.crosses(next) => {
                    let ends = child.map(|child| outline.node(child).span);
                    search.test_around(it.span, ends.unwrap_or(Span { start: edge, end: edge }));
                }
                NodeKind::Q => {}
            }
            if search.found.is_full() {
                return search.found;
            }
            if was_reached || !runs.has_one_outside(it.span) {
                break;
            }
            (node, child) = (it.parent, Some(node));
        }
    }
    if search.fits { Obstacles::new() } else { search.found }
}

struct Search<'a> {
    outline: &'a Outline<'a>,
    runs: Runs<'a>,
    found: Obstacles,
    /// Whether all that was found are chances.
    fits: bool,
}

impl Search<'_> {
    /// The last slot is never given to a chance, so a full list proves that the row does not fit.
    fn report(&mut self, obstacle: Obstacle, is_chance: bool) {
        self.fits &= is_chance;
        if self.found.len() + usize::from(is_chance) < MOST {
            self.found.extend([obstacle]);
        }
    }

    fn add_branch(&mut self, node: u32, branches: &mut Branches, child: u32) {
        let count = branches.iter().count();
        let room = if self.runs.has_one_outside(self.outline.node(node).span) { 1 } else { 2 };
        if count >= room {
            self.report(Obstacle::Fork { node, before: *branches, last: child }, false);
        }
        if let Some(free) = branches.0.get_mut(count) {
            *free = child;
        }
    }

    /// Tests the children of a Q-node at and beside `middle`, which is a partial child or, if empty,
    /// an edge between two children. If any child is the middle of a pattern, one of these is.
    fn test_around(&mut self, node: Span, middle: Span) {
        let beside = |cut| node.crosses(cut).then(|| self.outline.cuts[cut as usize].children);
        let left = beside(middle.start).map(|both| Span { end: middle.start, ..both });
        let right = beside(middle.end).map(|both| Span { start: middle.end, ..both });
        for child in [Some(middle), left, right].into_iter().flatten() {
            for digit in [false, true] {
                if let Some(around) = self.runs.surround(digit, child, node)
                    && (!digit || self.runs.has_one_outside(around))
                {
                    let is_chance = digit && !self.runs.has_one_outside(node);
                    self.report(
                        Obstacle::Pattern(Pattern { node, child, digit, around }),
                        is_chance,
                    );
                }
            }
        }
    }
}
