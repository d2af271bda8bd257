//! The dropped row, as the runs of ones that it has in the order of the kept rows.

use super::spans::Span;
use super::{sorted_set, sorting_budget};
use crate::budget::Budget;
use crate::{Arena, Error};

#[derive(Clone, Copy)]
pub(crate) struct Runs<'a> {
    /// The cuts at which a run starts or ends, rising. So a place has a 1 exactly when an odd number
    /// of them lie before it.
    pub edges: &'a [u32],
}

impl<'a> Runs<'a> {
    pub const fn budget(columns: u64) -> Budget {
        sorting_budget(columns + 1).words(1, columns + 2)
    }

    /// `is_one` is scratch, and all `false` between calls. Element `place + 1` stands for `place`, so
    /// that the first and the last place have two neighbours too.
    pub fn new(
        row: &[u32],
        places: &[u32],
        is_one: &mut [bool],
        arena: &mut Arena<'a>,
    ) -> Result<Self, Error> {
        let mut edges = arena.list((2 * row.len().min(places.len())).min(places.len() + 1) + 1)?;
        let ones = row.iter().map(|&column| places[column as usize] as usize);
        ones.clone().for_each(|place| is_one[place + 1] = true);
        // Each run is cleared as a whole when it is first met, so a repeated column finds nothing.
        for place in ones {
            if is_one[place + 1] {
                let start = is_one[..=place].iter().rposition(|&one| !one).unwrap_or(0);
                let end = place + is_one[place + 1..].iter().take_while(|&&one| one).count();
                is_one[start + 1..=end].fill(false);
                edges.extend([start as u32, end as u32]);
            }
        }
        Ok(Self { edges: sorted_set(edges.into_slice(), arena)? })
    }

    fn edges_before(self, place: u32) -> usize {
        self.edges.partition_point(|&edge| edge <= place)
    }

    pub fn has(self, place: u32) -> bool {
        self.edges_before(place) % 2 == 1
    }

    /// The first edge that `span` crosses.
    pub fn first_edge_in(self, span: Span) -> Option<u32> {
        self.edges.get(self.edges_before(span.start)).copied().filter(|&edge| edge < span.end)
    }

    /// The first place of `span` at which the row has `digit`.
    pub fn first(self, digit: bool, span: Span) -> Option<u32> {
        let is_at_start = span.start < span.end && self.has(span.start) == digit;
        if is_at_start { Some(span.start) } else { self.first_edge_in(span) }
    }

    /// The last place of `span` at which the row has `digit`.
    pub fn last(self, digit: bool, span: Span) -> Option<u32> {
        let last = span.end.checked_sub(1)?;
        let before = &self.edges[..self.edges_before(last)];
        let is_at_end = (before.len() % 2 == 1) == digit;
        let place = if is_at_end { last } else { before.last()?.checked_sub(1)? };
        (place >= span.start).then_some(place)
    }

    /// If `middle` holds `digit`: the shortest span within `bounds` that starts before `middle` and
    /// ends after it, both with the other digit.
    pub fn surround(self, digit: bool, middle: Span, bounds: Span) -> Option<Span> {
        self.first(digit, middle)?;
        let start = self.last(!digit, Span { end: middle.start, ..bounds })?;
        let last = self.first(!digit, Span { start: middle.end, ..bounds })?;
        Some(Span { start, end: last + 1 })
    }

    pub fn has_one_outside(self, span: Span) -> bool {
        matches!(*self.edges, [start, .., end] if !span.contains(Span { start, end }))
    }
}
