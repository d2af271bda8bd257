//! The exact number of orders that a tree allows.

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error, NodeKind, Tree};

const LIMB_DIGITS: usize = 9;
const LIMB: u64 = 10u64.pow(LIMB_DIGITS as u32);

/// The bytes that [`count`] needs for a tree of `columns` columns.
pub const fn count_workspace(columns: u32) -> usize {
    let limbs = columns as u64 + 1;
    let text = Budget::NONE.array::<u8>(limbs * LIMB_DIGITS as u64 + 1);
    text.and(Tree::extents_budget(columns as u64).or(Budget::NONE.words(1, limbs))).bytes()
}

/// The number of orders that `tree` allows, in decimal. An order and its mirror image count as two.
///
/// Takes time linear in the tree plus quadratic in the number of digits. In the arena, a NUL
/// follows the text.
///
/// # Errors
/// [`Error::BadCertificate`] unless `tree` is a tree on its columns.
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`count_workspace`] bytes.
pub fn count<'a>(tree: &Tree<impl AsRef<[u32]>>, arena: &mut Arena<'a>) -> Result<&'a str, Error> {
    let tree = tree.as_slices();
    tree.extents(&mut arena.scope())?;
    // There are fewer factors than columns, and each is less than a limb.
    let capacity = tree.columns as usize + 1;
    let mut text = arena.list(capacity.saturating_mul(LIMB_DIGITS).saturating_add(1))?;
    let arena = &mut arena.scope();
    let mut limbs = arena.list(capacity)?;
    limbs.push(1);

    let mut batch = 1;
    for (kind, children) in tree.nodes() {
        for factor in 2..=if kind == NodeKind::P { children.len() as u64 } else { 2 } {
            if batch * factor >= LIMB {
                multiply(&mut limbs, core::mem::replace(&mut batch, 1));
            }
            batch *= factor;
        }
    }
    multiply(&mut limbs, batch);

    let digit = |limb: u32, power| b'0' + (limb / 10u32.pow(power) % 10) as u8;
    let digits = |&limb| (0..LIMB_DIGITS as u32).rev().map(move |power| digit(limb, power));
    text.extend(limbs.iter().rev().flat_map(digits).skip_while(|&digit| digit == b'0'));
    let length = text.len();
    text.push(0);
    Ok(str::from_utf8(&text.into_slice()[..length]).unwrap_or_default())
}

/// `limbs` are base-10⁹ digits, the least first; `factor` is less than the base.
fn multiply(limbs: &mut List<u32>, factor: u64) {
    let mut carry = 0;
    for limb in limbs.iter_mut() {
        let product = u64::from(*limb) * factor + carry;
        (*limb, carry) = ((product % LIMB) as u32, product / LIMB);
    }
    if carry > 0 {
        limbs.push(carry as u32);
    }
}
