//! Chordal graphs.

use core::ffi::c_void;

use super::boundary::{self, Caller, Failure, Result, reports_fault, verdict};
use super::inputs::{lbcert_graph, lbcert_matrix};
use super::status::lbcert_status;
use super::witnesses::lbcert_obstruction;
use crate::{Chordal, Graph, Lists, Matrix, check, chordal};

/// The answer of `lbcert_chordal`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_chordal_result {
    /// 1 for yes, 0 for no.
    pub holds: u32,
    /// After an error in the input: the vertex at fault.
    pub fault: u32,
    /// If it holds: every vertex, such that each one's later neighbours form a clique.
    pub elimination: *const u32,
    /// If it holds: a row for each maximal clique, and a column for each vertex.
    pub cliques: lbcert_matrix,
    /// Otherwise: a hole.
    pub obstruction: lbcert_obstruction,
}
reports_fault!(lbcert_chordal_result);

impl Caller {
    pub(super) unsafe fn cliques<'a>(
        &self,
        graph: Graph,
        lbcert_matrix { rows, columns, starts, entries }: lbcert_matrix,
    ) -> Result<Lists<&'a [u32]>> {
        if columns != graph.vertices() {
            return Err(Failure::FORGED);
        }
        self.lists(rows, starts, entries).map_err(Failure::in_certificate)
    }
}

/// The bytes for `lbcert_chordal`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_chordal_workspace(vertices: u32, entries: usize) -> usize {
    chordal::workspace(vertices, entries)
}

/// Finds an elimination order and the maximal cliques, or a hole.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_chordal(
    graph: *const lbcert_graph,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_chordal_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let graph = caller.graph(graph)?;
        Ok(match chordal::solve(graph, arena)? {
            Chordal::Elimination { order, cliques } => lbcert_chordal_result {
                holds: 1,
                elimination: order.as_ptr(),
                cliques: Matrix::trusted(graph.vertices(), cliques.starts, cliques.items).into(),
                ..<_>::default()
            },
            Chordal::Obstruction(hole) => {
                lbcert_chordal_result { obstruction: hole.into(), ..<_>::default() }
            }
        })
    })
}

/// The bytes for `lbcert_chordal_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_chordal_check_workspace(vertices: u32, entries: usize) -> usize {
    check::graph_workspace(vertices, entries)
}

/// Checks an elimination order and that the cliques are exactly the maximal ones, or checks a hole.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_chordal_check(
    graph: *const lbcert_graph,
    result: *const lbcert_chordal_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (graph, result) = (caller.graph(graph)?, caller.read(result)?);
        let answer = if verdict(result.holds)? {
            let cliques = caller.cliques(graph, result.cliques)?;
            let order = caller.claimed(result.elimination, graph.vertices())?;
            Chordal::Elimination { order, cliques }
        } else {
            Chordal::Obstruction(caller.obstruction(result.obstruction)?)
        };
        Ok(check::chordal(graph, &answer, arena)?)
    })
}
