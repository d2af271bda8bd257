//! An elimination order and the maximal cliques, or a hole.

pub(crate) mod balls;
mod buckets;
mod hole;
mod visits;

pub(crate) use hole::{find_hole, hole_budget};
pub(crate) use visits::Visits;

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Chordal, Error, Graph, Lists, Obstruction, ObstructionFamily};

/// A solver's workspace is promised to suffice for its checker too. The checkers of graphs need
/// fewer bytes per vertex and per entry than this solver, but more to begin with. They overtake it
/// only below five vertices, where they need less than this.
const ENOUGH_TO_CHECK_A_TINY_GRAPH: Budget = Budget::NONE.array::<u8>(400);

/// The bytes that [`solve`] needs at most, for yes and for no.
pub const fn workspace(vertices: u32, entries: usize) -> usize {
    let (vertices, entries) = (vertices as u64, entries as u64);
    let answer = Budget::NONE.words(3, vertices + 1).words(1, entries / 2);
    let shortening = balls::budget(vertices, entries, search_budget(vertices / 2, entries / 2));
    let solving = answer.and(search_budget(vertices, entries).or(shortening));
    solving.or(ENOUGH_TO_CHECK_A_TINY_GRAPH).bytes()
}

const fn search_budget(vertices: u64, entries: u64) -> Budget {
    Visits::budget(vertices, entries, hole_budget(vertices))
}

/// Finds an elimination order and the maximal cliques, or a hole. Takes linear time.
///
/// If the first hole found is long, it looks for one of at most a dozen vertices.
///
/// # Errors
/// [`Error::NotSymmetric`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`workspace`] bytes.
pub fn solve<'a>(graph: Graph, arena: &mut Arena<'a>) -> Result<Chordal<&'a [u32]>, Error> {
    let count = graph.vertices() as usize;
    let mut vertices = arena.list(count)?;
    let mut starts = arena.list(count + 1)?;
    let mut items = arena.list(count + graph.entries().len() / 2)?;
    {
        let arena = &mut arena.scope();
        let visits = Visits::new(graph, arena)?;
        if !find_hole(graph, &visits, &mut vertices, arena)? {
            graph.require_symmetric(arena)?;
            vertices.extend(visits.vertex.iter().rev().copied());
            starts.push(0);
            for last in (0..graph.vertices()).filter(|&rank| visits.closes_clique(rank)) {
                items.extend(visits.clique(last).map(|rank| visits.vertex[rank as usize]));
                starts.push(items.len() as u32);
            }
            let cliques = Lists { starts: &*starts.into_slice(), items: items.into_slice() };
            return Ok(Chordal::Elimination { order: vertices.into_slice(), cliques });
        }
    }
    let family = balls::shorten(graph, ObstructionFamily::Hole, &mut vertices, arena, search_ball)?;
    Ok(Chordal::Obstruction(Obstruction { family, vertices: vertices.into_slice() }))
}

fn search_ball(
    ball: Graph,
    hole: &mut List<u32>,
    arena: &mut Arena,
) -> Result<Option<ObstructionFamily>, Error> {
    let visits = Visits::new(ball, arena)?;
    Ok(find_hole(ball, &visits, hole, arena)?.then_some(ObstructionFamily::Hole))
}
