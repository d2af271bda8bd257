//! Do these intervals meet exactly where the graph has edges?

use core::mem::replace;

use super::{get, rarely, require};
use crate::arena::prefetch;
use crate::budget::Budget;
use crate::sort::{radix_budget, radix_sort};
use crate::{Arena, Error, Graph, NONE};

/// Small enough for the counters to fit in the solver's workspace for the smallest graph.
const FEWEST_DIGIT_BITS: u32 = 6;

/// From this many vertices on, they outgrow the cache and are fetched ahead.
const MANY_VERTICES: u32 = 1 << 16;

/// The two sorts, with a word per vertex for the counters of wider digits. Before them, the same room
/// holds a [`Vertex`] for each.
pub(super) const fn budget(vertices: u64) -> Budget {
    let ends = Budget::NONE.array::<u64>(vertices);
    ends.and(ends).words(1, vertices).and(radix_budget::<u64>(vertices, FEWEST_DIGIT_BITS))
}

/// Tests that the intervals of listed neighbours meet, and that there are twice as many entries as
/// pairs that meet. Every such pair is then listed from both ends. That also proves the graph
/// symmetric, so symmetry needs a test of its own only after a failure, to choose the error.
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
    let listed = {
        let arena = &mut arena.scope();
        let mut vertices = arena.list(count)?;
        let vertex = |(&left, &right)| Vertex { left, right, last_lister: NONE };
        vertices.extend(left.iter().zip(right).map(vertex));
        count_listed(graph, &mut vertices).ok_or(Error::BadCertificate)?
    };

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

/// All that is read of a neighbour, side by side, so that it costs one cache miss.
#[derive(Clone, Copy)]
struct Vertex<E> {
    left: E,
    right: E,
    last_lister: u32,
}

/// The number of entries, without loops and repeats. `None` if an interval ends before it starts,
/// or if those of two neighbours do not meet.
#[inline(never)] // Inlined, the loop over the entries runs out of registers.
fn count_listed<E: Copy + Ord>(graph: Graph, vertices: &mut [Vertex<E>]) -> Option<u64> {
    let mut listed = 0;
    for vertex in 0..graph.vertices() {
        let own = vertices.get_mut(vertex as usize).filter(|it| it.left <= it.right)?;
        own.last_lister = vertex;
        let (start, end, neighbors) = (own.left, own.right, graph.neighbors(vertex));
        listed += neighbors.len() as u64;
        if graph.vertices() >= MANY_VERTICES {
            graph.neighbors(vertex + 3).iter().for_each(|&it| prefetch(vertices, it as usize));
        }
        for &neighbor in neighbors {
            let other = vertices.get_mut(neighbor as usize)?;
            (other.left <= end && start <= other.right).then_some(())?;
            if replace(&mut other.last_lister, vertex) == vertex {
                rarely();
                listed -= 1;
            }
        }
    }
    Some(listed)
}

/// A radix sort, since the ends may be any numbers.
fn sorted<'a, E: Copy + Into<u64>>(
    values: &[E],
    arena: &mut Arena<'a>,
) -> Result<&'a [u64], Error> {
    let sorted = arena.take(values.len(), 0)?;
    sorted.iter_mut().zip(values).for_each(|(to, &from)| *to = from.into());
    // A digit has half the bits of the number of vertices. The ends of a solver's model stay below
    // that number, or its square, so the passes do not grow in number with the graph.
    let digit_bits = (usize::BITS - values.len().leading_zeros()).div_ceil(2);
    radix_sort(sorted, digit_bits.max(FEWEST_DIGIT_BITS), |&value| value, arena)?;
    Ok(sorted)
}
