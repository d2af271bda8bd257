//! The lightest repair of some items of a part, by branch and bound.
//!
//! Each node of the tree drops or keeps some items, and a linear program bounds what the others
//! cost. The search is depth first, so that its memory stays small. To raise the lower bound all the
//! same, it runs many times, each time with a higher *goal* that every leaf must reach.

use alloc::vec;
use alloc::vec::Vec;

use super::context::{Context, Work};
use super::ledger::Shares;
use super::program::{Patience, Pool, Program, Purpose};
use super::proof::{Line, Proof, reaches};
use super::sieve::Sieve;
use super::simplex::{Outcome, SLACK};

/// The root stops learning after this many rounds without a gain.
const IDLE_ROUNDS: usize = 4;
/// A program is scaled anew once the best repair weighs less than this fraction of its scale.
const RESCALE_BELOW: f64 = 0.25;

/// Items with their weights' sum.
#[derive(Clone, Default)]
pub(super) struct Dropped {
    /// Rising.
    pub items: Vec<u32>,
    pub weight: f64,
}

impl Dropped {
    pub fn new(items: Vec<u32>, weights: &[f64]) -> Self {
        Self { weight: items.iter().fold(0.0, |sum, &item| sum + weights[item as usize]), items }
    }

    pub fn has(&self, item: u32) -> bool {
        self.items.binary_search(&item).is_ok()
    }

