//! The linear solvers, on the whole input and on some of its items.

use alloc::vec::Vec;

use super::incidence::Incidence;
use crate::workspace::{own, push};
use crate::{
    C1p, Chordal, Error, Graph, GraphClass, Interval, Matrix, NONE, Obstruction, Tucker, Workspace,
    c1p, chordal, interval, unit_interval,
};

/// What is asked of a matrix or a graph, which comes as a list of points for each item.
pub(super) trait Question {
    type Witness;

    fn class(&self) -> Option<GraphClass>;

    /// The linear solver's witness, if the answer is no.
    fn solve(&self, lists: Matrix, memory: &mut Workspace) -> Result<Option<Self::Witness>, Error>;

    /// The items of a witness, and the points that it lists apart from them.
    fn numbers(witness: &mut Self::Witness) -> [&mut [u32]; 2];
}

/// Whether the columns of a matrix have a consecutive order.
pub(super) struct HasOrder;

impl Question for HasOrder {
    type Witness = Tucker<Vec<u32>>;

    fn class(&self) -> Option<GraphClass> {
        None
    }

    fn solve(&self, lists: Matrix, memory: &mut Workspace) -> Result<Option<Self::Witness>, Error> {
        memory.reserve(c1p::workspace(lists.rows(), lists.columns(), lists.entries().len()))?;
        let C1p::Tucker(found) = c1p::solve(lists, &mut memory.arena())? else { return Ok(None) };
        let (rows, columns) = (own(found.rows)?, own(found.columns)?);
        Ok(Some(Tucker { family: found.family, rows, columns }))
    }

    fn numbers(witness: &mut Self::Witness) -> [&mut [u32]; 2] {
        [&mut witness.rows, &mut witness.columns]
    }
}

impl Question for GraphClass {
    type Witness = Obstruction<Vec<u32>>;

    fn class(&self) -> Option<GraphClass> {
        Some(*self)
    }

    fn solve(&self, lists: Matrix, memory: &mut Workspace) -> Result<Option<Self::Witness>, Error> {
        let workspace = match self {
            Self::Interval => interval::workspace,
            Self::UnitInterval => unit_interval::workspace,
            Self::Chordal => chordal::workspace,
        };
        memory.reserve(workspace(lists.rows(), lists.entries().len()))?;
        let (graph, arena) = (Graph { adjacency: lists }, &mut memory.arena());
        let found = match self {
            Self::Interval => match interval::solve(graph, arena)? {
                Interval::Obstruction(found) => found,
                Interval::Model { .. } => return Ok(None),
            },
            Self::UnitInterval => match unit_interval::solve(graph, arena)? {
                Interval::Obstruction(found) => found,
                Interval::Model { .. } => return Ok(None),
            },
            Self::Chordal => match chordal::solve(graph, arena)? {
                Chordal::Obstruction(found) => found,
                Chordal::Elimination { .. } => return Ok(None),
            },
        };
        Ok(Some(Obstruction { family: found.family, vertices: own(found.vertices)? }))
    }

    fn numbers(witness: &mut Self::Witness) -> [&mut [u32]; 2] {
        [&mut witness.vertices, &mut []]
    }
}

/// Some rows, or the subgraph on some vertices, copied out with their points renumbered. So
/// solving them takes time in proportion to their size.
pub(super) struct Part<'a> {
    whole: Incidence<'a>,
    /// For each point of the whole, its number here, or `NONE`.
    local: Vec<u32>,
    /// The points of the whole, by their numbers here.
    points: Vec<u32>,
    starts: Vec<u32>,
    entries: Vec<u32>,
    memory: Workspace,
}

impl<'a> Part<'a> {
    pub fn new(whole: Incidence<'a>, memory: Workspace) -> Result<Self, Error> {
        let (points, starts, entries) = Default::default();
        Ok(Self { whole, local: whole.per_point(NONE)?, points, starts, entries, memory })
    }

    /// A witness among the distinct `items`, in the numbers of the whole, if there is one.
    pub fn solve<Q: Question>(
        &mut self,
        question: &Q,
        items: &[u32],
    ) -> Result<Option<Q::Witness>, Error> {
        self.copy(items)?;
        let lists = Matrix::trusted(self.points.len() as u32, &self.starts, &self.entries);
        let Some(mut witness) = question.solve(lists, &mut self.memory)? else { return Ok(None) };
        for (found, whole) in Q::numbers(&mut witness).into_iter().zip([items, &self.points]) {
            found.iter_mut().for_each(|number| *number = whole[*number as usize]);
        }
        Ok(Some(witness))
    }

    fn copy(&mut self, items: &[u32]) -> Result<(), Error> {
        self.points.drain(..).for_each(|point| self.local[point as usize] = NONE);
        for &point in items.iter().flat_map(|&item| self.whole.points_of(item)) {
            if self.local[point as usize] == NONE {
                self.local[point as usize] = self.points.len() as u32;
                push(&mut self.points, point)?;
            }
        }
        self.starts.clear();
        self.entries.clear();
        push(&mut self.starts, 0)?;
        for &item in items {
            let points = self.whole.points.row(item).iter().map(|&it| self.local[it as usize]);
            for local in points.filter(|&local| local != NONE) {
                push(&mut self.entries, local)?;
            }
            push(&mut self.starts, self.entries.len() as u32)?;
        }
        Ok(())
    }
}
