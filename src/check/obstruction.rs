//! Do these vertices induce the forbidden graph that they claim to?

use super::{get, require, set};
use crate::{Arena, Error, Graph, GraphClass, NONE, Obstruction, ObstructionFamily};

/// Checks any number of subgraphs, each in time linear in its adjacency lists.
pub(super) struct ObstructionChecker<'g, 'a> {
    graph: Graph<'g>,
    /// What the graph is said not to be.
    class: GraphClass,
    /// Each vertex's place in the subgraph; all `NONE` between checks.
    places: &'a mut [u32],
    /// The last place that listed each place, so that a repeat counts once.
    last_lister: &'a mut [u32],
}

impl<'g, 'a> ObstructionChecker<'g, 'a> {
    pub fn new(graph: Graph<'g>, class: GraphClass, arena: &mut Arena<'a>) -> Result<Self, Error> {
        graph.require_symmetric(arena)?;
        let count = graph.vertices() as usize;
        let (places, last_lister) = (arena.take(count, NONE)?, arena.take(count, NONE)?);
        Ok(Self { graph, class, places, last_lister })
    }

    /// Every edge among the vertices is one of the pattern's, and there are as many.
    pub fn check(&mut self, obstruction: Obstruction<&[u32]>) -> Result<(), Error> {
        let Obstruction { family, vertices } = obstruction;
        let n = vertices.len();
        require(match (self.class, family) {
            (_, ObstructionFamily::Hole) => true,
            (GraphClass::Chordal, _) => false,
            (GraphClass::Interval, _) => family != ObstructionFamily::Claw,
            (GraphClass::UnitInterval, _) => n <= 6,
        })?;
        let edges = family.edges(n).ok_or(Error::BadCertificate)?;

        let mut found = 0;
        for (&vertex, i) in vertices.iter().zip(0..) {
            require(set(self.places, vertex, i)? == NONE)?;
            set(self.last_lister, i, NONE)?;
            for &neighbor in self.graph.neighbors(vertex) {
                let j = get(self.places, neighbor)?;
                if j < i && set(self.last_lister, j, i)? != i {
                    require(family.has_edge(n, i as usize, j as usize))?;
                    found += 1;
                }
            }
        }
        vertices.iter().try_for_each(|&vertex| set(self.places, vertex, NONE).map(drop))?;
        require(found == edges)
    }
}

pub(super) fn check(
    graph: Graph,
    obstruction: Obstruction<&[u32]>,
    class: GraphClass,
    arena: &mut Arena,
) -> Result<(), Error> {
    ObstructionChecker::new(graph, class, &mut arena.scope())?.check(obstruction)
}
