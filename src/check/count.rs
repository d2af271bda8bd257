//! Is this the number of orders that the tree allows?

use super::require;
use crate::{Arena, Error, GenomeTree, MAX_SIZE, NodeKind, Tree};

/// The three largest primes below 2³².
///
/// The true count is a product of numbers up to `MAX_SIZE`. A smaller prime could divide it, and
/// would then give the remainder 0 for any count that is wrong by a factor.
const PRIMES: [u32; 3] = [4_294_967_291, 4_294_967_279, 4_294_967_231];
const _: () = assert!(PRIMES[2] > MAX_SIZE);

/// Checks, modulo three primes, that `digits` is the number of orders that `tree` allows.
///
/// The tree allows `k!` arrangements of each P-node with `k` children, and two of each Q-node. This
/// multiplies their remainders, and shares no arithmetic with [`tree::count`](crate::tree::count).
/// It takes time linear in the tree and the digits.
///
/// Passing makes the number very likely right, but does not prove it. A wrong number passes exactly
/// when it differs from the right one by a multiple of all three primes, whose product is about 7.9
/// × 10²⁸. An accident is very unlikely to do that, but the primes are fixed, so a number built to
/// agree modulo them would pass. Where someone may have forged the number, compute it again with
/// `tree::count`. Whether the tree suits a matrix is checked by [`tree`](super::tree()).
///
/// ```
/// use core::mem::MaybeUninit;
/// use lbcert::{Arena, Error, Lists, NodeKind, Tree, check};
///
/// // One P-node over three columns.
/// let children = Lists { starts: &[0, 3][..], items: &[0, 1, 2][..] };
/// let tree = Tree { columns: 3, kinds: &[NodeKind::P as u32][..], children };
/// let mut buffer = [MaybeUninit::uninit(); check::matrix_workspace(0, 3)];
/// let arena = &mut Arena::new(&mut buffer);
/// assert_eq!(check::count(&tree, "6", arena), Ok(()));
/// assert_eq!(check::count(&tree, "3", arena), Err(Error::BadCertificate));
/// ```
///
/// # Errors
/// [`Error::BadCertificate`] if the remainders differ, if `tree` is not a tree on its columns, or
/// if `digits` is empty, starts with a zero or holds anything but `0` to `9`.
/// [`Error::WorkspaceTooSmall`], unless `arena` has [`matrix_workspace`](super::matrix_workspace)
/// bytes for the tree's columns and any number of rows.
pub fn count(tree: &Tree<impl AsRef<[u32]>>, digits: &str, arena: &mut Arena) -> Result<(), Error> {
    check(tree.as_slices().on_line(), digits.as_bytes(), arena)
}

pub(super) fn check(
    orders: GenomeTree<&[u32]>,
    digits: &[u8],
    arena: &mut Arena,
) -> Result<(), Error> {
    require(matches!(digits, [b'1'..=b'9', ..]) && digits.iter().all(u8::is_ascii_digit))?;
    orders.tree.extents(&mut arena.scope())?;

    let mut claimed = Remainders([0; 3]);
    for digit in digits {
        claimed.multiply_and_add(10, digit - b'0');
    }
    let mut actual = Remainders([1; 3]);
    for (kind, moving) in orders.freedoms() {
        match kind {
            NodeKind::P => (1..=moving as u32).for_each(|k| actual.multiply_and_add(k, 0)),
            NodeKind::Q => actual.multiply_and_add(if moving < 2 { 1 } else { 2 }, 0),
        }
    }
    require(claimed == actual)
}

/// A number, known only by its remainder modulo each of [`PRIMES`].
#[derive(PartialEq)]
struct Remainders([u32; 3]);

impl Remainders {
    fn multiply_and_add(&mut self, factor: u32, term: u8) {
        for (remainder, prime) in self.0.iter_mut().zip(PRIMES) {
            let value = u64::from(*remainder) * u64::from(factor) + u64::from(term);
            // No prime is 0. The checked form only keeps a path to a panic out of the code.
            *remainder = value.checked_rem(prime.into()).unwrap_or(0) as u32;
        }
    }
}
