//! Where a row lies in an order, some stretches of which are circles.

use crate::budget::Budget;
use crate::check::{get, require, set};
use crate::topology::Molecules;
use crate::{Arena, Error, NONE};

/// The places from `start` up to, but not including, `end`. On a circle it wraps round if `end` is
/// not above `start`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Arc {
    pub start: u32,
    pub end: u32,
}

pub(super) struct Arcs<'a> {
    molecules: Molecules<'a>,
    /// For each column, its place.
    places: &'a [u32],
    /// For each circle, its places.
    circles: &'a [Arc],
    /// For each place and the one after the last, the last row that had it.
    last_row: &'a mut [u32],
}

impl<'a> Arcs<'a> {
    pub const fn budget(places: u64) -> Budget {
        Budget::NONE.array::<Arc>(places).words(2, places + 1)
    }

    /// `places` are distinct and below `count`. Fails unless those of each circle are together.
    pub fn new<'b: 'a>(
        molecules: Molecules<'a>,
        places: &'a [u32],
        count: u32,
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let circles = arena.take(molecules.count() as usize, Arc { start: NONE, end: 0 })?;
        let sizes = arena.take(circles.len(), 0)?;
        for (&molecule, &place) in molecules.of.iter().zip(places) {
            let Arc { start, end } = get(circles, molecule)?;
            set(circles, molecule, Arc { start: start.min(place), end: end.max(place + 1) })?;
            set(sizes, molecule, get(sizes, molecule)? + 1)?;
        }
        for ((arc, &size), &is_circle) in circles.iter().zip(&*sizes).zip(molecules.is_circle) {
            require(!is_circle || arc.end.wrapping_sub(arc.start) == size)?;
        }
        Ok(Self { molecules, places, circles, last_row: arena.take(count as usize + 1, NONE)? })
    }

    /// The places of the circle on which a row lies.
    pub fn circle(&self, columns: &[u32]) -> Option<Arc> {
        get(self.circles, self.molecules.circle_through(columns)?).ok()
    }

    /// The places of a row; `None` if it is empty or a whole circle. Fails unless it is consecutive:
    /// just one of its places may follow a place that it lacks. Each `row` must be a new number.
    pub fn find(&mut self, columns: &[u32], row: u32) -> Result<Option<Arc>, Error> {
        for &column in columns {
            set(self.last_row, get(self.places, column)?, row)?;
        }
        let (circle, mut arc) = (self.circle(columns), Arc { start: NONE, end: NONE });
        for &column in columns {
            let place = get(self.places, column)?;
            let (mut before, mut after) = (place.wrapping_sub(1), place + 1);
            if let Some(Arc { start, end }) = circle {
                before = if place == start { end - 1 } else { before };
                after = if after == end { start } else { after };
            }
            if get(self.last_row, before) != Ok(row) {
                require(arc.start == NONE || arc.start == place)?;
                arc.start = place;
            }
            if get(self.last_row, after) != Ok(row) {
                arc.end = place + 1;
            }
        }
        Ok((arc.start != NONE).then_some(arc))
    }
}
