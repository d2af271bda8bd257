//! A first, rough order: walk through the columns, always on to the one that is most overdue.
//!
//! A row of which a third has been placed *votes* one third for each of its other columns. The next
//! column is the one with the highest mean vote of its rows. A few stray or chimeric rows cannot
//! carry that, and a column that was skipped soon gets every vote. A row that has not been met for
//! a while takes its vote back, so that false votes do not pile up along the way.
//!
//! A walk that starts in the middle of the true order spreads both ways and folds it. But it stops
//! at an end. So there are two walks, and the second starts where the first one stopped.

use super::context::Context;
use super::queue::Queue;
use crate::arena::prefetch;
use crate::budget::Budget;
use crate::fit::cells::ones;
use crate::fit::merged::Merged;
use crate::{Arena, Error, NONE};

/// In each walk a row's vote rises in about this many stages, each of which costs a pass over the
/// row. The first walk needs few, since only its ends are used.
const STAGES: [u32; 2] = [2, 4];
/// A row that has voted this often falls silent, so that the work stays linear.
const MOST_VOTES: u32 = 48;
/// The walk has reached an end when the best vote falls below this part of the recent ones.
const END: f32 = 0.25;

#[derive(Clone, Copy, Default)]
struct Voter {
    /// The number of the row's ones.
    length: u32,
    /// The row's columns that are placed, and those since it last took its vote back.
    placed: u32,
    met: u32,
    /// The value of `met` that its vote stands for.
    cast: u32,
    votes_cast: u32,
    /// The step at which it takes its vote back, unless it is met again.
    expires: u32,
    /// The next row in the same list of `Walk::due`.
    next_due: u32,
}

#[derive(Clone, Copy, Default)]
struct Candidate {
    vote: f32,
    /// What turns the sum of its rows' votes into their mean. It is 0 once the column is placed.
    scale: f32,
}

struct Walk<'a> {
    matrix: Merged<'a>,
    weights: &'a [f32],
    voters: &'a mut [Voter],
    candidates: &'a mut [Candidate],
    queue: Queue<'a>,
    /// For each step, the first of the rows that may expire then.
    due: &'a mut [u32],
    stages: u32,
    /// The steps that the meter has not yet heard of.
    steps: usize,
}

pub(super) const fn budget(rows: u64, columns: u64) -> Budget {
    Queue::budget(columns).array::<Voter>(rows).array::<Candidate>(columns).words(3, columns)
}

/// Replaces `order`.
pub(super) fn walk(cx: &mut Context, order: &mut [u32], arena: &mut Arena) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let anywhere = arena.identity(order.len())?;
    cx.random.shuffle(anywhere);
    let mut ends = arena.list(order.len())?;
    let note = |end| ends.push(end);
    Walk::new(cx, STAGES[0], &mut arena.scope())?.run(cx, anywhere.iter(), order, note);
    if !cx.meter.is_stopped() {
        Walk::new(cx, STAGES[1], arena)?.run(cx, ends.iter().chain(&*anywhere), order, drop);
    }
    Ok(())
}

impl<'a> Walk<'a> {
    fn new<'c: 'a, 'b: 'a>(
        cx: &Context<'c, '_>,
        stages: u32,
        arena: &mut Arena<'b>,
    ) -> Result<Self, Error> {
        let (matrix, columns) = (cx.matrix, cx.matrix.column_count());
        let walk = Self {
            matrix,
            weights: cx.weights,
            voters: arena.take(matrix.row_count(), Voter::default())?,
            candidates: arena.take(columns, Candidate::default())?,
            queue: Queue::new(columns, arena)?,
            due: arena.take(columns, NONE)?,
            stages,
            steps: 0,
        };
        for row in 0..matrix.rows.rows() {
            walk.voters[row as usize].length = ones(matrix.rows, row).count() as u32;
            let influence = walk.influence(row);
            ones(matrix.rows, row)
                .for_each(|column| walk.candidates[column as usize].scale += influence);
        }
        walk.candidates.iter_mut().for_each(|it| it.scale = 1.0 / it.scale.max(1e-35));
        Ok(walk)
    }

