//! Stable sorts in linear time. They cannot panic, since the checkers use them too, and unlike those
//! of the standard library they do not recurse.

use core::mem;

use crate::budget::Budget;
use crate::{Arena, Error};

/// Copies `items` to `sorted` by rising `key`, which must be below the number of `cursors`.
#[inline]
pub(crate) fn counting_sort<T: Copy>(
    items: &[T],
    sorted: &mut [T],
    cursors: &mut [u32],
    key: impl Fn(&T) -> usize,
) {
    cursors.fill(0);
    for item in items {
        if let Some(count) = cursors.get_mut(key(item)) {
            *count += 1;
        }
    }
    // Each count becomes the place of the first item with that key.
    cursors.iter_mut().fold(0, |start, cursor| start + mem::replace(cursor, start));
    for item in items {
        if let Some(cursor) = cursors.get_mut(key(item))
            && let Some(slot) = sorted.get_mut(*cursor as usize)
        {
            *slot = *item;
            *cursor += 1;
        }
    }
}

/// A list of this length is still sorted quickly by [`sort_few`].
pub(crate) const FEW: usize = 64;

/// Sorts by insertion, so it is for lists of at most [`FEW`] values.
#[inline]
pub(crate) fn sort_few(values: &mut [u32]) {
    for last in 1..values.len() {
        // Each place keeps the smaller value and passes the larger on, with no branch to mispredict.
        let mut carried = values[last];
        for value in &mut values[..last] {
            (*value, carried) = (carried.min(*value), carried.max(*value));
        }
        values[last] = carried;
    }
}

/// The scratch of [`radix_sort`] for `count` items.
pub(crate) const fn radix_budget<T>(count: u64, digit_bits: u32) -> Budget {
    Budget::NONE.array::<T>(count).words(1, 1 << digit_bits)
}

/// Sorts `items` by rising `key`, `digit_bits` bits at a time. Wider digits take fewer passes and
/// more scratch. Keeps nothing in `arena`.
pub(crate) fn radix_sort<T: Copy + Default>(
    items: &mut [T],
    digit_bits: u32,
    key: impl Fn(&T) -> u64,
    arena: &mut Arena,
) -> Result<(), Error> {
    let arena = &mut arena.scope();
    let (spare, cursors) =
        (arena.take(items.len(), T::default())?, arena.take(1 << digit_bits, 0)?);
    let first = items.first().map_or(0, &key);
    let varying_bits = items.iter().fold(0, |bits, item| bits | (key(item) ^ first));

    let (mut from, mut to, mut is_in_spare) = (items, spare, false);
    for shift in (0..u64::BITS).map(|pass| pass * digit_bits).take_while(|&shift| shift < u64::BITS)
    {
        let digit = |key: u64| (key >> shift) as usize & ((1 << digit_bits) - 1);
        // A digit on which all keys agree needs no pass.
        if digit(varying_bits) != 0 {
            counting_sort(from, to, cursors, |item| digit(key(item)));
            (from, to, is_in_spare) = (to, from, !is_in_spare);
        }
    }
    if is_in_spare {
        to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use alloc::vec;
    use alloc::vec::Vec;
    use core::mem::MaybeUninit;

    use super::*;

    #[test]
    fn the_radix_sort_is_stable_whichever_digits_vary() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let varying = (0..random.u32(..12)).fold(0, |bits, _| bits | 1 << random.u32(..64));
            let fixed = random.u64(..);
            let mut items: Vec<(u64, u32)> =
                (0..random.u32(..40)).map(|at| (fixed ^ (random.u64(..) & varying), at)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);

            let digit_bits = random.u32(1..12);
            let bytes = radix_budget::<(u64, u32)>(items.len() as u64, digit_bits).bytes();
            let mut buffer = vec![MaybeUninit::uninit(); bytes];
            radix_sort(&mut items, digit_bits, |item| item.0, &mut Arena::new(&mut buffer))
                .unwrap();
            assert_eq!(items, expected);
        }
    }
}
