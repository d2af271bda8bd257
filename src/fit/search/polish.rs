//! Cuts the order into windows, and improves each in turn from left to right.
//!
//! All that a window must know of the rest of a row is three scores. Those of the left side grow as
//! the windows are finished. Those of the right side come from a pass that runs the other way first.

use super::anneal;
use super::context::Context;
use super::window::{NARROW, Outside, WIDEST, Window};
use crate::arena::List;
use crate::budget::{Budget, min};
use crate::fit::cells::{cells, ones};
use crate::fit::scan::Scan;
use crate::{Arena, Cost, Error, NONE};

/// A row that has a 1 in a window, with its scores for flips to the right of it.
#[derive(Clone, Copy)]
struct Visitor {
    row: u32,
    reaching: i32,
    best: i32,
}

/// A window's number of columns and of visitors.
#[derive(Clone, Copy)]
struct Tile {
    width: u32,
    visitors: u32,
}

/// What is known of a row in the current window. Between windows it is `ABSENT`.
#[derive(Clone, Copy, PartialEq)]
struct Seat {
    /// Its number in the window, or `NONE`.
    row: u32,
    /// The places that its ones and its undecided cells fill.
    ones: u32,
    undecided: u32,
}

const ABSENT: Seat = Seat { row: NONE, ones: 0, undecided: 0 };

pub(super) const fn budget(rows: u64, columns: u64, entries: u64) -> Budget {
    let tiles = Budget::NONE.array::<Visitor>(entries).array::<Tile>(columns).array::<Seat>(rows);
    let window = Window::budget(rows, columns, entries).words(2, min(columns, WIDEST as u64));
    tiles.and(window).and(anneal::budget(columns))
}

/// Windows have up to `width` columns, and get `moves` random moves for each.
pub(super) fn polish(
    cx: &mut Context,
    order: &mut [u32],
    cost: Cost,
    width: usize,
    moves: usize,
    arena: &mut Arena,
) -> Result<(), Error> {
    let (arena, matrix) = (&mut arena.scope(), cx.matrix);
    let mut polish = Polish {
        cost,
        visitors: arena.list(matrix.rows.entries().len())?,
        tiles: arena.list(order.len())?,
        seats: arena.take(matrix.row_count(), ABSENT)?,
        window: Window::new(&matrix, arena)?,
        zeros: arena.list(order.len().min(WIDEST))?,
    };
    let mut before = arena.list(order.len().min(WIDEST))?;
    cx.spend_passes(6);
    polish.tile(cx, order, width.min(WIDEST));
    cx.scans.fill(Scan::default());
    let (mut rest, mut place) = (order, 0);
    while let Some(tile) = polish.tiles.pop() {
        if cx.meter.is_stopped() || (moves > 0 && cx.meter.is_over()) {
            break;
        }
        let columns;
        (columns, rest) = rest.split_at_mut(tile.width as usize);
        polish.fill(cx, columns, place, tile);
        if columns.len() > 1 && !polish.window.is_empty() {
            anneal::improve(cx, &mut polish.window, moves, arena)?;
            before.set(columns);
            let moved = polish.window.order.iter().map(|&at| before[at as usize]);
            columns.iter_mut().zip(moved).for_each(|(slot, column)| *slot = column);
        }
        place = columns.iter().fold(place, |place, &column| cx.pass(column, place, Cost::Flips));
    }
    Ok(())
}

struct Polish<'a> {
    cost: Cost,
    /// These two are stacks, with the leftmost window on top.
    visitors: List<'a, Visitor>,
    tiles: List<'a, Tile>,
    seats: &'a mut [Seat],
    window: Window<'a>,
    /// The score of a 0 in each column of the window.
    zeros: List<'a, f32>,
}

