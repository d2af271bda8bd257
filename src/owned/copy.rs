//! Copies from an arena to the heap. Running out of memory is an error, not an abort.

use alloc::vec::Vec;

pub(super) use crate::workspace::{own, push};
use crate::{Error, Interval, Lists, Obstruction};

pub(super) fn own_obstruction(
    obstruction: Obstruction<&[u32]>,
) -> Result<Obstruction<Vec<u32>>, Error> {
    Ok(Obstruction { family: obstruction.family, vertices: own(obstruction.vertices)? })
}

pub(super) fn own_interval<E: Copy>(
    answer: Interval<&[u32], &[E]>,
) -> Result<Interval<Vec<u32>, Vec<E>>, Error> {
    Ok(match answer {
        Interval::Model { left, right } => Interval::Model { left: own(left)?, right: own(right)? },
        Interval::Obstruction(obstruction) => Interval::Obstruction(own_obstruction(obstruction)?),
    })
}

pub(super) fn own_lists(lists: Lists<&[u32]>) -> Result<Lists<Vec<u32>>, Error> {
    Ok(Lists { starts: own(lists.starts)?, items: own(lists.items)? })
}
