//! Second proofs, read off a witness: odd cycles and asteroidal triples.

use core::ffi::c_void;

use super::boundary::{self, Failure, Output, verdict};
use super::inputs::{lbcert_graph, lbcert_matrix};
use super::status::{LBCERT_NONE, lbcert_status};
use super::witnesses::{lbcert_obstruction, lbcert_tucker};
use crate::budget::Budget;
use crate::{Asteroidal, OddCycleStep, c1p, check, interval};

/// A node of an odd cycle in the incompatibility graph, with the edge to the next node.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_odd_cycle_step {
    /// Two columns, read as "the first lies left of the second".
    pub pair: [u32; 2],
    /// The row that forbids this pair together with the next, or `LBCERT_NONE` if the next is this
    /// one reversed. A row forbids (a, b) with (b, c) when it has a and c but not b.
    pub row: u32,
}

/// The answer of `lbcert_odd_cycle`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_odd_cycle_result {
    pub step_count: u32,
    /// The first follows the last.
    pub steps: *const lbcert_odd_cycle_step,
}
impl Output for lbcert_odd_cycle_result {}

/// The answer of `lbcert_asteroidal`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_asteroidal_result {
    /// 1, or 0 for a hole or a claw.
    pub found: u32,
    pub triple: [u32; 3],
    /// The number of vertices on each path.
    pub path_counts: [u32; 3],
    /// Path `i` joins the other two, ends included, and avoids `triple[i]` and its neighbours.
    pub paths: [*const u32; 3],
}
impl Output for lbcert_asteroidal_result {}

/// The bytes for `lbcert_odd_cycle`, given the submatrix's `row_count`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_odd_cycle_workspace(row_count: u32) -> usize {
    // The steps and their translation, which is no larger.
    c1p::odd_cycle_workspace(row_count).saturating_mul(2)
}

/// Writes down a shortest odd cycle of a Tucker submatrix's incompatibility graph: a second proof
/// that no order exists. `LBCERT_BAD_CERTIFICATE` if the family has no member of that size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_odd_cycle(
    tucker: *const lbcert_tucker,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_odd_cycle_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let cycle = c1p::odd_cycle(&caller.tucker(caller.read(tucker)?)?, arena)?;
        let mut steps = arena.list(cycle.len())?;
        steps.extend(cycle.iter().map(|&OddCycleStep { pair, row }| lbcert_odd_cycle_step {
            pair,
            row: row.unwrap_or(LBCERT_NONE),
        }));
        let steps = steps.into_slice();
        Ok(lbcert_odd_cycle_result { step_count: steps.len() as u32, steps: steps.as_ptr() })
    })
}

/// The bytes for `lbcert_odd_cycle_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_odd_cycle_check_workspace(
    rows: u32,
    columns: u32,
    step_count: u32,
) -> usize {
    let checking = check::odd_cycle_workspace(rows, columns, step_count as usize);
    Budget::of(checking).array::<OddCycleStep>(step_count as u64).bytes()
}

/// Checks that the cycle is odd, and that no two neighbouring pairs on it can hold together.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_odd_cycle_check(
    matrix: *const lbcert_matrix,
    result: *const lbcert_odd_cycle_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (matrix, result) = (caller.matrix(matrix)?, caller.read(result)?);
        let steps = caller.claimed(result.steps, result.step_count)?;
        let cycle = arena.take(steps.len(), OddCycleStep { pair: [0; 2], row: None })?;
        for (to, &lbcert_odd_cycle_step { pair, row }) in cycle.iter_mut().zip(steps) {
            *to = OddCycleStep { pair, row: (row != LBCERT_NONE).then_some(row) };
        }
        Ok(check::odd_cycle(matrix, cycle, arena)?)
    })
}

/// The bytes for `lbcert_asteroidal`, given the subgraph's `vertex_count`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_asteroidal_workspace(vertex_count: u32) -> usize {
    interval::asteroidal_workspace(vertex_count)
}

/// Writes down the asteroidal triple of a Lekkerkerker-Boland subgraph: a second proof that no
/// intervals exist. `LBCERT_BAD_CERTIFICATE` if the family has no member of that size.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_asteroidal(
    obstruction: *const lbcert_obstruction,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_asteroidal_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let found = interval::asteroidal(&caller.obstruction(caller.read(obstruction)?)?, arena)?;
        Ok(found.map_or_else(<_>::default, |Asteroidal { triple, paths }| {
            let path_counts = paths.map(|path| path.len() as u32);
            lbcert_asteroidal_result {
                found: 1,
                triple,
                path_counts,
                paths: paths.map(<[_]>::as_ptr),
            }
        }))
    })
}

/// The bytes for `lbcert_asteroidal_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_asteroidal_check_workspace(vertices: u32, entries: usize) -> usize {
    check::graph_workspace(vertices, entries)
}

/// Checks a triple and its paths. A result that found none proves nothing, and fails.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_asteroidal_check(
    graph: *const lbcert_graph,
    result: *const lbcert_asteroidal_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (graph, result) = (caller.graph(graph)?, caller.read(result)?);
        if !verdict(result.found)? {
            return Err(Failure::FORGED);
        }
        let mut paths = [&[][..]; 3];
        for (path, (start, count)) in
            paths.iter_mut().zip(result.paths.into_iter().zip(result.path_counts))
        {
            *path = caller.claimed(start, count)?;
        }
        Ok(check::asteroidal(graph, &Asteroidal { triple: result.triple, paths }, arena)?)
    })
}
