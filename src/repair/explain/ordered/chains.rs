//! From an obstacle to a few kept rows that raise it by themselves.
//!
//! Each Q-node is the union of rows that are connected by overlaps, which are called its *own* rows
//! here. Its children are what the ends of those rows cut it into. Every other row lies within one
//! child, or contains the node, or misses it. A P-node is the root, a child of a Q-node, or a row.

use super::obstacles::{Branches, Obstacle, Pattern};
use super::outline::Outline;
use super::runs::Runs;
use super::spans::{Span, Spans};
use super::{sorted_set, sorting_budget};
use crate::arena::List;
use crate::budget::{Budget, min};
use crate::{Arena, Error, NodeKind};

/// An obstacle takes at most two chains, and a row for each of three partial children.
const fn most_rows(longest_chain: u64) -> u64 {
    2 * longest_chain + 3
}

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    let most = most_rows(min(rows, columns + 1));
    // The lists of all limits together.
    sorting_budget(most).words(4, most + 2)
}

/// Kept rows, rising, that conflict with the dropped row.
///
/// All obstacles are tried with a rising limit on the rows. So a stray 1 is explained by its
/// neighbours, and the long cycle that it also closes is never followed.
///
/// # Errors
/// [`Error::BadArgument`] if there is no obstacle.
pub(super) fn fewest_rows<'a>(
    outline: &Outline,
    spans: &Spans,
    runs: Runs,
    obstacles: &[Obstacle],
    arena: &mut Arena<'a>,
) -> Result<&'a [u32], Error> {
    let most = most_rows(spans.longest_chain() as u64) as usize;
    let mut limit = 2;
    // A list for each limit touches far less memory than one for `most` rows would reserve.
    loop {
        let mut picker = Picker { outline, spans, runs, limit, rows: arena.list(limit)? };
        if obstacles.iter().any(|&obstacle| picker.pick(obstacle)) {
            return sorted_set(picker.rows.into_slice(), arena);
        }
        if obstacles.is_empty() || limit == most {
            return Err(Error::BadArgument);
        }
        limit = most.min(limit + limit / 2);
    }
}

/// Each method returns `None` if its rows do not conflict with the dropped row, or if `limit` rows
/// are not enough.
struct Picker<'p, 'a> {
    outline: &'p Outline<'p>,
    spans: &'p Spans<'p>,
    runs: Runs<'p>,
    limit: usize,
    /// A row may be here twice.
    rows: List<'a, u32>,
}

impl Picker<'_, '_> {
    fn pick(&mut self, obstacle: Obstacle) -> bool {
        match obstacle {
            Obstacle::Fork { node, before, last } => {
                self.rows.clear();
                self.fork(node, before, last).is_some()
            }
            // The first two ways may fail, but take fewer rows than the third, which cannot.
            Obstacle::Pattern(pattern) => [Self::pair, Self::cover, Self::pin].iter().any(|way| {
                self.rows.clear();
                way(self, pattern).is_some() && (!pattern.digit || self.leaves_out_a_one())
            }),
        }
    }

    fn leaves_out_a_one(&self) -> bool {
        let union = self.rows.iter().map(|&row| self.spans.of(row)).reduce(Span::hull);
        union.is_some_and(|union| self.runs.has_one_outside(union))
    }

    /// Takes a row in each partial child. Two of them conflict only together with rows that keep
    /// some 1 out of the P-node.
    fn fork(&mut self, node: u32, before: Branches, last: u32) -> Option<()> {
        let (mut first_edge, mut last_edge) = (u32::MAX, 0);
        for child in before.iter().chain([last]) {
            last_edge = self.runs.first_edge_in(self.outline.node(child).span)?;
            first_edge = first_edge.min(last_edge);
            self.cross(child, last_edge, last_edge)?;
        }
        if self.rows.len() == 3 {
            return Some(());
        }
        let it = self.outline.node(node);
        let (child, parent) = (it.span, self.outline.node(it.parent));
        match parent.kind {
            NodeKind::P => self.cross(node, first_edge, last_edge),
            NodeKind::Q => {
                self.pin(Pattern { node: parent.span, child, digit: true, around: child })
            }
        }
    }

