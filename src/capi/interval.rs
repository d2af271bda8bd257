//! Interval and unit interval graphs.

use core::ffi::c_void;

use super::boundary::{self, Caller, Result, reports_fault, verdict};
use super::inputs::lbcert_graph;
use super::status::lbcert_status;
use super::witnesses::lbcert_obstruction;
use crate::{Graph, Interval, check, interval, unit_interval};

/// The answer of `lbcert_interval`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_interval_result {
    /// 1 for yes, 0 for no.
    pub holds: u32,
    /// After an error in the input: the vertex at fault.
    pub fault: u32,
    /// If it holds: the ends of each vertex's closed interval.
    pub left: *const u32,
    pub right: *const u32,
    /// Otherwise.
    pub obstruction: lbcert_obstruction,
}
reports_fault!(lbcert_interval_result);

/// The bytes for `lbcert_interval`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_interval_workspace(vertices: u32, entries: usize) -> usize {
    interval::workspace(vertices, entries)
}

/// Finds intervals that meet exactly where the graph has edges, or a Lekkerkerker-Boland subgraph.
/// The ends number the maximal cliques from left to right.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_interval(
    graph: *const lbcert_graph,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_interval_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let (holds, [left, right], obstruction) =
            fields(interval::solve(caller.graph(graph)?, arena)?);
        Ok(lbcert_interval_result { holds, fault: 0, left, right, obstruction })
    })
}

/// The bytes for `lbcert_interval_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_interval_check_workspace(vertices: u32, entries: usize) -> usize {
    check::graph_workspace(vertices, entries)
}

/// Checks intervals or a Lekkerkerker-Boland subgraph.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_interval_check(
    graph: *const lbcert_graph,
    result: *const lbcert_interval_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (graph, result) = (caller.graph(graph)?, caller.read(result)?);
        let claim = (result.holds, [result.left, result.right], result.obstruction);
        Ok(check::interval(graph, &answer(caller, graph, claim)?, arena)?)
    })
}

/// The answer of `lbcert_unit_interval`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_unit_interval_result {
    /// 1 for yes, 0 for no.
    pub holds: u32,
    /// After an error in the input: the vertex at fault.
    pub fault: u32,
    /// If it holds: the ends of each vertex's closed interval. All are equally long.
    pub left: *const u64,
    pub right: *const u64,
    /// Otherwise.
    pub obstruction: lbcert_obstruction,
}
reports_fault!(lbcert_unit_interval_result);

/// The bytes for `lbcert_unit_interval`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_unit_interval_workspace(vertices: u32, entries: usize) -> usize {
    unit_interval::workspace(vertices, entries)
}

/// Finds equally long intervals, or a hole, the claw, or the net or tent on 6 vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_unit_interval(
    graph: *const lbcert_graph,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_unit_interval_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let (holds, [left, right], obstruction) =
            fields(unit_interval::solve(caller.graph(graph)?, arena)?);
        Ok(lbcert_unit_interval_result { holds, fault: 0, left, right, obstruction })
    })
}

/// The bytes for `lbcert_unit_interval_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_unit_interval_check_workspace(vertices: u32, entries: usize) -> usize {
    check::graph_workspace(vertices, entries)
}

/// Checks equally long intervals, or a subgraph that rules them out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_unit_interval_check(
    graph: *const lbcert_graph,
    result: *const lbcert_unit_interval_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (graph, result) = (caller.graph(graph)?, caller.read(result)?);
        let claim = (result.holds, [result.left, result.right], result.obstruction);
        Ok(check::unit_interval(graph, &answer(caller, graph, claim)?, arena)?)
    })
}

/// The verdict, the left and right ends, and the obstruction.
type Fields<E> = (u32, [*const E; 2], lbcert_obstruction);

fn fields<E>(answer: Interval<&[u32], &[E]>) -> Fields<E> {
    match answer {
        Interval::Model { left, right } => (1, [left.as_ptr(), right.as_ptr()], <_>::default()),
        Interval::Obstruction(found) => (0, <_>::default(), found.into()),
    }
}

unsafe fn answer<'a, E>(
    caller: &Caller,
    graph: Graph,
    (holds, [left, right], obstruction): Fields<E>,
) -> Result<Interval<&'a [u32], &'a [E]>> {
    let ends = |start| caller.claimed(start, graph.vertices());
    Ok(if verdict(holds)? {
        Interval::Model { left: ends(left)?, right: ends(right)? }
    } else {
        Interval::Obstruction(caller.obstruction(obstruction)?)
    })
}
