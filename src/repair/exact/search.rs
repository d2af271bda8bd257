//! The search in one conflict: find Tucker submatrices, hit them as cheaply as possible, repeat.

use alloc::vec;
use alloc::vec::Vec;
use std::collections::HashMap;

use super::claws::Claws;
use super::cover::Cover;
use super::program::{Clash, TOLERANCE};
use super::progress::{Bounds, Halt};
use crate::c1p::Feed;
use crate::repair::explain::Explainer;
use crate::submatrix::Submatrix;
use crate::weights::Weights;
use crate::{Error, Matrix, PqTree, Tucker, TuckerFamily, Workspace};

/// Passes over the rows between two integer programs, which cost far more than a pass.
const PASSES_PER_ROUND: usize = 32;
/// A round also ends once it has found this many sets: a huge program is slow to interrupt.
const SETS_PER_ROUND: usize = 2000;

/// Reports the bounds of one conflict, and fails if the search is to stop.
pub(super) type Report<'a> = dyn FnMut(Bounds) -> Result<(), Halt> + 'a;

pub(super) struct Search {
    rows: DistinctRows,
    cover: Cover,
    /// The lightest repair so far, rising. Each of its rows conflicts with the kept ones.
    best: Vec<u32>,
    /// The lightest set that hit all submatrices when it was last computed.
    hitting: Vec<u32>,
    pub bounds: Bounds,
}

/// A conflict's rows. Equal ones stay or go together, so they are one row here, of their joint weight.
struct DistinctRows {
    columns: u32,
    starts: Vec<u32>,
    entries: Vec<u32>,
    weights: Vec<f64>,
    heaviest_first: Vec<u32>,
    /// Each row of the input, and its number here.
    originals: Vec<(u32, u32)>,
}

impl DistinctRows {
    fn new(conflict: &Submatrix, row_weights: Weights) -> Self {
        let (mut starts, mut entries, mut weights) = (vec![0], Vec::new(), Vec::new());
        let (mut numbers, mut originals) = (HashMap::new(), Vec::new());
        for (columns, &row) in conflict.matrix().iter().zip(conflict.rows.iter()) {
            let mut columns = columns.to_vec();
            columns.sort_unstable();
            columns.dedup();
            let number = *numbers.entry(columns).or_insert_with_key(|columns| {
                entries.extend(columns);
                starts.push(entries.len() as u32);
                weights.push(0.0);
                weights.len() as u32 - 1
            });
            weights[number as usize] += row_weights.of(row);
            originals.push((row, number));
        }
        let mut heaviest_first: Vec<u32> = (0..weights.len() as u32).collect();
        heaviest_first.sort_by(|&a, &b| f64::total_cmp(&weights[b as usize], &weights[a as usize]));
        let columns = conflict.columns.len() as u32;
        Self { columns, starts, entries, weights, heaviest_first, originals }
    }

    fn matrix(&self) -> Matrix<'_> {
        Matrix::trusted(self.columns, &self.starts, &self.entries)
    }

    fn weight(&self, rows: &[u32]) -> f64 {
        rows.iter().fold(0.0, |sum, &row| sum + self.weights[row as usize])
    }

    /// The greedy repair that takes the rows of `last` after all others. Returns what it drops, rising.
    fn repair(&self, last: &[bool], workspace: &mut Workspace) -> Result<Vec<u32>, Error> {
        let part =
            |late| self.heaviest_first.iter().filter(move |&&row| last[row as usize] == late);
        let feed: Vec<u32> = part(false).chain(part(true)).copied().collect();
        let mut tree = PqTree::new(self.columns, &mut workspace.arena())?;
        let mut dropped = Vec::new();
        Feed::Rows(&feed).keep_fitting(self.matrix(), &mut tree, |row| dropped.push(row));
        dropped.sort_unstable();
        Ok(dropped)
    }
}

impl Search {
    /// `dropped` is a repair of the whole input, rising.
    pub fn new(conflict: &Submatrix, weights: Weights, dropped: &[u32]) -> Self {
        let rows = DistinctRows::new(conflict, weights);
        let is_dropped = |&&(row, _): &&(u32, u32)| dropped.binary_search(&row).is_ok();
        let mut best: Vec<u32> = rows.originals.iter().filter(is_dropped).map(|it| it.1).collect();
        best.sort_unstable();
        best.dedup();
        let bounds = Bounds { lower_bound: 0.0, dropped_weight: rows.weight(&best) };
        Self { cover: Cover::new(rows.weights.len()), rows, best, hitting: Vec::new(), bounds }
    }