    /// Takes two rows through the middle of the pattern, which reach far out on either side but
    /// leave the other digit to each other.
    fn pair(&mut self, Pattern { node, child, digit, .. }: Pattern) -> Option<()> {
        let (spans, runs) = (self.spans, self.runs);
        let middle = runs.first(digit, child)?;
        let left = self.take(spans.ending_at(middle + 1..=runs.last(!digit, node)?)?)?;
        let right = self.take(spans.starting_at(runs.first(!digit, node)? + 1..=middle)?)?;
        let (shared, union) = (Span { start: right.start, end: left.end }, left.hull(right));
        (union == Span { start: left.start, end: right.end }).then_some(())?;
        runs.surround(digit, shared, union).map(drop)
    }

    /// Takes the fewest rows that lead from one end of the pattern to the other. That is no help if
    /// one row does.
    fn cover(&mut self, Pattern { node, digit, around, .. }: Pattern) -> Option<()> {
        let spans = self.spans;
        let first = spans
            .starting_at(node.start..=around.start)
            .filter(|&row| !spans.of(row).contains(node))
            .or_else(|| spans.starting_at(node.start + 1..=around.start))
            .filter(|&row| spans.of(row).end > around.start)?;
        let first = self.take(first)?;
        self.grow(first, around)?;
        let cuts = self.rows.iter().flat_map(|&row| [spans.of(row).start, spans.of(row).end]);
        let cuts = cuts.filter(|&cut| around.crosses(cut));
        self.runs.first(digit, Span { start: cuts.clone().min()?, end: cuts.max()? }).map(drop)
    }

    fn take(&mut self, row: u32) -> Option<Span> {
        (self.rows.len() < self.limit).then(|| self.rows.push(row))?;
        Some(self.spans.of(row))
    }

    /// Takes a row that lies within `node`, a child of a P-node, and crosses the cuts `first` and
    /// `last`. Either they are the same, or `node` is itself a row.
    ///
    /// Rows that contain the parent may share one end with `node`, so the query avoids that end.
    fn cross(&mut self, node: u32, first: u32, last: u32) -> Option<()> {
        let it = self.outline.node(node);
        let row = if it.span.start > self.outline.node(it.parent).span.start {
            self.spans.starting_at(it.span.start..=first - 1)
        } else {
            self.spans.ending_at(last + 1..=it.span.end)
        };
        self.take(row?).map(drop)
    }

    /// Takes own rows of a Q-node that cover `around`, and part `child` from both ends of it.
    ///
    /// On each side it starts from a row with an end between `child` and that end of `around`, at
    /// best one that also contains `child`. Two chains that cover each other's ends are connected.
    fn pin(&mut self, Pattern { node, child, around, .. }: Pattern) -> Option<()> {
        let spans = self.spans;
        let (mut left, mut right) = (None, None);
        if node.crosses(child.start) {
            let row = spans
                .starting_at(child.start.min(around.start + 1)..=child.start)
                .filter(|&row| spans.of(row).end > child.end)
                .or_else(|| spans.ending_at(child.start..=child.start));
            left = Some(self.take(row?)?);
        }
        if node.crosses(child.end) {
            let row = spans
                .ending_at(child.end..=child.end.max(around.end - 1))
                .filter(|&row| spans.of(row).start < child.start)
                .or_else(|| spans.starting_at(child.end..=child.end));
            right = Some(self.take(row?)?);
        }
        match (left, right) {
            (Some(left), Some(right)) if left.overlaps(right) => {
                self.grow(left.hull(right), around)
            }
            _ => [left, right].into_iter().flatten().try_for_each(|it| self.grow(it, around)),
        }
    }

    /// Extends a chain of overlapping rows, which covers `union`, until it covers `goal`.
    ///
    /// A row that overlaps the union overlaps one of the chain, and for a Q-node's own rows there
    /// is one until the union is the whole node. It may be on the other side than the goal.
    fn grow(&mut self, mut union: Span, goal: Span) -> Option<()> {
        let spans = self.spans;
        while !union.contains(goal) {
            let inside = union.start + 1..=union.end - 1;
            let sticks_out = |&row: &u32| !union.contains(spans.of(row));
            let right = || spans.starting_at(inside.clone()).filter(sticks_out);
            let left = || spans.ending_at(inside.clone()).filter(sticks_out);
            let row =
                if goal.end > union.end { right().or_else(left) } else { left().or_else(right) };
            union = union.hull(self.take(row?)?);
        }
        Some(())
    }
}
