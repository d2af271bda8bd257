//! A lower bound that a checker can verify.
//!
//! Every Tucker submatrix holds a *fault* of the given order: a cell that it changes, or a gap. The
//! packing proves the order's whole cost when each member holds just one fault, and each fault is
//! *full*: its shares add up to its row's weight. A decided cell that is not full is *open*. So the
//! search goes from fault to fault, draws a [`window`] round each at random, and packs what it can
//! [`find`] among the open cells there. It takes the members that waste least first.

mod find;
mod layout;
mod ledger;
mod whole_rows;
mod window;

use core::ops::ControlFlow;

use super::score;
use crate::arena::List;
use crate::budget::{Budget, min};
use crate::conflicts::FEWEST_ROWS;
use crate::random::Random;
use crate::{Arena, Cost, Error, Noisy, Share, Tucker};
use find::Found;
use layout::{Fault, Layout};
use ledger::{Ledger, deduct};
use window::{ROWS, Window};

/// The budget is this many steps for each entry, and for `FREE_ENTRIES` more.
const STEPS_PER_ENTRY: u64 = 1000;
const FREE_ENTRIES: u64 = 300_000;

/// In a small matrix one unlucky member can block a good part of the bound. So up to this size, a few
/// seeds are tried first, within a limit on their steps, and the best is run again.
const FEW_ENTRIES: usize = 4096;
const TRIES: u64 = 32;
const STEPS_FOR_TRIES: u64 = 30_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shapes {
    Triangles,
    ThreeRows,
    Any,
}

/// A few passes over the faults that are not yet full.
#[derive(Clone, Copy)]
struct Stage {
    shapes: Shapes,
    /// The rows of a window. Few are quicker to read, and suffice for most faults.
    rows: usize,
    /// Whether a member may hold several faults, though its share then counts only once.
    may_waste: bool,
    passes: u32,
    /// The stage ends when this percentage of the budget is spent.
    until: u64,
}

const STAGES: [Stage; 6] = [
    Stage { shapes: Shapes::Triangles, rows: 11, may_waste: false, passes: 2, until: 15 },
    Stage { shapes: Shapes::ThreeRows, rows: 9, may_waste: false, passes: 6, until: 70 },
    Stage { shapes: Shapes::ThreeRows, rows: ROWS, may_waste: false, passes: 24, until: 80 },
    Stage { shapes: Shapes::Any, rows: ROWS, may_waste: false, passes: 24, until: 88 },
    Stage { shapes: Shapes::ThreeRows, rows: ROWS, may_waste: true, passes: 16, until: 96 },
    Stage { shapes: Shapes::Any, rows: ROWS, may_waste: true, passes: 16, until: 100 },
];

/// A stage also ends after a pass, if this many windows in a row have held nothing.
const PATIENCE: u32 = 1000;

/// How often the rows that are left over are searched as a whole.
const WHOLE_ROW_ROUNDS: usize = 4;

/// The most rows that all members have together, and the most faults that are looked at.
const fn room(entries: u64) -> u64 {
    min(entries.saturating_mul(2), u32::MAX as u64 / 2)
}

/// The bytes that [`prove`] needs at most. `entries` counts the undecided cells too.
pub const fn prove_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    let whole_rows = whole_rows::budget(rows, columns, entries);
    let (rows, columns, entries) = (rows as u64, columns as u64, entries as u64);
    let faults = Budget::NONE.array::<Fault>(entries.saturating_mul(2));
    let windows = faults.and(Window::budget(columns)).and(find::budget(rows, columns));
    let layout = Layout::budget(rows, columns, entries);
    Ledger::budget(rows, room(entries)).and(layout).and(windows.or(whole_rows)).bytes()
}

/// A [packing](Share): no order costs less than the sum of its shares.
///
/// It is built round the cells that `order` pays for, so a good order gives a better bound. Any
/// order gives a true one. Whole weights give whole shares. If no cell is undecided, the packing is
/// empty only when some order costs nothing. Takes linear time, and gives the same answer everywhere.
///
/// # Errors
/// [`Error::BadOrder`]. [`Error::WorkspaceTooSmall`], unless `arena` has [`prove_workspace`] bytes.
pub fn prove<'a>(
    noisy: Noisy,
    cost: Cost,
    order: &[u32],
    arena: &mut Arena<'a>,
) -> Result<&'a [Share<&'a [u32]>], Error> {
    prove_watched(noisy, cost, order, &mut |_| ControlFlow::Continue(()), arena)
}

/// [`prove`], which tells `watch` of the steps taken since it last did. A break ends it with a
/// weaker packing.
pub(crate) fn prove_watched<'a>(
    noisy: Noisy,
    cost: Cost,
    order: &[u32],
    watch: &mut dyn FnMut(u64) -> ControlFlow<()>,
    arena: &mut Arena<'a>,
) -> Result<&'a [Share<&'a [u32]>], Error> {
    let (mut best, mut most, mut steps, mut is_stopped) = (0, 0.0, 0, false);
    if noisy.entries() <= FEW_ENTRIES {
        let goal = score::total(noisy, cost, order, arena)?;
        for seed in 0..TRIES {
            let counting = &mut |more| {
                steps += more;
                let flow = watch(more);
                is_stopped |= flow.is_break();
                flow
            };
            let arena = &mut arena.scope();
            let sum =
                pack(noisy, cost, order, seed, counting, arena)?.iter().map(|it| it.share).sum();
            if sum > most {
                (best, most) = (seed, sum);
            }
            if most >= goal || steps >= STEPS_FOR_TRIES || is_stopped {
                break;
            }
        }
    }
    pack(noisy, cost, order, best, watch, arena)
}

