//! One hitting-set problem, handed to `microlp`.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::time::Duration;

use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions};

use super::progress::Halt;

/// Weights that differ by less than this fraction may count as equal.
pub(super) const TOLERANCE: f64 = 1e-13;

/// The solver's tolerances are absolute, near 10⁻⁸. With the known solution scaled to weigh about
/// this much, they are below `TOLERANCE`, and rounding errors are below them.
const SCALED_WEIGHT: f64 = (1 << 24) as f64;

/// A solution lighter than this fraction of the known one is proven again at its own scale.
const RESCALE_BELOW: f64 = 1.0 / 16.0;

/// How long the solver runs between two reports.
const SLICE: Duration = Duration::from_millis(40);

/// Rows of which every repair drops at least `drop`. A set of rows that does so *hits* them.
pub(super) struct Clash {
    pub rows: Vec<u32>,
    pub drop: usize,
}

/// The lightest set of rows that hits each of `sets`. `known` hits them all, and is rising.
/// `report` is told lower bounds.
pub(super) fn solve(
    sets: &[&Clash],
    weights: &[f64],
    known: &[u32],
    report: &mut dyn FnMut(f64) -> Result<(), Halt>,
) -> Result<Vec<u32>, Halt> {
    if let [only] = sets {
        let mut rows = only.rows.clone();
        rows.sort_by(|&a, &b| weights[a as usize].total_cmp(&weights[b as usize]));
        rows.truncate(only.drop);
        return Ok(rows);
    }
    let weight = |rows: &[u32]| rows.iter().map(|&row| weights[row as usize]).sum::<f64>();
    let mut best: Vec<u32> = sets.iter().flat_map(|set| &set.rows).copied().collect();
    best.retain(|row| known.binary_search(row).is_ok());
    best.sort_unstable();
    best.dedup();
    while let ceiling = weight(&best)
        && ceiling > 0.0
    {
        let found = improve(sets, weights, &best, ceiling, report)?;
        if weight(&found) < ceiling {
            best = found;
        }
        if weight(&best) >= ceiling * RESCALE_BELOW {
            break;
        }
    }
    Ok(best)
}

/// Solves the program in the scale of `start`, which weighs `ceiling`.
fn improve(
    sets: &[&Clash],
    weights: &[f64],
    start: &[u32],
    ceiling: f64,
    report: &mut dyn FnMut(f64) -> Result<(), Halt>,
) -> Result<Vec<u32>, Halt> {
    // A power of two keeps whole multiples whole, which the solver uses to round its bounds.
    let unit = ceiling.log2().floor().min(f64::from(f64::MAX_EXP - 1)).exp2();
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut variables = BTreeMap::new();
    for set in sets {
        let affordable = set.rows.iter().filter(|&&row| weights[row as usize] <= ceiling);
        let term = |&row: &u32| {
            let cost = weights[row as usize] / unit * SCALED_WEIGHT;
            (*variables.entry(row).or_insert_with(|| problem.add_binary_var(cost)), 1.0)
        };
        let terms: Vec<_> = affordable.map(term).collect();
        problem.add_constraint(terms, ComparisonOp::Ge, set.drop as f64);
    }

    let mut options = SolveOptions::default();
    let is_in_start = |row| f64::from(u8::from(start.binary_search(row).is_ok()));
    options.warm_start = Some(variables.iter().map(|(row, &it)| (it, is_in_start(row))).collect());
    options.time_limit = Some(SLICE);
    options.int_tol = 1e-9;
    options.tolerances.prune_epsilon = TOLERANCE;
    let mut outcome = problem.solve_with(options).map_err(|_| Halt::Unsolved)?;
    while !outcome.is_optimal() {
        // Shaved, since a bound in mid-search has not been through the solver's final checks.
        let bound = outcome.stats().best_bound.unwrap_or(0.0) / SCALED_WEIGHT - 1e-9;
        report(bound.max(0.0) * unit)?;
        outcome = outcome.resume().map_err(|_| Halt::Unsolved)?;
    }

    let solution = outcome.solution().ok_or(Halt::Unsolved)?;
    variables.retain(|_, &mut variable| solution.var_value(variable) > 0.5);
    let hits = |set: &Clash| set.rows.iter().filter(|row| variables.contains_key(row)).count();
    let hits_all = sets.iter().all(|set| hits(set) >= set.drop);
    hits_all.then(|| variables.into_keys().collect()).ok_or(Halt::Unsolved)
}
