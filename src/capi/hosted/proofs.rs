//! The proofs of a repair: the steps of a branching proof, and the bound that they show.

use crate::capi::boundary::{Failure, Result};
use crate::{Arena, Items, Removal, Step, Witness, check};

/// The item `index` hands its weight to the item `twin`. They are equal rows or columns, or
/// vertices with the same neighbours, themselves included.
pub const LBCERT_STEP_TWIN: u32 = 1;
/// Opens a tree, each leaf of which must reach `amount`. If that and the weights of the tree's items
/// are all whole, anything above `amount - 1` will do.
pub const LBCERT_STEP_PART: u32 = 2;
/// A node with two subtrees. The item `index` is dropped in the first, and kept in the second.
pub const LBCERT_STEP_BRANCH: u32 = 3;
/// The next leaf gives the witness `index` the share `amount`. It counts once for each item that the
/// witness costs, less once for each of the witness's items that was dropped on the way here.
pub const LBCERT_STEP_SHARE: u32 = 4;
/// A leaf. It reaches the weight that was dropped on the way to it, plus its shares, less whatever
/// they put on an undecided item beyond that item's weight.
pub const LBCERT_STEP_LEAF: u32 = 5;

/// A step of a branching proof. The proof is any number of twins, and then any number of trees that
/// have no item in common, each depth first. No repair weighs less than all the trees' amounts.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lbcert_step {
    /// `LBCERT_STEP_TWIN` to `LBCERT_STEP_LEAF`, which say what the other fields mean.
    pub kind: u32,
    pub index: u32,
    pub twin: u32,
    pub amount: f64,
}

impl From<&Step> for lbcert_step {
    fn from(step: &Step) -> Self {
        let (kind, index, twin, amount) = match *step {
            Step::Twin { item, of } => (LBCERT_STEP_TWIN, item, of, 0.0),
            Step::Part { least } => (LBCERT_STEP_PART, 0, 0, least),
            Step::Branch { item } => (LBCERT_STEP_BRANCH, item, 0, 0.0),
            Step::Share { witness, share } => (LBCERT_STEP_SHARE, witness, 0, share),
            Step::Leaf => (LBCERT_STEP_LEAF, 0, 0, 0.0),
        };
        Self { kind, index, twin, amount }
    }
}

impl lbcert_step {
    pub(super) fn claimed(&self) -> Result<Step> {
        Ok(match self.kind {
            LBCERT_STEP_TWIN => Step::Twin { item: self.index, of: self.twin },
            LBCERT_STEP_PART => Step::Part { least: self.amount },
            LBCERT_STEP_BRANCH => Step::Branch { item: self.index },
            LBCERT_STEP_SHARE => Step::Share { witness: self.index, share: self.amount },
            LBCERT_STEP_LEAF => Step::Leaf,
            _ => return Err(Failure::FORGED),
        })
    }
}

/// The better bound of a packing and a branching proof, either of which may be empty.
pub(super) fn proven_by<L: AsRef<[u32]>, E>(
    items: Items,
    weights: Option<&[f64]>,
    removal: &Removal<L, E>,
    packing: &[(Witness<L>, f64)],
    (witnesses, steps): (&[Witness<L>], &[Step]),
    arena: &mut Arena,
) -> Result<f64> {
    let (dropped, mut bound) = (removal.dropped.as_ref(), 0.0);
    if !packing.is_empty() {
        bound = check::packed(items, weights, dropped, packing, arena)?;
    }
    if !(steps.is_empty() && witnesses.is_empty()) {
        bound = bound.max(check::branching(items, weights, dropped, witnesses, steps, arena)?);
    }
    // The repair itself shows that anything beyond its weight is rounding.
    Ok(bound.min(removal.dropped_weight))
}
