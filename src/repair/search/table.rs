//! Items with their *links*: a row's columns, a column's rows, or a vertex's neighbours.
//!
//! The search asks it whether some items clash, and it calls the solver for their kind.

use alloc::vec;
use alloc::vec::Vec;

use super::clash::{Clash, Shape};
use super::context::{Context, Work};
use crate::c1p::WitnessBuffer;
use crate::genome::extended::{self, sides, witness_buffer};
use crate::matrix::sort_by_row;
use crate::topology::Telomeres;
use crate::{
    Arena, C1p, Chordal, Error, Graph, GraphClass, Interval, Items, Lists, Matrix, NONE,
    Obstruction, Rest, Workspace, c1p, chordal, interval, unit_interval,
};

/// The steps of a call of a solver, and of each entry that it gets.
const STEPS_PER_CALL: usize = 3000;
const STEPS_PER_ENTRY: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Rows,
    Columns,
    Vertices(GraphClass),
}

pub(super) type Sets = Lists<Vec<u32>>;

impl Sets {
    pub(super) fn empty() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }

    pub(super) fn push(&mut self, set: impl IntoIterator<Item = u32>) {
        self.items.extend(set);
        self.starts.push(self.items.len() as u32);
    }

    /// `count` sets, from pairs of a set and one of its members.
    pub(super) fn gather(count: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Self {
        let (mut starts, mut items) = (vec![0; count + 2], vec![0; pairs.clone().count()]);
        sort_by_row(pairs, &mut starts, &mut items);
        starts.pop();
        Self { starts, items }
    }

    pub(super) fn matrix(&self, columns: usize) -> Matrix<'_> {
        Matrix::trusted(columns as u32, &self.starts, &self.items)
    }

    /// For each of the numbers below `count`, the sets that hold it.
    pub(super) fn transposed(&self, count: usize) -> Self {
        Self::gather(count, self.matrix(count).cells().map(|[set, member]| [member, set]))
    }
}

pub(super) struct Table {
    pub kind: Kind,
    /// For each item, its links.
    pub links: Sets,
    /// For each link of a matrix, its items.
    pub holders: Sets,
    /// For each row, whether it is a telomere row; empty if none is.
    pub telomeres: Vec<bool>,
    /// The items of the latest [`copy`](Self::copy), with their links numbered anew.
    copy: Sets,
    /// The links of that copy, and for each link its number there or `NONE`.
    copied_links: Vec<u32>,
    numbers: Vec<u32>,
}

/// What a solver says of some items, in the numbers of their copy.
pub(super) type Verdict = Result<Rest<Vec<u32>, Vec<u64>>, Clash>;

impl Table {
    pub fn new(kind: Kind, links: Sets, link_count: usize) -> Self {
        let holders = match kind {
            Kind::Rows | Kind::Columns => links.transposed(link_count),
            Kind::Vertices(_) => Sets::empty(),
        };
        let (copy, numbers) = (Sets::empty(), vec![NONE; link_count]);
        Self {
            kind,
            links,
            holders,
            telomeres: Vec::new(),
            copy,
            copied_links: Vec::new(),
            numbers,
        }
    }

    pub fn whole(items: Items) -> Self {
        let matrix = items.matrix();
        let rows = Lists { starts: matrix.starts().to_vec(), items: matrix.entries().to_vec() };
        let columns = matrix.columns() as usize;
        match items {
            Items::Rows(_) | Items::Genome(_) => {
                unreachable!("rows have a quick repair of their own")
            }
            Items::Columns(_) => {
                Self::new(Kind::Columns, rows.transposed(columns), matrix.rows() as usize)
            }
            Items::Vertices(_, class) => Self::new(Kind::Vertices(class), rows, columns),
        }
    }

    pub fn len(&self) -> usize {
        self.links.starts.len() - 1
    }

    pub fn link_count(&self) -> usize {
        self.numbers.len()
    }

