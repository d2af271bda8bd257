//! Equally long intervals, or one of Wegner's graphs: a hole, the claw, the 6-net or the 6-tent.

use crate::arena::List;
use crate::budget::Budget;
use crate::chordal::balls;
use crate::{
    Arena, Error, Graph, Interval, Matrix, NONE, Obstruction, ObstructionFamily, interval,
};

/// The bytes that [`solve`] needs at most, for yes and for no.
pub const fn workspace(vertices: u32, entries: usize) -> usize {
    let (count, entries) = (vertices as u64, entries as u64);
    let answer = Budget::NONE.array::<u64>(count).array::<u64>(count).words(1, count);
    let shortening = balls::budget(count, entries, search_budget(count / 2, entries / 2));
    answer.and(search_budget(count, entries).or(shortening)).bytes()
}

const fn search_budget(count: u64, entries: u64) -> Budget {
    let sorting = Matrix::budget(count, count).and(Matrix::budget(count, count)).words(2, count);
    interval::search_budget(count, entries).or(sorting).words(2, count)
}

/// Finds equally long intervals with whole-number ends, or a minimal induced subgraph that has
/// none. Takes linear time.
///
/// The length is the number of vertices in the largest connected component. If the first subgraph
/// found is a long hole, it looks for one of at most a dozen vertices.
///
/// # Errors
/// [`Error::NotSymmetric`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(
    graph: Graph,
    arena: &mut Arena<'a>,
) -> Result<Interval<&'a [u32], &'a [u64]>, Error> {
    let count = graph.vertices() as usize;
    let (unit_left, unit_right) = (arena.take(count, 0)?, arena.take(count, 0)?);
    let mut witness = arena.list(count)?;
    let Some(family) = search(graph, Some([unit_left, unit_right]), &mut witness, arena)? else {
        return Ok(Interval::Model { left: unit_left, right: unit_right });
    };
    let family = balls::shorten(graph, family, &mut witness, arena, |ball, witness, arena| {
        search(ball, None, witness, arena)
    })?;
    Ok(Interval::Obstruction(Obstruction { family, vertices: witness.into_slice() }))
}

/// Fills `unit_ends` if they are given, or fills `witness` and returns its family. Keeps nothing in
/// `arena`.
fn search(
    graph: Graph,
    unit_ends: Option<[&mut [u64]; 2]>,
    witness: &mut List<u32>,
    arena: &mut Arena,
) -> Result<Option<ObstructionFamily>, Error> {
    let (arena, count) = (&mut arena.scope(), graph.vertices() as usize);
    let (left, right) = (arena.take(count, 0)?, arena.take(count, 0)?);
    if let Some(family) = interval::search(graph, left, right, witness, arena)? {
        return Ok(Some(shrink_to_wegner(family, witness)));
    }
    let order = by_left_then_right(left, right, arena)?;
    if let Some(claw) = find_claw(order, left, right) {
        witness.extend(claw);
        return Ok(Some(ObstructionFamily::Claw));
    }
    if let Some(unit_ends) = unit_ends {
        equalise(order, left, right, unit_ends, arena)?;
    }
    Ok(None)
}

/// Every Lekkerkerker-Boland graph that is not one of Wegner's contains a claw.
fn shrink_to_wegner(family: ObstructionFamily, vertices: &mut List<u32>) -> ObstructionFamily {
    let k = vertices.len() - 3;
    let claw = match family {
        ObstructionFamily::LongClaw => [3, 0, 1, 2],
        ObstructionFamily::Umbrella => [1, 3, 4, 5],
        ObstructionFamily::Net if k > 3 => [k - 1, 0, k - 2, k + 2],
        ObstructionFamily::Tent if k > 3 => [k - 2, k - 3, k, k + 2],
        _ => return family,
    };
    vertices.set(&claw.map(|place| vertices[place]));
    ObstructionFamily::Claw
}

fn by_left_then_right<'a>(
    left: &[u32],
    right: &[u32],
    arena: &mut Arena<'a>,
) -> Result<&'a [u32], Error> {
    let count = left.len() as u32;
    let by_right = (0..count).map(|vertex| [right[vertex as usize], vertex]);
    let by_right = Matrix::gather(count, count, left.len(), by_right, arena)?.entries();
    let by_left = by_right.iter().map(|&vertex| [left[vertex as usize], vertex]);
    Ok(Matrix::gather(count, count, left.len(), by_left, arena)?.entries())
}

/// The ends number maximal cliques, so some interval ends, and some starts, at each. An interval
/// strictly inside another therefore has a vertex just clear of it on either side.
fn find_claw(order: &[u32], left: &[u32], right: &[u32]) -> Option<[u32; 4]> {
    let nested = order.windows(2).find(|pair| right[pair[0] as usize] > right[pair[1] as usize])?;
    let (centre, inner) = (nested[0], nested[1]);
    let before = right.iter().position(|&end| end + 1 == left[inner as usize])?;
    let after = left.iter().position(|&end| end == right[inner as usize] + 1)?;
    Some([centre, before as u32, inner, after as u32])
}

/// Corneil, Kim, Natarajan, Olariu and Sprague (1995): hang each vertex from its first neighbour in
/// `order`, and start its interval at its depth times the length, plus its postorder number.
fn equalise(
    order: &[u32],
    left: &[u32],
    right: &[u32],
    [unit_left, unit_right]: [&mut [u64]; 2],
    arena: &mut Arena,
) -> Result<(), Error> {
    let parents = arena.take(order.len(), NONE)?;
    let mut first = 0;
    for (place, &vertex) in order.iter().enumerate() {
        while right[order[first] as usize] < left[vertex as usize] {
            first += 1;
        }
        parents[place] = if first < place { first as u32 } else { NONE };
    }
    let sizes = arena.take(order.len(), 1u32)?;
    for place in (0..order.len()).rev().filter(|&place| parents[place] != NONE) {
        sizes[parents[place] as usize] += sizes[place];
    }
    let length = u64::from(sizes.iter().copied().max().unwrap_or(0));

    // Siblings are neighbours in `order`. A subtree takes the numbers up to its root's, so a vertex
    // starts its own size after its elder sibling, or after the number below its parent's subtree.
    let mut previous = 0;
    for (place, &vertex) in order.iter().enumerate() {
        let size = u64::from(sizes[place]);
        let start = match parents[place] {
            NONE if place == 0 => size - 1,
            NONE => (previous / length + 2) * length + size - 1,
            parent if parent == parents[place - 1] => previous + size,
            parent => {
                let above = unit_left[order[parent as usize] as usize];
                above + length + size - u64::from(sizes[parent as usize])
            }
        };
        (unit_left[vertex as usize], unit_right[vertex as usize]) = (start, start + length);
        previous = start;
    }
    Ok(())
}
