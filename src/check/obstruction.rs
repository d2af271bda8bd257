//! Do these vertices induce the forbidden graph that they claim to?

use super::{get, places, require, set};
use crate::{Arena, Error, Graph, NONE, Obstruction, ObstructionFamily};

/// What the graph is said not to be.
#[derive(Clone, Copy)]
pub(super) enum Class {
    Chordal,
    Interval,
    UnitInterval,
}

/// Every edge among the vertices is one of the pattern's, and there are as many.
pub(super) fn check(
    graph: Graph,
    obstruction: Obstruction<&[u32]>,
    class: Class,
    arena: &mut Arena,
) -> Result<(), Error> {
    graph.require_symmetric(arena)?;
    let (family, n) = (obstruction.family, obstruction.vertices.len());
    require(match (class, family) {
        (_, ObstructionFamily::Hole) => true,
        (Class::Chordal, _) => false,
        (Class::Interval, _) => family != ObstructionFamily::Claw,
        (Class::UnitInterval, _) => n <= 6,
    })?;
    let edges = family.edges(n).ok_or(Error::BadCertificate)?;

    let arena = &mut arena.scope();
    let places = places(obstruction.vertices, graph.vertices(), arena)?;
    let last_lister = arena.take(n, NONE)?;
    let mut found = 0;
    for (&vertex, i) in obstruction.vertices.iter().zip(0..) {
        for &neighbor in graph.neighbors(vertex) {
            let j = get(places, neighbor)?;
            if j < i && set(last_lister, j, i)? != i {
                require(family.has_edge(n, i as usize, j as usize))?;
                found += 1;
            }
        }
    }
    require(found == edges)
}
