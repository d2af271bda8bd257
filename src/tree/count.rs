//! The exact number of orders that a tree allows.

use super::product::{LIMB_DIGITS, Product};
use crate::budget::Budget;
use crate::{Arena, Error, GenomeTree, Tree};

/// There are at most `columns` to the power of `columns` orders.
const fn most_digits(columns: u32) -> u64 {
    columns as u64 * ((columns | 1).ilog10() as u64 + 1) + 1
}

/// The bytes that [`count`] needs for a tree of `columns` columns.
pub const fn count_workspace(columns: u32) -> usize {
    let scratch = Tree::extents_budget(columns as u64).or(Product::budget(most_digits(columns)));
    Budget::NONE.array::<u8>(most_digits(columns) + 1).and(scratch).bytes()
}

/// The number of orders that `tree` allows, in decimal. An order and its mirror image count as two.
///
/// Takes time linear in the tree, plus `d` log² `d` for `d` digits. In the arena, a NUL follows the
/// text.
///
/// # Errors
/// [`Error::BadCertificate`] unless `tree` is a tree on its columns.
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`count_workspace`] bytes.
pub fn count<'a>(tree: &Tree<impl AsRef<[u32]>>, arena: &mut Arena<'a>) -> Result<&'a str, Error> {
    count_orders(tree.as_slices().on_line(), arena)
}

pub(crate) fn count_orders<'a>(
    orders: GenomeTree<&[u32]>,
    arena: &mut Arena<'a>,
) -> Result<&'a str, Error> {
    let tree = orders.tree;
    tree.extents(&mut arena.scope())?;
    let room = usize::try_from(most_digits(tree.columns) + 1).unwrap_or(usize::MAX);
    let mut text = arena.list(room)?;
    let arena = &mut arena.scope();
    let mut product = Product::new(room - 1, arena)?;
    orders.factors().try_for_each(|factor| product.times(factor, arena))?;

    let digit = |limb: u32, power| b'0' + (limb / 10u32.pow(power) % 10) as u8;
    let digits = |&limb| (0..LIMB_DIGITS).rev().map(move |power| digit(limb, power));
    text.extend(product.finish(arena)?.iter().rev().flat_map(digits).skip_while(|&it| it == b'0'));
    let length = text.len();
    text.push(0);
    Ok(str::from_utf8(&text.into_slice()[..length]).unwrap_or_default())
}
