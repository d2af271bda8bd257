//! Is this an elimination order, and are these the maximal cliques?

use super::{get, places, require, set};
use crate::matrix::validate_offsets;
use crate::{Arena, Error, Graph, Lists, NONE};

/// A vertex's *clique* is itself and its later neighbours, and its *parent* the first of those.
///
/// They are cliques when each parent is adjacent to its child's other later neighbours. A vertex's
/// clique is maximal unless a child's is larger.
pub(super) fn check(
    graph: Graph,
    order: &[u32],
    cliques: Lists<&[u32]>,
    arena: &mut Arena,
) -> Result<(), Error> {
    require(order.len() == graph.vertices() as usize)?;
    let places = places(order, graph.vertices(), arena)?;
    let (parents, sizes) = (arena.take(order.len(), NONE)?, arena.take(order.len(), 1u32)?);
    let beside = arena.take(order.len(), NONE)?;
    for (&vertex, place) in order.iter().zip(0..) {
        set(beside, vertex, vertex)?;
        for &neighbor in graph.neighbors(vertex) {
            if set(beside, neighbor, vertex)? != vertex && get(places, neighbor)? < place {
                set(sizes, neighbor, get(sizes, neighbor)? + 1)?;
                if get(parents, neighbor)? == NONE {
                    set(parents, neighbor, vertex)?;
                }
            }
        }
        for &neighbor in graph.neighbors(vertex) {
            if get(places, neighbor)? < place {
                require(get(beside, get(parents, neighbor)?)? == vertex)?;
            }
        }
    }

    let is_unlisted = arena.take(order.len(), true)?;
    for (&parent, &size) in parents.iter().zip(&*sizes) {
        if parent != NONE && size > get(sizes, parent)? {
            set(is_unlisted, parent, false)?;
        }
    }
    require(validate_offsets(cliques.starts) == Ok(cliques.items.len()))?;
    beside.fill(NONE);
    for clique in cliques.iter() {
        let first =
            clique.iter().try_fold(NONE, |first, &member| Ok(first.min(get(places, member)?)))?;
        let vertex = get(order, first)?;
        require(set(is_unlisted, vertex, false)? && clique.len() == get(sizes, vertex)? as usize)?;
        set(beside, vertex, vertex)?;
        for &neighbor in graph.neighbors(vertex) {
            set(beside, neighbor, vertex)?;
        }
        // Striking each member off catches a repeat.
        for &member in clique {
            require(set(beside, member, NONE)? == vertex)?;
        }
    }
    require(!is_unlisted.iter().any(|&unlisted| unlisted))
}