impl Polish<'_> {
    /// The pass from the right. The first window has a random width, so that the borders differ
    /// from one time to the next.
    fn tile(&mut self, cx: &mut Context, order: &[u32], width: usize) {
        cx.scans.fill(Scan::default());
        let mut wanted = if order.len() <= width { width } else { 1 + cx.random.below(width) };
        let (mut rest, mut place) = (order, 0);
        while !rest.is_empty() {
            let (first, mut taken) = (self.visitors.len(), 0);
            for &column in rest.iter().rev().take(wanted) {
                let rows = self.visitors.len() - first + cx.matrix.columns.row(column).len();
                if taken >= NARROW && !self.window.has_room(rows.min(self.seats.len()), taken + 1) {
                    break;
                }
                taken += 1;
                for row in ones(cx.matrix.columns, column) {
                    // Here a seat only tells whether its row is listed already.
                    if core::mem::replace(&mut self.seats[row as usize].ones, 1) == 0 {
                        let scan = &cx.scans[row as usize];
                        let (reaching, best) = (scan.reaching(place), scan.best);
                        self.visitors.push(Visitor { row, reaching, best });
                    }
                }
            }
            self.visitors[first..].iter().for_each(|it| self.seats[it.row as usize] = ABSENT);
            let visitors = (self.visitors.len() - first) as u32;
            self.tiles.push(Tile { width: taken as u32, visitors });
            let columns;
            (rest, columns) = rest.split_at(rest.len() - taken);
            place = columns.iter().rfold(place, |place, &it| cx.pass(it, place, Cost::Flips));
            wanted = width;
        }
    }

    /// Makes `columns`, which start at `place`, the window. It gets the rows whose cost can change.
    fn fill(&mut self, cx: &Context, columns: &[u32], place: u32, tile: Tile) {
        let matrix = cx.matrix;
        let all_cells = || {
            let of = move |(at, &it)| cells(matrix.columns, it).map(move |cell| (at, cell));
            columns.iter().enumerate().flat_map(of).map(|(at, it)| (at, it.index() as usize, it))
        };
        self.zeros.clear();
        self.zeros.extend(columns.iter().map(|&column| -(matrix.width(column) as f32)));
        let size: u32 = columns.iter().map(|&column| matrix.width(column)).sum();
        for (at, row, cell) in all_cells() {
            let Seat { ones, undecided, .. } = &mut self.seats[row];
            *(if cell.is_one() { ones } else { undecided }) += matrix.width(columns[at]);
        }
        // For gaps a 1 outscores all the zeros, so the best stretch is the one with every 1.
        let score_of_one = size as f32 + 1.0;
        self.window.reset(columns.len());
        let first = self.visitors.len() - tile.visitors as usize;
        for right in &self.visitors[first..] {
            let (seat, left) = (&mut self.seats[right.row as usize], &cx.scans[right.row as usize]);
            let zeros = (size - seat.ones - seat.undecided) as i32;
            let weight = cx.weights[right.row as usize];
            let outside = match self.cost {
                Cost::Flips => flips_outside(weight, left, place, right, seat.ones as i32, zeros),
                // A side with a best score of 0 has no 1. With ones on both, no move changes the gaps.
                Cost::Gaps => (zeros > 0 && (left.best == 0 || right.best == 0)).then(|| {
                    let [left, right] =
                        [left.best, right.best].map(|it| it.min(1) as f32 * score_of_one);
                    Outside { weight, left, right, best: 0.0 }
                }),
            };
            seat.row = outside.map_or(NONE, |it| self.window.push_row(it, &self.zeros));
        }
        self.visitors.truncate(first);
        for (at, row, cell) in all_cells() {
            let one = if self.cost == Cost::Gaps { score_of_one } else { -self.zeros[at] };
            if self.seats[row].row != NONE {
                self.window.set(self.seats[row].row, at, if cell.is_one() { one } else { 0.0 });
            }
        }
        all_cells().for_each(|(_, row, _)| self.seats[row] = ABSENT);
    }
}

/// `None` if no order of the window, which has these `ones` and `zeros`, changes the row's flips.
fn flips_outside(
    weight: f32,
    left: &Scan,
    place: u32,
    right: &Visitor,
    ones: i32,
    zeros: i32,
) -> Option<Outside<f32>> {
    let (best, left, right) = (left.best.max(right.best), left.reaching(place), right.reaching);
    let certain = best.max(left + ones - zeros + right);
    (left.max(right) + ones > certain).then_some(Outside {
        weight,
        left: left as f32,
        right: right as f32,
        best: best as f32,
    })
}
