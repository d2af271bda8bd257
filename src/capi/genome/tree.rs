//! All orders of a genome: their tree, their number, a listing and a sampler.

use core::ffi::{c_char, c_void};

use super::input::lbcert_genome;
use super::witness::lbcert_genome_witness;
use crate::capi::boundary::{self, Caller, Result, reports_fault, verdict};
use crate::capi::status::lbcert_status;
use crate::capi::tree::{arrange, lbcert_arrangement, lbcert_flat_tree};
use crate::{GenomeOrders, GenomeTree, check, genome};

/// All orders of a genome's columns. Two orders round a circle are the same if they differ only in
/// where they start.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_genome_orders {
    /// Its `columns` counts all leaves: the genome's columns, and after them the ends.
    pub flat: lbcert_flat_tree,
    /// The number of leaves that stand for the end of a chromosome at which telomere rows lie.
    pub end_count: u32,
    /// 1 if the root only collects separate rings, so that the order of its children means nothing.
    pub is_apart: u32,
    pub circle_count: u32,
    /// The nodes whose last child is next to their first, as rising indices into `flat.kinds`.
    pub circles: *const u32,
}

/// The answer of `lbcert_genome_tree`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct lbcert_genome_tree_result {
    /// 1 for yes, 0 for no.
    pub holds: u32,
    /// After an error in the input: the row at fault.
    pub fault: u32,
    /// If it holds.
    pub tree: lbcert_genome_orders,
    /// Otherwise.
    pub witness: lbcert_genome_witness,
}
reports_fault!(lbcert_genome_tree_result);

impl From<GenomeTree<&[u32]>> for lbcert_genome_orders {
    fn from(GenomeTree { tree, ends, circles, is_apart }: GenomeTree<&[u32]>) -> Self {
        Self {
            flat: tree.into(),
            end_count: ends,
            is_apart: is_apart.into(),
            circle_count: circles.len() as u32,
            circles: circles.as_ptr(),
        }
    }
}

impl Caller {
    unsafe fn genome_tree<'a>(&self, it: lbcert_genome_orders) -> Result<GenomeTree<&'a [u32]>> {
        Ok(GenomeTree {
            tree: self.tree(it.flat)?,
            ends: it.end_count,
            circles: self.claimed(it.circles, it.circle_count)?,
            is_apart: verdict(it.is_apart)?,
        })
    }
}

/// The bytes for `lbcert_genome_tree`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_tree_workspace(rows: u32, columns: u32, entries: usize) -> usize {
    genome::tree_workspace(rows, columns, entries)
}

/// Finds the tree of all orders that suit a genome, or a witness that there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_tree(
    genome: *const lbcert_genome,
    workspace: *mut c_void,
    bytes: usize,
    result: *mut lbcert_genome_tree_result,
) -> lbcert_status {
    boundary::solve(workspace, bytes, result, |caller, arena| {
        let mut found = lbcert_genome_tree_result::default();
        match genome::tree(caller.genome(genome)?, arena)? {
            GenomeOrders::Tree(tree) => (found.holds, found.tree) = (1, tree.into()),
            GenomeOrders::Witness(witness) => found.witness = witness.into(),
        }
        Ok(found)
    })
}

/// The bytes for `lbcert_genome_tree_check`.
#[unsafe(no_mangle)]
pub extern "C" fn lbcert_genome_tree_check_workspace(
    rows: u32,
    columns: u32,
    entries: usize,
) -> usize {
    let _ = entries;
    check::genome::workspace(rows, columns)
}

/// As `lbcert_tree_check`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_tree_check(
    genome: *const lbcert_genome,
    result: *const lbcert_genome_tree_result,
    scratch: *mut c_void,
    bytes: usize,
) -> lbcert_status {
    boundary::check(scratch, bytes, |caller, arena| {
        let (genome, result) = (caller.genome(genome)?, caller.read(result)?);
        let answer = match verdict(result.holds)? {
            true => GenomeOrders::Tree(caller.genome_tree(result.tree)?),
            false => GenomeOrders::Witness(caller.genome_witness(result.witness)?),
        };
        Ok(check::genome::tree(genome, &answer, arena)?)
    })
}

/// As `lbcert_tree_count`, in `lbcert_tree_count_workspace(tree->flat.columns)` bytes. For several
/// rings the number is the product of theirs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_tree_count(
    tree: *const lbcert_genome_orders,
    workspace: *mut c_void,
    bytes: usize,
    digits: *mut *const c_char,
) -> lbcert_status {
    boundary::solve(workspace, bytes, digits, |caller, arena| {
        Ok(genome::count(&caller.genome_tree(caller.read(tree)?)?, arena)?.as_ptr().cast())
    })
}

/// As `lbcert_arrangement_new`, in `lbcert_arrangement_workspace(tree->flat.columns)` bytes. Its
/// orders have one ring after the other, and leave out the ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lbcert_genome_arrangement_new(
    tree: *const lbcert_genome_orders,
    workspace: *mut c_void,
    bytes: usize,
    arrangement: *mut *mut lbcert_arrangement,
) -> lbcert_status {
    arrange(workspace, bytes, arrangement, |caller| caller.genome_tree(caller.read(tree)?))
}
