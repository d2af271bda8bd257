//! Items of which every witness holds one, so that the search need look nowhere else.

use alloc::vec::Vec;

use super::best::{Best, Halt};
use super::incidence::Incidence;
use super::paths::Paths;
use super::set::Set;
use crate::SHORT_WITNESS;
use crate::workspace::push;

/// Each round runs the linear solver on nearly all of the input.
const MOST_ROUNDS: usize = 32;

/// Sets items aside, a witness at a time, until the rest has no conflict. If that takes too many
/// rounds, all items are suspects, with those that were set aside first.
pub(super) fn find(input: Incidence, mut witness: Vec<u32>, best: &mut Best) -> Result<Set, Halt> {
    let (mut suspects, mut rest) = (input.item_set()?, Vec::new());
    let mut around = [Paths::new(input)?, Paths::new(input)?];
    let all = 0..input.points.rows();
    for _ in 0..MOST_ROUNDS {
        if witness.len() <= SHORT_WITNESS {
            suspects.extend(witness);
        } else {
            suspects.extend(thinnest_link(&witness, &mut around, best)?);
        }
        rest.clear();
        for item in all.clone().filter(|&item| !suspects.contains(item)) {
            push(&mut rest, item)?;
        }
        let Some(next) = best.solve(&rest)? else { return Ok(suspects) };
        witness = next;
    }
    suspects.extend(witness.into_iter().chain(all));
    Ok(suspects)
}

/// A long witness is mostly a path, and one cut ends it. Each item on the path may have stand-ins,
/// so this takes two neighbours on it with all that meet them both, where those are fewest.
fn thinnest_link(
    witness: &[u32],
    [first, second]: &mut [Paths; 2],
    best: &mut Best,
) -> Result<Vec<u32>, Halt> {
    let mut thinnest = Vec::new();
    second.spread(witness[witness.len() - 1], 1, |_| true, best)?;
    for &item in witness {
        core::mem::swap(first, second);
        second.spread(item, 1, |_| true, best)?;
        let mut link = first.items.members.iter().filter(|&&it| second.items.contains(it));
        if first.items.contains(item)
            && (thinnest.is_empty() || link.clone().count() < thinnest.len())
        {
            thinnest.clear();
            link.try_for_each(|&it| push(&mut thinnest, it))?;
        }
    }
    Ok(thinnest)
}
