//! A noisy matrix, with its fits and packings judged by their definitions and by brute force.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use fastrand::Rng;
use lbcert::fit::{Options, Progress};
use lbcert::{Arena, Change, Cost, Error, Fit, Noisy, Share, check, owned};

use crate::brute::{is_permutation, is_tucker, permutations};
use crate::inputs::{Rows, with_arena};

pub const COSTS: [Cost; 2] = [Cost::Flips, Cost::Gaps];

pub type Answer = Fit<Vec<u32>, Vec<Change>>;
pub type Packing = Vec<Share<Vec<u32>>>;

#[derive(Clone, Debug)]
pub struct Case {
    pub ones: Rows,
    pub undecided: Rows,
    pub weights: Vec<f64>,
}

impl Case {
    pub fn plain(ones: Rows) -> Self {
        let undecided = Rows::new(ones.columns, vec![vec![]; ones.rows.len()]);
        Self { weights: vec![1.0; ones.rows.len()], ones, undecided }
    }

    /// With repeats, equal columns, undecided cells, and weights whose sums are exact.
    pub fn random(most_columns: u32, random: &mut Rng) -> Self {
        let mut ones = Rows::random(14, most_columns, random);
        if random.u32(..3) == 0 {
            let last = ones.columns - 1;
            for row in &mut ones.rows {
                row.retain(|&column| column != last);
                row.extend(row.contains(&0).then_some(last));
            }
        }
        let mut case = Self::plain(Rows::new(ones.columns, ones.rows));
        let (columns, most) = (ones.columns, random.usize(..3));
        let some = |_| (0..random.usize(..=most)).map(|_| random.u32(..columns)).collect();
        case.undecided = Rows::new(columns, (0..case.ones.count()).map(some).collect());
        if random.bool() {
            case.weights.fill_with(|| f64::from(random.u32(..12)) / 4.0);
        }
        case
    }

