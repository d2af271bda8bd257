//! What a command has found. Fresh answers and saved ones pass the same checkers.

use lbcert::{
    Arena, Asteroidal, C1p, Chordal, Circular, Conflict, Error, Graph, Interval, Lists, Matrix,
    Obstruction, OddCycleStep, Orders, Repair, Tree, Tucker, Workspace, check,
};

pub type List = Vec<u32>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    C1p,
    Circular,
    Tree,
    Conflicts,
    Repair,
    Interval,
    UnitInterval,
    Chordal,
}

impl Problem {
    pub const ALL: [Self; 8] = [
        Self::C1p,
        Self::Circular,
        Self::Tree,
        Self::Conflicts,
        Self::Repair,
        Self::Interval,
        Self::UnitInterval,
        Self::Chordal,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::C1p => "c1p",
            Self::Circular => "circular",
            Self::Tree => "tree",
            Self::Conflicts => "conflicts",
            Self::Repair => "repair",
            Self::Interval => "interval",
            Self::UnitInterval => "unit-interval",
            Self::Chordal => "chordal",
        }
    }

    /// What a graph with a yes is.
    pub fn class(self) -> &'static str {
        match self {
            Self::Chordal => "a chordal graph",
            Self::UnitInterval => "a unit interval graph",
            _ => "an interval graph",
        }
    }

    pub fn is_about_graphs(self) -> bool {
        matches!(self, Self::Interval | Self::UnitInterval | Self::Chordal)
    }
}

pub enum MatrixAnswer {
    Order(List),
    Tucker(Refutation),
    /// `count` is the number of orders, in decimal.
    Tree {
        tree: Tree<List>,
        count: String,
    },
    /// `order` suits every row outside the conflicts. Only a saved answer may lack it.
    Conflicts {
        conflicts: Vec<Conflict<List>>,
        order: Option<List>,
    },
    Repair(Repaired),
}

pub struct Refutation {
    pub tucker: Tucker<List>,
    /// Set exactly for the circular problem.
    pub pivot: Option<u32>,
    pub odd_cycle: Option<Vec<OddCycleStep>>,
}

pub struct Repaired {
    pub repair: Repair<List>,
    /// Some of the dropped rows, in their order, each with its reason.
    pub explanations: Vec<(u32, Tucker<List>)>,
    pub search: Option<Search>,
}

/// How far an exact search got.
#[derive(Clone, Copy)]
pub struct Search {
    pub lower_bound: f64,
    pub optimal: bool,
}

impl MatrixAnswer {
    /// The verdict. A repair has none.
    pub fn holds(&self) -> Option<bool> {
        match self {
            Self::Order(_) | Self::Tree { .. } => Some(true),
            Self::Tucker(_) => Some(false),
            Self::Conflicts { conflicts, .. } => Some(conflicts.is_empty()),
            Self::Repair(_) => None,
        }
    }

    pub fn check(
        &self,
        problem: Problem,
        matrix: Matrix,
        weights: Option<&[f64]>,
    ) -> Result<(), Error> {
        let (rows, columns) = (matrix.rows(), matrix.columns());
        let mut workspace = Workspace::new(check::matrix_workspace(rows, columns))?;
        let arena = &mut workspace.arena();
        match self {
            Self::Order(order) if problem == Problem::Circular => {
                check::circular(matrix, &Circular::Order(order), arena)
            }
            Self::Order(order) => check::c1p(matrix, &C1p::Order(order), arena),
            Self::Tucker(Refutation { tucker, pivot: Some(pivot), .. }) => {
                let answer = Circular::Tucker { pivot: *pivot, tucker: tucker.as_slices() };
                check::circular(matrix, &answer, arena)
            }
            Self::Tucker(Refutation { tucker, odd_cycle, .. }) => {
                check::c1p(matrix, &C1p::Tucker(tucker.as_slices()), arena)?;
                let Some(cycle) = odd_cycle else { return Ok(()) };
                workspace.reserve(check::odd_cycle_workspace(rows, columns, cycle.len()))?;
                check::odd_cycle(matrix, cycle, &mut workspace.arena())
            }
            Self::Tree { tree, .. } => check::tree(matrix, &Orders::Tree(tree.as_slices()), arena),
            Self::Conflicts { conflicts, order } => {
                let conflicts = conflicts.iter();
                let conflicts = conflicts
                    .map(|it| Conflict { rows: &it.rows[..], tucker: it.tucker.as_slices() });
                check::conflicts(matrix, conflicts, order.as_deref(), arena)
            }
            Self::Repair(Repaired { repair, explanations, .. }) => {
                check::repair(matrix, weights, repair, explanations.iter().cloned(), arena)
            }
        }
    }
}

/// It borrows from a workspace, so that a stream of graphs allocates nothing.
#[derive(Clone, Copy)]
pub enum GraphAnswer<'a> {
    Intervals { left: &'a [u32], right: &'a [u32] },
    UnitIntervals { left: &'a [u64], right: &'a [u64] },
    Elimination { order: &'a [u32], cliques: Lists<&'a [u32]> },
    Obstruction(Obstruction<&'a [u32]>, Option<Asteroidal<&'a [u32]>>),
}

impl GraphAnswer<'_> {
    pub fn holds(&self) -> bool {
        !matches!(self, Self::Obstruction(..))
    }

    /// The ends of each vertex's interval; none unless the answer is a model.
    pub fn intervals(&self) -> impl Iterator<Item = (u32, [u64; 2])> {
        let ends = move |vertex: usize| match *self {
            Self::Intervals { left, right } => {
                Some([*left.get(vertex)?, right[vertex]].map(u64::from))
            }
            Self::UnitIntervals { left, right } => Some([*left.get(vertex)?, right[vertex]]),
            _ => None,
        };
        (0..).zip((0..).map_while(ends))
    }

    /// `arena` needs [`check::graph_workspace`] bytes.
    pub fn check(&self, problem: Problem, graph: Graph, arena: &mut Arena) -> Result<(), Error> {
        match *self {
            Self::Intervals { left, right } => {
                check::interval(graph, &Interval::Model { left, right }, arena)
            }
            Self::UnitIntervals { left, right } => {
                check::unit_interval(graph, &Interval::<&[u32], _>::Model { left, right }, arena)
            }
            Self::Elimination { order, cliques } => {
                check::chordal(graph, &Chordal::Elimination { order, cliques }, arena)
            }
            Self::Obstruction(found, asteroidal) => {
                match problem {
                    Problem::Chordal => check::chordal(graph, &Chordal::Obstruction(found), arena),
                    Problem::UnitInterval => check::unit_interval(
                        graph,
                        &Interval::<_, &[u64]>::Obstruction(found),
                        arena,
                    ),
                    _ => check::interval(graph, &Interval::Obstruction(found), arena),
                }?;
                asteroidal.map_or(Ok(()), |triple| check::asteroidal(graph, &triple, arena))
            }
        }
    }
}

/// The number of orders that `tree` allows, in decimal.
pub fn count_orders(tree: &Tree<List>) -> Result<String, Error> {
    let mut workspace = Workspace::new(lbcert::tree::count_workspace(tree.columns))?;
    Ok(lbcert::tree::count(tree, &mut workspace.arena())?.to_owned())
}
