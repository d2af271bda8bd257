//! Is this an asteroidal triple?

use super::{get, places, require};
use crate::{Arena, Asteroidal, Error, Graph, NONE};

/// Checks that each path joins two of the triple, in either direction, repeats no vertex, and
/// avoids the third and its neighbours.
pub fn asteroidal(
    graph: Graph,
    answer: &Asteroidal<impl AsRef<[u32]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    graph.require_symmetric(arena)?;
    let [x, y, z] = answer.triple;
    require(x != y && y != z && z != x)?;
    for (path, [avoided, a, b]) in answer.paths.iter().zip([[x, y, z], [y, z, x], [z, x, y]]) {
        let (path, arena) = (path.as_ref(), &mut arena.scope());
        let ends = (path.first().copied(), path.last().copied());
        require(ends == (Some(a), Some(b)) || ends == (Some(b), Some(a)))?;
        let places = places(path, graph.vertices(), arena)?;
        for &vertex in graph.neighbors(avoided).iter().chain([&avoided]) {
            require(get(places, vertex)? == NONE)?;
        }
        for (&from, to) in path.iter().zip(path.iter().skip(1)) {
            require(graph.neighbors(from).iter().any(|neighbor| neighbor == to))?;
        }
    }
    Ok(())
}
