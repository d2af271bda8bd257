//! Tucker submatrices and forbidden subgraphs.

use core::ffi::c_char;

use super::boundary::{Caller, Failure, Output, Result};
use crate::{Obstruction, ObstructionFamily, Tucker, TuckerFamily};

/// k x k, k >= 3: path(k-1), {0, k-1}. Here path(t) stands for the rows {0,1}, {1,2}, ..., {t-1,t}.
pub const LBCERT_TUCKER_I: u32 = 1;
/// k x k, k >= 4: path(k-2), {0..k-3, k-1}, {1..k-1}.
pub const LBCERT_TUCKER_II: u32 = 2;
/// k x (k+1), k >= 3: path(k-1), {1..k-2, k}.
pub const LBCERT_TUCKER_III: u32 = 3;
/// 4 x 6: {0,1}, {2,3}, {4,5}, {1,3,5}.
pub const LBCERT_TUCKER_IV: u32 = 4;
/// 4 x 5: {0,1}, {0,1,2,3}, {2,3}, {0,3,4}.
pub const LBCERT_TUCKER_V: u32 = 5;

/// 7 vertices: 0-3 1-3 2-3 0-4 1-5 2-6.
pub const LBCERT_LONG_CLAW: u32 = 1;
/// 7 vertices: 0-1 0-3 0-4 1-2 1-3 1-4 1-5 2-3 2-5 3-6.
pub const LBCERT_UMBRELLA: u32 = 2;
/// n >= 4 vertices: the cycle 0, 1, ..., n-1.
pub const LBCERT_HOLE: u32 = 3;
/// k + 3 >= 6 vertices: the path 0..k-2; k-1 joined to all of it; k joined to 0, k+1 to k-2, and
/// k+2 to k-1.
pub const LBCERT_NET: u32 = 4;
/// k + 3 >= 6 vertices: the path 0..k-3; k-2 and k-1 joined to each other and to all of it; k
/// joined to 0 and k-2, k+1 to k-3 and k-1, and k+2 to k-2 and k-1.
pub const LBCERT_TENT: u32 = 5;
/// 4 vertices: 0-1 0-2 0-3. It rules out unit intervals only.
pub const LBCERT_CLAW: u32 = 6;

/// Rows and columns of the input that no order suits, listed as in their family's pattern.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_tucker {
    /// `LBCERT_TUCKER_I` to `LBCERT_TUCKER_V`.
    pub family: u32,
    pub row_count: u32,
    pub column_count: u32,
    pub rows: *const u32,
    pub columns: *const u32,
}
impl Output for lbcert_tucker {}

/// Vertices of the input that induce a forbidden graph, listed as in its family's pattern.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_obstruction {
    /// `LBCERT_LONG_CLAW` to `LBCERT_CLAW`.
    pub family: u32,
    pub vertex_count: u32,
    pub vertices: *const u32,
}

impl From<Tucker<&[u32]>> for lbcert_tucker {
    fn from(Tucker { family, rows, columns }: Tucker<&[u32]>) -> Self {
        Self {
            family: family as u32,
            row_count: rows.len() as u32,
            column_count: columns.len() as u32,
            rows: rows.as_ptr(),
            columns: columns.as_ptr(),
        }
    }
}

impl From<Obstruction<&[u32]>> for lbcert_obstruction {
    fn from(Obstruction { family, vertices }: Obstruction<&[u32]>) -> Self {
        let vertex_count = vertices.len() as u32;
        Self { family: family as u32, vertex_count, vertices: vertices.as_ptr() }
    }
}

fn tucker_family(number: u32) -> Option<TuckerFamily> {
    Some(match number {
        LBCERT_TUCKER_I => TuckerFamily::I,
        LBCERT_TUCKER_II => TuckerFamily::II,
        LBCERT_TUCKER_III => TuckerFamily::III,
        LBCERT_TUCKER_IV => TuckerFamily::IV,
        LBCERT_TUCKER_V => TuckerFamily::V,
        _ => return None,
    })
}

fn obstruction_family(number: u32) -> Option<ObstructionFamily> {
    Some(match number {
        LBCERT_LONG_CLAW => ObstructionFamily::LongClaw,
        LBCERT_UMBRELLA => ObstructionFamily::Umbrella,
        LBCERT_HOLE => ObstructionFamily::Hole,
        LBCERT_NET => ObstructionFamily::Net,
        LBCERT_TENT => ObstructionFamily::Tent,
        LBCERT_CLAW => ObstructionFamily::Claw,
        _ => return None,
    })
}

impl Caller {
    pub(super) unsafe fn tucker<'a>(&self, tucker: lbcert_tucker) -> Result<Tucker<&'a [u32]>> {
        Ok(Tucker {
            family: tucker_family(tucker.family).ok_or(Failure::FORGED)?,
            rows: self.claimed(tucker.rows, tucker.row_count)?,
            columns: self.claimed(tucker.columns, tucker.column_count)?,
        })
    }

    pub(super) unsafe fn obstruction<'a>(
        &self,
        obstruction: lbcert_obstruction,
    ) -> Result<Obstruction<&'a [u32]>> {
        Ok(Obstruction {
            family: obstruction_family(obstruction.family).ok_or(Failure::FORGED)?,
            vertices: self.claimed(obstruction.vertices, obstruction.vertex_count)?,
        })
    }
}

/// "I" to "V", or "unknown", as a static string.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_tucker_family_name(family: u32) -> *const c_char {
    tucker_family(family).map_or(c"unknown", TuckerFamily::c_name).as_ptr()
}

/// "long-claw", "umbrella", "hole", "net", "tent", "claw" or "unknown", as a static string.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_obstruction_family_name(family: u32) -> *const c_char {
    obstruction_family(family).map_or(c"unknown", ObstructionFamily::c_name).as_ptr()
}

/// 1 if the member of `family` with `row_count` rows has a 1 in its row `i` and column `j`, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_tucker_has_one(family: u32, row_count: u32, i: u32, j: u32) -> u32 {
    let has_one = |it: TuckerFamily| it.entry(row_count as usize, i as usize, j as usize);
    tucker_family(family).is_some_and(has_one).into()
}

/// 1 if the member of `family` with `vertex_count` vertices joins its vertices `i` and `j`, else 0.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_obstruction_has_edge(
    family: u32,
    vertex_count: u32,
    i: u32,
    j: u32,
) -> u32 {
    let joins = |it: ObstructionFamily| it.joins(vertex_count as usize, i as usize, j as usize);
    obstruction_family(family).is_some_and(joins).into()
}
