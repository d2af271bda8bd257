//! Shrinks a chain to a minimal stretch that still conflicts with `z`.

use super::small::MAX_ROWS;
use super::spans::Line;
use crate::budget::Budget;
use crate::{Arena, Error, PqTree};

pub(super) const fn budget(columns: u64) -> Budget {
    PqTree::budget(columns).words(2, columns)
}

pub(super) struct Trimmed<'p> {
    /// It conflicts with `z`, and needs both its end rows for that.
    pub path: &'p [u32],
    /// At most four rows of the matrix. Unless they conflict, `path` needs all of its rows.
    pub suspects: heapless::Vec<u32, MAX_ROWS>,
}

/// A Tucker matrix of five or more rows stays overlap-connected without `z`, and the chain is
/// chordless. So once both ends are needed, a smaller conflict can only be `z`, the two ends and at
/// most one row between them.
pub(super) fn trim<'p>(
    line: &Line,
    path: &'p mut [u32],
    arena: &mut Arena,
) -> Result<Trimmed<'p>, Error> {
    let arena = &mut arena.scope();
    let places = &*arena.identity(line.places() as usize)?;
    let mut z = arena.list(places.len())?;
    z.extend((0..line.places()).filter(|&place| line.z_has(place)));
    let mut tree = PqTree::new(line.places(), arena)?;
    // The place in `rest` of the first row that conflicts with `z`, `lead` and those before it.
    // These rows are stretches of places and not rows of a matrix, so no `Feed` can supply them.
    let mut first_rejected = |lead: &[u32], rest: &[u32]| {
        tree.plant();
        tree.reduce(&z);
        let conflict = lead.iter().chain(rest).position(|&index| {
            let span = line.spans[index as usize];
            !tree.reduce(&places[span.left as usize..=span.right as usize])
        });
        conflict.expect("the chain conflicts with z").saturating_sub(lead.len())
    };

    let last = first_rejected(&[], path);
    let path = &mut path[..=last];
    path.reverse();
    let path = &path[..=first_rejected(&[], path)];

    let row = |index: u32| line.spans[index as usize].row;
    let (ends, between) = ([path[0], path[path.len() - 1]], &path[1..path.len() - 1]);
    let mut suspects = heapless::Vec::from_array([line.z, row(ends[0]), row(ends[1])]);
    if !between.is_empty() {
        suspects.extend([row(between[first_rejected(&ends, between)])]);
    }
    Ok(Trimmed { path, suspects })
}
