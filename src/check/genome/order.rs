//! Is each row consecutive on its circle or line, and each telomere row at an end?

use super::arcs::{Arc, Arcs};
use crate::budget::Budget;
use crate::check::{get, places, require, set};
use crate::topology::Molecules;
use crate::{Arena, Error, Genome, NONE};

pub(super) const fn budget(columns: u64) -> Budget {
    Arcs::budget(columns).words(1, columns).array::<bool>(columns + 1)
}

/// Rows whose entry in `excused` is not `NONE` are skipped.
///
/// The order is cut into chromosomes wherever no row crosses from one place to the next. A telomere
/// row must start or end at such a cut.
pub(in crate::check) fn check(
    genome: Genome,
    molecules: Molecules,
    order: &[u32],
    excused: &[u32],
    arena: &mut Arena,
) -> Result<(), Error> {
    let (arena, count) = (&mut arena.scope(), genome.matrix().columns());
    require(order.len() == count as usize)?;
    let places = places(order, count, arena)?;
    let mut arcs = Arcs::new(molecules, places, count, arena)?;
    let kept = genome.matrix().iter().zip(0..).filter(|it| get(excused, it.1) == Ok(NONE));

    // For each place, whether a row has both it and the place before. No circle has a telomere row.
    let is_crossed = arena.take(order.len() + 1, false)?;
    for (columns, row) in kept.clone() {
        if let Some(Arc { start, end }) = arcs.find(columns, row)?
            && genome.telomeres.any()
        {
            (start + 1..end).try_for_each(|place| set(is_crossed, place, true).map(drop))?;
        }
    }
    for (columns, _) in kept.filter(|it| genome.telomeres.has(it.1)) {
        let (mut start, mut end) = (count, 0);
        for &column in columns {
            let place = get(places, column)?;
            (start, end) = (start.min(place), end.max(place + 1));
        }
        require(!get(is_crossed, start)? || !get(is_crossed, end)?)?;
    }
    Ok(())
}
