//! Matrices and graphs, and the helpers that build them.

use core::ffi::c_void;

use super::boundary::{self, Caller, Result, reports_fault};
use super::status::lbcert_status;
use crate::{Error, Graph, MAX_SIZE, Matrix};

/// A 0/1 matrix as compressed sparse rows: row `r` has its ones in the columns
/// `entries[starts[r]]` up to, but not including, `entries[starts[r + 1]]`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_matrix {
    pub rows: u32,
    pub columns: u32,
    /// `rows + 1` offsets into `entries`, from 0.
    pub starts: *const u32,
    /// Column numbers, in any order. Repeats count once.
    pub entries: *const u32,
}

/// An undirected graph as adjacency lists, laid out like the rows of a matrix.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_graph {
    pub vertices: u32,
    /// `vertices + 1` offsets into `neighbors`, from 0.
    pub starts: *const u32,
    /// Each edge from both ends, in any order. Loops and repeats are ignored.
    pub neighbors: *const u32,
}

/// A matrix that the library built.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_matrix_result {
    /// After an error in the input: the pair or row at fault.
    pub fault: u32,
    pub matrix: lbcert_matrix,
}
reports_fault!(lbcert_matrix_result);

/// A graph that the library built.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_graph_result {
    /// After an error in the input: the edge at fault.
    pub fault: u32,
    pub graph: lbcert_graph,
}
reports_fault!(lbcert_graph_result);

impl From<Matrix<'_>> for lbcert_matrix {
    fn from(matrix: Matrix) -> Self {
        let (starts, entries) = (matrix.starts().as_ptr(), matrix.entries().as_ptr());
        Self { rows: matrix.rows(), columns: matrix.columns(), starts, entries }
    }
}

impl Caller {
    pub(super) unsafe fn matrix<'a>(&self, matrix: *const lbcert_matrix) -> Result<Matrix<'a>> {
        self.matrix_arrays(self.read(matrix)?)
    }

    pub(super) unsafe fn matrix_arrays<'a>(&self, matrix: lbcert_matrix) -> Result<Matrix<'a>> {
        let lbcert_matrix { rows, columns, starts, entries } = matrix;
        if columns > MAX_SIZE {
            return Err(Error::TooLarge.into());
        }
        let lists = self.lists(rows, starts, entries)?;
        Ok(Matrix::trusted(columns, lists.starts, lists.items).with_entries_in_range()?)
    }

    pub(super) unsafe fn graph<'a>(&self, graph: *const lbcert_graph) -> Result<Graph<'a>> {
        let lbcert_graph { vertices, starts, neighbors } = self.read(graph)?;
        let square =
            lbcert_matrix { rows: vertices, columns: vertices, starts, entries: neighbors };
        Ok(Graph { adjacency: self.matrix_arrays(square)? })
    }

    /// `count` pairs that will take `entries_each` entries.
    unsafe fn pairs<'a>(
        &self,
        pairs: *const u32,
        count: usize,
        entries_each: u32,
    ) -> Result<&'a [[u32; 2]]> {
        if count > (u32::MAX / entries_each) as usize {
            return Err(Error::TooLarge.into());
        }
        self.array(pairs.cast(), count)
    }
}

/// The bytes in which to build a matrix of `rows` rows and `entries` entries.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_matrix_workspace(rows: u32, entries: usize) -> usize {
    Matrix::workspace(rows, entries)
}

/// Builds the matrix with a 1 in row `pairs[2 * i]` and column `pairs[2 * i + 1]`, for each `i`
/// below `count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_matrix_from_pairs(
    rows: u32,
    columns: u32,
    pairs: *const u32,
    count: usize,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_matrix_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let matrix = Matrix::from_pairs(rows, columns, caller.pairs(pairs, count, 1)?, arena)?;
        Ok(lbcert_matrix_result { fault: 0, matrix: matrix.into() })
    })
}

/// Builds the transpose, in `lbcert_matrix_workspace(matrix->columns, entries)` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_matrix_transpose(
    matrix: *const lbcert_matrix,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_matrix_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let transpose = caller.matrix(matrix)?.transpose(arena)?;
        Ok(lbcert_matrix_result { fault: 0, matrix: transpose.into() })
    })
}

/// The bytes in which to build a graph from `edges` edges.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_graph_workspace(vertices: u32, edges: usize) -> usize {
    Graph::workspace(vertices, edges)
}

/// Builds the graph that joins `edges[2 * i]` and `edges[2 * i + 1]`, for each `i` below `count`.
/// An edge may be given in either direction or both. The graph has `2 * count` entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_graph_from_edges(
    vertices: u32,
    edges: *const u32,
    count: usize,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_graph_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let graph = Graph::from_edges(vertices, caller.pairs(edges, count, 2)?, arena)?;
        let (starts, neighbors) = (graph.starts().as_ptr(), graph.entries().as_ptr());
        Ok(lbcert_graph_result { fault: 0, graph: lbcert_graph { vertices, starts, neighbors } })
    })
}
