//! Do these intervals meet exactly where the graph has edges?

use super::{get, require, set};
use crate::budget::Budget;
use crate::{Arena, Error, Graph, NONE};

/// Small enough for the counters to fit in the solver's workspace for the smallest graph.
const DIGIT_BITS: u32 = 6;
const DIGITS: usize = 1 << DIGIT_BITS;

pub(super) const fn budget(vertices: u64) -> Budget {
    let ends = Budget::NONE.array::<u64>(vertices);
    ends.and(ends).and(ends).words(1, vertices).words(1, DIGITS as u64)
}

/// The intervals of listed neighbours meet, and no more pairs meet than are listed from both ends.
/// That also proves the graph symmetric, so symmetry needs a test only after a failure.
pub(super) fn check<E>(
    graph: Graph,
    left: &[E],
    right: &[E],
    arena: &mut Arena,
) -> Result<(), Error>
where
    E: Copy + Ord + Into<u64>,
{
    let verdict = check_model(graph, left, right, &mut arena.scope());
    if verdict == Err(Error::BadCertificate) {
        graph.require_symmetric(arena)?;
    }
    verdict
}

fn check_model<E>(graph: Graph, left: &[E], right: &[E], arena: &mut Arena) -> Result<(), Error>
where
    E: Copy + Ord + Into<u64>,
{
    let count = graph.vertices() as usize;
    require(left.len() == count && right.len() == count)?;
    let last_lister = arena.take(count, NONE)?;
    let mut listed = 0u64;
    for vertex in 0..graph.vertices() {
        let (start, end) = (get(left, vertex)?, get(right, vertex)?);
        require(start <= end)?;
        set(last_lister, vertex, vertex)?;
        for &neighbor in graph.neighbors(vertex) {
            require((get(left, neighbor)? <= end) & (start <= get(right, neighbor)?))?;
            listed += u64::from(set(last_lister, neighbor, vertex)? != vertex);
        }
    }

    // An interval meets those that start before it, less those that have also ended by then.
    let (starts, ends) = (sorted(left, arena)?, sorted(right, arena)?);
    let (mut meeting, mut ended) = (0u64, 0);
    for (&start, started) in starts.iter().zip(0u32..) {
        while get(ends, ended)? < start {
            ended += 1;
        }
        meeting += u64::from(started - ended);
    }
    require(listed == 2 * meeting)
}

/// A radix sort, since the ends may be any numbers.
fn sorted<'a, E: Copy + Into<u64>>(
    values: &[E],
    arena: &mut Arena<'a>,
) -> Result<&'a [u64], Error> {
    let sorted = arena.take(values.len(), 0)?;
    let arena = &mut arena.scope();
    let (spare, cursors) = (arena.take(values.len(), 0)?, arena.take(DIGITS, 0u32)?);
    sorted.iter_mut().zip(values).for_each(|(to, &from)| *to = from.into());
    let bits = sorted.iter().fold(0, |bits, value| bits | value);
    for shift in (0..=63 / DIGIT_BITS).map(|at| at * DIGIT_BITS).take_while(|at| bits >> at != 0) {
        let digit = |value: u64| (value >> shift) as u32 % DIGITS as u32;
        cursors.fill(0);
        for (copy, &value) in spare.iter_mut().zip(&*sorted) {
            *copy = value;
            set(cursors, digit(value), get(cursors, digit(value))? + 1)?;
        }
        cursors.iter_mut().fold(0, |start, cursor| start + core::mem::replace(cursor, start));
        for &value in spare.iter() {
            let cursor = set(cursors, digit(value), get(cursors, digit(value))? + 1)?;
            set(sorted, cursor, value)?;
        }
    }
    Ok(sorted)
}