    pub fn is_proven(&self) -> bool {
        self.bounds.lower_bound >= self.bounds.dropped_weight * (1.0 - TOLERANCE)
    }

    /// The rows of the input that the best repair drops.
    pub fn dropped_rows(&self) -> impl Iterator<Item = u32> {
        let originals = self.rows.originals.iter();
        originals.filter(|(_, number)| self.best.binary_search(number).is_ok()).map(|it| it.0)
    }

    /// Collects submatrices that the last hitting set misses, and computes the next.
    pub fn round(&mut self, workspace: &mut Workspace, report: &mut Report) -> Result<(), Halt> {
        let (rows, columns, entries) =
            (self.rows.weights.len() as u32, self.rows.columns, self.rows.entries.len());
        let explaining = Explainer::workspace(rows, columns, entries)
            .saturating_add(Explainer::explain_workspace(rows, columns, entries))
            .saturating_add(Matrix::workspace(columns, entries));
        workspace.reserve(explaining.max(PqTree::workspace(columns)))?;

        let mut is_hit = vec![false; rows as usize];
        self.hitting.iter().for_each(|&row| is_hit[row as usize] = true);
        let known = self.cover.len();
        for _ in 0..PASSES_PER_ROUND {
            if !self.pass(&mut is_hit, workspace, report)?
                || self.cover.len() - known > SETS_PER_ROUND
            {
                break;
            }
        }
        if self.cover.len() == known {
            // The lightest hitting set is a repair, though rounding may keep the two sums apart.
            self.bounds.lower_bound = self.bounds.dropped_weight;
        }
        if !self.is_proven() {
            let bounds = &mut self.bounds;
            let are_whole = self.rows.weights.iter().all(|weight| weight.fract() == 0.0);
            self.hitting = self.cover.lightest(&self.rows.weights, &self.best, &mut |bound| {
                let bound = if are_whole { bound.ceil() } else { bound };
                bounds.lower_bound = bound.clamp(bounds.lower_bound, bounds.dropped_weight);
                report(*bounds)
            })?;
        }
        Ok(())
    }

    /// Repairs the rows that are not hit. Records a Tucker submatrix for each that has to go, and
    /// hits it by a quick guess. Returns whether another pass can find more.
    fn pass(
        &mut self,
        is_hit: &mut [bool],
        workspace: &mut Workspace,
        report: &mut Report,
    ) -> Result<bool, Halt> {
        let dropped = self.rows.repair(is_hit, workspace)?;
        let misfits: Vec<u32> =
            dropped.iter().copied().filter(|&it| !is_hit[it as usize]).collect();
        let dropped_weight = self.rows.weight(&dropped);
        if dropped_weight < self.bounds.dropped_weight {
            let lower_bound = self.bounds.lower_bound.min(dropped_weight);
            (self.best, self.bounds) = (dropped, Bounds { lower_bound, dropped_weight });
        }
        report(self.bounds)?;
        if misfits.is_empty() || self.is_proven() {
            return Ok(false);
        }

        let hit = (0..is_hit.len() as u32).filter(|&row| is_hit[row as usize]);
        let absent: Vec<u32> = hit.chain(misfits.iter().copied()).collect();
        let arena = &mut workspace.arena();
        let mut explainer = Explainer::new(self.rows.matrix(), &absent, arena)?;
        let mut claws = Claws::new(self.rows.matrix(), arena)?;
        let (known, mut is_in_claw) = (self.cover.len(), vec![false; is_hit.len()]);
        for row in misfits {
            if is_in_claw[row as usize] {
                continue;
            }
            let arena = &mut arena.scope();
            let Tucker { family, rows, columns } = explainer.explain(row, arena)?;
            if (family, rows.len()) == (TuckerFamily::III, 3) {
                let rows = claws.widen(rows, columns);
                rows.iter().for_each(|&row| is_in_claw[row as usize] = true);
                self.cover.add(Clash { drop: rows.len() - 2, rows });
            } else {
                self.cover.add(Clash { rows: rows.to_vec(), drop: 1 });
            }
            report(self.bounds)?;
        }
        self.cover.guess(known, &self.rows.weights, is_hit);
        Ok(true)
    }
}
