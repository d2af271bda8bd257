//! A product of millions of small factors, in decimal.
//!
//! A million columns in no row have 5.6 million digits' worth of orders, which one factor at a time
//! would take hours. So partial products wait on a stack until one of like length comes, and the two
//! are multiplied by a number-theoretic transform.

use crate::arena::List;
use crate::budget::Budget;
use crate::{Arena, Error};

/// Small enough that no sum in a convolution of 2³⁰ limbs reaches `PRIME`.
pub(super) const LIMB_DIGITS: u32 = 5;
const LIMB: u64 = 10u64.pow(LIMB_DIGITS);

/// Up to this length a partial product takes its factors one at a time.
const SHORT: usize = 60;

/// Each finished number on the stack is over twice as long as the next.
const DEPTH: usize = 32;

pub(super) struct Product<'a> {
    /// The partial products end to end, each with its least limb first.
    limbs: List<'a, u32>,
    /// Where each one starts. The last still takes factors.
    starts: heapless::Vec<usize, DEPTH>,
}

impl<'a> Product<'a> {
    /// Each partial product may waste part of a limb.
    const fn most_limbs(digits: u64) -> u64 {
        digits / LIMB_DIGITS as u64 + DEPTH as u64
    }

    pub const fn budget(digits: u64) -> Budget {
        let limbs = Self::most_limbs(digits);
        let transform = Budget::NONE.array::<u64>(limbs.next_power_of_two());
        transform.and(transform).words(1, limbs)
    }

    /// The number 1, with room to grow to `digits` digits.
    pub fn new(digits: usize, arena: &mut Arena<'a>) -> Result<Self, Error> {
        let mut limbs = arena.list(Self::most_limbs(digits as u64) as usize)?;
        limbs.push(1);
        Ok(Self { limbs, starts: heapless::Vec::from_array([0]) })
    }

    pub fn times(&mut self, factor: u32, arena: &mut Arena) -> Result<(), Error> {
        let start = self.starts[self.starts.len() - 1];
        let mut carry = 0;
        for limb in &mut self.limbs[start..] {
            let value = u64::from(*limb) * u64::from(factor) + carry;
            (*limb, carry) = ((value % LIMB) as u32, value / LIMB);
        }
        self.push_carry(carry);
        if self.limbs.len() - start >= SHORT {
            while let [.., below, top] = *self.starts
                && top - below <= 2 * (self.limbs.len() - top)
            {
                self.merge(below, top, arena)?;
            }
            self.starts.extend([self.limbs.len()]);
            self.limbs.push(1);
        }
        Ok(())
    }

    /// The limbs of the whole product, the least first.
    pub fn finish(mut self, arena: &mut Arena) -> Result<&'a [u32], Error> {
        while let [.., below, top] = *self.starts {
            self.merge(below, top, arena)?;
        }
        Ok(self.limbs.into_slice())
    }

    /// Replaces the last two numbers, which start at `below` and `top`, by their product.
    fn merge(&mut self, below: usize, top: usize, arena: &mut Arena) -> Result<(), Error> {
        let (arena, length) = (&mut arena.scope(), self.limbs.len() - below - 1);
        let mut spectrum = |limbs: &[u32]| {
            let values = arena.take(length.next_power_of_two(), 0)?;
            values.iter_mut().zip(limbs).for_each(|(value, &limb)| *value = limb.into());
            forward(values);
            Ok(values)
        };
        let (sums, other) = (spectrum(&self.limbs[below..top])?, spectrum(&self.limbs[top..])?);
        let scale = power(sums.len() as u64, PRIME - 2);
        sums.iter_mut().zip(other).for_each(|(a, b)| *a = multiply(multiply(*a, *b), scale));
        backward(sums);

        self.starts.pop();
        self.limbs.truncate(below);
        let carry = sums[..length].iter().fold(0, |carry, sum| {
            self.limbs.push(((sum + carry) % LIMB) as u32);
            (sum + carry) / LIMB
        });
        self.push_carry(carry);
        Ok(())
    }

    fn push_carry(&mut self, mut carry: u64) {
        while carry > 0 {
            self.limbs.push((carry % LIMB) as u32);
            carry /= LIMB;
        }
    }
}

/// 2⁶⁴ - 2³² + 1. Modulo it, 2⁶⁴ is 2³² - 1, 2⁹⁶ is -1, and 7 generates all units.
const PRIME: u64 = 0xFFFF_FFFF_0000_0001;
const GENERATOR: u64 = 7;

/// Decimation in frequency: the spectrum comes out in bit-reversed order.
fn forward(values: &mut [u64]) {
    for level in (0..values.len().ilog2()).rev() {
        let root = power(GENERATOR, (PRIME - 1) >> (level + 1));
        butterflies(values, level, root, |a, b, turn| (add(a, b), multiply(subtract(a, b), turn)));
    }
}

/// Undoes [`forward`], but for a factor of the length.
fn backward(values: &mut [u64]) {
    for level in 0..values.len().ilog2() {
        let root = power(GENERATOR, PRIME - 1 - ((PRIME - 1) >> (level + 1)));
        butterflies(values, level, root, |a, b, turn| {
            let b = multiply(b, turn);
            (add(a, b), subtract(a, b))
        });
    }
}

fn butterflies(
    values: &mut [u64],
    level: u32,
    root: u64,
    mix: impl Fn(u64, u64, u64) -> (u64, u64),
) {
    for block in values.chunks_exact_mut(2 << level) {
        let (low, high) = block.split_at_mut(1 << level);
        let mut turn = 1;
        for (a, b) in low.iter_mut().zip(high) {
            (*a, *b) = mix(*a, *b, turn);
            turn = multiply(turn, root);
        }
    }
}

fn subtract(a: u64, b: u64) -> u64 {
    let (difference, borrowed) = a.overflowing_sub(b);
    difference.wrapping_add(core::hint::select_unpredictable(borrowed, PRIME, 0))
}

fn add(a: u64, b: u64) -> u64 {
    subtract(a, PRIME - b)
}

fn multiply(a: u64, b: u64) -> u64 {
    let wide = u128::from(a) * u128::from(b);
    let (low, middle, high) = (wide as u64, u64::from((wide >> 64) as u32), (wide >> 96) as u64);
    add(subtract(subtract(low, PRIME), high), (middle << 32) - middle)
}

fn power(base: u64, exponent: u64) -> u64 {
    (0..u64::BITS).rev().fold(1, |result, bit| {
        multiply(multiply(result, result), if exponent >> bit & 1 == 1 { base } else { 1 })
    })
}