/// One packing, which the `seed` decides.
fn pack<'a>(
    noisy: Noisy,
    cost: Cost,
    order: &[u32],
    seed: u64,
    watch: &mut dyn FnMut(u64) -> ControlFlow<()>,
    arena: &mut Arena<'a>,
) -> Result<&'a [Share<&'a [u32]>], Error> {
    let mut ledger = Ledger::new(noisy, cost, room(noisy.entries() as u64) as usize, arena)?;
    let arena = &mut arena.scope();
    let layout = &Layout::new(noisy, cost, order, arena)?;
    let mut goes_on = {
        let arena = &mut arena.scope();
        let mut faults = arena.list(noisy.entries().saturating_mul(2))?;
        layout.list_faults(2 * noisy.entries(), &mut faults);
        let window = Window::new(noisy.columns(), arena)?;
        let (ledger, random) = (&mut ledger, Random(seed));
        Packer { layout, ledger, window, random, steps: 0 }.run(&mut faults, watch, arena)?
    };
    for _ in 0..WHOLE_ROW_ROUNDS {
        goes_on = goes_on
            && whole_rows::pack(layout, &mut ledger, arena)?
            && watch(16 * noisy.entries() as u64).is_continue();
    }
    Ok(ledger.finish())
}

struct Packer<'s, 'm, 'a> {
    layout: &'s Layout<'s>,
    ledger: &'s mut Ledger<'m, 'a>,
    window: Window<'s>,
    random: Random,
    steps: u64,
}

impl Packer<'_, '_, '_> {
    /// Runs the stages. Returns whether it is worth going on: faults are left, and nobody broke off.
    fn run(
        &mut self,
        faults: &mut List<Fault>,
        watch: &mut dyn FnMut(u64) -> ControlFlow<()>,
        arena: &mut Arena,
    ) -> Result<bool, Error> {
        let budget = STEPS_PER_ENTRY * (self.layout.noisy.entries() as u64 + FREE_ENTRIES);
        for stage in STAGES {
            let (limit, mut failures) = (budget / 100 * stage.until, 0);
            for _ in 0..stage.passes {
                let mut kept = 0;
                for at in 0..faults.len() {
                    let (fault, before) = (faults[at], self.steps);
                    let mut is_open = true;
                    while self.steps < limit && self.ledger.has_room(FEWEST_ROWS) {
                        is_open = self.is_open(fault);
                        if !is_open || !self.attempt(fault, stage, arena)? {
                            failures += u32::from(is_open);
                            break;
                        }
                        failures = 0;
                    }
                    faults[kept] = fault;
                    kept += usize::from(is_open);
                    if watch(self.steps - before).is_break() {
                        return Ok(false);
                    }
                }
                faults.truncate(kept);
                if failures > PATIENCE || self.steps >= limit {
                    break;
                }
            }
        }
        Ok(!faults.is_empty())
    }

    fn is_open(&mut self, Fault { row, place }: Fault) -> bool {
        let (own, mut left) =
            (self.layout.order[place as usize], self.layout.noisy.weights.of(row));
        let shares = self.ledger.shares_on(row, |column, share| {
            if column == own {
                left = deduct(left, share);
            }
        });
        self.steps += 1 + shares as u64;
        self.ledger.is_open(row, left)
    }

    /// Looks in one window, and returns whether it packed something.
    fn attempt(&mut self, fault: Fault, stage: Stage, arena: &mut Arena) -> Result<bool, Error> {
        let Self { layout, ledger, window, random, steps } = self;
        *steps +=
            (window.draw(fault, stage.rows, layout, ledger, random) + stage.rows.pow(2)) as u64;
        let target = window.bit(fault.place);
        if !stage.may_waste {
            // The other faults are mended, so that every conflict holds the target, and are closed.
            for (at, line) in window.lines.iter_mut().enumerate() {
                let others = line.faults & !if at == 0 { target } else { 0 };
                (line.ones, line.open) = (line.ones ^ others, line.open & !others);
            }
        }
        let (with_claws, weight) =
            (stage.shapes != Shapes::Triangles, |row| layout.noisy.weights.of(row));
        let mut found = find::three_rows(&window.lines, target, with_claws, weight, random);
        if found.is_none() && stage.shapes == Shapes::Any {
            found = find::any_family(&window.lines, target, steps, random, arena)?;
        }
        found = found.filter(|found| ledger.has_room(found.rows.len()));
        Ok(found.map(|found| self.pack(found)).is_some())
    }

    /// Adds a submatrix of the window, with the largest share that its cells can bear.
    fn pack(&mut self, mut found: Found) {
        let mut share = f64::MAX;
        for (i, &line) in found.rows.iter().enumerate() {
            let row = self.window.lines[line as usize].row;
            let (left, steps) = self.window.left(row, self.layout, self.ledger);
            self.steps += steps as u64;
            for (j, &slot) in found.columns.iter().enumerate() {
                if self.ledger.counts(found.has_one(i, j)) {
                    share = share.min(left[slot as usize]);
                }
            }
        }
        let Tucker { rows, columns, .. } = &mut found;
        rows.iter_mut().for_each(|it| *it = self.window.lines[*it as usize].row);
        for column in columns {
            *column = self.layout.order[self.window.places[*column as usize] as usize];
        }
        self.ledger.add(found.as_slices(), share);
    }
}
