//! Passes that look for ever larger witnesses. Each that ends raises the lower bound.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use super::best::{Best, Halt};
use super::incidence::Incidence;
use super::part::{Part, Question};
use super::paths::Paths;
use super::set::Set;
use super::shapes::Shapes;
use super::{Progress, Smallest, suspects};
use crate::workspace::own;
use crate::{Error, GraphClass, Matrix, Workspace};

/// Up to this size, that of the long claw, each size has its own pass. Then the limit doubles.
const LAST_SINGLE_SIZE: u32 = 7;

pub(super) fn smallest<Q: Question>(
    question: &Q,
    lists: Matrix,
    watch: &mut dyn FnMut(Progress) -> ControlFlow<()>,
) -> Result<Option<Smallest<Q::Witness>>, Error> {
    let mut memory = Workspace::default();
    let Some(mut witness) = question.solve(lists, &mut memory)? else { return Ok(None) };
    let first = own(Q::numbers(&mut witness)[0])?;
    let size = first.len() as u32;
    let fewest = if question.class().is_some() { 4 } else { 3 };
    // Nothing can be left out of a witness, so one that is the whole input is the only one.
    let mut now = Progress { lower_bound: if size == lists.rows() { size } else { fewest }, size };

    if watch(now).is_continue() && now.lower_bound < size {
        let mut index = Workspace::new(Incidence::workspace(lists))?;
        let input = Incidence::new(lists, question.class(), &mut index.arena())?;
        let mut part = Part::new(input, memory)?;
        let solver = &mut |items: &[u32]| {
            let Some(mut found) = part.solve(question, items)? else { return Ok(None) };
            let items = own(Q::numbers(&mut found)[0])?;
            if items.len() < Q::numbers(&mut witness)[0].len() {
                witness = found;
            }
            Ok(Some(items))
        };
        let entries_per_item = lists.entries().len().div_ceil(lists.rows() as usize);
        let best = &mut Best { now, limit: 0, solver, watch, entries_per_item, steps: 0 };
        if let Err(Halt::Failed(error)) = run_passes(input, first, best) {
            return Err(error);
        }
        now = best.now;
    }
    let Progress { lower_bound, size } = now;
    Ok(Some(Smallest { witness, lower_bound, optimal: lower_bound == size }))
}

fn run_passes(input: Incidence, witness: Vec<u32>, best: &mut Best) -> Result<(), Halt> {
    let suspects = suspects::find(input, witness, best)?;
    let mut search = Search {
        input,
        shapes: Shapes::new(input)?,
        ball: Paths::new(input)?,
        tested: input.item_set()?,
        cleared: input.item_set()?,
        searched: input.point_set()?,
    };
    while let lower_bound = best.now.lower_bound
        && lower_bound < best.now.size
    {
        best.limit = if lower_bound <= LAST_SINGLE_SIZE { lower_bound } else { 2 * lower_bound };
        search.cycles(&suspects.members, best)?;
        search.compact_shapes(&suspects.members, best)?;
        best.now.lower_bound = best.now.size.min(best.limit + 1);
        best.report()?;
    }
    Ok(())
}

struct Search<'a> {
    input: Incidence<'a>,
    shapes: Shapes<'a>,
    ball: Paths<'a>,
    /// The suspects whose ball the linear solver has seen, and those where it found no conflict.
    tested: Set,
    cleared: Set,
    /// The points that have been `z` in this half of a pass.
    searched: Set,
}

impl Search<'_> {
    /// A cycle looks the same from all its points, so those of the suspects suffice.
    fn cycles(&mut self, suspects: &[u32], best: &mut Best) -> Result<(), Halt> {
        self.searched.clear();
        for &z in suspects.iter().flat_map(|&suspect| self.input.points_of(suspect)) {
            match (self.searched.insert(z), self.input.is_graph()) {
                (true, true) => self.shapes.holes(z, best)?,
                (true, false) => self.shapes.tents(z, best)?,
                (false, _) => {}
            }
        }
        Ok(())
    }

    /// Every other witness, however many items it has, lies within a few steps of each of them. So
    /// it is in the *ball* of a suspect, and a ball without a conflict needs no search.
    fn compact_shapes(&mut self, suspects: &[u32], best: &mut Best) -> Result<(), Halt> {
        let with_claws = self.input.class == Some(GraphClass::UnitInterval) && best.wants(4);
        let with_triples = self.input.class != Some(GraphClass::Chordal)
            && best.has_room_for(self.shapes.fewest_with_a_triple());
        if !with_claws && !with_triples {
            return Ok(());
        }
        // From one end of a long claw to another.
        let radius = if self.input.is_graph() { 4 } else { 2 };
        self.searched.clear();
        for &suspect in suspects {
            if self.cleared.contains(suspect) {
                continue;
            }
            self.ball.spread(suspect, radius, |_| true, best)?;
            let ball = &self.ball.items.members;
            if self.tested.insert(suspect) && best.solve(ball)?.is_none() {
                self.cleared.insert(suspect);
                continue;
            }
            for &z in ball.iter().flat_map(|&item| self.input.points_of(item)) {
                match (self.searched.insert(z), with_claws) {
                    (true, true) => self.shapes.claws(z, best)?,
                    (true, false) => {
                        self.shapes.tents(z, best)?;
                        self.shapes.with_hubs(z, best)?;
                    }
                    (false, _) => {}
                }
            }
        }
        Ok(())
    }
}