    pub fn matrix(&self) -> Matrix<'_> {
        self.links.matrix(self.link_count())
    }

    /// Lists that together hold every neighbour of `item`, each with a number that names it.
    pub fn neighborhoods(&self, item: u32) -> impl Iterator<Item = (usize, &[u32])> {
        let links = self.links.get(item as usize);
        let is_graph = matches!(self.kind, Kind::Vertices(_));
        let shared = if is_graph { &[] } else { links }.iter().map(|&link| link as usize);
        let shared = shared.map(|link| (link, self.holders.get(link)));
        shared.chain(is_graph.then_some((item as usize, links)))
    }

    /// For each vertex of a hole, the fewest neighbours that it shares with one beside it. A false
    /// edge has none, and a true one mostly has some.
    pub fn shared_neighbors(&self, hole: &[u32]) -> Vec<usize> {
        let neighbors = |at: usize| self.links.get(hole[at % hole.len()] as usize);
        let shared = |at: usize| {
            let mut both = [neighbors(at), neighbors(at + 1)].concat();
            both.sort_unstable();
            both.windows(2).filter(|pair| pair[0] == pair[1]).count()
        };
        let after: Vec<usize> = (0..hole.len()).map(shared).collect();
        (0..hole.len()).map(|at| after[at].min(after[(at + hole.len() - 1) % hole.len()])).collect()
    }

    /// A clash among `items`, which are distinct. It takes time linear in their links.
    pub fn clash(&mut self, items: &[u32], cx: &mut Context) -> Work<Option<Clash>> {
        if items.len() < 3 {
            return Ok(None);
        }
        let clash = self.solve(items, cx)?.err();
        Ok(clash.map(|it| it.renumbered(|at| items[at as usize], |at| self.copied_link(at))))
    }

    pub fn copied_link(&self, number: u32) -> u32 {
        self.copied_links[number as usize]
    }

    /// Runs the solver of this kind on `items`.
    pub fn solve(&mut self, items: &[u32], cx: &mut Context) -> Work<Verdict> {
        let marks = self.marks(items);
        let (kind, copy) = (self.kind, self.copy(items, cx)?);
        let telomeres = Telomeres::new(&marks);
        if telomeres.any() {
            return Ok(verdict_with_ends(copy, telomeres, &mut cx.workspace)?);
        }
        let (count, links, entries) = (copy.rows(), copy.columns(), copy.entries().len());
        cx.workspace.reserve(match kind {
            Kind::Rows => c1p::workspace(count, links, entries),
            Kind::Columns => c1p::workspace(links, count, entries)
                .saturating_add(Matrix::workspace(links, entries)),
            Kind::Vertices(GraphClass::Interval) => interval::workspace(count, entries),
            Kind::Vertices(GraphClass::UnitInterval) => unit_interval::workspace(count, entries),
            Kind::Vertices(GraphClass::Chordal) => chordal::workspace(count, entries),
        })?;
        Ok(verdict(kind, copy, &mut cx.workspace.arena())?)
    }

    /// For each of `items`, whether it is a telomere row; empty if the table has none.
    pub fn marks(&self, items: &[u32]) -> Vec<bool> {
        items.iter().map_while(|&item| self.telomeres.get(item as usize).copied()).collect()
    }

    /// The rows of `items`, or the graph that they induce.
    pub fn copy(&mut self, items: &[u32], cx: &mut Context) -> Work<Matrix<'_>> {
        self.copied_links.drain(..).for_each(|link| self.numbers[link as usize] = NONE);
        self.copy.starts.truncate(1);
        self.copy.items.clear();
        let is_graph = matches!(self.kind, Kind::Vertices(_));
        if is_graph {
            self.copied_links.extend(items);
            items.iter().zip(0..).for_each(|(&item, at)| self.numbers[item as usize] = at);
        }
        let mut read = items.len();
        for &item in items {
            let links = self.links.get(item as usize);
            read += links.len();
            self.copy.push(links.iter().filter_map(|&link| {
                let number = &mut self.numbers[link as usize];
                if *number == NONE && !is_graph {
                    *number = self.copied_links.len() as u32;
                    self.copied_links.push(link);
                }
                (*number != NONE).then_some(*number)
            }));
        }
        cx.spend(STEPS_PER_CALL + STEPS_PER_ENTRY * (items.len() + self.copy.items.len()) + read)?;
        Ok(self.copy.matrix(self.copied_links.len()))
    }
}

fn verdict(kind: Kind, copy: Matrix, arena: &mut Arena) -> Result<Verdict, Error> {
    let clash = |shape, items: &[u32], links: &[u32]| {
        Err(Clash::new(shape, items.to_vec(), links.to_vec()))
    };
    let forbidden = |it: Obstruction<&[u32]>| clash(Shape::Vertices(it.family), it.vertices, &[]);
    let graph = Graph { adjacency: copy };
    Ok(match kind {
        Kind::Rows => match c1p::solve(copy, arena)? {
            C1p::Order(order) => Ok(Rest::Order(order.to_vec())),
            C1p::Tucker(it) => clash(Shape::Rows(it.family), it.rows, it.columns),
        },
        Kind::Columns => match c1p::solve(copy.transpose(arena)?, arena)? {
            C1p::Order(order) => Ok(Rest::Order(order.to_vec())),
            C1p::Tucker(it) => clash(Shape::Columns(it.family), it.columns, it.rows),
        },
        Kind::Vertices(GraphClass::Interval) => match interval::solve(graph, arena)? {
            Interval::Model { left, right } => Ok(intervals(left, right)),
            Interval::Obstruction(it) => forbidden(it),
        },
        Kind::Vertices(GraphClass::UnitInterval) => match unit_interval::solve(graph, arena)? {
            Interval::Model { left, right } => Ok(intervals(left, right)),
            Interval::Obstruction(it) => forbidden(it),
        },
        Kind::Vertices(GraphClass::Chordal) => match chordal::solve(graph, arena)? {
            Chordal::Elimination { order, cliques: Lists { starts, items } } => {
                let cliques = Lists { starts: starts.to_vec(), items: items.to_vec() };
                Ok(Rest::Elimination { order: order.to_vec(), cliques })
            }
            Chordal::Obstruction(it) => forbidden(it),
        },
    })
}

fn verdict_with_ends(
    copy: Matrix,
    telomeres: Telomeres,
    workspace: &mut Workspace,
) -> Result<Verdict, Error> {
    let (rows, columns) = (copy.rows().into(), copy.columns().into());
    let (all_rows, all_columns) = sides(rows, columns);
    let search = extended::search_budget(rows, columns, 2 * copy.entries().len() as u64);
    workspace.reserve(WitnessBuffer::budget(all_rows, all_columns).and(search).bytes())?;
    let (arena, mut order) = (&mut workspace.arena(), vec![0; columns as usize]);
    let mut witness = witness_buffer(copy, arena)?;
    Ok(match extended::search((copy, telomeres), &mut order, &mut witness, arena)? {
        None => Ok(Rest::Order(order)),
        Some(family) => Err(Clash::of_rows(witness.finish(family))),
    })
}

fn intervals<E: Copy + Into<u64>>(left: &[E], right: &[E]) -> Rest<Vec<u32>, Vec<u64>> {
    let [left, right] = [left, right].map(|ends| ends.iter().map(|&end| end.into()).collect());
    Rest::Intervals { left, right }
}
