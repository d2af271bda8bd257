//! Do the items that stay have their yes, and does each dropped one have its reason?

use super::genome::check_order;
use super::order::{self, Shape};
use super::witness::WitnessChecker;
use super::{get, places, require, require_sum, set};
use crate::{
    Arena, Chordal, Error, Graph, GraphClass, Interval, Items, Lists, Matrix, NONE, Removal, Rest,
    Witness,
};

/// Checks that the rest has its yes, that the dropped weight adds up, and that each explanation is
/// a witness of its dropped item and kept items only. It does not check that the repair is the
/// lightest: [`packed`](super::packed()) and [`branching`](super::branching()) do.
///
/// Without `weights` every item weighs 1. Each explanation takes time linear in its rows or
/// adjacency lists. `arena` needs [`items_workspace`](super::items_workspace) bytes.
pub fn removal<L: AsRef<[u32]>, M: AsRef<[u32]>>(
    items: Items,
    weights: Option<&[f64]>,
    answer: &Removal<L, impl AsRef<[u64]>>,
    explanations: impl IntoIterator<Item = (u32, Witness<M>)>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let (weights, arena) = (items.weights(weights)?, &mut arena.scope());
    let mut checker = WitnessChecker::new(items, arena)?;
    let dropped = places(answer.dropped.as_ref(), items.count(), arena)?;
    require_sum(answer.dropped_weight, weights.total(answer.dropped.as_ref()))?;
    match (items, &answer.rest) {
        (Items::Rows(matrix), Rest::Order(order)) => {
            order::check(matrix, order.as_ref(), Shape::Line, dropped, arena)
        }
        (Items::Genome(genome), Rest::Order(order)) => {
            check_order(genome, genome.molecules(arena)?, order.as_ref(), dropped, arena)
        }
        (Items::Columns(matrix), Rest::Order(order)) => {
            let kept = Kept::new(dropped, arena)?;
            require(order.as_ref().len() == kept.count as usize)?;
            let rest = kept.columns_of(matrix, arena)?;
            order::check(rest, kept.renumber(order.as_ref(), arena)?, Shape::Line, &[], arena)
        }
        (Items::Vertices(graph, class), rest) => {
            graph_rest(graph, class, Kept::new(dropped, arena)?, rest, arena)
        }
        _ => Err(Error::BadCertificate),
    }?;

    // The kept items have no witness, so one with no other dropped item holds this one.
    for (explained, witness) in explanations {
        for item in checker.check(&witness)? {
            require(item == explained || get(dropped, item)? == NONE)?;
        }
    }
    Ok(())
}

fn graph_rest(
    graph: Graph,
    class: GraphClass,
    kept: Kept,
    rest: &Rest<impl AsRef<[u32]>, impl AsRef<[u64]>>,
    arena: &mut Arena,
) -> Result<(), Error> {
    let graph = kept.induced(graph, arena)?;
    match (class, rest) {
        (GraphClass::Chordal, Rest::Elimination { order, cliques }) => {
            let Lists { starts, items } = cliques.as_slices();
            // Tested first, since the workspace has room for no more.
            require(items.len() <= kept.numbers.len() + graph.entries().len())?;
            let cliques = Lists { starts, items: kept.renumber(items, arena)? };
            require(order.as_ref().len() == kept.count as usize)?;
            let order = kept.renumber(order.as_ref(), arena)?;
            super::chordal(graph, &Chordal::Elimination { order, cliques }, arena)
        }
        (GraphClass::Interval | GraphClass::UnitInterval, Rest::Intervals { left, right }) => {
            let (left, right) =
                (kept.ends(left.as_ref(), arena)?, kept.ends(right.as_ref(), arena)?);
            match class {
                GraphClass::Interval => super::intervals::check(graph, left, right, arena),
                _ => super::unit_interval(
                    graph,
                    &Interval::<&[u32], _>::Model { left, right },
                    arena,
                ),
            }
        }
        _ => Err(Error::BadCertificate),
    }
}

/// The columns or vertices that stay, numbered from 0.
#[derive(Clone, Copy)]
struct Kept<'a> {
    /// For each item its number, or `NONE` if it is dropped.
    numbers: &'a [u32],
    count: u32,
}

impl<'a> Kept<'a> {
    fn new(dropped: &[u32], arena: &mut Arena<'a>) -> Result<Self, Error> {
        let (numbers, mut count) = (arena.take(dropped.len(), NONE)?, 0);
        for (number, _) in numbers.iter_mut().zip(dropped).filter(|it| *it.1 == NONE) {
            *number = count;
            count += 1;
        }
        Ok(Self { numbers, count })
    }

    fn number(self, item: u32) -> Option<u32> {
        get(self.numbers, item).ok().filter(|&number| number != NONE)
    }

    /// Fails if `list` holds a dropped item.
    fn renumber<'b>(self, list: &[u32], arena: &mut Arena<'b>) -> Result<&'b [u32], Error> {
        let renumbered = arena.take(list.len(), 0)?;
        for (to, &item) in renumbered.iter_mut().zip(list) {
            *to = self.number(item).ok_or(Error::BadCertificate)?;
        }
        Ok(renumbered)
    }

    fn ends<'b>(self, all: &[u64], arena: &mut Arena<'b>) -> Result<&'b [u64], Error> {
        require(all.len() == self.numbers.len())?;
        let ends = arena.take(self.count as usize, 0)?;
        for (&number, &end) in self.numbers.iter().zip(all).filter(|it| *it.0 != NONE) {
            set(ends, number, end)?;
        }
        Ok(ends)
    }

    fn columns_of<'b>(self, matrix: Matrix, arena: &mut Arena<'b>) -> Result<Matrix<'b>, Error> {
        let cells = matrix.cells().filter_map(|[row, column]| Some([row, self.number(column)?]));
        Matrix::gather(matrix.rows(), self.count, cells.clone().count(), cells, arena)
    }

    fn induced<'b>(self, graph: Graph, arena: &mut Arena<'b>) -> Result<Graph<'b>, Error> {
        let arcs =
            graph.adjacency.cells().filter_map(|[a, b]| Some([self.number(a)?, self.number(b)?]));
        let adjacency = Matrix::gather(self.count, self.count, arcs.clone().count(), arcs, arena)?;
        Ok(Graph { adjacency })
    }
}