    /// Becomes `other` if that is lighter by more than rounding. Returns the gain.
    pub fn improve(&mut self, other: Self) -> f64 {
        if reaches(other.weight, self.weight) {
            return 0.0;
        }
        core::mem::replace(self, other).weight - self.weight
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum State {
    #[default]
    Open,
    /// `best` is the lightest repair of its items.
    Solved,
    /// Its program is too large or too ill-conditioned for the simplex method.
    Stuck,
}

#[derive(Default)]
pub(super) struct Group {
    pub pool: Pool,
    pub best: Dropped,
    pub lower_bound: f64,
    /// It proves less than `lower_bound` if a tree was too large to record, or none is wanted.
    pub proof: Proof,
    pub state: State,
    /// Whether its items are all those of the part, so that `best` repairs that.
    pub is_whole: bool,
    run: Run,
    /// How far the next goal lies above the lower bound, and the nodes of the last run.
    stride: f64,
    last_nodes: usize,
    /// For each item, what dropping and keeping it have added to the bound for each unit by which
    /// its fraction had to move: the sum, and the number of times.
    gains: Vec<[(f64, f64); 2]>,
    /// The steps spent on learning below the root, less those spent on all else.
    learning_debt: i64,
}

/// One pass through the tree.
#[derive(Default)]
struct Run {
    /// Chosen when the root branches.
    goal: f64,
    path: Vec<Fork>,
    /// The least that a leaf has reached, once there is one.
    least: Option<f64>,
    nodes: usize,
    lines: Vec<Line>,
    is_too_long: bool,
    patience: Patience,
    /// Whether the program has been solved at the present node.
    has_visited: bool,
}

struct Fork {
    place: usize,
    is_kept: bool,
    /// The item's fraction before the branch, and the program's value then, as a weight.
    fraction: f64,
    value: f64,
}

impl Group {
    /// Takes in the items, clashes and bounds of `other`, which has none of its items.
    pub fn absorb(&mut self, mut other: Self, cx: &mut Context) {
        cx.proof_room += other.run.lines.len();
        self.pool.items.append(&mut other.pool.items);
        self.pool.clashes.append(&mut other.pool.clashes);
        self.lower_bound += other.lower_bound;
        self.proof.join(other.proof);
    }

    /// Takes the bound of a packing, if that is the best so far.
    pub fn offer_packing(&mut self, shares: Shares, weights: &[f64], cx: &mut Context) {
        let bound = self.pool.reached(weights, &[], &shares, self.best.weight);
        self.raise(bound, cx);
        if bound > self.proof.bound && cx.wants_proof {
            let lines = shares.into_iter().map(|(clash, share)| Line::Share(clash, share));
            self.proof = Proof::tree(bound.min(self.best.weight), lines.chain([Line::Leaf]));
        }
    }

    /// Takes a repair of its items, if that is the best so far.
    pub fn offer(&mut self, dropped: Dropped, cx: &mut Context) {
        let gain = self.best.improve(dropped);
        if self.is_whole {
            cx.bounds.dropped_weight -= gain;
        }
        self.raise(0.0, cx);
    }

    fn raise(&mut self, bound: f64, cx: &mut Context) {
        let bound = bound.min(self.best.weight).max(self.lower_bound);
        cx.bounds.lower_bound += bound - core::mem::replace(&mut self.lower_bound, bound);
        if reaches(bound, self.best.weight) {
            self.state = State::Solved;
        }
    }

    /// Whether the tree that is being recorded may still become the proof.
    pub fn is_recording(&self) -> bool {
        !self.run.is_too_long
    }

    /// Goes on until step `until`. Its program is built anew each time, so only one exists at once.
    pub fn work(
        &mut self,
        sieve: &mut Sieve,
        weights: &[f64],
        until: u64,
        cx: &mut Context,
    ) -> Work {
        self.gains.resize(self.pool.items.len(), <_>::default());
        while self.state == State::Open && cx.steps < until {
            let ceiling = self.best.weight;
            let mut program =
                Program::new(&mut self.pool, weights, ceiling, Purpose::Branching, cx)?;
            for fork in &self.run.path {
                program.simplex.limits[fork.place] = [f64::from(!fork.is_kept); 2];
            }
            while self.state == State::Open
                && cx.steps < until
                && !self.pool.is_full()
                && self.best.weight >= RESCALE_BELOW * ceiling
            {
                self.step(&mut program, (sieve, weights), until, cx)?;
            }
        }
        Ok(())
    }

    /// Solves the program at the present node, and then closes the node, learns more, or branches.
    fn step(
        &mut self,
        program: &mut Program,
        (sieve, weights): (&mut Sieve, &[f64]),
        until: u64,
        cx: &mut Context,
    ) -> Work {
        let (start, is_root) = (cx.steps, self.run.path.is_empty());
        let goal = if is_root { self.best.weight } else { self.run.goal.min(self.best.weight) };
        let enough = if self.pool.are_whole(weights) { goal - 0.999 } else { goal };
        let mut cutoff = enough / program.scale * (1.0 + 1e-9);
        let (outcome, shares) = loop {
            let outcome = program.simplex.solve(cutoff, until, cx)?;
            self.note_gain(program);
            let shares = program.shares(&mut self.pool, &outcome, cx);
            if is_root {
                self.offer_packing(shares.clone(), weights, cx);
            }
            let reached = self.pool.reached(weights, &program.simplex.limits, &shares, goal);
            cx.spend(20 * self.pool.items.len() + 200 * shares.len())?;
            if reaches(reached, goal) {
                self.close_leaf(program, shares, reached, cx);
                return Ok(());
            }
            match outcome {
                Outcome::CutOff if cutoff.is_finite() => cutoff = f64::INFINITY,
                _ => break (outcome, shares),
            }
        };
        match outcome {
            Outcome::Unfinished if cx.steps >= until => return Ok(()),
            Outcome::Unfinished if is_root => {
                self.state = State::Stuck;
                return Ok(());
            }
            _ => self.learning_debt -= (cx.steps - start) as i64,
        }

        let is_solved = matches!(outcome, Outcome::Solved);
        let is_whole = |&fraction: &f64| !(SLACK..1.0 - SLACK).contains(&fraction);
        let is_repair = is_solved && program.simplex.fractions.iter().all(is_whole);
        let is_worth_it = match is_root {
            true => self.run.patience.lasts(program.simplex.value() * program.scale, IDLE_ROUNDS),
            false => self.learning_debt < 0,
        };
        if is_repair || is_solved && is_worth_it {
            let start = cx.steps;
            let has_learnt = program.learn(&mut self.pool, sieve, cx)? > 0;
            let before = self.best.weight;
            if is_repair && !has_learnt || cx.random.below(4) == 0 {
                self.round(program, sieve, weights, cx)?;
            }
            self.learning_debt += if is_root { 0 } else { 2 * (cx.steps - start) as i64 };
            if has_learnt || self.best.weight < before || is_root && is_worth_it && !is_repair {
                return Ok(());
            }
        }
        self.branch(program, shares, weights, goal, cx);
        Ok(())
    }

    /// Offers the repair that keeps the items of small fractions first.
    fn round(
        &mut self,
        program: &Program,
        sieve: &mut Sieve,
        weights: &[f64],
        cx: &mut Context,
    ) -> Work {
        let sorted = program.by_fraction(&self.pool, cx);
        let items: Vec<u32> = sorted.iter().map(|it| it.1).collect();
        let (likely, doubtful) = items.split_at(sorted.partition_point(|it| it.0 < 0.5));
        let dropped = sieve.repair(likely, doubtful, cx)?;
        self.offer(Dropped::new(dropped, weights), cx);
        Ok(())
    }

    /// On the first visit to a node, notes what the branch to it has added to the bound.
    fn note_gain(&mut self, program: &Program) {
        if !core::mem::replace(&mut self.run.has_visited, true)
            && let Some(&Fork { place, is_kept, fraction, value }) = self.run.path.last()
            && let moved @ 0.01.. = if is_kept { fraction } else { 1.0 - fraction }
        {
            let gain = (program.simplex.value() * program.scale).min(self.best.weight) - value;
            let (sum, times) = &mut self.gains[place][usize::from(is_kept)];
            (*sum, *times) = (*sum + gain.max(0.0) / moved, *times + 1.0);
        }
    }

    fn branch(
        &mut self,
        program: &mut Program,
        shares: Shares,
        weights: &[f64],
        goal: f64,
        cx: &mut Context,
    ) {
        if self.run.path.is_empty() {
            let typical = self.best.weight / self.best.items.len() as f64;
            self.stride = self.stride.max(typical).max(f64::MIN_POSITIVE);
            let goal = self.lower_bound + self.stride;
            self.run.goal = if self.pool.are_whole(weights) { goal.ceil() } else { goal };
        }
        let Some(place) = self.most_promising(program, weights) else {
            // Every item that the program drops is decided, so their weight is the bound.
            let limits = &program.simplex.limits;
            let reached =
                [shares, Vec::new()].map(|it| (self.pool.reached(weights, limits, &it, goal), it));
            let [with, without] = reached;
            let (reached, shares) = if with.0 > without.0 { with } else { without };
            return self.close_leaf(program, shares, reached, cx);
        };
        let (fraction, value) = (program.simplex.fractions[place], program.simplex.value());
        self.run.path.push(Fork { place, is_kept: false, fraction, value: value * program.scale });
        (self.run.has_visited, program.simplex.limits[place]) = (false, [1.0; 2]);
        self.record([Line::Branch(self.pool.items[place])].into_iter(), cx);
    }

    /// The undecided item whose two branches are likely to raise the bound most.
    fn most_promising(&self, program: &Program, weights: &[f64]) -> Option<usize> {
        let weight =
            |place: usize| (weights[self.pool.items[place] as usize] / program.scale).min(1.0);
        // Where an item has no record, it is taken to gain like the others, weight for weight.
        let usual = [0, 1].map(|side| {
            let all = self.gains.iter().enumerate().map(|(place, it)| (it[side], weight(place)));
            let sums = all.fold((1.0, 1.0), |(gain, weight), ((sum, times), own)| {
                (gain + sum / program.scale, weight + times * own)
            });
            sums.0 / sums.1
        });
        let score = |place: usize| {
            let fraction = program.simplex.fractions[place].clamp(0.0, 1.0);
            let [dropped, kept] = [0, 1].map(|side| {
                let (sum, times) = self.gains[place][side];
                (sum / program.scale + usual[side] * weight(place)) / (times + 1.0)
            });
            let is_split = (SLACK..1.0 - SLACK).contains(&fraction);
            (is_split, (dropped * (1.0 - fraction)).max(1e-9) * (kept * fraction).max(1e-9))
        };
        let is_candidate = |&place: &usize| {
            program.simplex.limits[place] == [0.0, 1.0] && program.simplex.fractions[place] > SLACK
        };
        let scored = (0..self.gains.len()).filter(is_candidate).map(|it| (score(it), it));
        scored.max_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|it| it.1)
    }

    /// Records a leaf, and moves to the next node. After the last one, the run has met its goal.
    fn close_leaf(
        &mut self,
        program: &mut Program,
        shares: Shares,
        reached: f64,
        cx: &mut Context,
    ) {
        let lines = shares.into_iter().map(|(clash, share)| Line::Share(clash, share));
        self.record(lines.chain([Line::Leaf]), cx);
        let (is_root, run) = (self.run.path.is_empty(), &mut self.run);
        run.least = Some(run.least.map_or(reached, |least| least.min(reached)));
        (run.nodes, run.has_visited) = (run.nodes + 1, false);
        while let Some(fork) = run.path.pop_if(|fork| fork.is_kept) {
            program.simplex.limits[fork.place] = [0.0, 1.0];
        }
        if let Some(fork) = run.path.last_mut() {
            (fork.is_kept, program.simplex.limits[fork.place]) = (true, [0.0; 2]);
            return;
        }

        let run = core::mem::take(run);
        let least = run.least.unwrap_or(0.0).min(self.best.weight);
        self.raise(least, cx);
        // No run has a higher goal. Only a program that failed leaves a leaf short of this one.
        if self.state == State::Open && (is_root || run.goal >= self.best.weight) {
            self.state = State::Stuck;
        }
        if !run.is_too_long && least > self.proof.bound && cx.wants_proof {
            cx.proof_room +=
                core::mem::replace(&mut self.proof, Proof::tree(least, run.lines)).lines.len();
        } else {
            cx.proof_room += run.lines.len();
        }
        // Each run should be a few times as long as the last, so that together they waste little.
        if run.nodes < 3 * core::mem::replace(&mut self.last_nodes, run.nodes) + 20 {
            self.stride *= 2.0;
        }
    }

    fn record(&mut self, lines: impl Iterator<Item = Line>, cx: &mut Context) {
        let (before, run) = (self.run.lines.len(), &mut self.run);
        if cx.wants_proof && !run.is_too_long {
            run.lines.extend(lines);
            match cx.proof_room.checked_sub(run.lines.len() - before) {
                Some(room) => cx.proof_room = room,
                None => {
                    (run.lines, run.is_too_long, cx.proof_room) =
                        (vec![], true, cx.proof_room + before)
                }
            }
        }
    }
}