    /// How much a row's vote counts. A short row tells more of where a column lies.
    fn influence(&self, row: u32) -> f32 {
        self.weights[row as usize] / self.voters[row as usize].length as f32
    }

    /// Fills `order`. At the start and after each end it takes the next unplaced column of `seeds`.
    fn run<'s>(
        mut self,
        cx: &mut Context,
        mut seeds: impl Iterator<Item = &'s u32>,
        order: &mut [u32],
        mut found_end: impl FnMut(u32),
    ) {
        // The last column with a vote as high as the recent ones. Those after it may be strays.
        let (mut recent, mut last_sure) = (0.0, None);
        for (slot, step) in order.iter_mut().zip(0..) {
            let best = self.queue.first().map(|it| (it, self.candidates[it as usize]));
            *slot = match best.map(|(column, it)| (column, it.vote * it.scale)) {
                Some((column, vote)) if vote >= END * recent => {
                    last_sure = if vote >= recent { Some(column) } else { last_sure };
                    recent += (vote - recent) / 8.0;
                    column
                }
                _ => {
                    last_sure.take().into_iter().for_each(&mut found_end);
                    recent = 0.0;
                    self.forget_all();
                    let is_free = |&&seed: &&u32| self.candidates[seed as usize].scale > 0.0;
                    *seeds.find(is_free).expect("the seeds hold every column")
                }
            };
            self.candidates[*slot as usize].scale = 0.0;
            self.queue.set(*slot, 0.0);
            self.queue.first().into_iter().for_each(|it| self.matrix.columns.prefetch_row(it));
            cx.meter.spend(core::mem::take(&mut self.steps));
            // With no votes, the rest of a stopped walk is just the seeds.
            if !cx.meter.is_stopped() {
                self.meet_rows(*slot, step);
                self.expire(step);
            }
        }
        last_sure.into_iter().for_each(found_end);
    }

    /// Empties the queue, so that the next seed starts afresh.
    fn forget_all(&mut self) {
        while let Some(column) = self.queue.first() {
            self.queue.set(column, 0.0);
        }
    }

    fn meet_rows(&mut self, column: u32, step: u32) {
        // The rows still have the numbers of the input, so each new one is far from the cache.
        for row in ones(self.matrix.columns, column) {
            prefetch(self.voters, row as usize);
            prefetch(self.weights, row as usize);
            self.matrix.rows.prefetch_row(row);
        }
        for row in ones(self.matrix.columns, column) {
            let voter = &mut self.voters[row as usize];
            (voter.met, voter.placed) = (voter.met + 1, voter.placed + 1);
            let Voter { length, met, cast, votes_cast, .. } = *voter;
            voter.expires = step + length + 8;
            if met == 1 {
                self.schedule(row);
            }
            if met >= cast + cast.min(length / self.stages) && votes_cast < MOST_VOTES {
                self.vote(row, met);
            }
        }
    }

    fn schedule(&mut self, row: u32) {
        let voter = &mut self.voters[row as usize];
        if let Some(first) = self.due.get_mut(voter.expires as usize) {
            voter.next_due = core::mem::replace(first, row);
        }
    }

    fn expire(&mut self, step: u32) {
        let mut row = self.due[step as usize];
        while let Some(voter) = self.voters.get_mut(row as usize) {
            let next = voter.next_due;
            if voter.expires > step {
                self.schedule(row);
            } else {
                voter.met = 0;
                self.vote(row, 0);
            }
            row = next;
        }
    }

    /// Makes the row's vote stand for `met` placed columns.
    fn vote(&mut self, row: u32, met: u32) {
        let influence = self.influence(row);
        let voter = &mut self.voters[row as usize];
        if met == voter.cast || voter.placed == voter.length {
            return;
        }
        let rise = influence * (met as f32 - voter.cast as f32) / (voter.length - 1) as f32;
        (voter.cast, voter.votes_cast) = (met, voter.votes_cast + 1);
        self.steps += self.matrix.rows.row(row).len();
        for column in ones(self.matrix.rows, row) {
            let candidate = &mut self.candidates[column as usize];
            if candidate.scale > 0.0 {
                candidate.vote += rise;
                self.queue.set(column, candidate.vote * candidate.scale);
            }
        }
    }
}