    pub fn noisy(&self) -> Noisy<'_> {
        Noisy::new(self.ones.matrix(), Some(self.undecided.matrix()), Some(&self.weights)).unwrap()
    }

    /// `None` if the cell is undecided.
    fn cell(&self, row: u32, column: u32) -> Option<bool> {
        let is_one = self.ones.has(row, column);
        (is_one || !self.undecided.has(row, column)).then_some(is_one)
    }

    fn line(&self, row: u32, order: &[u32]) -> Vec<Option<bool>> {
        order.iter().map(|&column| self.cell(row, column)).collect()
    }

    pub fn total(&self, cost: Cost, order: &[u32]) -> f64 {
        let rows = self.weights.iter().zip(0..);
        rows.map(|(weight, row)| weight * line_cost(&self.line(row, order), cost) as f64).sum()
    }

    pub fn optimum(&self, cost: Cost) -> f64 {
        // A line is a number in base 3, so that each is priced only once.
        let all: Vec<u32> = (0..self.ones.columns).collect();
        let lines: Vec<_> = (0..self.ones.count()).map(|row| self.line(row, &all)).collect();
        let mut prices = vec![None; 3usize.pow(self.ones.columns)];
        let mut least = f64::MAX;
        for order in permutations(self.ones.columns).iter().filter(|it| it.first() <= it.last()) {
            let mut total = 0.0;
            for (line, weight) in lines.iter().zip(&self.weights) {
                let cells = order.iter().map(|&column| line[column as usize]);
                let code = cells.clone().fold(0, |code, it| 3 * code + it.map_or(2, usize::from));
                let price = || line_cost(&cells.collect::<Vec<_>>(), cost) as f64;
                total += weight * *prices[code].get_or_insert_with(price);
            }
            least = least.min(total);
        }
        least
    }

    pub fn check_bytes(&self, packing: &Packing) -> usize {
        let packed_rows = packing.iter().map(|it| it.tucker.rows.len()).sum();
        check::fit_workspace(
            self.ones.count(),
            self.ones.columns,
            self.noisy().entries(),
            packed_rows,
        )
    }

    pub fn check_fit(&self, answer: &Answer) -> Result<(), Error> {
        with_arena(self.check_bytes(&vec![]), |arena| check::fit(self.noisy(), answer, arena))
    }

    pub fn check_packing_in(
        &self,
        cost: Cost,
        packing: &Packing,
        arena: &mut Arena,
    ) -> Result<f64, Error> {
        let shares =
            packing.iter().map(|it| Share { tucker: it.tucker.as_slices(), share: it.share });
        check::packing(self.noisy(), cost, shares, arena)
    }

    pub fn check_packing(&self, cost: Cost, packing: &Packing) -> Result<f64, Error> {
        with_arena(self.check_bytes(packing), |arena| self.check_packing_in(cost, packing, arena))
    }

    /// The checked bound of the packing for `order`.
    pub fn proven(&self, cost: Cost, order: &[u32]) -> f64 {
        self.check_packing(cost, &owned::prove(self.noisy(), cost, order).unwrap()).unwrap()
    }

    pub fn is_fit(&self, answer: &Answer) -> bool {
        let Fit { cost, order, total, changes, segments } = answer;
        let cells: BTreeSet<_> = changes.iter().map(|it| (it.row, it.column)).collect();
        let is_real = |it: &Change| {
            it.row < self.ones.count()
                && it.column < self.ones.columns
                && self.cell(it.row, it.column).is_some_and(|was| it.to == u32::from(!was))
        };
        if !is_permutation(order, self.ones.columns)
            || *total != self.total(*cost, order)
            || cells.len() < changes.len()
            || !changes.iter().all(is_real)
        {
            return false;
        }
        let mut cuts: BTreeSet<usize> = (1..=order.len()).collect();
        for row in 0..self.ones.count() {
            let changed = |&it| self.cell(row, it).map(|was| was != cells.contains(&(row, it)));
            let mended: Vec<_> = order.iter().map(changed).collect();
            let count = changes.iter().filter(|it| it.row == row).count();
            let fewest = line_cost(&self.line(row, order), *cost);
            let is_mended = count == fewest && line_cost(&mended, Cost::Gaps) == 0;
            if if *cost == Cost::Flips { !is_mended } else { count > 0 } {
                return false;
            }
            let crosses =
                |cut| [&mended[..cut], &mended[cut..]].iter().all(|it| it.contains(&Some(true)));
            cuts.retain(|&cut| self.weights[row as usize] == 0.0 || !crosses(cut));
        }
        let ends = segments.iter().scan(0usize, |end, &length| {
            *end = end.saturating_add(length as usize);
            Some(*end)
        });
        ends.eq(cuts)
    }

    pub fn is_packing(&self, cost: Cost, packing: &Packing) -> bool {
        let mut loads = BTreeMap::new();
        packing.iter().all(|Share { tucker, share }| {
            let mut cells =
                tucker.rows.iter().flat_map(|&r| tucker.columns.iter().map(move |&c| (r, c)));
            (0.0..f64::INFINITY).contains(share)
                && is_tucker(&self.ones, tucker, None)
                && cells.all(|(row, column)| {
                    let load = loads.entry((row, column)).or_insert(0.0);
                    let cell = self.cell(row, column);
                    *load += if cost == Cost::Gaps && cell == Some(true) { 0.0 } else { *share };
                    cell.is_some() && *load <= self.weights[row as usize]
                })
        })
    }
}

/// The least cost over all stretches, the empty one included.
fn line_cost(line: &[Option<bool>], cost: Cost) -> usize {
    let count =
        |cells: &[Option<bool>], value| cells.iter().filter(|&&it| it == Some(value)).count();
    let stretches = (0..=line.len()).flat_map(|end| (0..=end).map(move |start| &line[start..end]));
    let costs =
        stretches.map(|inside| (count(inside, false), count(line, true) - count(inside, true)));
    let allowed = costs.filter(|&(_, ones_outside)| cost == Cost::Flips || ones_outside == 0);
    allowed.map(|(zeros_inside, ones_outside)| zeros_inside + ones_outside).min().unwrap()
}

pub fn options(cost: Cost, effort: u32) -> Options<'static> {
    let mut options = Options::default();
    (options.cost, options.effort) = (cost, effort);
    options
}

pub fn go_on(_: Progress) -> ControlFlow<()> {
    ControlFlow::Continue(())
}
