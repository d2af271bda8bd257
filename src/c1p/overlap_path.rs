//! A shortest chain of overlapping rows from a 1 of `z`, over a 0, to another 1.
//!
//! Overlapping rows fix the order of their columns up to reversal, so such a chain keeps the 0
//! between the ones in every order: the chain and `z` conflict.

use super::spans::{Line, Span};
use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, NONE};

/// The scratch of [`across_gap`]; the path takes a word per row besides.
pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    Budget::NONE.words(2, columns).words(3, rows)
}

/// The chain as indices of spans, if there is one. Only neighbours on it overlap.
pub(super) fn across_gap<'a>(
    line: &Line,
    arena: &mut Arena<'a>,
) -> Result<Option<&'a mut [u32]>, Error> {
    let mut path = arena.list(line.spans.len())?;
    let Some(gap) = find_gap(line, &mut arena.scope())? else { return Ok(None) };

    let arena = &mut arena.scope();
    let mut search = Search::new(line, arena)?;
    for (&span, index) in line.spans.iter().zip(0..) {
        if span.right < gap && line.meets_z(span) {
            search.reach(index, index);
        }
    }
    let mut index = search
        .find(|span| span.left > gap && line.meets_z(span))
        .expect("the gap lies between two rows of one component");
    path.push(index);
    while search.reached_from[index as usize] != index {
        index = search.reached_from[index as usize];
        path.push(index);
    }
    Ok(Some(path.into_slice()))
}

/// A 0 of `z` strictly between two rows that meet `z` and share an overlap component.
fn find_gap(line: &Line, arena: &mut Arena) -> Result<Option<u32>, Error> {
    let mut search = Search::new(line, arena)?;
    for (&span, index) in line.spans.iter().zip(0..) {
        if !line.meets_z(span) {
            continue;
        }
        search.reach(index, index);
        // The places strictly between the leftmost right end and the rightmost left end.
        let (mut start, mut end) = (NONE, 0);
        let found = search.find(|span| {
            if line.meets_z(span) {
                (start, end) = (start.min(span.right + 1), end.max(span.left));
            }
            start < end && line.ones_in(start, end) < end - start
        });
        if found.is_some() {
            return Ok((start..end).find(|&place| !line.z_has(place)));
        }
    }
    Ok(None)
}

/// A breadth-first search of the overlap graph, which may have quadratically many edges.
///
/// The spans that start at a place, and those that end there, are listed longest first. Those that
/// overlap a given span are then a prefix of each list inside it, and are struck off once seen.
struct Search<'a> {
    spans: &'a [Span],
    /// By place, the first span still listed. The rest that start there follow it in `spans`.
    starting: &'a mut [u32],
    ending: &'a mut [u32],
    next_ending: &'a mut [u32],
    /// `NONE` until reached; a source is reached from itself.
    reached_from: &'a mut [u32],
    queue: List<'a, u32>,
    done: usize,
}

impl<'a> Search<'a> {
    fn new<'b: 'a>(line: &Line<'a>, arena: &mut Arena<'b>) -> Result<Self, Error> {
        let (spans, places) = (line.spans, line.places() as usize);
        let (starting, ending) = (arena.take(places, NONE)?, arena.take(places, NONE)?);
        let next_ending = arena.take(spans.len(), NONE)?;
        for (index, span) in spans.iter().enumerate().rev() {
            starting[span.left as usize] = index as u32;
            next_ending[index] = core::mem::replace(&mut ending[span.right as usize], index as u32);
        }
        let reached_from = arena.take(spans.len(), NONE)?;
        let queue = arena.list(spans.len())?;
        Ok(Self { spans, starting, ending, next_ending, reached_from, queue, done: 0 })
    }

    fn reach(&mut self, index: u32, from: u32) {
        if self.reached_from[index as usize] == NONE {
            self.reached_from[index as usize] = from;
            self.queue.push(index);
        }
    }

    /// Goes on until it visits a span that `is_goal`, or has nothing left to visit.
    fn find(&mut self, mut is_goal: impl FnMut(Span) -> bool) -> Option<u32> {
        while let Some(&index) = self.queue.get(self.done) {
            self.done += 1;
            if is_goal(self.spans[index as usize]) {
                return Some(index);
            }
            self.reach_overlapping(index);
        }
        None
    }

    fn reach_overlapping(&mut self, from: u32) {
        let Span { left, right, .. } = self.spans[from as usize];
        for place in left as usize..right as usize {
            while let index = self.starting[place + 1]
                && let Some(span) = self.spans.get(index as usize)
                && span.left as usize == place + 1
                && span.right > right
            {
                self.starting[place + 1] += 1;
                self.reach(index, from);
            }
            while let index = self.ending[place]
                && self.spans.get(index as usize).is_some_and(|span| span.left < left)
            {
                self.ending[place] = self.next_ending[index as usize];
                self.reach(index, from);
            }
        }
    }
}
